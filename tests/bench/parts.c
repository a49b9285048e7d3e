// SPDX-License-Identifier: GPL-2.0-only
/* Brings and removes the parts of a socket. Those in bench,late-parts come one by one. */

#include <linux/devm-helpers.h>
#include <linux/of.h>
#include <linux/of_platform.h>

#include "bench.h"

#define LATE_STEP_MS	100

struct late {
	struct device *dev;
	struct delayed_work work;
	int next;
};

static struct device_node *late_part(struct device *dev, int index)
{
	return of_parse_phandle(dev->of_node, "bench,late-parts", index);
}

static void late_work(struct work_struct *work)
{
	struct late *late = container_of(work, struct late, work.work);
	struct device_node *node = late_part(late->dev, late->next++);

	if (!node)
		return;

	of_node_clear_flag(node, OF_POPULATED);
	of_platform_device_create(node, NULL, late->dev);
	of_node_put(node);
	schedule_delayed_work(&late->work, msecs_to_jiffies(LATE_STEP_MS));
}

static int release_consumer(struct device *part, void *unused)
{
	if (!of_property_present(part->of_node, "gpio-controller") &&
	    !of_device_is_compatible(part->of_node, "bench,rail") &&
	    !of_device_is_compatible(part->of_node, "bench,backlight"))
		device_release_driver(part);

	return 0;
}

/* A panel has no links to its suppliers with fw_devlink=off, or once its host was rebound. */
static void release_consumers(void *dev)
{
	device_for_each_child_reverse(dev, NULL, release_consumer);
}

int devm_bench_populate(struct device *dev)
{
	struct late *late = devm_kzalloc(dev, sizeof(*late), GFP_KERNEL);
	struct device_node *node;
	int i, ret;

	if (!late)
		return -ENOMEM;
	late->dev = dev;

	for (i = 0; (node = late_part(dev, i)); i++) {
		bool ours = node->parent == dev->of_node;

		if (ours)
			of_node_set_flag(node, OF_POPULATED);
		of_node_put(node);
		if (!ours)
			return dev_err_probe(dev, -EINVAL, "a late part is no child of it\n");
	}

	ret = devm_of_platform_populate(dev) ?:
	      devm_add_action_or_reset(dev, release_consumers, dev) ?:
	      devm_delayed_work_autocancel(dev, &late->work, late_work);
	if (!ret)
		schedule_delayed_work(&late->work, msecs_to_jiffies(LATE_STEP_MS));

	return ret;
}
