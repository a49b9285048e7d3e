// SPDX-License-Identifier: GPL-2.0-only
/* Documentation/touch.rst gives the sources in full. */

#include "tma525b.h"

#define DM	"DM-OLED14R-678 A.2.2"
#define BOTH	"SiFli SDK and Zephyr"

const struct rule tma525b_rules[TMA525B_RULES] = {
	/* Power */
	[VCC_VOLTAGE] = {
		RANGE("vcc-voltage", "VCC", 2800000, 3300000, volts, DM) },
	[VCC_BEFORE_RESET] = {
		FORBID("vcc-before-reset", "RST rose with VCC off", "Zephyr") },
	[VCC_TO_RESET] = {
		WAIT("vcc-to-reset", "VCC", "RST rose", MS(15), "Zephyr") },
	[RESET_PULSE] = {
		WAIT("reset-pulse", "it fell", "RST rose", MS(100), "SiFli SDK") },
	[RESET_TO_MESSAGE] = {
		WAIT("reset-to-message", "RST rose", "a message", MS(200), "a wearable SDK") },
	[RESET_BEFORE_VCC] = {
		FORBID("reset-before-vcc", "VCC fell with RST high",
		       "inferred: the pin would feed the chip") },

	/* The bus */
	[MESSAGE_UNHEARD] = {
		FORBID("message-unheard", "a message without power or in reset", DM) },
	[BUS_CLOCK] = {
		RANGE("bus-clock", "the I2C clock", 0, 400000, megahertz, "SiFli SDK") },
	[READ_SIZE] = {
		RANGE("read-size", "the size of a read", 2, LONGEST_REPORT, plain, BOTH) },
	[LENGTH_FIRST] = {
		FORBID("length-first", "a report read before its length", BOTH) },
	[WHOLE_REPORT] = {
		FORBID("whole-report", "a read of another size than the report", BOTH) },
	[UNKNOWN_COMMAND] = {
		FORBID("unknown-command", "a write that is more than a register's address",
		       "the model has no commands") },
};
