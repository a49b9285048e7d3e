// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "rgb.h"

void rgb_init(struct rgb_input *rgb)
{
	rgb->link.width = 24;
	rgb->started = NEVER;
	rgb->stopped = NEVER;
}

static void set_row(unsigned char *row, const struct event *event)
{
	size_t size = event->size < RGB_MAX_ROW_BYTES ? event->size : RGB_MAX_ROW_BYTES;

	memcpy(row, event->data, size);
	memset(row + size, 0, RGB_MAX_ROW_BYTES - size);
}

void rgb_event(struct rgb_input *rgb, const struct event *event)
{
	if (event->type == EVENT_RGB_LINK) {
		rgb->link = event->rgb;
	} else if (event->type == EVENT_VIDEO_ON) {
		rgb->video = event->video;
		rgb->running = true;
		rgb->started = event->time;
	} else if (event->type == EVENT_VIDEO_OFF && rgb->running) {
		rgb->running = false;
		rgb->stopped = event->time;
	} else if (event->type == EVENT_ROW && event->value < RGB_MAX_ROWS) {
		set_row(rgb->rows[event->value], event);
	}
}

int64_t rgb_period(const struct rgb_input *rgb)
{
	const struct video *video = &rgb->video;
	double period;

	if (!video->clock)
		return 0;

	period = 1e9 * video_total(&video->h) * video_total(&video->v) / video->clock;

	/* Longer than any module waits, and small enough to multiply */
	return period > MS(3600000) ? MS(3600000) : period / (1 + rgb->link.interlaced);
}

int64_t rgb_rate(const struct rgb_input *rgb)
{
	int64_t period = rgb_period(rgb);

	return period ? (MS(1000000) + period / 2) / period : 0;
}

int rgb_after_sync(const struct video_axis *axis, enum rgb_wire sync, unsigned int count)
{
	/* A pulse that is high falls at its end. */
	return (int)count - (int)(axis->back + (sync == ACTIVE_HIGH ? 0 : axis->sync));
}

unsigned int rgb_pins(const struct rgb_input *rgb, int clock, int line)
{
	unsigned int bytes = rgb->link.width / 8;
	const unsigned char *data;

	if ((unsigned int)line >= rgb->video.v.active || line >= RGB_MAX_ROWS ||
	    (unsigned int)clock >= rgb->video.h.active || (clock + 1) * bytes > RGB_MAX_ROW_BYTES)
		return 0;

	data = &rgb->rows[line][clock * bytes];

	return bytes == 1 ? data[0] : data[0] << 16 | data[1] << 8 | data[2];
}

unsigned int rgb_latch(const struct rgb_input *rgb, int clock, int line, bool rising)
{
	unsigned int pins = rgb_pins(rgb, clock, line);

	if (rising == rgb->link.sample_rising)
		return pins;

	return pins ^ ((pins ^ rgb_pins(rgb, clock - 1, line)) & noise_pixel(clock, line));
}
