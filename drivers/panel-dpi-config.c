// SPDX-License-Identifier: GPL-2.0-only
/* What a board may choose for a parallel RGB panel: its timing and its bus format */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/export.h>
#include <linux/math64.h>
#include <linux/media-bus-format.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/string.h>
#include <linux/time64.h>

#include <drm/drm_of.h>
#include <drm/drm_probe_helper.h>

#include <video/of_display_timing.h>
#include <video/videomode.h>

#include "panel-dpi-config.h"

static const struct panel_dpi_mapping {
	const char *name;
	u32 bus_format;
} panel_dpi_mappings[] = {
	{ "rgb888", MEDIA_BUS_FMT_RGB888_1X24 },
	{ "rgb666", MEDIA_BUS_FMT_RGB666_1X18 },
	{ "rgb666-padhi", MEDIA_BUS_FMT_RGB666_1X24_CPADHI },
};

static const struct panel_dpi_polarity {
	const char *name;
	enum display_flags zero;
	enum display_flags one;
} panel_dpi_polarities[] = {
	{ "hsync-active", DISPLAY_FLAGS_HSYNC_LOW, DISPLAY_FLAGS_HSYNC_HIGH },
	{ "vsync-active", DISPLAY_FLAGS_VSYNC_LOW, DISPLAY_FLAGS_VSYNC_HIGH },
	{ "de-active", DISPLAY_FLAGS_DE_LOW, DISPLAY_FLAGS_DE_HIGH },
	{ "pixelclk-active", DISPLAY_FLAGS_PIXDATA_NEGEDGE, DISPLAY_FLAGS_PIXDATA_POSEDGE },
	{ "syncclk-active", DISPLAY_FLAGS_SYNC_NEGEDGE, DISPLAY_FLAGS_SYNC_POSEDGE },
};

static const struct panel_dpi_scan {
	const char *name;
	enum display_flags flag;
} panel_dpi_scans[] = {
	{ "interlaced", DISPLAY_FLAGS_INTERLACED },
	{ "doublescan", DISPLAY_FLAGS_DOUBLESCAN },
	{ "doubleclk", DISPLAY_FLAGS_DOUBLECLK },
};

static bool panel_dpi_takes_format(const struct panel_dpi_desc *desc, u32 bus_format)
{
	for (unsigned int i = 0; i < desc->num_bus_formats; i++)
		if (desc->bus_formats[i] == bus_format)
			return true;

	return false;
}

static int panel_dpi_read_format(struct device *dev, const struct panel_dpi_desc *desc,
				 u32 *bus_format)
{
	char choices[48] = "";
	const char *name;
	int len = 0;
	int ret;

	*bus_format = desc->bus_formats[0];
	if (!of_property_present(dev->of_node, "data-mapping"))
		return 0;

	ret = of_property_read_string(dev->of_node, "data-mapping", &name);
	if (ret)
		return dev_err_probe(dev, ret, "data-mapping is not a string\n");

	for (unsigned int i = 0; i < ARRAY_SIZE(panel_dpi_mappings); i++) {
		const struct panel_dpi_mapping *mapping = &panel_dpi_mappings[i];

		if (!panel_dpi_takes_format(desc, mapping->bus_format))
			continue;

		if (!strcmp(name, mapping->name)) {
			*bus_format = mapping->bus_format;
			return 0;
		}
		len += scnprintf(choices + len, sizeof(choices) - len, "%s%s", len ? ", " : "",
				 mapping->name);
	}

	if (!len)
		return dev_err_probe(dev, -EINVAL, "data-mapping is for parallel RGB input only\n");

	return dev_err_probe(dev, -EINVAL, "data-mapping is \"%s\", must be one of %s\n", name,
			     choices);
}

static int panel_dpi_check_range(struct device *dev, const char *name, u64 value, u32 min, u32 max)
{
	if (value >= min && value <= max)
		return 0;

	if (min == max)
		return dev_err_probe(dev, -EINVAL, "panel-timing: %s is %llu, must be %u\n",
				     name, value, min);

	return dev_err_probe(dev, -EINVAL, "panel-timing: %s is %llu, must be %u to %u\n",
			     name, value, min, max);
}

static int panel_dpi_check_ranges(struct device *dev, const struct panel_dpi_desc *desc,
				  const struct videomode *vm)
{
	const struct display_timing *limits = &desc->timing;
	u64 hstart = (u64)vm->hsync_len + vm->hback_porch;
	u64 vstart = (u64)vm->vsync_len + vm->vback_porch;
	const struct {
		const char *name;
		u64 value;
		const struct timing_entry *range;
	} params[] = {
		{ "clock-frequency", vm->pixelclock, &limits->pixelclock },
		{ "hactive", vm->hactive, &limits->hactive },
		{ "hfront-porch", vm->hfront_porch, &limits->hfront_porch },
		{ "hsync-len", vm->hsync_len, &limits->hsync_len },
		{ "hback-porch", vm->hback_porch, &limits->hback_porch },
		{ "vactive", vm->vactive, &limits->vactive },
		{ "vfront-porch", vm->vfront_porch, &limits->vfront_porch },
		{ "vsync-len", vm->vsync_len, &limits->vsync_len },
		{ "vback-porch", vm->vback_porch, &limits->vback_porch },
	};
	const struct {
		const char *name;
		u64 value;
		const struct panel_dpi_range *range;
	} sums[] = {
		{ "hsync-len + hback-porch", hstart, &desc->hstart },
		{ "the horizontal total", hstart + vm->hactive + vm->hfront_porch, &desc->htotal },
		{ "vsync-len + vback-porch", vstart, &desc->vstart },
		{ "the vertical total", vstart + vm->vactive + vm->vfront_porch, &desc->vtotal },
	};
	int ret = 0;

	for (unsigned int i = 0; !ret && i < ARRAY_SIZE(params); i++)
		ret = panel_dpi_check_range(dev, params[i].name, params[i].value,
					    params[i].range->min, params[i].range->max);

	/* A DRM mode holds its totals in 16 bits. */
	for (unsigned int i = 0; !ret && i < ARRAY_SIZE(sums); i++)
		ret = panel_dpi_check_range(dev, sums[i].name, sums[i].value, sums[i].range->min,
					    sums[i].range->max ?: U16_MAX);

	return ret;
}

/* @flags comes with the datasheet's polarities, and gains those that only the board gives. */
static int panel_dpi_read_flags(struct device *dev, const struct device_node *np,
				enum display_flags *flags)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(panel_dpi_polarities); i++) {
		const struct panel_dpi_polarity *polarity = &panel_dpi_polarities[i];
		u32 value;

		if (of_property_read_u32(np, polarity->name, &value))
			continue;

		if (*flags & (value ? polarity->zero : polarity->one))
			return dev_err_probe(dev, -EINVAL, "panel-timing: %s is %u, must be %u\n",
					     polarity->name, value, !value);

		*flags |= value ? polarity->one : polarity->zero;
	}

	for (unsigned int i = 0; i < ARRAY_SIZE(panel_dpi_scans); i++) {
		const struct panel_dpi_scan *scan = &panel_dpi_scans[i];
		bool needed = *flags & scan->flag;

		if (of_property_read_bool(np, scan->name) != needed)
			return dev_err_probe(dev, -EINVAL, "panel-timing: %s must be %s\n",
					     scan->name, needed ? "present" : "absent");
	}

	return 0;
}

/* The caller sets @vm to the default, which stands if the board has no timing. */
static int panel_dpi_read_timing(struct device *dev, const struct panel_dpi_desc *desc,
				 struct videomode *vm)
{
	struct device_node *np __free(device_node) =
		of_get_child_by_name(dev->of_node, "panel-timing");
	struct display_timing timing;
	int ret;

	if (!np)
		return 0;

	ret = of_get_display_timing(dev->of_node, "panel-timing", &timing);
	if (ret)
		return dev_err_probe(dev, ret, "failed to read panel-timing\n");

	timing.flags = desc->timing.flags;
	ret = panel_dpi_read_flags(dev, np, &timing.flags);
	if (ret)
		return ret;

	videomode_from_timing(&timing, vm);

	return panel_dpi_check_ranges(dev, desc, vm);
}

static unsigned int panel_dpi_fields(const struct drm_display_mode *mode)
{
	return mode->flags & DRM_MODE_FLAG_INTERLACE ? 2 : 1;
}

/* drm_mode_vrefresh() rounds, and so would let through a rate just out of range. */
static int panel_dpi_check_refresh(struct device *dev, const struct panel_dpi_range *range,
				   const struct drm_display_mode *mode)
{
	u64 rate = mode->clock * 1000ULL * panel_dpi_fields(mode);
	u64 clocks = (u64)mode->htotal * mode->vtotal;
	u32 centihertz;

	if (!range->max || (rate >= range->min * clocks && rate <= range->max * clocks))
		return 0;

	centihertz = div64_u64(rate * 100, clocks);

	return dev_err_probe(dev, -EINVAL,
			     "panel-timing: the frame rate is %u.%02u Hz, must be %u to %u\n",
			     centihertz / 100, centihertz % 100, range->min, range->max);
}

/**
 * panel_dpi_config_read - read a board's choices, and check them against the datasheet
 * @dev: the panel's device
 * @desc: what the datasheet allows; not used after the call
 * @config: filled in
 *
 * Reads "rotation", "data-mapping" and "panel-timing", all of them optional.
 * A failure is logged with the name of the property.
 *
 * Return: 0, or a negative error code.
 */
int panel_dpi_config_read(struct device *dev, const struct panel_dpi_desc *desc,
			  struct panel_dpi_config *config)
{
	struct videomode vm;
	int ret;

	*config = (struct panel_dpi_config){};

	ret = drm_of_get_panel_orientation(dev->of_node, &config->orientation);
	if (ret)
		return dev_err_probe(dev, ret, "rotation must be 0, 90, 180 or 270\n");

	ret = panel_dpi_read_format(dev, desc, &config->bus_format);
	if (ret)
		return ret;

	videomode_from_timing(&desc->timing, &vm);
	ret = panel_dpi_read_timing(dev, desc, &vm);
	if (ret)
		return ret;

	drm_bus_flags_from_videomode(&vm, &config->bus_flags);
	drm_display_mode_from_videomode(&vm, &config->mode);
	config->mode.type = DRM_MODE_TYPE_DRIVER;
	config->mode.width_mm = desc->width_mm;
	config->mode.height_mm = desc->height_mm;

	return panel_dpi_check_refresh(dev, &desc->refresh, &config->mode);
}
EXPORT_SYMBOL_GPL(panel_dpi_config_read);

/**
 * panel_dpi_get_modes - offer the board's mode and bus format
 * @config: from panel_dpi_config_read()
 * @connector: as passed to &drm_panel_funcs.get_modes
 *
 * Return: the number of modes, or a negative error code.
 */
int panel_dpi_get_modes(const struct panel_dpi_config *config, struct drm_connector *connector)
{
	struct drm_display_info *info = &connector->display_info;
	int ret;

	ret = drm_display_info_set_bus_formats(info, &config->bus_format, 1);
	if (ret)
		return ret;

	info->bus_flags = config->bus_flags;
	if (config->bus_format == MEDIA_BUS_FMT_RGB666_1X18 ||
	    config->bus_format == MEDIA_BUS_FMT_RGB666_1X24_CPADHI)
		info->bpc = 6;
	else
		info->bpc = 8;

	if (config->mode.flags & DRM_MODE_FLAG_INTERLACE)
		connector->interlace_allowed = true;

	return drm_connector_helper_get_modes_fixed(connector, &config->mode);
}
EXPORT_SYMBOL_GPL(panel_dpi_get_modes);

/**
 * panel_dpi_frames_us - how long some frames take in the board's mode
 * @config: from panel_dpi_config_read()
 * @frames: their number; in an interlaced mode, the number of fields
 *
 * Return: the time in microseconds, rounded up.
 */
u64 panel_dpi_frames_us(const struct panel_dpi_config *config, unsigned int frames)
{
	const struct drm_display_mode *mode = &config->mode;
	u64 clocks = (u64)frames * mode->htotal * mode->vtotal;

	return DIV_ROUND_UP_ULL(clocks * USEC_PER_MSEC, mode->clock * panel_dpi_fields(mode));
}
EXPORT_SYMBOL_GPL(panel_dpi_frames_us);

MODULE_DESCRIPTION("Timing and bus format of parallel RGB panels");
MODULE_LICENSE("GPL");
