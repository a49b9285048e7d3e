// SPDX-License-Identifier: GPL-2.0-only
/* The module as a DSI peripheral. */

#include <string.h>

#include "rm69330.h"

#define DCS_WRITE		0x05
#define DCS_WRITE_PARAMETER	0x15
#define DCS_WRITE_LONG		0x39
#define DCS_READ		0x06
#define SET_RETURN_SIZE		0x37

static size_t row_size(const struct rm69330 *m)
{
	return GLASS_SIZE * (m->link.bpp == 16 ? 2 : 3);
}

static void set_link(struct rm69330 *m, const struct dsi_link *link)
{
	struct verdict *verdict = &m->module.verdict;

	judge_range(verdict, LANE_COUNT, link->lanes);
	judge_range(verdict, ESCAPE_RATE, link->lp_rate);
	judge_range(verdict, link->bpp == 16 ? LANE_RATE_16 :
			     link->bpp == 18 ? LANE_RATE_18 : LANE_RATE_24, link->hs_rate);

	m->link = *link;
	if (link->hs_rate)
		m->frame_time = MS(1000) * GLASS_SIZE * row_size(m) * 8 / link->hs_rate;
}

static void set_lanes(struct rm69330 *m, bool up)
{
	struct module *module = &m->module;

	if (up && !m->lanes_up) {
		if (module->level[XRES] && module->verdict.now - module->changed[XRES] < MS(10))
			judge_break(&module->verdict, EARLY_LANES);
		m->lanes_rose = module->verdict.now;
	}
	m->lanes_up = up;
}

static void judge_format(struct rm69330 *m)
{
	if (m->chip.bpp != m->link.bpp)
		judge_detail(&m->module.verdict, LINK_FORMAT, ": %u bpp, with 3A at %u bpp",
			     m->link.bpp, m->chip.bpp);
}

/*
 * Inferred: without C2, video passes through frame memory as a written image
 * does. The stream repeats, so it follows each command that changes its path.
 */
static void show_video(struct rm69330 *m, int64_t time)
{
	if (m->video_seen && rm69330_listens(m) && m->chip.awake) {
		judge_format(m);
		rm69330_start_image(&m->chip);
		for (unsigned int y = 0; y < GLASS_SIZE; y++)
			rm69330_write_image(m, m->video[y], row_size(m), time);
	}
	rm69330_judge_glass(m, time > m->first_frame_end ? time : m->first_frame_end);
}

static void dcs_write(struct rm69330 *m, const unsigned char *bytes, size_t size, int64_t end)
{
	if (!rm69330_is_pixels(m, bytes[0])) {
		rm69330_command(m, bytes, size, end);
		show_video(m, end);
	} else if (rm69330_listens(m)) {
		judge_format(m);
		rm69330_command(m, bytes, size, end);
	} else {
		/* The DRM core goes on to send frames after a failed power-on. */
		judge_break(&m->module.verdict, PIXELS_WHILE_OFF);
	}
}

static bool link_is_up(struct rm69330 *m)
{
	if (!m->lanes_up)
		judge_break(&m->module.verdict, LANES_LOW);

	return m->lanes_up;
}

static void packet(struct rm69330 *m, const struct event *event)
{
	int64_t end = event->time + event->duration;
	unsigned char type = event->data[0] & 0x3f;

	if (!link_is_up(m))
		return;
	judge_wait(&m->module.verdict, LANES_TO_COMMAND, m->lanes_rose);

	if (type == DCS_WRITE)
		dcs_write(m, event->data + 1, 1, end);
	else if (type == DCS_WRITE_PARAMETER)
		dcs_write(m, event->data + 1, 2, end);
	else if (type == DCS_WRITE_LONG && event->size > 3)
		dcs_write(m, event->data + 3, event->size - 3, end);
	else if (type != DCS_READ && type != SET_RETURN_SIZE)
		judge_detail(&m->module.verdict, PACKET_TYPE, ": type %02X", type);
}

static void frame(struct rm69330 *m, const struct event *event)
{
	if (!link_is_up(m))
		return;
	if (!rm69330_listens(m))
		judge_break(&m->module.verdict, PIXELS_WHILE_OFF);

	if (!m->video_seen)
		m->first_frame_end = event->time + event->duration;
	m->video_seen = true;
	m->frame_time = event->duration;
	show_video(m, event->time + event->duration);
}

static void dsi_event(struct module *module, const struct event *event)
{
	struct verdict *verdict = &module->verdict;
	struct rm69330 *m = to_rm69330(module);

	switch (event->type) {
	case EVENT_LANES:
		set_lanes(m, event->value);
		break;
	case EVENT_DSI_LINK:
		set_link(m, &event->link);
		break;
	case EVENT_DSI:
		packet(m, event);
		break;
	case EVENT_TE:
		if (rm69330_listens(m) && !(m->chip.tear_on && m->chip.awake))
			judge_break(verdict, TE_SILENT);
		break;
	case EVENT_VIDEO_ON:
		judge_range(verdict, VIDEO_WIDTH, event->video.h.active);
		judge_range(verdict, VIDEO_HEIGHT, event->video.v.active);
		break;
	case EVENT_ROW:
		if (event->value < GLASS_SIZE)
			memcpy(m->video[event->value], event->data,
			       event->size < row_size(m) ? event->size : row_size(m));
		break;
	case EVENT_FRAME:
		frame(m, event);
		break;
	case EVENT_VIDEO_OFF:
		m->video_seen = false;
		break;
	case EVENT_END:
		if (module->level[XRES])
			judge_break(verdict, LEFT_RUNNING);
		break;
	default:
		break;
	}
}

static void dsi_init(struct module *module)
{
	rm69330_forget(to_rm69330(module));
}

static const struct signal signals[RM69330_SIGNALS] = {
	[VDDIO]		= { EVENT_RAIL, "VDDIO" },
	[VBAT]		= { EVENT_RAIL, "VBAT" },
	[VCI_EN]	= { EVENT_PIN, "VCI_EN" },
	[XRES]		= { EVENT_PIN, "XRES" },
};

const struct model dm_oled14r_678 = {
	.name = "dm-oled14r-678",
	.width = GLASS_SIZE,
	.height = GLASS_SIZE,
	.signals = signals,
	.num_signals = RM69330_SIGNALS,
	.rules = rm69330_rules,
	.num_rules = RM69330_RULES,
	.states = &rm69330_states,
	.events = DSI_EVENTS | VIDEO_EVENTS | 1 << EVENT_END,
	.size = sizeof(struct rm69330),
	.init = dsi_init,
	.signal = rm69330_signal,
	.event = dsi_event,
	.draw = rm69330_draw,
};
