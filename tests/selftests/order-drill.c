// SPDX-License-Identifier: GPL-2.0-only
/*
 * A board's parts probe in every order. This needs fw_devlink=off, or the driver
 * core would hold the panel back and its own deferral would never run.
 */

#include <limits.h>

#include "lib/drill.h"
#include "lib/fixture.h"

ALL_BOARDS(ON_BOARD)

/* The panel goes with its hosts. */
#define GROUPS	PART_PANEL

static bool in_group(const struct socket_part *part, int group)
{
	return (part->kind == PART_PANEL ? PART_HOST : (int)part->kind) == group;
}

/* Turns a number into an order of the groups that the board has, or returns false. */
static bool make_order(int number, const int *groups, int count, int *order)
{
	int left[GROUPS];

	memcpy(left, groups, count * sizeof(*left));
	for (; count; number /= count--) {
		*order++ = left[number % count];
		left[number % count] = left[count - 1];
	}

	return !number;
}

static int for_group(const struct socket_parts *parts, int group, int (*action)(const char *))
{
	int count = 0;

	for (unsigned int i = 0; i < parts->count; i++) {
		if (!in_group(&parts->part[i], group))
			continue;
		if (action)
			action(parts->part[i].path);
		count++;
	}

	return count;
}

static void unbind_all(const char *socket, const struct socket_parts *parts)
{
	socket_unbind(socket_panel(socket));
	for (int group = GROUPS - 1; group >= 0; group--)
		for_group(parts, group, socket_unbind);
}

LONG_TEST(waits_quietly_for_its_suppliers_in_any_order)
{
	const char *socket = variant->board->socket;
	int groups[GROUPS], order[GROUPS], count = 0, number, log = drill_log_open();
	bool was_last[GROUPS] = { };
	struct socket_parts parts;
	int tried = 0;

	socket_list_parts(socket, &parts);
	for (int group = 0; group < GROUPS; group++)
		if (for_group(&parts, group, NULL))
			groups[count++] = group;

	for (number = 0; make_order(number, groups, count, order); number++) {
		/* The short form has each group come last once. */
		if (!drill_is_long() && was_last[order[count - 1]])
			continue;
		was_last[order[count - 1]] = true;
		tried++;

		display_close(&self->display);
		unbind_all(socket, &parts);
		glass_take_log(&self->glass);

		for (int i = 0; i < count; i++) {
			ASSERT_EQ(NULL, socket_find(socket, "/sys/class/drm/card*"));
			for_group(&parts, order[i], socket_bind);
			ASSERT_STREQ("", glass_take_log(&self->glass));
		}
		ASSERT_EQ(0, drill_log_take(log, socket_panel(socket)));

		OPEN_DISPLAY();
		LIGHT();
		ASSERT_SHOWS(&self->picture);
		ASSERT_EQ(0, display_off(&self->display));
	}
	printf("# figure: %s: %d of %d orders\n", socket, tried, number);
	ASSERT_GE(tried, 3);
}

DRILL_MAIN
