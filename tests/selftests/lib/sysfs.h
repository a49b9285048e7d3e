/* SPDX-License-Identifier: GPL-2.0-only */
/* Small files in sysfs and debugfs. Paths are printf formats, and may hold wildcards. */
#ifndef SYSFS_H
#define SYSFS_H

#include <stdbool.h>

#include "trace.h"

/* Returns the first match, or NULL. It is good until the next call. */
__printf(1, 2) const char *sysfs_find(const char *format, ...);

/* These return a negative errno on failure. */
__printf(2, 3) int sysfs_write(const char *text, const char *format, ...);
__printf(2, 3) int sysfs_write_number(long number, const char *format, ...);
__printf(1, 2) long sysfs_read_number(const char *format, ...);

/* Where that kernel differs, a test asserts what Documentation/building.rst says of it. */
bool on_linux_6_1(void);

#endif
