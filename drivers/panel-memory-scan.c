// SPDX-License-Identifier: GPL-2.0-only
/*
 * Times a plan's windows against the refresh of the glass
 *
 * An update does not tear if each of its pixels is written after one refresh
 * has passed it, and before the next one gets there. Where whole windows cannot
 * do that, they are cut into strips that follow the refresh across the glass.
 * Nothing here allocates, sleeps or touches a device.
 */

#include <linux/limits.h>
#include <linux/minmax.h>

#include "panel-memory-plan.h"

/* Narrower strips than this cost more in windows than they gain in time */
#define MIN_STRIP_LINES		8

static int scan_lines(const struct panel_plan *plan, const struct panel_plan_scan *scan)
{
	return scan->sideways ? plan->width : plan->height;
}

/* The scan lines that a rectangle lies on, counted in the order of the refresh */
static void rect_to_lines(const struct panel_plan *plan, const struct panel_plan_scan *scan,
			  const struct drm_rect *rect, int *start, int *end)
{
	int low = scan->sideways ? rect->x1 : rect->y1;
	int high = scan->sideways ? rect->x2 : rect->y2;

	*start = scan->backwards ? scan_lines(plan, scan) - high : low;
	*end = *start + high - low;
}

static void lines_to_rect(const struct panel_plan *plan, const struct panel_plan_scan *scan,
			  int start, int end, struct drm_rect *rect)
{
	int low = scan->backwards ? scan_lines(plan, scan) - end : start;

	*(scan->sideways ? &rect->x1 : &rect->y1) = low;
	*(scan->sideways ? &rect->x2 : &rect->y2) = low + end - start;
}

/*
 * Steps through the windows, cut into strips of @strip scan lines, or whole if
 * that is 0. *@cursor starts at 0. Returns false when no piece is left.
 */
bool panel_plan_next(const struct panel_plan *plan, const struct panel_plan_scan *scan,
		     unsigned int strip, unsigned int *cursor, struct drm_rect *piece)
{
	int lines = scan_lines(plan, scan), size = strip ? (int)strip : lines;
	int first, start, end;

	while (plan->num_windows) {
		first = *cursor / plan->num_windows * size;
		if (first >= lines)
			break;

		*piece = plan->windows[(*cursor)++ % plan->num_windows];
		rect_to_lines(plan, scan, piece, &start, &end);
		start = max(start, first);
		end = min(end, first + size);
		if (start < end) {
			lines_to_rect(plan, scan, start, end, piece);
			return true;
		}
	}

	return false;
}

static s64 bus_ns(const struct panel_plan *plan, const struct drm_rect *rect)
{
	return plan->window_ns + (s64)plan->pixel_ns * drm_rect_width(rect) * drm_rect_height(rect);
}

/* The slot holds if the bus is a sixteenth faster than it should be, or an eighth slower. */
static void time_strips(const struct panel_plan *plan, const struct panel_plan_scan *scan,
			struct panel_plan_slot *slot)
{
	s64 line_ns = scan->frame_ns / (scan->blank_lines + scan_lines(plan, scan));
	s64 passed, reached, sent = 0, guard = scan->frame_ns / 64;
	unsigned int cursor = 0;
	struct drm_rect piece;
	int start, end;

	slot->earliest_ns = 0;
	slot->latest_ns = S64_MAX;

	while (panel_plan_next(plan, scan, slot->strip, &cursor, &piece)) {
		rect_to_lines(plan, scan, &piece, &start, &end);
		passed = (scan->blank_lines + end) * line_ns + guard;
		reached = scan->frame_ns + (scan->blank_lines + start) * line_ns - guard;

		slot->earliest_ns = max(slot->earliest_ns, passed - (sent - (sent >> 4)));
		sent += bus_ns(plan, &piece);
		slot->latest_ns = min(slot->latest_ns, reached - (sent + (sent >> 3)));
	}
}

/*
 * Finds the widest strips in which the plan cannot tear. If there are none, an
 * update that fits in a frame gets those that miss by the least, which only
 * eats into the tolerance. Returns false if waiting for the refresh is no use.
 */
bool panel_plan_find_slot(const struct panel_plan *plan, const struct panel_plan_scan *scan,
			  struct panel_plan_slot *slot)
{
	unsigned int i, narrowest = max_t(unsigned int, MIN_STRIP_LINES, plan->align);
	struct panel_plan_slot try = { .strip = narrowest };
	s64 total = 0, best = S64_MIN;

	for (i = 0; i < plan->num_windows; i++)
		total += bus_ns(plan, &plan->windows[i]);
	if (!total || total > 2LL * scan->frame_ns)
		return false;

	while ((int)try.strip < scan_lines(plan, scan))
		try.strip *= 2;

	for (; try.strip >= narrowest; try.strip /= 2) {
		time_strips(plan, scan, &try);
		if (try.latest_ns - try.earliest_ns > best) {
			best = try.latest_ns - try.earliest_ns;
			*slot = try;
		}
		if (best >= 0)
			return true;
	}

	return total <= scan->frame_ns;
}
