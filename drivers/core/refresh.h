/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_REFRESH_H
#define MUXLCD_REFRESH_H

#include <linux/hrtimer.h>

#include "config.h"

/**
 * struct muxlcd_refresh - when the routine refresh runs, and how far it has got
 * @timer: sets @due and calls @wake
 * @wake: queues the worker; runs in an interrupt
 * @due: a refresh has yet to begin or to end
 * @interval_ms: as the user set it, or the default; 0 for no refresh
 * @is_default: the interval stretches until the refresh leaves the bus nearly idle
 * @frame_ns: no two begin within this time
 * @period_ms: the interval in effect
 * @slice: the latest one of this refresh, or all 0 before its first
 * @slice_parts: how many of the chip's parts fit into a slice
 * @began: when this refresh did
 * @busy_ns: the time that its slices have taken
 * @last_busy_ns: that of the refresh before it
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
