/* SPDX-License-Identifier: GPL-2.0-only */

BOARD(dm_oled14r_678_spi) = {
	.socket = "dm-oled14r-678-spi",
	.depth = DEPTH_565,
	.no_vblank = true,
};

BOARD(amoled_spi_te) = {
	.socket = "amoled-spi-te",
	.no_vblank = true,
};

BOARD(amoled_spi_90) = {
	.socket = "amoled-spi-90",
	.depth = DEPTH_565,
	.turns = 1,
	.no_vblank = true,
};

BOARD(amoled_spi_180) = {
	.socket = "amoled-spi-180",
	.turns = 2,
	.no_vblank = true,
};

BOARD(amoled_spi_270) = {
	.socket = "amoled-spi-270",
	.depth = DEPTH_565,
	.flip_x = true,
	.turns = 3,
	.no_vblank = true,
};

#define AMOLED_SPI_FULL_BOARDS(each)	\
	each(dm_oled14r_678_spi)

#define AMOLED_SPI_TE_BOARDS(each)	\
	each(amoled_spi_te)		\
	each(amoled_spi_90)		\
	each(amoled_spi_180)		\
	each(amoled_spi_270)

#define AMOLED_SPI_BOARDS(each)		\
	AMOLED_SPI_FULL_BOARDS(each)	\
	AMOLED_SPI_TE_BOARDS(each)
