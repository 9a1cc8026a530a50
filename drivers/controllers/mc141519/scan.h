/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * For a chip whose scan the host clocks: a row clock, a frame pulse, and the
 * DOFF line that keeps the glass off while they stand still.
 */
#ifndef MUXLCD_SCAN_H
#define MUXLCD_SCAN_H

#include "scan-clocks.h"

struct muxlcd_scan;

struct muxlcd_scan *devm_muxlcd_scan_get(struct device *dev);
int muxlcd_scan_get_clocks(struct muxlcd_scan *scan, struct device *dev, const u32 *values,
			   unsigned int *frame_millihertz);
int muxlcd_scan_show(struct muxlcd_scan *scan);
int muxlcd_scan_hide(struct muxlcd_scan *scan);

#endif
