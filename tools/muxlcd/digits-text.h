/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_DIGITS_TEXT_H
#define MUXLCD_DIGITS_TEXT_H

#include "display.h"

/* Where text goes on a display with digits. All text is printable UTF-8. */
struct digits_text {
	const struct display *display;
	const char *side;	/* to keep to, or NULL */
	int field;		/* from 1, or 0 for all */
};

/* These return 0, or -1 after saying why. @text may have several lines. */
int digits_text_show(struct digits_text *digits, const char *text);
/* For each line of a stream. @starts_screen says that a form feed came before it. */
int digits_text_show_line(struct digits_text *digits, const char *line, bool starts_screen);

/* Returns @text with look-alikes for the letters that the driver lacks. The caller frees it. */
char *text_for_digits(const char *text);

#endif
