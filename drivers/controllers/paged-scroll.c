// SPDX-License-Identifier: GPL-2.0-only
/*
 * Chooses where an update starts from: one of 32 scroll values, with or without
 * Master Clear. Costs are in words on the bus. No lock, no bus.
 *
 * A scroll can also pay off later, by moving a busy band of rows into fewer
 * pages. What each scroll would have saved is added up, and counts in its
 * favour. So the move comes when it has paid for itself once.
 */

#include <linux/bitops.h>
#include <linux/minmax.h>

#include "paged-plan.h"

struct paged_search {
	const struct paged_shadow *now;
	unsigned int address;	/* the cost of an address */
	int cost;		/* of the best so far, less what its scroll has missed */
	u8 scroll;
	bool clear;
};

static const struct paged_page paged_blank[PAGED_PAGES];

/* A page command, the changed bytes, and for each run an address or the gap, if that is less. */
static unsigned int paged_page_cost(struct paged_columns changes, unsigned int address)
{
	u64 left = changes.bits[0], right = changes.bits[1];

	if (!(left | right))
		return 0;

	while (address--) {
		right |= right << 1 | left >> 63;
		left |= left << 1;
	}

	return 1 + hweight64(left) + hweight64(right);
}

/* The cost of writing @pages over @ram, @turns pages further down. */
static unsigned int paged_cost(const struct paged_page *ram, const struct paged_page *pages,
			       unsigned int turns, unsigned int address)
{
	unsigned int cost = 0, page;

	for (page = 0; page < PAGED_PAGES; page++)
		cost += paged_page_cost(paged_page_changes(&ram[(page + turns) % PAGED_PAGES],
							   &pages[page]), address);

	return cost;
}

/* Whether that cost may be below @bound. It is quicker, and rules out nearly all. */
static bool paged_may_beat(const struct paged_page *ram, const struct paged_page *pages,
			   unsigned int turns, unsigned int address, int bound)
{
	unsigned int page;

	for (page = 0; page < PAGED_PAGES && bound > 0; page++) {
		unsigned int bytes = paged_page_count_changes(&ram[(page + turns) % PAGED_PAGES],
							      &pages[page]);

		bound -= bytes ? 1 + address + bytes : 0;
	}

	return bound > 0;
}

static int paged_whole_cost(unsigned int address)
{
	return PAGED_PAGES * (1 + address + PAGED_COLUMNS);
}

/* @pages are the picture at @scroll modulo 8. */
static void paged_try(struct paged_search *search, const struct paged_page *pages,
		      unsigned int scroll, bool clear)
{
	const struct paged_page *ram = clear ? paged_blank : search->now->ram.pages;
	int missed = search->now->missed[scroll % PAGED_PAGE_ROWS];
	unsigned int turns = scroll / PAGED_PAGE_ROWS;
	int cost = (scroll != search->now->scroll) + (clear ? search->address + 1 : 0);
	/* Not even a move that pays later may cost more than a whole picture now. */
	int bound = min(search->cost + missed, paged_whole_cost(search->address) + 1);

	if (!paged_may_beat(ram, pages, turns, search->address, bound - cost))
		return;

	cost += paged_cost(ram, pages, turns, search->address);
	if (cost >= bound)
		return;

	search->cost = cost - missed;
	search->scroll = scroll;
	search->clear = clear;
}

/* Tries the four scrolls that are whole pages away from @scroll. */
static void paged_try_all_pages(struct paged_search *search, const struct paged_page *pages,
				unsigned int scroll)
{
	unsigned int i;

	for (i = scroll == search->now->scroll; i < PAGED_PAGES; i++)
		paged_try(search, pages, (scroll + i * PAGED_PAGE_ROWS) % PAGED_ROWS, false);
}

/* Fills @changes with what differs on the glass, and returns a bit for each such row. */
static u32 paged_glass_changes(struct paged_page *changes, const struct paged_shadow *now,
			       const struct paged_shadow *next)
{
	unsigned int page, i;
	u32 rows = 0;

	for (page = 0; page < PAGED_PAGES; page++) {
		u64 any = 0;

		for (i = 0; i < PAGED_PAGE_WORDS; i++) {
			changes[page].words[i] = now->glass.pages[page].words[i] ^
						 next->glass.pages[page].words[i];
			any |= changes[page].words[i];
		}

		for (i = 32; i >= PAGED_PAGE_ROWS; i /= 2)
			any |= any >> i;
		rows |= (u32)(u8)any << page * PAGED_PAGE_ROWS;
	}

	return rows;
}

static unsigned int paged_count_pages(u32 rows, unsigned int scroll)
{
	unsigned int count = 0;

	for (rows = rol32(rows, scroll); rows; rows >>= PAGED_PAGE_ROWS)
		count += !!(u8)rows;

	return count;
}

/* Notes what the other scrolls would have saved on this update, which costs @paid. */
static void paged_note_missed(const struct paged_search *search, struct paged_shadow *next,
			      int paid, struct paged_page *scratch)
{
	struct paged_page changes[PAGED_PAGES];
	u32 rows = paged_glass_changes(changes, search->now, next);
	unsigned int pages = paged_count_pages(rows, next->scroll), scroll;

	for (scroll = 0; scroll < PAGED_PAGE_ROWS; scroll++) {
		unsigned int other = paged_count_pages(rows, scroll);
		int missed = other > pages ? 0 : search->now->missed[scroll];

		/* Without fewer pages, any saving is chance. */
		if (other < pages) {
			paged_pages_scroll(scratch, changes, scroll);
			missed += paid - paged_cost(paged_blank, scratch, 0, search->address);
		}

		next->missed[scroll] = clamp(missed, 0, paged_whole_cost(search->address));
	}
}

/*
 * Sets the scroll of @next, which comes with its glass, and what it has missed.
 * Returns whether to clear first. It uses the RAM of @next as scratch space.
 */
bool paged_choose_start(const struct paged_shadow *now, struct paged_shadow *next,
			const struct paged_rules *rules)
{
	struct paged_search search = { now, rules->address_cost, .scroll = now->scroll };
	struct paged_page *pages = next->ram.pages;
	unsigned int i;
	int stay;

	paged_pages_scroll(pages, next->glass.pages, now->scroll % PAGED_PAGE_ROWS);
	stay = paged_cost(now->ram.pages, pages, now->scroll / PAGED_PAGE_ROWS, search.address);
	search.cost = stay;

	for (i = 0; stay && i < (rules->scroll ? PAGED_PAGE_ROWS : 1); i++) {
		unsigned int scroll = (now->scroll + i) % PAGED_ROWS;

		if (i)
			paged_pages_scroll(pages, next->glass.pages, scroll % PAGED_PAGE_ROWS);
		if (rules->scroll)
			paged_try_all_pages(&search, pages, scroll);
		/* On a cleared RAM, scrolls that are whole pages apart cost the same. */
		paged_try(&search, pages, scroll, true);
	}

	next->scroll = search.scroll;
	if (rules->scroll && search.scroll == now->scroll && !search.clear)
		paged_note_missed(&search, next, stay, pages);

	return search.clear;
}
