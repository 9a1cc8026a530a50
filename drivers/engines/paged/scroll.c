// SPDX-License-Identifier: GPL-2.0-only
/*
 * Chooses where an update starts from: any scroll, or a cleared RAM. The start with
 * the least cost in words wins, once each cost has been weighed as below.
 */

#include <linux/bitmap.h>

#include "plan.h"

#define PAGED_WEIGHT_STAY	16
/* A move must save more than a few bytes that match by chance. */
#define PAGED_WEIGHT_MOVE	18
/* A move scrambles the glass until its bytes have followed, so on a slow bus it must halve them. */
#define PAGED_WEIGHT_SLOW_MOVE	32
/* Most scenes are made for the pages. The way back to them is this cheap only at a new scene. */
#define PAGED_WEIGHT_RETURN	13

struct paged_search {
	struct paged_plan *plan;
	const struct paged_shadow *now;
	struct paged_shadow *next;	/* its RAM holds the picture at a scroll of under a page */
	unsigned int best;		/* the least weighed cost so far */
};

/* What @page of the picture is written over at @scroll */
static const u64 *paged_page_below(const struct paged_search *search, unsigned int page,
				   unsigned int scroll, bool clear)
{
	const struct paged_shape *shape = &search->plan->shape;

	page += scroll / PAGED_PAGE_ROWS;
	if (page >= shape->pages)
		page -= shape->pages;

	return clear ? paged_blank_page : search->now->ram + page * shape->words;
}

/* Whether the changed bytes alone stay below @bound. It is quick, and rules out nearly all. */
static bool paged_may_beat(const struct paged_search *search, unsigned int scroll, bool clear,
			   int bound)
{
	const struct paged_plan *plan = search->plan;
	const u64 *new = search->next->ram;
	unsigned int page, i;

	for (page = 0; page < plan->shape.pages && bound > 0; page++) {
		const u64 *old = paged_page_below(search, page, scroll, clear);
		u64 counts = 0;

		for (i = 0; i < plan->shape.words; i++)
			counts += paged_word_changes(old[i], *new++);
		/* The sum of its bytes, of which a page too wide for eight bits loses some. */
		if (counts)
			bound -= plan->address_cost + (counts * PAGED_EACH_BYTE >> 56);
	}

	return bound > 0;
}

/* A page command, the changed bytes, and for each run an address or the gap, if that is less. */
static unsigned int paged_page_cost(const struct paged_plan *plan, const u64 *old, const u64 *new)
{
	DECLARE_BITMAP(changed, PAGED_MAX_COLUMNS);
	unsigned int cost = 1, start, end, last = 0;

	if (!paged_changes(changed, old, new, plan->shape.words))
		return 0;

	for_each_set_bitrange(start, end, changed, plan->type->columns) {
		cost += end - start + (last ? min(start - last, plan->address_cost) :
					      plan->address_cost);
		last = end;
	}

	return cost;
}

static void paged_try(struct paged_search *search, unsigned int scroll, bool clear)
{
	struct paged_plan *plan = search->plan;
	unsigned int was = search->now->scroll, page;
	unsigned int cost = (scroll != was) + (clear ? plan->address_cost + 1 : 0);
	unsigned int weight = plan->slow ? PAGED_WEIGHT_SLOW_MOVE : PAGED_WEIGHT_MOVE;

	if (!scroll && was % PAGED_PAGE_ROWS && !(clear && plan->slow))
		weight = PAGED_WEIGHT_RETURN;
	else if (scroll == was && !(clear && plan->slow))
		weight = PAGED_WEIGHT_STAY;

	if (search->best < UINT_MAX &&
	    !paged_may_beat(search, scroll, clear, search->best / weight + 1 - cost))
		return;

	for (page = 0; page < plan->shape.pages; page++)
		cost += paged_page_cost(plan, paged_page_below(search, page, scroll, clear),
					search->next->ram + page * plan->shape.words);
	if (cost * weight >= search->best)
		return;

	search->best = cost * weight;
	search->next->scroll = scroll;
	plan->clears = clear;
}

/* Sets the scroll of @next and &paged_plan.clears. The RAM of @next is its scratch space. */
void paged_choose_start(struct paged_plan *plan, const u64 *picture,
			const struct paged_shadow *now, struct paged_shadow *next)
{
	struct paged_search search = { plan, now, next, UINT_MAX };
	unsigned int rows = plan->shape.pages * PAGED_PAGE_ROWS, shift, step;

	/* Scrolls that are whole pages apart share their bytes. The present one goes first. */
	for (shift = 0; shift < (plan->scrolls ? PAGED_PAGE_ROWS : 1) && search.best; shift++) {
		paged_scroll(next->ram, picture, &plan->shape,
			     (now->scroll + shift) % PAGED_PAGE_ROWS);
		for (step = shift; step < (plan->scrolls ? rows : 1); step += PAGED_PAGE_ROWS) {
			unsigned int scroll = (now->scroll + step) % rows;

			paged_try(&search, scroll, false);
			if (plan->type->clear && (!step || !scroll))
				paged_try(&search, scroll, true);
		}
	}
}
