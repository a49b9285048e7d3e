/* SPDX-License-Identifier: GPL-2.0-only */
/* Watches a socket's wires with the model of its module. */
#ifndef GLASS_H
#define GLASS_H

#include "board.h"
#include "display.h"
#include "replay.h"

#define BENCH_DEBUGFS	"/sys/kernel/debug/panel-bench"
#define FULL_BRIGHTNESS	255

struct glass {
	const struct board *board;
	struct replay *replay;
	/* Commands in hexadecimal and changes of level, such as "28 10 XRES=0" */
	char log[1024];
};

/* The module must be off, because the model starts from nothing. */
int glass_open(struct glass *glass, const struct board *board);
void glass_close(struct glass *glass);

/* Gives deferred work time to finish. */
void glass_settle(void);

/* Each of these first catches up with the trace. */
struct module *glass_module(struct glass *glass);
unsigned long glass_wrong_pixels(struct glass *glass, const struct buffer *buffer,
				 unsigned int brightness);
bool glass_is_dark(struct glass *glass);
/* The names of the rails and pins that are high */
const char *glass_high_signals(struct glass *glass);
/* What has happened since the last call */
const char *glass_take_log(struct glass *glass);

#endif
