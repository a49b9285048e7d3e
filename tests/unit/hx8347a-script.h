/* SPDX-License-Identifier: GPL-2.0-only */
/* The CT024TN02's life, with every wait at its limit. */
#ifndef HX8347A_SCRIPT_H
#define HX8347A_SCRIPT_H

#include "script.h"

#define CT024		"ct024tn02"

#define INDEX(us, index)	#us " 8080-write 0 cycle=100 rs=0 0000" #index "\n"
#define WORDS(data)		"0 8080-write 0 cycle=100 rs=1 " #data "\n"
#define GROUND_PIXELS(count)	"0 8080-write 0 cycle=100 rs=1 004230*" #count "\n"
#define VALUE(value)		"0 8080-write 0 cycle=100 rs=1 0000" #value "\n"
#define LATER(us, index, value)	INDEX(us, index) VALUE(value)
#define SET(index, value)	LATER(0, index, value)

#define RAILS				\
	"0 rail VDD 2800000\n"		\
	"0 rail VCI 2800000\n"

#define SET_UP									\
	LATER(5000, 01, 06) SET(16, 48) SET(23, 95) SET(24, 95) SET(25, ff)	\
	SET(27, 02) SET(28, 02) SET(29, 02) SET(2a, 02) SET(2c, 02) SET(2d, 02)	\
	SET(35, 38) SET(36, 78) SET(3a, 01) SET(3b, 01) SET(3c, f0) SET(3d, 00)	\
	SET(3e, 38) SET(40, 0f) SET(41, f0) SET(46, 94) SET(47, 41) SET(48, 00)	\
	SET(49, 33) SET(4a, 23) SET(4b, 45) SET(4c, 44) SET(4d, 77) SET(4e, 12)	\
	SET(4f, cc) SET(50, 46) SET(51, 82) SET(93, 0f)

#define VOLTAGES \
	LATER(10000, 20, 40) SET(1d, 07) SET(1e, 00) SET(1f, 04) SET(44, 40) SET(45, 12)

/* Both end with the start of the scan. */
#define VCOM_FIRST \
	LATER(20000, 43, 80) LATER(5000, 1b, 08) LATER(40000, 1b, 10) LATER(40000, 26, 04)
#define PUMP_FIRST \
	LATER(25000, 1b, 18) LATER(40000, 1b, 10) LATER(40000, 43, 80) LATER(100000, 26, 04)

/* Red 04, green 08 and blue 30, in four quarters */
#define QUARTER		GROUND_PIXELS(19200)
#define IMAGE		INDEX(0, 22) QUARTER QUARTER QUARTER QUARTER
#define LIGHT		"12500 backlight LED 255\n"
#define DARK		"0 backlight LED 0\n"

#define LIT		RAILS START
#define START									\
	"1000 pin NRES 1\n" SET_UP					\
	LATER(70000, 19, 49) VOLTAGES LATER(10000, 1c, 04) SET(90, 7f) VCOM_FIRST	\
	IMAGE LATER(40000, 26, 24) SET(26, 2c) LATER(40000, 26, 3c) LIGHT

#define DISPLAY_OFF	SET(26, 38) LATER(40000, 26, 28) LATER(40000, 26, 00)
#define STANDBY \
	SET(43, 00) SET(1b, 00) SET(1c, 00) SET(90, 00) LATER(20000, 1b, 09) SET(19, 48)
#define RAILS_OFF	"0 rail VCI 0\n0 rail VDD 0\n"
#define RESET		"0 pin NRES 0\n"

#endif
