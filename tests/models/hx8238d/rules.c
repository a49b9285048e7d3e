// SPDX-License-Identifier: GPL-2.0-only
/*
 * The HX8238-D's own datasheet was not to be had. The Chi Mei LQ035NC111 has
 * the same connector, and its datasheet has the figures.
 *
 * Tables 1.3 and 1.4 count frames from edges of SHUT, which is not on the
 * connector. The model takes SHUT to fall once VDD, RESET and the clock are all
 * there, and to rise when the backlight goes out. A frame is a period of VSYNC.
 */

#include "hx8238d.h"

#define MI(section)	"MI0350AGT " section
#define LQ(section)	"LQ035NC111 " section
#define DRIVERS		"public HX8238 drivers"
#define NOMINAL		LQ("p. 22; the 1% is inferred")

#define SPI_TIME(id, name, what, ns) \
	[FIRST_SPI_RULE + (id)] = { RANGE(name, what, ns, NO_LIMIT, nanoseconds, LQ("p. 23")) }

static const struct unit kilohertz = { " kHz", 1e3 };

const struct rule hx8238d_rules[HX8238D_RULES] = {
	/* Power */
	[VDD_VOLTAGE] = {
		RANGE("vdd-voltage", "VDD", 2600000, 3600000, volts, MI("DC characteristics")) },
	[PIN_WITHOUT_POWER] = {
		FORBID("pin-without-power", "a control pin high without VDD",
		       MI("handling precaution 11")) },
	[POWER_TO_RESET] = {
		WAIT("power-to-reset", "VDD rose", "RESET high", MS(1), LQ("p. 16")) },
	[RESET_PULSE] = {
		WAIT("reset-pulse", "it fell", "RESET rose", US(10), MI("table 1.1")) },
	[LIGHT_BEFORE_START] = {
		FORBID("light-before-start", "light without VDD, in reset or without a clock",
		       MI("table 1.3")) },
	[START_FRAMES] = {
		FRAMES("start-frames", "the video between start-up and light", 14,
		       MI("table 1.3")) },
	[LIGHT_AT_SHUTDOWN] = {
		FORBID("light-at-shutdown", "VDD, RESET or the clock went with the light on",
		       MI("figure 1.11")) },
	[SHUTDOWN_FRAMES] = {
		FRAMES("shutdown-frames", "the video between the light's end and shutdown", 2,
		       MI("table 1.4")) },
	[LEFT_RUNNING] = {
		FORBID("left-running", "the system went down with RESET high or the light on",
		       MI("figure 1.11")) },

	/* SPI */
	[FIRST_SPI_RULE + SPI_EDGE] = {
		FORBID("spi-edge", "SPDAT changes on the rising edge of SPCLK", LQ("p. 23")) },
	SPI_TIME(SPI_PERIOD, "spi-period", "the period of SPCLK", 60),
	SPI_TIME(SPI_CLOCK_HIGH, "spi-clock-high", "the high time of SPCLK", 30),
	SPI_TIME(SPI_CLOCK_LOW, "spi-clock-low", "the low time of SPCLK", 30),
	SPI_TIME(SPI_DATA_SETUP, "spi-data-setup", "the set-up time of SPDAT", 12),
	SPI_TIME(SPI_DATA_HOLD, "spi-data-hold", "the hold time of SPDAT", 12),
	SPI_TIME(SPI_SELECT_SETUP, "spi-select-setup", "the set-up time of SPENA", 20),
	SPI_TIME(SPI_SELECT_HOLD, "spi-select-hold", "the hold time of SPENA", 20),
	SPI_TIME(SPI_SELECT_HIGH, "spi-select-high", "the high time of SPENA", 50),
	[FRAME_LENGTH] = {
		RANGE("frame-length", "the number of bits in a frame", 24, 24, plain,
		      LQ("p. 23")) },
	[START_BYTE] = {
		FORBID("start-byte", "a frame that starts with neither 70 nor 72", LQ("p. 23")) },
	[FRAME_UNHEARD] = {
		FORBID("frame-unheard", "an SPI frame without power or in reset",
		       MI("handling precaution 11")) },
	[VALUE_WITHOUT_INDEX] = {
		FORBID("value-without-index", "a value with no index before it", LQ("p. 23")) },
	[UNKNOWN_REGISTER] = {
		FORBID("unknown-register", "a write to a register that no source describes",
		       DRIVERS) },
	[REGISTER_VALUE] = {
		FORBID("register-value", "a value that stops the glass or is for other glass",
		       DRIVERS) },
	[OTP_WRITE] = {
		FORBID("otp-write", "a write to an OTP register", DRIVERS) },

	/* Video in every format */
	[BUS_WIDTH] = {
		FORBID("bus-width", "the number of data lines", MI("interface description")) },
	[LATCH_EDGE] = {
		FORBID("latch-edge", "data changes on the edge that latches it", LQ("p. 12")) },
	[HSYNC_POLARITY] = {
		FORBID("hsync-polarity", "HSYNC is still or has the wrong polarity", LQ("p. 12")) },
	[VSYNC_POLARITY] = {
		FORBID("vsync-polarity", "VSYNC is still or has the wrong polarity",
		       LQ("pp. 10 and 12")) },
	[DE_POLARITY] = {
		FORBID("de-polarity", "DE is tied high or has the wrong polarity", LQ("p. 13")) },
	[SYNC_CODES] = {
		FORBID("sync-codes", "CCIR656 without EAV and SAV", MI("figure 1.8")) },
	[INTERLACE] = {
		FORBID("interlace", "the number of fields", MI("table 1.2, figure 1.7")) },
	[ACTIVE_CLOCKS] = {
		FORBID("active-clocks", "the number of clocks with data",
		       MI("table 1.2, figure 1.8")) },
	[ACTIVE_LINES] = {
		FORBID("active-lines", "the number of lines with data", MI("table 1.2")) },
	[FIRST_CLOCK] = {
		FORBID("first-clock", "a line's data starts", MI("table 1.2, figure 1.8")) },
	[FIRST_LINE] = {
		FORBID("first-line", "a frame's data starts", MI("table 1.2, figure 1.7")) },

	/* RGB. The least blanking, 31 pixels, is the LQ035NC111's. */
	[PARALLEL_CLOCK] = {
		RANGE("parallel-clock", "the clock", 1, 10000000, megahertz, MI("table 1.2")) },
	[SERIAL_CLOCK] = {
		RANGE("serial-clock", "the clock", 1, 30000000, megahertz, MI("table 1.2")) },
	[PARALLEL_LINE] = {
		RANGE("parallel-line", "the number of clocks in a line", 351, 450, plain,
		      MI("table 1.2, ") LQ("p. 13")) },
	[SERIAL_LINE] = {
		RANGE("serial-line", "the number of clocks in a line", 1053, 1350, plain,
		      MI("table 1.2, ") LQ("p. 14")) },
	[LINE_RATE] = {
		RANGE("line-rate", "the line rate", 0, 22350, kilohertz, MI("table 1.2")) },
	[FRAME_RATE] = {
		RANGE("frame-rate", "the frame rate", 0, 90000, hertz, MI("table 1.2")) },
	[FRAME_LINES] = {
		RANGE("frame-lines", "the number of lines in a frame", 0, 350, plain,
		      MI("table 1.2")) },
	[HSYNC_WIDTH] = {
		RANGE("hsync-width", "the number of clocks in HSYNC", 5, NO_LIMIT, plain,
		      LQ("p. 7")) },
	[VSYNC_WIDTH] = {
		RANGE("vsync-width", "the number of lines in VSYNC", 1, 5, plain, LQ("p. 7")) },
	[VERTICAL_FRONT] = {
		RANGE("vertical-front", "the number of lines before VSYNC", 2, NO_LIMIT, plain,
		      LQ("p. 7")) },

	/* CCIR601 and CCIR656 */
	[CCIR_CLOCK_640] = {
		RANGE("ccir-clock-640", "the clock", 24294600, 24785400, megahertz, NOMINAL) },
	[CCIR_CLOCK_720] = {
		RANGE("ccir-clock-720", "the clock", 26730000, 27270000, megahertz, NOMINAL) },
	[CCIR_LINE] = {
		FORBID("ccir-line", "the number of clocks in a line", MI("figures 1.6 and 1.8")) },
	[CCIR_FRAME] = {
		FORBID("ccir-frame", "the number of lines in a frame", MI("figures 1.7 and 1.9")) },

	/* What hosts do and no panel driver can prevent */
	[VIDEO_WHILE_OFF] = {
		FORBID("video-while-off", "video without VDD", MI("handling precaution 11")),
		HOST_NOTE },
	[SPI_WHILE_OFF] = {
		FORBID("spi-while-off", "an SPI line idles high without VDD",
		       MI("handling precaution 11")), HOST_NOTE },
};
