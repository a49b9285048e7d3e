// SPDX-License-Identifier: GPL-2.0-only
/*
 * workloads SOCKET...: what typical updates cost on a panel with frame memory.
 * Each line has the socket, the workload, and the means for a frame: the pixels
 * that changed on the glass, then the strobes of a parallel bus, or the bus time
 * and CPU time of SPI in microseconds.
 */

#include <err.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <sched.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#include "boards/all.h"
#include "lib/glass.h"
#include "lib/socket.h"
#include "lib/sysfs.h"

#define SPOT		32
#define SPOT_MARGIN	70
#define COS_6		0.9945218953682733
#define SIN_6		0.1045284632676535

/* Running totals, or their differences */
struct cost {
	int64_t bus_ns, busy_ns, elapsed_ns, pixels, strobes;
};

struct run {
	const struct board *board;
	struct display display;
	struct glass glass;
	struct buffer buffers[2], *shown;
	unsigned int *before;
	bool spi;
	int fb, tty;
	struct winsize text;
	struct cost start, sum;
	unsigned int frames;
};

static void must(bool ok, const struct run *run, const char *what)
{
	if (!ok)
		errx(1, "%s: %s", run->board->socket, what);
}

static int64_t now(void)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);

	return time.tv_sec * MS(1000) + time.tv_nsec;
}

static int64_t bus_counter(const struct run *run, const char *name)
{
	long value = sysfs_read_number(BENCH_DEBUGFS "/%s/spi/%s", run->board->socket, name);

	must(value >= 0 || !run->spi, run, "the bus has no counters");

	return value;
}

/* Returns how many pixels of the glass have changed since the last call. */
static unsigned int look(struct run *run)
{
	struct replay *replay = run->glass.replay;
	unsigned int changed = 0;

	glass_settle();
	glass_module(&run->glass);
	replay_draw(replay);
	for (unsigned int i = 0; i < replay->model->width * replay->model->height; i++) {
		changed += run->before[i] != replay->pixels[i];
		run->before[i] = replay->pixels[i];
	}

	return changed;
}

static void begin_frame(struct run *run)
{
	if (!run->frames)
		look(run);
	run->start.strobes = run->glass.replay->module->strobes;
	run->start.bus_ns = bus_counter(run, "bus-ns");
	run->start.busy_ns = bus_counter(run, "busy-ns");
	run->start.elapsed_ns = now();
}

/* The console draws from a worker, so a frame may end with its last event on the bus. */
static void end_frame(struct run *run)
{
	int64_t returned = now(), last_event;

	run->sum.pixels += look(run);
	last_event = run->glass.replay->trace.time;

	run->sum.strobes += run->glass.replay->module->strobes - run->start.strobes;
	run->sum.bus_ns += bus_counter(run, "bus-ns") - run->start.bus_ns;
	run->sum.busy_ns += bus_counter(run, "busy-ns") - run->start.busy_ns;
	run->sum.elapsed_ns += (last_event > returned ? last_event : returned) -
			       run->start.elapsed_ns;
	run->frames++;
}

static struct buffer *hidden(struct run *run)
{
	return &run->buffers[run->shown == run->buffers];
}

static void flip(struct run *run)
{
	run->shown = hidden(run);
	must(!display_flip(&run->display, run->shown), run, "a new frame was refused");
}

static void timed_flip(struct run *run)
{
	begin_frame(run);
	flip(run);
	end_frame(run);
}

static void set_pixel(struct buffer *buffer, unsigned int x, unsigned int y, uint32_t pixel)
{
	((uint32_t *)(buffer->pixels + y * buffer->pitch))[x] = pixel;
}

/* The hand is 4 x 200 pixels on glass of 454, and points along (@dx, @dy). */
static void draw_watch(struct buffer *buffer, double dx, double dy)
{
	int length = (buffer->width < buffer->height ? buffer->width : buffer->height) * 200 / 454;

	buffer_paint(buffer, 1);
	for (int y = -length - 2; y < 3; y++) {
		for (int x = -3; x < length + 2; x++) {
			double along = (x + 0.5) * dx + (y + 0.5) * dy;
			double across = (x + 0.5) * dy - (y + 0.5) * dx;

			if (along >= 0 && along < length && across >= -2 && across < 2)
				set_pixel(buffer, buffer->width / 2 + x, buffer->height / 2 + y,
					  0xffffff);
		}
	}
}

/* From twelve to three; the other quarters are its mirror images. */
static void watch(struct run *run)
{
	double dx = 0, dy = -1;

	draw_watch(hidden(run), dx, dy);
	flip(run);

	for (int second = 0; second < 15; second++) {
		double turned = dx * COS_6 - dy * SIN_6;

		dy = dx * SIN_6 + dy * COS_6;
		dx = turned;
		draw_watch(hidden(run), dx, dy);
		timed_flip(run);
	}
}

static void two_spots(struct run *run)
{
	unsigned short x = run->shown->width - SPOT_MARGIN, y = run->shown->height - SPOT_MARGIN;
	drmModeClip clips[] = {
		{ SPOT_MARGIN, SPOT_MARGIN, SPOT_MARGIN + SPOT, SPOT_MARGIN + SPOT },
		{ x - SPOT, y - SPOT, x, y },
	};

	for (int i = 0; i < 2; i++) {
		buffer_paint_clip(run->shown, 2 + i, clips[0]);
		buffer_paint_clip(run->shown, 2 + i, clips[1]);
		begin_frame(run);
		must(!drmModeDirtyFB(run->display.fd, run->shown->id, clips, 2), run,
		     "the damage was refused");
		end_frame(run);
	}
}

static void still(struct run *run)
{
	memcpy(hidden(run)->pixels, run->shown->pixels, run->shown->pitch * run->shown->height);
	timed_flip(run);
	timed_flip(run);
}

static void noise(struct run *run)
{
	srandom(1);
	for (int i = 0; i < 2; i++) {
		/* The top bit of green alternates, so that no pixel stays by chance. */
		for (unsigned int y = 0; y < run->shown->height; y++)
			for (unsigned int x = 0; x < run->shown->width; x++)
				set_pixel(hidden(run), x, y,
					  (random() & 0xff7fff) |
					  (~buffer_pixel(run->shown, x, y) & 0x8000));
		timed_flip(run);
	}
}

static void print(struct run *run, const char *text, size_t size)
{
	must(write(run->tty, text, size) == (ssize_t)size, run, "cannot write to the console");
}

static void timed_print(struct run *run, const char *text, size_t size)
{
	begin_frame(run);
	print(run, text, size);
	end_frame(run);
}

static void typing(struct run *run)
{
	dprintf(run->tty, "\033[2J\033[%u;8H", run->text.ws_row / 2);
	for (const char *c = "Quick-brown.Fox"; *c; c++)
		timed_print(run, c, 1);
}

/* Full lines of random letters, which leave less unchanged than real text does */
static void scroll(struct run *run)
{
	unsigned int rows = run->text.ws_row, columns = run->text.ws_col;
	char line[1 + columns];

	srandom(1);
	dprintf(run->tty, "\033[2J\033[H");
	for (unsigned int row = 0; row < rows + 3; row++) {
		line[0] = '\n';
		for (unsigned int i = 1; i <= columns; i++)
			line[i] = (random() % 2 ? 'a' : 'A') + random() % 26;
		(row < rows ? print : timed_print)(run, line, sizeof(line));
	}
}

static void open_console(struct run *run)
{
	const char *path = socket_find(run->board->socket, "/sys/class/graphics/fb[0-9]*");
	struct fb_con2fbmap map = { .console = 1 };
	struct fb_fix_screeninfo fix;
	struct fb_var_screeninfo var;
	char node[32];

	must(path, run, "there is no fbdev");
	map.framebuffer = atoi(strrchr(path, 'b') + 1);
	snprintf(node, sizeof(node), "/dev/fb%u", map.framebuffer);
	display_close(&run->display);

	run->fb = open(node, O_RDWR);
	run->tty = open("/dev/tty1", O_WRONLY | O_NOCTTY);
	must(!ioctl(run->fb, FBIOGET_FSCREENINFO, &fix) &&
	     !ioctl(run->fb, FBIOGET_VSCREENINFO, &var) &&
	     !ioctl(run->fb, FBIOPUT_CON2FBMAP, &map) &&
	     !ioctl(run->tty, TIOCGWINSZ, &run->text), run, "cannot take the console");

	run->shown->format = var.bits_per_pixel == 16 ? DRM_FORMAT_RGB565 : DRM_FORMAT_XRGB8888;
	run->shown->pitch = fix.line_length;
	run->shown->pixels = calloc(fix.line_length, run->shown->height);
}

static int64_t mean(int64_t sum, int64_t count)
{
	return (sum + count / 2) / count;
}

static void measure(struct run *run, const char *name, void (*workload)(struct run *))
{
	const struct cost *sum = &run->sum;
	ssize_t size = run->shown->pitch * run->shown->height;

	run->sum = (struct cost){ };
	run->frames = 0;
	workload(run);

	must(run->fb < 0 || pread(run->fb, run->shown->pixels, size, 0) == size, run,
	     "cannot read the console");
	must(!glass_wrong_pixels(&run->glass, run->shown, FULL_BRIGHTNESS), run,
	     "the picture is wrong");

	printf("%s\t%s\t%ld", run->board->socket, name, mean(sum->pixels, run->frames));
	if (run->spi)
		printf("\t%ld\t%ld\n", mean(sum->bus_ns, US(run->frames)),
		       mean(sum->elapsed_ns - sum->busy_ns, US(run->frames)));
	else
		printf("\t%ld\n", mean(sum->strobes, run->frames));
}

static void run_all(const struct board *board)
{
	struct run run = { .board = board, .shown = run.buffers, .fb = -1 };
	const struct model *model;

	must(!display_open(&run.display, board->socket) && !glass_open(&run.glass, board) &&
	     !buffer_create(&run.buffers[0], &run.display, DRM_FORMAT_XRGB8888, 1) &&
	     !buffer_create(&run.buffers[1], &run.display, DRM_FORMAT_XRGB8888, 1) &&
	     !display_show(&run.display, run.shown), &run, "cannot light the display");
	model = run.glass.replay->model;
	run.spi = model->events & SPI_EVENTS;
	run.before = calloc(model->width * model->height, sizeof(*run.before));

	measure(&run, "watch", watch);
	measure(&run, "two-spots", two_spots);
	measure(&run, "still", still);
	measure(&run, "noise", noise);

	open_console(&run);
	measure(&run, "typing", typing);
	measure(&run, "scroll", scroll);

	close(run.tty);
	close(run.fb);
	free(run.shown->pixels);
	free(run.before);
	glass_close(&run.glass);
}

BOARD(peer) = {
	.socket = "mipi-dbi",
	.depth = DEPTH_565,
};

#define ENTRY(name) &board_##name,

int main(int argc, char **argv)
{
	static const struct board *const boards[] = { &board_peer, MEMORY_BOARDS(ENTRY) };

	/* The console's worker then sees each write whole, and sends it once. */
	if (sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){ 1 }))
		err(1, "sched_setscheduler");

	for (int i = 1; i < argc; i++) {
		unsigned int n = 0;

		while (strcmp(boards[n]->socket, argv[i]))
			if (++n == ARRAY_SIZE(boards))
				errx(1, "%s is no board with frame memory", argv[i]);
		run_all(boards[n]);
	}

	return 0;
}
