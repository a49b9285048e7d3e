// SPDX-License-Identifier: GPL-2.0-only
/* Makes a DRM device of a panel that has frame memory and no display controller */

#include <linux/device.h>
#include <linux/dma-mapping.h>
#include <linux/export.h>
#include <linux/module.h>

#include <drm/clients/drm_client_setup.h>
#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_damage_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_gem_atomic_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_modeset_helper.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_panel.h>
#include <drm/drm_probe_helper.h>
#include <drm/drm_vblank.h>

#include "panel-memory-internal.h"
#include "panel-power.h"

/* A client may pan in a larger framebuffer. */
#define MAX_FRAMEBUFFER_SIZE	4096

static struct panel_memory *to_panel_memory(struct drm_device *drm)
{
	return container_of(drm, struct panel_memory, drm);
}

static int panel_memory_plane_check(struct drm_plane *plane, struct drm_atomic_commit *commit)
{
	struct drm_plane_state *state = drm_atomic_get_new_plane_state(commit, plane);
	struct drm_crtc_state *crtc_state = NULL;

	if (state->crtc)
		crtc_state = drm_atomic_get_new_crtc_state(commit, state->crtc);

	return drm_atomic_helper_check_plane_state(state, crtc_state, DRM_PLANE_NO_SCALING,
						   DRM_PLANE_NO_SCALING, false, false);
}

static void panel_memory_plane_update(struct drm_plane *plane, struct drm_atomic_commit *commit)
{
	struct drm_plane_state *state = drm_atomic_get_new_plane_state(commit, plane);
	int idx;

	if (!state->visible || !drm_dev_enter(plane->dev, &idx))
		return;

	panel_memory_update(to_panel_memory(plane->dev),
			    drm_atomic_get_old_plane_state(commit, plane), state);
	drm_dev_exit(idx);
}

static const struct drm_plane_helper_funcs panel_memory_plane_helper_funcs = {
	DRM_GEM_SHADOW_PLANE_HELPER_FUNCS,
	.atomic_check = panel_memory_plane_check,
	.atomic_update = panel_memory_plane_update,
};

static const struct drm_plane_funcs panel_memory_plane_funcs = {
	DRM_GEM_SHADOW_PLANE_FUNCS,
	.update_plane = drm_atomic_helper_update_plane,
	.disable_plane = drm_atomic_helper_disable_plane,
	.destroy = drm_plane_cleanup,
};

static enum drm_mode_status panel_memory_crtc_mode_valid(struct drm_crtc *crtc,
							 const struct drm_display_mode *mode)
{
	const struct panel_memory_config *config = &to_panel_memory(crtc->dev)->config;

	if (mode->hdisplay != config->width || mode->vdisplay != config->height)
		return MODE_ONE_SIZE;

	return MODE_OK;
}

static int panel_memory_crtc_check(struct drm_crtc *crtc, struct drm_atomic_commit *commit)
{
	struct drm_crtc_state *state = drm_atomic_get_new_crtc_state(commit, crtc);

	/* There is nothing to show but the plane. */
	return state->enable && !state->plane_mask ? -EINVAL : 0;
}

/*
 * A flip that changes nothing takes no time, and a client that draws on every
 * completed flip would spin. Its pixels are out by now; only the event waits.
 */
static void panel_memory_crtc_flush(struct drm_crtc *crtc, struct drm_atomic_commit *commit)
{
	struct drm_pending_vblank_event *event = drm_atomic_get_new_crtc_state(commit, crtc)->event;
	struct panel_memory *memory = to_panel_memory(crtc->dev);
	ktime_t time = max(memory->next_flip, ktime_get());

	/* The atomic helpers give every commit an event, but only a client's has a type. */
	if (!event || !event->base.event)
		return;

	panel_sleep_until(time);
	memory->next_flip = ktime_add_us(time, READ_ONCE(memory->config.frame_us));
}

static void panel_memory_crtc_enable(struct drm_crtc *crtc, struct drm_atomic_commit *commit)
{
	int idx;

	if (!drm_dev_enter(crtc->dev, &idx))
		return;

	panel_memory_power_on(to_panel_memory(crtc->dev));
	drm_dev_exit(idx);
}

/* This has to work after drm_dev_unplug(), and leaves a panel alone that is off. */
static void panel_memory_crtc_disable(struct drm_crtc *crtc, struct drm_atomic_commit *commit)
{
	panel_memory_power_off(to_panel_memory(crtc->dev));
}

static const struct drm_crtc_helper_funcs panel_memory_crtc_helper_funcs = {
	.mode_valid = panel_memory_crtc_mode_valid,
	.atomic_check = panel_memory_crtc_check,
	.atomic_flush = panel_memory_crtc_flush,
	.atomic_enable = panel_memory_crtc_enable,
	.atomic_disable = panel_memory_crtc_disable,
};

static const struct drm_crtc_funcs panel_memory_crtc_funcs = {
	.reset = drm_atomic_helper_crtc_reset,
	.destroy = drm_crtc_cleanup,
	.set_config = drm_atomic_helper_set_config,
	.page_flip = drm_atomic_helper_page_flip,
	.atomic_duplicate_state = drm_atomic_helper_crtc_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_crtc_destroy_state,
};

static const struct drm_encoder_funcs panel_memory_encoder_funcs = {
	.destroy = drm_encoder_cleanup,
};

static int panel_memory_get_modes(struct drm_connector *connector)
{
	int count, idx;

	if (!drm_dev_enter(connector->dev, &idx))
		return 0;

	count = drm_panel_get_modes(to_panel_memory(connector->dev)->panel, connector);
	drm_dev_exit(idx);

	return count;
}

static const struct drm_connector_helper_funcs panel_memory_connector_helper_funcs = {
	.get_modes = panel_memory_get_modes,
};

static const struct drm_connector_funcs panel_memory_connector_funcs = {
	.reset = drm_atomic_helper_connector_reset,
	.fill_modes = drm_helper_probe_single_connector_modes,
	.destroy = drm_connector_cleanup,
	.atomic_duplicate_state = drm_atomic_helper_connector_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_connector_destroy_state,
};

static const struct drm_mode_config_helper_funcs panel_memory_mode_config_helper_funcs = {
	/* The panel takes pixels only once it has power. */
	.atomic_commit_tail = drm_atomic_helper_commit_tail_rpm,
};

static const struct drm_mode_config_funcs panel_memory_mode_config_funcs = {
	.fb_create = drm_gem_fb_create_with_dirty,
	.atomic_check = drm_atomic_helper_check,
	.atomic_commit = drm_atomic_helper_commit,
};

static int panel_memory_init_pipeline(struct panel_memory *memory)
{
	static const u32 formats[] = { DRM_FORMAT_XRGB8888, DRM_FORMAT_RGB565 };
	static const u64 modifiers[] = { DRM_FORMAT_MOD_LINEAR, DRM_FORMAT_MOD_INVALID };
	struct drm_device *drm = &memory->drm;
	int ret;

	ret = drm_universal_plane_init(drm, &memory->plane, 0, &panel_memory_plane_funcs, formats,
				       ARRAY_SIZE(formats), modifiers, DRM_PLANE_TYPE_PRIMARY,
				       NULL);
	if (ret)
		return ret;
	drm_plane_helper_add(&memory->plane, &panel_memory_plane_helper_funcs);
	drm_plane_enable_fb_damage_clips(&memory->plane);

	ret = drm_crtc_init_with_planes(drm, &memory->crtc, &memory->plane, NULL,
					&panel_memory_crtc_funcs, NULL);
	if (ret)
		return ret;
	drm_crtc_helper_add(&memory->crtc, &panel_memory_crtc_helper_funcs);

	ret = drm_encoder_init(drm, &memory->encoder, &panel_memory_encoder_funcs,
			       DRM_MODE_ENCODER_NONE, NULL);
	if (ret)
		return ret;
	memory->encoder.possible_crtcs = drm_crtc_mask(&memory->crtc);

	ret = drm_connector_init(drm, &memory->connector, &panel_memory_connector_funcs,
				 memory->panel->connector_type);
	if (ret)
		return ret;
	drm_connector_helper_add(&memory->connector, &panel_memory_connector_helper_funcs);

	return drm_connector_attach_encoder(&memory->connector, &memory->encoder);
}

static int panel_memory_init_modeset(struct panel_memory *memory)
{
	struct drm_mode_config *mode_config = &memory->drm.mode_config;
	int ret;

	ret = drmm_mode_config_init(&memory->drm);
	if (ret)
		return ret;

	mode_config->min_width = memory->config.width;
	mode_config->min_height = memory->config.height;
	mode_config->max_width = MAX_FRAMEBUFFER_SIZE;
	mode_config->max_height = MAX_FRAMEBUFFER_SIZE;
	mode_config->preferred_depth = memory->config.format == PANEL_MEMORY_RGB565 ? 16 : 24;
	mode_config->prefer_shadow = true;
	mode_config->funcs = &panel_memory_mode_config_funcs;
	mode_config->helper_private = &panel_memory_mode_config_helper_funcs;

	ret = panel_memory_init_pipeline(memory);
	if (ret)
		return ret;

	drm_mode_config_reset(&memory->drm);

	return 0;
}

static void panel_memory_unregister(void *data)
{
	struct panel_memory *memory = data;

	drm_dev_unplug(&memory->drm);
	drm_atomic_helper_shutdown(&memory->drm);
	/* That commit can fail, and the panel is about to go. */
	panel_memory_power_off(memory);
}

/**
 * devm_panel_memory_register - register a DRM device that shows on a panel
 * @panel: the panel; this adds it to the registry, where followers look for it
 * @config: its frame memory and bus; it is copied
 *
 * Call this last in probe: the console may light the panel before it returns,
 * and on unbind the panel is turned off before older resources are released.
 * The driver data of the panel's device belongs to the helper.
 *
 * Return: the handle, or an error pointer.
 */
struct panel_memory *devm_panel_memory_register(struct drm_panel *panel,
						const struct panel_memory_config *config)
{
	struct device *dev = panel->dev;
	struct panel_memory *memory;
	u32 console_format;
	int ret;

	/* Only the CPU reads framebuffers, so they may be anywhere. */
	ret = dma_coerce_mask_and_coherent(dev, DMA_BIT_MASK(64));
	if (ret)
		return dev_err_ptr_probe(dev, ret, "failed to set the DMA mask\n");

	memory = devm_drm_dev_alloc(dev, config->driver, struct panel_memory, drm);
	if (IS_ERR(memory))
		return memory;

	memory->panel = panel;
	memory->config = *config;
	dev_set_drvdata(dev, &memory->drm);

	ret = devm_panel_memory_update_init(memory);
	if (!ret)
		ret = panel_memory_init_modeset(memory);
	if (!ret)
		ret = drm_dev_register(&memory->drm, 0);
	if (!ret)
		ret = devm_add_action_or_reset(dev, panel_memory_unregister, memory);
	if (!ret)
		ret = devm_drm_panel_add(dev, panel);
	if (ret)
		return ERR_PTR(ret);

	console_format = config->format == PANEL_MEMORY_RGB565 ? DRM_FORMAT_RGB565 :
								 DRM_FORMAT_XRGB8888;
	drm_client_setup(&memory->drm, drm_format_info(console_format));

	return memory;
}
EXPORT_SYMBOL_GPL(devm_panel_memory_register);

/**
 * panel_memory_set_frame_period - tell of a new refresh rate, as in idle mode
 * @memory: the handle
 * @frame_us: the refresh period of the glass from now on
 *
 * Context: Any; it takes no lock.
 */
void panel_memory_set_frame_period(struct panel_memory *memory, unsigned int frame_us)
{
	unsigned int old_us = READ_ONCE(memory->config.frame_us);

	if (frame_us == old_us)
		return;

	panel_memory_te_rate_changes(&memory->te, max(frame_us, old_us));
	WRITE_ONCE(memory->config.frame_us, frame_us);
}
EXPORT_SYMBOL_GPL(panel_memory_set_frame_period);

/**
 * panel_memory_shutdown - turn the panel off, from a bus driver's shutdown
 * @dev: the panel's device
 */
void panel_memory_shutdown(struct device *dev)
{
	drm_atomic_helper_shutdown(dev_get_drvdata(dev));
}
EXPORT_SYMBOL_GPL(panel_memory_shutdown);

static int panel_memory_suspend(struct device *dev)
{
	return drm_mode_config_helper_suspend(dev_get_drvdata(dev));
}

static int panel_memory_resume(struct device *dev)
{
	return drm_mode_config_helper_resume(dev_get_drvdata(dev));
}

const struct dev_pm_ops panel_memory_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(panel_memory_suspend, panel_memory_resume)
};
EXPORT_SYMBOL_GPL(panel_memory_pm_ops);

MODULE_DESCRIPTION("DRM device for panels with frame memory");
MODULE_LICENSE("GPL");
