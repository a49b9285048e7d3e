// SPDX-License-Identifier: GPL-2.0-only
/*
 * first-picture SOCKET...: the time from a mode set on a dark panel to its
 * picture, as rows of build/bench.tsv.
 */

#include <err.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "boards/all.h"
#include "lib/glass.h"

/* The runs start at different points between two timer ticks, and the worst counts. */
#define RUNS		8
#define RUN_OFFSET_US	500

static int64_t now(void)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);

	return time.tv_sec * MS(1000) + time.tv_nsec;
}

#define ADDRESS(name) &board_##name,

static const struct board *find_board(const char *socket)
{
	static const struct board *const boards[] = { ALL_BOARDS(ADDRESS) };

	for (unsigned int i = 0; i < ARRAY_SIZE(boards); i++)
		if (!strcmp(boards[i]->socket, socket))
			return boards[i];

	errx(2, "%s: no such board", socket);
}

static void measure(const char *socket)
{
	int64_t worst = 0, floor = 0;
	struct glass glass = { };
	struct display display;
	struct buffer picture;

	if (display_open(&display, socket) || glass_open(&glass, find_board(socket)) ||
	    buffer_create(&picture, &display, DRM_FORMAT_XRGB8888, 1))
		errx(1, "%s: cannot open the display", socket);

	for (int run = 0; run < RUNS; run++) {
		int64_t request;

		usleep((MS(20) - now() % MS(20)) / US(1) + run * RUN_OFFSET_US);
		request = now();
		if (display_show(&display, &picture))
			errx(1, "%s: the mode set failed", socket);
		glass_settle();

		if (glass_wrong_pixels(&glass, &picture, FULL_BRIGHTNESS))
			errx(1, "%s: the picture is wrong", socket);
		if (glass.replay->module->picture_time - request > worst) {
			worst = glass.replay->module->picture_time - request;
			floor = glass.replay->module->picture_floor;
		}

		display_off(&display);
	}

	printf("%s\tfirst-picture\t%ld\t%ld\n", socket, worst / US(1), floor / US(1));
	glass_close(&glass);
	display_close(&display);
}

int main(int argc, char **argv)
{
	for (int i = 1; i < argc; i++)
		measure(argv[i]);

	return 0;
}
