/* SPDX-License-Identifier: GPL-2.0-only */
/* Holds progressive video of one pixel a clock against a datasheet's timing table. */
#ifndef RGB_RULES_H
#define RGB_RULES_H

#include "rgb.h"

/* Ranges for one axis, in clocks or lines */
enum { AXIS_ACTIVE, AXIS_TOTAL, AXIS_SYNC, AXIS_BACK, AXIS_FRONT, AXIS_RULES };

/*
 * A model gives these rules consecutive places in its table, in this order.
 * RGB_FORMAT forbids any other kind of video, and RGB_CLOCK is a range in hertz.
 */
enum {
	RGB_FORMAT,
	RGB_CLOCK,
	RGB_X,
	RGB_Y = RGB_X + AXIS_RULES,
	RGB_RULES = RGB_Y + AXIS_RULES
};

/* Where a datasheet starts to count the back porch */
enum back_porch { AFTER_PULSE, WITH_PULSE };

/* Counts in thousandths */
extern const struct unit video_frames;

#define FRAMES(n, quantity, count, src) \
	RANGE(n, quantity, 1000 * (count), NO_LIMIT, video_frames, src)

void rgb_judge_timing(const struct rgb_input *rgb, struct verdict *verdict,
		      unsigned int first_rule, enum back_porch back_porch);

/* Judges a FRAMES() rule: the time that has passed since @since, in frames of this video. */
bool rgb_judge_frames(const struct rgb_input *rgb, struct verdict *verdict, unsigned int rule,
		      int64_t since);

/* As rgb_latch(), but always 0xRRGGBB: a link of width 8 drives the red pins alone. */
unsigned int rgb_latch_pixel(const struct rgb_input *rgb, int clock, int line, bool rising);

#endif
