// SPDX-License-Identifier: GPL-2.0-only
/* What the touch controller's reports become in evdev. */

#include <linux/input.h>

#include "lib/touch-fixture.h"

/* Where things are in a report */
enum { LENGTH, REPORT_ID = 2, COUNT = 5, HEADER_SIZE = 7 };

FIXTURE(reports) {
	struct touch touch;
};

FIXTURE_VARIANT(reports) {
	const struct board *board;
};

FIXTURE_VARIANT_ADD(reports, amoled_reset_only) { &board_amoled_reset_only };

FIXTURE_SETUP(reports)
{
	ASSERT_EQ(0, touch_watch(&self->touch, variant->board->socket));
	OPEN_TOUCH();
	TAKE_LOG();
}

FIXTURE_TEARDOWN(reports)
{
	touch_close(&self->touch);
	EXPECT_TOUCH_OFF_AND_CLEAN();
}

TEST_F(reports, the_device_is_a_touchscreen_of_the_given_size)
{
	static const unsigned int axes[] = { ABS_X, ABS_Y, ABS_MT_POSITION_X, ABS_MT_POSITION_Y };
	unsigned long properties = 0;
	struct input_absinfo axis;

	ASSERT_GT(ioctl(self->touch.evdev, EVIOCGPROP(sizeof(properties)), &properties), 0);
	ASSERT_EQ(1 << INPUT_PROP_DIRECT, properties);

	for (unsigned int i = 0; i < ARRAY_SIZE(axes); i++) {
		ASSERT_EQ(0, ioctl(self->touch.evdev, EVIOCGABS(axes[i]), &axis));
		ASSERT_EQ(0, axis.minimum);
		ASSERT_EQ(453, axis.maximum);
	}
}

TEST_F(reports, a_tap_presses_and_releases)
{
	PRESS();
	ASSERT_EQ(1, self->touch.pressed);
	ASSERT_EQ(TOUCH_PRESSURE, self->touch.pressure);
	ASSERT_STREQ("r2 r17 r2", TAKE_LOG());

	SEND({ 0, LIFT, 100, 300 });
	ASSERT_FRAMES("[]");
	ASSERT_EQ(0, self->touch.pressed);
}

/* The reports come faster than the bus carries them, so there is only one edge. */
TEST_F(reports, a_drag_is_one_contact_and_loses_no_step)
{
	int id;

	PRESS();
	id = self->touch.id[0];

	SEND({ 0, MOVE, 110, 290 });
	SEND({ 0, MOVE, 260, 290 });
	SEND({ 0, STILL, 260, 290 });
	SEND({ 0, MOVE, 260, 10 });
	ASSERT_FRAMES("[0:110,290] [0:260,290] [0:260,10]");
	ASSERT_EQ(id, self->touch.id[0]);
}

TEST_F(reports, two_fingers_keep_their_slots_in_any_order)
{
	PRESS();
	SEND({ 0, STILL, 100, 300 }, { 1, DOWN, 400, 200 });
	SEND({ 1, MOVE, 390, 210 }, { 0, MOVE, 110, 290 });
	SEND({ 0, LIFT, 110, 290 }, { 1, STILL, 390, 210 });
	ASSERT_FRAMES("[0:100,300 1:400,200] [0:110,290 1:390,210] [1:390,210]");
	ASSERT_EQ(1, self->touch.pressed);

	SEND({ 1, LIFT, 390, 210 });
	ASSERT_FRAMES("[]");
}

TEST_F(reports, four_fingers_arrive_with_any_id)
{
	SEND({ 31, DOWN, 0, 227 }, { 4, DOWN, 453, 227 },
	     { 0, DOWN, 227, 0 }, { 16, DOWN, 227, 453 });
	ASSERT_FRAMES("[0:227,0 4:453,227 16:227,453 31:0,227]");
}

TEST_F(reports, a_finger_that_a_report_leaves_out_is_lifted)
{
	PRESS();
	SEND({ 1, DOWN, 400, 200 });
	ASSERT_EQ(0, touch_send(&self->touch, touch_report(NULL, 0)));
	ASSERT_FRAMES("[1:400,200] []");
}

TEST_F(reports, a_hovering_finger_is_no_touch)
{
	SEND({ 0, DOWN, 100, 300, .hovers = true }, { 1, DOWN, 400, 200 });
	ASSERT_FRAMES("[1:400,200]");
}

TEST_F(reports, a_place_beyond_the_edge_is_on_the_edge)
{
	SEND({ 0, DOWN, -1, 200 }, { 1, DOWN, 200, -60000 });
	ASSERT_FRAMES("[0:0,200 1:200,0]");
}

static struct report with_byte(struct report report, unsigned int offset, unsigned char value)
{
	report.bytes[offset] = value;

	return report;
}

static struct report with_length(struct report report, unsigned int length, size_t size)
{
	report.bytes[LENGTH] = length;
	report.bytes[LENGTH + 1] = length >> 8;
	report.size = size;

	return report;
}

TEST_F(reports, a_bad_report_changes_nothing_and_blocks_nothing)
{
	const struct report one = REPORT({ 1, DOWN, 5, 200 });
	const struct report two = REPORT({ 1, DOWN, 5, 200 }, { 2, DOWN, 6, 200 });
	const struct report bad[] = {
		with_length(one, 3, 3),
		with_length(one, HEADER_SIZE - 1, HEADER_SIZE - 1),
		with_length(one, HEADER_SIZE, HEADER_SIZE),
		with_length(one, 16, 16),
		with_length(one, 18, 18),
		with_length(one, 264, 264),
		with_length(one, 265, one.size),
		with_length(one, 0xfeff, one.size),

		with_byte(one, COUNT, 0),
		with_byte(one, COUNT, 2),
		with_byte(two, COUNT, 1),
		with_byte(one, COUNT, 31),
		with_byte(with_length(one, 257, 257), COUNT, 25),
		REPORT({ 1, DOWN }, { 2, DOWN }, { 3, DOWN }, { 4, DOWN }, { 5, DOWN }),

		REPORT({ 1, DOWN, 5, 200 }, { 1, DOWN, 6, 200 }),
		REPORT({ 0, LIFT, 5, 200 }, { 1, DOWN, 6, 200 }, { 0, MOVE, 7, 200 }),

		/* A button, and the response to a command */
		with_byte(one, REPORT_ID, 0x03),
		with_byte(one, REPORT_ID, 0x1f),
	};
	char frame[32];

	PRESS();

	for (int i = 0; i < (int)ARRAY_SIZE(bad); i++) {
		ASSERT_EQ(0, touch_send(&self->touch, bad[i]));
		SEND({ 0, MOVE, 200 + i, 300 });
		snprintf(frame, sizeof(frame), "[0:%d,300]", 200 + i);
		ASSERT_FRAMES(frame);
	}
	ASSERT_EQ(NULL, strstr(TAKE_LOG(), "RST"));
}

TEST_F(reports, a_length_of_two_or_less_is_no_report)
{
	PRESS();

	for (unsigned int length = 0; length <= 2; length++) {
		TAKE_LOG();
		ASSERT_EQ(0, touch_send(&self->touch, with_length(REPORT({ }), length, 2)));
		ASSERT_FRAMES("");
		ASSERT_STREQ("r2", TAKE_LOG());
	}
}

TEST_F(reports, a_failed_read_loses_no_report)
{
	/* The length, the report, and the length that says that there is no more */
	for (int n = 1; n <= 3; n++) {
		ASSERT_EQ(0, socket_fail_nth(self->touch.socket, n));
		ASSERT_TAP_ARRIVES();
		ASSERT_EQ(0, socket_stop_failing(self->touch.socket));
	}
	ASSERT_EQ(NULL, strstr(TAKE_LOG(), "RST"));
}

TEST_F(reports, a_controller_that_falls_silent_is_reset_and_its_fingers_lifted)
{
	PRESS();
	ASSERT_EQ(0, touch_nack(&self->touch, 9));
	ASSERT_EQ(0, touch_send(&self->touch, with_length(REPORT({ }), 0, 2)));
	ASSERT_FRAMES("[]");

	touch_settle();
	ASSERT_NE(NULL, strstr(TAKE_LOG(), "nack0 RST=0 RST=1"));
	ASSERT_TAP_ARRIVES();
}

TEST_F(reports, a_controller_that_sends_only_bad_reports_is_reset)
{
	PRESS();
	for (int i = 0; i < 12; i++)
		SEND({ 1, DOWN }, { 1, DOWN }, { 1, DOWN }, { 1, DOWN });
	ASSERT_FRAMES("[]");

	touch_settle();
	ASSERT_NE(NULL, strstr(TAKE_LOG(), "RST=0 RST=1"));
	ASSERT_TAP_ARRIVES();
}

TEST_HARNESS_MAIN
