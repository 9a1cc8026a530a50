/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The RAM of the paged chips. A byte is eight rows of one column:
 *
 *            column 0   1        119
 *   page 0   D0 row 0   .  ...    .
 *            D7 row 7   .  ...    .
 *   page 1   rows 8 to 15, and so on to page 3
 *   page 4   the HT0610's icon line
 */
#ifndef MUXLCD_PAGED_IMAGE_H
#define MUXLCD_PAGED_IMAGE_H

#include "../core/bitmap.h"

#define PAGED_COLUMNS		120
#define PAGED_ROWS		32
#define PAGED_PAGE_ROWS		8
#define PAGED_PAGES		4
#define PAGED_ICON_PAGE		4
#define PAGED_PAGE_WORDS	(PAGED_COLUMNS / sizeof(u64))

#define PAGED_EACH_BYTE		0x0101010101010101ULL

/* Eight columns to a word, the first in its low byte, so that they are handled at once. */
struct paged_page {
	u64 words[PAGED_PAGE_WORDS];
};

/* Contents for the RAM, or for the glass. */
struct paged_image {
	struct paged_page pages[PAGED_PAGES + 1];
};

/* A bit for each column. */
struct paged_columns {
	u64 bits[2];
};

static inline u8 paged_page_byte(const struct paged_page *page, unsigned int column)
{
	return page->words[column / sizeof(u64)] >> column % sizeof(u64) * BITS_PER_BYTE;
}

void paged_image_from_frame(struct paged_image *image, const struct muxlcd_bitmap *frame,
			    unsigned int first_column);
void paged_pages_scroll(struct paged_page *ram, const struct paged_page *glass,
			unsigned int scroll);
unsigned int paged_page_count_changes(const struct paged_page *a, const struct paged_page *b);
struct paged_columns paged_page_changes(const struct paged_page *a, const struct paged_page *b);

#endif
