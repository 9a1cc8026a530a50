/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_SYMBOLS_H
#define MUXLCD_SYMBOLS_H

#include <linux/types.h>

#define MUXLCD_NUMERALS	"0123456789"

/* A symbol is one byte: an ASCII character, or one of these. */
enum {
	MUXLCD_SYMBOL_UNKNOWN = 0x80,
	MUXLCD_SYMBOL_DEGREE,
	MUXLCD_SYMBOL_OHM,
	MUXLCD_SYMBOL_FIXED_SPACE,	/* which may group numerals */
};

static inline bool muxlcd_is_numeral(u8 symbol)
{
	return symbol >= '0' && symbol <= '9';
}

static inline bool muxlcd_is_letter(u8 symbol)
{
	return (symbol >= 'A' && symbol <= 'Z') || (symbol >= 'a' && symbol <= 'z');
}

void muxlcd_symbols_from_text(u8 *symbols, const char *text);

#endif
