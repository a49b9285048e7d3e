/* SPDX-License-Identifier: GPL-2.0-only */
/* Finds what belongs to a socket in sysfs. A path is NULL, or good until the next call. */
#ifndef SOCKET_H
#define SOCKET_H

#include <stdbool.h>

#define BENCH_DEBUGFS	"/sys/kernel/debug/panel-bench"

/* The first match of a pattern, such as "/sys/class/drm/card*", that lies below the socket */
const char *socket_find(const char *socket, const char *pattern);

/* The directory of the device whose node is called panel or display */
const char *socket_panel(const char *socket);

/* The devices directly below a socket */
struct socket_parts {
	struct socket_part {
		enum { PART_GPIO, PART_RAIL, PART_BACKLIGHT, PART_HOST, PART_PANEL } kind;
		char path[256];
	} part[16];
	unsigned int count;
};

void socket_list_parts(const char *socket, struct socket_parts *parts);

/* Whether a node directly below the socket has this property */
bool socket_has_property(const char *socket, const char *property);

/* These return a negative errno on failure. */
int socket_unbind(const char *device);
/* Returns once the device, and all that waited for it, has probed or failed to. */
int socket_bind(const char *device);
int socket_set_brightness(const char *socket, int level);
/* Makes the @n-th operation on its rails, pins and bus fail; 0 for none. */
int socket_fail_nth(const char *socket, int n);
/* Stops that, and returns how many operations were still to come. */
long socket_stop_failing(const char *socket);
/* Sets a switch in the socket's debugfs directory. */
int socket_set(const char *socket, const char *name, bool on);

/* The rail or pin whose operation failed last, or "bus" */
const char *socket_failed(const char *socket);

#endif
