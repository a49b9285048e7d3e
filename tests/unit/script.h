/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Traces for unit tests. A script is a trace without its header, in which each
 * time is microseconds since the line before. Tests start from a good script
 * and change one thing.
 */
#ifndef SCRIPT_H
#define SCRIPT_H

#include "replay.h"

struct run {
	struct replay *replay;
	bool whole;		/* the trace was well formed */
	char *findings;
	size_t findings_size;
};

/* Replaces the one occurrence of @from. The result is good until the process ends. */
const char *script_edit(const char *script, const char *from, const char *to);

struct run run_text(const char *text, size_t size, bool live);
/* The script needs no end. */
struct run run_script(const char *module, const char *script);
void run_free(struct run *run);

/* A pixel of the glass at the end of the script */
unsigned int script_pixel(const char *module, const char *script, unsigned int x, unsigned int y);
/* Tells whether the script has no finding, and prints any that it has. */
bool script_is_clean(const char *module, const char *script);

/* Its power states in order, each with its microseconds, such as " off=100 sleep=20" */
const char *script_states(const char *module, const char *script);

/* Each gives a @from and a @to. */
#define AFTER(line, more)	line, line more
#define BEFORE(line, more)	line, more line
#define SWAP(first, second)	first second, second first

/* A change to the good script, and the words of the finding that it must cause */
struct breach {
	const char *rule;
	const char *from, *to;
	const char *message;
};

/*
 * Reports one result for the good script, and one for each rule of the model:
 * every breach of it is named, and there is at least one. Returns main()'s status.
 */
int test_rules(const char *module, const char *good, const struct breach *breaches);

#endif
