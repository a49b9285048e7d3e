// SPDX-License-Identifier: GPL-2.0-only
/*
 * Lets a person with the glass at hand try register values, through debugfs
 *
 * Drive voltages and gamma belong to the glass, and module makers seldom
 * publish them. See Documentation/ABI/testing/debugfs-panel-tuning.
 */

#include <linux/bitops.h>
#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/export.h>
#include <linux/kstrtox.h>
#include <linux/math.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/uaccess.h>

#include "panel-tuning.h"

#define PANEL_TUNING_MAX_LINE	32

struct panel_tuning {
	struct device *dev;
	const struct panel_tuning_desc *desc;
	const struct panel_reg *glass;
	unsigned int num_glass;
	void *data;
	struct dentry *dir;

	/* The driver's lock, which also guards the table */
	struct mutex *lock;
	/* The entries of the glass table in their places, then the added ones */
	struct panel_reg *table;
	unsigned int count;
};

/* Where a table writes a register twice, the last write is the one that stays. */
static unsigned int panel_tuning_find(const struct panel_tuning *tuning, u16 reg)
{
	unsigned int i = tuning->count;

	while (i--)
		if (tuning->table[i].reg == reg)
			return i;

	return tuning->count;
}

static int panel_tuning_set(struct panel_tuning *tuning, u16 reg, u16 value)
{
	struct panel_reg *table;
	unsigned int i;
	int ret;

	guard(mutex)(tuning->lock);

	/* Make room first, so that what reaches the panel is sure to be kept. */
	i = panel_tuning_find(tuning, reg);
	if (i == tuning->count) {
		table = krealloc_array(tuning->table, i + 1, sizeof(*table), GFP_KERNEL);
		if (!table)
			return -ENOMEM;
		tuning->table = table;
	}

	ret = tuning->desc->write(tuning->data, reg, value);
	if (ret)
		return ret;

	tuning->table[i] = (struct panel_reg){ reg, value };
	if (i == tuning->count)
		tuning->count++;

	return 0;
}

static int panel_tuning_restore(struct panel_tuning *tuning)
{
	const struct panel_reg *glass = tuning->glass;
	unsigned int i;
	int ret;

	guard(mutex)(tuning->lock);

	for (i = 0; i < tuning->num_glass; i++) {
		if (tuning->table[i].value == glass[i].value)
			continue;

		ret = tuning->desc->write(tuning->data, glass[i].reg, glass[i].value);
		if (ret)
			return ret;

		tuning->table[i] = glass[i];
	}
	tuning->count = tuning->num_glass;

	return 0;
}

static int panel_tuning_command(struct panel_tuning *tuning, char *line)
{
	const struct panel_tuning_desc *desc = tuning->desc;
	struct device *dev = tuning->dev;
	unsigned int reg, value;
	const char *word, *why;

	if (!strcmp(line, "defaults"))
		return panel_tuning_restore(tuning);

	word = strsep(&line, " \t");
	if (!line || kstrtouint(word, 16, &reg) || kstrtouint(skip_spaces(line), 16, &value)) {
		dev_err(dev, "tuning: expected a register and a value in hex, or \"defaults\"\n");
		return -EINVAL;
	}

	if (reg > desc->max_reg) {
		dev_err(dev, "tuning: register 0x%02x is above 0x%02x\n", reg, desc->max_reg);
		return -ERANGE;
	}

	if (value > desc->max_value) {
		dev_err(dev, "tuning: value 0x%02x is above 0x%02x\n", value, desc->max_value);
		return -ERANGE;
	}

	why = desc->refuse(reg);
	if (why) {
		dev_err(dev, "tuning: register 0x%02x is refused: %s\n", reg, why);
		return -EPERM;
	}

	return panel_tuning_set(tuning, reg, value);
}

static ssize_t panel_tuning_registers_write(struct file *file, const char __user *buf, size_t len,
					    loff_t *pos)
{
	struct panel_tuning *tuning = file_inode(file)->i_private;
	char line[PANEL_TUNING_MAX_LINE + 1] = {};

	if (len > PANEL_TUNING_MAX_LINE) {
		dev_err(tuning->dev, "tuning: expected one line of at most %d bytes\n",
			PANEL_TUNING_MAX_LINE);
		return -EINVAL;
	}

	if (copy_from_user(line, buf, len))
		return -EFAULT;

	return panel_tuning_command(tuning, strim(line)) ?: len;
}

static int panel_tuning_registers_show(struct seq_file *s, void *unused)
{
	struct panel_tuning *tuning = s->private;
	int reg_digits = DIV_ROUND_UP(fls(tuning->desc->max_reg), 4);
	int value_digits = DIV_ROUND_UP(fls(tuning->desc->max_value), 4);
	unsigned int i;

	guard(mutex)(tuning->lock);

	for (i = 0; i < tuning->count; i++) {
		const struct panel_reg *entry = &tuning->table[i];

		seq_printf(s, "\t{ 0x%0*x, 0x%0*x },", reg_digits, entry->reg,
			   value_digits, entry->value);
		if (i >= tuning->num_glass)
			seq_puts(s, " /* added */");
		else if (entry->value != tuning->glass[i].value)
			seq_printf(s, " /* was 0x%0*x */", value_digits, tuning->glass[i].value);
		seq_putc(s, '\n');
	}

	return 0;
}
DEFINE_SHOW_STORE_ATTRIBUTE(panel_tuning_registers);

static void panel_tuning_release(void *data)
{
	struct panel_tuning *tuning = data;

	/* This waits for reads and writes in progress, and fails all later ones. */
	debugfs_remove_recursive(tuning->dir);
	kfree(tuning->table);
}

/**
 * devm_panel_tuning_create - copy a glass table, and offer the copy in debugfs
 * @dev: the panel's device
 * @desc: the controller's registers
 * @glass: the defaults, in the order in which they are written
 * @num_glass: their number, which may be 0
 * @lock: the driver's lock
 * @data: passed to &panel_tuning_desc.write
 *
 * Call this once &panel_tuning_desc.write can work, and before the panel is
 * added. Without debugfs, the copy simply never changes.
 *
 * Return: the handle, or an error pointer.
 */
struct panel_tuning *devm_panel_tuning_create(struct device *dev,
					      const struct panel_tuning_desc *desc,
					      const struct panel_reg *glass, unsigned int num_glass,
					      struct mutex *lock, void *data)
{
	struct panel_tuning *tuning;
	const char *name;
	int ret;

	name = devm_kasprintf(dev, GFP_KERNEL, "panel-%s", dev_name(dev));
	tuning = devm_kzalloc(dev, sizeof(*tuning), GFP_KERNEL);
	if (!name || !tuning)
		return ERR_PTR(-ENOMEM);

	tuning->dev = dev;
	tuning->desc = desc;
	tuning->glass = glass;
	tuning->num_glass = num_glass;
	tuning->data = data;
	tuning->lock = lock;
	tuning->count = num_glass;
	if (num_glass) {
		tuning->table = kmemdup_array(glass, num_glass, sizeof(*glass), GFP_KERNEL);
		if (!tuning->table)
			return ERR_PTR(-ENOMEM);
	}

	tuning->dir = debugfs_create_dir(name, NULL);
	debugfs_create_file("registers", 0600, tuning->dir, tuning, &panel_tuning_registers_fops);

	ret = devm_add_action_or_reset(dev, panel_tuning_release, tuning);

	return ret ? ERR_PTR(ret) : tuning;
}
EXPORT_SYMBOL_GPL(devm_panel_tuning_create);

/**
 * panel_tuning_table - the registers to write at power-on
 * @tuning: the handle
 * @count: filled in with their number
 *
 * Context: The driver's lock must be held for as long as the table is used.
 * Return: the glass table, with the changes made through debugfs.
 */
const struct panel_reg *panel_tuning_table(const struct panel_tuning *tuning, unsigned int *count)
{
	lockdep_assert_held(tuning->lock);

	*count = tuning->count;

	return tuning->table;
}
EXPORT_SYMBOL_GPL(panel_tuning_table);

MODULE_DESCRIPTION("Register tuning for panels, through debugfs");
MODULE_LICENSE("GPL");
