/* SPDX-License-Identifier: GPL-2.0-only */
/* What a touchscreen driver misses on older kernels */
#ifndef __DRM_PANELS_COMPAT_TOUCH_H__
#define __DRM_PANELS_COMPAT_TOUCH_H__

#ifdef HAVE_I2C_PROBE_NEW
#include <linux/i2c.h>

/* The probe() that takes only a client goes by another name. */
struct compat_i2c_driver {
	struct device_driver driver;
	int (*probe)(struct i2c_client *client);
	void (*shutdown)(struct i2c_client *client);
	const struct i2c_device_id *id_table;
	struct i2c_driver real;
};

static inline int compat_i2c_register(struct compat_i2c_driver *driver, struct module *owner)
{
	driver->real.driver = driver->driver;
	driver->real.probe_new = driver->probe;
	driver->real.shutdown = driver->shutdown;
	driver->real.id_table = driver->id_table;

	return i2c_register_driver(owner, &driver->real);
}

static inline void compat_i2c_unregister(struct compat_i2c_driver *driver, struct module *owner)
{
	i2c_del_driver(&driver->real);
}

#define i2c_driver compat_i2c_driver
#undef module_i2c_driver
#define module_i2c_driver(driver) \
	module_driver(driver, compat_i2c_register, compat_i2c_unregister, THIS_MODULE)
#endif

#endif
