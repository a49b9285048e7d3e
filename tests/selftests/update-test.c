// SPDX-License-Identifier: GPL-2.0-only
/*
 * Whatever a client does, frame memory ends up equal to its last frame. SEED and
 * STEPS in the environment choose another, or a longer, random sequence.
 */

#include "lib/fixture.h"

#define STEPS		12
#define BUFFERS		3
#define MAX_CLIPS	4

MEMORY_BOARDS(ON_BOARD)

/* Round glass reaches the middle of each edge, and none of the corners. */
TEST_F(panel, odd_damage_at_each_edge_arrives_with_its_true_neighbours)
{
	unsigned short w = self->picture.width, h = self->picture.height;
	unsigned short x = w / 2 | 1, y = h / 2 | 1;
	drmModeClip clips[] = {
		{ x, 0, x + 1, 1 },		{ x + 9, 0, x + 12, 5 },
		{ x, h - 1, x + 1, h },		{ x + 9, h - 5, x + 12, h },
		{ 0, y, 1, y + 1 },		{ 0, y + 9, 3, y + 14 },
		{ w - 1, y, w, y + 1 },		{ w - 3, y + 9, w, y + 14 },
		{ 0, 0, 1, 1 },			{ w - 3, h - 5, w, h },
		{ 101, 121, 102, 122 },		{ 103, 123, 106, 128 },
		{ 1, 1, w / 4 | 1, h / 4 | 1 },
	};

	LIGHT();
	for (unsigned int i = 0; i < ARRAY_SIZE(clips); i++)
		ASSERT_EQ(0, display_damage(&self->display, &self->picture, 2 + i, &clips[i], 1));
	ASSERT_SHOWS(&self->picture);
}

static unsigned int below(unsigned int limit)
{
	return random() % limit;
}

static unsigned int random_clips(const struct buffer *buffer, drmModeClip *clips)
{
	unsigned int count = 1 + below(MAX_CLIPS);

	for (drmModeClip *clip = clips; clip < clips + count; clip++) {
		unsigned int most = below(4) ? 16 : 200;
		unsigned int width = 1 + below(most), height = 1 + below(most);

		clip->x1 = below(buffer->width - width + 1);
		clip->y1 = below(buffer->height - height + 1);
		clip->x2 = clip->x1 + width;
		clip->y2 = clip->y1 + height;
	}

	return count;
}

static unsigned int setting(const char *name, unsigned int usual)
{
	return getenv(name) ? strtoul(getenv(name), NULL, 0) : usual;
}

static unsigned int seed_of(const char *name)
{
	return *name ? *name + 31 * seed_of(name + 1) : 0;
}

TEST_F(panel, random_flips_damage_formats_blanking_and_failures_leave_the_last_frame)
{
	const char *socket = variant->board->socket;
	unsigned int seed = setting("SEED", seed_of(socket));
	struct buffer buffers[BUFFERS] = { self->picture }, *shown = buffers;
	struct display *display = &self->display;

	/* The first two differ only by what is drawn on them. */
	ASSERT_EQ(0, buffer_create(&buffers[1], display, DRM_FORMAT_XRGB8888, 1));
	ASSERT_EQ(0, buffer_create(&buffers[2], display, DRM_FORMAT_RGB565, 1));
	srandom(seed);
	LIGHT();

	for (unsigned int step = 0; step < setting("STEPS", STEPS); step++) {
		struct buffer *other = &buffers[(shown - buffers + 1 + below(2)) % BUFFERS];
		unsigned int action = below(8), count;
		drmModeClip clips[MAX_CLIPS];

		/* A power-on that fails has its own test: it may stay dark. */
		if (action && below(2))
			ASSERT_EQ(0, socket_fail_nth(socket, 1 + below(20)));

		count = random_clips(shown, clips);
		if (!action) {
			ASSERT_EQ(0, display_power(display, false));
			ASSERT_EQ(0, display_damage(display, shown, random(), clips, count));
			ASSERT_EQ(0, display_power(display, true));
		} else if (action < 4) {
			buffer_paint_clip(other, random(), clips[0]);
			/* The page flip ioctl cannot change the format. */
			ASSERT_EQ(0, other->format == shown->format ? display_flip(display, other) :
								      display_show(display, other));
			shown = other;
		} else {
			ASSERT_EQ(0, display_damage(display, shown, random(), clips, count));
		}

		/* Now and then, the next step comes before a failure has been made up for. */
		if (!below(3)) {
			ASSERT_GE(socket_stop_failing(socket), 0);
			continue;
		}
		glass_settle();
		ASSERT_GE(socket_stop_failing(socket), 0);
		ASSERT_SHOWS(shown)
			TH_LOG("after step %u with SEED=%u", step, seed);
	}

	glass_settle();
	ASSERT_SHOWS(shown)
		TH_LOG("at the end, with SEED=%u", seed);
}

TEST_HARNESS_MAIN
