// SPDX-License-Identifier: GPL-2.0-only
/* The round AMOLED's own sequences. */

#include "lib/fixture.h"
#include "rm69330/rm69330.h"

AMOLED_BOARDS(ON_BOARD)

/* A board drops from a sequence only the signals that it does not switch. */
static const char *on_board(const struct board *board, const char *sequence)
{
	static char text[256];
	char *word;

	text[0] = '\0';
	for (word = strtok(strdupa(sequence), " "); word; word = strtok(NULL, " ")) {
		if (board->always_on && strchr(word, '=') &&
		    strstr(board->always_on, strndupa(word, strcspn(word, "="))))
			continue;
		snprintf(text + strlen(text), sizeof(text) - strlen(text), "%s%s",
			 text[0] ? " " : "", word);
	}

	return text;
}

TEST_F(panel, offers_the_mode_of_the_datasheet)
{
	const drmModeConnector *connector = self->display.connector;

	ASSERT_EQ(DRM_MODE_CONNECTOR_DSI, connector->connector_type);
	ASSERT_STREQ("454x454", connector->modes->name);
	ASSERT_EQ(60, connector->modes->vrefresh);
	ASSERT_EQ(35, connector->mmWidth);
	ASSERT_EQ(35, connector->mmHeight);
}

/* The model demands none of this: it is for hosts and glass that are slower than the bench's. */
TEST_F(panel, wakes_at_brightness_0_and_leaves_time_for_the_first_frame)
{
	const struct rm69330 *m = to_rm69330(glass_module(&self->glass));

	LIGHT();
	ASSERT_NE(NULL, strstr(strstr(glass_take_log(&self->glass), " 5100 ") ?: "", " 11 "));
	if (variant->board->video) {
		int64_t video_start = m->first_frame_end - m->frame_time;

		ASSERT_GE(video_start - m->chip.woke, MS(120));
	} else {
		ASSERT_GE(m->module.picture_time - m->chip.woke, MS(120) + MS(1000) / 60);
	}
}

TEST_F(panel, has_one_off_sequence)
{
	LIGHT();
	glass_take_log(&self->glass);

	ASSERT_EQ(0, display_off(&self->display));
	ASSERT_STREQ(on_board(variant->board, "5100 28 10 4f01 XRES=0 VBAT=0 VCI_EN=0 VDDIO=0"),
		     glass_take_log(&self->glass));
}

/* The model has the last word: it names light that comes before the frame. */
TEST_F(panel, brightness_during_power_on_shows_no_stale_memory)
{
	pid_t writer = fork();

	for (int i = 0; !writer && i < 30; i++) {
		socket_set_brightness(variant->board->socket, 200 + i);
		usleep(5000);
	}
	if (!writer)
		_exit(0);

	ASSERT_EQ(0, display_show(&self->display, &self->picture));
	ASSERT_EQ(writer, waitpid(writer, NULL, 0));
	glass_settle();

	ASSERT_EQ(0, verdict_count(&glass_module(&self->glass)->verdict, "stale-memory"));
	ASSERT_FALSE(glass_is_dark(&self->glass));
}

TEST_HARNESS_MAIN
