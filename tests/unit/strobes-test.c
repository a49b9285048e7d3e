// SPDX-License-Identifier: GPL-2.0-only
/*
 * The 8080 bus on GPIOs that take no time at all. On the bench each GPIO call
 * outlasts the datasheet's times, so only here do the driver's own waits count.
 */

#include "kselftest_harness.h"

#include "hx8347a-script.h"
#include "panel-8080.h"

#define WIDTH		18
#define TIMER_HZ	19200000LL
#define NS_PER_S	1000000000LL

/* CT024TN02 4.6.1 */
static const struct panel_8080_config config = {
	.width = WIDTH,
	.setup_ns = 10,
	.write = { .cycle_ns = 100, .low_ns = 35, .high_ns = 35 },
	.read = { .cycle_ns = 450, .low_ns = 355, .high_ns = 90 },
};

static unsigned int levels, outputs, waited_ns;
static unsigned long (*delay)(unsigned long ns);
static FILE *script;

static void record(unsigned int flags)
{
	flags |= outputs & LINE_DB ? HOST_DRIVES : 0;
	fprintf(script, " %04x%06x", waited_ns, (levels & outputs) | flags);
	waited_ns = 0;
}

void ndelay(unsigned long ns)
{
	waited_ns += delay(ns);
}

void *devm_kzalloc(struct device *dev, size_t size, int flags)
{
	static long memory[32];

	return size <= sizeof(memory) ? memory : NULL;
}

int gpiod_count(struct device *dev, const char *name)
{
	return WIDTH;
}

struct gpio_desc *devm_gpiod_get(struct device *dev, const char *name, int value)
{
	static struct gpio_desc controls[] = {
		{ LINE_RS }, { LINE_NWR, true }, { LINE_NRD, true }, { LINE_NCS, true },
	};
	static const char names[] = "dc wr rd cs";
	struct gpio_desc *desc = &controls[(strstr(names, name) - names) / 3];

	gpiod_direction_output(desc, value);

	return desc;
}

struct gpio_descs *devm_gpiod_get_array(struct device *dev, const char *name, int value)
{
	static struct gpio_desc lines[WIDTH], *pointers[WIDTH];
	static struct gpio_descs array = { .ndescs = WIDTH, .desc = pointers };

	for (unsigned int i = 0; i < WIDTH; i++) {
		lines[i].line = 1 << i;
		pointers[i] = &lines[i];
		gpiod_direction_output(&lines[i], value);
	}

	return &array;
}

int gpiod_direction_input(struct gpio_desc *desc)
{
	outputs &= ~desc->line;
	record(0);

	return 0;
}

int gpiod_direction_output(struct gpio_desc *desc, int value)
{
	outputs |= desc->line;
	levels = value != desc->active_low ? levels | desc->line : levels & ~desc->line;
	record(0);

	return 0;
}

int gpiod_set_array_value_cansleep(unsigned int count, struct gpio_desc **descs, void *info,
				   unsigned long *bits)
{
	levels = (levels & ~LINE_DB) | *bits;
	record(0);

	return 0;
}

int gpiod_get_array_value_cansleep(unsigned int count, struct gpio_desc **descs, void *info,
				   unsigned long *bits)
{
	record(HOST_SAMPLES);

	return 0;
}

/* Raises the bus, writes and reads in each order, parks it, and returns the model's findings. */
static const char *findings_with(unsigned long (*wait)(unsigned long ns))
{
	static const u32 words[] = { 0x55, 0x55, 0xaa, 0 };
	static struct run run;
	static char *text;
	struct panel_8080 *bus;
	size_t size;
	u32 word;

	delay = wait;
	script = open_memstream(&text, &size);
	fputs(RAILS "0 8080-edges nrd-tied=0", script);
	bus = panel_8080_gpio_create(NULL, &config);
	bus->ops->set_active(bus, true);

	fputs("\n1000 pin NRES 1\n5000 8080-edges nrd-tied=0", script);
	for (int i = 0; i < 4; i++) {
		if (i % 3)
			bus->ops->read(bus, 0x67, &word);
		else
			bus->ops->write(bus, 0x03, words, ARRAY_SIZE(words));
	}
	bus->ops->write(bus, 0x05, words, 1);

	fputs("\n1000 pin NRES 0\n0 8080-edges nrd-tied=0", script);
	bus->ops->set_active(bus, false);
	fputs("\n", script);
	fclose(script);

	run = run_script(CT024, text);

	return run.findings;
}

static unsigned long exact(unsigned long ns)
{
	return ns;
}

/* It rounds down to whole ticks, and starts just before one. */
static unsigned long coarse_timer(unsigned long ns)
{
	long ticks = ns * TIMER_HZ / NS_PER_S;

	return ticks ? (ticks - 1) * NS_PER_S / TIMER_HZ : 0;
}

static unsigned long not_at_all(unsigned long ns)
{
	return 0;
}

TEST(the_waits_alone_keep_every_time_of_the_bus)
{
	EXPECT_STREQ("", findings_with(exact));
}

TEST(they_do_so_on_a_timer_of_19_2_mhz)
{
	EXPECT_STREQ("", findings_with(coarse_timer));
}

TEST(without_them_both_strobes_are_too_short)
{
	const char *findings = findings_with(not_at_all);

	EXPECT_NE(NULL, strstr(findings, "broken rule write-low"));
	EXPECT_NE(NULL, strstr(findings, "broken rule read-low"));
}

TEST_HARNESS_MAIN
