// SPDX-License-Identifier: GPL-2.0-only
/* An LED driver. Like pwm-backlight's, it starts off and waits for its panel. */

#include <linux/backlight.h>
#include <linux/mod_devicetable.h>

#include "bench.h"

#define FULL_LIGHT	255

static int light_update(struct backlight_device *light)
{
	struct bench_socket *socket = bench_socket_of(light->dev.parent);

	if (!bench_frozen(socket))
		bench_signal_set(socket, bl_get_data(light), backlight_get_brightness(light));

	return 0;
}

static const struct backlight_ops light_ops = {
	.update_status = light_update,
};

static int light_probe(struct platform_device *pdev)
{
	static const struct backlight_properties props = {
		.type = BACKLIGHT_RAW,
		.brightness = FULL_LIGHT,
		.max_brightness = FULL_LIGHT,
		.power = BACKLIGHT_POWER_OFF,
	};
	struct device *dev = &pdev->dev;
	struct bench_signal *signal = bench_signal_add(bench_socket_of(dev), "backlight", "LED");

	if (!signal)
		return -ENOSPC;

	return PTR_ERR_OR_ZERO(devm_backlight_device_register(dev, dev_name(dev), dev, signal,
							      &light_ops, &props));
}

static const struct of_device_id light_of_match[] = {
	{ .compatible = "bench,backlight" },
	{ }
};

struct platform_driver bench_backlight_driver = {
	.probe = light_probe,
	.driver = {
		.name = "bench-backlight",
		.of_match_table = light_of_match,
	},
};
