// SPDX-License-Identifier: GPL-2.0-only
/*
 * Keeps the supplies' voltages within the chip's limits, and sets the LCD voltage
 * for a contrast. A window is the lowest and the highest voltage allowed, in uV.
 */

#include <linux/math64.h>
#include <linux/regulator/consumer.h>

#include "../property.h"
#include "supplies.h"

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

	/* If the supply has no step in the window, widen it away from the limit that cut it. */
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

/* Without vlcd-range-microvolt, the supply keeps its voltage if the chip can take that. */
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

int muxlcd_supplies_check(struct muxlcd_supplies *supplies, struct device *dev,
			  const struct muxlcd_ratings *ratings)
{
	struct muxlcd_rating rating = { ratings->vlcd.min_uv, ratings->vlcd.max_uv ?: INT_MAX };
	struct regulator *vlcd = supplies->vlcd;
	bool has_range = supplies->config->vlcd_range_uv[1];
	bool vlcd_stays_off;
	int ret;

	/* A vlcd-supply that is the same regulator as vdd-supply is treated as vdd alone. */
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

int muxlcd_vlcd_set_contrast(struct muxlcd_supplies *supplies, unsigned int contrast)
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
