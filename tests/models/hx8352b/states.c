// SPDX-License-Identifier: GPL-2.0-only
/* The power states, and the datasheet's figure for one of them. */

#include "hx8352b.h"

enum { OFF, IN_RESET, STANDBY, DISPLAY_OFF, NORMAL };

static const struct state table[] = {
	[OFF]		= { "off" },
	[IN_RESET]	= { "reset" },
	[STANDBY]	= { "standby" },
	[DISPLAY_OFF]	= { "display-off" },
	[NORMAL]	= { "normal", "at most 23 mA on VCI and 1 mA on VDD",
			    "all pixels on, 25 C, no backlight", "WD-F2440VB 1.2" },
};

static unsigned int current(const struct module *module)
{
	const struct hx8352b *m = to_hx8352b(module);

	if (!m->on[VDD] || !m->on[VCI])
		return OFF;
	if (!m->on[XRES])
		return IN_RESET;
	if (!hx8352b_runs(m, AWAKE))
		return STANDBY;

	return hx8352b_runs(m, PICTURE) ? NORMAL : DISPLAY_OFF;
}

const struct states hx8352b_states = { table, ARRAY_SIZE(table), current };
