// SPDX-License-Identifier: GPL-2.0-only
/* Puts a rendered glyph on a canvas. */

#include <sys/param.h>

#include "glyph.h"

void ink_add(struct ink *ink, struct ink more, int x, int y)
{
	if (more.left == more.right)
		return;
	more = (struct ink) { more.left + x, more.top + y, more.right + x, more.bottom + y };
	if (ink->left == ink->right)
		*ink = more;
	*ink = (struct ink) {
		MIN(ink->left, more.left), MIN(ink->top, more.top),
		MAX(ink->right, more.right), MAX(ink->bottom, more.bottom),
	};
}

void glyph_draw(const struct glyph *glyph, struct canvas *canvas, int x, int y)
{
	int left = MAX(x + glyph->ink.left, 0), right = MIN(x + glyph->ink.right, canvas->width);
	int top = MAX(y + glyph->ink.top, 0), bottom = MIN(y + glyph->ink.bottom, canvas->height);

	for (int column = left; column < right; column++)
		for (int row = top; row < bottom; row++)
			if (glyph->dots[(row - y - glyph->top) / glyph->scale * glyph->columns +
					(column - x - glyph->left) / glyph->scale])
				canvas->ink[row * canvas->width + column] = INK_FULL;
}
