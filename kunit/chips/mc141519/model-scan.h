/* SPDX-License-Identifier: GPL-2.0-only */
/* Watches the scan clocks, BPCLK and FRM, whether they come from PWMs or from lines. */
#ifndef MUXLCD_SIM_SCAN_H
#define MUXLCD_SIM_SCAN_H

#include "../../models/chip.h"

#define SIM_BPCLK	BIT(MUXLCD_SIM_BPCLK)
#define SIM_FRM		BIT(MUXLCD_SIM_FRM)

struct sim_scan_clock {
	struct sim_wave pwm;
	struct sim_wave measured;
	u64 rose;
	bool has_risen;
};

struct sim_scan {
	const struct sim_chip *chip;
	struct sim_scan_clock clocks[MUXLCD_SIM_PWMS];
	/* Pulses on the BPCLK line since FRM rose, and in the frame before. */
	unsigned int rows;
	unsigned int frame_rows;
	/* A fault counts once, however long it lasts. */
	bool stall_counted;
	bool frame_counted;
};

void sim_scan_lines_changed(struct sim_scan *scan, u32 before, u32 after, u64 now);
bool sim_scan_runs(const struct sim_scan *scan, u64 now);
/* All 0 for a clock that stands still. */
struct sim_wave sim_scan_wave(const struct sim_scan *scan, enum muxlcd_sim_pwm clock, u64 now);
/* Counts a violation if the glass is on and the clocks are not fit for it. */
void sim_scan_check(struct sim_scan *scan, bool glass_on, u64 now);

#endif
