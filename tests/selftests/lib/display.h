/* SPDX-License-Identifier: GPL-2.0-only */
/* A plain KMS client. Functions that return int give 0 on success. */
#ifndef DISPLAY_H
#define DISPLAY_H

#include <drm_fourcc.h>
#include <xf86drm.h>
#include <xf86drmMode.h>

struct buffer {
	uint32_t id, format, pitch;
	unsigned int width, height;
	void *pixels;
};

struct display {
	int fd;
	uint32_t crtc;
	drmModeConnector *connector;
	/* A mapping keeps the device open. */
	struct {
		void *start;
		size_t size;
	} maps[8];
	unsigned int num_maps;
};

/* Opens the DRM device of a socket, and switches its display off. */
int display_open(struct display *display, const char *socket);
void display_close(struct display *display);

int display_show(struct display *display, const struct buffer *buffer);
int display_flip(struct display *display, const struct buffer *buffer);
/* Paints pattern number @seed into the clips, and reports them. */
int display_damage(struct display *display, struct buffer *buffer, unsigned int seed,
		   drmModeClip *clips, unsigned int count);
int display_power(struct display *display, int on);
int display_off(struct display *display);

/* Returns the name of an enum property's value, or "". */
const char *display_enum(struct display *display, const char *property);

/* The buffer holds pattern number @seed, and lives until the display is closed. */
int buffer_create(struct buffer *buffer, struct display *display, uint32_t format,
		  unsigned int seed);
void buffer_paint(struct buffer *buffer, unsigned int seed);
void buffer_paint_clip(struct buffer *buffer, unsigned int seed, drmModeClip clip);
/* 0xRRGGBB */
unsigned int buffer_pixel(const struct buffer *buffer, unsigned int x, unsigned int y);

#endif
