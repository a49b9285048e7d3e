/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef USAGE_H
#define USAGE_H

/* What the kernel holds in slab objects and vmalloc areas, or a negative number */
long usage_kernel_bytes(void);

#endif
