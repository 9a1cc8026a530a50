// SPDX-License-Identifier: GPL-2.0-only
/* Writes the answers as device tree source. */

#include <err.h>
#include <string.h>
#include <sys/param.h>

#include "map.h"
#include "util.h"

#define PAIRS_PER_LINE 7

static int count_segments(const struct map *map, int digit)
{
	for (int part = PART_G2; part <= PART_M; part++)
		if (map_find(map, digit, part) >= 0)
			return 14;
	return 7;
}

/* The driver takes no gap, so the first digit that lacks a segment ends the row. */
static int count_whole_digits(const struct map *map, int digits)
{
	for (int digit = 1; digit <= digits; digit++) {
		int segments = count_segments(map, digit);

		for (int part = 0; part < segments; part++) {
			if (map_find(map, digit, part) >= 0)
				continue;
			fail("%d%s has no pixel, so the digits from %d on are left out", digit,
			     part_names[part], digit);
			return digit - 1;
		}
	}
	return digits;
}

static void write_pair(const struct map *map, const char *before, int pixel, FILE *file)
{
	fprintf(file, "%s<%d %d>", before, pixel / map->height, pixel % map->height);
}

static void write_digit(const struct map *map, int digit, FILE *file)
{
	int segments = count_segments(map, digit);

	fprintf(file, "\n\t\tdigit@%x {\n\t\t\treg = <%d>;\n", digit - 1, digit - 1);
	write_pair(map, "\t\t\tsegments = ", map_find(map, digit, PART_A), file);
	for (int part = PART_B; part < segments; part++)
		write_pair(map, part == PAIRS_PER_LINE ? ",\n\t\t\t\t   " : ", ",
			   map_find(map, digit, part), file);
	for (int part = PART_DOT; part < PARTS; part++) {
		int pixel = map_find(map, digit, part);

		if (pixel < 0)
			continue;
		fprintf(file, ";\n\t\t\t%s", part_names[part]);
		write_pair(map, " = ", pixel, file);
	}
	fputs(";\n\t\t};\n", file);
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

static void write_led(const struct map *map, int pixel, FILE *file)
{
	fprintf(file, "\n\t\tled@%x,%x {\n", pixel / map->height, pixel % map->height);
	write_pair(map, "\t\t\treg = ", pixel, file);
	fputs(";\n\t\t\tlabel = \"", file);
	write_string(map->answers[pixel].name, file);
	fputs("\";\n\t\t};\n", file);
}

static void open_list(const char *name, int address_cells, FILE *file)
{
	fprintf(file, "\t%s {\n\t\t#address-cells = <%d>;\n\t\t#size-cells = <0>;\n", name,
		address_cells);
}

int map_write_fragment(const struct map *map, const char *node, bool replace, FILE *file)
{
	int pixels = map->width * map->height;
	int digits = 0, leds = 0, whole;

	for (int i = 0; i < pixels; i++)
		digits = MAX(digits, map->answers[i].digit);
	whole = count_whole_digits(map, digits);

	fprintf(file, "&{%s} {\n", node);
	if (replace && whole)
		fprintf(file, "\t/delete-node/ digits;\n};\n\n&{%s} {\n", node);
	if (whole) {
		open_list("digits", 1, file);
		for (int digit = 1; digit <= whole; digit++)
			write_digit(map, digit, file);
		fputs("\t};\n", file);
	}
	for (int i = 0; i < pixels; i++) {
		if (map->answers[i].kind != ANSWER_LED)
			continue;
		if (!leds++)
			open_list("leds", 2, file);
		write_led(map, i, file);
	}
	fputs(leds ? "\t};\n};\n" : "};\n", file);
	if (!digits && !leds)
		warnx("the answers name no segment and no icon, so the fragment is empty");
	return whole == digits ? 0 : -1;
}
