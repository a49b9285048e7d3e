// SPDX-License-Identifier: GPL-2.0-only
/* The MI0900A1T-1's own sequences, and what each board makes of them. */

#include <time.h>

#include "lib/fixture.h"
#include "mi0900a1t-1/mi0900a1t-1.h"

MI0900_BOARDS(ON_BOARD)

static const struct expected {
	const struct board *board;
	const char *on, *off;
	unsigned int mode_khz, wire_khz, htotal, vtotal;
	bool early_video;
} boards[] = {
	{
		&board_mi0900a1t_1,
		"DVDD=1 MODE=1 DITHB=1 RESET=1 VGL=1 AVDD=1 VGH=1 VCOM=1 LR=1 LED=1",
		"LED=0 LR=0 VCOM=0 VGH=0 AVDD=0 VGL=0 RESET=0 DITHB=0 MODE=0 DVDD=0",
		33300, 33300, 1056, 525, .early_video = true,
	}, {
		&board_mi0900_sync,
		"DVDD=1 RESET=1 VGL=1 AVDD=1 VGH=1 VCOM=1 LED=1",
		"LED=0 VCOM=0 VGH=0 AVDD=0 VGL=0 RESET=0 DVDD=0",
		26400, 26400, 862, 510,
	}, {
		&board_mi0900_bias_chip,
		"DVDD=1 MODE=1 DITHB=1 RESET=1 VGL=1 AVDD=1 VGH=1 VCOM=1 UD=1 LR=1 LED=1",
		"LED=0 LR=0 UD=0 VCOM=0 VGH=0 AVDD=0 VGL=0 RESET=0 DITHB=0 MODE=0 DVDD=0",
		33300, 31250, 1056, 525,
	}, {
		&board_mi0900_fixed_dvdd,
		"MODE=1 DITHB=1 RESET=1 VGL=1 AVDD=1 VCOM=1 VGH=1 UD=1 LED=1",
		"LED=0 UD=0 VGH=0 AVDD=0 VCOM=0 VGL=0 RESET=0 DITHB=0 MODE=0",
		33300, 33300, 1056, 525, .early_video = true,
	}, {
		&board_mi0900_strapped,
		"DVDD=1 LR=1 UD=1 RESET=1 VGL=1 AVDD=1 VCOM=1 VGH=1 LED=1",
		"LED=0 VGH=0 VCOM=0 AVDD=0 VGL=0 DVDD=0 LR=0 UD=0 RESET=0",
		33300, 33300, 1056, 525,
	},
};

static const struct expected *expected(const struct board *board)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(boards); i++)
		if (boards[i].board == board)
			return &boards[i];

	abort();
}

TEST_F(panel, offers_the_mode_of_the_datasheet_or_the_board)
{
	const drmModeConnector *connector = self->display.connector;
	const struct expected *want = expected(variant->board);

	ASSERT_EQ(DRM_MODE_CONNECTOR_DPI, connector->connector_type);
	ASSERT_STREQ("800x480", connector->modes->name);
	ASSERT_EQ(want->mode_khz, connector->modes->clock);
	ASSERT_EQ(want->htotal, connector->modes->htotal);
	ASSERT_EQ(want->vtotal, connector->modes->vtotal);
	ASSERT_EQ(198, connector->mmWidth);
	ASSERT_EQ(112, connector->mmHeight);
}

TEST_F(panel, goes_up_and_down_in_order_around_the_video_of_its_host)
{
	const struct expected *want = expected(variant->board);
	struct module *module = glass_module(&self->glass);

	ASSERT_EQ(0, display_show(&self->display, &self->picture));
	ASSERT_STREQ(want->on, glass_take_log(&self->glass));
	ASSERT_EQ(want->wire_khz * 1000, to_mi0900(module)->rgb.video.clock);

	ASSERT_EQ(0, display_off(&self->display));
	ASSERT_STREQ(want->off, glass_take_log(&self->glass));

	ASSERT_EQ(want->early_video, verdict_count(&module->verdict, "early-video"));
	ASSERT_EQ(want->early_video, verdict_count(&module->verdict, "late-video"));
}

/* To the model, a RESET that rises with DVDD is a strap. */
TEST_F(panel, holds_reset_after_dvdd_has_risen)
{
	const int64_t *changed;

	ASSERT_EQ(0, display_show(&self->display, &self->picture));
	changed = glass_module(&self->glass)->changed;
	ASSERT_GE(changed[RESET] - changed[DVDD], MS(1));
}

/* How long this thread has been off the CPU, from some start */
static int64_t time_asleep(void)
{
	struct timespec wall, cpu;

	clock_gettime(CLOCK_MONOTONIC, &wall);
	clock_gettime(CLOCK_THREAD_CPUTIME_ID, &cpu);

	return (wall.tv_sec - cpu.tv_sec) * MS(1000) + wall.tv_nsec - cpu.tv_nsec;
}

TEST_F(panel, probe_of_a_dark_module_neither_waits_nor_powers_anything)
{
	const char *socket = variant->board->socket;
	char *host = strdupa(socket_find(socket, "/sys/bus/platform/devices/*:rgb"));
	char *panel = strdupa(socket_panel(socket));
	char *driver = realpath(sysfs_find("%s/driver", panel), NULL);
	int64_t asleep;

	/* Keep the host away, or its console would light the panel. */
	display_close(&self->display);
	ASSERT_EQ(0, sysfs_write("none", "%s/driver_override", host));
	ASSERT_EQ(0, socket_unbind(panel));
	glass_settle();
	glass_take_log(&self->glass);

	asleep = time_asleep();
	EXPECT_EQ(0, sysfs_write(strrchr(panel, '/') + 1, "%s/bind", driver));
	/* The shortest wait of the power sequence */
	EXPECT_LT(time_asleep() - asleep, MS(5));
	glass_settle();
	EXPECT_STREQ("", glass_take_log(&self->glass));

	ASSERT_EQ(0, sysfs_write("\n", "%s/driver_override", host));
	ASSERT_EQ(0, socket_bind(host));
	OPEN_DISPLAY();
	free(driver);
}

TEST_HARNESS_MAIN
