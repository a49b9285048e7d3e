/* SPDX-License-Identifier: GPL-2.0-only */

BOARD(mi0900a1t_1) = {
	.socket = "mi0900a1t-1",
	.video = true,
};

BOARD(mi0900_sync) = {
	.socket = "mi0900-sync",
	.orientation = "Right Side Up",
	.depth = DEPTH_666_GROUNDED,
	.flip_x = true,
	.video = true,
};

BOARD(mi0900_bias_chip) = {
	.socket = "mi0900-bias-chip",
	.orientation = "Upside Down",
	.depth = DEPTH_666_GROUNDED,
	.flip_y = true,
	.video = true,
};

BOARD(mi0900_fixed_dvdd) = {
	.socket = "mi0900-fixed-dvdd",
	.flip_x = true,
	.flip_y = true,
	.video = true,
	.always_on = "DVDD",
};

BOARD(mi0900_strapped) = {
	.socket = "mi0900-strapped",
	.flip_y = true,
	.video = true,
};

#define MI0900_FULL_BOARDS(each)	\
	each(mi0900a1t_1)

#define MI0900_BOARDS(each)		\
	MI0900_FULL_BOARDS(each)	\
	each(mi0900_sync)		\
	each(mi0900_bias_chip)		\
	each(mi0900_fixed_dvdd)		\
	each(mi0900_strapped)
