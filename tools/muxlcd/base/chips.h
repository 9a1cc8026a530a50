/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_CHIPS_H
#define MUXLCD_CHIPS_H

/* Returns the module for a node's folder, or NULL if it is no display's. */
const char *chip_module_of(const char *node);

/* Returns 0, or -1 after saying which modules there are. */
int chip_largest_glass(const char *module, int *width, int *height);

#endif
