/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_PAGED_RULES_H
#define MUXLCD_PAGED_RULES_H

#include "image.h"

/**
 * struct paged_ram - a chip's RAM, and the commands that address it
 * @columns: in a page
 * @rows: that the scroll goes round, in whole pages, or 0 if it has none
 * @icon_page: the address of the icon line
 * @set_page: takes the page in its low bits
 * @set_column: takes the column, or with @set_column_high its low four bits
 * @set_column_high: takes the high four, or is 0
 * @set_scroll: takes the RAM row that shows at the top
 * @clear: empties the dots' pages once a dummy data byte has followed, or is 0
 * @lacks_mirrors: it has no commands to mirror the picture, so the engine does that
 */
struct paged_ram {
	u8 columns;
	u8 rows;
	u8 icon_page;
	u8 set_page;
	u8 set_column;
	u8 set_column_high;
	u8 set_scroll;
	u8 clear;
	bool lacks_mirrors;
};

/**
 * struct paged_rules - what a plan may use, and what that costs in data words
 * @ram: the chip's RAM
 * @shape: the part that shows
 * @start_line: what the glass's wiring adds to the scroll
 * @address_cost: of a column address among data
 * @whole_cost: of a whole picture
 * @shortcuts: the clear command, any order of pages, and resending bytes to skip an address
 * @scroll: the scroll register; without it the scroll goes to 0
 * @slow: the eye can follow an update, so what it sees counts before the cycles
 */
struct paged_rules {
	const struct paged_ram *ram;
	struct paged_shape shape;
	unsigned int start_line;
	unsigned int address_cost;
	unsigned int whole_cost;
	bool shortcuts;
	bool scroll;
	bool slow;
};

/* The argument of the scroll command */
static inline u8 paged_start_line(const struct paged_rules *rules, unsigned int scroll)
{
	return (rules->start_line + scroll) % rules->ram->rows;
}

#endif
