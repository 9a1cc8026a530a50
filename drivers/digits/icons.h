/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_ICONS_H
#define MUXLCD_ICONS_H

#include "../core/core.h"

struct muxlcd_icons {
	struct muxlcd *lcd;
	struct muxlcd_map *map;
	struct list_head list;
	unsigned int annunciators;
	unsigned long annunciators_taken;
};

int muxlcd_icons_register(struct muxlcd_icons *icons);
bool muxlcd_icons_draw(struct muxlcd_icons *icons, struct muxlcd_state *state);

#endif
