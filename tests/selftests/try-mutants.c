// SPDX-License-Identifier: GPL-2.0-only
/*
 * try-mutants SOCKET:SITES:[COMMAND]...: the guest's half of scripts/mutate-drivers.
 * Each argument is a stage. It tries the mutants that it reaches, whose site is in
 * the list ",1,2,", and that no earlier stage has caught. The test is the command,
 * or else a few power cycles.
 */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "boards/all.h"
#include "boards/touch.h"
#include "lib/glass.h"
#include "lib/socket.h"
#include "lib/sysfs.h"

#define PARAMETER(name)	"/sys/module/mutant/parameters/" name
#define NO_SITE		9999
#define MAX_MUTANTS	2048

struct mutant {
	int site;
	char detail[32];
	bool caught;
};

struct rig {
	const struct board *board;
	const char *command;
	struct display display;
	struct buffer picture;
	struct glass glass;
};

#define ADDRESS(name) &board_##name,

static const struct board *find_board(const char *socket)
{
	static const struct board *const boards[] = {
		ALL_BOARDS(ADDRESS) CT024_GPIO_BOARDS(ADDRESS) TOUCH_BOARDS(ADDRESS)
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(boards); i++)
		if (!strcmp(boards[i]->socket, socket))
			return boards[i];

	errx(2, "%s: no such board", socket);
}

static void choose(int site, const char *detail)
{
	if (sysfs_write(detail, PARAMETER("detail")) || sysfs_write_number(site, PARAMETER("site")))
		errx(1, "cannot select a mutant; are the drivers instrumented?");
}

static const char *broken_rule(struct rig *rig)
{
	const struct verdict *verdict = &glass_module(&rig->glass)->verdict;

	for (unsigned int id = 0; id < verdict->num_rules; id++)
		if (verdict->count[id] && !verdict->rules[id].host)
			return verdict->rules[id].name;

	return NULL;
}

/* Each of these returns what is wrong, or NULL. */
static const char *judge_off(struct rig *rig)
{
	if (strcmp(glass_high_signals(&rig->glass), rig->board->always_on ?: ""))
		return broken_rule(rig) ?: "left-on";

	return broken_rule(rig);
}

static const char *judge_picture(struct rig *rig)
{
	glass_settle();
	if (!broken_rule(rig) && glass_wrong_pixels(&rig->glass, &rig->picture, FULL_BRIGHTNESS))
		return "wrong-picture";

	return broken_rule(rig);
}

/* The second window starts where both bytes of a coordinate count. */
static const char *judge_updates(struct rig *rig)
{
	unsigned int width = rig->picture.width, height = rig->picture.height;
	drmModeClip clips[] = {
		{ 100, 20, 120, 40 },
		{ width > height ? 270 : 130, width > height ? 130 : 270,
		  width > height ? 290 : 150, width > height ? 150 : 290 },
	};
	static unsigned int seed = 1;

	glass_settle();
	for (unsigned int i = 0; i < ARRAY_SIZE(clips); i++)
		if (display_damage(&rig->display, &rig->picture, ++seed, &clips[i], 1))
			return "update-failed";

	return judge_picture(rig);
}

static const char *cycle(struct rig *rig, const char *(*judge)(struct rig *rig))
{
	const char *fault;

	fault = display_show(&rig->display, &rig->picture) ? "mode-set-failed" : judge(rig);
	display_off(&rig->display);

	return fault ?: judge_off(rig);
}

static void watch(struct rig *rig)
{
	if (glass_open(&rig->glass, rig->board))
		errx(1, "%s: cannot open the trace", rig->board->socket);
}

/* The mutant before may have left a line high, which must not count against this one. */
static void start_afresh(struct rig *rig)
{
	watch(rig);
	if (judge_off(rig)) {
		cycle(rig, broken_rule);
		glass_close(&rig->glass);
		watch(rig);
	}
	if (judge_off(rig))
		errx(1, "%s: the panel does not recover: %s", rig->board->socket, judge_off(rig));
	glass_settle();
}

/* The second cycle starts and ends at once, to show a wait that is missing between the two. */
static const char *try_cycles(struct rig *rig, int site, const char *detail)
{
	const char *fault;

	start_afresh(rig);
	choose(site, detail);
	fault = cycle(rig, judge_picture) ?: cycle(rig, broken_rule);
	if (!fault && !rig->board->video)
		fault = cycle(rig, judge_updates);
	choose(NO_SITE, "-");
	glass_close(&rig->glass);

	return fault;
}

static void run_script(const char *script, const char *socket)
{
	char command[128];

	snprintf(command, sizeof(command), "%s %s", script, socket);
	if (system(command))
		errx(1, "%s failed", command);
}

/* A test may leave anything behind, and some calls matter only once after probe. */
static const char *try_command(struct rig *rig, int site, const char *detail)
{
	int status;

	choose(site, detail);
	status = system(rig->command);
	choose(NO_SITE, "-");

	run_script("unplug", rig->board->socket);
	run_script("plug", rig->board->socket);

	return status ? "test-failed" : NULL;
}

static const char *trial(struct rig *rig, int site, const char *detail)
{
	return *rig->command ? try_command(rig, site, detail) : try_cycles(rig, site, detail);
}

static bool passes_unchanged(struct rig *rig, int site)
{
	const char *fault = trial(rig, site, "-");

	if (fault)
		warnx("%s %s: %s, without a mutation", rig->board->socket, rig->command, fault);

	return !fault;
}

static struct mutant *remember(const struct mutant *mutant)
{
	static struct mutant known[MAX_MUTANTS];
	static unsigned int count;

	for (unsigned int i = 0; i < count; i++)
		if (known[i].site == mutant->site && !strcmp(known[i].detail, mutant->detail))
			return &known[i];
	if (count == MAX_MUTANTS)
		errx(1, "there are more than %d mutants", MAX_MUTANTS);
	known[count] = *mutant;

	return &known[count++];
}

static void try_reached(struct rig *rig, const char *sites)
{
	FILE *list = fopen(PARAMETER("reached"), "r");
	struct mutant found = { };

	while (list && fscanf(list, "%d %31[^;];", &found.site, found.detail) == 2) {
		struct mutant *mutant = remember(&found);
		const char *fault;
		char word[16];

		snprintf(word, sizeof(word), ",%d,", mutant->site);
		if (mutant->caught || !strstr(sites, word))
			continue;

		fault = trial(rig, mutant->site, mutant->detail);
		mutant->caught = fault;
		printf("mutant %d %s %s %s\n", mutant->site, mutant->detail, rig->board->socket,
		       fault ?: "survived");
	}
	if (!list || fclose(list))
		err(1, PARAMETER("reached"));
}

/* The test must pass unchanged before the mutants, and after them. */
static bool run_stage(int number, char *stage)
{
	const char *socket = strsep(&stage, ":"), *sites = strsep(&stage, ":");
	struct rig rig = { .board = find_board(socket), .command = stage ?: "" };
	bool sound;

	printf("stage %d\n", number);
	run_script("plug", socket);
	if (!*rig.command &&
	    (display_open(&rig.display, socket) ||
	     buffer_create(&rig.picture, &rig.display, DRM_FORMAT_XRGB8888, 1) ||
	     socket_set_brightness(socket, FULL_BRIGHTNESS)))
		errx(1, "%s: cannot set up the display", socket);

	sound = !sysfs_write("\n", PARAMETER("reached")) && passes_unchanged(&rig, -number);
	if (sound) {
		try_reached(&rig, sites ?: "");
		sound = passes_unchanged(&rig, NO_SITE);
	}

	if (!*rig.command)
		display_close(&rig.display);
	run_script("unplug", socket);

	return sound;
}

int main(int argc, char **argv)
{
	bool sound = true;

	for (int i = 1; i < argc; i++)
		sound &= run_stage(i, argv[i]);

	return !sound;
}
