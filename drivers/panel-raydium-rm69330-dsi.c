// SPDX-License-Identifier: GPL-2.0-only
/* Raydium RM69330 AMOLED controller on MIPI DSI */

#include <linux/device.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include <drm/drm_connector.h>
#include <drm/drm_mipi_dsi.h>
#include <drm/drm_panel.h>

#include <video/mipi_display.h>

#include "panel-low-power.h"
#include "panel-raydium-rm69330.h"

/* The limit at 24 bpp, from the SiFli and Ambiq SDKs */
#define RM69330_MAX_HS_RATE	500000000
/* A bit takes two low-power states of at least 50 ns each */
#define RM69330_MAX_LP_RATE	10000000

struct rm69330_dsi {
	struct rm69330_bus bus;
	struct mipi_dsi_device *dsi;
};

/* This picks the long packets that 2A and 2B need; the module's table prints short ones */
static int rm69330_dsi_write(struct rm69330_bus *bus, const u8 *data, size_t len)
{
	struct rm69330_dsi *ctx = container_of(bus, struct rm69330_dsi, bus);
	ssize_t ret = mipi_dsi_dcs_write_buffer(ctx->dsi, data, len);

	return ret < 0 ? ret : 0;
}

static int rm69330_dsi_probe(struct mipi_dsi_device *dsi)
{
	struct device *dev = &dsi->dev;
	struct rm69330_dsi *ctx;
	struct drm_panel *panel;
	int ret;

	ctx = devm_kzalloc(dev, sizeof(*ctx), GFP_KERNEL);
	if (!ctx)
		return -ENOMEM;

	ctx->dsi = dsi;
	ctx->bus = (struct rm69330_bus){
		.write = rm69330_dsi_write,
		.connector_type = DRM_MODE_CONNECTOR_DSI,
		.pixel_format = MIPI_DCS_PIXEL_FMT_24BIT,
		.video = device_property_read_bool(dev, "enforce-video-mode"),
	};

	panel = devm_rm69330_panel_create(dev, device_get_match_data(dev), &ctx->bus);
	if (IS_ERR(panel))
		return PTR_ERR(panel);

	panel->prepare_prev_first = true;

	ret = devm_drm_panel_add(dev, panel);
	if (ret)
		return ret;

	dsi->lanes = 1;
	dsi->format = MIPI_DSI_FMT_RGB888;
	dsi->hs_rate = RM69330_MAX_HS_RATE;
	dsi->lp_rate = RM69330_MAX_LP_RATE;
	dsi->mode_flags = MIPI_DSI_MODE_LPM;
	if (ctx->bus.video)
		dsi->mode_flags |= MIPI_DSI_MODE_VIDEO | MIPI_DSI_MODE_VIDEO_BURST;

	ret = mipi_dsi_attach(dsi);
	if (ret)
		return dev_err_probe(dev, ret, "failed to attach to the host%s\n",
				     ctx->bus.video ? "" : "; does it need enforce-video-mode?");

	return 0;
}

/*
 * Hosts remove their panel bridge on detach, which releases a managed resource
 * of this device. That cannot be done from a managed action of the same device.
 */
static void rm69330_dsi_remove(struct mipi_dsi_device *dsi)
{
	/* A departing host has done it already */
	if (dsi->attached)
		mipi_dsi_detach(dsi);
}

static const struct of_device_id rm69330_dsi_of_match[] = {
	{ .compatible = "displaymodule,dm-oled14r-678", .data = &rm69330_dm_oled14r_678 },
	{ }
};
MODULE_DEVICE_TABLE(of, rm69330_dsi_of_match);

static struct mipi_dsi_driver rm69330_dsi_driver = {
	.probe = rm69330_dsi_probe,
	.remove = rm69330_dsi_remove,
	.driver = {
		.name = "panel-raydium-rm69330-dsi",
		.of_match_table = rm69330_dsi_of_match,
		.dev_groups = panel_low_power_groups,
		.probe_type = PROBE_PREFER_ASYNCHRONOUS,
	},
};
module_mipi_dsi_driver(rm69330_dsi_driver);

MODULE_DESCRIPTION("Raydium RM69330 AMOLED panels on MIPI DSI");
MODULE_LICENSE("GPL");
