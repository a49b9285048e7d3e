// SPDX-License-Identifier: GPL-2.0-only
/* The WD-F2440VB's own sequences. */

#include "hx8352b/hx8352b.h"
#include "lib/fixture.h"

ON_BOARD(wd_f2440vb)

#define OFF_FLOW	"28=38 28=20 1f=94 1f=84 1f=8c 1c=00 1f=8d 19=00"

TEST_F(panel, offers_the_typical_timing_of_the_datasheet)
{
	const drmModeConnector *connector = self->display.connector;

	ASSERT_EQ(DRM_MODE_CONNECTOR_DPI, connector->connector_type);
	ASSERT_EQ(1, connector->count_modes);
	ASSERT_STREQ("240x400", connector->modes->name);
	ASSERT_EQ(240 + 6 + 5 + 42, connector->modes->htotal);
	ASSERT_EQ(400 + 2 + 4 + 4, connector->modes->vtotal);
	ASSERT_EQ(60, connector->modes->vrefresh);
}

TEST_F(panel, goes_through_standby_on_its_way_down)
{
	LIGHT();
	glass_take_log(&self->glass);

	ASSERT_EQ(0, display_off(&self->display));
	ASSERT_STREQ("LED=0 " OFF_FLOW " XRES=0 VCI=0 VDD=0", glass_take_log(&self->glass));
}

/* It would feed a module that has no power. */
TEST_F(panel, leaves_a0_low)
{
	LIGHT();
	ASSERT_EQ(0, display_off(&self->display));
	ASSERT_EQ(0, glass_module(&self->glass)->level[A0]);
}

/* The model does not judge the window, which may not matter in RGB mode. */
TEST_F(panel, opens_a_window_of_the_size_of_the_glass)
{
	LIGHT();
	ASSERT_NE(NULL, strstr(glass_take_log(&self->glass),
			       "02=00 03=00 04=00 05=ef 06=00 07=00 08=01 09=8f"));
}

/*
 * Teardown judges the rules. A write is two to four operations, by the kernel;
 * the stride meets each of them in turn, and most of the writes.
 */
TEST_F(panel, failed_power_on_stays_dark_and_unwinds_in_order)
{
	const char *socket = variant->board->socket;
	int n, failures = 0;

	for (n = 1; ; n += n < 4 ? 1 : 5) {
		long left;

		ASSERT_EQ(0, socket_fail_nth(socket, n));
		ASSERT_EQ(0, display_show(&self->display, &self->picture));
		left = socket_stop_failing(socket);
		ASSERT_GE(left, 0);
		if (left)
			break;

		ASSERT_OFF();
		ASSERT_EQ(0, display_off(&self->display));
		failures++;
	}

	ASSERT_GT(failures, 20);
	glass_settle();
	ASSERT_SHOWS(&self->picture);
}

TEST_F(panel, off_flow_goes_on_after_a_failed_write)
{
	const char *socket = variant->board->socket;

	/* These lie within its eight writes on any kernel. */
	for (int n = 1; n <= 16; n += 3) {
		LIGHT();
		glass_take_log(&self->glass);

		ASSERT_EQ(0, socket_fail_nth(socket, n));
		ASSERT_EQ(0, display_off(&self->display));
		ASSERT_EQ(0, socket_stop_failing(socket));
		ASSERT_STREQ("LED=0 " OFF_FLOW " XRES=0 VCI=0 VDD=0", glass_take_log(&self->glass));
	}
}

TEST_HARNESS_MAIN
