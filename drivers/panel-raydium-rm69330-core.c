// SPDX-License-Identifier: GPL-2.0-only
/*
 * Raydium RM69330 AMOLED controller: power, commands and brightness
 *
 * The controller's datasheet is not at hand. Values are from the DisplayModule
 * DM-OLED14R-678 datasheet and from the specification and init sheet of its
 * base panel, the Kingtech PV13904PY24G, unless a comment says otherwise.
 */

#include <linux/backlight.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/export.h>
#include <linux/ktime.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/workqueue.h>

#include <drm/drm_connector.h>
#include <drm/drm_modes.h>
#include <drm/drm_of.h>
#include <drm/drm_panel.h>
#include <drm/drm_probe_helper.h>
#include <drm/drm_rect.h>

#include <video/mipi_display.h>

#include "panel-low-power.h"
#include "panel-power.h"
#include "panel-raydium-rm69330.h"
#include "panel-tuning.h"

#define RM69330_DEEP_STANDBY		0x4f
#define RM69330_DEEP_STANDBY_ENTER	0x01

#define RM69330_PAGE			0xfe
#define RM69330_PAGE_UNKNOWN		-1

#define RM69330_SPI_MODE		0xc4
#define RM69330_SPI_WRITES_MEMORY	BIT(7)

#define RM69330_TEAR_VBLANK		0x00
#define RM69330_FORMAT_HIGH_NIBBLE	0x70
#define RM69330_MAX_BRIGHTNESS		0xff

/* Inferred: mirrored columns count from the far end of the frame memory */
#define RM69330_MEMORY_COLUMNS		480

#define RM69330_SUPPLIES_TO_RESET_MS	10
#define RM69330_RESET_TO_COMMAND_MS	(10 + 1)	/* to LP-11, and on from there */
#define RM69330_WAKE_TO_COMMAND_MS	5		/* from the related RM67162 */
#define RM69330_WAKE_MS			120
#define RM69330_SLEEP_MS		120
#define RM69330_SLEEP_FRAMES		5
#define RM69330_RESET_AWAKE_MS		120		/* from the related RM67162 */
#define RM69330_VBAT_TO_VCI_MS		10
#define RM69330_VCI_TO_VDDIO_MS		10

enum rm69330_state {
	RM69330_OFF,
	RM69330_AWAKE,		/* takes pixels, and shows nothing */
	RM69330_DISPLAY_ON,
};

struct rm69330 {
	struct drm_panel panel;
	const struct rm69330_desc *desc;
	struct rm69330_bus *bus;
	struct panel_tuning *tuning;
	struct panel_supply vddio;
	struct panel_supply vbat;
	struct panel_pin vci_en;
	struct panel_pin reset;
	enum drm_panel_orientation orientation;
	u8 address_mode;
	struct delayed_work light_work;

	/* Protects the members below, and keeps command sequences whole */
	struct mutex lock;
	enum rm69330_state state;
	int page;
	ktime_t awake_time;
	ktime_t slow_until;	/* the glass may refresh at the idle rate */
	struct panel_low_power low_power;
	u8 brightness;
	bool lit;		/* @brightness goes straight to the controller */
};

static inline struct rm69330 *to_rm69330(struct drm_panel *panel)
{
	return container_of(panel, struct rm69330, panel);
}

/* Does nothing once *err is set, so that a sequence needs only one check */
static void rm69330_write(struct rm69330 *ctx, int *err, const u8 *data, size_t len)
{
	if (*err)
		return;

	*err = ctx->bus->write(ctx->bus, data, len);
	if (*err)
		dev_err(ctx->panel.dev, "command %#04x failed: %pe\n", data[0], ERR_PTR(*err));
}

/* Other pages reuse the numbers of the commands, so a failed switch must not be trusted. */
static void rm69330_select_page(struct rm69330 *ctx, int *err, u8 page)
{
	const u8 data[] = { RM69330_PAGE, page };

	if (*err || ctx->page == page)
		return;

	rm69330_write(ctx, err, data, sizeof(data));
	ctx->page = *err ? RM69330_PAGE_UNKNOWN : page;
}

static void rm69330_write_page(struct rm69330 *ctx, int *err, u8 page, const u8 *data, size_t len)
{
	rm69330_select_page(ctx, err, page);
	rm69330_write(ctx, err, data, len);
}

#define rm69330_command(ctx, err, seq...)					\
	do {									\
		const u8 d[] = { seq };						\
		rm69330_write_page(ctx, err, RM69330_PAGE_USER, d, sizeof(d));	\
	} while (0)

static void rm69330_write_reg(struct rm69330 *ctx, int *err, u16 reg, u8 value)
{
	const u8 data[] = { reg & 0xff, value };

	rm69330_write_page(ctx, err, reg >> 8, data, sizeof(data));
}

static int rm69330_power_on(struct rm69330 *ctx)
{
	int ret;

	/* The last power-off may have failed to. */
	ret = panel_pin_set(&ctx->reset, true);
	if (ret)
		return ret;

	ret = panel_supply_enable(&ctx->vddio);
	if (ret)
		return ret;

	ret = panel_supply_enable(&ctx->vbat);
	if (ret)
		return ret;

	ret = panel_pin_set(&ctx->vci_en, true);
	if (ret)
		return ret;
	panel_sleep_ms(RM69330_SUPPLIES_TO_RESET_MS);

	ret = panel_pin_set(&ctx->reset, false);
	if (ret)
		return ret;
	panel_sleep_ms(RM69330_RESET_TO_COMMAND_MS);

	return 0;
}

static void rm69330_power_off(struct rm69330 *ctx)
{
	panel_pin_set(&ctx->reset, true);
	if (ctx->bus->release)
		ctx->bus->release(ctx->bus);

	panel_supply_disable(&ctx->vbat);
	panel_sleep_ms(RM69330_VBAT_TO_VCI_MS);

	panel_pin_set(&ctx->vci_en, false);
	panel_sleep_ms(RM69330_VCI_TO_VDDIO_MS);

	panel_supply_disable(&ctx->vddio);
}

static void rm69330_set_range(struct rm69330 *ctx, int *err, u8 cmd, u16 first, u16 last)
{
	rm69330_command(ctx, err, cmd, first >> 8, first & 0xff, last >> 8, last & 0xff);
}

static void rm69330_set_window(struct rm69330 *ctx, int *err, struct drm_rect window)
{
	unsigned int offset = ctx->desc->first_column;

	if (ctx->address_mode & RM69330_MIRROR_COLUMNS)
		offset = RM69330_MEMORY_COLUMNS - ctx->desc->mode.hdisplay - offset;

	if (ctx->address_mode & RM69330_SWAP_AXES)
		drm_rect_translate(&window, 0, offset);
	else
		drm_rect_translate(&window, offset, 0);

	rm69330_set_range(ctx, err, MIPI_DCS_SET_COLUMN_ADDRESS, window.x1, window.x2 - 1);
	rm69330_set_range(ctx, err, MIPI_DCS_SET_PAGE_ADDRESS, window.y1, window.y2 - 1);
}

static int rm69330_init(struct rm69330 *ctx)
{
	const struct drm_display_mode *mode = &ctx->desc->mode;
	const struct panel_reg *glass;
	unsigned int i, count;
	int err = 0;

	ctx->page = RM69330_PAGE_UNKNOWN;

	glass = panel_tuning_table(ctx->tuning, &count);
	for (i = 0; i < count; i++)
		rm69330_write_reg(ctx, &err, glass[i].reg, glass[i].value);

	rm69330_command(ctx, &err, MIPI_DCS_SET_TEAR_ON, RM69330_TEAR_VBLANK);
	if (ctx->bus->connector_type == DRM_MODE_CONNECTOR_SPI)
		rm69330_command(ctx, &err, RM69330_SPI_MODE, RM69330_SPI_WRITES_MEMORY);
	rm69330_command(ctx, &err, MIPI_DCS_SET_ADDRESS_MODE, ctx->address_mode);
	rm69330_command(ctx, &err, MIPI_DCS_SET_PIXEL_FORMAT,
			RM69330_FORMAT_HIGH_NIBBLE | ctx->bus->pixel_format);
	rm69330_command(ctx, &err, MIPI_DCS_SET_DISPLAY_BRIGHTNESS, 0);
	rm69330_set_window(ctx, &err, DRM_RECT_INIT(0, 0, mode->hdisplay, mode->vdisplay));
	rm69330_command(ctx, &err, MIPI_DCS_EXIT_SLEEP_MODE);

	return err;
}

static int rm69330_prepare(struct drm_panel *panel)
{
	struct rm69330 *ctx = to_rm69330(panel);
	int ret;

	guard(mutex)(&ctx->lock);

	ret = rm69330_power_on(ctx);
	if (!ret)
		ret = rm69330_init(ctx);
	if (ret) {
		rm69330_power_off(ctx);
		return ret;
	}

	ctx->state = RM69330_AWAKE;
	ctx->slow_until = 0;
	ctx->awake_time = ktime_add_ms(ktime_get(), RM69330_WAKE_MS);

	/* The first frame belongs inside the wake-up time, but video must wait it out */
	if (ctx->bus->video)
		panel_sleep_until(ctx->awake_time);
	else
		panel_sleep_ms(RM69330_WAKE_TO_COMMAND_MS);

	return 0;
}

static unsigned int rm69330_frame_us(const struct rm69330 *ctx, bool idle)
{
	const struct rm69330_desc *desc = ctx->desc;

	return DIV_ROUND_UP(USEC_PER_SEC, idle ? desc->idle_hz : drm_mode_vrefresh(&desc->mode));
}

static void rm69330_send_idle(struct rm69330 *ctx, int *err, bool idle)
{
	/* Even a command that is reported as failed may have arrived. */
	if (idle)
		ctx->slow_until = KTIME_MAX;

	rm69330_command(ctx, err, idle ? MIPI_DCS_ENTER_IDLE_MODE : MIPI_DCS_EXIT_IDLE_MODE);

	if (!idle && !*err && ctx->slow_until == KTIME_MAX)
		ctx->slow_until = ktime_add_us(ktime_get(), rm69330_frame_us(ctx, true));
}

static int rm69330_display_on(struct rm69330 *ctx)
{
	int err = 0;

	panel_sleep_until(ctx->awake_time);
	if (ctx->low_power.modes.idle)
		rm69330_send_idle(ctx, &err, true);
	rm69330_command(ctx, &err, MIPI_DCS_SET_DISPLAY_ON);
	if (err)
		return err;

	ctx->state = RM69330_DISPLAY_ON;

	return 0;
}

static int rm69330_send_brightness(struct rm69330 *ctx)
{
	int err = 0;

	rm69330_command(ctx, &err, MIPI_DCS_SET_DISPLAY_BRIGHTNESS, ctx->brightness);

	return err;
}

static void rm69330_light_work(struct work_struct *work)
{
	struct rm69330 *ctx = container_of(work, struct rm69330, light_work.work);

	guard(mutex)(&ctx->lock);

	if (rm69330_display_on(ctx))
		return;

	/* Inferred: TE may start only now, and the host's first frame with it */
	panel_sleep_us(rm69330_frame_us(ctx, ctx->low_power.modes.idle));

	ctx->lit = true;
	rm69330_send_brightness(ctx);
}

static int rm69330_enable(struct drm_panel *panel)
{
	struct rm69330 *ctx = to_rm69330(panel);
	int ret;

	guard(mutex)(&ctx->lock);

	/* This is called even if prepare failed */
	if (ctx->state == RM69330_OFF)
		return -EIO;

	/*
	 * Frame memory holds noise until the host's first frame, which may only
	 * be sent after this function has returned.
	 */
	if (!ctx->bus->video && !ctx->bus->write_pixels) {
		schedule_delayed_work(&ctx->light_work,
				      msecs_to_jiffies(RM69330_WAKE_MS -
						       RM69330_WAKE_TO_COMMAND_MS));
		return 0;
	}

	/*
	 * Some hosts take no command once video runs, so nothing can be deferred;
	 * and without a host, the first frame is there already. drm_panel_enable()
	 * goes on to raise the brightness.
	 */
	ret = rm69330_display_on(ctx);
	ctx->lit = !ret;

	return ret;
}

static void rm69330_display_off(struct rm69330 *ctx)
{
	int err = 0;

	if (ctx->state != RM69330_DISPLAY_ON)
		return;

	rm69330_command(ctx, &err, MIPI_DCS_SET_DISPLAY_OFF);
	if (!err)
		ctx->state = RM69330_AWAKE;
}

static unsigned int rm69330_sleep_us(const struct rm69330 *ctx)
{
	bool slow = ktime_before(ktime_get(), ctx->slow_until);

	return max_t(unsigned int, RM69330_SLEEP_MS * USEC_PER_MSEC,
		     RM69330_SLEEP_FRAMES * rm69330_frame_us(ctx, slow));
}

/*
 * An error from disable or unprepare would leave the panel marked as on, and
 * the next power-on would be skipped. Both carry on whatever fails.
 */
static int rm69330_disable(struct drm_panel *panel)
{
	struct rm69330 *ctx = to_rm69330(panel);

	cancel_delayed_work_sync(&ctx->light_work);

	guard(mutex)(&ctx->lock);

	ctx->lit = false;
	rm69330_display_off(ctx);

	return 0;
}

static int rm69330_unprepare(struct drm_panel *panel)
{
	struct rm69330 *ctx = to_rm69330(panel);
	int err = 0;

	guard(mutex)(&ctx->lock);

	if (ctx->state == RM69330_OFF)
		return 0;

	/* Once more, in case the host refused it while video ran */
	rm69330_display_off(ctx);

	panel_sleep_until(ctx->awake_time);
	rm69330_command(ctx, &err, MIPI_DCS_ENTER_SLEEP_MODE);
	panel_sleep_us(rm69330_sleep_us(ctx));
	rm69330_command(ctx, &err, RM69330_DEEP_STANDBY, RM69330_DEEP_STANDBY_ENTER);

	rm69330_power_off(ctx);
	ctx->state = RM69330_OFF;

	return 0;
}

static int rm69330_get_modes(struct drm_panel *panel, struct drm_connector *connector)
{
	struct rm69330 *ctx = to_rm69330(panel);

	connector->display_info.bpc = 8;

	return drm_connector_helper_get_modes_fixed(connector, &ctx->desc->mode);
}

static enum drm_panel_orientation rm69330_get_orientation(struct drm_panel *panel)
{
	return to_rm69330(panel)->orientation;
}

static const struct drm_panel_funcs rm69330_panel_funcs = {
	.prepare = rm69330_prepare,
	.enable = rm69330_enable,
	.disable = rm69330_disable,
	.unprepare = rm69330_unprepare,
	.get_modes = rm69330_get_modes,
	.get_orientation = rm69330_get_orientation,
};

static int rm69330_backlight_update_status(struct backlight_device *backlight)
{
	struct rm69330 *ctx = bl_get_data(backlight);

	guard(mutex)(&ctx->lock);

	ctx->brightness = backlight_get_brightness(backlight);

	return ctx->lit ? rm69330_send_brightness(ctx) : 0;
}

static const struct backlight_ops rm69330_backlight_ops = {
	.update_status = rm69330_backlight_update_status,
};

static int rm69330_low_power_apply(struct panel_low_power *low_power,
				   const struct panel_low_power_modes *modes)
{
	struct rm69330 *ctx = container_of(low_power, struct rm69330, low_power);
	int err = 0;

	if (ctx->state != RM69330_OFF)
		rm69330_send_idle(ctx, &err, modes->idle);

	if (!err && ctx->bus->set_frame_period)
		ctx->bus->set_frame_period(ctx->bus, rm69330_frame_us(ctx, modes->idle));

	return err;
}

static int rm69330_tuning_write(void *data, u16 reg, u16 value)
{
	struct rm69330 *ctx = data;
	int err = 0, page_err = 0;

	if (ctx->state == RM69330_OFF)
		return 0;

	/* A DSI host sends its frames whichever page is selected. */
	rm69330_write_reg(ctx, &err, reg, value);
	rm69330_select_page(ctx, &page_err, RM69330_PAGE_USER);

	return err ?: page_err;
}

static const struct panel_tuning_desc rm69330_tuning = {
	.max_reg = 0xffff,
	.max_value = 0xff,
	.refuse = rm69330_refuse_tuning,
	.write = rm69330_tuning_write,
};

/* A host need not turn off a panel that is unbound, but its supplies are about to go */
static void rm69330_release(void *data)
{
	rm69330_disable(data);
	rm69330_unprepare(data);
}

static int rm69330_get_address_mode(struct rm69330 *ctx, struct device *dev)
{
	int ret;

	ret = drm_of_get_panel_orientation(dev->of_node, &ctx->orientation);
	if (ret)
		return dev_err_probe(dev, ret, "rotation must be 0, 90, 180 or 270\n");

	/* Behind a host, a rotation is only reported. */
	if (ctx->bus->write_pixels) {
		if (ctx->orientation == DRM_MODE_PANEL_ORIENTATION_RIGHT_UP)
			ctx->address_mode = RM69330_SWAP_AXES | RM69330_MIRROR_COLUMNS;
		else if (ctx->orientation == DRM_MODE_PANEL_ORIENTATION_BOTTOM_UP)
			ctx->address_mode = RM69330_MIRROR_ROWS | RM69330_MIRROR_COLUMNS;
		else if (ctx->orientation == DRM_MODE_PANEL_ORIENTATION_LEFT_UP)
			ctx->address_mode = RM69330_SWAP_AXES | RM69330_MIRROR_ROWS;
	}

	if (device_property_read_bool(dev, "flip-horizontal"))
		ctx->address_mode ^= RM69330_MIRROR_COLUMNS;
	if (device_property_read_bool(dev, "flip-vertical"))
		ctx->address_mode ^= RM69330_MIRROR_ROWS;

	return 0;
}

static int rm69330_get_resources(struct rm69330 *ctx, struct device *dev)
{
	int ret;

	ret = devm_panel_supply_get(dev, &ctx->vddio, "vddio");
	if (ret)
		return ret;

	ret = devm_panel_supply_get(dev, &ctx->vbat, "vbat");
	if (ret)
		return ret;

	ret = devm_panel_pin_get(dev, &ctx->reset, "reset", GPIOD_OUT_HIGH);
	if (ret)
		return ret;

	return devm_panel_pin_get_optional(dev, &ctx->vci_en, "enable", GPIOD_ASIS);
}

/* A boot loader may have left the module lit, and a DSI host takes no command yet. */
static int rm69330_take_over(struct rm69330 *ctx)
{
	bool vddio = panel_supply_adopt(&ctx->vddio);
	int ret;

	if (panel_supply_adopt(&ctx->vbat)) {
		panel_sleep_ms(RM69330_RESET_AWAKE_MS);
		panel_supply_disable(&ctx->vbat);
		panel_sleep_ms(RM69330_VBAT_TO_VCI_MS);
	}

	ret = gpiod_direction_output(ctx->vci_en.gpio, 0);
	if (ret)
		return dev_err_probe(ctx->panel.dev, ret, "failed to set enable-gpios\n");

	if (vddio) {
		panel_sleep_ms(RM69330_VCI_TO_VDDIO_MS);
		panel_supply_disable(&ctx->vddio);
	}

	return 0;
}

/**
 * devm_rm69330_panel_create - create the panel and its backlight device
 * @dev: the bus device
 * @desc: the display module
 * @bus: how to reach the controller; it must last as long as the driver is bound
 *
 * The module is off from here until the panel is prepared.
 *
 * Return: the panel, for the caller to add, or an error pointer.
 */
struct drm_panel *devm_rm69330_panel_create(struct device *dev,
					    const struct rm69330_desc *desc,
					    struct rm69330_bus *bus)
{
	static const struct backlight_properties props = {
		.type = BACKLIGHT_RAW,
		.brightness = RM69330_MAX_BRIGHTNESS,
		.max_brightness = RM69330_MAX_BRIGHTNESS,
	};
	struct backlight_device *backlight;
	struct rm69330 *ctx;
	int ret;

	ctx = devm_drm_panel_alloc(dev, struct rm69330, panel, &rm69330_panel_funcs,
				   bus->connector_type);
	if (IS_ERR(ctx))
		return ERR_CAST(ctx);

	ctx->desc = desc;
	ctx->bus = bus;
	INIT_DELAYED_WORK(&ctx->light_work, rm69330_light_work);

	ret = devm_mutex_init(dev, &ctx->lock);
	if (ret)
		return ERR_PTR(ret);

	ret = rm69330_get_address_mode(ctx, dev);
	if (ret)
		return ERR_PTR(ret);

	ret = rm69330_get_resources(ctx, dev);
	if (ret)
		return ERR_PTR(ret);

	ret = rm69330_take_over(ctx);
	if (ret)
		return ERR_PTR(ret);

	ctx->tuning = devm_panel_tuning_create(dev, &rm69330_tuning, desc->glass, desc->num_glass,
					       &ctx->lock, ctx);
	if (IS_ERR(ctx->tuning))
		return ERR_CAST(ctx->tuning);

	ctx->low_power.lock = &ctx->lock;
	ctx->low_power.apply = rm69330_low_power_apply;
	ret = devm_panel_low_power_add(dev, &ctx->low_power);
	if (ret)
		return ERR_PTR(ret);

	backlight = devm_backlight_device_register(dev, dev_name(dev), dev, ctx,
						   &rm69330_backlight_ops, &props);
	if (IS_ERR(backlight))
		return dev_err_cast_probe(dev, backlight, "failed to register the backlight\n");
	ctx->panel.backlight = backlight;

	ret = devm_add_action_or_reset(dev, rm69330_release, &ctx->panel);
	if (ret)
		return ERR_PTR(ret);

	return &ctx->panel;
}
EXPORT_SYMBOL_GPL(devm_rm69330_panel_create);

/**
 * rm69330_write_window - write to frame memory, on a bus that has no host
 * @panel: the panel
 * @window: of even position and size, in the coordinates of the picture
 * @pixels: passed to &rm69330_bus.write_pixels
 * @len: their size in bytes
 *
 * Return: 0, or a negative error code.
 */
int rm69330_write_window(struct drm_panel *panel, const struct drm_rect *window,
			 const void *pixels, size_t len)
{
	struct rm69330 *ctx = to_rm69330(panel);
	int err = 0;

	guard(mutex)(&ctx->lock);

	if (ctx->state == RM69330_OFF)
		return -EIO;

	rm69330_set_window(ctx, &err, *window);
	rm69330_command(ctx, &err, MIPI_DCS_WRITE_MEMORY_START);
	if (err)
		return err;

	err = ctx->bus->write_pixels(ctx->bus, pixels, len);
	if (err)
		dev_err(panel->dev, "failed to write pixels: %pe\n", ERR_PTR(err));

	return err;
}
EXPORT_SYMBOL_GPL(rm69330_write_window);

/**
 * rm69330_address_mode - tell how the controller turns and mirrors the picture
 * @panel: the panel
 *
 * Return: the parameter of MIPI_DCS_SET_ADDRESS_MODE.
 */
u8 rm69330_address_mode(struct drm_panel *panel)
{
	return to_rm69330(panel)->address_mode;
}
EXPORT_SYMBOL_GPL(rm69330_address_mode);

MODULE_DESCRIPTION("Raydium RM69330 AMOLED controller core");
MODULE_LICENSE("GPL");
