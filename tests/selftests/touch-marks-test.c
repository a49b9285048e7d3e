// SPDX-License-Identifier: GPL-2.0-only
/* The picture and the touchscreen agree on where things are. */

#include "lib/fixture.h"
#include "lib/touch-fixture.h"

/* No turn or mirror of the square maps this place to itself. */
#define MARK_X		120
#define MARK_Y		70
#define WHITE		0xffffff

TOUCH_BOARDS(ON_BOARD)

TEST_F(panel, a_touch_on_a_drawn_mark_arrives_at_its_coordinates)
{
	struct finger finger = { .event = DOWN };
	struct buffer *picture = &self->picture;
	unsigned int marks = 0;
	struct touch touch;

	memset(picture->pixels, 0, picture->pitch * picture->height);
	((uint32_t *)(picture->pixels + MARK_Y * picture->pitch))[MARK_X] = WHITE;
	LIGHT();

	ASSERT_FALSE(glass_is_dark(&self->glass));
	for (unsigned int i = 0; i < TOUCH_SIZE * TOUCH_SIZE; i++) {
		if (self->glass.replay->pixels[i] == WHITE) {
			finger.x = i % TOUCH_SIZE;
			finger.y = i / TOUCH_SIZE;
			marks++;
		}
	}
	ASSERT_EQ(1, marks);

	ASSERT_EQ(0, touch_watch(&touch, variant->board->socket));
	ASSERT_EQ(0, touch_open(&touch));
	ASSERT_EQ(0, touch_send(&touch, touch_report(&finger, 1)));
	touch_settle();
	ASSERT_STREQ("[0:120,70]", touch_frames(&touch));

	/* Every kind of host takes touch down with the picture. */
	ASSERT_EQ(0, display_off(&self->display));
	ASSERT_STREQ("[]", touch_frames(&touch));
	ASSERT_STREQ("", glass_high_signals(&touch.glass));
	touch_close(&touch);
}

TEST_HARNESS_MAIN
