// SPDX-License-Identifier: GPL-2.0-only
/* What a test may ask of a board, beside its lines. */

#include <linux/errno.h>
#include <linux/export.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "board.h"

void sim_board_catch_up(struct muxlcd_sim *sim)
{
	const struct sim_chip_ops *ops = sim->config.model->ops;

	sim_board_land(sim);
	if (ops->catch_up)
		ops->catch_up(sim->chip, muxlcd_sim_now_ns(sim));
}

struct muxlcd_sim_glass *muxlcd_sim_glass(struct muxlcd_sim *sim)
{
	const struct muxlcd_sim_glass *glass = sim->chip->glass;
	struct muxlcd_sim_glass *copy;

	copy = muxlcd_sim_glass_alloc(glass->width, sim->config.model->ops->height);
	if (!copy)
		return NULL;

	guard(spinlock_irqsave)(&sim->lock);
	sim_board_catch_up(sim);
	copy->height = glass->height;
	memcpy(copy->bits, glass->bits, muxlcd_sim_glass_bytes(glass));
	return copy;
}
EXPORT_SYMBOL_GPL(muxlcd_sim_glass);

unsigned int muxlcd_sim_states(struct muxlcd_sim *sim, struct sim_value *values)
{
	unsigned int count;

	guard(spinlock_irqsave)(&sim->lock);
	sim_board_land(sim);
	count = sim->config.model->ops->state(sim->chip, values, muxlcd_sim_now_ns(sim));
	if (sim->config.bridge)
		values[count++] = (struct sim_value) { "bridge_port", sim->bridge.port };
	return count;
}
EXPORT_SYMBOL_GPL(muxlcd_sim_states);

int muxlcd_sim_state(struct muxlcd_sim *sim, const char *name)
{
	struct sim_value values[SIM_MAX_VALUES];
	unsigned int count = muxlcd_sim_states(sim, values);

	for (unsigned int i = 0; i < count; i++)
		if (!strcmp(values[i].name, name))
			return values[i].value;
	return -ENOENT;
}
EXPORT_SYMBOL_GPL(muxlcd_sim_state);

void muxlcd_sim_stats(struct muxlcd_sim *sim, struct muxlcd_sim_stats *stats)
{
	guard(spinlock_irqsave)(&sim->lock);
	sim_board_catch_up(sim);
	*stats = sim->monitor.stats;
}
EXPORT_SYMBOL_GPL(muxlcd_sim_stats);

void muxlcd_sim_reset_stats(struct muxlcd_sim *sim)
{
	guard(spinlock_irqsave)(&sim->lock);
	sim_board_catch_up(sim);
	sim_monitor_reset(&sim->monitor);
}
EXPORT_SYMBOL_GPL(muxlcd_sim_reset_stats);

size_t muxlcd_sim_log(struct muxlcd_sim *sim, u16 *entries, size_t max)
{
	size_t count = min_t(size_t, max, MUXLCD_SIM_LOG_SIZE);

	guard(spinlock_irqsave)(&sim->lock);
	sim_board_land(sim);
	count = min(count, sim->monitor.logged);
	memcpy(entries, sim->monitor.log, count * sizeof(*entries));
	return count;
}
EXPORT_SYMBOL_GPL(muxlcd_sim_log);

unsigned int muxlcd_sim_violations(struct muxlcd_sim *sim, enum muxlcd_sim_violation kind)
{
	guard(spinlock_irqsave)(&sim->lock);
	sim_board_catch_up(sim);
	return sim->monitor.violations[kind];
}
EXPORT_SYMBOL_GPL(muxlcd_sim_violations);

const char *muxlcd_sim_violation_text(struct muxlcd_sim *sim, char *text, size_t size)
{
	guard(spinlock_irqsave)(&sim->lock);
	sim_board_catch_up(sim);
	strscpy(text, sim->monitor.violation_text, size);
	return text;
}
EXPORT_SYMBOL_GPL(muxlcd_sim_violation_text);

void muxlcd_sim_set_quiet(struct muxlcd_sim *sim, bool quiet)
{
	WRITE_ONCE(sim->monitor.quiet, quiet);
}
EXPORT_SYMBOL_GPL(muxlcd_sim_set_quiet);

bool muxlcd_sim_level(struct muxlcd_sim *sim, unsigned int line)
{
	guard(spinlock_irqsave)(&sim->lock);
	sim_board_land(sim);
	return sim->pins.high & BIT(line);
}
EXPORT_SYMBOL_GPL(muxlcd_sim_level);

void muxlcd_sim_ram_noise(struct muxlcd_sim *sim, u32 seed)
{
	guard(spinlock_irqsave)(&sim->lock);
	sim_board_land(sim);
	sim->config.model->ops->ram_noise(sim->chip, seed);
}
EXPORT_SYMBOL_GPL(muxlcd_sim_ram_noise);

void muxlcd_sim_register_noise(struct muxlcd_sim *sim, u32 seed)
{
	guard(spinlock_irqsave)(&sim->lock);
	sim_board_land(sim);
	sim->config.model->ops->register_noise(sim->chip, seed);
}
EXPORT_SYMBOL_GPL(muxlcd_sim_register_noise);

void muxlcd_sim_stray_byte(struct muxlcd_sim *sim, u8 byte)
{
	guard(spinlock_irqsave)(&sim->lock);
	sim_board_land(sim);
	sim->config.model->ops->stray_byte(sim->chip, byte);
}
EXPORT_SYMBOL_GPL(muxlcd_sim_stray_byte);

u64 muxlcd_sim_now_ns(struct muxlcd_sim *sim)
{
	return sim_clock_read(&sim->config.clock);
}
EXPORT_SYMBOL_GPL(muxlcd_sim_now_ns);
