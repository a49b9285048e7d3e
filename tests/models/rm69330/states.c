// SPDX-License-Identifier: GPL-2.0-only
/* The power states, and the datasheet's figures for them. */

#include "rm69330.h"

#define SUPPLIES	"VDDIO 1.8 V, VBAT 3.7 V, 25 C, command mode"
#define SOURCE		"DM-OLED14R-678 B.1.1"

enum { OFF, DEEP_STANDBY, STANDBY_WITH_VCI, IN_RESET, ASLEEP, DISPLAY_OFF, IDLE, NORMAL };

static const struct state table[] = {
	[OFF]		= { "off" },
	[DEEP_STANDBY]	= { "deep-standby", "at most 10 uW", "VCI off, VDDIO on", SOURCE },
	[STANDBY_WITH_VCI] = { "deep-standby-vci-on" },
	[IN_RESET]	= { "reset" },
	[ASLEEP]	= { "sleep" },
	[DISPLAY_OFF]	= { "display-off" },
	[IDLE]		= { "idle", "typically 12 mW, at most 15 mW",
			    "10 % of the pixels at 30 nit, 15 Hz, " SUPPLIES, SOURCE },
	[NORMAL]	= { "normal", "typically 252 mW, at most 291 mW",
			    "all pixels at 450 nit, 60 Hz, " SUPPLIES, SOURCE },
};

static unsigned int current(const struct module *module)
{
	const struct rm69330_chip *chip = &to_rm69330(module)->chip;

	if (!module->level[VDDIO])
		return OFF;
	if (!module->level[VCI_EN])
		return DEEP_STANDBY;
	if (!module->level[XRES])
		return IN_RESET;
	if (chip->standby)
		return STANDBY_WITH_VCI;
	if (!chip->awake)
		return ASLEEP;
	if (!chip->display_on)
		return DISPLAY_OFF;

	return chip->idle ? IDLE : NORMAL;
}

const struct states rm69330_states = { table, ARRAY_SIZE(table), current };
