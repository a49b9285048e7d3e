// SPDX-License-Identifier: GPL-2.0-only
/* The register file. */

#include "hx8352b.h"

#define OTP_FIRST	0x38
#define OTP_LAST	0x3b

/* What drivers of this chip write, and what the HX8357-A has between those */
static const struct {
	unsigned char first, last;
} known[] = {
	{ 0x01, 0x1f }, { 0x22, 0x2f }, { 0x31, 0x34 }, { 0x36, 0x36 }, { OTP_FIRST, OTP_LAST },
	{ 0x40, 0x4c }, { 0x50, 0x5d }, { 0x60, 0x60 }, { 0x80, 0x85 }, { 0xe2, 0xe2 },
	{ 0xe4, 0xe9 }, { 0xec, 0xef }, { PAGE, PAGE },
};

/* Values that only make sense together. Each list ends with 0. */
static const unsigned char sets[][28] = {
	/* The window */
	{ 0x02, 0x03, 0x04, 0x05, 0x06, 0x07, 0x08, 0x09 },
	/* The drive voltage and VCOM */
	{ 0x1b, 0x23, 0x24, 0x25 },
	/* The reference and the source drivers */
	{ 0xe2, 0xe5, 0xe7, 0xe8, 0xec, 0xed },
	/* Gamma */
	{ 0x40, 0x41, 0x42, 0x43, 0x44, 0x45, 0x46, 0x47, 0x48, 0x49, 0x4a, 0x4b, 0x4c,
	  0x50, 0x51, 0x52, 0x53, 0x54, 0x55, 0x56, 0x57, 0x58, 0x59, 0x5a, 0x5b, 0x5c, 0x5d },
};

/* Inferred: every flow begins by starting the oscillator and clearing STB and DK. */
void hx8352b_forget(struct hx8352b *m)
{
	m->chip = (struct hx8352b_chip){
		.reg[POWER] = GASEN | DK | XDK | STB,
		.input_changed = NEVER,
	};
	for (unsigned int stage = 0; stage < STAGES; stage++)
		m->chip.switched[stage] = NEVER;
}

void hx8352b_select(struct hx8352b *m, unsigned char index)
{
	m->chip.index = index;
	m->chip.indexed = true;

	for (unsigned int i = 0; i < ARRAY_SIZE(known); i++)
		if (index >= known[i].first && index <= known[i].last)
			return;

	judge_detail(&m->module.verdict, UNKNOWN_REGISTER, ": R%02X", index);
}

static bool is_modelled(unsigned char index, unsigned char value)
{
	switch (index) {
	case DISPLAY_MODE:
		return !(value & ~INVERT);
	case MEMORY_ACCESS:
		return !(value & MV);
	case RGB_MODE:
		return !value || (value & ~COUNT_PORCHES) == RGB_ON;
	case PAGE:
		return !value;
	default:
		return true;
	}
}

static bool shapes_input(unsigned char index)
{
	return index == COLOUR_MODE || (index >= RGB_MODE && index <= RGB_VBACK);
}

/* @end is when the value's last bit arrives. */
void hx8352b_write(struct hx8352b *m, unsigned char value, int64_t end)
{
	struct verdict *verdict = &m->module.verdict;
	struct hx8352b_chip *chip = &m->chip;
	unsigned char index = chip->index;
	bool changed = chip->reg[index] != value;

	if (!chip->indexed) {
		judge_break(verdict, VALUE_WITHOUT_INDEX);
		return;
	}

	module_log(&m->module, " %02x=%02x", index, value);
	if (index >= OTP_FIRST && index <= OTP_LAST)
		judge_detail(verdict, OTP_WRITE, ": R%02X=%02X", index, value);
	if (!is_modelled(index, value))
		judge_detail(verdict, REGISTER_VALUE, ": R%02X=%02X", index, value);

	chip->reg[index] = value;
	chip->written[index] = true;
	hx8352b_follow_flow(m, end);
	hx8352b_watch_glass(m);

	if (changed && shapes_input(index)) {
		chip->input_changed = end;
		if (m->showing)
			hx8352b_judge_input(m);
	}
	m->module.redraw |= m->on[LED];
}

void hx8352b_judge_sets(struct hx8352b *m)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(sets); i++) {
		unsigned char written = 0, missing = 0;

		for (const unsigned char *index = sets[i]; *index; index++)
			*(m->chip.written[*index] ? &written : &missing) = *index;

		if (written && missing)
			judge_detail(&m->module.verdict, PARTIAL_SET, ": R%02X, but not R%02X",
				     written, missing);
	}
}
