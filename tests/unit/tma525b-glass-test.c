// SPDX-License-Identifier: GPL-2.0-only
/* What the touch controller's model draws, and what it lets pass. */

#include "kselftest_harness.h"

#include "tma525b-script.h"

TEST(a_finger_is_a_dot_with_both_axes_reversed)
{
	ASSERT_EQ(0xffffff, script_pixel(TOUCH, PRESSED, 353 + 12, 153));
	ASSERT_EQ(0, script_pixel(TOUCH, PRESSED, 353 + 13, 153));
	ASSERT_EQ(0, script_pixel(TOUCH, PRESSED, 100, 300));
}

TEST(a_lift_or_a_reset_takes_the_dot_away)
{
	ASSERT_EQ(0, script_pixel(TOUCH, script_edit(PRESSED, " a0 ", " 60 "), 353, 153));
	ASSERT_EQ(0, script_pixel(TOUCH, PRESSED POWER_OFF, 353, 153));
}

TEST(fingers_beyond_the_fourth_or_off_the_glass_draw_nothing)
{
	const char *script = POWER_ON READY READ("3900")
		READ("3900 01 0000 05 00 00a0ffffffff40000000*4 00a46400640040000000");

	ASSERT_EQ(0, script_pixel(TOUCH, script, 353, 353));
}

TEST(a_register_address_and_a_missing_acknowledge_break_no_rule)
{
	ASSERT_TRUE(script_is_clean(TOUCH, PRESSED "0" I2C("read=0 ack=1 2200")
				    "0" I2C("read=1 ack=0")));
}

TEST(a_length_beyond_the_longest_report_may_be_read_in_part)
{
	ASSERT_TRUE(script_is_clean(TOUCH, PRESSED READ("0901") READ("0901 00*262")));
}

TEST(time_is_counted_in_each_power_state)
{
	const char *script = GOOD;

	EXPECT_STREQ(" off=85000 reset=30000 normal=200000",
		     script_states(TOUCH, script));
}

TEST_HARNESS_MAIN
