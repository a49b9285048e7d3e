/* SPDX-License-Identifier: GPL-2.0-only */
/* A module's parallel video input: what is on its pins, clock by clock. */
#ifndef RGB_H
#define RGB_H

#include "model.h"

#define RGB_MAX_ROWS		576
#define RGB_MAX_ROW_BYTES	(3 * 1024)

struct rgb_input {
	struct rgb_link link;
	struct video video;	/* in clocks, and in lines of a whole frame */
	bool running;
	int64_t started, stopped;
	unsigned char rows[RGB_MAX_ROWS][RGB_MAX_ROW_BYTES];
};

void rgb_init(struct rgb_input *rgb);
/* Takes any of RGB_EVENTS, and ignores other events. */
void rgb_event(struct rgb_input *rgb, const struct event *event);

static inline unsigned int video_total(const struct video_axis *axis)
{
	return axis->active + axis->front + axis->sync + axis->back;
}

static inline bool rgb_wire_moves(enum rgb_wire wire)
{
	return wire == ACTIVE_LOW || wire == ACTIVE_HIGH;
}

/* From one VS to the next, so a field of interlaced video; 0 if the timing is void */
int64_t rgb_period(const struct rgb_input *rgb);
/* The same as a rate, for a rule in hertz */
int64_t rgb_rate(const struct rgb_input *rgb);

/*
 * The position, counted from the first active clock or line, of a module that
 * starts @count after the falling edge of a sync with this polarity
 */
int rgb_after_sync(const struct video_axis *axis, enum rgb_wire sync, unsigned int count);

/*
 * The pins as 0xRRGGBB, or R7 to R0 alone on a link of width 8, at a position
 * that counts from the first active clock and line. Blanking is 0.
 */
unsigned int rgb_pins(const struct rgb_input *rgb, int clock, int line);

/*
 * What a module latches there on the given edge. On the edge at which the
 * data changes, each bit that changes may come out either way.
 */
unsigned int rgb_latch(const struct rgb_input *rgb, int clock, int line, bool rising);

#endif
