// SPDX-License-Identifier: GPL-2.0-only
/* Breaks each rule of the touch controller's model, waits by a single microsecond. */

#include "tma525b-script.h"

static const struct breach breaches[] = {
	{ "vcc-voltage", "VCC 2800000", "VCC 2799999" },
	{ "vcc-voltage", "VCC 3300000", "VCC 3300001", "VCC is 3.300001 V, needs 2.8 to 3.3 V" },
	{ "vcc-before-reset", "0 rail VCC 2800000\n", "" },
	{ "vcc-to-reset", "2800000\n15000", "2800000\n14999" },
	{ "reset-pulse", "85000 rail", "84999 rail", "RST rose 99.999 ms after it fell" },
	{ "reset-to-message", "200000 i2c", "199999 i2c" },
	{ "reset-to-message", READY, "199999" I2C("read=1 ack=0") },
	{ "reset-before-vcc", SWAP("0 pin RST 0\n", "0 rail VCC 0\n") },

	{ "message-unheard", BEFORE(POWER_ON, READ("0200")) },
	{ "message-unheard", AFTER("0 pin RST 0\n", READ("0200")) },
	{ "bus-clock", "200000 i2c 0 address=36 hz=400000", "200000 i2c 0 address=36 hz=400001" },
	{ "read-size", LENGTH, READ("11") },
	{ "read-size", LENGTH REPORT, READ("0901") READ("0901 00*263") },
	{ "length-first", LENGTH, "" },
	{ "length-first", LENGTH, READ("11ff") },
	{ "length-first", AFTER(REPORT, REPORT) },
	{ "whole-report", LENGTH, READ("1b00"),
	  "a read of another size than the report: 17 bytes of 27" },
	{ "whole-report", LENGTH, READ("0700") },
	{ "unknown-command", BEFORE(LENGTH, "0" I2C("read=0 ack=1 0400 05")) },
	{ }
};

int main(void)
{
	return test_rules(TOUCH, GOOD, breaches);
}
