// SPDX-License-Identifier: GPL-2.0-only
/*
 * From text, as people type it anywhere, to the symbols that digits show.
 * The muxlcd command compiles this file too.
 */

#include <linux/kernel.h>
#include <linux/string.h>
#ifdef __KERNEL__
#include <linux/nls.h>
#endif

#include "symbols.h"

#define MUXLCD_INVALID	0xfffd
#define MUXLCD_MAX_UTF8	4

static const struct {
	u16 first;
	u16 last;
	char symbols[3];
} muxlcd_lookalikes[] = {
	{ 0x00a0, 0x00a0, { MUXLCD_SYMBOL_FIXED_SPACE } },
	{ 0x2000, 0x200a, { MUXLCD_SYMBOL_FIXED_SPACE } },
	{ 0x202f, 0x202f, { MUXLCD_SYMBOL_FIXED_SPACE } },
	{ 0x3000, 0x3000, " " },
	{ 0x061c, 0x061c, "" },		/* direction and byte order marks */
	{ 0x200b, 0x200f, "" },
	{ 0x202a, 0x202e, "" },
	{ 0x2066, 0x2069, "" },
	{ 0xfeff, 0xfeff, "" },
	{ 0x066c, 0x066c, "" },		/* Arabic thousands separator */
	{ 0x066b, 0x066b, "." },	/* and decimal separator */
	{ 0x00b7, 0x00b7, "." },
	{ 0x3002, 0x3002, "." },
	{ 0x2010, 0x2015, "-" },
	{ 0x2212, 0x2212, "-" },
	{ 0x2236, 0x2236, ":" },
	{ 0x066a, 0x066a, "%" },
	{ 0x2019, 0x2019, "'" },
	{ 0x2032, 0x2032, "'" },
	{ 0x2033, 0x2033, "\"" },
	{ 0x00b5, 0x00b5, "u" },	/* micro, and mu */
	{ 0x03bc, 0x03bc, "u" },
	{ 0x212a, 0x212a, "K" },
	{ 0x00b0, 0x00b0, { MUXLCD_SYMBOL_DEGREE } },
	{ 0x00ba, 0x00ba, { MUXLCD_SYMBOL_DEGREE } },
	{ 0x02da, 0x02da, { MUXLCD_SYMBOL_DEGREE } },
	{ 0x2103, 0x2103, { MUXLCD_SYMBOL_DEGREE, 'C' } },
	{ 0x2109, 0x2109, { MUXLCD_SYMBOL_DEGREE, 'F' } },
	{ 0x03a9, 0x03a9, { MUXLCD_SYMBOL_OHM } },
	{ 0x2126, 0x2126, { MUXLCD_SYMBOL_OHM } },
};

/* The zero of each script whose numerals follow it in order */
static const u16 muxlcd_zeros[] = {
	0x0660, 0x06f0, 0x07c0, 0x0966, 0x09e6, 0x0a66, 0x0ae6, 0x0b66, 0x0be6, 0x0c66,
	0x0ce6, 0x0d66, 0x0de6, 0x0e50, 0x0ed0, 0x0f20, 0x1040, 0x17e0, 0x1810,
};

/* Takes one UTF-8 character off @text. A byte that starts none counts as one. */
static u32 muxlcd_take_character(const u8 **text)
{
	unicode_t character;
	int length;

	length = utf8_to_utf32(*text, strnlen((const char *)*text, MUXLCD_MAX_UTF8), &character);
	*text += length > 0 ? length : 1;

	return length > 0 ? character : MUXLCD_INVALID;
}

/* Returns the end of what it has added. */
static u8 *muxlcd_add_character(u8 *end, u32 character)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(muxlcd_lookalikes); i++) {
		const char *symbols = muxlcd_lookalikes[i].symbols;

		if (character < muxlcd_lookalikes[i].first || character > muxlcd_lookalikes[i].last)
			continue;
		memcpy(end, symbols, strlen(symbols));
		return end + strlen(symbols);
	}

	for (i = 0; i < ARRAY_SIZE(muxlcd_zeros); i++)
		if (character - muxlcd_zeros[i] < 10)
			character += '0' - muxlcd_zeros[i];
	/* The full-width forms of East Asian keyboards */
	if (character >= 0xff01 && character <= 0xff5e)
		character -= 0xff01 - '!';
	*end = character < 0x80 ? character : MUXLCD_SYMBOL_UNKNOWN;

	return end + 1;
}

/* @symbols needs as much room as @text, and ends with a NUL like it. */
void muxlcd_symbols_from_text(u8 *symbols, const char *text)
{
	const u8 *from = (const u8 *)text;
	u8 *end = symbols;

	while (*from)
		end = muxlcd_add_character(end, muxlcd_take_character(&from));
	*end = '\0';
}
