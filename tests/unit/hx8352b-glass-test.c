// SPDX-License-Identifier: GPL-2.0-only
/* What the WD-F2440VB's model draws, and the framings and flows that it accepts. */

#include "kselftest_harness.h"

#include "hx8352b-script.h"

/* One marked pixel at clock 100 of line 50, and how its six bits a colour look */
#define ROW		"0 row 50 102030*100 84c0fc 102030*139\n0 frame 20000000\n"
#define MARK		0x86c3ff
#define GROUND		0x102030
#define PICTURE		LIT ROW
#define COUNTING	WRITE(0, 33, 2a) WRITE(0, 34, 06) WRITE(0, 31, 03)

#define FRAME(wait, start, byte) \
	#wait " pin XCS 0\n1 spi 0 mode=3 hz=10000000 bits=16 " #start #byte "\n1 pin XCS 1\n" \
	"1 pin SDI 0\n"
#define WRITE_ID0(wait, index, value)	FRAME(wait, 70, index) FRAME(0, 72, value)
#define WRITE_ID1(wait, index, value)	FRAME(wait, 74, index) FRAME(0, 76, value)
#define FRAMED(write)	"0 pin XCS 1\n" POWER_ON ON_FLOW(write) VIDEO_ON LIGHT_ON ROW

static unsigned int pixel(const char *script, unsigned int x, unsigned int y)
{
	return script_pixel(WD, script, x, y);
}

static const char *with(const char *from, const char *to)
{
	return script_edit(PICTURE, from, to);
}

static const char *counting_with(const char *from, const char *to)
{
	return script_edit(with(WRITE(0, 31, 02), COUNTING), from, to);
}

static bool is_clean(const char *script)
{
	return script_is_clean(WD, script);
}

TEST(the_high_six_bits_of_each_colour_reach_the_glass)
{
	EXPECT_EQ(GROUND, pixel(PICTURE, 0, 50));
	EXPECT_EQ(MARK, pixel(PICTURE, 100, 50));
	EXPECT_EQ(GROUND, pixel(PICTURE, 239, 50));
	EXPECT_EQ(MARK, pixel(with("84c0fc", "87c3ff"), 100, 50));
}

TEST(another_depth_in_r17_spoils_the_colours)
{
	EXPECT_EQ(0x84c3ff, pixel(PICTURE WRITE(0, 17, 50), 100, 50));
	EXPECT_EQ(noise_pixel(100, 50), pixel(PICTURE WRITE(0, 17, 40), 100, 50));
}

TEST(r16_mirrors_and_swaps_red_and_blue)
{
	EXPECT_EQ(MARK, pixel(PICTURE WRITE(0, 16, 0a), 139, 50));
	EXPECT_EQ(MARK, pixel(PICTURE WRITE(0, 16, 09), 100, 349));
	EXPECT_EQ(MARK, pixel(PICTURE WRITE(0, 16, c8), 139, 349));
	EXPECT_EQ(MARK, pixel(PICTURE WRITE(0, 16, cb), 100, 50));
	EXPECT_EQ(0xffc386, pixel(PICTURE WRITE(0, 16, 00), 100, 50));
}

TEST(inversion_inverts)
{
	EXPECT_EQ(0xefdfcf, pixel(PICTURE WRITE(0, 01, 02), 0, 50));
}

TEST(a_wrong_porch_shifts_the_picture_only_when_the_chip_counts)
{
	EXPECT_TRUE(is_clean(counting_with("de=active-high", "de=0")));
	EXPECT_EQ(MARK, pixel(counting_with("de=active-high", "de=0"), 100, 50));
	EXPECT_EQ(MARK, pixel(counting_with("hback=42", "hback=45"), 103, 50));
	EXPECT_EQ(MARK, pixel(counting_with("vback=6", "vback=4"), 100, 48));
	EXPECT_EQ(MARK, pixel(with("hback=42", "hback=45"), 100, 50));
}

TEST(a_wrong_sync_polarity_shifts_it_by_the_pulse)
{
	EXPECT_EQ(MARK, pixel(counting_with("hsync=active-low", "hsync=active-high"), 105, 50));
	EXPECT_EQ(MARK, pixel(counting_with("vsync=active-low", "vsync=active-high"), 100, 54));
}

TEST(a_wrong_enable_polarity_shows_the_blanking)
{
	EXPECT_EQ(0, pixel(with("de=active-high", "de=active-low"), 100, 50));
}

TEST(the_wrong_edge_spoils_only_pixels_that_change)
{
	EXPECT_NE(MARK, pixel(with("falling", "rising"), 100, 50));
	EXPECT_EQ(GROUND, pixel(with("falling", "rising"), 99, 50));
}

TEST(r32_turns_every_polarity)
{
	const char *script = script_edit(with(WRITE(0, 32, 08), WRITE(0, 32, 07)),
					 "low vsync=active-low de=active-high sample=falling",
					 "high vsync=active-high de=active-low sample=rising");

	EXPECT_TRUE(is_clean(script));
	EXPECT_EQ(MARK, pixel(script, 100, 50));
}

TEST(the_light_dims_it_and_undriven_glass_is_white)
{
	EXPECT_EQ(0x081018, pixel(PICTURE "0 backlight LED 128\n", 0, 50));
	EXPECT_EQ(0, pixel(PICTURE LIGHT_OFF, 100, 50));
	EXPECT_EQ(0xffffff, pixel(PICTURE VIDEO_OFF, 100, 50));
	EXPECT_EQ(0xffffff, pixel(PICTURE WRITE(0, 28, 38), 100, 50));
}

TEST(it_forgets_its_registers_in_reset_and_without_power)
{
	EXPECT_EQ(0xffffff, pixel(PICTURE RESET_LOW RESET_HIGH, 100, 50));
	EXPECT_EQ(0xffffff, pixel(PICTURE VDD_OFF VDD_ON, 100, 50));
	EXPECT_EQ(0xffffff, pixel(PICTURE VCI_OFF VCI_ON, 100, 50));
}

TEST(start_bytes_work_with_the_strapped_id_only)
{
	EXPECT_TRUE(is_clean(FRAMED(WRITE_ID0)));
	EXPECT_EQ(MARK, pixel(FRAMED(WRITE_ID0), 100, 50));
	EXPECT_TRUE(is_clean("0 pin ID 1\n" FRAMED(WRITE_ID1)));
	EXPECT_EQ(MARK, pixel("0 pin ID 1\n" FRAMED(WRITE_ID1), 100, 50));
	EXPECT_EQ(0xffffff, pixel(FRAMED(WRITE_ID1), 100, 50));
}

#define BIT_OF(level)	"1 pin SCL 0\n0 pin SDI " #level "\n1 pin SCL 1\n"
#define ZEROES		BIT_OF(0) BIT_OF(0) BIT_OF(0)

TEST(writes_are_logged_whether_sent_or_bit_banged)
{
	const char *script = FOUR_WIRES POWER_ON WRITE(120000, 24, 57) "0 pin A0 0\n"
		ZEROES ZEROES BIT_OF(0) BIT_OF(1) "1 pin A0 1\n" ZEROES ZEROES BIT_OF(1) BIT_OF(0);
	struct run run = run_script(WD, script);

	EXPECT_STREQ(" VDD=1 VCI=1 XRES=1 24=57 01=02", run.replay->module->log);
	EXPECT_STREQ("", run.findings);
	run_free(&run);
}

#define STRAY_EDGE	"1 pin SCL 1\n1 pin XCS 1\n1 pin SCL 0\n1 pin XCS 0\n"

TEST(a_stray_clock_edge_counts_only_out_of_reset)
{
	struct run run = run_script(WD, POWER_ON STRAY_EDGE);

	EXPECT_EQ(1, verdict_count(&run.replay->module->verdict, "serial-length"));
	EXPECT_TRUE(is_clean(script_edit(GOOD, BEFORE(RESET_HIGH, STRAY_EDGE))));
	run_free(&run);
}

TEST(the_supplies_may_share_a_regulator)
{
	const char *script = script_edit(GOOD, VDD_ON VCI_ON, VCI_ON "50 rail VDD 3000000\n");

	EXPECT_TRUE(is_clean(script_edit(script, VCI_OFF VDD_OFF,
					 "120000 rail VDD 0\n50 rail VCI 0\n")));
}

TEST(registers_survive_standby)
{
	const char *script = PICTURE LIGHT_OFF OFF_FLOW WRITE(0, 1c, 04) WRITE(0, 19, 01)
		WRITE(10000, 1f, 8c) WRITE(0, 1f, 84) WRITE(10000, 1f, 94) WRITE(10000, 1f, d4)
		WRITE(40000, 28, 38) WRITE(40000, 28, 3c) LIGHT_ON;

	EXPECT_TRUE(is_clean(script));
	EXPECT_EQ(MARK, pixel(script, 100, 50));
}

TEST(the_off_flows_of_other_drivers_pass)
{
	EXPECT_TRUE(is_clean(script_edit(GOOD, WRITE(0, 1c, 00), "")));
	EXPECT_TRUE(is_clean(script_edit(GOOD, WRITE(40000, 28, 20), WRITE(40000, 28, 04))));
}

TEST(a_power_on_may_be_abandoned_without_video)
{
	EXPECT_TRUE(is_clean(FOUR_WIRES POWER_ON WRITE(120000, 19, 01) WRITE(10000, 1f, 8c)
			     WRITE(0, 1f, 8d) RESET_LOW VCI_OFF VDD_OFF "0 end\n"));
}

#define SHORTEST	"clock=4400000 hactive=240 hfront=1 hsync=1 hback=1 " \
			"vactive=320 vfront=1 vsync=1 vback=1"
#define LONGEST		"clock=13000000 hactive=240 hfront=53 hsync=53 hback=53 " \
			"vactive=432 vfront=63 vsync=16 vback=63"

TEST(both_ends_of_the_timing_table_pass)
{
	EXPECT_TRUE(is_clean(with(TIMING, SHORTEST)));
	EXPECT_TRUE(is_clean(with(TIMING, LONGEST)));
}

TEST(frames_are_those_of_the_video_in_use)
{
	EXPECT_TRUE(is_clean(script_edit(with("6750000", "8775000"), "120000 backlight",
					 "92308 backlight")));
}

TEST(the_floor_is_the_waits_and_the_bus_time)
{
	const char *script = with(SEND(8, 19), "0 spi 800 mode=3 hz=10000000 bits=8 19\n");
	struct run lit = run_script(WD, script), off = run_script(WD, GOOD);
	struct run bad = run_script(WD, with("falling", "rising"));

	EXPECT_EQ(MS(50 + 120 + 115 + 6 * 20 + 20) + 800, lit.replay->module->picture_floor);
	EXPECT_EQ(MS(1000 + 50 + 120 + 115 + 6 * 20), lit.replay->module->picture_time);
	EXPECT_EQ(0, bad.replay->module->picture_time);
	EXPECT_EQ(0, off.replay->module->picture_time);
	run_free(&lit);
	run_free(&bad);
	run_free(&off);
}

TEST(time_is_counted_in_each_power_state)
{
	const char *script = GOOD;

	EXPECT_STREQ(" off=1000 reset=170000 standby=150000 display-off=305000 normal=130000",
		     script_states(WD, script));
}

TEST_HARNESS_MAIN
