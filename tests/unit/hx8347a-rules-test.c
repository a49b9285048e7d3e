// SPDX-License-Identifier: GPL-2.0-only
/* Breaks each rule of the CT024TN02's model: waits by a microsecond, strobes by a nanosecond. */

#include "hx8347a-script.h"

/* Each record is four digits of nanoseconds, then six of lines. 78 is an idle bus. */
#define EDGES(records)	"1 8080-edges nrd-tied=0 " records "\n"
#define IDLE		"0 8080-edges nrd-tied=0 0000780000\n"
#define RESET_AND_PARK	RESET EDGES("0000400000")

/* R57 = 00, three times over. These reach every limit of a write. */
#define WRITES	EDGES("0000500057 0023580057 000a5c0057 000a5c0000 002d540000 00415c0000 "	\
		      "0023540001 0032540000 000f5c0000 000a5c0001 00145c0000 0023540000 "	\
		      "00235c0000 000a7c0000")
/* The index of the chip ID, and three reads */
#define READS	EDGES("0000580067 000a500067 0064580067 000a380000 000a3c0000 000a0c0000 "	\
		      "01548c0000 000f1c0000 005f0c0000 01681c0000 005a0c0000 01681c0000 "	\
		      "00507c0000")
#define READ_CYCLES	"2 8080-read 0 cycle=450 rs=1 000047\n"

#define BUS_TRAFFIC	WRITES READS READ_CYCLES
#define GOOD		RAILS IDLE START BUS_TRAFFIC DARK DISPLAY_OFF STANDBY RESET_AND_PARK \
			RAILS_OFF "0 end\n"

#define SOONER(us, less, index)	INDEX(us, index), INDEX(less, index)

static const struct breach breaches[] = {
	{ "vdd-voltage", "VDD 2800000", "VDD 3000001", "VDD is 3.000001 V, needs 2.7 to 3 V" },
	{ "vdd-voltage", "VDD 2800000", "VDD 2699999" },
	{ "vci-voltage", "VCI 2800000", "VCI 3000001" },
	{ "vci-voltage", "VCI 2800000", "VCI 2699999" },
	{ "line-without-power", BEFORE(RAILS, IDLE), "a bus line high while VDD is off: NWR" },
	{ "line-without-power", "0000400000", "0000420000",
	  "a bus line high while VDD is off: DB17" },
	{ "line-without-power", "0000400000", "0000600000",
	  "a bus line high while VDD is off: NCS" },
	{ "line-without-power", AFTER(RAILS_OFF, INDEX(0, 22)) },
	{ "rails-before-reset", "0 rail VDD 2800000\n", "", "NRES rose with a supply off: VDD" },
	{ "rails-before-reset", "0 rail VCI 2800000\n", "", "NRES rose with a supply off: VCI" },
	{ "rails-to-reset", "1000 pin NRES 1", "999 pin NRES 1" },
	{ "reset-pulse", AFTER("1000 pin NRES 1\n", RESET "9 pin NRES 1\n") },
	{ "reset-to-command", SOONER(5000, 4999, 01) },
	{ "reset-to-command", AFTER("1000 pin NRES 1\n", READ_CYCLES) },
	{ "reset-to-wake", SOONER(70000, 69999, 19),
	  "standby left 119.999 ms after reset, needs 120 ms (CT024TN02 4.6.2)" },

	{ "oscillator-first", LATER(70000, 19, 49), LATER(70000, 19, 48) },
	{ "oscillator-to-supplies", SOONER(10000, 9999, 20) },
	{ "voltages-before-amplifier", SET(1f, 04), "", "AP set before a voltage: R1F" },
	{ "voltages-to-amplifier", SOONER(10000, 9999, 1c) },
	{ "amplifier-before-pump", LATER(10000, 1c, 04), LATER(10000, 1c, 00) },
	{ "amplifier-to-pump", SOONER(20000, 19999, 43) },
	{ "amplifier-to-pump", VCOM_FIRST, LATER(19999, 1b, 18) },
	{ "vcom-to-pump", SOONER(5000, 4999, 1b) },
	{ "pump-step", SOONER(40000, 39999, 1b) },
	{ "pump-step", VCOM_FIRST, LATER(25000, 1b, 18) LATER(39999, 1b, 10) },
	{ "pump-to-vcom", VCOM_FIRST, LATER(25000, 1b, 10) LATER(39999, 43, 80) },

	{ "set-up-before-display", SET(4b, 45), "",
	  "the scan started with a register never set: R4B" },
	{ "display-without-supply", SET(90, 7f), "",
	  "the scan runs without a supply: it needs SAP" },
	{ "display-without-supply", LATER(20000, 43, 80), LATER(20000, 43, 00) },
	{ "display-without-supply", LATER(40000, 1b, 10), LATER(40000, 1b, 18) },
	{ "display-without-supply", LATER(40000, 26, 00), "" },
	{ "idle-drive-unset", BEFORE(DARK, SET(01, 0e)) },
	{ "pump-to-display", LATER(40000, 26, 04), LATER(39999, 26, 04) },
	{ "vcom-to-display", VCOM_FIRST,
	  LATER(25000, 1b, 10) LATER(40000, 43, 80) LATER(99999, 26, 04) },
	{ "display-order", SET(26, 2c), "", "a step of R26 out of order: 3C after 24" },
	{ "display-order", SET(26, 38), "" },
	{ "scan-to-gates", LATER(40000, 26, 24), LATER(39999, 26, 24) },
	{ "sources-to-picture", LATER(40000, 26, 3c), LATER(39999, 26, 3c) },
	{ "stale-memory", IMAGE, INDEX(0, 22) QUARTER QUARTER QUARTER GROUND_PIXELS(19199),
	  "light through frame memory that was never written: 1 pixels" },
	{ "light-without-picture", SWAP(LATER(40000, 26, 3c), LIGHT) },
	{ "light-without-picture", DARK, "" },
	{ "picture-to-light", "12500 backlight", "12499 backlight" },

	{ "blank-to-gates", LATER(40000, 26, 28), LATER(39999, 26, 28) },
	{ "gates-to-stop", LATER(40000, 26, 00), LATER(39999, 26, 00) },
	{ "supplies-before-standby", SET(1c, 00), "" },
	{ "supplies-before-standby", LATER(20000, 1b, 09), LATER(20000, 1b, 19) },
	{ "supplies-before-standby", SET(90, 00), "" },
	{ "supplies-to-standby", SOONER(20000, 19999, 1b) },
	{ "standby-before-oscillator", SWAP(LATER(20000, 1b, 09), SET(19, 48)) },
	{ "reset-before-rails", RESET_AND_PARK, "", "a supply fell with NRES high: VCI" },
	{ "reset-to-rails", DISPLAY_OFF STANDBY RESET, RESET "119998 pin NRES 0\n" },
	{ "left-running", DISPLAY_OFF STANDBY RESET_AND_PARK RAILS_OFF, "" },

	{ "command-unheard", "1000 pin NRES 1\n", "" },
	{ "command-unheard", AFTER(RESET, EDGES("0000500022 0064580022")) },
	{ "wide-command", SET(93, 0f), INDEX(0, 93) WORDS(00010f) },
	{ "unknown-register", BEFORE(DARK, SET(17, 05)) },
	{ "otp-write", BEFORE(DARK, SET(54, 00)) },
	{ "register-value", BEFORE(DARK, SET(38, 10)) },
	{ "register-value", BEFORE(DARK, SET(18, 02)) },
	{ "register-value", BEFORE(DARK, SET(01, 07)) },
	{ "window-range", BEFORE(IMAGE, SET(05, f0)),
	  "pixels for a window outside frame memory: (0, 0) to (240, 319)" },
	{ "window-range", BEFORE(IMAGE, SET(09, 40)) },
	{ "window-range", BEFORE(IMAGE, SET(03, 11) SET(05, 10)) },
	{ "window-range", SET(16, 48), SET(16, 28) },
	{ "partial-range", BEFORE(DARK, SET(0d, 40) SET(01, 05)) },
	{ "partial-range", BEFORE(DARK, SET(01, 05) SET(0b, 11) SET(0c, 00) SET(0d, 10)) },
	{ "address-counter", BEFORE(IMAGE, INDEX(0, 22) WORDS(000000)) },
	{ "pixels-in-standby", AFTER(SET(93, 0f), INDEX(0, 22) WORDS(000000)) },

	{ "address-setup", "000a3c0000 000a0c0000", "000b3c0000 00090c0000" },
	{ "address-hold", "000a5c0057", "00095c0057", "the hold time of RS is 9 ns" },
	{ "select-hold", "000a7c0000", "00097c0000" },
	{ "write-select", "0000500057 0023580057", "0000700057 0001500057 0022580057" },
	{ "write-cycle", "002d540000", "002c540000",
	  "the write cycle is 99 ns, needs at least 100 ns (CT024TN02 4.6.1, t_WC)" },
	{ "write-cycle", "0032540000", "0031540000" },
	{ "write-cycle", "cycle=100 rs=0 000022", "cycle=99 rs=0 000022" },
	{ "write-high", "00415c0000 0023540001", "00425c0000 0022540001" },
	{ "write-low", "0023540000 00235c0000", "0024540000 00225c0000" },
	{ "read-select", "000a0c0000 01548c0000", "000a2c0000 00010c0000 01538c0000" },
	{ "read-cycle", "005f0c0000", "005e0c0000" },
	{ "read-cycle", "cycle=450", "cycle=449" },
	{ "read-high", "01681c0000 005a0c0000", "01691c0000 00590c0000" },
	{ "read-low", "000f1c0000", "000e1c0000" },
	{ "data-setup", "0032540000 000f5c0000", "0033540000 000e5c0000" },
	{ "data-hold", "000a5c0001", "00095c0001" },
	{ "read-access", "01548c0000 000f", "01538c0000 0010" },
	{ "sample-without-read", "000f1c0000", "000f9c0000" },
	{ "sample-without-read", "000a0c0000 01548c0000", "000a2c0000 0154ac0000" },
	{ "output-disable", "00507c0000", "004f7c0000" },
	{ "data-undriven", "000a500067", "000a100000" },
	{ "contention", "005f0c0000", "005f4c0000" },
	{ "both-strobes", "005f0c0000", "005f040000" },
	{ "both-strobes", IDLE, EDGES("0000400000") },
	{ }
};

int main(void)
{
	return test_rules(CT024, GOOD, breaches);
}
