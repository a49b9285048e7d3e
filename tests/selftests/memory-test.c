// SPDX-License-Identifier: GPL-2.0-only
/* A panel with frame memory as an ordinary DRM device. */

#include <fcntl.h>
#include <linux/udmabuf.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <time.h>

#include "lib/fixture.h"

FULL_MEMORY_BOARDS(ON_BOARD)

static unsigned long trace_lines(struct glass *glass)
{
	glass_module(glass);

	return glass->replay->trace.line;
}

static int64_t now(void)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);

	return time.tv_sec * MS(1000) + time.tv_nsec;
}

TEST_F(panel, flips_that_change_nothing_send_nothing_and_complete_at_the_refresh_rate)
{
	int64_t start, period = MS(1000) / self->display.connector->modes->vrefresh;
	struct buffer twin;
	unsigned long lines;

	ASSERT_EQ(0, buffer_create(&twin, &self->display, DRM_FORMAT_XRGB8888, 1));
	LIGHT();
	lines = trace_lines(&self->glass);

	ASSERT_EQ(0, display_flip(&self->display, &twin));
	start = now();
	for (int i = 0; i < 4; i++)
		ASSERT_EQ(0, display_flip(&self->display, i % 2 ? &twin : &self->picture));

	ASSERT_LT(labs(now() - start - 4 * period), period / 2);
	ASSERT_EQ(lines, trace_lines(&self->glass));
}

TEST_F(panel, only_what_the_glass_can_show_is_sent)
{
	drmModeClip corner = { 0, 0, 40, 40 };
	unsigned long lines;

	LIGHT();
	lines = trace_lines(&self->glass);
	ASSERT_EQ(0, display_damage(&self->display, &self->picture, 2, &corner, 1));

	ASSERT_SHOWS(&self->picture);
	ASSERT_EQ(self->glass.replay->pixels[0] == NO_GLASS, lines == trace_lines(&self->glass));
}

TEST_F(panel, any_one_failed_operation_of_an_update_is_made_up_for_unasked)
{
	const char *socket = variant->board->socket;
	int n;

	LIGHT();

	/* Each turn has a spot of its own, so that one look at the end finds any loss. */
	for (n = 1; n <= 32; n++) {
		drmModeClip spot = { 100 + 4 * n, 140, 102 + 4 * n, 142 };
		unsigned long lines;
		long left;

		/* Catching up with a whole frame would outlast the driver's pause. */
		glass_module(&self->glass);
		ASSERT_EQ(0, socket_fail_nth(socket, n));
		ASSERT_EQ(0, display_damage(&self->display, &self->picture, 1 + n, &spot, 1));
		left = socket_stop_failing(socket);
		ASSERT_GE(left, 0);
		if (left)
			break;

		lines = trace_lines(&self->glass);
		glass_settle();
		ASSERT_GT(trace_lines(&self->glass), lines);
	}

	ASSERT_EQ(variant->board->mapped_bus, n == 1);
	ASSERT_SHOWS(&self->picture);
}

static int add_framebuffer(struct display *display, struct buffer *buffer, uint32_t handle)
{
	uint32_t handles[4] = { handle }, pitches[4] = { buffer->pitch }, offsets[4] = { };

	return drmModeAddFB2(display->fd, buffer->width, buffer->height, buffer->format, handles,
			     pitches, offsets, &buffer->id, 0);
}

/* Returns a dma-buf for a buffer of the size that is filled in. */
static int export_dumb(struct display *display, struct buffer *buffer, uint32_t *handle)
{
	uint64_t size;
	int fd;

	if (drmModeCreateDumbBuffer(display->fd, buffer->width, buffer->height, 32, 0, handle,
				    &buffer->pitch, &size) ||
	    drmPrimeHandleToFD(display->fd, *handle, DRM_RDWR, &fd))
		return -1;

	return fd;
}

/* Likewise, of pages from anywhere in memory */
static int export_memfd(int udmabuf, struct buffer *buffer)
{
	struct udmabuf_create create = {
		.memfd = memfd_create("picture", MFD_ALLOW_SEALING),
		.size = (buffer->pitch * buffer->height / getpagesize() + 1) * getpagesize(),
	};

	if (ftruncate(create.memfd, create.size) || fcntl(create.memfd, F_ADD_SEALS, F_SEAL_SHRINK))
		return -1;

	return ioctl(udmabuf, UDMABUF_CREATE, &create);
}

static int map_buffer(struct buffer *buffer, int dmabuf)
{
	buffer->pixels = mmap(NULL, buffer->pitch * buffer->height, PROT_READ | PROT_WRITE,
			      MAP_SHARED, dmabuf, 0);

	return buffer->pixels == MAP_FAILED ? -1 : 0;
}

TEST_F(panel, pans_in_a_larger_framebuffer_and_follows_damage_there)
{
	struct buffer large = self->picture, view = self->picture;
	struct display *display = &self->display;
	drmModeClip spot = { 131, 141, 140, 150 };
	uint32_t handle;

	large.width += 30;
	large.height += 20;
	ASSERT_EQ(0, map_buffer(&large, export_dumb(display, &large, &handle)));
	ASSERT_EQ(0, add_framebuffer(display, &large, handle));
	buffer_paint(&large, 2);
	view.pitch = large.pitch;
	view.pixels = large.pixels + 13 * large.pitch + 27 * 4;

	ASSERT_EQ(0, drmModeSetCrtc(display->fd, display->crtc, large.id, 27, 13,
				    &display->connector->connector_id, 1,
				    display->connector->modes));
	ASSERT_EQ(0, display_damage(display, &large, 3, &spot, 1));
	glass_settle();
	ASSERT_SHOWS(&view);
}

/*
 * A device's own buffer would not really be imported, so the exporter is the
 * device as it was before an unbind. A kernel with udmabuf gives a second one.
 */
TEST_F(panel, shows_buffers_imported_through_prime)
{
	struct buffer buffers[2] = { self->picture, self->picture };
	int fds[2], count = 1, udmabuf = open("/dev/udmabuf", O_RDWR);
	drmModeClip spot = { 131, 141, 140, 150 };
	uint32_t handle;

	fds[0] = export_dumb(&self->display, &buffers[0], &handle);
	if (udmabuf >= 0)
		fds[count++] = export_memfd(udmabuf, &buffers[1]);

	ASSERT_EQ(0, socket_unbind(socket_panel(variant->board->socket)));
	display_close(&self->display);
	ASSERT_EQ(0, socket_bind(socket_panel(variant->board->socket)));
	OPEN_DISPLAY();

	for (int i = 0; i < count; i++) {
		ASSERT_EQ(0, map_buffer(&buffers[i], fds[i]));
		ASSERT_EQ(0, drmPrimeFDToHandle(self->display.fd, fds[i], &handle));
		ASSERT_EQ(0, add_framebuffer(&self->display, &buffers[i], handle));
		buffer_paint(&buffers[i], 2 + i);

		ASSERT_EQ(0, display_show(&self->display, &buffers[i]));
		ASSERT_EQ(0, display_damage(&self->display, &buffers[i], 9, &spot, 1));
		glass_settle();
		ASSERT_SHOWS(&buffers[i]);
	}
}

TEST_HARNESS_MAIN
