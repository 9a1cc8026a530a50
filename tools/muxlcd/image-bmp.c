// SPDX-License-Identifier: GPL-2.0-only
/* BMP with channel masks, which editors write for alpha and 16 bits, and libgd does not read. */

#include <stdlib.h>

#include "image-bytes.h"

#define FIRST_HEADER_SIZE_WITH_ALPHA 56

struct masks {
	uint32_t red;
	uint32_t green;
	uint32_t blue;
	uint32_t alpha;
};

/* Returns 0..255. An absent channel is full, which makes a picture with no alpha opaque. */
static int channel(uint32_t pixel, uint32_t mask)
{
	return mask ? (pixel & mask) * 255ULL / mask : 255;
}

static uint8_t ink_of_pixel(uint32_t pixel, const struct masks *masks)
{
	return ink_of_colour(channel(pixel, masks->red), channel(pixel, masks->green),
			     channel(pixel, masks->blue), channel(pixel, masks->alpha));
}

struct canvas *image_decode_bmp_bitfields(const struct image_file *file)
{
	long long width = le32_at(file, 18), height = llabs(le32_at(file, 22));
	uint32_t start = le32_at(file, 10), depth = le16_at(file, 28);
	bool top_first = le32_at(file, 22) < 0;
	struct masks masks = {
		.red = le32_at(file, 54),
		.green = le32_at(file, 58),
		.blue = le32_at(file, 62),
		.alpha = le32_at(file, 14) >= FIRST_HEADER_SIZE_WITH_ALPHA ? le32_at(file, 66) : 0,
	};
	uint64_t pitch = (width * depth + 31) / 32 * 4;
	struct canvas *canvas;

	if (!image_size_allowed(file, width, height))
		return NULL;
	if (depth != 16 && depth != 32)
		return image_broken(file, "channel masks need 16 or 32 bits a pixel");
	if (start + pitch * height > file->size)
		return image_broken(file, IMAGE_CUT_SHORT);

	canvas = canvas_new(width, height);
	for (int y = 0; y < height; y++) {
		size_t at = start + pitch * (top_first ? y : height - 1 - y);

		for (int x = 0; x < width; x++, at += depth / 8) {
			uint32_t pixel = le32_at(file, at) & (UINT32_MAX >> (32 - depth));

			canvas->ink[y * width + x] = ink_of_pixel(pixel, &masks);
		}
	}
	return canvas;
}
