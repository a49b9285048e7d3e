/* SPDX-License-Identifier: GPL-2.0-only */

BOARD(mi0350agt) = {
	.socket = "mi0350agt",
	.video = true,
};

BOARD(mi0350agt_de) = {
	.socket = "mi0350agt-de",
	.orientation = "Right Side Up",
	.depth = DEPTH_666_GROUNDED,
	.video = true,
};

BOARD(mi0350agt_spi) = {
	.socket = "mi0350agt-spi",
	.orientation = "Upside Down",
	.flip_x = true,
	.video = true,
};

BOARD(mi0350agt_bitbang) = {
	.socket = "mi0350agt-bitbang",
	.depth = DEPTH_666_GROUNDED,
	.flip_y = true,
	.video = true,
};

#define MI0350AGT_FULL_BOARDS(each)	\
	each(mi0350agt)			\
	each(mi0350agt_spi)

#define MI0350AGT_BOARDS(each)		\
	MI0350AGT_FULL_BOARDS(each)	\
	each(mi0350agt_de)		\
	each(mi0350agt_bitbang)
