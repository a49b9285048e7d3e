/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * An 8080-style parallel bus (MIPI DBI Type B) to one display controller
 *
 * The calls are those of the proposed drm_mipi_dbi_bus.h, except that data
 * comes in bus words, not bytes: a word is one strobe, with DB0 in bit 0.
 */

#ifndef __PANEL_8080_H__
#define __PANEL_8080_H__

#include <linux/kernel.h>
#include <linux/types.h>

struct device;
struct panel_8080;
struct platform_device;

/**
 * struct panel_8080_timing - the least times of one kind of strobe, in nanoseconds
 * @cycle_ns: from one strobe to the next
 * @low_ns: the strobe is low. This also covers data set-up, or read access.
 * @high_ns: the strobe is high. This also covers all hold times, and the time
 *	that the controller takes to let go of the data lines.
 */
struct panel_8080_timing {
	unsigned int cycle_ns;
	unsigned int low_ns;
	unsigned int high_ns;
};

/**
 * struct panel_8080_config - what a controller asks of its bus
 * @width: the number of data lines, below 32
 * @setup_ns: from a change of the data/command line to a strobe
 * @write: the write strobe
 * @read: the read strobe
 *
 * A memory controller takes its times from the device tree instead.
 */
struct panel_8080_config {
	unsigned int width;
	unsigned int setup_ns;
	struct panel_8080_timing write;
	struct panel_8080_timing read;
};

/**
 * struct panel_8080_ops - a back end
 * @write: sends a command, then any number of data words
 * @read: sends a command, then reads a word
 * @set_active: optional; takes the lines to their idle levels, or all low
 */
struct panel_8080_ops {
	int (*write)(struct panel_8080 *bus, u8 cmd, const u32 *words, size_t count);
	int (*read)(struct panel_8080 *bus, u8 cmd, u32 *word);
	int (*set_active)(struct panel_8080 *bus, bool active);
};

/**
 * struct panel_8080 - a bus, whose user serialises all calls
 * @dev: the panel's device
 * @ops: the back end
 * @config: the controller's needs
 * @readable: the read strobe is wired
 */
struct panel_8080 {
	struct device *dev;
	const struct panel_8080_ops *ops;
	const struct panel_8080_config *config;
	bool readable;
};

/**
 * struct panel_8080_multi_context - lets a sequence of calls share one error check
 * @bus: the bus
 * @accum_err: the first error, which has been logged; later calls do nothing
 */
struct panel_8080_multi_context {
	struct panel_8080 *bus;
	int accum_err;
};

struct panel_8080 *devm_panel_8080_get(struct platform_device *pdev,
				       const struct panel_8080_config *config);
int panel_8080_set_active(struct panel_8080 *bus, bool active);
void panel_8080_write_buffer_multi(struct panel_8080_multi_context *ctx, u8 cmd,
				   const u32 *words, size_t count);
void panel_8080_read_multi(struct panel_8080_multi_context *ctx, u8 cmd, u32 *word);

#define panel_8080_write_seq_multi(ctx, cmd, seq...)				\
	do {									\
		const u32 d[] = { seq };					\
		panel_8080_write_buffer_multi(ctx, cmd, d, ARRAY_SIZE(d));	\
	} while (0)

/* The back ends, for devm_panel_8080_get() */
struct panel_8080 *panel_8080_gpio_create(struct device *dev,
					  const struct panel_8080_config *config);
struct panel_8080 *panel_8080_mmio_create(struct platform_device *pdev,
					  const struct panel_8080_config *config);

#endif
