// SPDX-License-Identifier: GPL-2.0-only
/* The AMOLED on SPI, while its glass refreshes at 15 Hz. */

#include <time.h>

#include "lib/drill.h"
#include "lib/fixture.h"
#include "lib/low-power.h"

ON_BOARD(amoled_spi_te)

/* The bench knows no command, so a test slows its TE pulses as the controller would. */
static int set_rate(const struct board *board, const char *idle, int hz)
{
	return low_power_set(board, "idle_mode", idle) ?:
	       sysfs_write_number(hz, BENCH_DEBUGFS "/%s/te/hz", board->socket);
}

static int64_t now(void)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);

	return time.tv_sec * MS(1000) + time.tv_nsec;
}

/* The mean time between flips that change nothing, or -1 */
static int64_t flip_period(FIXTURE_DATA(panel) * self)
{
	int64_t start = 0;

	/* The first two finish what was under way. */
	for (int i = 0; i < 2 + 4; i++) {
		if (i == 2)
			start = now();
		if (display_flip(&self->display, &self->picture))
			return -1;
	}

	return (now() - start) / 4;
}

/* The number of refreshes over which an update reaches the glass */
static long refreshes(FIXTURE_DATA(panel) * self, drmModeClip clip)
{
	struct module *module = glass_module(&self->glass);
	static unsigned int seed = 1;

	module->first_refresh = 0;
	module->last_refresh = 0;
	if (display_damage(&self->display, &self->picture, ++seed, &clip, 1))
		return 0;
	glass_module(&self->glass);

	return module->first_refresh ? module->last_refresh - module->first_refresh + 1 : 0;
}

TEST_F(panel, flips_complete_at_the_rate_of_the_glass)
{
	ASSERT_EQ(0, set_rate(variant->board, "1", 15));
	LIGHT();
	EXPECT_LT(llabs(flip_period(self) - MS(1000) / 15), MS(2));

	ASSERT_EQ(0, set_rate(variant->board, "0", 60));
	ASSERT_LT(flip_period(self), MS(1000) / 30);
}

TEST_F(panel, updates_follow_the_slow_scan_and_te_never_seems_dead)
{
	/* About 37 ms on the bus: too much for a refresh at 60 Hz, and well within one at 15 */
	const drmModeClip large = { 130, 60, 330, 394 }, spot = { 200, 20, 232, 52 };
	char *panel = strdupa(socket_panel(variant->board->socket));
	int log = drill_log_open();

	LIGHT();
	EXPECT_GT(refreshes(self, large), 1);

	ASSERT_EQ(0, set_rate(variant->board, "1", 15));
	glass_settle();
	for (int i = 0; i < 4; i++) {
		usleep(i * 17000);
		EXPECT_EQ(1, refreshes(self, i % 2 ? spot : large));
	}

	/* The last slow refresh may outlast three fast ones. */
	ASSERT_EQ(0, set_rate(variant->board, "0", 0));
	usleep(70000);
	EXPECT_GT(refreshes(self, spot), 0);
	ASSERT_EQ(0, set_rate(variant->board, "0", 60));

	ASSERT_EQ(0, drill_log_take(log, panel));
	ASSERT_SHOWS(&self->picture);
}

TEST_HARNESS_MAIN
