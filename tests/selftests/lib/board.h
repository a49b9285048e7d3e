/* SPDX-License-Identifier: GPL-2.0-only */
/* What a file in tests/boards/ should come to, as a user would see it. */
#ifndef BOARD_H
#define BOARD_H

#include <stdbool.h>

/* What becomes of a colour on its way to the glass */
enum depth {
	DEPTH_888,
	DEPTH_666,
	DEPTH_666_GROUNDED,	/* a module of 24 bits, with two pins of each colour low */
	DEPTH_565,
};

struct board {
	const char *socket;
	const char *orientation;	/* NULL if the connector has none */
	enum depth depth;
	bool flip_x, flip_y;
	unsigned int turns;		/* quarters, clockwise, by which the glass shows it */
	bool video;			/* pixels flow without a commit */
	bool silent_video;		/* the host takes no command meanwhile */
	bool no_vblank;
	bool mapped_bus;		/* a store to memory cannot fail */
	bool gpio_bus;			/* a frame takes seconds to emulate */
	const char *always_on;		/* the rails and pins that stay high */
};

#define BOARD(name) static const struct board board_##name __attribute__((unused))

#endif
