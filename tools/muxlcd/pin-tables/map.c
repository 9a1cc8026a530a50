// SPDX-License-Identifier: GPL-2.0-only
/* A glass's answers, and the rules that they keep. Nothing here touches a file or a display. */

#include <stdarg.h>
#include <string.h>
#include <sys/param.h>

#include "map.h"

#define LETTERS 26
#define LEAST_INNER_SEGMENTS 4
/* Only these may be wired to several pixels. Any other part that comes twice is a slip. */
#define SPLIT_PARTS (BIT(MUXLCD_PART_COLON) | BIT(MUXLCD_PART_MINUS))

const char *const part_names[] = {
	"a", "b", "c", "d", "e", "f", "g", "g2", "h", "i", "j", "k", "l", "m",
	"dot", "colon", "minus",
};

struct map *map_new(int width, int height, const char *display_name)
{
	struct map *map = zalloc(1, sizeof(*map) + sizeof(struct answer) * (width * height + 1));

	map->answers[width * height].kind = ANSWER_END;
	map->width = width;
	map->height = height;
	map->max_name = MAX(MAP_MAX_LED_NAME - 1 - (int)strlen(display_name), 0);
	return map;
}

int map_refuse(struct map *map, const char *template, ...)
{
	char reason[sizeof(map->error)];
	va_list args;

	/* map->error itself may be one of the arguments. */
	va_start(args, template);
	vsnprintf(reason, sizeof(reason), template, args);
	va_end(args);
	memcpy(map->error, reason, sizeof(reason));
	return -1;
}

static char *next_place(void)
{
	static char places[2][32];
	static int turn;

	return places[turn ^= 1];
}

const char *map_cell_name(int row, int column)
{
	char letters[8] = "", *first = letters + sizeof(letters) - 1, *name = next_place();

	for (; column; column = (column - 1) / LETTERS)
		*--first = 'A' + (column - 1) % LETTERS;
	sprintf(name, "cell %s%d", first, row);
	return name;
}

const char *map_place(const struct map *map, const struct answer *answer)
{
	int pixel = answer - map->answers;
	char *name;

	if (answer->row)
		return map_cell_name(answer->row, answer->column);
	name = next_place();
	sprintf(name, "pixel %d %d", pixel / map->height, pixel % map->height);
	return name;
}

const struct answer *map_find(const struct map *map, enum answer_kind kind, int number, u32 parts)
{
	for_each_answer(map)
		if (answer->kind == kind && answer->number == number &&
		    (!answer->parts || answer->parts & parts))
			return answer;
	return NULL;
}

/* sysfs turns a name's slashes into "!". */
static bool same_name(const char *a, const char *b)
{
	for (; *a && *b; a++, b++)
		if (*a != *b && !(strchr("/!", *a) && strchr("/!", *b)))
			return false;
	return *a == *b;
}

static const struct answer *find_led(const struct map *map, const char *name)
{
	for_each_answer(map)
		if (same_name(answer->name, name))
			return answer;
	return NULL;
}

int map_put(struct map *map, int pixel, struct answer answer, const char *text)
{
	const struct answer *twin = NULL;

	if (answer.kind == ANSWER_LED)
		twin = find_led(map, answer.name);
	else if (answer.kind != ANSWER_NOTHING)
		twin = map_find(map, answer.kind, answer.number, answer.parts & ~SPLIT_PARTS);
	if (twin)
		return map_refuse(map, "'%s' is already at %s", text, map_place(map, twin));

	answer.order = ++map->answered;
	map->answers[pixel] = answer;
	map->changed = pixel;
	return 0;
}

int map_highest(const struct map *map, enum answer_kind kind)
{
	int highest = 0;

	for_each_answer(map)
		if (answer->kind == kind)
			highest = MAX(highest, answer->number);
	return highest;
}

u32 map_digit_parts(const struct map *map, int digit)
{
	u32 parts = 0;

	for_each_answer(map)
		if (answer->kind == ANSWER_PARTS && answer->number == digit)
			parts |= answer->parts;
	return parts;
}

void map_count_from_right(struct map *map)
{
	int digits = map_highest(map, ANSWER_PARTS);

	for_each_answer(map)
		if (answer->kind == ANSWER_PARTS && answer->number)
			answer->number = digits + 1 - answer->number;
}

/* Returns its place, and notes it for map_drop_faults(). */
static const char *culprit(struct map *map, const struct answer *answer)
{
	map->changed = answer - map->answers;
	return map_place(map, answer);
}

static int check_digits(struct map *map)
{
	int digits = map_highest(map, ANSWER_PARTS);
	const struct answer *sign = map_find(map, ANSWER_PARTS, 0, ~0U);

	if (sign && !digits)
		return map_refuse(map, "%s: a sign needs digits; for an icon write 'led MINUS'",
				  culprit(map, sign));

	for (int digit = 1; digit <= digits; digit++) {
		u32 parts = map_digit_parts(map, digit);
		u32 inner = parts & SEGMENTS_14 & ~SEGMENTS_7 & ~BIT(BIT_SEG14_G2);

		if (!(parts & SEGMENTS_14))
			return map_refuse(map,
					  "%s names digit %d, but digit %d has no segment; for an icon write 'led NAME'",
					  culprit(map, map_find(map, ANSWER_PARTS, digits, ~0U)),
					  digits, digit);
		/* Such as the M1 of a calculator, or the L1 of a power meter */
		if (inner && __builtin_popcount(inner) < LEAST_INNER_SEGMENTS)
			return map_refuse(map,
					  "%s: digit %d has too few of the segments h to m; for an icon write 'led NAME'",
					  culprit(map, map_find(map, ANSWER_PARTS, digit, inner)),
					  digit);
	}
	return 0;
}

static int check_split_parts(struct map *map)
{
	for (int digit = map_highest(map, ANSWER_PARTS); digit >= 0; digit--) {
		int pixels = 0;

		for_each_answer(map)
			if (answer->number == digit && answer->parts & SPLIT_PARTS &&
			    ++pixels > MUXLCD_MAX_PART_PIXELS)
				return map_refuse(map, "%s: a mark has at most %d pixels",
						  culprit(map, answer), MUXLCD_MAX_PART_PIXELS);
	}
	return 0;
}

bool map_is_empty(const struct map *map)
{
	for_each_answer(map)
		if (answer->kind > ANSWER_NOTHING)
			return false;
	return true;
}

int map_check(struct map *map)
{
	const struct answer *namesake = find_led(map, MAP_BAR_NAME);
	int steps = map_highest(map, ANSWER_BAR);

	for (int step = 1; step < steps; step++)
		if (!map_find(map, ANSWER_BAR, step, 0))
			return map_refuse(map, "%s is BAR%d, but there is no BAR%d",
					  culprit(map, map_find(map, ANSWER_BAR, steps, 0)),
					  steps, step);
	if (steps && namesake)
		return map_refuse(map, "%s: the bar graph has that name already",
				  culprit(map, namesake));
	return check_digits(map) ?: check_split_parts(map);
}

void map_drop_faults(struct map *map)
{
	while (map_check(map))
		map->answers[map->changed] = (struct answer) { };
}
