// SPDX-License-Identifier: GPL-2.0-only
/* Where a line may be broken into rows. */

#include <string.h>
#include <thai/thwbrk.h>
#include <unilbrk.h>

#include "files.h"
#include "text-shape.h"
#include "util.h"

static bool is_thai(uint32_t c)
{
	return th_uni2tis(c) != THCHAR_ERR && c > '~';
}

/* Only a dictionary can tell where a Thai word ends. */
static void find_thai_breaks(struct cell *cells, const uint32_t *text, int length)
{
	static ThBrk *dictionary;
	AUTO_FREE wchar_t *words = zalloc(length + 1, sizeof(*words));
	AUTO_FREE int *breaks = zalloc(length, sizeof(*breaks));

	dictionary = dictionary ?: th_brk_new(NULL);
	memcpy(words, text, length * sizeof(*words));
	for (int i = dictionary ? th_brk_wc_find_breaks(dictionary, words, breaks, length) : 0; i--;)
		if (breaks[i] < length)
			cells[breaks[i]].may_break = true;
}

void text_find_breaks(struct shaped_line *line, const uint32_t *text)
{
	AUTO_FREE char *breaks = zalloc(line->length, sizeof(*breaks));
	int thai = 0;

	u32_possible_linebreaks(text, line->length, "UTF-8", breaks);
	for (int i = 0; i < line->length; i++) {
		struct cell *cell = &line->cells[i];

		cell->is_space = text[i] == ' ' || text[i] == L'\u3000';
		/* A word such as km/h or Wi-Fi stays whole. */
		cell->may_break = i && breaks[i] == UC_BREAK_POSSIBLE &&
				  text[i - 1] != '/' && text[i - 1] != '-' &&
				  (cell[-1].is_space || text[i - 1] > '~' || text[i] > '~');
		thai = is_thai(text[i]) ? thai + 1 : 0;
		if (thai && (i + 1 == line->length || !is_thai(text[i + 1])))
			find_thai_breaks(cell + 1 - thai, text + i + 1 - thai, thai);
	}
}
