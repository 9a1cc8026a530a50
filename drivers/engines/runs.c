// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds the runs of frontplanes to write. No lock, no bus.
 */

#include <linux/math.h>

#include "runs.h"

static unsigned int segment_run_cost(const struct segment_addressing *rules, unsigned int length)
{
	return rules->address + rules->group_cost * DIV_ROUND_UP(length, rules->group);
}

/**
 * segment_plan - cover what changed with runs, for at most a whole picture's cost
 * @runs: takes them; room for half of @frontplanes, rounded up
 * @now: what the chip holds, a byte for each frontplane
 * @next: what it shall hold
 * @frontplanes: how many there are
 * @rules: the chip's costs
 *
 * A run begins and ends with a change, so the chip fills up its last group.
 *
 * Return: the number of runs.
 */
unsigned int segment_plan(struct segment_run *runs, const u8 *now, const u8 *next,
			  unsigned int frontplanes, const struct segment_addressing *rules)
{
	unsigned int count = 0, cost = 0, x, end;

	for (x = 0; x < frontplanes; x = end) {
		end = x + 1;
		if (now[x] == next[x])
			continue;

		while (end < frontplanes && now[end] != next[end])
			end++;

		/* A short gap is cheaper to send again than to address around. */
		if (count) {
			struct segment_run *last = &runs[count - 1];
			unsigned int before = segment_run_cost(rules, last->end - last->first);

			if (segment_run_cost(rules, end - last->first) <=
			    before + segment_run_cost(rules, end - x)) {
				x = last->first;
				cost -= before;
				count--;
			}
		}

		runs[count++] = (struct segment_run) { x, end };
		cost += segment_run_cost(rules, end - x);
	}

	if (count < 2 || cost < segment_run_cost(rules, runs[count - 1].end - runs[0].first))
		return count;

	runs[0].end = runs[count - 1].end;

	return 1;
}
