// SPDX-License-Identifier: GPL-2.0-only
/* The power states, and the datasheet's figures for them. */

#include "mi0900a1t-1.h"

#define RAILS		"DVDD 3.3 V, AVDD 10.4 V, VGH 17 V"
#define SOURCE		"MI0900A1T-1 general information, current consumption"

enum { OFF, LOGIC_ONLY, DISPLAY_OFF, UNLIT, NORMAL };

static const struct state table[] = {
	[OFF]		= { "off" },
	[LOGIC_ONLY]	= { "logic-only" },
	[DISPLAY_OFF]	= { "display-off" },
	[UNLIT]		= { "backlight-off", "typically 0.36 W", RAILS, SOURCE },
	[NORMAL]	= { "normal", "typically 0.36 W, and 4.65 W for the backlight",
			    RAILS ", LEDs at 300 mA and 15.5 V", SOURCE },
};

static unsigned int current(const struct module *module)
{
	const struct mi0900 *m = to_mi0900(module);

	if (!mi0900_is_biased(m))
		return m->on[DVDD] ? LOGIC_ONLY : OFF;
	if (!m->on[VGH] || !m->rgb.running)
		return DISPLAY_OFF;

	return m->on[LED] ? NORMAL : UNLIT;
}

const struct states mi0900_states = { table, ARRAY_SIZE(table), current };
