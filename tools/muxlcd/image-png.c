// SPDX-License-Identifier: GPL-2.0-only
/* PNG, straight from libpng: libgd loses the transparent colour of a 16-bit picture. */

#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "image-bytes.h"
#include "util.h"

/* Returns where the chunk starts, or 0. A chunk is a length, a type, the data and a checksum. */
static size_t find_chunk(const struct image_file *file, const char *type)
{
	for (uint64_t at = 8; at + 12 <= file->size; at += 12ULL + be32_at(file, at))
		if (!memcmp(file->data + at + 4, type, 4))
			return at;
	return 0;
}

static int orientation(const struct image_file *file)
{
	size_t at = find_chunk(file, "eXIf");

	return at ? image_exif_orientation(file, at + 8, be32_at(file, at)) : 0;
}

static struct canvas *read_pixels(png_image *png)
{
	size_t count = (size_t)png->width * png->height;
	uint8_t *pixels = zalloc(count, 4), *rgba = pixels;
	struct canvas *canvas = NULL;

	png->format = PNG_FORMAT_RGBA;
	/* Otherwise 16 bits count as linear light, and greys come out paler than with 8. */
	png->flags |= PNG_IMAGE_FLAG_16BIT_sRGB;
	if (png_image_finish_read(png, NULL, pixels, 0, NULL)) {
		canvas = canvas_new(png->width, png->height);
		for (size_t i = 0; i < count; i++, rgba += 4)
			canvas->ink[i] = ink_of_colour(rgba[0], rgba[1], rgba[2], rgba[3]);
	}
	free(pixels);
	return canvas;
}

struct canvas *image_decode_png(const struct image_file *file)
{
	png_image png = { .version = PNG_IMAGE_VERSION };
	struct canvas *stored = NULL;

	if (file->size < 24 || memcmp(file->data + 12, "IHDR", 4))
		return image_broken(file, "it has no header");
	if (!image_size_allowed(file, be32_at(file, 16), be32_at(file, 20)))
		return NULL;
	if (!find_chunk(file, "IEND"))
		return image_broken(file, IMAGE_CUT_SHORT);
	if (png_image_begin_read_from_memory(&png, file->data, file->size))
		stored = read_pixels(&png);
	png_image_free(&png);
	if (!stored)
		return image_broken(file, png.message);
	return image_turn_upright(stored, orientation(file));
}
