// SPDX-License-Identifier: GPL-2.0-only
/*
 * Regulators and backlight. They come up in the order logic, LCD voltage,
 * backlight, and go down in reverse.
 */

#include <linux/backlight.h>
#include <linux/math64.h>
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

static bool muxlcd_supply_gives(struct regulator *supply, int min_uv, int max_uv)
{
	return regulator_is_supported_voltage(supply, min_uv, max_uv) > 0;
}

/* Sets the first step from @uv up that lies in @window, or else the highest that does. */
static int muxlcd_supply_set(struct regulator *supply, int uv, const int *window)
{
	int low = window[0], middle;

	uv = clamp(uv, low, window[1]);
	if (muxlcd_supply_gives(supply, uv, window[1]))
		low = uv;

	while (uv - low > 1) {
		middle = low + (uv - low) / 2;
		if (muxlcd_supply_gives(supply, middle, window[1]))
			low = middle;
		else
			uv = middle;
	}

	return regulator_set_voltage(supply, low, window[1]);
}

/*
 * Brings @window within @rating, or empties it if the supply cannot follow. A supply
 * that can only be too high is dropped, and so never turned on.
 */
static void muxlcd_supply_limit(struct device *dev, const char *property, struct regulator **supply,
				const struct muxlcd_rating *rating, int *window)
{
	int low = window[0], high = window[1];
	const char *outcome = "the driver keeps to that";

	if (low >= rating->min_uv && high <= rating->max_uv)
		return;

	window[0] = clamp(low, rating->min_uv, rating->max_uv);
	window[1] = clamp(high, rating->min_uv, rating->max_uv);

	/* With no step in what is left, the nearest one beyond the other end must do. */
	if (!muxlcd_supply_gives(*supply, window[0], window[1])) {
		if (high > rating->max_uv)
			window[0] = max(rating->min_uv, 1);
		if (low < rating->min_uv)
			window[1] = rating->max_uv;
	}

	if (!muxlcd_supply_gives(*supply, window[0], window[1])) {
		window[0] = 0;
		window[1] = 0;
		outcome = "the supply cannot give that";
		if (regulator_get_voltage(*supply) > rating->max_uv) {
			*supply = NULL;
			outcome = "the supply cannot give that, and stays off";
		}
	}

	dev_warn(dev, "%s goes beyond the chip's limits of %d to %d uV; %s\n", property,
		 rating->min_uv, rating->max_uv, outcome);
}

/* With no range it keeps the voltage that it has, if the chip can take that. */
static int muxlcd_vlcd_check(struct muxlcd_supplies *supplies, struct device *dev,
			     const struct muxlcd_rating *rating)
{
	int uv = supplies->vlcd ? regulator_get_voltage(supplies->vlcd) : 0;
	int window[] = { uv, uv };
	int ret;

	if (uv <= 0 || (uv >= rating->min_uv && uv <= rating->max_uv))
		return 0;

	muxlcd_supply_limit(dev, "vlcd-supply", &supplies->vlcd, rating, window);
	ret = window[1] ? muxlcd_supply_set(supplies->vlcd, uv, window) : 0;

	return ret ? dev_err_probe(dev, ret, "vlcd-supply cannot be set\n") : 0;
}

static int muxlcd_vlcd_check_range(struct muxlcd_supplies *supplies, struct device *dev,
				   const struct muxlcd_rating *rating)
{
	const u32 *range = supplies->config->vlcd_range_uv;
	int ret = regulator_is_supported_voltage(supplies->vlcd, range[0], range[1]);

	if (ret < 0)
		return dev_err_probe(dev, ret,
				     "vlcd-range-microvolt needs a vlcd-supply whose voltage is known\n");
	if (!ret)
		return muxlcd_refuse(dev,
				     "vlcd-range-microvolt must hold a voltage that vlcd-supply can give");

	supplies->vlcd_contrast = -1;
	supplies->vlcd_window_uv[0] = range[0];
	supplies->vlcd_window_uv[1] = range[1];
	muxlcd_supply_limit(dev, "vlcd-range-microvolt", &supplies->vlcd, rating,
			    supplies->vlcd_window_uv);

	return 0;
}

/* Others may share the logic's supply, so its voltage is never set. */
static void muxlcd_vdd_check(struct muxlcd_supplies *supplies, struct device *dev,
			     const struct muxlcd_ratings *ratings)
{
	int uv = supplies->vdd ? regulator_get_voltage(supplies->vdd) : 0;

	if (!ratings->vdd.max_uv || uv <= ratings->vdd.max_uv)
		return;

	supplies->unpowered = ratings->multiplies_vdd || regulator_is_enabled(supplies->vdd) <= 0;
	supplies->vdd = NULL;
	dev_warn(dev, "vdd-supply gives %d uV, beyond the chip's limit of %d uV; %s\n", uv,
		 ratings->vdd.max_uv,
		 supplies->unpowered ? "the chip stays off" : "it is on already");
}

static int muxlcd_supplies_check(struct muxlcd_supplies *supplies, struct device *dev,
				 const struct muxlcd_ratings *ratings)
{
	struct muxlcd_rating rating = { ratings->vlcd.min_uv, ratings->vlcd.max_uv ?: INT_MAX };
	struct regulator *vlcd = supplies->vlcd;
	bool has_range = supplies->config->vlcd_range_uv[1];
	bool vlcd_stays_off;
	int ret;

	/* Under a second name, it is still the logic's supply. */
	if (vlcd && supplies->vdd && !has_range && regulator_is_equal(vlcd, supplies->vdd)) {
		supplies->vlcd = NULL;
		vlcd = NULL;
	}

	ret = has_range ? muxlcd_vlcd_check_range(supplies, dev, &rating) :
			  muxlcd_vlcd_check(supplies, dev, &rating);
	if (ret)
		return ret;

	muxlcd_vdd_check(supplies, dev, ratings);
	vlcd_stays_off = vlcd && !supplies->vlcd && regulator_is_enabled(vlcd) <= 0;
	supplies->unpowered |= vlcd_stays_off && supplies->vlcd_feeds_logic;
	supplies->too_high = supplies->unpowered || vlcd_stays_off;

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
	      muxlcd_supply_get(dev, "vlcd", "vlcd-supply", &supplies->vlcd);
	if (ret)
		return ret;

	ret = muxlcd_supplies_check(supplies, dev, &chip->ratings);
	if (ret)
		return ret;

	if (!muxlcd_has(dev, "backlight"))
		return 0;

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

static int muxlcd_vlcd_set_contrast(struct muxlcd_supplies *supplies, unsigned int contrast)
{
	const u32 *range = supplies->config->vlcd_range_uv;
	const int *window = supplies->vlcd_window_uv;
	int uv, ret;

	if (!window[1] || supplies->vlcd_contrast == contrast)
		return 0;

	uv = div_u64((u64)(range[1] - range[0]) * contrast, supplies->config->max_contrast);
	uv = supplies->vlcd_below_vdd ? range[1] - uv : range[0] + uv;
	ret = muxlcd_supply_set(supplies->vlcd, uv, window);
	supplies->vlcd_contrast = ret ? -1 : contrast;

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
