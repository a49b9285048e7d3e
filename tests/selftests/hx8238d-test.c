// SPDX-License-Identifier: GPL-2.0-only
/* The MI0350AGT's own sequences. tests/host/test_mi0350agt.py has its input formats. */

#include "lib/fixture.h"

MI0350AGT_BOARDS(ON_BOARD)

static const struct sequences {
	const struct board *board;
	const char *on, *off;
	int steps;		/* of power-on that can fail on every kernel */
} sequences[] = {
	{ &board_mi0350agt, "VDD=1 RESET=1 LED=1", "LED=0 RESET=0 VDD=0", 1 },
	{ &board_mi0350agt_de, "VDD=1 RESET=1 LED=1", "LED=0 VDD=0 RESET=0", 1 },
	{ &board_mi0350agt_spi, "VDD=1 RESET=1 01=2300 04=044f 17=140c LED=1",
	  "LED=0 RESET=0 VDD=0", 7 },
	{ &board_mi0350agt_bitbang, "VDD=1 RESET=1 01=6100 LED=1", "LED=0 RESET=0 VDD=0", 1 },
};

static const struct sequences *sequences_of(const struct board *board)
{
	const struct sequences *entry = sequences;

	while (entry->board != board)
		entry++;

	return entry;
}

TEST_F(panel, offers_one_mode_of_the_size_of_the_glass)
{
	const drmModeConnector *connector = self->display.connector;

	ASSERT_EQ(DRM_MODE_CONNECTOR_DPI, connector->connector_type);
	ASSERT_EQ(1, connector->count_modes);
	ASSERT_STREQ("320x240", connector->modes->name);
	ASSERT_EQ(70, connector->mmWidth);
	ASSERT_EQ(53, connector->mmHeight);
}

TEST_F(panel, writes_only_the_registers_that_the_board_needs)
{
	LIGHT();
	ASSERT_STREQ(sequences_of(variant->board)->on, glass_take_log(&self->glass));

	ASSERT_EQ(0, display_off(&self->display));
	ASSERT_STREQ(sequences_of(variant->board)->off, glass_take_log(&self->glass));
}

TEST_F(panel, failed_power_on_stays_dark_and_spoils_nothing)
{
	const char *socket = variant->board->socket;

	for (int n = 1; n <= sequences_of(variant->board)->steps; n++) {
		ASSERT_EQ(0, socket_fail_nth(socket, n));
		LIGHT();
		ASSERT_EQ(0, socket_stop_failing(socket));

		ASSERT_TRUE(glass_is_dark(&self->glass));
		ASSERT_OFF();
		ASSERT_EQ(0, display_off(&self->display));
	}

	LIGHT();
	ASSERT_SHOWS(&self->picture);
}

/* The console lights the panel again, but whoever loads the driver does not wait for that. */
TEST_F(panel, probe_returns_before_the_picture)
{
	const char *device = strdupa(socket_panel(variant->board->socket));

	display_close(&self->display);
	glass_settle();
	ASSERT_EQ(0, socket_unbind(device));
	glass_take_log(&self->glass);

	ASSERT_EQ(0, sysfs_write(strrchr(device, '/') + 1, "%s/subsystem/drivers_probe", device));
	EXPECT_NE(NULL, sysfs_find("%s/driver", device));
	EXPECT_EQ(NULL, strstr(glass_take_log(&self->glass), "LED=1"));

	sleep(1);
	OPEN_DISPLAY();
}

static const char *tuning_file(const struct board *board)
{
	return sysfs_find("/sys/kernel/debug/panel-%s/registers",
			  strrchr(socket_panel(board->socket), '/') + 1);
}

static int tune(const struct board *board, const char *text)
{
	const char *path = tuning_file(board);

	return path ? sysfs_write(text, "%s", strdupa(path)) : -ENOENT;
}

TEST_F(panel, takes_tuning_over_spi_alone_and_never_for_otp)
{
	const struct board *board = variant->board;

	LIGHT();
	glass_take_log(&self->glass);
	if (!strstr(socket_panel(board->socket), "/spi_master/")) {
		ASSERT_EQ(NULL, tuning_file(board));
		return;
	}

	ASSERT_EQ(-EPERM, tune(board, "60 8000"));
	ASSERT_EQ(-EPERM, tune(board, "61 0"));
	ASSERT_EQ(-ERANGE, tune(board, "e0 8000"));
	ASSERT_EQ(0, tune(board, "1e cb"));
	ASSERT_STREQ("1e=00cb", glass_take_log(&self->glass));

	ASSERT_EQ(0, display_off(&self->display));
	glass_take_log(&self->glass);
	ASSERT_EQ(0, tune(board, "0e 2c00"));
	ASSERT_STREQ("", glass_take_log(&self->glass));

	LIGHT();
	ASSERT_NE(NULL, strstr(glass_take_log(&self->glass), " 1e=00cb 0e=2c00 LED="));
	ASSERT_EQ(0, tune(board, "defaults"));
}

TEST_HARNESS_MAIN
