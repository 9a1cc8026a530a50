// SPDX-License-Identifier: GPL-2.0-only
/*
 * The one way to the chip. A flush takes whatever is wanted by then, so quick
 * updates merge and no client waits for the bus.
 */

#include <linux/minmax.h>

#include "../compat.h"
#include "flush.h"
#include "frame.h"
#include "trace.h"

#define MUXLCD_FIRST_RETRY_MS	10U
#define MUXLCD_LAST_RETRY_MS	1000U
/* For what no later retry could make up for: finding the chip, and turning it off */
#define MUXLCD_TRIES		3

static struct workqueue_struct *muxlcd_queue;

/* Safe in any context. While a retry is waiting it has no effect, which keeps the back-off. */
void muxlcd_flush_soon(struct muxlcd_flush *flush)
{
	atomic_set(&flush->asked, true);
	queue_delayed_work(muxlcd_queue, &flush->work, 0);
}

static void muxlcd_flush_wake_for_refresh(struct muxlcd_refresh *refresh)
{
	struct muxlcd_flush *flush = container_of(refresh, struct muxlcd_flush, refresh);

	queue_delayed_work(muxlcd_queue, &flush->work, 0);
}

static bool muxlcd_flush_is_lit(const struct muxlcd_flush *flush)
{
	return flush->chip && !flush->stale && flush->state.power > MUXLCD_POWER_STANDBY;
}

/* Flushes after @delay jiffies, besides any flush before then. */
void muxlcd_flush_later(struct muxlcd_flush *flush, unsigned long delay)
{
	mod_delayed_work(muxlcd_queue, &flush->later_work, delay);
}

static void muxlcd_flush_later_work(struct work_struct *work)
{
	muxlcd_flush_soon(container_of(work, struct muxlcd_flush, later_work.work));
}

static void muxlcd_flush_failed(struct muxlcd_flush *flush, int error)
{
	flush->stale = true;
	muxlcd_refresh_restart(&flush->refresh, false);
	muxlcd_health_report(&flush->bus_health, error);
	flush->retry_ms = clamp(2 * flush->retry_ms, MUXLCD_FIRST_RETRY_MS, MUXLCD_LAST_RETRY_MS);
	if (!flush->suspended)
		mod_delayed_work(muxlcd_queue, &flush->work, msecs_to_jiffies(flush->retry_ms));
}

static void muxlcd_flush_succeeded(struct muxlcd_flush *flush, unsigned int cycles)
{
	if (cycles) {
		atomic64_inc(&flush->statistics.flushes);
		atomic64_add(cycles, &flush->statistics.bus_cycles);
	}

	muxlcd_health_report(&flush->bus_health, 0);
	if (flush->retry_ms) {
		flush->retry_ms = 0;
		/* A retry that is still waiting would hold up the next update. */
		mod_delayed_work(muxlcd_queue, &flush->work, 0);
	}
}

/* A bus that has long been dead gets no more, so that it cannot hold up a suspend. */
static unsigned int muxlcd_flush_tries(const struct muxlcd_flush *flush)
{
	if (flush->state.power != MUXLCD_POWER_OFF || flush->retry_ms == MUXLCD_LAST_RETRY_MS)
		return 1;

	return MUXLCD_TRIES;
}

static int muxlcd_flush_chip(struct muxlcd_flush *flush, struct muxlcd_chip *chip, bool resend)
{
	struct muxlcd_scope scope = { .changes = true };
	unsigned int tries = muxlcd_flush_tries(flush);
	int ret;

	/* A chip whose supply never came up has nothing to turn off. */
	if (!flush->supplies.vdd_on)
		return 0;

	if (resend)
		scope = muxlcd_resend(chip);
	do {
		ret = chip->ops->update(chip, &flush->state, &scope);
	} while (ret < 0 && --tries);

	return ret;
}

/* It has a retry of its own, so that a broken backlight does not hold up the picture. */
static void muxlcd_flush_settle(struct muxlcd_flush *flush)
{
	unsigned int tries = muxlcd_flush_tries(flush);
	int ret;

	do {
		ret = muxlcd_supplies_settle(&flush->supplies, flush->state.power);
	} while (ret && --tries);

	muxlcd_health_report(&flush->supply_health, ret);
	if (ret)
		atomic64_inc(&flush->statistics.supply_errors);
	if (ret && !flush->suspended)
		queue_delayed_work(muxlcd_queue, &flush->settle_work,
				   msecs_to_jiffies(MUXLCD_LAST_RETRY_MS));
}

static void muxlcd_flush_settle_work(struct work_struct *work)
{
	struct muxlcd_flush *flush = container_of(work, struct muxlcd_flush, settle_work.work);

	guard(mutex)(&flush->lock);
	if (flush->chip && !flush->suspended)
		muxlcd_flush_settle(flush);
}

static int muxlcd_flush_update(struct muxlcd_flush *flush, struct muxlcd_chip *chip, bool resend)
{
	const struct muxlcd_state *state = &flush->state;
	u64 start = trace_muxlcd_flush_enabled() ? ktime_get_ns() : 0;
	int ret;

	ret = muxlcd_supplies_raise(&flush->supplies, state);
	if (ret)
		atomic64_inc(&flush->statistics.supply_errors);
	else
		ret = muxlcd_flush_chip(flush, chip, resend);
	muxlcd_flush_settle(flush);

	if (start)
		trace_muxlcd_flush(chip->name, state->power, resend, ret, ktime_get_ns() - start);

	return ret;
}

/* A segment chip shows its random latch once it has its LCD voltage, so empty it first. */
static int muxlcd_flush_wake(struct muxlcd_flush *flush)
{
	int ret;

	if (flush->emptied || flush->suspended || !flush->supplies.vlcd ||
	    flush->supplies.unpowered || flush->supplies.vlcd_feeds_logic)
		return 0;

	muxlcd_frame_empty(&flush->state, flush->wanted, MUXLCD_POWER_STANDBY);
	ret = muxlcd_flush_update(flush, flush->chip, true);
	flush->emptied = ret >= 0;

	return ret;
}

/* Returns the bus cycles, or an error. */
static int muxlcd_flush_send(struct muxlcd_flush *flush)
{
	enum muxlcd_power was, power;
	int cycles, ret;
	bool resend;

	cycles = muxlcd_flush_wake(flush);
	if (cycles < 0)
		return cycles;

	was = flush->state.power;
	cancel_delayed_work(&flush->later_work);
	if (flush->suspended || flush->supplies.unpowered)
		muxlcd_frame_empty(&flush->state, flush->wanted, MUXLCD_POWER_OFF);
	else
		muxlcd_frame_compose(&flush->state, flush->wanted, flush->chip);
	power = flush->state.power;
	resend = flush->stale || power != was;
	if (power == MUXLCD_POWER_STANDBY && !resend)
		return cycles;

	flush->emptied &= power != MUXLCD_POWER_OFF;
	ret = muxlcd_flush_update(flush, flush->chip, resend);
	if (resend)
		muxlcd_refresh_restart(&flush->refresh, power > MUXLCD_POWER_STANDBY);

	return ret < 0 ? ret : cycles + ret;
}

/* Returns the bus cycles, or an error. */
static int muxlcd_flush_locked(struct muxlcd_flush *flush)
{
	int ret;

	lockdep_assert_held(&flush->lock);

	if (!flush->chip)
		return -ENODEV;
	if (flush->suspended && flush->state.power == MUXLCD_POWER_OFF)
		return 0;

	ret = muxlcd_flush_send(flush);
	if (ret < 0) {
		muxlcd_flush_failed(flush, ret);
		return ret;
	}

	flush->stale = false;
	muxlcd_flush_succeeded(flush, ret);

	return ret;
}

/*
 * The glass cannot show more updates than it has frames. One may be a quarter of a
 * frame early, so that a client that draws at each vertical blank never waits.
 * It drops the lock meanwhile, and returns the time.
 */
static u64 muxlcd_flush_await_turn(struct muxlcd_flush *flush)
{
	for (;;) {
		ktime_t turn = flush->shown_until_ns - flush->wanted->config->frame_ns / 4;
		ktime_t now = ktime_get();

		if (now >= turn)
			return now;

		mutex_unlock(&flush->lock);
		set_current_state(TASK_IDLE);
		schedule_hrtimeout(&turn, HRTIMER_MODE_ABS);
		mutex_lock(&flush->lock);
	}
}

static void muxlcd_flush_take_turn(struct muxlcd_flush *flush)
{
	u64 now_ns = muxlcd_flush_await_turn(flush);

	/* Whatever is asked from here on may come too late for this turn. */
	atomic_xchg(&flush->asked, false);
	if (muxlcd_flush_locked(flush) > 0)
		flush->shown_until_ns = max(flush->shown_until_ns, now_ns) +
					flush->wanted->config->frame_ns;
}

static void muxlcd_flush_refresh_slice(struct muxlcd_flush *flush)
{
	int ret;

	ret = muxlcd_refresh_slice(&flush->refresh, flush->chip, &flush->state);
	if (ret < 0 && !flush->chip->is_intact) {
		muxlcd_flush_failed(flush, ret);
		return;
	}

	muxlcd_health_report(&flush->bus_health, min(ret, 0));
	atomic64_add(max(ret, 0), &flush->statistics.bus_cycles);
	if (READ_ONCE(flush->refresh.due))
		muxlcd_flush_wake_for_refresh(&flush->refresh);
}

/* An update and a slice of the refresh take turns, so neither can starve the other. */
static void muxlcd_flush_work(struct work_struct *work)
{
	struct muxlcd_flush *flush = container_of(work, struct muxlcd_flush, work.work);

	guard(mutex)(&flush->lock);
	if (flush->stale || atomic_read(&flush->asked))
		muxlcd_flush_take_turn(flush);
	if (READ_ONCE(flush->refresh.due))
		muxlcd_flush_refresh_slice(flush);
}

/* Sends settings and picture again, and waits for the result. */
int muxlcd_flush_resend(struct muxlcd_flush *flush)
{
	int ret;

	guard(mutex)(&flush->lock);
	flush->stale = true;
	ret = muxlcd_flush_locked(flush);

	return min(ret, 0);
}

/* With 0 there is no routine refresh. */
void muxlcd_flush_set_refresh(struct muxlcd_flush *flush, u32 interval_ms)
{
	guard(mutex)(&flush->lock);
	muxlcd_refresh_set_interval(&flush->refresh, interval_ms);
	muxlcd_refresh_restart(&flush->refresh, muxlcd_flush_is_lit(flush));
}

/* It cannot fail: a dead bus must not keep the system awake, and a resume is retried. */
void muxlcd_flush_set_suspended(struct muxlcd_flush *flush, bool suspended)
{
	guard(mutex)(&flush->lock);
	if (!flush->chip)
		return;

	flush->suspended = suspended;
	muxlcd_flush_locked(flush);
}

/* Turns the glass off. Nothing touches the chip or its bus afterwards. */
void muxlcd_flush_halt(struct muxlcd_flush *flush)
{
	guard(mutex)(&flush->lock);
	flush->suspended = true;
	muxlcd_flush_locked(flush);
	flush->chip = NULL;
}

static void muxlcd_flush_halt_action(void *flush)
{
	muxlcd_flush_halt(flush);
}

static int muxlcd_flush_detect(struct muxlcd_flush *flush, struct device *dev,
			       struct muxlcd_chip *chip)
{
	unsigned int tries = MUXLCD_TRIES;
	int ret;

	muxlcd_frame_empty(&flush->state, flush->wanted, MUXLCD_POWER_STANDBY);
	ret = muxlcd_supplies_raise(&flush->supplies, &flush->state);
	if (ret)
		return dev_err_probe(dev, ret, "cannot turn the supply on\n");

	if (!chip->ops->detect)
		return 0;

	do {
		ret = chip->ops->detect(chip);
	} while (ret && --tries);

	if (ret)
		return dev_err_probe(dev, ret, "no chip answers: check its wires and its supply\n");

	return 0;
}

/* Powers the chip, looks for it and shows the first picture. */
int muxlcd_flush_start(struct muxlcd_flush *flush, struct device *dev, struct muxlcd_chip *chip)
{
	struct muxlcd_bitmap *frame = &flush->state.frame;
	int ret;

	frame->words = devm_kzalloc(dev, muxlcd_bitmap_init(frame, chip->width, chip->height),
				    GFP_KERNEL);
	if (!frame->words)
		return -ENOMEM;

	mutex_lock(&flush->lock);
	ret = flush->supplies.unpowered ? 0 : muxlcd_flush_detect(flush, dev, chip);
	muxlcd_frame_empty(&flush->state, flush->wanted, MUXLCD_POWER_OFF);
	if (ret)	/* Parks the pins. Its error would only repeat the one just logged. */
		muxlcd_flush_update(flush, chip, true);
	else
		flush->chip = chip;
	mutex_unlock(&flush->lock);
	if (ret)
		return ret;

	muxlcd_flush_set_suspended(flush, false);

	return devm_add_action_or_reset(dev, muxlcd_flush_halt_action, flush);
}

void muxlcd_flush_release(struct muxlcd_flush *flush)
{
	cancel_delayed_work_sync(&flush->later_work);
	cancel_delayed_work_sync(&flush->work);
	cancel_delayed_work_sync(&flush->settle_work);
}

void muxlcd_flush_init(struct muxlcd_flush *flush, struct device *dev, struct muxlcd_wanted *wanted)
{
	atomic64_t *errors = &flush->statistics.errors;

	flush->wanted = wanted;
	mutex_init(&flush->lock);
	INIT_DELAYED_WORK(&flush->work, muxlcd_flush_work);
	INIT_DELAYED_WORK(&flush->later_work, muxlcd_flush_later_work);
	INIT_DELAYED_WORK(&flush->settle_work, muxlcd_flush_settle_work);
	muxlcd_refresh_init(&flush->refresh, muxlcd_flush_wake_for_refresh);
	muxlcd_health_init(&flush->bus_health, dev, "update", errors);
	muxlcd_health_init(&flush->supply_health, dev, "switching backlight or supply", errors);
}

int __init muxlcd_flush_module_init(void)
{
	/* Unbound, since a bit-banged transfer keeps its CPU for milliseconds. */
	muxlcd_queue = alloc_workqueue("muxlcd", WQ_UNBOUND, 0);

	return muxlcd_queue ? 0 : -ENOMEM;
}

void muxlcd_flush_module_exit(void)
{
	destroy_workqueue(muxlcd_queue);
}
