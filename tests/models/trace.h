/* SPDX-License-Identifier: GPL-2.0-only */
/* Reads the format that Documentation/trace-format.rst describes. */
#ifndef TRACE_H
#define TRACE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifndef __printf
#define __printf(a, b) __attribute__((format(printf, a, b)))
#endif
#ifndef ARRAY_SIZE
#define ARRAY_SIZE(a) (sizeof(a) / sizeof((a)[0]))
#endif

#define TRACE_VERSION		1
#define TRACE_MAX_LINE		(256 * 1024)
#define TRACE_MAX_DATA		(3 + 65535)	/* the longest DSI packet */
#define TRACE_MAX_NAME		64
#define TRACE_FULL_LIGHT	255

/* Times are nanoseconds. */
#define US(n)			((int64_t)(n) * 1000)
#define MS(n)			(US(n) * 1000)
#define NEVER			(INT64_MIN / 2)

enum event_type {
	EVENT_RAIL,
	EVENT_PIN,
	EVENT_BACKLIGHT,
	EVENT_LANES,
	EVENT_DSI_LINK,
	EVENT_DSI,
	EVENT_TE,
	EVENT_I2C,
	EVENT_SPI,
	EVENT_8080_EDGES,
	EVENT_8080_WRITE,
	EVENT_8080_READ,
	EVENT_RGB_LINK,
	EVENT_VIDEO_ON,
	EVENT_ROW,
	EVENT_FRAME,
	EVENT_VIDEO_OFF,
	EVENT_END,
	EVENT_TYPES
};

struct dsi_link {
	unsigned int lanes;
	unsigned int hs_rate;	/* bits a second, on each lane */
	unsigned int lp_rate;
	unsigned int bpp;
	unsigned int video;
};

struct i2c_message {
	unsigned int address;
	unsigned int hz;
	unsigned int read;
	unsigned int ack;	/* of the address; without it there is no data */
};

struct spi_transfer {
	unsigned int mode;
	unsigned int hz;
	unsigned int bits;
};

struct strobes {
	unsigned int cycle;	/* nanoseconds */
	unsigned int rs;
};

/* The data of 8080-edges is records: two bytes of time step, and three of these bits. */
#define EDGE_RECORD_SIZE	5
#define LINE_DB			0x3ffffu
#define LINE_RS			(1u << 18)
#define LINE_NWR		(1u << 19)
#define LINE_NRD		(1u << 20)
#define LINE_NCS		(1u << 21)
#define ALL_LINES		((1u << 22) - 1)
#define HOST_DRIVES		(1u << 22)
#define HOST_SAMPLES		(1u << 23)

#define BUS_WORD_SIZE		3

static inline unsigned int bus_word(const unsigned char *bytes)
{
	return bytes[0] << 16 | bytes[1] << 8 | bytes[2];
}

static inline unsigned int edge_step(const unsigned char *record)
{
	return record[0] << 8 | record[1];
}

static inline unsigned int edge_bits(const unsigned char *record)
{
	return bus_word(record + 2);
}

/* What a module's HS, VS or DE pin does */
enum rgb_wire { TIED_LOW, TIED_HIGH, ACTIVE_LOW, ACTIVE_HIGH };

struct rgb_link {
	unsigned int width;		/* 24, or 8 if only R7 to R0 are driven */
	unsigned int hsync, vsync, de;	/* enum rgb_wire */
	unsigned int sample_rising;	/* data is steady at the rising edge, not the falling */
	unsigned int interlaced;
	unsigned int bt656;		/* the data carries SAV and EAV codes */
};

struct video_axis {
	unsigned int active, front, sync, back;
};

struct video {
	unsigned int clock;	/* Hz */
	struct video_axis h, v;
};

/* The pointers are good until the next read. */
struct event {
	enum event_type type;
	int64_t time;
	int64_t duration;
	const char *name;	/* of a rail, pin or backlight */
	unsigned int value;	/* microvolts, a level, 1 for high speed, or a row */
	struct dsi_link link;
	struct i2c_message i2c;
	struct spi_transfer spi;
	struct strobes strobes;
	unsigned int nrd_tied;
	struct rgb_link rgb;
	struct video video;
	const unsigned char *data;
	size_t size;
};

enum trace_status {
	TRACE_EVENT,
	TRACE_EOF,
	TRACE_ERROR,
};

struct trace {
	int fd;
	bool live;		/* still being written: it needs no end yet */
	bool ended;
	unsigned long line;
	int64_t time;
	char module[TRACE_MAX_NAME];
	char error[256];

	char *cursor;
	size_t head, tail;
	char text[TRACE_MAX_LINE + 4];
	unsigned char data[TRACE_MAX_DATA];
};

bool trace_open(struct trace *trace, int fd);
enum trace_status trace_read(struct trace *trace, struct event *event);
const char *trace_event_name(enum event_type type);

/* Sets the error for the current line and returns false. */
__printf(2, 3) bool trace_fail(struct trace *trace, const char *format, ...);

#endif
