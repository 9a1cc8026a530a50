/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_SCAN_CLOCKS_H
#define MUXLCD_SCAN_CLOCKS_H

#include <linux/device.h>
#include <linux/hrtimer.h>

#include "../../property.h"

enum {
	MC141519_CHIPS = MUXLCD_OWN_VALUES,
	MC141519_SPLIT,
	MC141519_EXTERNAL_TIMING,
	MC141519_TICK_NS,
};

/**
 * struct muxlcd_scan_clocks - BPCLK and FRM, from one of three sources
 * @run: starts or stops them; NULL if the board makes them
 * @rows: periods of BPCLK in one of FRM
 * @row_ns: BPCLK's period
 * @bpclk_pwm: BPCLK, if it is a PWM
 * @frm_pwm: FRM, if it is a PWM
 * @bpclk_gpio: BPCLK, if it is a GPIO
 * @frm_gpio: FRM, if it is a GPIO
 * @timer: moves the GPIOs
 * @phase: the half period of BPCLK that comes next, from the frame's start
 */
struct muxlcd_scan_clocks {
	int (*run)(struct muxlcd_scan_clocks *clocks, bool on);
	unsigned int rows;
	u32 row_ns;

	struct pwm_device *bpclk_pwm;
	struct pwm_device *frm_pwm;

	struct gpio_desc *bpclk_gpio;
	struct gpio_desc *frm_gpio;
	struct hrtimer timer;
	unsigned int phase;
};

int muxlcd_scan_clocks_get(struct muxlcd_scan_clocks *clocks, struct device *dev,
			   const u32 *values);

#endif
