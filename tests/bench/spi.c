// SPDX-License-Identifier: GPL-2.0-only
/* An SPI controller with one chip select. It records bits, and takes their time. */

#include <linux/debugfs.h>
#include <linux/mm.h>
#include <linux/mod_devicetable.h>
#include <linux/property.h>
#include <linux/sched/task_stack.h>
#include <linux/spi/spi.h>

#include "bench.h"
#include "pixels.h"

/* What a real controller's driver spends on a message: set-up, an interrupt, a wake-up */
#define MESSAGE_NS	(20 * NSEC_PER_USEC)
/* Words in one event: whole bytes at any word size, and whole pixels */
#define CHUNK_WORDS	12288
/* Runs of RGB565 and of RGB888 pixels both repeat at this many bytes. */
#define RUN_UNIT	6

struct spi_port {
	struct bench_socket *socket;
	struct bench_signal *select;
	u32 max_transfer;
	ktime_t message_start;
	u64 bus_ns, busy_ns;
	u8 bits[4 * CHUNK_WORDS];
};

static unsigned int word_bytes(const struct spi_transfer *transfer)
{
	return roundup_pow_of_two(DIV_ROUND_UP(transfer->bits_per_word, 8));
}

static void send_words(struct spi_port *port, struct spi_device *spi,
		       const struct spi_transfer *transfer, size_t first, size_t count)
{
	unsigned int bits = count * transfer->bits_per_word;
	u64 duration = div_u64((u64)bits * NSEC_PER_SEC, transfer->speed_hz);
	ktime_t start;

	if (transfer->tx_buf)
		bench_serialise(port->bits, transfer->tx_buf + first * word_bytes(transfer), count,
				transfer->bits_per_word);
	else
		memset(port->bits, 0, sizeof(port->bits));

	start = bench_record_data(port->socket, port->bits, DIV_ROUND_UP(bits, 8), RUN_UNIT,
				  "spi %llu mode=%lu hz=%u bits=%u", duration,
				  spi->mode & SPI_MODE_X_MASK, transfer->speed_hz, bits);
	port->bus_ns += duration;
	bench_wait_until(start + duration);
}

static bool is_dma_safe(const void *buffer)
{
	return !buffer || (!object_is_on_stack(buffer) &&
			   (virt_addr_valid(buffer) || is_vmalloc_addr(buffer)));
}

static int port_transfer(struct spi_controller *host, struct spi_device *spi,
			 struct spi_transfer *transfer)
{
	struct spi_port *port = spi_controller_get_devdata(host);
	size_t i, words = transfer->len / word_bytes(transfer);

	dev_WARN_ONCE(&spi->dev, !is_dma_safe(transfer->tx_buf) || !is_dma_safe(transfer->rx_buf),
		      "a buffer that DMA cannot reach\n");
	if (transfer->len > port->max_transfer)
		return -EMSGSIZE;
	if (!transfer->speed_hz)
		return -EINVAL;
	if (bench_fault(port->socket))
		return -EIO;

	for (i = 0; i < words; i += CHUNK_WORDS)
		send_words(port, spi, transfer, i, min_t(size_t, words - i, CHUNK_WORDS));

	/* Nothing drives the input. */
	if (transfer->rx_buf)
		memset(transfer->rx_buf, 0xff, transfer->len);

	return 0;
}

static void port_set_cs(struct spi_device *spi, bool level)
{
	struct spi_port *port = spi_controller_get_devdata(spi->controller);

	bench_signal_set(port->socket, port->select, level);
}

static int port_prepare_message(struct spi_controller *host, struct spi_message *message)
{
	struct spi_port *port = spi_controller_get_devdata(host);

	port->message_start = ktime_get();
	port->bus_ns += MESSAGE_NS;
	bench_wait_until(port->message_start + MESSAGE_NS);

	return 0;
}

static int port_unprepare_message(struct spi_controller *host, struct spi_message *message)
{
	struct spi_port *port = spi_controller_get_devdata(host);

	port->busy_ns += ktime_get() - port->message_start;

	return 0;
}

static size_t port_max_transfer(struct spi_device *spi)
{
	struct spi_port *port = spi_controller_get_devdata(spi->controller);

	return port->max_transfer;
}

static u32 read_word_sizes(struct device *dev)
{
	u32 sizes[32], mask = SPI_BPW_MASK(8);
	int count = device_property_count_u32(dev, "bench,word-sizes");

	if (count < 1 || count > ARRAY_SIZE(sizes) ||
	    device_property_read_u32_array(dev, "bench,word-sizes", sizes, count))
		return mask;

	for (mask = 0; count--; )
		mask |= SPI_BPW_MASK(clamp(sizes[count], 1U, 32U));

	return mask;
}

static int port_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct spi_controller *host;
	struct spi_port *port;
	struct dentry *debugfs;
	const char *select;

	if (device_property_read_string(dev, "bench,chip-select", &select))
		return dev_err_probe(dev, -EINVAL, "bench,chip-select must name a pin\n");

	host = devm_spi_alloc_host(dev, sizeof(*port));
	if (!host)
		return -ENOMEM;

	port = spi_controller_get_devdata(host);
	port->socket = bench_socket_of(dev);
	port->select = bench_signal_add(port->socket, "pin", select);
	if (!port->select)
		return -ENOSPC;
	bench_signal_set(port->socket, port->select, 1);

	port->max_transfer = U32_MAX;
	device_property_read_u32(dev, "bench,max-transfer-bytes", &port->max_transfer);

	debugfs = devm_bench_debugfs_dir(dev, "spi");
	if (!debugfs)
		return -ENOMEM;
	debugfs_create_u64("bus-ns", 0400, debugfs, &port->bus_ns);
	debugfs_create_u64("busy-ns", 0400, debugfs, &port->busy_ns);

	host->dev.of_node = dev->of_node;
	host->bus_num = -1;
	host->mode_bits = SPI_CPOL | SPI_CPHA | SPI_CS_HIGH;
	host->bits_per_word_mask = read_word_sizes(dev);
	host->max_transfer_size = port_max_transfer;
	host->prepare_message = port_prepare_message;
	host->unprepare_message = port_unprepare_message;
	host->set_cs = port_set_cs;
	host->transfer_one = port_transfer;

	return devm_spi_register_controller(dev, host);
}

static const struct of_device_id port_of_match[] = {
	{ .compatible = "bench,spi" },
	{ }
};

struct platform_driver bench_spi_driver = {
	.probe = port_probe,
	.driver = {
		.name = "bench-spi",
		.of_match_table = port_of_match,
	},
};
