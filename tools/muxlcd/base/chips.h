/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_CHIPS_H
#define MUXLCD_CHIPS_H

struct chip {
	const char *module;
	const char *compatible;
	const char *properties;	/* the names in its binding, with a space on either side of each */
	int max_width, max_height;
};

/* The last one has no module. */
extern const struct chip chips[];

/* Returns the chip of a node's folder, or NULL if the node is not a display. */
const struct chip *chip_of_node(const char *node);
/* Returns NULL after saying which modules there are. */
const struct chip *chip_of_module(const char *module);

#endif
