/* SPDX-License-Identifier: GPL-2.0-only */
/* One tap on the touch controller, with every wait at its limit. */
#ifndef TMA525B_SCRIPT_H
#define TMA525B_SCRIPT_H

#include "script.h"

#define TOUCH		"tma525b"

#define I2C(words)	" i2c 0 address=36 hz=400000 " words "\n"
#define READ(bytes)	"0" I2C("read=1 ack=1 " bytes)

#define POWER_ON	"0 rail VCC 2800000\n15000 pin RST 1\n"
#define READY		"200000" I2C("read=1 ack=1 0200")
#define LENGTH		READ("1100")
/* A finger comes down at (100, 300), as the controller counts. */
#define REPORT		READ("1100 01 0000 01 00 00 a0 6400 2c01 40 000000")
#define POWER_OFF	"0 pin RST 0\n0 rail VCC 0\n"

#define PRESSED		POWER_ON READY "0 pin EINT 0\n" LENGTH REPORT "0 pin EINT 1\n"
#define GOOD		PRESSED POWER_OFF "85000 rail VCC 3300000\n15000 pin RST 1\n"

#endif
