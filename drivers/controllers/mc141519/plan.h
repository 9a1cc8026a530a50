/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A row reaches the MC141519's RAM through its shift register. The register can
 * first be cleared or loaded from any RAM row, and each bit shifted in moves it
 * one to the left. So a row that begins as another ends needs only its rest:
 *
 *   source   a b c d e f g h
 *   row          c d e f g h x y     load, shift in x y, write
 */
#ifndef MUXLCD_MC141519_PLAN_H
#define MUXLCD_MC141519_PLAN_H

#include "../../picture/bitmap.h"

#define MC141519_ROWS		80
/* In place of a row: the register stays as it is, or is cleared. */
#define MC141519_KEEP		0xff
#define MC141519_CLEAR		0xfe

#define MC141519_SOURCES	(2 * MC141519_ROWS + 1)
#define MC141519_BUCKET_BITS	9

/**
 * struct mc141519_step - how one row is written
 * @row: the row
 * @load: the row to read into the register, %MC141519_CLEAR or %MC141519_KEEP
 * @shift: the last bits of the row, which are shifted in
 */
struct mc141519_step {
	u8 row;
	u8 load;
	u16 shift;
};

/**
 * struct mc141519_cost - what the transports take, in any one unit
 * @command: a command
 * @burst: a shift, besides its bits
 * @bit: a bit
 * @grain: shifts are a multiple of this many bits
 */
struct mc141519_cost {
	u32 command;
	u32 burst;
	u32 bit;
	unsigned int grain;
};

/**
 * struct mc141519_job - one row of chips, before and after
 * @now: its RAM in shift order, or NULL if that is unknown
 * @next: what its RAM shall hold
 * @held: the row of @now that the register equals, or %MC141519_KEEP if none
 * @shortcuts: false to shift every changed row whole
 * @cost: the weights
 * @first: without @now, the first row to write
 * @end: and the one after the last
 * @doubted: the last so many rows of @now may hold noise, which must not spread to the others
 */
struct mc141519_job {
	const struct muxlcd_bitmap *now;
	const struct muxlcd_bitmap *next;
	u8 held;
	bool shortcuts;
	struct mc141519_cost cost;
	u8 first;
	u8 end;
	u8 doubted;
};

/* The planner's scratch space, which is too large for the stack. */
struct mc141519_source {
	const u32 *bits;	/* NULL for the cleared register */
	u32 hash;
	u8 row;
	u8 age;
	u8 chain;
};

struct mc141519_target {
	u32 hash;
	u8 row;
	struct mc141519_step step[2];	/* the best so far, going down and going up */
	u32 cost[2];
};

struct mc141519_search {
	unsigned int source_count;
	unsigned int target_count;
	struct mc141519_source sources[MC141519_SOURCES];
	struct mc141519_target targets[MC141519_ROWS];
	u8 buckets[1 << MC141519_BUCKET_BITS];
};

unsigned int mc141519_plan(struct mc141519_step *steps, const struct mc141519_job *job,
			   struct mc141519_search *search);

#endif
