// SPDX-License-Identifier: GPL-2.0-only
/* What the CT024TN02's model draws, and the other ways through its rules. */

#include "kselftest_harness.h"

#include "hx8347a-script.h"

#define GROUND		0x1020c3
#define RED		0xff0000
#define GREEN		0x00ff00
#define WHITE		0xffffff

/* Columns 10 and 11 of row 20 */
#define WINDOW		SET(03, 0a) SET(05, 0b) SET(07, 14) SET(08, 00) SET(09, 14) INDEX(0, 22)
#define TIED(records)	"1 8080-edges nrd-tied=1 0000640000 00646c0000 " records "\n"
#define MARK		WINDOW WORDS(03f000 000fc0)

static unsigned int pixel(const char *script, unsigned int x, unsigned int y)
{
	return script_pixel(CT024, script, x, y);
}

static int64_t floor_of(const char *script)
{
	struct run run = run_script(CT024, script);
	int64_t floor = run.replay->module->picture_floor;

	run_free(&run);

	return floor;
}

TEST(each_colour_has_six_lines)
{
	EXPECT_EQ(GROUND, pixel(LIT, 0, 0));
	EXPECT_EQ(GROUND, pixel(LIT, 239, 319));
	EXPECT_EQ(0x040404, pixel(LIT WINDOW WORDS(001041), 10, 20));
	EXPECT_EQ(0x828282, pixel(LIT WINDOW WORDS(020820), 10, 20));
}

TEST(pixels_fill_the_window_and_wrap)
{
	EXPECT_EQ(RED, pixel(LIT MARK, 10, 20));
	EXPECT_EQ(GREEN, pixel(LIT MARK, 11, 20));
	EXPECT_EQ(GROUND, pixel(LIT MARK, 12, 20));
	EXPECT_EQ(0, pixel(LIT MARK WORDS(000000), 10, 20));
	EXPECT_TRUE(script_is_clean(CT024, LIT MARK MARK));
}

TEST(the_access_register_turns_the_picture)
{
	EXPECT_EQ(RED, pixel(LIT SET(16, 28) MARK, 219, 10));
	EXPECT_EQ(GREEN, pixel(LIT SET(16, 28) MARK, 219, 11));
	EXPECT_EQ(RED, pixel(LIT SET(16, 88) MARK, 229, 299));
	EXPECT_EQ(GREEN, pixel(LIT SET(16, 88) MARK, 228, 299));
	EXPECT_EQ(RED, pixel(LIT SET(16, e8) MARK, 20, 309));
	EXPECT_EQ(GREEN, pixel(LIT SET(16, e8) MARK, 20, 308));
}

TEST(colours_are_false_without_bgr_or_invon)
{
	EXPECT_EQ(0xc32010, pixel(LIT SET(16, 40), 0, 0));
	EXPECT_EQ(GROUND ^ WHITE, pixel(LIT SET(01, 02), 0, 0));
}

TEST(idle_mode_has_eight_colours_and_keeps_the_memory)
{
	EXPECT_EQ(0x0000ff, pixel(LIT SET(01, 0e), 0, 0));
	EXPECT_EQ(RED, pixel(LIT SET(01, 0e) WINDOW WORDS(0207df), 10, 20));
	EXPECT_EQ(GROUND, pixel(LIT SET(01, 0e) SET(01, 06), 0, 0));
}

TEST(partial_mode_leaves_the_other_rows_white)
{
	const char *partial = LIT SET(0b, 64) SET(0c, 01) SET(0d, 00) SET(01, 05);

	EXPECT_TRUE(script_is_clean(CT024, partial));
	EXPECT_EQ(WHITE, pixel(partial, 0, 99));
	EXPECT_EQ(GROUND, pixel(partial, 0, 100));
	EXPECT_EQ(GROUND, pixel(partial, 239, 256));
	EXPECT_EQ(WHITE, pixel(partial, 239, 257));
	EXPECT_EQ(GROUND, pixel(LIT SET(0b, 64), 0, 99));
}

TEST(the_backlight_dims_the_picture)
{
	EXPECT_EQ(0, pixel(LIT DARK, 0, 0));
	EXPECT_EQ(0x330000, pixel(LIT MARK "0 backlight LED 51\n", 10, 20));
}

TEST(undriven_glass_is_white)
{
	EXPECT_EQ(WHITE, pixel(LIGHT, 0, 0));
	EXPECT_EQ(WHITE, pixel(LIT SET(26, 38), 0, 0));
	EXPECT_EQ(WHITE, pixel(LIT SET(43, 00), 0, 0));
	EXPECT_EQ(WHITE, pixel(LIT RESET, 0, 0));
}

TEST(a_pixel_is_latched_as_nwr_rises_and_only_with_ncs_low)
{
	EXPECT_EQ(RED, pixel(LIT WINDOW TIED("0064440fc0 006447f000 00644ff000"), 10, 20));
	EXPECT_EQ(GROUND, pixel(LIT WINDOW TIED("0064640fc0 006467f000 00646ff000"), 10, 20));
}

TEST(a_bus_with_ncs_tied_low_can_leave_its_parking)
{
	EXPECT_TRUE(script_is_clean(CT024, RAILS "0 8080-edges nrd-tied=0 0000400000 0064580000\n"
				    "1000 pin NRES 1\n"));
}

TEST(vcom_may_follow_the_pump)
{
	EXPECT_TRUE(script_is_clean(CT024, script_edit(LIT, VCOM_FIRST, PUMP_FIRST)));
}

TEST(a_reset_and_its_wait_may_stand_in_for_the_off_flows)
{
	EXPECT_TRUE(script_is_clean(CT024, LIT DARK RESET "120000 rail VDD 0\n0 end\n"));
}

TEST(the_picture_counts_from_the_light_until_the_reset)
{
	struct run lit = run_script(CT024, LIT), off = run_script(CT024, LIT DARK RESET);

	EXPECT_EQ(MS(1000 + 281) + US(12500), lit.replay->module->picture_time);
	EXPECT_EQ(0, off.replay->module->picture_time);
	run_free(&lit);
	run_free(&off);
}

TEST(the_floor_is_the_waits_of_the_chosen_order_and_the_bus_time)
{
	/* 49 registers, the index of frame memory, and a frame */
	int64_t bus = (2 * 49 + 1 + 240 * 320) * 100;

	EXPECT_EQ(US(293500) + bus, floor_of(LIT));
	EXPECT_EQ(US(393500) + bus, floor_of(script_edit(LIT, VCOM_FIRST, PUMP_FIRST)));
}

#define LOW_STATES	" off=7000 reset=1000 standby=81000 display-off=305000"
#define HIGH_STATES	" partial-idle=4000 partial=3000 idle=2000 normal=13500"

TEST(time_is_counted_in_each_power_state)
{
	const char *script = LIT LATER(1000, 01, 0e) LATER(2000, 01, 05) LATER(3000, 01, 0d)
		LATER(4000, 01, 06) DARK DISPLAY_OFF STANDBY "6000 pin NRES 0\n" RAILS_OFF
		"7000 end\n";

	EXPECT_STREQ(LOW_STATES HIGH_STATES, script_states(CT024, script));
}

TEST_HARNESS_MAIN
