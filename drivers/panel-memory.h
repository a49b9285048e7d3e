/* SPDX-License-Identifier: GPL-2.0-only */
/* Makes a DRM device of a panel that has frame memory and no display controller */

#ifndef __PANEL_MEMORY_H__
#define __PANEL_MEMORY_H__

#include <linux/pm.h>
#include <linux/types.h>

#include <drm/drm_drv.h>
#include <drm/drm_fbdev_dma.h>
#include <drm/drm_gem_dma_helper.h>

struct device;
struct drm_panel;
struct drm_rect;
struct gpio_desc;
struct panel_memory;

/**
 * enum panel_memory_format - how the driver wants its pixels
 * @PANEL_MEMORY_RGB565: two bytes, the one with red first
 * @PANEL_MEMORY_RGB888: three bytes: red, green, blue
 * @PANEL_MEMORY_RGB666: a u32 with red in bits 17:12 and blue in bits 5:0
 */
enum panel_memory_format {
	PANEL_MEMORY_RGB565,
	PANEL_MEMORY_RGB888,
	PANEL_MEMORY_RGB666,
};

/**
 * enum panel_memory_scan - which way the refresh of the glass crosses the picture
 * @PANEL_MEMORY_SCAN_DOWN: from the picture's first row to its last
 * @PANEL_MEMORY_SCAN_UP: from its last row to its first
 * @PANEL_MEMORY_SCAN_RIGHT: from its first column to its last
 * @PANEL_MEMORY_SCAN_LEFT: from its last column to its first
 */
enum panel_memory_scan {
	PANEL_MEMORY_SCAN_DOWN,
	PANEL_MEMORY_SCAN_UP,
	PANEL_MEMORY_SCAN_RIGHT,
	PANEL_MEMORY_SCAN_LEFT,
};

/**
 * struct panel_memory_config - a panel's frame memory, and the bus to it
 * @driver: from DEFINE_PANEL_MEMORY_DRIVER()
 * @write: writes a window, and logs its own failure. The pixels are in @format,
 *	row after row, in a DMA-safe buffer. It may sleep, and is called only
 *	between the panel's prepare and disable. It is also called after a
 *	prepare that failed, and must then return an error.
 * @format: the format of those pixels
 * @width: of the panel's one mode. Like all coordinates here, it is that of the
 *	picture, after any rotation in the controller.
 * @height: likewise
 * @align: a window's position and size are multiples of this power of two, as
 *	are @width and @height; 0 is taken as 1
 * @round: the glass is the circle that touches the picture's four edges
 * @pixel_ns: the bus time of a pixel
 * @window_ns: the bus time of a window, without its pixels
 * @frame_us: the refresh period of the glass
 * @te: the tearing effect line, asserted as vertical blanking starts, or NULL
 * @scan: the direction of the refresh; only used with @te
 * @blank_lines: the length of vertical blanking; only used with @te
 */
struct panel_memory_config {
	const struct drm_driver *driver;
	int (*write)(struct drm_panel *panel, const struct drm_rect *window, const void *pixels,
		     size_t len);
	enum panel_memory_format format;
	unsigned int width;
	unsigned int height;
	unsigned int align;
	bool round;
	unsigned int pixel_ns;
	unsigned int window_ns;
	unsigned int frame_us;
	struct gpio_desc *te;
	enum panel_memory_scan scan;
	unsigned int blank_lines;
};

/**
 * DEFINE_PANEL_MEMORY_DRIVER - define the &struct drm_driver of a panel driver
 * @_var: the variable
 * @_name: the panel driver's name
 * @_desc: a few words on it
 *
 * It lives in the panel's module, which an open device file then keeps loaded.
 */
#define DEFINE_PANEL_MEMORY_DRIVER(_var, _name, _desc)					\
	DEFINE_DRM_GEM_DMA_FOPS(_var##_fops);						\
	static const struct drm_driver _var = {						\
		.driver_features = DRIVER_ATOMIC | DRIVER_GEM | DRIVER_MODESET,		\
		.fops = &_var##_fops,							\
		.name = _name,								\
		.desc = _desc,								\
		.major = 1,								\
		.dumb_create = drm_gem_dma_dumb_create,					\
		.gem_prime_import_sg_table = panel_memory_import,			\
		DRM_FBDEV_DMA_DRIVER_OPS,						\
	}

struct drm_gem_object *panel_memory_import(struct drm_device *drm,
					   struct dma_buf_attachment *attach, struct sg_table *sgt);

struct panel_memory *devm_panel_memory_register(struct drm_panel *panel,
						const struct panel_memory_config *config);
void panel_memory_set_frame_period(struct panel_memory *memory, unsigned int frame_us);

/* For the bus driver's shutdown callback, and for pm_sleep_ptr() in its &device_driver.pm */
void panel_memory_shutdown(struct device *dev);
extern const struct dev_pm_ops panel_memory_pm_ops;

#endif
