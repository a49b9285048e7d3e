// SPDX-License-Identifier: GPL-2.0-only
/* Register tuning through debugfs, on the WD-F2440VB. */

#include <fcntl.h>
#include <limits.h>

#include "lib/fixture.h"

/* It is flipped, so R16 on the wires differs from the table. */
ON_BOARD(wd_start_byte)

static const char *tuning_file(const struct board *board)
{
	static char path[PATH_MAX];

	snprintf(path, sizeof(path), "/sys/kernel/debug/panel-%s/registers",
		 strrchr(socket_panel(board->socket), '/') + 1);

	return path;
}

static const char *table(const struct board *board)
{
	static char text[4096];
	int fd = open(tuning_file(board), O_RDONLY);
	ssize_t size = read(fd, text, sizeof(text) - 1);

	close(fd);
	text[size < 0 ? 0 : size] = '\0';

	return text;
}

#define TUNE(line)		sysfs_write(line, "%s", tuning_file(variant->board))
#define ASSERT_SENT(log)	ASSERT_STREQ(log, glass_take_log(&self->glass))
#define ASSERT_LISTS(text)	ASSERT_NE(NULL, strstr(table(variant->board), text))

/* A test that failed may have left its values. */
#define LIGHT_UNTUNED()					\
	do {						\
		ASSERT_EQ(0, TUNE("defaults"));		\
		LIGHT();				\
		glass_take_log(&self->glass);		\
	} while (0)

TEST_F(panel, a_value_changes_the_picture_at_once_and_defaults_restores_it)
{
	struct board unflipped = *variant->board;

	LIGHT_UNTUNED();
	ASSERT_EQ(0, TUNE("16 0a\n"));
	ASSERT_SENT("16=08");
	ASSERT_LISTS("\t{ 0x16, 0x0a }, /* was 0x08 */\n");

	unflipped.flip_x = false;
	self->glass.board = &unflipped;
	EXPECT_EQ(0, glass_wrong_pixels(&self->glass, &self->picture, FULL_BRIGHTNESS));
	self->glass.board = variant->board;

	ASSERT_EQ(0, TUNE("defaults\n"));
	ASSERT_SENT("16=0a");
	ASSERT_LISTS("\t{ 0x16, 0x08 },\n");
	ASSERT_SHOWS(&self->picture);
}

TEST_F(panel, values_outlast_a_power_cycle_and_wait_while_it_is_off)
{
	const char *log;

	LIGHT_UNTUNED();
	ASSERT_EQ(0, TUNE("0x23 0x70"));
	ASSERT_EQ(0, TUNE("2f\t 11"));
	ASSERT_SENT("23=70 2f=11");
	ASSERT_LISTS("\t{ 0x2f, 0x11 }, /* added */\n");

	ASSERT_EQ(0, display_off(&self->display));
	glass_take_log(&self->glass);
	ASSERT_EQ(0, TUNE("41 2a"));
	ASSERT_SENT("");

	LIGHT();
	log = glass_take_log(&self->glass);
	ASSERT_NE(NULL, strstr(log, " 23=70 "));
	ASSERT_NE(NULL, strstr(log, " 2f=11 "));
	ASSERT_NE(NULL, strstr(log, " 41=2a "));
	ASSERT_EQ(NULL, strstr(log, " 23=6f "));

	ASSERT_EQ(0, TUNE("defaults"));
	ASSERT_SENT("23=6f 41=2b");
	ASSERT_EQ(NULL, strstr(table(variant->board), "/*"));
}

TEST_F(panel, a_refused_line_sends_nothing_and_keeps_nothing)
{
	static const struct {
		const char *line;
		int error;
	} refused[] = {
		/* OTP */
		{ "38 00", EPERM }, { "39 01", EPERM }, { "3a 01", EPERM }, { "3b 01", EPERM },
		/* The power sequence, the frame memory and the page */
		{ "19 00", EPERM }, { "1c 00", EPERM }, { "1f 8d", EPERM }, { "28 00", EPERM },
		{ "31 00", EPERM }, { "22 00", EPERM }, { "ff 01", EPERM },
		{ "138 00", ERANGE }, { "10038 00", ERANGE }, { "23 100", ERANGE },
		{ "\n", EINVAL }, { "23", EINVAL }, { "23 70 71", EINVAL }, { "23 -1", EINVAL },
		{ "vcom 70", EINVAL }, { "default", EINVAL }, { "23 70\n24 50\n", EINVAL },
		{ "100000023 70", EINVAL }, { "23 000000000000000000000000000070", EINVAL },
	};
	char *before;

	LIGHT_UNTUNED();
	before = strdupa(table(variant->board));
	ASSERT_LISTS("\t{ 0x5d, 0xff },\n");

	for (unsigned int i = 0; i < ARRAY_SIZE(refused); i++) {
		EXPECT_EQ(-refused[i].error, TUNE(refused[i].line))
			TH_LOG("for \"%s\"", refused[i].line);
	}

	ASSERT_SENT("");
	ASSERT_STREQ(before, table(variant->board));
}

TEST_F(panel, a_value_that_the_bus_lost_is_not_kept)
{
	LIGHT_UNTUNED();

	/* The index, then the value */
	for (int n = 1; n <= 2; n++) {
		ASSERT_EQ(0, socket_fail_nth(variant->board->socket, n));
		ASSERT_EQ(-EIO, TUNE("23 70"));
		ASSERT_SENT("");
		ASSERT_LISTS("\t{ 0x23, 0x6f },\n");
	}
	ASSERT_SHOWS(&self->picture);
}

TEST_HARNESS_MAIN
