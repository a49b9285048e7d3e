// SPDX-License-Identifier: GPL-2.0-only
/* The trace reader, on good and bad text. */

#include "kselftest_harness.h"

#include "script.h"

#define HEADER	"panel-trace 1\nmodule dm-oled14r-678\n"

FIXTURE(malformed) {
	struct run run;
};

FIXTURE_VARIANT(malformed) {
	const char *text;
	size_t size;
	unsigned long line;
	const char *error;
};

#define REFUSED(name, text, line, error) \
	FIXTURE_VARIANT_ADD(malformed, name) { text, sizeof(text) - 1, line, error }

REFUSED(empty, "", 1, "expected 'panel-trace VERSION'");
REFUSED(other_file, "\x89PNG\r\n", 1, "expected 'panel-trace VERSION'");
REFUSED(utf16, "\xff\xfep\0a\0\n\0", 1, "UTF-16");
REFUSED(later_version, "panel-trace 2\n", 1, "has version 2");
REFUSED(no_module, "panel-trace 1\n0 end\n", 2, "expected 'module NAME'");
REFUSED(unknown_module, "panel-trace 1\nmodule x\033y\n", 2, "no model of 'x?y'");
REFUSED(no_end, HEADER "1 te\n", 3, "cut off");
REFUSED(text_after_end, HEADER "1 end\n2 te\n", 4, "after the end");
REFUSED(nul_byte, HEADER "1 end\0\n", 3, "NUL");
REFUSED(backwards, HEADER "2 te\n1 te\n", 4, "backwards");
REFUSED(negative_time, HEADER "-1 te\n", 3, "the time is '-1'");
REFUSED(huge_time, HEADER "99999999999999999999999 te\n", 3, "the time is");
REFUSED(no_event, HEADER "12\n", 3, "the event is missing");
REFUSED(unknown_event, HEADER "1 glitch\n", 3, "unknown event 'glitch'");
REFUSED(extra_word, HEADER "1 te 1\n", 3, "unexpected '1'");
REFUSED(no_name, HEADER "1 pin\n", 3, "the name is missing");
REFUSED(unknown_pin, HEADER "1 pin RESET 1\n", 3, "no pin 'RESET', only VCI_EN XRES");
REFUSED(pin_as_rail, HEADER "1 rail XRES 1\n", 3, "no rail 'XRES'");
REFUSED(bad_level, HEADER "1 pin XRES 2\n", 3, "expected 0 or 1");
REFUSED(volts, HEADER "1 rail VBAT 3.7\n", 3, "the voltage is '3.7'");
REFUSED(missing_field, HEADER "1 dsi-link lanes=1\n", 3, "hs-rate= is missing");
REFUSED(field_range, HEADER "1 dsi-link lanes=5\n", 3, "from 0 to 4");
REFUSED(no_data, HEADER "1 dsi lp 1\n", 3, "the data is missing");
REFUSED(half_a_byte, HEADER "1 dsi lp 1 05110\n", 3, "whole number of bytes");
REFUSED(not_hex, HEADER "1 dsi lp 1 05g100\n", 3, "'g1' is not");
REFUSED(no_repeats, HEADER "1 row 0 00*0\n", 3, "whole number of bytes");
REFUSED(too_much_data, HEADER "1 row 0 0000*65000\n", 3, "longer than 65538");
REFUSED(short_header, HEADER "1 dsi lp 1 39\n", 3, "has 1 bytes");
REFUSED(short_payload, HEADER "1 dsi lp 1 390500 2a00\n", 3, "calls for 8");
REFUSED(part_of_a_record, HEADER "1 8080-edges nrd-tied=0 00003800\n", 3, "not whole records");
REFUSED(part_of_a_word, HEADER "1 8080-write 1 cycle=1 rs=0 0022\n", 3, "not whole words");
REFUSED(wide_word, HEADER "1 8080-read 1 cycle=1 rs=1 03ffff 040000\n", 3, "040000 has more");
REFUSED(no_such_bus, HEADER "1 8080-write 1 cycle=1 rs=0 000022\n", 3, "no wires for");

FIXTURE_SETUP(malformed)
{
	self->run = run_text(variant->text, variant->size, false);
}

FIXTURE_TEARDOWN(malformed)
{
	run_free(&self->run);
}

TEST_F(malformed, is_refused_with_its_line)
{
	const struct trace *trace = &self->run.replay->trace;

	EXPECT_FALSE(self->run.whole);
	EXPECT_EQ(variant->line, trace->line);
	EXPECT_NE(NULL, strstr(trace->error, variant->error))
		TH_LOG("the error is: %s", trace->error);
}

static bool is_whole(const char *text, size_t size)
{
	struct run run = run_text(text, size, false);
	bool whole = run.whole;

	run_free(&run);

	return whole;
}

static const char every_event[] = HEADER
	"1 rail VDDIO 1800000\n2 pin XRES 1\n3 lanes lp11\n"
	"4 dsi-link lanes=1 hs-rate=500000000 lp-rate=10000000 bpp=24 video=1\n"
	"5 dsi lp 3200 051100\n6 te\n7 dsi hs 1 3907002c 0A0b0c*2\n"
	"8 video-on clock=1 hactive=2 hfront=3 hsync=4 hback=5 vactive=6 vfront=7 vsync=8 vback=9\n"
	"9 row 0 ff*1362\n10 frame 16667000\n11 video-off\n12 end\n";

TEST(a_trace_cut_at_any_byte_is_refused)
{
	size_t size = strlen(every_event);

	ASSERT_TRUE(is_whole(every_event, size));
	ASSERT_TRUE(is_whole(every_event, size - 1));
	for (size_t cut = 0; cut < size - 1; cut++)
		ASSERT_FALSE(is_whole(every_event, cut));
}

/* The sanitizers watch for the rest. */
TEST(a_trace_with_any_byte_changed_is_read_or_refused_with_a_reason)
{
	static const char replacements[] = "09f *\n\xff";
	char text[sizeof(every_event)];

	for (size_t i = strlen(HEADER); i < strlen(every_event); i++) {
		for (const char *c = replacements; *c; c++) {
			struct run run;

			memcpy(text, every_event, sizeof(text));
			text[i] = *c;
			run = run_text(text, strlen(text), false);
			ASSERT_EQ(run.whole, !run.replay->trace.error[0]);
			run_free(&run);
		}
	}
}

TEST(editors_habits_change_nothing)
{
	static const char text[] = "\xef\xbb\xbfpanel-trace 1\r\n\r\n# a note\r\n"
				   "module\tdm-oled14r-678\t\r\n"
				   "  7  rail VBAT 3700000\r\n8 end\r\n\r\n";
	struct run run = run_text(text, strlen(text), false);

	EXPECT_TRUE(run.whole);
	EXPECT_EQ(3700000, run.replay->module->level[run.replay->signal]);
	EXPECT_EQ(8, run.replay->trace.time);
	run_free(&run);
}

static bool takes_comment(int length, const char *line_end)
{
	char *text;
	int size = asprintf(&text, HEADER "%-*s%s1 end\n", length, "#", line_end);
	bool whole = is_whole(text, size);

	free(text);

	return whole;
}

TEST(the_line_limit_is_the_same_with_crlf)
{
	EXPECT_TRUE(takes_comment(TRACE_MAX_LINE, "\n"));
	EXPECT_TRUE(takes_comment(TRACE_MAX_LINE, "\r\n"));
	EXPECT_FALSE(takes_comment(TRACE_MAX_LINE + 1, "\n"));
	EXPECT_FALSE(takes_comment(TRACE_MAX_LINE + 1, "\r\n"));
	EXPECT_FALSE(takes_comment(10 * TRACE_MAX_LINE, "\n"));
}

FIXTURE(longest) {
};

FIXTURE_VARIANT(longest) {
	const char *module, *event;
	const char *fits, *more;
};

#define LONGEST(name, ...) FIXTURE_VARIANT_ADD(longest, name) { __VA_ARGS__ }

LONGEST(dsi, "dm-oled14r-678", "dsi hs 1", "39ffff 00*65535", "00");
LONGEST(row, "mi0900a1t-1", "row 0", "0000*32769", "00");
LONGEST(spi, "wd-f2440vb", "spi 1 mode=3 hz=1 bits=524304", "00*65538", "00");
LONGEST(i2c, "tma525b", "i2c 1 address=36 hz=1 read=1 ack=1", "00*65537 00", "00");
LONGEST(edges, "ct024tn02", "8080-edges nrd-tied=0", "0001780000*13107", "0001780000");
LONGEST(write, "ct024tn02", "8080-write 1 cycle=1 rs=1", "000000*21846", "000000");
LONGEST(read, "ct024tn02", "8080-read 1 cycle=1 rs=1", "000000*21846", "000000");

FIXTURE_SETUP(longest)
{
}

FIXTURE_TEARDOWN(longest)
{
}

static bool has_error(const char *module, const char *event, const char *fits, const char *more,
		      const char *error)
{
	char text[256];
	int size = snprintf(text, sizeof(text), "panel-trace 1\nmodule %s\n0 %s %s %s\n99999 end\n",
			    module, event, fits, more);
	struct run run = run_text(text, size, false);
	bool found = !run.whole && strstr(run.replay->trace.error, error);

	run_free(&run);

	return found;
}

#define HAS_ERROR(more, error) \
	has_error(variant->module, variant->event, variant->fits, more, error)

TEST_F(longest, data_is_read_and_any_more_is_refused)
{
	EXPECT_FALSE(HAS_ERROR("", ""));
	EXPECT_TRUE(HAS_ERROR(variant->more, "the data is longer than 65538 bytes"));
	EXPECT_TRUE(HAS_ERROR("0000*65538", "the data is longer than 65538 bytes"));
	EXPECT_TRUE(HAS_ERROR("00*18446744073709551617", "not a number from 0 to 65538"));
}

TEST_HARNESS_MAIN
