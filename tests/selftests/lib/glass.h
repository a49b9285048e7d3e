/* SPDX-License-Identifier: GPL-2.0-only */
/* Watches a socket's wires with the model of its module. */
#ifndef GLASS_H
#define GLASS_H

#include "board.h"
#include "display.h"
#include "replay.h"

#define FULL_BRIGHTNESS	255

struct glass {
	const struct board *board;
	struct replay *replay;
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
/* The names of the rails and pins that are high, apart from the wires of a bus */
const char *glass_high_signals(struct glass *glass);
/* The commands and changes of level since the last call, such as "28 10 XRES=0" */
const char *glass_take_log(struct glass *glass);

#endif
