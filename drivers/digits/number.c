// SPDX-License-Identifier: GPL-2.0-only
/*
 * Numbers among symbols: their separators, their parts, and rounding. It works on the
 * numerals themselves, so it is exact at any length. The muxlcd command compiles this file too.
 */

#include <linux/string.h>

#include "number.h"
#include "symbols.h"

static size_t muxlcd_numerals(const u8 *symbols)
{
	return strspn((const char *)symbols, MUXLCD_NUMERALS);
}

static bool muxlcd_is_decimal_mark(u8 symbol)
{
	return symbol == '.' || symbol == ',';
}

/* Whether @at, which follows a numeral, joins it to another. */
static bool muxlcd_separates(const u8 *at)
{
	return (muxlcd_is_decimal_mark(*at) || *at == '\'' || *at == MUXLCD_SYMBOL_FIXED_SPACE) &&
	       muxlcd_is_numeral(at[1]);
}

/* Whether the numerals after the mark at @at have a point of their own. */
static bool muxlcd_point_follows(const u8 *at)
{
	at += 1 + muxlcd_numerals(at + 1);

	return *at == '.' && muxlcd_separates(at);
}

/* Counts the separators that group the number at @start. Returns -1 if ambiguous, as in 1,234. */
static int muxlcd_count_grouping(const u8 *start)
{
	size_t first = muxlcd_numerals(start), run;
	const u8 *at = start + first;
	u8 separator = *at;
	int count = 0;

	if (!muxlcd_separates(at))
		return 0;

	/* In India, all groups but the last have two numerals. */
	do {
		run = muxlcd_numerals(at + 1);
		at += 1 + run;
		count++;
	} while (*at == separator && (run == 2 || run == 3) && muxlcd_separates(at));

	if (run != 3)
		return 0;
	/* 51.507,0.127 is a pair of numbers, whose first point groups nothing. */
	if (muxlcd_separates(at) && muxlcd_is_decimal_mark(*at))
		return separator == '.' && muxlcd_point_follows(at) ? 0 : count;
	if (separator == '.')
		return 0;
	if (count > 1)
		return count;
	if (first > 3 || *start == '0')
		return 0;

	return separator == ',' ? -1 : 1;
}

/*
 * Drops the separators that can only be grouping, and makes points of decimal commas. Returns 0,
 * or which comma, counted from 1, may be either. The symbols are of no use then.
 */
unsigned int muxlcd_settle_separators(u8 *symbols)
{
	unsigned int commas = 0;
	const u8 *from;
	u8 *end = symbols, last = ' ';
	bool in_number = false;
	int grouping = 0;

	for (from = symbols; *from; from++) {
		u8 symbol = *from;

		commas += symbol == ',';
		if (muxlcd_is_numeral(symbol)) {
			if (!in_number)
				grouping = muxlcd_count_grouping(from);
			if (grouping < 0)
				return commas + 1;
			in_number = true;
		} else if (grouping) {
			grouping--;
			continue;
		} else {
			in_number = muxlcd_is_decimal_mark(symbol) && muxlcd_is_numeral(from[1]) &&
				    (in_number || strchr(" -+", last));
			if (in_number)
				symbol = '.';
		}
		last = symbol == MUXLCD_SYMBOL_FIXED_SPACE ? ' ' : symbol;
		*end++ = last;
	}
	*end = '\0';

	return 0;
}

/* Whether the numeral at @at, after a number, is part of its unit: m3, m^2, l/100km, 1.5e-3. */
static bool muxlcd_belongs_to_unit(const u8 *at)
{
	if (at[-1] == '-' || at[-1] == '+')
		return at[-2] == 'e' || at[-2] == 'E';
	if (at[-1] == '^' || at[-1] == '/')
		return muxlcd_is_letter(at[-2]);

	return muxlcd_is_letter(at[-1]) || muxlcd_is_numeral(at[-1]);
}

/* Returns false unless @symbols hold exactly one number. A time or a date is several. */
bool muxlcd_number_find(struct muxlcd_number *number, const u8 *symbols)
{
	const u8 *at = symbols + strcspn((const char *)symbols, MUXLCD_NUMERALS);

	if (!*at)
		return false;

	if (at > symbols && at[-1] == '.') {
		/* The point in No.5 is not a decimal point. */
		if (--at > symbols && (muxlcd_is_letter(at[-1]) || at[-1] == '.'))
			return false;
	}

	number->prefix = symbols;
	number->whole = at;
	at += muxlcd_numerals(at);
	number->fraction = at;
	if (*at == '.')
		at += 1 + muxlcd_numerals(at + 1);

	for (number->unit = at; *at; at++)
		if (muxlcd_is_numeral(*at) && !muxlcd_belongs_to_unit(at))
			return false;

	return true;
}

/* Whether there is more to the symbols than a sign, the number and a unit of one word. */
bool muxlcd_number_is_among_words(const struct muxlcd_number *number)
{
	const char *rest = (const char *)number->unit;
	const u8 *at;

	for (at = number->prefix; at < number->whole; at++)
		if (muxlcd_is_letter(*at))
			return true;

	rest += strspn(rest, " ");
	rest += strcspn(rest, " ");

	return rest[strspn(rest, " ")];
}

/* Returns whether the carry runs out of the numerals. */
static bool muxlcd_count_up(const u8 *start, u8 *end)
{
	while (end-- > start) {
		if (*end == '9') {
			*end = '0';
		} else if (*end != '.') {
			++*end;
			return false;
		}
	}

	return true;
}

static void muxlcd_insert_numeral(u8 *at, u8 numeral)
{
	memmove(at + 1, at, strlen((char *)at) + 1);
	*at = numeral;
}

/* Fills @symbols with @number, cut to at most @decimals. A half is rounded away from zero. */
void muxlcd_number_round(u8 *symbols, const struct muxlcd_number *number, size_t decimals)
{
	const u8 *cut = number->fraction + (decimals ? 1 + decimals : 0);
	const u8 *dropped = number->fraction + 1 + decimals;
	u8 *start = symbols + (number->whole - number->prefix), *end;

	if (cut > number->unit)
		cut = number->unit;
	end = symbols + (cut - number->prefix);
	memcpy(symbols, number->prefix, end - symbols);
	memcpy(end, number->unit, strlen((const char *)number->unit) + 1);
	if (dropped >= number->unit)
		return;

	if (*dropped >= '5' && muxlcd_count_up(start, end)) {
		muxlcd_insert_numeral(start, '1');
		return;
	}
	if (start == end)
		muxlcd_insert_numeral(end++, '0');

	/* What has become zero has no sign. */
	if (start > symbols && start[-1] == '-' && start + strspn((char *)start, "0.") >= end)
		memmove(start - 1, start, strlen((char *)start) + 1);
}
