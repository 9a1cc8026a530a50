/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_REFRESH_H
#define MUXLCD_REFRESH_H

#include <linux/hrtimer.h>

#include "config.h"

/**
 * struct muxlcd_refresh - when the routine refresh runs, and how far it has got
 * @timer: sets @due and calls @wake
 * @wake: queues the worker; runs in an interrupt
 * @due: a refresh is waiting or under way
 * @interval_ms: the user's interval or the default, or 0 for no refresh
 * @is_default: the user gave no interval, so it may stretch to keep the bus nearly idle
 * @frame_ns: the frame period, which is the shortest interval
 * @period_ms: the interval in effect, which is longer than @interval_ms on a slow bus
 * @slice: the slice that was sent last, or all 0 before the first of a refresh
 * @slice_parts: how many of the chip's parts fit into a slice
 * @began: when the current refresh began
 * @busy_ns: the time that the current refresh has spent on the bus
 * @last_busy_ns: the time that the previous refresh spent on the bus
 *
 * The flush's lock protects it.
 */
struct muxlcd_refresh {
	struct hrtimer timer;
	void (*wake)(struct muxlcd_refresh *refresh);
	bool due;
	u32 interval_ms;
	bool is_default;
	u32 frame_ns;
	u32 period_ms;
	struct muxlcd_scope slice;
	unsigned int slice_parts;
	ktime_t began;
	u64 busy_ns;
	u64 last_busy_ns;
};

void muxlcd_refresh_init(struct muxlcd_refresh *refresh,
			 void (*wake)(struct muxlcd_refresh *refresh));
void muxlcd_refresh_configure(struct muxlcd_refresh *refresh, const struct muxlcd_config *config);
void muxlcd_refresh_set_interval(struct muxlcd_refresh *refresh, u32 interval_ms);
void muxlcd_refresh_restart(struct muxlcd_refresh *refresh, bool lit);
int muxlcd_refresh_slice(struct muxlcd_refresh *refresh, struct muxlcd_chip *chip,
			 const struct muxlcd_state *state);

#endif
