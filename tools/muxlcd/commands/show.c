// SPDX-License-Identifier: GPL-2.0-only
/* muxlcd show FILE */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "../base/files.h"
#include "../base/pace.h"
#include "../base/util.h"
#include "../display/display.h"
#include "../pictures/image.h"
#include "command.h"

#define FILE_FPS	10
#define MIN_FPS		0.001
#define MAX_FPS		1000

enum { OPTION_FPS, OPTION_NO_DITHER, OPTION_INVERT, OPTION_PLAY, OPTION_LOOP, OPTION_AREA };

struct frame {
	struct canvas *canvas;
	double per_second;
};

struct show {
	struct image_reader reader;	/* first, so that take_picture() finds the rest */
	struct display display;
	struct pace pace;
	double fps;			/* from --fps, or 0 */
	double default_fps;
	bool dither;
	bool invert;
	bool keeps_frames;		/* a film in a pipe cannot be read again */
	bool needs_check;
	bool only_checking;
	struct frame *frames;		/* those that a loop will play again */
	size_t frame_count;
	long long shown;
};

static int show_frame(struct show *show, const struct frame *frame)
{
	show->pace.per_second = frame->per_second;
	pace_wait(&show->pace);
	show->shown++;
	return display_show(&show->display, frame->canvas);
}

static int keep_frame(struct show *show, const struct frame *frame)
{
	size_t count = show->frame_count + 1;

	if (count * frame->canvas->width * frame->canvas->height > IMAGE_MAX_BYTES)
		return fail("%s: too long for --loop, which keeps %d MiB of pixels from a pipe",
			    show->reader.name, IMAGE_MAX_BYTES >> 20);
	show->frames = must_have(reallocarray(show->frames, count, sizeof(*frame)));
	show->frames[show->frame_count++] = (struct frame) {
		canvas_copy(frame->canvas), frame->per_second ?: FILE_FPS,
	};
	return 0;
}

/* Reads the pictures after the first. */
static int read_rest(struct image_reader *reader)
{
	const char *name = reader->name, *first_format = reader->format;
	int ret = 0;

	reader->path = NULL;
	for (long long number = 1; !ret && image_follows(reader->stream); number++) {
		AUTO_FREE char *place = format("%s, after picture %lld", name, number);

		reader->name = place;
		ret = image_read(reader);
		reader->name = name;
	}
	reader->format = first_format;
	return ret;
}

/* A file can be read twice, so a fault late in a film is found before the glass changes. */
static int check_rest(struct show *show)
{
	off_t start = ftello(show->reader.stream);
	bool repeat = show->reader.repeat;

	show->needs_check = false;
	show->only_checking = true;
	show->reader.repeat = false;
	if (read_rest(&show->reader))
		return -1;
	show->only_checking = false;
	show->reader.repeat = repeat;
	return fseeko(show->reader.stream, start, SEEK_SET) ? fail("%s: %m", show->reader.name) : 0;
}

static int take_picture(const struct image_reader *reader, struct canvas *picture, int delay_ms)
{
	struct show *show = (struct show *)reader;
	struct frame frame = { .per_second = delay_ms ? 1000.0 / delay_ms : show->default_fps };
	int ret;

	if (show->only_checking)
		return 0;
	if (show->needs_check && check_rest(show))
		return -1;
	if (show->invert)
		canvas_invert(picture);
	frame.per_second = show->fps ?: frame.per_second;
	frame.canvas = image_fit(picture, reader->width, reader->height, show->dither);
	/* Only a GIF has delays, and it repeats by itself. */
	ret = show->keeps_frames && !delay_ms ? keep_frame(show, &frame) : 0;
	ret = ret ?: show_frame(show, &frame);
	free(frame.canvas);
	return ret;
}

static int play(struct show *show, const char *path)
{
	AUTO_FREE char *real_path = NULL;
	struct image_reader *reader = &show->reader;
	off_t start = ftello(reader->stream);
	struct stat status;
	bool is_file = !fstat(fileno(reader->stream), &status) && S_ISREG(status.st_mode);
	int ret;

	if (is_file) {
		real_path = path ? realpath(path, NULL) : NULL;
		show->default_fps = FILE_FPS;
		show->needs_check = true;
		if (status.st_size > IMAGE_MAX_BYTES)
			return image_too_large(reader);
	}
	reader->path = real_path;
	show->keeps_frames = reader->repeat && !is_file;
	do
		ret = image_read(reader) ?: read_rest(reader);
	while (!ret && reader->repeat && is_file && show->shown > 1 &&
	       !fseeko(reader->stream, start, SEEK_SET));
	for (size_t i = 0; !ret && show->frame_count > 1; i++)
		ret = show_frame(show, &show->frames[i % show->frame_count]);
	while (show->frame_count)
		free(show->frames[--show->frame_count].canvas);
	free(show->frames);
	return ret;
}

static int play_path(struct show *show, const char *path)
{
	bool from_stdin = !strcmp(path, "-");
	int ret;

	show->reader.name = from_stdin ? "standard input" : path;
	show->reader.stream = from_stdin ? stdin : fopen(path, "rbe");
	if (!show->reader.stream)
		return fail("%s: %m", path);
	ret = play(show, from_stdin ? NULL : path);
	if (!from_stdin)
		fclose(show->reader.stream);
	return ret;
}

static int parse_fps(const char *text, double *fps)
{
	char *end;

	*fps = strtod(text, &end);
	if (!*end && *fps >= MIN_FPS && *fps <= MAX_FPS)
		return 0;
	return fail("--fps takes a number from %g to %d, not '%s'", MIN_FPS, MAX_FPS, text);
}

static void say_what_hides_it(const struct display *display)
{
	char *message = display_read_message(display);

	display_warn_if_hidden(display);
	if (message)
		warnx("the digits show a message over the picture: 'muxlcd clear' removes it");
	free(message);
}

static int run_show(const struct invocation *invocation)
{
	const char *const *options = invocation->options;
	struct show show = {
		.reader.animate = options[OPTION_PLAY] || options[OPTION_LOOP],
		.reader.take = take_picture,
		.reader.repeat = options[OPTION_LOOP],
		.dither = !options[OPTION_NO_DITHER],
		.invert = options[OPTION_INVERT],
	};
	int ret;

	if (options[OPTION_FPS] && parse_fps(options[OPTION_FPS], &show.fps))
		return WRONG_USAGE;
	if (display_find(&show.display, invocation->display_name))
		return -1;
	ret = display_open_area(&show.display, options[OPTION_AREA]);
	if (ret)
		return ret;
	say_what_hides_it(&show.display);
	show.reader.width = show.display.width;
	show.reader.height = show.display.height;
	ret = play_path(&show, invocation->operands[0]);
	display_close(&show.display);
	return ret;
}

const struct command show_command = {
	.name = "show",
	.operands = "FILE",
	.summary = "show a picture, fitted to the glass; - is standard input",
	.examples = "muxlcd show logo.png\n"
		    "muxlcd show --no-dither --invert icon.xbm\n"
		    "muxlcd show --loop --area 0,0,32,32 spinner.gif\n"
		    "cat frame-*.pbm | muxlcd show --fps 15 -\n",
	.options = {
		[OPTION_FPS] = { "fps", "N", "play N pictures a second" },
		[OPTION_NO_DITHER] = { "no-dither", NULL, "make each grey black or white" },
		[OPTION_INVERT] = { "invert", NULL, "swap dark and light" },
		[OPTION_PLAY] = { "play", NULL, "play an animated GIF once" },
		[OPTION_LOOP] = { "loop", NULL, "play a GIF or a film until interrupted" },
		[OPTION_AREA] = AREA_OPTION,
	},
	.min_operands = 1,
	.max_operands = 1,
	.run = run_show,
};
