// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the glass shows once the blank frames of start-up have passed.
 *
 * Inferred, as no source describes the scaler: it takes the pixel and the line
 * at or before each position, from the top field, and reads colours as BT.601
 * with limited range.
 */

#include "hx8238d.h"

#define WHITE	0xffffff

static unsigned int latch(const struct hx8238d *m, const struct scan *scan, int clock, int line)
{
	return rgb_latch_pixel(&m->rgb, scan->clock + clock,
			       (scan->line + line) * (int)scan->fields, scan->rising);
}

/* The 8-bit formats use the red pins. */
static int latch_byte(const struct hx8238d *m, const struct scan *scan, int clock, int line)
{
	return latch(m, scan, clock, line) >> 16;
}

/* From 16 bits of fraction */
static unsigned int channel(int value)
{
	return value < 0 ? 0 : value >= 255 << 16 ? 255 : (value + 0x8000) >> 16;
}

static unsigned int from_ycbcr(int y, int cb, int cr)
{
	y = 76309 * (y - 16);
	cb -= 128;
	cr -= 128;

	return channel(y + 104597 * cr) << 16 | channel(y - 25675 * cb - 53279 * cr) << 8 |
	       channel(y + 132201 * cb);
}

static unsigned int decode(const struct hx8238d *m, const struct scan *scan, int x, int line)
{
	const struct format *format = scan->format;
	int pair = x / 2 * 4;

	if (format->kind == PARALLEL_RGB)
		return latch(m, scan, x, line);
	if (format->kind == SERIAL_RGB)
		return latch_byte(m, scan, 3 * x, line) << 16 |
		       latch_byte(m, scan, 3 * x + 1, line) << 8 |
		       latch_byte(m, scan, 3 * x + 2, line);

	return from_ycbcr(latch_byte(m, scan, 2 * x + 1, line),
			  latch_byte(m, scan, pair + (format->cr_first ? 2 : 0), line),
			  latch_byte(m, scan, pair + (format->cr_first ? 0 : 2), line));
}

static unsigned int shade(const struct hx8238d *m, const struct scan *scan, int x, int y)
{
	unsigned int output = m->chip.value[DRIVER_OUTPUT];
	unsigned int pixel;

	if (!(output & RL))
		x = GLASS_WIDTH - 1 - x;
	if (!(output & TB))
		y = GLASS_HEIGHT - 1 - y;

	pixel = decode(m, scan, x * scan->format->width / GLASS_WIDTH,
		       y * scan->lines / GLASS_HEIGHT);
	if (output & BGR)
		pixel = __builtin_bswap32(pixel) >> 8;

	return output & REV ? pixel : pixel ^ WHITE;
}

bool hx8238d_has_picture(const struct hx8238d *m)
{
	return m->running && m->chip.value[DRIVER_OUTPUT] & CPE && m->chip.value[FUNCTION] & GHN &&
	       hx8238d_scan(m).locked;
}

void hx8238d_draw(const struct module *module, unsigned int *pixels)
{
	const struct hx8238d *m = to_hx8238d(module);
	bool picture = m->lit && hx8238d_has_picture(m);
	struct scan scan = hx8238d_scan(m);

	for (int y = 0; y < GLASS_HEIGHT; y++)
		for (int x = 0; x < GLASS_WIDTH; x++)
			*pixels++ = dim_pixel(picture ? shade(m, &scan, x, y) : WHITE,
					      module->level[LED]);
}
