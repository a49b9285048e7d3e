// SPDX-License-Identifier: GPL-2.0-only
/*
 * Keeps a panel's frame memory equal to the last frame
 *
 * Damage is only a hint of where to look. What is sent is what differs from a
 * shadow copy, and it stays marked in the plan until a write has succeeded.
 */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/dma-direction.h>
#include <linux/iosys-map.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>

#include <drm/drm_damage_helper.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_atomic_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_managed.h>
#include <drm/drm_panel.h>

#include "panel-memory-internal.h"

/* Larger windows are split, at a cost of less than a percent. */
#define MAX_BUFFER_SIZE		SZ_128K

#define FIRST_RETRY_MS		20
#define LONGEST_RETRY_MS	60000

static size_t shadow_pitch(const struct panel_memory *memory)
{
	return memory->plan.width * memory->plan.cpp;
}

/* Takes the pixels of @clip, a rectangle of the picture, into the shadow */
static void panel_memory_take(struct panel_memory *memory, struct drm_plane_state *state,
			      const struct drm_rect *clip)
{
	const struct iosys_map *map = &to_drm_shadow_plane_state(state)->data[0];
	const struct drm_framebuffer *fb = state->fb;
	unsigned int y, fb_cpp = fb->format->cpp[0];
	struct panel_plan *plan = &memory->plan;
	size_t origin = (size_t)(state->src.y1 >> 16) * fb->pitches[0] +
			(state->src.x1 >> 16) * fb_cpp;

	for (y = clip->y1; y < clip->y2; y++) {
		struct panel_plan_span x = panel_plan_visible(plan, y);
		u8 *old = memory->shadow + y * shadow_pitch(memory);
		unsigned int count;

		x.start = max_t(u16, x.start, round_down(clip->x1, plan->align));
		x.end = min_t(u16, x.end, round_up(clip->x2, plan->align));
		if (x.start >= x.end)
			continue;
		count = x.end - x.start;
		old += x.start * plan->cpp;

		/* The framebuffer may be uncached, and slow to read pixel by pixel. */
		iosys_map_memcpy_from(memory->source_line, map,
				      origin + (size_t)y * fb->pitches[0] + x.start * fb_cpp,
				      count * fb_cpp);
		panel_memory_convert(memory->line, memory->config.format, memory->source_line,
				     fb->format->format, count);

		if (memory->stale || panel_plan_mark_changes(plan, y, x, old, memory->line))
			memcpy(old, memory->line, count * plan->cpp);
	}
}

static int panel_memory_write(struct panel_memory *memory, const struct drm_rect *window)
{
	struct panel_plan *plan = &memory->plan;
	size_t size = drm_rect_width(window) * plan->cpp;
	int y, ret, rows = round_down(memory->buffer_size / size, plan->align);
	struct drm_rect part = *window;

	for (; part.y1 < window->y2; part.y1 = part.y2) {
		const u8 *from = memory->shadow + part.x1 * plan->cpp;
		size_t len = 0;

		part.y2 = min(part.y1 + rows, window->y2);
		for (y = part.y1; y < part.y2; y++, len += size)
			memcpy(memory->buffer + len, from + y * shadow_pitch(memory), size);

		ret = memory->config.write(memory->panel, &part, memory->buffer, len);
		if (ret) {
			/* Its unchanged pixels may have suffered too. */
			panel_plan_mark(plan, &part);
			return ret;
		}

		panel_plan_clear(plan, &part);
	}

	return 0;
}

static int panel_memory_send(struct panel_memory *memory)
{
	const struct panel_memory_config *config = &memory->config;
	const struct panel_plan_scan scan = {
		.sideways = config->scan == PANEL_MEMORY_SCAN_RIGHT ||
			    config->scan == PANEL_MEMORY_SCAN_LEFT,
		.backwards = config->scan == PANEL_MEMORY_SCAN_UP ||
			     config->scan == PANEL_MEMORY_SCAN_LEFT,
		.blank_lines = config->blank_lines,
		.frame_ns = READ_ONCE(config->frame_us) * NSEC_PER_USEC,
	};
	unsigned int strip = 0, cursor = 0;
	struct panel_plan_slot slot;
	struct drm_rect piece;
	int ret = 0;

	panel_plan_make(&memory->plan);

	if (memory->te.irq && memory->state == PANEL_MEMORY_ENABLED &&
	    panel_plan_find_slot(&memory->plan, &scan, &slot) &&
	    panel_memory_te_wait(&memory->te, &slot, scan.frame_ns))
		strip = slot.strip;

	while (!ret && panel_plan_next(&memory->plan, &scan, strip, &cursor, &piece))
		ret = panel_memory_write(memory, &piece);

	return ret;
}

static void panel_memory_flush(struct panel_memory *memory)
{
	/* The client may never draw again, so the next update cannot be waited for. */
	if (panel_memory_send(memory)) {
		if (schedule_delayed_work(&memory->retry_work, msecs_to_jiffies(memory->retry_ms)))
			memory->retry_ms = min(2 * memory->retry_ms, LONGEST_RETRY_MS);
		return;
	}

	cancel_delayed_work(&memory->retry_work);
	memory->retry_ms = FIRST_RETRY_MS;

	if (memory->state == PANEL_MEMORY_PREPARED) {
		drm_panel_enable(memory->panel);
		panel_memory_te_start(&memory->te);
		memory->state = PANEL_MEMORY_ENABLED;
	}
}

static void panel_memory_retry_work(struct work_struct *work)
{
	struct panel_memory *memory = container_of(work, struct panel_memory, retry_work.work);

	guard(mutex)(&memory->lock);

	if (memory->state != PANEL_MEMORY_OFF && !memory->stale)
		panel_memory_flush(memory);
}

void panel_memory_update(struct panel_memory *memory, const struct drm_plane_state *old_state,
			 struct drm_plane_state *state)
{
	const struct drm_rect all = DRM_RECT_INIT(0, 0, memory->plan.width, memory->plan.height);
	struct drm_atomic_helper_damage_iter iter;
	struct drm_rect clip;
	int ret;

	guard(mutex)(&memory->lock);

	if (memory->state == PANEL_MEMORY_OFF)
		return;

	ret = drm_gem_fb_begin_cpu_access(state->fb, DMA_FROM_DEVICE);
	if (ret) {
		dev_err_ratelimited(memory->drm.dev, "cannot read the framebuffer: %pe\n",
				    ERR_PTR(ret));
		/* The next frame's damage will not include this one's. */
		memory->stale = true;
		return;
	}

	if (memory->stale) {
		panel_memory_take(memory, state, &all);
		panel_plan_mark(&memory->plan, &all);
		memory->stale = false;
	} else {
		drm_atomic_helper_damage_iter_init(&iter, old_state, state);
		drm_atomic_for_each_plane_damage(&iter, &clip) {
			drm_rect_translate(&clip, -(state->src.x1 >> 16), -(state->src.y1 >> 16));
			if (drm_rect_intersect(&clip, &all))
				panel_memory_take(memory, state, &clip);
		}
	}

	drm_gem_fb_end_cpu_access(state->fb, DMA_FROM_DEVICE);

	panel_memory_flush(memory);
}

/* The panel is enabled once the update that follows has filled its memory. */
void panel_memory_power_on(struct panel_memory *memory)
{
	guard(mutex)(&memory->lock);

	drm_panel_prepare(memory->panel);
	memory->state = PANEL_MEMORY_PREPARED;
	memory->retry_ms = FIRST_RETRY_MS;
	memory->stale = true;
}

void panel_memory_power_off(struct panel_memory *memory)
{
	scoped_guard(mutex, &memory->lock) {
		if (memory->state == PANEL_MEMORY_ENABLED) {
			panel_memory_te_stop(&memory->te);
			drm_panel_disable(memory->panel);
		}
		if (memory->state != PANEL_MEMORY_OFF)
			drm_panel_unprepare(memory->panel);
		memory->state = PANEL_MEMORY_OFF;
	}

	cancel_delayed_work_sync(&memory->retry_work);
}

static void panel_memory_free(void *data)
{
	kvfree(data);
}

static void *devm_panel_memory_kvzalloc(struct device *dev, size_t size)
{
	void *data = kvzalloc(size, GFP_KERNEL);

	return data && !devm_add_action_or_reset(dev, panel_memory_free, data) ? data : NULL;
}

static void *devm_panel_memory_alloc_buffer(struct device *dev, size_t size)
{
	/* The header of devm_kmalloc() would double a size that is a power of two. */
	void *data = kmalloc(size, GFP_KERNEL);

	return data && !devm_add_action_or_reset(dev, panel_memory_free, data) ? data : NULL;
}

int devm_panel_memory_update_init(struct panel_memory *memory)
{
	const struct panel_memory_config *config = &memory->config;
	size_t frame_size, line_size = ALIGN(config->width * sizeof(u32), sizeof(u64));
	struct panel_plan *plan = &memory->plan;
	struct device *dev = memory->drm.dev;
	void *plan_memory;
	int ret;

	*plan = (struct panel_plan){
		.width = config->width,
		.height = config->height,
		.align = config->align ?: 1,
		.cpp = panel_memory_cpp(config->format),
		.round = config->round,
		.pixel_ns = config->pixel_ns ?: 1,
		.window_ns = config->window_ns,
	};
	frame_size = config->height * shadow_pitch(memory);
	memory->buffer_size = min_t(size_t, rounddown_pow_of_two(frame_size / 2), MAX_BUFFER_SIZE);

	if (WARN_ON(!is_power_of_2(plan->align) || !IS_ALIGNED(plan->width, plan->align) ||
		    !IS_ALIGNED(plan->height, plan->align) ||
		    memory->buffer_size < plan->align * shadow_pitch(memory)))
		return -EINVAL;

	plan_memory = devm_panel_memory_kvzalloc(dev, panel_plan_size(plan));
	memory->shadow = devm_panel_memory_kvzalloc(dev, frame_size);
	memory->buffer = devm_panel_memory_alloc_buffer(dev, memory->buffer_size);
	memory->source_line = devm_kzalloc(dev, line_size, GFP_KERNEL);
	memory->line = devm_kzalloc(dev, line_size, GFP_KERNEL);
	if (!plan_memory || !memory->shadow || !memory->buffer || !memory->source_line ||
	    !memory->line)
		return -ENOMEM;

	panel_plan_init(plan, plan_memory);
	INIT_DELAYED_WORK(&memory->retry_work, panel_memory_retry_work);

	ret = drmm_mutex_init(&memory->drm, &memory->lock);
	if (ret)
		return ret;

	return devm_panel_memory_te_init(dev, &memory->te, config->te);
}
