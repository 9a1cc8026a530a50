/* SPDX-License-Identifier: GPL-2.0-only */
/* Where a board's chips report what they took and what they object to. */
#ifndef MUXLCD_SIM_MONITOR_H
#define MUXLCD_SIM_MONITOR_H

#include <linux/compiler.h>

#include "sim.h"

#define SIM_VIOLATION_TEXT_SIZE	1024

struct sim_monitor {
	const char *label;
	bool quiet;
	bool real_time;
	u32 clock_step_ns;

	struct muxlcd_sim_stats stats;
	unsigned int violations[MUXLCD_SIM_VIOLATION_KINDS];
	char violation_text[SIM_VIOLATION_TEXT_SIZE];
	size_t logged;
	u16 log[MUXLCD_SIM_LOG_SIZE];
};

void sim_monitor_reset(struct sim_monitor *monitor);
/* Both count a bus cycle, and the second logs it. */
void sim_monitor_count(struct sim_monitor *monitor, u64 now);
void sim_monitor_cycle(struct sim_monitor *monitor, u16 entry, u64 now);

__printf(3, 4)
void sim_violation(struct sim_monitor *monitor, enum muxlcd_sim_violation kind,
		   const char *format, ...);

/* Whether an interval was too short even if the clock rounded it down. */
static inline bool sim_too_short(const struct sim_monitor *monitor, u64 elapsed, u32 minimum)
{
	return elapsed < minimum && elapsed + monitor->clock_step_ns <= minimum;
}

/* Counts a violation and returns false if the interval was too short. */
bool sim_check_time(struct sim_monitor *monitor, enum muxlcd_sim_violation kind,
		    u64 elapsed, u32 minimum);

#endif
