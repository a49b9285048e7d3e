// SPDX-License-Identifier: GPL-2.0-only
/* The SPI port and the registers behind it. */

#include <string.h>

#include "hx8238d.h"

#define START_INDEX	0x70
#define START_VALUE	0x72

#define OTP_PROGRAM	0x60
#define OTP_STATUS	0x61

/* The rest set voltages and tone curves, which the model does not draw. */
static const unsigned char known[] = {
	DRIVER_OUTPUT, 0x02, 0x03, INPUT_FORMAT, FUNCTION, 0x0a, 0x0b, 0x0d, 0x0e, GATE_START,
	LINE_LENGTH, PORCHES, 0x1e, 0x30, 0x31, 0x32, 0x33, 0x34, 0x35, 0x36, 0x37, 0x3a, 0x3b,
};

/* Inferred: the module's own straps make an upright picture in true colours. */
void hx8238d_forget(struct hx8238d *m)
{
	m->chip = (struct hx8238d_chip){
		.value[DRIVER_OUTPUT] = RL | REV | TB | CPE,
		.value[INPUT_FORMAT] = 0x0440,
		.value[FUNCTION] = 0xb4c4,
		.value[PORCHES] = 68 << 7 | 18,
	};
	m->spi.bus_time = 0;
	m->module.picture_time = 0;
}

static bool suits_glass(unsigned int index, unsigned int value)
{
	switch (index) {
	case DRIVER_OUTPUT:
		return (value & (REV | SM | CPE)) == (REV | CPE);
	case FUNCTION:
		return value & GHN;
	case GATE_START:
		return !value;
	case LINE_LENGTH:
		return XLIM(value) == GLASS_WIDTH - 1;
	default:
		return true;
	}
}

static void write_register(struct hx8238d *m, unsigned int index, unsigned int value)
{
	struct verdict *verdict = &m->module.verdict;

	module_log(&m->module, " %02x=%04x", index, value);

	if (index == OTP_PROGRAM || index == OTP_STATUS) {
		judge_detail(verdict, OTP_WRITE, ": R%02X", index);
	} else if (index >= REGISTERS || !memchr(known, index, sizeof(known))) {
		judge_detail(verdict, UNKNOWN_REGISTER, ": R%02X", index);
	} else {
		if (!suits_glass(index, value))
			judge_detail(verdict, REGISTER_VALUE, ": R%02X=%04X", index, value);
		m->chip.value[index] = value;
		m->chip.written[index] = true;
		hx8238d_reconfigured(m);
	}
}

static void take_frame(struct hx8238d *m, unsigned int start, unsigned int word)
{
	struct hx8238d_chip *chip = &m->chip;

	if (start == START_INDEX) {
		chip->index = word;
		chip->index_fresh = true;
	} else if (start == START_VALUE) {
		if (!chip->index_fresh)
			judge_break(&m->module.verdict, VALUE_WITHOUT_INDEX);
		chip->index_fresh = false;
		write_register(m, chip->index, word);
	} else {
		/* That includes reads: the connector has no pin for the answer. */
		judge_detail(&m->module.verdict, START_BYTE, ": %02X", start);
	}
}

static void take_byte(struct module *module, unsigned char byte, int64_t end)
{
	struct hx8238d *m = to_hx8238d(module);

	m->frame = m->frame << 8 | byte;
}

static void deselect(struct module *module, unsigned long bits)
{
	struct hx8238d *m = to_hx8238d(module);

	if (!hx8238d_listens(m)) {
		/* A clock that goes to its idle level is no frame. */
		if (bits > 1)
			judge_break(&module->verdict, FRAME_UNHEARD);
	} else if (judge_range(&module->verdict, FRAME_LENGTH, bits)) {
		take_frame(m, m->frame >> 16 & 0xff, m->frame & 0xffff);
	}
}

const struct spi_wiring hx8238d_spi = {
	.select = SPENA,
	.clock = SPCLK,
	.data = SPDAT,
	.first_rule = FIRST_SPI_RULE,
	.byte = take_byte,
	.deselect = deselect,
};
