/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_TEXT_SCREEN_H
#define MUXLCD_TEXT_SCREEN_H

#include "../display/display.h"
#include "text.h"

/* Text on a glass of dots. The functions return 0, or -1 after saying why. */
struct text_screen {
	const struct display *display;
	struct text_style style;
	int size;		/* 0 to suit the text */
	int speed;		/* of scrolling, in pixels a second */
	bool invert;
	bool cut;		/* set once some text has found no room */
	bool warned;		/* of a missing character */
	bool full;		/* set once lines have scrolled off the top */
	int blank_lines;	/* not shown until text follows them */
	wchar_t *lines;		/* the lines that are still on the glass */
	int first_row;		/* the first of their rows that is on the glass */
	bool lines_changed;	/* since they were shown */
};

int text_screen_show(struct text_screen *screen, const wchar_t *text);

/* Puts @line under the earlier ones, which move up when the glass is full. */
int text_screen_append(struct text_screen *screen, const wchar_t *line);
/* Shows the lines that were appended. */
int text_screen_flush(struct text_screen *screen);
/* Forgets them, and leaves the glass as it is. */
void text_screen_reset(struct text_screen *screen);

/* Moves each line that is too wide round @rounds times, or for ever with 0. */
int text_screen_scroll(struct text_screen *screen, const wchar_t *text, int rounds);

#endif
