// SPDX-License-Identifier: GPL-2.0-only
/*
 * To us, DP2 is the point after digit 2. To a maker it may be the second point, or the one
 * before digit 2. A mark is mostly wired with a digit beside it, which can tell these apart.
 */

#include "map.h"

#define LEFT_SIDE (BIT(BIT_SEG7_E) | BIT(BIT_SEG7_F))
#define RIGHT_SIDE (BIT(BIT_SEG7_B) | BIT(BIT_SEG7_C))
#define MARKS (BIT(MUXLCD_PART_DOT) | BIT(MUXLCD_PART_COLON))

/* The digits that a mark is wired with */
struct company {
	int digit;		/* the first that was found, or 0 */
	u32 before, after;	/* for DPn, the wired segments of digit n and of digit n + 1 */
	bool beyond;		/* it is wired with digit n + 2 */
};

/* Returns whether the pin has a segment. */
static bool add_pin(const struct map *map, int x, const struct answer *mark,
		    struct company *company)
{
	bool found = false;

	for (int y = 0; x >= 0 && x < map->width && y < map->height; y++) {
		const struct answer *answer = &map->answers[x * map->height + y];

		if (!(answer->parts & SEGMENTS_14))
			continue;
		found = true;
		company->digit = company->digit ?: answer->number;
		company->before |= answer->number == mark->number ? answer->parts : 0;
		company->after |= answer->number == mark->number + 1 ? answer->parts : 0;
		company->beyond |= answer->number == mark->number + 2;
	}
	return found;
}

static struct company find_company(const struct map *map, const struct answer *mark)
{
	int x = (mark - map->answers) / map->height;
	const struct answer *pin = &map->answers[x * map->height];
	struct company company = { };

	/* A pin that collects several marks says nothing of their places. */
	for (int y = 0; y < map->height; y++)
		if (pin[y].parts == mark->parts && pin[y].number != mark->number)
			return company;
	/* On a static glass, each mark has a pin of its own among those of its digit. */
	if (add_pin(map, x, mark, &company) ||
	    (add_pin(map, x - 1, mark, &company) && add_pin(map, x + 1, mark, &company)))
		return company;
	return (struct company) { };
}

/* Returns how many such marks there are if the table numbers them 1, 2, 3..., and else 0. */
static int count_in_order(const struct map *map, u32 part, int digits, bool from_right)
{
	int count = 0, highest = 0;

	for (int number = 1; number <= digits; number++) {
		if (map_find(map, ANSWER_PARTS, from_right ? digits + 1 - number : number, part)) {
			count++;
			highest = number;
		}
	}
	return count == highest ? count : 0;
}

/* One point may have taken a spare cell far from its place, but hardly two. */
static bool points_stray(const struct map *map)
{
	int strays = 0;

	for_each_answer(map) {
		struct company company;

		if (answer->parts != BIT(MUXLCD_PART_DOT))
			continue;
		company = find_company(map, answer);
		strays += company.digit && !company.before && !company.after;
	}
	return strays > 1;
}

static bool is_only(u32 segments, u32 side)
{
	return segments & side && !(segments & (LEFT_SIDE | RIGHT_SIDE) & ~side);
}

static int check_mark(struct map *map, struct answer *mark, int digits, bool from_right)
{
	int count = count_in_order(map, mark->parts, digits, from_right);
	bool is_dot = mark->parts == BIT(MUXLCD_PART_DOT), some_gaps_lack_one = count < digits - 1;
	struct company company = find_company(map, mark);
	int number = from_right ? digits + 1 - mark->number : mark->number;
	int wired = from_right ? digits + 1 - company.digit : company.digit;
	const char *noun = is_dot ? "point" : "colon", *word = is_dot ? "DOT" : "COLON";

	if (mark->number == digits && is_only(company.before, LEFT_SIDE) &&
	    !map_find(map, ANSWER_PARTS, 1, mark->parts))
		return map_refuse(map,
				  "%s: this %s would follow the last digit, but is wired with its left side, so the table may name each after the digit on its right; write each as N%s, where N is the digit on its left",
				  map_place(map, mark), noun, word);

	/* The maker may mean the point before this digit. */
	mark->doubtful = is_dot && some_gaps_lack_one && is_only(company.before, LEFT_SIDE);
	/* If every digit has a point, the nth point is that of digit n. */
	if (is_dot && count == digits && digits > 2 && !points_stray(map))
		return 0;
	/* Marks that are not numbered 1, 2, 3... name their digits, wherever they are wired. */
	if (company.before || !(count || (is_dot && points_stray(map))))
		return 0;
	if (!company.digit) {
		mark->doubtful = some_gaps_lack_one;
		return 0;
	}
	if (company.after && !company.beyond &&
	    !(some_gaps_lack_one && is_only(company.after, RIGHT_SIDE)))
		return 0;
	return map_refuse(map,
			  "%s: this %s would follow digit %d, but is wired with digit %d, so the table may count its %ss in their own order; write each as N%s, where N is the digit on its left",
			  map_place(map, mark), noun, number, wired, noun, word);
}

int map_check_marks(struct map *map, bool from_right)
{
	int digits = map_highest(map, ANSWER_PARTS);

	for_each_answer(map)
		if (answer->parts & MARKS && !answer->by_digit &&
		    check_mark(map, answer, digits, from_right))
			return -1;
	return 0;
}
