// SPDX-License-Identifier: GPL-2.0-only
/*
 * Chooses where an update starts from: one of 32 scroll values, with or without
 * Master Clear. A column is one word, so a scroll is a rotation, and a column's
 * four pages are counted at once in the word's bytes. No lock, no bus.
 *
 * A scroll can also pay off later, by moving a busy band of rows into fewer
 * pages. What each scroll would have saved is added up, and counts in its
 * favour. So the move comes when it has paid for itself once.
 */

#include <linux/bitops.h>
#include <linux/minmax.h>

#include "paged-plan.h"

#define EACH_PAGE		0x01010101U
/* The columns between two looks at whether a candidate can still win */
#define PAGED_BOUND_COLUMNS	24

static const u32 paged_blank[PAGED_COLUMNS];

/* A 1 in each byte that is not 0. */
static u32 paged_nonzero_bytes(u32 word)
{
	return (((word & 0x7f * EACH_PAGE) + 0x7f * EACH_PAGE) | word) >> 7 & EACH_PAGE;
}

static u32 paged_sum_bytes(u32 word)
{
	return ((word & 0xff00ff) + (word >> 8 & 0xff00ff)) * 0x10001 >> 16;
}

/* An address and its two turns of the bus, in words. A shorter gap is resent instead. */
static u32 paged_address_words(const struct muxlcd_parallel_cost *weights)
{
	return min_t(u32, 1 + 2 * weights->turn / weights->word, PAGED_COLUMNS);
}

/*
 * The cost of writing @picture at @scroll over @ram: a command for each page, its
 * changed bytes, and after each run its gap or an address, whichever is less. It
 * may stop once it reaches @bound.
 */
static u32 paged_cost(const u32 *ram, const u32 *picture, unsigned int scroll,
		      const struct muxlcd_parallel_cost *weights, u32 bound)
{
	u32 address = paged_address_words(weights), words = 0, owed = 0, cost = 0;
	unsigned int column = 0, end;

	while (column < PAGED_COLUMNS && cost < bound) {
		for (end = column + PAGED_BOUND_COLUMNS; column < end; column++) {
			u32 changed = paged_nonzero_bytes(ram[column] ^
							  rol32(picture[column], scroll));
			u32 owing = (owed + 0x7f * EACH_PAGE) >> 7 & EACH_PAGE;

			words += changed | owing;
			owed = ((owed - owing) & ~(changed * 0xff)) | changed * address;
		}

		cost = paged_sum_bytes(words + owed + paged_nonzero_bytes(words)) * weights->word;
	}

	return cost;
}

static u32 paged_whole_cost(const struct muxlcd_parallel_cost *weights)
{
	return PAGED_PAGES * (1 + PAGED_COLUMNS + paged_address_words(weights)) * weights->word;
}

static unsigned int paged_count_pages(u32 rows, unsigned int scroll)
{
	return paged_sum_bytes(paged_nonzero_bytes(rol32(rows, scroll)));
}

/* Notes what the other scrolls would have saved on @changes, which cost @paid. */
static void paged_note_missed(struct paged_shadow *next, const u32 *changes, u32 rows, u32 paid,
			      const struct muxlcd_parallel_cost *weights)
{
	unsigned int pages = paged_count_pages(rows, next->scroll), scroll;

	for (scroll = 0; scroll < PAGED_PAGE_ROWS; scroll++) {
		u32 *missed = &next->missed[scroll];
		u32 sum = min(*missed, paged_whole_cost(weights)) + paid;

		/* Without fewer pages, any saving is chance. */
		if (paged_count_pages(rows, scroll) < pages)
			*missed = sum - min(sum, paged_cost(paged_blank, changes, scroll, weights,
							    sum));
		else if (paged_count_pages(rows, scroll) > pages)
			*missed = 0;
	}
}

struct paged_start {
	s32 cost;	/* less what the scroll has missed */
	u8 scroll;
	bool clear;
};

static void paged_try(struct paged_start *best, const struct paged_shadow *now, const u32 *picture,
		      unsigned int scroll, bool clear, const struct paged_rules *rules)
{
	const struct muxlcd_parallel_cost *weights = &rules->cost;
	u32 missed = rules->scroll ? now->missed[scroll % PAGED_PAGE_ROWS] : 0;
	s32 cost = scroll != now->scroll ? weights->word : 0;
	s32 bound = best->cost + missed;

	if (clear)
		cost += 2 * (weights->word + weights->turn);
	if (cost >= bound)
		return;

	cost += paged_cost(clear ? paged_blank : now->ram.columns, picture, scroll, weights,
			   bound - cost);
	/* Not even a move that pays later may cost more than a whole picture now. */
	if (cost < bound && cost <= paged_whole_cost(weights))
		*best = (struct paged_start) { cost - missed, scroll, clear };
}

/* Sets the scroll of @next and what it has missed. Returns whether to clear first. */
bool paged_choose_start(const struct paged_shadow *now, struct paged_shadow *next,
			const u32 *picture, const struct paged_rules *rules)
{
	struct paged_start best = { .scroll = rules->scroll ? now->scroll : 0 };
	u32 changes[PAGED_COLUMNS], rows = 0, stay;
	unsigned int i, first = best.scroll;

	next->scroll = first;
	if (!rules->shortcuts) {
		memset(next->missed, 0, sizeof(next->missed));
		return false;
	}

	memcpy(next->missed, now->missed, sizeof(next->missed));
	for (i = 0; i < PAGED_COLUMNS; i++) {
		changes[i] = ror32(now->ram.columns[i], now->scroll) ^ picture[i];
		rows |= changes[i];
	}
	if (!rows)
		return false;

	stay = paged_cost(now->ram.columns, picture, first, &rules->cost, U32_MAX);
	best.cost = stay;
	paged_try(&best, now, picture, first, true, rules);
	if (!rules->scroll)
		return best.clear;

	for (i = 1; i < PAGED_ROWS; i++)
		paged_try(&best, now, picture, (first + i) % PAGED_ROWS, false, rules);
	/* On a cleared RAM, scrolls that are whole pages apart cost the same. */
	for (i = 1; i < PAGED_PAGE_ROWS; i++)
		paged_try(&best, now, picture, (first + i) % PAGED_ROWS, true, rules);

	next->scroll = best.scroll;
	if (best.scroll == first && !best.clear)
		paged_note_missed(next, changes, rows, stay, &rules->cost);
	else
		memset(next->missed, 0, sizeof(next->missed));

	return best.clear;
}
