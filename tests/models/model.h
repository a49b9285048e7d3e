/* SPDX-License-Identifier: GPL-2.0-only */
/* What the model of a display module provides. */
#ifndef MODEL_H
#define MODEL_H

#include "states.h"
#include "verdict.h"

#define MAX_SIGNALS	32

/* A pixel is 0xRRGGBB, or this where the module has no glass. */
#define NO_GLASS	0xff000000u

#define DSI_EVENTS	(1 << EVENT_LANES | 1 << EVENT_DSI_LINK | 1 << EVENT_DSI | 1 << EVENT_TE)
#define VIDEO_EVENTS	(1 << EVENT_VIDEO_ON | 1 << EVENT_ROW | 1 << EVENT_FRAME | \
			 1 << EVENT_VIDEO_OFF)
#define I2C_EVENTS	(1 << EVENT_I2C)
#define RGB_EVENTS	(1 << EVENT_RGB_LINK | VIDEO_EVENTS)
#define SPI_EVENTS	(1 << EVENT_SPI)
#define PARALLEL_EVENTS	(1 << EVENT_8080_EDGES | 1 << EVENT_8080_WRITE | 1 << EVENT_8080_READ)

struct signal {
	enum event_type type;	/* EVENT_RAIL, EVENT_PIN or EVENT_BACKLIGHT */
	const char *name;	/* as in the datasheet */
	bool bus;		/* a wire of a bus, and no step of a power sequence */
};

/* The start of every model's state. The rest starts out as zeroes. */
struct module {
	struct verdict verdict;
	/* The level of each signal, and the time of its last change. */
	unsigned int level[MAX_SIGNALS];
	int64_t changed[MAX_SIGNALS];
	/* Set when the glass may have changed and no frame is half drawn. */
	bool redraw;
	/* Its commands and changes of level, such as " 28 10 XRES=0", for tests to empty */
	char log[2048];
	/*
	 * When the latest power-on first showed a picture, or 0; and the least
	 * time that the rules and the bus allow for getting there.
	 */
	int64_t picture_time;
	int64_t picture_floor;
	/*
	 * With frame memory and a tearing signal: the numbers of the first and the
	 * last refresh that began to show a changed pixel, for tests to zero. An
	 * update has torn if they differ.
	 */
	int64_t first_refresh, last_refresh;
	/* The write strobes so far, on a parallel bus */
	unsigned long strobes;
	/* In each power state, from the first event to the latest */
	int64_t time_in[MAX_STATES];
};

struct model {
	const char *name;
	unsigned int width, height;
	const struct signal *signals;
	unsigned int num_signals;
	const struct rule *rules;
	unsigned int num_rules;
	const struct states *states;
	unsigned int events;	/* a bit for each further event type that it takes */
	size_t size;

	void (*init)(struct module *module);
	/* A signal has its new level; its time of change is still the old one. */
	void (*signal)(struct module *module, unsigned int index);
	void (*event)(struct module *module, const struct event *event);
	void (*draw)(const struct module *module, unsigned int *pixels);
};

/* No source gives a brightness curve, so the codes simply scale. */
static inline unsigned int dim_pixel(unsigned int pixel, unsigned int level)
{
	return (pixel >> 16 & 0xff) * level / TRACE_FULL_LIGHT << 16 |
	       (pixel >> 8 & 0xff) * level / TRACE_FULL_LIGHT << 8 |
	       (pixel & 0xff) * level / TRACE_FULL_LIGHT;
}

/* Inferred: the low bits repeat the high ones, so that white stays white. */
static inline unsigned int widen(unsigned int value, unsigned int bits)
{
	value &= (1 << bits) - 1;

	return value << (8 - bits) | value >> (2 * bits - 8);
}

/* Keeps the top bit of each colour. */
static inline unsigned int eight_colours(unsigned int pixel)
{
	return (pixel >> 7 & 0x010101) * 0xff;
}

/* Stands for whatever a memory or an unsteady wire holds. */
static inline unsigned int noise_pixel(unsigned int x, unsigned int y)
{
	return (x * 2654435761u ^ y * 40503u) * 2246822519u >> 8;
}

extern const struct model ct024tn02;
extern const struct model dm_oled14r_678;
extern const struct model dm_oled14r_678_spi;
extern const struct model mi0350agt;
extern const struct model mi0900a1t_1;
extern const struct model tma525b;
extern const struct model wd_f2440vb;

/* Ends with NULL. */
extern const struct model *const models[];

__printf(2, 3) void module_log(struct module *module, const char *format, ...);

const struct model *model_find(const char *name);

#endif
