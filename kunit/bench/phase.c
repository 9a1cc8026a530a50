// SPDX-License-Identifier: GPL-2.0-only
/* Follows muxlcd's work items, to count wake-ups and to act at a chosen phase of a refresh. */

#include <linux/completion.h>
#include <linux/hrtimer.h>
#include <linux/sched.h>
#include <linux/workqueue.h>

#include "../compat.h"
#include "bench.h"

/* Work that follows sooner than this finds the CPU still awake. */
#define AWAKE_NS	(100 * NSEC_PER_USEC)
#define PATIENCE_S	60

static struct {
	struct muxlcd_sim *clock;
	struct bench_wakeups seen;
	unsigned int running;
	u64 ended_ns;
	bool armed;
	u64 offset_ns;
	void (*act)(void *data);
	void *data;
	struct hrtimer timer;
	struct completion acted;
} phase;

static void on_work_start(void *unused, struct work_struct *work)
{
	if (!bench_is_own_code(work->func))
		return;

	phase.seen.sleeps -= current->nvcsw;
	if (phase.running++ || muxlcd_sim_now_ns(phase.clock) - phase.ended_ns < AWAKE_NS)
		return;

	phase.seen.starts++;
	if (phase.armed)
		hrtimer_start(&phase.timer, phase.offset_ns, HRTIMER_MODE_REL);
	phase.armed = false;
}

static void on_work_end(void *unused, struct work_struct *work, work_func_t function)
{
	if (!phase.running || !bench_is_own_code(function))
		return;

	phase.running--;
	phase.seen.sleeps += current->nvcsw;
	phase.ended_ns = muxlcd_sim_now_ns(phase.clock);
}

static const struct bench_probe probes[] = {
	{ "workqueue_execute_start", on_work_start },
	{ "workqueue_execute_end", on_work_end },
};

static enum hrtimer_restart on_time(struct hrtimer *timer)
{
	phase.act(phase.data);
	complete(&phase.acted);
	return HRTIMER_NORESTART;
}

int bench_phase_start(struct muxlcd_sim *clock)
{
	memset(&phase, 0, sizeof(phase));
	phase.clock = clock;
	init_completion(&phase.acted);
	sim_hrtimer_setup(&phase.timer, on_time, CLOCK_MONOTONIC, HRTIMER_MODE_REL);
	return bench_probes_attach(probes, ARRAY_SIZE(probes));
}

struct bench_wakeups bench_phase_stop(void)
{
	while (phase.running)
		schedule_timeout_uninterruptible(1);
	bench_probes_detach(probes, ARRAY_SIZE(probes));
	return phase.seen;
}

/*
 * Calls @act at @offset_ns after the next wake-up, or after a minute without one. It does so
 * in an interrupt, since a worker that moves GPIOs would keep the caller from its time.
 */
void bench_phase_act(u64 offset_ns, void (*act)(void *data), void *data)
{
	phase.offset_ns = offset_ns;
	phase.act = act;
	phase.data = data;
	phase.armed = true;
	if (wait_for_completion_timeout(&phase.acted, PATIENCE_S * HZ))
		return;

	phase.armed = false;
	hrtimer_cancel(&phase.timer);
	reinit_completion(&phase.acted);
	act(data);
}
