// SPDX-License-Identifier: GPL-2.0-only
/* A parallel video output, and the board's wiring from it to the module. */

#include <linux/media-bus-format.h>
#include <linux/mod_devicetable.h>
#include <linux/of.h>
#include <linux/of_graph.h>
#include <linux/property.h>

#include <drm/drm_connector.h>

#include "output.h"

struct rgb {
	struct bench_output output;
	enum bench_rgb_layout wiring, layout;
	const char *tied_syncs, *tied_de;
	u32 parent_hz;
	bool bt656;
};

static const char *const wirings[] = {
	[BENCH_RGB888] = "rgb888",
	[BENCH_RGB666] = "rgb666",
	[BENCH_RGB666_CPADHI] = "rgb666-cpadhi",
	[BENCH_SERIAL_RGB] = "8-bit",
};

static const struct {
	u32 bus_format;
	unsigned int clocks;
} layouts[] = {
	[BENCH_RGB888] = { MEDIA_BUS_FMT_RGB888_1X24, 1 },
	[BENCH_RGB666] = { MEDIA_BUS_FMT_RGB666_1X18, 1 },
	[BENCH_RGB666_CPADHI] = { MEDIA_BUS_FMT_RGB666_1X24_CPADHI, 1 },
	[BENCH_SERIAL_RGB] = { MEDIA_BUS_FMT_RGB888_3X8, 3 },
	[BENCH_UYVY] = { MEDIA_BUS_FMT_UYVY8_2X8, 2 },
	[BENCH_VYUY] = { MEDIA_BUS_FMT_VYUY8_2X8, 2 },
};

static struct rgb *to_rgb(struct bench_output *output)
{
	return container_of(output, struct rgb, output);
}

/* The panel's first format counts, as on vc4. A panel that names none gets the board's. */
static enum bench_rgb_layout find_layout(struct rgb *rgb, const struct drm_display_info *info)
{
	unsigned int i;

	for (i = 0; info->num_bus_formats && i < ARRAY_SIZE(layouts); i++)
		if (layouts[i].bus_format == info->bus_formats[0])
			return i;

	dev_WARN_ONCE(rgb->output.dev, info->num_bus_formats, "unknown bus format\n");

	return rgb->wiring;
}

static const char *polarity(const char *tied, bool high)
{
	return tied ?: high ? "active-high" : "active-low";
}

static void rgb_configure(struct bench_output *output, const struct drm_display_info *info)
{
	struct drm_display_mode *mode = &output->mode;
	struct rgb *rgb = to_rgb(output);
	bool narrow = rgb->wiring == BENCH_SERIAL_RGB;

	rgb->layout = find_layout(rgb, info);
	output->clocks = layouts[rgb->layout].clocks;
	output->unit = (output->clocks == 2 ? 4 : output->clocks) * (narrow ? 1 : 3);

	if (rgb->parent_hz) {
		u32 khz = rgb->parent_hz / 1000 / output->clocks;

		mode->clock = khz / max(DIV_ROUND_CLOSEST(khz, mode->clock), 1U);
	}

	bench_record(output->socket,
		     "rgb-link width=%d hsync=%s vsync=%s de=%s sample=%s interlaced=%d bt656=%d",
		     narrow ? 8 : 24,
		     polarity(rgb->tied_syncs, mode->flags & DRM_MODE_FLAG_PHSYNC),
		     polarity(rgb->tied_syncs, mode->flags & DRM_MODE_FLAG_PVSYNC),
		     polarity(rgb->tied_de, !(info->bus_flags & DRM_BUS_FLAG_DE_LOW)),
		     info->bus_flags & DRM_BUS_FLAG_PIXDATA_DRIVE_NEGEDGE ? "rising" : "falling",
		     !!(mode->flags & DRM_MODE_FLAG_INTERLACE), rgb->bt656);
}

static size_t rgb_encode(struct bench_output *output, u8 *out, const void *in, unsigned int cpp)
{
	struct rgb *rgb = to_rgb(output);

	return bench_pack_rgb(out, rgb->layout, rgb->wiring, in, cpp, output->mode.hdisplay);
}

static const struct bench_output_ops rgb_output_ops = {
	.configure = rgb_configure,
	.encode = rgb_encode,
};

static const char *read_tie(struct device *dev, const char *property)
{
	u32 level;

	if (device_property_read_u32(dev, property, &level))
		return NULL;

	return level ? "1" : "0";
}

/* Few real hosts do this, and without it the panel's driver cannot be unbound safely. */
static int link_to_panel(struct device *dev)
{
	struct device_node *node = of_graph_get_remote_node(dev->of_node, 0, 0);
	struct device_link *link;
	struct device *panel;

	if (!node)
		return dev_err_probe(dev, -ENODEV, "its port leads to no panel\n");

	panel = get_device(of_fwnode_handle(node)->dev);
	of_node_put(node);
	if (!panel)
		return -EPROBE_DEFER;

	if (!bench_is_bound(panel)) {
		put_device(panel);
		return -EPROBE_DEFER;
	}

	link = device_link_add(dev, panel, DL_FLAG_AUTOPROBE_CONSUMER);
	put_device(panel);
	if (!link)
		return -EINVAL;

	/* fw_devlink may have made the link already, and then it keeps its own flags. */
	link->flags |= DL_FLAG_AUTOPROBE_CONSUMER;

	return READ_ONCE(link->status) == DL_STATE_CONSUMER_PROBE ? 0 : -EPROBE_DEFER;
}

static int rgb_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const char *wiring = wirings[BENCH_RGB888];
	struct rgb *rgb;
	int ret;

	rgb = devm_kzalloc(dev, sizeof(*rgb), GFP_KERNEL);
	if (!rgb)
		return -ENOMEM;

	device_property_read_string(dev, "bench,wiring", &wiring);
	ret = match_string(wirings, ARRAY_SIZE(wirings), wiring);
	if (ret < 0)
		return dev_err_probe(dev, ret, "bench,wiring cannot be %s\n", wiring);
	rgb->wiring = ret;

	rgb->tied_syncs = read_tie(dev, "bench,tied-syncs");
	rgb->tied_de = read_tie(dev, "bench,tied-de");
	rgb->bt656 = device_property_read_bool(dev, "bench,bt656");
	device_property_read_u32(dev, "bench,parent-clock-hz", &rgb->parent_hz);

	rgb->output = (struct bench_output){
		.dev = dev,
		.socket = bench_socket_of(dev),
		.ops = &rgb_output_ops,
		.encoder_type = DRM_MODE_ENCODER_DPI,
		.video = true,
		.shares_cpu = true,
		.start = device_property_read_bool(dev, "bench,video-after-prepare") ?
			 BENCH_START_BEFORE_ENABLE : BENCH_START_BEFORE_PREPARE,
		/* Recording the first frame takes the CPU, so let the panel get to a wait. */
		.start_delay_ms = 1,
	};
	platform_set_drvdata(pdev, &rgb->output);

	return link_to_panel(dev) ?: bench_output_add(&rgb->output);
}

static void rgb_remove(struct platform_device *pdev)
{
	bench_output_remove(platform_get_drvdata(pdev));
}

static const struct of_device_id rgb_of_match[] = {
	{ .compatible = "bench,rgb-output" },
	{ }
};

struct platform_driver bench_rgb_driver = {
	.probe = rgb_probe,
	.remove = rgb_remove,
	.driver = {
		.name = "bench-rgb",
		.of_match_table = rgb_of_match,
	},
};
