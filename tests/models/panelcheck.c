// SPDX-License-Identifier: GPL-2.0-only
/* Replays a saved trace: the verdict, a picture of the glass, and a waveform. */

#include <err.h>
#include <fcntl.h>
#include <getopt.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "vcd.h"

enum { EXIT_CLEAN, EXIT_BROKEN, EXIT_BAD_INPUT };

static const char usage[] =
	"usage: panelcheck [--png FILE [--at MS]] [--vcd FILE] [--power] TRACE\n"
	"       panelcheck --rules MODULE\n"
	"\n"
	"Judges a trace (- for standard input) against the module's datasheet.\n"
	"\n"
	"  --png FILE      draw the last picture on the glass that was not all black\n"
	"  --at MS         draw the glass at this time of the trace instead\n"
	"  --vcd FILE      write rails, pins and bus activity as a waveform\n"
	"  --power         print the time in each power state, with the datasheet's figures\n"
	"  --rules MODULE  list the module's rules, with their limits and sources\n"
	"\n"
	"Exit status: 0 clean, 1 broken rules, 2 bad input.\n";

struct options {
	const char *trace, *png, *vcd;
	int64_t at;		/* negative for the last picture */
	bool power;
};

struct picture {
	unsigned char *rgba;
	int64_t time;		/* negative until one is taken */
};

static int list_rules(const char *name)
{
	const struct model *model = model_find(name);

	if (!model) {
		fprintf(stderr, "panelcheck: there is no model of '%s', only of", name);
		for (unsigned int i = 0; models[i]; i++)
			fprintf(stderr, " %s", models[i]->name);
		fprintf(stderr, "\n");
		return EXIT_BAD_INPUT;
	}

	for (unsigned int i = 0; i < model->num_rules; i++)
		rule_print(&model->rules[i], stdout);

	return EXIT_CLEAN;
}

static int64_t parse_time(const char *text)
{
	char *end;
	double ms = strtod(text, &end);

	if (end == text || *end || !(ms >= 0 && ms <= 1e12))
		errx(EXIT_BAD_INPUT, "--at takes a time in milliseconds, not '%s'", text);

	return ms * 1e6;
}

static struct options parse_options(int argc, char **argv)
{
	static const struct option table[] = {
		{ "png", required_argument, NULL, 'p' },
		{ "at", required_argument, NULL, 'a' },
		{ "vcd", required_argument, NULL, 'v' },
		{ "power", no_argument, NULL, 'w' },
		{ "rules", required_argument, NULL, 'r' },
		{ "help", no_argument, NULL, 'h' },
		{ }
	};
	struct options options = { .at = -1 };
	int c;

	while ((c = getopt_long(argc, argv, "h", table, NULL)) != -1) {
		switch (c) {
		case 'p':
			options.png = optarg;
			break;
		case 'a':
			options.at = parse_time(optarg);
			break;
		case 'v':
			options.vcd = optarg;
			break;
		case 'w':
			options.power = true;
			break;
		case 'r':
			exit(list_rules(optarg));
		case 'h':
			fputs(usage, stdout);
			exit(EXIT_CLEAN);
		default:
			exit(EXIT_BAD_INPUT);
		}
	}

	if (optind != argc - 1 || (options.at >= 0 && !options.png)) {
		fputs(usage, stderr);
		exit(EXIT_BAD_INPUT);
	}
	options.trace = argv[optind];

	return options;
}

static void keep_picture(struct picture *picture, const struct replay *replay, int64_t time)
{
	unsigned char *out = picture->rgba;

	for (unsigned int i = 0; i < replay->model->width * replay->model->height; i++) {
		*out++ = replay->pixels[i] >> 16;
		*out++ = replay->pixels[i] >> 8;
		*out++ = replay->pixels[i];
		*out++ = replay->pixels[i] == NO_GLASS ? 0 : 0xff;
	}
	picture->time = time;
}

static void take_picture(struct picture *picture, struct replay *replay, int64_t time)
{
	replay_draw(replay);
	keep_picture(picture, replay, time);
}

static bool play(struct replay *replay, const struct options *options, struct picture *picture,
		 struct vcd *vcd)
{
	enum trace_status status;

	while ((status = replay_read(replay)) == TRACE_EVENT) {
		int64_t time = replay->event.time;

		if (options->at >= 0 && time > options->at && picture->time < 0)
			take_picture(picture, replay, options->at);

		replay_apply(replay);

		if (options->png && options->at < 0 && replay->module->redraw &&
		    replay_draw(replay))
			keep_picture(picture, replay, time);
		if (vcd->out)
			vcd_event(vcd, replay);
	}

	return status == TRACE_EOF;
}

static void refuse_to_overwrite(int trace, const char *path)
{
	struct stat in, out;

	if (path && !fstat(trace, &in) && !stat(path, &out) && S_ISREG(out.st_mode) &&
	    in.st_dev == out.st_dev && in.st_ino == out.st_ino)
		errx(EXIT_BAD_INPUT, "%s is the trace itself", path);
}

/* Outputs are held back until the trace has proved whole, so bad input replaces no file. */
static void write_vcd(FILE *held, const char *path)
{
	FILE *out = fopen(path, "w");
	char buffer[4096];
	size_t size;

	if (!out || fseek(held, 0, SEEK_SET))
		err(EXIT_BAD_INPUT, "%s", path);
	while ((size = fread(buffer, 1, sizeof(buffer), held)))
		fwrite(buffer, 1, size, out);
	if (ferror(held) || ferror(out) || fclose(out))
		err(EXIT_BAD_INPUT, "%s", path);
}

static void write_png(struct picture *picture, struct replay *replay,
		      const struct options *options)
{
	png_image image = {
		.version = PNG_IMAGE_VERSION,
		.width = replay->model->width,
		.height = replay->model->height,
		.format = PNG_FORMAT_RGBA,
	};
	FILE *out;

	if (picture->time < 0 && options->at < 0)
		printf("%s: the glass never showed a picture\n", replay->model->name);
	if (picture->time < 0)
		take_picture(picture, replay, replay->trace.time);

	out = fopen(options->png, "wb");
	if (!out)
		err(EXIT_BAD_INPUT, "%s", options->png);
	if (!png_image_write_to_stdio(&image, out, 0, picture->rgba, 0, NULL))
		errx(EXIT_BAD_INPUT, "%s: %s", options->png, image.message);
	if (fclose(out))
		err(EXIT_BAD_INPUT, "%s", options->png);
}

static void bad_trace(const struct replay *replay, const char *path)
{
	fflush(stdout);
	errx(EXIT_BAD_INPUT, "%s:%lu: %s", path, replay->trace.line ?: 1, replay->trace.error);
}

int main(int argc, char **argv)
{
	struct options options = parse_options(argc, argv);
	struct picture picture = { .time = -1 };
	struct vcd vcd = { };
	struct replay *replay;
	int fd, status;

	fd = strcmp(options.trace, "-") ? open(options.trace, O_RDONLY) : STDIN_FILENO;
	if (fd < 0)
		err(EXIT_BAD_INPUT, "%s", options.trace);
	refuse_to_overwrite(fd, options.png);
	refuse_to_overwrite(fd, options.vcd);

	replay = replay_open(fd, false, stdout);
	if (!replay->model)
		bad_trace(replay, options.trace);

	picture.rgba = calloc(replay->model->width * replay->model->height, 4);
	if (!picture.rgba)
		err(EXIT_BAD_INPUT, "calloc");

	if (options.vcd) {
		FILE *held = tmpfile();

		if (!held)
			err(EXIT_BAD_INPUT, "tmpfile");
		vcd_start(&vcd, held, replay->model);
	}

	if (!play(replay, &options, &picture, &vcd))
		bad_trace(replay, options.trace);

	if (options.vcd)
		write_vcd(vcd.out, options.vcd);
	if (options.png)
		write_png(&picture, replay, &options);
	if (options.power)
		states_print(replay->model->states, replay->module, stdout);
	verdict_summary(&replay->module->verdict);

	status = replay->module->verdict.broken ? EXIT_BROKEN : EXIT_CLEAN;
	free(picture.rgba);
	replay_close(replay);

	return status;
}
