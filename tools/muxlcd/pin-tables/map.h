/* SPDX-License-Identifier: GPL-2.0-only */
/* What each pixel of a segment glass is, from a pin table or from a user's answers. */
#ifndef MUXLCD_MAP_H
#define MUXLCD_MAP_H

#include <stdio.h>

#include "../base/driver-types.h"

#include "../../../drivers/digits/line.h"

#define MAP_MAX_NUMBER 999
#define MAP_MAX_LINE 256
#define MAP_MAX_TABLE_BYTES (1024 * 1024)
/* The kernel's limit on an LED's "DISPLAY:NAME". */
#define MAP_MAX_LED_NAME 63
#define MAP_BAR_NAME "bar"
#define MAP_BLANKS " \t"
#define MAP_BOM "\xef\xbb\xbf"

#define SEGMENTS_7 (BIT(BIT_SEG7_G + 1) - 1)
#define SEGMENTS_14 (BIT(MUXLCD_SEGMENTS) - 1)

enum answer_kind { ANSWER_NONE, ANSWER_NOTHING, ANSWER_PARTS, ANSWER_BAR, ANSWER_LED, ANSWER_END };

struct answer {
	enum answer_kind kind;
	int number;		/* of the digit or the bar's step, from 1; 0 for the sign */
	u32 parts;		/* a bit for each that the pixel shows */
	char name[MAP_MAX_LED_NAME + 1];
	int order;		/* for undo: higher is later */
	int row, column;	/* of its cell, from 1, if it comes from a table */
	bool by_digit;		/* a mark's number is sure: seen lit, or as 2DOT or 2COLON */
	bool doubtful;		/* DPn may be the nth point, and the wiring does not tell */
};

/* Pixels count down each column in turn, in the chip's coordinates. */
struct map {
	int width;
	int height;
	int max_name;
	int answered;
	int changed;		/* the pixel that the last line was about, or -1 */
	char error[2 * MAP_MAX_LINE];
	char origin[64];	/* how a table's pins became coordinates */
	char remarks[MAP_MAX_LINE];	/* what was left out of it */
	struct answer answers[];
};

/* The loop's variable is named answer. */
#define for_each_answer(map) \
	for (__auto_type answer = (map)->answers; answer->kind != ANSWER_END; answer++)

/* How the digits are used. */
struct map_style {
	const char *align;	/* NULL leaves the choice to the glass */
	const char *boot_message;
	bool upside_down;
	unsigned int field_count;	/* 0 if the digits are one line */
	u32 fields[MUXLCD_MAX_FIELDS];	/* their lengths, from digit 1 on */
};

/* map.c. Functions that return -1 leave the reason in map->error. */

extern const char *const part_names[MUXLCD_PART_MINUS + 1];

/* Returns a map to be released with free(). */
struct map *map_new(int width, int height, const char *display_name);
[[gnu::format(printf, 2, 3)]] int map_refuse(struct map *map, const char *template, ...);
/* "cell C3" or "pixel 1 2". It lasts until the call after the next. */
const char *map_place(const struct map *map, const struct answer *answer);
const char *map_cell_name(int row, int column);
/* Refuses an answer that the map has already. @text is how it was written. */
int map_put(struct map *map, int pixel, struct answer answer, const char *text);
/* The first answer with that number, and with one of the @parts if it has any. Or NULL. */
const struct answer *map_find(const struct map *map, enum answer_kind kind, int number, u32 parts);
int map_highest(const struct map *map, enum answer_kind kind);
u32 map_digit_parts(const struct map *map, int digit);
void map_count_from_right(struct map *map);
bool map_is_empty(const struct map *map);
/* Refuses a map that is no whole glass. */
int map_check(struct map *map);
/* Forgets answers until the rest pass that check. */
void map_drop_faults(struct map *map);

/* cell.c */

/* Returns -1 if there is no number. Skips the blanks after it. */
int map_take_number(const char **text);
/* @text is trimmed. Any word that means nothing else is an icon. */
int map_parse_cell(struct map *map, const char *text, struct answer *answer);

/* answers.c */

/* Returns the first pixel without an answer, or -1. */
int map_next(const struct map *map);
/*
 * Takes one line, which may be any bytes. Without coordinates it is about the pixel @lit,
 * which is -1 if there is none. A wrong line changes no answer.
 */
int map_take(struct map *map, const char *line, size_t length, int lit);
/* Takes the lines of an answers file. Returns 0, or the number of the line that is wrong. */
int map_take_all(struct map *map, const char *text, size_t size);
/* Writes the line that gives @pixel its present answer. */
void map_write_answer(const struct map *map, int pixel, FILE *file);

/* table.c */

/* Takes a grid or an answers file. */
int map_take_table(struct map *map, const char *text, size_t size);

/* marks.c, for a map that has passed its check and counts from the left */

/* Refuses a mark whose wiring speaks against its number. @from_right is the table's way. */
int map_check_marks(struct map *map, bool from_right);

/* digits.c, for a map that has passed its check */

/* Refuses fields that do not add up to the digits. */
int map_check_fields(struct map *map, const struct map_style *style);
/* The driver's view of the digits, or NULL if there are none. */
struct muxlcd_line *map_line_new(const struct map *map, bool upside_down);
void map_line_free(struct muxlcd_line *line);
bool map_aligns_right(const struct map *map, const struct map_style *style);
/* Lights @text on @line as the driver would. */
int map_light(struct map *map, struct muxlcd_line *line, const struct map_style *style,
	      const char *text, bool may_scroll);
void map_report(const struct map *map, const struct map_style *style, FILE *file);

/* fragment.c */

void map_write_fragment(const struct map *map, const struct map_style *style, const char *node,
			bool replace, FILE *file);

#endif
