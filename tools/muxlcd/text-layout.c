// SPDX-License-Identifier: GPL-2.0-only
/* Chooses a font, wraps the text and draws it in the middle. */

#include <gd.h>
#include <gdfontg.h>
#include <gdfontl.h>
#include <gdfontmb.h>
#include <gdfonts.h>
#include <gdfontt.h>
#include <string.h>
#include <sys/param.h>

#include "text.h"
#include "util.h"

struct row {
	const char *glyphs;
	int length;
	bool splits_word;
};

struct extent {
	int columns;
	int rows;
	bool splits_word;
};

static bool in_word(char glyph)
{
	return glyph && glyph != ' ' && glyph != '\n';
}

/* Takes one row of at most @columns glyphs off the front of *@text. */
static struct row take_row(const char **text, int columns)
{
	const char *start = *text, *rest;
	struct row row = { .glyphs = start };
	int end = 0;

	while (end < columns && start[end] && start[end] != '\n')
		end++;
	row.length = end;
	while (row.length && in_word(start[row.length]))
		row.length--;
	if (!row.length && in_word(start[end])) {
		row.length = end;
		row.splits_word = true;
	}

	rest = start + row.length;
	rest += strspn(rest, " ");
	*text = rest + (*rest == '\n');
	while (row.length && start[row.length - 1] == ' ')
		row.length--;
	return row;
}

static struct extent measure(const char *text, int columns)
{
	struct extent extent = { };

	while (*text) {
		struct row row = take_row(&text, columns);

		extent.columns = MAX(extent.columns, row.length);
		extent.splits_word |= row.splits_word;
		extent.rows++;
	}
	return extent;
}

/* The largest font that holds the text with its words whole, or else the smallest. */
static const gdFont *choose_font(const struct canvas *canvas, const char *text)
{
	const gdFont *fonts[] = { gdFontGetGiant(), gdFontGetLarge(), gdFontGetMediumBold(),
				  gdFontGetSmall() };

	for (size_t i = 0; i < ARRAY_SIZE(fonts); i++) {
		struct extent extent;

		if (fonts[i]->w > canvas->width || fonts[i]->h > canvas->height)
			continue;
		extent = measure(text, canvas->width / fonts[i]->w);
		if (!extent.splits_word && extent.rows * fonts[i]->h <= canvas->height)
			return fonts[i];
	}
	return gdFontGetTiny();
}

static void draw_glyph(struct canvas *canvas, const gdFont *font, int left, int top,
		       unsigned char code)
{
	int index = code - font->offset;

	if (index < 0 || index >= font->nchars)
		return;
	for (int y = 0; y < font->h; y++)
		for (int x = 0; x < font->w; x++)
			if (font->data[(index * font->h + y) * font->w + x])
				canvas->ink[(top + y) * canvas->width + left + x] = INK_FULL;
}

int text_draw(struct canvas *canvas, const char *glyphs, bool *cut)
{
	const gdFont *font = choose_font(canvas, glyphs);
	int columns = canvas->width / font->w, rows = canvas->height / font->h;
	struct extent extent;
	int left, top;

	if (!columns || !rows)
		return fail("text needs %d x %d pixels, and the display has %d x %d",
			    font->w, font->h, canvas->width, canvas->height);

	extent = measure(glyphs, columns);
	if (extent.rows > rows)
		*cut = true;
	rows = MIN(rows, extent.rows);
	left = (canvas->width - extent.columns * font->w) / 2;
	top = (canvas->height - rows * font->h) / 2;

	for (int y = top; y < top + rows * font->h; y += font->h) {
		struct row row = take_row(&glyphs, columns);

		for (int i = 0; i < row.length; i++)
			draw_glyph(canvas, font, left + i * font->w, y, row.glyphs[i]);
	}
	return 0;
}
