// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "trace-text.h"

#define BLANKS		" \t"
#define UTF8_BOM	"\xef\xbb\xbf"

bool trace_fail(struct trace *trace, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vsnprintf(trace->error, sizeof(trace->error), format, args);
	va_end(args);

	/* The message quotes the input, and goes to a terminal. */
	for (char *c = trace->error; *c; c++)
		if (!isprint((unsigned char)*c))
			*c = '?';

	return false;
}

/* Buffers a whole line, or as much of one as fits or exists. */
static bool fill(struct trace *trace)
{
	while (!memchr(trace->text + trace->head, '\n', trace->tail - trace->head)) {
		ssize_t count;

		trace->tail -= trace->head;
		memmove(trace->text, trace->text + trace->head, trace->tail);
		trace->head = 0;

		count = read(trace->fd, trace->text + trace->tail,
			     sizeof(trace->text) - 1 - trace->tail);
		if (count < 0)
			return trace_fail(trace, "cannot read: %s", strerror(errno));
		if (!count)
			break;
		trace->tail += count;
	}

	return true;
}

static bool take_line(struct trace *trace)
{
	char *line = trace->text + trace->head;
	char *newline = memchr(line, '\n', trace->tail - trace->head);
	size_t length = newline ? (size_t)(newline - line) : trace->tail - trace->head;

	trace->head += length + !!newline;
	if (length && line[length - 1] == '\r')
		length--;
	line[length] = '\0';

	if (trace->line == 1 && (!strncmp(line, "\xff\xfe", 2) || !strncmp(line, "\xfe\xff", 2)))
		return trace_fail(trace, "this is UTF-16; save the trace as UTF-8");
	if (length > TRACE_MAX_LINE)
		return trace_fail(trace, "the line is longer than %d bytes", TRACE_MAX_LINE);
	if (strlen(line) != length)
		return trace_fail(trace, "a NUL byte: a trace is plain text");

	if (trace->line == 1 && !strncmp(line, UTF8_BOM, strlen(UTF8_BOM)))
		line += strlen(UTF8_BOM);
	trace->cursor = line + strspn(line, BLANKS);

	return true;
}

/* Moves to the next line that is neither blank nor a comment. */
enum trace_status text_line(struct trace *trace)
{
	do {
		if (!fill(trace))
			return TRACE_ERROR;
		if (trace->head == trace->tail)
			return TRACE_EOF;

		trace->line++;
		if (!take_line(trace))
			return TRACE_ERROR;
	} while (!*trace->cursor || *trace->cursor == '#');

	return TRACE_EVENT;
}

char *text_word(struct trace *trace)
{
	return strtok_r(trace->cursor, BLANKS, &trace->cursor);
}

bool text_finish(struct trace *trace)
{
	const char *word = text_word(trace);

	return !word || trace_fail(trace, "unexpected '%.32s' at the end of the line", word);
}

bool text_number(struct trace *trace, const char *word, const char *what,
		 int64_t max, int64_t *value)
{
	if (!word || !*word)
		return trace_fail(trace, "the %s is missing", what);

	*value = 0;
	for (const char *c = word; *c; c++) {
		if (*c < '0' || *c > '9' || __builtin_mul_overflow(*value, 10, value) ||
		    __builtin_add_overflow(*value, *c - '0', value) || *value > max)
			return trace_fail(trace,
					  "the %s is '%.32s', not a number from 0 to %" PRId64,
					  what, word, max);
	}

	return true;
}

static int nibble(char c)
{
	if (c >= '0' && c <= '9')
		return c - '0';
	c |= 0x20;

	return c >= 'a' && c <= 'f' ? c - 'a' + 10 : -1;
}

/* Appends the bytes of HEX or HEX*COUNT. */
static bool data_word(struct trace *trace, char *word, size_t *size)
{
	unsigned char *out = trace->data + *size;
	size_t digits = strcspn(word, "*");
	size_t length = digits / 2;
	int64_t count = 1;

	if (word[digits] &&
	    !text_number(trace, word + digits + 1, "repeat count", TRACE_MAX_DATA, &count))
		return false;
	if (!length || digits % 2 || !count)
		return trace_fail(trace, "'%.32s' is not a whole number of bytes", word);
	if (length > (TRACE_MAX_DATA - *size) / count)
		return trace_fail(trace, "the data is longer than %d bytes", TRACE_MAX_DATA);

	for (size_t i = 0; i < length; i++) {
		int high = nibble(word[2 * i]), low = nibble(word[2 * i + 1]);

		if (high < 0 || low < 0)
			return trace_fail(trace, "'%.2s' is not a hexadecimal byte", word + 2 * i);
		out[i] = high << 4 | low;
	}
	for (size_t i = length; i < length * count; i++)
		out[i] = out[i - length];
	*size += length * count;

	return true;
}

/* Reads the rest of the line into the trace's data buffer. */
bool text_data(struct trace *trace, size_t *size)
{
	char *word;

	*size = 0;
	while ((word = text_word(trace)))
		if (!data_word(trace, word, size))
			return false;

	return *size || trace_fail(trace, "the data is missing");
}
