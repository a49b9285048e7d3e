/* SPDX-License-Identifier: GPL-2.0-only */
/* The WD-F2440VB's life on four wires, with every wait at its limit. */
#ifndef HX8352B_SCRIPT_H
#define HX8352B_SCRIPT_H

#include "script.h"

#define WD		"wd-f2440vb"

#define SEND(bits, data) "0 spi 0 mode=3 hz=10000000 bits=" #bits " " #data "\n"
/* A register write, @wait microseconds after the line before */
#define WRITE(wait, index, value) \
	#wait " pin A0 0\n" SEND(8, index) "0 pin A0 1\n" SEND(8, value)

#define LINK		"0 rgb-link width=24 hsync=active-low vsync=active-low de=active-high " \
			"sample=falling interlaced=0 bt656=0\n"
/* 300 x 450 clocks, so 20 ms a frame */
#define TIMING		"clock=6750000 hactive=240 hfront=13 hsync=5 hback=42 " \
			"vactive=400 vfront=40 vsync=4 vback=6"
#define VIDEO_ON	"0 video-on " TIMING "\n"
#define VIDEO_OFF	"10000 video-off\n"

#define FOUR_WIRES	"0 pin FOUR_WIRE 1\n"
#define VDD_ON		"0 rail VDD 3000000\n"
#define VCI_ON		"0 rail VCI 3000000\n"
#define RESET_HIGH	"50000 pin XRES 1\n"
#define POWER_ON	LINK VDD_ON VCI_ON RESET_HIGH

#define ON_FLOW(write)		\
	write(120000, 19, 01)	\
	write(6000, 1c, 04)	\
	write(4000, 1f, 8c)	\
	write(0, 1f, 84)	\
	write(10000, 1f, 94)	\
	write(10000, 1f, d4)	\
	write(5000, 28, 20)	\
	write(40000, 28, 38)	\
	write(40000, 28, 3c)	\
	write(0, 16, 08)	\
	write(0, 17, 60)	\
	write(0, 32, 08)	\
	write(0, 31, 02)

#define OFF_FLOW		\
	WRITE(10000, 28, 38)	\
	WRITE(40000, 28, 20)	\
	WRITE(135000, 1f, 94)	\
	WRITE(10000, 1f, 84)	\
	WRITE(10000, 1f, 8c)	\
	WRITE(0, 1c, 00)	\
	WRITE(5000, 1f, 8d)	\
	WRITE(10000, 19, 00)

#define LIGHT_ON	"120000 backlight LED 255\n"
#define LIGHT_OFF	"0 backlight LED 0\n"
#define RESET_LOW	"0 pin XRES 0\n"
#define VCI_OFF		"120000 rail VCI 0\n"
#define VDD_OFF		"0 rail VDD 0\n"

#define LIT		FOUR_WIRES POWER_ON ON_FLOW(WRITE) VIDEO_ON LIGHT_ON
#define POWER_OFF	LIGHT_OFF OFF_FLOW VIDEO_OFF RESET_LOW VCI_OFF VDD_OFF
#define GOOD		LIT POWER_OFF "1000 end\n"

#endif
