// SPDX-License-Identifier: GPL-2.0-only
/* The models' clock. */

#include <linux/delay.h>
#include <linux/minmax.h>
#include <linux/moduleparam.h>
#include <linux/timekeeping.h>

#include "board.h"

#define STEP_SAMPLES	16
#define LONGEST_SPIN_NS	20000

static unsigned long clock_address;
module_param(clock_address, ulong, 0400);
MODULE_PARM_DESC(clock_address, "Address of a 64-bit nanosecond count, such as time_travel_time");

/*
 * The smallest step seen is at least the clock's tick, give or take the
 * rounding to nanoseconds. Interrupts must be on, or virtual time stands still.
 */
static u32 measure_step_ns(void)
{
	u64 step = U32_MAX - 1;

	for (int i = 0; i < STEP_SAMPLES; i++) {
		u64 start = ktime_get_raw_fast_ns();
		u64 now;

		do {
			now = ktime_get_raw_fast_ns();
		} while (now == start);
		step = min(step, now - start);
	}
	return step + 1;
}

struct sim_clock sim_clock_choose(void)
{
	return (struct sim_clock) {
		.counter = (const u64 *)clock_address,
		.step_ns = clock_address ? 1 : measure_step_ns(),
	};
}

void sim_clock_wait(u32 ns)
{
	unsigned long us = DIV_ROUND_UP(ns, NSEC_PER_USEC);

	if (ns > LONGEST_SPIN_NS)
		usleep_range(us, us);
	else
		ndelay(ns);
}

u64 sim_clock_read(const struct sim_clock *clock)
{
	return clock->counter ? READ_ONCE(*clock->counter) : ktime_get_raw_fast_ns();
}
