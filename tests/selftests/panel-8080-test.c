// SPDX-License-Identifier: GPL-2.0-only
/* The 8080 bus on GPIOs. The model judges every edge, and the lines of a module that is off. */

#include "lib/fixture.h"
#include "lib/low-power.h"

CT024_GPIO_BOARDS(ON_BOARD)

/* Every kernel can fail two rails, and the direction of each data line. */
#define FIRST_STEPS	(2 + 18)
/* On a bus that reads: those directions twice more, and the sample */
#define READ_STEPS	(18 + 1 + 18)

/* One test, because each power-on that succeeds sends a whole frame. */
TEST_F(panel, shows_a_picture_and_its_updates_whichever_step_failed_before)
{
	int steps = FIRST_STEPS + (variant->board == &board_ct024_gpio_0 ? READ_STEPS : 0);
	const char *socket = variant->board->socket;
	struct buffer *picture = &self->picture;
	uint32_t *pixels = picture->pixels;

	for (int n = 1; n <= steps; n += n < 3 ? 1 : 3) {
		ASSERT_EQ(0, socket_fail_nth(socket, n));
		ASSERT_EQ(0, display_show(&self->display, picture));
		ASSERT_EQ(0, socket_stop_failing(socket));
		ASSERT_OFF();
		ASSERT_EQ(0, display_off(&self->display));
	}

	LIGHT();
	ASSERT_SHOWS(picture);

	/* Only newer kernels can fail a change of level. The others just draw. */
	for (unsigned int n = 1; n < 120; n += 5) {
		drmModeClip clip = { 2 * n, n, 2 * n + 2, n + 1 };

		pixels[n * picture->pitch / 4 + 2 * n] ^= 0xffffff;
		pixels[n * picture->pitch / 4 + 2 * n + 1] ^= 0xffffff;
		ASSERT_EQ(0, socket_fail_nth(socket, n));
		ASSERT_EQ(0, drmModeDirtyFB(self->display.fd, picture->id, &clip, 1));
		ASSERT_LE(0, socket_stop_failing(socket));
		glass_settle();
	}
	ASSERT_SHOWS(picture);

	/* A new area that fails on its way leaves the old one. */
	for (int n = 1; n < 60; n += 13) {
		int ret;

		ASSERT_EQ(0, SET("partial_area", "10 99"));
		ASSERT_EQ(0, socket_fail_nth(socket, n));
		ret = SET("partial_area", "20 299");
		ASSERT_EQ(socket_stop_failing(socket) ? 0 : -EIO, ret);
		ASSERT_READS("partial_area", ret ? "10 99\n" : "20 299\n");
		ASSERT_SHOWS_IN(false, ret ? BAND(10, 99) : BAND(20, 299));
	}
	ASSERT_EQ(0, SET("partial_area", "off"));
}

TEST_HARNESS_MAIN
