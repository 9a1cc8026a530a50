// SPDX-License-Identifier: GPL-2.0-only
/* The answers to "which segment is this?". Nothing here touches a file or a display. */

#include <ctype.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "map.h"
#include "util.h"

#define BOM "\xef\xbb\xbf"
#define BLANKS " \t"
#define DELETE 0x7f
#define NUMBER_CAP 100000

const char *const part_names[PARTS] = {
	"a", "b", "c", "d", "e", "f", "g", "g2", "h", "i", "j", "k", "l", "m", "dot", "colon",
};

struct map *map_new(int width, int height, const char *display_name)
{
	struct map *map = zalloc(1, sizeof(*map) + sizeof(struct answer) * width * height);

	map->width = width;
	map->height = height;
	map->max_name = MAX(MAP_MAX_LED_NAME - 1 - (int)strlen(display_name), 0);
	return map;
}

int map_next(const struct map *map)
{
	for (int i = 0; i < map->width * map->height; i++)
		if (map->answers[i].kind == ANSWER_NONE)
			return i;
	return -1;
}

int map_find(const struct map *map, int digit, enum part part)
{
	for (int i = 0; i < map->width * map->height; i++) {
		const struct answer *answer = &map->answers[i];

		if (answer->kind == ANSWER_SEGMENT && answer->digit == digit &&
		    answer->part == part)
			return i;
	}
	return -1;
}

/* sysfs turns a name's slashes into "!". */
static bool same_name(const char *a, const char *b)
{
	for (; *a && *b; a++, b++)
		if (*a != *b && !(strchr("/!", *a) && strchr("/!", *b)))
			return false;
	return *a == *b;
}

static int find_twin(const struct map *map, const struct answer *answer)
{
	if (answer->kind == ANSWER_SEGMENT)
		return map_find(map, answer->digit, answer->part);
	for (int i = 0; answer->kind == ANSWER_LED && i < map->width * map->height; i++)
		if (same_name(map->answers[i].name, answer->name))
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

[[gnu::format(printf, 2, 3)]] static int refuse(struct map *map, const char *template, ...)
{
	va_list args;

	va_start(args, template);
	vsnprintf(map->error, sizeof(map->error), template, args);
	va_end(args);
	return -1;
}

/* Returns -1 if there is no number. Skips the blanks after it. */
static int take_number(const char **text)
{
	int number = -1;

	for (; isdigit((unsigned char)**text); ++*text)
		number = MIN(MAX(number, 0) * 10 + **text - '0', NUMBER_CAP);
	*text += strspn(*text, BLANKS);
	return number;
}

static int find_part(const char *name)
{
	if (!strcasecmp(name, "g1"))
		return PART_G1;
	if (!strcasecmp(name, "dp"))
		return PART_DOT;
	for (int part = 0; part < PARTS; part++)
		if (!strcasecmp(name, part_names[part]))
			return part;
	return -1;
}

static int parse_led(struct map *map, const char *name, struct answer *answer)
{
	if (!*name || strlen(name) > (size_t)map->max_name)
		return refuse(map, "an LED's name has 1 to %d bytes", map->max_name);
	answer->kind = ANSWER_LED;
	memcpy(answer->name, name, strlen(name) + 1);
	return 0;
}

static int parse_answer(struct map *map, const char *text, struct answer *answer)
{
	const char *rest = text;
	int digit = take_number(&rest);
	int part = find_part(rest);

	if (!*text || !strcmp(text, "-")) {
		answer->kind = ANSWER_NOTHING;
		return 0;
	}
	if (strcspn(text, BLANKS) == 3 && !strncasecmp(text, "led", 3))
		return parse_led(map, text + 3 + strspn(text + 3, BLANKS), answer);
	if (digit < 0 || part < 0)
		return refuse(map, "'%s' is no answer: try 1a, 2dot, 2colon, led NAME or -", text);
	if (digit < 1 || digit > MAP_MAX_DIGITS)
		return refuse(map, "'%s': digits count from 1 to %d", text, MAP_MAX_DIGITS);
	*answer = (struct answer) { .kind = ANSWER_SEGMENT, .digit = digit, .part = part };
	return 0;
}

static int take_answer(struct map *map, const char *text, int pixel)
{
	struct answer answer = { };
	int twin;

	if (parse_answer(map, text, &answer))
		return -1;
	if (pixel < 0)
		return refuse(map, "'%s' needs its pixel's X and Y before it", text);
	if (map->answers[pixel].kind != ANSWER_NONE)
		return refuse(map, "pixel %d %d has an answer already", pixel / map->height,
			      pixel % map->height);
	twin = find_twin(map, &answer);
	if (twin >= 0)
		return refuse(map, "'%s' is already at pixel %d %d", text, twin / map->height,
			      twin % map->height);
	answer.order = ++map->answered;
	map->answers[pixel] = answer;
	map->changed = pixel;
	return 0;
}

static int take_back(struct map *map, int pixel)
{
	if (pixel < 0 || map->answers[pixel].kind == ANSWER_NONE)
		return refuse(map, "there is no answer to undo");
	map->answers[pixel] = (struct answer) { };
	map->changed = pixel;
	return 0;
}

static int take_trimmed(struct map *map, const char *text, int lit)
{
	const char *rest = text;
	int x = take_number(&rest);
	int y = take_number(&rest);

	if (*text == '#' || (!*text && lit < 0))
		return 0;
	if (!strcasecmp(text, "undo"))
		return take_back(map, find_latest(map));
	if (x < 0 || y < 0)
		return take_answer(map, text, lit);
	if (x >= map->width || y >= map->height)
		return refuse(map, "'%s': X is 0 to %d and Y is 0 to %d", text, map->width - 1,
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
			return refuse(map, "the line has a NUL byte: save the file as UTF-8");
		if (c == '\r')
			return refuse(map, "the line has a lone CR: end lines with LF or CR LF");
		if ((c < ' ' && c != '\t') || c == DELETE)
			return refuse(map, "the line has the control character %#04x", c);
	}
	return 0;
}

int map_take(struct map *map, const char *line, size_t length, int lit)
{
	char copy[MAP_MAX_LINE + 1] = "";
	bool too_long = length > MAP_MAX_LINE;
	const char *text = copy;

	map->changed = -1;
	while (length && line[length - 1] && strchr(BLANKS "\r\n", line[length - 1]))
		length--;
	if (refuse_controls(map, line, length))
		return -1;
	if (too_long)
		return refuse(map, "the line is longer than %d bytes", MAP_MAX_LINE);
	memcpy(copy, line, length);
	if (!strncmp(text, BOM, strlen(BOM)))
		text += strlen(BOM);
	return take_trimmed(map, text + strspn(text, BLANKS), lit);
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
	if (answer->kind == ANSWER_SEGMENT)
		fprintf(file, "%d%s\n", answer->digit, part_names[answer->part]);
	else if (answer->kind == ANSWER_LED)
		fprintf(file, "led %s\n", answer->name);
	else
		fputs(answer->kind == ANSWER_NOTHING ? "-\n" : "undo\n", file);
}
