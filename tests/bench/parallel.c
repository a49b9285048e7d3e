// SPDX-License-Identifier: GPL-2.0-only
/* What the two kinds of 8080 bus share: the buffer, and its place in the trace. */

#include <linux/cleanup.h>
#include <linux/of.h>
#include <linux/spinlock.h>

#include "parallel.h"

/* A pass of the loop below takes less than this. */
#define MAX_PASS_NS	4

ktime_t bench_stall_until(ktime_t time)
{
	ktime_t now;
	s64 passes;

	/* QEMU takes as long over reading the clock as over hundreds of instructions. */
	while (now = ktime_get(), ktime_before(now, time))
		for (passes = ktime_sub(time, now) / MAX_PASS_NS; passes; passes--)
			barrier();

	return now;
}

void bench_port_write_event(struct bench_port *port)
{
	char *end = port->line;

	if (!port->size)
		return;

	end += sprintf(end, "%lld ", port->start);
	end += port->ops->describe(port, end, port->line + BENCH_PORT_WORDS - end);
	end = bench_hex(end, port->buffer, port->size, port->ops->unit);
	*end++ = '\n';
	bench_recorder_write(port->socket, port->line, end - port->line);
	port->size = 0;
}

u32 bench_port_answer(struct bench_port *port)
{
	return port->read_values[port->reads++ % port->num_read_values];
}

/* Returns the time for an event that follows all that the bus has done. */
ktime_t bench_port_flush(struct bench_socket *socket)
{
	struct bench_port *port = socket->port;
	ktime_t now = bench_stall_until(port ? port->end : 0);

	if (port)
		bench_port_write_event(port);

	return now;
}

void bench_port_restate(struct bench_socket *socket)
{
	if (socket->port && socket->port->ops->restate)
		socket->port->ops->restate(socket->port);
}

static void port_remove(void *data)
{
	struct bench_socket *socket = data;

	spin_lock(&socket->wire_lock);
	bench_port_flush(socket);
	socket->port = NULL;
	spin_unlock(&socket->wire_lock);
}

int devm_bench_port_add(struct device *dev, struct bench_port *port,
			const struct bench_port_ops *ops)
{
	struct bench_socket *socket = bench_socket_of(dev);
	int count;

	count = of_property_read_variable_u32_array(dev->of_node, "bench,read-values",
						    port->read_values, 1, BENCH_PORT_READ_VALUES);
	if (count < 0 && count != -EINVAL)
		return dev_err_probe(dev, count, "bench,read-values takes 1 to %d values\n",
				     BENCH_PORT_READ_VALUES);

	port->num_read_values = max(count, 1);
	port->socket = socket;
	port->ops = ops;

	scoped_guard(spinlock, &socket->wire_lock) {
		if (socket->port)
			return dev_err_probe(dev, -EBUSY, "the socket has an 8080 bus already\n");
		socket->port = port;
	}

	return devm_add_action_or_reset(dev, port_remove, socket);
}
