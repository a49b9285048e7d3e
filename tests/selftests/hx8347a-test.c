// SPDX-License-Identifier: GPL-2.0-only
/* The CT024TN02's own sequences and windows, on a memory controller. */

#include "lib/fixture.h"

CT024_BOARDS(ON_BOARD)

#define STROBES		BENCH_DEBUGFS "/%s/strobes"
#define REGISTERS	"/sys/kernel/debug/panel-%s/registers"
/* Eight registers, and the index of the frame memory */
#define WINDOW_STROBES	17

static int tune(const struct board *board, const char *line)
{
	return sysfs_write(line, REGISTERS, strdupa(strrchr(socket_panel(board->socket), '/') + 1));
}

TEST_F(panel, offers_the_mode_of_the_datasheet_as_it_is_mounted)
{
	const drmModeConnector *connector = self->display.connector;
	bool sideways = variant->board->turns % 2;

	ASSERT_EQ(1, connector->count_modes);
	ASSERT_STREQ(sideways ? "320x240" : "240x320", connector->modes->name);
	ASSERT_EQ(sideways ? 49 : 37, connector->mmWidth);
	ASSERT_EQ(sideways ? 37 : 49, connector->mmHeight);
}

TEST_F(panel, goes_through_standby_on_its_way_off)
{
	const char *flows = "LED=0 26=38 26=28 26=00 43=00 1B=00 1B=08 1C=00 90=00 1B=09 19=48";
	char expected[128];

	snprintf(expected, sizeof(expected), "%s NRES=0%s", flows,
		 variant->board->always_on ? "" : " VCI=0 VDD=0");
	LIGHT();
	glass_take_log(&self->glass);

	ASSERT_EQ(0, display_off(&self->display));
	ASSERT_STREQ(expected, glass_take_log(&self->glass));
}

/* The last pixel has a coordinate above 255, which needs a register's high byte. */
TEST_F(panel, a_changed_pixel_costs_one_window_and_one_strobe)
{
	struct buffer *picture = &self->picture;
	const char *socket = variant->board->socket;
	uint32_t *pixels = picture->pixels;

	LIGHT();
	pixels[0] ^= 0xffffff;
	pixels[(picture->height - 1) * picture->pitch / 4 + picture->width - 1] ^= 0xffffff;
	/* The glass cannot show this change. */
	pixels[100 * picture->pitch / 4 + 100] ^= 0x030303;

	ASSERT_EQ(0, sysfs_write_number(0, STROBES, socket));
	ASSERT_EQ(0, drmModeDirtyFB(self->display.fd, picture->id, NULL, 0));
	ASSERT_EQ(2 * (WINDOW_STROBES + 1), sysfs_read_number(STROBES, socket));
	ASSERT_SHOWS(picture);
}

TEST_F(panel, tuning_acts_at_once_and_lasts_but_spares_otp_and_the_flows)
{
	const struct board *board = variant->board;

	LIGHT();
	glass_take_log(&self->glass);
	EXPECT_EQ(-EPERM, tune(board, "52 00"));
	EXPECT_EQ(-EPERM, tune(board, "54 01"));
	EXPECT_EQ(-EPERM, tune(board, "1b 09"));
	EXPECT_EQ(-EPERM, tune(board, "22 00"));
	EXPECT_EQ(0, tune(board, "44 4d"));
	/* The oscillator keeps running, whatever the value says. */
	EXPECT_EQ(0, tune(board, "19 2c"));
	EXPECT_STREQ("44=4D 19=2D", glass_take_log(&self->glass));

	EXPECT_EQ(0, display_off(&self->display));
	EXPECT_NE(NULL, strstr(glass_take_log(&self->glass), "19=2C"));
	EXPECT_EQ(0, display_show(&self->display, &self->picture));
	EXPECT_NE(NULL, strstr(glass_take_log(&self->glass), "44=4D"));

	ASSERT_EQ(0, tune(board, "defaults"));
	ASSERT_STREQ("19=49 44=40", glass_take_log(&self->glass));
	ASSERT_SHOWS(&self->picture);
}

TEST_F(panel, a_tuned_mirror_is_that_of_the_glass_in_any_rotation)
{
	struct board mirrored = *variant->board;

	mirrored.flip_x = true;
	self->glass.board = &mirrored;
	ASSERT_EQ(0, tune(variant->board, "16 08"));
	EXPECT_EQ(0, display_show(&self->display, &self->picture));
	EXPECT_EQ(0, glass_wrong_pixels(&self->glass, &self->picture, FULL_BRIGHTNESS));

	self->glass.board = variant->board;
	ASSERT_EQ(0, tune(variant->board, "defaults"));
}

TEST_HARNESS_MAIN
