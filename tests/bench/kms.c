// SPDX-License-Identifier: GPL-2.0-only
/* An output's DRM device: a plane, a CRTC, the host's bridge, and the panel's. */

#include <linux/dma-mapping.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/rwsem.h>

#include <drm/clients/drm_client_setup.h>
#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_bridge.h>
#include <drm/drm_bridge_connector.h>
#include <drm/drm_drv.h>
#include <drm/drm_fbdev_dma.h>
#include <drm/drm_file.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_gem_dma_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_ioctl.h>
#include <drm/drm_modeset_helper.h>
#include <drm/drm_vblank.h>

#include "output.h"

struct kms {
	struct drm_device drm;
	struct drm_driver driver;
	char name[64];
	struct drm_plane plane;
	struct drm_crtc crtc;
	struct drm_encoder encoder;
	struct bench_scanout scanout;
};

struct host_bridge {
	struct drm_bridge bridge;
};

static struct kms *to_kms(struct drm_device *drm)
{
	return container_of(drm, struct kms, drm);
}

static void start_at(struct kms *kms, enum bench_start step)
{
	if (kms->scanout.output->start == step)
		bench_scanout_start(&kms->scanout);
}

static void stop_at(struct kms *kms, enum bench_start step)
{
	if (kms->scanout.output->start == step)
		bench_scanout_stop(&kms->scanout);
}

static int plane_check(struct drm_plane *plane, struct drm_atomic_commit *commit)
{
	struct drm_plane_state *state = drm_atomic_get_new_plane_state(commit, plane);
	struct drm_crtc_state *crtc_state = NULL;

	if (state->crtc)
		crtc_state = drm_atomic_get_new_crtc_state(commit, state->crtc);

	return drm_atomic_helper_check_plane_state(state, crtc_state, DRM_PLANE_NO_SCALING,
						   DRM_PLANE_NO_SCALING, false, true);
}

/* The CRTC's flush latches the plane, as it does in hardware. */
static void plane_update(struct drm_plane *plane, struct drm_atomic_commit *commit)
{
}

static const struct drm_plane_helper_funcs plane_helper_funcs = {
	.atomic_check = plane_check,
	.atomic_update = plane_update,
};

static const struct drm_plane_funcs plane_funcs = {
	.update_plane = drm_atomic_helper_update_plane,
	.disable_plane = drm_atomic_helper_disable_plane,
	.destroy = drm_plane_cleanup,
	.reset = drm_atomic_helper_plane_reset,
	.atomic_duplicate_state = drm_atomic_helper_plane_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_plane_destroy_state,
};

static int crtc_check(struct drm_crtc *crtc, struct drm_atomic_commit *commit)
{
	struct drm_crtc_state *state = drm_atomic_get_new_crtc_state(commit, crtc);

	return state->enable ? drm_atomic_helper_check_crtc_primary_plane(state) : 0;
}

static void crtc_flush(struct drm_crtc *crtc, struct drm_atomic_commit *commit)
{
	bench_scanout_update(&to_kms(crtc->dev)->scanout);
}

static void crtc_enable(struct drm_crtc *crtc, struct drm_atomic_commit *commit)
{
	drm_crtc_vblank_on(crtc);
	WARN_ON(drm_crtc_vblank_get(crtc));
}

static void crtc_disable(struct drm_crtc *crtc, struct drm_atomic_commit *commit)
{
	drm_crtc_vblank_put(crtc);
	drm_crtc_vblank_off(crtc);
}

/* The scan-out signals every vblank, wanted or not. */
static int crtc_enable_vblank(struct drm_crtc *crtc)
{
	return 0;
}

static const struct drm_crtc_helper_funcs crtc_helper_funcs = {
	.atomic_check = crtc_check,
	.atomic_flush = crtc_flush,
	.atomic_enable = crtc_enable,
	.atomic_disable = crtc_disable,
};

static const struct drm_crtc_funcs crtc_funcs = {
	.set_config = drm_atomic_helper_set_config,
	.page_flip = drm_atomic_helper_page_flip,
	.destroy = drm_crtc_cleanup,
	.reset = drm_atomic_helper_crtc_reset,
	.atomic_duplicate_state = drm_atomic_helper_crtc_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_crtc_destroy_state,
	.enable_vblank = crtc_enable_vblank,
};

static const struct drm_encoder_funcs encoder_funcs = {
	.destroy = drm_encoder_cleanup,
};

/*
 * Where a panel cannot ask for its host to go first, video needs a host that
 * does so by itself. Without video, the host stays as awkward as it may be.
 */
static bool goes_first_unasked(struct bench_output *output)
{
	return !COMPAT_PREV_FIRST && output->video;
}

static void host_up(struct bench_output *output, bool unasked)
{
	if (output->ops->pre_enable && unasked == goes_first_unasked(output))
		output->ops->pre_enable(output);
}

static void host_down(struct bench_output *output, bool unasked)
{
	if (output->ops->post_disable && unasked == goes_first_unasked(output))
		output->ops->post_disable(output);
}

static void bridge_pre_enable(struct drm_bridge *bridge, struct compat_bridge_commit *commit)
{
	host_up(to_kms(bridge->dev)->scanout.output, false);
}

static void bridge_enable(struct drm_bridge *bridge, struct compat_bridge_commit *commit)
{
	start_at(to_kms(bridge->dev), BENCH_START_BEFORE_ENABLE);
}

static void bridge_disable(struct drm_bridge *bridge, struct compat_bridge_commit *commit)
{
	stop_at(to_kms(bridge->dev), BENCH_START_BEFORE_ENABLE);
}

static void bridge_post_disable(struct drm_bridge *bridge, struct compat_bridge_commit *commit)
{
	host_down(to_kms(bridge->dev)->scanout.output, false);
}

static const struct drm_bridge_funcs bridge_funcs = {
	.atomic_pre_enable = bridge_pre_enable,
	.atomic_enable = bridge_enable,
	.atomic_disable = bridge_disable,
	.atomic_post_disable = bridge_post_disable,
	COMPAT_BRIDGE_CREATE_STATE,
	.atomic_duplicate_state = drm_atomic_helper_bridge_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_bridge_destroy_state,
};

static void configure(struct kms *kms, const struct drm_crtc_state *state)
{
	struct bench_output *output = kms->scanout.output;
	struct drm_connector_list_iter iter;
	struct drm_connector *connector;

	drm_mode_copy(&output->mode, &state->adjusted_mode);

	drm_connector_list_iter_begin(&kms->drm, &iter);
	drm_for_each_connector_iter(connector, &iter)
		if (output->ops->configure)
			output->ops->configure(output, &connector->display_info);
	drm_connector_list_iter_end(&iter);
}

static void commit_tail(struct drm_atomic_commit *commit)
{
	struct drm_device *drm = commit->dev;
	struct kms *kms = to_kms(drm);
	struct drm_crtc_state *state = drm_atomic_get_new_crtc_state(commit, &kms->crtc);
	bool modeset = state && drm_atomic_crtc_needs_modeset(state);

	if (modeset)
		stop_at(kms, BENCH_START_AFTER_ENABLE);
	drm_atomic_helper_commit_modeset_disables(drm, commit);
	if (modeset && drm_atomic_get_old_crtc_state(commit, &kms->crtc)->active)
		host_down(kms->scanout.output, true);
	if (modeset)
		stop_at(kms, BENCH_START_BEFORE_PREPARE);

	drm_atomic_helper_commit_planes(drm, commit, 0);

	if (modeset && state->active) {
		configure(kms, state);
		host_up(kms->scanout.output, true);
		start_at(kms, BENCH_START_BEFORE_PREPARE);
	}
	drm_atomic_helper_commit_modeset_enables(drm, commit);
	if (modeset && state->active)
		start_at(kms, BENCH_START_AFTER_ENABLE);

	drm_atomic_helper_commit_hw_done(commit);
	drm_atomic_helper_wait_for_flip_done(drm, commit);
	drm_atomic_helper_cleanup_planes(drm, commit);
}

static const struct drm_mode_config_helper_funcs mode_config_helper_funcs = {
	.atomic_commit_tail = commit_tail,
};

static const struct drm_mode_config_funcs mode_config_funcs = {
	.fb_create = drm_gem_fb_create_with_dirty,
	.atomic_check = drm_atomic_helper_check,
	.atomic_commit = drm_atomic_helper_commit,
};

/* The bridges go with the panel, so an unplug has to wait for all that may be using them. */
static long kms_ioctl(struct file *file, unsigned int command, unsigned long argument)
{
	struct drm_file *client = file->private_data;
	long ret;
	int idx;

	if (!drm_dev_enter(client->minor->dev, &idx))
		return -ENODEV;
	ret = drm_ioctl(file, command, argument);
	drm_dev_exit(idx);

	return ret;
}

/* A close commits too, and cannot be refused. It may free the device, so the lock is not there. */
static DECLARE_RWSEM(closing);

static int kms_release(struct inode *inode, struct file *file)
{
	int ret;

	down_read(&closing);
	ret = drm_release(inode, file);
	up_read(&closing);

	return ret;
}

static const struct file_operations kms_fops = {
	.owner = THIS_MODULE,
	.open = drm_open,
	.release = kms_release,
	.unlocked_ioctl = kms_ioctl,
	.poll = drm_poll,
	.read = drm_read,
	.llseek = noop_llseek,
	.mmap = drm_gem_mmap,
#ifdef FOP_UNSIGNED_OFFSET
	.fop_flags = FOP_UNSIGNED_OFFSET,
#endif
};

static const struct drm_driver kms_drm_driver = {
	.driver_features = DRIVER_GEM | DRIVER_MODESET | DRIVER_ATOMIC,
	.fops = &kms_fops,
	DRM_GEM_DMA_DRIVER_OPS_VMAP,
	DRM_FBDEV_DMA_DRIVER_OPS,
	.name = "panel-bench",
	.desc = "Panel test bench",
	.major = 1,
};

static int create_pipe(struct kms *kms)
{
	static const u32 formats[] = { DRM_FORMAT_XRGB8888, DRM_FORMAT_RGB565 };
	struct drm_device *drm = &kms->drm;
	int ret;

	ret = drmm_mode_config_init(drm);
	if (ret)
		return ret;

	drm->mode_config.max_width = BENCH_MAX_SIZE;
	drm->mode_config.max_height = BENCH_MAX_SIZE;
	drm->mode_config.preferred_depth = 24;
	drm->mode_config.funcs = &mode_config_funcs;
	drm->mode_config.helper_private = &mode_config_helper_funcs;

	ret = drm_universal_plane_init(drm, &kms->plane, 0, &plane_funcs, formats,
				       ARRAY_SIZE(formats), NULL, DRM_PLANE_TYPE_PRIMARY, NULL);
	if (ret)
		return ret;
	drm_plane_helper_add(&kms->plane, &plane_helper_funcs);
	drm_plane_enable_fb_damage_clips(&kms->plane);

	ret = drm_crtc_init_with_planes(drm, &kms->crtc, &kms->plane, NULL, &crtc_funcs, NULL);
	if (ret)
		return ret;
	drm_crtc_helper_add(&kms->crtc, &crtc_helper_funcs);

	kms->encoder.possible_crtcs = drm_crtc_mask(&kms->crtc);
	ret = drm_encoder_init(drm, &kms->encoder, &encoder_funcs,
			       kms->scanout.output->encoder_type, NULL);
	if (ret)
		return ret;

	return drm_vblank_init(drm, 1);
}

/* Real hosts have the connector made by the panel's bridge, or by drm_bridge_connector. */
static int attach_bridges(struct kms *kms, struct drm_bridge *host, struct drm_bridge *panel)
{
	bool own = device_property_read_bool(kms->scanout.output->dev, "bench,bridge-connector");
	enum drm_bridge_attach_flags flags = own ? DRM_BRIDGE_ATTACH_NO_CONNECTOR : 0;
	struct drm_connector *connector;
	int ret;

	ret = drm_bridge_attach(&kms->encoder, host, NULL, flags);
	if (ret)
		return ret;

	ret = drm_bridge_attach(&kms->encoder, panel, host, flags);
	if (ret || !own)
		return ret;

	connector = drm_bridge_connector_init(&kms->drm, &kms->encoder);
	if (IS_ERR(connector))
		return PTR_ERR(connector);

	return drm_connector_attach_encoder(connector, &kms->encoder);
}

static int kms_probe(struct platform_device *pdev)
{
	struct bench_output *output = *(struct bench_output **)dev_get_platdata(&pdev->dev);
	struct device *dev = &pdev->dev;
	struct host_bridge *host;
	struct drm_bridge *panel;
	struct kms *kms;
	int ret;

	panel = devm_drm_of_get_bridge(dev, output->dev->of_node, 0, 0);
	if (IS_ERR(panel))
		return dev_err_probe(dev, PTR_ERR(panel), "its port leads to no panel\n");

	host = devm_drm_bridge_alloc(dev, struct host_bridge, bridge, &bridge_funcs);
	if (IS_ERR(host))
		return PTR_ERR(host);

	ret = devm_drm_bridge_add(dev, &host->bridge);
	if (ret)
		return ret;

	kms = devm_drm_dev_alloc(dev, &kms_drm_driver, struct kms, drm);
	if (IS_ERR(kms))
		return PTR_ERR(kms);

	/* Under the socket's name, "modetest -M" can pick one panel of many. */
	strscpy(kms->name, output->socket->name, sizeof(kms->name));
	kms->driver = kms_drm_driver;
	kms->driver.name = kms->name;
	kms->drm.driver = &kms->driver;

	kms->scanout.output = output;
	kms->scanout.crtc = &kms->crtc;
	mutex_init(&kms->scanout.lock);
	platform_set_drvdata(pdev, &kms->drm);

	ret = create_pipe(kms) ?: attach_bridges(kms, &host->bridge, panel);
	if (ret)
		return ret;

	drm_mode_config_reset(&kms->drm);

	ret = drm_dev_register(&kms->drm, 0);
	if (ret)
		return ret;

	drm_client_setup(&kms->drm, NULL);

	return 0;
}

static void kms_shutdown(struct platform_device *pdev)
{
	drm_atomic_helper_shutdown(platform_get_drvdata(pdev));
}

static void kms_remove(struct platform_device *pdev)
{
	struct kms *kms = to_kms(platform_get_drvdata(pdev));

	drm_dev_unplug(&kms->drm);

	down_write(&closing);
	kms_shutdown(pdev);
	/* An open file keeps the DRM device, but older kernels free the bridges now. */
	drm_encoder_cleanup(&kms->encoder);
	up_write(&closing);
}

static int kms_suspend(struct device *dev)
{
	return drm_mode_config_helper_suspend(dev_get_drvdata(dev));
}

static int kms_resume(struct device *dev)
{
	return drm_mode_config_helper_resume(dev_get_drvdata(dev));
}

static DEFINE_SIMPLE_DEV_PM_OPS(kms_pm_ops, kms_suspend, kms_resume);

struct platform_driver bench_kms_driver = {
	.probe = kms_probe,
	.remove = kms_remove,
	.shutdown = kms_shutdown,
	.driver = {
		.name = "bench-kms",
		.pm = pm_sleep_ptr(&kms_pm_ops),
		.suppress_bind_attrs = true,
	},
};

/* A device of its own, so that the DRM device can come and go with the panel. */
int bench_output_add(struct bench_output *output)
{
	struct platform_device_info info = {
		.parent = output->dev,
		.name = "bench-kms",
		.id = PLATFORM_DEVID_AUTO,
		.data = &output,
		.size_data = sizeof(output),
		.dma_mask = DMA_BIT_MASK(32),
	};

	output->kms = platform_device_register_full(&info);

	return PTR_ERR_OR_ZERO(output->kms);
}

void bench_output_remove(struct bench_output *output)
{
	platform_device_unregister(output->kms);
	output->kms = NULL;
}
