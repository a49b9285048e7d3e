/* SPDX-License-Identifier: GPL-2.0-only */
/* The steps of a panel's power sequence: supplies, pins and waits */

#ifndef __PANEL_POWER_H__
#define __PANEL_POWER_H__

#include <linux/gpio/consumer.h>
#include <linux/ktime.h>
#include <linux/types.h>

struct device;
struct regulator;

/**
 * struct panel_supply - a regulator, and whether the panel holds it on
 * @dev: the panel's device
 * @name: the property's name, without "-supply"
 * @regulator: NULL if an optional supply is not described
 * @on: stays set if the regulator would not turn off
 *
 * The caller serialises all use of one supply.
 */
struct panel_supply {
	struct device *dev;
	const char *name;
	struct regulator *regulator;
	bool on;
};

/**
 * struct panel_pin - a control pin
 * @dev: the panel's device
 * @name: the property's name, without "-gpios"
 * @gpio: NULL if an optional pin is not described
 */
struct panel_pin {
	struct device *dev;
	const char *name;
	struct gpio_desc *gpio;
};

int devm_panel_supply_get(struct device *dev, struct panel_supply *supply, const char *name);
int devm_panel_supply_get_optional(struct device *dev, struct panel_supply *supply,
				   const char *name);
int panel_supply_enable(struct panel_supply *supply);
void panel_supply_disable(struct panel_supply *supply);
bool panel_supply_adopt(struct panel_supply *supply);

int devm_panel_pin_get(struct device *dev, struct panel_pin *pin, const char *name,
		       enum gpiod_flags flags);
int devm_panel_pin_get_optional(struct device *dev, struct panel_pin *pin, const char *name,
				enum gpiod_flags flags);
int panel_pin_set(const struct panel_pin *pin, bool asserted);

void panel_sleep_until(ktime_t time);

static inline void panel_sleep_us(u64 us)
{
	panel_sleep_until(ktime_add_us(ktime_get(), us));
}

static inline void panel_sleep_ms(unsigned int ms)
{
	panel_sleep_until(ktime_add_ms(ktime_get(), ms));
}

#endif
