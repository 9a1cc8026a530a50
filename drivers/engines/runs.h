/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_RUNS_H
#define MUXLCD_RUNS_H

#include <linux/types.h>

/**
 * struct segment_addressing - what a write of part of the RAM costs, in any one unit
 * @address: a write, besides its data
 * @group: data comes in groups of this many frontplanes
 * @group_cost: one such group
 */
struct segment_addressing {
	u8 address;
	u8 group;
	u8 group_cost;
};

/* The frontplanes from @first up to @end */
struct segment_run {
	u16 first;
	u16 end;
};

unsigned int segment_plan(struct segment_run *runs, const u8 *now, const u8 *next,
			  unsigned int frontplanes, const struct segment_addressing *rules);

#endif
