// SPDX-License-Identifier: GPL-2.0-only
/* An 8080-style parallel bus to one display controller: what the back ends share */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "panel-8080.h"

/**
 * devm_panel_8080_get - get the bus that a panel's node describes
 * @pdev: the panel's device
 * @config: what its controller needs; it must last as long as the bus
 *
 * The bus starts inactive, so hold the controller in reset first.
 *
 * Return: the bus, or an error pointer.
 */
struct panel_8080 *devm_panel_8080_get(struct platform_device *pdev,
				       const struct panel_8080_config *config)
{
	struct device *dev = &pdev->dev;
	bool mapped = device_property_present(dev, "reg");

	if (mapped == device_property_present(dev, "db-gpios"))
		return dev_err_ptr_probe(dev, -EINVAL, "needs either reg or db-gpios\n");

	return mapped ? panel_8080_mmio_create(pdev, config) : panel_8080_gpio_create(dev, config);
}
EXPORT_SYMBOL_GPL(devm_panel_8080_get);

/**
 * panel_8080_set_active - ready the lines for transfers, or drive them all low
 * @bus: the bus
 * @active: false while the controller has no power
 *
 * A high input feeds an unpowered controller through its protection diodes.
 * Low strobes are asserted ones, so the controller must be in reset for as long
 * as the bus is inactive. The lines of a memory controller are left as they are.
 *
 * Return: 0, or a negative error code, which has been logged.
 */
int panel_8080_set_active(struct panel_8080 *bus, bool active)
{
	int ret = bus->ops->set_active ? bus->ops->set_active(bus, active) : 0;

	if (ret)
		dev_err(bus->dev, "failed to %s the bus lines: %pe\n", active ? "raise" : "lower",
			ERR_PTR(ret));

	return ret;
}
EXPORT_SYMBOL_GPL(panel_8080_set_active);

/**
 * panel_8080_write_buffer_multi - send a command and its data
 * @ctx: the sequence that this is part of
 * @cmd: the command, or the index of a register
 * @words: one for each strobe
 * @count: their number
 */
void panel_8080_write_buffer_multi(struct panel_8080_multi_context *ctx, u8 cmd,
				   const u32 *words, size_t count)
{
	struct panel_8080 *bus = ctx->bus;

	if (ctx->accum_err)
		return;

	ctx->accum_err = bus->ops->write(bus, cmd, words, count);
	if (ctx->accum_err)
		dev_err_ratelimited(bus->dev, "write to 0x%02x failed: %pe\n", cmd,
				    ERR_PTR(ctx->accum_err));
}
EXPORT_SYMBOL_GPL(panel_8080_write_buffer_multi);

/**
 * panel_8080_read_multi - send a command and read one word
 * @ctx: the sequence that this is part of, on a bus that is readable
 * @cmd: the command, or the index of a register
 * @word: valid only if the sequence has met no error
 */
void panel_8080_read_multi(struct panel_8080_multi_context *ctx, u8 cmd, u32 *word)
{
	struct panel_8080 *bus = ctx->bus;

	if (ctx->accum_err)
		return;

	ctx->accum_err = bus->readable ? bus->ops->read(bus, cmd, word) : -EOPNOTSUPP;
	if (ctx->accum_err)
		dev_err(bus->dev, "read of 0x%02x failed: %pe\n", cmd, ERR_PTR(ctx->accum_err));
}
EXPORT_SYMBOL_GPL(panel_8080_read_multi);

MODULE_DESCRIPTION("8080-style parallel bus for panels, on GPIOs or a memory controller");
MODULE_LICENSE("GPL");
