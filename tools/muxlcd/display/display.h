/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_DISPLAY_H
#define MUXLCD_DISPLAY_H

#include <limits.h>
#include <stdbool.h>

#include "../base/canvas.h"
#include "../base/driver-types.h"

#include "../../../drivers/digits/line.h"

#define CLASS_DIR "/sys/class/muxlcd"

struct display {
	char folder[sizeof(CLASS_DIR "/") + NAME_MAX];
	char card[sizeof("/dev/dri/") + NAME_MAX];
	char device[sizeof("/dev/") + NAME_MAX];
	char message[PATH_MAX];	/* the sysfs file, or empty without digits */
	int fd;
	int left, top;		/* of the area that it draws on */
	int width, height;
	bool is_area;
};

/* Without a @name, finds the only display. These return 0, or -1 after saying why. */
int display_find(struct display *display, const char *name);

/* Whether a DRM client has set a mode, and so hides the framebuffer. */
bool display_shows_drm(const struct display *display);

/* Whether the sysfs file "state" says @state. */
bool display_is(const struct display *display, const char *state);

/* For commands that draw, which would otherwise seem to do nothing. */
void display_warn_if_hidden(const struct display *display);

/* Returns the message, to be released with free(), or NULL if there is none. */
char *display_read_message(const struct display *display);

/* For a display with digits. It need not be open. */
int display_write_message(const struct display *display, const char *text);
/* Returns the number of fields, which is 1 for digits that are not divided. */
int display_read_fields(const struct display *display, int lengths[MUXLCD_MAX_FIELDS]);

/* An LED is its folder in sysfs. Returns that, to be released with free(), or NULL. */
char *display_find_led(const struct display *display, const char *name);
const char *display_led_name(const char *led);
/* Also ends its trigger. */
int display_set_led(const char *led, long level);

/* Opens the framebuffer device of a display that was found. */
int display_open(struct display *display);
/* The same, for "X,Y,W,H" or with NULL for the whole glass. It may return WRONG_USAGE. */
int display_open_area(struct display *display, const char *area);
int display_show(const struct display *display, const struct canvas *canvas);
/* Returns the framebuffer's luma as ink, or NULL after saying why. */
struct canvas *display_read(const struct display *display);
void display_close(struct display *display);

#endif
