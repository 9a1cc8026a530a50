/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A clock and a data line into a shift register that takes a bit on the
 * clock's falling edge.
 */
#ifndef MUXLCD_SHIFT_H
#define MUXLCD_SHIFT_H

#include <linux/device.h>
#include <linux/err.h>

/**
 * struct muxlcd_shift_timing - a chip's minimum times, in nanoseconds
 * @high: the clock's high time, which also covers the data's setup
 * @low: its low time, which also covers the data's hold
 */
struct muxlcd_shift_timing {
	u32 high;
	u32 low;
};

/**
 * struct muxlcd_shift_bus - one transport of the bus
 * @shift: sends the last @count bits of the DIV_ROUND_UP(@count, 8) bytes at
 *	   @bytes, MSB first. Returns the clocks that it made, or an error.
 * @idle: optional; lowers the lines from wherever they are, so that none feeds a
 *	  chip without power
 * @grain: the clocks of a shift are a multiple of this; the extra bits go first
 * @bit_ns: the least time that a bit takes
 * @burst_ns: the rough overhead of each shift, beyond its bits
 * @in_one_go: its user sets this if a shift must not pause for other processes
 */
struct muxlcd_shift_bus {
	int (*shift)(struct muxlcd_shift_bus *bus, const u8 *bytes, unsigned int count);
	int (*idle)(struct muxlcd_shift_bus *bus);
	unsigned int grain;
	u32 bit_ns;
	u32 burst_ns;
	bool in_one_go;
};

static inline int muxlcd_shift_idle(struct muxlcd_shift_bus *bus)
{
	return bus->idle ? bus->idle(bus) : 0;
}

struct muxlcd_shift_bus *devm_muxlcd_shift_bus_get(struct device *dev,
						   const struct muxlcd_shift_timing *timing,
						   unsigned int max_bits);

struct muxlcd_shift_bus *muxlcd_shift_gpio_get(struct device *dev,
					       const struct muxlcd_shift_timing *timing);
struct muxlcd_shift_bus *muxlcd_shift_spi_get(struct device *dev,
					      const struct muxlcd_shift_timing *timing,
					      unsigned int max_bits);

#endif
