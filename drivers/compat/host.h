/* SPDX-License-Identifier: GPL-2.0-only */
/* What a display host, such as the bench, misses on older kernels */
#ifndef __DRM_PANELS_COMPAT_HOST_H__
#define __DRM_PANELS_COMPAT_HOST_H__

#include <linux/device.h>
#include <linux/slab.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_bridge.h>

#ifndef kmalloc_obj
#define kmalloc_obj(object) kmalloc(sizeof(object), GFP_KERNEL)
#endif

#ifndef kzalloc_obj
#define kzalloc_obj(object) kzalloc(sizeof(object), GFP_KERNEL)
#endif

#ifndef HAVE_ATOMIC_COMMIT
/* Only the structure's name: the function of the same name is hidden from here on. */
#define drm_atomic_commit drm_atomic_state
#endif

#ifndef HAVE_CHECK_PRIMARY_PLANE
#define drm_atomic_helper_check_crtc_primary_plane(state) \
	drm_atomic_helper_check_crtc_state(state, false)
#endif

/* Whether a panel can ask for its host's bridge to be pre-enabled before it */
#define COMPAT_PREV_FIRST __is_defined(HAVE_PREV_FIRST)

#ifndef HAVE_BRIDGE_ALLOC
static inline void *compat_bridge_alloc(struct device *dev, size_t size, size_t offset,
					const struct drm_bridge_funcs *funcs)
{
	void *container = devm_kzalloc(dev, size, GFP_KERNEL);
	struct drm_bridge *bridge = container + offset;

	if (!container)
		return ERR_PTR(-ENOMEM);

	bridge->funcs = funcs;

	return container;
}

#define devm_drm_bridge_alloc(dev, type, member, funcs) \
	((type *)compat_bridge_alloc(dev, sizeof(type), offsetof(type, member), funcs))
#endif

#ifndef HAVE_BRIDGE_CREATE_STATE
#define COMPAT_BRIDGE_CREATE_STATE .atomic_reset = drm_atomic_helper_bridge_reset
#else
#define COMPAT_BRIDGE_CREATE_STATE .atomic_create_state = drm_atomic_helper_bridge_create_state
#endif

/* The structure that a bridge's atomic_enable() and its siblings are given */
#ifdef HAVE_OLD_BRIDGE_HOOKS
#define compat_bridge_commit drm_bridge_state
#else
#define compat_bridge_commit drm_atomic_commit
#endif

/* What gpio_chip.set() returns */
#ifdef HAVE_VOID_GPIO_SET
#define compat_gpio_set_t void
#else
#define compat_gpio_set_t int
#endif

#endif
