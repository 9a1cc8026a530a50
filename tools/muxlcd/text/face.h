/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_TEXT_FACE_H
#define MUXLCD_TEXT_FACE_H

#include <hb.h>

#include "font-file.h"
#include "glyph.h"

/* One font file, sized for a row. */
struct face {
	struct font_file file;
	int height;		/* of the row, or 0 before the first */
	int dots;		/* the font's own height, before it is magnified */
	int scale;
	int ascent;		/* in the row's pixels */
	hb_font_t *shaper;
	struct glyph **glyphs;	/* those that have been rendered at this size */
};

/* Takes the largest size up to @height, of an open file. Returns false if there is none. */
bool face_set_height(struct face *face, int height);

/* Returns the glyph, which lasts until the height changes, or NULL if the face cannot draw it. */
const struct glyph *face_glyph(struct face *face, unsigned int index);

hb_font_t *face_shaper(struct face *face);
void face_release(struct face *face);

#endif
