// SPDX-License-Identifier: GPL-2.0-only
/* Writes a socket's trace to a file on the host, and lets the guest follow it. */

#include <linux/cleanup.h>
#include <linux/fs.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/uaccess.h>
#include <linux/vmalloc.h>

#include "bench.h"
#include "parallel.h"
#include "pixels.h"
#include "semihosting.h"

#define MAX_WORDS	512
#define LINE_SIZE	(MAX_WORDS + BENCH_HEX_SIZE(BENCH_MAX_DATA))

static int format_header(struct bench_socket *socket)
{
	return scnprintf(socket->line, MAX_WORDS, "panel-trace 1\nmodule %s\n", socket->model);
}

void bench_recorder_write(struct bench_socket *socket, const char *line, size_t length)
{
	if (socket->ended)
		return;

	WARN_ONCE(!host_write(socket->writer, line, length),
		  "%s: the host did not take the trace\n", socket->name);
	socket->size += length;
}

static void write_signal_at(struct bench_socket *socket, const struct bench_signal *signal,
			    ktime_t time)
{
	int length = scnprintf(socket->line, MAX_WORDS, "%lld %s %s %u\n", time, signal->kind,
			       signal->name, signal->level);

	bench_recorder_write(socket, socket->line, length);
}

static void write_signal(struct bench_socket *socket, const struct bench_signal *signal)
{
	spin_lock(&socket->wire_lock);
	write_signal_at(socket, signal, bench_port_flush(socket));
	spin_unlock(&socket->wire_lock);
}

ktime_t bench_record_data(struct bench_socket *socket, const u8 *data, size_t size,
			  unsigned int unit, const char *format, ...)
{
	struct va_format words = { .fmt = format };
	va_list args;
	ktime_t time;
	char *end;

	guard(mutex)(&socket->lock);

	spin_lock(&socket->wire_lock);
	time = bench_port_flush(socket);
	va_start(args, format);
	words.va = &args;
	end = socket->line + scnprintf(socket->line, MAX_WORDS, "%lld %pV", time, &words);
	va_end(args);

	if (!WARN_ON(size > BENCH_MAX_DATA))
		end = bench_hex(end, data, size, unit);
	*end++ = '\n';
	bench_recorder_write(socket, socket->line, end - socket->line);
	spin_unlock(&socket->wire_lock);

	return time;
}

/* Returns NULL if there are too many. A part that probes again gets the same signal. */
struct bench_signal *bench_signal_add(struct bench_socket *socket, const char *kind,
				      const char *name)
{
	struct bench_signal *signal;

	guard(mutex)(&socket->lock);

	for (signal = socket->signals; signal < socket->signals + socket->num_signals; signal++)
		if (!strcmp(signal->kind, kind) && !strcmp(signal->name, name))
			return signal;

	if (socket->num_signals == BENCH_MAX_SIGNALS)
		return NULL;

	socket->num_signals++;
	signal->kind = kind;
	strscpy(signal->name, name, sizeof(signal->name));
	write_signal(socket, signal);

	return signal;
}

static void set_signals_of(struct bench_socket *socket, const struct bench_change *changes,
			   unsigned int count)
{
	const struct bench_change *change;
	ktime_t time = 0;

	guard(mutex)(&socket->lock);

	spin_lock(&socket->wire_lock);
	for (change = changes; change < changes + count; change++) {
		if (change->socket != socket || change->signal->level == change->level)
			continue;
		change->signal->level = change->level;
		time = time ?: bench_port_flush(socket);
		write_signal_at(socket, change->signal, time);
	}
	spin_unlock(&socket->wire_lock);
}

void bench_signals_set(const struct bench_change *changes, unsigned int count)
{
	unsigned int i;

	/* A socket's first turn leaves nothing for its later ones. */
	for (i = 0; i < count; i++)
		set_signals_of(changes[i].socket, changes + i, count - i);
}

void bench_signal_set(struct bench_socket *socket, struct bench_signal *signal,
		      unsigned int level)
{
	set_signals_of(socket, &(struct bench_change){ socket, signal, level }, 1);
}

void bench_recorder_end(struct bench_socket *socket)
{
	bench_record(socket, "end");

	guard(mutex)(&socket->lock);
	socket->ended = true;
}

static void recorder_release(void *data)
{
	struct bench_socket *socket = data;

	bench_recorder_end(socket);
	host_close(socket->reader);
	host_close(socket->writer);
	vfree(socket->line);
}

int bench_recorder_start(struct device *dev, struct bench_socket *socket)
{
	char file[NAME_MAX];

	snprintf(file, sizeof(file), "%s.trace", socket->name);
	socket->writer = host_open(file, SEMIHOSTING_MODE_APPEND);
	if (socket->writer < 0)
		return dev_err_probe(dev, -EIO, "cannot create %s on the host\n", file);

	socket->line = vmalloc(LINE_SIZE);
	if (!socket->line) {
		host_close(socket->writer);
		return -ENOMEM;
	}

	socket->reader = host_open(file, SEMIHOSTING_MODE_READ);
	bench_recorder_write(socket, socket->line, format_header(socket));

	return devm_add_action_or_reset(dev, recorder_release, socket);
}

/*
 * A reader gets a header, then the trace from the time of its open. That starts
 * with the level of every rail and pin, which is all that an idle module knows.
 */
struct follower {
	struct bench_socket *socket;
	loff_t position;
};

static int trace_open(struct inode *inode, struct file *file)
{
	struct bench_socket *socket = inode->i_private;
	struct follower *follower;
	unsigned int i;

	follower = kmalloc_obj(*follower);
	if (!follower)
		return -ENOMEM;

	guard(mutex)(&socket->lock);

	follower->socket = socket;
	file->private_data = follower;

	scoped_guard(spinlock, &socket->wire_lock) {
		bench_port_flush(socket);
		follower->position = socket->size;
	}

	for (i = 0; i < socket->num_signals; i++)
		write_signal(socket, &socket->signals[i]);
	scoped_guard(spinlock, &socket->wire_lock)
		bench_port_restate(socket);

	return nonseekable_open(inode, file);
}

static ssize_t trace_read(struct file *file, char __user *buffer, size_t size, loff_t *offset)
{
	struct follower *follower = file->private_data;
	struct bench_socket *socket = follower->socket;
	int header;

	guard(mutex)(&socket->lock);

	header = format_header(socket);
	if (*offset < header)
		return simple_read_from_buffer(buffer, size, offset, socket->line, header);

	scoped_guard(spinlock, &socket->wire_lock) {
		bench_port_flush(socket);
		size = min3(size, (size_t)LINE_SIZE, (size_t)(socket->size - follower->position));
	}
	if (size && !host_read(socket->reader, follower->position, socket->line, size))
		return -EIO;
	if (copy_to_user(buffer, socket->line, size))
		return -EFAULT;
	follower->position += size;

	return size;
}

static int trace_release(struct inode *inode, struct file *file)
{
	kfree(file->private_data);

	return 0;
}

const struct file_operations bench_trace_fops = {
	.owner = THIS_MODULE,
	.open = trace_open,
	.read = trace_read,
	.release = trace_release,
};
