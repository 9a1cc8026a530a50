/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_ST7565_CONFIG_H
#define MUXLCD_ST7565_CONFIG_H

#include "variant.h"

struct st7565_config {
	struct paged_glass glass;
	u8 arguments[ST7565_PAUSE];
	struct muxlcd_ratings ratings;
	unsigned int frame_millihertz;
	unsigned int max_vlcd_mv;
	u8 safe_contrast;		/* the highest within that */
	u8 default_contrast;
};

extern const struct paged_ram st7565_ram;

int st7565_config_read(struct st7565_config *config, struct device *dev,
		       const struct st7565_variant *variant);

#endif
