/* SPDX-License-Identifier: GPL-2.0-only */
/* An 8080 bus. A frame is 76800 strobes, so many of them share one event. */
#ifndef __PANEL_BENCH_PARALLEL_H__
#define __PANEL_BENCH_PARALLEL_H__

#include "bench.h"
#include "pixels.h"

#define BENCH_PORT_DATA_LINES	18
#define BENCH_PORT_DATA_MASK	GENMASK(BENCH_PORT_DATA_LINES - 1, 0)
#define BENCH_PORT_BUFFER	15360
#define BENCH_PORT_WORDS	96
#define BENCH_PORT_READ_VALUES	8

struct bench_port;

struct bench_port_ops {
	unsigned int unit;	/* bytes that may repeat in the data */
	/* Writes the words between the event's time and its data, and returns their length. */
	int (*describe)(struct bench_port *port, char *words, size_t size);
	/* Optional: records the levels again, for a reader that starts here. */
	void (*restate)(struct bench_port *port);
};

/* The socket's wire_lock protects it. */
struct bench_port {
	struct bench_socket *socket;
	const struct bench_port_ops *ops;
	ktime_t start, end;	/* of what the buffer holds */
	u32 read_values[BENCH_PORT_READ_VALUES];
	unsigned int num_read_values, reads;
	size_t size;
	u8 buffer[BENCH_PORT_BUFFER];
	char line[BENCH_PORT_WORDS + BENCH_HEX_SIZE(BENCH_PORT_BUFFER)];
};

int devm_bench_port_add(struct device *dev, struct bench_port *port,
			const struct bench_port_ops *ops);
void bench_port_write_event(struct bench_port *port);
/* What the module answers to the next read */
u32 bench_port_answer(struct bench_port *port);

/* Spins, as a CPU does behind a busy bus. Returns the time after that. */
ktime_t bench_stall_until(ktime_t time);

/* Both need the socket's wire_lock, and take a socket that has no port. */
ktime_t bench_port_flush(struct bench_socket *socket);
void bench_port_restate(struct bench_socket *socket);

extern struct platform_driver bench_8080_gpio_driver;
extern struct platform_driver bench_8080_mmio_driver;

#endif
