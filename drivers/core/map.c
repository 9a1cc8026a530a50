// SPDX-License-Identifier: GPL-2.0-only

#include <linux/of.h>

#include "map.h"
#include "property.h"

/**
 * muxlcd_map_read - read a property that lists pixels, and claim them
 * @dev: the display, for messages
 * @node: the node that has the property
 * @name: the property
 * @claimed: the size of the frame, and the pixels that are taken
 * @pixels: takes the list
 * @count: the pixels that the list must have
 *
 * Return: 0, or an error whose cause has been logged.
 */
int muxlcd_map_read(struct device *dev, const struct device_node *node, const char *name,
		    struct muxlcd_bitmap *claimed, struct muxlcd_pixel *pixels, unsigned int count)
{
	const __be32 *cells;
	int length;

	cells = of_get_property(node, name, &length);
	if (!cells || length != 2 * count * sizeof(*cells))
		return muxlcd_refuse(dev, "%pOF: %s must be %u <x y> pair%s", node, name, count,
				     count == 1 ? "" : "s");

	for (; count--; pixels++) {
		u32 x = be32_to_cpup(cells++);
		u32 y = be32_to_cpup(cells++);

		if (x >= claimed->width || y >= claimed->height)
			return muxlcd_refuse(dev,
					     "%pOF: %s has <%u %u>, out of range: x is 0 to %u and y is 0 to %u",
					     node, name, x, y, claimed->width - 1,
					     claimed->height - 1);

		if (muxlcd_bitmap_get(claimed, x, y))
			return muxlcd_refuse(dev, "%pOF: %s has <%u %u>, which is used twice",
					     node, name, x, y);

		muxlcd_bitmap_set(claimed, x, y, true);
		*pixels = (struct muxlcd_pixel) { x, y };
	}

	return 0;
}
