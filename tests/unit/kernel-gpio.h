/* SPDX-License-Identifier: GPL-2.0-only */
/* Stands in for the kernel headers that the 8080 bus on GPIOs includes. */
#ifndef KERNEL_GPIO_H
#define KERNEL_GPIO_H

#include <errno.h>
#include <stddef.h>

#include "kernel.h"

#define GFP_KERNEL			0
#define ERR_PTR(error)			((void *)(long)(error))
#define PTR_ERR(pointer)		((long)(pointer))
#define IS_ERR(pointer)			((unsigned long)(pointer) > -4096UL)
#define container_of(at, type, member)	((type *)((char *)(at) - offsetof(type, member)))

struct device;

struct gpio_desc {
	unsigned int line;
	bool active_low;
};

struct gpio_descs {
	void *info;
	unsigned int ndescs;
	struct gpio_desc **desc;
};

enum { GPIOD_OUT_LOW, GPIOD_OUT_HIGH };

static inline void cond_resched(void)
{
}

static inline int dev_err_probe(struct device *dev, int error, const char *format, ...)
{
	return error;
}

static inline bool device_property_read_bool(struct device *dev, const char *name)
{
	return false;
}

/* The test provides these. */
void *devm_kzalloc(struct device *dev, size_t size, int flags);
void ndelay(unsigned long ns);
int gpiod_count(struct device *dev, const char *name);
struct gpio_desc *devm_gpiod_get(struct device *dev, const char *name, int value);
#define devm_gpiod_get_optional devm_gpiod_get
struct gpio_descs *devm_gpiod_get_array(struct device *dev, const char *name, int value);
int gpiod_direction_input(struct gpio_desc *desc);
int gpiod_direction_output(struct gpio_desc *desc, int value);
#define gpiod_set_value_cansleep gpiod_direction_output
int gpiod_set_array_value_cansleep(unsigned int count, struct gpio_desc **descs, void *info,
				   unsigned long *bits);
int gpiod_get_array_value_cansleep(unsigned int count, struct gpio_desc **descs, void *info,
				   unsigned long *bits);

#endif
