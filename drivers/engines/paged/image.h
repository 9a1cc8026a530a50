/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * RAM in pages. A byte is eight rows of one column:
 *
 *            column 0   1   2 ...
 *   page 0   D0 row 0   .   .
 *            D7 row 7   .   .
 *   page 1   rows 8 to 15, and so on
 *   last     the icon line, if there is one
 *
 * An image of it is an array of words, page after page. A word holds eight
 * columns, the first in its low byte, so that they are handled at once.
 */
#ifndef MUXLCD_PAGED_IMAGE_H
#define MUXLCD_PAGED_IMAGE_H

#include "../../picture/bitmap.h"

#define PAGED_PAGE_ROWS		8
#define PAGED_MAX_COLUMNS	320
#define PAGED_MAX_ROWS		240

#define PAGED_EACH_BYTE		0x0101010101010101ULL

/**
 * struct paged_shape - the part of the RAM that shows
 * @words: in a page, for at most %PAGED_MAX_COLUMNS
 * @pages: that hold dots
 * @first_column: where the glass begins
 * @icon_line: the frame's last row has a page of its own, which does not scroll
 */
struct paged_shape {
	unsigned int words;
	unsigned int pages;
	unsigned int first_column;
	bool icon_line;
};

/* A 1 in each byte in which the two differ. */
static inline u64 paged_word_changes(u64 a, u64 b)
{
	const u64 low = PAGED_EACH_BYTE * 0x7f;

	return ((((a ^ b) & low) + low) | (a ^ b)) >> 7 & PAGED_EACH_BYTE;
}

extern const u64 paged_blank_page[PAGED_MAX_COLUMNS / sizeof(u64)];

void paged_from_frame(u64 *image, const struct paged_shape *shape,
		      const struct muxlcd_bitmap *frame);
void paged_scroll(u64 *ram, const u64 *picture, const struct paged_shape *shape,
		  unsigned int scroll);
bool paged_changes(unsigned long *changed, const u64 *a, const u64 *b, unsigned int words);

#endif
