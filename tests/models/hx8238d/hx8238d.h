/* SPDX-License-Identifier: GPL-2.0-only */
/* The MI0350AGT: a Himax HX8238-D behind normally white 320 x 240 glass. */
#ifndef HX8238D_H
#define HX8238D_H

#include "../rgb-rules.h"
#include "../spi.h"

#define GLASS_WIDTH	320
#define GLASS_HEIGHT	240

/* Registers and their fields, as drivers for the HX8238-A name them */
#define DRIVER_OUTPUT	0x01
#define   RL		0x4000
#define   REV		0x2000
#define   BGR		0x0800
#define   SM		0x0400
#define   TB		0x0200
#define   CPE		0x0100
#define INPUT_FORMAT	0x04
#define   PALM		0x0400
#define   SEL(value)	((value) >> 3 & 7)
#define FUNCTION	0x05
#define   GHN		0x8000
#define   DEP		0x0800
#define   CKP		0x0400
#define   VSP		0x0200
#define   HSP		0x0100
#define GATE_START	0x0f
#define LINE_LENGTH	0x16
#define   XLIM(value)	((value) >> 7)
#define PORCHES		0x17
#define   STH(value)	((value) >> 14)
#define   HBP(value)	((value) >> 7 & 0x7f)
#define   VBP(value)	((value) & 0x7f)
#define REGISTERS	0x40

enum { VDD, RESET, SEL0, SEL1, SEL2, SPENA, SPCLK, SPDAT, LED, HX8238D_SIGNALS };

enum {
	VDD_VOLTAGE,
	PIN_WITHOUT_POWER,
	POWER_TO_RESET,
	RESET_PULSE,
	LIGHT_BEFORE_START,
	START_FRAMES,
	LIGHT_AT_SHUTDOWN,
	SHUTDOWN_FRAMES,
	LEFT_RUNNING,

	FIRST_SPI_RULE,
	FRAME_LENGTH = FIRST_SPI_RULE + SPI_RULES,
	START_BYTE,
	FRAME_UNHEARD,
	VALUE_WITHOUT_INDEX,
	UNKNOWN_REGISTER,
	REGISTER_VALUE,
	OTP_WRITE,

	BUS_WIDTH,
	LATCH_EDGE,
	HSYNC_POLARITY,
	VSYNC_POLARITY,
	DE_POLARITY,
	SYNC_CODES,
	INTERLACE,
	ACTIVE_CLOCKS,
	ACTIVE_LINES,
	FIRST_CLOCK,
	FIRST_LINE,

	PARALLEL_CLOCK,
	SERIAL_CLOCK,
	PARALLEL_LINE,
	SERIAL_LINE,
	LINE_RATE,
	FRAME_RATE,
	FRAME_LINES,
	HSYNC_WIDTH,
	VSYNC_WIDTH,
	VERTICAL_FRONT,

	CCIR_CLOCK_640,
	CCIR_CLOCK_720,
	CCIR_LINE,
	CCIR_FRAME,

	VIDEO_WHILE_OFF,
	SPI_WHILE_OFF,
	HX8238D_RULES
};

extern const struct rule hx8238d_rules[HX8238D_RULES];

/* All that a reset or the loss of power wipes. */
struct hx8238d_chip {
	unsigned short value[REGISTERS];
	bool written[REGISTERS];
	unsigned int index;
	bool index_fresh;
};

struct hx8238d {
	struct module module;
	struct hx8238d_chip chip;
	struct spi_input spi;
	unsigned int frame;	/* the latest bytes on SPI */

	/* What the signals amounted to before the one that is changing */
	unsigned int sel_pins;
	bool powered, lit;
	bool exposed[HX8238D_SIGNALS];	/* high without power, and not yet reported */

	/* Power, RESET high and a clock, together */
	bool running;
	int64_t started;
	int64_t darkened;	/* when the light last went out since then */
	int64_t configured;	/* the latest change of format, register or link */
	bool judged;		/* the video, since that change */

	struct rgb_input rgb;
};

enum format_kind { PARALLEL_RGB, SERIAL_RGB, CCIR601, CCIR656 };

struct format {
	enum format_kind kind;
	unsigned int width;	/* pixels in a line */
	unsigned int clocks;	/* for each of them */
	bool cr_first;
};

/* How the chip reads the video that it is given */
struct scan {
	const struct format *format;
	bool locked;		/* it finds the start of lines and frames */
	bool pal;
	unsigned int fields;
	unsigned int lines;	/* that it takes from a field */
	int clock, line;	/* where it starts, from the host's first active ones */
	bool rising;
};

static inline struct hx8238d *to_hx8238d(const struct module *module)
{
	return (struct hx8238d *)module;
}

static inline bool is_ccir(const struct format *format)
{
	return format->kind == CCIR601 || format->kind == CCIR656;
}

/* power.c */
bool hx8238d_listens(const struct hx8238d *m);
void hx8238d_reconfigured(struct hx8238d *m);

/* registers.c */
extern const struct spi_wiring hx8238d_spi;
void hx8238d_forget(struct hx8238d *m);

/* video.c */
struct scan hx8238d_scan(const struct hx8238d *m);
void hx8238d_judge_video(struct hx8238d *m);

/* glass.c */
bool hx8238d_has_picture(const struct hx8238d *m);
void hx8238d_draw(const struct module *module, unsigned int *pixels);

#endif
