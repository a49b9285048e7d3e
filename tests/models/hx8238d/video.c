// SPDX-License-Identifier: GPL-2.0-only
/* Where the chip looks for the picture, and whether the host put it there. */

#include <stdlib.h>

#include "hx8238d.h"

#define NTSC_LINES	525
#define PAL_LINES	625
#define PAL_FIELD	288
#define PAL_FIELD_CROP	280

/* By SEL2 to SEL0 */
static const struct format formats[8] = {
	{ PARALLEL_RGB, 320, 1 },
	{ SERIAL_RGB, 320, 3 },
	{ CCIR656, 640, 2 },
	{ CCIR656, 720, 2 },
	{ CCIR601, 640, 2, .cr_first = true },
	{ CCIR601, 720, 2, .cr_first = true },
	{ CCIR601, 720, 2 },
	{ CCIR601, 640, 2 },
};

static enum rgb_wire polarity(const struct hx8238d *m, unsigned int bit)
{
	return m->chip.value[FUNCTION] & bit ? ACTIVE_HIGH : ACTIVE_LOW;
}

/* The clocks or lines from the edge that the chip counts from to the host's data */
static int porch(const struct hx8238d *m, const struct video_axis *axis, enum rgb_wire wire,
		 unsigned int bit)
{
	return -rgb_after_sync(axis, wire == polarity(m, bit) ? ACTIVE_LOW : ACTIVE_HIGH, 0);
}

static bool uses_de(const struct hx8238d *m, const struct format *format)
{
	return !is_ccir(format) && m->rgb.link.de != TIED_LOW;
}

static void find_rgb(const struct hx8238d *m, struct scan *scan)
{
	const struct rgb_link *link = &m->rgb.link;
	const struct video *video = &m->rgb.video;
	unsigned int porches = m->chip.value[PORCHES];

	if (uses_de(m, scan->format)) {
		/* An inverted DE marks the blanking as data. */
		scan->locked &= rgb_wire_moves(link->de);
		scan->clock = link->de == polarity(m, DEP) ? 0 : video->h.active;
		return;
	}

	/* Inferred: in serial RGB, HBP counts pixels and STH adds single clocks. */
	scan->clock = HBP(porches) * scan->format->clocks - porch(m, &video->h, link->hsync, HSP);
	if (scan->format->kind == SERIAL_RGB)
		scan->clock += STH(porches);
	scan->line = VBP(porches) - porch(m, &video->v, link->vsync, VSP) / (int)scan->fields;
}

/* The lines that PALM=0 drops from the top of a whole PAL field */
static int crop(const struct hx8238d *m, const struct scan *scan)
{
	return is_ccir(scan->format) && scan->lines == PAL_FIELD_CROP &&
	       m->rgb.video.v.active == 2 * PAL_FIELD ? (PAL_FIELD - PAL_FIELD_CROP) / 2 : 0;
}

/*
 * No source gives the porches that a reset leaves in the CCIR formats. Until
 * they are written, the model takes them to fit a host with the right polarities.
 */
static void find_ccir(const struct hx8238d *m, struct scan *scan)
{
	const struct video_axis *h = &m->rgb.video.h, *v = &m->rgb.video.v;
	unsigned int porches = m->chip.value[PORCHES];
	int clocks, lines, fitting_clocks, fitting_lines;
	int fields = scan->fields;

	if (scan->format->kind == CCIR656) {
		/* From the first EAV of the blanking */
		clocks = video_total(h) - h->active;
		lines = video_total(v) - v->active;
		fitting_clocks = clocks;
		fitting_lines = lines;
	} else {
		clocks = porch(m, h, m->rgb.link.hsync, HSP);
		lines = porch(m, v, m->rgb.link.vsync, VSP);
		fitting_clocks = porch(m, h, polarity(m, HSP), HSP);
		fitting_lines = porch(m, v, ACTIVE_HIGH, VSP);
	}

	if (m->chip.written[PORCHES]) {
		scan->clock = 4 * HBP(porches) + STH(porches) - clocks;
		scan->line = VBP(porches) - lines / fields;
	} else {
		scan->clock = fitting_clocks - clocks;
		scan->line = fitting_lines / fields - lines / fields + crop(m, scan);
	}
}

struct scan hx8238d_scan(const struct hx8238d *m)
{
	const struct hx8238d_chip *chip = &m->chip;
	const struct rgb_link *link = &m->rgb.link;
	const struct video_axis *v = &m->rgb.video.v;
	unsigned int input = chip->value[INPUT_FORMAT];
	struct scan scan = {
		.format = &formats[chip->written[INPUT_FORMAT] ? SEL(input) : m->sel_pins],
		.fields = 1 + link->interlaced,
		/* Sources differ on CKP. It starts at 1, and the figures latch on the rise. */
		.rising = chip->value[FUNCTION] & CKP,
	};

	/* Inferred: no source says how the chip tells PAL from NTSC. */
	if (is_ccir(scan.format))
		scan.pal = video_total(v) * 2 / scan.fields > (NTSC_LINES + PAL_LINES) / 2;
	else
		scan.pal = v->active / scan.fields >= PAL_FIELD_CROP;
	scan.lines = !scan.pal ? GLASS_HEIGHT : input & PALM ? PAL_FIELD : PAL_FIELD_CROP;

	if (scan.format->kind == CCIR656)
		scan.locked = link->bt656;
	else
		scan.locked = rgb_wire_moves(link->hsync) && rgb_wire_moves(link->vsync);
	scan.locked &= rgb_period(&m->rgb) != 0;

	if (is_ccir(scan.format))
		find_ccir(m, &scan);
	else
		find_rgb(m, &scan);

	return scan;
}

static void expect(struct hx8238d *m, unsigned int rule, unsigned int value, unsigned int needed)
{
	if (value != needed)
		judge_detail(&m->module.verdict, rule, " is %u, needs %u", value, needed);
}

static void expect_start(struct hx8238d *m, unsigned int rule, int early, const char *unit)
{
	if (early)
		judge_detail(&m->module.verdict, rule, " %d %s%s %s", abs(early), unit,
			     abs(early) == 1 ? "" : "s", early > 0 ? "early" : "late");
}

static void judge_link(struct hx8238d *m, const struct scan *scan)
{
	struct verdict *verdict = &m->module.verdict;
	const struct rgb_link *link = &m->rgb.link;
	enum format_kind kind = scan->format->kind;

	expect(m, BUS_WIDTH, link->width, kind == PARALLEL_RGB ? 24 : 8);
	expect(m, INTERLACE, scan->fields, is_ccir(scan->format) ? 2 : 1);
	if (link->sample_rising != scan->rising)
		judge_break(verdict, LATCH_EDGE);

	if (kind == CCIR656) {
		if (!link->bt656)
			judge_break(verdict, SYNC_CODES);
		return;
	}

	if (link->hsync != polarity(m, HSP))
		judge_break(verdict, HSYNC_POLARITY);
	if (link->vsync != (kind == CCIR601 ? ACTIVE_HIGH : polarity(m, VSP)))
		judge_break(verdict, VSYNC_POLARITY);
	if (uses_de(m, scan->format) && link->de != polarity(m, DEP))
		judge_break(verdict, DE_POLARITY);
}

static void judge_rgb(struct hx8238d *m, const struct scan *scan)
{
	struct verdict *verdict = &m->module.verdict;
	const struct video *video = &m->rgb.video;
	bool serial = scan->format->kind == SERIAL_RGB;
	unsigned int clocks = video_total(&video->h);

	judge_range(verdict, serial ? SERIAL_CLOCK : PARALLEL_CLOCK, video->clock);
	if (judge_range(verdict, serial ? SERIAL_LINE : PARALLEL_LINE, clocks))
		judge_range(verdict, LINE_RATE, ((int64_t)video->clock + clocks - 1) / clocks);
	judge_range(verdict, FRAME_RATE, rgb_rate(&m->rgb));
	judge_range(verdict, FRAME_LINES, video_total(&video->v));
	judge_range(verdict, HSYNC_WIDTH, video->h.sync);
	judge_range(verdict, VSYNC_WIDTH, video->v.sync);
	judge_range(verdict, VERTICAL_FRONT, video->v.front);
}

static void judge_ccir(struct hx8238d *m, const struct scan *scan)
{
	const struct video *video = &m->rgb.video;
	bool square = scan->format->width == 640;

	judge_range(&m->module.verdict, square ? CCIR_CLOCK_640 : CCIR_CLOCK_720, video->clock);
	expect(m, CCIR_LINE, video_total(&video->h), square ? 1560 : scan->pal ? 1728 : 1716);
	expect(m, CCIR_FRAME, video_total(&video->v), scan->pal ? PAL_LINES : NTSC_LINES);
}

void hx8238d_judge_video(struct hx8238d *m)
{
	const struct video *video = &m->rgb.video;
	struct scan scan = hx8238d_scan(m);

	judge_link(m, &scan);
	expect(m, ACTIVE_CLOCKS, video->h.active, scan.format->width * scan.format->clocks);
	expect(m, ACTIVE_LINES, video->v.active, (scan.lines + 2 * crop(m, &scan)) * scan.fields);

	if (scan.locked && !uses_de(m, scan.format)) {
		expect_start(m, FIRST_CLOCK, scan.clock, "clock");
		expect_start(m, FIRST_LINE, scan.line - crop(m, &scan), "line");
	}

	if (is_ccir(scan.format))
		judge_ccir(m, &scan);
	else
		judge_rgb(m, &scan);
}
