// SPDX-License-Identifier: GPL-2.0-only
/* A module's tearing signal, on a GPIO input with an interrupt at its rising edge. */

#include <linux/debugfs.h>
#include <linux/gpio/driver.h>
#include <linux/hrtimer.h>
#include <linux/irqdesc.h>
#include <linux/kthread.h>
#include <linux/mod_devicetable.h>
#include <linux/property.h>

#include "bench.h"
#include "irq.h"

#define DEFAULT_HZ	60
#define PULSE_NS	NSEC_PER_MSEC

struct te {
	struct gpio_chip chip;
	struct bench_socket *socket;
	struct bench_signal *signal, *gate;
	int irq;
	u32 hz;
};

static int te_pulse(void *data)
{
	struct te *te = data;
	ktime_t next = ktime_get();

	while (!kthread_should_stop()) {
		u32 hz = min(READ_ONCE(te->hz), 500U);

		next += NSEC_PER_SEC / (hz ?: DEFAULT_HZ);
		set_current_state(TASK_IDLE);
		if (schedule_hrtimeout(&next, HRTIMER_MODE_ABS) || !hz ||
		    !READ_ONCE(te->gate->level))
			continue;

		bench_signal_set(te->socket, te->signal, 1);
		generic_handle_irq_safe(te->irq);
		bench_wait_until(next + PULSE_NS);
		bench_signal_set(te->socket, te->signal, 0);
	}

	return 0;
}

static int te_get(struct gpio_chip *chip, unsigned int offset)
{
	return READ_ONCE(container_of(chip, struct te, chip)->signal->level);
}

static int te_get_direction(struct gpio_chip *chip, unsigned int offset)
{
	return GPIO_LINE_DIRECTION_IN;
}

static int te_to_irq(struct gpio_chip *chip, unsigned int offset)
{
	return container_of(chip, struct te, chip)->irq;
}

static void te_stop(void *thread)
{
	kthread_stop(thread);
}

static int te_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct task_struct *thread;
	struct dentry *debugfs;
	const char *gate;
	struct te *te;

	if (device_property_read_string(dev, "bench,while-high", &gate))
		return dev_err_probe(dev, -EINVAL, "bench,while-high must name a pin\n");

	te = devm_kzalloc(dev, sizeof(*te), GFP_KERNEL);
	if (!te)
		return -ENOMEM;

	te->socket = bench_socket_of(dev);
	te->signal = bench_signal_add(te->socket, "pin", "TE");
	te->gate = bench_signal_add(te->socket, "pin", gate);
	if (!te->signal || !te->gate)
		return -ENOSPC;

	te->irq = devm_bench_irq_create(dev);
	if (te->irq < 0)
		return te->irq;

	te->hz = DEFAULT_HZ;
	debugfs = devm_bench_debugfs_dir(dev, "te");
	if (!debugfs)
		return -ENOMEM;
	debugfs_create_u32("hz", 0600, debugfs, &te->hz);

	thread = kthread_run(te_pulse, te, "bench-te");
	if (IS_ERR(thread))
		return PTR_ERR(thread);
	sched_set_fifo(thread);

	te->chip = (struct gpio_chip){
		.label = dev_name(dev),
		.parent = dev,
		.base = -1,
		.ngpio = 1,
		.get = te_get,
		.get_direction = te_get_direction,
		.to_irq = te_to_irq,
	};

	return devm_add_action_or_reset(dev, te_stop, thread) ?:
	       devm_gpiochip_add_data(dev, &te->chip, te);
}

static const struct of_device_id te_of_match[] = {
	{ .compatible = "bench,te" },
	{ }
};

struct platform_driver bench_te_driver = {
	.probe = te_probe,
	.driver = {
		.name = "bench-te",
		.of_match_table = te_of_match,
	},
};
