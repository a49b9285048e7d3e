// SPDX-License-Identifier: GPL-2.0-only

#include <err.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "kselftest.h"

#include "script.h"

/* Keeps a string reachable, so that the leak checker finds only the models' leaks. */
static char *keep(char *text)
{
	static char **kept;
	static size_t count;

	kept = reallocarray(kept, count + 1, sizeof(*kept));
	if (!kept || !text)
		err(1, "malloc");
	kept[count++] = text;

	return text;
}

static const char *find_once(const char *script, const char *text)
{
	const char *at = strstr(script, text);

	if (!at || strstr(at + 1, text))
		errx(1, "'%s' must occur once in the script", text);

	return at;
}

const char *script_edit(const char *script, const char *from, const char *to)
{
	const char *at = find_once(script, from);
	char *edited;

	if (asprintf(&edited, "%.*s%s%s", (int)(at - script), script, to, at + strlen(from)) < 0)
		err(1, "asprintf");

	return keep(edited);
}

struct run run_text(const char *text, size_t size, bool live)
{
	int fd = memfd_create("trace", 0);
	struct run run;
	FILE *out;

	if (fd < 0 || pwrite(fd, text, size, 0) != (ssize_t)size)
		err(1, "memfd");

	out = open_memstream(&run.findings, &run.findings_size);
	run.replay = replay_open(fd, live, out);
	run.whole = replay_all(run.replay);
	fclose(out);
	close(fd);

	return run;
}

struct run run_script(const char *module, const char *script)
{
	int64_t time = MS(1000);
	struct run run;
	size_t size;
	char *text;
	FILE *out = open_memstream(&text, &size);

	fprintf(out, "panel-trace 1\nmodule %s\n", module);
	while (*script) {
		char *event;

		time += US(strtol(script, &event, 10));
		script = strchr(event, '\n') + 1;
		fprintf(out, "%" PRId64 "%.*s", time, (int)(script - event), event);
	}
	fclose(out);

	run = run_text(text, size, true);
	if (!run.whole)
		errx(1, "line %lu: %s", run.replay->trace.line, run.replay->trace.error);
	free(text);

	return run;
}

void run_free(struct run *run)
{
	replay_close(run->replay);
	free(run->findings);
}

unsigned int script_pixel(const char *module, const char *script, unsigned int x, unsigned int y)
{
	struct run run = run_script(module, script);
	unsigned int value;

	replay_draw(run.replay);
	value = run.replay->pixels[y * run.replay->model->width + x];
	run_free(&run);

	return value;
}

bool script_is_clean(const char *module, const char *script)
{
	struct run run = run_script(module, script);
	bool clean = !*run.findings;

	printf("%s", run.findings);
	run_free(&run);

	return clean;
}

const char *script_states(const char *module, const char *script)
{
	struct run run = run_script(module, script);
	const struct states *states = run.replay->model->states;
	const int64_t *times = run.replay->module->time_in;
	size_t size;
	char *text;
	FILE *out = open_memstream(&text, &size);

	for (unsigned int i = 0; i < states->count; i++)
		if (times[i])
			fprintf(out, " %s=%" PRId64, states->table[i].name, times[i] / US(1));
	fclose(out);
	run_free(&run);

	return keep(text);
}

static bool is_named(const struct model *model, const struct rule *rule, const char *good,
		     const struct breach *breach)
{
	struct run run = run_script(model->name, script_edit(good, breach->from, breach->to));
	const struct verdict *verdict = &run.replay->module->verdict;
	char words[256];
	bool named;

	snprintf(words, sizeof(words), "%s %s: %s", rule->host ? "host note" : "broken rule",
		 rule->name, breach->message ?: "");
	named = strstr(run.findings, words) && strstr(run.findings, rule->source) &&
		!verdict->broken == rule->host;
	if (!named)
		ksft_print_msg("expected '%s', got:\n%s", words, run.findings);
	run_free(&run);

	return named;
}

int test_rules(const char *module, const char *good, const struct breach *breaches)
{
	const struct model *model = model_find(module);
	struct run run = run_script(module, good);
	const struct breach *breach;

	ksft_print_header();
	ksft_set_plan(1 + model->num_rules);

	printf("%s", run.findings);
	ksft_test_result(!*run.findings, "a_sequence_at_every_limit_has_no_finding\n");
	/* This aborts on a breach of a rule that does not exist. */
	for (breach = breaches; breach->rule; breach++)
		verdict_count(&run.replay->module->verdict, breach->rule);
	run_free(&run);

	for (const struct rule *rule = model->rules; rule < model->rules + model->num_rules;
	     rule++) {
		unsigned int tried = 0, named = 0;

		for (breach = breaches; breach->rule; breach++) {
			if (!strcmp(breach->rule, rule->name)) {
				tried++;
				named += is_named(model, rule, good, breach);
			}
		}
		ksft_test_result(tried && named == tried, "names_%s\n", rule->name);
	}

	ksft_finished();
}
