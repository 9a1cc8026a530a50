// SPDX-License-Identifier: GPL-2.0-only
/* The answers to "which segment is this?". Nothing here touches a file or a display. */

#include <ctype.h>
#include <string.h>

#include "map.h"

#define DELETE 0x7f

int map_next(const struct map *map)
{
	for (int i = 0; i < map->width * map->height; i++)
		if (map->answers[i].kind == ANSWER_NONE)
			return i;
	return -1;
}

static int find_latest(const struct map *map)
{
	int latest = 0;

	for (int i = 0; i < map->width * map->height; i++)
		if (map->answers[i].order > map->answers[latest].order)
			latest = i;
	return map->answers[latest].order ? latest : -1;
}

static int take_answer(struct map *map, const char *text, int pixel)
{
	struct answer answer;

	if (map_parse_cell(map, text, &answer))
		return -1;
	/* Unlike a table's cell, an answer that starts with a digit is a typo, and no icon. */
	if (answer.kind == ANSWER_LED && isdigit((unsigned char)*text))
		return map_refuse(map, "'%s' is no answer: try 1a, 1bc, 2dot, led NAME or -", text);
	if (pixel < 0)
		return map_refuse(map, "'%s' needs its pixel's X and Y before it", text);
	if (map->answers[pixel].kind != ANSWER_NONE)
		return map_refuse(map, "%s has an answer already",
				  map_place(map, &map->answers[pixel]));
	answer.by_digit = true;
	return map_put(map, pixel, answer, text);
}

static int take_back(struct map *map, int pixel)
{
	if (pixel < 0 || map->answers[pixel].kind == ANSWER_NONE)
		return map_refuse(map, "there is no answer to undo");
	map->answers[pixel] = (struct answer) { };
	map->changed = pixel;
	return 0;
}

static int take_trimmed(struct map *map, const char *text, int lit)
{
	const char *rest = text;
	int x = map_take_number(&rest);
	int y = map_take_number(&rest);

	if (*text == '#' || (!*text && lit < 0))
		return 0;
	if (!strcasecmp(text, "undo"))
		return take_back(map, find_latest(map));
	if (x < 0 || y < 0)
		return take_answer(map, text, lit);
	if (x >= map->width || y >= map->height)
		return map_refuse(map, "'%s': X is 0 to %d and Y is 0 to %d", text, map->width - 1,
				  map->height - 1);
	if (!strcasecmp(rest, "undo"))
		return take_back(map, x * map->height + y);
	return take_answer(map, rest, x * map->height + y);
}

/* A lone CR would hide the lines after it, and an arrow key would end up in a name. */
static int refuse_controls(struct map *map, const char *line, size_t length)
{
	for (size_t i = 0; i < length; i++) {
		unsigned char c = line[i];

		if (!c)
			return map_refuse(map, "the line has a NUL byte: save the file as UTF-8");
		if (c == '\r')
			return map_refuse(map, "the line has a lone CR: use LF or CR LF");
		if ((c < ' ' && c != '\t') || c == DELETE)
			return map_refuse(map, "the line has the control character %#04x", c);
	}
	return 0;
}

int map_take(struct map *map, const char *line, size_t length, int lit)
{
	char copy[MAP_MAX_LINE + 1] = "";
	bool too_long = length > MAP_MAX_LINE;
	const char *text = copy;

	map->changed = -1;
	while (length && line[length - 1] && strchr(MAP_BLANKS "\r\n", line[length - 1]))
		length--;
	if (refuse_controls(map, line, length))
		return -1;
	if (too_long)
		return map_refuse(map, "the line is longer than %d bytes", MAP_MAX_LINE);
	memcpy(copy, line, length);
	if (!strncmp(text, MAP_BOM, strlen(MAP_BOM)))
		text += strlen(MAP_BOM);
	return take_trimmed(map, text + strspn(text, MAP_BLANKS), lit);
}

int map_take_all(struct map *map, const char *text, size_t size)
{
	for (int number = 1; size; number++) {
		const char *end = memchr(text, '\n', size);
		size_t length = end ? (size_t)(end - text) + 1 : size;

		if (map_take(map, text, length, -1))
			return number;
		text += length;
		size -= length;
	}
	return 0;
}

void map_write_answer(const struct map *map, int pixel, FILE *file)
{
	const struct answer *answer = &map->answers[pixel];

	fprintf(file, "%d %d ", pixel / map->height, pixel % map->height);
	if (answer->kind == ANSWER_PARTS) {
		if (answer->number)
			fprintf(file, "%d", answer->number);
		for (int part = 0; part <= MUXLCD_PART_MINUS; part++)
			fputs(answer->parts & BIT(part) ? part_names[part] : "", file);
		fputc('\n', file);
	} else if (answer->kind == ANSWER_BAR) {
		fprintf(file, MAP_BAR_NAME "%d\n", answer->number);
	} else if (answer->kind == ANSWER_LED) {
		fprintf(file, "led %s\n", answer->name);
	} else {
		fputs(answer->kind == ANSWER_NOTHING ? "-\n" : "undo\n", file);
	}
}
