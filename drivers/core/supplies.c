// SPDX-License-Identifier: GPL-2.0-only
/*
 * Switches the regulators and the backlight. They come up in the order logic,
 * LCD voltage, backlight, and go down in reverse.
 */

#include <linux/backlight.h>
#include <linux/regulator/consumer.h>

#include "../property.h"
#include "supplies.h"

static bool muxlcd_is_one_cell(struct device *dev, const char *property)
{
	u32 phandle;

	return muxlcd_read_cells(dev->of_node, property, &phandle, 1);
}

static int muxlcd_supply_get(struct device *dev, const char *name, const char *property,
			     struct regulator **supply)
{
	if (!muxlcd_has(dev, property))
		return 0;

	*supply = muxlcd_is_one_cell(dev, property) ? devm_regulator_get_optional(dev, name) :
						      ERR_PTR(-EINVAL);
	if (IS_ERR(*supply))
		return dev_err_probe(dev, PTR_ERR(*supply), "%s must point to a regulator\n",
				     property);

	return 0;
}

int muxlcd_supplies_get(struct muxlcd_supplies *supplies, struct device *dev,
			const struct muxlcd_config *config, const struct muxlcd_chip *chip)
{
	int ret;

	supplies->config = config;
	supplies->vlcd_feeds_logic = chip->vlcd_feeds_logic;
	supplies->vlcd_below_vdd = chip->vlcd_below_vdd;

	ret = muxlcd_supply_get(dev, "vdd", "vdd-supply", &supplies->vdd) ?:
	      muxlcd_supply_get(dev, "vlcd", "vlcd-supply", &supplies->vlcd) ?:
	      muxlcd_supplies_check(supplies, dev, &chip->ratings);
	if (ret || !muxlcd_has(dev, "backlight"))
		return ret;

	if (muxlcd_is_one_cell(dev, "backlight"))
		supplies->backlight = devm_of_find_backlight(dev);
	if (IS_ERR_OR_NULL(supplies->backlight))
		return dev_err_probe(dev, PTR_ERR(supplies->backlight) ?: -EINVAL,
				     "backlight must point to a backlight device\n");

	return 0;
}

static int muxlcd_supply_switch(struct regulator *supply, bool *is_on, bool on)
{
	int ret = 0;

	if (supply && *is_on != on)
		ret = on ? regulator_enable(supply) : regulator_disable(supply);
	if (!ret)
		*is_on = on;

	return ret;
}

static bool muxlcd_vlcd_is_needed(const struct muxlcd_supplies *supplies, enum muxlcd_power power)
{
	return power > (supplies->vlcd_feeds_logic ? MUXLCD_POWER_OFF : MUXLCD_POWER_STANDBY);
}

/* Before an update: gives the chip what it needs to take @state. */
int muxlcd_supplies_raise(struct muxlcd_supplies *supplies, const struct muxlcd_state *state)
{
	int ret;

	if (state->power == MUXLCD_POWER_OFF)
		return 0;

	ret = muxlcd_supply_switch(supplies->vdd, &supplies->vdd_on, true);
	if (ret || !muxlcd_vlcd_is_needed(supplies, state->power))
		return ret;

	return muxlcd_vlcd_set_contrast(supplies, state->contrast) ?:
	       muxlcd_supply_switch(supplies->vlcd, &supplies->vlcd_on, true);
}

static int muxlcd_backlight_switch(struct muxlcd_supplies *supplies, bool on)
{
	struct backlight_device *backlight = supplies->backlight;
	int ret;

	/* The kernel may have blanked it along with another framebuffer. */
	if (!backlight ||
	    (supplies->backlight_on == on && !(on && backlight->props.state & BL_CORE_FBBLANK)))
		return 0;

	ret = on ? backlight_enable(backlight) : backlight_disable(backlight);
	supplies->backlight_on = ret ? -1 : on;

	return ret;
}

/* After an update: sets the backlight, and cuts what @power does not need. */
int muxlcd_supplies_settle(struct muxlcd_supplies *supplies, enum muxlcd_power power)
{
	int backlight = muxlcd_backlight_switch(supplies, power == MUXLCD_POWER_ON);
	int ret = 0;

	if (!muxlcd_vlcd_is_needed(supplies, power))
		ret = muxlcd_supply_switch(supplies->vlcd, &supplies->vlcd_on, false);
	if (power == MUXLCD_POWER_OFF && !ret)
		ret = muxlcd_supply_switch(supplies->vdd, &supplies->vdd_on, false);

	return ret ?: backlight;
}
