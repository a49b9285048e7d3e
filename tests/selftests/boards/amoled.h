/* SPDX-License-Identifier: GPL-2.0-only */

BOARD(dm_oled14r_678) = {
	.socket = "dm-oled14r-678",
};

BOARD(amoled_video) = {
	.socket = "amoled-video",
	.orientation = "Right Side Up",
	.video = true,
};

BOARD(amoled_late_video) = {
	.socket = "amoled-late-video",
	.orientation = "Normal",
	.flip_x = true,
	.video = true,
	.silent_video = true,
};

BOARD(amoled_late_frame) = {
	.socket = "amoled-late-frame",
	.orientation = "Upside Down",
	.flip_x = true,
	.flip_y = true,
};

BOARD(amoled_standby) = {
	.socket = "amoled-standby",
	.orientation = "Left Side Up",
	.flip_y = true,
	.always_on = "VDDIO",
};

BOARD(amoled_reset_only) = {
	.socket = "amoled-reset-only",
	.always_on = "VDDIO VBAT VCI_EN",
};

#define AMOLED_FULL_BOARDS(each)	\
	each(dm_oled14r_678)		\
	each(amoled_late_video)

#define AMOLED_BOARDS(each)		\
	AMOLED_FULL_BOARDS(each)	\
	each(amoled_video)		\
	each(amoled_late_frame)		\
	each(amoled_standby)		\
	each(amoled_reset_only)
