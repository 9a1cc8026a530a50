/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_DISPLAY_H
#define MUXLCD_DISPLAY_H

#include <limits.h>

#include "canvas.h"

struct display {
	char device[sizeof("/dev/") + NAME_MAX];
	int fd;
	int width;
	int height;
};

/* Without a @name, opens the only display. These return 0, or -1 after saying why. */
int display_open(struct display *display, const char *name);
int display_show(const struct display *display, const struct canvas *canvas);
void display_close(struct display *display);

#endif
