// SPDX-License-Identifier: GPL-2.0-only
/*
 * A chip can lose its supply or take noise unseen, so a lit one gets its settings
 * and its picture again at intervals. That goes in slices, which let updates pass.
 * They follow each other at once: the CPU wakes once for all of them, and a chip that
 * lost its RAM has all of it back before it is turned on.
 */

#include <linux/math64.h>
#include <linux/minmax.h>

#include "../compat.h"
#include "refresh.h"

/* With some room for the addresses in it, a slice holds an update up for under 15 ms. */
#define MUXLCD_SLICE_NS		(11 * NSEC_PER_MSEC)
/* The least interval, in refreshes. By default they take under 3% of the bus's time. */
#define MUXLCD_DEFAULT_SPACING	34
#define MUXLCD_LEAST_SPACING	2

static enum hrtimer_restart muxlcd_refresh_timer(struct hrtimer *timer)
{
	struct muxlcd_refresh *refresh = container_of(timer, struct muxlcd_refresh, timer);

	WRITE_ONCE(refresh->due, true);
	refresh->wake(refresh);

	return HRTIMER_NORESTART;
}

static void muxlcd_refresh_stop(struct muxlcd_refresh *refresh)
{
	hrtimer_cancel(&refresh->timer);
	WRITE_ONCE(refresh->due, false);
	refresh->slice = (struct muxlcd_scope) { };
}

/* Counts the interval from now, or with @lit false leaves the display silent. */
void muxlcd_refresh_restart(struct muxlcd_refresh *refresh, bool lit)
{
	muxlcd_refresh_stop(refresh);
	if (lit && refresh->period_ms)
		hrtimer_start(&refresh->timer, ms_to_ktime(refresh->period_ms), HRTIMER_MODE_REL);
}

static void muxlcd_refresh_plan_next(struct muxlcd_refresh *refresh)
{
	u32 spacing = refresh->is_default ? MUXLCD_DEFAULT_SPACING : MUXLCD_LEAST_SPACING;
	u64 least_ns = max_t(u64, spacing * refresh->busy_ns, refresh->frame_ns);
	u32 period_ms = max_t(u64, refresh->interval_ms, DIV_ROUND_UP_ULL(least_ns, NSEC_PER_MSEC));

	muxlcd_refresh_stop(refresh);
	WRITE_ONCE(refresh->period_ms, period_ms);
	hrtimer_start(&refresh->timer, ktime_add_ms(refresh->began, period_ms), HRTIMER_MODE_ABS);
}

/* Only a measurement tells how slow a GPIO or an I2C adapter is. */
static void muxlcd_refresh_fit_slice(struct muxlcd_refresh *refresh, unsigned int all_parts,
				     u64 took_ns)
{
	u64 parts = refresh->slice.end - refresh->slice.first;

	/* A short slice is mostly overhead. */
	if (parts == refresh->slice_parts)
		refresh->slice_parts = clamp_t(u64, div64_u64(parts * MUXLCD_SLICE_NS, took_ns + 1),
					       1, all_parts);
}

/* Sends the next slice of a refresh that is due. Returns the bus cycles, or an error. */
int muxlcd_refresh_slice(struct muxlcd_refresh *refresh, struct muxlcd_chip *chip,
			 const struct muxlcd_state *state)
{
	struct muxlcd_scope *slice = &refresh->slice;
	ktime_t start = ktime_get();
	u64 took_ns;
	int ret;

	if (!slice->settings && !slice->end) {
		slice->settings = true;
		refresh->began = start;
		refresh->busy_ns = 0;
	} else {
		slice->settings = false;
		slice->first = slice->end;
		slice->end = min(slice->first + refresh->slice_parts, chip->parts);
		slice->last = slice->end == chip->parts;
	}

	ret = chip->ops->update(chip, state, slice);
	took_ns = ktime_to_ns(ktime_sub(ktime_get(), start));
	refresh->busy_ns += took_ns;
	if (ret > 0)
		muxlcd_refresh_fit_slice(refresh, chip->parts, took_ns);
	if (slice->last)
		muxlcd_refresh_plan_next(refresh);

	return ret;
}

/* It takes effect at the next muxlcd_refresh_restart(). */
void muxlcd_refresh_set_interval(struct muxlcd_refresh *refresh, u32 interval_ms)
{
	refresh->interval_ms = interval_ms;
	refresh->is_default = false;
	WRITE_ONCE(refresh->period_ms, interval_ms);
}

void muxlcd_refresh_configure(struct muxlcd_refresh *refresh, const struct muxlcd_config *config)
{
	muxlcd_refresh_set_interval(refresh, config->refresh_interval_ms);
	refresh->is_default = config->refresh_is_default;
	refresh->frame_ns = config->frame_ns;
}

void muxlcd_refresh_init(struct muxlcd_refresh *refresh,
			 void (*wake)(struct muxlcd_refresh *refresh))
{
	hrtimer_setup(&refresh->timer, muxlcd_refresh_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	refresh->wake = wake;
	refresh->slice_parts = 1;
}
