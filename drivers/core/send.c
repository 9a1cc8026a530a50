// SPDX-License-Identifier: GPL-2.0-only
/*
 * One update of the chip, with the switching of its supplies around it. The caller
 * holds the flush's lock.
 */

#include "flush.h"
#include "trace.h"

/* No retry follows a power-off, so it gets its tries at once, unless the bus has long been dead. */
static unsigned int muxlcd_tries(const struct muxlcd_flush *flush)
{
	if (flush->state.power != MUXLCD_POWER_OFF || flush->retry_ms == MUXLCD_LAST_RETRY_MS)
		return 1;

	return MUXLCD_TRIES;
}

void muxlcd_settle_supplies(struct muxlcd_flush *flush)
{
	unsigned int tries = muxlcd_tries(flush);
	int ret;

	do {
		ret = muxlcd_supplies_settle(&flush->supplies, flush->state.power);
	} while (ret && --tries);

	flush->unsettled = ret;
	muxlcd_log_result(&flush->supply_log, ret);
	if (ret)
		atomic64_inc(&flush->statistics.supply_errors);
}

/* Sends @flush->state: what changed, or with @resend all. Returns the bus cycles, or an error. */
int muxlcd_send_state(struct muxlcd_flush *flush, struct muxlcd_chip *chip, bool resend)
{
	struct muxlcd_scope scope = { .changes = true };
	const struct muxlcd_state *state = &flush->state;
	u64 start = trace_muxlcd_flush_enabled() ? ktime_get_ns() : 0;
	unsigned int tries = muxlcd_tries(flush);
	int ret = muxlcd_supplies_raise(&flush->supplies, state);

	if (resend)
		scope = muxlcd_resend(chip);

	if (ret) {
		atomic64_inc(&flush->statistics.supply_errors);
	} else if (flush->supplies.vdd_on) {	/* Otherwise there is nothing to turn off. */
		do {
			ret = chip->ops->update(chip, state, &scope);
		} while (ret < 0 && --tries);
	}
	muxlcd_settle_supplies(flush);

	if (start)
		trace_muxlcd_flush(chip->name, state->power, resend, ret, ktime_get_ns() - start);

	return ret;
}

/* A segment chip shows its random latch once it has its LCD voltage, so empty it first. */
static int muxlcd_empty_latch(struct muxlcd_flush *flush)
{
	int ret;

	if (flush->emptied || flush->suspended || !flush->supplies.vlcd ||
	    flush->supplies.unpowered || flush->supplies.vlcd_feeds_logic)
		return 0;

	muxlcd_frame_empty(&flush->state, flush->wanted, MUXLCD_POWER_STANDBY);
	ret = muxlcd_send_state(flush, flush->chip, true);
	flush->emptied = ret >= 0;

	return ret;
}

/* Brings the chip to the wanted state. Returns the bus cycles, or an error. */
int muxlcd_send_wanted(struct muxlcd_flush *flush)
{
	int cycles = muxlcd_empty_latch(flush), ret;
	enum muxlcd_power was, power;
	bool resend;

	if (cycles < 0)
		return cycles;

	was = flush->state.power;
	if (flush->suspended || flush->supplies.unpowered)
		muxlcd_frame_empty(&flush->state, flush->wanted, MUXLCD_POWER_OFF);
	else
		muxlcd_frame_compose(&flush->state, flush->wanted, flush->chip);
	power = flush->state.power;
	resend = flush->stale || power != was;
	if (power == MUXLCD_POWER_STANDBY && !resend)
		return cycles;

	flush->emptied &= power != MUXLCD_POWER_OFF;
	ret = muxlcd_send_state(flush, flush->chip, resend);
	if (resend)
		muxlcd_refresh_restart(&flush->refresh, power > MUXLCD_POWER_STANDBY);

	return ret < 0 ? ret : cycles + ret;
}
