// SPDX-License-Identifier: GPL-2.0-only
/*
 * Imports buffers for the CPU to read
 *
 * The GEM DMA helpers refuse a buffer that is scattered in memory, which is no
 * obstacle here. The mapping is kept, so that a flip does not have to make one.
 */

#include <linux/dma-buf.h>
#include <linux/export.h>
#include <linux/iosys-map.h>
#include <linux/module.h>
#include <linux/slab.h>

#include <drm/drm_gem.h>
#include <drm/drm_prime.h>

#include "panel-memory.h"

struct panel_memory_import {
	struct drm_gem_object base;
	struct sg_table *sgt;
	struct iosys_map map;
};

static struct panel_memory_import *to_import(struct drm_gem_object *obj)
{
	return container_of(obj, struct panel_memory_import, base);
}

static void panel_memory_import_free(struct drm_gem_object *obj)
{
	struct panel_memory_import *import = to_import(obj);

	dma_buf_vunmap_unlocked(obj->import_attach->dmabuf, &import->map);
	drm_prime_gem_destroy(obj, import->sgt);
	drm_gem_object_release(obj);
	kfree(import);
}

static int panel_memory_import_vmap(struct drm_gem_object *obj, struct iosys_map *map)
{
	*map = to_import(obj)->map;

	return 0;
}

static const struct drm_gem_object_funcs panel_memory_import_funcs = {
	.free = panel_memory_import_free,
	.vmap = panel_memory_import_vmap,
};

/* The &drm_driver.gem_prime_import_sg_table of DEFINE_PANEL_MEMORY_DRIVER() */
struct drm_gem_object *panel_memory_import(struct drm_device *drm,
					   struct dma_buf_attachment *attach, struct sg_table *sgt)
{
	struct panel_memory_import *import;
	int ret;

	import = kzalloc_obj(*import);
	if (!import)
		return ERR_PTR(-ENOMEM);

	ret = dma_buf_vmap_unlocked(attach->dmabuf, &import->map);
	if (ret) {
		kfree(import);
		return ERR_PTR(ret);
	}

	import->sgt = sgt;
	import->base.funcs = &panel_memory_import_funcs;
	drm_gem_private_object_init(drm, &import->base, attach->dmabuf->size);

	return &import->base;
}
EXPORT_SYMBOL_GPL(panel_memory_import);

MODULE_IMPORT_NS("DMA_BUF");
