// SPDX-License-Identifier: GPL-2.0-only
/*
 * The formats that libgd decodes. It allocates whatever size a header claims, and makes up
 * the rest of a file that ends early, so both are checked here first.
 */

#include <gd.h>
#include <gd_errors.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "image-bytes.h"
#include "util.h"

#define JPEG_APP1		0xe1
#define JPEG_START_OF_SCAN	0xda
#define JPEG_END_OF_IMAGE	0xd9
#define JPEG_MAX_SCANS		100
#define BMP_CORE_HEADER_SIZE	12
#define BMP_RLE8		1
#define BMP_RLE4		2
#define BMP_BITFIELDS		3

/* libgd's error hook takes no context. */
static char first_complaint[160];

static void note_complaint(int priority, const char *format, va_list args)
{
	if (priority > GD_NOTICE || first_complaint[0])
		return;
	vsnprintf(first_complaint, sizeof(first_complaint), format, args);
	first_complaint[strcspn(first_complaint, "\n")] = '\0';
}

static struct canvas *canvas_from_gd(gdImagePtr image)
{
	struct canvas *canvas = canvas_new(gdImageSX(image), gdImageSY(image));
	uint8_t *ink = canvas->ink;

	for (int y = 0; y < canvas->height; y++) {
		for (int x = 0; x < canvas->width; x++) {
			int colour = gdImageGetTrueColorPixel(image, x, y);
			int opacity = 255 - gdTrueColorGetAlpha(colour) * 255 / gdAlphaMax;

			*ink++ = ink_of_colour(gdTrueColorGetRed(colour),
					       gdTrueColorGetGreen(colour),
					       gdTrueColorGetBlue(colour), opacity);
		}
	}
	return canvas;
}

static struct canvas *decode(const struct image_file *file, gdImagePtr decoder(int, void *),
			     long long width, long long height)
{
	struct canvas *canvas;
	gdImagePtr image;

	if (!image_size_allowed(file, width, height))
		return NULL;
	first_complaint[0] = '\0';
	gdSetErrorMethod(note_complaint);
	image = decoder(file->size, file->data);
	if (!image)
		return image_broken(file, first_complaint[0] ? first_complaint :
				    "it is damaged, or of a kind that libgd cannot read");

	/* To libjpeg, data that runs out in mid-picture is worth only a warning. */
	if (strcasestr(first_complaint, "premature end"))
		canvas = image_broken(file, IMAGE_CUT_SHORT);
	else if (!image_size_allowed(file, gdImageSX(image), gdImageSY(image)))
		canvas = NULL;
	else
		canvas = canvas_from_gd(image);
	gdImageDestroy(image);
	return canvas;
}

struct canvas *image_decode_bmp(const struct image_file *file)
{
	uint64_t end = (uint64_t)(uint32_t)le32_at(file, 10) + (uint32_t)le32_at(file, 34);
	int compression = le32_at(file, 30);

	if (le32_at(file, 14) == BMP_CORE_HEADER_SIZE)
		return decode(file, gdImageCreateFromBmpPtr, le16_at(file, 18), le16_at(file, 20));
	if (compression == BMP_BITFIELDS)
		return image_decode_bmp_bitfields(file);
	/* Runs may end the picture anywhere, so only the stated length shows that some are lost. */
	if ((compression == BMP_RLE8 || compression == BMP_RLE4) && end > file->size)
		return image_broken(file, IMAGE_CUT_SHORT);
	/* A negative height means that the top row comes first. */
	return decode(file, gdImageCreateFromBmpPtr, le32_at(file, 18), llabs(le32_at(file, 22)));
}

struct canvas *image_decode_gif(const struct image_file *file)
{
	uint32_t width = le16_at(file, 6), height = le16_at(file, 8);
	const char *fault;

	if (!image_size_allowed(file, width, height))
		return NULL;
	fault = image_gif_fault(file);
	if (fault)
		return image_broken(file, fault);
	return decode(file, gdImageCreateFromGifPtr, width, height);
}

static bool jpeg_starts_frame(uint8_t marker)
{
	return (marker & 0xf0) == 0xc0 && marker != 0xc4 && marker != 0xc8 && marker != 0xcc;
}

/* Stuffing, fill bytes, TEM, restarts and the start and end of the image. */
static bool jpeg_has_no_segment(uint8_t marker)
{
	return marker <= 0x01 || marker == 0xff || (marker >= 0xd0 && marker <= 0xd9);
}

/* Returns the scans from @at to the end of the image, or 0 if it has no end. */
static int jpeg_count_scans(const struct image_file *file, size_t at)
{
	int scans = 0;

	while (at < file->size) {
		uint8_t marker = byte_at(file, at) == 0xff ? byte_at(file, at + 1) : 0;

		if (marker == JPEG_END_OF_IMAGE)
			return scans;
		scans += marker == JPEG_START_OF_SCAN;
		at += jpeg_has_no_segment(marker) ? 1 : 2 + be16_at(file, at + 2);
	}
	return 0;
}

static gdImagePtr jpeg_with_warnings(int size, void *data)
{
	return gdImageCreateFromJpegPtrEx(size, data, false);
}

struct canvas *image_decode_jpeg(const struct image_file *file)
{
	size_t at = 2, frame = 0;
	struct canvas *stored;
	int orientation = 0, scans;

	while (at < file->size) {
		uint8_t marker = byte_at(file, at + 1);

		if (byte_at(file, at) != 0xff || jpeg_has_no_segment(marker)) {
			at++;
			continue;
		}
		if (marker == JPEG_START_OF_SCAN)
			break;
		if (!frame && jpeg_starts_frame(marker))
			frame = at;
		if (!orientation && marker == JPEG_APP1 && at + 10 <= file->size &&
		    !memcmp(file->data + at + 4, "Exif", sizeof("Exif")))
			orientation = image_exif_orientation(file, at + 10,
							     be16_at(file, at + 2) - 8);
		at += 2 + be16_at(file, at + 2);
	}
	scans = jpeg_count_scans(file, at);
	if (!scans)
		return image_broken(file, IMAGE_CUT_SHORT);
	if (scans > JPEG_MAX_SCANS) {
		fail("%s: too large: it has more than %d scans", file->name, JPEG_MAX_SCANS);
		return NULL;
	}
	if (!frame)
		return image_broken(file, "it has no frame header");
	stored = decode(file, jpeg_with_warnings, be16_at(file, frame + 7),
			be16_at(file, frame + 5));
	return image_turn_upright(stored, orientation);
}
