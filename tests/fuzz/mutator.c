// SPDX-License-Identifier: GPL-2.0-only
/*
 * Changes a trace line by line. Most changes to single bytes hit pixels, or end
 * the trace at a syntax error, and so tell nothing about the models.
 */

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "libfuzzer.h"
#include "trace.h"

#define ANY(array)	((array)[random() % ARRAY_SIZE(array)])
#define MAX_EDIT	512
#define MAX_CHANGES	4

struct text {
	char *start;
	size_t size, max_size;
};

/* A part of the text */
struct part {
	size_t at, size;
};

static const char *const numbers[] = {
	"0", "1", "2", "3", "7", "8", "16", "18", "24", "255", "256", "454", "576", "1024", "32768",
	"65535", "65536", "2147483647", "4294967295", "3600000000000", "1000000000000000000",
};

#define FALLING_PLAIN	"sample=falling interlaced=0 bt656=0"
#define PAL_LINES	"vactive=576 vfront=5 vsync=2 vback=42"

/* What the saved traces lack, each for the traces that have the first text */
static const char *const events[][2] = {
	{ "8080-", "8080-edges nrd-tied=0 0000780000 0064500026 0064580026 00645c003c 0064540001" },
	{ "8080-", "8080-edges nrd-tied=0 0000500022 0064580022 00645c0000 0064540001645c0001*9" },
	{ "8080-", "8080-edges nrd-tied=1 000a3c0000 000a0c0000 01548c0000 000f1c0000 00507c0000" },
	{ "8080-", "8080-write 1 cycle=100 rs=1 000001000002*10923" },
	{ " spi ", "spi 1 mode=0 hz=1 bits=524304 2928*32769" },
	{ " spi ", "spi 1 mode=1 hz=4294967295 bits=13 7228" },
	{ "XCS", "pin SCL 1" },
	{ "XCS", "pin SDI 1" },
	{ "DCX", "pin SCL 1" },
	{ "DCX", "pin TE 1" },
	{ "DCX", "pin TE 0" },
	{ "SEL0", "pin SPCLK 1" },
	{ "SEL0", "pin SEL1 1" },
	{ "SEL0", "pin SEL2 1" },
	{ "rgb-", "rgb-link width=8 hsync=1 vsync=1 de=0 sample=rising interlaced=1 bt656=1" },
	{ "rgb-", "rgb-link width=24 hsync=0 vsync=0 de=active-low " FALLING_PLAIN },
	{ "rgb-", "rgb-link width=24 hsync=active-high vsync=active-high de=1 " FALLING_PLAIN },
	{ "video-", "video-on clock=27000000 hactive=1440 hfront=32 hsync=2 hback=254 " PAL_LINES },
	{ "video-", "row 575 80eb*32769" },
	{ "lanes", "dsi hs 1 39ffff2c 5a*65534" },
	{ "i2c", "i2c 1 address=36 hz=1 read=0 ack=1 ff*65538" },
};

static void splice(struct text *text, struct part old, const char *new, size_t size)
{
	char *at = text->start + old.at;

	if (text->size - old.size + size > text->max_size)
		return;

	memmove(at + size, at + old.size, text->size - old.at - old.size);
	memcpy(at, new, size);
	text->size += size - old.size;
}

static struct part line_at(const struct text *text, size_t at)
{
	const char *end = memchr(text->start + at, '\n', text->size - at);

	return (struct part){ at, end ? end + 1 - text->start - at : text->size - at };
}

/* Any line with a time, and seldom a row. Its size is 0 if there is none. */
static struct part any_line(const struct text *text)
{
	struct part line, chosen = { };
	unsigned int total = 0;

	for (size_t at = 0; at < text->size; at += line.size) {
		unsigned int weight;

		line = line_at(text, at);
		if (!isdigit((unsigned char)text->start[at]))
			continue;
		weight = memmem(text->start + at, line.size < 32 ? line.size : 32, " row ", 5) ?
			 1 : 100;
		total += weight;
		if (random() % total < weight)
			chosen = line;
	}

	return chosen;
}

static size_t run_of(const struct text *text, size_t at, int (*belongs)(int))
{
	size_t end = at;

	while (end < text->size && belongs((unsigned char)text->start[end]))
		end++;

	return end - at;
}

/* The new event takes the time of the line that it goes before. */
static void insert(struct text *text, struct part line, const char *event, size_t size)
{
	char new[MAX_EDIT];
	int length = snprintf(new, sizeof(new), "%.*s %.*s\n", (int)run_of(text, line.at, isdigit),
			      text->start + line.at, (int)size, event);

	if (length < MAX_EDIT)
		splice(text, (struct part){ line.at, 0 }, new, length);
}

static void copy_event(struct text *text, struct part line)
{
	struct part from = any_line(text);
	size_t time = run_of(text, from.at, isdigit) + 1;

	if (from.size > time)
		insert(text, line, text->start + from.at + time, from.size - time - 1);
}

static void add_event(struct text *text, struct part line)
{
	for (unsigned int tries = 0; tries < ARRAY_SIZE(events); tries++) {
		const char *const *event = ANY(events);

		if (memmem(text->start, text->size, event[0], strlen(event[0]))) {
			insert(text, line, event[1], strlen(event[1]));
			return;
		}
	}
}

static void drop_event(struct text *text, struct part line)
{
	splice(text, line, "", 0);
}

/* This also leaves the module lit at the end, and makes the trace quick to play. */
static void drop_all_between(struct text *text, struct part line)
{
	struct part other = random() % 2 ? any_line(text) : (struct part){ text->size };

	if (other.at > line.at)
		splice(text, (struct part){ line.at, other.at - line.at }, "", 0);
}

static void set_number(struct text *text, struct part line)
{
	size_t at = line.at + random() % (line.size < 120 ? line.size : 120);
	const char *number = ANY(numbers);

	while (at < text->size && !isdigit((unsigned char)text->start[at]))
		at++;
	while (at > line.at && isdigit((unsigned char)text->start[at - 1]))
		at--;
	splice(text, (struct part){ at, run_of(text, at, isdigit) }, number, strlen(number));
}

/* The last digits of a line are a level, a command or a register's value. */
static void set_last_digit(struct text *text, struct part line)
{
	size_t back = 2 + random() % (random() % 2 ? 2 : 8);
	char *digit = text->start + line.at + line.size - (back < line.size ? back : line.size);

	if (digit > text->start && digit[-1] == ' ' && back == 2)
		*digit ^= 1;
	else if (isxdigit((unsigned char)*digit))
		*digit = "0123456789abcdef"[random() % 16];
}

static void change_bytes(struct text *text, struct part line)
{
	char new[MAX_EDIT];

	if (line.size > MAX_EDIT / 2)
		line.size = MAX_EDIT / 2;
	memcpy(new, text->start + line.at, line.size);
	splice(text, line, new, LLVMFuzzerMutate(new, line.size, sizeof(new)));
}

static void (*const changes[])(struct text *text, struct part line) = {
	copy_event, copy_event, add_event, add_event, drop_event, drop_all_between,
	set_number, set_last_digit, set_last_digit, set_last_digit, change_bytes,
};

size_t LLVMFuzzerCustomMutator(char *data, size_t size, size_t max_size, unsigned int seed)
{
	struct text text = { data, size, max_size };

	srandom(seed);
	for (int count = 1 + random() % MAX_CHANGES; count; count--) {
		struct part line = any_line(&text);

		/* Now and then, the header and all else get their turn. */
		if (!line.size || random() % 32 == 0)
			return LLVMFuzzerMutate(data, text.size, max_size);
		ANY(changes)(&text, line);
	}

	return text.size;
}
