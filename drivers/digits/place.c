// SPDX-License-Identifier: GPL-2.0-only
/*
 * Decides how a text shows on a field of digits: where, how far rounded, or scrolling.
 * The muxlcd command compiles this file too.
 */

#include <linux/errno.h>
#include <linux/string.h>

#include "line.h"
#include "symbols.h"

/* This bounds the search on a chain of a thousand digits. */
#define MUXLCD_MAX_ROUNDED_DECIMALS	64

#define MUXLCD_POINT	BIT(MUXLCD_PART_DOT)
#define MUXLCD_COLON	BIT(MUXLCD_PART_COLON)

enum muxlcd_fit {
	MUXLCD_NO_ROOM,
	MUXLCD_UNFORMED,	/* there is room, but a digit lacks the segments for a number */
	MUXLCD_FITS,
};

/* Whether the dot or colon at @at would be misread in its number if it took up all of @digit. */
static bool muxlcd_mark_strays(const struct muxlcd_place *place, const struct muxlcd_digit *digit,
			       const u8 *at)
{
	return (at > place->symbols && muxlcd_is_numeral(at[-1])) ||
	       (muxlcd_is_numeral(at[1]) && muxlcd_mark(*at, ~digit->parts));
}

/* Whether the symbols fit. In a number, each of @real_marks must use a wired dot or colon. */
static bool muxlcd_has_room(const struct muxlcd_place *place, u32 real_marks)
{
	const u8 *rest = place->symbols;
	unsigned int i;
	u32 marks;

	for (i = place->indent; i < place->count && *rest; i++) {
		if (muxlcd_mark(*rest, real_marks) &&
		    muxlcd_mark_strays(place, &place->digits[i], rest))
			return false;
		rest += muxlcd_digit_take(&place->digits[i], rest, &marks);
	}

	return !*rest;
}

static bool muxlcd_has_sign(const struct muxlcd_place *place)
{
	return place->digits[0].parts & BIT(MUXLCD_PART_MINUS);
}

static void muxlcd_take_symbols(struct muxlcd_place *place, const u8 *symbols, bool overflows)
{
	const u8 *first = symbols + strspn((const char *)symbols, " ");
	bool signs = muxlcd_has_sign(place) && (*first == '-' || *first == '+');

	place->negative = signs && *first == '-';
	/* On the right, spaces that pad a number would only push it off the glass. */
	place->symbols = signs || (place->align_right && !overflows) ? first + signs : symbols;
	place->length = strlen((const char *)place->symbols);
	place->indent = 0;
	place->overflows = overflows;
}

/* Each symbol needs a digit of its own, except a dot or a colon. */
static size_t muxlcd_fewest_digits(const u8 *symbols)
{
	size_t count = 0;

	for (; *symbols; symbols++)
		count += !muxlcd_mark(*symbols, MUXLCD_POINT | MUXLCD_COLON);

	return count;
}

/* Digits differ in their marks and segments, so this tries each start, from the text's side on. */
static enum muxlcd_fit muxlcd_fit(struct muxlcd_line *line, struct muxlcd_place *place,
				  const u8 *symbols, u32 real_marks)
{
	enum muxlcd_fit fit = MUXLCD_NO_ROOM;
	unsigned int i;
	size_t fewest;

	muxlcd_take_symbols(place, symbols, false);
	fewest = muxlcd_fewest_digits(place->symbols);
	for (i = 0; i < place->count; i++) {
		place->indent = place->align_right ? place->count - 1 - i : i;
		if (place->indent + fewest > place->count || !muxlcd_has_room(place, real_marks))
			continue;
		if (muxlcd_line_light(line, place, 0))
			return MUXLCD_FITS;
		fit = MUXLCD_UNFORMED;
	}

	return fit;
}

/* Padding and a plus sign give way before a decimal does. */
static enum muxlcd_fit muxlcd_fit_decimals(struct muxlcd_line *line, struct muxlcd_place *place,
					   const struct muxlcd_number *number, size_t decimals,
					   u8 *symbols)
{
	enum muxlcd_fit fit;
	size_t length;

	muxlcd_number_round(symbols, number, decimals);
	fit = muxlcd_fit(line, place, symbols, MUXLCD_POINT);
	if (fit != MUXLCD_NO_ROOM)
		return fit;

	for (length = strlen((char *)symbols); symbols[length - 1] == ' '; length--)
		symbols[length - 1] = '\0';

	return muxlcd_fit(line, place, symbols + strspn((char *)symbols, " +"), MUXLCD_POINT);
}

/*
 * A reading with one or two decimals keeps them if it has room. If a half digit cannot form
 * it, it is beyond the range that its writer chose, as 23.45 is on a meter that ends at 19.99.
 */
static enum muxlcd_fit muxlcd_fit_number(struct muxlcd_line *line, struct muxlcd_place *place,
					 const struct muxlcd_number *number, u8 *symbols)
{
	size_t decimals = number->unit - number->fraction;
	enum muxlcd_fit fit = muxlcd_fit_decimals(line, place, number, decimals, symbols);

	if (fit == MUXLCD_FITS || (fit == MUXLCD_UNFORMED && decimals <= strlen(".99")))
		return fit;

	if (decimals > MUXLCD_MAX_ROUNDED_DECIMALS)
		decimals = MUXLCD_MAX_ROUNDED_DECIMALS;
	while (fit != MUXLCD_FITS && decimals--)
		fit = muxlcd_fit_decimals(line, place, number, decimals, symbols);

	return fit;
}

static enum muxlcd_fit muxlcd_fit_text(struct muxlcd_line *line, struct muxlcd_place *place,
				       const u8 *symbols)
{
	if (place->align_right &&
	    muxlcd_fit(line, place, symbols, MUXLCD_POINT | MUXLCD_COLON) == MUXLCD_FITS)
		return MUXLCD_FITS;

	return muxlcd_fit(line, place, symbols, 0);
}

static void muxlcd_start_scroll(struct muxlcd_place *place, u8 *symbols)
{
	u8 *end = symbols + strlen((char *)symbols);

	if (end[-1] != ' ') {
		memset(end, ' ', MUXLCD_SCROLL_GAP);
		end[MUXLCD_SCROLL_GAP] = '\0';
	}
	muxlcd_take_symbols(place, symbols, true);
}

/* Returns false unless each digit can form each numeral, and a minus, as they pass. */
static bool muxlcd_scroll_number(struct muxlcd_line *line, struct muxlcd_place *place,
				 const struct muxlcd_number *number, u8 *symbols)
{
	size_t decimals = number->unit - number->fraction;
	const struct muxlcd_digit *digit, *end = place->digits + place->count;
	const char *needed;

	/* A point cannot scroll past a digit without one, so a long number drops its decimals. */
	for (digit = place->digits; digit < end; digit++)
		if (!(digit->parts & MUXLCD_POINT) &&
		    number->fraction - number->whole + 1 >= end - place->digits)
			decimals = 0;

	muxlcd_number_round(symbols, number, decimals);
	muxlcd_start_scroll(place, symbols);

	for (needed = "-" MUXLCD_NUMERALS; *needed; needed++) {
		if (!strchr((const char *)place->symbols, *needed))
			continue;
		for (digit = place->digits; digit < end; digit++)
			if (!muxlcd_digit_can_show(line, digit, *needed))
				return false;
	}

	return true;
}

/*
 * Completes @place for @text. @room has MUXLCD_PLACE_ROOM() bytes, and must last as long as
 * @place. Returns -EINVAL for a comma that can be read two ways, or -ERANGE for a number that
 * the digits cannot show. Unless the text overflows, it leaves the digits lit.
 */
int muxlcd_line_place(struct muxlcd_line *line, struct muxlcd_place *place, const char *text,
		      u8 *room)
{
	u8 *symbols = room, *rounded = room + MUXLCD_PLACE_ROOM(strlen(text)) / 2;
	enum muxlcd_fit fit = MUXLCD_NO_ROOM;
	struct muxlcd_number number;
	bool is_number;

	muxlcd_symbols_from_text(symbols, text);
	if (muxlcd_settle_separators(symbols))
		return -EINVAL;

	is_number = muxlcd_number_find(&number, symbols);
	if (is_number)
		fit = muxlcd_fit_number(line, place, &number, rounded);
	if (is_number && fit == MUXLCD_NO_ROOM && !muxlcd_number_is_among_words(&number))
		return muxlcd_scroll_number(line, place, &number, rounded) ? 0 : -ERANGE;

	if (fit == MUXLCD_NO_ROOM)
		fit = muxlcd_fit_text(line, place, symbols);
	if (fit == MUXLCD_NO_ROOM)
		muxlcd_start_scroll(place, symbols);

	return fit == MUXLCD_UNFORMED ? -ERANGE : 0;
}

/* Fills @text, of @place->count + 2 bytes, with a dash for the sign and for each digit. */
void muxlcd_place_dashes(const struct muxlcd_place *place, char *text)
{
	size_t length = place->count + muxlcd_has_sign(place);

	memset(text, '-', length);
	text[length] = '\0';
}
