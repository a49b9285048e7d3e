/* SPDX-License-Identifier: GPL-2.0-only */
/* The CT024TN02: a Himax HX8347-A on an 8080 bus of 18 bits, behind normally white glass. */
#ifndef HX8347A_H
#define HX8347A_H

#include "../model.h"

#define GLASS_WIDTH	240
#define GLASS_HEIGHT	320

/* The registers that the model acts on. A pair has its high byte first. */
#define R_MODE		0x01
#define  IDMON		0x08
#define  INVON		0x04
#define  NORON		0x02
#define  PTLON		0x01
#define R_COLUMNS	0x02	/* two pairs: first and last */
#define R_ROWS		0x06
#define R_PARTIAL	0x0a
#define R_ACCESS	0x16
#define  MY		0x80
#define  MX		0x40
#define  MV		0x20
#define  BGR		0x08
#define R_SCAN		0x18
#define R_OSCILLATOR	0x19
#define  OSC_EN		0x01
#define R_POWER		0x1b
#define  PON		0x10
#define  DK		0x08
#define  STB		0x01
#define R_AMPLIFIER	0x1c
#define  AP		0x07
#define R_MEMORY	0x22
#define R_DISPLAY	0x26
#define  GON		0x20
#define  DTE		0x10
#define  D1		0x08
#define  D0		0x04
#define  DISPLAY_STATE	(GON | DTE | D1 | D0)
#define R_RGB_PORT	0x38
#define  RGB_EN		0x10
#define R_VCOM		0x43
#define  VCOMG		0x80
#define R_BUS_FORMAT	0x72
#define R_SOURCE	0x90
#define R_IDLE_SOURCE	0x94

enum { VDD, VCI, NRES, LED, HX8347A_SIGNALS };

enum {
	VDD_VOLTAGE,
	VCI_VOLTAGE,
	LINE_WITHOUT_POWER,
	RAILS_BEFORE_RESET,
	RAILS_TO_RESET,
	RESET_PULSE,
	RESET_TO_COMMAND,
	RESET_TO_WAKE,

	OSCILLATOR_FIRST,
	OSCILLATOR_TO_SUPPLIES,
	VOLTAGES_BEFORE_AMPLIFIER,
	VOLTAGES_TO_AMPLIFIER,
	AMPLIFIER_BEFORE_PUMP,
	AMPLIFIER_TO_PUMP,
	VCOM_TO_PUMP,
	PUMP_STEP,
	PUMP_TO_VCOM,

	SET_UP_BEFORE_DISPLAY,
	DISPLAY_WITHOUT_SUPPLY,
	IDLE_DRIVE_UNSET,
	PUMP_TO_DISPLAY,
	VCOM_TO_DISPLAY,
	DISPLAY_ORDER,
	SCAN_TO_GATES,
	SOURCES_TO_PICTURE,
	STALE_MEMORY,
	LIGHT_WITHOUT_PICTURE,
	PICTURE_TO_LIGHT,

	BLANK_TO_GATES,
	GATES_TO_STOP,
	SUPPLIES_BEFORE_STANDBY,
	SUPPLIES_TO_STANDBY,
	STANDBY_BEFORE_OSCILLATOR,
	RESET_BEFORE_RAILS,
	RESET_TO_RAILS,
	LEFT_RUNNING,

	COMMAND_UNHEARD,
	WIDE_COMMAND,
	UNKNOWN_REGISTER,
	OTP_WRITE,
	REGISTER_VALUE,
	WINDOW_RANGE,
	PARTIAL_RANGE,
	ADDRESS_COUNTER,
	PIXELS_IN_STANDBY,

	ADDRESS_SETUP,
	ADDRESS_HOLD,
	SELECT_HOLD,
	/* A write and a read have the same four rules, in the same order. */
	WRITE_SELECT,
	WRITE_CYCLE,
	WRITE_HIGH,
	WRITE_LOW,
	READ_SELECT,
	READ_CYCLE,
	READ_HIGH,
	READ_LOW,
	DATA_SETUP,
	DATA_HOLD,
	READ_ACCESS,
	SAMPLE_WITHOUT_READ,
	OUTPUT_DISABLE,
	DATA_UNDRIVEN,
	CONTENTION,
	BOTH_STROBES,
	HX8347A_RULES
};

extern const struct rule hx8347a_rules[HX8347A_RULES];

/* All that a reset or the loss of power wipes. */
struct hx8347a_chip {
	unsigned char index;
	unsigned char reg[256];
	bool written[256];

	/* When each step of the flows was last taken */
	int64_t oscillator_on, voltages_set, amplifier_on, amplifier_off;
	int64_t pump_primed, pump_on, vcom_on, display_step;

	unsigned int column, row;	/* where the next pixel goes */
	bool streaming;			/* a pixel has come since the last index */
	bool window_good;
	int64_t command_time;		/* spent on the bus since reset */

	/* 18 bits, with WRITTEN once it holds something that the host sent */
	unsigned int memory[GLASS_HEIGHT][GLASS_WIDTH];
	unsigned int written_in_row[GLASS_HEIGHT];
};

#define WRITTEN 0x1000000

struct strobe {
	int64_t fell, rose;
	int64_t last_start, last_end;	/* of the latest pulse with NCS low */
};

struct hx8347a_bus {
	bool edges_seen;
	bool nrd_tied;
	unsigned int lines;
	struct strobe write, read;
	int64_t data_changed, rs_changed, ncs_changed;
	int64_t cycle;			/* the least that a write can take on this bus */
};

struct hx8347a {
	struct module module;
	struct hx8347a_chip chip;
	struct hx8347a_bus bus;
	int64_t blanking_since;		/* a reset came out of standby */
	bool lit, light_reported, stale_reported;
};

static inline struct hx8347a *to_hx8347a(const struct module *module)
{
	return (struct hx8347a *)module;
}

static inline bool hx8347a_listens(const struct hx8347a *m)
{
	return m->module.level[VDD] && m->module.level[VCI] && m->module.level[NRES];
}

static inline bool hx8347a_in_standby(const struct hx8347a_chip *chip)
{
	return chip->reg[R_POWER] & STB;
}

static inline unsigned int hx8347a_pair(const struct hx8347a_chip *chip, unsigned int index)
{
	return chip->reg[index] << 8 | chip->reg[index + 1];
}

/* bus.c */
void hx8347a_bus_init(struct hx8347a *m);
void hx8347a_bus_event(struct hx8347a *m, const struct event *event);
void hx8347a_judge_low_lines(struct hx8347a *m);
void hx8347a_judge_bus_state(struct hx8347a *m);

/* registers.c */
void hx8347a_forget(struct hx8347a *m);
bool hx8347a_hears(struct hx8347a *m);
void hx8347a_write(struct hx8347a *m, bool rs, unsigned int word);

/* flows.c */
const char *hx8347a_missing_supply(const struct hx8347a_chip *chip);
void hx8347a_judge_flows(struct hx8347a *m, unsigned int index, unsigned int old);
int64_t hx8347a_flow_waits(const struct hx8347a_chip *chip);

/* glass.c */
void hx8347a_write_pixel(struct hx8347a *m, unsigned int word);
void hx8347a_judge_glass(struct hx8347a *m);
void hx8347a_draw(const struct module *module, unsigned int *pixels);

#endif
