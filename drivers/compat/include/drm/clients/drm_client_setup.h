/* SPDX-License-Identifier: GPL-2.0-only */
/* Found only if the kernel has no header of this name */
#ifndef __DRM_PANELS_COMPAT_CLIENT_SETUP_H__
#define __DRM_PANELS_COMPAT_CLIENT_SETUP_H__

#include <drm/drm_fbdev_dma.h>

#ifdef DRM_FBDEV_DMA_DRIVER_OPS
#include <drm/drm_client_setup.h>
#else
/* It has to initialise something. */
#define DRM_FBDEV_DMA_DRIVER_OPS .patchlevel = 0

struct drm_format_info;

static inline void drm_client_setup(struct drm_device *dev, const struct drm_format_info *format)
{
	drm_fbdev_dma_setup(dev, 32);
}
#endif

#endif
