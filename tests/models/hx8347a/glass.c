// SPDX-License-Identifier: GPL-2.0-only
/*
 * Frame memory, and what the glass makes of it. Nothing public says how this
 * glass is bonded. The model takes CMO's 2.4" glass: its picture is true with
 * INVON, MX and BGR set.
 */

#include "hx8347a.h"

/* The glass is normally white. */
#define UNDRIVEN	0xffffff

static void start_stream(struct hx8347a *m)
{
	struct verdict *verdict = &m->module.verdict;
	struct hx8347a_chip *chip = &m->chip;
	unsigned int left = hx8347a_pair(chip, R_COLUMNS), top = hx8347a_pair(chip, R_ROWS);
	unsigned int right = hx8347a_pair(chip, R_COLUMNS + 2);
	unsigned int bottom = hx8347a_pair(chip, R_ROWS + 2);
	bool swapped = chip->reg[R_ACCESS] & MV;

	chip->streaming = true;
	chip->window_good = left <= right && right < (swapped ? GLASS_HEIGHT : GLASS_WIDTH) &&
			    top <= bottom && bottom < (swapped ? GLASS_WIDTH : GLASS_HEIGHT);
	if (!chip->window_good)
		judge_detail(verdict, WINDOW_RANGE, ": (%u, %u) to (%u, %u)", left, top, right,
			     bottom);

	if (chip->column != left || chip->row != top)
		judge_break(verdict, ADDRESS_COUNTER);
	chip->column = left;
	chip->row = top;

	if (hx8347a_in_standby(chip))
		judge_break(verdict, PIXELS_IN_STANDBY);
}

static void store(struct hx8347a_chip *chip, unsigned int word)
{
	unsigned int access = chip->reg[R_ACCESS];
	unsigned int x = access & MV ? chip->row : chip->column;
	unsigned int y = access & MV ? chip->column : chip->row;

	if (!(access & MX))
		x = GLASS_WIDTH - 1 - x;
	if (access & MY)
		y = GLASS_HEIGHT - 1 - y;

	chip->written_in_row[y] += !(chip->memory[y][x] & WRITTEN);
	chip->memory[y][x] = word | WRITTEN;
}

void hx8347a_write_pixel(struct hx8347a *m, unsigned int word)
{
	struct hx8347a_chip *chip = &m->chip;

	if (!chip->streaming)
		start_stream(m);
	if (!chip->window_good || hx8347a_in_standby(chip))
		return;

	store(chip, word);

	if (chip->column++ < hx8347a_pair(chip, R_COLUMNS + 2))
		return;
	chip->column = hx8347a_pair(chip, R_COLUMNS);
	if (chip->row++ < hx8347a_pair(chip, R_ROWS + 2))
		return;
	chip->row = hx8347a_pair(chip, R_ROWS);
	m->module.redraw |= m->module.level[LED];
}

static bool shows_memory(const struct hx8347a_chip *chip)
{
	return (chip->reg[R_DISPLAY] & DISPLAY_STATE) == DISPLAY_STATE &&
	       !hx8347a_missing_supply(chip);
}

/* Inferred: the partial area counts gate lines, whatever MV and MY say. */
static bool row_is_driven(const struct hx8347a_chip *chip, unsigned int y)
{
	return !(chip->reg[R_MODE] & PTLON) ||
	       (y >= hx8347a_pair(chip, R_PARTIAL) && y <= hx8347a_pair(chip, R_PARTIAL + 2));
}

static unsigned int count_stale(const struct hx8347a_chip *chip)
{
	unsigned int count = 0;

	for (unsigned int y = 0; y < GLASS_HEIGHT; y++)
		if (row_is_driven(chip, y))
			count += GLASS_WIDTH - chip->written_in_row[y];

	return count;
}

/* Call after whatever may have changed the glass, apart from pixels. */
void hx8347a_judge_glass(struct hx8347a *m)
{
	struct module *module = &m->module;
	bool blank = module->level[LED] && !shows_memory(&m->chip);
	unsigned int stale;

	if (blank && !m->light_reported)
		judge_break(&module->verdict, LIGHT_WITHOUT_PICTURE);
	m->light_reported = blank;
	if (module->level[LED] && !blank && !m->lit)
		judge_wait(&module->verdict, PICTURE_TO_LIGHT, m->chip.display_step);
	m->lit = module->level[LED];

	module->redraw |= module->level[LED];
	if (!module->level[LED] || blank || m->stale_reported)
		return;

	stale = count_stale(&m->chip);
	if (stale) {
		judge_detail(&module->verdict, STALE_MEMORY, ": %u pixels", stale);
		m->stale_reported = true;
	} else if (!module->picture_time) {
		module->picture_time = module->verdict.now;
		module->picture_floor = hx8347a_flow_waits(&m->chip) + m->chip.command_time +
					GLASS_WIDTH * GLASS_HEIGHT * m->bus.cycle;
	}
}

static unsigned int shine(const struct hx8347a_chip *chip, unsigned int x, unsigned int y)
{
	unsigned int word = chip->memory[y][x], pixel;

	if (!(word & WRITTEN))
		word = noise_pixel(x, y);
	pixel = widen(word >> 12, 6) << 16 | widen(word >> 6, 6) << 8 | widen(word, 6);

	if (!(chip->reg[R_ACCESS] & BGR))
		pixel = __builtin_bswap32(pixel) >> 8;
	if (!(chip->reg[R_MODE] & INVON))
		pixel ^= 0xffffff;
	/* Inferred: idle mode keeps the top bit of each colour, as on other controllers. */
	if (chip->reg[R_MODE] & IDMON)
		pixel = eight_colours(pixel);

	return pixel;
}

void hx8347a_draw(const struct module *module, unsigned int *pixels)
{
	const struct hx8347a_chip *chip = &to_hx8347a(module)->chip;
	unsigned int light = module->level[LED];

	for (unsigned int y = 0; y < GLASS_HEIGHT; y++) {
		bool driven = light && shows_memory(chip) && row_is_driven(chip, y);

		for (unsigned int x = 0; x < GLASS_WIDTH; x++)
			*pixels++ = dim_pixel(driven ? shine(chip, x, y) : UNDRIVEN, light);
	}
}
