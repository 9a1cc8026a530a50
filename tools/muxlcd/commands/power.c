// SPDX-License-Identifier: GPL-2.0-only
/* muxlcd on, muxlcd off */

#include <err.h>
#include <linux/fb.h>
#include <sys/ioctl.h>

#include "../base/util.h"
#include "../display/display.h"
#include "command.h"

static int blank(const struct invocation *invocation, int level)
{
	struct display display;
	int ret = 0;

	if (display_find(&display, invocation->display_name) || display_open(&display))
		return -1;
	if (ioctl(display.fd, FBIOBLANK, level))
		ret = fail("%s: %m", display.device);
	else if (display_shows_drm(&display))
		warnx("a DRM client holds the display, so this takes effect when it ends");
	display_close(&display);
	return ret;
}

static int run_on(const struct invocation *invocation)
{
	return blank(invocation, FB_BLANK_UNBLANK);
}

static int run_off(const struct invocation *invocation)
{
	return blank(invocation, FB_BLANK_POWERDOWN);
}

const struct command on_command = {
	.name = "on",
	.summary = "unblank the display",
	.examples = "muxlcd on\n",
	.run = run_on,
};

const struct command off_command = {
	.name = "off",
	.summary = "blank the display, which keeps its picture",
	.examples = "muxlcd off\n",
	.run = run_off,
};
