// SPDX-License-Identifier: GPL-2.0-only

#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "display.h"
#include "socket.h"
#include "trace.h"

int display_open(struct display *display, const char *socket)
{
	const char *card = socket_find(socket, "/sys/class/drm/card{?,??}");
	drmModeRes *resources;
	char node[64];

	*display = (struct display){ .fd = -1 };
	if (!card)
		return -1;

	snprintf(node, sizeof(node), "/dev/dri%s", strrchr(card, '/'));
	display->fd = open(node, O_RDWR | O_CLOEXEC);
	resources = drmModeGetResources(display->fd);
	if (!resources)
		return -1;

	display->crtc = resources->crtcs[0];
	display->connector = drmModeGetConnector(display->fd, resources->connectors[0]);
	drmModeFreeResources(resources);
	if (!display->connector || display->connector->count_modes != 1)
		return -1;

	return display_off(display);
}

void display_close(struct display *display)
{
	for (unsigned int i = 0; i < display->num_maps; i++)
		munmap(display->maps[i].start, display->maps[i].size);
	drmModeFreeConnector(display->connector);
	close(display->fd);
	*display = (struct display){ .fd = -1 };
}

int display_show(struct display *display, const struct buffer *buffer)
{
	return drmModeSetCrtc(display->fd, display->crtc, buffer->id, 0, 0,
			      &display->connector->connector_id, 1, display->connector->modes);
}

int display_off(struct display *display)
{
	return drmModeSetCrtc(display->fd, display->crtc, 0, 0, 0, NULL, 0, NULL);
}

int display_flip(struct display *display, const struct buffer *buffer)
{
	struct pollfd ready = { .fd = display->fd, .events = POLLIN };
	struct drm_event_vblank event;

	if (drmModePageFlip(display->fd, display->crtc, buffer->id, DRM_MODE_PAGE_FLIP_EVENT, NULL))
		return -1;
	if (poll(&ready, 1, 1000) != 1 || read(display->fd, &event, sizeof(event)) != sizeof(event))
		return -1;

	return event.base.type == DRM_EVENT_FLIP_COMPLETE ? 0 : -1;
}

int display_damage(struct display *display, struct buffer *buffer, unsigned int seed,
		   drmModeClip *clips, unsigned int count)
{
	for (unsigned int i = 0; i < count; i++)
		buffer_paint_clip(buffer, seed, clips[i]);

	return drmModeDirtyFB(display->fd, buffer->id, clips, count);
}

static drmModePropertyRes *find_property(struct display *display, const char *name,
					 uint64_t *value)
{
	for (int i = 0; i < display->connector->count_props; i++) {
		drmModePropertyRes *property =
			drmModeGetProperty(display->fd, display->connector->props[i]);

		*value = display->connector->prop_values[i];
		if (property && !strcmp(property->name, name))
			return property;
		drmModeFreeProperty(property);
	}

	return NULL;
}

int display_power(struct display *display, int on)
{
	uint64_t value;
	drmModePropertyRes *dpms = find_property(display, "DPMS", &value);
	int ret;

	if (!dpms)
		return -1;

	ret = drmModeConnectorSetProperty(display->fd, display->connector->connector_id,
					  dpms->prop_id, on ? DRM_MODE_DPMS_ON : DRM_MODE_DPMS_OFF);
	drmModeFreeProperty(dpms);

	return ret;
}

const char *display_enum(struct display *display, const char *name)
{
	static char text[DRM_PROP_NAME_LEN];
	uint64_t value;
	drmModePropertyRes *property = find_property(display, name, &value);

	text[0] = '\0';
	for (int i = 0; property && i < property->count_enums; i++)
		if (property->enums[i].value == value)
			memcpy(text, property->enums[i].name, sizeof(text));
	drmModeFreeProperty(property);

	return text;
}

int buffer_create(struct buffer *buffer, struct display *display, uint32_t format,
		  unsigned int seed)
{
	uint32_t handles[4] = { }, pitches[4] = { }, offsets[4] = { };
	uint64_t size, offset;

	buffer->width = display->connector->modes->hdisplay;
	buffer->height = display->connector->modes->vdisplay;
	buffer->format = format;

	/* Padded rows catch a host that confuses pitch and width. */
	if (drmModeCreateDumbBuffer(display->fd, buffer->width + 6, buffer->height,
				    format == DRM_FORMAT_RGB565 ? 16 : 32, 0, handles, pitches,
				    &size) ||
	    drmModeMapDumbBuffer(display->fd, handles[0], &offset))
		return -1;

	buffer->pitch = pitches[0];
	buffer->pixels = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, display->fd, offset);
	if (buffer->pixels == MAP_FAILED || display->num_maps == ARRAY_SIZE(display->maps))
		return -1;
	display->maps[display->num_maps].start = buffer->pixels;
	display->maps[display->num_maps++].size = size;
	buffer_paint(buffer, seed);

	return drmModeAddFB2(display->fd, buffer->width, buffer->height, format, handles, pitches,
			     offsets, &buffer->id, 0);
}

/*
 * Blocks of random colours, which keep the trace small, crossed by two bands in
 * which every pixel differs, so that a shift or a mirror by any amount shows.
 */
static uint32_t pattern(unsigned int x, unsigned int y, unsigned int seed)
{
	uint32_t hash;

	if (x - 100 >= 8 && y - 120 >= 8) {
		x /= 64;
		y /= 16;
	}
	hash = (x + (y << 11) + (seed << 22)) * 2654435761u;

	return (hash ^ hash >> 15) * 2246822519u;
}

static void set_pixel(struct buffer *buffer, unsigned int x, unsigned int y, uint32_t pixel)
{
	void *row = buffer->pixels + y * buffer->pitch;

	if (buffer->format == DRM_FORMAT_RGB565)
		((uint16_t *)row)[x] = pixel >> 16;
	else
		((uint32_t *)row)[x] = pixel;
}

void buffer_paint_clip(struct buffer *buffer, unsigned int seed, drmModeClip clip)
{
	for (unsigned int y = clip.y1; y < clip.y2; y++)
		for (unsigned int x = clip.x1; x < clip.x2; x++)
			set_pixel(buffer, x, y, pattern(x, y, seed));
}

void buffer_paint(struct buffer *buffer, unsigned int seed)
{
	buffer_paint_clip(buffer, seed, (drmModeClip){ 0, 0, buffer->width, buffer->height });
}

unsigned int buffer_pixel(const struct buffer *buffer, unsigned int x, unsigned int y)
{
	const void *row = buffer->pixels + y * buffer->pitch;
	unsigned int r, g, b;

	if (buffer->format != DRM_FORMAT_RGB565)
		return ((const uint32_t *)row)[x] & 0xffffff;

	r = ((const uint16_t *)row)[x] >> 11;
	g = ((const uint16_t *)row)[x] >> 5 & 63;
	b = ((const uint16_t *)row)[x] & 31;

	return (r * 33 / 4) << 16 | (g * 65 / 16) << 8 | b * 33 / 4;
}
