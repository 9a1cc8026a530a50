/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The MC14LC5003 and the MC14LC5004 differ only in their bus.
 */
#ifndef MUXLCD_MC14LC500X_H
#define MUXLCD_MC14LC500X_H

#include "../bus/pins.h"
#include "../engines/segment.h"

#define MC14LC500X_FRONTPLANES	32
#define MC14LC500X_BYTES	16
/* With A0 to A2 high, as the datasheet demands */
#define MC14LC500X_ADDRESS	0x3f

/**
 * struct mc14lc500x - either chip
 * @segment: its bits
 * @latch: ENB, if it is wired
 * @pulse_ns: the width of a pulse on DCLK or ENB
 * @write: sends the stream and latches it
 * @idle: optional; brings the bus to rest from wherever it is
 */
struct mc14lc500x {
	struct segment segment;
	struct muxlcd_pins latch;
	u32 pulse_ns;
	int (*write)(struct mc14lc500x *mc);
	int (*idle)(struct mc14lc500x *mc);
};

static inline struct mc14lc500x *to_mc14lc500x(struct segment *segment)
{
	return container_of(segment, struct mc14lc500x, segment);
}

static inline int mc14lc500x_lower_latch(struct mc14lc500x *mc)
{
	return muxlcd_pins_force(&mc->latch, BIT(0), 0, mc->pulse_ns);
}

int muxlcd_mc14lc500x_init(struct mc14lc500x *mc, struct device *dev);
int muxlcd_mc14lc500x_latch(struct mc14lc500x *mc);

#endif
