/* SPDX-License-Identifier: GPL-2.0-only */
/* The AMOLED's life on SPI, with every wait and the clock at their limits. */
#ifndef RM69330_SPI_SCRIPT_H
#define RM69330_SPI_SCRIPT_H

#include "script.h"

#define AMOLED			"dm-oled14r-678-spi"

#define SEND(bits, data)	"0 spi 0 mode=0 hz=50000000 bits=" #bits " " #data "\n"
#define WAIT_US(us)		#us " pin CSX 0\n"
#define COMMAND(code)		"0 pin DCX 0\n" SEND(8, code) "0 pin DCX 1\n"
#define SET(code, value)	COMMAND(code) SEND(8, value)
#define WINDOW(columns, rows)	COMMAND(2a) SEND(32, columns) COMMAND(2b) SEND(32, rows)

/* Seven bands of 64 rows and one of 6, in RGB565, all in the colour 102031 */
#define MORE_ROWS		"0 spi 0 mode=0 hz=50000000 bits=464896 1106*29056\n"
#define LAST_ROWS		"0 spi 0 mode=0 hz=50000000 bits=43584 1106*2724\n"
#define IMAGE							\
	WAIT_US(5000)						\
	WINDOW(000e01d3, 000001c5)				\
	COMMAND(2c)						\
	"0 pin CSX 1\n0 pin CSX 0\n"				\
	MORE_ROWS MORE_ROWS MORE_ROWS MORE_ROWS			\
	MORE_ROWS MORE_ROWS MORE_ROWS				\
	LAST_ROWS

#define POWER_ON			\
	"0 rail VDDIO 1800000\n"	\
	"0 rail VBAT 3700000\n"		\
	"0 pin VCI_EN 1\n"		\
	"10000 pin XRES 1\n"		\
	"0 pin TE 1\n"			\
	"0 pin TE 0\n"			\
	WAIT_US(11000)			\
	SET(fe, 07)			\
	SET(15, 04)			\
	SET(fe, 00)			\
	SET(35, 00)			\
	SET(c4, 80)			\
	SET(3a, 75)			\
	SET(51, ff)			\
	COMMAND(11)

#define DISPLAY_ON	WAIT_US(115000) COMMAND(29)
#define STANDBY		WAIT_US(120000) SET(4f, 01)

#define POWER_OFF			\
	COMMAND(28)			\
	COMMAND(10)			\
	STANDBY				\
	"0 pin XRES 0\n"		\
	"0 rail VBAT 0\n"		\
	"10000 pin VCI_EN 0\n"		\
	"10000 rail VDDIO 0\n"

#define LIT	POWER_ON IMAGE DISPLAY_ON
#define GOOD	LIT POWER_OFF "0 end\n"

#endif
