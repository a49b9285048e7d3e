// SPDX-License-Identifier: GPL-2.0-only
/* The power states, and the datasheet's figures for them. */

#include "hx8347a.h"

#define SOURCE		"CT024TN02 4.2.2"
#define PATTERNS	"colour bars at 2.8 V (typical) or black at 3.0 V (most)"

enum { OFF, IN_RESET, STANDBY, DISPLAY_OFF, PARTIAL_IDLE, PARTIAL, IDLE, NORMAL };

static const struct state table[] = {
	[OFF]		= { "off" },
	[IN_RESET]	= { "reset" },
	[STANDBY]	= { "standby",
			    "typically 45 uA on VDD and 1 uA on VCI, at most 55 uA and 5 uA",
			    "the oscillator stopped, 25 C; 2.8 V (typical) or 3.0 V (most)",
			    SOURCE },
	[DISPLAY_OFF]	= { "display-off" },
	[PARTIAL_IDLE]	= { "partial-idle" },
	[PARTIAL]	= { "partial" },
	[IDLE]		= { "idle",
			    "typically 1 mA on VDD and 5 mA on VCI, at most 1.5 mA and 6 mA",
			    "80 Hz, 25 C, no backlight; " PATTERNS,
			    SOURCE ", if its still mode is idle mode" },
	[NORMAL]	= { "normal" },
};

static unsigned int current(const struct module *module)
{
	const struct hx8347a_chip *chip = &to_hx8347a(module)->chip;
	bool idle = chip->reg[R_MODE] & IDMON;

	if (!module->level[VDD] || !module->level[VCI])
		return OFF;
	if (!module->level[NRES])
		return IN_RESET;
	if (hx8347a_in_standby(chip) && !(chip->reg[R_OSCILLATOR] & OSC_EN))
		return STANDBY;
	if ((chip->reg[R_DISPLAY] & DISPLAY_STATE) != DISPLAY_STATE)
		return DISPLAY_OFF;
	if (chip->reg[R_MODE] & PTLON)
		return idle ? PARTIAL_IDLE : PARTIAL;

	return idle ? IDLE : NORMAL;
}

const struct states hx8347a_states = { table, ARRAY_SIZE(table), current };
