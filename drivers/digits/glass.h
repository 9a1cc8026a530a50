/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Digits and icons, as a source of the wanted state.
 */
#ifndef MUXLCD_GLASS_H
#define MUXLCD_GLASS_H

#include "../core/core.h"

int muxlcd_glass_init(struct muxlcd *lcd, const struct muxlcd_chip *chip);
int muxlcd_glass_add_icons(struct muxlcd *lcd, const struct muxlcd_chip *chip);

#endif
