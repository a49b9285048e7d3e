/* SPDX-License-Identifier: GPL-2.0-only */
/* Holds measurements against a model's rule table, and reports the findings. */
#ifndef VERDICT_H
#define VERDICT_H

#include <stdio.h>

#include "trace.h"

#define MAX_RULES	96
#define NO_LIMIT	INT64_MAX

struct unit {
	const char *name;
	double size;		/* in the steps that values are counted in */
};

/* Volts count in microvolts, hertz in millihertz, and the others in their plain unit. */
extern const struct unit volts, megabits, megahertz, hertz, nanoseconds, plain;

/*
 * A rule is a wait (@what comes at least @min after @after), a range (@what
 * lies from @min to @max, in @unit), or just something that must not happen.
 */
struct rule {
	const char *name;
	const char *what;
	const char *after;
	int64_t min, max;
	const struct unit *unit;
	const char *source;
	bool host;		/* no panel driver can prevent it: a note, not a failure */
};

#define WAIT(n, from, to, limit, src) \
	.name = n, .after = from, .what = to, .min = limit, .source = src
#define RANGE(n, quantity, low, high, u, src) \
	.name = n, .what = quantity, .min = low, .max = high, .unit = &(u), .source = src
#define FORBID(n, event, src) \
	.name = n, .what = event, .source = src
#define HOST_NOTE .host = true

struct verdict {
	const char *module;
	const struct rule *rules;
	unsigned int num_rules;
	FILE *out;
	bool quiet_notes;
	int64_t now;
	unsigned long broken;
	unsigned long count[MAX_RULES];
};

/* Signals that a board ties together may be recorded this far apart, in either order. */
#define TOGETHER	US(50)

/* A state that is wrong only if it lasts longer than that */
struct lapse {
	bool present, reported;
	int64_t since;
};

/* Call after every event, since only a later one shows that a lapse has lasted. */
void judge_lapse(struct verdict *verdict, unsigned int rule, struct lapse *lapse, bool present,
		 const char *signal);

void judge_wait(struct verdict *verdict, unsigned int rule, int64_t since);
bool judge_range(struct verdict *verdict, unsigned int rule, int64_t value);
void judge_break(struct verdict *verdict, unsigned int rule);
__printf(3, 4)
void judge_detail(struct verdict *verdict, unsigned int rule, const char *format, ...);

unsigned long verdict_count(const struct verdict *verdict, const char *name);
void verdict_summary(const struct verdict *verdict);
void rule_print(const struct rule *rule, FILE *out);

#endif
