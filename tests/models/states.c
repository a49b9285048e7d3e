// SPDX-License-Identifier: GPL-2.0-only

#include "model.h"

void states_print(const struct states *states, const struct module *module, FILE *out)
{
	int64_t total = 0;

	for (unsigned int i = 0; i < states->count; i++)
		total += module->time_in[i];

	for (unsigned int i = 0; i < states->count; i++) {
		const struct state *state = &states->table[i];
		int64_t time = module->time_in[i];

		if (!time)
			continue;

		fprintf(out, "%s: state %s: %.3f ms, %.1f %%", module->verdict.module, state->name,
			time / 1e6, 100.0 * time / total);
		if (state->figure)
			fprintf(out, "; datasheet: %s, with %s (%s)", state->figure,
				state->conditions, state->source);
		fprintf(out, "\n");
	}
}
