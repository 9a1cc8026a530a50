// SPDX-License-Identifier: GPL-2.0-only
/* Where a line may be broken into rows. */

#include <hb.h>
#include <string.h>
#include <thai/thwbrk.h>
#include <unictype.h>
#include <unilbrk.h>

#include "../base/files.h"
#include "../base/util.h"
#include "shape.h"

/* A longer stretch of letters is more than one word. */
#define LONGEST_WORD		16
#define LAO_FINAL_VOWELS	L"\u0eb0\u0eb2\u0eb3"

/* Thai has no spaces, so only libthai's dictionary can tell where a word ends. */
static ThBrk *dictionary;

static void find_thai_breaks(struct cell *cells, const uint32_t *text, int length)
{
	AUTO_FREE wchar_t *words = zalloc(length + 1, sizeof(*words));
	AUTO_FREE int *breaks = zalloc(length, sizeof(*breaks));
	int count;

	dictionary = dictionary ?: th_brk_new(NULL);
	memcpy(words, text, length * sizeof(*words));
	count = dictionary ? th_brk_wc_find_breaks(dictionary, words, breaks, length) : 0;
	for (int i = 0; i < count && breaks[i] < length; i++)
		cells[breaks[i]].may_break = true;
}

/* With no dictionary, a row may start at any letter that does not hang on the one before. */
static void find_letter_breaks(struct cell *cells, const uint32_t *text, int length)
{
	for (int i = 1; i < length; i++)
		cells[i].may_break = uc_is_general_category(text[i], UC_LETTER) &&
				     uc_combining_class(text[i - 1]) != UC_CCC_VR &&
				     !uc_is_property_logical_order_exception(text[i - 1]) &&
				     !wcschr(LAO_FINAL_VOWELS, text[i]);
}

void text_find_breaks(struct shaped_line *line, const uint32_t *text)
{
	AUTO_FREE char *breaks = zalloc(line->length, sizeof(*breaks));
	hb_unicode_funcs_t *unicode = hb_unicode_funcs_get_default();

	u32_possible_linebreaks(text, line->length, "UTF-8", breaks);
	for (int i = 0; i < line->length; i++) {
		struct cell *cell = &line->cells[i];

		cell->is_space = text[i] == ' ' || text[i] == L'\u3000';
		/* Unicode's rules would split km/h and Wi-Fi, but not "Disk /home". */
		cell->may_break = i && (text[i - 1] == ' ' ||
					(breaks[i] == UC_BREAK_POSSIBLE &&
					 text[i - 1] != '/' && text[i - 1] != '-' &&
					 (text[i - 1] > '~' || text[i] > '~')));
	}
	/* Unicode's rules leave these scripts out. */
	for (int start = 0, end = 0; start < line->length; start = end) {
		hb_script_t script = hb_unicode_script(unicode, text[start]);

		while (end < line->length && hb_unicode_script(unicode, text[end]) == script)
			end++;
		if (script == HB_SCRIPT_THAI)
			find_thai_breaks(line->cells + start, text + start, end - start);
		else if ((script == HB_SCRIPT_LAO || script == HB_SCRIPT_KHMER ||
			  script == HB_SCRIPT_MYANMAR) && end - start > LONGEST_WORD)
			find_letter_breaks(line->cells + start, text + start, end - start);
	}
}
