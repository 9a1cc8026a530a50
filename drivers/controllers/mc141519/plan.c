// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds the cheapest source for every changed row, once for writing them from
 * the top down and once from the bottom up, and takes the cheaper order. A
 * scroll thus reads each row before it is overwritten, whichever way it goes.
 *
 * Trying every source at every shift would take rows * rows * width steps.
 * Instead, for each shift the sources' tails go into a hash table, where the
 * rows look up their heads. The hashes roll from one shift to the next, so the
 * time grows with the number of pixels. No lock, no bus.
 */

#include <linux/hash.h>
#include <linux/minmax.h>

#include "plan.h"

enum { DOWN, UP, DIRECTIONS };

/* When a source can be read: at any time, or before or after its row is written. */
enum { ALWAYS, OLD, NEW };

#define END_OF_CHAIN	0xff

/* The hash of a row is the sum of HASH_BASE to the power of x, over its set bits. */
#define HASH_BASE	GOLDEN_RATIO_32

static u32 mc141519_bit_mask(const u32 *bits, unsigned int x)
{
	return -(bits[x / MUXLCD_WORD_BITS] >> x % MUXLCD_WORD_BITS & 1);
}

static u32 mc141519_hash(const u32 *bits, unsigned int width)
{
	u32 hash = 0;

	while (width--)
		hash = hash * HASH_BASE - mc141519_bit_mask(bits, width);

	return hash;
}

/* Whether @source, moved left by @shift, is how @row begins. */
static bool mc141519_overlaps(const u32 *source, const u32 *row, unsigned int width,
			      unsigned int shift)
{
	unsigned int x, skew = shift % MUXLCD_WORD_BITS;

	for (x = shift; x < width; x += MUXLCD_WORD_BITS, row++) {
		unsigned int left = width - x;
		u32 word = 0;

		if (source) {
			word = source[x / MUXLCD_WORD_BITS] >> skew;
			if (skew && left > MUXLCD_WORD_BITS - skew)
				word |= source[x / MUXLCD_WORD_BITS + 1] << (32 - skew);
		}

		if ((word ^ *row) & muxlcd_low_bits(min_t(unsigned int, left, MUXLCD_WORD_BITS)))
			return false;
	}

	return true;
}

static u32 mc141519_shift_cost(const struct mc141519_job *job, unsigned int shift)
{
	return shift ? job->cost.burst + shift * job->cost.bit : 0;
}

static bool mc141519_row_changed(const struct mc141519_job *job, unsigned int row)
{
	if (!job->now)
		return row >= job->first && row < job->end;

	return memcmp(muxlcd_bitmap_row(job->now, row), muxlcd_bitmap_row(job->next, row),
		      sizeof(u32) * job->next->stride);
}

/* Every changed row starts out as a whole shift. */
static void mc141519_find_targets(struct mc141519_search *search, const struct mc141519_job *job)
{
	unsigned int width = job->next->width, row;

	search->target_count = 0;
	for (row = 0; row < job->next->height; row++) {
		struct mc141519_step whole = { row, MC141519_KEEP, width };
		u32 cost = mc141519_shift_cost(job, width);

		if (mc141519_row_changed(job, row))
			search->targets[search->target_count++] = (struct mc141519_target) {
				.row = row, .step = { whole, whole }, .cost = { cost, cost },
			};
	}
}

static u32 mc141519_add_source(struct mc141519_search *search, const struct muxlcd_bitmap *ram,
			       unsigned int row, u8 age)
{
	struct mc141519_source *source = &search->sources[search->source_count++];

	source->bits = muxlcd_bitmap_row(ram, row);
	source->hash = mc141519_hash(source->bits, ram->width);
	source->row = row;
	source->age = age;

	return source->hash;
}

static void mc141519_find_sources(struct mc141519_search *search, const struct mc141519_job *job)
{
	struct mc141519_target *target = search->targets, *end = target + search->target_count;
	unsigned int row;

	search->sources[0] = (struct mc141519_source) { .row = MC141519_CLEAR, .age = ALWAYS };
	search->source_count = 1;

	for (row = 0; row < job->next->height; row++) {
		bool changed = target < end && target->row == row;

		if (job->now)
			mc141519_add_source(search, job->now, row, changed ? OLD : ALWAYS);
		if (changed)
			target++->hash = mc141519_add_source(search, job->next, row, NEW);
	}
}

static bool mc141519_can_read(const struct mc141519_job *job, const struct mc141519_source *source,
			      unsigned int row, int direction)
{
	unsigned int trusted = job->next->height - job->doubted;
	bool written = direction == DOWN ? source->row < row : source->row > row;

	if (job->now && source->bits && source->row >= trusted && row < trusted)
		return false;

	return source->age == ALWAYS || written == (source->age == NEW);
}

/* Whether the register holds @source anyway when target @index has its turn. */
static bool mc141519_is_held(const struct mc141519_search *search, const struct mc141519_job *job,
			     const struct mc141519_source *source, unsigned int index,
			     int direction)
{
	unsigned int before = direction == DOWN ? index - 1 : index + 1;

	if (before >= search->target_count)
		return source->age != NEW && source->row == job->held;

	return source->age == NEW && source->row == search->targets[before].row;
}

static void mc141519_try_source(struct mc141519_search *search, const struct mc141519_job *job,
				const struct mc141519_source *source, unsigned int index,
				unsigned int shift)
{
	struct mc141519_target *target = &search->targets[index];
	int direction;

	for (direction = DOWN; direction < DIRECTIONS; direction++) {
		bool held = mc141519_is_held(search, job, source, index, direction);
		u32 cost = mc141519_shift_cost(job, shift) + (held ? 0 : job->cost.command);

		if (cost >= target->cost[direction] ||
		    !mc141519_can_read(job, source, target->row, direction) ||
		    !mc141519_overlaps(source->bits, muxlcd_bitmap_row(job->next, target->row),
				       job->next->width, shift))
			continue;

		target->cost[direction] = cost;
		target->step[direction].load = held ? MC141519_KEEP : source->row;
		target->step[direction].shift = shift;
	}
}

static u8 *mc141519_bucket(struct mc141519_search *search, u32 hash)
{
	return &search->buckets[hash >> (32 - MC141519_BUCKET_BITS)];
}

/* Returns false once no target can gain from this shift or a longer one. */
static bool mc141519_try_shift(struct mc141519_search *search, const struct mc141519_job *job,
			       unsigned int shift)
{
	u32 least = mc141519_shift_cost(job, shift);
	bool open = false;
	unsigned int i, s;

	memset(search->buckets, END_OF_CHAIN, sizeof(search->buckets));
	for (s = 0; s < search->source_count; s++) {
		u8 *bucket = mc141519_bucket(search, search->sources[s].hash);

		search->sources[s].chain = *bucket;
		*bucket = s;
	}

	for (i = 0; i < search->target_count; i++) {
		const struct mc141519_target *target = &search->targets[i];

		if (target->cost[DOWN] <= least && target->cost[UP] <= least)
			continue;

		open = true;
		for (s = *mc141519_bucket(search, target->hash); s != END_OF_CHAIN;
		     s = search->sources[s].chain)
			if (search->sources[s].hash == target->hash)
				mc141519_try_source(search, job, &search->sources[s], i, shift);
	}

	return open;
}

/* Drops bit @shift of each source, and moves each target right, dropping its last bit. */
static void mc141519_roll(struct mc141519_search *search, const struct mc141519_job *job,
			  unsigned int shift, u32 shift_power, u32 last_power)
{
	unsigned int last = job->next->width - 1 - shift, i;

	for (i = 1; i < search->source_count; i++)
		search->sources[i].hash -= shift_power &
					   mc141519_bit_mask(search->sources[i].bits, shift);

	for (i = 0; i < search->target_count; i++) {
		struct mc141519_target *target = &search->targets[i];
		const u32 *bits = muxlcd_bitmap_row(job->next, target->row);

		target->hash -= last_power & mc141519_bit_mask(bits, last);
		target->hash *= HASH_BASE;
	}
}

static void mc141519_find_shortcuts(struct mc141519_search *search, const struct mc141519_job *job)
{
	u32 shift_power = 1, last_power = 1;
	unsigned int shift;

	for (shift = 1; shift < job->next->width; shift++)
		last_power *= HASH_BASE;

	mc141519_find_sources(search, job);

	for (shift = 0; shift < job->next->width; shift++, shift_power *= HASH_BASE) {
		if (shift % job->cost.grain == 0 && !mc141519_try_shift(search, job, shift))
			break;
		mc141519_roll(search, job, shift, shift_power, last_power);
	}
}

/**
 * mc141519_plan - plan the steps that bring the RAM to its next contents
 * @steps: takes at most one step per row
 * @job: before and after; the width is a whole number of words
 * @search: scratch space
 *
 * Return: the number of steps.
 */
unsigned int mc141519_plan(struct mc141519_step *steps, const struct mc141519_job *job,
			   struct mc141519_search *search)
{
	unsigned int count, i;
	s64 saved_going_up = 0;

	mc141519_find_targets(search, job);
	count = search->target_count;
	if (count && job->shortcuts)
		mc141519_find_shortcuts(search, job);

	for (i = 0; i < count; i++)
		saved_going_up += (s64)search->targets[i].cost[DOWN] - search->targets[i].cost[UP];
	for (i = 0; i < count; i++)
		steps[i] = saved_going_up > 0 ? search->targets[count - 1 - i].step[UP] :
						search->targets[i].step[DOWN];

	return count;
}
