// SPDX-License-Identifier: GPL-2.0-only
/* Finds a display in sysfs and uses its files there. */

#include <err.h>
#include <errno.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../base/files.h"
#include "../base/util.h"
#include "display.h"

static void list_names(const glob_t *entries)
{
	fputs("Displays:", stderr);
	for (size_t i = 0; i < entries->gl_pathc; i++)
		fprintf(stderr, " %s", basename(entries->gl_pathv[i]));
	fputc('\n', stderr);
}

static const char *choose_entry(const glob_t *entries, const char *name)
{
	for (size_t i = 0; i < entries->gl_pathc; i++)
		if (name ? !strcmp(basename(entries->gl_pathv[i]), name) : entries->gl_pathc == 1)
			return entries->gl_pathv[i];

	if (name)
		fail("no display is named '%s'", name);
	else
		fail("there are several displays: choose one with -d NAME");
	list_names(entries);
	return NULL;
}

static int find_devices(struct display *display, const char *entry)
{
	AUTO_GLOB glob_t fbs = find(entry, "device/graphics/fb[0-9]*");
	AUTO_GLOB glob_t cards = find(entry, "device/drm/card[0-9]*");

	if (!fbs.gl_pathc)
		return fail("display '%s' has no framebuffer device", basename(entry));
	snprintf(display->folder, sizeof(display->folder), "%s", entry);
	snprintf(display->device, sizeof(display->device), "/dev/%s", basename(fbs.gl_pathv[0]));
	display->card[0] = '\0';
	if (cards.gl_pathc)
		snprintf(display->card, sizeof(display->card), "/dev/dri/%s",
			 basename(cards.gl_pathv[0]));
	display->message[0] = '\0';
	if (exists(entry, "message"))
		snprintf(display->message, sizeof(display->message), "%s/message", entry);
	return 0;
}

int display_find(struct display *display, const char *name)
{
	AUTO_GLOB glob_t entries = find(CLASS_DIR, "*");
	const char *entry;

	if (!entries.gl_pathc)
		return fail("no display in " CLASS_DIR ": 'muxlcd doctor' says why");
	entry = choose_entry(&entries, name);
	return entry ? find_devices(display, entry) : -1;
}

bool display_shows_drm(const struct display *display)
{
	AUTO_FREE char *source = read_file(display->folder, "source", NULL);

	return source && !strcmp(source, "drm\n");
}

bool display_is(const struct display *display, const char *state)
{
	AUTO_FREE char *line = read_file(display->folder, "state", NULL);

	return line && !strncmp(line, state, strlen(state));
}

void display_warn_if_hidden(const struct display *display)
{
	if (display_is(display, "blanked"))
		warnx("the display is blanked: 'muxlcd on' shows it again");
	if (display_shows_drm(display))
		warnx("a DRM client holds the display and hides this: 'muxlcd doctor' names it");
}

char *display_read_message(const struct display *display)
{
	size_t size = 0;
	AUTO_FREE char *text = read_file(display->folder, "message", &size);

	return size > 1 ? must_have(strndup(text, size - 1)) : NULL;
}

int display_write_message(const struct display *display, const char *text)
{
	if (!write_line(display->folder, "message", text))
		return 0;
	if (errno == ERANGE)
		return fail("the digits cannot form the number in '%s'", text);
	return fail("%s: %m", display->message);
}

int display_read_fields(const struct display *display, int lengths[MUXLCD_MAX_FIELDS])
{
	AUTO_FREE char *text = read_file(display->folder, "fields", NULL);
	char *rest = text;
	int count = 0;

	while (text && count < MUXLCD_MAX_FIELDS && (lengths[count] = strtol(rest, &rest, 10)) > 0)
		count++;
	if (!count)
		lengths[count++] = read_number(display->folder, "num_chars");
	return count;
}

const char *display_led_name(const char *led)
{
	const char *name = strchrnul(basename(led), ':');

	return name + strspn(name, ":");
}

char *display_find_led(const struct display *display, const char *name)
{
	AUTO_GLOB glob_t leds = find(display->folder, "device/leds/*");
	AUTO_FREE char *wanted = format("%s", name);
	const char *found = NULL;

	/* sysfs turns a name's slashes into "!". */
	for (char *slash = wanted; (slash = strchr(slash, '/'));)
		*slash = '!';
	for (size_t i = 0; i < leds.gl_pathc; i++) {
		const char *own = display_led_name(leds.gl_pathv[i]);

		if (!strcmp(own, wanted) || (!found && !strcasecmp(own, wanted)))
			found = leds.gl_pathv[i];
	}
	return found ? format("%s", found) : NULL;
}

int display_set_led(const char *led, long level)
{
	AUTO_FREE char *triggers = read_file(led, "trigger", NULL);

	if (triggers && !strstr(triggers, "[none]") && write_line(led, "trigger", "none"))
		return fail("%s/trigger: %m", led);
	return write_number(led, "brightness", level) ? fail("%s/brightness: %m", led) : 0;
}
