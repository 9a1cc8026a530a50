// SPDX-License-Identifier: GPL-2.0-only
/*
 * Chooses where an update starts from: any scroll value, with or without the
 * clear command. Costs are in words on the bus. No lock, no bus.
 *
 * A scroll can also pay off later, by fitting a busy band of rows better into the
 * pages. What each scroll would have saved is added up, and counts in its favour.
 * So the move comes when it has paid for itself once.
 */

#include <linux/bitops.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "cost.h"
#include "plan.h"

#define PAGED_SAMPLES		16
/* Savings that took more updates than this count a third, as their scene may end first. */
#define PAGED_PATIENCE		56
/* After this many updates that no other scroll suits better, every fourth is compared. */
#define PAGED_CALM		8

struct paged_start {
	unsigned int cost;
	u8 scroll;
	bool clear;
};

struct paged_search {
	const struct paged_shadow *now;
	const struct paged_rules *rules;
	const u64 *glass;
	u64 *pages;		/* scratch space for the glass at a scroll modulo 8 */
	u64 likely;
	u16 credits[PAGED_PAGE_ROWS];
	struct paged_start best;
	int bound;		/* its cost, less its credit */
};

static struct paged_write paged_write_of(const struct paged_search *search, unsigned int scroll,
					 bool clear)
{
	return (struct paged_write) {
		clear ? NULL : search->now->ram, search->pages, scroll / PAGED_PAGE_ROWS
	};
}

static void paged_align(struct paged_search *search, unsigned int scroll)
{
	paged_scroll(search->pages, search->glass, &search->rules->shape, scroll % PAGED_PAGE_ROWS);
}

/* Of the commands before the first byte */
static unsigned int paged_start_cost(const struct paged_search *search, unsigned int scroll,
				     bool clear)
{
	return (scroll != search->now->scroll) + (clear ? search->rules->address_cost + 1 : 0);
}

static void paged_try(struct paged_search *search, unsigned int scroll, bool clear)
{
	const struct paged_rules *rules = search->rules;
	struct paged_write write = paged_write_of(search, scroll, clear);
	int credit = search->credits[scroll % PAGED_PAGE_ROWS];
	int cost = paged_start_cost(search, scroll, clear);
	/* Not even a move that pays later may cost more than a whole picture now. */
	int bound = min_t(int, search->bound + credit, rules->whole_cost + 1);

	if (!(search->likely & BIT_ULL(scroll)) || !paged_may_beat(rules, write, bound - cost))
		return;

	cost += paged_cost(rules, write);
	if (cost >= bound)
		return;

	search->best = (struct paged_start) { cost, scroll, clear };
	search->bound = cost - credit;
}

static unsigned int paged_scroll_on(const struct paged_rules *rules, unsigned int scroll,
				    unsigned int rows)
{
	scroll += rows;

	return scroll < rules->ram->rows ? scroll : scroll - rules->ram->rows;
}

/* One column of each of the first words, from top to bottom. It varies, as fonts have gaps. */
static void paged_sample(u64 *columns, const u64 *image, const struct paged_shape *shape)
{
	unsigned int page, i;

	for (i = 0; i < PAGED_SAMPLES; i++) {
		columns[i] = 0;
		for (page = PAGED_MAX_PAGES; page--;)
			columns[i] = columns[i] << 8 |
				     (u8)(image[page * shape->words + i] >> i * 24 % 64);
	}
}

/* Counts the sample's bytes that would change at @scroll, but no further than @enough. */
static unsigned int paged_sample_changes(const u64 *ram, const u64 *glass, unsigned int scroll,
					 unsigned int enough)
{
	unsigned int count = 0, i;

	for (i = 0; i < PAGED_SAMPLES && count < enough; i += 2)
		count += (paged_word_changes(ram[i], rol64(glass[i], scroll)) +
			  paged_word_changes(ram[i + 1], rol64(glass[i + 1], scroll))) *
			 PAGED_EACH_BYTE >> 56;

	return count;
}

/*
 * Returns a bit for each scroll that is worth costing. Where an address is dear, the
 * bus moves bytes without the CPU, and a few saved by chance are not worth a long
 * search. So there a sample of columns must speak for a scroll.
 */
static u64 paged_likely_scrolls(const struct paged_search *search, unsigned int stay)
{
	const struct paged_rules *rules = search->rules;
	const struct paged_shadow *now = search->now;
	u64 ram[PAGED_SAMPLES], glass[PAGED_SAMPLES], likely = 0;
	unsigned int better, scroll;

	if (rules->address_cost < PAGED_PAGE_ROWS || rules->shape.pages < PAGED_MAX_PAGES ||
	    rules->shape.words < PAGED_SAMPLES)
		return ~0ULL;

	paged_sample(ram, now->ram, &rules->shape);
	paged_sample(glass, search->glass, &rules->shape);
	/* A small thing on an empty glass may slip through the sample, hence the slack. */
	better = paged_sample_changes(ram, glass, now->scroll, UINT_MAX) * 7 / 8 + 5;

	for (scroll = 0; scroll < rules->ram->rows; scroll++) {
		unsigned int credit = search->credits[scroll % PAGED_PAGE_ROWS];
		/* The sample is an eighth, and gets the benefit of the doubt. */
		unsigned int enough = credit ? (stay + credit) / 6 : better;

		if (paged_sample_changes(ram, glass, scroll, enough) < enough)
			likely |= BIT_ULL(scroll);
	}

	return likely & ~BIT_ULL(now->scroll);
}

/* Tries the likely scrolls that are whole pages away from @scroll, whose pages are ready. */
static void paged_try_alignment(struct paged_search *search, unsigned int scroll)
{
	const struct paged_rules *rules = search->rules;
	unsigned int i;

	for (i = scroll == search->now->scroll; rules->scroll && i < rules->shape.pages; i++)
		paged_try(search, paged_scroll_on(rules, scroll, i * PAGED_PAGE_ROWS), false);
	/* On a cleared RAM, they all cost the same. */
	if (rules->ram->clear)
		paged_try(search, scroll, true);
}

static void paged_try_all(struct paged_search *search)
{
	const struct paged_rules *rules = search->rules;
	unsigned int i;

	if (rules->scroll)
		search->likely = paged_likely_scrolls(search, search->best.cost);

	for (i = 0; i < (rules->scroll ? PAGED_PAGE_ROWS : 1); i++) {
		unsigned int scroll = paged_scroll_on(rules, search->now->scroll, i);

		if (!(search->likely & PAGED_EACH_BYTE << scroll % PAGED_PAGE_ROWS))
			continue;

		if (i)
			paged_align(search, scroll);
		paged_try_alignment(search, scroll);
	}
}

/* The cheapest start below @bound at which the RAM's pages are the picture's, or else @other. */
static struct paged_start paged_find_home(struct paged_search *search, struct paged_start other,
					  unsigned int bound)
{
	search->best = other;
	search->bound = bound;
	search->likely = ~0ULL;
	search->credits[0] = 0;
	paged_align(search, 0);
	paged_try(search, 0, false);
	paged_try_alignment(search, 0);

	return search->best;
}

/* What this update would cost at each scroll modulo 8. Clearing first helps only a large one. */
static void paged_compare(unsigned int *costs, const struct paged_search *search, unsigned int stay)
{
	const struct paged_rules *rules = search->rules;
	unsigned int cleared[PAGED_PAGE_ROWS], i;

	paged_cost_each_alignment(costs, rules, search->now->glass, search->glass);
	if (!rules->ram->clear || stay < rules->whole_cost * 5 / 8)
		return;

	paged_cost_each_alignment(cleared, rules, NULL, search->glass);
	for (i = 0; i < PAGED_PAGE_ROWS; i++)
		costs[i] = min(costs[i], cleared[i] + rules->address_cost + 1);
}

/* Losses count too, or a scene that goes round in circles would speak for every scroll. */
static void paged_note_missed(struct paged_history *history, const struct paged_search *search,
			      const unsigned int *costs)
{
	const struct paged_history *before = &search->now->history;
	/* Less a word, which any scroll may save by chance */
	int paid = search->best.cost - 1, whole = search->rules->whole_cost, i;

	history->calm = before->calm + 1;
	for (i = 0; i < PAGED_PAGE_ROWS; i++) {
		int missed = before->missed[i] + paid - costs[i];

		history->missed[i] = clamp(missed, -whole / 4, 3 * whole);
		history->ages[i] = missed > 0 ? min(before->ages[i] + 1, 255) : 0;
		if (paid > (int)costs[i] || missed > 0)
			history->calm = 0;
	}
}

/* A scroll keeps its credit while it suits the update no worse than the present one. */
static void paged_give_credits(struct paged_search *search, const unsigned int *costs)
{
	const struct paged_history *history = &search->now->history;
	unsigned int present = search->now->scroll % PAGED_PAGE_ROWS, i;

	for (i = 0; i < PAGED_PAGE_ROWS; i++) {
		bool doubtful = history->ages[i] > PAGED_PATIENCE || history->wary;

		if (history->missed[i] > 0 && costs[i] <= costs[present])
			search->credits[i] = history->missed[i] / (doubtful ? 3 : 1);
	}
	search->bound -= search->credits[present];
}

static struct paged_start paged_choose_by_cycles(struct paged_search *search,
						 struct paged_history *history)
{
	const struct paged_shadow *now = search->now;
	unsigned int usual = now->history.usual_cost, stay = search->best.cost;
	bool has_credits = memchr_inv(now->history.ages, 0, PAGED_PAGE_ROWS);
	unsigned int costs[PAGED_PAGE_ROWS];
	struct paged_start best;

	if (has_credits) {
		paged_compare(costs, search, stay);
		paged_give_credits(search, costs);
	}
	paged_try_all(search);
	best = search->best;
	history->usual_cost = usual ? usual - usual / 8 + best.cost : 8 * best.cost;
	if (!search->rules->scroll)
		return best;

	/*
	 * Twice the usual cost, with little of it credited, means a new scene. That is most
	 * likely made for the pages, and the way there is cheapest now.
	 */
	if (best.scroll % PAGED_PAGE_ROWS && usual && 4 * search->bound > (int)usual &&
	    search->bound > (int)best.cost / 2)
		best = paged_find_home(search, best, best.cost + best.cost / 4);

	/* A scene that wants another move so soon goes round in circles. */
	history->wary = best.cost > stay ? PAGED_PATIENCE : max(now->history.wary - 1, 0);

	/* Small gains from hopping about may add up to less than one good scroll would save. */
	if (best.cost > stay || best.cost <= stay * 3 / 4)
		return best;

	if (now->history.calm > PAGED_CALM && now->history.calm % 4) {
		memcpy(history->missed, now->history.missed, sizeof(history->missed));
		history->calm = now->history.calm + 1;
		return best;
	}

	if (!has_credits)
		paged_compare(costs, search, stay);
	paged_note_missed(history, search, costs);

	return best;
}

static unsigned int paged_score(struct paged_search *search, struct paged_start start)
{
	const struct paged_shape *shape = &search->rules->shape;
	unsigned int wrong = 0, i;

	for (i = 0; i < shape->pages * shape->words; i++)
		wrong += hweight64(search->now->glass[i] ^ search->glass[i]);
	paged_align(search, start.scroll);

	return wrong * paged_start_cost(search, start.scroll, start.clear) +
	       paged_wrong_time(search->rules, paged_write_of(search, start.scroll, start.clear));
}

/*
 * A move scrambles the glass until its bytes have followed. So it must win clearly at
 * once, or lead back to the picture's own pages and be paid for by what they would have saved.
 */
static struct paged_start paged_choose_by_eye(struct paged_search *search,
					      struct paged_history *history)
{
	struct paged_write plain = { search->now->glass, search->glass };
	struct paged_start best = search->best, home;
	unsigned int score = paged_score(search, best), other;
	u32 missed = search->now->history.missed_by_eye;

	paged_try_all(search);
	other = paged_score(search, search->best);
	if (other < score / 2) {
		best = search->best;
		score = other;
	}
	if (best.scroll % PAGED_PAGE_ROWS == 0)
		return best;

	home = paged_find_home(search, best, search->rules->whole_cost + 1);
	if (paged_score(search, home) <= score + score / 2 + missed)
		return home;

	other = paged_wrong_time(search->rules, plain);
	history->missed_by_eye = max(missed + score, other) - other;

	return best;
}

/*
 * Sets the scroll and the history of @next, which comes with its glass. Returns whether
 * to clear first. It uses the RAM of @next as scratch space.
 */
bool paged_choose_start(const struct paged_shadow *now, struct paged_shadow *next,
			const struct paged_rules *rules)
{
	struct paged_search search = { now, rules, next->glass, next->ram, ~0ULL };
	struct paged_start start = { .scroll = now->scroll };

	paged_align(&search, now->scroll);
	start.cost = paged_cost(rules, paged_write_of(&search, now->scroll, false));
	search.best = start;
	search.bound = start.cost;

	if (!start.cost)
		next->history = now->history;
	else if (rules->slow)
		start = paged_choose_by_eye(&search, &next->history);
	else
		start = paged_choose_by_cycles(&search, &next->history);
	next->scroll = start.scroll;

	return start.clear;
}
