// SPDX-License-Identifier: GPL-2.0-only
/* A process at normal priority that wants the whole CPU, while a display is busy. */

#include <linux/delay.h>
#include <linux/kthread.h>
#include <linux/math64.h>

#include "bench.h"

#define STEP_US		50
#define WATCH_MS	3000
#define FLOOD_US	1000
/* For the last frame to arrive, on the largest glass and the slowest bus */
#define SETTLE_MS	3000

struct bystander {
	struct muxlcd_sim *clock;
	u64 worked_ns, stall_ns;
};

static int work(void *data)
{
	struct bystander *self = data;

	for (u64 last = muxlcd_sim_now_ns(self->clock), now; !kthread_should_stop(); last = now) {
		udelay(STEP_US);
		cond_resched();
		now = muxlcd_sim_now_ns(self->clock);
		self->worked_ns += STEP_US * NSEC_PER_USEC;
		self->stall_ns = max(self->stall_ns, now - last);
	}
	return 0;
}

/* With passes, it floods the display with frames. Without, it draws one. */
int bench_share(struct bench_job *job)
{
	struct bystander bystander = { job->display->sim };
	u64 start = muxlcd_sim_now_ns(bystander.clock), now = start, write_ns = 0;
	struct task_struct *task = kthread_run(work, &bystander, "bystander");
	struct muxlcd_sim_stats stats;
	const u8 *frame = NULL;
	int ret = 0;

	if (IS_ERR(task))
		return PTR_ERR(task);

	bench_restart_stats(job->display);
	for (unsigned int i = 0; !ret && now - start < WATCH_MS * NSEC_PER_MSEC; i++) {
		if (job->passes || !i) {
			frame = bench_frame(&job->frames, i % job->frames.count);
			ret = bench_stage(job->display, frame) ?: bench_write(job->display);
			/* As on the way back from a system call */
			cond_resched();
			write_ns = max(write_ns, muxlcd_sim_now_ns(bystander.clock) - now);
		}
		usleep_range(FLOOD_US, FLOOD_US);
		now = muxlcd_sim_now_ns(bystander.clock);
	}
	kthread_stop(task);
	muxlcd_sim_stats(job->display->sim, &stats);
	bench_report("lost_permille", 1000 - div64_u64(1000 * bystander.worked_ns, now - start));
	bench_report("stall_ns", bystander.stall_ns);
	bench_report("write_ns", write_ns);
	if (!stats.cycles)
		return -ENODATA;

	msleep(SETTLE_MS);
	return ret ?: bench_check(job->display, frame, &stats);
}
