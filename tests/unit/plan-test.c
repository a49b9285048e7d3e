// SPDX-License-Identifier: GPL-2.0-only
/* The frame-memory helper's planner, built for the host. */

#include "kselftest_harness.h"

#include "panel-memory-plan.h"

#define MAX_SIZE	454
#define FRAME_NS	16666000

static const struct panel_plan amoled = { 454, 454, 2, 2, true, 333, 121833 };
static const struct panel_plan lcd = { 240, 320, 1, 4, false, 100, 1700 };

/* What the test has changed, and how often a window has covered it */
static bool changed[MAX_SIZE][MAX_SIZE];
static u8 covered[MAX_SIZE][MAX_SIZE];

static struct panel_plan plan;
static void *memory;

static void start(struct panel_plan geometry)
{
	plan = geometry;
	free(memory);
	memory = calloc(1, panel_plan_size(&plan));
	panel_plan_init(&plan, memory);
	memset(changed, 0, sizeof(changed));
}

/* Changes only the last byte of each pixel, which a sloppy comparison would miss. */
static void change(int x, int y, int width, int height)
{
	static const u8 old[MAX_SIZE * 4];

	for (int row = y; row < y + height && row < (int)plan.height; row++) {
		struct panel_plan_span span = panel_plan_visible(&plan, row);
		u8 new[MAX_SIZE * 4] = {};

		for (int at = max(x, span.start); at < min(x + width, span.end); at++) {
			new[(at - span.start + 1) * plan.cpp - 1] = 1;
			changed[row][at] = true;
		}
		panel_plan_mark_changes(&plan, row, span, old, new);
	}
}

static void change_at_random(int count, int largest)
{
	while (count--) {
		int x = rand() % plan.width, y = rand() % plan.height, width = 1 + rand() % largest;

		change(x, y, width, 1 + rand() % largest);
	}
}

static s64 cost(const struct drm_rect *rect)
{
	return plan.window_ns + (s64)plan.pixel_ns * drm_rect_width(rect) * drm_rect_height(rect);
}

static s64 make(void)
{
	s64 total = 0;

	panel_plan_make(&plan);
	for (unsigned int i = 0; i < plan.num_windows; i++)
		total += cost(&plan.windows[i]);

	return total;
}

/* Returns what is wrong with the pieces of the plan, or "". */
static const char *fault(const struct panel_plan_scan *scan, unsigned int strip)
{
	unsigned int cursor = 0;
	struct drm_rect r;

	memset(covered, 0, sizeof(covered));
	while (panel_plan_next(&plan, scan, strip, &cursor, &r)) {
		if (r.x1 < 0 || r.y1 < 0 || r.x1 >= r.x2 || r.y1 >= r.y2 ||
		    r.x2 > (int)plan.width || r.y2 > (int)plan.height)
			return "a window is empty, or off the picture";
		if ((r.x1 | r.y1 | r.x2 | r.y2) % plan.align)
			return "a window is not aligned";
		for (int y = r.y1; y < r.y2; y++)
			for (int x = r.x1; x < r.x2; x++)
				if (covered[y][x]++)
					return "windows overlap";
	}

	for (unsigned int y = 0; y < plan.height; y++)
		for (unsigned int x = 0; x < plan.width; x++)
			if (changed[y][x] && !covered[y][x])
				return "a change is left out";

	return "";
}

static struct drm_rect bounding_box(void)
{
	struct drm_rect box = { MAX_SIZE, MAX_SIZE, 0, 0 };
	int align = plan.align;

	for (int y = 0; y < MAX_SIZE; y++)
		for (int x = 0; x < MAX_SIZE; x++)
			if (changed[y][x])
				box = (struct drm_rect){ min(box.x1, x - x % align),
							 min(box.y1, y - y % align),
							 max(box.x2, x - x % align + align),
							 max(box.y2, y - y % align + align) };

	return box;
}

static const struct panel_plan_scan down = { false, false, 36, FRAME_NS };

#define EXPECT_WINDOW(i, ...) \
	EXPECT_EQ(0, memcmp(&plan.windows[i], &(struct drm_rect){ __VA_ARGS__ }, \
			    sizeof(struct drm_rect)))

TEST(equal_rows_need_no_window)
{
	u8 row[MAX_SIZE * 2] = { 1, 2, 3 };

	start(amoled);
	EXPECT_FALSE(panel_plan_mark_changes(&plan, 226, (struct panel_plan_span){ 0, 454 }, row,
					     row));
	EXPECT_EQ(0, make());
}

TEST(odd_changes_grow_to_even_bounds)
{
	start(amoled);
	change(101, 203, 3, 5);
	make();
	ASSERT_EQ(1, plan.num_windows);
	EXPECT_WINDOW(0, 100, 202, 104, 208);
}

TEST(distant_spots_get_a_window_each)
{
	start(amoled);
	change(70, 70, 32, 32);
	change(352, 70, 32, 32);
	change(352, 352, 32, 32);
	make();
	ASSERT_EQ(3, plan.num_windows);
	EXPECT_WINDOW(0, 70, 70, 102, 102);
	EXPECT_WINDOW(1, 352, 70, 384, 102);
	EXPECT_WINDOW(2, 352, 352, 384, 384);
}

/* A window costs 365 pixels here: a gap of 10 by 36 is cheaper, and one of 10 by 38 is not. */
TEST(a_gap_is_bridged_only_while_that_is_cheaper)
{
	for (int gap = 36; gap <= 38; gap += 2) {
		start(amoled);
		change(200, 200, 10, 10);
		change(210 + gap, 200, 10, 10);
		make();
		EXPECT_EQ(gap == 36 ? 1 : 2, plan.num_windows);

		start(amoled);
		change(200, 200, 10, 10);
		change(200, 210 + gap, 10, 10);
		make();
		EXPECT_EQ(gap == 36 ? 1 : 2, plan.num_windows);
	}
}

TEST(the_circle_is_visible_and_little_else)
{
	start(amoled);
	for (int y = 0; y < 454; y++) {
		struct panel_plan_span span = panel_plan_visible(&plan, y);

		for (int x = 0; x < 454; x++) {
			int dx = 2 * x - 453, dy = 2 * y - 453, square = dx * dx + dy * dy;

			ASSERT_TRUE(x >= span.start && x < span.end ? square < 459 * 459 :
								      square > 454 * 454);
		}
	}
}

TEST(a_round_frame_leaves_out_the_corners)
{
	const struct drm_rect all = { 0, 0, 454, 454 };

	start(amoled);
	change(0, 0, 454, 454);
	EXPECT_LT(make(), cost(&all) * 87 / 100);
	EXPECT_STREQ("", fault(&down, 0));
}

TEST(a_rectangular_frame_is_one_window)
{
	start(lcd);
	panel_plan_mark(&plan, &(struct drm_rect){ 0, 0, 240, 320 });
	make();
	ASSERT_EQ(1, plan.num_windows);
	EXPECT_WINDOW(0, 0, 0, 240, 320);
}

TEST(what_was_not_sent_is_planned_again)
{
	start(amoled);
	change(70, 70, 32, 32);
	change(352, 352, 32, 32);
	make();
	panel_plan_clear(&plan, &plan.windows[0]);
	make();
	ASSERT_EQ(1, plan.num_windows);
	EXPECT_WINDOW(0, 352, 352, 384, 384);
	panel_plan_clear(&plan, &plan.windows[0]);
	EXPECT_EQ(0, make());
}

TEST(more_spots_than_windows_are_still_covered)
{
	struct panel_plan free_windows = lcd;

	free_windows.window_ns = 0;
	start(free_windows);
	for (int y = 0; y < 320; y += 2)
		for (int x = 0; x < 240; x += 8)
			change(x, y, 1, 1);
	make();
	EXPECT_LE(plan.num_windows, plan.max_windows);
	EXPECT_STREQ("", fault(&down, 0));
}

TEST(random_changes_are_covered_for_no_more_than_their_bounding_box)
{
	const struct panel_plan geometries[] = { amoled, lcd, { 96, 64, 4, 3, false, 1, ~0U } };

	for (int seed = 0; seed < 150; seed++) {
		struct drm_rect box;

		srand(seed);
		start(geometries[seed % 3]);
		change(40, 40 + (plan.round ? 100 : 0), 1, 1);
		change_at_random(seed, 1 + seed % 7 * 9);
		box = bounding_box();
		ASSERT_LE(make(), cost(&box)) TH_LOG("seed %d", seed);
		ASSERT_STREQ("", fault(&down, 0)) TH_LOG("seed %d", seed);
	}
}

/* Sends pixel by pixel from @time on, and counts those that miss the next refresh. */
static int count_torn(const struct panel_plan_scan *scan, unsigned int strip, s64 time)
{
	unsigned int cursor = 0;
	struct drm_rect r;
	int torn = 0;

	while (panel_plan_next(&plan, scan, strip, &cursor, &r)) {
		time += plan.window_ns;
		for (int y = r.y1; y < r.y2; y++) {
			for (int x = r.x1; x < r.x2; x++, time += plan.pixel_ns) {
				int line = scan->sideways ? x : y;
				s64 passed;

				line = scan->backwards ? 453 - line : line;
				passed = (s64)FRAME_NS * (36 + line) / 490;
				torn += time <= passed || time >= passed + FRAME_NS;
			}
		}
	}

	return torn;
}

TEST(an_update_that_fits_in_a_frame_does_not_tear)
{
	int tested = 0, torn_without_slot = 0;

	for (int seed = 0; seed < 400; seed++) {
		struct panel_plan_scan scan = { seed & 1, seed & 2, 36, FRAME_NS };
		struct panel_plan_slot slot;
		s64 total;

		srand(seed);
		start(amoled);
		change_at_random(1 + seed % 5, 60 + seed);
		total = make();
		if (!total || total > FRAME_NS)
			continue;

		tested++;
		torn_without_slot += !!count_torn(&scan, 0, 0);
		ASSERT_TRUE(panel_plan_find_slot(&plan, &scan, &slot));
		ASSERT_STREQ("", fault(&scan, slot.strip)) TH_LOG("seed %d", seed);
		ASSERT_EQ(0, count_torn(&scan, slot.strip, slot.earliest_ns))
			TH_LOG("seed %d", seed);
		if (slot.latest_ns > slot.earliest_ns)
			ASSERT_EQ(0, count_torn(&scan, slot.strip, slot.latest_ns));
	}

	EXPECT_GT(tested, 200);
	EXPECT_GT(torn_without_slot, 50);
}

TEST(a_whole_frame_does_not_wait_for_the_refresh)
{
	struct panel_plan_slot slot;

	start(amoled);
	change(0, 0, 454, 454);
	make();
	EXPECT_FALSE(panel_plan_find_slot(&plan, &down, &slot));
}

TEST_HARNESS_MAIN
