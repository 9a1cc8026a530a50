// SPDX-License-Identifier: GPL-2.0-only
/*
 * Builds, scrolls and compares pages, eight columns to a word.
 */

#include <linux/minmax.h>

#include "image.h"

const u64 paged_blank_page[PAGED_MAX_COLUMNS / sizeof(u64)];

/* Swaps the bits of @mask in @low with those @shift higher in @high. */
static __always_inline void paged_swap(u64 *high, u64 *low, unsigned int shift, u64 mask)
{
	u64 moved = (*high >> shift ^ *low) & mask;

	*high ^= moved << shift;
	*low ^= moved;
}

/* Mirrors eight words of eight cells at their diagonal. A cell has @cell bits. */
static __always_inline void paged_transpose(u64 w[8], unsigned int cell, u64 ones, u64 twos,
					    u64 fours)
{
	paged_swap(&w[0], &w[1], cell, ones);
	paged_swap(&w[2], &w[3], cell, ones);
	paged_swap(&w[4], &w[5], cell, ones);
	paged_swap(&w[6], &w[7], cell, ones);
	paged_swap(&w[0], &w[2], 2 * cell, twos);
	paged_swap(&w[1], &w[3], 2 * cell, twos);
	paged_swap(&w[4], &w[6], 2 * cell, twos);
	paged_swap(&w[5], &w[7], 2 * cell, twos);
	paged_swap(&w[0], &w[4], 4 * cell, fours);
	paged_swap(&w[1], &w[5], 4 * cell, fours);
	paged_swap(&w[2], &w[6], 4 * cell, fours);
	paged_swap(&w[3], &w[7], 4 * cell, fours);
}

static u64 paged_row_word(const struct muxlcd_bitmap *frame, const u32 *row, unsigned int index)
{
	return index < frame->stride ? row[index] : 0;
}

/* The 64 pixels of a row from @x on, which may lie outside the frame on either side. */
static u64 paged_row_bits(const struct muxlcd_bitmap *frame, unsigned int y, int x)
{
	const u32 *row = muxlcd_bitmap_row(frame, y);
	unsigned int index = x >> 5, shift = x & 31;

	return (paged_row_word(frame, row, index) | paged_row_word(frame, row, index + 1) << 32) >>
	       shift | paged_row_word(frame, row, index + 2) << 32 << (32 - shift);
}

/* Fills a page from @rows rows of the frame, @step apart. Words off the glass stay 0. */
static void paged_page_from_rows(u64 *page, const struct paged_shape *shape,
				 const struct muxlcd_bitmap *frame, unsigned int top,
				 unsigned int rows, unsigned int step)
{
	unsigned int column = round_down(shape->first_column, 64), i;

	for (; column < shape->first_column + frame->width; column += 64) {
		int x = column - shape->first_column;
		u64 words[PAGED_PAGE_ROWS];

		for (i = 0; i < PAGED_PAGE_ROWS; i++)
			words[i] = i < rows ? paged_row_bits(frame, top + i * step, x) : 0;

		/* Eight rows of 64 pixels become 64 column bytes. */
		paged_transpose(words, 1, PAGED_EACH_BYTE * 0x55, PAGED_EACH_BYTE * 0x33,
				PAGED_EACH_BYTE * 0x0f);
		paged_transpose(words, 8, 0x00ff00ff00ff00ffULL, 0x0000ffff0000ffffULL, U32_MAX);
		for (i = 0; i < ARRAY_SIZE(words) && column / 8 + i < shape->words; i++)
			page[column / 8 + i] = words[i];
	}
}

void paged_from_frame(u64 *image, const struct paged_shape *shape,
		      const struct muxlcd_bitmap *frame)
{
	unsigned int rows = frame->height - shape->icon_line, top;

	for (top = 0; top < rows; top += PAGED_PAGE_ROWS, image += shape->words)
		paged_page_from_rows(image, shape, frame, top, rows - top, 1);

	/* Not every datasheet says which bit the icon line takes, so it fills all. */
	if (shape->icon_line)
		paged_page_from_rows(image, shape, frame, rows, PAGED_PAGE_ROWS, 0);
}

/* Fills @ram so that at @scroll it shows @picture. */
void paged_scroll(u64 *ram, const u64 *picture, const struct paged_shape *shape,
		  unsigned int scroll)
{
	unsigned int rows = scroll % PAGED_PAGE_ROWS, words = shape->words, i;
	const u64 *end = picture + shape->pages * words, *above = end - words;
	u64 stay = PAGED_EACH_BYTE * (u8)(0xff << rows), *icons = ram + shape->pages * words;
	u64 *to = ram + scroll / PAGED_PAGE_ROWS * words;

	for (; picture < end; above = picture, picture += words, to += words) {
		if (to == icons)
			to = ram;

		for (i = 0; i < words; i++)
			to[i] = (picture[i] << rows & stay) |
				(above[i] >> (PAGED_PAGE_ROWS - rows) & ~stay);
	}
	if (shape->icon_line)
		memcpy(icons, end, sizeof(u64) * words);
}

/* Returns whether two pages differ, and if so sets a bit of @changed for each such column. */
bool paged_changes(unsigned long *changed, const u64 *a, const u64 *b, unsigned int words)
{
	unsigned long bits = 0;
	unsigned int i;

	/* Most pages do not, and this finds that out in a fraction of the time. */
	for (i = 0; i < words && a[i] == b[i]; i++)
		;
	if (i == words)
		return false;

	while (words--) {
		/* The product gathers the low bits of all bytes in its top byte. */
		bits <<= 8;
		bits |= paged_word_changes(a[words], b[words]) * 0x0102040810204080ULL >> 56;
		changed[words / sizeof(long)] = bits;
	}

	return true;
}
