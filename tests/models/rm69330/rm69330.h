/* SPDX-License-Identifier: GPL-2.0-only */
/* The DM-OLED14R-678: a Raydium RM69330 behind round AMOLED glass. */
#ifndef RM69330_H
#define RM69330_H

#include "../model.h"

#define GLASS_SIZE	454
#define GLASS_COLUMN	14
/* Inferred: the controller's own datasheet was not to be had. */
#define MEMORY_COLUMNS	480
#define MEMORY_ROWS	GLASS_SIZE

/* Bits of command 36, as AmbiqSuite describes them. */
#define MIRROR_WRITE_ROWS	0x80
#define MIRROR_WRITE_COLUMNS	0x40
#define SWAP_AXES		0x20
#define MIRROR_SCAN_ROWS	0x10
#define BLUE_FIRST		0x08
#define MIRROR_SCAN_COLUMNS	0x02
#define ADDRESS_MODE_RESERVED	0x05

enum { VDDIO, VBAT, VCI_EN, XRES, RM69330_SIGNALS };

enum {
	VDDIO_VOLTAGE,
	VBAT_VOLTAGE,
	RAILS_BEFORE_RESET,
	RAILS_TO_RESET,
	RESET_PULSE,
	STANDBY_RESET_PULSE,
	RESET_TO_COMMAND,
	LANES_TO_COMMAND,
	SLEEP_TO_COMMAND,
	WAKE_BEFORE_DISPLAY,
	WAKE_TO_DISPLAY,
	WAKE_BEFORE_IMAGE,
	STALE_MEMORY,

	WAKE_TO_SLEEP,
	DISPLAY_OFF_BEFORE_SLEEP,
	SLEEP_BEFORE_STANDBY,
	SLEEP_TO_STANDBY,
	SLEEP_BEFORE_RESET,
	SLEEP_TO_RESET,
	RESET_BEFORE_RAILS,
	VBAT_BEFORE_VCI,
	VBAT_TO_VCI,
	VCI_BEFORE_VDDIO,
	VCI_TO_VDDIO,
	LEFT_RUNNING,

	COMMAND_UNHEARD,
	UNKNOWN_COMMAND,
	PARAMETER_COUNT,
	PARAMETER_VALUE,
	MAKER_REGISTER,
	MEMORY_READ_ADJUST,
	WINDOW_RANGE,
	WINDOW_EVEN,

	LANES_LOW,
	LANE_COUNT,
	LANE_RATE_16,
	LANE_RATE_18,
	LANE_RATE_24,
	ESCAPE_RATE,
	PACKET_TYPE,
	LINK_FORMAT,
	TE_SILENT,
	VIDEO_WIDTH,
	VIDEO_HEIGHT,

	EARLY_LANES,
	LATE_LANES,
	PIXELS_WHILE_OFF,
	LIGHT_BEFORE_VIDEO,
	RM69330_RULES
};

extern const struct rule rm69330_rules[RM69330_RULES];

struct span {
	unsigned int first, last;
};

/* All that a reset or the loss of power wipes. */
struct rm69330_chip {
	unsigned char page;
	unsigned char read_adjust;	/* register 15 of page 07 */
	unsigned char address_mode;
	unsigned char brightness;
	unsigned int bpp;
	struct span columns, rows;
	bool awake, display_on, standby, tear_on, inverted;
	int64_t woke, slept;

	unsigned int column, row;	/* where the next pixel goes */
	unsigned int bits, num_bits;	/* the part of it that has arrived */
	bool stale_reported;
	int64_t command_time;		/* spent on the bus since reset */

	/* 0xRRGGBB, with WRITTEN once it holds something that the host sent */
	unsigned int memory[MEMORY_ROWS][MEMORY_COLUMNS];
};

#define WRITTEN 0x1000000

struct rm69330 {
	struct module module;
	struct rm69330_chip chip;
	bool reset_from_standby;

	bool lanes_up;
	int64_t lanes_rose;
	struct dsi_link link;
	bool video_seen;
	int64_t first_frame_end;
	int64_t frame_time;
	unsigned char video[GLASS_SIZE][3 * GLASS_SIZE];
};

static inline struct rm69330 *to_rm69330(const struct module *module)
{
	return (struct rm69330 *)module;
}

/* power.c */
bool rm69330_listens(const struct rm69330 *m);
void rm69330_signal(struct module *module, unsigned int index);

/* commands.c */
void rm69330_forget(struct rm69330 *m);
bool rm69330_is_pixels(const struct rm69330 *m, unsigned char command);
void rm69330_command(struct rm69330 *m, const unsigned char *bytes, size_t size, int64_t end);

/* glass.c */
void rm69330_start_image(struct rm69330_chip *chip);
bool rm69330_write_image(struct rm69330_chip *chip, const unsigned char *bytes, size_t size);
void rm69330_judge_glass(struct rm69330 *m, int64_t time);
void rm69330_draw(const struct module *module, unsigned int *pixels);

#endif
