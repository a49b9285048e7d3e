// SPDX-License-Identifier: GPL-2.0-only
/* The round AMOLED's registers in debugfs, on both of its buses. */

#include <fcntl.h>

#include "lib/fixture.h"

ON_BOARD(dm_oled14r_678)
ON_BOARD(dm_oled14r_678_spi)

static const char *path_of(const struct board *board)
{
	return sysfs_find("/sys/kernel/debug/panel-%s/registers",
			  strrchr(socket_panel(board->socket), '/') + 1);
}

static int tune(const struct board *board, const char *line)
{
	return sysfs_write(line, "%s", strdupa(path_of(board)));
}

static const char *table(const struct board *board)
{
	int fd = open(path_of(board), O_RDONLY);
	static char text[256];
	ssize_t size = read(fd, text, sizeof(text) - 1);

	text[size < 0 ? 0 : size] = '\0';
	close(fd);

	return text;
}

TEST_F(panel, a_tuned_value_goes_to_its_page_at_once_and_spoils_no_picture)
{
	drmModeClip spot = { 200, 200, 210, 210 };

	LIGHT();
	glass_take_log(&self->glass);

	ASSERT_EQ(0, tune(variant->board, "0715 05"));
	EXPECT_STREQ("fe07 1505 fe00", glass_take_log(&self->glass));
	EXPECT_STREQ("\t{ 0x0715, 0x05 }, /* was 0x04 */\n", table(variant->board));

	ASSERT_EQ(0, tune(variant->board, "defaults"));
	ASSERT_STREQ("fe07 1504 fe00", glass_take_log(&self->glass));

	ASSERT_EQ(0, display_damage(&self->display, &self->picture, 2, &spot, 1));
	glass_settle();
	ASSERT_SHOWS(&self->picture);
}

TEST_F(panel, tuning_refuses_commands_and_unknown_registers_and_wakes_nothing)
{
	EXPECT_EQ(-EPERM, tune(variant->board, "0051 10"));
	EXPECT_EQ(-EPERM, tune(variant->board, "01fe 00"));
	EXPECT_EQ(-EPERM, tune(variant->board, "0716 00"));
	EXPECT_EQ(-ERANGE, tune(variant->board, "0715 100"));
	EXPECT_EQ(-EINVAL, tune(variant->board, "0715"));

	EXPECT_EQ(0, tune(variant->board, "0162 19"));
	EXPECT_STREQ("\t{ 0x0715, 0x04 },\n\t{ 0x0162, 0x19 }, /* added */\n",
		     table(variant->board));
	ASSERT_EQ(0, tune(variant->board, "defaults"));
	ASSERT_STREQ("", glass_take_log(&self->glass));
}

TEST_HARNESS_MAIN
