// SPDX-License-Identifier: GPL-2.0-only
#include "client.h"

void picture_load(struct pbm *picture, const char *path)
{
	FILE *file = fopen(path, "rb");

	if (!file)
		err(1, "%s", path);
	if (!pbm_read(picture, file))
		errx(1, "%s is empty", path);
	fclose(file);
}

/* Converts to XRGB8888. */
void picture_paint(const struct pbm *picture, void *pixels, size_t pitch, uint32_t one,
		   uint32_t zero)
{
	for (int y = 0; y < picture->height; y++) {
		uint32_t *row = pixels + y * pitch;

		for (int x = 0; x < picture->width; x++)
			row[x] = pbm_pixel(picture, x, y) ? one : zero;
	}
}

void command_noise(char **args)
{
	int width = atoi(args[0]), height = atoi(args[1]), seed = atoi(args[2]);

	srandom(seed);
	printf("P4\n%d %d\n", width, height);
	for (int i = 0; i < (width + 7) / 8 * height; i++)
		putchar(seed ? random() : 0);
}
