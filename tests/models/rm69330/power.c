// SPDX-License-Identifier: GPL-2.0-only
/* The supplies and the reset pin. VCI_EN counts as a supply: it switches VCI. */

#include "rm69330.h"

static const char *const supply_names[] = { "VDDIO", "VBAT", "VCI_EN" };

bool rm69330_listens(const struct rm69330 *m)
{
	const unsigned int *level = m->module.level;

	return level[VDDIO] && level[VCI_EN] && level[XRES] && !m->chip.standby;
}

static void reset_released(struct rm69330 *m)
{
	struct verdict *verdict = &m->module.verdict;
	const int64_t *changed = m->module.changed;
	int64_t last_supply = NEVER;

	for (unsigned int i = 0; i < ARRAY_SIZE(supply_names); i++) {
		if (!m->module.level[i])
			judge_detail(verdict, RAILS_BEFORE_RESET, ": %s", supply_names[i]);
		else if (changed[i] > last_supply)
			last_supply = changed[i];
	}
	judge_wait(verdict, RAILS_TO_RESET, last_supply);
	judge_wait(verdict, m->reset_from_standby ? STANDBY_RESET_PULSE : RESET_PULSE,
		   changed[XRES]);

	if (m->lanes_up)
		judge_break(verdict, EARLY_LANES);
}

static void reset_asserted(struct rm69330 *m)
{
	struct verdict *verdict = &m->module.verdict;

	if (m->chip.awake)
		judge_break(verdict, SLEEP_BEFORE_RESET);
	else
		judge_wait(verdict, SLEEP_TO_RESET, m->chip.slept);
	judge_wait(verdict, IDLE_SLEEP, m->chip.slept_idle);

	if (m->lanes_up)
		judge_break(verdict, LATE_LANES);

	m->reset_from_standby = m->chip.standby;
}

/* A rail that a board never switches, such as a battery on VBAT, breaks no order. */
static void supply_fell(struct rm69330 *m, unsigned int index)
{
	struct verdict *verdict = &m->module.verdict;
	const unsigned int *level = m->module.level;
	const int64_t *changed = m->module.changed;

	if (level[XRES])
		judge_detail(verdict, RESET_BEFORE_RAILS, ": %s", supply_names[index]);

	if (index == VBAT && !level[VCI_EN] && changed[VCI_EN] > changed[VBAT])
		judge_break(verdict, VBAT_BEFORE_VCI);
	else if (index == VCI_EN && !level[VBAT])
		judge_wait(verdict, VBAT_TO_VCI, changed[VBAT]);
	else if (index == VDDIO && level[VCI_EN])
		judge_break(verdict, VCI_BEFORE_VDDIO);
	else if (index == VDDIO)
		judge_wait(verdict, VCI_TO_VDDIO, changed[VCI_EN]);
}

void rm69330_signal(struct module *module, unsigned int index)
{
	struct rm69330 *m = to_rm69330(module);
	unsigned int level = module->level[index];

	if (index == XRES && level)
		reset_released(m);
	else if (index == XRES)
		reset_asserted(m);
	else if (!level)
		supply_fell(m, index);
	else if (index != VCI_EN)
		judge_range(&module->verdict, index == VDDIO ? VDDIO_VOLTAGE : VBAT_VOLTAGE, level);

	if (!level && (index == XRES || module->level[XRES])) {
		rm69330_forget(m);
		module->redraw = true;
	}
}
