// SPDX-License-Identifier: GPL-2.0-only
/*
 * Runs the sequences of the ST7565R, the ST7567 and the UC1701X.
 */

#include <linux/property.h>

#include "../../bus/bus.h"
#include "config.h"
#include "family.h"

struct st7565 {
	struct paged paged;
	const struct st7565_variant *variant;
	struct st7565_config config;
	bool charged;			/* the LCD voltage may not have drained */
};

static const struct st7565_step st7565_show_ram[] = {
	{ ST7565_ALL_DOTS_OFF },
	{ ST7565_INVERSE_OFF },
	{ ST7565_END_READ_MODIFY_WRITE },
	{ ST7565_SET_START_LINE, ST7565_START_LINE },
	{ .argument = ST7565_END }
};

static const struct st7565_step st7565_standby[] = {
	{ ST7565_DISPLAY_OFF },
	{ ST7565_ALL_DOTS_ON },
	{ .argument = ST7565_END }
};

static void st7565_plan(struct st7565 *lcd, const struct st7565_step *step)
{
	struct paged *paged = &lcd->paged;

	for (; step && step->argument != ST7565_END; step++) {
		if (step->when != ST7565_ALWAYS && paged->started)
			continue;
		if (step->when == ST7565_WITHOUT_RESET && paged->bus->has_reset)
			continue;

		if (step->argument == ST7565_PAUSE)
			paged_wait(paged, step->byte);
		else
			paged_command(paged, step->byte, lcd->config.arguments[step->argument]);
	}
}

static int st7565_show(struct st7565 *lcd, const struct muxlcd_state *state,
		       const struct muxlcd_scope *scope)
{
	u8 *arguments = lcd->config.arguments;
	struct paged *paged = &lcd->paged;
	/* The voltage is safe only with the right bias and ratio, so all go together. */
	bool settings = scope->settings || state->contrast != arguments[ST7565_CONTRAST];

	arguments[ST7565_CONTRAST] = state->contrast;
	arguments[ST7565_START_LINE] = paged_scroll_setting(paged);
	lcd->charged = true;

	if (settings) {
		st7565_plan(lcd, lcd->variant->attention);
		st7565_plan(lcd, lcd->variant->init);
	} else {
		/* After noise, an address could otherwise be taken for a contrast. */
		paged_command(paged, ST7565_FILLER, 0);
		paged_guard(paged);
	}
	if (scope->settings)
		st7565_plan(lcd, st7565_show_ram);

	muxlcd_paged_picture(paged, state, scope);
	/* Last, as the RAM is random until it has been written. */
	if (scope->last)
		paged_command(paged, ST7565_DISPLAY_ON, 0);

	return muxlcd_paged_send(paged, state, scope);
}

static int st7565_stop(struct st7565 *lcd, const struct muxlcd_state *state,
		       const struct muxlcd_scope *scope)
{
	int ret;

	st7565_plan(lcd, lcd->variant->attention);
	st7565_plan(lcd, st7565_standby);
	st7565_plan(lcd, lcd->variant->drain);
	ret = muxlcd_paged_send(&lcd->paged, state, scope);

	/* Without its logic, the chip would put what charge is left on the glass. */
	if (state->power == MUXLCD_POWER_OFF && lcd->charged) {
		muxlcd_wait(lcd->variant->discharge_ms * NSEC_PER_MSEC);
		/* If the commands were lost, only the reset line has stopped the booster. */
		lcd->charged = ret < 0 && !lcd->paged.bus->has_reset;
	}

	return ret;
}

static int st7565_update(struct muxlcd_chip *chip, const struct muxlcd_state *state,
			 const struct muxlcd_scope *scope)
{
	struct st7565 *lcd = container_of(chip, struct st7565, paged.chip);

	muxlcd_paged_begin(&lcd->paged, state);

	return state->power > MUXLCD_POWER_STANDBY ? st7565_show(lcd, state, scope) :
						     st7565_stop(lcd, state, scope);
}

/* Only I2C has an answer: the acknowledge. */
static int st7565_detect(struct muxlcd_chip *chip)
{
	static const struct muxlcd_state standby = { .power = MUXLCD_POWER_STANDBY };
	struct muxlcd_scope scope = muxlcd_resend(chip);
	int ret = st7565_update(chip, &standby, &scope);

	return min(ret, 0);
}

static const struct muxlcd_chip_ops st7565_ops = {
	.detect = st7565_detect,
	.update = st7565_update,
};

int muxlcd_st7565_probe(struct device *dev)
{
	struct st7565 *lcd = devm_kzalloc(dev, sizeof(*lcd), GFP_KERNEL);
	struct muxlcd_dc_bus *bus;
	struct muxlcd_chip *chip;
	int ret;

	if (!lcd)
		return -ENOMEM;

	lcd->variant = device_get_match_data(dev);
	ret = st7565_config_read(&lcd->config, dev, lcd->variant);
	if (ret)
		return ret;

	bus = devm_muxlcd_dc_bus_get(dev, &lcd->variant->timing);
	if (IS_ERR(bus))
		return PTR_ERR(bus);

	chip = &lcd->paged.chip;
	chip->ops = &st7565_ops;
	chip->ratings = lcd->config.ratings;
	chip->frame_millihertz = lcd->config.frame_millihertz;
	chip->max_contrast = ST7565_MAX_CONTRAST;
	chip->safe_contrast = lcd->config.safe_contrast;
	chip->max_vlcd_mv = lcd->config.max_vlcd_mv;
	chip->default_contrast = lcd->config.default_contrast;

	ret = muxlcd_paged_init(&lcd->paged, dev, bus, &st7565_ram, &lcd->config.glass) ?:
	      devm_muxlcd_register(dev, chip);
	/* Adapters report a missing acknowledge in these ways. */
	if (muxlcd_is_i2c(dev) && (ret == -ENXIO || ret == -EREMOTEIO || ret == -EIO))
		dev_notice(dev,
			   "if wires and address are right, the acknowledge may be too weak: use ignore-nak on i2c-gpio, as the overlay muxlcd-st7567s-4pin-gpio does\n");

	return ret;
}
EXPORT_SYMBOL_GPL(muxlcd_st7565_probe);
