// SPDX-License-Identifier: GPL-2.0-only
/*
 * Picks the mutant of the drivers that scripts/mutate-drivers has instrumented.
 * One panel runs at a time, and its driver makes one call at a time.
 */

#include <linux/module.h>
#include <linux/string.h>

#include "mutant.h"

#define MAX_SITES	1024
#define MAX_DETAIL	32

/* A negative site skips nothing, and lists the calls in @reached. Each listing takes a new one. */
static int chosen_site = MAX_SITES;
module_param_named(site, chosen_site, int, 0600);

static char chosen_detail[MAX_DETAIL];
module_param_string(detail, chosen_detail, sizeof(chosen_detail), 0600);

static char reached[4000];
module_param_string(reached, reached, sizeof(reached), 0600);

static char last_write[MAX_DETAIL];

static void list_call(int site, const char *detail)
{
	static int listed_in[MAX_SITES];
	char line[MAX_DETAIL + 16];

	/* A bit-banged bus comes here for every pixel. */
	if (WARN_ON_ONCE(site >= MAX_SITES) || (!detail && listed_in[site] == chosen_site))
		return;
	listed_in[site] = chosen_site;

	snprintf(line, sizeof(line), "\n%d %s;", site, detail ?: "-");
	if (!strstr(reached, line))
		WARN_ON_ONCE(strlcat(reached, line, sizeof(reached)) >= sizeof(reached));
}

bool mutant_named(int site, const char *detail)
{
	if (chosen_site < 0)
		list_call(site, detail);

	return site == chosen_site && (!detail || sysfs_streq(detail, chosen_detail));
}
EXPORT_SYMBOL_GPL(mutant_named);

bool mutant_write(int site, unsigned int reg, int value)
{
	if (value < 0)
		snprintf(last_write, sizeof(last_write), "%02X", reg);
	else
		snprintf(last_write, sizeof(last_write), "%02X=%02X", reg, value);

	return mutant_named(site, last_write);
}
EXPORT_SYMBOL_GPL(mutant_write);

bool mutant_after_write(int site)
{
	return mutant_named(site, last_write);
}
EXPORT_SYMBOL_GPL(mutant_after_write);

MODULE_DESCRIPTION("Skips one wait or write of an instrumented panel driver");
MODULE_LICENSE("GPL");
