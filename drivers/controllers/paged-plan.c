// SPDX-License-Identifier: GPL-2.0-only
/*
 * From the shadow and the wanted image to bus words. No lock, no bus.
 */

#include <linux/bitops.h>
#include <linux/minmax.h>

#include "../bus/parallel.h"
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

/**
 * paged_plan_pages - plan the writes that bring the RAM to an image
 * @plan: takes the words
 * @now: what the chip holds, or NULL if that is unknown
 * @next: comes with the wanted RAM, and takes the rest of what the chip will hold
 * @pages: a bit for each page that shows
 */
void paged_plan_pages(struct paged_plan *plan, const struct paged_shadow *now,
		      struct paged_shadow *next, unsigned long pages)
{
	unsigned int page, column;

	next->page = now ? now->page : PAGED_UNKNOWN;
	next->column = now ? now->column : PAGED_UNKNOWN;

	for_each_set_bit(page, &pages, PAGED_ICON_PAGE + 1) {
		for (column = 0; column < PAGED_COLUMNS; column++) {
			u8 byte = paged_image_byte(&next->ram, page, column);

			if (!now || byte != paged_image_byte(&now->ram, page, column))
				paged_plan_byte(plan, next, page, column, byte);
		}
	}
}
