// SPDX-License-Identifier: GPL-2.0-only
/* Tells a table's column or row of remarks from one whose pin is missing or mistyped. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "grid.h"

#define LONGEST_PIN_NAME 8
#define DIGITS "0123456789"

/* The digits and the bar's steps that the cells with a pin have named. */
struct glass {
	int digits, steps;
	u32 parts[MAP_MAX_NUMBER + 1];
};

/* What a column or a row without a pin holds, apart from empty cells */
struct tally {
	const struct cell *title, *first;
	const struct cell *segment;	/* one that the glass could have, and lacks */
	const struct cell *last_segment;	/* one that would make its digit whole */
	int cells, segments, pins, capitals, words;
	bool repeats;
};

static bool starts_with(const char *text, const char *start)
{
	return !strncasecmp(text, start, strlen(start));
}

bool map_heads_remarks(const char *text)
{
	return starts_with(text, "note") || starts_with(text, "remark") ||
	       starts_with(text, "comment");
}

static bool resembles_a_pin(const char *text, const char *prefix)
{
	const char *rest;

	if (strlen(text) <= LONGEST_PIN_NAME && strpbrk(text, DIGITS))
		return true;
	if (!starts_with(text, prefix))
		return false;
	rest = text + strlen(prefix);
	return strlen(rest) <= 2 || isdigit((unsigned char)rest[strspn(rest, " _-")]);
}

/* Remarks such as "24h" and "5 mA" spell segments too, but none that this glass could have. */
static bool is_lacking(const struct glass *glass, const struct answer *answer)
{
	u32 inner = SEGMENTS_14 & ~SEGMENTS_7;

	if (answer->kind == ANSWER_BAR)
		return answer->number > glass->steps;
	return answer->kind == ANSWER_PARTS && answer->number <= glass->digits + 1 &&
	       !(answer->parts & glass->parts[answer->number]) &&
	       (!(answer->parts & inner) || glass->parts[glass->digits] & inner);
}

static void count_cell(struct map *map, const struct glass *glass, const struct edge *other,
		       const struct cell *cell, struct tally *tally)
{
	bool upper = false, lower = false;
	struct answer answer;

	if (map_parse_cell(map, cell->text, &answer))
		answer.kind = ANSWER_NONE;
	if (answer.kind == ANSWER_NOTHING)
		return;
	for (const unsigned char *c = (const void *)cell->text; *c; c++) {
		upper |= !!isupper(*c);
		lower |= !!islower(*c);
	}
	tally->repeats |= tally->first && !strcmp(tally->first->text, cell->text);
	tally->first = tally->first ?: cell;
	tally->cells++;
	tally->pins += cell->kind && cell->kind->axis == other->start->kind->axis;
	tally->capitals += upper && !lower;
	tally->words += (upper || lower) && !strchr(cell->text, ' ');
	if (!is_lacking(glass, &answer))
		return;
	tally->segments++;
	tally->segment = tally->segment ?: cell;
	if (answer.parts & SEGMENTS_7 &&
	    !(SEGMENTS_7 & ~answer.parts & ~glass->parts[answer.number]))
		tally->last_segment = cell;
}

static bool is_beside_a_free_pin(const struct edge *edge, int at)
{
	return at >= 0 && ((at && !edge->names[at - 1]) ||
			   (at + 1 < edge->count && !edge->names[at + 1]));
}

/* Without a plain title, only their place and their style tell icons from remarks. */
static bool may_be_icons(const struct edge *edge, int line, const struct tally *tally)
{
	int before = -1, after = -1, before_line = 0, after_line = 0;
	bool has_room;

	for (int at = 0; at < edge->count; at++) {
		int own = edge->names[at] ? edge_line(edge, edge->names[at]) : 0;

		if (own < line && own > before_line) {
			before = at;
			before_line = own;
		} else if (own > line && (!after_line || own < after_line)) {
			after = at;
			after_line = own;
		}
	}
	has_room = (is_beside_a_free_pin(edge, before) || is_beside_a_free_pin(edge, after)) &&
		   (before < 0 || after < 0 || abs(before - after) > 1);
	if (tally->repeats)
		return false;
	/* One delimiter too many pushes a row's last cell beyond the last pin. */
	if (2 * tally->capitals > tally->cells)
		return has_room || after < 0;
	return has_room && tally->words == tally->cells && (tally->cells > 1 || after >= 0);
}

/* Returns the cell that speaks against remarks, or NULL. */
static const struct cell *find_doubt(const struct edge *edge, const struct edge *other, int line,
				     const struct tally *tally)
{
	const char *title = tally->title ? tally->title->text : NULL;

	if (title && map_heads_remarks(title))
		return tally->segments > 1 && tally->segments == tally->cells ? tally->segment :
		       tally->last_segment;
	if (title && line > edge_line(edge, other->start) &&
	    resembles_a_pin(title, edge->start->kind->prefix))
		return tally->title;
	if (2 * tally->pins > tally->cells)
		return tally->first;
	if (line < edge_line(edge, other->start) || (title && !strpbrk(title, DIGITS)))
		return 2 * tally->segments > tally->cells ? tally->segment : tally->last_segment;
	if (tally->segment)
		return tally->segment;
	return tally->cells && may_be_icons(edge, line, tally) ? tally->first : NULL;
}

static int check_line(struct map *map, const struct edge *edge, const struct edge *other, int line,
		      const struct tally *tally)
{
	const struct cell *doubt = find_doubt(edge, other, line, tally);
	const char *noun = edge->on_top ? "column" : "row";
	size_t length = strlen(map->remarks);

	if (doubt && tally->title)
		return refuse_cell(map, tally->title,
				   "'%.60s' is no pin like %s, but %s looks like part of the glass; name the %s's pin, or head it 'Notes' and keep segments out of it",
				   tally->title->text, edge->start->text,
				   doubt == tally->title ? "it" : name_of(doubt), noun);
	if (doubt)
		return refuse_cell(map, doubt,
				   "'%.60s' has no %s at the start of its %s; name the pin there, or write 'Notes' there if these are remarks",
				   doubt->text,
				   edge->start->kind->axis == COMMON ? "common" : "segment pin",
				   noun);
	if (tally->first)
		snprintf(map->remarks + length, sizeof(map->remarks) - length, "%sthe %s of %s",
			 length ? ", " : "", noun, name_of(tally->first));
	return 0;
}

static int compare_cells(const void *a, const void *b, void *edge)
{
	const struct cell *const *first = a, *const *second = b;

	return edge_line(edge, *first) - edge_line(edge, *second) ?: *first - *second;
}

int map_check_remarks(struct map *map, const struct edge *edge, const struct edge *other)
{
	struct glass glass = { map_highest(map, ANSWER_PARTS), map_highest(map, ANSWER_BAR) };
	struct tally tally = { };

	for_each_answer(map)
		glass.parts[answer->number] |= answer->parts;
	qsort_r(edge->strays, edge->stray_count, sizeof(*edge->strays), compare_cells,
		(void *)edge);

	for (size_t i = 0; i < edge->stray_count; i++) {
		const struct cell *cell = edge->strays[i];
		int line = edge_line(edge, cell);

		if (edge_line(other, cell) == edge_line(other, edge->start))
			tally.title = cell;
		else
			count_cell(map, &glass, other, cell, &tally);
		if (i + 1 < edge->stray_count && edge_line(edge, edge->strays[i + 1]) == line)
			continue;
		if (check_line(map, edge, other, line, &tally))
			return -1;
		tally = (struct tally) { };
	}
	return 0;
}
