/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_FONT_H
#define MUXLCD_FONT_H

#include <linux/types.h>

#include <asm/byteorder.h>

#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>

#define MUXLCD_SEGMENTS	14

struct muxlcd_font {
	struct seg7_conversion_map seg7;
	struct seg14_conversion_map seg14;
};

/* A glyph has a bit for each segment, as in the kernel's maps. */
void muxlcd_font_init(struct muxlcd_font *font);
u16 muxlcd_glyph(struct muxlcd_font *font, bool seg14, u8 symbol);
bool muxlcd_mimics_numeral(struct muxlcd_font *font, bool seg14, u8 symbol);
u16 muxlcd_distinct_glyph(struct muxlcd_font *font, bool seg14, u8 symbol);

#endif
