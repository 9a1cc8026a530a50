// SPDX-License-Identifier: GPL-2.0-only
/* muxlcd show FILE */

#include <stdlib.h>

#include "command.h"
#include "display.h"
#include "image.h"

static int show_file(const struct display *display, const char *path)
{
	struct canvas *picture = image_load(path);
	struct canvas *frame;
	int ret;

	if (!picture)
		return -1;
	frame = canvas_fit(picture, display->width, display->height);
	canvas_dither(frame);
	ret = display_show(display, frame);
	free(frame);
	free(picture);
	return ret;
}

static int run_show(const struct invocation *invocation)
{
	struct display display;
	int ret;

	if (display_find(&display, invocation->display_name) || display_open(&display))
		return -1;
	ret = show_file(&display, invocation->operands[0]);
	display_close(&display);
	return ret;
}

const struct command show_command = {
	.name = "show",
	.operands = "FILE",
	.summary = "show a picture, fitted to the glass; - is standard input",
	.min_operands = 1,
	.max_operands = 1,
	.run = run_show,
};
