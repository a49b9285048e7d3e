/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the DRM core does for a panel since Linux 6.6: it skips a step that has
 * been taken, and tells followers. Here a panel's callbacks are wrapped to do so.
 */
#ifndef __DRM_PANELS_COMPAT_PANEL_CORE_H__
#define __DRM_PANELS_COMPAT_PANEL_CORE_H__

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/of.h>

#include <drm/drm_connector.h>
#include <drm/drm_mipi_dsi.h>

#ifdef HAVE_PREV_FIRST
#define COMPAT_PANEL_PREV_FIRST struct {}
#else
#define COMPAT_PANEL_PREV_FIRST bool prepare_prev_first
#endif

#ifdef HAVE_PANEL_STATE
#define COMPAT_PANEL_STATE struct {}
#else
#define COMPAT_PANEL_STATE bool prepared, enabled
#endif

#define COMPAT_PANEL_MEMBERS				\
	COMPAT_PANEL_PREV_FIRST;			\
	COMPAT_PANEL_STATE;				\
	const struct drm_panel_funcs *driver_funcs;	\
	struct drm_panel_funcs wrapped_funcs;		\
	struct list_head followers;			\
	struct mutex follower_lock /* also protects @prepared */

#include "adapted-drm_panel.h"

/* The flag's name while it was in review */
#ifdef HAVE_UPSTREAM_FIRST
#define prepare_prev_first prepare_upstream_first
#endif

struct drm_panel_follower {
	const struct drm_panel_follower_funcs *funcs;
	struct list_head list;
	struct drm_panel *panel;
};

struct drm_panel_follower_funcs {
	int (*panel_prepared)(struct drm_panel_follower *follower);
	int (*panel_unpreparing)(struct drm_panel_follower *follower);
};

/*
 * Without prepare_prev_first, a DSI host is sure to be up only from the panel's
 * enable to its disable, so the power sequences move there. In video mode they
 * cannot, because the host is sending video by then.
 */
static inline bool compat_panel_powers_late(struct drm_panel *panel)
{
	return !__is_defined(HAVE_PREV_FIRST) && panel->prepare_prev_first &&
	       !(to_mipi_dsi_device(panel->dev)->mode_flags & MIPI_DSI_MODE_VIDEO);
}

static inline int compat_panel_call(int (*step)(struct drm_panel *), struct drm_panel *panel)
{
	return step ? step(panel) : 0;
}

static inline int compat_panel_power_on(struct drm_panel *panel)
{
	struct drm_panel_follower *follower;
	int ret;

	guard(mutex)(&panel->follower_lock);

	if (panel->prepared)
		return 0;

	ret = compat_panel_call(panel->driver_funcs->prepare, panel);
	if (ret < 0)
		return ret;
	panel->prepared = true;

	list_for_each_entry(follower, &panel->followers, list)
		follower->funcs->panel_prepared(follower);

	return 0;
}

static inline int compat_panel_power_off(struct drm_panel *panel)
{
	struct drm_panel_follower *follower;
	int ret;

	guard(mutex)(&panel->follower_lock);

	if (!panel->prepared)
		return 0;

	list_for_each_entry(follower, &panel->followers, list)
		follower->funcs->panel_unpreparing(follower);

	ret = compat_panel_call(panel->driver_funcs->unprepare, panel);
	panel->prepared = ret < 0;

	return ret;
}

static inline int compat_panel_prepare(struct drm_panel *panel)
{
	return compat_panel_powers_late(panel) ? 0 : compat_panel_power_on(panel);
}

static inline int compat_panel_enable(struct drm_panel *panel)
{
	int ret;

	if (panel->enabled)
		return 0;

	ret = compat_panel_powers_late(panel) ? compat_panel_power_on(panel) : 0;
	if (ret >= 0)
		ret = compat_panel_call(panel->driver_funcs->enable, panel);
	panel->enabled = ret >= 0;

	return ret;
}

static inline int compat_panel_disable(struct drm_panel *panel)
{
	int ret = panel->enabled ? compat_panel_call(panel->driver_funcs->disable, panel) : 0;

	panel->enabled = ret < 0;
	if (compat_panel_powers_late(panel))
		compat_panel_power_off(panel);

	return ret;
}

static inline void compat_panel_wrap(struct drm_panel *panel)
{
	INIT_LIST_HEAD(&panel->followers);
	mutex_init(&panel->follower_lock);

	panel->driver_funcs = panel->funcs;
	panel->wrapped_funcs = *panel->funcs;
	panel->wrapped_funcs.prepare = compat_panel_prepare;
	panel->wrapped_funcs.enable = compat_panel_enable;
	panel->wrapped_funcs.disable = compat_panel_disable;
	panel->wrapped_funcs.unprepare = compat_panel_power_off;
	panel->funcs = &panel->wrapped_funcs;
}

static inline bool drm_is_panel_follower(struct device *dev)
{
	return of_property_present(dev->of_node, "panel");
}

static inline int drm_panel_add_follower(struct device *dev, struct drm_panel_follower *follower)
{
	struct device_node *node = of_parse_phandle(dev->of_node, "panel", 0);
	struct drm_panel *panel = node ? of_drm_find_panel(node) : ERR_PTR(-ENODEV);

	of_node_put(node);
	if (IS_ERR(panel))
		return PTR_ERR(panel);

	/* The kernel's own panels end before the members that were added here. */
	if (panel->funcs != &panel->wrapped_funcs)
		return -EOPNOTSUPP;

	guard(mutex)(&panel->follower_lock);

	get_device(panel->dev);
	follower->panel = panel;
	list_add_tail(&follower->list, &panel->followers);
	if (panel->prepared)
		follower->funcs->panel_prepared(follower);

	return 0;
}

static inline void drm_panel_remove_follower(struct drm_panel_follower *follower)
{
	struct drm_panel *panel = follower->panel;

	scoped_guard(mutex, &panel->follower_lock) {
		if (panel->prepared)
			follower->funcs->panel_unpreparing(follower);
		list_del_init(&follower->list);
	}
	put_device(panel->dev);
}

static inline void compat_panel_remove_follower(void *follower)
{
	drm_panel_remove_follower(follower);
}

static inline int devm_drm_panel_add_follower(struct device *dev,
					      struct drm_panel_follower *follower)
{
	return drm_panel_add_follower(dev, follower) ?:
	       devm_add_action_or_reset(dev, compat_panel_remove_follower, follower);
}

#endif
