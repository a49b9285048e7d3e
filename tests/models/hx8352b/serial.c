// SPDX-License-Identifier: GPL-2.0-only
/* The two framings that the serial port may have: no source settles what A0 does. */

#include "hx8352b.h"

/* The start byte is 0 1 1 1 0 ID RS RW. */
#define START		0x70
#define START_ID	0x04
#define START_VALUE	0x02
#define START_READ	0x01

static void take_start_byte(struct hx8352b *m, unsigned char byte)
{
	unsigned char start = START | (m->on[ID] ? START_ID : 0);

	if ((byte & ~(START_VALUE | START_READ)) != start)
		judge_detail(&m->module.verdict, START_BYTE, ": %02X, not %02X or %02X", byte,
			     start, start | START_VALUE);
	else if (byte & START_READ)
		judge_break(&m->module.verdict, SERIAL_READ);
	else
		m->start_byte = byte;
}

static void take_payload(struct hx8352b *m, bool is_value, unsigned char byte, int64_t end)
{
	if (is_value)
		hx8352b_write(m, byte, end);
	else
		hx8352b_select(m, byte);
}

static void take_byte(struct module *module, unsigned char byte, int64_t end)
{
	struct hx8352b *m = to_hx8352b(module);

	if (!hx8352b_listens(m)) {
		judge_break(&module->verdict, COMMAND_UNHEARD);
		return;
	}
	judge_wait(&module->verdict, RESET_TO_COMMAND, m->switched[XRES]);

	if (m->on[FOUR_WIRE])
		take_payload(m, m->on[A0], byte, end);
	else if (m->spi.bits == 8)
		take_start_byte(m, byte);
	else if (m->start_byte)
		take_payload(m, m->start_byte & START_VALUE, byte, end);
}

static void deselect(struct module *module, unsigned long bits)
{
	struct hx8352b *m = to_hx8352b(module);
	bool pixels = m->start_byte & START_VALUE && m->chip.index == MEMORY_DATA;

	/* In reset, a stray edge is lost on the chip; a whole byte has a rule of its own. */
	if (hx8352b_listens(m) && (bits % 8 || (m->start_byte && bits != 16 && !pixels)))
		judge_detail(&module->verdict, SERIAL_LENGTH, ": %lu bits", bits);
	m->start_byte = 0;
}

const struct spi_wiring hx8352b_wiring = {
	.select = XCS,
	.clock = SCL,
	.data = SDI,
	.first_rule = SERIAL,
	.byte = take_byte,
	.deselect = deselect,
};
