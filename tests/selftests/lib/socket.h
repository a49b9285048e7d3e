/* SPDX-License-Identifier: GPL-2.0-only */
/* Finds what belongs to a socket in sysfs. A path is NULL, or good until the next call. */
#ifndef SOCKET_H
#define SOCKET_H

#define BENCH_DEBUGFS	"/sys/kernel/debug/panel-bench"

/* The first match of a pattern, such as "/sys/class/drm/card*", that lies below the socket */
const char *socket_find(const char *socket, const char *pattern);

/* The directory of the device whose node is called panel or display */
const char *socket_panel(const char *socket);

/* These return a negative errno on failure. */
int socket_unbind(const char *device);
/* Returns once the device, and all that waited for it, has probed or failed to. */
int socket_bind(const char *device);
int socket_set_brightness(const char *socket, int level);
/* Makes the @n-th operation on its rails, pins and bus fail; 0 for none. */
int socket_fail_nth(const char *socket, int n);
/* Stops that, and returns how many operations were still to come. */
long socket_stop_failing(const char *socket);

#endif
