// SPDX-License-Identifier: GPL-2.0-only
/*
 * From symbols to the lit parts of a row of digits. It takes no lock and
 * allocates nothing. The muxlcd command compiles this file too.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "line.h"
#include "symbols.h"

/* How many symbols away a numeral can be, and still make a letter look like another */
#define MUXLCD_REACH	32
#define MUXLCD_G1_G2	(BIT(BIT_SEG14_G1) | BIT(BIT_SEG14_G2))

static bool muxlcd_is_segment(const struct muxlcd_wire *wire)
{
	return wire->part < MUXLCD_SEGMENTS;
}

/* Turns a wire upside down. A dot or colon then belongs to the digit on its other side. */
static void muxlcd_wire_turn(struct muxlcd_wire *wire, const struct muxlcd_line *line)
{
	static const u8 opposite[MUXLCD_SEGMENTS] = {
		BIT_SEG14_D, BIT_SEG14_E, BIT_SEG14_F, BIT_SEG14_A, BIT_SEG14_B, BIT_SEG14_C,
		BIT_SEG14_G2, BIT_SEG14_G1, BIT_SEG14_M, BIT_SEG14_L, BIT_SEG14_K, BIT_SEG14_J,
		BIT_SEG14_I, BIT_SEG14_H,
	};

	if (wire->part == MUXLCD_PART_MINUS)
		return;

	wire->digit = line->count - 1 - wire->digit;
	if (muxlcd_is_segment(wire)) {
		if (wire->part != BIT_SEG7_G || line->digits[wire->digit].seg14)
			wire->part = opposite[wire->part];
	} else if (wire->digit) {
		wire->digit--;
	} else {
		wire->part = MUXLCD_PART_NONE;
	}
}

static void muxlcd_line_tie(struct muxlcd_line *line, const struct muxlcd_wire *wire)
{
	u16 *tied = line->digits[wire->digit].tied;
	const struct muxlcd_wire *other = wire;

	while (++other < line->wires + line->wire_count && other->digit == wire->digit) {
		if (!muxlcd_is_segment(other) || other->x != wire->x || other->y != wire->y)
			continue;
		tied[wire->part] |= BIT(other->part);
		tied[other->part] |= BIT(wire->part);
	}
}

/* The digits of @line must be zeroed, and its wires those of the upright glass. */
void muxlcd_line_init(struct muxlcd_line *line, bool upside_down)
{
	struct muxlcd_wire *wire, *end = line->wires + line->wire_count;

	muxlcd_font_init(&line->font);

	for (wire = line->wires; wire < end; wire++)
		if (muxlcd_is_segment(wire) && wire->part > BIT_SEG7_G)
			line->digits[upside_down ? line->count - 1 - wire->digit :
						   wire->digit].seg14 = true;

	for (wire = line->wires; upside_down && wire < end; wire++)
		muxlcd_wire_turn(wire, line);

	for (wire = line->wires; wire < end; wire++) {
		line->digits[wire->digit].parts |= BIT(wire->part);
		if (muxlcd_is_segment(wire))
			muxlcd_line_tie(line, wire);
	}
}

/* Returns the segments that @digit lights for @glyph, or -1 if it cannot form it. */
static int muxlcd_digit_form(const struct muxlcd_digit *digit, u16 glyph)
{
	unsigned int segment;

	/* The font draws some middle bars by half. */
	if (glyph & MUXLCD_G1_G2 && digit->tied[BIT_SEG14_G1] & BIT(BIT_SEG14_G2))
		glyph |= MUXLCD_G1_G2;

	for (segment = 0; segment < MUXLCD_SEGMENTS; segment++)
		if (glyph & BIT(segment) && digit->tied[segment] & ~glyph)
			return -1;

	return glyph & ~digit->parts ? -1 : glyph;
}

bool muxlcd_digit_can_show(struct muxlcd_line *line, const struct muxlcd_digit *digit, u8 symbol)
{
	return muxlcd_digit_form(digit, muxlcd_glyph(&line->font, digit->seg14, symbol)) >= 0;
}

/* Returns the bit of the dot or colon among @parts that shows @symbol, or 0. */
u32 muxlcd_mark(u8 symbol, u32 parts)
{
	if (symbol == '.')
		return parts & BIT(MUXLCD_PART_DOT);

	return symbol == ':' ? parts & BIT(MUXLCD_PART_COLON) : 0;
}

static bool muxlcd_takes_segments(const struct muxlcd_digit *digit, u8 symbol)
{
	return symbol && !muxlcd_mark(symbol, digit->parts);
}

/* A digit takes a symbol, and a dot and a colon after it if it has them. Returns their count. */
size_t muxlcd_digit_take(const struct muxlcd_digit *digit, const u8 *symbols, u32 *marks)
{
	size_t taken = muxlcd_takes_segments(digit, *symbols);
	u32 mark;

	for (*marks = 0; (mark = muxlcd_mark(symbols[taken], digit->parts & ~*marks)); taken++)
		*marks |= mark;

	return taken;
}

/* Returns the position in the symbols that follows @position as they scroll. */
size_t muxlcd_line_step(const struct muxlcd_place *place, size_t position)
{
	u32 marks;

	position += muxlcd_digit_take(place->digits, place->symbols + position, &marks);

	return place->symbols[position] ? position : 0;
}

/* Whether the glass would read as another number without the symbol at @position. */
static bool muxlcd_symbol_counts(const u8 *symbols, size_t position)
{
	const u8 *rest = symbols + position + 1;
	u8 symbol = symbols[position];

	while (symbol == '-' && *rest && !muxlcd_is_numeral(*rest) && !muxlcd_is_letter(*rest) &&
	       *rest != '-')
		rest++;
	if (symbol == '-' || symbol == '.')
		return muxlcd_is_numeral(*rest);
	if (symbol != '0')
		return muxlcd_is_numeral(symbol);

	/* Only a zero that leads other numerals can go. */
	if (!muxlcd_is_numeral(rest[*rest == '.' || *rest == ':']))
		return true;

	while (position && symbols[position] == '0')
		position--;
	symbol = symbols[position];

	return symbol == '.' || symbol == ':' || (symbol != '0' && muxlcd_is_numeral(symbol));
}

/*
 * Whether a reader who goes on from @position, to the left or the right, comes to a numeral
 * before a plain letter. A unit belongs to its number with all its letters, as kg does.
 */
static bool muxlcd_leads_to_numeral(struct muxlcd_font *font, bool seg14,
				    const struct muxlcd_place *place, size_t position, bool left)
{
	bool in_unit = left;
	unsigned int i;

	for (i = 0; i < MUXLCD_REACH; i++) {
		u8 symbol;

		if (position == (left ? 0 : place->length - 1) && !place->overflows)
			return false;
		position = (position + (left ? place->length - 1 : 1)) % place->length;
		symbol = place->symbols[position];
		if (muxlcd_is_numeral(symbol))
			return true;
		in_unit &= symbol != ' ';
		if (muxlcd_is_letter(symbol) && !in_unit &&
		    !muxlcd_mimics_numeral(font, seg14, symbol))
			return false;
	}

	return false;
}

static u16 muxlcd_glyph_at(struct muxlcd_font *font, bool seg14, const struct muxlcd_place *place,
			   size_t position)
{
	u8 symbol = place->symbols[position];

	if (muxlcd_mimics_numeral(font, seg14, symbol) &&
	    (muxlcd_leads_to_numeral(font, seg14, place, position, true) ||
	     muxlcd_leads_to_numeral(font, seg14, place, position, false)))
		return muxlcd_distinct_glyph(font, seg14, symbol);

	return muxlcd_glyph(font, seg14, symbol);
}

/* Whether an edge of the glass just before @position would cut a number in two. */
static bool muxlcd_cuts_number(const u8 *symbols, size_t position)
{
	const u8 *at = symbols + position;

	return position && strchr("-." MUXLCD_NUMERALS, at[-1]) &&
	       muxlcd_is_numeral(at[*at == '.']);
}

/*
 * Sets the lit parts of the field's digits, from @position in the symbols on. Returns false if
 * they read as another number, as a digit cannot form its symbol or an edge cuts one.
 */
bool muxlcd_line_light(struct muxlcd_line *line, const struct muxlcd_place *place,
		       size_t position)
{
	bool faithful = !muxlcd_cuts_number(place->symbols, position);
	unsigned int i;

	for (i = 0; i < place->count; i++) {
		struct muxlcd_digit *digit = &place->digits[i];
		int glyph = 0;

		digit->lit = 0;
		if (i < place->indent)
			continue;

		if (muxlcd_takes_segments(digit, place->symbols[position]))
			glyph = muxlcd_digit_form(digit, muxlcd_glyph_at(&line->font, digit->seg14,
									 place, position));
		if (glyph < 0) {
			faithful &= !muxlcd_symbol_counts(place->symbols, position);
			glyph = 0;
		}

		position += muxlcd_digit_take(digit, place->symbols + position, &digit->lit);
		digit->lit |= glyph;
		if (place->overflows && !place->symbols[position])
			position = 0;
	}

	if (place->negative)
		place->digits[0].lit |= BIT(MUXLCD_PART_MINUS);

	return faithful && !muxlcd_cuts_number(place->symbols, position);
}
