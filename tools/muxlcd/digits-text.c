// SPDX-License-Identifier: GPL-2.0-only
/* muxlcd text on a display with digits. */

#include <iconv.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "digits-text.h"
#include "driver-types.h"
#include "files.h"

#include "../../drivers/glass/symbols.h"

#define MAX_LOOKALIKE 3

static void find_lookalike(char character[MB_LEN_MAX])
{
	static iconv_t converter;
	size_t left = strlen(character), room = MAX_LOOKALIKE;
	char ascii[MAX_LOOKALIKE + 1] = "", *in = character, *out = ascii;

	if (!converter)
		converter = iconv_open("ASCII//TRANSLIT", "UTF-8");
	if (converter != (iconv_t)-1 && iconv(converter, &in, &left, &out, &room) != -1UL)
		memcpy(character, ascii, sizeof(ascii));
}

char *text_for_digits(const char *text)
{
	char *line = zalloc(strlen(text) + 1, MB_LEN_MAX), *end = line;

	/* The look-alikes come from the locale, and "C" has few. */
	setlocale(LC_CTYPE, "C.UTF-8");
	while (*text) {
		int length = MAX(mblen(text, MB_CUR_MAX), 1);
		u8 symbols[MB_LEN_MAX];

		*(char *)mempcpy(end, *text == '\n' ? " " : text, length) = '\0';
		muxlcd_symbols_from_text(symbols, end);
		if (*symbols == MUXLCD_SYMBOL_UNKNOWN)
			find_lookalike(end);
		end += strlen(end);
		text += length;
	}
	return line;
}

int digits_text_show(struct digits_text *digits, const char *text)
{
	AUTO_FREE char *message = text_for_digits(text);

	if (digits->field > 1)
		return fail("the digits have no field %d", digits->field);
	if (digits->side)
		return display_write_aligned(digits->display, message, digits->side);
	return display_write_message(digits->display, message);
}

int digits_text_show_line(struct digits_text *digits, const char *line,
			  [[maybe_unused]] bool starts_screen)
{
	return digits_text_show(digits, line);
}
