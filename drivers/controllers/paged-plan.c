// SPDX-License-Identifier: GPL-2.0-only
/*
 * From the shadow and the wanted image to bus words. No lock, no bus.
 */

#include <linux/bitops.h>
#include <linux/minmax.h>

#include "paged-commands.h"
#include "paged-plan.h"

/* Mirrors 32 x 32 bits at their diagonal, by swapping ever smaller blocks. */
static void paged_transpose(u32 block[MUXLCD_WORD_BITS])
{
	unsigned int size, base, i;
	u32 mask = 0xffff;

	for (size = 16; size; size /= 2, mask ^= mask << size) {
		for (base = 0; base < MUXLCD_WORD_BITS; base += 2 * size) {
			for (i = base; i < base + size; i++) {
				u32 moved = (block[i] >> size ^ block[i + size]) & mask;

				block[i] ^= moved << size;
				block[i + size] ^= moved;
			}
		}
	}
}

/* Places @frame at @first_column. Whatever it does not cover keeps its value. */
void paged_image_from_frame(struct paged_image *image, const struct muxlcd_bitmap *frame,
			    unsigned int first_column)
{
	unsigned int x, y;

	for (x = 0; x < frame->width; x += MUXLCD_WORD_BITS) {
		u32 block[MUXLCD_WORD_BITS] = {};

		for (y = 0; y < min_t(unsigned int, frame->height, PAGED_ROWS); y++)
			block[y] = muxlcd_bitmap_row(frame, y)[x / MUXLCD_WORD_BITS];
		paged_transpose(block);
		memcpy(&image->columns[first_column + x], block,
		       sizeof(u32) * min_t(unsigned int, frame->width - x, MUXLCD_WORD_BITS));
	}

	/* Which bit of the byte the icon line takes is not documented, so set all. */
	if (frame->height > PAGED_ROWS)
		for (x = 0; x < frame->width; x++)
			image->icons[first_column + x] = muxlcd_bitmap_get(frame, x, PAGED_ROWS) ?
							 0xff : 0;
}

static u8 paged_image_byte(const struct paged_image *image, unsigned int page, unsigned int column)
{
	if (page == PAGED_ICON_PAGE)
		return image->icons[column];

	return image->columns[column] >> page * BITS_PER_BYTE;
}

static void paged_plan_byte(struct paged_plan *plan, struct paged_shadow *shadow,
			    unsigned int page, unsigned int column, u8 byte)
{
	if (shadow->page != page)
		paged_plan_add(plan, PAGED_SET_PAGE_ADDRESS | page);
	if (shadow->column != column)
		paged_plan_add(plan, PAGED_SET_COLUMN_ADDRESS | column);
	paged_plan_add(plan, MUXLCD_PARALLEL_DATA | byte);

	/* Where the address goes after the last column is not documented. */
	shadow->page = column + 1 < PAGED_COLUMNS ? page : PAGED_UNKNOWN;
	shadow->column = column + 1 < PAGED_COLUMNS ? column + 1 : PAGED_UNKNOWN;
}

/* Whether to resend @gap unchanged bytes rather than turn the bus twice for an address. */
static bool paged_bridges(const struct paged_rules *rules, unsigned int gap)
{
	const struct muxlcd_parallel_cost *cost = &rules->cost;

	return rules->shortcuts && gap * cost->word < cost->word + 2 * cost->turn;
}

/* Writes the bytes of @page that differ from @old, or all of them without it. */
static void paged_plan_page(struct paged_plan *plan, const struct paged_image *old,
			    struct paged_shadow *next, unsigned int page,
			    const struct paged_rules *rules)
{
	unsigned int column, from;
	bool in_run = false;

	for (column = 0; column < PAGED_COLUMNS; column++) {
		if (old && paged_image_byte(old, page, column) ==
			   paged_image_byte(&next->ram, page, column))
			continue;

		from = column;
		if (in_run && paged_bridges(rules, column - next->column))
			from = next->column;
		for (; from <= column; from++)
			paged_plan_byte(plan, next, page, from,
					paged_image_byte(&next->ram, page, from));
		in_run = true;
	}
}

/* Fills the RAM so that it shows @picture at the scroll that @next has. */
static void paged_place(struct paged_shadow *next, const struct paged_image *picture)
{
	unsigned int column;

	for (column = 0; column < PAGED_COLUMNS; column++)
		next->ram.columns[column] = rol32(picture->columns[column], next->scroll);
	memcpy(next->ram.icons, picture->icons, sizeof(picture->icons));
}

static void paged_forget_address(struct paged_shadow *next)
{
	next->page = PAGED_UNKNOWN;
	next->column = PAGED_UNKNOWN;
}

/**
 * paged_plan_all - plan a write of every byte, trusting nothing
 * @plan: takes the words
 * @next: comes with the scroll, and takes what the RAM and the address will be
 * @picture: what the glass shall show
 * @rules: the pages that show
 */
void paged_plan_all(struct paged_plan *plan, struct paged_shadow *next,
		    const struct paged_image *picture, const struct paged_rules *rules)
{
	unsigned int page;

	paged_place(next, picture);
	paged_forget_address(next);
	memset(next->missed, 0, sizeof(next->missed));
	for_each_set_bit(page, &rules->pages, PAGED_ICON_PAGE + 1)
		paged_plan_page(plan, NULL, next, page, rules);
}

/* A bit for each page in which the two differ. */
static unsigned long paged_changed_pages(const struct paged_image *a, const struct paged_image *b)
{
	unsigned int column, page;
	unsigned long pages = 0;
	u32 rows = 0;

	for (column = 0; column < PAGED_COLUMNS; column++)
		rows |= a->columns[column] ^ b->columns[column];
	for (page = 0; page < PAGED_PAGES; page++, rows >>= PAGED_PAGE_ROWS)
		pages |= (u8)rows ? BIT(page) : 0;

	return pages | (memcmp(a->icons, b->icons, sizeof(a->icons)) ? BIT(PAGED_ICON_PAGE) : 0);
}

/**
 * paged_plan_changes - plan the cheapest way to the next picture
 * @plan: takes the words
 * @now: what the chip holds
 * @next: takes what the RAM, the address and the scroll will be
 * @picture: what the glass shall show
 * @rules: what the plan may use
 */
void paged_plan_changes(struct paged_plan *plan, const struct paged_shadow *now,
			struct paged_shadow *next, const struct paged_image *picture,
			const struct paged_rules *rules)
{
	const struct paged_image *old = &now->ram;
	struct paged_image cleared;
	unsigned long pages;
	unsigned int page;

	next->page = now->page;
	next->column = now->column;

	plan->clears = paged_choose_start(now, next, picture->columns, rules);
	if (plan->clears) {
		paged_plan_add(plan, PAGED_MASTER_CLEAR);
		paged_plan_add(plan, MUXLCD_PARALLEL_DATA);
		paged_forget_address(next);
		cleared = *old;
		memset(cleared.columns, 0, sizeof(cleared.columns));
		old = &cleared;
	}
	if (next->scroll != now->scroll)
		paged_plan_add(plan, PAGED_SET_VERTICAL_SCROLL | next->scroll);

	paged_place(next, picture);
	pages = paged_changed_pages(old, &next->ram);

	/* The page that the chip is on needs no command. */
	page = next->page;
	if (rules->shortcuts && page != PAGED_UNKNOWN && pages & BIT(page)) {
		paged_plan_page(plan, old, next, page, rules);
		pages &= ~BIT(page);
	}
	for_each_set_bit(page, &pages, PAGED_ICON_PAGE + 1)
		paged_plan_page(plan, old, next, page, rules);
}
