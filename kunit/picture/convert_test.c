// SPDX-License-Identifier: GPL-2.0-only
/* The converter alone: pixels in, bits out. */

#include <drm/drm_fourcc.h>

#include "../../drivers/picture/convert-plain.c"
#include "../../drivers/picture/convert.c"
#include "../rig/rig.h"

/* One row of four pixels. In @bits, the lowest is the leftmost. */
static const struct row {
	const char *name;
	u32 format;
	u8 pixels[16];
	struct muxlcd_style style;
	u32 bits;
} rows[] = {
	{ "grey", DRM_FORMAT_R8, { 0, 127, 128, 255 }, { 0, 128 }, 0b1100 },
	{ "one bit, MSB first", DRM_FORMAT_R1, { 0xaf }, { 0, 255 }, 0b0101 },
	{ "red", DRM_FORMAT_XRGB8888, { 0, 0, 255, 0,  0, 255, 0, 0,  255 }, { 0, 77 }, 0b0011 },
	{ "not red", DRM_FORMAT_XRGB8888, { 0, 0, 255, 0,  0, 255 }, { 0, 78 }, 0b0010 },
	{ "big-endian", DRM_FORMAT_BGRX8888, { 0, 255, 0, 0,  255, 0, 0, 255,  0, 0, 255 },
	  { 0, 77 }, 0b0101 },
	{ "565", DRM_FORMAT_RGB565, { 0x1f, 0,  0, 0xf8,  0, 0,  0xff, 0xff }, { 0, 30 }, 0b1010 },
	{ "dithered grey", DRM_FORMAT_R8, { 128, 128, 128, 128 }, { 0, 128, true }, 0b0101 },
	{ "dithered white", DRM_FORMAT_R8, { 255, 255, 255, 255 }, { 0, 255, true }, 0b1111 },
	{ "upside down", DRM_FORMAT_R8, { 255 }, { 180, 128 }, 0b1000 },
};

RIG_TABLE(rows);

static void converts_a_row(struct kunit *test)
{
	const struct row *row = test->param_value;
	struct muxlcd_layer base = { row->pixels, 16, row->format, { 0, 0, 4, 1 } }, none = {};
	u32 bits = ~row->bits & 0xf;
	struct muxlcd_bitmap picture = { 4, 1, 1, &bits };

	muxlcd_convert(&picture, &row->style, &base, &none, &base.dst);
	KUNIT_EXPECT_EQ(test, bits, row->bits);
}

static void blends_and_keeps_to_the_area(struct kunit *test)
{
	/* Opaque black, clear, and half-transparent black, from the second pixel on */
	static const u8 white[] = { 255, 255, 255, 255 };
	static const u8 argb[] = { 0, 0, 0, 255, 0, 0, 0, 0, 0, 0, 0, 128 };
	struct muxlcd_layer base = { white, 4, DRM_FORMAT_R8, { 0, 0, 4, 1 } };
	struct muxlcd_layer overlay = { argb, 12, DRM_FORMAT_ARGB8888, { 1, 0, 4, 1 } };
	struct muxlcd_style style = { .threshold = 128 };
	u32 bits = 0b1010;
	struct muxlcd_bitmap picture = { 4, 1, 1, &bits };

	muxlcd_convert(&picture, &style, &base, &overlay, &overlay.dst);
	KUNIT_EXPECT_EQ(test, bits, 0b0100);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(converts_a_row, rows_row_gen_params),
	KUNIT_CASE(blends_and_keeps_to_the_area),
	{}
};

RIG_SUITE(convert, cases);
