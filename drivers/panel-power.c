// SPDX-License-Identifier: GPL-2.0-only
/*
 * The steps of a panel's power sequence: supplies, pins and waits
 *
 * Every step logs its own failure, so callers need not. A supply may be
 * disabled whether it is on or not, so one off sequence also unwinds a failed
 * power-on.
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/export.h>
#include <linux/module.h>
#include <linux/regulator/consumer.h>

#include "panel-power.h"

#define PANEL_SLEEP_SLACK_US	200

static void panel_supply_release(void *supply)
{
	panel_supply_disable(supply);
}

static int panel_supply_init(struct device *dev, struct panel_supply *supply, const char *name,
			     struct regulator *regulator)
{
	if (IS_ERR(regulator))
		return dev_err_probe(dev, PTR_ERR(regulator), "failed to get %s-supply\n", name);

	*supply = (struct panel_supply){ .dev = dev, .name = name, .regulator = regulator };

	return devm_add_action_or_reset(dev, panel_supply_release, supply);
}

/**
 * devm_panel_supply_get - get a supply that the panel cannot do without
 * @dev: the panel's device
 * @supply: filled in; it must last as long as the driver is bound
 * @name: the property's name, without "-supply"
 *
 * If the supply is still on when the driver is unbound, it is disabled.
 *
 * Return: 0, or a negative error code.
 */
int devm_panel_supply_get(struct device *dev, struct panel_supply *supply, const char *name)
{
	return panel_supply_init(dev, supply, name, devm_regulator_get(dev, name));
}
EXPORT_SYMBOL_GPL(devm_panel_supply_get);

/**
 * devm_panel_supply_get_optional - get a supply that a board need not describe
 * @dev: the panel's device
 * @supply: filled in; it must last as long as the driver is bound
 * @name: the property's name, without "-supply"
 *
 * Return: 0, or a negative error code.
 */
int devm_panel_supply_get_optional(struct device *dev, struct panel_supply *supply,
				   const char *name)
{
	struct regulator *regulator = devm_regulator_get_optional(dev, name);

	return panel_supply_init(dev, supply, name,
				 regulator == ERR_PTR(-ENODEV) ? NULL : regulator);
}
EXPORT_SYMBOL_GPL(devm_panel_supply_get_optional);

/**
 * panel_supply_enable - enable a supply, unless it is on already
 * @supply: the supply
 *
 * Return: 0, or a negative error code.
 */
int panel_supply_enable(struct panel_supply *supply)
{
	int ret;

	if (!supply->regulator || supply->on)
		return 0;

	ret = regulator_enable(supply->regulator);
	if (ret)
		dev_err(supply->dev, "failed to enable %s: %pe\n", supply->name, ERR_PTR(ret));
	supply->on = !ret;

	return ret;
}
EXPORT_SYMBOL_GPL(panel_supply_enable);

/**
 * panel_supply_disable - disable a supply, if it is on
 * @supply: the supply
 *
 * After a failure the supply counts as on, and the next call tries again.
 */
void panel_supply_disable(struct panel_supply *supply)
{
	int ret;

	if (!supply->on)
		return;

	ret = regulator_disable(supply->regulator);
	if (ret)
		dev_err(supply->dev, "failed to disable %s: %pe\n", supply->name, ERR_PTR(ret));
	supply->on = ret;
}
EXPORT_SYMBOL_GPL(panel_supply_disable);

/**
 * panel_supply_adopt - hold a supply that a boot loader may have left on
 * @supply: the supply
 *
 * Nobody else would turn it off in its place in the sequence. A supply that is
 * on for another reason is adopted too, and stays on when the panel lets go.
 *
 * Return: whether it is on.
 */
bool panel_supply_adopt(struct panel_supply *supply)
{
	return supply->regulator && regulator_is_enabled(supply->regulator) > 0 &&
	       !panel_supply_enable(supply);
}
EXPORT_SYMBOL_GPL(panel_supply_adopt);

static int panel_pin_init(struct device *dev, struct panel_pin *pin, const char *name,
			  struct gpio_desc *gpio)
{
	if (IS_ERR(gpio))
		return dev_err_probe(dev, PTR_ERR(gpio), "failed to get %s-gpios\n", name);

	*pin = (struct panel_pin){ .dev = dev, .name = name, .gpio = gpio };

	return 0;
}

/**
 * devm_panel_pin_get - get a pin that the panel cannot do without
 * @dev: the panel's device
 * @pin: filled in
 * @name: the property's name, without "-gpios"
 * @flags: its first state
 *
 * Return: 0, or a negative error code.
 */
int devm_panel_pin_get(struct device *dev, struct panel_pin *pin, const char *name,
		       enum gpiod_flags flags)
{
	return panel_pin_init(dev, pin, name, devm_gpiod_get(dev, name, flags));
}
EXPORT_SYMBOL_GPL(devm_panel_pin_get);

/**
 * devm_panel_pin_get_optional - get a pin that a board may strap instead
 * @dev: the panel's device
 * @pin: filled in
 * @name: the property's name, without "-gpios"
 * @flags: its first state
 *
 * Return: 0, or a negative error code.
 */
int devm_panel_pin_get_optional(struct device *dev, struct panel_pin *pin, const char *name,
				enum gpiod_flags flags)
{
	return panel_pin_init(dev, pin, name, devm_gpiod_get_optional(dev, name, flags));
}
EXPORT_SYMBOL_GPL(devm_panel_pin_get_optional);

/**
 * panel_pin_set - drive a pin, if the board has it on a GPIO
 * @pin: the pin
 * @asserted: its logical value
 *
 * Return: 0, or a negative error code.
 */
int panel_pin_set(const struct panel_pin *pin, bool asserted)
{
	int ret = gpiod_set_value_cansleep(pin->gpio, asserted);

	if (ret)
		dev_err(pin->dev, "failed to set %s: %pe\n", pin->name, ERR_PTR(ret));

	return ret;
}
EXPORT_SYMBOL_GPL(panel_pin_set);

/**
 * panel_sleep_until - sleep until just after a time
 * @time: on the monotonic clock
 *
 * Over the steps of a sequence, the slack of msleep() and fsleep() adds up to
 * as much as a fifth of the power-on time.
 */
void panel_sleep_until(ktime_t time)
{
	s64 us = ktime_us_delta(time, ktime_get());

	if (us >= 0)
		usleep_range(us + 1, us + PANEL_SLEEP_SLACK_US);
}
EXPORT_SYMBOL_GPL(panel_sleep_until);

MODULE_DESCRIPTION("Supplies, pins and waits for panel power sequences");
MODULE_LICENSE("GPL");
