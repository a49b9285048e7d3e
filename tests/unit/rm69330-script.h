/* SPDX-License-Identifier: GPL-2.0-only */
/* The AMOLED's life by the datasheet, with every wait at its limit. */
#ifndef RM69330_SCRIPT_H
#define RM69330_SCRIPT_H

#include "script.h"

#define AMOLED		"dm-oled14r-678"

#define LINK		"0 dsi-link lanes=1 hs-rate=500000000 lp-rate=10000000 bpp=24 video=0\n"
#define COLUMNS		"0 dsi lp 0 390500 2a 000e 01d3\n"
#define ROWS		"0 dsi lp 0 390500 2b 0000 01c5\n"
#define SLEEP_OUT	"0 dsi lp 0 051100\n"
#define DISPLAY_ON	"115000 dsi lp 0 052900\n"
#define DISPLAY_OFF	"0 dsi lp 0 052800\n"
#define SLEEP_IN	"0 dsi lp 0 051000\n"
#define STANDBY		"120000 dsi lp 0 154f01\n"

/* Nine packets of 48 rows and one of 22, all in the colour 102030 */
#define MORE_ROWS	"0 dsi hs 0 3961ff 3c 102030*21792\n"
#define LAST_ROWS	"0 dsi hs 0 390d75 3c 102030*9988\n"
#define IMAGE							\
	"5000 te\n"						\
	"0 dsi hs 0 3961ff 2c 102030*21792\n"			\
	MORE_ROWS MORE_ROWS MORE_ROWS MORE_ROWS			\
	MORE_ROWS MORE_ROWS MORE_ROWS MORE_ROWS			\
	LAST_ROWS

#define VIDEO_ON(width, height)						\
	"0 video-on clock=15699000 hactive=" #width " hfront=20 hsync=20 hback=40 " \
	"vactive=" #height " vfront=20 vsync=4 vback=12\n"

#define POWER_ON			\
	"0 rail VDDIO 1800000\n"	\
	"0 rail VBAT 3700000\n"		\
	"0 pin VCI_EN 1\n"		\
	"10000 pin XRES 1\n"		\
	LINK				\
	"10000 lanes lp11\n"		\
	"1000 dsi lp 0 15fe07\n"	\
	"0 dsi lp 0 151504\n"		\
	"0 dsi lp 0 15fe00\n"		\
	"0 dsi lp 0 153500\n"		\
	"0 dsi lp 0 153a77\n"		\
	"0 dsi lp 0 1551ff\n"		\
	COLUMNS				\
	ROWS				\
	SLEEP_OUT

#define POWER_OFF			\
	DISPLAY_OFF			\
	SLEEP_IN			\
	STANDBY				\
	"0 lanes low\n"			\
	"0 pin XRES 0\n"		\
	"0 rail VBAT 0\n"		\
	"10000 pin VCI_EN 0\n"		\
	"10000 rail VDDIO 0\n"

#define LIT	POWER_ON IMAGE DISPLAY_ON
#define GOOD	LIT POWER_OFF "0 end\n"

#endif
