// SPDX-License-Identifier: GPL-2.0-only
/* From UTF-8, as terminals and editors write it, to the codes of libgd's fonts. */

#include <iconv.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>

#include "text.h"
#include "util.h"

#define FONT_CHARSET		"ISO-8859-2"
#define BYTE_ORDER_MARK		"\xef\xbb\xbf"
#define ESCAPE			0x1b
/* Room for look-alikes that are longer than their character, such as "EUR". */
#define MAX_GLYPHS_PER_BYTE	4

/* Returns the length of the terminal escape sequence at @text. */
static size_t escape_length(const char *text)
{
	/* Parameter bytes, which only CSI has, or intermediate bytes; then one final byte. */
	bool csi = text[1] == '[';
	size_t length = csi ? 2 : 1;

	while (text[length] >= ' ' && text[length] <= (csi ? '?' : '/'))
		length++;
	return length + (text[length] >= '0' && text[length] <= '~');
}

static void strip_controls(char *text)
{
	char *out = text;

	while (*text) {
		unsigned char c = *text;

		if (c == '\t')
			*out++ = ' ';
		else if (c == '\n' || (c >= ' ' && c < 0x7f) || c >= 0xa0)
			*out++ = c;
		text += c == ESCAPE ? escape_length(text) : 1;
	}
	*out = '\0';
}

static iconv_t open_converter(void)
{
	iconv_t converter;

	/* The look-alikes come from the locale, and "C" has few. */
	setlocale(LC_CTYPE, "C.UTF-8");
	converter = iconv_open(FONT_CHARSET "//TRANSLIT", "UTF-8");
	if (converter == (iconv_t)-1)
		converter = iconv_open("ASCII", "UTF-8");
	return converter;
}

static size_t character_length(const char *text)
{
	size_t length = 1;

	while ((text[length] & 0xc0) == 0x80)
		length++;
	return length;
}

char *text_to_glyphs(const char *utf8)
{
	size_t left = strlen(utf8), room = left * MAX_GLYPHS_PER_BYTE;
	char *glyphs = zalloc(room + 1, 1), *out = glyphs, *in = (char *)utf8;
	iconv_t converter = open_converter();

	if (!strncmp(in, BYTE_ORDER_MARK, strlen(BYTE_ORDER_MARK))) {
		in += strlen(BYTE_ORDER_MARK);
		left -= strlen(BYTE_ORDER_MARK);
	}
	while (left && iconv(converter, &in, &left, &out, &room) == (size_t)-1 && room) {
		size_t skipped = character_length(in);

		in += skipped;
		left -= skipped;
		*out++ = '?';
		room--;
	}
	iconv_close(converter);
	strip_controls(glyphs);
	return glyphs;
}
