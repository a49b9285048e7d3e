// SPDX-License-Identifier: GPL-2.0-only
/*
 * The driver finds the module as a boot loader left it. It plays that part
 * itself: the bench freezes the wires part of the way through a power-on, and
 * thaws them once the driver has gone.
 */

#include <limits.h>

#include "lib/drill.h"
#include "lib/fixture.h"

ALL_BOARDS(ON_BOARD)
CT024_GPIO_BOARDS(ON_BOARD)

#define STAGES	(drill_is_long() ? 16 : 4)

static void hand_over(struct __test_metadata *_metadata, struct _test_data_panel *self,
		      const struct _fixture_variant_panel *variant, long after_us)
{
	const char *socket = variant->board->socket;
	long users = drill_rail_users(socket);
	char panel[PATH_MAX];
	pid_t freezer;

	printf("# the boot loader stops after %ld us\n", after_us);
	snprintf(panel, sizeof(panel), "%s", socket_panel(socket));
	freezer = fork();
	if (!freezer)
		_exit(usleep(after_us) || socket_set(socket, "frozen", true));
	LIGHT();
	ASSERT_EQ(freezer, waitpid(freezer, NULL, 0));

	display_close(&self->display);
	ASSERT_EQ(0, socket_unbind(panel));
	ASSERT_EQ(0, socket_set(socket, "frozen", false));
	ASSERT_STRNE(variant->board->always_on ?: "", glass_high_signals(&self->glass));
	drill_pardon(&self->glass);

	/* With no client, the regulator core would cut unclaimed rails in any order. */
	ASSERT_EQ(0, socket_bind(panel));
	glass_settle();
	ASSERT_OFF();
	ASSERT_EQ(0, drill_take_broken(&self->glass, true));

	OPEN_DISPLAY();
	LIGHT();
	ASSERT_SHOWS(&self->picture);
	ASSERT_EQ(0, display_off(&self->display));
	ASSERT_OFF();
	ASSERT_EQ(0, drill_take_broken(&self->glass, false));
	ASSERT_EQ(users, drill_rail_users(socket));
}

LONG_TEST(takes_over_a_lit_module)
{
	hand_over(_metadata, self, variant, 2000000);
}

LONG_TEST(takes_over_a_half_initialised_module)
{
	long floor_us;

	LIGHT();
	floor_us = glass_module(&self->glass)->picture_floor / US(1);
	ASSERT_EQ(0, display_off(&self->display));

	for (int stage = 1; stage <= STAGES; stage++)
		hand_over(_metadata, self, variant, floor_us * stage / (STAGES + 1));
}

DRILL_MAIN
