// SPDX-License-Identifier: GPL-2.0-only
/*
 * From the shadow and the wanted glass to bus words. No lock, no bus.
 */

#include <linux/bitmap.h>

#include "paged-commands.h"
#include "paged-plan.h"

static void paged_forget_address(struct paged_shadow *next)
{
	next->page = PAGED_UNKNOWN;
	next->column = PAGED_UNKNOWN;
}

/* Writes the columns from @start up to @end. */
static void paged_plan_run(struct paged_plan *plan, struct paged_shadow *next, unsigned int page,
			   unsigned int start, unsigned int end)
{
	u16 *word;

	if (next->page != page)
		paged_plan_add(plan, PAGED_SET_PAGE_ADDRESS | page);
	if (next->column != start)
		paged_plan_add(plan, PAGED_SET_COLUMN_ADDRESS | start);

	word = &plan->words[plan->count];
	plan->count += end - start;
	while (start < end)
		*word++ = MUXLCD_PARALLEL_DATA | paged_page_byte(&next->ram.pages[page], start++);

	next->page = page;
	next->column = end;
	/* Where the address goes after the last column is not documented. */
	if (end == PAGED_COLUMNS)
		paged_forget_address(next);
}

/* Writes the bytes of @page that differ from what the chip holds. */
static void paged_plan_page(struct paged_plan *plan, const struct paged_shadow *now,
			    struct paged_shadow *next, unsigned int page,
			    const struct paged_rules *rules)
{
	static const struct paged_page blank;
	bool cleared = plan->clears && page != PAGED_ICON_PAGE;
	unsigned int start, end, previous_end = 0;
	DECLARE_BITMAP(changed, PAGED_COLUMNS);
	struct paged_columns changes;

	changes = paged_page_changes(cleared ? &blank : &now->ram.pages[page],
				     &next->ram.pages[page]);
	bitmap_from_arr64(changed, changes.bits, PAGED_COLUMNS);

	for_each_set_bitrange(start, end, changed, PAGED_COLUMNS) {
		/* A short gap is cheaper to send again than to address around. */
		bool bridge = rules->shortcuts && previous_end &&
			      start - previous_end < rules->address_cost;

		paged_plan_run(plan, next, page, bridge ? previous_end : start, end);
		previous_end = end;
	}
}

static void paged_fill_ram(struct paged_shadow *next)
{
	paged_pages_scroll(next->ram.pages, next->glass.pages, next->scroll);
	next->ram.pages[PAGED_ICON_PAGE] = next->glass.pages[PAGED_ICON_PAGE];
}

/**
 * paged_plan_all - plan a write of every byte, trusting nothing
 * @plan: takes the words
 * @next: comes with the glass and the scroll, and takes the RAM and the address
 * @rules: the pages that show
 */
void paged_plan_all(struct paged_plan *plan, struct paged_shadow *next,
		    const struct paged_rules *rules)
{
	unsigned int page;

	memset(next->missed, 0, sizeof(next->missed));
	paged_forget_address(next);
	paged_fill_ram(next);

	/* A fault may have left a Master Clear waiting for its dummy, which is then this byte. */
	paged_plan_run(plan, next, 0, 0, 1);
	paged_forget_address(next);

	for (page = 0; page < rules->pages; page++)
		paged_plan_run(plan, next, page, 0, PAGED_COLUMNS);
}

/**
 * paged_plan_changes - plan the cheapest way to the next picture
 * @plan: takes the words
 * @now: what the chip holds
 * @next: comes with the glass, and takes the scroll, the RAM and the address
 * @rules: what the plan may use
 */
void paged_plan_changes(struct paged_plan *plan, const struct paged_shadow *now,
			struct paged_shadow *next, const struct paged_rules *rules)
{
	unsigned int first = PAGED_UNKNOWN, page;

	memset(next->missed, 0, sizeof(next->missed));
	next->page = now->page;
	next->column = now->column;
	next->scroll = 0;

	plan->clears = rules->shortcuts && paged_choose_start(now, next, rules);
	if (plan->clears) {
		paged_plan_add(plan, PAGED_MASTER_CLEAR);
		paged_plan_add(plan, MUXLCD_PARALLEL_DATA);
		paged_forget_address(next);
	}
	if (next->scroll != now->scroll)
		paged_plan_add(plan, PAGED_SET_VERTICAL_SCROLL | next->scroll);
	paged_fill_ram(next);

	/* The page that the chip is on needs no command. */
	if (rules->shortcuts && next->page != PAGED_UNKNOWN) {
		first = next->page;
		paged_plan_page(plan, now, next, first, rules);
	}
	for (page = 0; page < rules->pages; page++)
		if (page != first)
			paged_plan_page(plan, now, next, page, rules);
}
