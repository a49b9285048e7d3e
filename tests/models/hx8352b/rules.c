// SPDX-License-Identifier: GPL-2.0-only
/*
 * The datasheet gives limits for T1 to T10, but the figure that says what they
 * measure was not to be had, so each is read in the way that waits longest.
 * The flows come from Tianma's TM030LDHT10, which has the same controller, and
 * from public drivers; where their waits differ, the longest counts. The waits
 * from reset and through the on-flow each exceed T2 of themselves.
 */

#include "hx8352b.h"

#define WD(section)	"WD-F2440VB " section
#define READING(symbol)	WD("1.7, " symbol " read cautiously")
#define TIANMA		"TM030LDHT10 pp. 12-14"
#define MOTOROLA	"mddi_tpo_qvga.c"
#define DRIVERS		"MCUFRIEND_kbv and " MOTOROLA
#define SIBLING		"inferred from the HX8357-A"

#define AT_LEAST(name, what, ns)	RANGE(name, what, ns, NO_LIMIT, nanoseconds, WD("1.6"))
#define COUNT(name, what, min, max)	RANGE(name, what, min, max, plain, WD("1.6"))

const struct rule hx8352b_rules[HX8352B_RULES] = {
	/* Power-on */
	[VDD_VOLTAGE] = { RANGE("vdd-voltage", "VDD", 2900000, 3300000, volts, WD("1.2")) },
	[VCI_VOLTAGE] = { RANGE("vci-voltage", "VCI", 2900000, 3300000, volts, WD("1.2")) },
	[VCI_WITHOUT_VDD] = {
		FORBID("vci-without-vdd", "a supply on without VDD", READING("T10")) },
	[RAILS_BEFORE_RESET] = {
		FORBID("rails-before-reset", "XRES rose with a supply off", TIANMA) },
	[RAILS_TO_RESET] = {
		WAIT("rails-to-reset", "the last supply", "XRES rose", MS(50),
		     READING("T7 to T9")) },
	[RESET_PULSE] = {
		WAIT("reset-pulse", "it fell", "XRES rose", MS(10), READING("T7")) },
	[RESET_TO_COMMAND] = {
		WAIT("reset-to-command", "XRES rose", "a command", MS(120), TIANMA) },
	[RESET_TO_VIDEO] = {
		WAIT("reset-to-video", "XRES rose", "video started", MS(60), READING("T1")) },
	[ON_ORDER] = {
		FORBID("on-order", "a step of the on-flow out of turn", TIANMA) },
	[CLOCK_TO_WAKE] = {
		WAIT("clock-to-wake", "OSC_EN=1", "STB=0", MS(10), MOTOROLA) },
	[AMPLIFIERS_TO_STEP_UP] = {
		WAIT("amplifiers-to-step-up", "AP was set", "DK=0", MS(4), "RAMTEX ghwinit.c") },
	[STEP_UP_TO_SUPPLIES] = {
		WAIT("step-up-to-supplies", "DK=0", "PON=1", MS(10), DRIVERS) },
	[SUPPLIES_TO_VCOM] = {
		WAIT("supplies-to-vcom", "PON=1", "VCOMG=1", MS(10), DRIVERS) },
	[VCOM_TO_GATES] = {
		WAIT("vcom-to-gates", "VCOMG=1", "GON=1", MS(5), TIANMA) },
	[GATES_TO_SCAN] = {
		WAIT("gates-to-scan", "GON=1", "DTE=1", MS(40), DRIVERS) },
	[SCAN_TO_PICTURE] = {
		WAIT("scan-to-picture", "DTE=1", "D=11", MS(40), DRIVERS) },
	[LIGHT_WITHOUT_PICTURE] = {
		FORBID("light-without-picture", "the light came on without a picture",
		       READING("T3")) },
	[PICTURE_TO_LIGHT] = {
		FRAMES("picture-to-light", "the steady picture before the light", 6,
		       READING("T3")) },

	/* Power-off */
	[LIGHT_OFF_FIRST] = {
		FORBID("light-off-first", "the picture was upset with the light on",
		       READING("T4")) },
	[LIGHT_TO_BLANK] = {
		WAIT("light-to-blank", "the light", "the picture went off", MS(10),
		     READING("T4")) },
	[OFF_ORDER] = {
		FORBID("off-order", "a step of the off-flow out of turn", TIANMA) },
	[BLANK_TO_SCAN] = {
		WAIT("blank-to-scan", "the picture went off", "DTE=0", MS(40), MOTOROLA) },
	[VCOM_TO_SUPPLIES] = {
		WAIT("vcom-to-supplies", "VCOMG=0", "PON=0", MS(10), MOTOROLA) },
	[SUPPLIES_TO_STEP_UP] = {
		WAIT("supplies-to-step-up", "PON=0", "DK=1", MS(10), MOTOROLA) },
	[STEP_UP_TO_STANDBY] = {
		WAIT("step-up-to-standby", "DK=1", "STB=1", MS(5), MOTOROLA) },
	[BLANK_TO_STANDBY] = {
		FRAMES("blank-to-standby", "the time from picture off to STB=1", 10,
		       READING("T5")) },
	[STANDBY_TO_CLOCK] = {
		WAIT("standby-to-clock", "STB=1", "OSC_EN=0", MS(10), MOTOROLA) },
	[STANDBY_BEFORE_VIDEO] = {
		FORBID("standby-before-video", "video stopped while awake", READING("T6")) },
	[STANDBY_TO_VIDEO] = {
		FRAMES("standby-to-video", "the video between STB=1 and its end or a reset", 1,
		       READING("T6")) },
	[STANDBY_BEFORE_RESET] = {
		FORBID("standby-before-reset", "XRES fell while awake", TIANMA) },
	[RESET_BEFORE_RAILS] = {
		FORBID("reset-before-rails", "a supply fell with XRES high", TIANMA) },
	[RESET_TO_RAILS] = {
		WAIT("reset-to-rails", "XRES", "a supply fell", MS(120), TIANMA) },
	[LEFT_RUNNING] = {
		FORBID("left-running", "the system went down with XRES high", TIANMA) },

	/* The serial port */
	[SERIAL + SPI_EDGE] = {
		FORBID("spi-edge", "SDI changes on the rising edge of SCL", SIBLING) },
	[SERIAL + SPI_PERIOD] = { AT_LEAST("spi-period", "the period of SCL", 100) },
	[SERIAL + SPI_CLOCK_HIGH] = { AT_LEAST("spi-clock-high", "the high time of SCL", 35) },
	[SERIAL + SPI_CLOCK_LOW] = { AT_LEAST("spi-clock-low", "the low time of SCL", 35) },
	[SERIAL + SPI_DATA_SETUP] = { AT_LEAST("spi-data-setup", "the set-up time of SDI", 30) },
	[SERIAL + SPI_DATA_HOLD] = { AT_LEAST("spi-data-hold", "the hold time of SDI", 30) },
	[SERIAL + SPI_SELECT_SETUP] = {
		AT_LEAST("spi-select-setup", "the set-up time of XCS", 60) },
	[SERIAL + SPI_SELECT_HOLD] = { AT_LEAST("spi-select-hold", "the hold time of XCS", 65) },
	[SERIAL + SPI_SELECT_HIGH] = { AT_LEAST("spi-select-high", "the high time of XCS", 45) },
	[COMMAND_UNHEARD] = {
		FORBID("command-unheard", "a command without power or in reset", TIANMA) },
	[START_BYTE] = {
		FORBID("start-byte", "a frame without the module's start byte", "hx8352x.h") },
	[SERIAL_READ] = {
		FORBID("serial-read", "a read from a module without SDO", WD("1.3")) },
	[SERIAL_LENGTH] = {
		FORBID("serial-length", "a frame of the wrong length", SIBLING) },
	[VALUE_WITHOUT_INDEX] = {
		FORBID("value-without-index", "a value before any index", "hx8352x.h") },
	[UNKNOWN_REGISTER] = {
		FORBID("unknown-register", "a register that is not known to take writes",
		       "public drivers of the HX8352-B and HX8357-A") },
	[OTP_WRITE] = {
		FORBID("otp-write", "a write to the OTP controls",
		       "inferred from Arduino_GFX's HX8357-A registers") },
	[REGISTER_VALUE] = {
		FORBID("register-value", "a reserved or unmodelled value", SIBLING) },
	[PARTIAL_SET] = {
		FORBID("partial-set", "light with a set of registers partly written",
		       "inferred: public drivers write all of a set or none") },

	/* Video */
	[TIMING + RGB_FORMAT] = {
		FORBID("video-format", "video that is not progressive parallel RGB", WD("1.2")) },
	[TIMING + RGB_CLOCK] = {
		RANGE("pixel-clock", "PCLK", 4400000, 13000000, megahertz, WD("1.6")) },
	[TIMING + RGB_X + AXIS_ACTIVE] = { COUNT("video-width", "the width", 240, 240) },
	[TIMING + RGB_X + AXIS_TOTAL] = { COUNT("line-length", "the whole line", 243, 399) },
	[TIMING + RGB_X + AXIS_SYNC] = { COUNT("hsync-width", "the HSYNC pulse", 1, 53) },
	[TIMING + RGB_X + AXIS_BACK] = { COUNT("hback-porch", "the HSYNC back porch", 1, 53) },
	[TIMING + RGB_X + AXIS_FRONT] = { COUNT("hfront-porch", "the HSYNC front porch", 1, 53) },
	[TIMING + RGB_Y + AXIS_ACTIVE] = { COUNT("video-height", "the height", 320, 432) },
	[TIMING + RGB_Y + AXIS_TOTAL] = { COUNT("frame-length", "the whole frame", 323, 574) },
	[TIMING + RGB_Y + AXIS_SYNC] = { COUNT("vsync-width", "the VSYNC pulse", 1, 16) },
	[TIMING + RGB_Y + AXIS_BACK] = { COUNT("vback-porch", "the VSYNC back porch", 1, 63) },
	[TIMING + RGB_Y + AXIS_FRONT] = { COUNT("vfront-porch", "the VSYNC front porch", 1, 63) },
	[FRAME_RATE] = {
		RANGE("frame-rate", "the frame rate", 50000, 65000, hertz, WD("1.6")) },
	[COLOUR_DEPTH] = {
		RANGE("colour-depth", "the high half of R17", 6, 6, plain, WD("1.2; " SIBLING)) },
	[POLARITY_UNSET] = {
		FORBID("polarity-unset", "R32 left at its unknown reset value", SIBLING) },
	[HSYNC_POLARITY] = { FORBID("hsync-polarity", "HSYNC is not as R32 says", SIBLING) },
	[VSYNC_POLARITY] = { FORBID("vsync-polarity", "VSYNC is not as R32 says", SIBLING) },
	[DE_POLARITY] = { FORBID("de-polarity", "ENABLE is not as R32 says", SIBLING) },
	[LATCH_EDGE] = {
		FORBID("latch-edge", "the data changes on the edge that R32 selects", SIBLING) },
	[PORCH_REGISTERS] = {
		FORBID("porch-registers", "the back porches are not as R33 and R34 say", SIBLING) },

	/* What hosts do and no panel driver can prevent */
	[EARLY_VIDEO] = {
		FORBID("early-video", "video started before XRES rose", READING("T1")), HOST_NOTE },
	[LATE_VIDEO] = {
		FORBID("late-video", "video still ran when XRES fell", READING("T6")), HOST_NOTE },
};
