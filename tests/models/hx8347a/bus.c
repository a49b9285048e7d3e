// SPDX-License-Identifier: GPL-2.0-only
/*
 * The 8080 bus: edges or a memory controller's cycles become reads and writes.
 * Which edges each time lies between is inferred from the symbols of 4.6.1.
 */

#include "hx8347a.h"

static const struct strobe no_strobe = { NEVER, NEVER, NEVER, NEVER };

void hx8347a_bus_init(struct hx8347a *m)
{
	m->bus = (struct hx8347a_bus){
		.write = no_strobe,
		.read = no_strobe,
		.data_changed = NEVER,
		.rs_changed = NEVER,
		.ncs_changed = NEVER,
		.cycle = hx8347a_rules[WRITE_CYCLE].min,
	};
}

void hx8347a_judge_low_lines(struct hx8347a *m)
{
	static const char *const controls[] = { "RS", "NWR", "NRD", "NCS" };
	unsigned int high = m->bus.lines & ALL_LINES, line;

	if (m->module.level[VDD] || !high)
		return;

	line = __builtin_ctz(high);
	if (high & LINE_DB)
		judge_detail(&m->module.verdict, LINE_WITHOUT_POWER, ": DB%u", line);
	else
		judge_detail(&m->module.verdict, LINE_WITHOUT_POWER, ": %s",
			     controls[line - __builtin_ctz(LINE_RS)]);
}

/* Inferred: a controller in reset leaves the data lines alone. */
void hx8347a_judge_bus_state(struct hx8347a *m)
{
	const struct hx8347a_bus *bus = &m->bus;

	if (!bus->edges_seen || bus->nrd_tied || bus->lines & (LINE_NCS | LINE_NRD) ||
	    !hx8347a_listens(m))
		return;

	if (!(bus->lines & LINE_NWR))
		judge_break(&m->module.verdict, BOTH_STROBES);
	if (bus->lines & HOST_DRIVES)
		judge_break(&m->module.verdict, CONTENTION);
}

/* A pulse has ended. @select is WRITE_SELECT or READ_SELECT. */
static void judge_pulse(struct hx8347a *m, struct strobe *strobe, unsigned int select)
{
	struct verdict *verdict = &m->module.verdict;
	unsigned int offset = select - WRITE_SELECT;

	judge_range(verdict, ADDRESS_SETUP, strobe->fell - m->bus.rs_changed);
	judge_range(verdict, select, verdict->now - m->bus.ncs_changed);
	judge_range(verdict, WRITE_HIGH + offset, strobe->fell - strobe->rose);
	judge_range(verdict, WRITE_LOW + offset, verdict->now - strobe->fell);
	if (judge_range(verdict, WRITE_CYCLE + offset, strobe->fell - strobe->last_start))
		judge_range(verdict, WRITE_CYCLE + offset, verdict->now - strobe->last_end);

	strobe->last_start = strobe->fell;
	strobe->last_end = verdict->now;
}

static void write_ended(struct hx8347a *m)
{
	struct verdict *verdict = &m->module.verdict;
	struct hx8347a_bus *bus = &m->bus;

	/* Where NCS is tied low, NWR cannot leave its powered-off level without an edge. */
	if (!hx8347a_listens(m) && !(bus->lines & (LINE_DB | LINE_RS)))
		return;

	judge_pulse(m, &bus->write, WRITE_SELECT);
	judge_range(verdict, DATA_SETUP, verdict->now - bus->data_changed);
	if (!(bus->lines & HOST_DRIVES))
		judge_break(verdict, DATA_UNDRIVEN);
	hx8347a_write(m, bus->lines & LINE_RS, bus->lines & LINE_DB);
}

static void end_strobes(struct hx8347a *m, unsigned int rose)
{
	bool selected = !(m->bus.lines & LINE_NCS);

	if (rose & LINE_NWR) {
		if (selected)
			write_ended(m);
		m->bus.write.rose = m->module.verdict.now;
	}
	if (rose & LINE_NRD) {
		if (selected && hx8347a_listens(m))
			judge_pulse(m, &m->bus.read, READ_SELECT);
		m->bus.read.rose = m->module.verdict.now;
	}
}

static void change_levels(struct hx8347a *m, unsigned int lines)
{
	struct verdict *verdict = &m->module.verdict;
	struct hx8347a_bus *bus = &m->bus;
	int64_t since_write = verdict->now - bus->write.last_end;
	int64_t since_read = verdict->now - bus->read.last_end;
	int64_t since_strobe = since_write < since_read ? since_write : since_read;
	unsigned int changed = lines ^ bus->lines;

	if (changed & (LINE_DB | HOST_DRIVES)) {
		judge_range(verdict, DATA_HOLD, since_write);
		bus->data_changed = verdict->now;
	}
	if (changed & lines & HOST_DRIVES)
		judge_range(verdict, OUTPUT_DISABLE, since_read);
	if (changed & LINE_RS) {
		judge_range(verdict, ADDRESS_HOLD, since_strobe);
		bus->rs_changed = verdict->now;
	}
	if (changed & LINE_NCS) {
		judge_range(verdict, SELECT_HOLD, since_strobe);
		bus->ncs_changed = verdict->now;
	}
	if (changed & ~lines & LINE_NWR)
		bus->write.fell = verdict->now;
	if (changed & ~lines & LINE_NRD)
		bus->read.fell = verdict->now;

	bus->lines = lines;
}

static void follow_edges(struct hx8347a *m, const struct event *event)
{
	struct verdict *verdict = &m->module.verdict;
	struct hx8347a_bus *bus = &m->bus;

	bus->edges_seen = true;
	bus->nrd_tied = event->nrd_tied;

	for (size_t i = 0; i < event->size; i += EDGE_RECORD_SIZE) {
		unsigned int bits = edge_bits(event->data + i), rose = bits & ~bus->lines;

		verdict->now += edge_step(event->data + i);
		end_strobes(m, rose);
		change_levels(m, bits & ~HOST_SAMPLES);

		if (rose & ALL_LINES)
			hx8347a_judge_low_lines(m);
		hx8347a_judge_bus_state(m);
		if (bits & HOST_SAMPLES && bits & (LINE_NRD | LINE_NCS))
			judge_break(verdict, SAMPLE_WITHOUT_READ);
		else if (bits & HOST_SAMPLES && hx8347a_hears(m))
			judge_range(verdict, READ_ACCESS, verdict->now - bus->read.fell);
	}
}

static void follow_cycles(struct hx8347a *m, const struct event *event)
{
	struct verdict *verdict = &m->module.verdict;
	bool reading = event->type == EVENT_8080_READ;
	int64_t count = event->size / BUS_WORD_SIZE;

	if (!m->module.level[VDD])
		judge_detail(verdict, LINE_WITHOUT_POWER, ": a bus cycle");
	judge_range(verdict, reading ? READ_CYCLE : WRITE_CYCLE, event->strobes.cycle);
	if (!reading)
		m->bus.cycle = event->strobes.cycle;

	for (int64_t i = 0; i < count; i++) {
		verdict->now += event->duration / count;
		if (reading)
			hx8347a_hears(m);
		else
			hx8347a_write(m, event->strobes.rs,
				      bus_word(event->data + i * BUS_WORD_SIZE));
	}
}

void hx8347a_bus_event(struct hx8347a *m, const struct event *event)
{
	if (event->type == EVENT_8080_EDGES)
		follow_edges(m, event);
	else
		follow_cycles(m, event);
}
