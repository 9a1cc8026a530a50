/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_LINE_H
#define MUXLCD_LINE_H

#include <linux/types.h>

#include "font.h"
#include "number.h"

/* Enough for the longest chain with a dot at each digit, and under sysfs's limit of a page */
#define MUXLCD_MAX_MESSAGE	3072
#define MUXLCD_MAX_PART_PIXELS	64
#define MUXLCD_MAX_FIELDS	64
/* The empty digits between the end of a text that scrolls and its start */
#define MUXLCD_SCROLL_GAP	3
/* The bytes that laying out a text takes: its symbols as written, and as rounded */
#define MUXLCD_PLACE_ROOM(length)	(2 * ((length) + MUXLCD_CARRY + MUXLCD_SCROLL_GAP + 1))

/* The parts of a digit: its segments as in the kernel's maps, then these. */
enum {
	MUXLCD_PART_DOT = MUXLCD_SEGMENTS,
	MUXLCD_PART_COLON,
	MUXLCD_PART_MINUS,	/* the line's sign, which counts as the first digit's */
	MUXLCD_PART_NONE,	/* a mark that has no digit to its left */
};

/* Says that a pixel shows a part. Several may name the same pixel, or the same part. */
struct muxlcd_wire {
	u16 x;
	u16 y;
	u16 digit;
	u8 part;
};

struct muxlcd_digit {
	u32 parts;			/* a bit for each part that is wired */
	u32 lit;			/* a bit for each part that is on */
	u16 tied[MUXLCD_SEGMENTS];	/* for each segment, those on the same pixel */
	bool seg14;
};

/* A row of digits. The wires of one digit's segments follow each other. */
struct muxlcd_line {
	struct muxlcd_font font;
	struct muxlcd_digit *digits;
	unsigned int count;
	struct muxlcd_wire *wires;
	unsigned int wire_count;
};

/* A field of a line's digits, which the caller sets, and where a text's symbols go on it. */
struct muxlcd_place {
	struct muxlcd_digit *digits;
	unsigned int count;
	bool align_right;

	const u8 *symbols;	/* those that take digits */
	size_t length;
	unsigned int indent;	/* empty digits before them */
	bool negative;		/* the sign is lit */
	bool overflows;
};

static inline bool muxlcd_wire_is_lit(const struct muxlcd_line *line,
				      const struct muxlcd_wire *wire)
{
	return line->digits[wire->digit].lit >> wire->part & 1;
}

void muxlcd_line_init(struct muxlcd_line *line, bool upside_down);
u32 muxlcd_mark(u8 symbol, u32 parts);
size_t muxlcd_digit_take(const struct muxlcd_digit *digit, const u8 *symbols, u32 *marks);
bool muxlcd_digit_can_show(struct muxlcd_line *line, const struct muxlcd_digit *digit, u8 symbol);
size_t muxlcd_line_step(const struct muxlcd_place *place, size_t position);
bool muxlcd_line_light(struct muxlcd_line *line, const struct muxlcd_place *place,
		       size_t position);

/* place.c */
int muxlcd_line_place(struct muxlcd_line *line, struct muxlcd_place *place, const char *text,
		      u8 *room);
void muxlcd_place_dashes(const struct muxlcd_place *place, char *text);

#endif
