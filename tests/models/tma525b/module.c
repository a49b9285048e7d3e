// SPDX-License-Identifier: GPL-2.0-only
/* The controller's connector. Its picture is a dot for each finger that the host has read. */

#include <string.h>

#include "tma525b.h"

#define SIZE		454
#define DOT_RADIUS	12
#define FINGERS		4

#define LENGTH_BYTES	2
#define ADDRESS_BYTES	2
#define HEADER_BYTES	7
#define RECORD_BYTES	10
#define TOUCH_REPORT	1
#define LIFT		3

enum { VCC, RST, EINT, SIGNALS };

struct touch {
	struct module module;
	unsigned int length;	/* what the host has been told, and has yet to read */
	unsigned int num_dots;
	struct {
		int64_t x, y;
	} dots[FINGERS];
};

static struct touch *to_touch(struct module *module)
{
	return (struct touch *)module;
}

static unsigned int word(const unsigned char *bytes)
{
	return bytes[0] | bytes[1] << 8;
}

static void reset_released(struct module *module)
{
	if (module->level[VCC])
		judge_wait(&module->verdict, VCC_TO_RESET, module->changed[VCC]);
	else
		judge_break(&module->verdict, VCC_BEFORE_RESET);
	judge_wait(&module->verdict, RESET_PULSE, module->changed[RST]);
}

static void touch_signal(struct module *module, unsigned int index)
{
	unsigned int level = module->level[index];

	if (index == EINT)
		return;

	if (index == RST && level)
		reset_released(module);
	else if (index == VCC && level)
		judge_range(&module->verdict, VCC_VOLTAGE, level);
	else if (index == VCC && module->level[RST])
		judge_break(&module->verdict, RESET_BEFORE_VCC);

	if (!level) {
		to_touch(module)->length = 0;
		to_touch(module)->num_dots = 0;
		module->redraw = true;
	}
}

/* Both axes run against the display's. */
static void place_dots(struct touch *m, const unsigned char *report, size_t size)
{
	m->num_dots = 0;
	m->module.redraw = true;

	for (size_t at = HEADER_BYTES; at + RECORD_BYTES <= size; at += RECORD_BYTES) {
		if ((report[at + 1] >> 5 & 3) == LIFT || m->num_dots == FINGERS)
			continue;
		m->dots[m->num_dots].x = SIZE - 1 - (int)word(report + at + 2);
		m->dots[m->num_dots++].y = SIZE - 1 - (int)word(report + at + 4);
	}
}

static void touch_read(struct touch *m, const struct event *event)
{
	struct verdict *verdict = &m->module.verdict;

	if (!judge_range(verdict, READ_SIZE, event->size))
		return;

	if (event->size == LENGTH_BYTES) {
		/* FF in the second byte is another way to say that there is nothing. */
		m->length = event->data[1] == 0xff ? 0 : word(event->data);
		return;
	}

	if (m->length <= LENGTH_BYTES)
		judge_break(verdict, LENGTH_FIRST);
	else if (m->length <= LONGEST_REPORT && event->size != m->length)
		judge_detail(verdict, WHOLE_REPORT, ": %zu bytes of %u", event->size, m->length);
	else if (event->data[2] == TOUCH_REPORT)
		place_dots(m, event->data, event->size);
	m->length = 0;
}

static void touch_event(struct module *module, const struct event *event)
{
	struct verdict *verdict = &module->verdict;

	if (event->type != EVENT_I2C)
		return;

	module_log(module, " %s%zu", !event->i2c.ack ? "nack" : event->i2c.read ? "r" : "w",
		   event->size);
	judge_range(verdict, BUS_CLOCK, event->i2c.hz);

	if (!module->level[VCC] || !module->level[RST]) {
		judge_break(verdict, MESSAGE_UNHEARD);
		return;
	}
	judge_wait(verdict, RESET_TO_MESSAGE, module->changed[RST]);

	if (event->i2c.ack && event->i2c.read)
		touch_read(to_touch(module), event);
	else if (event->size > ADDRESS_BYTES)
		judge_break(verdict, UNKNOWN_COMMAND);
}

static void touch_draw(const struct module *module, unsigned int *pixels)
{
	const struct touch *m = (const struct touch *)module;

	memset(pixels, 0, SIZE * SIZE * sizeof(*pixels));

	for (unsigned int i = 0; i < m->num_dots; i++) {
		for (int dy = -DOT_RADIUS; dy <= DOT_RADIUS; dy++) {
			for (int dx = -DOT_RADIUS; dx <= DOT_RADIUS; dx++) {
				int64_t x = m->dots[i].x + dx, y = m->dots[i].y + dy;

				if (dx * dx + dy * dy <= DOT_RADIUS * DOT_RADIUS &&
				    x >= 0 && x < SIZE && y >= 0 && y < SIZE)
					pixels[y * SIZE + x] = 0xffffff;
			}
		}
	}
}

static void touch_init(struct module *module)
{
}

static const struct signal signals[SIGNALS] = {
	[VCC]	= { EVENT_RAIL, "VCC" },
	[RST]	= { EVENT_PIN, "RST" },
	[EINT]	= { EVENT_PIN, "EINT", .bus = true },
};

enum { OFF, IN_RESET, RUNNING };

/* The datasheet has no figure for any of them. */
static const struct state state_table[] = {
	[OFF]		= { "off" },
	[IN_RESET]	= { "reset" },
	[RUNNING]	= { "normal" },
};

static unsigned int touch_state(const struct module *module)
{
	return !module->level[VCC] ? OFF : module->level[RST] ? RUNNING : IN_RESET;
}

static const struct states touch_states = { state_table, ARRAY_SIZE(state_table), touch_state };

const struct model tma525b = {
	.name = "tma525b",
	.width = SIZE,
	.height = SIZE,
	.signals = signals,
	.num_signals = SIGNALS,
	.rules = tma525b_rules,
	.num_rules = TMA525B_RULES,
	.states = &touch_states,
	.events = I2C_EVENTS | 1 << EVENT_END,
	.size = sizeof(struct touch),
	.init = touch_init,
	.signal = touch_signal,
	.event = touch_event,
	.draw = touch_draw,
};
