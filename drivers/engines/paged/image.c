// SPDX-License-Identifier: GPL-2.0-only
/*
 * Builds, scrolls and compares pages, eight columns to a word.
 */

#include <linux/minmax.h>

#include "image.h"

const u64 paged_blank_page[8 * PAGED_COLUMN_WORDS];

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

static __always_inline void paged_transpose_bits(u64 w[8])
{
	paged_transpose(w, 1, PAGED_EACH_BYTE * 0x55, PAGED_EACH_BYTE * 0x33,
			PAGED_EACH_BYTE * 0x0f);
}

static __always_inline void paged_transpose_bytes(u64 w[8])
{
	paged_transpose(w, 8, 0x00ff00ff00ff00ffULL, 0x0000ffff0000ffffULL, 0x00000000ffffffffULL);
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
		paged_transpose_bits(words);
		paged_transpose_bytes(words);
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

/* Fills the dots' pages of @ram so that at @scroll they show those of @glass. */
void paged_scroll(u64 *ram, const u64 *glass, const struct paged_shape *shape, unsigned int scroll)
{
	unsigned int rows = scroll % PAGED_PAGE_ROWS, words = shape->words, page, i;
	const u64 *above = glass + (shape->pages - 1) * words;
	u64 stay = PAGED_EACH_BYTE * (u8)(0xff << rows);
	u64 *to = ram + scroll / PAGED_PAGE_ROWS * words;

	if (!scroll) {
		memcpy(ram, glass, sizeof(*ram) * shape->pages * words);
		return;
	}

	for (page = 0; page < shape->pages; page++, above = glass, glass += words, to += words) {
		if (to == ram + shape->pages * words)
			to = ram;

		for (i = 0; i < words; i++)
			to[i] = (glass[i] << rows & stay) |
				(above[i] >> (PAGED_PAGE_ROWS - rows) & ~stay);
	}
}

struct paged_columns paged_changes(const u64 *a, const u64 *b, unsigned int words)
{
	struct paged_columns changes = {};
	unsigned int i;
	u64 bits = 0;

	/* Most pages have none, and this finds that out in a fraction of the time. */
	for (i = 0; i < words && a[i] == b[i]; i++)
		;
	if (i == words)
		return changes;

	while (words--) {
		/* The product gathers the low bits of all bytes in its top byte. */
		u64 eight = paged_word_changes(a[words], b[words]) * 0x0102040810204080ULL;

		bits = bits << 8 | eight >> 56;
		if (words % 8 == 0) {
			changes.bits[words / 8] = bits;
			bits = 0;
		}
	}

	return changes;
}

/* The columns that differ in each row of two pages. Returns whether any do. */
bool paged_row_changes(struct paged_columns rows[PAGED_PAGE_ROWS], const u64 *a, const u64 *b,
		       unsigned int words)
{
	unsigned int part, i;
	bool differ = false;

	for (part = 0; part < PAGED_COLUMN_WORDS; part++) {
		u64 w[PAGED_PAGE_ROWS], any = 0;

		for (i = 0; i < ARRAY_SIZE(w); i++) {
			w[i] = 8 * part + i < words ? a[8 * part + i] ^ b[8 * part + i] : 0;
			any |= w[i];
		}
		if (any) {
			paged_transpose_bytes(w);
			paged_transpose_bits(w);
			differ = true;
		}
		for (i = 0; i < ARRAY_SIZE(w); i++)
			rows[i].bits[part] = w[i];
	}

	return differ;
}
