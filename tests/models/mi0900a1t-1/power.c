// SPDX-License-Identifier: GPL-2.0-only
/* The order of the rails and pins. */

#include "mi0900a1t-1.h"

#define NO_WAIT		MI0900_RULES

/* @rail may switch this way only once @leader has. */
static const struct step {
	bool on;
	unsigned int leader, rail;
	unsigned int order, wait;
} steps[] = {
	{ true, DVDD, VGL, DVDD_BEFORE_VGL, DVDD_TO_VGL },
	{ true, VGL, AVDD, VGL_BEFORE_AVDD, VGL_TO_AVDD },
	{ true, VGL, VGH, VGL_BEFORE_VGH, VGL_TO_VGH },
	{ true, AVDD, VGH, AVDD_BEFORE_VGH, NO_WAIT },
	{ false, VGH, AVDD, VGH_BEFORE_AVDD, NO_WAIT },
	{ false, VGH, VGL, VGH_BEFORE_VGL, VGH_TO_VGL },
	{ false, AVDD, VGL, AVDD_BEFORE_VGL, AVDD_TO_VGL },
	{ false, VGL, DVDD, VGL_BEFORE_DVDD, VGL_TO_DVDD },
};

/* DVDD does not count: many boards never switch it. */
bool mi0900_is_biased(const struct mi0900 *m)
{
	return m->on[VGL] || m->on[AVDD] || m->on[VGH] || m->on[VCOM];
}

static void judge_steps(struct mi0900 *m, unsigned int rail)
{
	struct verdict *verdict = &m->module.verdict;

	for (const struct step *step = steps; step < steps + ARRAY_SIZE(steps); step++) {
		if (step->rail != rail || step->on != m->on[rail])
			continue;
		if (m->on[step->leader] != step->on)
			judge_break(verdict, step->order);
		else if (step->wait != NO_WAIT)
			judge_wait(verdict, step->wait, m->switched[step->leader]);
	}
}

static void vgh_fell(struct mi0900 *m)
{
	struct verdict *verdict = &m->module.verdict;
	int64_t stopped = m->rgb.stopped;

	if (m->rgb.running) {
		judge_break(verdict, LATE_VIDEO);
		stopped = NEVER;
	}

	for (unsigned int pin = UD; pin <= LR; pin++) {
		if (m->strapped[pin])
			continue;
		if (m->on[pin])
			judge_detail(verdict, DATA_BEFORE_VGH, ": %s", mi0900_name(pin));
		else if (m->switched[pin] > stopped)
			stopped = m->switched[pin];
	}
	judge_wait(verdict, DATA_TO_VGH, stopped);
}

static void pin_rose(struct mi0900 *m, unsigned int pin)
{
	struct verdict *verdict = &m->module.verdict;
	const int64_t *switched = m->switched;

	/* Without DVDD, the pin is either a strap or a lapse. */
	if (!m->on[DVDD])
		return;

	m->strapped[pin] = verdict->now - switched[DVDD] <= TOGETHER;
	if (m->strapped[pin] || pin == MODE || pin == DITHB)
		return;

	if (pin == RESET)
		judge_wait(verdict, RESET_PULSE,
			   switched[RESET] > switched[DVDD] ? switched[RESET] : switched[DVDD]);
	else if (m->on[VGH])
		judge_wait(verdict, VGH_TO_DATA, switched[VGH]);
	else
		judge_detail(verdict, VGH_BEFORE_DATA, ": %s", mi0900_name(pin));
}

/* A rail or pin has switched; its time of doing so is still the old one. */
void mi0900_judge_switch(struct mi0900 *m, unsigned int index)
{
	judge_steps(m, index);

	if (index == DVDD) {
		for (unsigned int pin = RESET; pin <= DITHB; pin++)
			m->strapped[pin] = m->on[DVDD] && m->on[pin];
	} else if (index == VGH && !m->on[VGH]) {
		vgh_fell(m);
	} else if (index >= RESET && m->on[index]) {
		pin_rose(m, index);
	}
}

void mi0900_judge_lapses(struct mi0900 *m)
{
	struct verdict *verdict = &m->module.verdict;
	const bool *on = m->on;

	judge_lapse(verdict, VCOM_WITHOUT_AVDD, &m->unsupplied[VCOM], on[VCOM] && !on[AVDD],
		    mi0900_name(VCOM));

	for (unsigned int pin = RESET; pin <= DITHB; pin++)
		judge_lapse(verdict, PIN_WITHOUT_POWER, &m->unsupplied[pin], on[pin] && !on[DVDD],
			    mi0900_name(pin));

	/* A scan pin that rose with DVDD and falls without it was no strap after all. */
	for (unsigned int pin = UD; pin <= LR; pin++)
		judge_lapse(verdict, FALSE_STRAP, &m->strap_low[pin], m->strapped[pin] && !on[pin],
			    mi0900_name(pin));
}
