/* SPDX-License-Identifier: GPL-2.0-only */

BOARD(ct024tn02) = {
	.socket = "ct024tn02",
	.depth = DEPTH_666,
	.no_vblank = true,
	.mapped_bus = true,
};

BOARD(ct024_90) = {
	.socket = "ct024-90",
	.depth = DEPTH_666,
	.turns = 1,
	.no_vblank = true,
	.mapped_bus = true,
};

BOARD(ct024_180) = {
	.socket = "ct024-180",
	.depth = DEPTH_666,
	.turns = 2,
	.no_vblank = true,
	.mapped_bus = true,
	.always_on = "VDD VCI",
};

BOARD(ct024_gpio_0) = {
	.socket = "ct024-gpio-0",
	.depth = DEPTH_666,
	.no_vblank = true,
	.gpio_bus = true,
};

BOARD(ct024_gpio_270) = {
	.socket = "ct024-gpio-270",
	.depth = DEPTH_666,
	.turns = 3,
	.no_vblank = true,
	.gpio_bus = true,
};

#define CT024_FULL_BOARDS(each)		\
	each(ct024tn02)

#define CT024_BOARDS(each)		\
	CT024_FULL_BOARDS(each)		\
	each(ct024_90)			\
	each(ct024_180)

/* Their frames are slow, so of the selftests they run only panel-8080-test. */
#define CT024_GPIO_BOARDS(each)		\
	each(ct024_gpio_0)		\
	each(ct024_gpio_270)
