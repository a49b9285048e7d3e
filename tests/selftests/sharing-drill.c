// SPDX-License-Identifier: GPL-2.0-only
/* Another consumer holds the module's logic supply, which is the first rail of each model. */

#include <limits.h>

#include "lib/drill.h"
#include "lib/fixture.h"

ALL_BOARDS(ON_BOARD)

/* Every power-on has reached its last rail by then. */
#define FIRST_STEPS	11

#define RAIL		(self->glass.replay->model->signals[0].name)
#define HOLD(on)	sysfs_write_number(on, BENCH_DEBUGFS "/%s/%s/held", socket, RAIL)

/* The other consumer has its power, and the driver has neither taken its count nor left one. */
#define ASSERT_ONLY_HELD()						\
	do {								\
		ASSERT_STREQ(RAIL, glass_high_signals(&self->glass));	\
		ASSERT_EQ(rose, glass_module(&self->glass)->changed[0]);	\
		ASSERT_EQ(1, drill_rail_users(socket));			\
	} while (0)

#define REBIND()						\
	do {							\
		display_close(&self->display);			\
		ASSERT_EQ(0, socket_unbind(panel));		\
		ASSERT_ONLY_HELD();				\
		ASSERT_EQ(0, socket_bind(panel));		\
		glass_settle();					\
		ASSERT_ONLY_HELD();				\
		OPEN_DISPLAY();					\
	} while (0)

LONG_TEST(the_other_consumer_keeps_its_power_whatever_the_panel_does)
{
	const char *socket = variant->board->socket;
	char panel[PATH_MAX];
	int64_t rose;
	long left = 0;

	snprintf(panel, sizeof(panel), "%s", socket_panel(socket));
	ASSERT_EQ(0, HOLD(true));
	rose = glass_module(&self->glass)->changed[0];

	/* Never enabled, on, and off */
	REBIND();
	LIGHT();
	ASSERT_SHOWS(&self->picture);
	REBIND();
	LIGHT();
	ASSERT_EQ(0, display_off(&self->display));
	ASSERT_ONLY_HELD();
	REBIND();

	for (int n = 1; n <= FIRST_STEPS && !left; n++) {
		ASSERT_EQ(0, socket_fail_nth(socket, n));
		ASSERT_EQ(0, display_show(&self->display, &self->picture));
		left = socket_stop_failing(socket);
		ASSERT_GE(left, 0);
		ASSERT_EQ(0, display_off(&self->display));
		ASSERT_ONLY_HELD();
		ASSERT_EQ(0, drill_take_broken(&self->glass, true));
	}

	/* The panel has a count of its own. Teardown sees the rail fall. */
	LIGHT();
	ASSERT_EQ(0, HOLD(false));
	ASSERT_SHOWS(&self->picture);
}

DRILL_MAIN
