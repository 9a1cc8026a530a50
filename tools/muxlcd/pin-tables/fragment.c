// SPDX-License-Identifier: GPL-2.0-only
/* Writes a map as device tree source. */

#include <string.h>

#include "map.h"

#define PAIRS_PER_LINE 7

/* Writes a pair of a property's list, which continues on new lines. */
static void write_pair(int x, int y, int index, FILE *file)
{
	const char *comma = index % PAIRS_PER_LINE ? ", " : ",\n\t\t\t\t   ";

	fprintf(file, "%s<%d %d>", index ? comma : " = ", x, y);
}

/* Returns the count of the list's pairs, of which there were @index. */
static int write_wires(const struct muxlcd_line *line, int digit, int part, int index, FILE *file)
{
	for (struct muxlcd_wire *wire = line->wires; wire < line->wires + line->wire_count; wire++)
		if (wire->digit == digit && wire->part == part)
			write_pair(wire->x, wire->y, index++, file);
	return index;
}

static void write_digit(const struct muxlcd_line *line, int digit, FILE *file)
{
	bool seg14 = line->digits[digit].seg14;
	u32 parts = line->digits[digit].parts, whole = seg14 ? SEGMENTS_14 : SEGMENTS_7;

	fprintf(file, "\n\t\tdigit@%x {\n\t\t\treg = <%d>;\n", digit, digit);
	if ((parts & whole) == whole) {
		fputs("\t\t\tsegments", file);
		for (int part = 0; whole & BIT(part); part++)
			write_wires(line, digit, part, part, file);
		fputs(";\n", file);
		parts &= ~whole;
	}
	for (int part = 0; part < MUXLCD_PART_MINUS; part++) {
		if (!(parts & BIT(part)))
			continue;
		fprintf(file, "\t\t\t%s%s%s", part < MUXLCD_SEGMENTS ? "segment-" : "",
			part_names[part], seg14 && part == BIT_SEG14_G1 ? "1" : "");
		write_wires(line, digit, part, 0, file);
		fputs(";\n", file);
	}
	fputs("\t\t};\n", file);
}

/* Escapes what dtc or the preprocessor before it could take for anything but text. */
static void write_string(const char *text, FILE *file)
{
	for (const unsigned char *c = (const void *)text; *c; c++)
		if (*c < ' ' || strchr("\"\\*/?\x7f", *c))
			fprintf(file, "\\x%02x", *c);
		else
			fputc(*c, file);
}

static void write_led(const struct map *map, const struct answer *first, FILE *file)
{
	int steps = first->kind == ANSWER_BAR ? map_highest(map, ANSWER_BAR) : 1;
	int pixel = first - map->answers;

	fprintf(file, "\n\t\tled@%x,%x {\n\t\t\treg", pixel / map->height, pixel % map->height);
	for (int step = 0; step < steps; step++) {
		if (step)
			pixel = map_find(map, ANSWER_BAR, step + 1, 0) - map->answers;
		write_pair(pixel / map->height, pixel % map->height, step, file);
	}
	fputs(";\n\t\t\tlabel = \"", file);
	write_string(first->kind == ANSWER_BAR ? MAP_BAR_NAME : first->name, file);
	fputs("\";\n\t\t};\n", file);
}

static void open_list(const char *name, int address_cells, FILE *file)
{
	fprintf(file, "\t%s {\n\t\t#address-cells = <%d>;\n\t\t#size-cells = <0>;\n", name,
		address_cells);
}

static void write_digits(const struct map *map, const struct muxlcd_line *line,
			 const struct map_style *style, FILE *file)
{
	open_list("digits", 1, file);
	if (map_aligns_right(map, style))
		fputs("\t\talign = \"right\";\n", file);
	for (unsigned int i = 0; i < style->field_count; i++)
		fprintf(file, "%s%u%s", i ? " " : "\t\tfields = <", style->fields[i],
			i + 1 < style->field_count ? "" : ">;\n");
	if (style->upside_down)
		fputs("\t\tupside-down;\n", file);
	if (style->boot_message) {
		fputs("\t\tboot-message = \"", file);
		write_string(style->boot_message, file);
		fputs("\";\n", file);
	}
	if (line->digits->parts & BIT(MUXLCD_PART_MINUS)) {
		fputs("\t\tminus", file);
		write_wires(line, 0, MUXLCD_PART_MINUS, 0, file);
		fputs(";\n", file);
	}
	for (unsigned int digit = 0; digit < line->count; digit++)
		write_digit(line, digit, file);
	fputs("\t};\n", file);
}

void map_write_fragment(const struct map *map, const struct map_style *style, const char *node,
			bool replace, FILE *file)
{
	struct muxlcd_line *line = map_line_new(map, false);
	int leds = 0;

	fprintf(file, "&{%s} {\n", node);
	if (replace && line)
		fprintf(file, "\t/delete-node/ digits;\n};\n\n&{%s} {\n", node);
	if (line)
		write_digits(map, line, style, file);
	map_line_free(line);

	for_each_answer(map) {
		if (answer->kind != ANSWER_LED &&
		    (answer->kind != ANSWER_BAR || answer->number > 1))
			continue;
		if (!leds++)
			open_list("leds", 2, file);
		write_led(map, answer, file);
	}
	fputs(leds ? "\t};\n};\n" : "};\n", file);
}
