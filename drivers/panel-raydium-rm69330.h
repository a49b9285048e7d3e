/* SPDX-License-Identifier: GPL-2.0-only */
/* Raydium RM69330 AMOLED controller: what its core offers to the bus drivers */

#ifndef __PANEL_RAYDIUM_RM69330_H__
#define __PANEL_RAYDIUM_RM69330_H__

#include <linux/bits.h>
#include <linux/types.h>

#include <drm/drm_modes.h>

#define RM69330_PAGE_USER	0x00

/* The bits of MIPI_DCS_SET_ADDRESS_MODE */
#define RM69330_MIRROR_ROWS	BIT(7)
#define RM69330_MIRROR_COLUMNS	BIT(6)
#define RM69330_SWAP_AXES	BIT(5)

struct device;
struct drm_panel;
struct drm_rect;
struct panel_reg;

/**
 * struct rm69330_desc - a display module
 * @mode: its one mode; rotation in the controller takes it to be square
 * @idle_hz: its refresh rate in idle mode
 * @first_column: the column of frame memory at which the glass starts
 * @round: the glass is a circle
 * @glass: registers that depend on the glass, with the page as their high byte
 * @num_glass: their number
 */
struct rm69330_desc {
	struct drm_display_mode mode;
	unsigned int idle_hz;
	unsigned int first_column;
	bool round;
	const struct panel_reg *glass;
	unsigned int num_glass;
};

/**
 * struct rm69330_bus - how the controller is reached; part of a bus driver's state
 * @write: sends a command byte and up to four parameters
 * @write_pixels: sends the data of a memory write; NULL if a host does that
 * @release: optional; drives the bus's own pins low, before the power goes
 * @set_frame_period: optional; told of the refresh period, as idle mode changes it
 * @connector_type: one of DRM_MODE_CONNECTOR_*
 * @pixel_format: the MIPI_DCS_PIXEL_FMT_* in which the bus carries pixels
 * @video: the host streams pixels, instead of writing frames to memory
 */
struct rm69330_bus {
	int (*write)(struct rm69330_bus *bus, const u8 *data, size_t len);
	int (*write_pixels)(struct rm69330_bus *bus, const void *pixels, size_t len);
	void (*release)(struct rm69330_bus *bus);
	void (*set_frame_period)(struct rm69330_bus *bus, unsigned int frame_us);
	int connector_type;
	u8 pixel_format;
	bool video;
};

extern const struct rm69330_desc rm69330_dm_oled14r_678;

const char *rm69330_refuse_tuning(u16 reg);

struct drm_panel *devm_rm69330_panel_create(struct device *dev,
					    const struct rm69330_desc *desc,
					    struct rm69330_bus *bus);
int rm69330_write_window(struct drm_panel *panel, const struct drm_rect *window,
			 const void *pixels, size_t len);
u8 rm69330_address_mode(struct drm_panel *panel);

#endif
