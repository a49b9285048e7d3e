// SPDX-License-Identifier: GPL-2.0-only
/*
 * The order and the waits of the power, display and standby flows. The text of
 * the datasheet has none of them; these are what public drivers agree on.
 */

#include <string.h>

#include "hx8347a.h"

#define NO_WAIT		HX8347A_RULES

/* VC1, VC3, VRH, BT, VCM and VDV */
static const unsigned char voltages[] = { 0x1d, 0x1e, 0x1f, 0x20, 0x44, 0x45 };

/* The mode, the pump's clocks, the porches, the line timing, gamma and the oscillator's trim */
static const unsigned char set_up[] = {
	0x01, 0x23, 0x24, 0x25, 0x27, 0x28, 0x29, 0x2a, 0x2c, 0x2d, 0x35, 0x36, 0x3a, 0x3b, 0x3c,
	0x3d, 0x3e, 0x40, 0x41, 0x46, 0x47, 0x48, 0x49, 0x4a, 0x4b, 0x4c, 0x4d, 0x4e, 0x4f, 0x50,
	0x51, 0x93,
};

static const struct {
	unsigned char from, to;
	unsigned int wait;
} display_steps[] = {
	{ GON,			0,			NO_WAIT },
	{ GON,			D0,			NO_WAIT },
	{ 0,			D0,			NO_WAIT },
	{ D0,			GON | D0,		SCAN_TO_GATES },
	{ GON | D0,		GON | D1 | D0,		NO_WAIT },
	{ GON | D1 | D0,	GON | DTE | D1 | D0,	SOURCES_TO_PICTURE },
	{ GON | DTE | D1 | D0,	GON | DTE | D1,		NO_WAIT },
	{ GON | DTE | D1,	GON | D1,		BLANK_TO_GATES },
	{ GON | D1,		0,			GATES_TO_STOP },
	{ GON | D1,		D0,			GATES_TO_STOP },
	{ D0,			0,			NO_WAIT },
};

static bool pump_runs(unsigned int power)
{
	return (power & (PON | DK | STB)) == PON;
}

/* Returns what the controller lacks to drive its glass, or NULL. */
const char *hx8347a_missing_supply(const struct hx8347a_chip *chip)
{
	if (!(chip->reg[R_OSCILLATOR] & OSC_EN))
		return "OSC_EN";
	if (!(chip->reg[R_AMPLIFIER] & AP))
		return "AP";
	if (!pump_runs(chip->reg[R_POWER]))
		return "PON, without DK and STB";
	if (!(chip->reg[R_VCOM] & VCOMG))
		return "VCOMG";

	return chip->reg[R_SOURCE] ? NULL : "SAP";
}

static void need_written(struct hx8347a *m, unsigned int rule, const unsigned char *list,
			 size_t count)
{
	for (size_t i = 0; i < count; i++) {
		if (!m->chip.written[list[i]]) {
			judge_detail(&m->module.verdict, rule, ": R%02X", list[i]);
			return;
		}
	}
}

static void need_oscillator(struct hx8347a *m)
{
	if (m->chip.reg[R_OSCILLATOR] & OSC_EN)
		judge_wait(&m->module.verdict, OSCILLATOR_TO_SUPPLIES, m->chip.oscillator_on);
	else
		judge_detail(&m->module.verdict, OSCILLATOR_FIRST, ": R%02X", m->chip.index);
}

static void need_amplifier(struct hx8347a *m)
{
	if (m->chip.reg[R_AMPLIFIER] & AP)
		judge_wait(&m->module.verdict, AMPLIFIER_TO_PUMP, m->chip.amplifier_on);
	else
		judge_break(&m->module.verdict, AMPLIFIER_BEFORE_PUMP);
}

static void oscillator_switched(struct hx8347a *m, bool on)
{
	if (on)
		m->chip.oscillator_on = m->module.verdict.now;
	else if (!hx8347a_in_standby(&m->chip))
		judge_break(&m->module.verdict, STANDBY_BEFORE_OSCILLATOR);
}

static void amplifier_switched(struct hx8347a *m, bool on)
{
	struct verdict *verdict = &m->module.verdict;

	if (!on) {
		m->chip.amplifier_off = verdict->now;
		return;
	}

	need_oscillator(m);
	need_written(m, VOLTAGES_BEFORE_AMPLIFIER, voltages, sizeof(voltages));
	judge_wait(verdict, VOLTAGES_TO_AMPLIFIER, m->chip.voltages_set);
	m->chip.amplifier_on = verdict->now;
}

static void vcom_started(struct hx8347a *m)
{
	need_amplifier(m);
	judge_wait(&m->module.verdict, PUMP_TO_VCOM, m->chip.pump_on);
	m->chip.vcom_on = m->module.verdict.now;
}

static void standby_entered(struct hx8347a *m)
{
	struct verdict *verdict = &m->module.verdict;
	struct hx8347a_chip *chip = &m->chip;

	if (chip->reg[R_AMPLIFIER] & AP || chip->reg[R_POWER] & PON || chip->reg[R_SOURCE])
		judge_break(verdict, SUPPLIES_BEFORE_STANDBY);
	else
		judge_wait(verdict, SUPPLIES_TO_STANDBY, chip->amplifier_off);

	/* No source says that frame memory outlasts standby. */
	memset(chip->memory, 0, sizeof(chip->memory));
	memset(chip->written_in_row, 0, sizeof(chip->written_in_row));
	chip->pump_primed = NEVER;
	m->module.picture_time = 0;
}

static void power_changed(struct hx8347a *m, unsigned int old, unsigned int power)
{
	struct verdict *verdict = &m->module.verdict;
	struct hx8347a_chip *chip = &m->chip;
	bool starts = pump_runs(power) && !pump_runs(old);
	bool woke = old & ~power & STB, pon = power & ~old & PON;

	if (woke) {
		judge_wait(verdict, RESET_TO_WAKE, m->module.changed[NRES]);
		need_oscillator(m);
	} else if (power & ~old & STB) {
		standby_entered(m);
	}

	if (pon)
		need_amplifier(m);
	if (woke || pon || starts)
		judge_wait(verdict, VCOM_TO_PUMP, chip->vcom_on);

	if (starts) {
		judge_wait(verdict, PUMP_STEP, chip->pump_primed);
		chip->pump_on = verdict->now;
	} else if (woke || pon) {
		chip->pump_primed = verdict->now;
	}
}

static void scan_started(struct hx8347a *m)
{
	struct verdict *verdict = &m->module.verdict;

	need_written(m, SET_UP_BEFORE_DISPLAY, set_up, sizeof(set_up));
	judge_wait(verdict, PUMP_TO_DISPLAY, m->chip.pump_on);
	if (m->chip.vcom_on >= m->chip.pump_on)
		judge_wait(verdict, VCOM_TO_DISPLAY, m->chip.vcom_on);
}

static void display_changed(struct hx8347a *m, unsigned int from, unsigned int to)
{
	struct verdict *verdict = &m->module.verdict;
	unsigned int i = 0;

	while (i < ARRAY_SIZE(display_steps) &&
	       (display_steps[i].from != from || display_steps[i].to != to))
		i++;

	if (i == ARRAY_SIZE(display_steps))
		judge_detail(verdict, DISPLAY_ORDER, ": %02X after %02X", to, from);
	else if (display_steps[i].wait != NO_WAIT)
		judge_wait(verdict, display_steps[i].wait, m->chip.display_step);

	if (!(from & (D1 | D0)) && to & (D1 | D0))
		scan_started(m);
	m->chip.display_step = verdict->now;
}

/* The register has its new value. */
void hx8347a_judge_flows(struct hx8347a *m, unsigned int index, unsigned int old)
{
	struct hx8347a_chip *chip = &m->chip;
	unsigned int value = chip->reg[index], changed = value ^ old;

	if (memchr(voltages, index, sizeof(voltages))) {
		need_oscillator(m);
		chip->voltages_set = m->module.verdict.now;
	} else if (index == R_OSCILLATOR && changed & OSC_EN) {
		oscillator_switched(m, value & OSC_EN);
	} else if (index == R_AMPLIFIER && !(value & AP) != !(old & AP)) {
		amplifier_switched(m, value & AP);
	} else if (index == R_VCOM && changed & value & VCOMG) {
		vcom_started(m);
	} else if (index == R_POWER) {
		power_changed(m, old, value);
	} else if (index == R_DISPLAY && changed & DISPLAY_STATE) {
		display_changed(m, old & DISPLAY_STATE, value & DISPLAY_STATE);
	}

	if (chip->reg[R_DISPLAY] & (D1 | D0) && hx8347a_missing_supply(chip))
		judge_detail(&m->module.verdict, DISPLAY_WITHOUT_SUPPLY, ": it needs %s",
			     hx8347a_missing_supply(chip));
	if (chip->reg[R_DISPLAY] & (D1 | D0) && chip->reg[R_MODE] & IDMON &&
	    !chip->written[R_IDLE_SOURCE])
		judge_break(&m->module.verdict, IDLE_DRIVE_UNSET);
}

/*
 * The waits from the rails to the picture, for the order of steps that the host
 * chose. Those before the pump fit into the wait after reset.
 */
int64_t hx8347a_flow_waits(const struct hx8347a_chip *chip)
{
	const struct rule *rules = hx8347a_rules;
	int64_t waits = rules[RAILS_TO_RESET].min + rules[RESET_TO_WAKE].min;

	if (chip->pump_primed != NEVER)
		waits += rules[PUMP_STEP].min;
	if (chip->vcom_on >= chip->pump_on)
		waits += rules[PUMP_TO_VCOM].min + rules[VCOM_TO_DISPLAY].min;
	else
		waits += rules[PUMP_TO_DISPLAY].min;

	return waits + rules[SCAN_TO_GATES].min + rules[SOURCES_TO_PICTURE].min +
	       rules[PICTURE_TO_LIGHT].min;
}
