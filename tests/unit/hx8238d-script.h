/* SPDX-License-Identifier: GPL-2.0-only */
/* The MI0350AGT's life by the datasheet, with every wait at its limit. */
#ifndef HX8238D_SCRIPT_H
#define HX8238D_SCRIPT_H

#include "script.h"

#define MI0350		"mi0350agt"

#define LINK(width, hsync, vsync, de, interlaced, bt656)				\
	"0 rgb-link width=" #width " hsync=" hsync " vsync=" vsync " de=" de		\
	" sample=rising interlaced=" #interlaced " bt656=" #bt656 "\n"
#define LOW		"active-low"
#define HIGH		"active-high"

#define VIDEO(clock, ha, hf, hs, hb, va, vf, vs, vb)					\
	"0 video-on clock=" #clock " hactive=" #ha " hfront=" #hf " hsync=" #hs		\
	" hback=" #hb " vactive=" #va " vfront=" #vf " vsync=" #vs " vback=" #vb "\n"

/* Frames of 16 ms */
#define PARALLEL	LINK(24, LOW, LOW, "0", 0, 0) VIDEO(6681000, 320, 20, 30, 38, 240, 4, 3, 15)
#define SERIAL		LINK(8, LOW, LOW, "0", 0, 0) \
			VIDEO(20043000, 960, 60, 90, 114, 240, 4, 3, 15)

#define CCIR601		LINK(8, LOW, HIGH, "0", 1, 0)
#define CCIR656		LINK(8, "0", "0", "0", 1, 1)
#define NTSC_640	VIDEO(24540000, 1280, 40, 120, 120, 480, 5, 6, 34)
#define NTSC_720	VIDEO(27000000, 1440, 32, 124, 120, 480, 5, 6, 34)
#define PAL_640		VIDEO(24540000, 1280, 40, 120, 120, 576, 4, 5, 40)
#define PAL_720		VIDEO(27000000, 1440, 24, 126, 138, 576, 4, 5, 40)

#define SEL(pin)	"0 pin SEL" #pin " 1\n"

#define FRAME(hex)									\
	"1 pin SPENA 0\n0 spi 1440 mode=3 hz=16666666 bits=24 " hex "\n2 pin SPENA 1\n"
#define WRITE(index, value)	FRAME("7000" #index) FRAME("72" #value)

#define POWER		"0 rail VDD 3300000\n0 pin SPENA 1\n"
#define RELEASE		"1000 pin RESET 1\n"
#define POWER_ON	POWER RELEASE
#define LIGHT		"224000 backlight LED 255\n"
/* Long enough for 14 frames of any format */
#define LATE_LIGHT	"400000 backlight LED 255\n"

#define POWER_OFF			\
	"0 backlight LED 0\n"		\
	"32000 video-off\n"		\
	"0 pin RESET 0\n"		\
	"0 pin SPENA 0\n"		\
	"0 rail VDD 0\n"

#define SETUP		WRITE(01, 6300)
#define GOOD		POWER_ON SETUP PARALLEL LIGHT POWER_OFF "0 end\n"

#endif
