/* SPDX-License-Identifier: GPL-2.0-only */
/* What a board may choose for a parallel RGB panel: its timing and its bus format */

#ifndef __PANEL_DPI_CONFIG_H__
#define __PANEL_DPI_CONFIG_H__

#include <linux/types.h>

#include <drm/drm_connector.h>
#include <drm/drm_modes.h>

#include <video/display_timing.h>

struct device;

/**
 * struct panel_dpi_range - limits on a sum of timing parameters
 * @min: the least value
 * @max: the greatest value, or 0 if the datasheet does not limit this sum
 */
struct panel_dpi_range {
	u32 min;
	u32 max;
};

/**
 * struct panel_dpi_desc - what the datasheet allows
 * @timing: the range and the default of each parameter, and the polarities.
 *	A board can choose only a polarity that is not given here. The vertical
 *	parameters of an interlaced mode count the lines of both fields.
 * @hstart: limits on hsync-len + hback-porch
 * @htotal: limits on a whole line
 * @vstart: limits on vsync-len + vback-porch
 * @vtotal: limits on a whole frame
 * @refresh: limits on the frame rate, or the field rate if interlaced, in Hz
 * @bus_formats: the MEDIA_BUS_FMT_* that can be wired, with the default first
 * @num_bus_formats: their number
 * @width_mm: of the active area
 * @height_mm: of the active area
 */
struct panel_dpi_desc {
	struct display_timing timing;
	struct panel_dpi_range hstart;
	struct panel_dpi_range htotal;
	struct panel_dpi_range vstart;
	struct panel_dpi_range vtotal;
	struct panel_dpi_range refresh;
	const u32 *bus_formats;
	unsigned int num_bus_formats;
	unsigned int width_mm;
	unsigned int height_mm;
};

/**
 * struct panel_dpi_config - what the board has chosen
 * @mode: the one mode on offer
 * @bus_format: the one MEDIA_BUS_FMT_* on offer
 * @bus_flags: DRM_BUS_FLAG_*
 * @orientation: from "rotation"
 */
struct panel_dpi_config {
	struct drm_display_mode mode;
	u32 bus_format;
	u32 bus_flags;
	enum drm_panel_orientation orientation;
};

int panel_dpi_config_read(struct device *dev, const struct panel_dpi_desc *desc,
			  struct panel_dpi_config *config);
int panel_dpi_get_modes(const struct panel_dpi_config *config, struct drm_connector *connector);
u64 panel_dpi_frames_us(const struct panel_dpi_config *config, unsigned int frames);

#endif
