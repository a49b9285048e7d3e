/* SPDX-License-Identifier: GPL-2.0-only */
/* What any driver misses on older kernels */
#ifndef __DRM_PANELS_COMPAT_BASE_H__
#define __DRM_PANELS_COMPAT_BASE_H__

#ifdef HAVE_INT_PLATFORM_REMOVE
#include "adapted-platform_device.h"
#endif

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/mutex.h>
#include <linux/of.h>
#include <linux/overflow.h>
#include <linux/property.h>
#include <linux/seq_file.h>
#include <linux/string.h>

#ifndef HAVE_BACKLIGHT_POWER
#define BACKLIGHT_POWER_ON	0
#define BACKLIGHT_POWER_OFF	4
#endif

#ifndef dev_err_ptr_probe
#define dev_err_ptr_probe(dev, err, ...) ERR_PTR(dev_err_probe(dev, err, __VA_ARGS__))
#define dev_err_cast_probe(dev, ptr, ...) dev_err_ptr_probe(dev, PTR_ERR(ptr), __VA_ARGS__)
#endif

/* Only lock debugging would miss mutex_destroy(). */
#ifndef devm_mutex_init
#define devm_mutex_init(dev, lock) ({ (void)(dev); mutex_init(lock); 0; })
#endif

#ifndef HAVE_OF_PROPERTY_PRESENT
#define of_property_present of_property_read_bool
#endif

#ifndef HAVE_FREE_DEVICE_NODE
DEFINE_FREE(device_node, struct device_node *, of_node_put(_T))
#endif

#ifndef HAVE_KMEMDUP_ARRAY
#define kmemdup_array(from, count, size, gfp) kmemdup(from, size_mul(count, size), gfp)
#endif

#ifndef HAVE_MATCH_PROPERTY_STRING
static inline int device_property_match_property_string(struct device *dev, const char *name,
							const char * const *choices, size_t count)
{
	const char *value;
	int ret;

	ret = device_property_read_string(dev, name, &value);
	if (ret)
		return ret;

	ret = match_string(choices, count, value);

	return ret < 0 ? -ENOENT : ret;
}
#endif

#ifndef DEFINE_SHOW_STORE_ATTRIBUTE
#define DEFINE_SHOW_STORE_ATTRIBUTE(name)					\
	static int name##_open(struct inode *inode, struct file *file)		\
	{									\
		return single_open(file, name##_show, inode->i_private);	\
	}									\
	static const struct file_operations name##_fops = {			\
		.owner = THIS_MODULE,						\
		.open = name##_open,						\
		.release = single_release,					\
		.llseek = seq_lseek,						\
		.read = seq_read,						\
		.write = name##_write,						\
	}
#endif

#endif
