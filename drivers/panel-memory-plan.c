// SPDX-License-Identifier: GPL-2.0-only
/*
 * Decides which windows carry a frame's changes to the panel
 *
 * Changes are kept as one bit for each cell. The rows are cut into the bands
 * whose bounding boxes take the least bus time, and then the columns of each
 * band in the same way. Nothing here allocates, sleeps or touches a device.
 */

#include <linux/bitops.h>
#include <linux/limits.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "panel-memory-plan.h"

#define WORD_CELLS		32
#define WINDOWS_PER_ROW		4

/**
 * struct panel_plan_run - neighbouring lines whose changes have the same extent
 * @lines: those rows or columns
 * @extent: the changes, along a line
 * @cost: in pixels, of the cheapest cover of all runs up to this one
 * @first: the run at which the last box of that cover starts
 */
struct panel_plan_run {
	struct panel_plan_span lines;
	struct panel_plan_span extent;
	u32 cost;
	u32 first;
};

static bool span_is_empty(struct panel_plan_span span)
{
	return span.end <= span.start;
}

static unsigned int span_size(struct panel_plan_span span)
{
	return span.end - span.start;
}

static struct panel_plan_span span_hull(struct panel_plan_span a, struct panel_plan_span b)
{
	return (struct panel_plan_span){ min(a.start, b.start), max(a.end, b.end) };
}

/* The bits of a row's word that stand for the cells from @start up to @end */
static u32 word_mask(unsigned int word, unsigned int start, unsigned int end)
{
	unsigned int base = word * WORD_CELLS;

	start = clamp(start, base, base + WORD_CELLS) - base;
	end = clamp(end, base, base + WORD_CELLS) - base;

	return (1ULL << end) - (1ULL << start);
}

static u32 *dirty_row(const struct panel_plan *plan, unsigned int row)
{
	return plan->dirty + row * plan->words;
}

/* Returns the size of the memory that panel_plan_init() needs */
size_t panel_plan_size(struct panel_plan *plan)
{
	plan->columns = plan->width / plan->align;
	plan->rows = plan->height / plan->align;
	plan->words = DIV_ROUND_UP(plan->columns, WORD_CELLS);
	plan->max_windows = WINDOWS_PER_ROW * plan->rows;

	return plan->max_windows * sizeof(*plan->windows) +
	       (plan->rows + plan->columns) * sizeof(*plan->bands) +
	       (plan->rows + 1) * plan->words * sizeof(*plan->dirty) +
	       (plan->rows + max(plan->rows, plan->columns)) * sizeof(*plan->visible);
}

/* Twice the distance from the middle of an axis to the nearest point of a cell */
static unsigned int distance_from_middle(unsigned int cell, unsigned int cells)
{
	unsigned int near = min(cell, cells - 1 - cell);

	return 2 * (near + 1) < cells ? cells - 2 * (near + 1) : 0;
}

/* A cell counts as visible if the circle so much as cuts it. */
static struct panel_plan_span visible_cells(const struct panel_plan *plan, unsigned int row)
{
	unsigned int dy = distance_from_middle(row, plan->rows);
	unsigned int diameter = max(plan->rows, plan->columns);
	unsigned int x, dx;

	for (x = 0; plan->round; x++) {
		dx = distance_from_middle(x, plan->columns);
		if (dx * dx + dy * dy < diameter * diameter)
			break;
	}

	return (struct panel_plan_span){ x, plan->columns - x };
}

/* @memory is zeroed, and as large as panel_plan_size() said */
void panel_plan_init(struct panel_plan *plan, void *memory)
{
	unsigned int row;

	plan->windows = memory;
	plan->bands = (void *)(plan->windows + plan->max_windows);
	plan->blocks = plan->bands + plan->rows;
	plan->dirty = (void *)(plan->blocks + plan->columns);
	plan->seen = plan->dirty + plan->rows * plan->words;
	plan->visible = (void *)(plan->seen + plan->words);
	plan->extents = plan->visible + plan->rows;

	for (row = 0; row < plan->rows; row++)
		plan->visible[row] = visible_cells(plan, row);
}

/* The pixels of row @y that the glass can show */
struct panel_plan_span panel_plan_visible(const struct panel_plan *plan, unsigned int y)
{
	struct panel_plan_span cells = plan->visible[y / plan->align];

	return (struct panel_plan_span){ cells.start * plan->align, cells.end * plan->align };
}

/* Marks the visible cells of a window, whatever they hold */
void panel_plan_mark(struct panel_plan *plan, const struct drm_rect *window)
{
	unsigned int start = window->x1 / plan->align, end = window->x2 / plan->align;
	unsigned int row, word;

	for (row = window->y1 / plan->align; row < window->y2 / plan->align; row++) {
		struct panel_plan_span visible = plan->visible[row];

		for (word = 0; word < plan->words; word++)
			dirty_row(plan, row)[word] |= word_mask(word, start, end) &
						      word_mask(word, visible.start, visible.end);
	}
}

/* On a few bytes, of which the first mostly differs, this beats a call to memcmp(). */
static bool cell_differs(const u8 *old, const u8 *new, unsigned int size)
{
	while (size--)
		if (*old++ != *new++)
			return true;

	return false;
}

/*
 * Marks the cells in which two versions of the pixels @x of row @y differ, and
 * returns whether any does. @x must consist of whole cells.
 */
bool panel_plan_mark_changes(struct panel_plan *plan, unsigned int y, struct panel_plan_span x,
			     const u8 *old, const u8 *new)
{
	unsigned int start = x.start / plan->align, end = x.end / plan->align;
	unsigned int cell = start, size = plan->align * plan->cpp;
	u32 *row = dirty_row(plan, y / plan->align);
	bool changed = false;

	while (cell < end) {
		unsigned int word = cell / WORD_CELLS;
		unsigned int stop = min(end, (word + 1) * WORD_CELLS);
		unsigned int at = (cell - start) * size;

		if (memcmp(old + at, new + at, (stop - cell) * size)) {
			u32 bits = row[word], clean = ~bits & word_mask(word, cell, stop);

			for (; clean; clean &= clean - 1) {
				at = (word * WORD_CELLS + __ffs(clean) - start) * size;
				if (cell_differs(old + at, new + at, size))
					bits |= clean & -clean;
			}
			row[word] = bits;
			changed = true;
		}
		cell = stop;
	}

	return changed;
}

/* Takes note that a window has reached the panel */
void panel_plan_clear(struct panel_plan *plan, const struct drm_rect *window)
{
	unsigned int start = window->x1 / plan->align, end = window->x2 / plan->align;
	unsigned int row, word;

	for (word = start / WORD_CELLS; word * WORD_CELLS < end; word++) {
		u32 keep = ~word_mask(word, start, end);

		for (row = window->y1 / plan->align; row < window->y2 / plan->align; row++)
			dirty_row(plan, row)[word] &= keep;
	}
}

static void find_row_extents(struct panel_plan *plan)
{
	unsigned int row, word;

	for (row = 0; row < plan->rows; row++) {
		struct panel_plan_span extent = {};

		for (word = 0; word < plan->words; word++) {
			u32 bits = dirty_row(plan, row)[word];

			if (!bits)
				continue;
			if (!extent.end)
				extent.start = word * WORD_CELLS + __ffs(bits);
			extent.end = word * WORD_CELLS + fls(bits);
		}
		plan->extents[row] = extent;
	}
}

/* Going down a band and up again, only the first sight of each column needs a look. */
static void find_column_extents(struct panel_plan *plan, struct panel_plan_span rows, bool up)
{
	unsigned int i, word;

	memset(plan->seen, 0, plan->words * sizeof(*plan->seen));

	for (i = 0; i < span_size(rows); i++) {
		unsigned int row = up ? rows.end - 1 - i : rows.start + i;

		for (word = 0; word < plan->words; word++) {
			u32 fresh = dirty_row(plan, row)[word] & ~plan->seen[word];

			for (plan->seen[word] |= fresh; fresh; fresh &= fresh - 1) {
				unsigned int column = word * WORD_CELLS + __ffs(fresh);

				if (up)
					plan->extents[column].end = row + 1;
				else
					plan->extents[column].start = row;
			}
		}
	}
}

/* No cut between two lines of the same extent is better than one beside them. */
static unsigned int find_runs(const struct panel_plan_span *extents, unsigned int lines,
			      struct panel_plan_run *runs)
{
	unsigned int line, count = 0;

	for (line = 0; line < lines; line++) {
		struct panel_plan_span extent = extents[line];

		if (span_is_empty(extent))
			continue;

		if (line && extent.start == extents[line - 1].start &&
		    extent.end == extents[line - 1].end)
			runs[count - 1].lines.end++;
		else
			runs[count++] = (struct panel_plan_run){ { line, line + 1 }, extent };
	}

	return count;
}

static void price_runs(const struct panel_plan *plan, struct panel_plan_run *runs,
		       unsigned int count)
{
	u32 window = min(plan->window_ns / plan->pixel_ns, plan->width * plan->height);
	u32 cell = plan->align * plan->align;
	unsigned int last, first;

	for (last = 0; last < count; last++) {
		struct panel_plan_span extent = runs[last].extent;
		unsigned int end = runs[last].lines.end, best_first = last;
		u32 cost, best = U32_MAX;

		for (first = last + 1; first--;) {
			extent = span_hull(extent, runs[first].extent);
			cost = (end - runs[first].lines.start) * span_size(extent) * cell;
			if (first)
				cost += runs[first - 1].cost;

			/* A box that starts still earlier costs at least this much. */
			if (cost > best)
				break;

			if (cost + window <= best) {
				best = cost + window;
				best_first = first;
			}
		}
		runs[last].cost = best;
		runs[last].first = best_first;
	}
}

/*
 * Covers the changes in @plan->extents with boxes that share no line, at the
 * least cost. The boxes are left at the start of @runs; returns their number.
 */
static unsigned int cover(const struct panel_plan *plan, unsigned int lines,
			  struct panel_plan_run *runs)
{
	unsigned int count = find_runs(plan->extents, lines, runs);
	unsigned int next = count, boxes = 0;

	price_runs(plan, runs, count);

	while (next) {
		struct panel_plan_run box = runs[next - 1];

		while (next > box.first) {
			next--;
			box.lines.start = runs[next].lines.start;
			box.extent = span_hull(box.extent, runs[next].extent);
		}
		runs[count - ++boxes] = box;
	}
	memmove(runs, runs + count - boxes, boxes * sizeof(*runs));

	return boxes;
}

static void add_window(struct panel_plan *plan, struct panel_plan_span x, struct panel_plan_span y)
{
	plan->windows[plan->num_windows++] = (struct drm_rect){
		.x1 = x.start * plan->align,
		.y1 = y.start * plan->align,
		.x2 = x.end * plan->align,
		.y2 = y.end * plan->align,
	};
}

/* Fills @plan->windows with windows that cover every marked cell, and do not overlap */
void panel_plan_make(struct panel_plan *plan)
{
	unsigned int bands, blocks, i, j;

	plan->num_windows = 0;
	find_row_extents(plan);
	bands = cover(plan, plan->rows, plan->bands);

	for (i = 0; i < bands; i++) {
		const struct panel_plan_run *band = &plan->bands[i];

		memset(plan->extents, 0, plan->columns * sizeof(*plan->extents));
		find_column_extents(plan, band->lines, false);
		find_column_extents(plan, band->lines, true);
		blocks = cover(plan, plan->columns, plan->blocks);

		/* Each later band must still find room for one window. */
		if (plan->num_windows + blocks + (bands - 1 - i) > plan->max_windows) {
			add_window(plan, band->extent, band->lines);
			continue;
		}

		for (j = 0; j < blocks; j++)
			add_window(plan, plan->blocks[j].lines, plan->blocks[j].extent);
	}
}
