// SPDX-License-Identifier: GPL-2.0-only
/* Breaks each rule of the AMOLED's model, waits by a single microsecond. */

#include "rm69330-script.h"

static const struct breach breaches[] = {
	{ "vddio-voltage", "VDDIO 1800000", "VDDIO 1950001",
	  "VDDIO is 1.950001 V, needs 1.65 to 1.95 V" },
	{ "vddio-voltage", "VDDIO 1800000", "VDDIO 1649999" },
	{ "vbat-voltage", "VBAT 3700000", "VBAT 2899999" },
	{ "vbat-voltage", "VBAT 3700000", "VBAT 4800001" },
	{ "rails-before-reset", "0 rail VDDIO 1800000\n", "" },
	{ "rails-before-reset", "0 rail VBAT 3700000\n", "", "XRES rose with a supply off: VBAT" },
	{ "rails-before-reset", "0 pin VCI_EN 1\n", "" },
	{ "rails-to-reset", "10000 pin XRES 1", "9999 pin XRES 1",
	  "XRES rose 9.999 ms after the last supply, needs 10 ms (DM-OLED14R-678 B.2)" },
	{ "rails-to-reset", "0 pin VCI_EN 1\n10000", "1 pin VCI_EN 1\n9999" },
	{ "reset-pulse", AFTER("10000 pin XRES 1\n", "0 pin XRES 0\n19 pin XRES 1\n") },
	{ "standby-reset-pulse", AFTER("0 pin XRES 0\n", "2999 pin XRES 1\n0 pin XRES 0\n") },
	{ "reset-to-command", "10000 lanes lp11", "9999 lanes lp11" },
	{ "lanes-to-command", "10000 lanes lp11\n1000", "10001 lanes lp11\n999" },
	{ "sleep-to-command", "5000 te", "4999 te" },
	{ "sleep-to-command", AFTER(SLEEP_IN, "4999 dsi lp 0 150000\n") },
	{ "wake-before-display", SLEEP_OUT, "" },
	{ "wake-to-display", "115000 dsi", "114999 dsi", "display on 119.999 ms after sleep out" },
	/* A wait counts from the end of the packet. */
	{ "wake-to-display", "0 dsi lp 0 051100\n5000", "0 dsi lp 1000 051100\n5000" },
	{ "wake-before-image", BEFORE(SLEEP_OUT, "0 dsi hs 0 390400 2c 000000\n") },
	{ "stale-memory", LAST_ROWS, "" },
	{ "stale-memory", "2a 000e 01d3", "2a 000c 01d1" },

	{ "wake-to-sleep", DISPLAY_ON DISPLAY_OFF, "114999 dsi lp 0 052800\n" },
	{ "display-off-before-sleep", DISPLAY_OFF, "" },
	{ "sleep-before-standby", SLEEP_IN, "" },
	{ "sleep-to-standby", "120000 dsi", "119999 dsi" },
	{ "sleep-before-reset", SLEEP_IN STANDBY, "" },
	{ "sleep-to-reset", STANDBY, "119999 dsi lp 0 050000\n" },
	{ "idle-sleep", SLEEP_IN STANDBY,
	  "0 dsi lp 0 053900\n" SLEEP_IN "333333 dsi lp 0 154f01\n1 te\n" },
	{ "idle-sleep", SLEEP_IN STANDBY, "0 dsi lp 0 053900\n" SLEEP_IN "333333 lanes low\n" },
	{ "reset-before-rails", "0 pin XRES 0\n0 rail VBAT 0\n", "0 rail VBAT 0\n0 pin XRES 0\n" },
	{ "vbat-before-vci", "0 rail VBAT 0\n10000 pin VCI_EN 0\n",
	  "0 pin VCI_EN 0\n10000 rail VBAT 0\n" },
	{ "vbat-to-vci", "10000 pin VCI_EN 0", "9999 pin VCI_EN 0" },
	{ "vci-before-vddio", "10000 pin VCI_EN 0\n", "" },
	{ "vci-to-vddio", "10000 rail VDDIO 0", "9999 rail VDDIO 0" },
	{ "left-running", POWER_OFF, "" },

	{ "command-unheard", "10000 pin XRES 1\n", "" },
	{ "command-unheard", AFTER(STANDBY, "0 dsi lp 0 155100\n") },
	{ "unknown-command", BEFORE(COLUMNS, "0 dsi lp 0 156602\n") },
	/* As the datasheet prints it: type 15, which has room for one parameter */
	{ "parameter-count", COLUMNS, "0 dsi lp 0 152a00\n",
	  "the wrong number of parameters: 2A has 1, needs 4" },
	{ "parameter-count", "051100", "151100" },
	{ "parameter-value", BEFORE(COLUMNS, "0 dsi lp 0 153601\n") },
	{ "parameter-value", "153a77", "153a70" },
	{ "parameter-value", "153500", "153503" },
	{ "parameter-value", "154f01", "154f02" },
	{ "maker-register", "15fe07", "15fe01" },
	{ "maker-register", "0 dsi lp 0 15fe00\n", "" },
	{ "memory-read-adjust", "151504", "151500" },
	{ "format-unset", "0 dsi lp 0 153a77\n", "" },
	{ "window-range", "2b 0000 01c5", "2b 0000 01c7" },
	{ "window-range", "2a 000e 01d3", "2a 001c 01e1" },
	{ "window-range", "2a 000e 01d3", "2a 01d4 000d" },
	{ "window-even", "2a 000e 01d3", "2a 000d 01d3" },
	{ "window-even", "2b 0000 01c5", "2b 0000 01c4" },

	{ "lanes-low", "10000 lanes lp11", "10000 lanes low" },
	{ "lane-count", "lanes=1", "lanes=2", "the number of data lanes is 2, needs 1 " },
	{ "lane-rate-16", "500000000 lp-rate=10000000 bpp=24", "320000001 lp-rate=1 bpp=16" },
	{ "lane-rate-18", "500000000 lp-rate=10000000 bpp=24", "360000001 lp-rate=1 bpp=18" },
	{ "lane-rate-24", "hs-rate=500000000", "hs-rate=500000001" },
	{ "lane-rate-24", "hs-rate=500000000", "hs-rate=79999999" },
	{ "escape-rate", "lp-rate=10000000", "lp-rate=10000001" },
	{ "packet-type", "153500", "233500" },
	/* The datasheet's own value, on a link of 24 bpp */
	{ "link-format", "153a77", "153a75" },
	{ "te-silent", "0 dsi lp 0 153500\n", "" },
	{ "video-width", BEFORE(DISPLAY_ON, VIDEO_ON(456, 454)) },
	{ "video-height", BEFORE(DISPLAY_ON, VIDEO_ON(454, 452)) },

	{ "early-lp11", BEFORE("10000 pin XRES 1\n", "0 lanes lp11\n") },
	{ "early-lp11", "10000 lanes lp11\n1000", "9999 lanes lp11\n1001" },
	{ "late-lp11", "0 lanes low\n", "" },
	{ "pixels-while-off", AFTER(STANDBY, "0 dsi hs 0 390400 2c 000000\n") },
	{ "pixels-while-off", AFTER(STANDBY, "0 frame 16667000\n") },
	{ "light-before-video", IMAGE,
	  "5000 dsi-link lanes=1 hs-rate=471000000 lp-rate=10000000 bpp=24 video=1\n" },
	{ }
};

int main(void)
{
	return test_rules(AMOLED, GOOD, breaches);
}
