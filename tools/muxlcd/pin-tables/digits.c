// SPDX-License-Identifier: GPL-2.0-only
/* What the driver will make of a map, worked out with the driver's own code. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "../base/files.h"
#include "map.h"

int map_check_fields(struct map *map, const struct map_style *style)
{
	int digits = map_highest(map, ANSWER_PARTS), sum = 0;

	for (unsigned int i = 0; i < style->field_count; i++)
		sum += style->fields[i];
	if (sum && sum != digits)
		return map_refuse(map, "--fields adds up to %d digits, but the glass has %d", sum,
				  digits);
	return 0;
}

static void add_wires(struct muxlcd_line *line, const struct map *map, int digit)
{
	u32 all = map_digit_parts(map, digit);
	/* Some glasses have one g among their 14 segments. */
	bool whole_g = all & SEGMENTS_14 & ~SEGMENTS_7 && !(all & BIT(BIT_SEG14_G2));

	for_each_answer(map) {
		int pixel = answer - map->answers;
		u32 parts = answer->parts;

		if (answer->kind != ANSWER_PARTS || answer->number != digit)
			continue;
		if (whole_g && parts & BIT(BIT_SEG14_G1))
			parts |= BIT(BIT_SEG14_G2);
		for (int part = 0; part <= MUXLCD_PART_MINUS; part++)
			if (parts & BIT(part))
				line->wires[line->wire_count++] = (struct muxlcd_wire) {
					pixel / map->height, pixel % map->height,
					digit ? digit - 1 : 0, part,
				};
	}
}

struct muxlcd_line *map_line_new(const struct map *map, bool upside_down)
{
	int digits = map_highest(map, ANSWER_PARTS);
	struct muxlcd_line *line;

	if (!digits)
		return NULL;
	line = zalloc(1, sizeof(*line));
	line->count = digits;
	line->digits = zalloc(digits, sizeof(*line->digits));
	line->wires = zalloc(map->answered + digits * MUXLCD_SEGMENTS, sizeof(*line->wires));
	for (int digit = 0; digit <= digits; digit++)
		add_wires(line, map, digit);
	muxlcd_line_init(line, upside_down);
	return line;
}

void map_line_free(struct muxlcd_line *line)
{
	if (!line)
		return;
	free(line->digits);
	free(line->wires);
	free(line);
}

static bool is_partial(const struct map *map, int digit)
{
	int electrodes = 0;

	for_each_answer(map)
		electrodes += answer->number == digit && answer->parts & SEGMENTS_14;
	return electrodes < __builtin_popcount(SEGMENTS_7);
}

/* By default, text keeps right if a field starts with a half digit, which shows few numerals. */
bool map_aligns_right(const struct map *map, const struct map_style *style)
{
	int digits = map_highest(map, ANSWER_PARTS);

	if (style->align)
		return !strcmp(style->align, "right");
	for (int field = 0, before = 0, length; before < digits; field++, before += length) {
		length = (int)style->fields[field] ?: digits;
		if (is_partial(map, style->upside_down ? before + length : before + 1))
			return true;
	}
	return false;
}

static int light_field(struct map *map, struct muxlcd_line *line, struct muxlcd_place *place,
		       const char *text, bool may_scroll)
{
	AUTO_FREE u8 *room = zalloc(MUXLCD_PLACE_ROOM(strlen(text)), 1);
	int ret = muxlcd_line_place(line, place, text, room);

	if (ret == -EINVAL)
		return map_refuse(map, "the comma in '%s' can be read two ways", text);
	if (place->overflows && !may_scroll)
		return map_refuse(map, "'%s' does not fit %u digits", text, place->count);
	return ret ? map_refuse(map, "the digits cannot form the number in '%s'", text) : 0;
}

int map_light(struct map *map, struct muxlcd_line *line, const struct map_style *style,
	      const char *text, bool may_scroll)
{
	AUTO_FREE char *copy = format("%s", text);
	unsigned int fields = style->field_count ?: 1;
	struct muxlcd_place place = { };
	char *rest = copy;

	if (!line)
		return map_refuse(map, "the table has no digits for '%s'", text);
	place.digits = line->digits;
	place.align_right = map_aligns_right(map, style);
	for (unsigned int i = 0; i < fields; i++, place.digits += place.count) {
		place.count = style->fields[style->upside_down ? fields - 1 - i : i] ?: line->count;
		if (light_field(map, line, &place, strsep(&rest, fields > 1 ? "\n" : "") ?: "",
				may_scroll))
			return -1;
	}
	return rest ? map_refuse(map, "the text has more lines than the %u fields", fields) : 0;
}

static void report_digit(const struct map *map, int digit, FILE *file)
{
	u32 all = map_digit_parts(map, digit);

	fprintf(file, "digit %d:", digit);
	for (int part = 0; part < MUXLCD_PART_MINUS; part++) {
		for_each_answer(map) {
			const char *joiner = " ";

			if (answer->number != digit || ffs(answer->parts) != part + 1)
				continue;
			for (int tied = part; answer->parts >> tied; tied++) {
				if (!(answer->parts & BIT(tied)))
					continue;
				fprintf(file, "%s%s", joiner, part_names[tied]);
				joiner = "+";
			}
		}
	}
	if ((all & SEGMENTS_7) != SEGMENTS_7)
		fputs(", without", file);
	for (int part = 0; part <= BIT_SEG7_G; part++)
		if (!(all & BIT(part)))
			fprintf(file, " %s", part_names[part]);
	fputc('\n', file);
}

static bool resembles_a_segment(const char *name)
{
	return strlen(name) <= 6 && strpbrk(name, "0123456789");
}

void map_report(const struct map *map, const struct map_style *style, FILE *file)
{
	int digits = map_highest(map, ANSWER_PARTS), steps = map_highest(map, ANSWER_BAR);

	if (*map->origin)
		fprintf(file, "pins: %s\n", map->origin);
	if (*map->remarks)
		fprintf(file, "left out as remarks: %s\n", map->remarks);
	if (map_digit_parts(map, 0))
		fputs("sign: minus\n", file);
	for (int digit = 1; digit <= digits; digit++)
		report_digit(map, digit, file);
	for (unsigned int i = 0, first = 1; i < style->field_count; first += style->fields[i++])
		fprintf(file, "field %u: digits %u to %u\n",
			style->upside_down ? style->field_count - i : i + 1, first,
			first + style->fields[i] - 1);
	if (digits)
		fprintf(file, "align: %s\n", map_aligns_right(map, style) ? "right" : "left");
	for_each_answer(map)
		if (answer->doubtful)
			fprintf(file, "mark: at %s; is it after digit %d from the left?\n",
				map_place(map, answer), answer->number);
	if (steps)
		fprintf(file, "bar graph: %d step%s\n", steps, steps == 1 ? "" : "s");
	for_each_answer(map)
		if (answer->kind == ANSWER_LED)
			fprintf(file, "icon: '%s' at %s%s\n", answer->name, map_place(map, answer),
				resembles_a_segment(answer->name) ? "; is it a segment?" : "");
}
