// SPDX-License-Identifier: GPL-2.0-only
/* The supplies, the reset pin, and the start and end of video. */

#include "hx8352b.h"

bool hx8352b_listens(const struct hx8352b *m)
{
	return m->on[VDD] && m->on[VCI] && m->on[XRES];
}

static void reset_released(struct hx8352b *m)
{
	struct verdict *verdict = &m->module.verdict;
	int64_t last_supply = NEVER;

	for (unsigned int i = VDD; i <= VCI; i++) {
		if (!m->on[i])
			judge_detail(verdict, RAILS_BEFORE_RESET, ": %s",
				     wd_f2440vb.signals[i].name);
		else if (m->switched[i] > last_supply)
			last_supply = m->switched[i];
	}
	judge_wait(verdict, RAILS_TO_RESET, last_supply);
	judge_wait(verdict, RESET_PULSE, m->switched[XRES]);

	m->spi.bus_time = 0;
}

static void judge_last_frame(struct hx8352b *m)
{
	rgb_judge_frames(&m->rgb, &m->module.verdict, STANDBY_TO_VIDEO, m->chip.switched[AWAKE]);
}

static void reset_asserted(struct hx8352b *m)
{
	if (hx8352b_runs(m, AWAKE))
		judge_break(&m->module.verdict, STANDBY_BEFORE_RESET);
	else if (m->rgb.running)
		judge_last_frame(m);

	if (m->rgb.running)
		judge_break(&m->module.verdict, LATE_VIDEO);
}

static void supply_fell(struct hx8352b *m, unsigned int index)
{
	struct verdict *verdict = &m->module.verdict;

	if (m->on[XRES])
		judge_detail(verdict, RESET_BEFORE_RAILS, ": %s", wd_f2440vb.signals[index].name);
	else
		judge_wait(verdict, RESET_TO_RAILS, m->switched[XRES]);
}

/* A supply or XRES has switched; its time of doing so is still the old one. */
void hx8352b_judge_switch(struct hx8352b *m, unsigned int index)
{
	if (m->on[index]) {
		if (index == XRES)
			reset_released(m);
		return;
	}

	if (index == XRES)
		reset_asserted(m);
	else
		supply_fell(m, index);

	hx8352b_forget(m);
	m->module.picture_time = 0;
}

void hx8352b_video_starts(struct hx8352b *m)
{
	if (m->on[XRES])
		judge_wait(&m->module.verdict, RESET_TO_VIDEO, m->switched[XRES]);
	else
		judge_break(&m->module.verdict, EARLY_VIDEO);
}

/* Every host leaves a driver the time to reach standby while video still runs. */
void hx8352b_video_stops(struct hx8352b *m)
{
	if (hx8352b_runs(m, AWAKE))
		judge_break(&m->module.verdict, STANDBY_BEFORE_VIDEO);
	else
		judge_last_frame(m);
}
