/* SPDX-License-Identifier: GPL-2.0-only */
/* What the frame-memory helper misses on older kernels */
#ifndef __DRM_PANELS_COMPAT_MEMORY_H__
#define __DRM_PANELS_COMPAT_MEMORY_H__

#include <linux/module.h>

#include <drm/drm_drv.h>
#include <drm/drm_fbdev_dma.h>
#include <drm/drm_managed.h>
#include <drm/drm_prime.h>

/* It has to initialise something. */
#ifndef DRM_FBDEV_DMA_DRIVER_OPS
#define DRM_FBDEV_DMA_DRIVER_OPS .patchlevel = 0
#endif

/* The plain calls took no reservation lock, and needed none. */
#ifndef HAVE_DMA_BUF_UNLOCKED
#define dma_buf_vmap_unlocked dma_buf_vmap
#define dma_buf_vunmap_unlocked dma_buf_vunmap
#endif

#ifdef HAVE_DRIVER_DATE
static inline void compat_restore_driver(struct drm_device *drm, void *driver)
{
	drm->driver = driver;
}

/* Fills in what newer kernels have a default for, in a copy of the constant driver. */
static inline int compat_dev_register(struct drm_device *drm, unsigned long flags)
{
	struct drm_driver *driver = drmm_kmalloc(drm, sizeof(*driver), GFP_KERNEL);

	/* The device needs a driver for longer than the copy lasts. */
	if (!driver || drmm_add_action(drm, compat_restore_driver, (void *)drm->driver))
		return -ENOMEM;

	*driver = *drm->driver;
	driver->date = "0";
#ifdef HAVE_PRIME_MMAP_HOOK
	driver->prime_handle_to_fd = drm_gem_prime_handle_to_fd;
	driver->prime_fd_to_handle = drm_gem_prime_fd_to_handle;
	driver->gem_prime_mmap = drm_gem_prime_mmap;
#endif
	drm->driver = driver;

	return drm_dev_register(drm, flags);
}

#define drm_dev_register compat_dev_register
#endif

#ifdef HAVE_UNQUOTED_IMPORT_NS
#undef MODULE_IMPORT_NS
#define MODULE_IMPORT_NS(ns) MODULE_INFO(import_ns, ns)
#endif

#endif
