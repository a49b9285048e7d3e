/* SPDX-License-Identifier: GPL-2.0-only */

BOARD(wd_f2440vb) = {
	.socket = "wd-f2440vb",
	.depth = DEPTH_666,
	.video = true,
};

BOARD(wd_start_byte) = {
	.socket = "wd-start-byte",
	.orientation = "Right Side Up",
	.depth = DEPTH_666,
	.flip_x = true,
	.video = true,
};

BOARD(wd_slow_clock) = {
	.socket = "wd-slow-clock",
	.depth = DEPTH_666,
	.flip_y = true,
	.video = true,
};

BOARD(wd_bitbang) = {
	.socket = "wd-bitbang",
	.depth = DEPTH_666,
	.flip_x = true,
	.flip_y = true,
	.video = true,
};

#define WD_FULL_BOARDS(each)	\
	each(wd_f2440vb)

#define WD_BOARDS(each)		\
	WD_FULL_BOARDS(each)	\
	each(wd_start_byte)	\
	each(wd_slow_clock)	\
	each(wd_bitbang)
