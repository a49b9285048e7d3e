/* SPDX-License-Identifier: GPL-2.0-only */
/* What the frame-memory helper misses on older kernels */
#ifndef __DRM_PANELS_COMPAT_MEMORY_H__
#define __DRM_PANELS_COMPAT_MEMORY_H__

#include <linux/module.h>

#ifdef HAVE_UNQUOTED_IMPORT_NS
#undef MODULE_IMPORT_NS
#define MODULE_IMPORT_NS(ns) MODULE_INFO(import_ns, ns)
#endif

#endif
