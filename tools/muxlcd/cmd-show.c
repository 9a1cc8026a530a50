// SPDX-License-Identifier: GPL-2.0-only
/* muxlcd show FILE */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "command.h"
#include "display.h"
#include "image.h"
#include "pace.h"
#include "util.h"

#define FILE_FPS	10
#define MIN_FPS		0.001
#define MAX_FPS		1000

enum { OPTION_FPS, OPTION_NO_DITHER, OPTION_INVERT };

struct show {
	struct display display;
	struct pace pace;
	const char *name;
	FILE *stream;
	bool dither;
	bool invert;
};

static int show_picture(struct show *show, struct canvas *picture)
{
	struct canvas *frame;
	int ret;

	if (show->invert)
		canvas_invert(picture);
	frame = canvas_fit(picture, show->display.width, show->display.height);
	if (show->dither)
		canvas_dither(frame);
	else
		canvas_threshold(frame);
	pace_wait(&show->pace);
	ret = display_show(&show->display, frame);
	free(frame);
	return ret;
}

/* Reads the pictures after the first, and shows them unless it is to @check_only. */
static int read_rest(struct show *show, bool check_only)
{
	int ret = 0;

	for (long long number = 2; !ret && image_follows(show->stream); number++) {
		char name[PATH_MAX];
		struct canvas *picture;

		snprintf(name, sizeof(name), "%s, after picture %lld", show->name, number - 1);
		picture = image_read(show->stream, name);
		if (!picture)
			return -1;
		ret = check_only ? 0 : show_picture(show, picture);
		free(picture);
	}
	return ret;
}

/* A file can be read twice, so a fault late in a film is found before the glass changes. */
static int check_rest(struct show *show)
{
	off_t start = ftello(show->stream);

	if (read_rest(show, true))
		return -1;
	return fseeko(show->stream, start, SEEK_SET) ? fail("%s: %m", show->name) : 0;
}

static int play(struct show *show)
{
	struct canvas *first;
	struct stat status;
	bool is_file = !fstat(fileno(show->stream), &status) && S_ISREG(status.st_mode);
	int ret;

	if (is_file && !show->pace.per_second)
		show->pace.per_second = FILE_FPS;
	if (is_file && status.st_size > IMAGE_MAX_BYTES)
		first = image_too_long(show->name);
	else
		first = image_read(show->stream, show->name);
	if (!first)
		return -1;
	ret = (is_file && check_rest(show)) ? -1 : show_picture(show, first);
	free(first);
	return ret ? ret : read_rest(show, false);
}

static int play_path(struct show *show, const char *path)
{
	bool from_stdin = !strcmp(path, "-");
	int ret;

	show->name = from_stdin ? "standard input" : path;
	show->stream = from_stdin ? stdin : fopen(path, "rbe");
	if (!show->stream)
		return fail("%s: %m", path);
	ret = play(show);
	if (!from_stdin)
		fclose(show->stream);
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
		.dither = !options[OPTION_NO_DITHER],
		.invert = options[OPTION_INVERT],
	};
	int ret;

	if (options[OPTION_FPS] && parse_fps(options[OPTION_FPS], &show.pace.per_second))
		return WRONG_USAGE;
	if (display_find(&show.display, invocation->display_name) || display_open(&show.display))
		return -1;
	say_what_hides_it(&show.display);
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
		    "cat frame-*.pbm | muxlcd show --fps 15 -\n",
	.options = {
		[OPTION_FPS] = { "fps", "N", "play a stream of PBMs at N pictures a second" },
		[OPTION_NO_DITHER] = { "no-dither", NULL, "make each grey black or white" },
		[OPTION_INVERT] = { "invert", NULL, "swap dark and light" },
	},
	.min_operands = 1,
	.max_operands = 1,
	.run = run_show,
};
