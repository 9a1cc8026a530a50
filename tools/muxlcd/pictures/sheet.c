// SPDX-License-Identifier: GPL-2.0-only
/* Puts a decoded picture on paper, the right way up. */

#include "sheet.h"

/* Tones that are closer than this count as one. */
#define TONE_STEP		16
#define EXIF_ORIENTATION	0x112
#define EXIF_ENTRY_BYTES	12

struct sheet *sheet_new(int width, int height)
{
	struct sheet *sheet = zalloc(1, sizeof(*sheet) + sizeof(struct spot) * width * height);

	sheet->width = width;
	sheet->height = height;
	return sheet;
}

static bool is_opaque(const struct sheet *sheet, int x, int y)
{
	return x >= 0 && x < sheet->width && y >= 0 && y < sheet->height &&
	       sheet->spots[y * sheet->width + x].alpha > UINT8_MAX / 2;
}

static bool is_contact(const struct sheet *sheet, int ink, int x, int y)
{
	return is_opaque(sheet, x, y) &&
	       is_dark(sheet->spots[y * sheet->width + x].ink) != is_dark(ink);
}

static bool is_solid(const struct sheet *sheet)
{
	for (int i = 0; i < sheet->width * sheet->height; i++)
		if (sheet->spots[i].alpha <= UINT8_MAX / 2)
			return false;
	return true;
}

void sheet_survey(const struct sheet *sheet, struct survey *survey)
{
	int left = sheet->width, right = 0, top = sheet->height, bottom = 0;

	survey->is_solid = survey->is_solid || is_solid(sheet);
	for (int y = 0; y < sheet->height && !survey->is_solid; y++) {
		for (int x = 0; x < sheet->width; x++) {
			int ink = sheet->spots[y * sheet->width + x].ink;

			if (!is_opaque(sheet, x, y))
				continue;
			survey->tones[ink]++;
			survey->contacts += is_contact(sheet, ink, x + 1, y) +
					    is_contact(sheet, ink, x, y + 1);
			if (is_opaque(sheet, x - 1, y) && is_opaque(sheet, x + 1, y) &&
			    is_opaque(sheet, x, y - 1) && is_opaque(sheet, x, y + 1))
				continue;
			survey->outline_tones[ink]++;
			left = MIN(left, x);
			right = MAX(right, x + 1);
			top = MIN(top, y);
			bottom = y + 1;
		}
	}
	survey->box_area += MAX(right - left, 0) * MAX(bottom - top, 0);
}

struct range {
	int lightest;
	int darkest;
	int64_t count;
};

/* The lightest and the darkest tone, without the most extreme 1 / @one_in of the pixels. */
static struct range range_of(const int64_t *tones, int one_in)
{
	struct range range = { };

	for (int ink = 0; ink <= INK_FULL; ink++)
		range.count += tones[ink];
	for (int64_t ink = 0, below = 0; ink <= INK_FULL; below += tones[ink++]) {
		if (below <= range.count / one_in)
			range.lightest = ink;
		if (below < range.count - range.count / one_in)
			range.darkest = ink;
	}
	return range;
}

/*
 * On white paper a light picture on a clear ground would vanish, so its shape gets the ink.
 * The shape of a card says nothing, so there the ink goes to the darker of its tones.
 * A card has several tones, and either fills its box or has one tone all round.
 */
static void choose_inks(const struct survey *survey, uint8_t *inks)
{
	struct range all = range_of(survey->tones, 2000);
	struct range outline = range_of(survey->outline_tones, 20);
	int spread = all.darkest - all.lightest;
	bool is_card = spread >= TONE_STEP && (all.count * 4 >= survey->box_area * 3 ||
					       outline.darkest - outline.lightest < TONE_STEP);
	int64_t dark = 0, light_outline = 0;
	bool is_light;

	for (int ink = 0; ink <= INK_FULL; ink++) {
		dark += is_dark(ink) ? survey->tones[ink] : 0;
		light_outline += is_dark(ink) ? 0 : survey->outline_tones[ink];
	}
	/* White lettering that stands clear of a dark emblem would vanish too. */
	is_light = !survey->is_solid && (!dark || (!is_card && light_outline > outline.count / 4 &&
						   light_outline > 8 * survey->contacts));
	for (int ink = 0; ink <= INK_FULL; ink++) {
		if (is_light && is_card)
			inks[ink] = MIN(MAX(ink - all.lightest, 0), spread) * INK_FULL / spread;
		else
			inks[ink] = is_light ? INK_FULL : ink;
	}
}

static struct canvas *flatten(const struct sheet *sheet, const struct survey *survey, int way)
{
	bool swap = way >= 5 && way <= 8;
	bool from_right = way == 2 || way == 3 || way == 7 || way == 8;
	bool from_bottom = way == 3 || way == 4 || way == 6 || way == 7;
	int width = sheet->width, height = sheet->height;
	struct canvas *canvas = swap ? canvas_new(height, width) : canvas_new(width, height);
	const struct spot *spot = sheet->spots;
	uint8_t inks[INK_FULL + 1];

	choose_inks(survey, inks);
	for (int row = 0; row < height; row++) {
		for (int column = 0; column < width; column++, spot++) {
			int x = from_right ? width - 1 - column : column;
			int y = from_bottom ? height - 1 - row : row;

			canvas->ink[swap ? x * height + y : y * width + x] =
				inks[spot->ink] * spot->alpha / UINT8_MAX;
		}
	}
	return canvas;
}

struct canvas *sheet_flatten(const struct sheet *sheet, const struct survey *survey)
{
	return flatten(sheet, survey, 0);
}

int sheet_hand_over(const struct sheet *sheet, struct image_reader *reader, int orientation)
{
	AUTO_FREE struct canvas *picture = NULL;
	struct survey survey = { };

	sheet_survey(sheet, &survey);
	picture = flatten(sheet, &survey, orientation);
	return reader->take(reader, picture, 0);
}

/* Returns 0 past the end. */
static uint32_t exif_number(const uint8_t *tiff, size_t size, uint64_t at, int bytes)
{
	uint32_t number = 0;

	for (int i = 0; i < bytes && at + bytes <= size; i++)
		number = number << 8 | tiff[at + (*tiff == 'M' ? i : bytes - 1 - i)];
	return number;
}

int exif_orientation(const uint8_t *exif, size_t size)
{
	uint64_t at;

	if (size >= 6 && !memcmp(exif, "Exif", 4)) {
		exif += 6;
		size -= 6;
	}
	at = exif_number(exif, size, 4, 4);
	for (int left = exif_number(exif, size, at, 2); left--; at += EXIF_ENTRY_BYTES)
		if (exif_number(exif, size, at + 2, 2) == EXIF_ORIENTATION)
			return exif_number(exif, size, at + 10, 2);
	return 0;
}
