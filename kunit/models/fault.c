// SPDX-License-Identifier: GPL-2.0-only
/* Makes a board's controllers fail on request. */

#include <linux/bitmap.h>
#include <linux/delay.h>
#include <linux/err.h>
#include <linux/export.h>
#include <linux/string.h>

#include "../compat.h"
#include "board.h"

static void set_fault(struct muxlcd_sim *sim, enum muxlcd_sim_bus bus, struct sim_fault fault)
{
	guard(spinlock_irqsave)(&sim->lock);
	sim->faults[bus] = fault;
}

int muxlcd_sim_fail(struct muxlcd_sim *sim, enum muxlcd_sim_bus bus, u32 after, int error,
		    bool lasting)
{
	if (error >= 0 || error < -MAX_ERRNO)
		return -EINVAL;
	if (bus == MUXLCD_SIM_GPIO && !GPIO_SET_CAN_FAIL)
		return -EOPNOTSUPP;

	set_fault(sim, bus, (struct sim_fault) {
		.armed = true,
		.after = after,
		.lasting = lasting,
		.outcome = { .arrives = error == -ETIMEDOUT, .error = error },
	});
	return 0;
}
EXPORT_SYMBOL_GPL(muxlcd_sim_fail);

void muxlcd_sim_lose_write(struct muxlcd_sim *sim, u32 after)
{
	set_fault(sim, MUXLCD_SIM_GPIO, (struct sim_fault) { .armed = true, .after = after });
}
EXPORT_SYMBOL_GPL(muxlcd_sim_lose_write);

void muxlcd_sim_survey(struct muxlcd_sim *sim, enum muxlcd_sim_bus bus, unsigned long *in_data,
		       u32 bits)
{
	bitmap_zero(in_data, bits);
	set_fault(sim, bus, (struct sim_fault) { .armed = true, .in_data = in_data, .bits = bits });
}
EXPORT_SYMBOL_GPL(muxlcd_sim_survey);

static void survey(struct sim_fault *fault, const struct sim_monitor *monitor)
{
	if (fault->after < fault->bits && monitor->logged &&
	    monitor->log[monitor->logged - 1] & MUXLCD_SIM_LOG_DATA)
		__set_bit(fault->after, fault->in_data);
	fault->after++;
}

void muxlcd_sim_revive(struct muxlcd_sim *sim, enum muxlcd_sim_bus bus)
{
	set_fault(sim, bus, (struct sim_fault) {});
}
EXPORT_SYMBOL_GPL(muxlcd_sim_revive);

struct sim_outcome sim_fault_next(struct muxlcd_sim *sim, enum muxlcd_sim_bus bus)
{
	const struct sim_chip_ops *ops = sim->config.model->ops;
	struct sim_outcome outcome = { .arrives = true };
	struct sim_fault *fault = &sim->faults[bus];

	/* Every write comes here, and under lockdep the lock is dear. */
	if (!READ_ONCE(fault->armed))
		return outcome;

	guard(spinlock_irqsave)(&sim->lock);
	if (fault->in_data) {
		survey(fault, &sim->monitor);
	} else if (fault->after) {
		fault->after--;
	} else if (fault->armed) {
		outcome = fault->outcome;
		fault->armed = fault->lasting;
		fault->outcome.arrives = false;
		sim->monitor.stats.faults++;
		if (ops->transfer_cut && bus < MUXLCD_SIM_PWM)
			ops->transfer_cut(sim->chip);
	}
	return outcome;
}

int sim_fault_lasting(struct muxlcd_sim *sim, enum muxlcd_sim_bus bus)
{
	const struct sim_fault *fault = &sim->faults[bus];

	guard(spinlock_irqsave)(&sim->lock);
	return fault->lasting && !fault->after ? fault->outcome.error : 0;
}

int sim_fault_report(struct sim_outcome outcome)
{
	if (outcome.error == -ETIMEDOUT)
		sim_clock_wait(MUXLCD_SIM_TIMEOUT_MS * NSEC_PER_MSEC);
	return outcome.error;
}

static int upset_chip(struct muxlcd_sim *sim, const char *verb, u32 seed)
{
	if (!strcmp(verb, "dip"))
		muxlcd_sim_power_loss(sim);
	else if (!strcmp(verb, "ram"))
		muxlcd_sim_ram_noise(sim, seed);
	else if (!strcmp(verb, "noise"))
		muxlcd_sim_register_noise(sim, seed);
	else if (!strcmp(verb, "stray"))
		muxlcd_sim_stray_byte(sim, seed);
	else
		return -EINVAL;
	return 0;
}

int sim_fault_command(struct muxlcd_sim *sim, const char *command)
{
	static const char *const buses[MUXLCD_SIM_BUSES] = {
		[MUXLCD_SIM_GPIO] = "gpio",
		[MUXLCD_SIM_SPI] = "spi",
		[MUXLCD_SIM_I2C] = "i2c",
		[MUXLCD_SIM_PWM] = "pwm",
		[MUXLCD_SIM_SUPPLY] = "supply",
	};
	char name[8] = "", verb[8], excess;
	int words, bus, error;
	u32 number = 0;

	words = sscanf(command, "%7s %7s %u %d %c", name, verb, &number, &error, &excess);
	if ((words == 2 || words == 3) && !strcmp(name, "chip"))
		return upset_chip(sim, verb, number);

	bus = match_string(buses, ARRAY_SIZE(buses), name);
	if (bus < 0)
		return bus;

	if (words == 4 && !strcmp(verb, "once"))
		return muxlcd_sim_fail(sim, bus, number, -error, false);
	if (words == 4 && !strcmp(verb, "dead"))
		return muxlcd_sim_fail(sim, bus, number, -error, true);
	if (words != 2 || strcmp(verb, "revive"))
		return -EINVAL;

	muxlcd_sim_revive(sim, bus);
	return 0;
}
