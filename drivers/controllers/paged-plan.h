/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_PAGED_PLAN_H
#define MUXLCD_PAGED_PLAN_H

#include "../bus/parallel.h"
#include "paged-image.h"

#define PAGED_UNKNOWN		0xff

/* Every byte with its page's two address commands, and room for the settings. */
#define PAGED_MAX_WORDS		((PAGED_PAGES + 1) * (PAGED_COLUMNS + 2) + 48)

/* From the least current to the most. */
enum paged_mode {
	PAGED_MODE_STANDBY,
	PAGED_MODE_ANNUNCIATORS,
	PAGED_MODE_ICON_LINE,
	PAGED_MODE_GRAPHICS,
};

/**
 * struct paged_shadow - what the chip holds
 * @glass: what it shows
 * @ram: its RAM, which is that turned by @scroll
 * @page: its page address, or %PAGED_UNKNOWN
 * @column: its column address, or %PAGED_UNKNOWN
 * @scroll: the RAM row that shows at the top
 * @contrast: its contrast register
 * @annunciators: a bit for each that is on
 * @mode: what runs
 * @missed: for each scroll modulo 8, what it would have saved on the latest updates
 */
struct paged_shadow {
	struct paged_image glass;
	struct paged_image ram;
	u8 page;
	u8 column;
	u8 scroll;
	u8 contrast;
	u8 annunciators;
	enum paged_mode mode;
	u16 missed[PAGED_PAGE_ROWS];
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
 * @pages: the pages that show
 * @shortcuts: Master Clear, any order of pages, and resending bytes to skip an address
 * @scroll: the scroll register; without it the scroll goes to 0
 * @address_cost: as in &struct muxlcd_parallel
 */
struct paged_rules {
	unsigned int pages;
	bool shortcuts;
	bool scroll;
	unsigned int address_cost;
};

static inline void paged_plan_add(struct paged_plan *plan, u16 word)
{
	plan->words[plan->count++] = word;
}

void paged_plan_all(struct paged_plan *plan, struct paged_shadow *next,
		    const struct paged_rules *rules);
void paged_plan_changes(struct paged_plan *plan, const struct paged_shadow *now,
			struct paged_shadow *next, const struct paged_rules *rules);

/* paged-scroll.c */
bool paged_choose_start(const struct paged_shadow *now, struct paged_shadow *next,
			const struct paged_rules *rules);

#endif
