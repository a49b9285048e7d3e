// SPDX-License-Identifier: GPL-2.0-only

#include <err.h>
#include <fcntl.h>
#include <stdarg.h>
#include <string.h>
#include <unistd.h>

#include "glass.h"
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

static __printf(3, 4) void append(char *text, size_t size, const char *format, ...)
{
	size_t used = strlen(text);
	va_list args;

	va_start(args, format);
	vsnprintf(text + used, size - used, format, args);
	va_end(args);
}

static void log_event(struct glass *glass, const struct event *event)
{
	const char *space = glass->log[0] ? " " : "";
	size_t first = event->size > 3 ? 3 : 1, end = event->size;

	if (event->name) {
		append(glass->log, sizeof(glass->log), "%s%s=%d", space, event->name,
		       !!event->value);
	} else if (event->type == EVENT_DSI && !event->value) {
		/* The short write without a parameter pads its header. */
		if (event->data[0] == 0x05)
			end--;
		append(glass->log, sizeof(glass->log), "%s", space);
		for (size_t i = first; i < end; i++)
			append(glass->log, sizeof(glass->log), "%02x", event->data[i]);
	}
}

struct module *glass_module(struct glass *glass)
{
	struct replay *replay = glass->replay;
	enum trace_status status;

	while ((status = replay_read(replay)) == TRACE_EVENT) {
		log_event(glass, &replay->event);
		replay_apply(replay);
	}
	if (status == TRACE_ERROR)
		errx(1, "%s: line %lu of the trace: %s", glass->board->socket, replay->trace.line,
		     replay->trace.error);

	return replay->module;
}

static unsigned int dim(unsigned int pixel, unsigned int brightness)
{
	if (brightness == FULL_BRIGHTNESS)
		return pixel;

	return (pixel >> 16) * brightness / FULL_BRIGHTNESS << 16 |
	       (pixel >> 8 & 0xff) * brightness / FULL_BRIGHTNESS << 8 |
	       (pixel & 0xff) * brightness / FULL_BRIGHTNESS;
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
			unsigned int want = buffer_pixel(buffer, board->flip_x ? width - 1 - x : x,
							 board->flip_y ? height - 1 - y : y);

			want = dim(want, brightness);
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
		if (module->level[i])
			append(names, sizeof(names), "%s%s", names[0] ? " " : "",
			       model->signals[i].name);

	return names;
}

const char *glass_take_log(struct glass *glass)
{
	static char log[sizeof(glass->log)];

	glass_module(glass);
	memcpy(log, glass->log, sizeof(log));
	glass->log[0] = '\0';

	return log;
}
