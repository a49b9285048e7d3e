/* SPDX-License-Identifier: GPL-2.0-only */
/* These differ from dm-oled14r-678 only in their touch, and run only its tests. */

BOARD(amoled_touch) = {
	.socket = "amoled-touch",
};

BOARD(amoled_touch_shared) = {
	.socket = "amoled-touch-shared",
};

/* One for each way in which the picture can lie on the glass */
#define TOUCH_BOARDS(each)		\
	each(amoled_touch)		\
	each(amoled_video)		\
	each(amoled_late_frame)		\
	each(amoled_standby)		\
	AMOLED_SPI_TE_BOARDS(each)
