// SPDX-License-Identifier: GPL-2.0-only
/* The module's connector: its supplies, the reset pin and the light. */

#include "hx8347a.h"

static const struct signal signals[HX8347A_SIGNALS] = {
	[VDD]	= { EVENT_RAIL, "VDD" },
	[VCI]	= { EVENT_RAIL, "VCI" },
	[NRES]	= { EVENT_PIN, "NRES" },
	[LED]	= { EVENT_BACKLIGHT, "LED" },
};

static void reset_released(struct hx8347a *m)
{
	struct verdict *verdict = &m->module.verdict;
	const int64_t *changed = m->module.changed;
	int64_t last_supply = NEVER;

	for (unsigned int i = VDD; i <= VCI; i++) {
		if (!m->module.level[i])
			judge_detail(verdict, RAILS_BEFORE_RESET, ": %s", signals[i].name);
		else if (changed[i] > last_supply)
			last_supply = changed[i];
	}
	judge_wait(verdict, RAILS_TO_RESET, last_supply);
	judge_wait(verdict, RESET_PULSE, changed[NRES]);
	hx8347a_judge_bus_state(m);
}

/* The datasheet allows a reset at any time. The controller then blanks the glass by itself. */
static void reset_asserted(struct hx8347a *m)
{
	if (!hx8347a_in_standby(&m->chip))
		m->blanking_since = m->module.verdict.now;
	hx8347a_forget(m);
}

/* The datasheet gives no order between the two supplies. */
static void supply_fell(struct hx8347a *m, unsigned int index)
{
	struct verdict *verdict = &m->module.verdict;

	if (m->module.level[NRES]) {
		judge_detail(verdict, RESET_BEFORE_RAILS, ": %s", signals[index].name);
		hx8347a_forget(m);
	}
	judge_wait(verdict, RESET_TO_RAILS, m->blanking_since);
	hx8347a_judge_low_lines(m);
}

static void hx8347a_signal(struct module *module, unsigned int index)
{
	struct hx8347a *m = to_hx8347a(module);
	unsigned int level = module->level[index];

	if (index == NRES && level)
		reset_released(m);
	else if (index == NRES)
		reset_asserted(m);
	else if (index != LED && level)
		judge_range(&module->verdict, index == VDD ? VDD_VOLTAGE : VCI_VOLTAGE, level);
	else if (index != LED)
		supply_fell(m, index);

	module->redraw |= index == LED;
	hx8347a_judge_glass(m);
}

static void hx8347a_event(struct module *module, const struct event *event)
{
	struct hx8347a *m = to_hx8347a(module);

	if (event->type != EVENT_END)
		hx8347a_bus_event(m, event);
	else if (!hx8347a_in_standby(&m->chip))
		judge_break(&module->verdict, LEFT_RUNNING);
}

static void hx8347a_init(struct module *module)
{
	struct hx8347a *m = to_hx8347a(module);

	m->blanking_since = NEVER;
	hx8347a_bus_init(m);
	hx8347a_forget(m);
}

const struct model ct024tn02 = {
	.name = "ct024tn02",
	.width = GLASS_WIDTH,
	.height = GLASS_HEIGHT,
	.signals = signals,
	.num_signals = HX8347A_SIGNALS,
	.rules = hx8347a_rules,
	.num_rules = HX8347A_RULES,
	.states = &hx8347a_states,
	.events = PARALLEL_EVENTS | 1 << EVENT_END,
	.size = sizeof(struct hx8347a),
	.init = hx8347a_init,
	.signal = hx8347a_signal,
	.event = hx8347a_event,
	.draw = hx8347a_draw,
};
