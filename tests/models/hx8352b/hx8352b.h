/* SPDX-License-Identifier: GPL-2.0-only */
/* The Wintek WD-F2440VB: a Himax HX8352-B with 18-bit video and a write-only serial port. */
#ifndef HX8352B_H
#define HX8352B_H

#include "../rgb-rules.h"
#include "../spi.h"

#define GLASS_WIDTH	240
#define GLASS_HEIGHT	400

#define DISPLAY_MODE	0x01
#define  INVERT		0x02
#define MEMORY_ACCESS	0x16
#define  MY		0x80
#define  MX		0x40
#define  MV		0x20
#define  BGR		0x08
#define  SS		0x02
#define  GS		0x01
#define COLOUR_MODE	0x17
#define OSCILLATOR	0x19
#define  OSC_EN		0x01
#define AMPLIFIER	0x1c
#define  AP		0x07
#define POWER		0x1f
#define  GASEN		0x80
#define  VCOMG		0x40
#define  PON		0x10
#define  DK		0x08
#define  XDK		0x04
#define  STB		0x01
#define MEMORY_DATA	0x22
#define DISPLAY		0x28
#define  GON		0x20
#define  DTE		0x10
#define  D1		0x08
#define  D0		0x04
#define PAGE		0xff

/* Inferred from the HX8357-A, as no source runs an HX8352-B on video */
#define RGB_MODE	0x31
#define  RGB_ON		0x02
#define  COUNT_PORCHES	0x01
#define RGB_POLARITY	0x32
#define  DPL		0x08
#define  HSPL		0x04
#define  VSPL		0x02
#define  EPL		0x01
#define RGB_HBACK	0x33
#define RGB_VBACK	0x34

/* FOUR_WIRE and ID are no pins of the connector: they say which framing the module expects. */
enum { VDD, VCI, XRES, A0, XCS, SCL, SDI, FOUR_WIRE, ID, LED, HX8352B_SIGNALS };

/* What the power-on flow starts, in its order */
enum { CLOCK, AWAKE, AMPLIFIERS, STEP_UP, SUPPLIES, VCOM, GATES, SCAN, PICTURE, STAGES };

enum {
	VDD_VOLTAGE,
	VCI_VOLTAGE,
	VCI_WITHOUT_VDD,
	RAILS_BEFORE_RESET,
	RAILS_TO_RESET,
	RESET_PULSE,
	RESET_TO_COMMAND,
	RESET_TO_VIDEO,
	ON_ORDER,
	CLOCK_TO_WAKE,
	AMPLIFIERS_TO_STEP_UP,
	STEP_UP_TO_SUPPLIES,
	SUPPLIES_TO_VCOM,
	VCOM_TO_GATES,
	GATES_TO_SCAN,
	SCAN_TO_PICTURE,
	LIGHT_WITHOUT_PICTURE,
	PICTURE_TO_LIGHT,

	LIGHT_OFF_FIRST,
	LIGHT_TO_BLANK,
	OFF_ORDER,
	BLANK_TO_SCAN,
	VCOM_TO_SUPPLIES,
	SUPPLIES_TO_STEP_UP,
	STEP_UP_TO_STANDBY,
	BLANK_TO_STANDBY,
	STANDBY_TO_CLOCK,
	STANDBY_BEFORE_VIDEO,
	STANDBY_TO_VIDEO,
	STANDBY_BEFORE_RESET,
	RESET_BEFORE_RAILS,
	RESET_TO_RAILS,
	LEFT_RUNNING,

	SERIAL,
	COMMAND_UNHEARD = SERIAL + SPI_RULES,
	START_BYTE,
	SERIAL_READ,
	SERIAL_LENGTH,
	VALUE_WITHOUT_INDEX,
	UNKNOWN_REGISTER,
	OTP_WRITE,
	REGISTER_VALUE,
	PARTIAL_SET,

	TIMING,
	FRAME_RATE = TIMING + RGB_RULES,
	COLOUR_DEPTH,
	POLARITY_UNSET,
	HSYNC_POLARITY,
	VSYNC_POLARITY,
	DE_POLARITY,
	LATCH_EDGE,
	PORCH_REGISTERS,

	EARLY_VIDEO,
	LATE_VIDEO,
	HX8352B_RULES
};

extern const struct rule hx8352b_rules[HX8352B_RULES];

/* All that a reset or the loss of power wipes. */
struct hx8352b_chip {
	unsigned char reg[256];
	bool written[256];
	unsigned char index;
	bool indexed;
	unsigned int stages;		/* a bit for each that runs */
	int64_t switched[STAGES];
	int64_t input_changed;		/* the latest change to how it takes video */
};

struct hx8352b {
	struct module module;
	struct hx8352b_chip chip;

	/* Unlike the module's levels and times, these ignore a change of voltage or brightness. */
	bool on[HX8352B_SIGNALS];
	int64_t switched[HX8352B_SIGNALS];
	struct lapse vci_alone;

	struct spi_input spi;
	unsigned char start_byte;	/* of this frame, or 0 if the chip ignores the frame */

	struct rgb_input rgb;
	bool timing_good;
	bool showing;			/* the light is on behind a picture */
};

static inline struct hx8352b *to_hx8352b(const struct module *module)
{
	return (struct hx8352b *)module;
}

static inline bool hx8352b_runs(const struct hx8352b *m, unsigned int stage)
{
	return m->chip.stages & 1 << stage;
}

/* power.c */
bool hx8352b_listens(const struct hx8352b *m);
void hx8352b_judge_switch(struct hx8352b *m, unsigned int index);
void hx8352b_video_starts(struct hx8352b *m);
void hx8352b_video_stops(struct hx8352b *m);

/* serial.c */
extern const struct spi_wiring hx8352b_wiring;

/* registers.c */
void hx8352b_forget(struct hx8352b *m);
void hx8352b_select(struct hx8352b *m, unsigned char index);
void hx8352b_write(struct hx8352b *m, unsigned char value, int64_t end);
void hx8352b_judge_sets(struct hx8352b *m);

/* flow.c */
void hx8352b_follow_flow(struct hx8352b *m, int64_t end);
const char *hx8352b_missing_stage(const struct hx8352b *m);

/* glass.c */
void hx8352b_judge_timing(struct hx8352b *m);
bool hx8352b_judge_input(struct hx8352b *m);
void hx8352b_judge_light(struct hx8352b *m);
void hx8352b_watch_glass(struct hx8352b *m);
void hx8352b_draw(const struct module *module, unsigned int *pixels);

#endif
