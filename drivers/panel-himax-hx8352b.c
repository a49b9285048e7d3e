// SPDX-License-Identifier: GPL-2.0-only
/*
 * Himax HX8352-B with RGB pixels and a write-only serial port
 *
 * Neither the controller's datasheet nor Wintek's init table is at hand. The
 * flows are those of the Tianma TM030LDHT10 specification, which has the same
 * controller, with the longest wait that it or any public driver gives. T1 to
 * T10 are from the Wintek WD-F2440VB datasheet, read in the most cautious way.
 * The start byte and the RGB and OTP registers are inferred from the HX8357-A.
 */

#include <linux/backlight.h>
#include <linux/bits.h>
#include <linux/cleanup.h>
#include <linux/media-bus-format.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include <drm/drm_panel.h>

#include "panel-dpi-config.h"
#include "panel-power.h"
#include "panel-tuning.h"

#define HX8352B_DISPLAY_MODE		0x01
#define HX8352B_FIRST_COLUMN		0x02
#define HX8352B_LAST_COLUMN		0x04
#define HX8352B_FIRST_ROW		0x06
#define HX8352B_LAST_ROW		0x08
#define HX8352B_MEMORY_ACCESS		0x16
#define   HX8352B_BGR			BIT(3)
#define   HX8352B_SS			BIT(1)
#define   HX8352B_GS			BIT(0)
#define HX8352B_FORMAT			0x17
#define   HX8352B_FORMAT_18BIT		0x66
#define HX8352B_OSCILLATOR		0x19
#define   HX8352B_OSC_EN		BIT(0)
#define HX8352B_VRH			0x1b
#define HX8352B_AMPLIFIER		0x1c
#define   HX8352B_AP_ON			4
#define HX8352B_POWER			0x1f
#define   HX8352B_POWER_BASE		(BIT(7) | BIT(2))	/* GASEN and XDK */
#define   HX8352B_VCOMG			BIT(6)
#define   HX8352B_PON			BIT(4)
#define   HX8352B_DK			BIT(3)
#define   HX8352B_STB			BIT(0)
#define HX8352B_MEMORY			0x22
#define HX8352B_VMF			0x23
#define HX8352B_VMH			0x24
#define HX8352B_VML			0x25
#define HX8352B_DISPLAY			0x28
#define   HX8352B_GATES_ON		0x20	/* GON */
#define   HX8352B_BLANK			0x38	/* and DTE, with D = 2 */
#define   HX8352B_PICTURE		0x3c	/* D = 3 */
#define HX8352B_RGB_MODE		0x31
#define   HX8352B_RGB_OFF		0x00
#define   HX8352B_RGB_DE		0x02
#define HX8352B_RGB_POLARITY		0x32
#define   HX8352B_RGB_POLARITY_PLAIN	0x00	/* low syncs, high DE, rising edge */
#define HX8352B_OTP_FIRST		0x38
#define HX8352B_OTP_LAST		0x3b
#define HX8352B_GAMMA_FIRST		0x40
#define HX8352B_GAMMA_LAST		0x5d
#define HX8352B_VREF			0xe2
#define HX8352B_PAGE			0xff

#define HX8352B_START			0x70
#define   HX8352B_START_ID		BIT(2)
#define   HX8352B_START_DATA		BIT(1)

#define HX8352B_MAX_SPI_HZ		10000000
#define HX8352B_CS_SETUP_NS		60
#define HX8352B_CS_HOLD_NS		65
#define HX8352B_CS_HIGH_NS		45

#define HX8352B_SUPPLIES_TO_RESET_MS	50	/* T7 to T9 */
#define HX8352B_RESET_MS		120	/* after either edge; covers T1, T2, T8, T9 */
#define HX8352B_OSCILLATOR_MS		10
#define HX8352B_AMPLIFIER_MS		4
#define HX8352B_PUMP_MS			10
#define HX8352B_SETTLE_MS		5
#define HX8352B_DISPLAY_STEP_MS		40	/* two frames at the lowest rate */
#define HX8352B_VIDEO_TO_LIGHT_FRAMES	6	/* T3 */
#define HX8352B_DARK_TO_BLANK_MS	10	/* T4 */
#define HX8352B_BLANK_FRAMES		10	/* T5 - T4 */
#define HX8352B_STANDBY_FRAMES		1	/* T6 */

struct hx8352b_desc {
	struct panel_dpi_desc dpi;
	const struct panel_reg *glass;
	unsigned int num_glass;
};

/* How far the on-flow has come, and so where the off-flow starts */
enum hx8352b_state {
	HX8352B_OFF,
	HX8352B_STANDBY,
	HX8352B_CLOCKED,
	HX8352B_AWAKE,
	HX8352B_AMPLIFIED,
	HX8352B_STEPPED_UP,
	HX8352B_SUPPLIED,
	HX8352B_VCOM_ON,
	HX8352B_SCANNING,
	HX8352B_SHOWING,
};

/* The write that reaches each state from the one before, and the write that goes back */
static const struct hx8352b_step {
	u8 reg;
	u8 on, on_ms;
	u8 off, off_ms;
} hx8352b_steps[] = {
	[HX8352B_CLOCKED] = {
		HX8352B_OSCILLATOR,
		HX8352B_OSC_EN, HX8352B_OSCILLATOR_MS,
		0, 0,
	},
	[HX8352B_AWAKE] = {
		HX8352B_POWER,
		HX8352B_POWER_BASE | HX8352B_DK, 0,
		HX8352B_POWER_BASE | HX8352B_DK | HX8352B_STB, 0,
	},
	[HX8352B_AMPLIFIED] = {
		HX8352B_AMPLIFIER,
		HX8352B_AP_ON, HX8352B_AMPLIFIER_MS,
		0, 0,
	},
	[HX8352B_STEPPED_UP] = {
		HX8352B_POWER,
		HX8352B_POWER_BASE, HX8352B_PUMP_MS,
		HX8352B_POWER_BASE | HX8352B_DK, HX8352B_SETTLE_MS,
	},
	[HX8352B_SUPPLIED] = {
		HX8352B_POWER,
		HX8352B_POWER_BASE | HX8352B_PON, HX8352B_PUMP_MS,
		HX8352B_POWER_BASE, HX8352B_PUMP_MS,
	},
	[HX8352B_VCOM_ON] = {
		HX8352B_POWER,
		HX8352B_POWER_BASE | HX8352B_PON | HX8352B_VCOMG, HX8352B_SETTLE_MS,
		HX8352B_POWER_BASE | HX8352B_PON, HX8352B_PUMP_MS,
	},
	[HX8352B_SCANNING] = {
		HX8352B_DISPLAY,
		HX8352B_BLANK, HX8352B_DISPLAY_STEP_MS,
		HX8352B_GATES_ON, HX8352B_DISPLAY_STEP_MS,
	},
	[HX8352B_SHOWING] = {
		HX8352B_DISPLAY,
		HX8352B_PICTURE, 0,
		HX8352B_BLANK, HX8352B_DISPLAY_STEP_MS,
	},
};

struct hx8352b {
	struct drm_panel panel;
	struct spi_device *spi;
	struct panel_dpi_config config;
	struct panel_supply vdd;
	struct panel_supply vci;
	struct panel_pin reset;
	struct panel_pin dc;
	struct panel_tuning *tuning;
	u8 start_byte;
	u8 flips;			/* the bits of R16 to invert */

	/* Protects the members below, and keeps register sequences whole */
	struct mutex lock;
	enum hx8352b_state state;
	ktime_t standby_time;		/* the earliest that T5 allows */
	u8 tx[2] __aligned(ARCH_DMA_MINALIGN);
};

static inline struct hx8352b *to_hx8352b(struct drm_panel *panel)
{
	return container_of(panel, struct hx8352b, panel);
}

/* An index or a value, in a chip-select frame of its own */
static int hx8352b_send(struct hx8352b *ctx, u8 reg, bool data, u8 byte)
{
	size_t len = 0;
	int ret;

	ret = panel_pin_set(&ctx->dc, data);
	if (ret)
		return ret;

	if (!ctx->dc.gpio)
		ctx->tx[len++] = ctx->start_byte | (data ? HX8352B_START_DATA : 0);
	ctx->tx[len++] = byte;

	ret = spi_write(ctx->spi, ctx->tx, len);
	if (ret)
		dev_err(&ctx->spi->dev, "failed to write register 0x%02x: %pe\n", reg,
			ERR_PTR(ret));

	return ret;
}

/* Does nothing once *err is set, so that a sequence needs only one check */
static void hx8352b_write(struct hx8352b *ctx, int *err, u8 reg, u8 value)
{
	if (!*err)
		*err = hx8352b_send(ctx, reg, false, reg);
	if (!*err)
		*err = hx8352b_send(ctx, reg, true, value);
}

static void hx8352b_write_pair(struct hx8352b *ctx, int *err, u8 reg, u16 value)
{
	hx8352b_write(ctx, err, reg, value >> 8);
	hx8352b_write(ctx, err, reg + 1, value & 0xff);
}

/* The glass table describes the module, so the board's flips go on top of it. */
static void hx8352b_write_tuned(struct hx8352b *ctx, int *err, u8 reg, u8 value)
{
	hx8352b_write(ctx, err, reg, reg == HX8352B_MEMORY_ACCESS ? value ^ ctx->flips : value);
}

static void hx8352b_write_glass(struct hx8352b *ctx, int *err, bool gamma)
{
	unsigned int i, count;
	const struct panel_reg *table = panel_tuning_table(ctx->tuning, &count);

	for (i = 0; i < count; i++) {
		u8 reg = table[i].reg;

		if (gamma == (reg >= HX8352B_GAMMA_FIRST && reg <= HX8352B_GAMMA_LAST))
			hx8352b_write_tuned(ctx, err, reg, table[i].value);
	}
}

/* One frame to spare: the host's clock may be slower than the mode's, and start late. */
static u64 hx8352b_frames_us(struct hx8352b *ctx, unsigned int frames)
{
	return panel_dpi_frames_us(&ctx->config, frames + 1);
}

static void hx8352b_rise_to(struct hx8352b *ctx, int *err, enum hx8352b_state state)
{
	while (ctx->state < state) {
		const struct hx8352b_step *step = &hx8352b_steps[ctx->state + 1];

		hx8352b_write(ctx, err, step->reg, step->on);
		if (*err)
			return;

		ctx->state++;
		panel_sleep_ms(step->on_ms);
	}
}

/* From reset or standby to a blank display, on the internal clock: video need not run */
static int hx8352b_wake(struct hx8352b *ctx)
{
	const struct drm_display_mode *mode = &ctx->config.mode;
	int err = 0;

	hx8352b_write(ctx, &err, HX8352B_RGB_MODE, HX8352B_RGB_OFF);
	hx8352b_write(ctx, &err, HX8352B_RGB_POLARITY, HX8352B_RGB_POLARITY_PLAIN);
	hx8352b_write(ctx, &err, HX8352B_FORMAT, HX8352B_FORMAT_18BIT);
	hx8352b_write_pair(ctx, &err, HX8352B_FIRST_COLUMN, 0);
	hx8352b_write_pair(ctx, &err, HX8352B_LAST_COLUMN, mode->hdisplay - 1);
	hx8352b_write_pair(ctx, &err, HX8352B_FIRST_ROW, 0);
	hx8352b_write_pair(ctx, &err, HX8352B_LAST_ROW, mode->vdisplay - 1);
	hx8352b_write_glass(ctx, &err, false);

	hx8352b_rise_to(ctx, &err, HX8352B_VCOM_ON);
	hx8352b_write_glass(ctx, &err, true);

	hx8352b_write(ctx, &err, HX8352B_DISPLAY, HX8352B_GATES_ON);
	if (!err)
		panel_sleep_ms(HX8352B_DISPLAY_STEP_MS);
	hx8352b_rise_to(ctx, &err, HX8352B_SCANNING);

	return err;
}

/* Undoes as much of the on-flow as is in force */
static int hx8352b_standby(struct hx8352b *ctx)
{
	int err = 0;

	for (; ctx->state > HX8352B_STANDBY; ctx->state--) {
		const struct hx8352b_step *step = &hx8352b_steps[ctx->state];

		if (ctx->state == HX8352B_SHOWING)
			panel_sleep_ms(HX8352B_DARK_TO_BLANK_MS);
		else if (ctx->state == HX8352B_AWAKE)
			panel_sleep_until(ctx->standby_time);

		hx8352b_write(ctx, &err, step->reg, step->off);
		if (err)
			return err;

		if (ctx->state == HX8352B_SHOWING)
			ctx->standby_time =
				ktime_add_us(ktime_get(),
					     hx8352b_frames_us(ctx, HX8352B_BLANK_FRAMES));
		else if (ctx->state == HX8352B_AWAKE)
			panel_sleep_us(hx8352b_frames_us(ctx, HX8352B_STANDBY_FRAMES));
		panel_sleep_ms(step->off_ms);
	}

	return 0;
}

/*
 * The SPI core lowers a GPIO chip select before spi-gpio raises the clock to
 * its idle level, which adds a bit to the first frame. In reset that edge does
 * no harm. A controller that refuses an empty transfer is no worse off.
 */
static void hx8352b_park_clock(struct spi_device *spi)
{
	struct spi_transfer no_bits = {};

	if (spi_get_csgpiod(spi, 0))
		spi_sync_transfer(spi, &no_bits, 1);
}

static int hx8352b_power_on(struct hx8352b *ctx)
{
	int ret;

	/* The last power-off may have failed to. */
	ret = panel_pin_set(&ctx->reset, true);
	if (ret)
		return ret;

	ret = panel_supply_enable(&ctx->vdd);
	if (ret)
		return ret;

	ret = panel_supply_enable(&ctx->vci);
	if (ret)
		return ret;
	panel_sleep_ms(HX8352B_SUPPLIES_TO_RESET_MS);
	hx8352b_park_clock(ctx->spi);

	ret = panel_pin_set(&ctx->reset, false);
	if (ret)
		return ret;
	panel_sleep_ms(HX8352B_RESET_MS);
	ctx->state = HX8352B_STANDBY;

	return 0;
}

/* Also the way out of a sequence that failed. If the bus is dead, reset alone must do. */
static void hx8352b_power_off(struct hx8352b *ctx)
{
	hx8352b_standby(ctx);

	panel_pin_set(&ctx->reset, true);
	panel_pin_set(&ctx->dc, false);
	panel_sleep_ms(HX8352B_RESET_MS);

	panel_supply_disable(&ctx->vci);
	panel_supply_disable(&ctx->vdd);
	ctx->state = HX8352B_OFF;
}

static int hx8352b_prepare(struct drm_panel *panel)
{
	struct hx8352b *ctx = to_hx8352b(panel);
	int ret;

	guard(mutex)(&ctx->lock);

	ret = hx8352b_power_on(ctx);
	if (!ret)
		ret = hx8352b_wake(ctx);
	if (ret)
		hx8352b_power_off(ctx);

	return ret;
}

static int hx8352b_enable(struct drm_panel *panel)
{
	struct hx8352b *ctx = to_hx8352b(panel);
	int err = 0;

	guard(mutex)(&ctx->lock);

	/* This is called even if prepare failed, and success would light the backlight. */
	if (ctx->state == HX8352B_OFF)
		return -EIO;

	if (ctx->state == HX8352B_STANDBY)
		err = hx8352b_wake(ctx);

	hx8352b_rise_to(ctx, &err, HX8352B_SHOWING);
	hx8352b_write(ctx, &err, HX8352B_RGB_MODE, HX8352B_RGB_DE);
	if (err) {
		hx8352b_power_off(ctx);
		return err;
	}

	panel_sleep_us(hx8352b_frames_us(ctx, HX8352B_VIDEO_TO_LIGHT_FRAMES));

	return 0;
}

/*
 * Standby needs video, which may be gone by unprepare. An error from either
 * would leave the panel marked as on, and the next power-on would be skipped.
 */
static int hx8352b_disable(struct drm_panel *panel)
{
	struct hx8352b *ctx = to_hx8352b(panel);

	guard(mutex)(&ctx->lock);

	if (hx8352b_standby(ctx))
		hx8352b_power_off(ctx);

	return 0;
}

static int hx8352b_unprepare(struct drm_panel *panel)
{
	struct hx8352b *ctx = to_hx8352b(panel);

	guard(mutex)(&ctx->lock);

	if (ctx->state != HX8352B_OFF)
		hx8352b_power_off(ctx);

	return 0;
}

static int hx8352b_get_modes(struct drm_panel *panel, struct drm_connector *connector)
{
	return panel_dpi_get_modes(&to_hx8352b(panel)->config, connector);
}

static enum drm_panel_orientation hx8352b_get_orientation(struct drm_panel *panel)
{
	return to_hx8352b(panel)->config.orientation;
}

static const struct drm_panel_funcs hx8352b_panel_funcs = {
	.prepare = hx8352b_prepare,
	.enable = hx8352b_enable,
	.disable = hx8352b_disable,
	.unprepare = hx8352b_unprepare,
	.get_modes = hx8352b_get_modes,
	.get_orientation = hx8352b_get_orientation,
};

static const char *hx8352b_tuning_refuse(u16 reg)
{
	switch (reg) {
	case HX8352B_OTP_FIRST ... HX8352B_OTP_LAST:
		return "it programs OTP";
	case HX8352B_OSCILLATOR:
	case HX8352B_AMPLIFIER:
	case HX8352B_POWER:
	case HX8352B_DISPLAY:
	case HX8352B_RGB_MODE:
		return "it is part of the power sequence";
	case HX8352B_MEMORY:
		return "it is the frame memory";
	case HX8352B_PAGE:
		return "it changes what the other registers mean";
	default:
		return NULL;
	}
}

static int hx8352b_tuning_write(void *data, u16 reg, u16 value)
{
	struct hx8352b *ctx = data;
	int err = 0;

	if (ctx->state > HX8352B_STANDBY)
		hx8352b_write_tuned(ctx, &err, reg, value);

	return err;
}

static const struct panel_tuning_desc hx8352b_tuning = {
	.max_reg = U8_MAX,
	.max_value = U8_MAX,
	.refuse = hx8352b_tuning_refuse,
	.write = hx8352b_tuning_write,
};

/* A host need not turn off a panel that is unbound, but its supplies are about to go */
static void hx8352b_release(void *data)
{
	struct drm_panel *panel = data;

	backlight_disable(panel->backlight);
	hx8352b_unprepare(panel);
}

static void hx8352b_default_delay(struct spi_delay *delay, u16 ns)
{
	if (!delay->value)
		*delay = (struct spi_delay){ .value = ns, .unit = SPI_DELAY_UNIT_NSECS };
}

static int hx8352b_setup_bus(struct hx8352b *ctx)
{
	struct spi_device *spi = ctx->spi;
	struct device *dev = &spi->dev;
	u32 id = 0;
	int ret;

	if (!spi->max_speed_hz || spi->max_speed_hz > HX8352B_MAX_SPI_HZ)
		return dev_err_probe(dev, -EINVAL, "spi-max-frequency must be 1 to %u, not %u\n",
				     HX8352B_MAX_SPI_HZ, spi->max_speed_hz);

	ret = devm_panel_pin_get_optional(dev, &ctx->dc, "dc", GPIOD_OUT_LOW);
	if (ret)
		return ret;

	if (device_property_present(dev, "himax,start-byte-id")) {
		if (ctx->dc.gpio)
			return dev_err_probe(dev, -EINVAL,
					     "himax,start-byte-id and dc-gpios exclude each other\n");
		if (device_property_read_u32(dev, "himax,start-byte-id", &id) || id > 1)
			return dev_err_probe(dev, -EINVAL, "himax,start-byte-id must be 0 or 1\n");
	}
	ctx->start_byte = HX8352B_START | (id ? HX8352B_START_ID : 0);

	spi->mode |= SPI_MODE_3;
	spi->bits_per_word = 8;
	hx8352b_default_delay(&spi->cs_setup, HX8352B_CS_SETUP_NS);
	hx8352b_default_delay(&spi->cs_hold, HX8352B_CS_HOLD_NS);
	hx8352b_default_delay(&spi->cs_inactive, HX8352B_CS_HIGH_NS);

	ret = spi_setup(spi);
	if (ret)
		return dev_err_probe(dev, ret, "failed to set up 8-bit words in SPI mode 3\n");

	return 0;
}

static int hx8352b_get_resources(struct hx8352b *ctx, struct device *dev)
{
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

	/* A boot loader may have left the panel lit, and reset takes its picture away. */
	backlight_disable(ctx->panel.backlight);

	return devm_panel_pin_get(dev, &ctx->reset, "reset", GPIOD_OUT_HIGH);
}

/* Standby needs video, so a module that a boot loader left lit goes down by reset alone. */
static void hx8352b_take_over(struct hx8352b *ctx)
{
	bool vdd = panel_supply_adopt(&ctx->vdd);
	bool vci = panel_supply_adopt(&ctx->vci);

	if (vdd || vci)
		hx8352b_power_off(ctx);
}

static int hx8352b_probe(struct spi_device *spi)
{
	const struct hx8352b_desc *desc = spi_get_device_match_data(spi);
	struct device *dev = &spi->dev;
	struct hx8352b *ctx;
	int ret;

	ctx = devm_drm_panel_alloc(dev, struct hx8352b, panel, &hx8352b_panel_funcs,
				   DRM_MODE_CONNECTOR_DPI);
	if (IS_ERR(ctx))
		return PTR_ERR(ctx);

	ctx->spi = spi;

	ret = devm_mutex_init(dev, &ctx->lock);
	if (ret)
		return ret;

	ret = panel_dpi_config_read(dev, &desc->dpi, &ctx->config);
	if (ret)
		return ret;

	if (device_property_read_bool(dev, "flip-horizontal"))
		ctx->flips |= HX8352B_SS;
	if (device_property_read_bool(dev, "flip-vertical"))
		ctx->flips |= HX8352B_GS;

	ret = hx8352b_setup_bus(ctx);
	if (ret)
		return ret;

	ret = hx8352b_get_resources(ctx, dev);
	if (ret)
		return ret;

	hx8352b_take_over(ctx);

	ctx->tuning = devm_panel_tuning_create(dev, &hx8352b_tuning, desc->glass, desc->num_glass,
					       &ctx->lock, ctx);
	if (IS_ERR(ctx->tuning))
		return PTR_ERR(ctx->tuning);

	ret = devm_add_action_or_reset(dev, hx8352b_release, &ctx->panel);
	if (ret)
		return ret;

	return devm_drm_panel_add(dev, &ctx->panel);
}

/*
 * BORROWED: none of these is known for Wintek's glass. They are the values of
 * the MCUFRIEND_kbv library, which but for gamma also drive a transflective
 * glass of this size, and which have the lowest drive voltage of those seen.
 */
static const struct panel_reg wd_f2440vb_glass[] = {
	{ HX8352B_DISPLAY_MODE, 0x00 },
	{ HX8352B_MEMORY_ACCESS, HX8352B_BGR },
	{ HX8352B_VRH, 0x15 },
	{ HX8352B_VMF, 0x6f },
	{ HX8352B_VMH, 0x57 },
	{ HX8352B_VML, 0x71 },
	{ HX8352B_VREF, 0x18 },
	/* Equalising and source drivers */
	{ 0xe5, 0x10 }, { 0xe7, 0x10 }, { 0xe8, 0x48 }, { 0xec, 0x09 }, { 0xed, 0x6c },
	/* Gamma: positive, negative, and shared */
	{ 0x40, 0x00 }, { 0x41, 0x2b }, { 0x42, 0x29 }, { 0x43, 0x3e }, { 0x44, 0x3d },
	{ 0x45, 0x3f }, { 0x46, 0x24 }, { 0x47, 0x74 }, { 0x48, 0x08 }, { 0x49, 0x06 },
	{ 0x4a, 0x07 }, { 0x4b, 0x0d }, { 0x4c, 0x17 },
	{ 0x50, 0x00 }, { 0x51, 0x02 }, { 0x52, 0x01 }, { 0x53, 0x16 }, { 0x54, 0x14 },
	{ 0x55, 0x3f }, { 0x56, 0x0b }, { 0x57, 0x5b }, { 0x58, 0x08 }, { 0x59, 0x12 },
	{ 0x5a, 0x18 }, { 0x5b, 0x19 }, { 0x5c, 0x17 },
	{ 0x5d, 0xff },
};

static const u32 wd_f2440vb_bus_formats[] = {
	MEDIA_BUS_FMT_RGB666_1X18,
	MEDIA_BUS_FMT_RGB666_1X24_CPADHI,
	MEDIA_BUS_FMT_RGB888_1X24,
};

static const struct hx8352b_desc wd_f2440vb = {
	.dpi = {
		.timing = {
			/* A period of 226 ns to 77 ns */
			.pixelclock = { 4425000, (240 + 6 + 5 + 42) * (400 + 2 + 4 + 4) * 60,
					12987000 },
			.hactive = { 240, 240, 240 },
			.hfront_porch = { 1, 6, 53 },
			.hsync_len = { 1, 5, 53 },
			.hback_porch = { 1, 42, 53 },
			.vactive = { 400, 400, 400 },
			.vfront_porch = { 1, 2, 63 },
			.vsync_len = { 1, 4, 16 },
			.vback_porch = { 1, 4, 63 },
			.flags = DISPLAY_FLAGS_HSYNC_LOW | DISPLAY_FLAGS_VSYNC_LOW |
				 DISPLAY_FLAGS_DE_HIGH | DISPLAY_FLAGS_PIXDATA_NEGEDGE |
				 DISPLAY_FLAGS_SYNC_NEGEDGE,
		},
		.refresh = { 50, 65 },
		.bus_formats = wd_f2440vb_bus_formats,
		.num_bus_formats = ARRAY_SIZE(wd_f2440vb_bus_formats),
		/* Inferred: the size of the TM030LDHT10 */
		.width_mm = 39,
		.height_mm = 65,
	},
	.glass = wd_f2440vb_glass,
	.num_glass = ARRAY_SIZE(wd_f2440vb_glass),
};

static const struct of_device_id hx8352b_of_match[] = {
	{ .compatible = "wintek,wd-f2440vb", .data = &wd_f2440vb },
	{ }
};
MODULE_DEVICE_TABLE(of, hx8352b_of_match);

static const struct spi_device_id hx8352b_ids[] = {
	{ .name = "wd-f2440vb", .driver_data = (kernel_ulong_t)&wd_f2440vb },
	{ }
};
MODULE_DEVICE_TABLE(spi, hx8352b_ids);

static struct spi_driver hx8352b_driver = {
	.probe = hx8352b_probe,
	.id_table = hx8352b_ids,
	.driver = {
		.name = "panel-himax-hx8352b",
		.of_match_table = hx8352b_of_match,
		.probe_type = PROBE_PREFER_ASYNCHRONOUS,
	},
};
module_spi_driver(hx8352b_driver);

MODULE_DESCRIPTION("Himax HX8352-B RGB panel driver");
MODULE_LICENSE("GPL");
