// SPDX-License-Identifier: GPL-2.0-only
/*
 * Mainline lets only drivers apply an overlay. A blob written to the file
 * "overlay" in one piece is applied, and "remove" takes the latest away.
 */

#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "bench.h"

static DEFINE_MUTEX(overlay_lock);
static int overlay_id;

static ssize_t overlay_write(struct file *file, const char __user *buffer, size_t size,
			     loff_t *offset)
{
	char *blob;
	int ret;

	if (size > SZ_1M)
		return -EFBIG;

	blob = memdup_user_nul(buffer, size);
	if (IS_ERR(blob))
		return PTR_ERR(blob);

	guard(mutex)(&overlay_lock);

	if (sysfs_streq(blob, "remove"))
		ret = overlay_id ? of_overlay_remove(&overlay_id) : -ENOENT;
	else
		ret = overlay_id ? -EBUSY : of_overlay_fdt_apply(blob, size, &overlay_id, NULL);
	kfree(blob);

	return ret ?: size;
}

static const struct file_operations overlay_fops = {
	.owner = THIS_MODULE,
	.write = overlay_write,
};

void bench_overlay_init(struct dentry *root)
{
	debugfs_create_file("overlay", 0200, root, NULL, &overlay_fops);
}
