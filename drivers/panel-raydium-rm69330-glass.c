// SPDX-License-Identifier: GPL-2.0-only
/* Raydium RM69330 AMOLED controller: the modules, and the registers of their glass */

#include <linux/array_size.h>
#include <linux/export.h>

#include "panel-raydium-rm69330.h"
#include "panel-tuning.h"

/* The high byte is the page. */
#define RM69330_SRAM_READ_ADJUST	0x0715

/*
 * No source says where the controller keeps its OTP controls. These ranges span
 * the registers that the ART-Badge SDK writes at every start, for other glass.
 */
static const struct {
	u16 first;
	u16 last;
} rm69330_tunable[] = {
	{ 0x0105, 0x0174 },	/* voltages and timing */
	{ 0x01c5, 0x01c5 },	/* choice of gamma curve */
	{ 0x02a9, 0x02ab },	/* ends of the first curve */
	{ 0x03a9, 0x03ab },	/* ends of the second */
	{ 0x0400, 0x047a },	/* gate signals */
	{ 0x054c, 0x059d },
	{ RM69330_SRAM_READ_ADJUST, RM69330_SRAM_READ_ADJUST },
	{ 0x0c07, 0x0c35 },
};

const char *rm69330_refuse_tuning(u16 reg)
{
	unsigned int i;

	if (reg >> 8 == RM69330_PAGE_USER)
		return "page 0 holds the commands that the driver sends";

	for (i = 0; i < ARRAY_SIZE(rm69330_tunable); i++)
		if (reg >= rm69330_tunable[i].first && reg <= rm69330_tunable[i].last)
			return NULL;

	return "it is undocumented, and may program OTP";
}

static const struct panel_reg dm_oled14r_678_glass[] = {
	{ RM69330_SRAM_READ_ADJUST, 0x04 },
};

const struct rm69330_desc rm69330_dm_oled14r_678 = {
	.mode = {
		.clock = (454 + 20 + 20 + 40) * (454 + 20 + 4 + 12) * 60 / 1000,
		.hdisplay = 454,
		.hsync_start = 454 + 20,
		.hsync_end = 454 + 20 + 20,
		.htotal = 454 + 20 + 20 + 40,
		.vdisplay = 454,
		.vsync_start = 454 + 20,
		.vsync_end = 454 + 20 + 4,
		.vtotal = 454 + 20 + 4 + 12,
		.width_mm = 35,
		.height_mm = 35,
		.type = DRM_MODE_TYPE_DRIVER | DRM_MODE_TYPE_PREFERRED,
	},
	.idle_hz = 15,
	.first_column = 14,
	.round = true,
	.glass = dm_oled14r_678_glass,
	.num_glass = ARRAY_SIZE(dm_oled14r_678_glass),
};
EXPORT_SYMBOL_GPL(rm69330_dm_oled14r_678);
