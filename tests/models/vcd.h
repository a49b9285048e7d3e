/* SPDX-License-Identifier: GPL-2.0-only */
/* Writes a replay as a value change dump, for PulseView and GTKWave. */
#ifndef VCD_H
#define VCD_H

#include "replay.h"

#define VCD_BUS_WIRES	24

struct vcd {
	FILE *out;
	int64_t time;
	bool level[MAX_SIGNALS + VCD_BUS_WIRES];
	int64_t falls[VCD_BUS_WIRES];	/* when each running pulse ends, or 0 */
	unsigned int lines;		/* of an 8080 bus */
};

void vcd_start(struct vcd *vcd, FILE *out, const struct model *model);
void vcd_event(struct vcd *vcd, const struct replay *replay);

#endif
