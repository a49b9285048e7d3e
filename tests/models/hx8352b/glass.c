// SPDX-License-Identifier: GPL-2.0-only
/* The video, the light, and what the glass makes of them. */

#include "hx8352b.h"

/* The glass is a positive one. */
#define UNDRIVEN	0xffffff

/* The high half of R17 */
#define DEPTH_16	5
#define DEPTH_18	6

void hx8352b_judge_timing(struct hx8352b *m)
{
	struct verdict *verdict = &m->module.verdict;
	unsigned long broken = verdict->broken;

	rgb_judge_timing(&m->rgb, verdict, TIMING, AFTER_PULSE);
	judge_range(verdict, FRAME_RATE, rgb_rate(&m->rgb));

	m->timing_good = verdict->broken == broken;
}

static bool counts_porches(const struct hx8352b *m)
{
	return m->chip.reg[RGB_MODE] & COUNT_PORCHES;
}

static bool sync_fits(const struct hx8352b *m, enum rgb_wire sync, unsigned char bit)
{
	return sync == (m->chip.reg[RGB_POLARITY] & bit ? ACTIVE_HIGH : ACTIVE_LOW);
}

static bool de_fits(const struct hx8352b *m)
{
	return m->rgb.link.de == (m->chip.reg[RGB_POLARITY] & EPL ? ACTIVE_LOW : ACTIVE_HIGH);
}

/* No source confirms this sense of DPL; it is the usual one. */
static bool latches_rising(const struct hx8352b *m)
{
	return !(m->chip.reg[RGB_POLARITY] & DPL);
}

/* Tells whether the registers describe the video on the wires. */
bool hx8352b_judge_input(struct hx8352b *m)
{
	struct verdict *verdict = &m->module.verdict;
	const struct rgb_link *link = &m->rgb.link;
	const struct video *video = &m->rgb.video;
	const unsigned char *reg = m->chip.reg;
	unsigned long broken = verdict->broken;

	judge_range(verdict, COLOUR_DEPTH, reg[COLOUR_MODE] >> 4);
	if (!m->chip.written[RGB_POLARITY]) {
		judge_break(verdict, POLARITY_UNSET);
		return false;
	}

	if (!sync_fits(m, link->hsync, HSPL))
		judge_break(verdict, HSYNC_POLARITY);
	if (!sync_fits(m, link->vsync, VSPL))
		judge_break(verdict, VSYNC_POLARITY);
	if (!counts_porches(m) && !de_fits(m))
		judge_break(verdict, DE_POLARITY);
	if (latches_rising(m) != link->sample_rising)
		judge_break(verdict, LATCH_EDGE);
	if (counts_porches(m) &&
	    (reg[RGB_HBACK] != video->h.back || reg[RGB_VBACK] != video->v.back))
		judge_detail(verdict, PORCH_REGISTERS, ": %u and %u, not %u and %u", video->h.back,
			     video->v.back, reg[RGB_HBACK], reg[RGB_VBACK]);

	return verdict->broken == broken;
}

/* Returns what the module lacks to drive its glass with video, or NULL. */
static const char *lack(const struct hx8352b *m)
{
	const struct rgb_link *link = &m->rgb.link;

	if (!hx8352b_listens(m))
		return "both supplies and XRES";
	if (hx8352b_missing_stage(m))
		return hx8352b_missing_stage(m);
	if (!(m->chip.reg[RGB_MODE] & RGB_ON))
		return "an RGB mode in R31";
	if (!m->rgb.running)
		return "video";
	if (!rgb_wire_moves(link->hsync) || !rgb_wire_moves(link->vsync))
		return "HSYNC and VSYNC";

	return counts_porches(m) || rgb_wire_moves(link->de) ? NULL : "ENABLE";
}

static int64_t steady_since(const struct hx8352b *m)
{
	int64_t since = m->chip.switched[PICTURE];

	if (m->chip.input_changed > since)
		since = m->chip.input_changed;

	return m->rgb.started > since ? m->rgb.started : since;
}

static int64_t picture_floor(const struct hx8352b *m)
{
	/* AP may be set while the oscillator starts, so its wait is not in the chain. */
	static const unsigned int chain[] = {
		RAILS_TO_RESET, RESET_TO_COMMAND, CLOCK_TO_WAKE, STEP_UP_TO_SUPPLIES,
		SUPPLIES_TO_VCOM, VCOM_TO_GATES, GATES_TO_SCAN, SCAN_TO_PICTURE,
	};
	int64_t frames = hx8352b_rules[PICTURE_TO_LIGHT].min / video_frames.size + 1;
	int64_t floor = m->spi.bus_time + frames * rgb_period(&m->rgb);

	for (unsigned int i = 0; i < ARRAY_SIZE(chain); i++)
		floor += hx8352b_rules[chain[i]].min;

	return floor;
}

/* The light has come on. */
void hx8352b_judge_light(struct hx8352b *m)
{
	struct module *module = &m->module;
	bool good = m->timing_good;

	if (lack(m)) {
		judge_detail(&module->verdict, LIGHT_WITHOUT_PICTURE, ": it needs %s", lack(m));
		return;
	}

	hx8352b_judge_sets(m);
	good &= hx8352b_judge_input(m);
	good &= rgb_judge_frames(&m->rgb, &module->verdict, PICTURE_TO_LIGHT, steady_since(m));
	if (good && !module->picture_time) {
		module->picture_time = module->verdict.now;
		module->picture_floor = picture_floor(m);
	}
}

/* Call after whatever may have taken the picture away. */
void hx8352b_watch_glass(struct hx8352b *m)
{
	if (m->showing && m->on[LED] && lack(m))
		judge_detail(&m->module.verdict, LIGHT_OFF_FIRST, ": it needs %s", lack(m));
	m->showing = m->on[LED] && !lack(m);
}

/*
 * Inferred: the porch counts from the end of the pulse. With the wrong
 * polarity, the chip takes the start for the end.
 */
static int porch_error(const struct video_axis *axis, bool fits, unsigned char porch)
{
	return porch - (int)(axis->back + (fits ? 0 : axis->sync));
}

static unsigned int latch(const struct hx8352b *m, int clock, int line)
{
	const struct rgb_input *rgb = &m->rgb;
	const unsigned char *reg = m->chip.reg;

	if (counts_porches(m)) {
		clock += porch_error(&rgb->video.h, sync_fits(m, rgb->link.hsync, HSPL),
				     reg[RGB_HBACK]);
		line += porch_error(&rgb->video.v, sync_fits(m, rgb->link.vsync, VSPL),
				    reg[RGB_VBACK]);
	} else if (!de_fits(m)) {
		/* ENABLE then marks the blanking. */
		return 0;
	}

	return rgb_latch_pixel(rgb, clock, line, latches_rising(m));
}

/*
 * How the glass is wired is not public. Inferred: it is upright with no mirror
 * bit set, and needs BGR as all other known glass on this chip does. At 16
 * bits, red and blue are taken to lose their lowest pin.
 */
static unsigned int shine(const struct hx8352b *m, int x, int y)
{
	unsigned int access = m->chip.reg[MEMORY_ACCESS], depth = m->chip.reg[COLOUR_MODE] >> 4;
	unsigned int bits = depth == DEPTH_16 ? 5 : 6;
	unsigned int pins, red, green, blue, pixel;

	if (depth != DEPTH_16 && depth != DEPTH_18)
		return noise_pixel(x, y);

	pins = latch(m, !(access & MX) == !(access & SS) ? x : GLASS_WIDTH - 1 - x,
		     !(access & MY) == !(access & GS) ? y : GLASS_HEIGHT - 1 - y);
	red = widen(pins >> (24 - bits), bits);
	green = widen(pins >> 10, 6);
	blue = widen(pins >> (8 - bits), bits);
	pixel = access & BGR ? red << 16 | green << 8 | blue : blue << 16 | green << 8 | red;

	return m->chip.reg[DISPLAY_MODE] & INVERT ? ~pixel : pixel;
}

void hx8352b_draw(const struct module *module, unsigned int *pixels)
{
	const struct hx8352b *m = to_hx8352b(module);

	for (int y = 0; y < GLASS_HEIGHT; y++)
		for (int x = 0; x < GLASS_WIDTH; x++)
			*pixels++ = dim_pixel(m->showing ? shine(m, x, y) : UNDRIVEN,
					      module->level[LED]);
}
