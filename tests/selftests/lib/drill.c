// SPDX-License-Identifier: GPL-2.0-only

#include <err.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "drill.h"
#include "sysfs.h"

/* A driver's sleep may be this much longer in one run than in the next. */
#define JITTER	MS(1)

/*
 * With a dead bus, or before its host runs, a driver can only assert reset and
 * cut the rails. That cannot keep these rules, by the model's name.
 */
static const struct {
	const char *model, *rules;
} needs_commands[] = {
	{ "dm-oled14r-678", " sleep-before-reset display-off-before-sleep " },
	{ "dm-oled14r-678-spi", " sleep-before-reset display-off-before-sleep " },
	{ "wd-f2440vb", " standby-before-reset standby-before-video " },
};

/* What the kernel's cores say under the name of the panel's device */
static const char *const core_lines[] = {
	"Skipping", "[drm", "SPI transfer failed", "setup of GPIO", "probe with driver",
};

bool drill_is_long(void)
{
	return getenv("bench_long");
}

void drill_refuse_console(void)
{
	FILE *file = fopen("/sys/module/drm_kms_helper/parameters/fbdev_emulation", "r");

	if (!file || fgetc(file) != 'N')
		errx(2, "boot with drm_kms_helper.fbdev_emulation=0");
	fclose(file);
}

static bool needs_a_command(const struct model *model, const struct rule *rule)
{
	char word[TRACE_MAX_NAME];

	snprintf(word, sizeof(word), " %s ", rule->name);
	for (unsigned int i = 0; i < ARRAY_SIZE(needs_commands); i++)
		if (!strcmp(needs_commands[i].model, model->name))
			return strstr(needs_commands[i].rules, word);

	return false;
}

void drill_pardon(struct glass *glass)
{
	struct verdict *verdict = &glass_module(glass)->verdict;

	memset(verdict->count, 0, sizeof(verdict->count));
	verdict->broken = 0;
}

unsigned int drill_pardon_rule(struct glass *glass, const char *name)
{
	struct verdict *verdict = &glass_module(glass)->verdict;
	unsigned int count = 0;

	for (unsigned int id = 0; id < verdict->num_rules; id++) {
		if (!strcmp(verdict->rules[id].name, name)) {
			count = verdict->count[id];
			verdict->count[id] = 0;
		}
	}
	verdict->broken -= count;

	return count;
}

unsigned int drill_take_broken(struct glass *glass, bool lost_commands)
{
	const struct verdict *verdict = &glass_module(glass)->verdict;
	unsigned int broken = 0;

	for (unsigned int id = 0; id < verdict->num_rules; id++) {
		const struct rule *rule = &verdict->rules[id];

		if (!verdict->count[id] || rule->host ||
		    (lost_commands && needs_a_command(glass->replay->model, rule)))
			continue;
		printf("# nothing excuses %s\n", rule->name);
		broken++;
	}
	drill_pardon(glass);

	return broken;
}

void drill_note_falls(struct glass *glass, struct drill_falls *falls)
{
	memcpy(falls->time, glass_module(glass)->changed, sizeof(falls->time));
}

bool drill_fell_in_order(struct glass *glass, const struct drill_falls *falls, int64_t since)
{
	const struct module *module = glass_module(glass);
	const struct model *model = glass->replay->model;
	unsigned int fallen[MAX_SIGNALS], count = 0;

	for (unsigned int i = 0; i < model->num_signals; i++)
		if (model->signals[i].type == EVENT_RAIL && !module->level[i] &&
		    module->changed[i] > since)
			fallen[count++] = i;

	for (unsigned int pair = 0; pair < count * count; pair++) {
		unsigned int a = fallen[pair / count], b = fallen[pair % count];
		int64_t usual = falls->time[b] - falls->time[a];
		int64_t gap = module->changed[b] - module->changed[a];

		if (usual > 0 && (gap < 0 || gap < usual - JITTER)) {
			printf("# %s fell %.3f ms after %s, not %.3f ms\n", model->signals[b].name,
			       gap / 1e6, model->signals[a].name, usual / 1e6);
			return false;
		}
	}

	return true;
}

long drill_rail_users(const char *socket)
{
	char pattern[PATH_MAX];
	glob_t matches;
	long users = 0;

	snprintf(pattern, sizeof(pattern), "/sys/devices/platform/%s/*/regulator/*/num_users",
		 socket);
	if (glob(pattern, 0, NULL, &matches))
		return -1;

	for (size_t i = 0; i < matches.gl_pathc; i++)
		users += sysfs_read_number("%s", matches.gl_pathv[i]);
	globfree(&matches);

	return users;
}

int drill_log_open(void)
{
	int log = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);

	lseek(log, 0, SEEK_END);

	return log;
}

unsigned int drill_log_take(int log, const char *device)
{
	char record[2048], name[NAME_MAX];
	unsigned int count = 0;
	ssize_t size;

	snprintf(name, sizeof(name), " %s: ", strrchr(device, '/') + 1);

	while ((size = read(log, record, sizeof(record) - 1)) > 0) {
		bool ours;

		record[size] = '\0';
		*strchrnul(record, '\n') = '\0';
		ours = strstr(record, name);
		for (unsigned int i = 0; i < ARRAY_SIZE(core_lines); i++)
			ours &= !strstr(record, core_lines[i]);
		if (ours)
			printf("# %s\n", strchr(record, ';') + 1);
		count += ours;
	}

	return count;
}
