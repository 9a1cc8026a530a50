/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_MAP_H
#define MUXLCD_MAP_H

#include <linux/device.h>

#include "bitmap.h"

/* A segment, in the chip's coordinates. */
struct muxlcd_pixel {
	u16 x;
	u16 y;
};

int muxlcd_map_read(struct device *dev, const struct device_node *node, const char *name,
		    struct muxlcd_bitmap *claimed, struct muxlcd_pixel *pixels, unsigned int count);

#endif
