/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_TEXT_FONT_FILE_H
#define MUXLCD_TEXT_FONT_FILE_H

#include <stdbool.h>
#include <stddef.h>
#include <wchar.h>
#include <fontconfig/fontconfig.h>
#include <ft2build.h>
#include FT_FREETYPE_H

struct font_file {
	char *path;
	int index;
	int x11_height;		/* as the list of X11's fonts gives it, or 0 */
	bool is_misc_fixed;
	bool is_gb2312;
	FcCharSet *characters;	/* where fontconfig knows them */
	bool tried;
	const char *error;
	FT_Face face;
	FT_Byte *data;
};

/* Loads the file at its first call. Returns false, with the reason in error, if it cannot. */
bool font_file_open(struct font_file *file, FT_Library library);
void font_file_release(struct font_file *file);

/* These fill in the path, and return false, silently, without such a font. */
bool font_file_find_x11(struct font_file *file, const char *name);
bool font_file_find_family(struct font_file *file, const char *name);

/* Each returns the installed fonts, the best first, and then one with no path. */
struct font_file *font_file_list_x11(void);
struct font_file *font_file_list_families(void);

/* The glyph for @c in an open file, or 0. */
unsigned int font_file_glyph(const struct font_file *file, wchar_t c);

#endif
