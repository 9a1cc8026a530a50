/* SPDX-License-Identifier: GPL-2.0-only */
/* A decoded picture that still has its transparency. */
#ifndef MUXLCD_IMAGE_SHEET_H
#define MUXLCD_IMAGE_SHEET_H

#include "image.h"

struct sheet {
	int width;
	int height;
	struct spot {
		uint8_t ink;
		uint8_t alpha;
	} spots[];
};

/* What the sheets of one file hold where they are opaque. It starts as zeros. */
struct survey {
	int64_t tones[INK_FULL + 1];
	int64_t outline_tones[INK_FULL + 1];
	int64_t box_area;
	int64_t contacts;	/* between a light pixel and a dark one */
	bool is_solid;		/* a sheet has nothing clear */
};

static inline struct spot spot_of(int red, int green, int blue, int alpha)
{
	int luma = (299 * red + 587 * green + 114 * blue + 500) / 1000;

	return (struct spot) { INK_FULL - luma, alpha };
}

/* Returns a clear sheet, to be released with free(). */
struct sheet *sheet_new(int width, int height);
void sheet_survey(const struct sheet *sheet, struct survey *survey);
/* Returns the sheet as it looks on white paper, but with light shapes made visible. */
struct canvas *sheet_flatten(const struct sheet *sheet, const struct survey *survey);
/* Gives a still picture to the reader's take(), turned upright by its EXIF @orientation. */
int sheet_hand_over(const struct sheet *sheet, struct image_reader *reader, int orientation);
/* Returns 0 if @exif has none. */
int exif_orientation(const uint8_t *exif, size_t size);

#endif
