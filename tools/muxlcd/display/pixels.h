/* SPDX-License-Identifier: GPL-2.0-only */
/* A display's pixels as its chip counts them, whatever its rotation and inversion. */
#ifndef MUXLCD_PIXELS_H
#define MUXLCD_PIXELS_H

#include "display.h"

struct pixels {
	struct display display;
	char node[PATH_MAX];	/* its folder in sysfs */
	int width;
	int height;
	int rotation;
	bool invert;
};

/* Finds and opens the display. These return 0, or -1 after saying why. */
int pixels_open(struct pixels *pixels, const char *name);
/* Refuses a display on which nothing would show. */
int pixels_check_visible(const struct pixels *pixels);
/* Drives the pixels that have ink in @lit, and no others. */
int pixels_show(const struct pixels *pixels, const struct canvas *lit);

#endif
