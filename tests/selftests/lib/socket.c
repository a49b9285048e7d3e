// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "socket.h"
#include "sysfs.h"

#define PROBE_US	200000
#define FAIL_NTH	BENCH_DEBUGFS "/%s/fail-nth"

static const char *find(const char *socket, const char *pattern, bool (*accept)(char *))
{
	static char path[PATH_MAX];
	char prefix[PATH_MAX];
	const char *found = NULL;
	glob_t matches;

	snprintf(prefix, sizeof(prefix), "/sys/devices/platform/%s/", socket);
	if (glob(pattern, GLOB_BRACE, NULL, &matches))
		return NULL;

	for (size_t i = 0; !found && i < matches.gl_pathc; i++)
		if (realpath(matches.gl_pathv[i], path) && !strncmp(path, prefix, strlen(prefix)) &&
		    (!accept || accept(path)))
			found = path;
	globfree(&matches);

	return found;
}

const char *socket_find(const char *socket, const char *pattern)
{
	return find(socket, pattern, NULL);
}

static bool is_panel(char *device)
{
	const char *link = sysfs_find("%s/of_node", device);
	char node[PATH_MAX];
	char *name;

	if (!link || !realpath(link, node))
		return false;
	name = strtok(strrchr(node, '/') + 1, "@");

	return !strcmp(name, "panel") || !strcmp(name, "display");
}

const char *socket_panel(const char *socket)
{
	return find(socket, "/sys/bus/{mipi-dsi,spi,platform}/devices/*", is_panel);
}

int socket_unbind(const char *device)
{
	return sysfs_write(strrchr(device, '/') + 1, "%s/driver/unbind", device);
}

int socket_bind(const char *device)
{
	int ret = sysfs_write(strrchr(device, '/') + 1, "%s/subsystem/drivers_probe", device);

	usleep(PROBE_US);

	return ret;
}

int socket_set_brightness(const char *socket, int level)
{
	const char *backlight = socket_find(socket, "/sys/class/backlight/*");

	return backlight ? sysfs_write_number(level, "%s/brightness", backlight) : -ENOENT;
}

int socket_fail_nth(const char *socket, int n)
{
	return sysfs_write_number(n, FAIL_NTH, socket);
}

long socket_stop_failing(const char *socket)
{
	long left = sysfs_read_number(FAIL_NTH, socket);

	return socket_fail_nth(socket, 0) ?: left;
}
