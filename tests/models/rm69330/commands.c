// SPDX-License-Identifier: GPL-2.0-only
/* The command set, whichever bus it arrives on. */

#include <string.h>

#include "rm69330.h"

#define SELECT_PAGE	0xfe
#define WRITE_START	0x2c
#define WRITE_CONTINUE	0x3c

/* The commands of page 00, with the least and the most parameters that they take. */
static const struct {
	unsigned char code, least, most;
} commands[] = {
	{ 0x00, 0, 0 },		/* no operation */
	{ 0x10, 0, 0 },		/* sleep in */
	{ 0x11, 0, 0 },		/* sleep out */
	{ 0x13, 0, 0 },		/* normal mode */
	{ 0x20, 0, 0 },		/* inversion off */
	{ 0x21, 0, 0 },		/* inversion on */
	{ 0x28, 0, 0 },		/* display off */
	{ 0x29, 0, 0 },		/* display on */
	{ 0x2a, 4, 4 },		/* columns */
	{ 0x2b, 4, 4 },		/* rows */
	{ 0x34, 0, 0 },		/* TE off */
	{ 0x35, 1, 1 },		/* TE on */
	{ 0x36, 1, 1 },		/* address mode */
	{ 0x38, 0, 0 },		/* idle off */
	{ 0x39, 0, 0 },		/* idle on */
	{ 0x3a, 1, 1 },		/* pixel format */
	{ 0x44, 2, 2 },		/* TE line */
	{ 0x4f, 1, 1 },		/* deep standby */
	{ 0x51, 1, 2 },		/* brightness; Samsung's kernel adds a zero */
	{ 0x53, 1, 1 },		/* brightness control */
	{ 0xc4, 1, 1 },		/* SPI mode */
	{ SELECT_PAGE, 1, 1 },
};

/* The reset values are the RM67162's. */
void rm69330_forget(struct rm69330 *m)
{
	struct rm69330_chip *chip = &m->chip;

	memset(chip, 0, sizeof(*chip));
	chip->bpp = 24;
	chip->brightness = 0xff;
	chip->columns.last = MEMORY_COLUMNS - 1;
	chip->rows.last = MEMORY_ROWS - 1;
	chip->woke = NEVER;
	chip->slept = NEVER;
	chip->slept_idle = NEVER;
	m->module.picture_time = 0;
}

bool rm69330_is_pixels(const struct rm69330 *m, unsigned char command)
{
	return !m->chip.page && (command == WRITE_START || command == WRITE_CONTINUE);
}

static unsigned int find_command(unsigned char code)
{
	unsigned int i = 0;

	while (i < ARRAY_SIZE(commands) && commands[i].code != code)
		i++;

	return i;
}

/* The least and the most that a command takes; for an unknown one, any number. */
struct span rm69330_parameters(const struct rm69330 *m, unsigned char command)
{
	unsigned int i = find_command(command);

	if (m->chip.page)
		return (struct span){ 1, 1 };
	if (i == ARRAY_SIZE(commands))
		return (struct span){ 0, -1 };

	return (struct span){ commands[i].least, commands[i].most };
}

static void set_span(struct rm69330 *m, struct span *span, const unsigned char *p)
{
	span->first = (p[0] & 3) << 8 | p[1];
	span->last = (p[2] & 3) << 8 | p[3];

	if (span->first % 2 || span->last % 2 == 0)
		judge_detail(&m->module.verdict, WINDOW_EVEN, ": %u to %u",
			     span->first, span->last);

	/* Inferred from its relatives, whose odd windows shear: it counts in pairs. */
	span->first &= ~1;
	span->last |= 1;
}

static void judge_window(struct rm69330 *m)
{
	const struct span *columns = &m->chip.columns, *rows = &m->chip.rows;
	bool swap = m->chip.address_mode & SWAP_AXES;

	if (columns->first > columns->last || rows->first > rows->last ||
	    (swap ? rows : columns)->last >= MEMORY_COLUMNS ||
	    (swap ? columns : rows)->last >= MEMORY_ROWS)
		judge_detail(&m->module.verdict, WINDOW_RANGE, ": columns %u to %u, rows %u to %u",
			     columns->first, columns->last, rows->first, rows->last);
}

static void write_pixels(struct rm69330 *m, const unsigned char *bytes, size_t size, int64_t end)
{
	if (bytes[0] == WRITE_START) {
		if (!m->chip.awake)
			judge_break(&m->module.verdict, WAKE_BEFORE_IMAGE);
		judge_window(m);
		rm69330_start_image(&m->chip);
	}

	if (rm69330_write_image(m, bytes + 1, size - 1, end))
		rm69330_judge_glass(m, end);
}

static void sleep_in(struct rm69330 *m, int64_t end)
{
	if (m->chip.display_on)
		judge_break(&m->module.verdict, DISPLAY_OFF_BEFORE_SLEEP);
	judge_wait(&m->module.verdict, WAKE_TO_SLEEP, m->chip.woke);

	m->chip.awake = false;
	m->chip.slept = end;
	if (m->chip.idle)
		m->chip.slept_idle = end;
}

static void sleep_out(struct rm69330 *m, int64_t end)
{
	if (m->chip.read_adjust != 0x04)
		judge_break(&m->module.verdict, MEMORY_READ_ADJUST);
	if (!m->chip.format_set)
		judge_break(&m->module.verdict, FORMAT_UNSET);

	m->chip.awake = true;
	m->chip.woke = end;
}

static void display_on(struct rm69330 *m)
{
	if (m->chip.awake)
		judge_wait(&m->module.verdict, WAKE_TO_DISPLAY, m->chip.woke);
	else
		judge_break(&m->module.verdict, WAKE_BEFORE_DISPLAY);

	m->chip.display_on = true;
}

static void deep_standby(struct rm69330 *m)
{
	if (m->chip.awake)
		judge_break(&m->module.verdict, SLEEP_BEFORE_STANDBY);
	else
		judge_wait(&m->module.verdict, SLEEP_TO_STANDBY, m->chip.slept);
	judge_wait(&m->module.verdict, IDLE_SLEEP, m->chip.slept_idle);

	m->chip.standby = true;
}

/* Returns false for a parameter that has no known meaning. */
static bool execute(struct rm69330 *m, unsigned char code, const unsigned char *p, int64_t end)
{
	static const unsigned int depths[8] = { [5] = 16, [6] = 18, [7] = 24 };
	struct rm69330_chip *chip = &m->chip;

	switch (code) {
	case 0x10:
		sleep_in(m, end);
		break;
	case 0x11:
		sleep_out(m, end);
		break;
	case 0x20:
	case 0x21:
		chip->inverted = code & 1;
		break;
	case 0x28:
		chip->display_on = false;
		break;
	case 0x29:
		display_on(m);
		break;
	case 0x2a:
		set_span(m, &chip->columns, p);
		break;
	case 0x2b:
		set_span(m, &chip->rows, p);
		break;
	case 0x34:
		chip->tear_on = false;
		break;
	case 0x35:
		chip->tear_on = true;
		return p[0] <= 2;
	case 0x36:
		chip->address_mode = p[0];
		chip->stale_counted = false;
		return !(p[0] & ADDRESS_MODE_RESERVED);
	case 0x38:
	case 0x39:
		chip->idle = code & 1;
		break;
	case 0x3a:
		if (!depths[p[0] & 7])
			return false;
		chip->bpp = depths[p[0] & 7];
		chip->format_set = true;
		break;
	case 0x44:
		chip->tear_line = p[0] << 8 | p[1];
		break;
	case 0x4f:
		if (p[0] == 1)
			deep_standby(m);
		return p[0] <= 1;
	case 0x51:
		chip->brightness = p[0];
		break;
	case 0xc4:
		chip->spi_mode = p[0];
		/* The other bits are for a second data line, which the module lacks. */
		return !(p[0] & ~SPI_WRITES_MEMORY);
	case SELECT_PAGE:
		chip->page = p[0];
		break;
	}

	return true;
}

static void user_command(struct rm69330 *m, const unsigned char *bytes, size_t size, int64_t end)
{
	struct verdict *verdict = &m->module.verdict;
	unsigned char code = bytes[0];
	unsigned int i = find_command(code);

	if (i == ARRAY_SIZE(commands))
		judge_detail(verdict, UNKNOWN_COMMAND, ": %02X", code);
	else if (size - 1 < commands[i].least || size - 1 > commands[i].most)
		judge_detail(verdict, PARAMETER_COUNT, ": %02X has %zu, needs %u", code, size - 1,
			     commands[i].least);
	else if (!execute(m, code, bytes + 1, end))
		judge_detail(verdict, PARAMETER_VALUE, ": %02X %02X", code, bytes[1]);
}

/* The maker's pages give the numbers of the user's commands to other registers. */
static void maker_command(struct rm69330 *m, const unsigned char *bytes, size_t size)
{
	if (m->chip.page == 0x07 && bytes[0] == 0x15 && size == 2)
		m->chip.read_adjust = bytes[1];
	else
		judge_detail(&m->module.verdict, MAKER_REGISTER, ": %02X on page %02X", bytes[0],
			     m->chip.page);
}

/* Judges the start of a command. */
bool rm69330_hears(struct rm69330 *m, unsigned char command)
{
	struct verdict *verdict = &m->module.verdict;

	if (!rm69330_listens(m)) {
		judge_detail(verdict, COMMAND_UNHEARD, ": %02X", command);
		return false;
	}

	judge_wait(verdict, RESET_TO_COMMAND, m->module.changed[XRES]);
	judge_wait(verdict, SLEEP_TO_COMMAND, m->chip.awake ? m->chip.woke : m->chip.slept);

	return true;
}

/* A command byte and its parameters, whose last bit arrives at @end. */
void rm69330_execute(struct rm69330 *m, const unsigned char *bytes, size_t size, int64_t end)
{
	if (rm69330_is_pixels(m, bytes[0])) {
		write_pixels(m, bytes, size, end);
		return;
	}

	module_log(&m->module, " ");
	for (size_t i = 0; i < size; i++)
		module_log(&m->module, "%02x", bytes[i]);

	if (m->chip.page && bytes[0] != SELECT_PAGE)
		maker_command(m, bytes, size);
	else
		user_command(m, bytes, size, end);
}

/* Both at once, for a bus that has packets */
void rm69330_command(struct rm69330 *m, const unsigned char *bytes, size_t size, int64_t end)
{
	if (!rm69330_hears(m, bytes[0]))
		return;

	if (!rm69330_is_pixels(m, bytes[0]))
		m->chip.command_time += end - m->module.verdict.now;
	rm69330_execute(m, bytes, size, end);
}
