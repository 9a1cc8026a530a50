// SPDX-License-Identifier: GPL-2.0-only
/* The reference: what the glass must show, worked out one pixel at a time. */

#include <linux/minmax.h>

#include "rig.h"

u8 rig_luma(u8 red, u8 green, u8 blue)
{
	return (77 * red + 150 * green + 29 * blue + 128) >> 8;
}

/* Returns a black picture of the size that clients see. */
struct rig_picture *rig_picture(struct rig *rig)
{
	const struct rig_look *look = &rig->look;
	bool sideways = look->rotation % 180;
	struct rig_picture *picture;

	picture = kunit_kzalloc(rig->test, struct_size(picture, luma, look->columns * look->rows),
				GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(rig->test, picture);
	picture->width = sideways ? look->rows : look->columns;
	picture->height = sideways ? look->columns : look->rows;
	return picture;
}

struct rig_picture *rig_random_picture(struct rig *rig)
{
	struct rig_picture *picture = rig_picture(rig);

	prandom_bytes_state(&rig->random, picture->luma, picture->width * picture->height);
	return picture;
}

static bool driven(const struct rig_look *look, u8 luma, unsigned int x, unsigned int y)
{
	static const u8 bayer[4][4] = {
		{ 0, 8, 2, 10 }, { 12, 4, 14, 6 }, { 3, 11, 1, 9 }, { 15, 7, 13, 5 },
	};
	int threshold = look->threshold;

	if (look->dither)
		threshold = clamp(threshold + 16 * bayer[y % 4][x % 4] - 120, 1, 255);
	return (luma >= threshold) != look->invert;
}

static void drive(const struct rig_look *look, struct muxlcd_sim_glass *glass,
		  unsigned int x, unsigned int y)
{
	unsigned int column = x, row = y;

	switch (look->rotation) {
	case 90:
		column = look->columns - 1 - y;
		row = x;
		break;
	case 180:
		column = look->columns - 1 - x;
		row = look->rows - 1 - y;
		break;
	case 270:
		column = y;
		row = look->rows - 1 - x;
		break;
	}
	if (look->reverse_columns)
		column = look->columns - 1 - column;
	/* The icon line, row 32, is not remapped. */
	if (look->reverse_rows && row < 32)
		row = min(look->rows, 32U) - 1 - row;
	column += look->first_column;
	glass->rows[row][column / 8] |= 0x80 >> column % 8;
}

static void predict(struct rig *rig, struct rig_picture *picture, struct muxlcd_sim_glass *glass)
{
	unsigned int x, y;

	memset(glass, 0, sizeof(*glass));
	for (y = 0; y < picture->height; y++)
		for (x = 0; x < picture->width; x++)
			if (driven(&rig->look, RIG_PIXEL(picture, x, y), x, y))
				drive(&rig->look, glass, x, y);
}

/* Fills @marks with a row: + is driven but should not be, and - is missing. */
static void mark_row(const struct muxlcd_sim_glass *expected, const struct muxlcd_sim_glass *seen,
		     unsigned int y, char *marks)
{
	unsigned int x;

	for (x = 0; x < seen->width; x++)
		marks[x] = ".-+#"[muxlcd_sim_pixel(expected, x, y) +
				  2 * muxlcd_sim_pixel(seen, x, y)];
	marks[x] = '\0';
}

static bool compare(struct rig *rig, struct rig_picture *picture, bool print)
{
	struct muxlcd_sim_glass *glass = kmalloc_array(2, sizeof(*glass), GFP_KERNEL);
	struct muxlcd_sim_glass *expected = glass, *seen = glass + 1;
	char marks[MUXLCD_SIM_MAX_WIDTH + 1];
	unsigned int y;
	bool same;

	KUNIT_ASSERT_NOT_NULL(rig->test, glass);
	predict(rig, picture, expected);
	muxlcd_sim_glass(rig->sim, seen);
	same = muxlcd_sim_state(rig->sim, "display_on") == 1 &&
	       !memcmp(expected->rows, seen->rows, sizeof(seen->rows));
	for (y = 0; print && y < seen->height; y++) {
		mark_row(expected, seen, y, marks);
		kunit_info(rig->test, "%2u %s\n", y, marks);
	}
	kfree(glass);
	return same;
}

/* Whether the display is on and shows the picture at this instant. */
bool rig_glass_shows(struct rig *rig, struct rig_picture *picture)
{
	return compare(rig, picture, false);
}

bool rig_expect_glass_at(struct rig *rig, struct rig_picture *picture, int line)
{
	rig_settle(rig);
	if (rig_glass_shows(rig, picture))
		return true;
	KUNIT_FAIL(rig->test, "line %d: wrong glass on %s, display_on %d (+ extra, - missing)",
		   line, rig->board->name, muxlcd_sim_state(rig->sim, "display_on"));
	compare(rig, picture, true);
	return false;
}
