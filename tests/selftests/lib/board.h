/* SPDX-License-Identifier: GPL-2.0-only */
/* What each file in tests/boards/ should come to, as a user would see it. */
#ifndef BOARD_H
#define BOARD_H

#include <stdbool.h>

struct board {
	const char *socket;
	const char *driver;		/* below /sys/bus */
	const char *modules;		/* in the order of their removal */
	const char *orientation;	/* NULL if the connector has none */
	bool flip_x, flip_y;
	bool video;			/* pixels flow without a commit */
	bool silent_video;		/* the host takes no command meanwhile */
	const char *always_on;		/* the rails and pins that stay high */
};

#define AMOLED_BOARDS(each)		\
	each(dm_oled14r_678)		\
	each(amoled_video)		\
	each(amoled_late_video)		\
	each(amoled_late_frame)		\
	each(amoled_standby)		\
	each(amoled_reset_only)

#define ALL_BOARDS(each) AMOLED_BOARDS(each)

#define DECLARE_BOARD(name) extern const struct board board_##name;
ALL_BOARDS(DECLARE_BOARD)

#endif
