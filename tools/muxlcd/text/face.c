// SPDX-License-Identifier: GPL-2.0-only
/* Sizes and glyphs from FreeType, also for HarfBuzz. */

#include <hb-ft.h>
#include <sys/param.h>

#include "../base/util.h"
#include "face.h"

#define SUBPIXELS	64
/* A glyph wider or higher than this many rows comes from a damaged font. */
#define MAX_GLYPH_ROWS	16

static void forget_glyphs(struct face *face)
{
	for (int i = 0; face->glyphs && i < face->file.face->num_glyphs; i++)
		free(face->glyphs[i]);
	free(face->glyphs);
	face->glyphs = NULL;
}

bool face_set_height(struct face *face, int height)
{
	FT_Size_RequestRec request = { FT_SIZE_REQUEST_TYPE_REAL_DIM, 0, height * SUBPIXELS };
	FT_Face source = face->file.face;
	const FT_Size_Metrics *metrics = &source->size->metrics;

	if (face->height == height)
		return face->dots;
	forget_glyphs(face);
	face->height = height;
	face->dots = FT_IS_SCALABLE(source) && !FT_Request_Size(source, &request) ? height : 0;
	for (int i = 0; i < source->num_fixed_sizes; i++) {
		int dots = source->available_sizes[i].height;

		if (dots > face->dots && dots <= height && !FT_Select_Size(source, i))
			face->dots = dots;
	}
	if (!face->dots)
		return false;
	face->scale = height / face->dots;
	if (FT_IS_SCALABLE(source))
		face->ascent = height + (metrics->descender + SUBPIXELS / 2 - 1) / SUBPIXELS;
	else
		face->ascent = metrics->ascender / SUBPIXELS * face->scale;
	return true;
}

static struct glyph *render(const struct face *face, unsigned int index)
{
	FT_GlyphSlot slot = face->file.face->glyph;
	const FT_Bitmap *bitmap = &slot->bitmap;
	int scale = face->scale;
	struct glyph *glyph;

	/* It is measured first, as a giant glyph takes seconds to render. */
	if (FT_Load_Glyph(face->file.face, index, FT_LOAD_TARGET_MONO) ||
	    MAX(bitmap->width, bitmap->rows) > (unsigned int)face->dots * MAX_GLYPH_ROWS ||
	    FT_Render_Glyph(slot, FT_RENDER_MODE_MONO) ||
	    (bitmap->rows && bitmap->pixel_mode != FT_PIXEL_MODE_MONO))
		return NULL;
	glyph = zalloc(1, sizeof(*glyph) + bitmap->width * bitmap->rows);
	*glyph = (struct glyph) {
		.advance = scale * MAX(0, MIN(slot->advance.x / SUBPIXELS, 4 * face->dots)),
		.left = scale * slot->bitmap_left, .top = scale * -slot->bitmap_top,
		.columns = bitmap->width, .rows = bitmap->rows, .scale = scale,
	};
	for (int y = 0; y < glyph->rows; y++)
		for (int x = 0; x < glyph->columns; x++) {
			if (!(bitmap->buffer[y * bitmap->pitch + x / 8] & (0x80 >> x % 8)))
				continue;
			glyph->dots[y * glyph->columns + x] = true;
			ink_add(&glyph->ink, (struct ink) { 0, 0, scale, scale },
				glyph->left + x * scale, glyph->top + y * scale);
		}
	return glyph;
}

const struct glyph *face_glyph(struct face *face, unsigned int index)
{
	if (!index || index >= (unsigned int)face->file.face->num_glyphs)
		return NULL;
	if (!face->glyphs)
		face->glyphs = zalloc(face->file.face->num_glyphs, sizeof(*face->glyphs));
	if (!face->glyphs[index])
		face->glyphs[index] = render(face, index);
	return face->glyphs[index];
}

static hb_bool_t get_index(hb_font_t *, void *context, hb_codepoint_t c, hb_codepoint_t *index,
			   void *)
{
	const struct face *face = context;

	*index = font_file_glyph(&face->file, c);
	return *index != 0;
}

static hb_position_t get_advance(hb_font_t *, void *face, hb_codepoint_t index, void *)
{
	const struct glyph *glyph = face_glyph(face, index);

	return glyph ? glyph->advance : 0;
}

/*
 * HarfBuzz counts in whole pixels here. It is not told the glyphs' bounds, as it would then
 * lift a bitmap font's accent out of the cell in which it is already in place.
 */
hb_font_t *face_shaper(struct face *face)
{
	FT_Face source = face->file.face;
	int em = source->size->metrics.y_ppem * face->scale;

	if (!face->shaper) {
		hb_face_t *tables = hb_ft_face_create(source, NULL);
		hb_font_funcs_t *functions = hb_font_funcs_create();

		hb_font_funcs_set_nominal_glyph_func(functions, get_index, NULL, NULL);
		hb_font_funcs_set_glyph_h_advance_func(functions, get_advance, NULL, NULL);
		face->shaper = hb_font_create(tables);
		hb_font_set_funcs(face->shaper, functions, face, NULL);
		hb_font_funcs_destroy(functions);
		hb_face_destroy(tables);
	}
	hb_font_set_scale(face->shaper, em, em);
	return face->shaper;
}

void face_release(struct face *face)
{
	forget_glyphs(face);
	hb_font_destroy(face->shaper);
	font_file_release(&face->file);
}
