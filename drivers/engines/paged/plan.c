// SPDX-License-Identifier: GPL-2.0-only
/*
 * From the shadow and the wanted glass to bus words. No lock, no bus.
 */

#include <linux/bitmap.h>

#include "cost.h"
#include "plan.h"

static void paged_plan_address(struct paged_plan *plan, unsigned int page, unsigned int column,
			       const struct paged_rules *rules)
{
	const struct paged_ram *ram = rules->ram;

	if (plan->page != page)
		paged_plan_add(plan, ram->set_page |
				     (page < rules->shape.pages ? page : ram->icon_page));

	if (ram->set_column_high) {
		paged_plan_add(plan, ram->set_column_high | column >> 4);
		paged_plan_add(plan, ram->set_column | (column & 0xf));
	} else {
		paged_plan_add(plan, ram->set_column | column);
	}

	plan->page = page;
	plan->column = column;
}

/* Writes from the chip's address up to column @end. */
static void paged_plan_data(struct paged_plan *plan, const u64 *ram, unsigned int end,
			    const struct paged_rules *rules)
{
	const u64 *page = ram + plan->page * rules->shape.words;
	unsigned int column = plan->column, at = plan->count;
	u64 bytes = page[column / sizeof(u64)] >> column % sizeof(u64) * BITS_PER_BYTE;

	plan->count += end - column;
	for (; column < end && plan->count <= plan->capacity; column++, bytes >>= BITS_PER_BYTE) {
		if (column % sizeof(u64) == 0)
			bytes = page[column / sizeof(u64)];
		plan->words[at++] = MUXLCD_DC_DATA | (u8)bytes;
	}

	/* Chips and their clones differ in what follows the last column. */
	plan->column = end;
	if (end == rules->ram->columns)
		plan->page = PAGED_UNKNOWN;
}

/* Writes the bytes of @page that differ from what the chip holds. */
static void paged_plan_page(struct paged_plan *plan, const struct paged_shadow *now,
			    const struct paged_shadow *next, unsigned int page,
			    const struct paged_rules *rules)
{
	unsigned int words = rules->shape.words, start, end;
	bool cleared = plan->clears && page < rules->shape.pages;
	DECLARE_BITMAP(changed, 64 * PAGED_COLUMN_WORDS);
	struct paged_columns changes;

	changes = paged_changes(cleared ? paged_blank_page : now->ram + page * words,
				next->ram + page * words, words);
	bitmap_from_arr64(changed, changes.bits, 64 * PAGED_COLUMN_WORDS);

	for_each_set_bitrange(start, end, changed, rules->ram->columns) {
		/* A short gap is cheaper to send again than to address around. */
		if (!rules->shortcuts || plan->page != page ||
		    start - plan->column >= rules->address_cost)
			paged_plan_address(plan, page, start, rules);
		paged_plan_data(plan, next->ram, end, rules);
	}
}

/* Makes the RAM of @next from its glass and its scroll. */
void paged_fill_ram(struct paged_shadow *next, const struct paged_shape *shape)
{
	unsigned int icons = shape->pages * shape->words;

	paged_scroll(next->ram, next->glass, shape, next->scroll);
	if (shape->icon_line)
		memcpy(next->ram + icons, next->glass + icons, sizeof(u64) * shape->words);
}

/**
 * paged_plan_bytes - plan a write of bytes, whatever the chip holds
 * @plan: takes the words
 * @ram: has the bytes
 * @first: the first of them, counting page after page
 * @end: the one after the last
 * @rules: the pages that show
 */
void paged_plan_bytes(struct paged_plan *plan, const u64 *ram, unsigned int first,
		      unsigned int end, const struct paged_rules *rules)
{
	unsigned int columns = rules->ram->columns, page;

	/* A fault may have left a clear waiting for its dummy, which is then this byte. */
	if (rules->ram->clear && !first && end) {
		paged_plan_address(plan, 0, 0, rules);
		paged_plan_data(plan, ram, 1, rules);
		plan->page = PAGED_UNKNOWN;
	}

	for (page = first / columns; first < end; first = ++page * columns) {
		paged_plan_address(plan, page, first % columns, rules);
		paged_plan_data(plan, ram, min(end - page * columns, columns), rules);
	}
}

static void paged_order_pages(u8 *order, const struct paged_plan *plan,
			      const struct paged_shadow *now, const struct paged_shadow *next,
			      const struct paged_rules *rules)
{
	struct paged_write write = { plan->clears ? NULL : now->ram, next->ram };
	unsigned int page;

	for (page = 0; page < rules->shape.pages + rules->shape.icon_line; page++)
		order[page] = page;

	if (rules->shortcuts && rules->slow)
		paged_order_by_eye(order, rules, write);
}

/**
 * paged_plan_changes - plan the cheapest way to the next picture
 * @plan: takes the words
 * @now: what the chip holds
 * @next: comes with the glass, and takes the scroll and the RAM
 * @rules: what the plan may use
 */
void paged_plan_changes(struct paged_plan *plan, const struct paged_shadow *now,
			struct paged_shadow *next, const struct paged_rules *rules)
{
	u8 order[PAGED_MAX_PAGES + 1];
	unsigned int i;

	next->history = (struct paged_history) { };
	next->scroll = 0;

	plan->clears = rules->shortcuts && (rules->scroll || rules->ram->clear) &&
		       paged_choose_start(now, next, rules);
	if (plan->clears) {
		paged_plan_add(plan, rules->ram->clear);
		paged_plan_add(plan, MUXLCD_DC_DATA);
	}
	if (next->scroll != now->scroll)
		paged_plan_add(plan,
			       rules->ram->set_scroll | paged_start_line(rules, next->scroll));
	paged_fill_ram(next, &rules->shape);

	paged_order_pages(order, plan, now, next, rules);
	for (i = 0; i < rules->shape.pages + rules->shape.icon_line; i++)
		paged_plan_page(plan, now, next, order[i], rules);
}
