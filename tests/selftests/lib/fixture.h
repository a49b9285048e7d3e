/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The fixture "panel": one board, with its display open and off, the model
 * watching, and a picture ready. No test may break a rule or leave power on.
 */
#ifndef FIXTURE_H
#define FIXTURE_H

#include "kselftest_harness.h"

#include "../boards/all.h"
#include "glass.h"
#include "socket.h"
#include "sysfs.h"

FIXTURE(panel) {
	struct display display;
	struct glass glass;
	struct buffer picture;
};

FIXTURE_VARIANT(panel) {
	const struct board *board;
};

#define ON_BOARD(name) FIXTURE_VARIANT_ADD(panel, name) { &board_##name };

/* The harness counts seconds of the guest, where sleeps are free. */
#define LONG_TEST(name) TEST_F_TIMEOUT(panel, name, 24 * 3600)

#define ASSERT_SHOWS_AT(buffer, brightness) \
	ASSERT_EQ(0, glass_wrong_pixels(&self->glass, buffer, brightness))
#define ASSERT_SHOWS(buffer) ASSERT_SHOWS_AT(buffer, FULL_BRIGHTNESS)
#define ASSERT_OFF() ASSERT_STREQ(variant->board->always_on ?: "", glass_high_signals(&self->glass))

#define OPEN_DISPLAY()								\
	do {									\
		ASSERT_EQ(0, display_open(&self->display, variant->board->socket));	\
		ASSERT_EQ(0, buffer_create(&self->picture, &self->display,	\
					   DRM_FORMAT_XRGB8888, 1));		\
	} while (0)

#define LIGHT()									\
	do {									\
		ASSERT_EQ(0, display_show(&self->display, &self->picture));	\
		glass_settle();							\
	} while (0)

FIXTURE_SETUP(panel)
{
	OPEN_DISPLAY();
	ASSERT_EQ(0, socket_set_brightness(variant->board->socket, FULL_BRIGHTNESS));
	ASSERT_EQ(0, glass_open(&self->glass, variant->board));
}

FIXTURE_TEARDOWN(panel)
{
	EXPECT_EQ(0, display_off(&self->display));
	EXPECT_STREQ(variant->board->always_on ?: "", glass_high_signals(&self->glass));
	EXPECT_EQ(0, glass_module(&self->glass)->verdict.broken);
	glass_close(&self->glass);
	display_close(&self->display);
}

#endif
