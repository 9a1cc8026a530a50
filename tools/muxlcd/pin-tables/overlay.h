/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_OVERLAY_H
#define MUXLCD_OVERLAY_H

#include "map.h"

/* Where a map's overlay goes. */
struct overlay {
	struct map_style style;
	const char *output;	/* a file, or NULL */
	bool install;
	const char *name;	/* of the display */
	const char *node;	/* its folder in sysfs, or NULL without a display */
	const char *target;	/* its path in the device tree */
};

#define FIELDS_OPTION { "fields", "N,N", "the digits form fields of these lengths" }

/* These return 0, or -1 after saying why. */
int overlay_check_output(const char *path);
/* @text may be NULL. */
int overlay_parse_fields(struct map_style *style, const char *text);
int overlay_write(const struct overlay *overlay, const struct map *map);

#endif
