// SPDX-License-Identifier: GPL-2.0-only
/* A PWM controller that moves no line: it tells the chip what wave it would see. */

#include <linux/device.h>
#include <linux/pwm.h>

#include "../compat.h"
#include "board.h"

static int sim_pwm_apply(struct pwm_chip *chip, struct pwm_device *pwm,
			 const struct pwm_state *state)
{
	struct muxlcd_sim *sim = dev_get_drvdata(sim_pwmchip_parent(chip));
	struct sim_outcome outcome = sim_fault_next(sim, MUXLCD_SIM_PWM);
	struct sim_wave wave = {};

	if (state->enabled) {
		wave.period_ns = state->period;
		wave.duty_ns = state->polarity == PWM_POLARITY_NORMAL ?
			       state->duty_cycle : state->period - state->duty_cycle;
	}
	if (outcome.arrives)
		muxlcd_sim_set_pwm(sim, pwm->hwpwm, wave);
	return sim_fault_report(outcome);
}

static const struct pwm_ops sim_pwm_ops = {
	.apply = sim_pwm_apply,
};

int sim_pwm_add(struct device *dev, struct muxlcd_sim *sim)
{
	struct pwm_chip *chip;

	if (!IS_ENABLED(CONFIG_PWM) || !sim->config.model->ops->pwm_changed)
		return 0;

	chip = sim_pwmchip_alloc(dev, MUXLCD_SIM_PWMS);
	if (IS_ERR(chip))
		return PTR_ERR(chip);

	dev_set_drvdata(dev, sim);
	chip->ops = &sim_pwm_ops;
	return devm_pwmchip_add(dev, chip);
}
