// SPDX-License-Identifier: GPL-2.0-only

#include <glob.h>
#include <stdio.h>
#include <unistd.h>

#include "sysfs.h"
#include "usage.h"

/* This also empties KASAN's quarantine. */
static int shrink_caches(void)
{
	glob_t caches;

	if (glob("/sys/kernel/slab/*/shrink", 0, NULL, &caches))
		return -1;

	for (size_t i = 0; i < caches.gl_pathc; i++)
		sysfs_write("1", "%s", caches.gl_pathv[i]);
	globfree(&caches);

	return 0;
}

/* Sums the first number of each line that matches, times the second if there is one. */
static long sum(const char *path, const char *format)
{
	FILE *file = fopen(path, "r");
	char line[256];
	long total = 0;

	if (!file)
		return -1;

	while (fgets(line, sizeof(line), file)) {
		long count, size = 1024;

		if (sscanf(line, format, &count, &size) > 0)
			total += count * size;
	}
	fclose(file);

	return total;
}

long usage_kernel_bytes(void)
{
	long slab;

	/* What the first pass frees may go through RCU. */
	for (int pass = 0; pass < 2; pass++)
		if (sleep(2) || shrink_caches())
			return -1;

	slab = sum("/proc/slabinfo", "%*s %ld %*d %ld");

	return slab > 0 ? slab + sum("/proc/meminfo", "VmallocUsed: %ld") : -1;
}
