/* SPDX-License-Identifier: GPL-2.0-only */
/* The Multi-Inno MI0900A1T-1: glass with five rails, five pins and no registers. */
#ifndef MI0900A1T_1_H
#define MI0900A1T_1_H

#include "../rgb-rules.h"

#define GLASS_WIDTH	800
#define GLASS_HEIGHT	480
/* From the falling edge of a sync to the first pixel, in SYNC mode */
#define HS_BLANKING	46
#define VS_BLANKING	23

enum { DVDD, VGL, AVDD, VGH, VCOM, RESET, MODE, UD, LR, DITHB, LED, MI0900_SIGNALS };

enum {
	/* In the order of the rails */
	DVDD_VOLTAGE,
	VGL_VOLTAGE,
	AVDD_VOLTAGE,
	VGH_VOLTAGE,
	VCOM_VOLTAGE,

	DVDD_BEFORE_VGL,
	DVDD_TO_VGL,
	VGL_BEFORE_AVDD,
	VGL_TO_AVDD,
	VGL_BEFORE_VGH,
	VGL_TO_VGH,
	AVDD_BEFORE_VGH,
	VCOM_WITHOUT_AVDD,
	PIN_WITHOUT_POWER,
	RESET_PULSE,
	VGH_BEFORE_DATA,
	VGH_TO_DATA,
	FALSE_STRAP,
	LIGHT_WITHOUT_PICTURE,
	PICTURE_TO_LIGHT,

	LIGHT_OFF_FIRST,
	DATA_BEFORE_VGH,
	DATA_TO_VGH,
	VGH_BEFORE_AVDD,
	VGH_BEFORE_VGL,
	VGH_TO_VGL,
	AVDD_BEFORE_VGL,
	AVDD_TO_VGL,
	VGL_BEFORE_DVDD,
	VGL_TO_DVDD,
	LEFT_RUNNING,

	TIMING,
	HSYNC_POLARITY = TIMING + RGB_RULES,
	VSYNC_POLARITY,
	DE_POLARITY,
	LATCH_EDGE,

	EARLY_VIDEO,
	LATE_VIDEO,
	UNUSED_SYNC,
	MI0900_RULES
};

extern const struct rule mi0900_rules[MI0900_RULES];

struct mi0900 {
	struct module module;
	/* Unlike the module's levels and times, these ignore a change of voltage or brightness. */
	bool on[MI0900_SIGNALS];
	int64_t switched[MI0900_SIGNALS];
	bool strapped[MI0900_SIGNALS];
	struct lapse unsupplied[MI0900_SIGNALS], strap_low[MI0900_SIGNALS];

	struct rgb_input rgb;
	bool video_good;
};

static inline struct mi0900 *to_mi0900(const struct module *module)
{
	return (struct mi0900 *)module;
}

static inline const char *mi0900_name(unsigned int signal)
{
	return mi0900a1t_1.signals[signal].name;
}

/* power.c */
bool mi0900_is_biased(const struct mi0900 *m);
void mi0900_judge_switch(struct mi0900 *m, unsigned int index);
void mi0900_judge_lapses(struct mi0900 *m);

/* glass.c */
void mi0900_judge_video(struct mi0900 *m);
void mi0900_judge_light(struct mi0900 *m);
void mi0900_disturb(struct mi0900 *m, const char *cause);
void mi0900_draw(const struct module *module, unsigned int *pixels);

#endif
