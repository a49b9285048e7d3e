// SPDX-License-Identifier: GPL-2.0-only

#include <err.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "glass.h"
#include "socket.h"
#include "sysfs.h"

#define SETTLE_US	300000

int glass_open(struct glass *glass, const struct board *board)
{
	const char *path = sysfs_find(BENCH_DEBUGFS "/%s/trace", board->socket);
	int fd = path ? open(path, O_RDONLY | O_CLOEXEC) : -1;

	if (fd < 0)
		return -1;

	glass->board = board;
	glass->replay = replay_open(fd, true, stdout);
	glass_take_log(glass);

	/* The host prints the notes once for the whole trace. */
	glass->replay->module->verdict.quiet_notes = true;

	return 0;
}

void glass_close(struct glass *glass)
{
	close(glass->replay->trace.fd);
	replay_close(glass->replay);
}

void glass_settle(void)
{
	usleep(SETTLE_US);
}

struct module *glass_module(struct glass *glass)
{
	struct replay *replay = glass->replay;

	if (!replay_all(replay))
		errx(1, "%s: line %lu of the trace: %s", glass->board->socket, replay->trace.line,
		     replay->trace.error);

	return replay->module;
}

static unsigned int reduce(unsigned int pixel, enum depth depth)
{
	switch (depth) {
	case DEPTH_666:
		return (pixel & 0xfcfcfc) | (pixel >> 6 & 0x030303);
	case DEPTH_666_GROUNDED:
		return pixel & 0xfcfcfc;
	case DEPTH_565:
		return (pixel & 0xf8fcf8) | (pixel >> 5 & 0x070007) | (pixel >> 6 & 0x000300);
	default:
		return pixel;
	}
}

/* The client's pixel that belongs at a place on the glass */
static unsigned int source_pixel(const struct glass *glass, const struct buffer *buffer,
				 unsigned int x, unsigned int y)
{
	unsigned int width = glass->replay->model->width, height = glass->replay->model->height;

	if (glass->board->flip_x)
		x = width - 1 - x;
	if (glass->board->flip_y)
		y = height - 1 - y;

	switch (glass->board->turns) {
	case 1:
		return buffer_pixel(buffer, y, width - 1 - x);
	case 2:
		return buffer_pixel(buffer, width - 1 - x, height - 1 - y);
	case 3:
		return buffer_pixel(buffer, height - 1 - y, x);
	default:
		return buffer_pixel(buffer, x, y);
	}
}

unsigned long glass_wrong_pixels(struct glass *glass, const struct buffer *buffer,
				 unsigned int brightness)
{
	unsigned int width = glass->replay->model->width, height = glass->replay->model->height;
	const unsigned int *seen = glass->replay->pixels;
	const struct board *board = glass->board;
	unsigned long wrong = 0;

	glass_module(glass);
	replay_draw(glass->replay);

	for (unsigned int y = 0; y < height; y++) {
		for (unsigned int x = 0; x < width; x++, seen++) {
			unsigned int want = reduce(source_pixel(glass, buffer, x, y), board->depth);

			if (brightness != FULL_BRIGHTNESS)
				want = dim_pixel(want, brightness);
			if (*seen != NO_GLASS && *seen != want && !wrong++)
				printf("# at (%u, %u) the glass shows %06x, not %06x\n", x, y,
				       *seen, want);
		}
	}

	return wrong;
}

bool glass_is_dark(struct glass *glass)
{
	glass_module(glass);

	return !replay_draw(glass->replay);
}

const char *glass_high_signals(struct glass *glass)
{
	const struct model *model = glass->replay->model;
	const struct module *module = glass_module(glass);
	static char names[256];

	names[0] = '\0';
	for (unsigned int i = 0; i < model->num_signals; i++)
		if (module->level[i] && !model->signals[i].bus)
			snprintf(names + strlen(names), sizeof(names) - strlen(names), " %s",
				 model->signals[i].name);

	return names + !!names[0];
}

const char *glass_take_log(struct glass *glass)
{
	struct module *module = glass_module(glass);
	static char log[sizeof(module->log)];

	memcpy(log, module->log, sizeof(log));
	module->log[0] = '\0';

	return log + !!log[0];
}
