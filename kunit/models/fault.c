// SPDX-License-Identifier: GPL-2.0-only
/* Makes a board's controllers fail on request. */

#include <linux/err.h>
#include <linux/export.h>
#include <linux/string.h>

#include "../compat.h"
#include "board.h"

static void set_fault(struct muxlcd_sim *sim, enum muxlcd_sim_bus bus, struct sim_fault fault)
{
	unsigned long flags;

	spin_lock_irqsave(&sim->lock, flags);
	sim->faults[bus] = fault;
	spin_unlock_irqrestore(&sim->lock, flags);
}

static int arm(struct muxlcd_sim *sim, enum muxlcd_sim_bus bus, struct sim_fault fault)
{
	if (fault.error >= 0 || fault.error < -MAX_ERRNO)
		return -EINVAL;
	if (bus == MUXLCD_SIM_GPIO && !GPIO_SET_CAN_FAIL)
		return -EOPNOTSUPP;

	set_fault(sim, bus, fault);
	return 0;
}

int muxlcd_sim_fail_once(struct muxlcd_sim *sim, enum muxlcd_sim_bus bus, u32 after, int error)
{
	return arm(sim, bus, (struct sim_fault) { error, after, false });
}
EXPORT_SYMBOL_GPL(muxlcd_sim_fail_once);

int muxlcd_sim_fail_until_revived(struct muxlcd_sim *sim, enum muxlcd_sim_bus bus, u32 after,
				  int error)
{
	return arm(sim, bus, (struct sim_fault) { error, after, true });
}
EXPORT_SYMBOL_GPL(muxlcd_sim_fail_until_revived);

void muxlcd_sim_revive(struct muxlcd_sim *sim, enum muxlcd_sim_bus bus)
{
	set_fault(sim, bus, (struct sim_fault) {});
}
EXPORT_SYMBOL_GPL(muxlcd_sim_revive);

int sim_fault_next(struct muxlcd_sim *sim, enum muxlcd_sim_bus bus)
{
	struct sim_fault *fault = &sim->faults[bus];
	unsigned long flags;
	int error = 0;

	spin_lock_irqsave(&sim->lock, flags);
	if (fault->after) {
		fault->after--;
	} else {
		error = fault->error;
		if (!fault->lasting)
			fault->error = 0;
	}
	spin_unlock_irqrestore(&sim->lock, flags);
	return error;
}

int sim_fault_command(struct muxlcd_sim *sim, const char *command)
{
	static const char *const buses[MUXLCD_SIM_BUSES] = {
		[MUXLCD_SIM_GPIO] = "gpio",
		[MUXLCD_SIM_SPI] = "spi",
		[MUXLCD_SIM_I2C] = "i2c",
	};
	char name[8] = "", verb[8], excess;
	int words, bus, error;
	u32 after;

	words = sscanf(command, "%7s %7s %u %d %c", name, verb, &after, &error, &excess);
	bus = match_string(buses, ARRAY_SIZE(buses), name);
	if (bus < 0)
		return bus;

	if (words == 4 && !strcmp(verb, "once"))
		return muxlcd_sim_fail_once(sim, bus, after, -error);
	if (words == 4 && !strcmp(verb, "dead"))
		return muxlcd_sim_fail_until_revived(sim, bus, after, -error);
	if (words != 2 || strcmp(verb, "revive"))
		return -EINVAL;

	muxlcd_sim_revive(sim, bus);
	return 0;
}
