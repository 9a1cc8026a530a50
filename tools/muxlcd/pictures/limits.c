// SPDX-License-Identifier: GPL-2.0-only
/* How the decoders refuse a picture. */

#include "image.h"

int image_broken(const struct image_reader *reader, const char *why)
{
	return fail("%s: broken %s file: %s", reader->name, reader->format, why);
}

int image_too_large(const struct image_reader *reader)
{
	return fail("%s: too large: the limits are %d MiB, %d pixels a side and, %s, %d million",
		    reader->name, IMAGE_MAX_BYTES >> 20, IMAGE_MAX_SIDE, "but for a JPEG",
		    IMAGE_MAX_PIXELS / 1000000);
}

int image_check_size(const struct image_reader *reader, long long width, long long height)
{
	if (width < 1 || height < 1)
		return image_broken(reader, "it has no valid width and height");
	if (width > IMAGE_MAX_SIDE || height > IMAGE_MAX_SIDE || width * height > IMAGE_MAX_PIXELS)
		return image_too_large(reader);
	return 0;
}
