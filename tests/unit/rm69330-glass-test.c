// SPDX-License-Identifier: GPL-2.0-only
/* What the AMOLED's model draws. */

#include "kselftest_harness.h"

#include "rm69330-script.h"

#define SIZE		454
#define GROUND		0x102030

/* Two by two red pixels, at column 114 and row 200 of frame memory */
#define WINDOW		"0 dsi lp 0 390500 2a 0072 0073\n0 dsi lp 0 390500 2b 00c8 00c9\n"
#define MARK		WINDOW "0 dsi hs 0 390d00 2c ff0000*4\n"
#define COMMAND(bytes)	"0 dsi lp 0 " #bytes "\n"

static unsigned int pixel(const char *script, unsigned int x, unsigned int y)
{
	return script_pixel(AMOLED, script, x, y);
}

TEST(the_glass_is_a_disc_that_touches_every_edge)
{
	struct run run = run_script(AMOLED, LIT);
	int lit = 0;

	ASSERT_TRUE(replay_draw(run.replay));
	for (int i = 0; i < SIZE * SIZE; i++)
		lit += run.replay->pixels[i] == GROUND;
	run_free(&run);

	/* pi * 227 * 227 */
	EXPECT_LT(abs(lit - 161883), 50);
	EXPECT_EQ(NO_GLASS, pixel(LIT, 0, 0));
	EXPECT_EQ(GROUND, pixel(LIT, 0, 227));
	EXPECT_EQ(GROUND, pixel(LIT, 453, 227));
	EXPECT_EQ(GROUND, pixel(LIT, 227, 0));
	EXPECT_EQ(GROUND, pixel(LIT, 227, 453));
}

TEST(the_glass_starts_at_column_14)
{
	EXPECT_EQ(GROUND, pixel(LIT MARK, 99, 200));
	EXPECT_EQ(0xff0000, pixel(LIT MARK, 100, 200));
	EXPECT_EQ(0xff0000, pixel(LIT MARK, 101, 201));
	EXPECT_EQ(GROUND, pixel(LIT MARK, 102, 201));
}

TEST(it_is_dark_unless_awake_on_and_bright)
{
	EXPECT_EQ(0, pixel(POWER_ON IMAGE, 227, 227));
	EXPECT_EQ(0, pixel(LIT DISPLAY_OFF, 227, 227));
	EXPECT_EQ(0, pixel(LIT SLEEP_IN, 227, 227));
	EXPECT_EQ(0, pixel(LIT STANDBY, 227, 227));
	EXPECT_EQ(0, pixel(LIT COMMAND(155100), 227, 227));
	EXPECT_EQ(0x081018, pixel(LIT COMMAND(155180), 227, 227));
}

TEST(address_mode_mirrors_and_swaps)
{
	EXPECT_EQ(0xff0000, pixel(LIT COMMAND(153640) MARK, 351, 200));
	EXPECT_EQ(0xff0000, pixel(LIT COMMAND(153680) MARK, 100, 253));
	EXPECT_EQ(0xff0000, pixel(LIT MARK COMMAND(153602), 351, 200));
	EXPECT_EQ(0xff0000, pixel(LIT MARK COMMAND(153610), 100, 253));
	EXPECT_EQ(0xff0000, pixel(LIT COMMAND(1536d2) MARK, 100, 200));
	EXPECT_EQ(0xff0000, pixel(LIT COMMAND(153620) MARK, 186, 114));
	EXPECT_EQ(0x0000ff, pixel(LIT COMMAND(153608) MARK, 100, 200));
}

TEST(inversion_inverts)
{
	EXPECT_EQ(0xefdfcf, pixel(LIT COMMAND(052100), 227, 227));
	EXPECT_EQ(GROUND, pixel(LIT COMMAND(052100) COMMAND(052000), 227, 227));
}

TEST(idle_mode_shows_eight_colours_until_it_is_left_or_reset)
{
#define IDLE_MARK LIT WINDOW COMMAND(390400 2c 807fc0) COMMAND(053900)
	EXPECT_TRUE(script_is_clean(AMOLED, IDLE_MARK COMMAND(053800) POWER_OFF));
	EXPECT_EQ(0xff00ff, pixel(IDLE_MARK, 100, 200));
	EXPECT_EQ(0x800080, pixel(IDLE_MARK COMMAND(155180), 100, 200));
	EXPECT_EQ(0x807fc0, pixel(IDLE_MARK COMMAND(053800), 100, 200));
	EXPECT_EQ(GROUND, pixel(IDLE_MARK POWER_OFF LIT, 100, 200));
}

TEST(pixels_are_read_in_the_format_of_3a)
{
	EXPECT_EQ(0x00ff84, pixel(LIT COMMAND(153a75) WINDOW COMMAND(390300 2c 07f0), 100, 200));
	EXPECT_EQ(0xff0082, pixel(LIT COMMAND(153a76) WINDOW COMMAND(390400 2c fc0380), 100, 200));
}

TEST(a_pixel_may_span_packets)
{
	EXPECT_EQ(0xaabbcc, pixel(LIT WINDOW COMMAND(152caa) COMMAND(390300 3c bbcc), 100, 200));
}

TEST(a_makers_page_hides_the_users_commands)
{
	EXPECT_EQ(GROUND, pixel(LIT COMMAND(15fe01) COMMAND(155100) COMMAND(15fe00), 227, 227));
}

TEST(it_forgets_memory_and_registers_without_power)
{
	static const char * const losses[] = {
		"0 rail VDDIO 0\n0 rail VDDIO 1800000\n",
		"0 pin VCI_EN 0\n0 pin VCI_EN 1\n",
		"0 pin XRES 0\n0 pin XRES 1\n",
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(losses); i++) {
		const char *lost = script_edit(LIT "LOSS", "LOSS", losses[i]);
		const char *relit = script_edit(LIT COMMAND(155100) "LOSS" SLEEP_OUT DISPLAY_ON,
						"LOSS", losses[i]);

		EXPECT_EQ(0, pixel(lost, 227, 227));
		EXPECT_NE(0, pixel(relit, 227, 227));
		EXPECT_NE(GROUND, pixel(relit, 227, 227));
	}
}

TEST(video_rows_stay_until_replaced)
{
	const char *script = LIT VIDEO_ON(454, 454)
		"0 row 200 00ff00*454\n0 frame 16667000\n"
		"0 row 201 0000ff*454\n0 frame 16667000\n";

	EXPECT_EQ(0x00ff00, pixel(script, 227, 200));
	EXPECT_EQ(0x0000ff, pixel(script, 227, 201));
}

TEST(the_floor_is_the_waits_and_the_bus_time)
{
	struct run run = run_script(AMOLED, script_edit(LIT, "lp 0 153500", "lp 3200 153500"));

	/* 454 * 454 * 24 bits at 500 Mbit/s */
	EXPECT_EQ(MS(10 + 11 + 120) + 3200 + 9893568, run.replay->module->picture_floor);
	EXPECT_EQ(MS(1000 + 10 + 11 + 120), run.replay->module->picture_time);
	run_free(&run);
}

#define LOW_STATES	" off=5000 deep-standby=4000 deep-standby-vci-on=3000 reset=10000"
#define HIGH_STATES	" sleep=131000 display-off=120000 idle=2000 normal=1000"

TEST(time_is_counted_in_each_power_state)
{
	const char *script = LIT "1000 dsi lp 0 053900\n2000 dsi lp 0 053800\n" DISPLAY_OFF
		SLEEP_IN STANDBY "3000 pin XRES 0\n0 pin VCI_EN 0\n4000 rail VDDIO 0\n5000 end\n";

	EXPECT_STREQ(LOW_STATES HIGH_STATES, script_states(AMOLED, script));
}

TEST_HARNESS_MAIN
