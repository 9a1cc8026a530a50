/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_TEXT_H
#define MUXLCD_TEXT_H

#include <stdbool.h>

#include "canvas.h"

/* Returns the fonts' codes for @utf8, with '\n' between lines. The caller frees them. */
char *text_to_glyphs(const char *utf8);

/* Sets *@cut if some of the text found no room. Returns 0, or -1 after saying why. */
int text_draw(struct canvas *canvas, const char *glyphs, bool *cut);

#endif
