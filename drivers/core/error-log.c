// SPDX-License-Identifier: GPL-2.0-only
/*
 * Counts errors, and logs one line when they begin and one when they end.
 */

#include "error-log.h"

/* A flaky bus may fail and recover many times a second, for years. */
#define MUXLCD_LOG_INTERVAL	(60 * HZ)
#define MUXLCD_LOG_BURST	10

void muxlcd_error_log_init(struct muxlcd_error_log *log, struct device *dev, const char *what,
			   atomic64_t *errors)
{
	log->dev = dev;
	log->what = what;
	log->errors = errors;
	ratelimit_state_init(&log->limit, MUXLCD_LOG_INTERVAL, MUXLCD_LOG_BURST);
	/* The flag stops the kernel's own "callbacks suppressed" lines. */
	ratelimit_set_flags(&log->limit, RATELIMIT_MSG_ON_RELEASE);
}

void muxlcd_log_result(struct muxlcd_error_log *log, int error)
{
	if (!error) {
		if (log->failure_logged)
			dev_info(log->dev, "%s works again\n", log->what);
		log->failure_logged = false;
		return;
	}

	atomic64_inc(log->errors);
	if (!log->failure_logged && __ratelimit(&log->limit)) {
		dev_err(log->dev, "%s failed: %pe\n", log->what, ERR_PTR(error));
		log->failure_logged = true;
	}
}
