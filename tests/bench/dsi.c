// SPDX-License-Identifier: GPL-2.0-only
/* A MIPI DSI host. Like msm's, it is off until its bridge has been pre-enabled. */

#include <linux/cleanup.h>
#include <linux/mod_devicetable.h>
#include <linux/property.h>

#include <drm/drm_mipi_dsi.h>

#include <video/mipi_display.h>

#include "output.h"

/* An escape clock that hosts use when the peripheral names no limit */
#define DEFAULT_LP_RATE		10000000
#define HEADER_BYTES		4
#define CHECKSUM_BYTES		2

struct dsi {
	struct mipi_dsi_host host;
	struct bench_output output;
	struct mipi_dsi_device *device;
	enum bench_wire_format format;
	bool video_only, video_after_enable;
	u32 first_frame_delay_ms, max_command;

	struct mutex bus;	/* held while the link is busy; protects the rest */
	bool up;
	ktime_t idle_time;
	u64 hs_rate, lp_rate;
	u8 payload[BENCH_MAX_DATA];
};

static struct dsi *output_to_dsi(struct bench_output *output)
{
	return container_of(output, struct dsi, output);
}

static struct dsi *host_to_dsi(struct mipi_dsi_host *host)
{
	return container_of(host, struct dsi, host);
}

/* Starts a packet as soon as the one before it has gone. */
static int dsi_send_packet(struct dsi *dsi, const struct mipi_dsi_msg *msg, unsigned int unit)
{
	bool lp = msg->flags & MIPI_DSI_MSG_USE_LPM;
	struct mipi_dsi_packet packet;
	u64 bits, duration;
	size_t head;
	ktime_t start;
	int ret;

	ret = mipi_dsi_create_packet(&packet, msg);
	if (ret)
		return ret;
	if (packet.payload_length > BENCH_MAX_DATA)
		return -EMSGSIZE;

	bits = 8 * (packet.size + (packet.size > HEADER_BYTES ? CHECKSUM_BYTES : 0));
	duration = div64_u64(bits * NSEC_PER_SEC,
			     lp ? dsi->lp_rate : dsi->hs_rate * dsi->device->lanes);

	/* The command byte goes with the header, so that the pixels line up. */
	head = min_t(size_t, packet.payload_length, 1);
	bench_wait_until(dsi->idle_time);
	start = bench_record_data(dsi->output.socket, packet.payload + head,
				  packet.payload_length - head, unit, "dsi %s %llu %3phN%*phN",
				  lp ? "lp" : "hs", duration, packet.header, (int)head,
				  packet.payload ?: packet.header);
	dsi->idle_time = start + duration;

	return 0;
}

static size_t dsi_encode(struct bench_output *output, u8 *out, const void *in, unsigned int cpp)
{
	bench_pack(out, output_to_dsi(output)->format, in, cpp, output->mode.hdisplay);

	return output->unit * output->mode.hdisplay;
}

static void dsi_send_frame(struct bench_output *output, const struct bench_picture *picture)
{
	unsigned int row = output->unit * output->mode.hdisplay;
	struct dsi *dsi = output_to_dsi(output);
	struct mipi_dsi_msg msg = {
		.channel = dsi->device->channel,
		.type = MIPI_DSI_DCS_LONG_WRITE,
		.tx_buf = dsi->payload,
	};
	unsigned int y = 0;

	guard(mutex)(&dsi->bus);

	if (bench_frozen(output->socket))
		return;

	bench_record(output->socket, "te");

	while (y < output->mode.vdisplay) {
		dsi->payload[0] = y ? MIPI_DCS_WRITE_MEMORY_CONTINUE : MIPI_DCS_WRITE_MEMORY_START;

		for (msg.tx_len = 1; y < output->mode.vdisplay &&
		     msg.tx_len + row <= BENCH_MAX_DATA; msg.tx_len += row, y++)
			dsi_encode(output, dsi->payload + msg.tx_len,
				   picture->pixels + y * picture->pitch, picture->cpp);

		dsi_send_packet(dsi, &msg, output->unit);
	}
	bench_wait_until(dsi->idle_time);
}

/*
 * The fastest that real hosts go: mcde and sprd take the peripheral's limit as
 * their rate, and Rockchip's adds a quarter to what video needs.
 */
static u64 dsi_lane_rate(struct dsi *dsi, unsigned int bpp)
{
	if (!dsi->output.video && dsi->device->hs_rate)
		return dsi->device->hs_rate;

	return div_u64(dsi->output.mode.clock * 1250ULL * bpp, dsi->device->lanes);
}

static void dsi_pre_enable(struct bench_output *output)
{
	struct dsi *dsi = output_to_dsi(output);
	unsigned int bpp = mipi_dsi_pixel_format_to_bpp(dsi->device->format);

	guard(mutex)(&dsi->bus);

	dsi->hs_rate = dsi_lane_rate(dsi, bpp);
	dsi->lp_rate = dsi->device->lp_rate ?: DEFAULT_LP_RATE;
	dsi->up = true;

	bench_record(output->socket, "dsi-link lanes=%u hs-rate=%llu lp-rate=%llu bpp=%u video=%d",
		     dsi->device->lanes, dsi->hs_rate, dsi->lp_rate, bpp, output->video);
	bench_record(output->socket, "lanes lp11");
}

static void dsi_post_disable(struct bench_output *output)
{
	struct dsi *dsi = output_to_dsi(output);

	guard(mutex)(&dsi->bus);

	dsi->up = false;
	bench_record(output->socket, "lanes low");
}

static const struct bench_output_ops dsi_output_ops = {
	.pre_enable = dsi_pre_enable,
	.post_disable = dsi_post_disable,
	.encode = dsi_encode,
	.send = dsi_send_frame,
};

static int dsi_attach(struct mipi_dsi_host *host, struct mipi_dsi_device *device)
{
	struct dsi *dsi = host_to_dsi(host);
	struct bench_output *output = &dsi->output;

	if (dsi->device)
		return -EBUSY;
	if (!device->lanes ||
	    (device->format != MIPI_DSI_FMT_RGB888 && device->format != MIPI_DSI_FMT_RGB565))
		return -EINVAL;

	output->video = device->mode_flags & MIPI_DSI_MODE_VIDEO;
	if (dsi->video_only && !output->video)
		return -EOPNOTSUPP;

	dsi->format = device->format == MIPI_DSI_FMT_RGB565 ? BENCH_WIRE_RGB565 : BENCH_WIRE_RGB888;
	output->unit = dsi->format == BENCH_WIRE_RGB565 ? 2 : 3;
	output->start = output->video && !dsi->video_after_enable ? BENCH_START_BEFORE_ENABLE :
								    BENCH_START_AFTER_ENABLE;
	output->start_delay_ms = output->video ? 0 : dsi->first_frame_delay_ms;
	dsi->device = device;

	return bench_output_add(output);
}

static int dsi_detach(struct mipi_dsi_host *host, struct mipi_dsi_device *device)
{
	struct dsi *dsi = host_to_dsi(host);

	bench_output_remove(&dsi->output);
	dsi->device = NULL;

	return 0;
}

static ssize_t dsi_transfer(struct mipi_dsi_host *host, const struct mipi_dsi_msg *msg)
{
	struct dsi *dsi = host_to_dsi(host);
	int ret;

	guard(mutex)(&dsi->bus);

	if (dev_WARN_ONCE(host->dev, !dsi->up, "a transfer while the host is off\n"))
		return -EINVAL;
	if (dsi->video_after_enable && READ_ONCE(dsi->output.streaming))
		return -EBUSY;
	if (msg->tx_len > dsi->max_command)
		return -EMSGSIZE;
	if (bench_fault(dsi->output.socket))
		return -EIO;

	ret = dsi_send_packet(dsi, msg, 1);
	if (ret)
		return ret;
	bench_wait_until(dsi->idle_time);

	/* The model runs after the fact, so nothing answers a read. */
	return msg->rx_len ? -ETIMEDOUT : msg->tx_len;
}

static const struct mipi_dsi_host_ops dsi_host_ops = {
	.attach = dsi_attach,
	.detach = dsi_detach,
	.transfer = dsi_transfer,
};

static int dsi_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct dsi *dsi;

	dsi = devm_kzalloc(dev, sizeof(*dsi), GFP_KERNEL);
	if (!dsi)
		return -ENOMEM;

	dsi->video_only = device_property_read_bool(dev, "bench,video-only");
	dsi->video_after_enable = device_property_read_bool(dev, "bench,video-after-enable");
	device_property_read_u32(dev, "bench,first-frame-delay-ms", &dsi->first_frame_delay_ms);
	dsi->max_command = BENCH_MAX_DATA;
	device_property_read_u32(dev, "bench,max-command-bytes", &dsi->max_command);

	mutex_init(&dsi->bus);
	dsi->output.dev = dev;
	dsi->output.socket = bench_socket_of(dev);
	dsi->output.ops = &dsi_output_ops;
	dsi->output.encoder_type = DRM_MODE_ENCODER_DSI;
	dsi->output.clocks = 1;
	dsi->host.dev = dev;
	dsi->host.ops = &dsi_host_ops;
	platform_set_drvdata(pdev, dsi);

	return mipi_dsi_host_register(&dsi->host);
}

static void dsi_remove(struct platform_device *pdev)
{
	struct dsi *dsi = platform_get_drvdata(pdev);

	mipi_dsi_host_unregister(&dsi->host);
}

static const struct of_device_id dsi_of_match[] = {
	{ .compatible = "bench,dsi-host" },
	{ }
};

struct platform_driver bench_dsi_driver = {
	.probe = dsi_probe,
	.remove = dsi_remove,
	.driver = {
		.name = "bench-dsi",
		.of_match_table = dsi_of_match,
	},
};
