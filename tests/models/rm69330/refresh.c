// SPDX-License-Identifier: GPL-2.0-only
/* Which refresh of the glass is the first to show a pixel that was written. */

#include "rm69330.h"

/* The maker's init sheet has 20 + 4 + 12 lines of blanking, at 60 Hz. */
#define BLANK_LINES	36
#define TOTAL_LINES	(GLASS_SIZE + BLANK_LINES)
#define NORMAL_PERIOD	(MS(1000) / 60)
/* Inferred: the lines slow down, and the blanking keeps its share. */
#define IDLE_PERIOD	(MS(1000) / 15)

void rm69330_te_rose(struct rm69330 *m)
{
	struct refresh *refresh = &m->chip.refresh;
	int64_t now = m->module.verdict.now, since = now - refresh->edge;
	int64_t nominal = m->chip.idle ? IDLE_PERIOD : NORMAL_PERIOD;

	if (!refresh->number) {
		*refresh = (struct refresh){ 1, now, nominal, m->chip.idle };
		return;
	}

	/* Inferred: a refresh ends at the rate that it began with. */
	if (refresh->idle != m->chip.idle) {
		*refresh = (struct refresh){ refresh->number + (since / refresh->period ?: 1), now,
					     nominal, m->chip.idle };
		return;
	}

	/* The oscillator may be off, but a much longer gap is a run of lost edges. */
	if (since > nominal / 2 && since < nominal * 3 / 2)
		refresh->period = since;
	refresh->number += (since + refresh->period / 2) / refresh->period;
	refresh->edge = now;
}

void rm69330_row_changed(struct rm69330 *m, unsigned int y, int64_t time)
{
	const struct refresh *refresh = &m->chip.refresh;
	struct module *module = &m->module;
	/* Inferred: TE rises as blanking starts, or as many lines later as 44 says. */
	int lines = BLANK_LINES + y - m->chip.tear_line % TOTAL_LINES;
	int64_t late = time - refresh->edge - refresh->period * lines / TOTAL_LINES;
	int64_t number = refresh->number + (late < 0 ? 0 : 1 + late / refresh->period);

	if (!module->first_refresh || number < module->first_refresh)
		module->first_refresh = number;
	if (number > module->last_refresh)
		module->last_refresh = number;
}
