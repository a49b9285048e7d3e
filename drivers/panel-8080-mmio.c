// SPDX-License-Identifier: GPL-2.0-only
/*
 * An 8080 bus on a memory controller, which makes a strobe of each 32-bit
 * access. An address line tells commands from data.
 */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/io.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "panel-8080.h"

struct panel_8080_mmio {
	struct panel_8080 bus;
	void __iomem *command;
	void __iomem *data;
};

static inline struct panel_8080_mmio *to_panel_8080_mmio(struct panel_8080 *bus)
{
	return container_of(bus, struct panel_8080_mmio, bus);
}

static int panel_8080_mmio_write(struct panel_8080 *bus, u8 cmd, const u32 *words, size_t count)
{
	struct panel_8080_mmio *mmio = to_panel_8080_mmio(bus);

	writel(cmd, mmio->command);

	/* Unlike writel(), writesl() keeps the CPU's byte order */
	if (IS_ENABLED(CONFIG_CPU_BIG_ENDIAN)) {
		while (count--)
			writel_relaxed(*words++, mmio->data);
	} else {
		writesl(mmio->data, words, count);
	}

	return 0;
}

static int panel_8080_mmio_read(struct panel_8080 *bus, u8 cmd, u32 *word)
{
	struct panel_8080_mmio *mmio = to_panel_8080_mmio(bus);

	writel(cmd, mmio->command);
	*word = readl(mmio->data) & GENMASK(bus->config->width - 1, 0);

	return 0;
}

static const struct panel_8080_ops panel_8080_mmio_ops = {
	.write = panel_8080_mmio_write,
	.read = panel_8080_mmio_read,
};

static void __iomem *panel_8080_mmio_map(struct platform_device *pdev, unsigned int index)
{
	struct resource *res = platform_get_resource(pdev, IORESOURCE_MEM, index);

	if (!res || resource_size(res) < sizeof(u32) || !IS_ALIGNED(res->start, sizeof(u32))) {
		dev_err(&pdev->dev, "reg needs two aligned 32-bit words: command, then data\n");
		return IOMEM_ERR_PTR(-EINVAL);
	}

	return devm_ioremap_resource(&pdev->dev, res);
}

struct panel_8080 *panel_8080_mmio_create(struct platform_device *pdev,
					  const struct panel_8080_config *config)
{
	struct device *dev = &pdev->dev;
	struct panel_8080_mmio *mmio;

	mmio = devm_kzalloc(dev, sizeof(*mmio), GFP_KERNEL);
	if (!mmio)
		return ERR_PTR(-ENOMEM);

	mmio->command = panel_8080_mmio_map(pdev, 0);
	if (IS_ERR(mmio->command))
		return ERR_CAST(mmio->command);

	mmio->data = panel_8080_mmio_map(pdev, 1);
	if (IS_ERR(mmio->data))
		return ERR_CAST(mmio->data);

	mmio->bus = (struct panel_8080){
		.dev = dev,
		.ops = &panel_8080_mmio_ops,
		.config = config,
		.readable = !device_property_read_bool(dev, "write-only"),
	};

	return &mmio->bus;
}
