// SPDX-License-Identifier: GPL-2.0-only
/* Paces the frames of an output, signals vblank, and records video. */

#include <linux/cleanup.h>
#include <linux/delay.h>
#include <linux/kthread.h>
#include <linux/sched.h>
#include <linux/sched/stat.h>
#include <linux/slab.h>

#include <drm/drm_crtc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_dma_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_plane.h>
#include <drm/drm_vblank.h>

#include "output.h"

/*
 * Video also shows what a client draws without telling the kernel. Looking for
 * that in every frame would make an idle guest slow.
 */
#define RESCAN_FRAMES	8
#define TURN_US		50

static u64 frame_ns(const struct drm_display_mode *mode)
{
	return div_u64((u64)mode->htotal * mode->vtotal * USEC_PER_SEC, mode->clock);
}

/*
 * Recording a large frame takes the guest's one CPU for as long as the frame
 * lasts. That must not stretch a driver's wait, and so hide one that is too short.
 */
static void take_turns(ktime_t *since)
{
	if (single_task_running() || ktime_us_delta(ktime_get(), *since) < TURN_US)
		return;

	usleep_range(TURN_US, TURN_US + 1);
	*since = ktime_get();
}

/* Only the rows that changed are recorded. */
static void record_video(struct bench_scanout *scanout)
{
	const struct bench_picture *picture = &scanout->picture;
	struct bench_output *output = scanout->output;
	unsigned int width = output->mode.hdisplay;
	bool all = scanout->shown_cpp != picture->cpp, changed = false;
	ktime_t turn = ktime_get();
	unsigned int y;

	for (y = 0; y < output->mode.vdisplay; y++) {
		void *shown = scanout->shown + y * width * 4;

		if (output->shares_cpu)
			take_turns(&turn);

		if (!bench_refresh(shown, picture->pixels + y * picture->pitch,
				   width * picture->cpp) && !all)
			continue;

		bench_record_data(output->socket, scanout->row,
				  output->ops->encode(output, scanout->row, shown, picture->cpp),
				  output->unit, "row %u", y);
		changed = true;
	}
	scanout->shown_cpp = picture->cpp;

	if (changed)
		bench_record(output->socket, "frame %llu", frame_ns(&output->mode));
}

static void send_event(struct drm_crtc *crtc, struct drm_pending_vblank_event **event)
{
	spin_lock_irq(&crtc->dev->event_lock);
	if (*event)
		drm_crtc_send_vblank_event(crtc, *event);
	*event = NULL;
	spin_unlock_irq(&crtc->dev->event_lock);
}

static void scan_frame(struct bench_scanout *scanout, unsigned int count)
{
	struct bench_output *output = scanout->output;

	drm_crtc_handle_vblank(scanout->crtc);

	guard(mutex)(&scanout->lock);

	if (!scanout->fb)
		return;

	if (output->video && (scanout->dirty || count % RESCAN_FRAMES == 0))
		record_video(scanout);
	else if (!output->video && scanout->dirty)
		output->ops->send(output, &scanout->picture);
	scanout->dirty = false;

	send_event(scanout->crtc, &scanout->event);
}

static int scan(void *data)
{
	struct bench_scanout *scanout = data;
	struct bench_output *output = scanout->output;
	ktime_t next = ktime_add_ms(ktime_get(), output->start_delay_ms);
	u64 period = frame_ns(&output->mode) >> !!(output->mode.flags & DRM_MODE_FLAG_INTERLACE);
	unsigned int count = 0;

	/* The worst case: a TE pulse has just gone by. */
	if (!output->video)
		next += period;

	for (;;) {
		set_current_state(TASK_IDLE);
		if (kthread_should_stop())
			break;
		if (schedule_hrtimeout(&next, HRTIMER_MODE_ABS))
			continue;

		scan_frame(scanout, count++);
		while (!ktime_after(next, ktime_get()))
			next += period;
	}
	__set_current_state(TASK_RUNNING);

	return 0;
}

static void record_timing(struct bench_output *output)
{
	const struct drm_display_mode *m = &output->mode;
	int n = output->clocks;

	bench_record(output->socket,
		     "video-on clock=%d hactive=%d hfront=%d hsync=%d hback=%d vactive=%d vfront=%d vsync=%d vback=%d",
		     n * m->clock * 1000, n * m->hdisplay, n * (m->hsync_start - m->hdisplay),
		     n * (m->hsync_end - m->hsync_start), n * (m->htotal - m->hsync_end),
		     m->vdisplay, m->vsync_start - m->vdisplay,
		     m->vsync_end - m->vsync_start, m->vtotal - m->vsync_end);
}

void bench_scanout_start(struct bench_scanout *scanout)
{
	struct bench_output *output = scanout->output;
	struct task_struct *thread;

	scanout->shown_cpp = 0;
	scanout->shown = kvcalloc(output->mode.hdisplay * output->mode.vdisplay, 4, GFP_KERNEL);
	if (WARN_ON(!scanout->shown))
		return;

	thread = kthread_create(scan, scanout, "bench-scanout");
	if (WARN_ON(IS_ERR(thread))) {
		kvfree(scanout->shown);
		return;
	}

	if (output->video)
		record_timing(output);
	WRITE_ONCE(output->streaming, output->video);

	/* Hardware does not wait for the scheduler. */
	sched_set_fifo(thread);
	scanout->thread = thread;
	wake_up_process(thread);
}

void bench_scanout_stop(struct bench_scanout *scanout)
{
	struct bench_output *output = scanout->output;

	if (!scanout->thread)
		return;

	kthread_stop(scanout->thread);
	scanout->thread = NULL;
	kvfree(scanout->shown);

	WRITE_ONCE(output->streaming, false);
	/* A boot loader leaves its video running. */
	if (output->video && !bench_frozen(output->socket))
		bench_record(output->socket, "video-off");
}

/* Takes the CRTC's new picture, and its event for when that has been sent. */
void bench_scanout_update(struct bench_scanout *scanout)
{
	struct drm_plane_state *plane = scanout->crtc->primary->state;
	struct drm_crtc_state *state = scanout->crtc->state;
	struct drm_framebuffer *fb = state->active ? plane->fb : NULL;

	guard(mutex)(&scanout->lock);

	if (scanout->fb)
		drm_framebuffer_put(scanout->fb);
	scanout->fb = fb;

	if (!fb) {
		send_event(scanout->crtc, &state->event);
		return;
	}

	drm_framebuffer_get(fb);
	scanout->picture = (struct bench_picture){
		.pixels = to_drm_gem_dma_obj(drm_gem_fb_get_obj(fb, 0))->vaddr + fb->offsets[0] +
			  (plane->src_y >> 16) * fb->pitches[0] +
			  (plane->src_x >> 16) * fb->format->cpp[0],
		.pitch = fb->pitches[0],
		.cpp = fb->format->cpp[0],
	};
	scanout->dirty = true;
	scanout->event = state->event;
	state->event = NULL;
}
