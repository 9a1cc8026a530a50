/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The MC141539 and the HT0610 share their commands and their RAM.
 */
#ifndef MUXLCD_MC141539_FAMILY_H
#define MUXLCD_MC141539_FAMILY_H

#include "../engines/paged/paged.h"

/**
 * struct mc141539_variant - what tells one chip from the other
 * @timing: its bus times
 * @has_icon_line: it has a 33rd row and the commands for it
 */
struct mc141539_variant {
	struct muxlcd_dc_timing timing;
	bool has_icon_line;
};

/* The match data of @dev is its struct mc141539_variant. */
int muxlcd_mc141539_probe(struct device *dev);

#endif
