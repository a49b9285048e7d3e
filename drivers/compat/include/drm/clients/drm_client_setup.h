/* SPDX-License-Identifier: GPL-2.0-only */
/* Found only if the kernel has no header of this name */
#ifndef __DRM_PANELS_COMPAT_CLIENT_SETUP_H__
#define __DRM_PANELS_COMPAT_CLIENT_SETUP_H__

#ifdef HAVE_CLIENT_SETUP
#include <drm/drm_client_setup.h>
#else
#include <drm/drm_fb_helper.h>
#include <drm/drm_fbdev_dma.h>
#include <drm/drm_fourcc.h>

#ifdef HAVE_FBDEV_GENERIC_HEADER
#include <drm/drm_fbdev_generic.h>
#endif

static inline void drm_client_setup(struct drm_device *dev, const struct drm_format_info *format)
{
	unsigned int bpp = format ? 8 * format->cpp[0] : 32;

	/* The DMA helper's console reports no damage before Linux 6.11. */
#ifdef HAVE_FBDEV_DMA_DAMAGE
	drm_fbdev_dma_setup(dev, bpp);
#else
	drm_fbdev_generic_setup(dev, bpp);
#endif
}
#endif

#endif
