// SPDX-License-Identifier: GPL-2.0-only
/* The video, the light, and what the glass makes of them. */

#include "mi0900a1t-1.h"

/* The glass is normally white. */
#define UNDRIVEN	0xffffff

void mi0900_judge_video(struct mi0900 *m)
{
	struct verdict *verdict = &m->module.verdict;
	const struct rgb_link *link = &m->rgb.link;
	unsigned long broken = verdict->broken;

	rgb_judge_timing(&m->rgb, verdict, TIMING, WITH_PULSE);
	if (link->hsync == ACTIVE_HIGH)
		judge_break(verdict, HSYNC_POLARITY);
	if (link->vsync == ACTIVE_HIGH)
		judge_break(verdict, VSYNC_POLARITY);
	if (link->de == ACTIVE_LOW)
		judge_break(verdict, DE_POLARITY);
	if (link->sample_rising)
		judge_break(verdict, LATCH_EDGE);

	m->video_good = verdict->broken == broken;
}

/* Returns what the module lacks to drive its glass, or NULL. */
static const char *lack(const struct mi0900 *m)
{
	const struct rgb_link *link = &m->rgb.link;

	for (unsigned int i = DVDD; i <= RESET; i++)
		if (!m->on[i])
			return mi0900_name(i);

	if (!m->rgb.running)
		return "video";
	if (m->on[MODE])
		return rgb_wire_moves(link->de) ? NULL : "DE, as MODE is high";

	return rgb_wire_moves(link->hsync) && rgb_wire_moves(link->vsync) ?
	       NULL : "HS and VS, as MODE is low";
}

static int64_t steady_since(const struct mi0900 *m)
{
	/* Video that a host starts early counts from when it is allowed. */
	int64_t since = m->switched[VGH] + mi0900_rules[VGH_TO_DATA].min;

	for (unsigned int i = DVDD; i <= LR; i++)
		if (m->switched[i] > since)
			since = m->switched[i];

	return m->rgb.started > since ? m->rgb.started : since;
}

static int64_t picture_floor(const struct mi0900 *m)
{
	return mi0900_rules[DVDD_TO_VGL].min + mi0900_rules[VGL_TO_VGH].min +
	       mi0900_rules[VGH_TO_DATA].min + rgb_period(&m->rgb);
}

/* The light has come on. */
void mi0900_judge_light(struct mi0900 *m)
{
	const struct rgb_link *link = &m->rgb.link;
	struct module *module = &m->module;

	if (lack(m)) {
		judge_detail(&module->verdict, LIGHT_WITHOUT_PICTURE, ": it needs %s", lack(m));
		return;
	}

	if (m->on[MODE] ? link->hsync != TIED_HIGH || link->vsync != TIED_HIGH :
			  link->de != TIED_LOW)
		judge_break(&module->verdict, UNUSED_SYNC);

	if (rgb_judge_frames(&m->rgb, &module->verdict, PICTURE_TO_LIGHT, steady_since(m)) &&
	    m->video_good && !module->picture_time) {
		module->picture_time = module->verdict.now;
		module->picture_floor = picture_floor(m);
	}
}

/* Call before a change that takes the picture away, moves it or restarts it. */
void mi0900_disturb(struct mi0900 *m, const char *cause)
{
	if (m->on[LED] && !lack(m))
		judge_detail(&m->module.verdict, LIGHT_OFF_FIRST, ": %s", cause);
}

/* No source says what dithering does to the codes, so DITHB changes nothing here. */
static unsigned int latch(const struct mi0900 *m, int clock, int line)
{
	const struct rgb_input *rgb = &m->rgb;

	if (!m->on[MODE]) {
		clock += rgb_after_sync(&rgb->video.h, rgb->link.hsync, HS_BLANKING);
		line += rgb_after_sync(&rgb->video.v, rgb->link.vsync, VS_BLANKING);
	} else if (rgb->link.de == ACTIVE_LOW) {
		/* DE then marks the blanking. */
		return 0;
	}

	return rgb_latch_pixel(rgb, clock, line, false);
}

void mi0900_draw(const struct module *module, unsigned int *pixels)
{
	const struct mi0900 *m = to_mi0900(module);
	bool driven = m->on[LED] && !lack(m);

	for (int y = 0; y < GLASS_HEIGHT; y++) {
		int line = m->on[UD] ? GLASS_HEIGHT - 1 - y : y;

		for (int x = 0; x < GLASS_WIDTH; x++) {
			int clock = m->on[LR] ? x : GLASS_WIDTH - 1 - x;

			*pixels++ = dim_pixel(driven ? latch(m, clock, line) : UNDRIVEN,
					      module->level[LED]);
		}
	}
}
