// SPDX-License-Identifier: GPL-2.0-only
/* A switched supply. Its regulator-name is the module's name for the rail. */

#include <linux/mod_devicetable.h>
#include <linux/regulator/driver.h>
#include <linux/regulator/machine.h>
#include <linux/regulator/of_regulator.h>

#include "bench.h"

struct rail {
	struct regulator_desc desc;
	struct bench_socket *socket;
	struct bench_signal *signal;
};

static int rail_switch(struct regulator_dev *rdev, bool on)
{
	struct rail *rail = rdev_get_drvdata(rdev);

	if (bench_fault(rail->socket))
		return -EIO;

	bench_signal_set(rail->socket, rail->signal, on ? rail->desc.fixed_uV : 0);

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

	return !!rail->signal->level;
}

static const struct regulator_ops rail_ops = {
	.enable = rail_enable,
	.disable = rail_disable,
	.is_enabled = rail_is_enabled,
};

static int rail_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct regulator_config config = { .dev = dev, .of_node = dev->of_node };
	const struct regulation_constraints *limits;
	struct rail *rail;

	rail = devm_kzalloc(dev, sizeof(*rail), GFP_KERNEL);
	if (!rail)
		return -ENOMEM;

	config.driver_data = rail;
	config.init_data = of_get_regulator_init_data(dev, dev->of_node, &rail->desc);
	if (!config.init_data)
		return -EINVAL;

	limits = &config.init_data->constraints;
	if (!limits->name || !limits->min_uV || limits->min_uV != limits->max_uV)
		return dev_err_probe(dev, -EINVAL, "needs a regulator-name and one voltage\n");

	rail->desc.name = limits->name;
	rail->desc.ops = &rail_ops;
	rail->desc.type = REGULATOR_VOLTAGE;
	rail->desc.owner = THIS_MODULE;
	rail->desc.n_voltages = 1;
	rail->desc.fixed_uV = limits->min_uV;

	rail->socket = bench_socket_of(dev);
	rail->signal = bench_signal_add(rail->socket, "rail", limits->name);
	if (!rail->signal)
		return -ENOSPC;

	return PTR_ERR_OR_ZERO(devm_regulator_register(dev, &rail->desc, &config));
}

static const struct of_device_id rail_of_match[] = {
	{ .compatible = "bench,rail" },
	{ }
};

struct platform_driver bench_rail_driver = {
	.probe = rail_probe,
	.driver = {
		.name = "bench-rail",
		.of_match_table = rail_of_match,
	},
};
