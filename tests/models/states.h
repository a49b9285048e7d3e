/* SPDX-License-Identifier: GPL-2.0-only */
/* The time that a module spends in each of its power states. */
#ifndef STATES_H
#define STATES_H

#include <stdio.h>

#include "trace.h"

#define MAX_STATES	8

struct module;

struct state {
	const char *name;
	/* What the datasheet says that it draws, under what conditions, and where; or NULL */
	const char *figure, *conditions, *source;
};

struct states {
	const struct state *table;
	unsigned int count;
	unsigned int (*current)(const struct module *module);
};

/* Prints a line for each state with any time. */
void states_print(const struct states *states, const struct module *module, FILE *out);

extern const struct states hx8238d_states;
extern const struct states hx8347a_states;
extern const struct states hx8352b_states;
extern const struct states mi0900_states;
extern const struct states rm69330_states;

#endif
