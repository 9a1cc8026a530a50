// SPDX-License-Identifier: GPL-2.0-only
/* muxlcd led [NAME [VALUE]] */

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../base/files.h"
#include "../base/util.h"
#include "../display/display.h"
#include "command.h"

static void print_value(const char *led)
{
	AUTO_FREE char *triggers = read_file(led, "trigger", NULL);

	if (triggers && strstr(triggers, "[timer]"))
		puts("blink");
	else
		printf("%ld\n", read_number(led, "brightness"));
}

static int list_leds(const struct display *display)
{
	AUTO_GLOB glob_t leds = find(display->folder, "device/leds/*");

	for (size_t i = 0; i < leds.gl_pathc; i++) {
		printf("%s\t", display_led_name(leds.gl_pathv[i]));
		print_value(leds.gl_pathv[i]);
	}
	return 0;
}

static int set_value(const char *led, const char *value)
{
	long max = read_number(led, "max_brightness");
	char *end;
	long level = strtol(value, &end, 10);

	if (!strcasecmp(value, "blink")) {
		if (write_line(led, "trigger", "timer"))
			return fail("%s/trigger: %m; is the module ledtrig-timer loaded?", led);
		return 0;
	}
	if (!strcasecmp(value, "on") || !strcasecmp(value, "off"))
		return display_set_led(led, strcasecmp(value, "on") ? 0 : max);
	if (isdigit((unsigned char)*value) && !*end && level <= max)
		return display_set_led(led, level);
	fail("the value is on, off, blink or a level from 0 to %ld, not '%s'", max, value);
	return WRONG_USAGE;
}

static int run_led(const struct invocation *invocation)
{
	AUTO_FREE char *led = NULL;
	const char *name = invocation->operands[0];
	struct display display;

	if (display_find(&display, invocation->display_name))
		return -1;
	if (!name)
		return list_leds(&display);
	led = display_find_led(&display, name);
	if (!led)
		return fail("no icon is named '%s'; 'muxlcd led' lists them", name);
	if (invocation->operands[1])
		return set_value(led, invocation->operands[1]);
	print_value(led);
	return 0;
}

const struct command led_command = {
	.name = "led",
	.operands = "[NAME [VALUE]]",
	.summary = "list the icons, or read or set one: a level, on, off or blink",
	.examples = "muxlcd led alarm blink\n",
	.max_operands = 2,
	.run = run_led,
};
