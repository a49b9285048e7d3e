// SPDX-License-Identifier: GPL-2.0-only

#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "low-power.h"
#include "socket.h"
#include "sysfs.h"

/* The one glass with a partial mode is normally white. */
#define UNDRIVEN	0xffffff

int low_power_set(const struct board *board, const char *file, const char *value)
{
	return sysfs_write(value, "%s/%s", socket_panel(board->socket), file);
}

const char *low_power_get(const struct board *board, const char *file)
{
	int fd = open(sysfs_find("%s/%s", socket_panel(board->socket), file) ?: "", O_RDONLY);
	static char text[64];
	ssize_t size = read(fd, text, sizeof(text) - 1);

	close(fd);
	text[size < 0 ? 0 : size] = '\0';

	return text;
}

unsigned long low_power_wrong_pixels(struct glass *glass, const struct buffer *picture, bool idle,
				     struct band band)
{
	uint32_t *pixels = malloc(picture->pitch * picture->height);
	struct buffer expected = *picture;
	unsigned long wrong;

	if (!pixels)
		err(1, "malloc");

	for (unsigned int y = 0; y < picture->height; y++) {
		for (unsigned int x = 0; x < picture->width; x++) {
			unsigned int line = glass->board->turns % 2 ? x : y;
			unsigned int pixel = buffer_pixel(picture, x, y);

			if (line < band.first || line > band.last)
				pixel = UNDRIVEN;
			pixels[y * picture->pitch / 4 + x] = idle ? eight_colours(pixel) : pixel;
		}
	}

	expected.pixels = pixels;
	wrong = glass_wrong_pixels(glass, &expected, FULL_BRIGHTNESS);
	free(pixels);

	return wrong;
}

int64_t low_power_time_in(struct glass *glass, const char *state)
{
	const struct states *states = glass->replay->model->states;

	for (unsigned int i = 0; i < states->count; i++)
		if (!strcmp(states->table[i].name, state))
			return glass_module(glass)->time_in[i];

	errx(1, "%s has no state '%s'", glass->replay->model->name, state);
}
