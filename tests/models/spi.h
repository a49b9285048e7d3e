/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A module's serial input, which takes a bit on each rising clock edge while
 * its chip select is low. The clock and data come as "spi" events from a
 * controller, or edge by edge as pins.
 */
#ifndef SPI_H
#define SPI_H

#include "model.h"

/*
 * A model gives these rules consecutive places in its table, in this order.
 * SPI_EDGE forbids data that changes on the rising edge; the others are ranges
 * in nanoseconds.
 */
enum {
	SPI_EDGE,
	SPI_PERIOD,
	SPI_CLOCK_HIGH,
	SPI_CLOCK_LOW,
	SPI_DATA_SETUP,
	SPI_DATA_HOLD,
	SPI_SELECT_SETUP,
	SPI_SELECT_HOLD,
	SPI_SELECT_HIGH,
	SPI_RULES
};

struct spi_wiring {
	unsigned int select, clock, data;	/* the model's signals */
	unsigned int first_rule;
	bool period_only;	/* no finer timing is known, so its rules end at SPI_PERIOD */
	/* A whole byte, whose last bit arrives at @end */
	void (*byte)(struct module *module, unsigned char byte, int64_t end);
	/* The chip select rose after this many bits, which is never 0. */
	void (*deselect)(struct module *module, unsigned long bits);
};

struct spi_input {
	const struct spi_wiring *wiring;
	unsigned long bits;	/* since the chip select fell */
	unsigned char shift;
	int64_t rose;		/* the latest rising edge that took a bit */
	int64_t bus_time;	/* the sum of all clock periods, for a model to clear */
};

void spi_init(struct spi_input *spi, const struct spi_wiring *wiring);

/* Each takes any signal or event of the model, and tells whether it was the port's. */
bool spi_signal(struct spi_input *spi, struct module *module, unsigned int index);
bool spi_event(struct spi_input *spi, struct module *module, const struct event *event);

#endif
