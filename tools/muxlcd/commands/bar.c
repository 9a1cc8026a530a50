// SPDX-License-Identifier: GPL-2.0-only
/* muxlcd bar PERCENT */

#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "../base/files.h"
#include "../base/util.h"
#include "../display/display.h"
#include "command.h"

/* The pixels that the frame takes: a line and a gap on each side of the bar. */
#define FRAME 2

static int parse_percent(const char *text, double *percent)
{
	AUTO_FREE char *number = format("%s", text);
	char *comma = strchr(number, ','), *end;

	if (comma)
		*comma = '.';
	*percent = strtod(number, &end);
	if (end > number && !end[strspn(end, " %\r")] && *percent >= 0 && *percent <= 100)
		return 0;
	return fail("the bar takes a number from 0 to 100, not '%s'", text);
}

/* It grows to the right, or upwards if it is higher than wide. */
static void draw_bar(struct canvas *canvas, double percent)
{
	int width = canvas->width, height = canvas->height;
	int inset = MIN(width, height) > 2 * FRAME ? FRAME : 0;
	int length = (MAX(width, height) - 2 * inset) * percent / 100 + 0.5;

	for (int y = 0; y < height; y++) {
		for (int x = 0; x < width; x++) {
			int depth = MIN(MIN(x, width - 1 - x), MIN(y, height - 1 - y));
			int along = (height > width ? height - 1 - y : x) - inset;

			if (depth < inset ? !depth : along < length)
				canvas->ink[y * width + x] = INK_FULL;
		}
	}
}

/* The folder of one of the LEDs battery-1, battery-2 and so on, or NULL. */
static char *find_battery_step(const struct display *display, int step)
{
	AUTO_FREE char *name = format("battery-%d", step);

	return display_find_led(display, name);
}

static int fill_battery(const struct display *display, double percent)
{
	int steps = 0, ret = 0;

	for (char *led; (led = find_battery_step(display, steps + 1)); steps++)
		free(led);
	if (!steps)
		return fail("the display has digits, but no bar graph named bar and no battery-1");
	for (int step = 1; step <= steps && !ret; step++) {
		AUTO_FREE char *led = find_battery_step(display, step);

		ret = led ? display_set_led(led, step <= steps * percent / 100 + 0.5) :
		      fail("the display is gone");
	}
	return ret;
}

static int run_bar(const struct invocation *invocation)
{
	AUTO_FREE struct canvas *canvas = NULL;
	AUTO_FREE char *led = NULL;
	const char *area = invocation->options[0];
	struct display display;
	double percent;
	int ret;

	if (parse_percent(invocation->operands[0], &percent))
		return WRONG_USAGE;
	if (display_find(&display, invocation->display_name))
		return -1;
	led = area ? NULL : display_find_led(&display, "bar");
	if (led)
		return display_set_led(led,
				       read_number(led, "max_brightness") * percent / 100 + 0.5);
	if (display.message[0] && !area)
		return fill_battery(&display, percent);

	ret = display_open_area(&display, area);
	if (ret)
		return ret;
	display_warn_if_hidden(&display);
	canvas = canvas_new(display.width, display.height);
	draw_bar(canvas, percent);
	ret = display_show(&display, canvas);
	display_close(&display);
	return ret;
}

const struct command bar_command = {
	.name = "bar",
	.operands = "PERCENT",
	.summary = "draw a progress bar",
	.examples = "muxlcd bar --area 0,24,120,8 75\n",
	.options = { AREA_OPTION },
	.min_operands = 1,
	.max_operands = 1,
	.run = run_bar,
};
