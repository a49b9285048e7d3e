/* SPDX-License-Identifier: GPL-2.0-only */
/* Lets a person with the glass at hand try register values, through debugfs */

#ifndef __PANEL_TUNING_H__
#define __PANEL_TUNING_H__

#include <linux/types.h>

struct device;
struct mutex;
struct panel_tuning;

/**
 * struct panel_reg - a register and its value
 * @reg: the index; on a paged controller, the page is its high byte
 * @value: what to write
 */
struct panel_reg {
	u16 reg;
	u16 value;
};

/**
 * struct panel_tuning_desc - a controller's registers, as far as tuning goes
 * @max_reg: the highest index
 * @max_value: the highest value
 * @refuse: returns why a register must not be written, such as "it programs
 *	OTP", or NULL
 * @write: writes a register, with the driver's lock held, and logs a failure.
 *	If the panel is off, it does nothing and returns 0.
 */
struct panel_tuning_desc {
	u16 max_reg;
	u16 max_value;
	const char *(*refuse)(u16 reg);
	int (*write)(void *data, u16 reg, u16 value);
};

struct panel_tuning *devm_panel_tuning_create(struct device *dev,
					      const struct panel_tuning_desc *desc,
					      const struct panel_reg *glass, unsigned int num_glass,
					      struct mutex *lock, void *data);
const struct panel_reg *panel_tuning_table(const struct panel_tuning *tuning, unsigned int *count);

#endif
