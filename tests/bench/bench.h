/* SPDX-License-Identifier: GPL-2.0-only */
/* Virtual hardware for a display module. It records the wires, and knows no panel. */
#ifndef __PANEL_BENCH_H__
#define __PANEL_BENCH_H__

#include <linux/atomic.h>
#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/platform_device.h>
#include <linux/spinlock.h>

#define BENCH_MAX_DATA		65535
#define BENCH_MAX_SIGNALS	64

struct bench_signal {
	const char *kind;	/* "rail", "pin" or "backlight" */
	char name[32];
	unsigned int level;
};

struct bench_change {
	struct bench_socket *socket;
	struct bench_signal *signal;
	unsigned int level;
};

/* Everything that one module is plugged into. It has one trace. */
struct bench_socket {
	const char *name;
	const char *model;
	atomic_t fail_nth;
	const char *failed;	/* the name of what fail_nth hit last */
	bool fail_bus, frozen;
	struct dentry *debugfs;

	/* Keeps the trace in order where an 8080 bus cannot sleep. It nests inside @lock. */
	spinlock_t wire_lock;
	struct bench_port *port;
	u64 strobes;

	struct mutex lock;	/* protects the rest */
	struct bench_signal signals[BENCH_MAX_SIGNALS];
	unsigned int num_signals;
	long writer, reader;	/* handles of the trace file on the host */
	loff_t size;
	bool ended;
	char *line;
};

static inline struct bench_socket *bench_socket_of(struct device *part)
{
	return dev_get_drvdata(part->parent);
}

/* The driver core also takes a link to a supplier that is still probing. */
static inline bool bench_is_bound(struct device *dev)
{
	return READ_ONCE(dev->links.status) == DL_DEV_DRIVER_BOUND;
}

/* Rails, pins and the light keep their levels, and nothing on a bus reaches the module. */
static inline bool bench_frozen(struct bench_socket *socket)
{
	return READ_ONCE(socket->frozen);
}

void bench_faults_init(struct bench_socket *socket);
bool bench_fault_of(struct bench_socket *socket, const char *name);
/* Counts an operation on a bus, and tells whether it has to fail. */
bool bench_fault(struct bench_socket *socket);

int devm_bench_populate(struct device *dev);
void bench_overlay_init(struct dentry *root);

extern const struct file_operations bench_trace_fops;

int bench_recorder_start(struct device *dev, struct bench_socket *socket);
void bench_recorder_write(struct bench_socket *socket, const char *line, size_t length);
void bench_recorder_end(struct bench_socket *socket);
struct bench_signal *bench_signal_add(struct bench_socket *socket, const char *kind,
				      const char *name);
void bench_signal_set(struct bench_socket *socket, struct bench_signal *signal,
		      unsigned int level);
/* The changes of each socket get one time, whatever interrupts the recording. */
void bench_signals_set(const struct bench_change *changes, unsigned int count);

/* Returns the event's time. Repeats of @unit bytes in the data are written once. */
__printf(5, 6)
ktime_t bench_record_data(struct bench_socket *socket, const u8 *data, size_t size,
			  unsigned int unit, const char *format, ...);
#define bench_record(socket, ...) bench_record_data(socket, NULL, 0, 1, __VA_ARGS__)

void bench_wait_until(ktime_t time);
/* A directory below the socket's, or NULL */
struct dentry *devm_bench_debugfs_dir(struct device *part, const char *name);

extern struct platform_driver bench_backlight_driver;
extern struct platform_driver bench_dsi_driver;
extern struct platform_driver bench_gpio_driver;
extern struct platform_driver bench_i2c_driver;
extern struct platform_driver bench_kms_driver;
extern struct platform_driver bench_rail_driver;
extern struct platform_driver bench_rgb_driver;
extern struct platform_driver bench_spi_driver;
extern struct platform_driver bench_te_driver;

#endif
