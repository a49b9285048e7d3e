// SPDX-License-Identifier: GPL-2.0-only
/*
 * Every variable is a single wire and the unit is a microsecond, because
 * PulseView turns a dump into samples, and older versions skip vectors.
 */

#include <inttypes.h>

#include "vcd.h"

enum {
	LP11, LP_PACKET, HS_PACKET, TE, I2C, SPI, BUS_HIGH, BUS_WRITE, BUS_READ, VIDEO, FRAME,
	COMMAND_0, BUS_WIRES = COMMAND_0 + 8
};

#define COMMAND_EVENTS	(DSI_EVENTS | PARALLEL_EVENTS)

_Static_assert(BUS_WIRES <= VCD_BUS_WIRES, "struct vcd is too small");

/* A model has the wires of the events that it takes. */
static const struct {
	const char *name;
	unsigned int events;
} bus_wires[BUS_WIRES] = {
	[LP11]		= { "DSI_LP11", DSI_EVENTS },
	[LP_PACKET]	= { "DSI_LP_PACKET", DSI_EVENTS },
	[HS_PACKET]	= { "DSI_HS_PACKET", DSI_EVENTS },
	[TE]		= { "TE", DSI_EVENTS },
	[I2C]		= { "I2C_MESSAGE", I2C_EVENTS },
	[SPI]		= { "SPI_TRANSFER", SPI_EVENTS },
	[BUS_HIGH]	= { "BUS_ANY_LINE_HIGH", PARALLEL_EVENTS },
	[BUS_WRITE]	= { "BUS_WRITE", PARALLEL_EVENTS },
	[BUS_READ]	= { "BUS_READ", PARALLEL_EVENTS },
	[VIDEO]		= { "VIDEO", VIDEO_EVENTS },
	[FRAME]		= { "NEW_FRAME", VIDEO_EVENTS },
	[COMMAND_0]	= { "COMMAND_0", COMMAND_EVENTS },
	{ "COMMAND_1", COMMAND_EVENTS },
	{ "COMMAND_2", COMMAND_EVENTS },
	{ "COMMAND_3", COMMAND_EVENTS },
	{ "COMMAND_4", COMMAND_EVENTS },
	{ "COMMAND_5", COMMAND_EVENTS },
	{ "COMMAND_6", COMMAND_EVENTS },
	{ "COMMAND_7", COMMAND_EVENTS },
};

/* The bus wires come first, then the model's signals. */
static const char *wire_name(const struct model *model, unsigned int wire)
{
	if (wire >= BUS_WIRES)
		return model->signals[wire - BUS_WIRES].name;

	return model->events & bus_wires[wire].events ? bus_wires[wire].name : NULL;
}

static int wire_code(unsigned int wire)
{
	return 'A' + wire;
}

static void move_to(struct vcd *vcd, int64_t time)
{
	if (time / US(1) > vcd->time) {
		vcd->time = time / US(1);
		fprintf(vcd->out, "#%" PRId64 "\n", vcd->time);
	}
}

static void set(struct vcd *vcd, unsigned int wire, bool level)
{
	if (vcd->level[wire] != level)
		fprintf(vcd->out, "%d%c\n", level, wire_code(wire));
	vcd->level[wire] = level;
}

static void pulse(struct vcd *vcd, unsigned int wire, const struct event *event)
{
	set(vcd, wire, true);
	vcd->falls[wire] = event->time + (event->duration > US(1) ? event->duration : US(1));
}

static void end_pulses(struct vcd *vcd, int64_t until)
{
	for (;;) {
		int next = -1;

		for (int wire = 0; wire < BUS_WIRES; wire++)
			if (vcd->falls[wire] && vcd->falls[wire] <= until &&
			    (next < 0 || vcd->falls[wire] < vcd->falls[next]))
				next = wire;
		if (next < 0)
			return;

		move_to(vcd, vcd->falls[next]);
		set(vcd, next, false);
		vcd->falls[next] = 0;
	}
}

static void set_command(struct vcd *vcd, unsigned char command)
{
	for (int bit = 0; bit < 8; bit++)
		set(vcd, COMMAND_0 + bit, command >> bit & 1);
}

/* Single edges are finer than the dump's unit, so strobes show as activity. */
static void follow_edges(struct vcd *vcd, const struct event *event)
{
	struct event edge = { .time = event->time };

	for (size_t i = 0; i < event->size; i += EDGE_RECORD_SIZE) {
		unsigned int lines = edge_bits(event->data + i), rose = lines & ~vcd->lines;

		edge.time += edge_step(event->data + i);
		end_pulses(vcd, edge.time);
		move_to(vcd, edge.time);

		set(vcd, BUS_HIGH, lines & ALL_LINES);
		if (!(vcd->lines & LINE_NCS)) {
			if (rose & LINE_NRD)
				pulse(vcd, BUS_READ, &edge);
			if (rose & LINE_NWR)
				pulse(vcd, BUS_WRITE, &edge);
			if (rose & LINE_NWR && !(vcd->lines & LINE_RS))
				set_command(vcd, vcd->lines);
		}
		vcd->lines = lines;
	}
}

void vcd_start(struct vcd *vcd, FILE *out, const struct model *model)
{
	unsigned int wires = BUS_WIRES + model->num_signals;

	*vcd = (struct vcd){ .out = out };

	fprintf(out, "$timescale 1 us $end\n$scope module panel $end\n");
	/* Rails and pins go on top. */
	for (unsigned int i = 0; i < wires; i++) {
		unsigned int wire = (i + BUS_WIRES) % wires;

		if (wire_name(model, wire))
			fprintf(out, "$var wire 1 %c %s $end\n", wire_code(wire),
				wire_name(model, wire));
	}
	fprintf(out, "$upscope $end\n$enddefinitions $end\n#0\n");

	for (unsigned int wire = 0; wire < wires; wire++)
		if (wire_name(model, wire))
			fprintf(out, "0%c\n", wire_code(wire));
}

void vcd_event(struct vcd *vcd, const struct replay *replay)
{
	const struct event *event = &replay->event;

	if (event->type == EVENT_ROW)
		return;

	end_pulses(vcd, event->time);
	move_to(vcd, event->time);

	switch (event->type) {
	case EVENT_RAIL:
	case EVENT_PIN:
	case EVENT_BACKLIGHT:
		set(vcd, BUS_WIRES + replay->signal, event->value);
		break;
	case EVENT_LANES:
		set(vcd, LP11, event->value);
		break;
	case EVENT_DSI:
		pulse(vcd, event->value ? HS_PACKET : LP_PACKET, event);
		set_command(vcd, event->data[event->size > 3 ? 3 : 1]);
		break;
	case EVENT_I2C:
		pulse(vcd, I2C, event);
		break;
	case EVENT_SPI:
		pulse(vcd, SPI, event);
		break;
	case EVENT_8080_EDGES:
		follow_edges(vcd, event);
		break;
	case EVENT_8080_WRITE:
		pulse(vcd, BUS_WRITE, event);
		if (!event->strobes.rs)
			set_command(vcd, event->data[event->size - 1]);
		break;
	case EVENT_8080_READ:
		pulse(vcd, BUS_READ, event);
		break;
	case EVENT_TE:
		pulse(vcd, TE, event);
		break;
	case EVENT_VIDEO_ON:
	case EVENT_VIDEO_OFF:
		set(vcd, VIDEO, event->type == EVENT_VIDEO_ON);
		break;
	case EVENT_FRAME:
		pulse(vcd, FRAME, event);
		break;
	default:
		break;
	}
}
