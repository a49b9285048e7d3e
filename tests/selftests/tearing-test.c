// SPDX-License-Identifier: GPL-2.0-only
/* Updates against the refresh of the glass, on boards with a TE line. */

#include <fcntl.h>

#include "lib/fixture.h"

#define TE_HZ	BENCH_DEBUGFS "/%s/te/hz"

AMOLED_SPI_TE_BOARDS(ON_BOARD)

/* The number of refreshes over which an update reaches the glass, or 0 on failure */
static long refreshes(struct glass *glass, struct display *display, struct buffer *picture,
		      struct drm_clip_rect *clips, unsigned int count)
{
	struct module *module = glass_module(glass);
	static unsigned int seed = 1;

	module->first_refresh = 0;
	module->last_refresh = 0;
	if (display_damage(display, picture, ++seed, clips, count))
		return 0;
	glass_module(glass);

	return module->first_refresh ? module->last_refresh - module->first_refresh + 1 : 0;
}

#define REFRESHES(...) refreshes(&self->glass, &self->display, &self->picture, __VA_ARGS__)

TEST_F(panel, an_update_that_fits_in_a_frame_does_not_tear)
{
	/* The bars and the box take about three quarters of a frame on the bus. */
	unsigned short bar = variant->board->depth == DEPTH_565 ? 80 : 54;
	drmModeClip updates[][2] = {
		{ { 70, 70, 102, 102 }, { 352, 352, 384, 384 } },
		{ { 352, 70, 384, 102 }, { 70, 352, 102, 384 } },
		{ { 200, 0, 200 + bar, 454 } },
		{ { 0, 200, 454, 200 + bar } },
		{ { 110, 110, 337, 110 + 2 * bar } },
	};
	drmModeClip too_large = { 0, 100, 454, 354 };
	/* Under KASAN and lockdep a window takes several times as long, and only the spots fit. */
	unsigned int count = access("/sys/kernel/debug/kmemleak", F_OK) ? ARRAY_SIZE(updates) : 2;

	LIGHT();

	for (unsigned int i = 0; i < 2 * count; i++) {
		struct drm_clip_rect *clips = updates[i / 2];

		/* Each starts at another point of the refresh. */
		usleep(i * 5300 % 16667);
		EXPECT_EQ(1, REFRESHES(clips, clips[1].x2 ? 2 : 1))
			TH_LOG("update %u", i / 2);
	}

	/* This shows that the model would have seen it. */
	ASSERT_GT(REFRESHES(&too_large, 1), 1);
	ASSERT_SHOWS(&self->picture);
}

static int count_messages(int kmsg, const char *words)
{
	char message[1024];
	ssize_t size;
	int count = 0;

	while ((size = read(kmsg, message, sizeof(message))) > 0)
		count += !!memmem(message, size, words, strlen(words));

	return count;
}

TEST_F(panel, a_dead_te_line_logs_once_loses_no_update_and_may_come_back)
{
	drmModeClip spots[] = { { 70, 70, 102, 102 }, { 352, 352, 384, 384 } };
	int kmsg = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	const char *socket = variant->board->socket;

	ASSERT_GE(lseek(kmsg, 0, SEEK_END), 0);
	LIGHT();

	for (int round = 0; round < 2; round++) {
		ASSERT_EQ(0, sysfs_write("0", TE_HZ, socket));
		glass_settle();
		for (int i = 0; i < 3; i++)
			EXPECT_GT(REFRESHES(spots, 2), 0);

		ASSERT_EQ(0, sysfs_write("60", TE_HZ, socket));
		glass_settle();
		for (int i = 0; i < 3; i++) {
			usleep(5300);
			EXPECT_EQ(1, REFRESHES(spots, 2));
		}
	}

	ASSERT_SHOWS(&self->picture);
	ASSERT_EQ(1, count_messages(kmsg, "te-gpios"));
}

TEST_HARNESS_MAIN
