// SPDX-License-Identifier: GPL-2.0-only
/* muxlcd clear */

#include "../base/files.h"
#include "../display/display.h"
#include "command.h"

static int run_clear(const struct invocation *invocation)
{
	AUTO_FREE struct canvas *blank = NULL;
	const char *area = invocation->options[0];
	struct display display;
	int ret;

	ret = display_find(&display, invocation->display_name) ?: display_open_area(&display, area);
	if (ret)
		return ret;
	display_warn_if_hidden(&display);
	blank = canvas_new(display.width, display.height);
	if (display.message[0] && !area)
		ret = display_write_message(&display, "");
	ret = ret ?: display_show(&display, blank);
	display_close(&display);
	return ret;
}

const struct command clear_command = {
	.name = "clear",
	.summary = "clear the picture and the message",
	.examples = "muxlcd -d front clear\n",
	.options = { AREA_OPTION },
	.run = run_clear,
};
