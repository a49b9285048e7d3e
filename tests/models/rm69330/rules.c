// SPDX-License-Identifier: GPL-2.0-only
/* Documentation/panels/dm-oled14r-678.rst gives the sources in full. */

#include "rm69330.h"

#define DM(section)	"DM-OLED14R-678 " section
#define FIGURE		"PV13904PY24G 5.6.5"
#define SHEET		"PV13904PY24G init sheet"
#define RELATIVE	"RM67162, a related chip"

const struct rule rm69330_rules[RM69330_RULES] = {
	/* Power-on */
	[VDDIO_VOLTAGE] = {
		RANGE("vddio-voltage", "VDDIO", 1650000, 1950000, volts, DM("B.1.1")) },
	[VBAT_VOLTAGE] = {
		RANGE("vbat-voltage", "VBAT", 2900000, 4800000, volts, DM("B.1.1")) },
	[RAILS_BEFORE_RESET] = {
		FORBID("rails-before-reset", "XRES rose with a supply off", DM("B.2")) },
	[RAILS_TO_RESET] = {
		WAIT("rails-to-reset", "the last supply", "XRES rose", MS(10), DM("B.2")) },
	[RESET_PULSE] = {
		WAIT("reset-pulse", "it fell", "XRES rose", US(20), "PV13904PY24G reset timing") },
	[STANDBY_RESET_PULSE] = {
		WAIT("standby-reset-pulse", "it fell in deep standby", "XRES rose", MS(3), SHEET) },
	[RESET_TO_COMMAND] = {
		WAIT("reset-to-command", "XRES rose", "a command", MS(11), DM("B.2")) },
	[LANES_TO_COMMAND] = {
		WAIT("lanes-to-command", "LP-11", "a command", MS(1), DM("B.2")) },
	[SLEEP_TO_COMMAND] = {
		WAIT("sleep-to-command", "sleep in or out", "a command", MS(5), RELATIVE) },
	[WAKE_BEFORE_DISPLAY] = {
		FORBID("wake-before-display", "display on while asleep", DM("B.2")) },
	[WAKE_TO_DISPLAY] = {
		WAIT("wake-to-display", "sleep out", "display on", MS(120), DM("B.2")) },
	[WAKE_BEFORE_IMAGE] = {
		FORBID("wake-before-image", "an image written while asleep", FIGURE) },
	[STALE_MEMORY] = {
		FORBID("stale-memory", "light from frame memory that was never written", FIGURE) },

	/* Power-off */
	[WAKE_TO_SLEEP] = {
		WAIT("wake-to-sleep", "sleep out", "sleep in", MS(120), RELATIVE) },
	[DISPLAY_OFF_BEFORE_SLEEP] = {
		FORBID("display-off-before-sleep", "sleep in with the display on", FIGURE) },
	[SLEEP_BEFORE_STANDBY] = {
		FORBID("sleep-before-standby", "deep standby while awake",
		       "Mobvoi and Samsung kernels") },
	[SLEEP_TO_STANDBY] = {
		WAIT("sleep-to-standby", "sleep in", "deep standby", MS(120), "Mobvoi kernel") },
	[SLEEP_BEFORE_RESET] = {
		FORBID("sleep-before-reset", "XRES fell while awake", FIGURE) },
	[SLEEP_TO_RESET] = {
		WAIT("sleep-to-reset", "sleep in", "XRES fell", MS(120), SHEET) },
	[RESET_BEFORE_RAILS] = {
		FORBID("reset-before-rails", "a supply fell with XRES high", FIGURE) },
	[VBAT_BEFORE_VCI] = {
		FORBID("vbat-before-vci", "VBAT fell after VCI_EN", SHEET) },
	[VBAT_TO_VCI] = {
		WAIT("vbat-to-vci", "VBAT", "VCI_EN fell", MS(10), SHEET) },
	[VCI_BEFORE_VDDIO] = {
		FORBID("vci-before-vddio", "VDDIO fell with VCI_EN high", FIGURE) },
	[VCI_TO_VDDIO] = {
		WAIT("vci-to-vddio", "VCI_EN", "VDDIO fell", MS(10), FIGURE) },
	[LEFT_RUNNING] = {
		FORBID("left-running", "the system went down with XRES high", FIGURE) },

	/* Commands */
	[COMMAND_UNHEARD] = {
		FORBID("command-unheard", "a command without power, in reset or in deep standby",
		       DM("B.2")) },
	[UNKNOWN_COMMAND] = {
		FORBID("unknown-command", "a command outside the model's set", DM("B.2")) },
	[PARAMETER_COUNT] = {
		FORBID("parameter-count", "the wrong number of parameters", DM("B.2")) },
	[PARAMETER_VALUE] = {
		FORBID("parameter-value", "a reserved or unmodelled value", "AmbiqSuite") },
	[MAKER_REGISTER] = {
		FORBID("maker-register", "a write on a maker's page that this glass does not need",
		       DM("B.2")) },
	[MEMORY_READ_ADJUST] = {
		FORBID("memory-read-adjust", "sleep out without 15 04 on page 07", DM("B.2")) },
	[WINDOW_RANGE] = {
		FORBID("window-range", "a window outside frame memory", "inferred: 480 x 454") },
	[WINDOW_EVEN] = {
		FORBID("window-even", "a window with an odd start or size", "SiFli SDK") },

	/* The DSI link */
	[LANES_LOW] = {
		FORBID("lanes-low", "traffic on a link that is down", DM("B.2")) },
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
