// SPDX-License-Identifier: GPL-2.0-only
/* What every panel has to do, seen through DRM, fbdev and sysfs. */

#include <fcntl.h>
#include <limits.h>
#include <linux/fb.h>
#include <sys/ioctl.h>

#include "lib/fixture.h"

FULL_BOARDS(ON_BOARD)

TEST_F(panel, shows_rgb565_exactly)
{
	ASSERT_EQ(0, buffer_create(&self->picture, &self->display, DRM_FORMAT_RGB565, 2));
	LIGHT();
	ASSERT_SHOWS(&self->picture);
}

TEST_F(panel, flips_are_on_the_glass_by_their_event)
{
	struct buffer other;

	ASSERT_EQ(0, buffer_create(&other, &self->display, DRM_FORMAT_XRGB8888, 3));
	LIGHT();

	ASSERT_EQ(0, display_flip(&self->display, &other));
	ASSERT_SHOWS(&other);
	ASSERT_EQ(0, display_flip(&self->display, &self->picture));
	ASSERT_SHOWS(&self->picture);
}

TEST_F(panel, vblanks_come_at_the_rate_of_the_mode_or_are_refused)
{
	const drmModeModeInfo *mode = self->display.connector->modes;
	drmVBlank first = { .request = { DRM_VBLANK_RELATIVE, 1 } };
	drmVBlank last = { .request = { DRM_VBLANK_RELATIVE, 10 } };
	long us, expected = 10 * 1000L * mode->htotal * mode->vtotal / mode->clock;

	LIGHT();
	if (variant->board->no_vblank) {
		ASSERT_NE(0, drmWaitVBlank(self->display.fd, &first));
		return;
	}
	ASSERT_EQ(0, drmWaitVBlank(self->display.fd, &first));
	ASSERT_EQ(0, drmWaitVBlank(self->display.fd, &last));

	us = (last.reply.tval_sec - first.reply.tval_sec) * 1000000 +
	     last.reply.tval_usec - first.reply.tval_usec;
	ASSERT_LT(labs(us - expected), expected / 100);
}

TEST_F(panel, drawing_in_place_reaches_the_glass)
{
	LIGHT();
	buffer_paint(&self->picture, 4);
	if (!variant->board->video)
		ASSERT_EQ(0, drmModeDirtyFB(self->display.fd, self->picture.id, NULL, 0));
	glass_settle();
	ASSERT_SHOWS(&self->picture);
}

TEST_F(panel, dpms_cuts_the_power_and_restores_the_picture)
{
	LIGHT();

	for (int i = 0; i < 3; i++) {
		ASSERT_EQ(0, display_power(&self->display, false));
		ASSERT_OFF();
		ASSERT_EQ(0, display_power(&self->display, true));
		glass_settle();
		ASSERT_SHOWS(&self->picture);
	}
}

/* Teardown judges the rules. The delays step through any deferred power-on. */
TEST_F(panel, can_be_switched_off_while_it_comes_up)
{
	for (int ms = 0; ms <= 120; ms += 30) {
		ASSERT_EQ(0, display_show(&self->display, &self->picture));
		usleep(ms * 1000);
		ASSERT_EQ(0, display_off(&self->display));
		glass_take_log(&self->glass);
		glass_settle();
		ASSERT_STREQ("", glass_take_log(&self->glass));
		ASSERT_OFF();
	}
}

static int suspend(void)
{
	return sysfs_write("devices", "/sys/power/pm_test") ?:
	       sysfs_write("mem", "/sys/power/state");
}

TEST_F(panel, suspend_cuts_the_power_and_resume_restores_the_picture)
{
	int64_t first;

	LIGHT();
	first = glass_module(&self->glass)->picture_time;

	ASSERT_EQ(0, suspend());
	glass_settle();
	ASSERT_SHOWS(&self->picture);
	ASSERT_GT(glass_module(&self->glass)->picture_time, first);
}

TEST_F(panel, stays_off_through_suspend)
{
	ASSERT_EQ(0, suspend());
	glass_settle();
	ASSERT_STREQ("", glass_take_log(&self->glass));
}

TEST_F(panel, brightness_dims_the_picture_and_outlasts_a_power_cycle)
{
	LIGHT();

	if (variant->board->silent_video) {
		ASSERT_EQ(-EBUSY, socket_set_brightness(variant->board->socket, 100));
		ASSERT_SHOWS(&self->picture);
	} else {
		ASSERT_EQ(0, socket_set_brightness(variant->board->socket, 0));
		ASSERT_TRUE(glass_is_dark(&self->glass));
		ASSERT_EQ(0, socket_set_brightness(variant->board->socket, 100));
		ASSERT_SHOWS_AT(&self->picture, 100);
	}

	ASSERT_EQ(0, display_off(&self->display));
	LIGHT();
	ASSERT_SHOWS_AT(&self->picture, 100);
}

TEST_F(panel, brightness_set_while_off_waits_for_power_on)
{
	ASSERT_EQ(0, socket_set_brightness(variant->board->socket, 37));
	ASSERT_EQ(-EINVAL, socket_set_brightness(variant->board->socket, FULL_BRIGHTNESS + 1));
	ASSERT_STREQ("", glass_take_log(&self->glass));

	LIGHT();
	ASSERT_SHOWS_AT(&self->picture, 37);
}

/* Closing the device hands the display to fbdev. Returns the framebuffer's file. */
static int open_fbdev(struct display *display, const struct board *board, struct buffer *buffer,
		      unsigned int *number)
{
	const char *path = socket_find(board->socket, "/sys/class/graphics/fb[0-9]*");
	struct fb_fix_screeninfo fix;
	struct fb_var_screeninfo var;
	char node[32];
	int fd;

	display_close(display);
	if (!path)
		return -1;

	*number = atoi(strrchr(path, 'b') + 1);
	snprintf(node, sizeof(node), "/dev/fb%u", *number);
	fd = open(node, O_RDWR);
	if (ioctl(fd, FBIOGET_FSCREENINFO, &fix) || ioctl(fd, FBIOGET_VSCREENINFO, &var))
		return -1;

	*buffer = (struct buffer){
		.format = var.bits_per_pixel == 16 ? DRM_FORMAT_RGB565 : DRM_FORMAT_XRGB8888,
		.pitch = fix.line_length,
		.width = var.xres,
		.height = var.yres,
		.pixels = calloc(fix.line_length, var.yres),
	};

	return fd;
}

TEST_F(panel, shows_what_is_written_to_fbdev_and_blanks)
{
	struct buffer fb;
	unsigned int number;
	int fd = open_fbdev(&self->display, variant->board, &fb, &number);

	ASSERT_GE(fd, 0);
	buffer_paint(&fb, 5);
	ASSERT_EQ(fb.pitch * fb.height, pwrite(fd, fb.pixels, fb.pitch * fb.height, 0));
	glass_settle();
	ASSERT_SHOWS(&fb);

	ASSERT_EQ(0, ioctl(fd, FBIOBLANK, FB_BLANK_POWERDOWN));
	ASSERT_OFF();

	/* A blanked console must not keep the light from the next client. */
	OPEN_DISPLAY();
	LIGHT();
	ASSERT_SHOWS(&self->picture);

	ASSERT_EQ(0, ioctl(fd, FBIOBLANK, FB_BLANK_UNBLANK));
}

static unsigned int count_pixels(const struct buffer *buffer, unsigned int colour)
{
	unsigned int count = 0;

	for (unsigned int y = 0; y < buffer->height; y++)
		for (unsigned int x = 0; x < buffer->width; x++)
			count += buffer_pixel(buffer, x, y) == colour;

	return count;
}

TEST_F(panel, shows_the_framebuffer_console)
{
	struct fb_con2fbmap map = { .console = 1 };
	struct buffer fb;
	int fd = open_fbdev(&self->display, variant->board, &fb, &map.framebuffer);
	int tty = open("/dev/tty1", O_WRONLY | O_NOCTTY);

	ASSERT_GE(fd, 0);
	ASSERT_EQ(0, ioctl(fd, FBIOPUT_CON2FBMAP, &map));

	/* Green text in the middle, where round glass has pixels */
	ASSERT_GT(dprintf(tty, "\033[2J\033[7;8H\033[32mdrm-panels\033[m"), 0);
	glass_settle();

	ASSERT_EQ(fb.pitch * fb.height, pread(fd, fb.pixels, fb.pitch * fb.height, 0));
	ASSERT_GT(count_pixels(&fb, 0x00aa00), 100);
	ASSERT_FALSE(glass_is_dark(&self->glass));
	ASSERT_SHOWS(&fb);

	OPEN_DISPLAY();
}

/* With the device closed, the panel is lit by fbdev when its driver goes. */
#define LEAVE_LIT()								\
	do {									\
		display_close(&self->display);					\
		glass_settle();							\
		ASSERT_NE(0, glass_module(&self->glass)->picture_time);		\
	} while (0)

TEST_F(panel, unbind_cuts_the_power_and_bind_restores_it)
{
	LEAVE_LIT();

	ASSERT_EQ(0, socket_unbind(socket_panel(variant->board->socket)));
	ASSERT_OFF();
	ASSERT_EQ(NULL, socket_find(variant->board->socket, "/sys/class/drm/card*"));

	ASSERT_EQ(0, socket_bind(socket_panel(variant->board->socket)));
	OPEN_DISPLAY();
	LIGHT();
	ASSERT_SHOWS(&self->picture);
}

TEST_F(panel, modules_unload_and_load_again_by_alias)
{
	char module[PATH_MAX], command[PATH_MAX];

	ASSERT_NE(NULL, realpath(sysfs_find("%s/driver/module",
					    socket_panel(variant->board->socket)), module));
	LEAVE_LIT();

	/* A driver for another bus may hold it. This also removes what only they needed. */
	snprintf(command, sizeof(command), "cd %.200s && modprobe -r $(ls holders) ${PWD##*/}",
		 module);
	ASSERT_NE(-1, system(command));
	ASSERT_NE(0, access(module, F_OK));
	ASSERT_OFF();

	ASSERT_EQ(0, system("coldplug"));
	OPEN_DISPLAY();
	LIGHT();
	ASSERT_SHOWS(&self->picture);
}

TEST_HARNESS_MAIN
