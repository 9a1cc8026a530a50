// SPDX-License-Identifier: GPL-2.0-only
/* What it may cost to get from one glass to the next, found by trying every way. */

#include <linux/minmax.h>

#include "rig.h"

#define SCROLLED_ROWS	32
#define PAGES		5

/* A byte of the RAM that shows @glass at @scroll. The last page is the icon line. */
static u8 ram_byte(struct rig_picture *glass, unsigned int scroll, unsigned int page,
		   unsigned int x)
{
	unsigned int bit;
	u8 byte = 0;

	if (page == PAGES - 1)
		return RIG_PIXEL(glass, x, SCROLLED_ROWS);
	for (bit = 0; bit < 8; bit++)
		byte |= RIG_PIXEL(glass, x, (8 * page + bit - scroll) % SCROLLED_ROWS) << bit;
	return byte;
}

static unsigned int paged_cycles(struct rig_picture *old, unsigned int old_scroll,
				 struct rig_picture *new, unsigned int scroll, bool clear)
{
	unsigned int cycles = (scroll != old_scroll) + 2 * clear, page, x;

	for (page = 0; page < PAGES; page++) {
		bool in_page = false, in_run = false;

		for (x = 0; x < new->width; x++) {
			u8 had = clear && page < PAGES - 1 ? 0 : ram_byte(old, old_scroll, page, x);
			bool changed = had != ram_byte(new, scroll, page, x);

			if (changed)
				cycles += !in_page + !in_run + 1;
			in_page |= changed;
			in_run = changed;
		}
	}
	return cycles;
}

/*
 * A command for each changed page and each run, and the changed bytes: the
 * least over the first @scrolls scroll values, with and without Master Clear.
 */
unsigned int rig_paged_reference(struct rig_picture *old, unsigned int old_scroll,
				 struct rig_picture *new, unsigned int scrolls)
{
	unsigned int best = UINT_MAX, scroll;

	for (scroll = 0; scroll < scrolls; scroll++)
		best = min3(best, paged_cycles(old, old_scroll, new, scroll, false),
			    paged_cycles(old, old_scroll, new, scroll, true));
	return best;
}

/* The fewest bits that turn a register holding @source into @row. */
static unsigned int bits_from(const u8 *source, const u8 *row, unsigned int width)
{
	unsigned int shift = 0;

	while (shift < width && memcmp(source + shift, row, width - shift))
		shift++;
	return shift;
}

static unsigned int bits_from_cleared(const u8 *row, unsigned int width)
{
	const u8 *first = memchr_inv(row, 0, width);

	return first ? row + width - first : 0;
}

/*
 * An MC141519's @rows rows from @top, written downwards. Each changed one starts
 * from the shift register, a cleared register or any row of the RAM.
 */
unsigned int rig_row_reference(struct rig_picture *old, struct rig_picture *new, unsigned int top,
			       unsigned int rows)
{
	unsigned int width = new->width, cycles = 0, y, from;
	const u8 *held = NULL;

	for (y = top; y < top + rows; y++) {
		const u8 *row = rig_pixel(new, 0, y);
		unsigned int best;

		if (!memcmp(row, rig_pixel(old, 0, y), width))
			continue;

		best = min(held ? bits_from(held, row, width) : width,
			   1 + bits_from_cleared(row, width));
		for (from = top; from < top + rows; from++)
			best = min(best, 1 + bits_from(rig_pixel(from < y ? new : old, 0, from),
						       row, width));
		cycles += best + 1;
		held = row;
	}
	return cycles;
}
