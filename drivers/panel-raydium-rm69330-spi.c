// SPDX-License-Identifier: GPL-2.0-only
/*
 * Raydium RM69330 AMOLED controller on 4-wire SPI
 *
 * Everything goes out in 8-bit words, in the order of the wire, since that is
 * the one size that every SPI controller has.
 */

#include <linux/device.h>
#include <linux/math64.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/spi/spi.h>
#include <linux/string.h>

#include <drm/drm_connector.h>

#include <video/mipi_display.h>

#include "panel-low-power.h"
#include "panel-memory.h"
#include "panel-power.h"
#include "panel-raydium-rm69330.h"

/* From the related RM67162; the SiFli and Ambiq SDKs run this chip at 48 MHz */
#define RM69330_MAX_SPI_HZ		50000000

#define RM69330_MAX_COMMAND_LEN		5
#define RM69330_WINDOW_ALIGN		2

/* Three commands, each with its data in a message of its own */
#define RM69330_WINDOW_MESSAGES		6
#define RM69330_WINDOW_BYTES		11
/* An estimate of what a host needs to start a message, and to see it end */
#define RM69330_MESSAGE_NS		20000

/* Whole pixels in either format, and whole words for a DMA engine */
#define RM69330_TRANSFER_ALIGN		12
#define RM69330_TRANSFERS		16

struct rm69330_spi {
	struct rm69330_bus bus;
	struct spi_device *spi;
	struct panel_memory *memory;
	struct panel_pin dc;
	struct spi_transfer transfers[RM69330_TRANSFERS];
	u8 *command;		/* a DMA-safe copy */
};

static struct rm69330_spi *to_rm69330_spi(struct rm69330_bus *bus)
{
	return container_of(bus, struct rm69330_spi, bus);
}

static size_t rm69330_spi_fit(size_t len, size_t limit)
{
	if (len <= limit)
		return len;

	return limit < RM69330_TRANSFER_ALIGN ? limit : rounddown(limit, RM69330_TRANSFER_ALIGN);
}

/* Chip select may rise between messages: only the next command ends this one. */
static int rm69330_spi_send(struct rm69330_spi *ctx, bool data, const u8 *buf, size_t len)
{
	size_t max_transfer = spi_max_transfer_size(ctx->spi);
	size_t max_message = spi_max_message_size(ctx->spi);
	int ret = gpiod_set_value_cansleep(ctx->dc.gpio, data);

	while (!ret && len) {
		size_t size, left = rm69330_spi_fit(len, max_message);
		unsigned int count;

		for (count = 0; left && count < RM69330_TRANSFERS; count++) {
			size = rm69330_spi_fit(left, max_transfer);
			ctx->transfers[count] = (struct spi_transfer){ .tx_buf = buf, .len = size };
			buf += size;
			left -= size;
			len -= size;
		}
		ret = spi_sync_transfer(ctx->spi, ctx->transfers, count);
	}

	return ret;
}

static int rm69330_spi_write(struct rm69330_bus *bus, const u8 *data, size_t len)
{
	struct rm69330_spi *ctx = to_rm69330_spi(bus);
	int ret;

	if (WARN_ON(len > RM69330_MAX_COMMAND_LEN))
		return -EINVAL;

	ctx->command[0] = data[0];
	ret = rm69330_spi_send(ctx, false, ctx->command, 1);
	if (ret || len == 1)
		return ret;

	memcpy(ctx->command, data + 1, len - 1);

	return rm69330_spi_send(ctx, true, ctx->command, len - 1);
}

static int rm69330_spi_write_pixels(struct rm69330_bus *bus, const void *pixels, size_t len)
{
	return rm69330_spi_send(to_rm69330_spi(bus), true, pixels, len);
}

static void rm69330_spi_release(struct rm69330_bus *bus)
{
	panel_pin_set(&to_rm69330_spi(bus)->dc, false);
}

static void rm69330_spi_set_frame_period(struct rm69330_bus *bus, unsigned int frame_us)
{
	panel_memory_set_frame_period(to_rm69330_spi(bus)->memory, frame_us);
}

static int rm69330_spi_setup(struct spi_device *spi)
{
	int ret;

	/* Data is sampled as the clock rises. */
	if (!(spi->mode & SPI_CPOL) != !(spi->mode & SPI_CPHA))
		return dev_err_probe(&spi->dev, -EINVAL,
				     "spi-cpol and spi-cpha must come together\n");

	if (spi->max_speed_hz > RM69330_MAX_SPI_HZ)
		dev_warn(&spi->dev, "spi-max-frequency is %u, above the limit; using %u\n",
			 spi->max_speed_hz, RM69330_MAX_SPI_HZ);

	spi->max_speed_hz = min_not_zero(spi->max_speed_hz, (u32)RM69330_MAX_SPI_HZ);
	spi->bits_per_word = 8;

	ret = spi_setup(spi);

	return ret ? dev_err_probe(&spi->dev, ret, "failed to set up SPI\n") : 0;
}

static int rm69330_spi_get_format(struct device *dev, enum panel_memory_format *format)
{
	const char *name = "r5g6b5";

	if (device_property_present(dev, "format") &&
	    device_property_read_string(dev, "format", &name))
		name = "";

	if (!strcmp(name, "r5g6b5"))
		*format = PANEL_MEMORY_RGB565;
	else if (!strcmp(name, "r8g8b8"))
		*format = PANEL_MEMORY_RGB888;
	else
		return dev_err_probe(dev, -EINVAL, "format must be r5g6b5 or r8g8b8\n");

	return 0;
}

static enum panel_memory_scan rm69330_spi_get_scan(struct drm_panel *panel)
{
	u8 mode = rm69330_address_mode(panel);
	bool reverse = mode & RM69330_MIRROR_ROWS;

	if (mode & RM69330_SWAP_AXES)
		return reverse ? PANEL_MEMORY_SCAN_LEFT : PANEL_MEMORY_SCAN_RIGHT;

	return reverse ? PANEL_MEMORY_SCAN_UP : PANEL_MEMORY_SCAN_DOWN;
}

DEFINE_PANEL_MEMORY_DRIVER(rm69330_spi_drm_driver, "panel-raydium-rm69330-spi",
			   "Raydium RM69330 on SPI");

static int rm69330_spi_probe(struct spi_device *spi)
{
	const struct rm69330_desc *desc = spi_get_device_match_data(spi);
	struct panel_memory_config config = {
		.driver = &rm69330_spi_drm_driver,
		.write = rm69330_write_window,
		.width = desc->mode.hdisplay,
		.height = desc->mode.vdisplay,
		.align = RM69330_WINDOW_ALIGN,
		.round = desc->round,
		.frame_us = USEC_PER_SEC / drm_mode_vrefresh(&desc->mode),
		.blank_lines = desc->mode.vtotal - desc->mode.vdisplay,
	};
	struct device *dev = &spi->dev;
	struct rm69330_spi *ctx;
	struct drm_panel *panel;
	struct panel_pin te;
	bool rgb565;
	int ret;

	ctx = devm_kzalloc(dev, sizeof(*ctx), GFP_KERNEL);
	if (!ctx)
		return -ENOMEM;

	ctx->command = devm_kmalloc(dev, RM69330_MAX_COMMAND_LEN, GFP_KERNEL);
	if (!ctx->command)
		return -ENOMEM;

	ret = rm69330_spi_get_format(dev, &config.format);
	if (ret)
		return ret;
	rgb565 = config.format == PANEL_MEMORY_RGB565;

	ret = devm_panel_pin_get(dev, &ctx->dc, "dc", GPIOD_OUT_LOW);
	if (ret)
		return ret;

	ret = devm_panel_pin_get_optional(dev, &te, "te", GPIOD_IN);
	if (ret)
		return ret;

	ctx->spi = spi;
	ctx->bus = (struct rm69330_bus){
		.write = rm69330_spi_write,
		.write_pixels = rm69330_spi_write_pixels,
		.release = rm69330_spi_release,
		.set_frame_period = rm69330_spi_set_frame_period,
		.connector_type = DRM_MODE_CONNECTOR_SPI,
		.pixel_format = rgb565 ? MIPI_DCS_PIXEL_FMT_16BIT : MIPI_DCS_PIXEL_FMT_24BIT,
	};

	panel = devm_rm69330_panel_create(dev, desc, &ctx->bus);
	if (IS_ERR(panel))
		return PTR_ERR(panel);

	ret = rm69330_spi_setup(spi);
	if (ret)
		return ret;

	config.te = te.gpio;
	config.scan = rm69330_spi_get_scan(panel);
	config.pixel_ns = div_u64((rgb565 ? 16ULL : 24ULL) * NSEC_PER_SEC, spi->max_speed_hz);
	config.window_ns = RM69330_WINDOW_MESSAGES * RM69330_MESSAGE_NS +
			   div_u64(RM69330_WINDOW_BYTES * 8ULL * NSEC_PER_SEC, spi->max_speed_hz);

	ctx->memory = devm_panel_memory_register(panel, &config);

	return PTR_ERR_OR_ZERO(ctx->memory);
}

static void rm69330_spi_shutdown(struct spi_device *spi)
{
	panel_memory_shutdown(&spi->dev);
}

static const struct of_device_id rm69330_spi_of_match[] = {
	{ .compatible = "displaymodule,dm-oled14r-678", .data = &rm69330_dm_oled14r_678 },
	{ }
};
MODULE_DEVICE_TABLE(of, rm69330_spi_of_match);

/* An SPI device asks for its module by this name, and not by its compatible. */
static const struct spi_device_id rm69330_spi_ids[] = {
	{ .name = "dm-oled14r-678", .driver_data = (kernel_ulong_t)&rm69330_dm_oled14r_678 },
	{ }
};
MODULE_DEVICE_TABLE(spi, rm69330_spi_ids);

static struct spi_driver rm69330_spi_driver = {
	.probe = rm69330_spi_probe,
	.shutdown = rm69330_spi_shutdown,
	.id_table = rm69330_spi_ids,
	.driver = {
		.name = "panel-raydium-rm69330-spi",
		.of_match_table = rm69330_spi_of_match,
		.dev_groups = panel_low_power_groups,
		.pm = pm_sleep_ptr(&panel_memory_pm_ops),
	},
};
module_spi_driver(rm69330_spi_driver);

MODULE_DESCRIPTION("Raydium RM69330 AMOLED panels on SPI");
MODULE_LICENSE("GPL");
