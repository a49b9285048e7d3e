// SPDX-License-Identifier: GPL-2.0-only
/* Documentation/panels/ct024tn02.rst gives the sources in full. */

#include "hx8347a.h"

#define CT(section)	"CT024TN02 " section
#define DRIVERS		"public HX8347-A drivers"
#define TIME(name, what, limit, symbol) \
	RANGE(name, what, limit, NO_LIMIT, nanoseconds, CT("4.6.1, " symbol))

const struct rule hx8347a_rules[HX8347A_RULES] = {
	/* Rails and reset */
	[VDD_VOLTAGE] = {
		RANGE("vdd-voltage", "VDD", 2700000, 3000000, volts, CT("4.2.1")) },
	[VCI_VOLTAGE] = {
		RANGE("vci-voltage", "VCI", 2700000, 3000000, volts, CT("4.2.1")) },
	[LINE_WITHOUT_POWER] = {
		FORBID("line-without-power", "a bus line high while VDD is off", CT("8.3.3")) },
	[RAILS_BEFORE_RESET] = {
		FORBID("rails-before-reset", "NRES rose with a supply off", CT("4.6.2")) },
	[RAILS_TO_RESET] = {
		WAIT("rails-to-reset", "the last supply", "NRES rose", MS(1),
		     CT("4.6.2, t_PRES")) },
	[RESET_PULSE] = {
		WAIT("reset-pulse", "it fell", "NRES rose", US(10), CT("4.6.2, t_RESW")) },
	[RESET_TO_COMMAND] = {
		WAIT("reset-to-command", "reset", "a command", MS(5), CT("4.6.2")) },
	[RESET_TO_WAKE] = {
		WAIT("reset-to-wake", "reset", "standby left", MS(120), CT("4.6.2")) },

	/* The power-on flow. VCOMG may come before the pump or after it. */
	[OSCILLATOR_FIRST] = {
		FORBID("oscillator-first", "a supply set up with the oscillator stopped",
		       DRIVERS) },
	[OSCILLATOR_TO_SUPPLIES] = {
		WAIT("oscillator-to-supplies", "OSC_EN", "a supply set up", MS(10), DRIVERS) },
	[VOLTAGES_BEFORE_AMPLIFIER] = {
		FORBID("voltages-before-amplifier", "AP set before a voltage", DRIVERS) },
	[VOLTAGES_TO_AMPLIFIER] = {
		WAIT("voltages-to-amplifier", "the last voltage", "AP set", MS(10), DRIVERS) },
	[AMPLIFIER_BEFORE_PUMP] = {
		FORBID("amplifier-before-pump", "PON or VCOMG set with AP at 0", DRIVERS) },
	[AMPLIFIER_TO_PUMP] = {
		WAIT("amplifier-to-pump", "AP", "PON or VCOMG set", MS(20), DRIVERS) },
	[VCOM_TO_PUMP] = {
		WAIT("vcom-to-pump", "VCOMG", "a step of the pump", MS(5), DRIVERS) },
	[PUMP_STEP] = {
		WAIT("pump-step", "its step with DK set", "the pump started", MS(40), DRIVERS) },
	[PUMP_TO_VCOM] = {
		WAIT("pump-to-vcom", "the pump started", "VCOMG set", MS(40), DRIVERS) },

	/* The display-on flow */
	[SET_UP_BEFORE_DISPLAY] = {
		FORBID("set-up-before-display", "the scan started with a register never set",
		       "inferred: sources disagree on the reset values") },
	[DISPLAY_WITHOUT_SUPPLY] = {
		FORBID("display-without-supply", "the scan runs without a supply", DRIVERS) },
	[IDLE_DRIVE_UNSET] = {
		FORBID("idle-drive-unset", "the scan runs in idle mode with R94 never set",
		       "inferred: no source gives its reset value") },
	[PUMP_TO_DISPLAY] = {
		WAIT("pump-to-display", "the pump", "the scan started", MS(40), DRIVERS) },
	[VCOM_TO_DISPLAY] = {
		WAIT("vcom-to-display", "a VCOMG that followed the pump", "the scan started",
		     MS(100), DRIVERS) },
	[DISPLAY_ORDER] = {
		FORBID("display-order", "a step of R26 out of order", DRIVERS) },
	[SCAN_TO_GATES] = {
		WAIT("scan-to-gates", "D = 01", "GON set", MS(40), DRIVERS) },
	[SOURCES_TO_PICTURE] = {
		WAIT("sources-to-picture", "D = 11", "DTE set", MS(40), DRIVERS) },
	[STALE_MEMORY] = {
		FORBID("stale-memory", "light through frame memory that was never written",
		       "inferred: it powers up holding anything") },
	[LIGHT_WITHOUT_PICTURE] = {
		FORBID("light-without-picture", "the backlight on with the display off",
		       CT("1.4: the glass is normally white")) },
	[PICTURE_TO_LIGHT] = {
		WAIT("picture-to-light", "DTE was set", "the light came on", US(12500),
		     "inferred: one scan of the white glass, at the module's 80 Hz") },

	/* Display-off, standby and power-off */
	[BLANK_TO_GATES] = {
		WAIT("blank-to-gates", "D = 10", "DTE cleared", MS(40), DRIVERS) },
	[GATES_TO_STOP] = {
		WAIT("gates-to-stop", "DTE was cleared", "the scan stopped", MS(40), DRIVERS) },
	[SUPPLIES_BEFORE_STANDBY] = {
		FORBID("supplies-before-standby", "standby entered with AP, PON or SAP set",
		       DRIVERS) },
	[SUPPLIES_TO_STANDBY] = {
		WAIT("supplies-to-standby", "AP was cleared", "standby entered", MS(20), DRIVERS) },
	[STANDBY_BEFORE_OSCILLATOR] = {
		FORBID("standby-before-oscillator", "the oscillator stopped out of standby",
		       DRIVERS) },
	[RESET_BEFORE_RAILS] = {
		FORBID("reset-before-rails", "a supply fell with NRES high", CT("4.2.1, 8.3.3")) },
	[RESET_TO_RAILS] = {
		WAIT("reset-to-rails", "a reset out of standby", "a supply fell", MS(120),
		     CT("4.6.2, note 2")) },
	[LEFT_RUNNING] = {
		FORBID("left-running", "the system went down out of standby", CT("4.2.1")) },

	/* Registers and frame memory */
	[COMMAND_UNHEARD] = {
		FORBID("command-unheard", "a strobe without power or in reset", CT("4.6.2")) },
	[WIDE_COMMAND] = {
		FORBID("wide-command", "an index or a value beyond DB7 to DB0", DRIVERS) },
	[UNKNOWN_REGISTER] = {
		FORBID("unknown-register", "a write to a register that no source writes",
		       DRIVERS) },
	[OTP_WRITE] = {
		FORBID("otp-write", "a write to an OTP register", "Atmel's SAM3U driver") },
	[REGISTER_VALUE] = {
		FORBID("register-value", "a value that the module or the model cannot follow",
		       DRIVERS) },
	[WINDOW_RANGE] = {
		FORBID("window-range", "pixels for a window outside frame memory", CT("1.4")) },
	[PARTIAL_RANGE] = {
		FORBID("partial-range", "a partial area outside the glass", CT("1.4")) },
	[ADDRESS_COUNTER] = {
		FORBID("address-counter", "R22 selected again in the middle of a window",
		       "sources disagree on where the next pixel goes") },
	[PIXELS_IN_STANDBY] = {
		FORBID("pixels-in-standby", "pixels sent in standby",
		       "inferred from " CT("4.2.2, note 2")) },

	/* The bus */
	[ADDRESS_SETUP] = { TIME("address-setup", "the setup time of RS", 10, "t_AST") },
	[ADDRESS_HOLD] = { TIME("address-hold", "the hold time of RS", 10, "t_AHT") },
	[SELECT_HOLD] = { TIME("select-hold", "the hold time of NCS", 10, "t_CSH and t_CSF") },
	[WRITE_SELECT] = { TIME("write-select", "the setup time of NCS in a write", 35, "t_CS") },
	[WRITE_CYCLE] = { TIME("write-cycle", "the write cycle", 100, "t_WC") },
	[WRITE_HIGH] = { TIME("write-high", "the high time of NWR", 35, "t_WRH") },
	[WRITE_LOW] = { TIME("write-low", "the low time of NWR", 35, "t_WRL") },
	[READ_SELECT] = { TIME("read-select", "the setup time of NCS in a read", 355, "t_RCSFM") },
	[READ_CYCLE] = { TIME("read-cycle", "the read cycle", 450, "t_RCFM") },
	[READ_HIGH] = { TIME("read-high", "the high time of NRD", 90, "t_RDHFM") },
	[READ_LOW] = { TIME("read-low", "the low time of NRD", 355, "t_RDLFM") },
	[DATA_SETUP] = { TIME("data-setup", "the setup time of the data", 15, "t_DST") },
	[DATA_HOLD] = { TIME("data-hold", "the hold time of the data", 10, "t_DHT") },
	[READ_ACCESS] = { TIME("read-access", "the time from NRD to the sample", 340, "t_RATFM") },
	[SAMPLE_WITHOUT_READ] = {
		FORBID("sample-without-read", "data sampled with NRD or NCS high", CT("4.6.1")) },
	[OUTPUT_DISABLE] = {
		TIME("output-disable", "the time from a read to the host's data", 80, "t_ODH") },
	[DATA_UNDRIVEN] = {
		FORBID("data-undriven", "a write with the data lines as inputs", CT("4.6.1")) },
	[CONTENTION] = {
		FORBID("contention", "the host drives data during a read", CT("4.6.1")) },
	[BOTH_STROBES] = {
		FORBID("both-strobes", "NWR and NRD low together", CT("4.6.1")) },
};
