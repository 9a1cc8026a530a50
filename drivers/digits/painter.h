/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Digits and icons, as a source of the wanted state.
 */
#ifndef MUXLCD_PAINTER_H
#define MUXLCD_PAINTER_H

#include "../core/core.h"

int muxlcd_painter_init(struct muxlcd *lcd, const struct muxlcd_chip *chip);
int muxlcd_painter_add_icons(struct muxlcd *lcd, const struct muxlcd_chip *chip);

#endif
