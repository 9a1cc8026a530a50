/* SPDX-License-Identifier: GPL-2.0-only */
/* A board: the lines between a host and a chip model, and a clock. */
#ifndef MUXLCD_SIM_BOARD_H
#define MUXLCD_SIM_BOARD_H

#include <linux/list.h>
#include <linux/spinlock.h>

#include "chip.h"

struct dentry;
struct device;

struct sim_clock {
	const u64 *counter;	/* nanoseconds; NULL for the kernel's clock */
	u32 step_ns;
};

struct sim_config {
	const char *label;
	const struct sim_model *model;
	struct sim_clock clock;
	struct sim_wiring wiring;
	bool absent;
	bool pull_up;
	bool quiet;
};

struct muxlcd_sim {
	struct list_head node;
	struct sim_config config;

	spinlock_t lock;	/* guards all that follows */
	u32 driven;		/* the host's outputs */
	u32 driven_high;
	struct sim_pins pins;
	struct sim_chip *chip;
	struct sim_monitor monitor;
};

struct muxlcd_sim *muxlcd_sim_create(const struct sim_config *config);
void muxlcd_sim_destroy(struct muxlcd_sim *sim);

/* The host's side of the lines. Those of one call change at one instant. */
void muxlcd_sim_drive(struct muxlcd_sim *sim, u32 lines, u32 levels);
void muxlcd_sim_release(struct muxlcd_sim *sim, u32 lines);
u32 muxlcd_sim_sample(struct muxlcd_sim *sim, u32 lines);

unsigned int sim_board_state(struct muxlcd_sim *sim, struct sim_value *values);

struct sim_clock sim_clock_choose(void);
u64 sim_clock_read(const struct sim_clock *clock);

int sim_gpio_add(struct device *dev, struct muxlcd_sim *sim, bool can_sleep);
struct dentry *sim_debugfs_add(struct muxlcd_sim *sim, struct dentry *parent);

#endif
