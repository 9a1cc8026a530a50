// SPDX-License-Identifier: GPL-2.0-only
/*
 * Counts errors, and logs one line when they begin and one when they end.
 */

#include "display.h"

/* A flaky bus may fail and recover many times a second, for years. */
#define MUXLCD_LOG_INTERVAL	(60 * HZ)
#define MUXLCD_LOG_BURST	10

void muxlcd_health_init(struct muxlcd_health *health)
{
	ratelimit_state_init(&health->limit, MUXLCD_LOG_INTERVAL, MUXLCD_LOG_BURST);
	/* Or it would log how much it has kept from the log. */
	ratelimit_set_flags(&health->limit, RATELIMIT_MSG_ON_RELEASE);
}

/* Takes the result of one attempt at @what. */
void muxlcd_health_report(struct muxlcd *lcd, struct muxlcd_health *health, const char *what,
			  int error)
{
	if (!error) {
		if (health->failure_logged)
			dev_info(lcd->drm.dev, "%s works again\n", what);
		health->failure_logged = false;
		return;
	}

	atomic64_inc(&lcd->statistics.errors);
	if (!health->failure_logged && __ratelimit(&health->limit)) {
		dev_err(lcd->drm.dev, "%s failed: %pe\n", what, ERR_PTR(error));
		health->failure_logged = true;
	}
}
