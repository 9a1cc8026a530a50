/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_DISPLAY_H
#define MUXLCD_DISPLAY_H

#include <limits.h>

#include "canvas.h"

struct display {
	char device[sizeof("/dev/") + NAME_MAX];
	char message[PATH_MAX];	/* the sysfs file, or empty without digits */
	int fd;
	int width;
	int height;
};

/* Without a @name, finds the only display. These return 0, or -1 after saying why. */
int display_find(struct display *display, const char *name);

/* For a display with digits. It need not be open. */
int display_write_message(const struct display *display, const char *text);

/* Opens the framebuffer device of a display that was found. */
int display_open(struct display *display);
int display_show(const struct display *display, const struct canvas *canvas);
void display_close(struct display *display);

#endif
