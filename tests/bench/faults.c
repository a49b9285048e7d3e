// SPDX-License-Identifier: GPL-2.0-only
/* Lets a test make a socket's operations fail, or go nowhere. */

#include <linux/debugfs.h>
#include <linux/seq_file.h>

#include "bench.h"

/* Counts an operation on a rail, a pin or "bus", and tells whether it has to fail. */
bool bench_fault_of(struct bench_socket *socket, const char *name)
{
	if (atomic_dec_if_positive(&socket->fail_nth))
		return false;

	WRITE_ONCE(socket->failed, name);

	return true;
}

bool bench_fault(struct bench_socket *socket)
{
	return bench_frozen(socket) || READ_ONCE(socket->fail_bus) || bench_fault_of(socket, "bus");
}

static int failed_show(struct seq_file *file, void *unused)
{
	struct bench_socket *socket = file->private;

	seq_printf(file, "%s\n", READ_ONCE(socket->failed) ?: "");

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(failed);

void bench_faults_init(struct bench_socket *socket)
{
	debugfs_create_atomic_t("fail-nth", 0600, socket->debugfs, &socket->fail_nth);
	debugfs_create_bool("fail-bus", 0600, socket->debugfs, &socket->fail_bus);
	debugfs_create_bool("frozen", 0600, socket->debugfs, &socket->frozen);
	debugfs_create_file("failed", 0400, socket->debugfs, socket, &failed_fops);
}
