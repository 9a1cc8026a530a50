// SPDX-License-Identifier: GPL-2.0-only
/* What a test may ask of a board, beside its lines. */

#include <linux/errno.h>
#include <linux/export.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "board.h"

void muxlcd_sim_glass(struct muxlcd_sim *sim, struct muxlcd_sim_glass *glass)
{
	guard(spinlock_irqsave)(&sim->lock);
	*glass = sim->chip->glass;
}
EXPORT_SYMBOL_GPL(muxlcd_sim_glass);

unsigned int sim_board_state(struct muxlcd_sim *sim, struct sim_value *values)
{
	guard(spinlock_irqsave)(&sim->lock);
	return sim->config.model->ops->state(sim->chip, values);
}

int muxlcd_sim_state(struct muxlcd_sim *sim, const char *name)
{
	struct sim_value values[SIM_MAX_VALUES];
	unsigned int count = sim_board_state(sim, values);

	for (unsigned int i = 0; i < count; i++)
		if (!strcmp(values[i].name, name))
			return values[i].value;
	return -ENOENT;
}
EXPORT_SYMBOL_GPL(muxlcd_sim_state);

void muxlcd_sim_stats(struct muxlcd_sim *sim, struct muxlcd_sim_stats *stats)
{
	guard(spinlock_irqsave)(&sim->lock);
	*stats = sim->monitor.stats;
}
EXPORT_SYMBOL_GPL(muxlcd_sim_stats);

void muxlcd_sim_reset_stats(struct muxlcd_sim *sim)
{
	guard(spinlock_irqsave)(&sim->lock);
	memset(&sim->monitor.record, 0, sizeof(sim->monitor.record));
}
EXPORT_SYMBOL_GPL(muxlcd_sim_reset_stats);

size_t muxlcd_sim_log(struct muxlcd_sim *sim, u16 *entries, size_t max)
{
	size_t count = min_t(size_t, max, MUXLCD_SIM_LOG_SIZE);

	guard(spinlock_irqsave)(&sim->lock);
	count = min_t(u64, count, sim->monitor.stats.cycles);
	memcpy(entries, sim->monitor.log, count * sizeof(*entries));
	return count;
}
EXPORT_SYMBOL_GPL(muxlcd_sim_log);

unsigned int muxlcd_sim_violations(struct muxlcd_sim *sim, enum muxlcd_sim_violation kind)
{
	guard(spinlock_irqsave)(&sim->lock);
	return sim->monitor.violations[kind];
}
EXPORT_SYMBOL_GPL(muxlcd_sim_violations);

const char *muxlcd_sim_violation_text(struct muxlcd_sim *sim, char *text, size_t size)
{
	guard(spinlock_irqsave)(&sim->lock);
	strscpy(text, sim->monitor.violation_text, size);
	return text;
}
EXPORT_SYMBOL_GPL(muxlcd_sim_violation_text);

void muxlcd_sim_set_quiet(struct muxlcd_sim *sim, bool quiet)
{
	guard(spinlock_irqsave)(&sim->lock);
	sim->monitor.quiet = quiet;
}
EXPORT_SYMBOL_GPL(muxlcd_sim_set_quiet);

bool muxlcd_sim_level(struct muxlcd_sim *sim, unsigned int line)
{
	guard(spinlock_irqsave)(&sim->lock);
	return sim->pins.high & BIT(line);
}
EXPORT_SYMBOL_GPL(muxlcd_sim_level);

void muxlcd_sim_ram_noise(struct muxlcd_sim *sim, u32 seed)
{
	guard(spinlock_irqsave)(&sim->lock);
	sim->config.model->ops->ram_noise(sim->chip, seed);
}
EXPORT_SYMBOL_GPL(muxlcd_sim_ram_noise);

void muxlcd_sim_register_noise(struct muxlcd_sim *sim, u32 seed)
{
	guard(spinlock_irqsave)(&sim->lock);
	sim->config.model->ops->register_noise(sim->chip, seed);
}
EXPORT_SYMBOL_GPL(muxlcd_sim_register_noise);

u64 muxlcd_sim_now_ns(struct muxlcd_sim *sim)
{
	return sim_clock_read(&sim->config.clock);
}
EXPORT_SYMBOL_GPL(muxlcd_sim_now_ns);
