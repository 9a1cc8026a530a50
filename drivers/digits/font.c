// SPDX-License-Identifier: GPL-2.0-only
/*
 * The shapes of symbols on 7 and 14 segments. The muxlcd command compiles this file too.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "font.h"
#include "symbols.h"

/* What a reader takes for a numeral, whatever the font. i and l are the upright in the middle. */
static const char * const muxlcd_numeral_shapes[] = {
	"abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg", "abcdfg",
	"abcf", "abcfg",		/* another 7 and 9 */
	"ef", "il", "c", "e", "l",	/* strokes like a 1 */
	"bcg",				/* the + of 7 segments, like -1 */
};

/* Other shapes for the symbols that a font may draw as numerals. The rest go blank. */
static const struct {
	char symbols[3];
	char shape[6];
} muxlcd_distinct_shapes[] = {
	{ "B", "cdefg" }, { "D", "bcdeg" }, { "Gg", "acdef" }, { "Ii", "ac" }, { "l", "def" },
	{ "O", "cdeg" }, { "Ss", "acdf" }, { "Zz", "abde" }, { ".", "d" }, { ":", "dg" },
};

void muxlcd_font_init(struct muxlcd_font *font)
{
	static const SEG7_DEFAULT_MAP(seg7);
	static const SEG14_DEFAULT_MAP(seg14);

	font->seg7 = seg7;
	font->seg14 = seg14;
}

/* From the names of segments to a glyph. Both maps have a to g in the same bits. */
static u16 muxlcd_shape(const char *names, bool seg14)
{
	u16 glyph = 0;

	for (; *names; names++)
		glyph |= BIT(*names <= 'g' ? *names - 'a' : *names - 'h' + BIT_SEG14_H);

	return seg14 && glyph & BIT(BIT_SEG14_G1) ? glyph | BIT(BIT_SEG14_G2) : glyph;
}

u16 muxlcd_glyph(struct muxlcd_font *font, bool seg14, u8 symbol)
{
	if (symbol == MUXLCD_SYMBOL_DEGREE)
		return muxlcd_shape("abfg", seg14);
	if (symbol == MUXLCD_SYMBOL_OHM)
		return muxlcd_shape("abcef", seg14);
	if (symbol >= MUXLCD_SYMBOL_UNKNOWN)
		return 0;
	if (seg14)
		return map_to_seg14(&font->seg14, symbol) & (BIT(MUXLCD_SEGMENTS) - 1);

	return map_to_seg7(&font->seg7, symbol) & (BIT(BIT_SEG7_G + 1) - 1);
}

static bool muxlcd_reads_as_numeral(struct muxlcd_font *font, bool seg14, u16 glyph)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(muxlcd_numeral_shapes); i++)
		if (glyph == muxlcd_shape(muxlcd_numeral_shapes[i], seg14))
			return true;

	for (i = '0'; i <= '9'; i++)
		if (glyph && glyph == muxlcd_glyph(font, seg14, i))
			return true;

	return false;
}

/* Whether @symbol is no numeral, but has the shape of one. */
bool muxlcd_mimics_numeral(struct muxlcd_font *font, bool seg14, u8 symbol)
{
	return !muxlcd_is_numeral(symbol) &&
	       muxlcd_reads_as_numeral(font, seg14, muxlcd_glyph(font, seg14, symbol));
}

/* The glyph for such a symbol where it would pass for a numeral. */
u16 muxlcd_distinct_glyph(struct muxlcd_font *font, bool seg14, u8 symbol)
{
	unsigned int i;
	u16 glyph = 0;

	for (i = 0; i < ARRAY_SIZE(muxlcd_distinct_shapes); i++)
		if (strchr(muxlcd_distinct_shapes[i].symbols, symbol))
			glyph = muxlcd_shape(muxlcd_distinct_shapes[i].shape, seg14);
	if (seg14 && symbol == 'S')
		glyph = muxlcd_shape("acdh", seg14) | BIT(BIT_SEG14_G2);

	return muxlcd_reads_as_numeral(font, seg14, glyph) ? 0 : glyph;
}
