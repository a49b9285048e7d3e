// SPDX-License-Identifier: GPL-2.0-only
/*
 * Multi-Inno MI0900A1T-1, a 9" 800x480 TFT module with a parallel RGB input
 *
 * The module has no registers, and the board makes all five of its rails. The
 * figures in its datasheet are not at hand. The order of the rails, their waits
 * and the polarities are those of the Innolux AT070TN92, whose timing tables are
 * the same.
 */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/ktime.h>
#include <linux/media-bus-format.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include <drm/drm_connector.h>
#include <drm/drm_panel.h>

#include "panel-dpi-config.h"
#include "panel-power.h"

/* These hold both ways */
#define MI0900A1T_DVDD_VGL_MS		20
#define MI0900A1T_VGL_AVDD_MS		5
#define MI0900A1T_VGL_VGH_MS		10
#define MI0900A1T_VGH_DATA_MS		10

/* The datasheet asks for 1 ms, and the rest is for DVDD to settle */
#define MI0900A1T_RESET_MS		5
/* Inferred: a bias chip takes up to twice the least time that its rails need */
#define MI0900A1T_BIAS_CHIP_MS		(2 * MI0900A1T_VGL_VGH_MS)

/* They rise in this order, and fall in the reverse */
enum mi0900a1t_rail {
	MI0900A1T_DVDD,
	MI0900A1T_VGL,
	MI0900A1T_AVDD,
	MI0900A1T_VGH,
	MI0900A1T_VCOM,
	MI0900A1T_NUM_RAILS
};

static const char * const mi0900a1t_supply_names[MI0900A1T_NUM_RAILS] = {
	"dvdd", "vgl", "avdd", "vgh", "vcom",
};

struct mi0900a1t {
	struct drm_panel panel;
	struct panel_dpi_config config;
	struct panel_supply supplies[MI0900A1T_NUM_RAILS];
	struct panel_pin reset;
	struct panel_pin mode;
	struct panel_pin dither;
	struct panel_pin updn;
	struct panel_pin shlr;
	bool sync_mode;
	bool dithering;
	bool flip_vertical;
	bool flip_horizontal;
	bool powered;
};

static inline struct mi0900a1t *to_mi0900a1t(struct drm_panel *panel)
{
	return container_of(panel, struct mi0900a1t, panel);
}

/*
 * A rail with no regulator of its own may follow that of either neighbour, at
 * the board's own pace. Nothing has to wait for VCOM.
 */
static void mi0900a1t_wait_for_followers(struct mi0900a1t *ctx, enum mi0900a1t_rail rail)
{
	const struct panel_supply *supplies = ctx->supplies;

	if (!supplies[rail].regulator)
		return;

	if ((rail > MI0900A1T_DVDD && !supplies[rail - 1].regulator) ||
	    (rail < MI0900A1T_VGH && !supplies[rail + 1].regulator))
		panel_sleep_ms(MI0900A1T_BIAS_CHIP_MS);
}

static int mi0900a1t_rail_on(struct mi0900a1t *ctx, enum mi0900a1t_rail rail)
{
	int ret = panel_supply_enable(&ctx->supplies[rail]);

	if (!ret)
		mi0900a1t_wait_for_followers(ctx, rail);

	return ret;
}

static void mi0900a1t_rail_off(struct mi0900a1t *ctx, enum mi0900a1t_rail rail)
{
	panel_supply_disable(&ctx->supplies[rail]);
	mi0900a1t_wait_for_followers(ctx, rail);
}

static int mi0900a1t_logic_on(struct mi0900a1t *ctx)
{
	ktime_t vgl_due;
	int ret;

	/* In case the last power-off failed to lower them */
	ret = panel_pin_set(&ctx->reset, true);
	if (ret)
		return ret;

	ret = panel_pin_set(&ctx->updn, false);
	if (ret)
		return ret;

	ret = panel_pin_set(&ctx->shlr, false);
	if (ret)
		return ret;

	ret = panel_supply_enable(&ctx->supplies[MI0900A1T_DVDD]);
	if (ret)
		return ret;
	vgl_due = ktime_add_ms(ktime_get(), MI0900A1T_DVDD_VGL_MS);

	ret = panel_pin_set(&ctx->mode, !ctx->sync_mode);
	if (ret)
		return ret;

	ret = panel_pin_set(&ctx->dither, ctx->dithering);
	if (ret)
		return ret;
	panel_sleep_ms(MI0900A1T_RESET_MS);

	ret = panel_pin_set(&ctx->reset, false);
	if (ret)
		return ret;
	panel_sleep_until(vgl_due);
	mi0900a1t_wait_for_followers(ctx, MI0900A1T_DVDD);

	return 0;
}

static int mi0900a1t_power_on(struct mi0900a1t *ctx)
{
	ktime_t vgh_due;
	int ret;

	ret = mi0900a1t_logic_on(ctx);
	if (ret)
		return ret;

	ret = mi0900a1t_rail_on(ctx, MI0900A1T_VGL);
	if (ret)
		return ret;
	vgh_due = ktime_add_ms(ktime_get(), MI0900A1T_VGL_VGH_MS);
	panel_sleep_ms(MI0900A1T_VGL_AVDD_MS);

	ret = mi0900a1t_rail_on(ctx, MI0900A1T_AVDD);
	if (ret)
		return ret;
	panel_sleep_until(vgh_due);

	ret = mi0900a1t_rail_on(ctx, MI0900A1T_VGH);
	if (ret)
		return ret;

	/* Inferred: VCOM comes last, as it does from TI's TPS65150 */
	ret = mi0900a1t_rail_on(ctx, MI0900A1T_VCOM);
	if (ret)
		return ret;
	panel_sleep_ms(MI0900A1T_VGH_DATA_MS);

	/* The datasheet counts U/D and L/R as data, like the host's video */
	ret = panel_pin_set(&ctx->updn, ctx->flip_vertical);
	if (ret)
		return ret;

	return panel_pin_set(&ctx->shlr, !ctx->flip_horizontal);
}

static void mi0900a1t_power_off(struct mi0900a1t *ctx)
{
	panel_pin_set(&ctx->shlr, false);
	panel_pin_set(&ctx->updn, false);
	panel_sleep_ms(MI0900A1T_VGH_DATA_MS);

	mi0900a1t_rail_off(ctx, MI0900A1T_VCOM);
	mi0900a1t_rail_off(ctx, MI0900A1T_VGH);
	panel_sleep_ms(MI0900A1T_VGL_VGH_MS - MI0900A1T_VGL_AVDD_MS);

	mi0900a1t_rail_off(ctx, MI0900A1T_AVDD);
	panel_sleep_ms(MI0900A1T_VGL_AVDD_MS);

	mi0900a1t_rail_off(ctx, MI0900A1T_VGL);
	panel_sleep_ms(MI0900A1T_DVDD_VGL_MS);

	/* No line may be high without DVDD. RESET and DITHB are low when asserted. */
	panel_pin_set(&ctx->reset, true);
	panel_pin_set(&ctx->dither, true);
	panel_pin_set(&ctx->mode, false);
	panel_supply_disable(&ctx->supplies[MI0900A1T_DVDD]);

	/* A board that runs the whole sequence behind that enable has only just begun */
	if (!ctx->supplies[MI0900A1T_VGL].regulator)
		panel_sleep_ms(MI0900A1T_BIAS_CHIP_MS + MI0900A1T_DVDD_VGL_MS);
}

static int mi0900a1t_prepare(struct drm_panel *panel)
{
	struct mi0900a1t *ctx = to_mi0900a1t(panel);
	int ret;

	ret = mi0900a1t_power_on(ctx);
	if (ret)
		mi0900a1t_power_off(ctx);
	ctx->powered = !ret;

	return ret;
}

static int mi0900a1t_enable(struct drm_panel *panel)
{
	struct mi0900a1t *ctx = to_mi0900a1t(panel);
	u32 frame_us = panel_dpi_frames_us(&ctx->config, 1);

	/* This is called even if prepare failed, and success lights the backlight */
	if (!ctx->powered)
		return -EIO;

	/*
	 * The glass is white until it has been written, and video may only just
	 * have begun. The twelfth is for a host that rounds its clock down.
	 */
	panel_sleep_us(frame_us + frame_us / 12);

	return 0;
}

/* An error would leave the panel marked as on, and the next power-on would be skipped */
static int mi0900a1t_unprepare(struct drm_panel *panel)
{
	struct mi0900a1t *ctx = to_mi0900a1t(panel);

	if (ctx->powered)
		mi0900a1t_power_off(ctx);
	ctx->powered = false;

	return 0;
}

static int mi0900a1t_get_modes(struct drm_panel *panel, struct drm_connector *connector)
{
	return panel_dpi_get_modes(&to_mi0900a1t(panel)->config, connector);
}

static enum drm_panel_orientation mi0900a1t_get_orientation(struct drm_panel *panel)
{
	return to_mi0900a1t(panel)->config.orientation;
}

static const struct drm_panel_funcs mi0900a1t_panel_funcs = {
	.prepare = mi0900a1t_prepare,
	.enable = mi0900a1t_enable,
	.unprepare = mi0900a1t_unprepare,
	.get_modes = mi0900a1t_get_modes,
	.get_orientation = mi0900a1t_get_orientation,
};

static const u32 mi0900a1t_bus_formats[] = {
	MEDIA_BUS_FMT_RGB888_1X24,
	MEDIA_BUS_FMT_RGB666_1X18,
	MEDIA_BUS_FMT_RGB666_1X24_CPADHI,
};

/* The datasheet's blanking of 46 clocks and 23 lines includes the sync pulse */
static const struct panel_dpi_desc mi0900a1t_desc = {
	.timing = {
		.pixelclock = { 26400000, 33300000, 46800000 },
		.hactive = { 800, 800, 800 },
		.hfront_porch = { 16, 210, 354 },
		.hsync_len = { 1, 20, 40 },
		.hback_porch = { 46 - 40, 46 - 20, 46 - 1 },
		.vactive = { 480, 480, 480 },
		.vfront_porch = { 7, 22, 147 },
		.vsync_len = { 1, 10, 20 },
		.vback_porch = { 23 - 20, 23 - 10, 23 - 1 },
		/* Driven on the rising edge, to be latched on the falling one */
		.flags = DISPLAY_FLAGS_PIXDATA_POSEDGE | DISPLAY_FLAGS_SYNC_POSEDGE |
			 DISPLAY_FLAGS_HSYNC_LOW | DISPLAY_FLAGS_VSYNC_LOW | DISPLAY_FLAGS_DE_HIGH,
	},
	.hstart = { 46, 46 },
	.htotal = { 862, 1200 },
	.vstart = { 23, 23 },
	.vtotal = { 510, 650 },
	.bus_formats = mi0900a1t_bus_formats,
	.num_bus_formats = ARRAY_SIZE(mi0900a1t_bus_formats),
	.width_mm = 198,
	.height_mm = 112,
};

static int mi0900a1t_get_supplies(struct mi0900a1t *ctx, struct device *dev)
{
	struct panel_supply *supplies = ctx->supplies;
	int ret;

	ret = devm_panel_supply_get(dev, &supplies[MI0900A1T_DVDD],
				    mi0900a1t_supply_names[MI0900A1T_DVDD]);
	if (ret)
		return ret;

	for (int i = MI0900A1T_VGL; i < MI0900A1T_NUM_RAILS; i++) {
		ret = devm_panel_supply_get_optional(dev, &supplies[i], mi0900a1t_supply_names[i]);
		if (ret)
			return ret;

		/* Of the rails that share a regulator, only the first really switches it */
		for (int j = 0; j < i && supplies[i].regulator; j++)
			if (supplies[j].regulator &&
			    regulator_is_equal(supplies[i].regulator, supplies[j].regulator))
				supplies[i].regulator = NULL;
	}

	return 0;
}

static int mi0900a1t_get_pins(struct mi0900a1t *ctx, struct device *dev)
{
	const struct {
		struct panel_pin *pin;
		const char *name;
		enum gpiod_flags low;
		const char *property;
		bool *value;
	} options[] = {
		{ &ctx->mode, "mode", GPIOD_OUT_LOW, "multi-inno,sync-mode", &ctx->sync_mode },
		{ &ctx->dither, "dither", GPIOD_OUT_HIGH, "multi-inno,dithering", &ctx->dithering },
		{ &ctx->updn, "updn", GPIOD_OUT_LOW, "flip-vertical", &ctx->flip_vertical },
		{ &ctx->shlr, "shlr", GPIOD_OUT_LOW, "flip-horizontal", &ctx->flip_horizontal },
	};
	int ret;

	for (unsigned int i = 0; i < ARRAY_SIZE(options); i++) {
		ret = devm_panel_pin_get_optional(dev, options[i].pin, options[i].name,
						  options[i].low);
		if (ret)
			return ret;

		*options[i].value = device_property_read_bool(dev, options[i].property);
		if (*options[i].value && !options[i].pin->gpio)
			return dev_err_probe(dev, -EINVAL, "%s needs %s-gpios\n",
					     options[i].property, options[i].name);
	}

	return devm_panel_pin_get_optional(dev, &ctx->reset, "reset", GPIOD_OUT_HIGH);
}

/* Rails that a boot loader left on would be cut by the regulator core, in any order */
static void mi0900a1t_take_over(struct mi0900a1t *ctx)
{
	struct panel_supply *supplies = ctx->supplies;
	bool biased;

	/* Without a regulator for VGL, the bias rails may follow DVDD */
	biased = panel_supply_adopt(&supplies[MI0900A1T_DVDD]) &&
		 !supplies[MI0900A1T_VGL].regulator;
	for (int i = MI0900A1T_VGL; i < MI0900A1T_NUM_RAILS; i++)
		biased |= panel_supply_adopt(&supplies[i]);

	if (biased)
		mi0900a1t_power_off(ctx);
	else
		panel_supply_disable(&supplies[MI0900A1T_DVDD]);
}

/* A host need not turn off a panel that is unbound, but its supplies are about to go */
static void mi0900a1t_release(void *data)
{
	struct mi0900a1t *ctx = data;

	if (ctx->powered)
		backlight_disable(ctx->panel.backlight);
	mi0900a1t_unprepare(&ctx->panel);
}

static int mi0900a1t_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct mi0900a1t *ctx;
	int ret;

	ctx = devm_drm_panel_alloc(dev, struct mi0900a1t, panel, &mi0900a1t_panel_funcs,
				   DRM_MODE_CONNECTOR_DPI);
	if (IS_ERR(ctx))
		return PTR_ERR(ctx);

	ret = panel_dpi_config_read(dev, &mi0900a1t_desc, &ctx->config);
	if (ret)
		return ret;

	ret = mi0900a1t_get_supplies(ctx, dev);
	if (ret)
		return ret;

	ret = drm_panel_of_backlight(&ctx->panel);
	if (ret)
		return dev_err_probe(dev, ret, "failed to get the backlight\n");

	/* Getting the pins drives them low, which upsets a picture that is already up */
	backlight_disable(ctx->panel.backlight);
	ret = mi0900a1t_get_pins(ctx, dev);
	if (ret)
		return ret;

	mi0900a1t_take_over(ctx);

	ret = devm_add_action_or_reset(dev, mi0900a1t_release, ctx);
	if (ret)
		return ret;

	return devm_drm_panel_add(dev, &ctx->panel);
}

static const struct of_device_id mi0900a1t_of_match[] = {
	{ .compatible = "multi-inno,mi0900a1t-1" },
	{ }
};
MODULE_DEVICE_TABLE(of, mi0900a1t_of_match);

static struct platform_driver mi0900a1t_driver = {
	.probe = mi0900a1t_probe,
	.driver = {
		.name = "panel-multi-inno-mi0900a1t",
		.of_match_table = mi0900a1t_of_match,
		.probe_type = PROBE_PREFER_ASYNCHRONOUS,
	},
};
module_platform_driver(mi0900a1t_driver);

MODULE_DESCRIPTION("Multi-Inno MI0900A1T-1 panel driver");
MODULE_LICENSE("GPL");
