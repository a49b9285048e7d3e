/* SPDX-License-Identifier: GPL-2.0-only */
/* For drills: tests that hurt a panel on purpose, and judge what its driver makes of it. */
#ifndef DRILL_H
#define DRILL_H

#include "glass.h"

/* Whether to run the long form, as "make soak" does */
bool drill_is_long(void);

/* Exits unless the kernel has drm_kms_helper.fbdev_emulation=0, so that a new panel stays off. */
void drill_refuse_console(void);

#define DRILL_MAIN					\
	int main(int argc, char **argv)			\
	{						\
		drill_refuse_console();			\
		exit(test_harness_run(argc, argv));	\
	}

/*
 * Forgets the rules that were broken so far, and returns how many of them count.
 * With @lost_commands, those do not that only a command could have kept.
 */
unsigned int drill_take_broken(struct glass *glass, bool lost_commands);
void drill_pardon(struct glass *glass);
/* Forgets one rule, and returns how often it was broken. */
unsigned int drill_pardon_rule(struct glass *glass, const char *name);

/* When each rail last changed, from a power-off without a fault */
struct drill_falls {
	int64_t time[MAX_SIGNALS];
};

void drill_note_falls(struct glass *glass, struct drill_falls *falls);
/* Whether the rails that fell after @since did so in that order, and as far apart */
bool drill_fell_in_order(struct glass *glass, const struct drill_falls *falls, int64_t since);

/* The sum of the enable counts of the socket's regulators */
long drill_rail_users(const char *socket);

/* The kernel's log from now on */
int drill_log_open(void);
/* Reads on, and counts the lines of a device's driver. */
unsigned int drill_log_take(int log, const char *device);

#endif
