// SPDX-License-Identifier: GPL-2.0-only
/* What the AMOLED's model draws on SPI, and when. */

#include "kselftest_harness.h"

#include "rm69330-spi-script.h"

#define GROUND		0x102031
#define RED		0xff0000

/* Two by two pixels, from (100, 200) and from (226, 400) on the glass */
#define UPPER		WINDOW(00720073, 00c800c9) COMMAND(2c)
#define LOWER		WINDOW(00f000f1, 01900191) COMMAND(2c)
#define FOUR_RED	SEND(64, f800f800f800f800)
#define TE_AFTER(us)	#us " pin TE 1\n0 pin TE 0\n"

static unsigned int pixel(const char *script, unsigned int x, unsigned int y)
{
	return script_pixel(AMOLED, script, x, y);
}

/* How many refreshes it takes until all that @update changes on a lit glass is shown */
static int refreshes(const char *update)
{
	const char *script = script_edit(LIT, "0 pin TE 1\n", "");
	struct run run;
	int count;

	script = script_edit(script, DISPLAY_ON, DISPLAY_ON TE_AFTER(0) "UPDATE");
	run = run_script(AMOLED, script_edit(script, "UPDATE", update));
	count = run.replay->module->last_refresh - run.replay->module->first_refresh +
		!!run.replay->module->first_refresh;
	run_free(&run);

	return count;
}

TEST(rgb565_comes_high_byte_first)
{
	EXPECT_EQ(GROUND, pixel(LIT, 227, 227));
	EXPECT_EQ(RED, pixel(LIT UPPER FOUR_RED, 101, 201));
	EXPECT_EQ(GROUND, pixel(LIT UPPER FOUR_RED, 102, 201));
}

TEST(an_rgb888_pixel_may_span_transfers)
{
	EXPECT_EQ(0xaabbcc, pixel(LIT SET(3a, 77) UPPER SEND(8, aa) "0 pin CSX 1\n0 pin CSX 0\n"
				  SEND(16, bbcc), 100, 200));
}

TEST(memory_takes_nothing_without_c4_80)
{
	EXPECT_EQ(GROUND, pixel(LIT SET(c4, 00) UPPER FOUR_RED, 100, 200));
}

TEST(it_hears_nothing_while_csx_is_high)
{
	EXPECT_EQ(GROUND, pixel(LIT "0 pin CSX 1\n" COMMAND(28), 227, 227));
	EXPECT_EQ(0, pixel(LIT COMMAND(28), 227, 227));
}

TEST(a_command_may_come_edge_by_edge)
{
#define BIT(level) "1 pin SDI " #level "\n1 pin SCL 1\n1 pin SCL 0\n"
	EXPECT_EQ(0, pixel(LIT "0 pin DCX 0\n" BIT(0) BIT(0) BIT(1) BIT(0) BIT(1) BIT(0) BIT(0)
			   BIT(0), 227, 227));
}

TEST(an_abandoned_command_changes_nothing)
{
	EXPECT_EQ(GROUND, pixel(LIT COMMAND(51) COMMAND(00), 227, 227));
}

TEST(an_odd_window_shears)
{
	/* Three columns by two rows, of which the first column is red */
	const char *script = LIT WINDOW(00720074, 00c800c9) COMMAND(2c)
		SEND(96, f800 0000 0000 f800 0000 0000);

	EXPECT_EQ(RED, pixel(script, 103, 200));
	EXPECT_EQ(0, pixel(script, 100, 201));
}

/* The scan reaches row 200 at 8.03 ms after TE, and row 400 at 14.83 ms. */
TEST(an_update_tears_if_the_scan_passes_through_it)
{
	EXPECT_EQ(1, refreshes(WAIT_US(7900) UPPER FOUR_RED LOWER FOUR_RED));
	EXPECT_EQ(2, refreshes(WAIT_US(8200) UPPER FOUR_RED LOWER FOUR_RED));
	EXPECT_EQ(2, refreshes(UPPER FOUR_RED WAIT_US(14900) LOWER FOUR_RED));
}

TEST(an_update_may_follow_the_scan_into_the_next_refresh)
{
	EXPECT_EQ(1, refreshes(WAIT_US(8200) UPPER FOUR_RED TE_AFTER(8467) LOWER FOUR_RED));
}

TEST(the_scan_follows_the_rate_of_te_and_the_line_of_44)
{
	EXPECT_EQ(1, refreshes(TE_AFTER(20000) WAIT_US(9500) UPPER FOUR_RED LOWER FOUR_RED));
	EXPECT_EQ(2, refreshes(COMMAND(44) SEND(16, 012c) UPPER FOUR_RED LOWER FOUR_RED));
}

TEST(idle_mode_shows_eight_colours)
{
	EXPECT_EQ(0, pixel(LIT COMMAND(39), 227, 227));
	EXPECT_EQ(RED, pixel(LIT COMMAND(39) UPPER SEND(16, 8106), 100, 200));
	EXPECT_EQ(GROUND, pixel(LIT COMMAND(39) COMMAND(38), 227, 227));
}

/* At 15 Hz the scan reaches row 200 at 32.11 ms after TE. */
TEST(idle_mode_slows_the_scan_from_the_next_refresh)
{
#define IDLE_THEN(us)	COMMAND(39) TE_AFTER(16667) WAIT_US(us)
#define BOTH		UPPER FOUR_RED LOWER FOUR_RED
	EXPECT_EQ(2, refreshes(COMMAND(39) WAIT_US(8200) BOTH));
	EXPECT_EQ(1, refreshes(IDLE_THEN(8200) BOTH));
	EXPECT_EQ(1, refreshes(IDLE_THEN(32000) BOTH));
	EXPECT_EQ(2, refreshes(IDLE_THEN(32200) BOTH));
	EXPECT_EQ(2, refreshes(IDLE_THEN(0) COMMAND(38) TE_AFTER(66667) WAIT_US(8200) BOTH));
}

TEST(pixels_that_nobody_sees_change_cannot_tear)
{
	EXPECT_EQ(0, refreshes(UPPER SEND(64, 1106110611061106)));
	EXPECT_EQ(0, refreshes(WINDOW(000e000f, 00000001) COMMAND(2c) FOUR_RED));
}

TEST(the_floor_is_the_waits_the_init_commands_and_the_pixels_of_the_disc)
{
	struct run run = run_script(AMOLED, LIT);
	int pixels = 0;

	replay_draw(run.replay);
	for (int i = 0; i < 454 * 454; i++)
		pixels += run.replay->pixels[i] != NO_GLASS;

	/* A byte takes 160 ns. */
	EXPECT_EQ(MS(10 + 11 + 120) + (15 + 2 * pixels) * 160, run.replay->module->picture_floor);
	EXPECT_EQ(MS(1000 + 10 + 11 + 120), run.replay->module->picture_time);
	run_free(&run);
}

TEST(time_is_counted_in_each_power_state)
{
	const char *script = LIT WAIT_US(1000) COMMAND(39) WAIT_US(2000);

	EXPECT_STREQ(" reset=10000 sleep=11000 display-off=120000 idle=2000 normal=1000",
		     script_states(AMOLED, script));
}

TEST_HARNESS_MAIN
