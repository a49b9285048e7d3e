// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "sysfs.h"

static const char *find(const char *format, va_list args)
{
	static char path[PATH_MAX];
	char pattern[PATH_MAX];
	glob_t matches;

	vsnprintf(pattern, sizeof(pattern), format, args);
	if (glob(pattern, 0, NULL, &matches))
		return NULL;

	snprintf(path, sizeof(path), "%s", matches.gl_pathv[0]);
	globfree(&matches);

	return path;
}

static int write_text(const char *path, const char *text)
{
	int fd = path ? open(path, O_WRONLY) : -1;
	int ret;

	if (fd < 0)
		return -ENOENT;

	ret = write(fd, text, strlen(text)) < 0 ? -errno : 0;
	close(fd);

	return ret;
}

const char *sysfs_find(const char *format, ...)
{
	const char *path;
	va_list args;

	va_start(args, format);
	path = find(format, args);
	va_end(args);

	return path;
}

int sysfs_write(const char *text, const char *format, ...)
{
	va_list args;
	int ret;

	va_start(args, format);
	ret = write_text(find(format, args), text);
	va_end(args);

	return ret;
}

int sysfs_write_number(long number, const char *format, ...)
{
	char text[24];
	va_list args;
	int ret;

	snprintf(text, sizeof(text), "%ld", number);
	va_start(args, format);
	ret = write_text(find(format, args), text);
	va_end(args);

	return ret;
}

long sysfs_read_number(const char *format, ...)
{
	const char *path;
	va_list args;
	long number;
	FILE *file;

	va_start(args, format);
	path = find(format, args);
	va_end(args);

	file = path ? fopen(path, "r") : NULL;
	if (!file)
		return -ENOENT;
	if (fscanf(file, "%ld", &number) != 1)
		number = -EINVAL;
	fclose(file);

	return number;
}

bool on_linux_6_1(void)
{
	struct utsname name;

	return !uname(&name) && !strncmp(name.release, "6.1.", strlen("6.1."));
}
