/* SPDX-License-Identifier: GPL-2.0-only */
/* The cells of a pin table, before they have a meaning. */
#ifndef MUXLCD_MAP_GRID_H
#define MUXLCD_MAP_GRID_H

#include "map.h"

enum axis { SEGMENT_PIN, COMMON };

struct pin_kind {
	const char *prefix;
	enum axis axis;
	int first;
};

struct cell {
	int row, column;	/* from 1 */
	char *text;		/* never empty */
	const struct pin_kind *kind;	/* if the text could name a pin */
	int number;
	bool spans_rows;	/* it has a line break and a delimiter, as stray quotes leave it */
};

/* The top or the left edge */
struct edge {
	const struct cell *start;	/* its first pin */
	bool on_top;
	const struct cell **names;	/* by coordinate */
	int count;
	/* The other cells of the columns, or of the rows, for which it names no pin */
	const struct cell **strays;
	size_t stray_count;
};

/* The cell's column for the top edge, and its row for the left one */
static inline int edge_line(const struct edge *edge, const struct cell *cell)
{
	return edge->on_top ? cell->column : cell->row;
}

static inline const char *name_of(const struct cell *cell)
{
	return map_cell_name(cell->row, cell->column);
}

#define refuse_cell(map, cell, template, ...) \
	map_refuse(map, "%s: " template, name_of(cell), ##__VA_ARGS__)

bool map_heads_remarks(const char *text);
/* Refuses strays that may be part of the glass. @map has all the other cells. */
int map_check_remarks(struct map *map, const struct edge *edge, const struct edge *other);

#endif
