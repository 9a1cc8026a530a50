/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_DIGITS_H
#define MUXLCD_DIGITS_H

#include "../core/core.h"
#include "line.h"

/* Digits that show one line of the message. */
struct muxlcd_field {
	struct muxlcd_place place;
	char *text;			/* NULL when empty */
	u8 *room;			/* for its layout, in the same allocation */
	size_t position;		/* of the leftmost digit in the symbols */
	unsigned long next_step;	/* in jiffies */
};

/* A display's digits and what they show. The wanted state's lock protects what changes. */
struct muxlcd_digits {
	struct muxlcd_painter painter;
	struct muxlcd *lcd;
	struct muxlcd_line *line;	/* NULL without digits */
	struct muxlcd_field *fields;
	unsigned int field_count;
	unsigned int step_ms;
};

static inline struct muxlcd_field *muxlcd_fields_end(const struct muxlcd_digits *digits)
{
	return digits->fields + digits->field_count;
}

extern const char * const muxlcd_align_names[2];
extern const struct attribute_group muxlcd_digits_group;

int muxlcd_digits_show(struct muxlcd_digits *digits, unsigned int first, unsigned int count,
		       const char *text, size_t length);
int muxlcd_field_align(struct muxlcd_digits *digits, struct muxlcd_field *field, bool right);
void muxlcd_digits_set_step(struct muxlcd_digits *digits, unsigned int step_ms);
void muxlcd_digits_draw(struct muxlcd_digits *digits, struct muxlcd_bitmap *frame);

/* digits-node.c */
int muxlcd_digits_init(struct muxlcd_digits *digits, struct muxlcd *lcd, struct muxlcd_map *map);

#endif
