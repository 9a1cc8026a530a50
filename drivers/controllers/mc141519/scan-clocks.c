// SPDX-License-Identifier: GPL-2.0-only
/*
 *            _   _   _       _   _
 *   BPCLK  _| |_| |_| |_ ... | |_| |_     one period per row
 *            ___                 ___
 *   FRM    _|   |_______ ... ___|   |     high for one row per frame
 */

#include <linux/math64.h>
#include <linux/of.h>
#include <linux/pwm.h>

#include "../../bus/pins.h"
#include "../../compat.h"
#include "scan-clocks.h"

#define MUXLCD_WITHOUT_PWMS	"use bpclk-gpios and frm-gpios, or motorola,external-timing"

static int muxlcd_scan_pwm_apply(struct pwm_device *pwm, u64 period, u64 duty, bool on)
{
	struct pwm_state state;

	pwm_init_state(pwm, &state);
	state.period = period;
	state.duty_cycle = duty;
	state.enabled = on;

	return pwm_apply_might_sleep(pwm, &state);
}

static int muxlcd_scan_pwms_run(struct muxlcd_scan_clocks *clocks, bool on)
{
	u64 row_ns = clocks->row_ns;
	int ret = muxlcd_scan_pwm_apply(clocks->bpclk_pwm, row_ns, row_ns / 2, on);

	return muxlcd_scan_pwm_apply(clocks->frm_pwm, row_ns * clocks->rows, row_ns, on) ?: ret;
}

static int muxlcd_scan_pwm_get(struct device *dev, const char *name, struct pwm_device **pwm)
{
	if (of_property_match_string(dev->of_node, "pwm-names", name) < 0)
		return muxlcd_refuse(dev, "pwm-names must be \"bpclk\", \"frm\"");

	*pwm = devm_pwm_get(dev, name);
	if (IS_ERR(*pwm))
		return dev_err_probe(dev, PTR_ERR(*pwm),
				     "pwms: %s must be a PWM that exists and is free\n", name);

	return 0;
}

/*
 * Some controllers have one period for all their channels, and tell only when a second is
 * enabled. With no duty the lines stay low, as they must while the chip may have no power.
 */
static int muxlcd_scan_pwms_try(struct muxlcd_scan_clocks *clocks, struct device *dev)
{
	u32 row_ns = clocks->row_ns, frame_ns = row_ns * clocks->rows;
	int ret = muxlcd_scan_pwm_apply(clocks->bpclk_pwm, row_ns, 0, true) ?:
		  muxlcd_scan_pwm_apply(clocks->frm_pwm, frame_ns, 0, true);

	muxlcd_scan_pwms_run(clocks, false);

	/* Any other error is of the controller's bus, and may pass. */
	if (ret != -EINVAL && ret != -EBUSY && ret != -ERANGE)
		return 0;

	return muxlcd_refuse(dev, "pwms cannot run at %u and %u ns at once; " MUXLCD_WITHOUT_PWMS,
			     row_ns, frame_ns);
}

/*
 * Both periods are whole ticks of one controller, so neither is rounded and they cannot drift.
 * A common clock would not do for two controllers: each rounds in its own way, and does not tell.
 */
static int muxlcd_scan_pwms_get(struct muxlcd_scan_clocks *clocks, struct device *dev, u32 tick_ns)
{
	int ret;

	if (of_count_phandle_with_args(dev->of_node, "pwms", "#pwm-cells") != 2 ||
	    of_property_count_strings(dev->of_node, "pwm-names") != 2)
		return muxlcd_refuse(dev,
				     "pwms must list 2 PWMs, and pwm-names be \"bpclk\", \"frm\"");

	ret = muxlcd_read_range(dev, "motorola,pwm-tick-ns", 1, clocks->row_ns / 2, &tick_ns);
	if (ret)
		return ret;

	ret = muxlcd_scan_pwm_get(dev, "bpclk", &clocks->bpclk_pwm) ?:
	      muxlcd_scan_pwm_get(dev, "frm", &clocks->frm_pwm);
	if (ret)
		return ret;

	if (clocks->bpclk_pwm->chip != clocks->frm_pwm->chip)
		return muxlcd_refuse(dev,
				     "pwms must both be on one controller, or they drift apart; "
				     MUXLCD_WITHOUT_PWMS);

	clocks->row_ns = DIV_ROUND_CLOSEST(clocks->row_ns, tick_ns) * tick_ns;
	clocks->run = muxlcd_scan_pwms_run;

	return muxlcd_scan_pwms_try(clocks, dev);
}

/* A late interrupt stretches one row. It skips none, so the two clocks stay in step. */
static enum hrtimer_restart muxlcd_scan_timer(struct hrtimer *timer)
{
	struct muxlcd_scan_clocks *clocks = container_of(timer, struct muxlcd_scan_clocks, timer);

	if (clocks->phase == 0 || clocks->phase == 2)
		gpiod_set_value(clocks->frm_gpio, clocks->phase == 0);
	gpiod_set_value(clocks->bpclk_gpio, clocks->phase % 2 == 0);

	clocks->phase = (clocks->phase + 1) % (2 * clocks->rows);
	hrtimer_forward_now(timer, ns_to_ktime(clocks->row_ns / 2));

	return HRTIMER_RESTART;
}

static int muxlcd_scan_gpios_run(struct muxlcd_scan_clocks *clocks, bool on)
{
	hrtimer_cancel(&clocks->timer);
	gpiod_set_value(clocks->bpclk_gpio, 0);
	gpiod_set_value(clocks->frm_gpio, 0);
	clocks->phase = 0;

	if (on)
		hrtimer_start(&clocks->timer, ns_to_ktime(clocks->row_ns / 2), HRTIMER_MODE_REL);

	return 0;
}

static void muxlcd_scan_timer_cancel(void *timer)
{
	hrtimer_cancel(timer);
}

static int muxlcd_scan_gpios_get(struct muxlcd_scan_clocks *clocks, struct device *dev)
{
	static const struct muxlcd_pin_spec specs[] = { { "bpclk", 0, 1 }, { "frm", 1, 1 } };
	struct muxlcd_pins pins = {};
	unsigned int i;
	int ret;

	/* On the tick alone, a frame would take most of a second. */
	if (hrtimer_resolution > clocks->row_ns / 2)
		return muxlcd_refuse(dev, "bpclk-gpios needs high-resolution timers; use pwms");

	ret = muxlcd_pins_get(&pins, dev, specs, ARRAY_SIZE(specs));
	if (ret)
		return ret;

	for (i = 0; i < ARRAY_SIZE(specs); i++)
		if (gpiod_cansleep(pins.descs[i]))
			return muxlcd_refuse(dev, "%s-gpios must be a GPIO that does not sleep",
					     specs[i].name);

	clocks->bpclk_gpio = pins.descs[0];
	clocks->frm_gpio = pins.descs[1];
	clocks->row_ns = round_down(clocks->row_ns, 2);
	clocks->run = muxlcd_scan_gpios_run;
	hrtimer_setup(&clocks->timer, muxlcd_scan_timer, CLOCK_MONOTONIC, HRTIMER_MODE_REL);

	return devm_add_action(dev, muxlcd_scan_timer_cancel, &clocks->timer);
}

int muxlcd_scan_clocks_get(struct muxlcd_scan_clocks *clocks, struct device *dev,
			   const u32 *values)
{
	bool gpios = muxlcd_has(dev, "bpclk-gpios") || muxlcd_has(dev, "frm-gpios");
	bool pwms = muxlcd_has(dev, "pwms");

	if (pwms + gpios + values[MC141519_EXTERNAL_TIMING] != 1)
		return muxlcd_refuse(dev,
				     "exactly one is required of pwms, bpclk-gpios with frm-gpios, and motorola,external-timing");

	if (!pwms && muxlcd_has(dev, "motorola,pwm-tick-ns"))
		return muxlcd_refuse(dev, "motorola,pwm-tick-ns needs pwms");

	clocks->rows = values[MUXLCD_MUX];
	clocks->row_ns = DIV_ROUND_CLOSEST(NSEC_PER_SEC, values[MUXLCD_FRAME_HZ] * clocks->rows);

	if (pwms)
		return muxlcd_scan_pwms_get(clocks, dev, values[MC141519_TICK_NS]);

	return gpios ? muxlcd_scan_gpios_get(clocks, dev) : 0;
}
