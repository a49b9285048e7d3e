/* SPDX-License-Identifier: GPL-2.0-only */
/* A display output: a host driver fills this in, and gets a KMS device for it. */
#ifndef __PANEL_BENCH_OUTPUT_H__
#define __PANEL_BENCH_OUTPUT_H__

#include <drm/drm_modes.h>

#include "bench.h"
#include "pixels.h"

#define BENCH_MAX_SIZE	2048

struct drm_crtc;
struct drm_display_info;
struct drm_framebuffer;
struct drm_pending_vblank_event;
struct bench_output;

/* When pixels start to flow. They stop at the matching step of the way down. */
enum bench_start {
	BENCH_START_BEFORE_PREPARE,
	BENCH_START_BEFORE_ENABLE,	/* between the panel's prepare and enable */
	BENCH_START_AFTER_ENABLE,
};

struct bench_picture {
	const void *pixels;
	unsigned int pitch, cpp;
};

struct bench_output_ops {
	/* Called before a power-on, with the mode set. It may adjust that. */
	void (*configure)(struct bench_output *output, const struct drm_display_info *info);
	/* The hooks of the host's bridge, if it needs them */
	void (*pre_enable)(struct bench_output *output);
	void (*post_disable)(struct bench_output *output);
	/* Turns a row of the framebuffer into a row of the trace, and returns its size. */
	size_t (*encode)(struct bench_output *output, u8 *out, const void *in, unsigned int cpp);
	/* Sends a frame to the module's memory. Not used for video. */
	void (*send)(struct bench_output *output, const struct bench_picture *picture);
};

struct bench_output {
	struct device *dev;
	struct bench_socket *socket;
	const struct bench_output_ops *ops;
	int encoder_type;
	unsigned int clocks;	/* of video, for each pixel */
	unsigned int unit;	/* the bytes after which a flat colour repeats */
	enum bench_start start;
	unsigned int start_delay_ms;
	bool video;
	bool shares_cpu;	/* other events may come between the rows of a frame */

	/* Set by the KMS device */
	struct platform_device *kms;
	struct drm_display_mode mode;
	bool streaming;
};

int bench_output_add(struct bench_output *output);
void bench_output_remove(struct bench_output *output);

/* The display controller's engine: it paces the frames and feeds the output. */
struct bench_scanout {
	struct bench_output *output;
	struct drm_crtc *crtc;
	struct task_struct *thread;
	void *shown;		/* the framebuffer as video last sent it */
	unsigned int shown_cpp;
	u8 row[9 * BENCH_MAX_SIZE];

	struct mutex lock;	/* protects the rest */
	struct drm_framebuffer *fb;
	struct bench_picture picture;
	struct drm_pending_vblank_event *event;
	bool dirty;
};

void bench_scanout_start(struct bench_scanout *scanout);
void bench_scanout_stop(struct bench_scanout *scanout);
void bench_scanout_update(struct bench_scanout *scanout);

#endif
