/* SPDX-License-Identifier: GPL-2.0-only */
/* The MI0900A1T-1's life in SYNC mode, with every wait at its limit. */
#ifndef MI0900A1T_1_SCRIPT_H
#define MI0900A1T_1_SCRIPT_H

#include "script.h"

#define MI0900		"mi0900a1t-1"

#define SYNC_WIRES	"hsync=active-low vsync=active-low de=0"
#define DE_WIRES	"hsync=1 vsync=1 de=active-high"
#define LINK		"0 rgb-link width=24 " SYNC_WIRES " sample=falling interlaced=0 bt656=0\n"

/* 1056 x 525 clocks, so 20 ms a frame */
#define TIMING		"clock=27720000 hactive=800 hfront=210 hsync=20 hback=26 " \
			"vactive=480 vfront=22 vsync=10 vback=13"
#define VIDEO_ON	"0 video-on " TIMING "\n"
#define VIDEO_OFF	"0 video-off\n"

#define DVDD_ON		"0 rail DVDD 3300000\n"
#define RESET_HIGH	"1000 pin RESET 1\n"
#define VGL_ON		"19000 rail VGL 5000000\n"
#define AVDD_ON		"5000 rail AVDD 10400000\n"
#define VGH_ON		"5000 rail VGH 17000000\n"
#define VCOM_ON		"0 rail VCOM 4200000\n"
#define LR_HIGH		"10000 pin LR 1\n"
#define LIGHT_ON	"20000 backlight LED 255\n"

#define LIGHT_OFF	"0 backlight LED 0\n"
#define LR_LOW		"0 pin LR 0\n"
#define VCOM_OFF	"0 rail VCOM 0\n"
#define VGH_OFF		"10000 rail VGH 0\n"
#define AVDD_OFF	"5000 rail AVDD 0\n"
#define VGL_OFF		"5000 rail VGL 0\n"
#define RESET_LOW	"0 pin RESET 0\n"
#define DVDD_OFF	"20000 rail DVDD 0\n"

#define LIT		LINK DVDD_ON RESET_HIGH VGL_ON AVDD_ON VGH_ON VCOM_ON LR_HIGH VIDEO_ON \
			LIGHT_ON
#define POWER_OFF	LIGHT_OFF VIDEO_OFF LR_LOW VCOM_OFF VGH_OFF AVDD_OFF VGL_OFF RESET_LOW \
			DVDD_OFF
#define GOOD		LIT POWER_OFF "1000 end\n"

#endif
