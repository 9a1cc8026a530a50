// SPDX-License-Identifier: GPL-2.0-only
/* Stand-ins for the characters that a font or a row of digits lacks. */

#include <iconv.h>
#include <limits.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "text.h"

bool text_is_accent(wchar_t c)
{
	return c >= 0x300 && c <= 0x36f;
}

void text_lookalike(wchar_t c, char ascii[TEXT_MAX_LOOKALIKE + 1])
{
	static iconv_t converter;
	size_t left = sizeof(c), room = TEXT_MAX_LOOKALIKE;
	char *in = (char *)&c, *out = ascii;

	if (!converter) {
		/* The look-alikes come from the locale, and "C" has few. */
		setlocale(LC_CTYPE, "C.UTF-8");
		converter = iconv_open("ASCII//TRANSLIT", "WCHAR_T");
	}
	if (text_is_accent(c))
		*ascii = '\0';
	else if (converter == (iconv_t)-1 || iconv(converter, &in, &left, &out, &room) == -1UL)
		memcpy(ascii, "?", sizeof("?"));
	else
		*out = '\0';
}
