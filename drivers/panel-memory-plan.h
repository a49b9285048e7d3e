/* SPDX-License-Identifier: GPL-2.0-only */
/* Decides which windows carry a frame's changes to the panel, and when */

#ifndef __PANEL_MEMORY_PLAN_H__
#define __PANEL_MEMORY_PLAN_H__

#include <linux/types.h>

#include <drm/drm_rect.h>

struct panel_plan_run;

/* A half-open range; it is empty if @end is not above @start */
struct panel_plan_span {
	u16 start;
	u16 end;
};

/**
 * struct panel_plan - what a panel has yet to be sent
 * @width: of the picture
 * @height: of the picture
 * @align: the side of a cell, the square of pixels that windows are made of
 * @cpp: the bytes in a pixel
 * @round: whether the glass is round
 * @pixel_ns: the bus time of a pixel
 * @window_ns: the bus time of a window, without its pixels
 * @windows: the result of panel_plan_make(), in pixels
 * @num_windows: their number
 *
 * The caller fills in the members down to @window_ns.
 */
struct panel_plan {
	unsigned int width;
	unsigned int height;
	unsigned int align;
	unsigned int cpp;
	bool round;
	unsigned int pixel_ns;
	unsigned int window_ns;

	struct drm_rect *windows;
	unsigned int num_windows;

	/* private: all in cells */
	unsigned int columns, rows, words, max_windows;
	u32 *dirty;
	u32 *seen;
	struct panel_plan_span *visible, *extents;
	struct panel_plan_run *bands, *blocks;
};

/**
 * struct panel_plan_scan - how the glass is refreshed
 * @sideways: the scan crosses the picture's columns, and not its rows
 * @backwards: it starts at the last of them
 * @blank_lines: the lines from the start of a frame to the first visible one
 * @frame_ns: the refresh period
 */
struct panel_plan_scan {
	bool sideways;
	bool backwards;
	unsigned int blank_lines;
	unsigned int frame_ns;
};

/**
 * struct panel_plan_slot - how to send the windows so that they show at once
 * @strip: cut them into strips of this many scan lines
 * @earliest_ns: start no sooner after the start of a frame
 * @latest_ns: and no later
 */
struct panel_plan_slot {
	unsigned int strip;
	s64 earliest_ns;
	s64 latest_ns;
};

size_t panel_plan_size(struct panel_plan *plan);
void panel_plan_init(struct panel_plan *plan, void *memory);

struct panel_plan_span panel_plan_visible(const struct panel_plan *plan, unsigned int y);
void panel_plan_mark(struct panel_plan *plan, const struct drm_rect *window);
bool panel_plan_mark_changes(struct panel_plan *plan, unsigned int y, struct panel_plan_span x,
			     const u8 *old, const u8 *new);
void panel_plan_clear(struct panel_plan *plan, const struct drm_rect *window);

void panel_plan_make(struct panel_plan *plan);

bool panel_plan_find_slot(const struct panel_plan *plan, const struct panel_plan_scan *scan,
			  struct panel_plan_slot *slot);
bool panel_plan_next(const struct panel_plan *plan, const struct panel_plan_scan *scan,
		     unsigned int strip, unsigned int *cursor, struct drm_rect *piece);

#endif
