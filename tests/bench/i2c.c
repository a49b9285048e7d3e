// SPDX-License-Identifier: GPL-2.0-only
/*
 * An I2C adapter, and behind it a queue of replies that a test fills. An
 * interrupt line is low for as long as a reply waits, so only the first of a
 * burst makes an edge.
 */

#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/i2c.h>
#include <linux/irqdesc.h>
#include <linux/mod_devicetable.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "bench.h"
#include "irq.h"

#define MAX_REPLY	512
#define MAX_REPLIES	64
/* Eight bits and the acknowledge */
#define BYTE_CLOCKS	9

struct reply {
	size_t size;
	u8 data[MAX_REPLY];
};

struct i2c_port {
	struct i2c_adapter adapter;
	struct bench_socket *socket;
	struct bench_signal *line;
	int irq;
	u32 hz;
	atomic_t nacks;
	struct reply idle;

	struct mutex lock;	/* protects the queue */
	struct reply queue[MAX_REPLIES];
	unsigned int first, count;
};

/* Every read starts at the first byte. The one that reaches the last takes the reply away. */
static void port_answer(struct i2c_port *port, struct i2c_msg *msg)
{
	const struct reply *reply;

	guard(mutex)(&port->lock);

	reply = port->count ? &port->queue[port->first] : &port->idle;
	memcpy_and_pad(msg->buf, msg->len, reply->data, reply->size, 0xff);

	if (port->count && msg->len >= reply->size) {
		port->first = (port->first + 1) % MAX_REPLIES;
		bench_signal_set(port->socket, port->line, !--port->count);
	}
}

static int port_message(struct i2c_port *port, struct i2c_msg *msg)
{
	bool ack = atomic_dec_if_positive(&port->nacks) < 0;
	bool read = msg->flags & I2C_M_RD;
	size_t size = ack ? msg->len : 0;
	u64 duration = div_u64((u64)(1 + size) * BYTE_CLOCKS * NSEC_PER_SEC, port->hz);
	ktime_t start;

	if (ack && read)
		port_answer(port, msg);

	start = bench_record_data(port->socket, msg->buf, size, 1,
				  "i2c %llu address=%u hz=%u read=%d ack=%d", duration,
				  msg->addr, port->hz, read, ack);
	bench_wait_until(start + duration);

	return ack ? 0 : -ENXIO;
}

static int port_transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct i2c_port *port = i2c_get_adapdata(adapter);
	int i, ret = bench_fault(port->socket) ? -EIO : 0;

	for (i = 0; !ret && i < count; i++)
		ret = port_message(port, &msgs[i]);

	return ret ?: count;
}

static u32 port_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C;
}

static const struct i2c_algorithm port_algorithm = {
	.master_xfer = port_transfer,
	.functionality = port_functionality,
};

static const struct i2c_adapter_quirks port_quirks = {
	.flags = I2C_AQ_NO_ZERO_LEN,
};

static ssize_t reply_write(struct file *file, const char __user *data, size_t size, loff_t *offset)
{
	struct i2c_port *port = file->private_data;
	struct reply *reply;

	if (!size || size > MAX_REPLY)
		return -EMSGSIZE;

	guard(mutex)(&port->lock);

	if (port->count == MAX_REPLIES)
		return -ENOSPC;

	reply = &port->queue[(port->first + port->count) % MAX_REPLIES];
	if (copy_from_user(reply->data, data, size))
		return -EFAULT;
	reply->size = size;

	if (!port->count++) {
		bench_signal_set(port->socket, port->line, 0);
		generic_handle_irq_safe(port->irq);
	}

	return size;
}

static const struct file_operations reply_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = reply_write,
};

/* As a real adapter does, it complains of a transfer while it is suspended. */
static int port_suspend(struct device *dev)
{
	i2c_mark_adapter_suspended(dev_get_drvdata(dev));

	return 0;
}

static int port_resume(struct device *dev)
{
	i2c_mark_adapter_resumed(dev_get_drvdata(dev));

	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(port_pm_ops, port_suspend, port_resume);

static int port_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct i2c_port *port;
	struct dentry *debugfs;
	const char *line;
	int size;

	port = devm_kzalloc(dev, sizeof(*port), GFP_KERNEL);
	if (!port)
		return -ENOMEM;

	if (device_property_read_string(dev, "bench,interrupt-pin", &line))
		return dev_err_probe(dev, -EINVAL, "bench,interrupt-pin must name a pin\n");

	if (device_property_read_u32(dev, "clock-frequency", &port->hz) || port->hz < 1000)
		return dev_err_probe(dev, -EINVAL, "clock-frequency must be at least 1000\n");

	size = device_property_count_u8(dev, "bench,idle-reply");
	if (size < 1 || size > MAX_REPLY ||
	    device_property_read_u8_array(dev, "bench,idle-reply", port->idle.data, size))
		return dev_err_probe(dev, -EINVAL, "bench,idle-reply must have 1 to %d bytes\n",
				     MAX_REPLY);
	port->idle.size = size;

	mutex_init(&port->lock);
	port->socket = bench_socket_of(dev);
	port->line = bench_signal_add(port->socket, "pin", line);
	if (!port->line)
		return -ENOSPC;
	bench_signal_set(port->socket, port->line, 1);

	port->irq = devm_bench_irq_create(dev);
	if (port->irq < 0)
		return port->irq;

	debugfs = devm_bench_debugfs_dir(dev, "i2c");
	if (!debugfs)
		return -ENOMEM;
	debugfs_create_file("reply", 0200, debugfs, port, &reply_fops);
	debugfs_create_atomic_t("nacks", 0600, debugfs, &port->nacks);

	strscpy(port->adapter.name, dev_name(dev), sizeof(port->adapter.name));
	port->adapter.owner = THIS_MODULE;
	port->adapter.algo = &port_algorithm;
	port->adapter.quirks = &port_quirks;
	port->adapter.dev.parent = dev;
	device_set_node(&port->adapter.dev, dev_fwnode(dev));
	i2c_set_adapdata(&port->adapter, port);
	platform_set_drvdata(pdev, &port->adapter);

	return devm_i2c_add_adapter(dev, &port->adapter);
}

static const struct of_device_id port_of_match[] = {
	{ .compatible = "bench,i2c" },
	{ }
};

struct platform_driver bench_i2c_driver = {
	.probe = port_probe,
	.driver = {
		.name = "bench-i2c",
		.of_match_table = port_of_match,
		.pm = pm_sleep_ptr(&port_pm_ops),
	},
};
