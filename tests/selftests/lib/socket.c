// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <glob.h>
#include <libgen.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "socket.h"
#include "sysfs.h"
#include "trace.h"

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

void socket_list_parts(const char *socket, struct socket_parts *parts)
{
	static const char *const drivers[] = {
		[PART_GPIO] = "/bench-gpio/bench-8080-gpio/bench-te/",
		[PART_RAIL] = "/bench-rail/",
		[PART_BACKLIGHT] = "/bench-backlight/",
		[PART_HOST] = "/bench-dsi/bench-rgb/bench-spi/bench-8080-mmio/spi_gpio/",
	};
	char path[PATH_MAX];
	glob_t links;

	parts->count = 0;
	snprintf(path, sizeof(path), "/sys/devices/platform/%s/*/driver", socket);
	if (glob(path, 0, NULL, &links))
		return;

	for (size_t i = 0; i < links.gl_pathc && i < ARRAY_SIZE(parts->part); i++) {
		struct socket_part *part = &parts->part[parts->count++];
		const char *driver = strrchr(realpath(links.gl_pathv[i], path) ?: "/?", '/');

		for (part->kind = 0; part->kind < PART_PANEL; part->kind++)
			if (strstr(drivers[part->kind], driver))
				break;
		snprintf(part->path, sizeof(part->path), "%s", dirname(links.gl_pathv[i]));
	}
	globfree(&links);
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

int socket_set(const char *socket, const char *name, bool on)
{
	return sysfs_write_number(on, BENCH_DEBUGFS "/%s/%s", socket, name);
}

const char *socket_failed(const char *socket)
{
	FILE *file = fopen(sysfs_find(BENCH_DEBUGFS "/%s/failed", socket) ?: "", "r");
	static char name[TRACE_MAX_NAME];

	if (!file)
		return "";
	if (fscanf(file, "%63s", name) != 1)
		name[0] = '\0';
	fclose(file);

	return name;
}

bool socket_has_property(const char *socket, const char *property)
{
	return sysfs_find("/sys/firmware/devicetree/base/%s/*/%s", socket, property);
}
