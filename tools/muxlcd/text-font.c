// SPDX-License-Identifier: GPL-2.0-only
/* Sizes and glyphs, from FreeType or else from the fonts built into libgd. */

#include <gd.h>
#include <gdfontg.h>
#include <gdfontmb.h>
#include <gdfontt.h>
#include <sys/param.h>

#include "text-font-file.h"
#include "text.h"
#include "util.h"

#define SUBPIXELS	64
/* A glyph wider or higher than this many rows comes from a damaged font. */
#define MAX_GLYPH_ROWS	16

/* The default font: misc-fixed, and what stands in where that is not installed. */
static const struct fixed_size {
	const char *name;
	int height;
	const gdFontPtr *built_in;
} fixed_sizes[] = {
	{ "9x15", 15, &gdFontGiant },
	{ "7x13", 13, &gdFontMediumBold },
	{ "6x10", 10, NULL },
	{ "5x8", 8, &gdFontTiny },
	{ "5x7", 7, NULL },
	{ "4x6", 6, NULL },
};

struct font {
	FT_Library library;
	struct font_file named;
	struct font_file fixed[ARRAY_SIZE(fixed_sizes)];

	/* What is selected: a face, or else a built-in font. */
	FT_Face face;
	const gdFont *built_in;
	int height;
	int scale;

	wchar_t lost;
};

struct font *font_open(const char *name)
{
	struct font *font = zalloc(1, sizeof(*font));

	if (FT_Init_FreeType(&font->library))
		fail("FreeType does not start");
	else if (!name || !font_file_load(&font->named, font->library, name))
		return font;
	font_close(font);
	return NULL;
}

void font_close(struct font *font)
{
	font_file_release(&font->named);
	for (size_t i = 0; i < ARRAY_SIZE(font->fixed); i++)
		font_file_release(&font->fixed[i]);
	FT_Done_FreeType(font->library);
	free(font);
}

bool font_is_scalable(const struct font *font)
{
	return font->named.face && FT_IS_SCALABLE(font->named.face);
}

int font_height(const struct font *font)
{
	return font->height;
}

wchar_t font_first_lost(const struct font *font)
{
	return font->lost;
}

static bool select_face(struct font *font, FT_Face face, int height)
{
	FT_Size_RequestRec request = {
		.type = FT_SIZE_REQUEST_TYPE_REAL_DIM,
		.height = height * SUBPIXELS,
	};
	bool found = FT_IS_SCALABLE(face) && !FT_Request_Size(face, &request);

	for (int i = 0; !found && i < face->num_fixed_sizes; i++)
		found = face->available_sizes[i].height == height && !FT_Select_Size(face, i);
	if (found)
		font->face = face;
	return found;
}

static bool select_fixed(struct font *font, int height)
{
	for (size_t i = 0; i < ARRAY_SIZE(fixed_sizes); i++) {
		const struct fixed_size *size = &fixed_sizes[i];
		struct font_file *file = &font->fixed[i];

		if (size->height != height)
			continue;
		if (file->face || font_file_load_x11(file, font->library, size->name))
			return select_face(font, file->face, height);
		if (size->built_in) {
			font->face = NULL;
			font->built_in = *size->built_in;
			return true;
		}
	}
	return false;
}

bool font_select(struct font *font, int height, bool magnify)
{
	FT_Face named = font->named.face;

	for (int scale = 1; scale <= (magnify ? height : 1); scale++) {
		int drawn = height / scale;

		if (height % scale ||
		    !(named ? select_face(font, named, drawn) : select_fixed(font, drawn)))
			continue;
		font->height = height;
		font->scale = scale;
		return true;
	}
	return false;
}

/* Where a glyph goes. */
struct pen {
	struct canvas *canvas;
	int left;
	int top;
	int scale;
};

static void put_dot(const struct pen *pen, int column, int row)
{
	int left = pen->left + column * pen->scale, top = pen->top + row * pen->scale;
	struct canvas *canvas = pen->canvas;

	for (int y = MAX(top, 0); y < MIN(top + pen->scale, canvas->height); y++)
		for (int x = MAX(left, 0); x < MIN(left + pen->scale, canvas->width); x++)
			canvas->ink[y * canvas->width + x] = INK_FULL;
}

/* These two return the glyph's own width, or -1 if the font lacks it. */
static int draw_built_in(const gdFont *font, wchar_t c, const struct pen *pen)
{
	/* The fonts are in Latin-2, where these have their Unicode numbers. */
	if (c > '~' && !wcschr(L"¤§°×÷ÁÂÄÇÉËÍÎÓÔÖÚÜÝ", c) &&
	    !wcschr(L"ßáâäçéëíîóôöúüý", c))
		return -1;
	for (int y = 0; pen->canvas && y < font->h; y++)
		for (int x = 0; x < font->w; x++)
			if (font->data[((c - font->offset) * font->h + y) * font->w + x])
				put_dot(pen, x, y);
	return font->w;
}

/* Of a character set other than Unicode, only the ASCII half can be trusted. */
static FT_UInt glyph_index(FT_Face face, wchar_t c)
{
	if (!face->charmap && (!face->num_charmaps || FT_Set_Charmap(face, face->charmaps[0])))
		return 0;
	if (face->charmap->encoding != FT_ENCODING_UNICODE && c > '~')
		return 0;
	return FT_Get_Char_Index(face, c);
}

/* Measures first, as a giant glyph takes seconds to render. */
static bool load_glyph(FT_Face face, wchar_t c, int height)
{
	FT_UInt index = glyph_index(face, c);
	FT_GlyphSlot glyph = face->glyph;

	if (!index || FT_Load_Glyph(face, index, FT_LOAD_TARGET_MONO))
		return false;
	if (MAX(glyph->bitmap.width, glyph->bitmap.rows) > (unsigned int)height * MAX_GLYPH_ROWS)
		return false;
	return !FT_Render_Glyph(glyph, FT_RENDER_MODE_MONO) &&
	       (!glyph->bitmap.rows || glyph->bitmap.pixel_mode == FT_PIXEL_MODE_MONO);
}

static int draw_from_face(FT_Face face, wchar_t c, const struct pen *pen, int height)
{
	const FT_Size_Metrics *metrics = &face->size->metrics;
	const FT_Bitmap *bitmap = &face->glyph->bitmap;
	int baseline = height + (metrics->descender + SUBPIXELS / 2 - 1) / SUBPIXELS;

	if (!FT_IS_SCALABLE(face))
		baseline = metrics->ascender / SUBPIXELS;
	if (!load_glyph(face, c, height))
		return -1;
	for (int y = 0; pen->canvas && y < (int)bitmap->rows; y++)
		for (int x = 0; x < (int)bitmap->width; x++)
			if (bitmap->buffer[y * bitmap->pitch + x / 8] & (0x80 >> x % 8))
				put_dot(pen, face->glyph->bitmap_left + x,
					baseline - face->glyph->bitmap_top + y);
	return MAX(0, MIN(face->glyph->advance.x / SUBPIXELS, 4 * height));
}

static int draw_glyph(struct font *font, wchar_t c, const struct pen *pen)
{
	if (font->face)
		return font->scale * draw_from_face(font->face, c, pen, font->height / font->scale);
	return font->scale * draw_built_in(font->built_in, c, pen);
}

int font_draw(struct font *font, wchar_t c, struct canvas *canvas, int left, int top)
{
	struct pen pen = { canvas, left, top, font->scale };
	char ascii[TEXT_MAX_LOOKALIKE + 1];
	int width;

	/* An accent goes over the character before it, also in a font that gives it a cell. */
	if (text_is_accent(c)) {
		pen.left -= draw_glyph(font, c, &(struct pen){ });
		draw_glyph(font, c, &pen);
		return 0;
	}
	width = draw_glyph(font, c, &pen);
	if (width >= 0)
		return width;

	text_lookalike(c, ascii);
	for (const char *at = ascii; *at; at++) {
		width = draw_glyph(font, *at, &pen);
		pen.left += MAX(width, 0);
		if (width < 0 && canvas && *at != ' ' && !font->lost)
			font->lost = c;
	}
	return pen.left - left;
}
