/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_TEXT_GLYPH_H
#define MUXLCD_TEXT_GLYPH_H

#include <stdbool.h>

#include "../base/canvas.h"

/* Bounds in pixels. The right and the bottom one lie just beyond the ink. */
struct ink {
	int left, top, right, bottom;
};

/* Its measures are in pixels of the glass, from its origin on the baseline. */
struct glyph {
	int advance;
	struct ink ink;
	int left, top;		/* of its first dot */
	int columns, rows;
	int scale;		/* pixels along the side of a dot */
	bool dots[];
};

/* Widens @ink to hold @more, moved by @x and @y. */
void ink_add(struct ink *ink, struct ink more, int x, int y);

void glyph_draw(const struct glyph *glyph, struct canvas *canvas, int x, int y);

#endif
