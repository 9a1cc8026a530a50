// SPDX-License-Identifier: GPL-2.0-only
/* BMP and TIFF, through GraphicsMagick. */

#include <fnmatch.h>

#include "sheet.h"

#include <magick/api.h>

#define BMP_DEPTH_AT	28

/* A picture may not start a program, or fetch from the network. */
static MagickPassFail confirm_access(ConfirmAccessMode mode, const char *, ExceptionInfo *)
{
	return mode == FileReadConfirmAccessMode || mode == FileWriteConfirmAccessMode;
}

static void start(void)
{
	InitializeMagickEx(NULL, MAGICK_OPT_NO_SIGNAL_HANDER, NULL);
	MagickSetConfirmAccessHandler(confirm_access);
	SetMagickResourceLimit(WidthResource, IMAGE_MAX_SIDE);
	SetMagickResourceLimit(HeightResource, IMAGE_MAX_SIDE);
	SetMagickResourceLimit(PixelsResource, IMAGE_MAX_PIXELS);
	/* For the largest picture and its buffers, and never on the memory card */
	SetMagickResourceLimit(MemoryResource, 2LL * IMAGE_MAX_PIXELS * sizeof(PixelPacket));
	SetMagickResourceLimit(DiskResource, 0);
	SetMagickResourceLimit(MapResource, 0);
	SetMagickResourceLimit(ThreadsResource, 1);
}

static bool is_all_clear(const Image *image)
{
	for (size_t y = 0; y < image->rows; y++) {
		const PixelPacket *pixel = AcquireImagePixels(image, 0, y, image->columns, 1, NULL);

		for (size_t x = 0; pixel && x < image->columns; x++)
			if (pixel[x].opacity != TransparentOpacity)
				return false;
	}
	return true;
}

/* Replaces @image if it is large, as a sheet of that size would not fit in memory beside it. */
static void normalise(Image **image, int bmp_depth, ExceptionInfo *error)
{
	size_t width = (*image)->columns, height = (*image)->rows;
	size_t divisor = MAX(width, height) / IMAGE_ENOUGH_SIDE;

	TransformColorspace(*image, RGBColorspace);
	/* The library leaves a 16-bit BMP's white at 31/32, and a 24-bit one's opacity unset. */
	if (bmp_depth == 16)
		LevelImageChannel(*image, AllChannels, 0, 1, MaxRGB / 32 * 31);
	/* It also takes the unused byte of a 32-bit one for its opacity. */
	if (bmp_depth == 24 || (bmp_depth && is_all_clear(*image)))
		(*image)->matte = false;
	if (divisor > 1)
		ReplaceImageInList(image, must_have(ScaleImage(*image, howmany(width, divisor),
							       howmany(height, divisor), error)));
}

static struct sheet *sheet_of(const Image *image)
{
	struct sheet *sheet = sheet_new(image->columns, image->rows);
	struct spot *spot = sheet->spots;

	for (int y = 0; y < sheet->height; y++) {
		const PixelPacket *pixel = AcquireImagePixels(image, 0, y, image->columns, 1, NULL);

		for (int x = 0; pixel && x < sheet->width; x++, pixel++, spot++) {
			spot->ink = INK_FULL - ScaleQuantumToChar(PixelIntensity(pixel));
			spot->alpha = ~(image->matte ? ScaleQuantumToChar(pixel->opacity) : 0);
		}
	}
	return sheet;
}

int image_decode_magick(struct image_reader *reader, char *data, size_t size)
{
	AUTO_FREE struct sheet *sheet = NULL;
	int bmp_depth = *data == 'B' && size > BMP_DEPTH_AT ? data[BMP_DEPTH_AT] : 0;
	int ret = 0, orientation;
	ExceptionInfo error;
	ImageInfo *info;
	Image *image;

	start();
	GetExceptionInfo(&error);
	info = must_have(CloneImageInfo(NULL));
	snprintf(info->filename, sizeof(info->filename), "%s:", reader->format);
	info->subrange = 1;
	image = BlobToImage(info, data, size, &error);
	if (!fnmatch("*pixel*limit*", error.reason ?: "", 0))
		ret = image_too_large(reader);
	else if (error.severity == ResourceLimitError)
		ret = fail("%s: too large for the memory", reader->name);
	else if (!image || error.severity >= ErrorException ||
		 strcasestr(error.reason ?: "", "premature end"))
		ret = image_broken(reader, error.reason ?: "it is cut short");
	else
		normalise(&image, bmp_depth, &error);
	/* The library may return a shrunken picture that it found no room for. */
	if (!ret && !AcquireImagePixels(image, 0, 0, 1, 1, &error))
		ret = fail("%s: too large for the memory", reader->name);
	sheet = ret ? NULL : sheet_of(image);
	orientation = image ? image->orientation : 0;
	DestroyImageList(image);
	DestroyImageInfo(info);
	DestroyExceptionInfo(&error);
	return ret ?: sheet_hand_over(sheet, reader, orientation);
}
