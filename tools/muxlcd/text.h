/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_TEXT_H
#define MUXLCD_TEXT_H

#include <stdbool.h>
#include <stdio.h>
#include <wchar.h>

#include "canvas.h"
#include "text-font.h"

#define TEXT_MAX_LOOKALIKE 3

/* Set the stream and has_screens, and leave the rest zero. */
struct text_reader {
	FILE *stream;
	enum { TEXT_UNREAD, TEXT_UTF8, TEXT_UTF16LE, TEXT_UTF16BE } encoding;
	bool has_screens;	/* a form feed ends a line, and is no character to drop */
	bool starts_screen;	/* one came before the line that was read last */
	bool after_form_feed;
	bool after_return;
	bool in_long_line;
};

/*
 * Reads a line of printable characters, and never waits for more than that. A line that
 * fills @size loses its rest. Returns false at the end of the stream.
 */
bool text_read_line(struct text_reader *reader, wchar_t *line, size_t size);

/* The same for a buffer, with '\n' between the lines. The caller frees the result. */
wchar_t *text_from_bytes(const char *bytes, size_t size);

/* Fills @ascii with what resembles @c: "?" if nothing does, and "" for an accent. */
void text_lookalike(wchar_t c, char ascii[TEXT_MAX_LOOKALIKE + 1]);

bool text_is_accent(wchar_t c);

enum text_align {
	TEXT_BLOCK,	/* one left margin, with the block centred */
	TEXT_LEFT,
	TEXT_CENTRE,
	TEXT_RIGHT,
};

enum text_valign { TEXT_MIDDLE, TEXT_TOP, TEXT_BOTTOM };

struct text_style {
	struct font *font;
	enum text_align align;
	bool wrap;
	enum text_valign valign;
};

struct text_extent {
	int width;
	int height;
	bool splits_word;
};

/* The room that @text takes on a glass @width pixels wide. */
struct text_extent text_measure(const struct text_style *style, const wchar_t *text, int width);

/* Returns the start of the last rows that fit @canvas, but nothing later than @keep. */
const wchar_t *text_last_rows(const struct text_style *style, const wchar_t *text,
			      const wchar_t *keep, const struct canvas *canvas);

/* Where a row of a block starts, and where a block of that height does. */
int text_margin(enum text_align align, int room, int block_width, int row_width);
int text_top(const struct text_style *style, int height, int room);

/* How far ink from @start to @end must move to lie within @room. 0 if it cannot. */
int text_nudge(int start, int end, int room);

/* Returns false if any of the text, even one pixel, found no room. */
bool text_draw(const struct text_style *style, const wchar_t *text, struct canvas *canvas);

#endif
