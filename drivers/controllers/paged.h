/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The MC141539 and the HT0610 share their commands and their paged RAM.
 */
#ifndef MUXLCD_PAGED_H
#define MUXLCD_PAGED_H

#include "../bus/parallel.h"
#include "../core/muxlcd.h"

/**
 * struct paged_variant - what tells one chip from the other
 * @timing: its bus times
 * @has_icon_line: it has a 33rd row and the commands for it
 */
struct paged_variant {
	struct muxlcd_parallel_timing timing;
	bool has_icon_line;
};

/* The match data of @dev is its struct paged_variant. */
int muxlcd_paged_probe(struct device *dev);

#endif
