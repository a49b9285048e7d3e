/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's low-power attributes, and what they should make of a picture. */
#ifndef LOW_POWER_H
#define LOW_POWER_H

#include "glass.h"

struct band {
	unsigned int first, last;
};

#define BAND(first, last)	((struct band){ first, last })
#define WHOLE			BAND(0, -1)

/* Returns a negative errno on failure. */
int low_power_set(const struct board *board, const char *file, const char *value);
/* Returns "" if there is no such file. */
const char *low_power_get(const struct board *board, const char *file);

/* @picture must be XRGB8888. */
unsigned long low_power_wrong_pixels(struct glass *glass, const struct buffer *picture, bool idle,
				     struct band band);
/* The time that the model has counted in a power state */
int64_t low_power_time_in(struct glass *glass, const char *state);

/* For tests with the fixture "panel" */
#define SET(file, value)	 low_power_set(variant->board, file, value)
#define ASSERT_READS(file, text) ASSERT_STREQ(text, low_power_get(variant->board, file))
#define ASSERT_SHOWS_IN(idle, band) \
	ASSERT_EQ(0, low_power_wrong_pixels(&self->glass, &self->picture, idle, band))

#endif
