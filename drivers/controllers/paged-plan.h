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
#ifndef MUXLCD_PAGED_PLAN_H
#define MUXLCD_PAGED_PLAN_H

#include "../core/bitmap.h"

#define PAGED_COLUMNS		120
#define PAGED_ROWS		32
#define PAGED_PAGES		4
#define PAGED_ICON_PAGE		4
#define PAGED_UNKNOWN		0xff

/* Every byte with its page's two address commands, and room for the settings. */
#define PAGED_MAX_WORDS		((PAGED_PAGES + 1) * (PAGED_COLUMNS + 2) + 48)

/**
 * struct paged_image - contents for the RAM
 * @columns: pages 0 to 3; bit n is row n
 * @icons: the bytes of page 4
 */
struct paged_image {
	u32 columns[PAGED_COLUMNS];
	u8 icons[PAGED_COLUMNS];
};

/* From the least current to the most. */
enum paged_mode {
	PAGED_MODE_STANDBY,
	PAGED_MODE_ANNUNCIATORS,
	PAGED_MODE_ICON_LINE,
	PAGED_MODE_GRAPHICS,
};

/**
 * struct paged_shadow - what the chip holds
 * @ram: its RAM
 * @page: its page address, or %PAGED_UNKNOWN
 * @column: its column address, or %PAGED_UNKNOWN
 * @contrast: its contrast register
 * @annunciators: a bit for each that is on
 * @mode: what runs
 */
struct paged_shadow {
	struct paged_image ram;
	u8 page;
	u8 column;
	u8 contrast;
	u8 annunciators;
	enum paged_mode mode;
};

/**
 * struct paged_plan - words for the parallel bus
 * @count: how many there are
 * @words: the words
 */
struct paged_plan {
	unsigned int count;
	u16 words[PAGED_MAX_WORDS];
};

static inline void paged_plan_add(struct paged_plan *plan, u16 word)
{
	plan->words[plan->count++] = word;
}

void paged_image_from_frame(struct paged_image *image, const struct muxlcd_bitmap *frame,
			    unsigned int first_column);
void paged_plan_pages(struct paged_plan *plan, const struct paged_shadow *now,
		      struct paged_shadow *next, unsigned long pages);

#endif
