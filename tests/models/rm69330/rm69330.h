/* SPDX-License-Identifier: GPL-2.0-only */
/* The DM-OLED14R-678: a Raydium RM69330 behind round AMOLED glass. */
#ifndef RM69330_H
#define RM69330_H

#include "../spi.h"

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

/* Of command C4 */
#define SPI_WRITES_MEMORY	0x80

enum { VDDIO, VBAT, VCI_EN, XRES, RM69330_SIGNALS };
enum { CSX = RM69330_SIGNALS, SCL, SDI, DCX, TE, RM69330_SPI_SIGNALS };

enum {
	VDDIO_VOLTAGE,
	VBAT_VOLTAGE,
	RAILS_BEFORE_RESET,
	RAILS_TO_RESET,
	RESET_PULSE,
	STANDBY_RESET_PULSE,
	RESET_TO_COMMAND,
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
	IDLE_SLEEP,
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
	FORMAT_UNSET,
	WINDOW_RANGE,
	WINDOW_EVEN,
	COMMON_RULES
};

enum {
	LANES_LOW = COMMON_RULES,
	LANES_TO_COMMAND,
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

enum {
	CLOCK_EDGE = COMMON_RULES,
	CLOCK_PERIOD,
	PARTIAL_BYTE,
	SPI_WRITES_OFF,
	TE_OFF,

	COMMAND_ABANDONED,
	RM69330_SPI_RULES
};

extern const struct rule rm69330_rules[RM69330_RULES];
extern const struct rule rm69330_spi_rules[RM69330_SPI_RULES];

struct span {
	unsigned int first, last;
};

/* The refresh of the glass, as the TE pin gives it away */
struct refresh {
	int64_t number;			/* of the one that the latest edge announced, or 0 */
	int64_t edge, period;
	bool idle;			/* the mode that it began in */
};

/* All that a reset or the loss of power wipes. */
struct rm69330_chip {
	unsigned char page;
	unsigned char read_adjust;	/* register 15 of page 07 */
	unsigned char address_mode;
	unsigned char brightness;
	unsigned char spi_mode;		/* register C4 */
	unsigned int tear_line;
	unsigned int bpp;
	bool format_set;
	struct span columns, rows;
	bool awake, display_on, standby, tear_on, inverted, idle;
	int64_t woke, slept, slept_idle;

	unsigned int column, row;	/* where the next pixel goes */
	unsigned int bits, num_bits;	/* the part of it that has arrived */
	bool stale_reported;
	bool stale_counted;		/* since the last change that bears on @stale */
	unsigned int stale;
	int64_t command_time;		/* spent on the bus since reset */

	/* On SPI, the command that data bytes belong to */
	enum { NO_COMMAND, TAKING_PARAMETERS, TAKING_PIXELS, DISCARDING } phase;
	unsigned char command[5];
	unsigned int command_size;
	struct refresh refresh;

	/* 0xRRGGBB, with WRITTEN once it holds something that the host sent */
	unsigned int memory[MEMORY_ROWS][MEMORY_COLUMNS];
};

#define WRITTEN 0x1000000

struct rm69330 {
	struct module module;
	struct rm69330_chip chip;
	bool reset_from_standby;
	int64_t frame_time;

	struct spi_input spi;
	int64_t byte_time;
	bool te_wired;

	bool lanes_up;
	int64_t lanes_rose;
	struct dsi_link link;
	bool video_seen;
	int64_t first_frame_end;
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
struct span rm69330_parameters(const struct rm69330 *m, unsigned char command);
bool rm69330_hears(struct rm69330 *m, unsigned char command);
void rm69330_execute(struct rm69330 *m, const unsigned char *bytes, size_t size, int64_t end);
void rm69330_command(struct rm69330 *m, const unsigned char *bytes, size_t size, int64_t end);

/* glass.c */
void rm69330_start_image(struct rm69330_chip *chip);
bool rm69330_write_image(struct rm69330 *m, const unsigned char *bytes, size_t size, int64_t end);
unsigned int rm69330_glass_pixels(void);
void rm69330_judge_glass(struct rm69330 *m, int64_t time);
void rm69330_draw(const struct module *module, unsigned int *pixels);

/* refresh.c */
void rm69330_te_rose(struct rm69330 *m);
void rm69330_row_changed(struct rm69330 *m, unsigned int y, int64_t time);

#endif
