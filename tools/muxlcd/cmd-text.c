// SPDX-License-Identifier: GPL-2.0-only
/* muxlcd text [TEXT] */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "command.h"
#include "display.h"
#include "text.h"
#include "util.h"

/* Far more than any glass holds. It bounds the memory that a line with no end takes. */
#define MAX_LINE_BYTES 16384

static int draw_text(const struct display *display, const char *utf8, bool *cut)
{
	struct canvas *frame = canvas_new(display->width, display->height);
	char *glyphs = text_to_glyphs(utf8);
	int ret = text_draw(frame, glyphs, cut);

	if (!ret)
		ret = display_show(display, frame);
	free(glyphs);
	free(frame);
	return ret;
}

static int show_text(const struct display *display, const char *utf8, bool *cut)
{
	if (display->message[0])
		return display_write_message(display, utf8);
	return draw_text(display, utf8, cut);
}

static bool read_line(char *line, size_t size)
{
	size_t length = 0;
	int c;

	while ((c = getchar()) != EOF && c != '\n')
		if (c && length < size - 1)
			line[length++] = c;
	line[length] = '\0';
	return c != EOF || length;
}

static int show_input_lines(const struct display *display, bool *cut)
{
	char line[MAX_LINE_BYTES];

	while (read_line(line, sizeof(line)))
		if (show_text(display, line, cut))
			return -1;
	return ferror(stdin) ? fail("standard input: %m") : 0;
}

static int show_text_or_input(const struct display *display, const char *text)
{
	bool cut = false;
	int ret = text ? show_text(display, text, &cut) : show_input_lines(display, &cut);

	if (cut)
		warnx("the text does not fit %d x %d pixels; its end is cut off",
		      display->width, display->height);
	return ret;
}

static int run_text(const struct invocation *invocation)
{
	const char *text = invocation->operands[0];
	struct display display;
	int ret;

	if (display_find(&display, invocation->display_name))
		return -1;
	if (display.message[0])
		return show_text_or_input(&display, text);

	if (display_open(&display))
		return -1;
	ret = show_text_or_input(&display, text);
	display_close(&display);
	return ret;
}

const struct command text_command = {
	.name = "text",
	.operands = "[TEXT]",
	.summary = "show TEXT, or each line of standard input as it comes",
	.max_operands = 1,
	.run = run_text,
};
