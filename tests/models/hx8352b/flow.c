// SPDX-License-Identifier: GPL-2.0-only
/* The flows that start and stop the chip's supplies and its scan. */

#include "hx8352b.h"

#define STAGE(stage)	(1u << (stage))
#define ALL_BEFORE(stage) (STAGE(stage) - 1)
#define ALL_AFTER(stage) (ALL_BEFORE(STAGES) & ~ALL_BEFORE((stage) + 1))

/*
 * Drivers differ on these: AP may be set before the oscillator runs, and both
 * it and GON may stay set in standby.
 */
#define MAY_STAY	(STAGE(AMPLIFIERS) | STAGE(GATES))

/* What the registers say of each stage when it is off, and when it is on */
static const char *const names[STAGES][2] = {
	[CLOCK]		= { "OSC_EN=0", "OSC_EN=1" },
	[AWAKE]		= { "STB=1", "STB=0" },
	[AMPLIFIERS]	= { "AP=0", "AP set" },
	[STEP_UP]	= { "DK=1", "DK=0" },
	[SUPPLIES]	= { "PON=0", "PON=1" },
	[VCOM]		= { "VCOMG=0", "VCOMG=1" },
	[GATES]		= { "GON=0", "GON=1" },
	[SCAN]		= { "DTE=0", "DTE=1 with D=1x" },
	[PICTURE]	= { "D=10", "D=11" },
};

static const struct wait {
	bool on;
	unsigned int leader, stage, rule;
} waits[] = {
	{ true, CLOCK, AWAKE, CLOCK_TO_WAKE },
	{ true, AMPLIFIERS, STEP_UP, AMPLIFIERS_TO_STEP_UP },
	{ true, STEP_UP, SUPPLIES, STEP_UP_TO_SUPPLIES },
	{ true, SUPPLIES, VCOM, SUPPLIES_TO_VCOM },
	{ true, VCOM, GATES, VCOM_TO_GATES },
	{ true, GATES, SCAN, GATES_TO_SCAN },
	{ true, SCAN, PICTURE, SCAN_TO_PICTURE },
	{ false, PICTURE, SCAN, BLANK_TO_SCAN },
	{ false, VCOM, SUPPLIES, VCOM_TO_SUPPLIES },
	{ false, SUPPLIES, STEP_UP, SUPPLIES_TO_STEP_UP },
	{ false, STEP_UP, AWAKE, STEP_UP_TO_STANDBY },
	{ false, AWAKE, CLOCK, STANDBY_TO_CLOCK },
};

static unsigned int read_stages(const unsigned char *reg)
{
	return !!(reg[OSCILLATOR] & OSC_EN) << CLOCK |
	       !(reg[POWER] & STB) << AWAKE |
	       !!(reg[AMPLIFIER] & AP) << AMPLIFIERS |
	       !(reg[POWER] & DK) << STEP_UP |
	       !!(reg[POWER] & PON) << SUPPLIES |
	       !!(reg[POWER] & VCOMG) << VCOM |
	       !!(reg[DISPLAY] & GON) << GATES |
	       ((reg[DISPLAY] & (DTE | D1)) == (DTE | D1)) << SCAN |
	       ((reg[DISPLAY] & (D1 | D0)) == (D1 | D0)) << PICTURE;
}

/* The stages that should have switched the same way first, and have not */
static unsigned int overtaken(unsigned int stage, bool on, unsigned int old, unsigned int new)
{
	if (on)
		return stage == AMPLIFIERS ? 0 : ALL_BEFORE(stage) & ~old;

	/* One write may clear both GON and DTE. */
	return ALL_AFTER(stage) & ~MAY_STAY & (stage == GATES ? new : old);
}

static void judge_stage(struct hx8352b *m, unsigned int stage, unsigned int new)
{
	struct verdict *verdict = &m->module.verdict;
	const struct hx8352b_chip *chip = &m->chip;
	bool on = new & STAGE(stage);
	unsigned int missed = overtaken(stage, on, chip->stages, new);

	if (missed) {
		judge_detail(verdict, on ? ON_ORDER : OFF_ORDER, ": %s before %s", names[stage][on],
			     names[__builtin_ctz(missed)][on]);
		return;
	}

	for (const struct wait *wait = waits; wait < waits + ARRAY_SIZE(waits); wait++)
		if (wait->stage == stage && wait->on == on)
			judge_wait(verdict, wait->rule, chip->switched[wait->leader]);

	if (stage == PICTURE && !on && !m->on[LED])
		judge_wait(verdict, LIGHT_TO_BLANK, m->switched[LED]);
	if (stage == AWAKE && !on && m->rgb.running)
		rgb_judge_frames(&m->rgb, verdict, BLANK_TO_STANDBY, chip->switched[PICTURE]);
}

/* Call after a write, which takes effect at @end. */
void hx8352b_follow_flow(struct hx8352b *m, int64_t end)
{
	struct hx8352b_chip *chip = &m->chip;
	unsigned int new = read_stages(chip->reg), changed = new ^ chip->stages;

	for (unsigned int stage = 0; stage < STAGES; stage++)
		if (changed & STAGE(stage))
			judge_stage(m, stage, new);

	/* Gates that stayed on through standby start again with VCOM. */
	if (changed & STAGE(VCOM))
		changed |= STAGE(GATES);

	for (unsigned int stage = 0; stage < STAGES; stage++)
		if (changed & STAGE(stage))
			chip->switched[stage] = end;
	chip->stages = new;
}

/* The first step of the on-flow that is not in force, or NULL */
const char *hx8352b_missing_stage(const struct hx8352b *m)
{
	for (unsigned int stage = 0; stage < STAGES; stage++)
		if (!hx8352b_runs(m, stage))
			return names[stage][true];

	return NULL;
}
