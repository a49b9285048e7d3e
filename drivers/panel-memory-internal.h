/* SPDX-License-Identifier: GPL-2.0-only */
/* What the files of the frame-memory helper share */

#ifndef __PANEL_MEMORY_INTERNAL_H__
#define __PANEL_MEMORY_INTERNAL_H__

#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include <drm/drm_connector.h>
#include <drm/drm_crtc.h>
#include <drm/drm_device.h>
#include <drm/drm_encoder.h>
#include <drm/drm_plane.h>

#include "panel-memory.h"
#include "panel-memory-plan.h"

enum panel_memory_state {
	PANEL_MEMORY_OFF,
	PANEL_MEMORY_PREPARED,	/* dark, until a whole frame has been sent */
	PANEL_MEMORY_ENABLED,
};

struct panel_memory_te {
	struct device *dev;
	int irq;		/* 0 without a TE line */
	wait_queue_head_t wait;
	atomic64_t time;	/* of the last pulse, or 0 */
	atomic64_t steady_time;	/* until then, pulses may come at an earlier rate */
	bool dead;
	bool reported;
};

struct panel_memory {
	struct drm_device drm;
	struct drm_plane plane;
	struct drm_crtc crtc;
	struct drm_encoder encoder;
	struct drm_connector connector;
	struct drm_panel *panel;
	struct panel_memory_config config;
	ktime_t next_flip;
	struct delayed_work retry_work;

	/* Protects the members below, and is held over all calls of the panel */
	struct mutex lock;
	enum panel_memory_state state;
	struct panel_memory_te te;
	struct panel_plan plan;
	unsigned int retry_ms;
	bool stale;		/* the next update takes and sends everything */
	u8 *shadow;		/* the last frame, in the panel's format */
	void *source_line;
	u8 *line;
	u8 *buffer;
	size_t buffer_size;
};

unsigned int panel_memory_cpp(enum panel_memory_format format);
void panel_memory_convert(void *to, enum panel_memory_format format, const void *from, u32 fourcc,
			  unsigned int count);

int devm_panel_memory_te_init(struct device *dev, struct panel_memory_te *te,
			      struct gpio_desc *gpio);
void panel_memory_te_start(struct panel_memory_te *te);
void panel_memory_te_stop(struct panel_memory_te *te);
void panel_memory_te_rate_changes(struct panel_memory_te *te, unsigned int longest_us);
bool panel_memory_te_wait(struct panel_memory_te *te, const struct panel_plan_slot *slot,
			  unsigned int frame_ns);

int devm_panel_memory_update_init(struct panel_memory *memory);
void panel_memory_power_on(struct panel_memory *memory);
void panel_memory_power_off(struct panel_memory *memory);
void panel_memory_update(struct panel_memory *memory, const struct drm_plane_state *old_state,
			 struct drm_plane_state *state);

#endif
