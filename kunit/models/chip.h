/* SPDX-License-Identifier: GPL-2.0-only */
/* A chip model: it is told of levels and times, and of nothing else. */
#ifndef MUXLCD_SIM_CHIP_H
#define MUXLCD_SIM_CHIP_H

#include "monitor.h"

/* Masks, with one bit per line. */
struct sim_pins {
	u32 high;
	u32 floating;
};

/* How the glass is bonded to the chip. */
struct sim_wiring {
	u32 first_column;
	u32 columns;
	bool on_com16;
};

struct sim_value {
	const char *name;
	int value;
};

#define SIM_MAX_VALUES	24

/* The first member of every model's state. */
struct sim_chip {
	const struct sim_model *model;
	struct sim_monitor *monitor;
	struct sim_wiring wiring;
	struct muxlcd_sim_glass glass;
};

/* The board's lock is held in every call, so none may sleep. */
struct sim_chip_ops {
	size_t size;
	unsigned int lines;
	/* What the board's resistors make of lines that nobody drives. */
	struct sim_pins idle;

	/* The supply came up: at the start, and after a dip. */
	void (*power_on)(struct sim_chip *chip, struct sim_pins pins, u64 now);
	void (*pins_changed)(struct sim_chip *chip, struct sim_pins pins, u64 now);
	/* The host reads @lines. Returns @levels with the chip's outputs in it. */
	u32 (*sample)(struct sim_chip *chip, u32 lines, u32 levels, u64 now);

	unsigned int (*state)(struct sim_chip *chip, struct sim_value *values);
	void (*ram_noise)(struct sim_chip *chip, u32 seed);
	void (*register_noise)(struct sim_chip *chip, u32 seed);
};

struct sim_model {
	const struct sim_chip_ops *ops;
	const void *variant;
};

extern const struct sim_model muxlcd_sim_mc141539;
extern const struct sim_model muxlcd_sim_ht0610;

#endif
