// SPDX-License-Identifier: GPL-2.0-only
/* When the touch controller has power, and what becomes of its fingers. */

#include "lib/touch-fixture.h"

#define ON		"VCC RST"
#define POWER_ON	"VCC=1 RST=1 r2 r2"
#define POWER_OFF	"RST=0 VCC=0"

#define VCC_CHANGED()	(glass_module(&self->touch.glass)->changed[0])

#define OPEN_DISPLAY()									\
	do {										\
		ASSERT_EQ(0, display_open(&self->display, variant->board->socket));	\
		ASSERT_EQ(0, buffer_create(&self->picture, &self->display,		\
					   DRM_FORMAT_XRGB8888, 1));			\
	} while (0)

#define SET_DISPLAY(on)								\
	do {									\
		ASSERT_EQ(0, (on) ? display_show(&self->display, &self->picture) :	\
				    display_off(&self->display));		\
		touch_settle();							\
	} while (0)

/* The touch device is open, and the display is lit if touch is linked to it. */
FIXTURE(power) {
	struct display display;
	struct buffer picture;
	struct touch touch;
};

FIXTURE_VARIANT(power) {
	const struct board *board;
	bool linked;
};

FIXTURE_VARIANT_ADD(power, amoled_reset_only) { &board_amoled_reset_only, false };
FIXTURE_VARIANT_ADD(power, amoled_touch) { &board_amoled_touch, true };

FIXTURE_SETUP(power)
{
	OPEN_DISPLAY();
	memset(self->picture.pixels, 0xff, self->picture.pitch * self->picture.height);
	ASSERT_EQ(0, touch_watch(&self->touch, variant->board->socket));
	SET_DISPLAY(variant->linked);
	ASSERT_STREQ("", TAKE_LOG());

	OPEN_TOUCH();
	ASSERT_STREQ(POWER_ON, TAKE_LOG());
}

FIXTURE_TEARDOWN(power)
{
	touch_close(&self->touch);
	EXPECT_TOUCH_OFF_AND_CLEAN();
	display_close(&self->display);
}

TEST_F(power, closing_cuts_the_power_and_leaves_no_finger_behind)
{
	PRESS();
	TAKE_LOG();
	touch_close(&self->touch);
	ASSERT_STREQ(POWER_OFF, TAKE_LOG());

	OPEN_TOUCH();
	ASSERT_EQ(-1, self->touch.id[0]);

	/* Teardown judges the rules. The delays step through the power-on. */
	for (int ms = 0; ms <= 320; ms += 80) {
		touch_close(&self->touch);
		ASSERT_EQ(0, touch_open(&self->touch));
		usleep(ms * 1000);
		touch_close(&self->touch);
		touch_settle();
		ASSERT_HIGH("");
	}
}

TEST_F(power, an_interrupt_while_off_waits_for_power)
{
	touch_close(&self->touch);
	TAKE_LOG();
	SEND({ 0, DOWN, 100, 300 });
	touch_settle();
	ASSERT_STREQ("", TAKE_LOG());

	OPEN_TOUCH();
	ASSERT_FRAMES("[0:100,300]");
}

TEST_F(power, a_finger_lifted_during_blanking_does_not_stick)
{
	SET_DISPLAY(true);
	PRESS();
	TAKE_LOG();

	SET_DISPLAY(false);
	ASSERT_STREQ(variant->linked ? POWER_OFF : "", TAKE_LOG());
	/* A controller without power has nothing to say of the lift. */
	if (!variant->linked)
		SEND({ 0, LIFT, 100, 300 });
	ASSERT_FRAMES("[]");
	ASSERT_EQ(0, self->touch.pressed);

	TAKE_LOG();
	ASSERT_EQ(0, display_show(&self->display, &self->picture));
	/* The picture has not waited for the controller to start. */
	ASSERT_EQ(NULL, strstr(TAKE_LOG(), "r2"));
	touch_settle();
	ASSERT_FRAMES("");
	ASSERT_TAP_ARRIVES();
}

static int suspend(void)
{
	return sysfs_write("devices", "/sys/power/pm_test") ?:
	       sysfs_write("mem", "/sys/power/state");
}

TEST_F(power, suspend_lifts_the_fingers_and_resume_restores_what_was_on)
{
	PRESS();
	TAKE_LOG();

	ASSERT_EQ(0, suspend());
	touch_settle();
	ASSERT_STREQ(POWER_OFF " " POWER_ON, TAKE_LOG());
	ASSERT_FRAMES("[]");
	ASSERT_TAP_ARRIVES();

	SET_DISPLAY(false);
	if (!variant->linked)
		touch_close(&self->touch);
	TAKE_LOG();
	ASSERT_EQ(0, suspend());
	touch_settle();
	ASSERT_STREQ("", TAKE_LOG());
}

TEST_F(power, unbind_cuts_the_power_even_if_a_step_fails)
{
	for (int n = 0; n <= 2; n++) {
		PRESS();
		ASSERT_EQ(0, socket_fail_nth(self->touch.socket, n));
		ASSERT_EQ(0, socket_unbind(touch_device(&self->touch)));
		ASSERT_GE(socket_stop_failing(self->touch.socket), 0);
		ASSERT_HIGH("");
		ASSERT_FRAMES("gone");
		touch_close(&self->touch);

		/* The panel has no follower left to call. */
		if (!n) {
			SET_DISPLAY(false);
			SET_DISPLAY(true);
		}

		ASSERT_EQ(0, socket_bind(touch_device(&self->touch)));
		OPEN_TOUCH();
	}
	ASSERT_TAP_ARRIVES();
}

TEST_F(power, a_follower_goes_and_comes_with_its_panel)
{
	display_close(&self->display);
	touch_settle();
	PRESS();

	ASSERT_EQ(0, socket_unbind(socket_panel(variant->board->socket)));
	ASSERT_HIGH(variant->linked ? "" : ON);
	ASSERT_FRAMES(variant->linked ? "gone" : "");
	touch_close(&self->touch);

	ASSERT_EQ(0, socket_bind(socket_panel(variant->board->socket)));
	touch_settle();
	OPEN_DISPLAY();
	OPEN_TOUCH();
	ASSERT_HIGH(variant->linked ? "" : ON);
	SET_DISPLAY(true);
	ASSERT_TAP_ARRIVES();
}

TEST_F(power, a_slow_controller_is_waited_for_and_a_dead_one_is_switched_off)
{
	int64_t closed;

	touch_close(&self->touch);
	ASSERT_EQ(0, touch_nack(&self->touch, 4));
	OPEN_TOUCH();
	ASSERT_TAP_ARRIVES();

	touch_close(&self->touch);
	TAKE_LOG();
	closed = VCC_CHANGED();
	ASSERT_EQ(0, touch_nack(&self->touch, 1000));
	OPEN_TOUCH();
	ASSERT_EQ(0, touch_nack(&self->touch, 0));
	ASSERT_STREQ("VCC=1 RST=1 nack0 nack0 nack0 nack0 nack0 " POWER_OFF, TAKE_LOG());
	ASSERT_GE(VCC_CHANGED() - closed, MS(100 + 200 + 4 * 120));

	touch_close(&self->touch);
	OPEN_TOUCH();
	ASSERT_TAP_ARRIVES();
}

TEST_F(power, a_failed_step_of_power_on_leaves_it_working_or_off)
{
	int n, off = 0;

	for (n = 1; ; n++) {
		long left;

		touch_close(&self->touch);
		ASSERT_HIGH("");
		ASSERT_EQ(0, socket_fail_nth(self->touch.socket, n));
		OPEN_TOUCH();
		left = socket_stop_failing(self->touch.socket);
		ASSERT_GE(left, 0);
		if (left)
			break;

		if (!*glass_high_signals(&self->touch.glass)) {
			off++;
			touch_close(&self->touch);
			OPEN_TOUCH();
		}
		ASSERT_TAP_ARRIVES();
	}

	/* The supply and two reads can fail on any kernel. */
	ASSERT_GT(n, 3);
	ASSERT_GT(off, 0);
}

TEST_F(power, a_failed_step_of_power_off_is_made_good_by_the_next)
{
	int n;

	for (n = 1; ; n++) {
		long left;

		ASSERT_EQ(0, socket_fail_nth(self->touch.socket, n));
		touch_close(&self->touch);
		left = socket_stop_failing(self->touch.socket);
		ASSERT_GE(left, 0);
		if (left)
			break;

		OPEN_TOUCH();
		ASSERT_TAP_ARRIVES();
		touch_close(&self->touch);
		ASSERT_HIGH("");
		OPEN_TOUCH();
	}
	ASSERT_GT(n, 1);
}

/* The display is lit, and the touch device is open. */
FIXTURE(shared_rail) {
	struct display display;
	struct buffer picture;
	struct glass glass;
	struct touch touch;
};

FIXTURE_VARIANT(shared_rail) {
	const struct board *board;
};

FIXTURE_VARIANT_ADD(shared_rail, amoled_touch_shared) { &board_amoled_touch_shared };

FIXTURE_SETUP(shared_rail)
{
	OPEN_DISPLAY();
	ASSERT_EQ(0, glass_open(&self->glass, variant->board));
	ASSERT_EQ(0, touch_watch(&self->touch, variant->board->socket));
	SET_DISPLAY(true);
	ASSERT_HIGH("VCC");
	OPEN_TOUCH();
	ASSERT_HIGH(ON);
}

FIXTURE_TEARDOWN(shared_rail)
{
	EXPECT_EQ(0, display_off(&self->display));
	touch_close(&self->touch);
	EXPECT_STREQ("", glass_high_signals(&self->glass));
	EXPECT_EQ(0, glass_module(&self->glass)->verdict.broken);
	EXPECT_TOUCH_OFF_AND_CLEAN();
	glass_close(&self->glass);
	display_close(&self->display);
}

TEST_F(shared_rail, the_panel_keeps_its_power_whatever_touch_does)
{
	glass_take_log(&self->glass);

	touch_close(&self->touch);
	ASSERT_HIGH("VCC");

	ASSERT_EQ(0, touch_nack(&self->touch, 1000));
	OPEN_TOUCH();
	ASSERT_EQ(0, touch_nack(&self->touch, 0));
	ASSERT_HIGH("VCC");

	ASSERT_EQ(0, socket_unbind(touch_device(&self->touch)));
	ASSERT_EQ(0, socket_bind(touch_device(&self->touch)));

	ASSERT_STREQ("", glass_take_log(&self->glass));
	ASSERT_EQ(0, glass_wrong_pixels(&self->glass, &self->picture, FULL_BRIGHTNESS));
}

TEST_F(shared_rail, blanking_drops_the_rail_in_the_order_of_the_panel)
{
	glass_take_log(&self->glass);

	SET_DISPLAY(false);
	ASSERT_STREQ("XRES=0 VBAT=0 VCI_EN=0 VDDIO=0",
		     strstr(glass_take_log(&self->glass), "XRES") ?: "");
	ASSERT_HIGH("");

	SET_DISPLAY(true);
	ASSERT_TAP_ARRIVES();
}

TEST_F(shared_rail, a_panel_that_fails_to_start_leaves_the_count_right)
{
	/* Each of its rails, and a command */
	for (int n = 1; n <= 5; n++) {
		SET_DISPLAY(false);
		ASSERT_HIGH("");

		ASSERT_EQ(0, socket_fail_nth(variant->board->socket, n));
		SET_DISPLAY(true);
		ASSERT_EQ(0, socket_stop_failing(variant->board->socket));
		ASSERT_HIGH("");
	}

	SET_DISPLAY(false);
	SET_DISPLAY(true);
	ASSERT_TAP_ARRIVES();
}

TEST_HARNESS_MAIN
