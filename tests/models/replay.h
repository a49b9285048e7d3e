/* SPDX-License-Identifier: GPL-2.0-only */
/* Plays a trace to the model that its header names. */
#ifndef REPLAY_H
#define REPLAY_H

#include "model.h"

struct replay {
	struct trace trace;
	const struct model *model;	/* NULL if the header was refused */
	struct module *module;
	struct event event;		/* the latest */
	unsigned int signal;		/* its index, for a rail or a pin */
	bool started;			/* an event has been applied */
	unsigned int *pixels;
};

/* Findings go to @out. Exits if there is no memory. */
struct replay *replay_open(int fd, bool live, FILE *out);
void replay_close(struct replay *replay);

/* One event in two halves, for callers that act on the state before it. */
enum trace_status replay_read(struct replay *replay);
void replay_apply(struct replay *replay);

/* Plays all that there is. On false, the trace holds the error. */
bool replay_all(struct replay *replay);

/* Draws the glass into @pixels, and tells whether it gives any light. */
bool replay_draw(struct replay *replay);

#endif
