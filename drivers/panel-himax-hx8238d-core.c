// SPDX-License-Identifier: GPL-2.0-only
/*
 * Himax HX8238-D TFT controller: power, registers, and the driver for boards
 * that leave its SPI port unconnected
 *
 * The controller's datasheet is not at hand. Waits are from the Multi-Inno
 * MI0350AGT datasheet, and register fields from drivers for the HX8238-A.
 * A module works with its reset values, and its straps and trimming are not
 * published, so a register is written only for a feature that needs it.
 */

#include <linux/backlight.h>
#include <linux/bitfield.h>
#include <linux/bits.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/export.h>
#include <linux/ktime.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include <drm/drm_connector.h>
#include <drm/drm_panel.h>

#include "panel-himax-hx8238d.h"
#include "panel-power.h"
#include "panel-tuning.h"

#define HX8238D_DRIVER_OUTPUT		0x01
#define HX8238D_RL			BIT(14)	/* sources from first to last */
#define HX8238D_REV			BIT(13)	/* grey levels inverted */
#define HX8238D_TB			BIT(9)	/* gates from first to last */
#define HX8238D_CPE			BIT(8)	/* charge pumps on */

#define HX8238D_INPUT_FORMAT		0x04
#define HX8238D_PALM			BIT(10)	/* PAL has 288 lines */
#define HX8238D_OEA_SAME_LINE		BIT(6)	/* both fields start on one line */
#define HX8238D_SEL			GENMASK(5, 3)
#define HX8238D_SWD_STRIPE		GENMASK(2, 0)

#define HX8238D_PORCHES			0x17
#define HX8238D_STH			GENMASK(15, 14)
#define HX8238D_HBP			GENMASK(13, 7)
#define HX8238D_VBP			GENMASK(6, 0)

#define HX8238D_OTP_WRITE		0x60
#define HX8238D_OTP_STATUS		0x61

#define HX8238D_NUM_SEL_PINS		3

#define HX8238D_POWER_TO_RESET_MS	1	/* from the Chi Mei LQ035NC111 */
#define HX8238D_CLOCK_TO_RESET_MS	2	/* one clock, once the host has got going */
#define HX8238D_RESET_TO_WRITE_MS	1	/* no source asks for it, or rules it out */
/* Each has a frame to spare, since the host's clock may be slower than the mode's */
#define HX8238D_START_FRAMES		(14 + 1)
#define HX8238D_STOP_FRAMES		(2 + 1)

enum hx8238d_state {
	HX8238D_OFF,
	HX8238D_IN_RESET,
	HX8238D_RUNNING,
};

struct hx8238d {
	struct drm_panel panel;
	const struct hx8238d_desc *desc;
	hx8238d_write_fn write;		/* NULL without SPI, as is @tuning */
	struct panel_tuning *tuning;
	struct hx8238d_input input;
	u16 flips;			/* the bits of R01 to invert */
	struct panel_supply power;
	struct panel_pin reset;
	struct panel_pin sel[HX8238D_NUM_SEL_PINS];

	/* Protects @state, and keeps tuning out of the sequences */
	struct mutex lock;
	enum hx8238d_state state;
};

static inline struct hx8238d *to_hx8238d(struct drm_panel *panel)
{
	return container_of(panel, struct hx8238d, panel);
}

/* Does nothing once *err is set, so that a sequence needs only one check */
static void hx8238d_write(struct hx8238d *ctx, int *err, u8 reg, u16 value)
{
	if (*err)
		return;

	*err = ctx->write(ctx->panel.dev, reg, value);
	if (*err)
		dev_err(ctx->panel.dev, "failed to write R%02X: %pe\n", reg, ERR_PTR(*err));
}

static int hx8238d_init(struct hx8238d *ctx)
{
	const struct hx8238d_input *input = &ctx->input;
	const struct panel_reg *glass;
	unsigned int i, count;
	int err = 0;

	panel_sleep_ms(HX8238D_RESET_TO_WRITE_MS);

	if (ctx->flips)
		hx8238d_write(ctx, &err, HX8238D_DRIVER_OUTPUT,
			      ctx->desc->driver_output ^ ctx->flips);

	if (input->write_sel)
		hx8238d_write(ctx, &err, HX8238D_INPUT_FORMAT,
			      ctx->desc->input_format | FIELD_PREP(HX8238D_SEL, input->sel));

	if (input->write_porches)
		hx8238d_write(ctx, &err, HX8238D_PORCHES,
			      FIELD_PREP(HX8238D_STH, input->sth) |
			      FIELD_PREP(HX8238D_HBP, input->hbp) |
			      FIELD_PREP(HX8238D_VBP, input->vbp));

	glass = panel_tuning_table(ctx->tuning, &count);
	for (i = 0; i < count; i++)
		hx8238d_write(ctx, &err, glass[i].reg, glass[i].value);

	return err;
}

static int hx8238d_power_on(struct hx8238d *ctx)
{
	unsigned int i;
	int ret;

	ret = panel_supply_enable(&ctx->power);
	if (ret)
		return ret;

	for (i = 0; i < HX8238D_NUM_SEL_PINS; i++) {
		ret = panel_pin_set(&ctx->sel[i], ctx->input.sel & BIT(i));
		if (ret)
			return ret;
	}

	/* Again, in case that failed on the way down */
	ret = panel_pin_set(&ctx->reset, true);
	if (ret)
		return ret;
	panel_sleep_ms(HX8238D_POWER_TO_RESET_MS);

	return 0;
}

/* No input may be high while the module has no power. */
static void hx8238d_power_off(struct hx8238d *ctx)
{
	unsigned int i;

	panel_pin_set(&ctx->reset, true);
	for (i = 0; i < HX8238D_NUM_SEL_PINS; i++)
		panel_pin_set(&ctx->sel[i], false);

	panel_supply_disable(&ctx->power);
	ctx->state = HX8238D_OFF;
}

static int hx8238d_prepare(struct drm_panel *panel)
{
	struct hx8238d *ctx = to_hx8238d(panel);
	int ret;

	guard(mutex)(&ctx->lock);

	ret = hx8238d_power_on(ctx);
	if (ret) {
		hx8238d_power_off(ctx);
		return ret;
	}

	ctx->state = HX8238D_IN_RESET;

	return 0;
}

/*
 * The datasheet times start-up from SHUT, which is not on the connector, so the
 * end of reset stands in for it. The pixel clock must be running by then, and
 * some hosts start it only after prepare.
 */
static int hx8238d_enable(struct drm_panel *panel)
{
	struct hx8238d *ctx = to_hx8238d(panel);
	int ret;

	guard(mutex)(&ctx->lock);

	/* This is called even if prepare failed */
	if (ctx->state == HX8238D_OFF)
		return -EIO;

	panel_sleep_ms(HX8238D_CLOCK_TO_RESET_MS);
	ret = panel_pin_set(&ctx->reset, false);
	if (!ret && ctx->write)
		ret = hx8238d_init(ctx);
	if (ret) {
		hx8238d_power_off(ctx);
		return ret;
	}

	ctx->state = HX8238D_RUNNING;

	/* The glass is white until then, and the backlight comes next */
	panel_sleep_us(panel_dpi_frames_us(&ctx->input.dpi, HX8238D_START_FRAMES));

	return 0;
}

/*
 * An error from disable or unprepare would leave the panel marked as on, and
 * the next power-on would be skipped. Both carry on whatever fails.
 */
static int hx8238d_disable(struct drm_panel *panel)
{
	struct hx8238d *ctx = to_hx8238d(panel);

	guard(mutex)(&ctx->lock);

	if (ctx->state != HX8238D_RUNNING)
		return 0;

	/* The host may stop its clock as soon as this returns */
	panel_sleep_us(panel_dpi_frames_us(&ctx->input.dpi, HX8238D_STOP_FRAMES));
	panel_pin_set(&ctx->reset, true);
	ctx->state = HX8238D_IN_RESET;

	return 0;
}

static int hx8238d_unprepare(struct drm_panel *panel)
{
	struct hx8238d *ctx = to_hx8238d(panel);

	guard(mutex)(&ctx->lock);

	if (ctx->state != HX8238D_OFF)
		hx8238d_power_off(ctx);

	return 0;
}

static int hx8238d_get_modes(struct drm_panel *panel, struct drm_connector *connector)
{
	return panel_dpi_get_modes(&to_hx8238d(panel)->input.dpi, connector);
}

static enum drm_panel_orientation hx8238d_get_orientation(struct drm_panel *panel)
{
	return to_hx8238d(panel)->input.dpi.orientation;
}

static const struct drm_panel_funcs hx8238d_panel_funcs = {
	.prepare = hx8238d_prepare,
	.enable = hx8238d_enable,
	.disable = hx8238d_disable,
	.unprepare = hx8238d_unprepare,
	.get_modes = hx8238d_get_modes,
	.get_orientation = hx8238d_get_orientation,
};

static const char *hx8238d_tuning_refuse(u16 reg)
{
	return reg == HX8238D_OTP_WRITE || reg == HX8238D_OTP_STATUS ? "it programs OTP" : NULL;
}

static int hx8238d_tuning_write(void *data, u16 reg, u16 value)
{
	struct hx8238d *ctx = data;
	int err = 0;

	if (ctx->state == HX8238D_RUNNING)
		hx8238d_write(ctx, &err, reg, value);

	return err;
}

/* No known register is above the OTP ones, and a higher index might alias them. */
static const struct panel_tuning_desc hx8238d_tuning = {
	.max_reg = HX8238D_OTP_STATUS,
	.max_value = U16_MAX,
	.refuse = hx8238d_tuning_refuse,
	.write = hx8238d_tuning_write,
};

/* A host need not turn off a panel that is unbound, but its supply is about to go */
static void hx8238d_release(void *data)
{
	struct hx8238d *ctx = data;

	if (ctx->panel.enabled)
		backlight_disable(ctx->panel.backlight);
	hx8238d_disable(&ctx->panel);
	hx8238d_unprepare(&ctx->panel);
}

static int hx8238d_read_properties(struct hx8238d *ctx, struct device *dev)
{
	static const char * const need_spi[] = {
		"flip-horizontal", "flip-vertical", "multi-inno,override-sel",
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(need_spi); i++)
		if (!ctx->write && device_property_present(dev, need_spi[i]))
			return dev_err_probe(dev, -EINVAL, "%s needs the panel on an SPI bus\n",
					     need_spi[i]);

	if (device_property_read_bool(dev, "flip-horizontal"))
		ctx->flips |= HX8238D_RL;
	if (device_property_read_bool(dev, "flip-vertical"))
		ctx->flips |= HX8238D_TB;

	return hx8238d_input_read(dev, ctx->desc, ctx->write, &ctx->input);
}

static int hx8238d_get_resources(struct hx8238d *ctx, struct device *dev)
{
	static const char * const sel_names[HX8238D_NUM_SEL_PINS] = { "sel0", "sel1", "sel2" };
	unsigned int i;
	int ret;

	ret = devm_panel_supply_get(dev, &ctx->power, "power");
	if (ret)
		return ret;

	ret = drm_panel_of_backlight(&ctx->panel);
	if (ret)
		return dev_err_probe(dev, ret, "failed to get the backlight\n");

	/* A boot loader may have left the panel lit, and reset is about to fall */
	backlight_disable(ctx->panel.backlight);
	if (regulator_is_enabled(ctx->power.regulator) > 0)
		panel_sleep_us(panel_dpi_frames_us(&ctx->input.dpi, HX8238D_STOP_FRAMES));

	ret = devm_panel_pin_get_optional(dev, &ctx->reset, "reset", GPIOD_OUT_HIGH);
	if (ret)
		return ret;

	for (i = 0; i < HX8238D_NUM_SEL_PINS; i++) {
		ret = devm_panel_pin_get_optional(dev, &ctx->sel[i], sel_names[i], GPIOD_OUT_LOW);
		if (ret)
			return ret;
	}

	if (panel_supply_adopt(&ctx->power))
		panel_supply_disable(&ctx->power);

	return 0;
}

/**
 * hx8238d_probe - add a panel, for as long as the device is bound
 * @dev: the bus device
 * @desc: the display module
 * @write: writes a register, or NULL if the board has no SPI
 *
 * Nothing is powered or sent until the panel is prepared.
 *
 * Return: 0, or a negative error code.
 */
int hx8238d_probe(struct device *dev, const struct hx8238d_desc *desc, hx8238d_write_fn write)
{
	struct hx8238d *ctx;
	int ret;

	ctx = devm_drm_panel_alloc(dev, struct hx8238d, panel, &hx8238d_panel_funcs,
				   DRM_MODE_CONNECTOR_DPI);
	if (IS_ERR(ctx))
		return PTR_ERR(ctx);

	ctx->desc = desc;
	ctx->write = write;

	ret = devm_mutex_init(dev, &ctx->lock);
	if (ret)
		return ret;

	ret = hx8238d_read_properties(ctx, dev);
	if (ret)
		return ret;

	ret = hx8238d_get_resources(ctx, dev);
	if (ret)
		return ret;

	if (write) {
		ctx->tuning = devm_panel_tuning_create(dev, &hx8238d_tuning, desc->glass,
						       desc->num_glass, &ctx->lock, ctx);
		if (IS_ERR(ctx->tuning))
			return PTR_ERR(ctx->tuning);
	}

	ret = devm_add_action_or_reset(dev, hx8238d_release, ctx);
	if (ret)
		return ret;

	return devm_drm_panel_add(dev, &ctx->panel);
}
EXPORT_SYMBOL_GPL(hx8238d_probe);

/* Multi-Inno gives no voltages or gamma, so the reset values stand. */
static const struct panel_reg mi0350agt_glass[] = {
};

/* R01 and R04 are borrowed: they are the commonest values on other glass. */
const struct hx8238d_desc hx8238d_mi0350agt = {
	.width_mm = 70,
	.height_mm = 53,
	.driver_output = HX8238D_RL | HX8238D_REV | HX8238D_TB | HX8238D_CPE,
	.input_format = HX8238D_PALM | HX8238D_OEA_SAME_LINE | HX8238D_SWD_STRIPE,
	.glass = mi0350agt_glass,
	.num_glass = ARRAY_SIZE(mi0350agt_glass),
};
EXPORT_SYMBOL_GPL(hx8238d_mi0350agt);

static int hx8238d_platform_probe(struct platform_device *pdev)
{
	return hx8238d_probe(&pdev->dev, device_get_match_data(&pdev->dev), NULL);
}

static const struct of_device_id hx8238d_of_match[] = {
	{ .compatible = "multi-inno,mi0350agt", .data = &hx8238d_mi0350agt },
	{ }
};
MODULE_DEVICE_TABLE(of, hx8238d_of_match);

static struct platform_driver hx8238d_platform_driver = {
	.probe = hx8238d_platform_probe,
	.driver = {
		.name = "panel-himax-hx8238d",
		.of_match_table = hx8238d_of_match,
		.probe_type = PROBE_PREFER_ASYNCHRONOUS,
	},
};
module_platform_driver(hx8238d_platform_driver);

MODULE_DESCRIPTION("Himax HX8238-D TFT panels");
MODULE_LICENSE("GPL");
