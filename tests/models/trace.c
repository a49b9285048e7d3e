// SPDX-License-Identifier: GPL-2.0-only

#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "trace-text.h"

/* Small enough that no sum or difference of times, or with NEVER, overflows. */
#define MAX_TIME	1000000000000000000
#define MAX_DURATION	MS(3600000)
#define MAX_COUNT	65535

struct field {
	const char *key;
	size_t offset;
	unsigned int max;
	const char *const *words;	/* one for each value, if it is no number */
};

#define FIELD(key, member, max) { key, offsetof(struct event, member), max }
#define CHOICE(key, member, words) \
	{ key, offsetof(struct event, member), ARRAY_SIZE(words) - 1, words }

static const struct field link_fields[] = {
	FIELD("lanes", link.lanes, 4),
	FIELD("hs-rate", link.hs_rate, UINT_MAX),
	FIELD("lp-rate", link.lp_rate, UINT_MAX),
	FIELD("bpp", link.bpp, 36),
	FIELD("video", link.video, 1),
	{ }
};

static const struct field i2c_fields[] = {
	FIELD("address", i2c.address, 127),
	FIELD("hz", i2c.hz, UINT_MAX),
	FIELD("read", i2c.read, 1),
	FIELD("ack", i2c.ack, 1),
	{ }
};

static const struct field spi_fields[] = {
	FIELD("mode", spi.mode, 3),
	FIELD("hz", spi.hz, UINT_MAX),
	FIELD("bits", spi.bits, 8 * TRACE_MAX_DATA),
	{ }
};

static const struct field edge_fields[] = {
	FIELD("nrd-tied", nrd_tied, 1),
	{ }
};

static const struct field strobe_fields[] = {
	FIELD("cycle", strobes.cycle, UINT_MAX),
	FIELD("rs", strobes.rs, 1),
	{ }
};

static const char *const wires[] = { "0", "1", "active-low", "active-high" };
static const char *const edges[] = { "falling", "rising" };

static const struct field rgb_fields[] = {
	FIELD("width", rgb.width, 24),
	CHOICE("hsync", rgb.hsync, wires),
	CHOICE("vsync", rgb.vsync, wires),
	CHOICE("de", rgb.de, wires),
	CHOICE("sample", rgb.sample_rising, edges),
	FIELD("interlaced", rgb.interlaced, 1),
	FIELD("bt656", rgb.bt656, 1),
	{ }
};

static const struct field video_fields[] = {
	FIELD("clock", video.clock, UINT_MAX),
	FIELD("hactive", video.h.active, MAX_COUNT),
	FIELD("hfront", video.h.front, MAX_COUNT),
	FIELD("hsync", video.h.sync, MAX_COUNT),
	FIELD("hback", video.h.back, MAX_COUNT),
	FIELD("vactive", video.v.active, MAX_COUNT),
	FIELD("vfront", video.v.front, MAX_COUNT),
	FIELD("vsync", video.v.sync, MAX_COUNT),
	FIELD("vback", video.v.back, MAX_COUNT),
	{ }
};

static bool parse_number(struct trace *trace, const char *word, const char *what,
			 unsigned int max, unsigned int *value)
{
	int64_t number;

	if (!text_number(trace, word, what, max, &number))
		return false;
	*value = number;

	return true;
}

static bool parse_field(struct trace *trace, const char *word, const struct field *field,
			unsigned int *value)
{
	if (!field->words)
		return parse_number(trace, word, field->key, field->max, value);

	for (*value = 0; *value <= field->max; ++*value)
		if (!strcmp(word, field->words[*value]))
			return true;

	return trace_fail(trace, "%s cannot be '%.32s'", field->key, word);
}

static bool parse_fields(struct trace *trace, struct event *event, const struct field *field)
{
	for (; field->key; field++) {
		const char *word = text_word(trace);
		size_t length = strlen(field->key);

		if (!word || strncmp(word, field->key, length) || word[length] != '=')
			return trace_fail(trace, "%s= is missing", field->key);
		if (!parse_field(trace, word + length + 1, field, (void *)event + field->offset))
			return false;
	}

	return true;
}

static bool parse_choice(struct trace *trace, struct event *event, const char *zero,
			 const char *one)
{
	const char *word = text_word(trace) ?: "";

	event->value = !strcmp(word, one);

	return event->value || !strcmp(word, zero) ||
	       trace_fail(trace, "expected %s or %s, found '%.32s'", zero, one, word);
}

static bool parse_name(struct trace *trace, struct event *event)
{
	event->name = text_word(trace);

	return event->name || trace_fail(trace, "the name is missing");
}

static bool parse_duration(struct trace *trace, struct event *event)
{
	return text_number(trace, text_word(trace), "duration", MAX_DURATION, &event->duration);
}

static bool parse_rail(struct trace *trace, struct event *event)
{
	return parse_name(trace, event) &&
	       parse_number(trace, text_word(trace), "voltage", INT_MAX, &event->value);
}

static bool parse_pin(struct trace *trace, struct event *event)
{
	return parse_name(trace, event) && parse_choice(trace, event, "0", "1");
}

static bool parse_backlight(struct trace *trace, struct event *event)
{
	return parse_name(trace, event) &&
	       parse_number(trace, text_word(trace), "level", TRACE_FULL_LIGHT, &event->value);
}

static bool parse_lanes(struct trace *trace, struct event *event)
{
	return parse_choice(trace, event, "low", "lp11");
}

static bool parse_link(struct trace *trace, struct event *event)
{
	return parse_fields(trace, event, link_fields);
}

static bool parse_dsi(struct trace *trace, struct event *event)
{
	const unsigned char *header = trace->data;
	size_t size = 3;

	if (!parse_choice(trace, event, "lp", "hs") || !parse_duration(trace, event) ||
	    !text_data(trace, &event->size))
		return false;

	/* The long packets are the data types that end in 9 to E. */
	if (event->size >= size && (header[0] & 0xf) >= 0x9 && (header[0] & 0xf) <= 0xe)
		size += header[1] | header[2] << 8;

	return event->size == size ||
	       trace_fail(trace, "the packet has %zu bytes, and its header calls for %zu",
			  event->size, size);
}

static bool parse_i2c(struct trace *trace, struct event *event)
{
	return parse_duration(trace, event) && parse_fields(trace, event, i2c_fields) &&
	       (!event->i2c.ack || text_data(trace, &event->size));
}

static bool parse_spi(struct trace *trace, struct event *event)
{
	if (!parse_duration(trace, event) || !parse_fields(trace, event, spi_fields) ||
	    !text_data(trace, &event->size))
		return false;

	return event->size == (event->spi.bits + 7) / 8 ||
	       trace_fail(trace, "%zu bytes do not hold %u bits", event->size, event->spi.bits);
}

static bool parse_edges(struct trace *trace, struct event *event)
{
	if (!parse_fields(trace, event, edge_fields) || !text_data(trace, &event->size))
		return false;
	if (event->size % EDGE_RECORD_SIZE)
		return trace_fail(trace, "%zu bytes are not whole records of %d", event->size,
				  EDGE_RECORD_SIZE);

	for (size_t i = 0; i < event->size; i += EDGE_RECORD_SIZE)
		event->duration += edge_step(event->data + i);
	trace->time += event->duration;

	return true;
}

static bool parse_strobes(struct trace *trace, struct event *event)
{
	if (!parse_duration(trace, event) || !parse_fields(trace, event, strobe_fields) ||
	    !text_data(trace, &event->size))
		return false;
	if (event->size % BUS_WORD_SIZE)
		return trace_fail(trace, "%zu bytes are not whole words of %d", event->size,
				  BUS_WORD_SIZE);

	for (size_t i = 0; i < event->size; i += BUS_WORD_SIZE)
		if (event->data[i] > LINE_DB >> 16)
			return trace_fail(trace, "the word %06x has more than 18 bits",
					  bus_word(event->data + i));

	return true;
}

static bool parse_rgb(struct trace *trace, struct event *event)
{
	if (!parse_fields(trace, event, rgb_fields))
		return false;

	return event->rgb.width == 8 || event->rgb.width == 24 ||
	       trace_fail(trace, "the width is %u, not 8 or 24", event->rgb.width);
}

static bool parse_video(struct trace *trace, struct event *event)
{
	return parse_fields(trace, event, video_fields);
}

static bool parse_row(struct trace *trace, struct event *event)
{
	return parse_number(trace, text_word(trace), "row", MAX_COUNT, &event->value) &&
	       text_data(trace, &event->size);
}

static const struct {
	const char *name;
	bool (*parse)(struct trace *trace, struct event *event);
} events[EVENT_TYPES] = {
	[EVENT_RAIL]		= { "rail", parse_rail },
	[EVENT_PIN]		= { "pin", parse_pin },
	[EVENT_BACKLIGHT]	= { "backlight", parse_backlight },
	[EVENT_LANES]		= { "lanes", parse_lanes },
	[EVENT_DSI_LINK]	= { "dsi-link", parse_link },
	[EVENT_DSI]		= { "dsi", parse_dsi },
	[EVENT_TE]		= { "te", NULL },
	[EVENT_I2C]		= { "i2c", parse_i2c },
	[EVENT_SPI]		= { "spi", parse_spi },
	[EVENT_8080_EDGES]	= { "8080-edges", parse_edges },
	[EVENT_8080_WRITE]	= { "8080-write", parse_strobes },
	[EVENT_8080_READ]	= { "8080-read", parse_strobes },
	[EVENT_RGB_LINK]	= { "rgb-link", parse_rgb },
	[EVENT_VIDEO_ON]	= { "video-on", parse_video },
	[EVENT_ROW]		= { "row", parse_row },
	[EVENT_FRAME]		= { "frame", parse_duration },
	[EVENT_VIDEO_OFF]	= { "video-off", NULL },
	[EVENT_END]		= { "end", NULL },
};

const char *trace_event_name(enum event_type type)
{
	return events[type].name;
}

static bool parse_event(struct trace *trace, struct event *event)
{
	const char *word;

	*event = (struct event){ .data = trace->data };

	if (trace->ended)
		return trace_fail(trace, "text after the end of the trace");
	if (!text_number(trace, text_word(trace), "time", MAX_TIME, &event->time))
		return false;

	word = text_word(trace);
	if (!word)
		return trace_fail(trace, "the event is missing");
	if (event->time < trace->time)
		return trace_fail(trace, "time runs backwards");

	while (strcmp(word, events[event->type].name))
		if (++event->type == EVENT_TYPES)
			return trace_fail(trace, "unknown event '%.32s'", word);

	trace->time = event->time;
	trace->ended = event->type == EVENT_END;

	if (events[event->type].parse && !events[event->type].parse(trace, event))
		return false;

	return text_finish(trace);
}

enum trace_status trace_read(struct trace *trace, struct event *event)
{
	enum trace_status status = text_line(trace);

	if (status == TRACE_EVENT && !parse_event(trace, event))
		return TRACE_ERROR;

	if (status == TRACE_EOF && !trace->ended && !trace->live) {
		trace_fail(trace, "the trace is cut off: it has no 'end'");
		return TRACE_ERROR;
	}

	return status;
}

/* Returns the value on the header line that starts with @key. */
static const char *header_value(struct trace *trace, const char *key, const char *example)
{
	enum trace_status status = text_line(trace);
	const char *value = NULL;

	if (status == TRACE_ERROR)
		return NULL;

	if (status == TRACE_EOF)
		trace->line++;
	else if (!strcmp(text_word(trace), key))
		value = text_word(trace);

	if (!value) {
		trace_fail(trace, "expected '%s %s'", key, example);
		return NULL;
	}

	return text_finish(trace) ? value : NULL;
}

/* @trace must be zeroed, apart from its @live. */
bool trace_open(struct trace *trace, int fd)
{
	const char *value;
	int64_t version;

	trace->fd = fd;

	value = header_value(trace, "panel-trace", "VERSION");
	if (!value || !text_number(trace, value, "version", INT_MAX, &version))
		return false;
	if (version != TRACE_VERSION)
		return trace_fail(trace, "the trace has version %s, and this program reads %d",
				  value, TRACE_VERSION);

	value = header_value(trace, "module", "NAME");
	if (!value)
		return false;
	snprintf(trace->module, sizeof(trace->module), "%s", value);

	return true;
}
