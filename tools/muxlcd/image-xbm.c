// SPDX-License-Identifier: GPL-2.0-only
/* XBM. libgd's reader gives no chance to check the size before it allocates. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "image.h"

#define BLANKS " \t\r\n"

static void blank_comments(char *text)
{
	while ((text = strchr(text, '/'))) {
		char *end = text + 1;

		if (*end == '/') {
			end += strcspn(end, "\r\n");
		} else if (*end == '*') {
			end = strstr(end + 1, "*/");
			end = end ? end + 2 : strchr(text, '\0');
		}
		memset(text, ' ', end - text);
		text = end;
	}
}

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

/* Takes the array's next element. This and read_bits() return what is wrong, or NULL. */
static const char *read_word(const char **at, int bits, long *word)
{
	const char *start = *at + strspn(*at, "{," BLANKS);
	bool binary = !strncasecmp(start, "0b", 2);
	char *end;

	*word = strtol(start + 2 * binary, &end, binary ? 2 : 0);
	*at = end;
	/* A number that ends the file may have lost digits. */
	if (*start == '}' || !end[strcspn(end, ",}" BLANKS)])
		return "its array holds too few numbers";
	if (!isdigit((unsigned char)*start) || !strchr(",}" BLANKS, *end))
		return "it has something else where a number belongs";
	if (*word >> bits)
		return bits == 8 ? "a number is too large for 8 bits" :
				   "a number is too large for 16 bits";
	return NULL;
}

static const char *read_bits(struct canvas *canvas, const char *at, int word_bits)
{
	const char *fault = NULL;
	long word = 0;

	for (int i = 0; i < canvas->width * canvas->height && !fault; i++) {
		int bit = i % canvas->width % word_bits;

		if (!bit)
			fault = read_word(&at, word_bits, &word);
		canvas->ink[i] = word >> bit & 1 ? INK_FULL : INK_NONE;
	}
	return fault;
}

/* X10 bitmaps are arrays of short. */
static bool is_x10(const char *text, const char *array)
{
	return memmem(text, array - text, " short ", 7) ||
	       memmem(text, array - text, "\nshort ", 7);
}

struct canvas *image_decode_xbm(const struct image_file *file)
{
	char *text = (char *)file->data;
	const char *array, *fault;
	long long width, height;
	struct canvas *canvas;

	blank_comments(text);
	width = defined_value(text, "width");
	height = defined_value(text, "height");
	if (!image_size_allowed(file, width, height))
		return NULL;
	array = strchrnul(text, '{');
	canvas = canvas_new(width, height);
	fault = read_bits(canvas, array, is_x10(text, array) ? 16 : 8);
	if (!fault)
		return canvas;
	free(canvas);
	return image_broken(file, fault);
}
