// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <fcntl.h>
#include <linux/input.h>
#include <string.h>
#include <unistd.h>

#include "socket.h"
#include "sysfs.h"
#include "touch.h"

#define START_US	1000000
#define READ_US		50000
#define FRAME_SIZE	1024

int touch_watch(struct touch *touch, const char *panel_socket)
{
	snprintf(touch->socket, sizeof(touch->socket), "ctp-%s", panel_socket);
	touch->board = (struct board){ .socket = touch->socket };
	touch->evdev = -1;

	return glass_open(&touch->glass, &touch->board);
}

const char *touch_device(const struct touch *touch)
{
	return socket_find(touch->socket, "/sys/bus/i2c/devices/*-0024");
}

static void put(struct report *report, unsigned int value, unsigned int bytes)
{
	for (; bytes--; value >>= 8)
		report->bytes[report->size++] = value;
}

/* The fields that a host has no use for are not zero, so that a missing mask shows. */
struct report touch_report(const struct finger *fingers, unsigned int count)
{
	struct report report = { };

	put(&report, 7 + 10 * count, 2);
	put(&report, 0x01, 1);			/* report ID */
	put(&report, 12345, 2);			/* time stamp */
	put(&report, 0x20 | count, 1);		/* large object */
	put(&report, 0xc5, 1);			/* counter and noise */

	for (const struct finger *finger = fingers; finger < fingers + count; finger++) {
		bool tip = finger->event != LIFT && !finger->hovers;

		put(&report, finger->hovers, 1);
		put(&report, tip << 7 | finger->event << 5 | finger->id, 1);
		/* Both axes run against the display's. */
		put(&report, TOUCH_SIZE - 1 - finger->x, 2);
		put(&report, TOUCH_SIZE - 1 - finger->y, 2);
		put(&report, TOUCH_PRESSURE, 1);
		put(&report, 0x2d0609, 3);	/* major axis, minor axis, orientation */
	}

	return report;
}

int touch_send(struct touch *touch, struct report report)
{
	char path[128];
	ssize_t sent;
	int fd;

	snprintf(path, sizeof(path), BENCH_DEBUGFS "/%s/i2c/reply", touch->socket);
	fd = open(path, O_WRONLY);
	sent = write(fd, report.bytes, report.size);
	close(fd);

	return sent == (ssize_t)report.size ? 0 : -1;
}

int touch_nack(struct touch *touch, int count)
{
	return sysfs_write_number(count, BENCH_DEBUGFS "/%s/i2c/nacks", touch->socket);
}

static int read_slots(int evdev, unsigned int code, int *values)
{
	int request[1 + TOUCH_SLOTS] = { code };

	if (ioctl(evdev, EVIOCGMTSLOTS(sizeof(request)), request))
		return -1;
	memcpy(values, request + 1, TOUCH_SLOTS * sizeof(*values));

	return 0;
}

/* Events tell only of changes, so a client starts by asking for the state. */
int touch_open(struct touch *touch)
{
	const char *event = socket_find(touch->socket, "/sys/class/input/event*");
	struct input_absinfo slot;
	char node[64];

	if (!event)
		return -1;

	snprintf(node, sizeof(node), "/dev/input%s", strrchr(event, '/'));
	touch->evdev = open(node, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	if (ioctl(touch->evdev, EVIOCGABS(ABS_MT_SLOT), &slot))
		return -1;
	touch->slot = slot.value;

	return read_slots(touch->evdev, ABS_MT_TRACKING_ID, touch->id) ?:
	       read_slots(touch->evdev, ABS_MT_POSITION_X, touch->x) ?:
	       read_slots(touch->evdev, ABS_MT_POSITION_Y, touch->y);
}

void touch_close(struct touch *touch)
{
	close(touch->evdev);
	touch->evdev = -1;
}

void touch_settle(void)
{
	usleep(START_US);
}

static void apply(struct touch *touch, const struct input_event *event)
{
	if (event->type == EV_KEY && event->code == BTN_TOUCH)
		touch->pressed = event->value;
	if (event->type != EV_ABS)
		return;

	if (event->code == ABS_MT_SLOT)
		touch->slot = event->value;
	else if (event->code == ABS_MT_TRACKING_ID)
		touch->id[touch->slot] = event->value;
	else if (event->code == ABS_MT_POSITION_X)
		touch->x[touch->slot] = event->value;
	else if (event->code == ABS_MT_POSITION_Y)
		touch->y[touch->slot] = event->value;
	else if (event->code == ABS_PRESSURE)
		touch->pressure = event->value;
}

static void describe(const struct touch *touch, char *text)
{
	int used = 0;

	text[0] = '\0';
	for (int slot = 0; slot < TOUCH_SLOTS; slot++)
		if (touch->id[slot] >= 0)
			used += sprintf(text + used, "%s%d:%d,%d", used ? " " : "", slot,
					touch->x[slot], touch->y[slot]);
}

const char *touch_frames(struct touch *touch)
{
	char before[FRAME_SIZE], now[FRAME_SIZE];
	static char frames[4 * FRAME_SIZE];
	struct input_event event;

	usleep(READ_US);
	frames[0] = '\0';
	describe(touch, before);

	while (read(touch->evdev, &event, sizeof(event)) == sizeof(event)) {
		size_t used = strlen(frames);

		apply(touch, &event);
		if (event.type != EV_SYN)
			continue;

		describe(touch, now);
		if (strcmp(now, before))
			snprintf(frames + used, sizeof(frames) - used, " [%s]", now);
		memcpy(before, now, sizeof(before));
	}

	return errno == EAGAIN ? frames + !!frames[0] : "gone";
}
