/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Gives older kernels the interfaces of Linux 7.3. It is included ahead of
 * every source file, with the HAVE_ macros that probe.mk found.
 */
#ifndef __DRM_PANELS_COMPAT_H__
#define __DRM_PANELS_COMPAT_H__

#include "base.h"
#include "panel.h"
#include "host.h"
#include "memory.h"
#include "touch.h"

#endif
