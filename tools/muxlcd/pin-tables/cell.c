// SPDX-License-Identifier: GPL-2.0-only
/* What a cell of a pin table means. An answer to "muxlcd map" is one too. */

#include <ctype.h>
#include <string.h>
#include <sys/param.h>

#include "map.h"

#define NUMBER_CAP 100000
#define JOINERS MAP_BLANKS ",/+"

int map_take_number(const char **text)
{
	int number = -1;

	for (; isdigit((unsigned char)**text); ++*text)
		number = MIN(MAX(number, 0) * 10 + **text - '0', NUMBER_CAP);
	*text += strspn(*text, MAP_BLANKS);
	return number;
}

/* Each word in the list @words ends with a comma. */
static bool is_one_of(const char *text, size_t length, const char *words)
{
	for (; *words; words = strchr(words, ',') + 1)
		if (strcspn(words, ",") == length && !strncasecmp(text, words, length))
			return true;
	return false;
}

static u32 parse_mark(const char *text, size_t length)
{
	if (is_one_of(text, length, "dp,dot,"))
		return BIT(MUXLCD_PART_DOT);
	return is_one_of(text, length, "col,colon,") ? BIT(MUXLCD_PART_COLON) : 0;
}

/* Returns 0 unless the text is letters of different segments. The digit may be repeated: B/1C. */
static u32 parse_segments(const char *text, size_t length, int digit)
{
	u32 parts = 0;

	for (size_t i = 0; i < length; i++) {
		int letter = tolower((unsigned char)text[i]), part = letter - 'a' + (letter > 'g');
		const char *rest = text + i + 1;

		if (parts && strchr(JOINERS, letter)) {
			if (map_take_number(&rest) == digit)
				i = rest - text - 1;
			continue;
		}
		if (letter == 'g' && i + 1 < length && strchr("12", text[i + 1]))
			part += text[++i] == '2';
		if (letter < 'a' || letter > 'm' || parts & BIT(part))
			return 0;
		parts |= BIT(part);
	}
	return parts;
}

/* Reads a number with a word before or after it. Leaves @answer alone if it is no such thing. */
static void parse_numbered(const char *text, struct answer *answer)
{
	const char *word = text, *rest = text + strcspn(text, "0123456789");
	size_t length = rest - text;
	int number = map_take_number(&rest);
	u32 parts;

	if (number < 0 || (length && *rest))
		return;
	if (!length) {
		word = rest;
		length = strlen(rest);
	}
	while (length && strchr(MAP_BLANKS "-_", word[length - 1]))
		length--;

	parts = parse_mark(word, length) ?: parse_segments(word, length, number);
	if (parts)
		*answer = (struct answer) { ANSWER_PARTS, number, parts };
	else if (word == text && is_one_of(word, length, MAP_BAR_NAME ","))
		*answer = (struct answer) { .kind = ANSWER_BAR, .number = number };
	answer->by_digit = word != text && is_one_of(word, length, "dot,colon,");
}

static int parse_led(struct map *map, const char *name, struct answer *answer)
{
	if (!*name || strlen(name) > (size_t)map->max_name)
		return map_refuse(map, "an LED's name has 1 to %d bytes", map->max_name);
	answer->kind = ANSWER_LED;
	memcpy(answer->name, name, strlen(name) + 1);
	return 0;
}

int map_parse_cell(struct map *map, const char *text, struct answer *answer)
{
	size_t length = strlen(text), first = strcspn(text, MAP_BLANKS);

	*answer = (struct answer) { };
	if (is_one_of(text, length, ",-,–,—,nc,n/c,n.c.,")) {
		answer->kind = ANSWER_NOTHING;
		return 0;
	}
	if (is_one_of(text, length, "minus,")) {
		*answer = (struct answer) { .kind = ANSWER_PARTS, .parts = BIT(MUXLCD_PART_MINUS) };
		return 0;
	}
	if (is_one_of(text, first, "led,"))
		return parse_led(map, text + first + strspn(text + first, MAP_BLANKS), answer);
	if (parse_mark(text, length))
		return map_refuse(map, "'%s' needs the number of the digit on its left, as in %s2",
				  text, text);

	parse_numbered(text, answer);
	if (answer->kind == ANSWER_NONE)
		return parse_led(map, text, answer);
	if (answer->number < 1 || answer->number > MAP_MAX_NUMBER)
		return map_refuse(map, "'%s': %s count from 1 to %d", text,
				  answer->kind == ANSWER_BAR ? "steps" : "digits", MAP_MAX_NUMBER);
	return 0;
}
