// SPDX-License-Identifier: GPL-2.0-only
/* Prints a model's glass in the terminal, and draws it as an LCD into a PNG. */
#include <err.h>
#include <gd.h>

#include "pbm.h"

/* In pixels of the PNG */
#define DOT	6
#define PITCH	7
#define SHADOW	2
#define BEZEL	10
#define MARGIN	26

#define BEZEL_COLOUR	0x2b2e2c
#define GLASS_COLOUR	0xb4c49c
#define IDLE_COLOUR	0xabbb94
#define SHADOW_COLOUR	0x8e9e7c
#define DRIVEN_COLOUR	0x1e2a26

static void draw_dots(gdImagePtr image, const struct pbm *glass, bool driven, int offset,
		      int colour)
{
	for (int y = 0; y < glass->height; y++) {
		for (int x = 0; x < glass->width; x++) {
			int left = MARGIN + x * PITCH + offset;
			int top = MARGIN + y * PITCH + offset;

			if (pbm_pixel(glass, x, y) == driven)
				gdImageFilledRectangle(image, left, top, left + DOT - 1,
						       top + DOT - 1, colour);
		}
	}
}

static void write_png(const struct pbm *glass, const char *path)
{
	int width = glass->width * PITCH + 2 * MARGIN;
	int height = glass->height * PITCH + 2 * MARGIN;
	gdImagePtr image = gdImageCreateTrueColor(width, height);
	FILE *file = fopen(path, "wb");

	if (!image || !file)
		err(1, "%s", path);

	gdImageFilledRectangle(image, 0, 0, width - 1, height - 1, BEZEL_COLOUR);
	gdImageFilledRectangle(image, BEZEL, BEZEL, width - BEZEL - 1, height - BEZEL - 1,
			       GLASS_COLOUR);
	draw_dots(image, glass, false, 0, IDLE_COLOUR);
	draw_dots(image, glass, true, SHADOW, SHADOW_COLOUR);
	draw_dots(image, glass, true, 0, DRIVEN_COLOUR);

	gdImagePng(image, file);
	if (ferror(file) || fclose(file))
		err(1, "%s", path);
	gdImageDestroy(image);
}

int main(int argc, char **argv)
{
	static struct pbm glass;

	if (argc != 2)
		errx(2, "usage: glass-view PNG <PBM");
	if (!pbm_read(&glass, stdin))
		errx(1, "the glass is empty");

	pbm_print(&glass);
	write_png(&glass, argv[1]);
	return 0;
}
