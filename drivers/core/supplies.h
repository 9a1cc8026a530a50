/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_SUPPLIES_H
#define MUXLCD_SUPPLIES_H

#include "config.h"

struct muxlcd_supplies {
	const struct muxlcd_config *config;
	struct regulator *vdd;
	struct regulator *vlcd;
	struct backlight_device *backlight;
	int vlcd_window_uv[2];	/* vlcd-range-microvolt within the chip's limits, or 0 */
	int vlcd_contrast;	/* the contrast that vlcd is set to, or -1 */
	int backlight_on;	/* -1 after an error */
	bool vlcd_feeds_logic;
	bool vlcd_below_vdd;
	bool too_high;		/* a supply's voltage is too high, so it or the chip stays off */
	bool unpowered;		/* the chip is never powered, so its bus must stay low too */
	bool vdd_on;
	bool vlcd_on;
};

int muxlcd_supplies_get(struct muxlcd_supplies *supplies, struct device *dev,
			const struct muxlcd_config *config, const struct muxlcd_chip *chip);
int muxlcd_supplies_raise(struct muxlcd_supplies *supplies, const struct muxlcd_state *state);
int muxlcd_supplies_settle(struct muxlcd_supplies *supplies, enum muxlcd_power power);

/* voltage.c */
int muxlcd_supplies_check(struct muxlcd_supplies *supplies, struct device *dev,
			  const struct muxlcd_ratings *ratings);
int muxlcd_vlcd_set_contrast(struct muxlcd_supplies *supplies, unsigned int contrast);

#endif
