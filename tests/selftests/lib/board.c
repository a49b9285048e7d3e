// SPDX-License-Identifier: GPL-2.0-only

#include "board.h"

#define AMOLED(name)						\
	.socket = name,						\
	.driver = "mipi-dsi/drivers/panel-raydium-rm69330-dsi",	\
	.modules = "panel_raydium_rm69330_dsi panel_raydium_rm69330"

const struct board board_dm_oled14r_678 = {
	AMOLED("dm-oled14r-678"),
};

const struct board board_amoled_video = {
	AMOLED("amoled-video"),
	.orientation = "Right Side Up",
	.video = true,
};

const struct board board_amoled_late_video = {
	AMOLED("amoled-late-video"),
	.orientation = "Normal",
	.flip_x = true,
	.video = true,
	.silent_video = true,
};

const struct board board_amoled_late_frame = {
	AMOLED("amoled-late-frame"),
	.orientation = "Upside Down",
	.flip_x = true,
	.flip_y = true,
};

const struct board board_amoled_standby = {
	AMOLED("amoled-standby"),
	.orientation = "Left Side Up",
	.flip_y = true,
	.always_on = "VDDIO",
};

const struct board board_amoled_reset_only = {
	AMOLED("amoled-reset-only"),
	.always_on = "VDDIO VBAT VCI_EN",
};
