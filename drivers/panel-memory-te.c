// SPDX-License-Identifier: GPL-2.0-only
/* Follows the refresh of the glass by its tearing effect line */

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/interrupt.h>
#include <linux/jiffies.h>

#include "panel-memory-internal.h"
#include "panel-power.h"

#define TE_TIMEOUT_FRAMES	3

static irqreturn_t panel_memory_te_irq(int irq, void *data)
{
	struct panel_memory_te *te = data;

	atomic64_set(&te->time, ktime_get());
	wake_up(&te->wait);

	return IRQ_HANDLED;
}

int devm_panel_memory_te_init(struct device *dev, struct panel_memory_te *te,
			      struct gpio_desc *gpio)
{
	unsigned long edge;
	int irq, ret;

	if (!gpio)
		return 0;

	irq = gpiod_to_irq(gpio);
	if (irq < 0)
		return dev_err_probe(dev, irq, "te-gpios has no interrupt\n");

	te->dev = dev;
	init_waitqueue_head(&te->wait);

	edge = gpiod_is_active_low(gpio) ? IRQF_TRIGGER_FALLING : IRQF_TRIGGER_RISING;
	ret = devm_request_any_context_irq(dev, irq, panel_memory_te_irq, edge | IRQF_NO_AUTOEN,
					   dev_name(dev), te);
	if (ret < 0)
		return dev_err_probe(dev, ret, "failed to get the interrupt of te-gpios\n");

	te->irq = irq;

	return 0;
}

/* The line may float while the panel is off. */
void panel_memory_te_start(struct panel_memory_te *te)
{
	if (!te->irq)
		return;

	te->dead = false;
	enable_irq(te->irq);
	/* An edge from the time in between may just have been replayed. */
	synchronize_irq(te->irq);
	atomic64_set(&te->time, 0);
}

void panel_memory_te_stop(struct panel_memory_te *te)
{
	if (te->irq)
		disable_irq(te->irq);
}

/* The refresh that is under way may end at either rate. */
void panel_memory_te_rate_changes(struct panel_memory_te *te, unsigned int longest_us)
{
	atomic64_set(&te->steady_time, ktime_add_us(ktime_get(), TE_TIMEOUT_FRAMES * longest_us));
}

static bool panel_memory_te_next_pulse(struct panel_memory_te *te, ktime_t last,
				       unsigned int frame_ns)
{
	unsigned long timeout = nsecs_to_jiffies((u64)TE_TIMEOUT_FRAMES * frame_ns) + 1;

	if (wait_event_timeout(te->wait, atomic64_read(&te->time) != last, timeout))
		return true;

	if (ktime_before(ktime_get(), atomic64_read(&te->steady_time)))
		return false;

	if (!te->reported)
		dev_warn(te->dev, "no pulse on te-gpios; updates may tear\n");
	te->reported = true;
	te->dead = true;

	return false;
}

/* Sleeps until the slot begins. Returns false if the refresh is not known. */
bool panel_memory_te_wait(struct panel_memory_te *te, const struct panel_plan_slot *slot,
			  unsigned int frame_ns)
{
	ktime_t pulse = atomic64_read(&te->time);
	s64 age = ktime_to_ns(ktime_sub(ktime_get(), pulse));

	/* A dead line delays no more updates, until it pulses again. */
	if (te->dead && age > frame_ns)
		return false;
	te->dead = false;

	if (age > max(slot->earliest_ns, slot->latest_ns)) {
		if (!panel_memory_te_next_pulse(te, pulse, frame_ns))
			return false;
		pulse = atomic64_read(&te->time);
	}

	panel_sleep_until(ktime_add_ns(pulse, slot->earliest_ns));

	return true;
}
