/* SPDX-License-Identifier: GPL-2.0-only */
/* The ST7565R, and the ST7567A, ST7567S and UC1701x, which take most of its commands. */
#ifndef MUXLCD_SIM_ST7565_H
#define MUXLCD_SIM_ST7565_H

#include "../../models/matrix.h"

#define ST7565_BOOSTER		BIT(2)
#define ST7565_REGULATOR	BIT(1)
#define ST7565_FOLLOWER		BIT(0)

struct sim_st7565_registers {
	bool display_on;
	bool inverse;
	bool all_on;
	bool reverse_columns;
	bool reverse_rows;
	bool low_bias;
	bool modifying;		/* between Read-Modify-Write and End */
	bool test_mode;		/* what it does is not documented, so the glass shows nothing */
	u8 power;
	u8 ratio;
	u8 volume;
	u8 booster;
	u8 scroll;
	u8 page;
	u8 column;
	u8 saved_column;
	u8 awaited;		/* the first byte of a command of two, or 0 */

	/* ST7565R */
	bool ratio_unknown;
	/* ST7567A. The duty and the bias count in display setting mode, unless they are 0. */
	bool extension;
	bool high_power;
	bool display_setting;
	u8 duty;
	u8 bias;
	/* UC1701x */
	bool draining;		/* from a reset until Display On */
	u8 program_control;
};

struct sim_st7565 {
	struct sim_matrix matrix;
	struct sim_st7565_registers regs;
	u8 read_latch;
	/* Whether the LCD's capacitors have held a charge, and since when they are drained. */
	bool charged;
	bool discharging;
	u64 discharge_began;
};

struct sim_st7565_variant {
	struct sim_port_spec port;
	/* V0 at volume 63, for each regulator ratio. */
	const u16 *top_mv;
	u16 max_mv;
	u16 max_segment_mv;	/* or 0 */
	u8 boosters[4];		/* the multiple for each code, or 0 */
	bool has_duty_53;
	bool mirrors_at_write;	/* or so its datasheet says in one place */
	bool sleeps_when_off;	/* and drains its capacitors only in reset */
	u32 discharge_ns;
	u8 status_when_on;
	/* Returns whether a host may send the command. */
	bool (*command)(struct sim_st7565 *st, u8 command);
	/* Moves on from the last column. */
	void (*wrap)(struct sim_st7565_registers *regs);
};

extern const struct sim_chip_ops sim_st7565_ops;

void sim_st7565_software_reset(struct sim_st7565_registers *regs);
/* Runs a command that all four have, or returns false. */
bool sim_st7565_common_command(struct sim_st7565 *st, u8 command);

#endif
