// SPDX-License-Identifier: GPL-2.0-only
/*
 * Himax HX8238-D TFT controller with its SPI port connected
 *
 * The framing and its limits are from the Chi Mei LQ035NC111 datasheet. The
 * port has no data output.
 */

#include <linux/device.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/spi/spi.h>

#include "panel-himax-hx8238d.h"

#define HX8238D_SPI_INDEX	0x70
#define HX8238D_SPI_DATA	0x72
#define HX8238D_SPI_MAX_HZ	16666666	/* a period of 60 ns */

static int hx8238d_spi_frame(struct spi_device *spi, u8 start, u16 word)
{
	const u8 frame[] = { start, word >> 8, word & 0xff };

	/* Unlike spi_write(), this copies to a buffer that is safe for DMA */
	return spi_write_then_read(spi, frame, sizeof(frame), NULL, 0);
}

static int hx8238d_spi_write(struct device *dev, u8 reg, u16 value)
{
	struct spi_device *spi = to_spi_device(dev);
	int ret;

	ret = hx8238d_spi_frame(spi, HX8238D_SPI_INDEX, reg);
	if (ret)
		return ret;

	return hx8238d_spi_frame(spi, HX8238D_SPI_DATA, value);
}

static int hx8238d_spi_probe(struct spi_device *spi)
{
	struct spi_transfer no_bits = {};
	struct device *dev = &spi->dev;
	int ret;

	/* Bits are taken on the rising edge */
	if (!(spi->mode & SPI_CPOL) != !(spi->mode & SPI_CPHA))
		return dev_err_probe(dev, -EINVAL, "spi-cpol and spi-cpha go only together\n");

	if (!spi->max_speed_hz || spi->max_speed_hz > HX8238D_SPI_MAX_HZ)
		spi->max_speed_hz = HX8238D_SPI_MAX_HZ;
	spi->bits_per_word = 8;
	spi->cs_inactive = (struct spi_delay){ .value = 50, .unit = SPI_DELAY_UNIT_NSECS };

	ret = spi_setup(spi);
	if (ret)
		return dev_err_probe(dev, ret, "failed to set up SPI\n");

	ret = hx8238d_probe(dev, spi_get_device_match_data(spi), hx8238d_spi_write);
	if (ret)
		return ret;

	/*
	 * spi-gpio raises the clock to its idle level only once the chip select
	 * is low, which would add a bit to the first frame. A controller that
	 * refuses an empty transfer is not one that needs it.
	 */
	if (spi->mode & SPI_CPOL)
		spi_sync_transfer(spi, &no_bits, 1);

	return 0;
}

static const struct of_device_id hx8238d_spi_of_match[] = {
	{ .compatible = "multi-inno,mi0350agt", .data = &hx8238d_mi0350agt },
	{ }
};
MODULE_DEVICE_TABLE(of, hx8238d_spi_of_match);

static const struct spi_device_id hx8238d_spi_ids[] = {
	{ .name = "mi0350agt", .driver_data = (kernel_ulong_t)&hx8238d_mi0350agt },
	{ }
};
MODULE_DEVICE_TABLE(spi, hx8238d_spi_ids);

static struct spi_driver hx8238d_spi_driver = {
	.probe = hx8238d_spi_probe,
	.id_table = hx8238d_spi_ids,
	.driver = {
		.name = "panel-himax-hx8238d-spi",
		.of_match_table = hx8238d_spi_of_match,
		.probe_type = PROBE_PREFER_ASYNCHRONOUS,
	},
};
module_spi_driver(hx8238d_spi_driver);

MODULE_DESCRIPTION("Himax HX8238-D TFT panels on SPI");
MODULE_LICENSE("GPL");
