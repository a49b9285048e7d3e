// SPDX-License-Identifier: GPL-2.0-only
/* A libFuzzer target: the trace reader, the model that the trace names, and the VCD writer. */

#include <assert.h>
#include <err.h>
#include <sys/mman.h>
#include <unistd.h>

#include "libfuzzer.h"
#include "vcd.h"

/* Drawing costs more than all the rest, so a trace's size picks the few times that it is done. */
#define DRAWN_ONE_IN	8

static void play(struct replay *replay, FILE *out, size_t turn)
{
	enum trace_status status;
	bool drawn = false;
	struct vcd vcd;

	vcd_start(&vcd, out, replay->model);
	while ((status = replay_read(replay)) == TRACE_EVENT) {
		replay_apply(replay);
		vcd_event(&vcd, replay);

		if (replay->module->redraw && !drawn && ++turn % (8 * DRAWN_ONE_IN) == 0) {
			replay_draw(replay);
			drawn = true;
		}
		replay->module->redraw = false;
	}

	assert((status == TRACE_ERROR) == !!replay->trace.error[0]);
	if (turn % DRAWN_ONE_IN == 0)
		replay_draw(replay);
	verdict_summary(&replay->module->verdict);
}

int LLVMFuzzerTestOneInput(const unsigned char *data, size_t size)
{
	int fd = memfd_create("trace", 0);
	struct replay *replay;
	static FILE *out;

	out = out ?: fopen("/dev/null", "w");
	if (!out || fd < 0 || pwrite(fd, data, size, 0) != (ssize_t)size)
		err(2, "cannot hold the trace");

	replay = replay_open(fd, false, out);
	if (replay->model)
		play(replay, out, size);
	else
		assert(replay->trace.error[0]);

	replay_close(replay);
	close(fd);

	return 0;
}
