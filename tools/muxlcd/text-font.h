/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_TEXT_FONT_H
#define MUXLCD_TEXT_FONT_H

#include <stdbool.h>
#include <wchar.h>

#include "canvas.h"

/* A typeface with all its sizes, one of which is selected. */
struct font;

/* @name is a file, an X11 font, a family or NULL for the default. Says why it fails. */
struct font *font_open(const char *name);
void font_close(struct font *font);

bool font_is_scalable(const struct font *font);

/* Selects rows of just @height pixels, if the font has them. It may @magnify a bitmap. */
bool font_select(struct font *font, int height, bool magnify);
int font_height(const struct font *font);

/* Draws @c with its row's top at @top, unless @canvas is NULL. Returns its width. */
int font_draw(struct font *font, wchar_t c, struct canvas *canvas, int left, int top);

/* The first character that font_draw() had neither a glyph nor a stand-in for, or 0. */
wchar_t font_first_lost(const struct font *font);

#endif
