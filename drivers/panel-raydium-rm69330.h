/* SPDX-License-Identifier: GPL-2.0-only */
/* Raydium RM69330 AMOLED controller: what its core offers to the bus drivers */

#ifndef __PANEL_RAYDIUM_RM69330_H__
#define __PANEL_RAYDIUM_RM69330_H__

#include <linux/types.h>

struct device;
struct drm_panel;
struct rm69330_desc;

/**
 * struct rm69330_bus - how the controller is reached
 * @write: sends a command byte and its parameters
 * @connector_type: one of DRM_MODE_CONNECTOR_*
 * @pixel_format: the MIPI_DCS_PIXEL_FMT_* in which the bus carries pixels
 * @video: the host streams pixels, instead of writing frames to memory
 */
struct rm69330_bus {
	int (*write)(struct device *dev, const u8 *data, size_t len);
	int connector_type;
	u8 pixel_format;
	bool video;
};

extern const struct rm69330_desc rm69330_dm_oled14r_678;

struct drm_panel *devm_rm69330_panel_create(struct device *dev,
					    const struct rm69330_desc *desc,
					    const struct rm69330_bus *bus);

#endif
