/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What a way to the next picture costs. No lock, no bus.
 */
#ifndef MUXLCD_PAGED_COST_H
#define MUXLCD_PAGED_COST_H

#include "rules.h"

/* @pages are to be written over @ram, @turns pages further down. A cleared RAM is NULL. */
struct paged_write {
	const u64 *ram;
	const u64 *pages;
	unsigned int turns;
};

unsigned int paged_cost(const struct paged_rules *rules, struct paged_write write);
bool paged_may_beat(const struct paged_rules *rules, struct paged_write write, int bound);
void paged_cost_each_alignment(unsigned int costs[PAGED_PAGE_ROWS],
			       const struct paged_rules *rules, const u64 *old, const u64 *new);
void paged_order_by_eye(u8 order[PAGED_MAX_PAGES], const struct paged_rules *rules,
			struct paged_write write);
unsigned int paged_wrong_time(const struct paged_rules *rules, struct paged_write write);

#endif
