/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_PAGED_PLAN_H
#define MUXLCD_PAGED_PLAN_H

#include "../../bus/dc.h"
#include "rules.h"

#define PAGED_UNKNOWN		0xff

/**
 * struct paged_history - what the latest updates suggest for the next ones
 * @missed: for each scroll modulo 8, what it would have saved, or lost
 * @ages: for how many updates that has been a saving
 * @calm: for how many updates no other scroll would have saved anything
 * @wary: for how many more updates savings count less, after a move that has yet to pay
 * @usual_cost: of an update, as a running average in eighths
 * @missed_by_eye: what a scroll of 0 would have saved of wrong pixels and their time
 */
struct paged_history {
	s16 missed[PAGED_PAGE_ROWS];
	u8 ages[PAGED_PAGE_ROWS];
	u8 calm;
	u8 wary;
	u16 usual_cost;
	u32 missed_by_eye;
};

/**
 * struct paged_shadow - what the chip holds
 * @glass: what it shows
 * @ram: its RAM, which is that turned by @scroll
 * @scroll: the RAM row that shows at the top
 * @history: for the choice of the next scroll
 */
struct paged_shadow {
	u64 *glass;
	u64 *ram;
	u8 scroll;
	struct paged_history history;
};

/**
 * struct paged_plan - words for the bus
 * @count: how many there are; those beyond @capacity are lost
 * @capacity: of @words
 * @page: the address after them, or %PAGED_UNKNOWN
 * @column: in that page
 * @clears: they include the clear command
 * @words: the words
 */
struct paged_plan {
	unsigned int count;
	unsigned int capacity;
	unsigned int page;
	unsigned int column;
	bool clears;
	u16 *words;
};

static inline void paged_plan_add(struct paged_plan *plan, u16 word)
{
	if (plan->count < plan->capacity)
		plan->words[plan->count] = word;
	plan->count++;
}

void paged_fill_ram(struct paged_shadow *next, const struct paged_shape *shape);
void paged_plan_bytes(struct paged_plan *plan, const u64 *ram, unsigned int first,
		      unsigned int end, const struct paged_rules *rules);
void paged_plan_changes(struct paged_plan *plan, const struct paged_shadow *now,
			struct paged_shadow *next, const struct paged_rules *rules);

/* scroll.c */
bool paged_choose_start(const struct paged_shadow *now, struct paged_shadow *next,
			const struct paged_rules *rules);

#endif
