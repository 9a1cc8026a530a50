/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_ERROR_LOG_H
#define MUXLCD_ERROR_LOG_H

#include <linux/device.h>
#include <linux/ratelimit.h>

/* Counts and logs the errors of one kind of operation, which @what names. */
struct muxlcd_error_log {
	struct device *dev;
	const char *what;
	atomic64_t *errors;
	struct ratelimit_state limit;
	bool failure_logged;
};

void muxlcd_error_log_init(struct muxlcd_error_log *log, struct device *dev, const char *what,
			   atomic64_t *errors);
void muxlcd_log_result(struct muxlcd_error_log *log, int error);

#endif
