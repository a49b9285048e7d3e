// SPDX-License-Identifier: GPL-2.0-only

#include <assert.h>
#include <stdarg.h>
#include <string.h>

#include "verdict.h"

/* A fault in every packet must not bury the others. */
#define MAX_REPORTS	20

const struct unit volts = { " V", 1e6 };
const struct unit megabits = { " Mbit/s", 1e6 };
const struct unit megahertz = { " MHz", 1e6 };
const struct unit hertz = { " Hz", 1e3 };
const struct unit nanoseconds = { " ns", 1 };
const struct unit plain = { "", 1 };

static unsigned long max_reports(const struct rule *rule)
{
	return rule->host ? 1 : MAX_REPORTS;
}

static void print_limit(const struct rule *rule, FILE *out)
{
	if (rule->after)
		fprintf(out, ", needs %g ms", rule->min / 1e6);
	else if (rule->unit && rule->min == rule->max)
		fprintf(out, ", needs %g%s", rule->min / rule->unit->size, rule->unit->name);
	else if (rule->unit && rule->max == NO_LIMIT)
		fprintf(out, ", needs at least %g%s", rule->min / rule->unit->size,
			rule->unit->name);
	else if (rule->unit)
		fprintf(out, ", needs %g to %g%s", rule->min / rule->unit->size,
			rule->max / rule->unit->size, rule->unit->name);
	fprintf(out, " (%s)\n", rule->source);
}

void rule_print(const struct rule *rule, FILE *out)
{
	fprintf(out, "%s %s: %s", rule->host ? "host note" : "rule", rule->name, rule->what);
	if (rule->after)
		fprintf(out, " after %s", rule->after);
	print_limit(rule, out);
}

/* Reports a finding; the formatted text follows the rule's own words. */
void judge_detail(struct verdict *verdict, unsigned int id, const char *format, ...)
{
	const struct rule *rule = &verdict->rules[id];
	va_list args;

	if (!rule->host)
		verdict->broken++;
	if (++verdict->count[id] > max_reports(rule) || (rule->host && verdict->quiet_notes))
		return;

	fprintf(verdict->out, "%s: at %.3f ms: %s %s: %s", verdict->module, verdict->now / 1e6,
		rule->host ? "host note" : "broken rule", rule->name, rule->what);
	va_start(args, format);
	vfprintf(verdict->out, format, args);
	va_end(args);
	print_limit(rule, verdict->out);
}

void judge_break(struct verdict *verdict, unsigned int id)
{
	judge_detail(verdict, id, "%s", "");
}

void judge_wait(struct verdict *verdict, unsigned int id, int64_t since)
{
	const struct rule *rule = &verdict->rules[id];
	int64_t wait = verdict->now - since;

	/* Round down, so that a near miss does not read as the limit itself. */
	if (wait < rule->min)
		judge_detail(verdict, id, " %.3f ms after %s", wait / US(1) / 1e3, rule->after);
}

bool judge_range(struct verdict *verdict, unsigned int id, int64_t value)
{
	const struct rule *rule = &verdict->rules[id];

	if (value >= rule->min && value <= rule->max)
		return true;

	judge_detail(verdict, id, " is %.9g%s", value / rule->unit->size, rule->unit->name);

	return false;
}

void judge_lapse(struct verdict *verdict, unsigned int id, struct lapse *lapse, bool present,
		 const char *signal)
{
	if (lapse->present && !lapse->reported && verdict->now - lapse->since > TOGETHER) {
		judge_detail(verdict, id, ": %s, from %.3f ms", signal, lapse->since / 1e6);
		lapse->reported = true;
	}
	if (present != lapse->present)
		*lapse = (struct lapse){ .present = present, .since = verdict->now };
}

unsigned long verdict_count(const struct verdict *verdict, const char *name)
{
	unsigned int id = 0;

	while (strcmp(verdict->rules[id].name, name)) {
		id++;
		assert(id < verdict->num_rules);
	}

	return verdict->count[id];
}

void verdict_summary(const struct verdict *verdict)
{
	unsigned int notes = 0;

	for (unsigned int id = 0; id < verdict->num_rules; id++) {
		const struct rule *rule = &verdict->rules[id];

		if (rule->host && verdict->count[id])
			notes++;
		else if (verdict->count[id] > max_reports(rule))
			fprintf(verdict->out, "%s: %s was broken %lu more times\n", verdict->module,
				rule->name, verdict->count[id] - max_reports(rule));
	}

	fprintf(verdict->out, "%s: %s: %lu broken rule%s, %u host note%s\n", verdict->module,
		verdict->broken ? "FAILED" : "clean",
		verdict->broken, verdict->broken == 1 ? "" : "s", notes, notes == 1 ? "" : "s");
}
