/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Both ends of a touchscreen: the firmware of a TMA525B, which turns fingers
 * into reports, and an evdev client. Functions that return int give 0 on success.
 */
#ifndef TOUCH_H
#define TOUCH_H

#include "glass.h"

#define TOUCH_SIZE	454
#define TOUCH_SLOTS	32
#define TOUCH_PRESSURE	77

enum finger_event { STILL, DOWN, MOVE, LIFT };

/* Its place is a pixel of the glass. */
struct finger {
	unsigned int id;
	enum finger_event event;
	int x, y;
	bool hovers;
};

struct report {
	unsigned char bytes[512];
	size_t size;
};

struct touch {
	char socket[64];
	struct board board;
	struct glass glass;	/* the controller's model */
	int evdev;

	/* As the events so far have left them */
	int slot, pressed, pressure;
	int id[TOUCH_SLOTS], x[TOUCH_SLOTS], y[TOUCH_SLOTS];
};

/* Starts to watch the touch connector of the module in a socket. */
int touch_watch(struct touch *touch, const char *panel_socket);
/* The controller's directory in sysfs */
const char *touch_device(const struct touch *touch);

struct report touch_report(const struct finger *fingers, unsigned int count);
#define REPORT(...) touch_report((struct finger[]){ __VA_ARGS__ }, \
				 sizeof((struct finger[]){ __VA_ARGS__ }) / sizeof(struct finger))
int touch_send(struct touch *touch, struct report report);
/* Leaves the next @count messages unanswered. */
int touch_nack(struct touch *touch, int count);

int touch_open(struct touch *touch);
void touch_close(struct touch *touch);
/* Gives the controller time to start. */
void touch_settle(void);

/*
 * The contacts after each frame that changed them since the last call, such as
 * "[0:100,300] [0:100,300 1:20,200] []"; or "gone" if the device is.
 */
const char *touch_frames(struct touch *touch);

#endif
