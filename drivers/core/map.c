// SPDX-License-Identifier: GPL-2.0-only

#include <linux/of.h>

#include "../property.h"
#include "map.h"

int muxlcd_map_init(struct muxlcd_map *map, struct device *dev, unsigned int width,
		    unsigned int height)
{
	map->dev = dev;
	map->claimed.words = devm_kzalloc(dev, muxlcd_bitmap_init(&map->claimed, width, height),
					  GFP_KERNEL);

	return map->claimed.words ? 0 : -ENOMEM;
}

void muxlcd_map_free(struct muxlcd_map *map)
{
	devm_kfree(map->dev, map->claimed.words);
}

/* Counts the <x y> pairs of a property. Returns 0 if it is absent or ends in half a pair. */
unsigned int muxlcd_map_count(const struct device_node *node, const char *name)
{
	const unsigned int pair = 2 * sizeof(u32);
	int length = 0;

	of_find_property(node, name, &length);

	return length % pair ? 0 : length / pair;
}

/* Reads and claims pair @index, which must exist. Logs the cause of an error. */
int muxlcd_map_take(struct muxlcd_map *map, const struct device_node *node, const char *name,
		    unsigned int index, struct muxlcd_pixel *pixel)
{
	const __be32 *cells = of_get_property(node, name, NULL);
	u32 x = be32_to_cpu(cells[2 * index]), y = be32_to_cpu(cells[2 * index + 1]);
	struct muxlcd_bitmap *claimed = &map->claimed;

	if (x >= claimed->width || y >= claimed->height)
		return muxlcd_refuse(map->dev,
				     "%pOF: %s has <%u %u>, out of range: x is 0 to %u and y is 0 to %u",
				     node, name, x, y, claimed->width - 1, claimed->height - 1);

	if (muxlcd_bitmap_get(claimed, x, y))
		return muxlcd_refuse(map->dev, "%pOF: %s has <%u %u>, which is used twice", node,
				     name, x, y);

	muxlcd_bitmap_set(claimed, x, y, true);
	*pixel = (struct muxlcd_pixel) { x, y };

	return 0;
}

/* Reads and claims the @count pixels that a property must list. Logs the cause of an error. */
int muxlcd_map_read(struct muxlcd_map *map, const struct device_node *node, const char *name,
		    struct muxlcd_pixel *pixels, unsigned int count)
{
	unsigned int i;
	int ret = 0;

	if (muxlcd_map_count(node, name) != count)
		return muxlcd_refuse(map->dev, "%pOF: %s must be %u <x y> pair%s", node, name,
				     count, count == 1 ? "" : "s");

	for (i = 0; i < count && !ret; i++)
		ret = muxlcd_map_take(map, node, name, i, &pixels[i]);

	return ret;
}
