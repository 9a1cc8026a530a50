// SPDX-License-Identifier: GPL-2.0-only
/* The orientation that cameras note in a JPEG or PNG. A damaged note counts as upright. */

#include <stdlib.h>

#include "image-bytes.h"

#define TAG_ORIENTATION	0x112
#define ENTRY_BYTES	12

static uint32_t tiff16_at(const struct image_file *tiff, size_t at)
{
	return byte_at(tiff, 0) == 'M' ? be16_at(tiff, at) : le16_at(tiff, at);
}

int image_exif_orientation(const struct image_file *file, size_t start, size_t size)
{
	struct image_file tiff = { };
	uint32_t directory;

	if (start > file->size || size > file->size - start)
		return 0;
	tiff.data = file->data + start;
	tiff.size = size;
	directory = byte_at(&tiff, 0) == 'M' ? be32_at(&tiff, 4) : (uint32_t)le32_at(&tiff, 4);
	if (directory > size)
		return 0;
	for (size_t i = 0; i < tiff16_at(&tiff, directory); i++) {
		size_t entry = directory + 2 + i * ENTRY_BYTES;

		if (tiff16_at(&tiff, entry) == TAG_ORIENTATION)
			return tiff16_at(&tiff, entry + 8);
	}
	return 0;
}

struct canvas *image_turn_upright(struct canvas *stored, int orientation)
{
	bool transpose = orientation >= 5;
	bool mirror_x = orientation == 2 || orientation == 3 || orientation >= 7;
	bool mirror_y = orientation == 3 || orientation == 4 || orientation == 6 ||
			orientation == 7;
	struct canvas *upright;
	uint8_t *ink;

	if (!stored || orientation < 2 || orientation > 8)
		return stored;
	upright = transpose ? canvas_new(stored->height, stored->width) :
			      canvas_new(stored->width, stored->height);
	ink = upright->ink;
	for (int row = 0; row < upright->height; row++) {
		for (int column = 0; column < upright->width; column++) {
			int x = transpose ? row : column, y = transpose ? column : row;

			x = mirror_x ? stored->width - 1 - x : x;
			y = mirror_y ? stored->height - 1 - y : y;
			*ink++ = stored->ink[y * stored->width + x];
		}
	}
	free(stored);
	return upright;
}
