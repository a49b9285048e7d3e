/* SPDX-License-Identifier: GPL-2.0-only */
/* The rows that start both tables in rules.c */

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
	[IDLE_SLEEP] = {
		WAIT("idle-sleep", "sleep in from idle mode", "deep standby or reset", US(333334),
		     FIGURE ": five frames, here at 15 Hz") },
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
	[FORMAT_UNSET] = {
		FORBID("format-unset", "sleep out without 3A, whose reset value is unknown",
		       DM("B.2")) },
	[WINDOW_RANGE] = {
		FORBID("window-range", "a window outside frame memory", "inferred: 480 x 454") },
	[WINDOW_EVEN] = {
		FORBID("window-even", "a window with an odd start or size", "SiFli SDK") },
