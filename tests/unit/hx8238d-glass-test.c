// SPDX-License-Identifier: GPL-2.0-only
/* What the MI0350AGT's model draws, and what it lets pass. */

#include "kselftest_harness.h"

#include "hx8238d-script.h"

#define WIDTH		320
#define HEIGHT		240
#define WHITE		0xffffff
#define MARK		0xc08040

/* One pixel at (100, 60), on black */
#define PARALLEL_MARK	"0 row 60 000000*100 c08040\n"
#define SERIAL_MARK	PARALLEL_MARK
#define MARKED		POWER_ON PARALLEL PARALLEL_MARK LIGHT

/* The pair of pixels that lands on column 100, in BT.601's red, on its black */
#define RED		0xfe0000
#define CB_FIRST	"5a51f051"
#define CR_FIRST	"f0515a51"
#define AT_640(row, pair)	"0 row " #row " 80108010*100 " pair " 80108010*219\n"
#define AT_720(row, pair)	"0 row " #row " 80108010*112 " pair " 80108010*247\n"

struct sight {
	int x, y;		/* of the first pixel in the colour, or -1 */
	unsigned int count;	/* of such pixels */
	unsigned long broken;
};

static struct sight look_for(unsigned int colour, const char *script)
{
	struct run run = run_script(MI0350, script);
	struct sight sight = { -1, -1, .broken = run.replay->module->verdict.broken };

	replay_draw(run.replay);
	for (int i = 0; i < WIDTH * HEIGHT; i++) {
		if (run.replay->pixels[i] == colour && !sight.count++) {
			sight.x = i % WIDTH;
			sight.y = i / WIDTH;
		}
	}
	run_free(&run);

	return sight;
}

#define EXPECT_AT(column, row, colour, clean, script) do {	\
	struct sight sight = look_for(colour, script);		\
								\
	EXPECT_EQ(column, sight.x);				\
	EXPECT_EQ(row, sight.y);				\
	EXPECT_EQ(1, sight.count);				\
	EXPECT_EQ(clean, !sight.broken);			\
} while (0)

#define EXPECT_RIGHT(colour, setup)	EXPECT_AT(100, 60, colour, true, POWER_ON setup LATE_LIGHT)
#define EXPECT_MOVED(x, y, from, to)	EXPECT_AT(x, y, MARK, false, script_edit(MARKED, from, to))
#define EXPECT_ALL(colour, script)	EXPECT_EQ(WIDTH * HEIGHT, look_for(colour, script).count)

TEST(the_pins_choose_among_eight_formats)
{
	EXPECT_RIGHT(MARK, PARALLEL PARALLEL_MARK);
	EXPECT_RIGHT(MARK, SEL(0) SERIAL SERIAL_MARK);
	EXPECT_RIGHT(RED, SEL(1) CCIR656 NTSC_640 AT_640(120, CB_FIRST));
	EXPECT_RIGHT(RED, SEL(1) SEL(0) CCIR656 NTSC_720 AT_720(120, CB_FIRST));
	EXPECT_RIGHT(RED, SEL(2) CCIR601 NTSC_640 AT_640(120, CR_FIRST));
	EXPECT_RIGHT(RED, SEL(2) SEL(0) CCIR601 NTSC_720 AT_720(120, CR_FIRST));
	EXPECT_RIGHT(RED, SEL(2) SEL(1) CCIR601 NTSC_720 AT_720(120, CB_FIRST));
	EXPECT_RIGHT(RED, SEL(2) SEL(1) SEL(0) CCIR601 NTSC_640 AT_640(120, CB_FIRST));
}

TEST(a_register_overrides_the_pins_until_a_reset)
{
	EXPECT_RIGHT(MARK, SEL(2) SERIAL WRITE(04, 044f) SERIAL_MARK);
	EXPECT_RIGHT(RED, CCIR601 NTSC_720 WRITE(04, 0477) AT_720(120, CB_FIRST));
	EXPECT_RIGHT(MARK, WRITE(04, 044f) "0 pin RESET 0\n10 pin RESET 1\n"
		     PARALLEL PARALLEL_MARK);
}

TEST(pal_is_scaled_from_288_or_280_lines)
{
	EXPECT_RIGHT(RED, SEL(1) CCIR656 PAL_640 AT_640(144, CB_FIRST));
	EXPECT_RIGHT(RED, SEL(2) SEL(0) CCIR601 PAL_720 AT_720(144, CR_FIRST));
	EXPECT_RIGHT(RED, WRITE(04, 005f) CCIR656 PAL_720 AT_720(148, CB_FIRST));
	EXPECT_RIGHT(MARK, LINK(24, LOW, LOW, "0", 0, 0)
		     VIDEO(6500000, 320, 20, 30, 38, 288, 7, 3, 15) "0 row 72 000000*100 c08040\n");
}

TEST(the_porch_register_sets_where_data_starts)
{
	EXPECT_RIGHT(MARK, WRITE(17, 1e0a) LINK(24, LOW, LOW, "0", 0, 0)
		     VIDEO(6500000, 320, 28, 30, 30, 240, 12, 3, 7) PARALLEL_MARK);
	EXPECT_RIGHT(MARK, SEL(0) WRITE(17, 5e12) LINK(8, LOW, LOW, "0", 0, 0)
		     VIDEO(19500000, 960, 83, 90, 91, 240, 4, 3, 15) SERIAL_MARK);
	/* The values that the datasheet's figures come to */
	EXPECT_RIGHT(RED, SEL(1) SEL(0) WRITE(17, 2296) CCIR656 NTSC_720 AT_720(120, CB_FIRST));
	EXPECT_RIGHT(RED, WRITE(04, 005f) WRITE(17, 241c) CCIR656 PAL_720 AT_720(148, CB_FIRST));
	EXPECT_RIGHT(RED, SEL(2) WRITE(17, 1e11) CCIR601 NTSC_640 AT_640(120, CR_FIRST));
}

TEST(de_frees_the_porches)
{
	EXPECT_RIGHT(MARK, LINK(24, LOW, LOW, LOW, 0, 0)
		     VIDEO(6500000, 320, 50, 8, 30, 240, 9, 3, 10) PARALLEL_MARK);
	EXPECT_RIGHT(MARK, WRITE(05, bfc4) LINK(24, HIGH, HIGH, HIGH, 0, 0)
		     VIDEO(6500000, 320, 50, 8, 30, 240, 9, 3, 10) PARALLEL_MARK);
}

TEST(timings_at_the_limits_pass)
{
	EXPECT_RIGHT(MARK, LINK(24, LOW, LOW, "0", 0, 0)
		     VIDEO(10000000, 320, 62, 5, 63, 240, 92, 5, 13) PARALLEL_MARK);
	EXPECT_RIGHT(MARK, LINK(24, LOW, LOW, LOW, 0, 0)
		     VIDEO(7844850, 320, 13, 5, 13, 240, 2, 1, 6) PARALLEL_MARK);
	EXPECT_RIGHT(MARK, LINK(24, LOW, LOW, LOW, 0, 0)
		     VIDEO(8996400, 320, 20, 30, 38, 240, 2, 1, 2) PARALLEL_MARK);
	EXPECT_RIGHT(MARK, SEL(0) LINK(8, LOW, LOW, "0", 0, 0)
		     VIDEO(30000000, 960, 186, 90, 114, 240, 4, 3, 15) SERIAL_MARK);
}

TEST(the_output_register_flips_swaps_and_inverts)
{
	EXPECT_AT(219, 60, MARK, true, MARKED WRITE(01, 2300));
	EXPECT_AT(100, 179, MARK, true, MARKED WRITE(01, 6100));
	EXPECT_AT(100, 60, 0x4080c0, true, MARKED WRITE(01, 6b00));
	EXPECT_AT(100, 60, 0x3f7fbf, false, MARKED WRITE(01, 4300));
}

TEST(a_wrong_porch_or_sync_polarity_moves_the_picture)
{
	EXPECT_MOVED(130, 60, "hback=38", "hback=68");
	EXPECT_MOVED(100, 58, "vback=15", "vback=13");
	EXPECT_MOVED(70, 60, "hsync=active-low", "hsync=active-high");
	EXPECT_MOVED(100, 57, "vsync=active-low", "vsync=active-high");
	EXPECT_AT(100, 63, RED, false, POWER_ON SEL(2) LINK(8, LOW, LOW, "0", 1, 0) NTSC_640
		  AT_640(120, CR_FIRST) LATE_LIGHT);
}

TEST(an_inverted_de_shows_the_blanking)
{
	EXPECT_ALL(0, script_edit(MARKED, "de=0", "de=active-high"));
}

TEST(the_wrong_latch_edge_spoils_only_pixels_that_change)
{
	const char *script = script_edit(MARKED, "rising", "falling");

	EXPECT_EQ(0, look_for(MARK, script).count);
	EXPECT_LE(9, look_for(MARK, script_edit(script, "c08040", "c08040*10")).count);
}

TEST(the_wrong_format_gives_wrong_colours)
{
	/* Mode B read as mode A */
	EXPECT_AT(100, 60, 0x0f3fff, true,
		  POWER_ON SEL(2) CCIR601 NTSC_640 AT_640(120, CB_FIRST) LATE_LIGHT);
	/* Serial read as parallel: three red pixels, 136 clocks late */
	EXPECT_AT(167, 60, 0x800000, false, POWER_ON SERIAL "0 row 60 00*30 c08040\n" LIGHT);
}

TEST(glass_that_is_not_driven_is_white)
{
	EXPECT_ALL(WHITE, MARKED "0 video-off\n");
	EXPECT_ALL(WHITE, MARKED "0 pin RESET 0\n");
	EXPECT_ALL(WHITE, MARKED "0 rail VDD 0\n");
	EXPECT_ALL(WHITE, MARKED SEL(1));
	EXPECT_ALL(WHITE, MARKED WRITE(01, 6200));
	EXPECT_ALL(WHITE, script_edit(MARKED, "de=0", "de=1"));
	EXPECT_ALL(WHITE, script_edit(MARKED, "vsync=active-low", "vsync=0"));
}

TEST(the_backlight_dims_it)
{
	EXPECT_AT(100, 60, 0x604020, true, MARKED "0 backlight LED 128\n");
	EXPECT_ALL(0, MARKED "0 backlight LED 0\n");
}

TEST(straps_may_lead_or_trail_the_supply)
{
	EXPECT_EQ(0, look_for(0, SEL(0) "50 rail VDD 2600000\n" RELEASE SERIAL LIGHT
			      "0 backlight LED 0\n32000 rail VDD 0\n50 pin SEL0 0\n0 pin RESET 0\n"
			      "1000 rail VDD 3600000\n" SEL(0) RELEASE LIGHT
			      "0 backlight LED 0\n32000 pin SEL0 0\n50 rail VDD 0\n0 pin RESET 0\n"
			      "1000 end\n").broken);
}

TEST(a_driver_that_never_waits_gets_the_picture_after_ten_frames)
{
	const char *script = "0 rail VDD 3300000\n" PARALLEL PARALLEL_MARK
			     "0 backlight LED 255\n5000 pin RESET 1\n";
	struct run run = run_script(MI0350, script);

	EXPECT_EQ(MS(1000 + 5 + 10 * 16), run.replay->module->picture_time);
	run_free(&run);
	EXPECT_AT(100, 60, MARK, false, script);
}

TEST(the_floor_is_the_waits_the_bus_time_and_a_frame)
{
	struct run run = run_script(MI0350, POWER_ON SETUP PARALLEL LIGHT);

	EXPECT_EQ(MS(1 + 15 * 16) + 2 * 1440, run.replay->module->picture_floor);
	EXPECT_EQ(MS(1000 + 1 + 14 * 16) + US(6), run.replay->module->picture_time);
	EXPECT_STREQ(" VDD=1 RESET=1 01=6300 LED=1", run.replay->module->log);
	run_free(&run);

	run = run_script(MI0350, GOOD);
	EXPECT_EQ(0, run.replay->module->picture_time);
	run_free(&run);
}

TEST(time_is_counted_in_each_power_state)
{
	const char *script = POWER_ON SETUP PARALLEL LIGHT "5000 backlight LED 255\n" POWER_OFF
		"2000 end\n";

	EXPECT_STREQ(" off=2000 reset=1000 no-clock=6 backlight-off=256000 normal=5000",
		     script_states(MI0350, script));
}

TEST_HARNESS_MAIN
