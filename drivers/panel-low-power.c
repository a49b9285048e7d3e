// SPDX-License-Identifier: GPL-2.0-only
/*
 * Offers a panel's idle and partial modes in sysfs
 *
 * KMS has no property for either, and a panel does not own its connector.
 * See Documentation/ABI/testing/sysfs-driver-panel-low-power.
 */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/export.h>
#include <linux/kstrtox.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "panel-low-power.h"

#define PANEL_LOW_POWER_MAX_LINE	32

/* The device's driver data is taken, so the state is found as a managed resource. */
static void panel_low_power_release(struct device *dev, void *res)
{
}

static struct panel_low_power *to_panel_low_power(struct device *dev)
{
	struct panel_low_power **res = devres_find(dev, panel_low_power_release, NULL, NULL);

	return *res;
}

static int panel_low_power_set(struct panel_low_power *low_power,
			       const struct panel_low_power_modes *modes)
{
	int ret = low_power->apply(low_power, modes);

	if (!ret)
		low_power->modes = *modes;

	return ret;
}

static ssize_t idle_mode_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct panel_low_power *low_power = to_panel_low_power(dev);

	guard(mutex)(low_power->lock);

	return sysfs_emit(buf, "%d\n", low_power->modes.idle);
}

static ssize_t idle_mode_store(struct device *dev, struct device_attribute *attr, const char *buf,
			       size_t len)
{
	struct panel_low_power *low_power = to_panel_low_power(dev);
	struct panel_low_power_modes modes;
	bool idle = sysfs_streq(buf, "1");

	/* kstrtobool() would take a rate, such as 15, for true. */
	if (!idle && !sysfs_streq(buf, "0")) {
		dev_err(dev, "idle_mode: expected 0 or 1\n");
		return -EINVAL;
	}

	guard(mutex)(low_power->lock);

	modes = low_power->modes;
	modes.idle = idle;

	return panel_low_power_set(low_power, &modes) ?: len;
}
static DEVICE_ATTR_RW(idle_mode);

static ssize_t partial_area_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct panel_low_power *low_power = to_panel_low_power(dev);

	guard(mutex)(low_power->lock);

	if (!low_power->modes.partial)
		return sysfs_emit(buf, "off\n");

	return sysfs_emit(buf, "%u %u\n", low_power->modes.first, low_power->modes.last);
}

static int panel_low_power_parse_area(struct device *dev, const char *buf, unsigned int lines,
				      struct panel_low_power_modes *modes)
{
	char line[PANEL_LOW_POWER_MAX_LINE + 1];
	bool fits = strscpy(line, buf, sizeof(line)) >= 0;
	char *rest = strim(line);
	const char *word = strsep(&rest, " \t");

	if (!fits || !rest || kstrtouint(word, 10, &modes->first) ||
	    kstrtouint(skip_spaces(rest), 10, &modes->last)) {
		dev_err(dev, "partial_area: expected a first and a last line, or \"off\"\n");
		return -EINVAL;
	}

	if (modes->first > modes->last || modes->last >= lines) {
		dev_err(dev, "partial_area: %u to %u is no range within 0 to %u\n",
			modes->first, modes->last, lines - 1);
		return -ERANGE;
	}

	return 0;
}

static ssize_t partial_area_store(struct device *dev, struct device_attribute *attr,
				  const char *buf, size_t len)
{
	struct panel_low_power_modes modes = { .partial = !sysfs_streq(buf, "off") };
	struct panel_low_power *low_power = to_panel_low_power(dev);
	int ret;

	if (modes.partial) {
		ret = panel_low_power_parse_area(dev, buf, low_power->lines, &modes);
		if (ret)
			return ret;
	}

	guard(mutex)(low_power->lock);

	modes.idle = low_power->modes.idle;

	return panel_low_power_set(low_power, &modes) ?: len;
}
static DEVICE_ATTR_RW(partial_area);

static struct attribute *panel_low_power_attrs[] = {
	&dev_attr_idle_mode.attr,
	&dev_attr_partial_area.attr,
	NULL
};

static umode_t panel_low_power_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	if (attr == &dev_attr_partial_area.attr && !to_panel_low_power(kobj_to_dev(kobj))->lines)
		return 0;

	return attr->mode;
}

static const struct attribute_group panel_low_power_group = {
	.attrs = panel_low_power_attrs,
	.is_visible = panel_low_power_is_visible,
};

const struct attribute_group *panel_low_power_groups[] = {
	&panel_low_power_group,
	NULL
};
EXPORT_SYMBOL_GPL(panel_low_power_groups);

/**
 * devm_panel_low_power_add - give the attributes of a device their state
 * @dev: the panel's device, whose driver has panel_low_power_groups
 * @low_power: filled in; it must last as long as the driver is bound
 *
 * The driver core adds the attributes after probe and removes them before
 * anything is released, so &panel_low_power.apply may use all that probe set up.
 *
 * Return: 0, or a negative error code.
 */
int devm_panel_low_power_add(struct device *dev, struct panel_low_power *low_power)
{
	struct panel_low_power **res;

	res = devres_alloc(panel_low_power_release, sizeof(*res), GFP_KERNEL);
	if (!res)
		return -ENOMEM;

	*res = low_power;
	devres_add(dev, res);

	return 0;
}
EXPORT_SYMBOL_GPL(devm_panel_low_power_add);

MODULE_DESCRIPTION("Idle and partial modes of panels, through sysfs");
MODULE_LICENSE("GPL");
