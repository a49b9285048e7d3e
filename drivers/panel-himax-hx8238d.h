/* SPDX-License-Identifier: GPL-2.0-only */
/* Himax HX8238-D TFT controller: what the parts of its driver share */

#ifndef __PANEL_HIMAX_HX8238D_H__
#define __PANEL_HIMAX_HX8238D_H__

#include <linux/types.h>

#include "panel-dpi-config.h"

struct device;
struct panel_reg;

/**
 * struct hx8238d_desc - a display module
 * @width_mm: of the active area
 * @height_mm: of the active area
 * @driver_output: R01 for an upright picture
 * @input_format: R04, with its SEL field clear
 * @glass: voltages and gamma, which only a board with SPI gets
 * @num_glass: their number
 */
struct hx8238d_desc {
	unsigned int width_mm;
	unsigned int height_mm;
	u16 driver_output;
	u16 input_format;
	const struct panel_reg *glass;
	unsigned int num_glass;
};

/**
 * struct hx8238d_input - the video that a board sends
 * @dpi: its mode and bus format
 * @sel: its format, as the value of SEL[2:0]
 * @write_sel: the SEL pins do not give @sel, so the register must
 * @write_porches: the controller may not come out of reset with the values below
 * @hbp: where the picture starts in a line: in pixels for RGB, in four clocks for YUV
 * @sth: further clocks to that point
 * @vbp: where the picture starts in a field, in lines
 */
struct hx8238d_input {
	struct panel_dpi_config dpi;
	u8 sel;
	bool write_sel;
	bool write_porches;
	u8 hbp;
	u8 sth;
	u8 vbp;
};

typedef int (*hx8238d_write_fn)(struct device *dev, u8 reg, u16 value);

extern const struct hx8238d_desc hx8238d_mi0350agt;

int hx8238d_input_read(struct device *dev, const struct hx8238d_desc *desc, bool has_spi,
		       struct hx8238d_input *input);
int hx8238d_probe(struct device *dev, const struct hx8238d_desc *desc, hx8238d_write_fn write);

#endif
