/* SPDX-License-Identifier: GPL-2.0-only */
/* Steps for tests whose fixture has a struct touch called touch. */
#ifndef TOUCH_FIXTURE_H
#define TOUCH_FIXTURE_H

#include "kselftest_harness.h"

#include "../boards/all.h"
#include "../boards/touch.h"
#include "socket.h"
#include "sysfs.h"
#include "touch.h"

#define SEND(...) ASSERT_EQ(0, touch_send(&self->touch, REPORT(__VA_ARGS__)))
#define ASSERT_FRAMES(frames) ASSERT_STREQ(frames, touch_frames(&self->touch))
#define ASSERT_HIGH(signals) ASSERT_STREQ(signals, glass_high_signals(&self->touch.glass))
#define TAKE_LOG() glass_take_log(&self->touch.glass)

#define OPEN_TOUCH()						\
	do {							\
		ASSERT_EQ(0, touch_open(&self->touch));		\
		touch_settle();					\
	} while (0)

#define PRESS()							\
	do {							\
		SEND({ 0, DOWN, 100, 300 });			\
		ASSERT_FRAMES("[0:100,300]");			\
	} while (0)

#define ASSERT_TAP_ARRIVES()					\
	do {							\
		PRESS();					\
		SEND({ 0, LIFT, 100, 300 });			\
		ASSERT_FRAMES("[]");				\
	} while (0)

/* No test may break a rule, or leave power on. */
#define EXPECT_TOUCH_OFF_AND_CLEAN()						\
	do {									\
		EXPECT_STREQ("", glass_high_signals(&self->touch.glass));	\
		EXPECT_EQ(0, glass_module(&self->touch.glass)->verdict.broken);	\
		glass_close(&self->touch.glass);				\
	} while (0)

#endif
