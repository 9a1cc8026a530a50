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

#include "../bus/parallel.h"
#include "../core/bitmap.h"

#define PAGED_COLUMNS		120
#define PAGED_ROWS		32
#define PAGED_PAGE_ROWS		8
#define PAGED_PAGES		4
#define PAGED_ICON_PAGE		4
#define PAGED_UNKNOWN		0xff

/* Every byte with its page's two address commands, and room for the settings. */
#define PAGED_MAX_WORDS		((PAGED_PAGES + 1) * (PAGED_COLUMNS + 2) + 48)

/**
 * struct paged_image - contents for the RAM, or for the glass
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
 * @scroll: the RAM row that shows at the top
 * @contrast: its contrast register
 * @annunciators: a bit for each that is on
 * @mode: what runs
 * @missed: for each scroll modulo 8, what it would have saved on the latest updates
 */
struct paged_shadow {
	struct paged_image ram;
	u8 page;
	u8 column;
	u8 scroll;
	u8 contrast;
	u8 annunciators;
	enum paged_mode mode;
	u32 missed[PAGED_PAGE_ROWS];
};

/**
 * struct paged_plan - words for the parallel bus
 * @count: how many there are
 * @clears: they include a Master Clear
 * @words: the words
 */
struct paged_plan {
	unsigned int count;
	bool clears;
	u16 words[PAGED_MAX_WORDS];
};

/**
 * struct paged_rules - what a plan may use
 * @pages: a bit for each page that shows
 * @shortcuts: Master Clear, any order of pages, and resending bytes to skip an address
 * @scroll: the scroll register; without it the scroll goes to 0
 * @cost: the transport's weights
 */
struct paged_rules {
	unsigned long pages;
	bool shortcuts;
	bool scroll;
	struct muxlcd_parallel_cost cost;
};

static inline void paged_plan_add(struct paged_plan *plan, u16 word)
{
	plan->words[plan->count++] = word;
}

void paged_image_from_frame(struct paged_image *image, const struct muxlcd_bitmap *frame,
			    unsigned int first_column);
void paged_plan_all(struct paged_plan *plan, struct paged_shadow *next,
		    const struct paged_image *picture, const struct paged_rules *rules);
void paged_plan_changes(struct paged_plan *plan, const struct paged_shadow *now,
			struct paged_shadow *next, const struct paged_image *picture,
			const struct paged_rules *rules);

/* paged-scroll.c */
bool paged_choose_start(const struct paged_shadow *now, struct paged_shadow *next,
			const u32 *picture, const struct paged_rules *rules);

#endif
