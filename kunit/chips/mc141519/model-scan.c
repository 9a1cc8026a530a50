// SPDX-License-Identifier: GPL-2.0-only
/* Watches the scan clocks. It has no timer, and judges whenever it is asked. */

#include <linux/time64.h>

#include "model-scan.h"

/* Three periods of BPCLK at 10 Hz and mux 16. */
#define STALL_NS		(20 * NSEC_PER_MSEC)
/* In real time, the machine that runs an emulator may hold it up. */
#define REAL_TIME_STALL_NS	(2ULL * NSEC_PER_SEC)

static bool lines_run(const struct sim_scan *scan, u64 now)
{
	const struct sim_scan_clock *bpclk = &scan->clocks[MUXLCD_SIM_PWM_BPCLK];
	u64 limit = scan->chip->monitor->real_time ? REAL_TIME_STALL_NS : STALL_NS;

	return bpclk->has_risen && now - bpclk->rose <= limit && scan->chip->driven & SIM_BPCLK;
}

static void measure(struct sim_scan_clock *clock, bool high, u64 now)
{
	if (!high) {
		clock->measured.duty_ns = now - clock->rose;
		return;
	}

	clock->measured.period_ns = clock->has_risen ? now - clock->rose : 0;
	clock->rose = now;
	clock->has_risen = true;
}

void sim_scan_lines_changed(struct sim_scan *scan, u32 before, u32 after, u64 now)
{
	struct sim_scan_clock *bpclk = &scan->clocks[MUXLCD_SIM_PWM_BPCLK];
	struct sim_scan_clock *frm = &scan->clocks[MUXLCD_SIM_PWM_FRM];
	u32 changed = before ^ after;

	if (bpclk->has_risen && !lines_run(scan, now)) {
		bpclk->has_risen = false;
		frm->has_risen = false;
	}

	if (changed & SIM_BPCLK)
		measure(bpclk, after & SIM_BPCLK, now);
	if (changed & after & SIM_BPCLK)
		scan->rows++;
	if (changed & after & SIM_FRM) {
		scan->frame_rows = frm->has_risen ? scan->rows : 0;
		scan->rows = 0;
	}
	if (changed & SIM_FRM)
		measure(frm, after & SIM_FRM, now);
}

static bool pwm_runs(const struct sim_scan_clock *clock)
{
	return clock->pwm.duty_ns && clock->pwm.duty_ns < clock->pwm.period_ns;
}

static bool pwms_run(const struct sim_scan *scan)
{
	return pwm_runs(&scan->clocks[MUXLCD_SIM_PWM_BPCLK]) &&
	       pwm_runs(&scan->clocks[MUXLCD_SIM_PWM_FRM]);
}

bool sim_scan_runs(const struct sim_scan *scan, u64 now)
{
	return scan->chip->wiring.external_timing || pwms_run(scan) ||
	       (lines_run(scan, now) && scan->clocks[MUXLCD_SIM_PWM_FRM].has_risen &&
		scan->rows <= 2 * scan->chip->wiring.mux);
}

struct sim_wave sim_scan_wave(const struct sim_scan *scan, enum muxlcd_sim_pwm clock, u64 now)
{
	return lines_run(scan, now) ? scan->clocks[clock].measured : scan->clocks[clock].pwm;
}

static bool frame_is_wrong(const struct sim_scan *scan)
{
	const struct sim_wave *frm = &scan->clocks[MUXLCD_SIM_PWM_FRM].pwm;
	u64 row_ns = scan->clocks[MUXLCD_SIM_PWM_BPCLK].pwm.period_ns;
	u32 mux = scan->chip->wiring.mux;

	if (pwms_run(scan))
		return frm->period_ns != mux * row_ns || frm->duty_ns != row_ns;
	return scan->frame_rows && scan->frame_rows != mux;
}

void sim_scan_check(struct sim_scan *scan, bool glass_on, u64 now)
{
	struct sim_monitor *monitor = scan->chip->monitor;
	bool stalled = glass_on && !sim_scan_runs(scan, now);
	bool wrong = glass_on && !stalled && frame_is_wrong(scan);

	if (stalled && !scan->stall_counted)
		sim_violation(monitor, MUXLCD_SIM_STALLED_SCAN, "DOFF is released");
	if (wrong && !scan->frame_counted)
		sim_violation(monitor, MUXLCD_SIM_FRAME_PERIOD, "FRM is not one BPCLK in %u",
			      scan->chip->wiring.mux);
	scan->stall_counted = stalled;
	scan->frame_counted = wrong;

	/* A restart behind DOFF may cut a frame short. */
	if (!glass_on)
		scan->frame_rows = 0;
}
