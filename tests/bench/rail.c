// SPDX-License-Identifier: GPL-2.0-only
/*
 * A switched supply. Its regulator-name is the module's name for the rail. Its
 * child nodes are what follows it on the board: the other outputs of a bias
 * chip, a divider, a strapped pin or an RC reset.
 */

#include <linux/debugfs.h>
#include <linux/of.h>
#include <linux/of_platform.h>
#include <linux/regulator/consumer.h>
#include <linux/regulator/driver.h>
#include <linux/regulator/machine.h>
#include <linux/regulator/of_regulator.h>
#include <linux/workqueue.h>

#include "bench.h"

#define MAX_OUTPUTS	12

struct rail_output {
	struct bench_socket *socket;
	struct bench_signal *signal;
	u32 level;
	u32 delay_us[2];	/* to fall, and to rise */
};

struct rail {
	struct regulator_desc desc;
	struct bench_socket *socket;
	struct rail_output outputs[MAX_OUTPUTS];
	unsigned int num_outputs;
	struct work_struct work;
	bool on;
	ktime_t switched;
	struct regulator_consumer_supply other_supply;
	struct regulator *other;	/* a second consumer, or NULL while it wants no power */
};

/* Moves the outputs that have this delay, and returns the next longer one, or 0. */
static u32 rail_step(struct rail *rail, u32 delay_us)
{
	struct bench_change changes[MAX_OUTPUTS];
	unsigned int i, count = 0;
	u32 next = 0;

	for (i = 0; i < rail->num_outputs; i++) {
		const struct rail_output *output = &rail->outputs[i];
		u32 us = output->delay_us[rail->on];

		if (us == delay_us)
			changes[count++] = (struct bench_change){
				output->socket, output->signal, rail->on ? output->level : 0
			};
		else if (us > delay_us)
			next = min_not_zero(next, us);
	}
	bench_signals_set(changes, count);

	return next;
}

static void rail_work(struct work_struct *work)
{
	struct rail *rail = container_of(work, struct rail, work);
	u32 us = 0;

	while ((us = rail_step(rail, us)))
		bench_wait_until(ktime_add_us(rail->switched, us));
}

static int rail_switch(struct regulator_dev *rdev, bool on)
{
	struct rail *rail = rdev_get_drvdata(rdev);

	if (bench_fault_of(rail->socket, rail->outputs[0].signal->name))
		return -EIO;
	if (bench_frozen(rail->socket))
		return 0;

	flush_work(&rail->work);
	rail->on = on;
	rail->switched = ktime_get();
	if (rail_step(rail, 0))
		queue_work(system_highpri_wq, &rail->work);

	return 0;
}

static int rail_enable(struct regulator_dev *rdev)
{
	return rail_switch(rdev, true);
}

static int rail_disable(struct regulator_dev *rdev)
{
	return rail_switch(rdev, false);
}

static int rail_is_enabled(struct regulator_dev *rdev)
{
	struct rail *rail = rdev_get_drvdata(rdev);

	return rail->on;
}

static const struct regulator_ops rail_ops = {
	.enable = rail_enable,
	.disable = rail_disable,
	.is_enabled = rail_is_enabled,
};

/* An output without a voltage is a pin. */
static int rail_add_output(struct rail *rail, struct bench_socket *socket,
			   struct device_node *node, const char *name, u32 uv)
{
	struct rail_output *output = &rail->outputs[rail->num_outputs];

	if (rail->num_outputs == MAX_OUTPUTS)
		return -ENOSPC;

	output->socket = socket;
	output->signal = bench_signal_add(socket, uv ? "rail" : "pin", name);
	output->level = uv ?: 1;
	of_property_read_u32(node, "bench,fall-us", &output->delay_us[false]);
	of_property_read_u32(node, "bench,rise-us", &output->delay_us[true]);
	rail->num_outputs++;

	return output->signal ? 0 : -ENOSPC;
}

/* A supply may also feed a module in another socket. Returns NULL until that is there. */
static struct bench_socket *follower_socket(struct device *dev, struct device_node *follower)
{
	struct device_node *node = of_parse_phandle(follower, "bench,socket", 0);
	struct bench_socket *socket = NULL;
	struct platform_device *other;

	if (!node)
		return bench_socket_of(dev);

	other = of_find_device_by_node(node);
	of_node_put(node);
	if (other && bench_is_bound(&other->dev) &&
	    device_link_add(dev, &other->dev, DL_FLAG_AUTOREMOVE_CONSUMER))
		socket = platform_get_drvdata(other);
	platform_device_put(other);

	return socket;
}

static int rail_add_follower(struct device *dev, struct rail *rail, struct device_node *node)
{
	struct bench_socket *socket = follower_socket(dev, node);
	const char *name;
	u32 uv = 0;

	if (!socket)
		return -EPROBE_DEFER;
	if (of_property_read_string(node, "label", &name))
		return dev_err_probe(dev, -EINVAL, "%pOFn needs a label\n", node);
	of_property_read_u32(node, "bench,level-microvolt", &uv);

	return rail_add_output(rail, socket, node, name, uv);
}

static int rail_hold(struct rail *rail)
{
	struct regulator *other = regulator_get_optional(NULL, rail->other_supply.supply);
	int ret = PTR_ERR_OR_ZERO(other) ?: regulator_enable(other);

	if (ret)
		regulator_put(other);
	else
		rail->other = other;

	return ret;
}

static void rail_let_go(void *data)
{
	struct rail *rail = data;

	if (rail->other) {
		WARN_ON(regulator_disable(rail->other));
		regulator_put(rail->other);
	}
	rail->other = NULL;
}

static int held_set(void *data, u64 held)
{
	struct rail *rail = data;

	if (!held)
		rail_let_go(rail);

	return held && !rail->other ? rail_hold(rail) : 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(held_fops, NULL, held_set, "%llu\n");

static int rail_add_other_consumer(struct device *dev, struct rail *rail)
{
	int ret = devm_add_action_or_reset(dev, rail_let_go, rail);
	struct dentry *dir = ret ? NULL : devm_bench_debugfs_dir(dev, rail->desc.name);

	if (!dir)
		return -ENOMEM;
	debugfs_create_file_unsafe("held", 0200, dir, rail, &held_fops);

	return 0;
}

static void rail_settle(void *data)
{
	struct rail *rail = data;

	flush_work(&rail->work);
}

static int rail_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct regulator_config config = { .dev = dev, .of_node = dev->of_node };
	const struct regulation_constraints *limits;
	struct regulator_init_data *init_data;
	struct device_node *node;
	struct rail *rail;
	int ret;

	rail = devm_kzalloc(dev, sizeof(*rail), GFP_KERNEL);
	if (!rail)
		return -ENOMEM;

	init_data = of_get_regulator_init_data(dev, dev->of_node, &rail->desc);
	if (!init_data)
		return -EINVAL;

	rail->other_supply.supply = dev_name(dev);
	init_data->consumer_supplies = &rail->other_supply;
	init_data->num_consumer_supplies = 1;
	config.init_data = init_data;
	config.driver_data = rail;

	limits = &init_data->constraints;
	if (!limits->name || !limits->min_uV || limits->min_uV != limits->max_uV)
		return dev_err_probe(dev, -EINVAL, "needs a regulator-name and one voltage\n");

	rail->desc.name = limits->name;
	rail->desc.ops = &rail_ops;
	rail->desc.type = REGULATOR_VOLTAGE;
	rail->desc.owner = THIS_MODULE;
	rail->desc.n_voltages = 1;
	rail->desc.fixed_uV = limits->min_uV;
	if (of_property_present(dev->of_node, "vin-supply"))
		rail->desc.supply_name = "vin";

	rail->socket = bench_socket_of(dev);
	INIT_WORK(&rail->work, rail_work);
	platform_set_drvdata(pdev, rail);

	ret = rail_add_output(rail, rail->socket, dev->of_node, limits->name, limits->min_uV);
	for_each_available_child_of_node(dev->of_node, node)
		ret = ret ?: rail_add_follower(dev, rail, node);

	return ret ?: devm_add_action_or_reset(dev, rail_settle, rail) ?:
	       PTR_ERR_OR_ZERO(devm_regulator_register(dev, &rail->desc, &config)) ?:
	       rail_add_other_consumer(dev, rail);
}

static void rail_shutdown(struct platform_device *pdev)
{
	rail_settle(platform_get_drvdata(pdev));
}

static const struct of_device_id rail_of_match[] = {
	{ .compatible = "bench,rail" },
	{ }
};

struct platform_driver bench_rail_driver = {
	.probe = rail_probe,
	.shutdown = rail_shutdown,
	.driver = {
		.name = "bench-rail",
		.of_match_table = rail_of_match,
	},
};
