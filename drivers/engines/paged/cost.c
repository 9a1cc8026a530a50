// SPDX-License-Identifier: GPL-2.0-only

#include <linux/bitops.h>
#include <linux/minmax.h>

#include "cost.h"

/* A page command, the changed bytes, and for each run an address or the gap, if that is less. */
static unsigned int paged_page_cost(struct paged_columns changes, unsigned int address)
{
	u64 left = changes.bits[0], middle = changes.bits[1], right = changes.bits[2];
	unsigned int end, done, step;

	end = right ? 128 + fls64(right) : middle ? 64 + fls64(middle) : fls64(left);
	if (!end)
		return 0;

	/* Each change is smeared over the columns that an address is worth. */
	for (done = 0; done < address; done += step) {
		step = min3(done + 1, address - done, 63U);
		right |= right << step | middle >> (64 - step);
		middle |= middle << step | left >> (64 - step);
		left |= left << step;
	}

	return 1 + hweight64(left) + hweight64(middle) + (right ? hweight64(right) : 0) +
	       max_t(int, 0, end + address - 64 * PAGED_COLUMN_WORDS);
}

/* The page of the RAM that @page of the write goes to. */
static const u64 *paged_page_below(struct paged_write write, const struct paged_shape *shape,
				   unsigned int page)
{
	page += write.turns;
	if (page >= shape->pages)
		page -= shape->pages;

	return write.ram ? write.ram + page * shape->words : paged_blank_page;
}

/* In words on the bus */
unsigned int paged_cost(const struct paged_rules *rules, struct paged_write write)
{
	const struct paged_shape *shape = &rules->shape;
	unsigned int cost = 0, page;

	for (page = 0; page < shape->pages; page++, write.pages += shape->words)
		cost += paged_page_cost(paged_changes(paged_page_below(write, shape, page),
						      write.pages, shape->words),
					rules->address_cost);

	return cost;
}

/* 0x80 in each byte whose low seven bits differ, which is quicker to find than any change */
static u64 paged_sure_changes(u64 a, u64 b)
{
	const u64 low = PAGED_EACH_BYTE * 0x7f;

	return (((a ^ b) & low) + low) & ~low;
}

/* Whether that cost may be below @bound. It is quicker, and rules out nearly all. */
bool paged_may_beat(const struct paged_rules *rules, struct paged_write write, int bound)
{
	const struct paged_shape *shape = &rules->shape;
	unsigned int page;

	for (page = 0; page < shape->pages && bound > 0; page++, write.pages += shape->words) {
		const u64 *ram = paged_page_below(write, shape, page);
		const u64 *new = write.pages, *end = new + shape->words;
		u64 counts = 0;

		/* The inner loop of the search for a scroll, so it takes three words a round. */
		for (; end - new >= 3; ram += 3, new += 3)
			counts += (paged_sure_changes(ram[0], new[0]) >> 7) +
				  (paged_sure_changes(ram[1], new[1]) >> 7) +
				  (paged_sure_changes(ram[2], new[2]) >> 7);
		while (new < end)
			counts += paged_sure_changes(*ram++, *new++) >> 7;
		if (counts)
			bound -= 1 + rules->address_cost + (counts * PAGED_EACH_BYTE >> 56);
	}

	return bound > 0;
}

static void paged_add_columns(struct paged_columns *sum, const struct paged_columns *more)
{
	unsigned int i;

	for (i = 0; i < PAGED_COLUMN_WORDS; i++)
		sum->bits[i] |= more->bits[i];
}

/*
 * What the change from @old to @new would cost at each scroll modulo 8, had the chip
 * been there already. At n, a page holds the last n rows of the page above it.
 * A cleared RAM is NULL.
 */
void paged_cost_each_alignment(unsigned int costs[PAGED_PAGE_ROWS],
			       const struct paged_rules *rules, const u64 *old, const u64 *new)
{
	struct paged_columns rows[PAGED_PAGE_ROWS], above[PAGED_PAGE_ROWS] = { }, sum;
	unsigned int words = rules->shape.words, pages = rules->shape.pages, step, n;
	bool had_changes = false;

	memset(costs, 0, sizeof(*costs) * PAGED_PAGE_ROWS);

	/* The first step only reads the last page, whose rows come in at the top. */
	for (step = 0; step <= pages; step++) {
		unsigned int at = ((step ?: pages) - 1) * words;
		bool changes = paged_row_changes(rows, old ? old + at : paged_blank_page, new + at,
						 words);

		if (!changes && !had_changes)
			continue;

		had_changes = changes;
		sum = (struct paged_columns) { };
		for (n = PAGED_PAGE_ROWS; step && n--;) {
			paged_add_columns(&sum, &rows[PAGED_PAGE_ROWS - 1 - n]);
			paged_add_columns(&above[n], &sum);
			costs[n] += paged_page_cost(above[n], rules->address_cost);
		}

		above[0] = (struct paged_columns) { };
		for (n = 1; n < PAGED_PAGE_ROWS; n++) {
			above[n] = above[n - 1];
			paged_add_columns(&above[n], &rows[PAGED_PAGE_ROWS - n]);
		}
	}
}

/* A page's wrong pixels, its words, and the sum of the words until each pixel is right */
struct paged_sight {
	unsigned int pixels;
	unsigned int words;
	unsigned int sum;
};

static struct paged_sight paged_page_sight(const struct paged_rules *rules, const u64 *old,
					   const u64 *new)
{
	unsigned int gap = 1 + rules->address_cost, column;
	struct paged_sight sight = { };

	for (column = 0; column < rules->ram->columns; column++) {
		u8 wrong = paged_page_byte(old, column) ^ paged_page_byte(new, column);

		if (wrong) {
			sight.pixels += hweight8(wrong);
			sight.words += gap + 1;
			sight.sum += sight.words * hweight8(wrong);
			gap = 0;
		} else if (gap < rules->address_cost) {
			gap++;
		}
	}

	return sight;
}

/* A page with no wrong pixel takes no time, so any other may pass it. */
static bool paged_is_more_urgent(const struct paged_sight *a, const struct paged_sight *b)
{
	return !b->pixels || a->pixels * b->words > b->pixels * a->words;
}

static void paged_rank_pages(u8 *order, struct paged_sight *sights,
			     const struct paged_rules *rules, struct paged_write write)
{
	const struct paged_shape *shape = &rules->shape;
	unsigned int page, at;

	for (page = 0; page < shape->pages; page++, write.pages += shape->words) {
		sights[page] = paged_page_sight(rules, paged_page_below(write, shape, page),
						write.pages);
		for (at = page; at && paged_is_more_urgent(&sights[page], &sights[order[at - 1]]);
		     at--)
			order[at] = order[at - 1];
		order[at] = page;
	}
}

/* The eye sees least if the pages go by their wrong pixels for a word. */
void paged_order_by_eye(u8 order[PAGED_MAX_PAGES], const struct paged_rules *rules,
			struct paged_write write)
{
	struct paged_sight sights[PAGED_MAX_PAGES];

	paged_rank_pages(order, sights, rules, write);
}

/* What it sees then: the sum, over the wrong pixels, of the words until each is right. */
unsigned int paged_wrong_time(const struct paged_rules *rules, struct paged_write write)
{
	struct paged_sight sights[PAGED_MAX_PAGES];
	unsigned int sum = 0, time = 0, at;
	u8 order[PAGED_MAX_PAGES];

	paged_rank_pages(order, sights, rules, write);
	for (at = 0; at < rules->shape.pages; at++) {
		sum += time * sights[order[at]].pixels + sights[order[at]].sum;
		time += sights[order[at]].words;
	}

	return sum;
}
