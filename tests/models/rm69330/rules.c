// SPDX-License-Identifier: GPL-2.0-only
/* Documentation/panels/dm-oled14r-678.rst gives the sources in full. */

#include "rm69330.h"

#define DM(section)	"DM-OLED14R-678 " section
#define FIGURE		"PV13904PY24G 5.6.5"
#define SHEET		"PV13904PY24G init sheet"
#define RELATIVE	"RM67162, a related chip"

const struct rule rm69330_rules[RM69330_RULES] = {
#include "common-rules.h"

	/* The DSI link */
	[LANES_LOW] = {
		FORBID("lanes-low", "traffic on a link that is down", DM("B.2")) },
	[LANES_TO_COMMAND] = {
		WAIT("lanes-to-command", "LP-11", "a command", MS(1), DM("B.2")) },
	[LANE_COUNT] = {
		RANGE("lane-count", "the number of data lanes", 1, 1, plain, DM("A.2.1")) },
	[LANE_RATE_16] = {
		RANGE("lane-rate-16", "the lane rate at 16 bpp", 80000000, 320000000, megabits,
		      "SiFli SDK; the minimum from the RM67162") },
	[LANE_RATE_18] = {
		RANGE("lane-rate-18", "the lane rate at 18 bpp", 80000000, 360000000, megabits,
		      RELATIVE) },
	[LANE_RATE_24] = {
		RANGE("lane-rate-24", "the lane rate at 24 bpp", 80000000, 500000000, megabits,
		      "SiFli SDK; the minimum from the RM67162") },
	[ESCAPE_RATE] = {
		RANGE("escape-rate", "the low-power rate", 0, 10000000, megabits,
		      DM("C.4: two states of 50 ns a bit")) },
	[PACKET_TYPE] = {
		FORBID("packet-type", "a packet that is no DCS write or read", DM("B.2")) },
	[LINK_FORMAT] = {
		FORBID("link-format", "pixels in another format than 3A selects", DM("B.2")) },
	[TE_SILENT] = {
		FORBID("te-silent", "the host waited for TE, which is off", DM("B.2")) },
	[VIDEO_WIDTH] = {
		RANGE("video-width", "the width of the video", 454, 454, plain, DM("A.1")) },
	[VIDEO_HEIGHT] = {
		RANGE("video-height", "the height of the video", 454, 454, plain, DM("A.1")) },

	/* What hosts do and no panel driver can prevent */
	[EARLY_LANES] = {
		FORBID("early-lp11", "the lanes at LP-11 sooner than 10 ms after XRES rose",
		       DM("B.2")), HOST_NOTE },
	[LATE_LANES] = {
		FORBID("late-lp11", "the lanes still at LP-11 when XRES fell", FIGURE), HOST_NOTE },
	[PIXELS_WHILE_OFF] = {
		FORBID("pixels-while-off", "pixels sent to a module that is off", FIGURE),
		HOST_NOTE },
	[LIGHT_BEFORE_VIDEO] = {
		FORBID("light-before-video", "light before the first frame of video", FIGURE),
		HOST_NOTE },
};

const struct rule rm69330_spi_rules[RM69330_SPI_RULES] = {
#include "common-rules.h"

	/* The SPI port */
	[CLOCK_EDGE] = {
		FORBID("clock-edge", "data that changes as SCL rises", RELATIVE) },
	[CLOCK_PERIOD] = {
		RANGE("clock-period", "the period of SCL", 20, NO_LIMIT, nanoseconds, RELATIVE) },
	[PARTIAL_BYTE] = {
		FORBID("partial-byte", "CSX rose within a byte", "PV13904PY24G example code") },
	[SPI_WRITES_OFF] = {
		FORBID("spi-writes-off", "an image without C4 80", SHEET) },
	[TE_OFF] = {
		FORBID("te-off", "an image with TE wired, but not switched on", DM("B.2")) },

	/* What a failed transfer leaves */
	[COMMAND_ABANDONED] = {
		FORBID("command-abandoned", "a command whose parameters never came", DM("B.2")),
		HOST_NOTE },
};
