// SPDX-License-Identifier: GPL-2.0-only
/* What every board has to do, however it is wired. */

#include "lib/fixture.h"

ALL_BOARDS(ON_BOARD)

TEST_F(panel, shows_xrgb8888_exactly_after_each_power_on)
{
	ASSERT_TRUE(glass_is_dark(&self->glass));
	LIGHT();
	ASSERT_SHOWS(&self->picture);

	ASSERT_EQ(0, display_power(&self->display, false));
	ASSERT_OFF();
	ASSERT_EQ(0, display_power(&self->display, true));
	glass_settle();
	ASSERT_SHOWS(&self->picture);
}

TEST_F(panel, reports_its_orientation)
{
	const char *expected = variant->board->orientation ?: "";

	/* There, a connector that the panel's bridge makes has no such property. */
	if (on_linux_6_1() &&
	    !socket_has_property(variant->board->socket, "bench,bridge-connector"))
		expected = "";

	ASSERT_STREQ(expected, display_enum(&self->display, "panel orientation"));
}

TEST_HARNESS_MAIN
