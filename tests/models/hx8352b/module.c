// SPDX-License-Identifier: GPL-2.0-only
/* The module's connector. */

#include "hx8352b.h"

static void watch(struct hx8352b *m)
{
	judge_lapse(&m->module.verdict, VCI_WITHOUT_VDD, &m->vci_alone, m->on[VCI] && !m->on[VDD],
		    "VCI");
	hx8352b_watch_glass(m);
}

static void switch_signal(struct hx8352b *m, unsigned int index, bool on)
{
	m->on[index] = on;
	if (index <= XRES)
		hx8352b_judge_switch(m, index);
	else if (index == LED && on)
		hx8352b_judge_light(m);
	m->switched[index] = m->module.verdict.now;
}

static void hx8352b_signal(struct module *module, unsigned int index)
{
	struct hx8352b *m = to_hx8352b(module);
	bool on = module->level[index];

	if (index <= VCI && on)
		judge_range(&module->verdict, index == VDD ? VDD_VOLTAGE : VCI_VOLTAGE,
			    module->level[index]);
	if (!spi_signal(&m->spi, module, index) && on != m->on[index])
		switch_signal(m, index, on);

	watch(m);
	module->redraw |= index == LED || (index <= XRES && m->on[LED]);
}

static void video_event(struct hx8352b *m, const struct event *event)
{
	bool retimed = event->type == EVENT_VIDEO_ON || event->type == EVENT_RGB_LINK;

	if (event->type == EVENT_VIDEO_ON)
		hx8352b_video_starts(m);
	else if (event->type == EVENT_VIDEO_OFF && m->rgb.running)
		hx8352b_video_stops(m);
	if (retimed && m->showing)
		judge_detail(&m->module.verdict, LIGHT_OFF_FIRST, ": the video was set up anew");

	rgb_event(&m->rgb, event);
	if (retimed && m->rgb.running)
		hx8352b_judge_timing(m);

	m->module.redraw |= m->on[LED] && event->type != EVENT_ROW;
}

static void hx8352b_event(struct module *module, const struct event *event)
{
	struct hx8352b *m = to_hx8352b(module);

	/* The supplies do not count: many boards never switch them. */
	if (event->type == EVENT_END && m->on[XRES])
		judge_break(&module->verdict, LEFT_RUNNING);
	if (!spi_event(&m->spi, module, event))
		video_event(m, event);

	watch(m);
}

static void hx8352b_init(struct module *module)
{
	struct hx8352b *m = to_hx8352b(module);

	rgb_init(&m->rgb);
	spi_init(&m->spi, &hx8352b_wiring);
	hx8352b_forget(m);
	for (unsigned int i = 0; i < HX8352B_SIGNALS; i++)
		m->switched[i] = NEVER;
}

static const struct signal signals[HX8352B_SIGNALS] = {
	[VDD]		= { EVENT_RAIL, "VDD" },
	[VCI]		= { EVENT_RAIL, "VCI" },
	[XRES]		= { EVENT_PIN, "XRES" },
	[A0]		= { EVENT_PIN, "A0", .bus = true },
	[XCS]		= { EVENT_PIN, "XCS", .bus = true },
	[SCL]		= { EVENT_PIN, "SCL", .bus = true },
	[SDI]		= { EVENT_PIN, "SDI", .bus = true },
	[FOUR_WIRE]	= { EVENT_PIN, "FOUR_WIRE", .bus = true },
	[ID]		= { EVENT_PIN, "ID", .bus = true },
	[LED]		= { EVENT_BACKLIGHT, "LED" },
};

const struct model wd_f2440vb = {
	.name = "wd-f2440vb",
	.width = GLASS_WIDTH,
	.height = GLASS_HEIGHT,
	.signals = signals,
	.num_signals = HX8352B_SIGNALS,
	.rules = hx8352b_rules,
	.num_rules = HX8352B_RULES,
	.states = &hx8352b_states,
	.events = RGB_EVENTS | SPI_EVENTS | 1 << EVENT_END,
	.size = sizeof(struct hx8352b),
	.init = hx8352b_init,
	.signal = hx8352b_signal,
	.event = hx8352b_event,
	.draw = hx8352b_draw,
};
