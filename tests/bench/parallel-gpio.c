// SPDX-License-Identifier: GPL-2.0-only
/* An 8080 bus on GPIOs that do not sleep. Each change is a record of all the levels. */

#include <linux/cleanup.h>
#include <linux/gpio/driver.h>
#include <linux/of.h>
#include <linux/spinlock.h>

#include "parallel.h"

/* A line's number is its bit in a record. */
#define LINE_NWR	BIT(19)
#define LINE_NRD	BIT(20)
#define LINE_NCS	BIT(21)
#define NUM_LINES	22
#define RECORD_DRIVING	BIT(22)
#define RECORD_SAMPLE	BIT(23)

#define RECORD_SIZE	5

struct lines {
	struct bench_port port;
	struct gpio_chip chip;
	u32 delay_ns;
	bool nrd_tied;
	u32 levels, outputs;
};

static struct lines *to_lines(struct bench_port *port)
{
	return container_of(port, struct lines, port);
}

static void lines_record(struct lines *lines, u32 flags)
{
	struct bench_port *port = &lines->port;
	u32 bits = lines->levels | flags;
	ktime_t now = ktime_get();
	u16 step;
	u8 *out;

	if (lines->outputs & BENCH_PORT_DATA_MASK)
		bits |= RECORD_DRIVING;

	if (now - port->end > U16_MAX || port->size + RECORD_SIZE > sizeof(port->buffer))
		bench_port_write_event(port);
	if (!port->size) {
		port->start = now;
		port->end = now;
	}
	step = now - port->end;
	port->end = now;

	out = port->buffer + port->size;
	out[0] = step >> 8;
	out[1] = step;
	out[2] = bits >> 16;
	out[3] = bits >> 8;
	out[4] = bits;
	port->size += RECORD_SIZE;
}

static int lines_begin(struct lines *lines, bool can_fail)
{
	if (lines->delay_ns)
		bench_stall_until(ktime_add_ns(ktime_get(), lines->delay_ns));

	return can_fail && bench_fault(lines->port.socket) ? -EIO : 0;
}

enum change { SET_LEVEL, MAKE_OUTPUT, MAKE_INPUT };

static int lines_change(struct gpio_chip *chip, enum change change, u32 mask, u32 bits)
{
	struct lines *lines = container_of(chip, struct lines, chip);
	struct bench_socket *socket = lines->port.socket;
	u32 levels, outputs;
	int ret;

	if (bench_frozen(socket))
		return 0;

	/* A kernel that cannot report a failure is not given one. */
	ret = lines_begin(lines, change != SET_LEVEL || __same_type(compat_gpio_set_t, int));
	if (ret)
		return ret;

	spin_lock(&socket->wire_lock);
	outputs = lines->outputs;
	if (change == MAKE_OUTPUT)
		outputs |= mask;
	else if (change == MAKE_INPUT)
		outputs &= ~mask;
	levels = ((lines->levels & ~mask) | (bits & mask)) & outputs;

	if (levels & ~lines->levels & (LINE_NWR | LINE_NRD) && !(levels & LINE_NCS))
		socket->strobes++;
	if (levels != lines->levels || outputs != lines->outputs) {
		lines->levels = levels;
		lines->outputs = outputs;
		lines_record(lines, 0);
	}
	spin_unlock(&socket->wire_lock);

	return 0;
}

static compat_gpio_set_t lines_set_multiple(struct gpio_chip *chip, unsigned long *mask,
					    unsigned long *bits)
{
	return (compat_gpio_set_t)lines_change(chip, SET_LEVEL, *mask, *bits);
}

static compat_gpio_set_t lines_set(struct gpio_chip *chip, unsigned int offset, int value)
{
	return (compat_gpio_set_t)lines_change(chip, SET_LEVEL, BIT(offset), value ? ~0 : 0);
}

static int lines_output(struct gpio_chip *chip, unsigned int offset, int value)
{
	return lines_change(chip, MAKE_OUTPUT, BIT(offset), value ? ~0 : 0);
}

static int lines_input(struct gpio_chip *chip, unsigned int offset)
{
	return lines_change(chip, MAKE_INPUT, BIT(offset), 0);
}

static int lines_direction(struct gpio_chip *chip, unsigned int offset)
{
	struct lines *lines = container_of(chip, struct lines, chip);

	return lines->outputs & BIT(offset) ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

static int lines_get_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	struct lines *lines = container_of(chip, struct lines, chip);
	u32 levels;
	int ret;

	ret = lines_begin(lines, true);
	if (ret)
		return ret;

	spin_lock(&lines->port.socket->wire_lock);
	levels = lines->levels;
	if (*mask & BENCH_PORT_DATA_MASK & ~lines->outputs && !lines->nrd_tied) {
		if (!(levels & (LINE_NRD | LINE_NCS)))
			levels |= bench_port_answer(&lines->port) & BENCH_PORT_DATA_MASK &
				  ~lines->outputs;
		lines_record(lines, RECORD_SAMPLE);
	}
	spin_unlock(&lines->port.socket->wire_lock);
	*bits = (*bits & ~*mask) | (levels & *mask);

	return 0;
}

static int lines_get(struct gpio_chip *chip, unsigned int offset)
{
	unsigned long mask = BIT(offset), bits = 0;

	return lines_get_multiple(chip, &mask, &bits) ?: !!bits;
}

static int lines_describe(struct bench_port *port, char *words, size_t size)
{
	return scnprintf(words, size, "8080-edges nrd-tied=%d", to_lines(port)->nrd_tied);
}

static void lines_restate(struct bench_port *port)
{
	lines_record(to_lines(port), 0);
}

static const struct bench_port_ops lines_ops = {
	.unit = RECORD_SIZE,
	.describe = lines_describe,
	.restate = lines_restate,
};

static int lines_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct lines *lines;
	int ret;

	lines = devm_kzalloc(dev, sizeof(*lines), GFP_KERNEL);
	if (!lines)
		return -ENOMEM;

	of_property_read_u32(dev->of_node, "bench,delay-ns", &lines->delay_ns);
	lines->nrd_tied = of_property_read_bool(dev->of_node, "bench,nrd-tied");
	if (lines->delay_ns > NSEC_PER_MSEC)
		return dev_err_probe(dev, -EINVAL, "bench,delay-ns is more than 1 ms\n");

	ret = devm_bench_port_add(dev, &lines->port, &lines_ops);
	if (ret)
		return ret;

	lines->chip = (struct gpio_chip){
		.label = dev_name(dev),
		.parent = dev,
		.base = -1,
		.ngpio = NUM_LINES,
		.get = lines_get,
		.get_multiple = lines_get_multiple,
		.set = lines_set,
		.set_multiple = lines_set_multiple,
		.get_direction = lines_direction,
		.direction_input = lines_input,
		.direction_output = lines_output,
	};

	return devm_gpiochip_add_data(dev, &lines->chip, NULL);
}

static const struct of_device_id lines_of_match[] = {
	{ .compatible = "bench,8080-gpio" },
	{ }
};

struct platform_driver bench_8080_gpio_driver = {
	.probe = lines_probe,
	.driver = {
		.name = "bench-8080-gpio",
		.of_match_table = lines_of_match,
	},
};
