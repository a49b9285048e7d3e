// SPDX-License-Identifier: GPL-2.0-only
/* The index, and the registers behind it. */

#include <string.h>

#include "hx8347a.h"

#define FIRST_OTP	0x52
#define LAST_OTP	0x54

/* As read from a real chip, and posted to the MCUFRIEND_kbv project. The rest count as 0. */
static const unsigned char reset_values[256] = {
	[R_MODE] = NORON,
	[R_COLUMNS + 3] = 0xef,
	[R_ROWS + 2] = 0x01, 0x3f,
	[R_PARTIAL + 2] = 0x01, 0x3f,
	[R_OSCILLATOR] = 0x48,
	[R_POWER] = DK | STB,
	[R_DISPLAY] = GON,
};

static bool is_known(unsigned int index)
{
	switch (index) {
	case 0x01 ... 0x16:
	case 0x18 ... 0x2d:
	case 0x35 ... 0x3e:
	case 0x40 ... 0x51:
	case 0x55:
	case 0x57:
	case 0x70:
	case 0x72:
	case 0x90 ... 0x91:
	case 0x93 ... 0x96:
		return true;
	default:
		return false;
	}
}

static bool can_follow(unsigned int index, unsigned int value)
{
	switch (index) {
	case R_MODE:
		return !(value & NORON) != !(value & PTLON);
	case R_SCAN:
	case R_BUS_FORMAT:
		return !value;
	case R_RGB_PORT:
		return !(value & RGB_EN);
	default:
		return true;
	}
}

void hx8347a_forget(struct hx8347a *m)
{
	struct hx8347a_chip *chip = &m->chip;

	memset(chip, 0, sizeof(*chip));
	memcpy(chip->reg, reset_values, sizeof(chip->reg));
	chip->oscillator_on = NEVER;
	chip->voltages_set = NEVER;
	chip->amplifier_on = NEVER;
	chip->amplifier_off = NEVER;
	chip->pump_primed = NEVER;
	chip->pump_on = NEVER;
	chip->vcom_on = NEVER;
	chip->display_step = NEVER;

	m->stale_reported = false;
	m->module.picture_time = 0;
}

/* Judges the time of a strobe, and tells whether the controller takes it. */
bool hx8347a_hears(struct hx8347a *m)
{
	if (!hx8347a_listens(m)) {
		judge_break(&m->module.verdict, COMMAND_UNHEARD);
		return false;
	}
	judge_wait(&m->module.verdict, RESET_TO_COMMAND, m->module.changed[NRES]);

	return true;
}

static void judge_partial_area(struct hx8347a *m)
{
	unsigned int first = hx8347a_pair(&m->chip, R_PARTIAL);
	unsigned int last = hx8347a_pair(&m->chip, R_PARTIAL + 2);

	if (m->chip.reg[R_MODE] & PTLON && (first > last || last >= GLASS_HEIGHT))
		judge_detail(&m->module.verdict, PARTIAL_RANGE, ": rows %u to %u", first, last);
}

static void set_window(struct hx8347a_chip *chip)
{
	if (chip->index <= R_COLUMNS + 1)
		chip->column = hx8347a_pair(chip, R_COLUMNS);
	else if (chip->index == R_ROWS || chip->index == R_ROWS + 1)
		chip->row = hx8347a_pair(chip, R_ROWS);
}

static void set_register(struct hx8347a *m, unsigned char value)
{
	struct verdict *verdict = &m->module.verdict;
	struct hx8347a_chip *chip = &m->chip;
	unsigned int index = chip->index, old = chip->reg[index];

	chip->reg[index] = value;
	chip->written[index] = true;

	/* Every update sets a window, which would crowd all else out of the log. */
	if (index >= R_COLUMNS && index < R_PARTIAL) {
		set_window(chip);
		return;
	}
	module_log(&m->module, " %02X=%02X", index, value);

	if (index >= FIRST_OTP && index <= LAST_OTP)
		judge_detail(verdict, OTP_WRITE, ": R%02X", index);
	else if (!is_known(index))
		judge_detail(verdict, UNKNOWN_REGISTER, ": R%02X", index);
	else if (!can_follow(index, value))
		judge_detail(verdict, REGISTER_VALUE, ": R%02X = %02X", index, value);

	if (index == R_MODE || index == R_PARTIAL + 3)
		judge_partial_area(m);
	hx8347a_judge_flows(m, index, old);
	hx8347a_judge_glass(m);
}

void hx8347a_write(struct hx8347a *m, bool rs, unsigned int word)
{
	struct hx8347a_chip *chip = &m->chip;

	m->module.strobes++;
	if (!hx8347a_hears(m))
		return;

	if (rs && chip->index == R_MEMORY) {
		hx8347a_write_pixel(m, word);
		return;
	}

	if (word > 0xff)
		judge_detail(&m->module.verdict, WIDE_COMMAND, ": %05X", word);
	if (!m->module.picture_time)
		chip->command_time += m->bus.cycle;

	if (rs) {
		set_register(m, word);
	} else {
		chip->index = word;
		chip->streaming = false;
	}
}
