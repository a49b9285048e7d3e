// SPDX-License-Identifier: GPL-2.0-only

#include "spi.h"

void spi_init(struct spi_input *spi, const struct spi_wiring *wiring)
{
	*spi = (struct spi_input){ .wiring = wiring, .rose = NEVER };
}

static void judge(struct spi_input *spi, struct module *module, unsigned int rule, int64_t ns)
{
	if (rule <= SPI_PERIOD || !spi->wiring->period_only)
		judge_range(&module->verdict, spi->wiring->first_rule + rule, ns);
}

static void judge_since(struct spi_input *spi, struct module *module, unsigned int rule,
			int64_t since)
{
	judge(spi, module, rule, module->verdict.now - since);
}

static void take_bit(struct spi_input *spi, struct module *module, bool bit, int64_t time)
{
	spi->shift = spi->shift << 1 | bit;
	if (++spi->bits % 8 == 0)
		spi->wiring->byte(module, spi->shift, time);
}

static void select_changed(struct spi_input *spi, struct module *module)
{
	const struct spi_wiring *wiring = spi->wiring;

	if (!module->level[wiring->select]) {
		/* A line that is being claimed may twitch before any frame has passed. */
		if (spi->rose != NEVER)
			judge_since(spi, module, SPI_SELECT_HIGH, module->changed[wiring->select]);
	} else if (spi->bits) {
		judge_since(spi, module, SPI_SELECT_HOLD, spi->rose);
		wiring->deselect(module, spi->bits);
		spi->bits = 0;
	}
}

static void clock_rose(struct spi_input *spi, struct module *module)
{
	const struct spi_wiring *wiring = spi->wiring;
	int64_t now = module->verdict.now;

	if (spi->bits) {
		judge_since(spi, module, SPI_PERIOD, spi->rose);
		spi->bus_time += now - spi->rose;
	} else {
		judge_since(spi, module, SPI_SELECT_SETUP, module->changed[wiring->select]);
	}
	judge_since(spi, module, SPI_CLOCK_LOW, module->changed[wiring->clock]);
	judge_since(spi, module, SPI_DATA_SETUP, module->changed[wiring->data]);

	spi->rose = now;
	take_bit(spi, module, module->level[wiring->data], now);
}

static void clock_fell(struct spi_input *spi, struct module *module)
{
	const struct spi_wiring *wiring = spi->wiring;

	if (!spi->bits)
		return;

	judge_since(spi, module, SPI_CLOCK_HIGH, spi->rose);
	/* Bit-banged modes 1 and 2 set the data while the clock is high. */
	if (module->changed[wiring->data] > spi->rose)
		judge_break(&module->verdict, wiring->first_rule + SPI_EDGE);
}

bool spi_signal(struct spi_input *spi, struct module *module, unsigned int index)
{
	const struct spi_wiring *wiring = spi->wiring;

	if (index == wiring->select)
		select_changed(spi, module);
	else if (index != wiring->clock && index != wiring->data)
		return false;
	else if (module->level[wiring->select])
		return true;
	else if (index == wiring->data)
		judge_since(spi, module, SPI_DATA_HOLD, spi->rose);
	else if (module->level[index])
		clock_rose(spi, module);
	else
		clock_fell(spi, module);

	return true;
}

bool spi_event(struct spi_input *spi, struct module *module, const struct event *event)
{
	const struct spi_transfer *transfer = &event->spi;
	int64_t period = transfer->hz ? MS(1000) / transfer->hz : 0;
	bool late = transfer->mode == 1 || transfer->mode == 2;
	unsigned int i = 0;

	if (event->type != EVENT_SPI)
		return false;
	if (module->level[spi->wiring->select])
		return true;

	if (late)
		judge_break(&module->verdict, spi->wiring->first_rule + SPI_EDGE);
	if (!spi->bits)
		judge_since(spi, module, SPI_SELECT_SETUP,
			    module->changed[spi->wiring->select] - period / 2);
	judge(spi, module, SPI_PERIOD, period);
	for (unsigned int rule = SPI_CLOCK_HIGH; rule <= SPI_DATA_HOLD; rule++)
		judge(spi, module, rule, period / 2);

	/* Pixels come by the megabit. */
	for (; !late && spi->bits % 8 == 0 && i + 8 <= transfer->bits; i += 8) {
		spi->bits += 8;
		spi->wiring->byte(module, event->data[i / 8],
				  event->time + event->duration * (i + 8) / transfer->bits);
	}
	/* On the wrong edge, the module still sees the bit before. */
	for (; i < transfer->bits; i++)
		take_bit(spi, module,
			 i >= late && event->data[(i - late) / 8] << (i - late) % 8 & 0x80,
			 event->time + event->duration * (i + 1) / transfer->bits);

	spi->rose = event->time + event->duration - period / 2;
	spi->bus_time += event->duration;

	return true;
}
