// SPDX-License-Identifier: GPL-2.0-only
/*
 * The module on 4-wire SPI. DCX tells a command from data, and CSX may rise
 * between any two bytes without ending the command.
 */

#include "rm69330.h"

static void judge_count(struct rm69330 *m, unsigned int needed)
{
	judge_detail(&m->module.verdict, PARAMETER_COUNT, ": %02X has %u, needs %u",
		     m->chip.command[0], m->chip.command_size - 1, needed);
}

static void end_command(struct rm69330 *m)
{
	struct rm69330_chip *chip = &m->chip;
	unsigned int least = rm69330_parameters(m, chip->command[0]).first;

	if (chip->phase != TAKING_PARAMETERS || chip->command_size > least)
		return;

	if (chip->command_size == 1)
		judge_detail(&m->module.verdict, COMMAND_ABANDONED, ": %02X", chip->command[0]);
	else
		judge_count(m, least);
}

/* A command acts on the last byte that it needs, since nothing marks its end. */
static void take_byte(struct rm69330 *m, unsigned char byte, int64_t end)
{
	struct rm69330_chip *chip = &m->chip;
	struct span count;

	if (chip->command_size < sizeof(chip->command))
		chip->command[chip->command_size] = byte;
	chip->command_size++;
	count = rm69330_parameters(m, chip->command[0]);

	/* The windows of the first image are the driver's choice, and no part of the floor. */
	if (!chip->awake)
		chip->command_time += m->byte_time;

	if (chip->command_size - 1 == count.first) {
		rm69330_execute(m, chip->command, chip->command_size, end);
		/* An update has many windows, and drawing the glass for each is slow. */
		if (chip->command[0] != 0x2a && chip->command[0] != 0x2b)
			rm69330_judge_glass(m, end);
	} else if (chip->command_size - 1 > count.last) {
		judge_count(m, count.first);
		chip->phase = DISCARDING;
	}
}

static void start_pixels(struct rm69330 *m, unsigned char command, int64_t end)
{
	struct rm69330_chip *chip = &m->chip;

	if (!(chip->spi_mode & SPI_WRITES_MEMORY)) {
		judge_break(&m->module.verdict, SPI_WRITES_OFF);
		return;
	}
	if (m->te_wired && !chip->tear_on)
		judge_break(&m->module.verdict, TE_OFF);

	chip->phase = TAKING_PIXELS;
	m->frame_time = m->byte_time * rm69330_glass_pixels() * (chip->bpp == 16 ? 2 : 3);
	rm69330_execute(m, &command, 1, end);
}

static void start_command(struct rm69330 *m, unsigned char command, int64_t end)
{
	end_command(m);
	m->chip.phase = DISCARDING;
	m->chip.command_size = 0;

	if (!rm69330_hears(m, command))
		return;

	if (rm69330_is_pixels(m, command)) {
		start_pixels(m, command, end);
	} else {
		m->chip.phase = TAKING_PARAMETERS;
		take_byte(m, command, end);
	}
}

static void spi_byte(struct module *module, unsigned char byte, int64_t end)
{
	struct rm69330 *m = to_rm69330(module);

	if (!module->level[DCX]) {
		start_command(m, byte, end);
	} else if (m->chip.phase == TAKING_PIXELS) {
		if (rm69330_write_image(m, &byte, 1, end) && m->chip.display_on)
			rm69330_judge_glass(m, end);
	} else if (m->chip.phase == TAKING_PARAMETERS) {
		take_byte(m, byte, end);
	} else if (m->chip.phase == NO_COMMAND) {
		judge_detail(&module->verdict, PARAMETER_COUNT, ": data before any command");
		m->chip.phase = DISCARDING;
	}
}

static void spi_deselect(struct module *module, unsigned long bits)
{
	if (bits % 8)
		judge_detail(&module->verdict, PARTIAL_BYTE, ": after %lu bits", bits);
}

static const struct spi_wiring wiring = {
	.select = CSX,
	.clock = SCL,
	.data = SDI,
	.first_rule = CLOCK_EDGE,
	.period_only = true,
	.byte = spi_byte,
	.deselect = spi_deselect,
};

static void port_signal(struct module *module, unsigned int index)
{
	struct rm69330 *m = to_rm69330(module);

	if (index == SCL && module->level[SCL] && m->spi.bits && m->spi.rose != NEVER &&
	    module->verdict.now - m->spi.rose < MS(1))
		m->byte_time = 8 * (module->verdict.now - m->spi.rose);

	if (index < RM69330_SIGNALS) {
		rm69330_signal(module, index);
	} else if (index == TE && module->level[TE]) {
		m->te_wired = true;
		rm69330_te_rose(m);
	} else {
		spi_signal(&m->spi, module, index);
	}
}

static void port_event(struct module *module, const struct event *event)
{
	struct rm69330 *m = to_rm69330(module);

	if (event->type == EVENT_SPI && event->spi.hz)
		m->byte_time = 8 * MS(1000) / event->spi.hz;

	if (!spi_event(&m->spi, module, event) && module->level[XRES])
		judge_break(&module->verdict, LEFT_RUNNING);
}

static void port_init(struct module *module)
{
	rm69330_forget(to_rm69330(module));
	spi_init(&to_rm69330(module)->spi, &wiring);
}

static const struct signal signals[RM69330_SPI_SIGNALS] = {
	[VDDIO]		= { EVENT_RAIL, "VDDIO" },
	[VBAT]		= { EVENT_RAIL, "VBAT" },
	[VCI_EN]	= { EVENT_PIN, "VCI_EN" },
	[XRES]		= { EVENT_PIN, "XRES" },
	[CSX]		= { EVENT_PIN, "CSX", true },
	[SCL]		= { EVENT_PIN, "SCL", true },
	[SDI]		= { EVENT_PIN, "SDI", true },
	[DCX]		= { EVENT_PIN, "DCX", true },
	[TE]		= { EVENT_PIN, "TE", true },
};

const struct model dm_oled14r_678_spi = {
	.name = "dm-oled14r-678-spi",
	.width = GLASS_SIZE,
	.height = GLASS_SIZE,
	.signals = signals,
	.num_signals = RM69330_SPI_SIGNALS,
	.rules = rm69330_spi_rules,
	.num_rules = RM69330_SPI_RULES,
	.states = &rm69330_states,
	.events = SPI_EVENTS | 1 << EVENT_END,
	.size = sizeof(struct rm69330),
	.init = port_init,
	.signal = port_signal,
	.event = port_event,
	.draw = rm69330_draw,
};
