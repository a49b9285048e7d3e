/* SPDX-License-Identifier: GPL-2.0-only */
/* What a panel driver misses on older kernels */
#ifndef __DRM_PANELS_COMPAT_PANEL_H__
#define __DRM_PANELS_COMPAT_PANEL_H__

#include <linux/device.h>
#include <linux/gpio/consumer.h>

#ifdef HAVE_PANEL_FOLLOWERS
#include <drm/drm_panel.h>

static inline void compat_panel_wrap(struct drm_panel *panel)
{
}
#else
#include "panel-core.h"
#endif

#ifndef HAVE_PANEL_ALLOC
/* There is no reference count here: the panel goes with its device. */
static inline void *compat_panel_alloc(struct device *dev, size_t size, size_t offset,
				       const struct drm_panel_funcs *funcs, int connector_type)
{
	void *container = devm_kzalloc(dev, size, GFP_KERNEL);

	if (!container)
		return ERR_PTR(-ENOMEM);

	drm_panel_init(container + offset, dev, funcs, connector_type);
	compat_panel_wrap(container + offset);

	return container;
}

#define devm_drm_panel_alloc(dev, type, member, funcs, connector) \
	((type *)compat_panel_alloc(dev, sizeof(type), offsetof(type, member), funcs, connector))
#endif

#ifndef HAVE_DEVM_PANEL_ADD
static inline void compat_panel_remove(void *panel)
{
	drm_panel_remove(panel);
}

static inline int devm_drm_panel_add(struct device *dev, struct drm_panel *panel)
{
	drm_panel_add(panel);

	return devm_add_action_or_reset(dev, compat_panel_remove, panel);
}
#endif

/* These kernels cannot tell that a GPIO failed. */
#ifdef HAVE_VOID_GPIOD_SET
#define gpiod_set_value_cansleep(desc, value) ({ gpiod_set_value_cansleep(desc, value); 0; })
#endif

#ifndef HAVE_DRM_OF_ORIENTATION
#define drm_of_get_panel_orientation of_drm_get_panel_orientation
#endif

#endif
