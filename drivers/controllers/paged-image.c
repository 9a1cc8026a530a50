// SPDX-License-Identifier: GPL-2.0-only
/*
 * Builds, scrolls and compares pages, eight columns to a word.
 */

#include <linux/minmax.h>

#include "paged-image.h"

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

/* Eight rows of 64 pixels become 64 column bytes: first each 8 x 8 block, then their bytes. */
static void paged_rows_to_bytes(u64 w[8])
{
	paged_transpose(w, 1, PAGED_EACH_BYTE * 0x55, PAGED_EACH_BYTE * 0x33,
			PAGED_EACH_BYTE * 0x0f);
	paged_transpose(w, 8, 0x00ff00ff00ff00ffULL, 0x0000ffff0000ffffULL, 0x00000000ffffffffULL);
}

static struct paged_columns paged_frame_row(const struct muxlcd_bitmap *frame, unsigned int y,
					    unsigned int first_column)
{
	const u32 *row = muxlcd_bitmap_row(frame, y);
	u64 left = row[0], right = 0;

	left |= frame->stride > 1 ? (u64)row[1] << 32 : 0;
	right |= frame->stride > 2 ? row[2] : 0;
	right |= frame->stride > 3 ? (u64)row[3] << 32 : 0;

	if (first_column >= 64)
		return (struct paged_columns) { { 0, left << (first_column - 64) } };

	return (struct paged_columns) {
		{ left << first_column, right << first_column | left >> 1 >> (63 - first_column) }
	};
}

/* Places @frame at @first_column. Pages below it keep their value. */
void paged_image_from_frame(struct paged_image *image, const struct muxlcd_bitmap *frame,
			    unsigned int first_column)
{
	unsigned int page, i;

	for (page = 0; page * PAGED_PAGE_ROWS < frame->height; page++) {
		u64 words[2 * PAGED_PAGE_ROWS];

		for (i = 0; i < PAGED_PAGE_ROWS; i++) {
			/* Which bit the icon line takes is not documented, so it fills all. */
			unsigned int y = min(page * PAGED_PAGE_ROWS + i, frame->height - 1);
			struct paged_columns row = paged_frame_row(frame, y, first_column);

			words[i] = row.bits[0];
			words[PAGED_PAGE_ROWS + i] = row.bits[1];
		}

		paged_rows_to_bytes(words);
		paged_rows_to_bytes(words + PAGED_PAGE_ROWS);
		memcpy(&image->pages[page], words, sizeof(image->pages[page]));
	}
}

/* Fills four pages of RAM so that at @scroll they show the four of @glass. */
void paged_pages_scroll(struct paged_page *ram, const struct paged_page *glass,
			unsigned int scroll)
{
	unsigned int rows = scroll % PAGED_PAGE_ROWS, page, i;
	u64 stay = PAGED_EACH_BYTE * (u8)(0xff << rows);

	for (page = 0; page < PAGED_PAGES; page++) {
		const u64 *own = glass[page].words, *above = glass[(page - 1) % PAGED_PAGES].words;
		u64 *to = ram[(page + scroll / PAGED_PAGE_ROWS) % PAGED_PAGES].words;

		for (i = 0; i < PAGED_PAGE_WORDS; i++)
			to[i] = (own[i] << rows & stay) |
				(above[i] >> (PAGED_PAGE_ROWS - rows) & ~stay);
	}
}

/* A 1 in each byte in which the two differ. */
static u64 paged_word_changes(u64 a, u64 b)
{
	const u64 low = PAGED_EACH_BYTE * 0x7f;

	return ((((a ^ b) & low) + low) | (a ^ b)) >> 7 & PAGED_EACH_BYTE;
}

/* The inner loop of the search for a scroll, so it takes three words a round. */
unsigned int paged_page_count_changes(const struct paged_page *a, const struct paged_page *b)
{
	unsigned int i;
	u64 counts = 0;

	for (i = 0; i < PAGED_PAGE_WORDS; i += 3)
		counts += paged_word_changes(a->words[i], b->words[i]) +
			  paged_word_changes(a->words[i + 1], b->words[i + 1]) +
			  paged_word_changes(a->words[i + 2], b->words[i + 2]);

	return counts * PAGED_EACH_BYTE >> 56;
}

struct paged_columns paged_page_changes(const struct paged_page *a, const struct paged_page *b)
{
	unsigned int i = PAGED_PAGE_WORDS;
	u64 left = 0, right = 0;

	while (i--) {
		/* The product gathers the low bits of all bytes in its top byte. */
		u64 eight = paged_word_changes(a->words[i], b->words[i]) * 0x0102040810204080ULL;

		right = right << 8 | left >> 56;
		left = left << 8 | eight >> 56;
	}

	return (struct paged_columns) { { left, right } };
}
