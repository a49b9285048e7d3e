// SPDX-License-Identifier: GPL-2.0-only
/*
 * Himax HX8347-A LCD controller on an 18-bit 8080 bus
 *
 * Reset and bus times are from the Innolux CT024TN02 datasheet, section 4.6.
 * The power-on flow is that of Digi's U-Boot and of Atmel's ET024006DHU driver.
 * The other flows and their waits are those of ampcontrol-f103.
 */

#include <linux/backlight.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/ktime.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include <drm/drm_connector.h>
#include <drm/drm_modes.h>
#include <drm/drm_of.h>
#include <drm/drm_panel.h>
#include <drm/drm_probe_helper.h>
#include <drm/drm_rect.h>

#include "panel-8080.h"
#include "panel-himax-hx8347a.h"
#include "panel-low-power.h"
#include "panel-memory.h"
#include "panel-power.h"
#include "panel-tuning.h"

#define HX8347A_SUPPLIES_TO_RESET_MS	1
#define HX8347A_RESET_TO_COMMAND_MS	5
#define HX8347A_RESET_TO_WAKE_MS	120
#define HX8347A_RESET_BLANKING_MS	120	/* after a reset outside standby */
#define HX8347A_SETUP_MS		20
#define HX8347A_OSC_MS			10
#define HX8347A_LEVELS_MS		10
#define HX8347A_AP_MS			20
#define HX8347A_VCOM_MS			5
#define HX8347A_PUMP_MS			40
#define HX8347A_DISPLAY_STEP_MS		40
#define HX8347A_OFF_STEP_MS		10

/* Eight registers of two strobes each, and the index of the frame memory */
#define HX8347A_WINDOW_STROBES		(8 * 2 + 1)

struct hx8347a_desc {
	struct drm_display_mode mode;
	const struct panel_reg *glass;
	unsigned int num_glass;
};

enum hx8347a_state {
	HX8347A_OFF,
	HX8347A_AWAKE,		/* takes pixels, and shows nothing */
	HX8347A_DISPLAY_ON,
};

/* The points of the power-on flow at which the glass table is written */
enum hx8347a_stage {
	HX8347A_STAGE_SETUP,
	HX8347A_STAGE_OSC,
	HX8347A_STAGE_LEVELS,
};

struct hx8347a {
	struct drm_panel panel;
	struct drm_display_mode mode;
	struct panel_supply vdd;
	struct panel_supply vci;
	struct panel_pin reset;
	struct panel_tuning *tuning;
	u8 rotation;		/* the bits of HX8347A_ACCESS to invert */

	/* Protects the members below, and keeps register sequences whole */
	struct mutex lock;
	struct panel_8080 *bus;
	enum hx8347a_state state;
	bool running;		/* it may be out of standby */
	u8 osc;			/* HX8347A_OSC, with the oscillator stopped */
	u8 display_mode;	/* HX8347A_MODE, as the glass table has it */
	u8 access;		/* HX8347A_ACCESS, with the rotation */
	ktime_t settled_time;	/* of the pump */
	struct panel_low_power low_power;
};

static inline struct hx8347a *to_hx8347a(struct drm_panel *panel)
{
	return container_of(panel, struct hx8347a, panel);
}

static void hx8347a_wait(struct panel_8080_multi_context *seq, unsigned int ms)
{
	if (!seq->accum_err)
		panel_sleep_ms(ms);
}

static void hx8347a_step(struct panel_8080_multi_context *seq, u8 reg, u8 value, unsigned int ms)
{
	panel_8080_write_seq_multi(seq, reg, value);
	hx8347a_wait(seq, ms);
}

static void hx8347a_write_pair(struct panel_8080_multi_context *seq, u8 reg, u16 value)
{
	panel_8080_write_seq_multi(seq, reg, value >> 8);
	panel_8080_write_seq_multi(seq, reg + 1, value & 0xff);
}

static enum hx8347a_stage hx8347a_stage_of(u8 reg)
{
	switch (reg) {
	case HX8347A_OSC:
	case HX8347A_RADJ:
		return HX8347A_STAGE_OSC;
	case HX8347A_VC1 ... HX8347A_FS:
	case HX8347A_VCM ... HX8347A_VDV:
		return HX8347A_STAGE_LEVELS;
	default:
		return HX8347A_STAGE_SETUP;
	}
}

/* Inferred: the area counts gate lines, which MY mirrors against the picture */
static void hx8347a_write_area(struct hx8347a *ctx, struct panel_8080_multi_context *seq,
			       const struct panel_low_power_modes *modes)
{
	unsigned int end = ctx->low_power.lines - 1;
	bool mirror = ctx->access & HX8347A_ACCESS_MY;

	if (!modes->partial)
		return;

	hx8347a_write_pair(seq, HX8347A_PARTIAL_START, mirror ? end - modes->last : modes->first);
	hx8347a_write_pair(seq, HX8347A_PARTIAL_END, mirror ? end - modes->first : modes->last);
}

static u8 hx8347a_mode_value(const struct hx8347a *ctx, const struct panel_low_power_modes *modes)
{
	u8 ours = HX8347A_MODE_IDMON | HX8347A_MODE_NORON | HX8347A_MODE_PTLON;

	return (ctx->display_mode & ~ours) | (modes->idle ? HX8347A_MODE_IDMON : 0) |
	       (modes->partial ? HX8347A_MODE_PTLON : HX8347A_MODE_NORON);
}

/* Three registers hold bits of the driver's beside those of the glass */
static void hx8347a_write_glass(struct hx8347a *ctx, struct panel_8080_multi_context *seq,
				u8 reg, u8 value)
{
	if (reg == HX8347A_MODE) {
		ctx->display_mode = value;
		value = hx8347a_mode_value(ctx, &ctx->low_power.modes);
	}

	if (reg == HX8347A_ACCESS) {
		value = (value & ~HX8347A_ACCESS_MV) ^ ctx->rotation;
		ctx->access = value;
		hx8347a_write_area(ctx, seq, &ctx->low_power.modes);
	}

	if (reg == HX8347A_OSC) {
		ctx->osc = value & ~HX8347A_OSC_EN;
		value |= HX8347A_OSC_EN;
	}

	panel_8080_write_seq_multi(seq, reg, value);
}

static void hx8347a_write_stage(struct hx8347a *ctx, struct panel_8080_multi_context *seq,
				enum hx8347a_stage stage, unsigned int ms)
{
	const struct panel_reg *table;
	unsigned int i, count;

	table = panel_tuning_table(ctx->tuning, &count);
	for (i = 0; i < count; i++)
		if (hx8347a_stage_of(table[i].reg) == stage)
			hx8347a_write_glass(ctx, seq, table[i].reg, table[i].value);

	hx8347a_wait(seq, ms);
}

static int hx8347a_power_on(struct hx8347a *ctx)
{
	int ret;

	/* The last power-off may have failed to */
	ret = panel_pin_set(&ctx->reset, true);
	if (ret)
		return ret;

	ret = panel_supply_enable(&ctx->vdd);
	if (ret)
		return ret;

	ret = panel_supply_enable(&ctx->vci);
	if (ret)
		return ret;

	ret = panel_8080_set_active(ctx->bus, true);
	if (ret)
		return ret;
	panel_sleep_ms(HX8347A_SUPPLIES_TO_RESET_MS);

	return panel_pin_set(&ctx->reset, false);
}

/*
 * Safe at any point of any flow, because a reset makes the controller blank the
 * glass itself. A pin left high would feed it, so each gets a second try.
 */
static void hx8347a_power_off(struct hx8347a *ctx)
{
	if (panel_pin_set(&ctx->reset, true))
		panel_pin_set(&ctx->reset, true);
	if (ctx->running)
		panel_sleep_ms(HX8347A_RESET_BLANKING_MS);
	ctx->running = false;

	if (panel_8080_set_active(ctx->bus, false))
		panel_8080_set_active(ctx->bus, false);
	panel_supply_disable(&ctx->vci);
	panel_supply_disable(&ctx->vdd);

	ctx->state = HX8347A_OFF;
}

/*
 * The -D gives the same registers other meanings, voltages among them, so it is
 * refused. Any other answer may only mean that the board cannot read.
 */
static void hx8347a_check_id(struct panel_8080_multi_context *seq)
{
	struct device *dev = seq->bus->dev;
	u32 id, other;

	panel_8080_read_multi(seq, HX8347A_ID, &id);
	if (seq->accum_err || (u8)id == HX8347_ID_VALUE)
		return;

	panel_8080_read_multi(seq, HX8347D_ID, &other);
	if (seq->accum_err)
		return;

	if ((u8)other == HX8347_ID_VALUE) {
		dev_err(dev, "wrong chip ID: this is an HX8347-D, and the driver is for the -A\n");
		seq->accum_err = -ENODEV;
		return;
	}

	dev_warn(dev, "wrong chip ID 0x%02x, expected 0x%02x: check the part, reset and bus\n",
		 (u8)id, HX8347_ID_VALUE);
}

/* All that standby allows is done while it may not yet be left */
static int hx8347a_wake(struct hx8347a *ctx)
{
	ktime_t wake_time = ktime_add_ms(ktime_get(), HX8347A_RESET_TO_WAKE_MS);
	struct panel_8080_multi_context seq = { .bus = ctx->bus };

	panel_sleep_ms(HX8347A_RESET_TO_COMMAND_MS);

	if (ctx->bus->readable)
		hx8347a_check_id(&seq);

	hx8347a_write_stage(ctx, &seq, HX8347A_STAGE_SETUP, HX8347A_SETUP_MS);
	hx8347a_write_stage(ctx, &seq, HX8347A_STAGE_OSC, HX8347A_OSC_MS);
	hx8347a_write_stage(ctx, &seq, HX8347A_STAGE_LEVELS, HX8347A_LEVELS_MS);
	hx8347a_step(&seq, HX8347A_AP, HX8347A_AP_ON, HX8347A_AP_MS);
	hx8347a_step(&seq, HX8347A_VCOM, HX8347A_VCOM_VCOMG, HX8347A_VCOM_MS);
	if (seq.accum_err)
		return seq.accum_err;

	panel_sleep_until(wake_time);
	ctx->running = true;
	hx8347a_step(&seq, HX8347A_POWER, HX8347A_POWER_DK, HX8347A_PUMP_MS);
	panel_8080_write_seq_multi(&seq, HX8347A_POWER, HX8347A_POWER_PON);

	return seq.accum_err;
}

static int hx8347a_prepare(struct drm_panel *panel)
{
	struct hx8347a *ctx = to_hx8347a(panel);
	int ret;

	guard(mutex)(&ctx->lock);

	ret = hx8347a_power_on(ctx);
	if (!ret)
		ret = hx8347a_wake(ctx);
	if (ret) {
		hx8347a_power_off(ctx);
		return ret;
	}

	/* The first frame is sent while the pump settles */
	ctx->settled_time = ktime_add_ms(ktime_get(), HX8347A_PUMP_MS);
	ctx->state = HX8347A_AWAKE;

	return 0;
}

static unsigned int hx8347a_frame_us(const struct hx8347a *ctx)
{
	return DIV_ROUND_UP(USEC_PER_SEC, drm_mode_vrefresh(&ctx->mode));
}

static int hx8347a_enable(struct drm_panel *panel)
{
	const u8 scanning = HX8347A_DISPLAY_GON | HX8347A_DISPLAY_D1 | HX8347A_DISPLAY_D0;
	struct hx8347a *ctx = to_hx8347a(panel);
	struct panel_8080_multi_context seq = { .bus = ctx->bus };

	guard(mutex)(&ctx->lock);

	/* This is called even if prepare failed */
	if (ctx->state == HX8347A_OFF)
		return -EIO;

	panel_sleep_until(ctx->settled_time);
	panel_8080_write_seq_multi(&seq, HX8347A_SAP, HX8347A_SAP_ON);
	hx8347a_step(&seq, HX8347A_DISPLAY, HX8347A_DISPLAY_D0, HX8347A_DISPLAY_STEP_MS);
	panel_8080_write_seq_multi(&seq, HX8347A_DISPLAY, HX8347A_DISPLAY_GON | HX8347A_DISPLAY_D0);
	hx8347a_step(&seq, HX8347A_DISPLAY, scanning, HX8347A_DISPLAY_STEP_MS);
	panel_8080_write_seq_multi(&seq, HX8347A_DISPLAY, scanning | HX8347A_DISPLAY_DTE);
	if (seq.accum_err) {
		hx8347a_power_off(ctx);
		return seq.accum_err;
	}
	ctx->state = HX8347A_DISPLAY_ON;

	/* The glass is white until it has been scanned, and the backlight comes next */
	panel_sleep_us(hx8347a_frame_us(ctx));

	return 0;
}

/*
 * An error from disable or unprepare would leave the panel marked as on, and
 * the next power-on would be skipped. Both fall back on the reset instead.
 */
static int hx8347a_disable(struct drm_panel *panel)
{
	const u8 blank = HX8347A_DISPLAY_GON | HX8347A_DISPLAY_D1;
	struct hx8347a *ctx = to_hx8347a(panel);
	struct panel_8080_multi_context seq = { .bus = ctx->bus };

	guard(mutex)(&ctx->lock);

	if (ctx->state != HX8347A_DISPLAY_ON)
		return 0;

	hx8347a_step(&seq, HX8347A_DISPLAY, blank | HX8347A_DISPLAY_DTE, HX8347A_DISPLAY_STEP_MS);
	hx8347a_step(&seq, HX8347A_DISPLAY, blank, HX8347A_DISPLAY_STEP_MS);
	/* This last wait is that of the stm32plus library */
	hx8347a_step(&seq, HX8347A_DISPLAY, 0, HX8347A_DISPLAY_STEP_MS);

	ctx->state = HX8347A_AWAKE;
	if (seq.accum_err)
		hx8347a_power_off(ctx);

	return 0;
}

static int hx8347a_unprepare(struct drm_panel *panel)
{
	struct hx8347a *ctx = to_hx8347a(panel);
	struct panel_8080_multi_context seq = { .bus = ctx->bus };

	guard(mutex)(&ctx->lock);

	if (ctx->state == HX8347A_OFF)
		return 0;

	hx8347a_step(&seq, HX8347A_VCOM, 0, HX8347A_OFF_STEP_MS);
	hx8347a_step(&seq, HX8347A_POWER, 0, HX8347A_OFF_STEP_MS);
	hx8347a_step(&seq, HX8347A_POWER, HX8347A_POWER_DK, HX8347A_OFF_STEP_MS);
	hx8347a_step(&seq, HX8347A_AP, 0, HX8347A_OFF_STEP_MS);
	hx8347a_step(&seq, HX8347A_SAP, 0, HX8347A_OFF_STEP_MS);
	hx8347a_step(&seq, HX8347A_POWER, HX8347A_POWER_DK | HX8347A_POWER_STB,
		     HX8347A_OFF_STEP_MS);
	panel_8080_write_seq_multi(&seq, HX8347A_OSC, ctx->osc);

	if (!seq.accum_err)
		ctx->running = false;
	hx8347a_power_off(ctx);

	return 0;
}

static int hx8347a_get_modes(struct drm_panel *panel, struct drm_connector *connector)
{
	connector->display_info.bpc = 6;

	return drm_connector_helper_get_modes_fixed(connector, &to_hx8347a(panel)->mode);
}

static const struct drm_panel_funcs hx8347a_panel_funcs = {
	.prepare = hx8347a_prepare,
	.enable = hx8347a_enable,
	.disable = hx8347a_disable,
	.unprepare = hx8347a_unprepare,
	.get_modes = hx8347a_get_modes,
};

/* Sources disagree on which write reloads the address counter, so none is left out */
static int hx8347a_write_window(struct drm_panel *panel, const struct drm_rect *window,
				const void *pixels, size_t len)
{
	struct hx8347a *ctx = to_hx8347a(panel);
	struct panel_8080_multi_context seq = { .bus = ctx->bus };

	guard(mutex)(&ctx->lock);

	if (ctx->state == HX8347A_OFF)
		return -EIO;

	hx8347a_write_pair(&seq, HX8347A_COLUMN_START, window->x1);
	hx8347a_write_pair(&seq, HX8347A_COLUMN_END, window->x2 - 1);
	hx8347a_write_pair(&seq, HX8347A_ROW_START, window->y1);
	hx8347a_write_pair(&seq, HX8347A_ROW_END, window->y2 - 1);
	panel_8080_write_buffer_multi(&seq, HX8347A_MEMORY, pixels, len / sizeof(u32));

	return seq.accum_err;
}

static int hx8347a_send_modes(struct hx8347a *ctx, const struct panel_low_power_modes *modes)
{
	struct panel_8080_multi_context seq = { .bus = ctx->bus };

	hx8347a_write_area(ctx, &seq, modes);
	panel_8080_write_seq_multi(&seq, HX8347A_MODE, hx8347a_mode_value(ctx, modes));

	return seq.accum_err;
}

static int hx8347a_low_power_apply(struct panel_low_power *low_power,
				   const struct panel_low_power_modes *modes)
{
	struct hx8347a *ctx = container_of(low_power, struct hx8347a, low_power);
	int ret;

	if (ctx->state == HX8347A_OFF)
		return 0;

	/* A failure may leave half of the new area in force */
	ret = hx8347a_send_modes(ctx, modes);
	if (ret)
		hx8347a_send_modes(ctx, &low_power->modes);

	return ret;
}

static const char *hx8347a_tuning_refuse(u16 reg)
{
	switch (reg) {
	case HX8347A_OTP_MASK ... HX8347A_OTP_CONTROL:
		return "it programs OTP";
	case HX8347A_POWER:
	case HX8347A_AP:
	case HX8347A_DISPLAY:
	case HX8347A_VCOM:
	case HX8347A_SAP:
		return "it is part of the power sequence";
	case HX8347A_COLUMN_START ... HX8347A_ROW_END + 1:
	case HX8347A_MEMORY:
		return "it is part of every update";
	case HX8347A_PARTIAL_START ... HX8347A_PARTIAL_END + 1:
		return "partial_area in sysfs sets it";
	default:
		return NULL;
	}
}

static int hx8347a_tuning_write(void *data, u16 reg, u16 value)
{
	struct hx8347a *ctx = data;
	struct panel_8080_multi_context seq = { .bus = ctx->bus };

	if (ctx->state != HX8347A_OFF)
		hx8347a_write_glass(ctx, &seq, reg, value);

	return seq.accum_err;
}

static const struct panel_tuning_desc hx8347a_tuning = {
	.max_reg = U8_MAX,
	.max_value = U8_MAX,
	.refuse = hx8347a_tuning_refuse,
	.write = hx8347a_tuning_write,
};

static const struct panel_8080_config hx8347a_bus = {
	.width = 18,
	.setup_ns = 10,
	.write = { .cycle_ns = 100, .low_ns = 35, .high_ns = 35 },
	.read = { .cycle_ns = 450, .low_ns = 355, .high_ns = 90 },
};

static int hx8347a_get_rotation(struct hx8347a *ctx, struct device *dev)
{
	struct drm_display_mode *mode = &ctx->mode;
	enum drm_panel_orientation orientation;
	int ret;

	ret = drm_of_get_panel_orientation(dev->of_node, &orientation);
	if (ret)
		return dev_err_probe(dev, ret, "rotation must be 0, 90, 180 or 270\n");

	if (orientation == DRM_MODE_PANEL_ORIENTATION_RIGHT_UP)
		ctx->rotation = HX8347A_ACCESS_MV | HX8347A_ACCESS_MX;
	else if (orientation == DRM_MODE_PANEL_ORIENTATION_BOTTOM_UP)
		ctx->rotation = HX8347A_ACCESS_MX | HX8347A_ACCESS_MY;
	else if (orientation == DRM_MODE_PANEL_ORIENTATION_LEFT_UP)
		ctx->rotation = HX8347A_ACCESS_MV | HX8347A_ACCESS_MY;

	if (ctx->rotation & HX8347A_ACCESS_MV) {
		swap(mode->hdisplay, mode->vdisplay);
		swap(mode->hsync_start, mode->vsync_start);
		swap(mode->hsync_end, mode->vsync_end);
		swap(mode->htotal, mode->vtotal);
		swap(mode->width_mm, mode->height_mm);
	}

	return 0;
}

static int hx8347a_get_resources(struct hx8347a *ctx, struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	int ret;

	ret = devm_panel_supply_get(dev, &ctx->vdd, "vdd");
	if (ret)
		return ret;

	ret = devm_panel_supply_get(dev, &ctx->vci, "vci");
	if (ret)
		return ret;

	ret = drm_panel_of_backlight(&ctx->panel);
	if (ret)
		return dev_err_probe(dev, ret, "failed to get the backlight\n");

	/* A boot loader may have left the panel lit, and a reset turns the glass white */
	backlight_disable(ctx->panel.backlight);

	ret = devm_panel_pin_get(dev, &ctx->reset, "reset", GPIOD_OUT_HIGH);
	if (ret)
		return ret;

	ctx->bus = devm_panel_8080_get(pdev, &hx8347a_bus);

	return PTR_ERR_OR_ZERO(ctx->bus);
}

/* Rails that a boot loader left on go down as they do after a failure */
static void hx8347a_take_over(struct hx8347a *ctx)
{
	bool vdd = panel_supply_adopt(&ctx->vdd);
	bool vci = panel_supply_adopt(&ctx->vci);

	ctx->running = vdd && vci;
	if (vdd || vci)
		hx8347a_power_off(ctx);
}

DEFINE_PANEL_MEMORY_DRIVER(hx8347a_drm_driver, "hx8347a", "Himax HX8347-A");

static int hx8347a_register(struct hx8347a *ctx)
{
	const struct panel_memory_config config = {
		.driver = &hx8347a_drm_driver,
		.write = hx8347a_write_window,
		.format = PANEL_MEMORY_RGB666,
		.width = ctx->mode.hdisplay,
		.height = ctx->mode.vdisplay,
		.pixel_ns = hx8347a_bus.write.cycle_ns,
		.window_ns = HX8347A_WINDOW_STROBES * hx8347a_bus.write.cycle_ns,
		.frame_us = hx8347a_frame_us(ctx),
	};

	return PTR_ERR_OR_ZERO(devm_panel_memory_register(&ctx->panel, &config));
}

static int hx8347a_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const struct hx8347a_desc *desc = device_get_match_data(dev);
	struct hx8347a *ctx;
	int ret;

	if (!desc)
		return -ENODEV;

	ctx = devm_drm_panel_alloc(dev, struct hx8347a, panel, &hx8347a_panel_funcs,
				   DRM_MODE_CONNECTOR_DPI);
	if (IS_ERR(ctx))
		return PTR_ERR(ctx);

	ret = devm_mutex_init(dev, &ctx->lock);
	if (ret)
		return ret;

	drm_mode_copy(&ctx->mode, &desc->mode);
	ret = hx8347a_get_rotation(ctx, dev);
	if (ret)
		return ret;

	ret = hx8347a_get_resources(ctx, pdev);
	if (ret)
		return ret;

	hx8347a_take_over(ctx);

	ctx->low_power.lock = &ctx->lock;
	ctx->low_power.lines = desc->mode.vdisplay;
	ctx->low_power.apply = hx8347a_low_power_apply;
	ret = devm_panel_low_power_add(dev, &ctx->low_power);
	if (ret)
		return ret;

	ctx->tuning = devm_panel_tuning_create(dev, &hx8347a_tuning, desc->glass, desc->num_glass,
					       &ctx->lock, ctx);
	if (IS_ERR(ctx->tuning))
		return PTR_ERR(ctx->tuning);

	return hx8347a_register(ctx);
}

static void hx8347a_shutdown(struct platform_device *pdev)
{
	panel_memory_shutdown(&pdev->dev);
}

/*
 * BORROWED: none of this is Innolux's, whose table is not at hand. These are
 * MCUFRIEND_kbv's values for a 2.4" glass by CMO. Check flicker, gamma,
 * inversion, mirroring and colour order on the module itself.
 */
static const struct panel_reg ct024tn02_glass[] = {
	{ HX8347A_GAMMA(0), 0x94 }, { HX8347A_GAMMA(1), 0x41 }, { HX8347A_GAMMA(2), 0x00 },
	{ HX8347A_GAMMA(3), 0x33 }, { HX8347A_GAMMA(4), 0x23 }, { HX8347A_GAMMA(5), 0x45 },
	{ HX8347A_GAMMA(6), 0x44 }, { HX8347A_GAMMA(7), 0x77 }, { HX8347A_GAMMA(8), 0x12 },
	{ HX8347A_GAMMA(9), 0xcc }, { HX8347A_GAMMA(10), 0x46 }, { HX8347A_GAMMA(11), 0x82 },

	{ HX8347A_MODE, HX8347A_MODE_INVON | HX8347A_MODE_NORON },
	{ HX8347A_ACCESS, HX8347A_ACCESS_MX | HX8347A_ACCESS_BGR },
	{ HX8347A_RGB_PORT, 0x00 },	/* from Spreadtrum's driver */
	{ HX8347A_I_SAP, 0x0a },	/* from drivers for the COM24H2P39ULC */

	{ HX8347A_N_DC, 0x95 }, { HX8347A_PI_DC, 0x95 }, { HX8347A_I_DC, 0xff },
	{ HX8347A_N_BP, 0x02 }, { HX8347A_N_FP, 0x02 },
	{ HX8347A_PI_BP, 0x02 }, { HX8347A_PI_FP, 0x02 },
	{ HX8347A_I_BP, 0x02 }, { HX8347A_I_FP, 0x02 },
	{ HX8347A_N_CYCLE, 0x01 }, { HX8347A_PI_CYCLE, 0x01 }, { HX8347A_I_CYCLE, 0xf0 },
	{ HX8347A_DIV, 0x00 },
	{ HX8347A_EQS, 0x38 }, { HX8347A_EQP, 0x78 },
	{ HX8347A_SON, 0x38 }, { HX8347A_GDON, 0x0f }, { HX8347A_GDOF, 0xf0 },

	{ HX8347A_OSC, 0x48 | HX8347A_OSC_EN }, { HX8347A_RADJ, 0x0f },

	{ HX8347A_BT, 0x40 }, { HX8347A_VC1, 0x07 }, { HX8347A_VC3, 0x00 }, { HX8347A_VRH, 0x04 },
	{ HX8347A_VCM, 0x40 }, { HX8347A_VDV, 0x12 },
};

static const struct hx8347a_desc ct024tn02_desc = {
	/* The module is specified at 80 Hz, but only the setting for 60 Hz is known */
	.mode = { DRM_MODE_INIT(60, 240, 320, 37, 49) },
	.glass = ct024tn02_glass,
	.num_glass = ARRAY_SIZE(ct024tn02_glass),
};

static const struct of_device_id hx8347a_of_match[] = {
	{ .compatible = "innolux,ct024tn02", .data = &ct024tn02_desc },
	{ }
};
MODULE_DEVICE_TABLE(of, hx8347a_of_match);

static struct platform_driver hx8347a_driver = {
	.probe = hx8347a_probe,
	.shutdown = hx8347a_shutdown,
	.driver = {
		.name = "panel-himax-hx8347a",
		.of_match_table = hx8347a_of_match,
		.dev_groups = panel_low_power_groups,
		.pm = pm_sleep_ptr(&panel_memory_pm_ops),
		.probe_type = PROBE_PREFER_ASYNCHRONOUS,
	},
};
module_platform_driver(hx8347a_driver);

MODULE_DESCRIPTION("Himax HX8347-A panels on an 8080 bus");
MODULE_LICENSE("GPL");
