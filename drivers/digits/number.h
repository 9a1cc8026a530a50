/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_NUMBER_H
#define MUXLCD_NUMBER_H

#include <linux/types.h>

/* The most that rounding adds to a number's symbols: the 1 of a carry */
#define MUXLCD_CARRY	1

/* The parts of symbols that hold one number. Each ends where the next starts. */
struct muxlcd_number {
	const u8 *prefix;	/* a label, spaces and the sign */
	const u8 *whole;
	const u8 *fraction;	/* with its point */
	const u8 *unit;
};

unsigned int muxlcd_settle_separators(u8 *symbols);
bool muxlcd_number_find(struct muxlcd_number *number, const u8 *symbols);
bool muxlcd_number_is_among_words(const struct muxlcd_number *number);
void muxlcd_number_round(u8 *symbols, const struct muxlcd_number *number, size_t decimals);

#endif
