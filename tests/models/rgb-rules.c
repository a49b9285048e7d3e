// SPDX-License-Identifier: GPL-2.0-only

#include "rgb-rules.h"

/* Longer than any wait in frames of rgb_period(), and small enough to multiply */
#define LONG_AGO	MS(1000000000)

const struct unit video_frames = { " frame(s)", 1000 };

static void judge_axis(struct verdict *verdict, unsigned int first, const struct video_axis *axis,
		       enum rgb_wire sync, enum back_porch back_porch)
{
	unsigned int back = axis->back + (back_porch == WITH_PULSE ? axis->sync : 0);

	judge_range(verdict, first + AXIS_ACTIVE, axis->active);
	judge_range(verdict, first + AXIS_TOTAL, video_total(axis));

	/* Without a pulse on the wire, nothing divides the blanking. */
	if (rgb_wire_moves(sync)) {
		judge_range(verdict, first + AXIS_SYNC, axis->sync);
		judge_range(verdict, first + AXIS_BACK, back);
		judge_range(verdict, first + AXIS_FRONT, axis->front);
	}
}

void rgb_judge_timing(const struct rgb_input *rgb, struct verdict *verdict,
		      unsigned int first_rule, enum back_porch back_porch)
{
	const struct rgb_link *link = &rgb->link;

	if (link->width != 24 || link->interlaced || link->bt656)
		judge_break(verdict, first_rule + RGB_FORMAT);

	judge_range(verdict, first_rule + RGB_CLOCK, rgb->video.clock);
	judge_axis(verdict, first_rule + RGB_X, &rgb->video.h, link->hsync, back_porch);
	judge_axis(verdict, first_rule + RGB_Y, &rgb->video.v, link->vsync, back_porch);
}

bool rgb_judge_frames(const struct rgb_input *rgb, struct verdict *verdict, unsigned int rule,
		      int64_t since)
{
	int64_t period = rgb_period(rgb), wait = verdict->now - since;

	/* A void timing has broken rules of its own. */
	if (!period || wait > LONG_AGO)
		return true;

	return judge_range(verdict, rule, wait < 0 ? 0 : wait * 1000 / period);
}

unsigned int rgb_latch_pixel(const struct rgb_input *rgb, int clock, int line, bool rising)
{
	return rgb_latch(rgb, clock, line, rising) << (rgb->link.width == 8 ? 16 : 0);
}
