// SPDX-License-Identifier: GPL-2.0-only
/* An interrupt line from the module to the host. */

#include <linux/device.h>
#include <linux/irq.h>
#include <linux/irqdomain.h>
#include <linux/property.h>

#include "irq.h"

static void release_domain(void *domain)
{
	irq_dispose_mapping(irq_find_mapping(domain, 0));
	irq_domain_remove(domain);
}

static int map_irq(struct irq_domain *domain, unsigned int irq, irq_hw_number_t hwirq)
{
	irq_set_chip_and_handler(irq, &dummy_irq_chip, handle_simple_irq);

	return 0;
}

static const struct irq_domain_ops domain_ops = {
	.map = map_irq,
	.xlate = irq_domain_xlate_twocell,
};

int devm_bench_irq_create(struct device *dev)
{
	struct irq_domain *domain = irq_domain_create_linear(dev_fwnode(dev), 1, &domain_ops, NULL);

	if (!domain || devm_add_action_or_reset(dev, release_domain, domain))
		return -ENOMEM;

	return irq_create_mapping(domain, 0) ?: -ENOMEM;
}
