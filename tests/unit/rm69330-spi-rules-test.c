// SPDX-License-Identifier: GPL-2.0-only
/* Breaks each rule of the AMOLED's model on SPI. */

#include "rm69330-spi-script.h"

static const struct breach breaches[] = {
	{ "vddio-voltage", "VDDIO 1800000", "VDDIO 1950001" },
	{ "vbat-voltage", "VBAT 3700000", "VBAT 2899999" },
	{ "rails-before-reset", "0 pin VCI_EN 1\n", "" },
	{ "rails-to-reset", "10000 pin XRES 1", "9999 pin XRES 1" },
	{ "reset-pulse", AFTER("10000 pin XRES 1\n", "0 pin XRES 0\n19 pin XRES 1\n") },
	{ "standby-reset-pulse", AFTER("0 pin XRES 0\n", "2999 pin XRES 1\n0 pin XRES 0\n") },
	{ "reset-to-command", WAIT_US(11000), WAIT_US(10999) },
	/* A wait ends at the command byte, not at its parameter. */
	{ "reset-to-command", WAIT_US(11000) COMMAND(fe), WAIT_US(10999) COMMAND(fe) WAIT_US(1) },
	{ "sleep-to-command", "\n" WAIT_US(5000), "\n" WAIT_US(4999) },
	{ "wake-before-display", COMMAND(11), "" },
	{ "wake-to-display", WAIT_US(115000), WAIT_US(114999) },
	{ "wake-before-image", BEFORE(COMMAND(11), COMMAND(2c)) },
	{ "stale-memory", LAST_ROWS, "" },
	{ "stale-memory", "000e01d3", "000c01d1" },
	{ "stale-memory", SET(3a, 75), "" },

	{ "wake-to-sleep", DISPLAY_ON, WAIT_US(114999) },
	{ "display-off-before-sleep", COMMAND(28), "" },
	{ "sleep-before-standby", COMMAND(10), "" },
	{ "sleep-to-standby", WAIT_US(120000), WAIT_US(119999) },
	{ "sleep-before-reset", COMMAND(10) STANDBY, "" },
	{ "sleep-to-reset", STANDBY, WAIT_US(119999) },
	{ "idle-sleep", BEFORE(COMMAND(10), COMMAND(39)) },
	{ "reset-before-rails", SWAP("0 pin XRES 0\n", "0 rail VBAT 0\n") },
	{ "vbat-before-vci", "0 rail VBAT 0\n10000 pin VCI_EN 0\n",
	  "0 pin VCI_EN 0\n10000 rail VBAT 0\n" },
	{ "vbat-to-vci", "10000 pin VCI_EN 0", "9999 pin VCI_EN 0" },
	{ "vci-before-vddio", "10000 pin VCI_EN 0\n", "" },
	{ "vci-to-vddio", "10000 rail VDDIO 0", "9999 rail VDDIO 0" },
	{ "left-running", POWER_OFF, "" },

	{ "command-unheard", "10000 pin XRES 1\n", "" },
	{ "command-unheard", AFTER(STANDBY, COMMAND(2c)) },
	{ "unknown-command", BEFORE(COMMAND(11), SET(66, 02)) },
	{ "parameter-count", SEND(32, 000e01d3), SEND(24, 000e01),
	  "the wrong number of parameters: 2A has 3, needs 4" },
	{ "parameter-count", AFTER(SEND(32, 000e01d3), SEND(8, 00)),
	  "the wrong number of parameters: 2A has 5, needs 4" },
	/* DCX the wrong way up */
	{ "parameter-count", AFTER(WAIT_US(11000), "0 pin DCX 1\n" SEND(8, fe)),
	  "the wrong number of parameters: data before any command" },
	{ "parameter-value", SET(c4, 80), SET(c4, a1) },
	{ "maker-register", SET(fe, 00), "" },
	{ "memory-read-adjust", SET(15, 04), "" },
	{ "format-unset", SET(3a, 75), "" },
	{ "window-range", "000001c5", "000001c7" },
	{ "window-even", "000e01d3", "000f01d3" },

	{ "clock-edge", "mode=0 hz=50000000 bits=8 29", "mode=1 hz=50000000 bits=8 29" },
	{ "clock-period", "hz=50000000 bits=8 29", "hz=50000001 bits=8 29",
	  "the period of SCL is 19 ns, needs at least 20 ns" },
	/* A word of 3-wire SPI */
	{ "partial-byte", BEFORE(COMMAND(28), "0 pin DCX 0\n" SEND(9, 0000) "0 pin CSX 1\n"
				 "0 pin CSX 0\n") },
	/* The module's own table, which is for DSI */
	{ "spi-writes-off", SET(c4, 80), "" },
	{ "te-off", SET(35, 00), "" },

	{ "command-abandoned", BEFORE(COMMAND(28), COMMAND(2a)) },
	{ }
};

int main(void)
{
	return test_rules(AMOLED, GOOD, breaches);
}
