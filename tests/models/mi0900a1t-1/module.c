// SPDX-License-Identifier: GPL-2.0-only
/* The module's connector. */

#include "mi0900a1t-1.h"

static void switch_signal(struct mi0900 *m, unsigned int index, bool on)
{
	if (index != LED && index != DITHB)
		mi0900_disturb(m, mi0900_name(index));

	m->on[index] = on;
	if (index != LED)
		mi0900_judge_switch(m, index);
	else if (on)
		mi0900_judge_light(m);
	m->switched[index] = m->module.verdict.now;

	if (index <= VCOM && !on)
		m->module.picture_time = 0;
}

static void mi0900_signal(struct module *module, unsigned int index)
{
	struct mi0900 *m = to_mi0900(module);
	bool on = module->level[index];

	if (index <= VCOM && on)
		judge_range(&module->verdict, DVDD_VOLTAGE + index, module->level[index]);
	if (on != m->on[index])
		switch_signal(m, index, on);

	mi0900_judge_lapses(m);
	module->redraw |= m->on[LED] || index == LED;
}

/*
 * A host starts its video before the driver's power-on or after it. If it
 * starts in the middle, the driver has returned too soon.
 */
static void video_started(struct mi0900 *m)
{
	struct verdict *verdict = &m->module.verdict;

	if (m->on[VGH])
		judge_wait(verdict, VGH_TO_DATA, m->switched[VGH]);
	else if (mi0900_is_biased(m))
		judge_detail(verdict, VGH_BEFORE_DATA, ": video");
	else
		judge_break(verdict, EARLY_VIDEO);
}

static void mi0900_event(struct module *module, const struct event *event)
{
	bool retimed = event->type == EVENT_VIDEO_ON || event->type == EVENT_RGB_LINK;
	struct mi0900 *m = to_mi0900(module);

	if (retimed || event->type == EVENT_VIDEO_OFF)
		mi0900_disturb(m, "video");
	rgb_event(&m->rgb, event);

	if (event->type == EVENT_VIDEO_ON)
		video_started(m);
	if (retimed && m->rgb.running)
		mi0900_judge_video(m);
	if (event->type == EVENT_END && mi0900_is_biased(m))
		judge_break(&module->verdict, LEFT_RUNNING);

	mi0900_judge_lapses(m);
	module->redraw |= m->on[LED] && event->type != EVENT_ROW;
}

static void mi0900_init(struct module *module)
{
	struct mi0900 *m = to_mi0900(module);

	rgb_init(&m->rgb);
	for (unsigned int i = 0; i < MI0900_SIGNALS; i++)
		m->switched[i] = NEVER;
}

static const struct signal signals[MI0900_SIGNALS] = {
	[DVDD]	= { EVENT_RAIL, "DVDD" },
	[VGL]	= { EVENT_RAIL, "VGL" },
	[AVDD]	= { EVENT_RAIL, "AVDD" },
	[VGH]	= { EVENT_RAIL, "VGH" },
	[VCOM]	= { EVENT_RAIL, "VCOM" },
	[RESET]	= { EVENT_PIN, "RESET" },
	[MODE]	= { EVENT_PIN, "MODE" },
	[UD]	= { EVENT_PIN, "UD" },
	[LR]	= { EVENT_PIN, "LR" },
	[DITHB]	= { EVENT_PIN, "DITHB" },
	[LED]	= { EVENT_BACKLIGHT, "LED" },
};

const struct model mi0900a1t_1 = {
	.name = "mi0900a1t-1",
	.width = GLASS_WIDTH,
	.height = GLASS_HEIGHT,
	.signals = signals,
	.num_signals = MI0900_SIGNALS,
	.rules = mi0900_rules,
	.num_rules = MI0900_RULES,
	.states = &mi0900_states,
	.events = RGB_EVENTS | 1 << EVENT_END,
	.size = sizeof(struct mi0900),
	.init = mi0900_init,
	.signal = mi0900_signal,
	.event = mi0900_event,
	.draw = mi0900_draw,
};
