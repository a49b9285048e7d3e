// SPDX-License-Identifier: GPL-2.0-only
/* What the MI0900A1T-1's model draws, and the boards that it accepts. */

#include "kselftest_harness.h"

#include "mi0900a1t-1-script.h"

#define MARK		0x81c3e7
#define GROUND		0x102030
/* One marked pixel, at clock 100 of line 50 */
#define PICTURE		LIT "0 row 50 102030*100 81c3e7 102030*699\n0 frame 20000000\n"

static unsigned int pixel(const char *script, unsigned int x, unsigned int y)
{
	return script_pixel(MI0900, script, x, y);
}

static const char *with(const char *from, const char *to)
{
	return script_edit(PICTURE, from, to);
}

static const char *in_de_mode(const char *script)
{
	return script_edit(script_edit(script, SYNC_WIRES, DE_WIRES),
			   AFTER(RESET_HIGH, "0 pin MODE 1\n"));
}

static bool is_clean(const char *script)
{
	return script_is_clean(MI0900, script);
}

TEST(all_24_bits_reach_the_glass_in_both_modes)
{
	EXPECT_EQ(GROUND, pixel(PICTURE, 0, 50));
	EXPECT_EQ(MARK, pixel(PICTURE, 100, 50));
	EXPECT_EQ(GROUND, pixel(PICTURE, 799, 50));
	EXPECT_EQ(MARK, pixel(in_de_mode(PICTURE), 100, 50));
}

TEST(grounded_low_bits_stay_low_at_18_bits)
{
	EXPECT_EQ(0xfcfcfc, pixel(with("81c3e7", "fcfcfc"), 100, 50));
}

TEST(the_scan_pins_mirror)
{
	EXPECT_EQ(MARK, pixel(PICTURE LR_LOW, 699, 50));
	EXPECT_EQ(MARK, pixel(PICTURE "0 pin UD 1\n", 100, 429));
	EXPECT_EQ(MARK, pixel(PICTURE "0 pin UD 1\n" LR_LOW, 699, 429));
}

TEST(a_wrong_porch_shifts_the_picture_in_sync_mode_only)
{
	EXPECT_EQ(MARK, pixel(with("hback=26", "hback=46"), 120, 50));
	EXPECT_EQ(MARK, pixel(with("vback=13", "vback=10"), 100, 47));
	EXPECT_EQ(MARK, pixel(in_de_mode(with("hback=26", "hback=46")), 100, 50));
}

TEST(a_wrong_sync_polarity_shifts_it_by_the_pulse)
{
	EXPECT_EQ(MARK, pixel(with("hsync=active-low", "hsync=active-high"), 80, 50));
	EXPECT_EQ(MARK, pixel(with("vsync=active-low", "vsync=active-high"), 100, 40));
}

TEST(a_wrong_de_polarity_shows_the_blanking)
{
	EXPECT_EQ(0, pixel(script_edit(in_de_mode(PICTURE), "active-high", "active-low"), 100, 50));
}

TEST(the_wrong_edge_spoils_only_pixels_that_change)
{
	EXPECT_NE(MARK, pixel(with("falling", "rising"), 100, 50));
	EXPECT_EQ(GROUND, pixel(with("falling", "rising"), 99, 50));
}

TEST(serial_rgb_arrives_as_shades_of_red)
{
	EXPECT_EQ(0xc30000, pixel(with("width=24", "width=8"), 301, 50));
}

TEST(the_light_dims_it_and_undriven_glass_is_white)
{
	EXPECT_EQ(0x081018, pixel(PICTURE "0 backlight LED 128\n", 0, 50));
	EXPECT_EQ(0, pixel(PICTURE LIGHT_OFF, 100, 50));
	EXPECT_EQ(0xffffff, pixel(PICTURE VIDEO_OFF, 100, 50));
	EXPECT_EQ(0xffffff, pixel(PICTURE RESET_LOW, 100, 50));
	EXPECT_EQ(0xffffff, pixel(PICTURE VGH_OFF, 100, 50));
}

TEST(straps_follow_dvdd_in_either_order)
{
	const char *script = LINK "0 pin LR 1\n0 pin RESET 1\n50 rail DVDD 3300000\n50 pin UD 1\n"
		"950 pin DITHB 1\n" VGL_ON AVDD_ON VGH_ON VCOM_ON "10000 video-on " TIMING "\n"
		LIGHT_ON LIGHT_OFF VIDEO_OFF VCOM_OFF VGH_OFF AVDD_OFF VGL_OFF
		"0 pin DITHB 0\n19950 pin UD 0\n50 rail DVDD 0\n50 pin LR 0\n" RESET_LOW;

	EXPECT_TRUE(is_clean(script));
}

TEST(vcom_may_follow_avdd_in_either_order)
{
	const char *script = script_edit(GOOD, AVDD_ON VGH_ON VCOM_ON,
					 "4950 rail VCOM 4200000\n50 rail AVDD 10400000\n" VGH_ON);

	EXPECT_TRUE(is_clean(script_edit(script, VCOM_OFF VGH_OFF AVDD_OFF,
					 VGH_OFF AVDD_OFF "50 rail VCOM 0\n")));
}

TEST(a_board_may_leave_dvdd_on)
{
	EXPECT_TRUE(is_clean(script_edit(GOOD, DVDD_OFF, "")));
}

TEST(a_power_on_may_be_abandoned_half_way)
{
	EXPECT_TRUE(is_clean(DVDD_ON RESET_HIGH VGL_ON AVDD_ON "0 rail AVDD 0\n" VGL_OFF RESET_LOW
			     DVDD_OFF "0 end\n"));
}

TEST(both_ends_of_the_timing_table_pass)
{
	static const char *const ends[] = {
		"clock=26400000 hactive=800 hfront=16 hsync=1 hback=45 vactive=480 vfront=7 vsync=1 vback=22",
		"clock=46800000 hactive=800 hfront=354 hsync=40 hback=6 vactive=480 vfront=147 vsync=20 vback=3",
	};

	EXPECT_TRUE(is_clean(with(TIMING, ends[0])));
	EXPECT_TRUE(is_clean(with(TIMING, ends[1])));
}

TEST(tied_syncs_leave_only_the_totals_to_judge)
{
	EXPECT_TRUE(is_clean(in_de_mode(with("hfront=210 hsync=20", "hfront=180 hsync=50"))));
}

TEST(the_picture_time_lasts_until_the_power_goes)
{
	struct run lit = run_script(MI0900, LIT LIGHT_OFF LIGHT_ON);
	struct run bad = run_script(MI0900, with("falling", "rising"));
	struct run off = run_script(MI0900, GOOD);

	EXPECT_EQ(MS(20 + 10 + 10 + 20), lit.replay->module->picture_floor);
	EXPECT_EQ(MS(1000 + 20 + 10 + 10 + 20), lit.replay->module->picture_time);
	EXPECT_EQ(0, bad.replay->module->picture_time);
	EXPECT_EQ(0, off.replay->module->picture_time);
	run_free(&lit);
	run_free(&bad);
	run_free(&off);
}

TEST(time_is_counted_in_each_power_state)
{
	const char *script = LIT "3000 backlight LED 255\n" POWER_OFF "1000 end\n";
	const char *times =
		" off=1000 logic-only=40000 display-off=40000 backlight-off=20000 normal=3000";

	EXPECT_STREQ(times, script_states(MI0900, script));
}

TEST_HARNESS_MAIN
