/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_MAP_H
#define MUXLCD_MAP_H

#include <stdbool.h>
#include <stdio.h>

#define MAP_MAX_DIGITS 999
#define MAP_MAX_LINE 256
/* The kernel's limit on an LED's "DISPLAY:NAME". */
#define MAP_MAX_LED_NAME 63

/* The first 14 are in the order of a 14-segment digit's property. */
enum part {
	PART_A, PART_B, PART_C, PART_D, PART_E, PART_F, PART_G1, PART_G2,
	PART_H, PART_I, PART_J, PART_K, PART_L, PART_M, PART_DOT, PART_COLON, PARTS
};

enum answer_kind { ANSWER_NONE, ANSWER_NOTHING, ANSWER_SEGMENT, ANSWER_LED };

struct answer {
	enum answer_kind kind;
	int digit;		/* from 1 at the left */
	enum part part;
	char name[MAP_MAX_LED_NAME + 1];
	int order;		/* for undo: higher is later */
};

/* Pixels count down each column in turn, in the chip's coordinates. */
struct map {
	int width;
	int height;
	int max_name;
	int answered;
	int changed;		/* the pixel that the last line was about, or -1 */
	char error[2 * MAP_MAX_LINE];
	struct answer answers[];
};

extern const char *const part_names[PARTS];

/* Returns a map to be released with free(). */
struct map *map_new(int width, int height, const char *display_name);

/* These return a pixel, or -1. */
int map_next(const struct map *map);
int map_find(const struct map *map, int digit, enum part part);

/*
 * Takes one line, which may be any bytes. Without coordinates it is about the pixel @lit,
 * which is -1 if there is none. Returns 0, or -1 with only map->error changed.
 */
int map_take(struct map *map, const char *line, size_t length, int lit);

/* Takes the lines of an answers file. Returns 0, or the number of the line that is wrong. */
int map_take_all(struct map *map, const char *text, size_t size);

/* Writes the line that gives @pixel its present answer. */
void map_write_answer(const struct map *map, int pixel, FILE *file);

/* Writes the LEDs and whole digits. Returns -1, after saying why, if it left digits out. */
int map_write_fragment(const struct map *map, const char *node, bool replace, FILE *file);

#endif
