// SPDX-License-Identifier: GPL-2.0-only
/* Idle and partial mode, through sysfs. */

#include "lib/drill.h"
#include "lib/fixture.h"
#include "lib/low-power.h"

ON_BOARD(dm_oled14r_678)
ON_BOARD(amoled_video)
ON_BOARD(amoled_late_video)
ON_BOARD(dm_oled14r_678_spi)
CT024_BOARDS(ON_BOARD)

/* Only the CT024TN02 has a partial mode. */
#define HAS_PARTIAL	(variant->board->depth == DEPTH_666)

TEST_F(panel, modes_act_at_once_and_stay_as_they_were_if_the_bus_refuses)
{
	int result = variant->board->silent_video ? -EBUSY : 0;
	drmModeClip clip = { 10, 10, 60, 60 };

	ASSERT_READS("idle_mode", "0\n");
	ASSERT_READS("partial_area", HAS_PARTIAL ? "off\n" : "");
	LIGHT();

	ASSERT_EQ(result, SET("idle_mode", "1\n"));
	ASSERT_READS("idle_mode", result ? "0\n" : "1\n");
	ASSERT_SHOWS_IN(!result, WHOLE);

	if (HAS_PARTIAL) {
		ASSERT_EQ(0, SET("partial_area", "20 279\n"));
		ASSERT_READS("partial_area", "20 279\n");
		ASSERT_SHOWS_IN(true, BAND(20, 279));
		ASSERT_EQ(0, SET("idle_mode", "0"));
		ASSERT_EQ(0, SET("partial_area", "319\t 319"));
		ASSERT_SHOWS_IN(false, BAND(319, 319));

		/* What is drawn meanwhile is there afterwards. */
		ASSERT_EQ(0, display_damage(&self->display, &self->picture, 2, &clip, 1));
		ASSERT_EQ(0, SET("partial_area", "off\n"));
	}

	/* A store to memory cannot fail; panel-8080-test does this on GPIOs. */
	if (!result && !variant->board->mapped_bus) {
		ASSERT_EQ(0, socket_set(variant->board->socket, "fail-bus", true));
		EXPECT_EQ(-EIO, SET("idle_mode", "0"));
		ASSERT_EQ(0, socket_set(variant->board->socket, "fail-bus", false));
		ASSERT_READS("idle_mode", "1\n");
		ASSERT_SHOWS_IN(true, WHOLE);
	}

	ASSERT_EQ(result, SET("idle_mode", "0"));
	ASSERT_SHOWS(&self->picture);
}

TEST_F(panel, modes_set_while_off_wait_and_outlast_blanking_and_suspend)
{
	struct band band = HAS_PARTIAL ? BAND(0, 99) : WHOLE;
	int64_t lit;

	ASSERT_EQ(0, SET("idle_mode", "1"));
	ASSERT_EQ(HAS_PARTIAL ? 0 : -ENOENT, SET("partial_area", "0 99"));
	ASSERT_STREQ("", glass_take_log(&self->glass));

	LIGHT();
	ASSERT_SHOWS_IN(true, band);

	ASSERT_EQ(0, display_power(&self->display, false));
	ASSERT_OFF();
	ASSERT_EQ(0, display_power(&self->display, true));
	glass_settle();
	lit = glass_module(&self->glass)->picture_time;

	ASSERT_EQ(0, sysfs_write("devices", "/sys/power/pm_test"));
	ASSERT_EQ(0, sysfs_write("mem", "/sys/power/state"));
	glass_settle();
	ASSERT_SHOWS_IN(true, band);
	ASSERT_GT(glass_module(&self->glass)->picture_time, lit);

	/* Not for a moment did the glass show the picture in full. */
	ASSERT_EQ(0, low_power_time_in(&self->glass, "normal"));

	ASSERT_EQ(0, display_off(&self->display));
	ASSERT_EQ(0, SET("idle_mode", "0"));
	ASSERT_EQ(HAS_PARTIAL ? 0 : -ENOENT, SET("partial_area", "off"));
}

TEST_F(panel, a_bad_value_gets_one_line_and_is_not_kept)
{
	static const struct {
		const char *file, *value;
		int error;
	} refused[] = {
		{ "idle_mode", "2", EINVAL }, { "idle_mode", "15", EINVAL },
		{ "idle_mode", "-1", EINVAL }, { "idle_mode", "no", EINVAL },
		{ "idle_mode", "\n", EINVAL }, { "idle_mode", "1\n0\n", EINVAL },
		{ "partial_area", "0 320", ERANGE }, { "partial_area", "10 9", ERANGE },
		{ "partial_area", "0 65546", ERANGE }, { "partial_area", "0 4294967306", EINVAL },
		{ "partial_area", "10", EINVAL }, { "partial_area", "1 2 3", EINVAL },
		{ "partial_area", "-1 9", EINVAL }, { "partial_area", "on", EINVAL },
		{ "partial_area", "\n", EINVAL }, { "partial_area", "0 0x10", EINVAL },
		{ "partial_area", "0 00000000000000000000000000000100", EINVAL },
	};
	char *device = strdupa(socket_panel(variant->board->socket));
	int log = drill_log_open();

	for (unsigned int i = 0; i < ARRAY_SIZE(refused); i++) {
		if (!HAS_PARTIAL && strcmp(refused[i].file, "idle_mode"))
			continue;
		EXPECT_EQ(-refused[i].error, SET(refused[i].file, refused[i].value))
			TH_LOG("for \"%s\"", refused[i].value);
		EXPECT_EQ(1, drill_log_take(log, device));
	}

	ASSERT_READS("idle_mode", "0\n");
	ASSERT_READS("partial_area", HAS_PARTIAL ? "off\n" : "");
}

TEST_HARNESS_MAIN
