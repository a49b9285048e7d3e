// SPDX-License-Identifier: GPL-2.0-only
/* Frame memory, and what the glass makes of it. */

#include "rm69330.h"

static unsigned int decode(unsigned int word, unsigned int bpp)
{
	if (bpp == 16)
		return widen(word >> 11, 5) << 16 | widen(word >> 5, 6) << 8 | widen(word, 5);
	if (bpp == 18)
		return widen(word >> 18, 6) << 16 | widen(word >> 10, 6) << 8 | widen(word >> 2, 6);

	return word & 0xffffff;
}

/* Inferred: a pixel exists if its centre lies within the 35.41 mm circle. */
static bool on_glass(int x, int y)
{
	int dx = 2 * x + 1 - GLASS_SIZE, dy = 2 * y + 1 - GLASS_SIZE;

	return dx * dx + dy * dy <= GLASS_SIZE * GLASS_SIZE;
}

unsigned int rm69330_glass_pixels(void)
{
	static unsigned int count;

	if (!count)
		for (int i = 0; i < GLASS_SIZE * GLASS_SIZE; i++)
			count += on_glass(i % GLASS_SIZE, i / GLASS_SIZE);

	return count;
}

static void memory_changed(struct rm69330 *m, int x, int y, int64_t time)
{
	if (m->chip.address_mode & MIRROR_SCAN_COLUMNS)
		x = MEMORY_COLUMNS - 1 - x;
	if (m->chip.address_mode & MIRROR_SCAN_ROWS)
		y = MEMORY_ROWS - 1 - y;

	if (on_glass(x - GLASS_COLUMN, y))
		rm69330_row_changed(m, y, time);
}

static void store(struct rm69330 *m, unsigned int pixel, int64_t time)
{
	struct rm69330_chip *chip = &m->chip;
	unsigned int x = chip->address_mode & SWAP_AXES ? chip->row : chip->column;
	unsigned int y = chip->address_mode & SWAP_AXES ? chip->column : chip->row;

	if (x >= MEMORY_COLUMNS || y >= MEMORY_ROWS)
		return;

	if (chip->address_mode & MIRROR_WRITE_COLUMNS)
		x = MEMORY_COLUMNS - 1 - x;
	if (chip->address_mode & MIRROR_WRITE_ROWS)
		y = MEMORY_ROWS - 1 - y;

	if (chip->refresh.number && chip->memory[y][x] != (pixel | WRITTEN))
		memory_changed(m, x, y, time);
	if (!(chip->memory[y][x] & WRITTEN))
		chip->stale_counted = false;
	chip->memory[y][x] = pixel | WRITTEN;
}

void rm69330_start_image(struct rm69330_chip *chip)
{
	chip->column = chip->columns.first;
	chip->row = chip->rows.first;
	chip->num_bits = 0;
}

/* Returns true if the bytes reached the end of the window. */
bool rm69330_write_image(struct rm69330 *m, const unsigned char *bytes, size_t size, int64_t end)
{
	struct rm69330_chip *chip = &m->chip;
	unsigned int pixel_bits = chip->bpp == 16 ? 16 : 24;
	bool complete = false;

	while (size--) {
		chip->bits = chip->bits << 8 | *bytes++;
		chip->num_bits += 8;
		if (chip->num_bits < pixel_bits)
			continue;

		store(m, decode(chip->bits, chip->bpp), end);
		chip->num_bits = 0;

		if (chip->column++ < chip->columns.last)
			continue;
		chip->column = chip->columns.first;
		if (chip->row++ < chip->rows.last)
			continue;
		chip->row = chip->rows.first;
		complete = true;
	}

	return complete;
}

static unsigned int scan(const struct rm69330_chip *chip, unsigned int x, unsigned int y)
{
	x += GLASS_COLUMN;
	if (chip->address_mode & MIRROR_SCAN_COLUMNS)
		x = MEMORY_COLUMNS - 1 - x;
	if (chip->address_mode & MIRROR_SCAN_ROWS)
		y = MEMORY_ROWS - 1 - y;

	return chip->memory[y][x];
}

static bool gives_light(const struct rm69330 *m)
{
	return rm69330_listens(m) && m->module.level[VBAT] && m->chip.awake &&
	       m->chip.display_on && m->chip.brightness;
}

/* One short line of a trace can hold thousands of commands, and each asks. */
static unsigned int count_stale(struct rm69330_chip *chip)
{
	if (chip->stale_counted)
		return chip->stale;

	chip->stale = 0;
	for (int y = 0; y < GLASS_SIZE; y++)
		for (int x = 0; x < GLASS_SIZE; x++)
			chip->stale += !(scan(chip, x, y) & WRITTEN) && on_glass(x, y);
	chip->stale_counted = true;

	return chip->stale;
}

static int64_t picture_floor(const struct rm69330 *m)
{
	return rm69330_rules[RAILS_TO_RESET].min + rm69330_rules[RESET_TO_COMMAND].min +
	       rm69330_rules[WAKE_TO_DISPLAY].min + m->chip.command_time + m->frame_time;
}

/* Call after whatever may have changed the glass as of @time. */
void rm69330_judge_glass(struct rm69330 *m, int64_t time)
{
	struct module *module = &m->module;
	unsigned int stale;

	module->redraw = true;
	if (!gives_light(m) || module->picture_time)
		return;

	stale = count_stale(&m->chip);
	if (!stale) {
		module->picture_time = time;
		module->picture_floor = picture_floor(m);
	} else if (m->link.video && !m->video_seen) {
		judge_break(&module->verdict, LIGHT_BEFORE_VIDEO);
	} else if (!m->chip.stale_reported) {
		judge_detail(&module->verdict, STALE_MEMORY, ": %u pixels", stale);
		m->chip.stale_reported = true;
	}
}

static unsigned int shine(const struct rm69330_chip *chip, unsigned int x, unsigned int y)
{
	unsigned int pixel = scan(chip, x, y);

	/* Memory powers up holding anything; draw that as noise. */
	if (!(pixel & WRITTEN))
		pixel = noise_pixel(x, y);
	if (chip->inverted)
		pixel = ~pixel;
	if (chip->address_mode & BLUE_FIRST)
		pixel = __builtin_bswap32(pixel) >> 8;
	/* Inferred: no source gives this chip's depth in idle mode, and DCS defines the least. */
	if (chip->idle)
		pixel = eight_colours(pixel);

	return dim_pixel(pixel, chip->brightness);
}

void rm69330_draw(const struct module *module, unsigned int *pixels)
{
	const struct rm69330 *m = to_rm69330(module);
	bool light = gives_light(m);

	for (int y = 0; y < GLASS_SIZE; y++)
		for (int x = 0; x < GLASS_SIZE; x++)
			*pixels++ = !on_glass(x, y) ? NO_GLASS : light ? shine(&m->chip, x, y) : 0;
}
