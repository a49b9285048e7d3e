// SPDX-License-Identifier: GPL-2.0-only
/* The power states. The datasheet has a figure for the backlight alone. */

#include "hx8238d.h"

enum { OFF, IN_RESET, NO_CLOCK, UNLIT, NORMAL };

static const struct state table[] = {
	[OFF]		= { "off" },
	[IN_RESET]	= { "reset" },
	[NO_CLOCK]	= { "no-clock" },
	[UNLIT]		= { "backlight-off" },
	[NORMAL]	= { "normal", "typically 384 mW, at most 510 mW, for the backlight alone",
			    "20 mA at 19.2 V (typical) or 25 mA at 20.4 V (most)",
			    "MI0350AGT backlight characteristics" },
};

static unsigned int current(const struct module *module)
{
	const struct hx8238d *m = to_hx8238d(module);

	if (!module->level[VDD])
		return OFF;
	if (!module->level[RESET])
		return IN_RESET;
	if (!m->running)
		return NO_CLOCK;

	return m->lit ? NORMAL : UNLIT;
}

const struct states hx8238d_states = { table, ARRAY_SIZE(table), current };
