/* SPDX-License-Identifier: GPL-2.0-only */
/* Offers a panel's idle and partial modes in sysfs */

#ifndef __PANEL_LOW_POWER_H__
#define __PANEL_LOW_POWER_H__

#include <linux/types.h>

struct attribute_group;
struct device;
struct mutex;

/**
 * struct panel_low_power_modes - the ways in which a lit panel saves power
 * @idle: it shows fewer colours, or refreshes less often
 * @partial: it drives only the lines from @first to @last
 * @first: counted in the picture, across the lines that the glass scans
 * @last: inclusive
 */
struct panel_low_power_modes {
	bool idle;
	bool partial;
	unsigned int first;
	unsigned int last;
};

/**
 * struct panel_low_power - part of a driver's state
 * @lock: the driver's lock
 * @lines: how many lines the glass scans; 0 if it has no partial mode
 * @apply: sends new modes, with @lock held, and logs a failure. @modes still
 *	has the old ones, and keeps them on an error. If the panel is off, it
 *	sends nothing and returns 0.
 * @modes: what user space has chosen, to be sent at each power-on
 */
struct panel_low_power {
	struct mutex *lock;	/* protects @modes */
	unsigned int lines;
	int (*apply)(struct panel_low_power *low_power, const struct panel_low_power_modes *modes);
	struct panel_low_power_modes modes;
};

int devm_panel_low_power_add(struct device *dev, struct panel_low_power *low_power);

/* For &device_driver.dev_groups */
extern const struct attribute_group *panel_low_power_groups[];

#endif
