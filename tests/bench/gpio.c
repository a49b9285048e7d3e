// SPDX-License-Identifier: GPL-2.0-only
/*
 * One line for each of gpio-line-names, which are the module's pin names. A line
 * is pulled low until it is driven, and sleeps as on an I2C expander.
 */

#include <linux/gpio/driver.h>
#include <linux/of.h>

#include "bench.h"

struct pins {
	struct gpio_chip chip;
	struct bench_socket *socket;
	u32 delay_us;
	u64 inverted;
	struct bench_signal *signals[BENCH_MAX_SIGNALS];
};

static int pins_get(struct gpio_chip *chip, unsigned int offset)
{
	struct pins *pins = gpiochip_get_data(chip);

	return pins->signals[offset]->level ^ (pins->inverted >> offset & 1);
}

static int pins_drive(struct gpio_chip *chip, unsigned int offset, int value, bool can_fail)
{
	struct pins *pins = gpiochip_get_data(chip);
	struct bench_signal *signal = pins->signals[offset];

	if (pins->delay_us)
		bench_wait_until(ktime_add_us(ktime_get(), pins->delay_us));
	if (can_fail && bench_fault_of(pins->socket, signal->name))
		return -EIO;

	if (!bench_frozen(pins->socket))
		bench_signal_set(pins->socket, signal, !!value ^ (pins->inverted >> offset & 1));

	return 0;
}

static int pins_output(struct gpio_chip *chip, unsigned int offset, int value)
{
	return pins_drive(chip, offset, value, true);
}

static int pins_input(struct gpio_chip *chip, unsigned int offset)
{
	return pins_output(chip, offset, 0);
}

static compat_gpio_set_t pins_set(struct gpio_chip *chip, unsigned int offset, int value)
{
	/* A kernel that cannot report a failure is not given one. */
	return (compat_gpio_set_t)pins_drive(chip, offset, value,
					     __same_type(compat_gpio_set_t, int));
}

static int pins_probe(struct platform_device *pdev)
{
	const char *names[BENCH_MAX_SIGNALS];
	struct device *dev = &pdev->dev;
	struct pins *pins;
	int i, count;

	count = of_property_read_string_array(dev->of_node, "gpio-line-names", names,
					      ARRAY_SIZE(names));
	if (count < 0)
		return dev_err_probe(dev, count, "needs gpio-line-names\n");

	pins = devm_kzalloc(dev, sizeof(*pins), GFP_KERNEL);
	if (!pins)
		return -ENOMEM;

	pins->socket = bench_socket_of(dev);
	of_property_read_u32(dev->of_node, "bench,delay-us", &pins->delay_us);
	for (i = 0; i < count; i++) {
		pins->signals[i] = bench_signal_add(pins->socket, "pin", names[i]);
		if (!pins->signals[i])
			return -ENOSPC;
		if (of_property_match_string(dev->of_node, "bench,inverted-lines", names[i]) >= 0)
			pins->inverted |= BIT_ULL(i);
	}

	pins->chip = (struct gpio_chip){
		.label = dev_name(dev),
		.parent = dev,
		.base = -1,
		.ngpio = count,
		.can_sleep = true,
		.get = pins_get,
		.set = pins_set,
		.direction_input = pins_input,
		.direction_output = pins_output,
	};

	return devm_gpiochip_add_data(dev, &pins->chip, pins);
}

static const struct of_device_id pins_of_match[] = {
	{ .compatible = "bench,gpio" },
	{ }
};

struct platform_driver bench_gpio_driver = {
	.probe = pins_probe,
	.driver = {
		.name = "bench-gpio",
		.of_match_table = pins_of_match,
	},
};
