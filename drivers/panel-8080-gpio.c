// SPDX-License-Identifier: GPL-2.0-only
/*
 * An 8080 bus on GPIOs
 *
 * Values here are logical: the strobes and the chip select are active low, so
 * a 1 takes the controller's pin low, whatever lies between.
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/sched.h>

#include "panel-8080.h"

/*
 * ndelay() may count a timer. It then rounds down to whole ticks and starts in
 * the middle of one, so ndelay(35) need not wait at all. This is two ticks at
 * 19.2 MHz, the slowest of the usual rates.
 */
#define PANEL_8080_NDELAY_ERROR_NS	105

struct panel_8080_gpio {
	struct panel_8080 bus;
	struct gpio_descs *db;
	struct gpio_desc *dc;
	struct gpio_desc *wr;
	struct gpio_desc *rd;
	struct gpio_desc *cs;
};

static inline struct panel_8080_gpio *to_panel_8080_gpio(struct panel_8080 *bus)
{
	return container_of(bus, struct panel_8080_gpio, bus);
}

/* Sets a line, and keeps everything as it is for a while */
static int panel_8080_gpio_hold(struct gpio_desc *line, int value, unsigned int ns)
{
	int ret = gpiod_set_value_cansleep(line, value);

	ndelay(ns + PANEL_8080_NDELAY_ERROR_NS);

	return ret;
}

static unsigned int panel_8080_gpio_high_ns(const struct panel_8080_timing *timing)
{
	return max(timing->low_ns + timing->high_ns, timing->cycle_ns) - timing->low_ns;
}

static int panel_8080_gpio_put(struct panel_8080_gpio *gpio, unsigned long word)
{
	struct gpio_descs *db = gpio->db;

	return gpiod_set_array_value_cansleep(db->ndescs, db->desc, db->info, &word);
}

static int panel_8080_gpio_send(struct panel_8080_gpio *gpio, const u32 *words, size_t count)
{
	const struct panel_8080_timing *timing = &gpio->bus.config->write;
	unsigned int high_ns = panel_8080_gpio_high_ns(timing);
	size_t i;
	int ret;

	for (i = 0; i < count; i++) {
		/* Pictures have runs of one colour, and the array is the slow part */
		if (!i || words[i] != words[i - 1]) {
			ret = panel_8080_gpio_put(gpio, words[i]);
			if (ret)
				return ret;
		}

		ret = panel_8080_gpio_hold(gpio->wr, 1, timing->low_ns);
		if (ret)
			return ret;

		ret = panel_8080_gpio_hold(gpio->wr, 0, high_ns);
		if (ret)
			return ret;

		cond_resched();
	}

	return 0;
}

/* Selects the controller, sends a command, and gets ready for its data */
static int panel_8080_gpio_begin(struct panel_8080_gpio *gpio, u32 cmd)
{
	unsigned int setup_ns = gpio->bus.config->setup_ns;
	int ret;

	ret = gpiod_set_value_cansleep(gpio->cs, 1);
	if (ret)
		return ret;

	ret = panel_8080_gpio_hold(gpio->dc, 0, setup_ns);
	if (ret)
		return ret;

	ret = panel_8080_gpio_send(gpio, &cmd, 1);
	if (ret)
		return ret;

	return panel_8080_gpio_hold(gpio->dc, 1, setup_ns);
}

static int panel_8080_gpio_end(struct panel_8080_gpio *gpio, int err)
{
	const struct panel_8080_timing *timing = &gpio->bus.config->write;
	int ret;

	/* A strobe that stuck must end while the lines still hold its word */
	if (err)
		panel_8080_gpio_hold(gpio->wr, 0, panel_8080_gpio_high_ns(timing));

	ret = gpiod_set_value_cansleep(gpio->cs, 0);

	return err ?: ret;
}

static int panel_8080_gpio_write(struct panel_8080 *bus, u8 cmd, const u32 *words, size_t count)
{
	struct panel_8080_gpio *gpio = to_panel_8080_gpio(bus);
	int ret;

	ret = panel_8080_gpio_begin(gpio, cmd);
	if (!ret)
		ret = panel_8080_gpio_send(gpio, words, count);

	return panel_8080_gpio_end(gpio, ret);
}

/* Makes the data lines low outputs: as many of them as it can */
static int panel_8080_gpio_drive(struct panel_8080_gpio *gpio)
{
	unsigned int i;
	int ret = 0;

	for (i = 0; i < gpio->db->ndescs; i++)
		ret = gpiod_direction_output(gpio->db->desc[i], 0) ?: ret;

	return ret;
}

/* After a failure the controller may be driving the data lines, so they stay inputs */
static int panel_8080_gpio_receive(struct panel_8080_gpio *gpio, u32 *word)
{
	const struct panel_8080_timing *timing = &gpio->bus.config->read;
	struct gpio_descs *db = gpio->db;
	unsigned long bits = 0;
	unsigned int i;
	int ret;

	for (i = 0; i < db->ndescs; i++) {
		ret = gpiod_direction_input(db->desc[i]);
		if (ret)
			return ret;
	}

	ret = panel_8080_gpio_hold(gpio->rd, 1, timing->low_ns);
	if (ret)
		return ret;

	ret = gpiod_get_array_value_cansleep(db->ndescs, db->desc, db->info, &bits);
	ret = panel_8080_gpio_hold(gpio->rd, 0, panel_8080_gpio_high_ns(timing)) ?: ret;
	if (ret)
		return ret;

	*word = bits;

	return panel_8080_gpio_drive(gpio);
}

static int panel_8080_gpio_read(struct panel_8080 *bus, u8 cmd, u32 *word)
{
	struct panel_8080_gpio *gpio = to_panel_8080_gpio(bus);
	int ret;

	ret = panel_8080_gpio_begin(gpio, cmd);
	if (!ret)
		ret = panel_8080_gpio_receive(gpio, word);

	return panel_8080_gpio_end(gpio, ret);
}

/*
 * The chip select is the first line to rise and the last to fall, so that the
 * strobes change while the controller is deaf to them. A line that fails does
 * not keep the others from changing.
 */
static int panel_8080_gpio_set_active(struct panel_8080 *bus, bool active)
{
	struct panel_8080_gpio *gpio = to_panel_8080_gpio(bus);
	int ret = 0;

	if (active)
		ret = panel_8080_gpio_hold(gpio->cs, 0, bus->config->read.high_ns);
	ret = gpiod_set_value_cansleep(gpio->rd, !active) ?: ret;
	ret = gpiod_set_value_cansleep(gpio->wr, !active) ?: ret;
	ret = gpiod_set_value_cansleep(gpio->dc, 0) ?: ret;
	ret = panel_8080_gpio_drive(gpio) ?: ret;

	if (!active)
		ret = gpiod_set_value_cansleep(gpio->cs, 1) ?: ret;

	return ret;
}

static const struct panel_8080_ops panel_8080_gpio_ops = {
	.write = panel_8080_gpio_write,
	.read = panel_8080_gpio_read,
	.set_active = panel_8080_gpio_set_active,
};

static int panel_8080_gpio_get_lines(struct panel_8080_gpio *gpio, struct device *dev,
				     unsigned int width)
{
	int count = gpiod_count(dev, "db");

	if (count != width)
		return dev_err_probe(dev, -EINVAL, "db-gpios has %d lines, and needs %u\n",
				     max(count, 0), width);

	gpio->db = devm_gpiod_get_array(dev, "db", GPIOD_OUT_LOW);
	if (IS_ERR(gpio->db))
		return dev_err_probe(dev, PTR_ERR(gpio->db), "failed to get db-gpios\n");

	gpio->dc = devm_gpiod_get(dev, "dc", GPIOD_OUT_LOW);
	if (IS_ERR(gpio->dc))
		return dev_err_probe(dev, PTR_ERR(gpio->dc), "failed to get dc-gpios\n");

	gpio->wr = devm_gpiod_get(dev, "wr", GPIOD_OUT_HIGH);
	if (IS_ERR(gpio->wr))
		return dev_err_probe(dev, PTR_ERR(gpio->wr), "failed to get wr-gpios\n");

	gpio->rd = devm_gpiod_get_optional(dev, "rd", GPIOD_OUT_HIGH);
	if (IS_ERR(gpio->rd))
		return dev_err_probe(dev, PTR_ERR(gpio->rd), "failed to get rd-gpios\n");

	gpio->cs = devm_gpiod_get_optional(dev, "cs", GPIOD_OUT_HIGH);
	if (IS_ERR(gpio->cs))
		return dev_err_probe(dev, PTR_ERR(gpio->cs), "failed to get cs-gpios\n");

	return 0;
}

struct panel_8080 *panel_8080_gpio_create(struct device *dev,
					  const struct panel_8080_config *config)
{
	struct panel_8080_gpio *gpio;
	int ret;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return ERR_PTR(-ENOMEM);

	ret = panel_8080_gpio_get_lines(gpio, dev, config->width);
	if (ret)
		return ERR_PTR(ret);

	gpio->bus = (struct panel_8080){
		.dev = dev,
		.ops = &panel_8080_gpio_ops,
		.config = config,
		.readable = gpio->rd && !device_property_read_bool(dev, "write-only"),
	};

	return &gpio->bus;
}
