// SPDX-License-Identifier: GPL-2.0-only
/* XBM. libgd's reader gives no chance to check the size before it allocates. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "image.h"

/* The value of the "#define" whose name ends in @suffix, or 0. */
static long long defined_value(const char *text, const char *suffix)
{
	size_t length = strlen(suffix);

	while ((text = strstr(text, "#define"))) {
		text += strlen("#define");
		text += strspn(text, " \t");
		text += strcspn(text, " \t\n");
		if (!strncmp(text - length, suffix, length))
			return strtoll(text, NULL, 10);
	}
	return 0;
}

/* Returns the array's next element, or -1. */
static long read_word(const char **at)
{
	char *end;
	long word;

	*at += strspn(*at, "{, \t\r\n");
	if (!isdigit((unsigned char)**at))
		return -1;
	word = strtol(*at, &end, 0);
	*at = end;
	/* A number that ends the file may have lost digits. */
	return *end ? word : -1;
}

static bool read_bits(struct canvas *canvas, const char *at, int word_bits)
{
	long word = 0;

	for (int i = 0; i < canvas->width * canvas->height; i++) {
		int bit = i % canvas->width % word_bits;

		if (!bit)
			word = read_word(&at);
		if (word < 0)
			return false;
		canvas->ink[i] = word >> bit & 1 ? INK_FULL : INK_NONE;
	}
	return true;
}

struct canvas *image_decode_xbm(const struct image_file *file)
{
	const char *text = (const char *)file->data;
	long long width = defined_value(text, "width"), height = defined_value(text, "height");
	const char *array = strchr(text, '{');
	struct canvas *canvas;

	if (!image_size_allowed(file, width, height))
		return NULL;
	canvas = canvas_new(width, height);
	/* X10 bitmaps are arrays of short. */
	if (array && read_bits(canvas, array, memmem(text, array - text, " short ", 7) ? 16 : 8))
		return canvas;
	free(canvas);
	return image_broken(file, "its array holds too few numbers");
}
