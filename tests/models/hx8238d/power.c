// SPDX-License-Identifier: GPL-2.0-only
/* The supply, the control pins and the backlight; start-up and shutdown. */

#include "hx8238d.h"

#define BLANK_FRAMES	10

static const struct signal signals[HX8238D_SIGNALS] = {
	[VDD]	= { EVENT_RAIL, "VDD" },
	[RESET]	= { EVENT_PIN, "RESET" },
	[SEL0]	= { EVENT_PIN, "SEL0" },
	[SEL1]	= { EVENT_PIN, "SEL1" },
	[SEL2]	= { EVENT_PIN, "SEL2" },
	[SPENA]	= { EVENT_PIN, "SPENA", .bus = true },
	[SPCLK]	= { EVENT_PIN, "SPCLK", .bus = true },
	[SPDAT]	= { EVENT_PIN, "SPDAT", .bus = true },
	[LED]	= { EVENT_BACKLIGHT, "LED" },
};

bool hx8238d_listens(const struct hx8238d *m)
{
	return m->module.level[VDD] && m->module.level[RESET];
}

static int64_t later(int64_t a, int64_t b)
{
	return a > b ? a : b;
}

static int64_t start_time(const struct hx8238d *m)
{
	return hx8238d_rules[START_FRAMES].min * rgb_period(&m->rgb) / 1000;
}

static void judge_video_once(struct hx8238d *m)
{
	if (!m->judged)
		hx8238d_judge_video(m);
	m->judged = true;
}

static void show(struct hx8238d *m)
{
	struct module *module = &m->module;
	int64_t period = rgb_period(&m->rgb);

	module->redraw = true;
	if (!m->running || !m->lit)
		return;

	judge_video_once(m);
	if (module->picture_time || !hx8238d_has_picture(m))
		return;

	module->picture_time = later(module->verdict.now, m->started + BLANK_FRAMES * period);
	module->picture_floor = hx8238d_rules[POWER_TO_RESET].min + start_time(m) +
				m->spi.bus_time + period;
}

void hx8238d_reconfigured(struct hx8238d *m)
{
	m->configured = m->module.verdict.now;
	m->judged = false;
	show(m);
}

static void set_running(struct hx8238d *m, bool running)
{
	if (running == m->running)
		return;

	if (running) {
		m->started = m->module.verdict.now;
		m->darkened = NEVER;
	} else if (m->lit) {
		judge_break(&m->module.verdict, LIGHT_AT_SHUTDOWN);
	} else {
		rgb_judge_frames(&m->rgb, &m->module.verdict, SHUTDOWN_FRAMES, m->darkened);
	}

	m->running = running;
	hx8238d_reconfigured(m);
}

/* Judges the state that has lasted until now. */
static void catch_up(struct hx8238d *m)
{
	struct verdict *verdict = &m->module.verdict;
	const int64_t *changed = m->module.changed;

	for (unsigned int pin = RESET; pin <= SPDAT; pin++) {
		if (!m->exposed[pin] ||
		    verdict->now - later(changed[pin], changed[VDD]) <= TOGETHER)
			continue;
		judge_detail(verdict, signals[pin].bus ? SPI_WHILE_OFF : PIN_WITHOUT_POWER, ": %s",
			     signals[pin].name);
		m->exposed[pin] = false;
	}

	/* In the dark, video may be ahead of the registers for as long as start-up takes. */
	if (m->running && !m->judged && verdict->now - m->configured >= start_time(m))
		judge_video_once(m);
}

static void supply_changed(struct hx8238d *m)
{
	struct verdict *verdict = &m->module.verdict;
	const unsigned int *level = m->module.level;

	if (level[VDD])
		judge_range(verdict, VDD_VOLTAGE, level[VDD]);
	if (m->powered == !!level[VDD])
		return;

	m->powered = level[VDD];
	if (m->powered && level[RESET])
		judge_wait(verdict, POWER_TO_RESET, verdict->now);
	if (!m->powered && m->rgb.running)
		judge_break(verdict, VIDEO_WHILE_OFF);

	for (unsigned int pin = RESET; pin <= SPDAT; pin++)
		m->exposed[pin] = level[pin] && !m->powered;
}

static void reset_released(struct hx8238d *m)
{
	struct module *module = &m->module;

	if (m->powered)
		judge_wait(&module->verdict, POWER_TO_RESET, module->changed[VDD]);
	judge_wait(&module->verdict, RESET_PULSE, module->changed[RESET]);
}

static void light_changed(struct hx8238d *m)
{
	bool lit = m->module.level[LED];

	if (!lit)
		m->darkened = m->module.verdict.now;
	else if (!m->lit && m->running)
		rgb_judge_frames(&m->rgb, &m->module.verdict, START_FRAMES, m->started);
	else if (!m->lit)
		judge_break(&m->module.verdict, LIGHT_BEFORE_START);

	m->lit = lit;
	show(m);
}

static void hx8238d_signal(struct module *module, unsigned int index)
{
	struct hx8238d *m = to_hx8238d(module);
	const unsigned int *level = module->level;

	catch_up(m);
	if (signals[index].type == EVENT_PIN)
		m->exposed[index] = level[index] && !m->powered;

	if (spi_signal(&m->spi, module, index))
		return;

	if (index == LED) {
		light_changed(m);
	} else if (index == VDD || index == RESET) {
		if (index == VDD)
			supply_changed(m);
		else if (level[RESET])
			reset_released(m);
		set_running(m, hx8238d_listens(m) && m->rgb.running);
		if (!hx8238d_listens(m))
			hx8238d_forget(m);
	} else {
		m->sel_pins = level[SEL2] << 2 | level[SEL1] << 1 | level[SEL0];
		hx8238d_reconfigured(m);
	}
}

static void hx8238d_event(struct module *module, const struct event *event)
{
	struct hx8238d *m = to_hx8238d(module);

	catch_up(m);
	if (spi_event(&m->spi, module, event))
		return;

	if (event->type == EVENT_VIDEO_ON || event->type == EVENT_VIDEO_OFF)
		set_running(m, false);
	rgb_event(&m->rgb, event);

	switch (event->type) {
	case EVENT_RGB_LINK:
		hx8238d_reconfigured(m);
		break;
	case EVENT_VIDEO_ON:
		if (!m->powered)
			judge_break(&module->verdict, VIDEO_WHILE_OFF);
		set_running(m, hx8238d_listens(m));
		break;
	case EVENT_FRAME:
		module->redraw = true;
		break;
	case EVENT_END:
		if (hx8238d_listens(m) || m->lit)
			judge_break(&module->verdict, LEFT_RUNNING);
		break;
	default:
		break;
	}
}

static void hx8238d_init(struct module *module)
{
	struct hx8238d *m = to_hx8238d(module);

	rgb_init(&m->rgb);
	spi_init(&m->spi, &hx8238d_spi);
	hx8238d_forget(m);
}

const struct model mi0350agt = {
	.name = "mi0350agt",
	.width = GLASS_WIDTH,
	.height = GLASS_HEIGHT,
	.signals = signals,
	.num_signals = HX8238D_SIGNALS,
	.rules = hx8238d_rules,
	.num_rules = HX8238D_RULES,
	.states = &hx8238d_states,
	.events = RGB_EVENTS | SPI_EVENTS | 1 << EVENT_END,
	.size = sizeof(struct hx8238d),
	.init = hx8238d_init,
	.signal = hx8238d_signal,
	.event = hx8238d_event,
	.draw = hx8238d_draw,
};
