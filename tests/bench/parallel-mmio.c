// SPDX-License-Identifier: GPL-2.0-only
/*
 * An 8080 bus behind a memory controller. The controller posts one write: the
 * CPU runs on during that cycle, and its next access waits for the end of it.
 */

#include <linux/cleanup.h>
#include <linux/mm.h>
#include <linux/module.h>
#include <linux/of_address.h>
#include <linux/of_platform.h>
#include <linux/rculist.h>
#include <linux/spinlock.h>

#include "mmio-tap.h"
#include "parallel.h"

#define WORD_SIZE	3
/* A longer pause ends the event, so that it shows in the trace. */
#define MAX_PAUSE_NS	(2 * NSEC_PER_USEC)

struct bus {
	struct bench_port port;
	struct list_head node;
	phys_addr_t base, size;
	u32 rs_line, write_cycle, read_cycle;
	bool reading, rs;	/* what the buffer holds */
};

static LIST_HEAD(buses);
static DEFINE_MUTEX(buses_lock);	/* for changes; readers use RCU */

static struct bus *bus_find(const void __iomem *addr, bool *rs)
{
	const void *virt = (const void __force *)addr;
	phys_addr_t phys = PFN_PHYS(vmalloc_to_pfn(virt)) + offset_in_page(virt);
	struct bus *bus;

	list_for_each_entry_rcu(bus, &buses, node) {
		if (phys - bus->base < bus->size) {
			*rs = (phys - bus->base) & BIT(bus->rs_line);
			return bus;
		}
	}

	return NULL;
}

static u32 bus_cycle(const struct bus *bus)
{
	return bus->reading ? bus->read_cycle : bus->write_cycle;
}

/* Starts as many of the strobes as one event has room for, and returns their number. */
static size_t bus_strobe(struct bus *bus, bool reading, bool rs, const u32 *words, size_t count)
{
	struct bench_port *port = &bus->port;
	ktime_t now;
	size_t i;
	u8 *out;

	spin_lock(&port->socket->wire_lock);
	now = bench_stall_until(port->end);
	if (reading != bus->reading || rs != bus->rs || now - port->end > MAX_PAUSE_NS ||
	    port->size + WORD_SIZE > sizeof(port->buffer))
		bench_port_write_event(port);
	if (!port->size)
		port->start = now;
	bus->reading = reading;
	bus->rs = rs;

	count = min(count, (sizeof(port->buffer) - port->size) / WORD_SIZE);
	out = port->buffer + port->size;
	for (i = 0; i < count; i++) {
		u32 word = words[i] & BENCH_PORT_DATA_MASK;

		*out++ = word >> 16;
		*out++ = word >> 8;
		*out++ = word;
	}
	port->size += count * WORD_SIZE;
	port->end = now + count * bus_cycle(bus);
	port->socket->strobes += count;

	if (reading)
		bench_stall_until(port->end);
	else if (count > 1)
		bench_stall_until(port->end - bus->write_cycle);
	spin_unlock(&port->socket->wire_lock);

	return count;
}

bool bench_mmio_write(const void __iomem *addr, const u32 *words, size_t count)
{
	size_t done = 0;
	struct bus *bus;
	bool rs;

	guard(rcu)();

	bus = bus_find(addr, &rs);
	while (bus && done < count && !bench_frozen(bus->port.socket))
		done += bus_strobe(bus, false, rs, words + done, count - done);

	return bus;
}
EXPORT_SYMBOL_GPL(bench_mmio_write);

bool bench_mmio_read(const void __iomem *addr, u32 *word)
{
	struct bus *bus;
	bool rs;

	guard(rcu)();

	bus = bus_find(addr, &rs);
	if (!bus)
		return false;

	spin_lock(&bus->port.socket->wire_lock);
	*word = bench_port_answer(&bus->port);
	spin_unlock(&bus->port.socket->wire_lock);
	bus_strobe(bus, true, rs, word, 1);

	return true;
}
EXPORT_SYMBOL_GPL(bench_mmio_read);

static int bus_describe(struct bench_port *port, char *words, size_t size)
{
	struct bus *bus = container_of(port, struct bus, port);

	return scnprintf(words, size, "8080-%s %lld cycle=%u rs=%d",
			 bus->reading ? "read" : "write", port->end - port->start, bus_cycle(bus),
			 bus->rs);
}

static const struct bench_port_ops bus_ops = {
	.unit = WORD_SIZE,
	.describe = bus_describe,
};

static void bus_unlist(void *data)
{
	struct bus *bus = data;

	scoped_guard(mutex, &buses_lock)
		list_del_rcu(&bus->node);
	synchronize_rcu();
}

static int bus_read_properties(struct device *dev, struct bus *bus)
{
	struct device_node *node = dev->of_node;
	struct of_range_parser parser;
	struct of_range range;

	if (of_range_parser_init(&parser, node) || !of_pci_range_parser_one(&parser, &range) ||
	    range.cpu_addr == OF_BAD_ADDR)
		return dev_err_probe(dev, -EINVAL, "needs ranges, and so does the socket\n");
	bus->base = range.cpu_addr;
	bus->size = range.size;

	bus->rs_line = 2;
	bus->write_cycle = 100;
	bus->read_cycle = 450;
	of_property_read_u32(node, "bench,rs-address-line", &bus->rs_line);
	of_property_read_u32(node, "bench,write-cycle-ns", &bus->write_cycle);
	of_property_read_u32(node, "bench,read-cycle-ns", &bus->read_cycle);

	if (bus->rs_line >= 32 || BIT(bus->rs_line) >= bus->size)
		return dev_err_probe(dev, -EINVAL, "bench,rs-address-line is outside the range\n");
	if (max(bus->write_cycle, bus->read_cycle) > NSEC_PER_MSEC)
		return dev_err_probe(dev, -EINVAL, "a bench,*-cycle-ns is more than 1 ms\n");

	return 0;
}

static int bus_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct bus *bus;
	int ret;

	bus = devm_kzalloc(dev, sizeof(*bus), GFP_KERNEL);
	if (!bus)
		return -ENOMEM;

	ret = bus_read_properties(dev, bus);
	if (ret)
		return ret;

	ret = devm_bench_port_add(dev, &bus->port, &bus_ops);
	if (ret)
		return ret;

	scoped_guard(mutex, &buses_lock)
		list_add_rcu(&bus->node, &buses);
	ret = devm_add_action_or_reset(dev, bus_unlist, bus);
	if (ret)
		return ret;

	return devm_of_platform_populate(dev);
}

static const struct of_device_id bus_of_match[] = {
	{ .compatible = "bench,8080-mmio" },
	{ }
};

struct platform_driver bench_8080_mmio_driver = {
	.probe = bus_probe,
	.driver = {
		.name = "bench-8080-mmio",
		.of_match_table = bus_of_match,
	},
};
