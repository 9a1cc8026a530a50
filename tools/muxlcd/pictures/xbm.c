// SPDX-License-Identifier: GPL-2.0-only
/* XBM. It is C, and libraries misread its comments and binary numbers. */

#include <ctype.h>

#include "image.h"

#define BLANKS " \t\r\n"

static void blank_comments(char *text)
{
	for (char *end; (text = strchr(text, '/')); text = end) {
		end = text[1] == '/' ? text + strcspn(text, "\r\n") : text + 1;
		if (text[1] == '*')
			end = strstr(text + 2, "*/") ? strstr(text + 2, "*/") + 2 : strchr(text, 0);
		memset(text, ' ', end - text);
	}
}

/* The value of the "#define" whose name ends in @suffix, or 0. */
static long long defined_value(const char *text, const char *suffix)
{
	while ((text = strstr(text, "#define"))) {
		text += strlen("#define");
		text += strspn(text, " \t");
		text += strcspn(text, " \t\n");
		if (!strncmp(text - strlen(suffix), suffix, strlen(suffix)))
			return strtoll(text, NULL, 10);
	}
	return 0;
}

/* Takes the array's next element. Returns what is wrong, or NULL. */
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
	return *word >> bits ? "a number is too large for its array" : NULL;
}

int image_decode_xbm(struct image_reader *reader, char *text, size_t)
{
	AUTO_FREE struct canvas *canvas = NULL;
	const char *at, *fault = NULL;
	long word = 0;
	int bits;

	blank_comments(text);
	if (image_check_size(reader, defined_value(text, "width"), defined_value(text, "height")))
		return -1;
	canvas = canvas_new(defined_value(text, "width"), defined_value(text, "height"));
	at = strchrnul(text, '{');
	/* X10 bitmaps are arrays of short. */
	bits = memmem(text, at - text, " short ", 7) ||
	       memmem(text, at - text, "\nshort ", 7) ? 16 : 8;
	for (int i = 0; i < canvas->width * canvas->height && !fault; i++) {
		if (i % canvas->width % bits == 0)
			fault = read_word(&at, bits, &word);
		canvas->ink[i] = word >> i % canvas->width % bits & 1 ? INK_FULL : INK_NONE;
	}
	return fault ? image_broken(reader, fault) : reader->take(reader, canvas, 0);
}
