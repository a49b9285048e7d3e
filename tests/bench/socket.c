// SPDX-License-Identifier: GPL-2.0-only
/* The node that holds a module's rails, pins and host; and the bench as a module. */

#include <linux/debugfs.h>
#include <linux/hrtimer.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/sched.h>

#include "bench.h"
#include "parallel.h"

/* Sleeping and waking again takes longer than this. */
#define MAX_SPIN_NS	(20 * NSEC_PER_USEC)

static struct dentry *debugfs_root;

void bench_wait_until(ktime_t time)
{
	while (ktime_sub(time, ktime_get()) > MAX_SPIN_NS) {
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&time, HRTIMER_MODE_ABS);
	}
	while (ktime_before(ktime_get(), time))
		cpu_relax();
}

static void socket_remove_debugfs(void *dentry)
{
	debugfs_remove(dentry);
}

struct dentry *devm_bench_debugfs_dir(struct device *part, const char *name)
{
	struct dentry *dir = debugfs_create_dir(name, bench_socket_of(part)->debugfs);

	return devm_add_action_or_reset(part, socket_remove_debugfs, dir) ? NULL : dir;
}

static int socket_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct bench_socket *socket;
	struct dentry *debugfs;
	int ret;

	socket = devm_kzalloc(dev, sizeof(*socket), GFP_KERNEL);
	if (!socket)
		return -ENOMEM;

	socket->name = dev->of_node->name;
	ret = of_property_read_string(dev->of_node, "model", &socket->model);
	if (ret)
		return dev_err_probe(dev, ret, "model must name the module that is plugged in\n");

	mutex_init(&socket->lock);
	spin_lock_init(&socket->wire_lock);
	platform_set_drvdata(pdev, socket);

	ret = bench_recorder_start(dev, socket);
	if (ret)
		return ret;

	debugfs = debugfs_create_dir(socket->name, debugfs_root);
	socket->debugfs = debugfs;
	debugfs_create_file("trace", 0400, debugfs, socket, &bench_trace_fops);
	debugfs_create_u64("strobes", 0600, debugfs, &socket->strobes);
	bench_faults_init(socket);
	ret = devm_add_action_or_reset(dev, socket_remove_debugfs, debugfs);
	if (ret)
		return ret;

	return devm_bench_populate(dev);
}

/* A parent shuts down last, so the trace holds the whole of the power-off. */
static void socket_shutdown(struct platform_device *pdev)
{
	bench_recorder_end(platform_get_drvdata(pdev));
}

static const struct of_device_id socket_of_match[] = {
	{ .compatible = "bench,socket" },
	{ }
};
MODULE_DEVICE_TABLE(of, socket_of_match);

static struct platform_driver socket_driver = {
	.probe = socket_probe,
	.shutdown = socket_shutdown,
	.driver = {
		.name = "bench-socket",
		.of_match_table = socket_of_match,
	},
};

static struct platform_driver *const drivers[] = {
	&bench_8080_gpio_driver,
	&bench_8080_mmio_driver,
	&bench_gpio_driver,
	&bench_rail_driver,
	&bench_backlight_driver,
	&bench_i2c_driver,
	&bench_te_driver,
	&bench_spi_driver,
	&bench_kms_driver,
	&bench_dsi_driver,
	&bench_rgb_driver,
	&socket_driver,
};

static int __init bench_init(void)
{
	int ret;

	debugfs_root = debugfs_create_dir("panel-bench", NULL);
	if (IS_ENABLED(CONFIG_OF_OVERLAY))
		bench_overlay_init(debugfs_root);

	ret = platform_register_drivers(drivers, ARRAY_SIZE(drivers));
	if (ret)
		debugfs_remove(debugfs_root);

	return ret;
}
module_init(bench_init);

static void __exit bench_exit(void)
{
	platform_unregister_drivers(drivers, ARRAY_SIZE(drivers));
	debugfs_remove(debugfs_root);
}
module_exit(bench_exit);

MODULE_DESCRIPTION("Virtual hosts, rails and pins that record what a panel driver does");
MODULE_LICENSE("GPL");
