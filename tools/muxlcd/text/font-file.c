// SPDX-License-Identifier: GPL-2.0-only
/* Finds the installed fonts, and hands them to FreeType. */

#include <errno.h>
#include <iconv.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>
#include <zlib.h>

#include "../base/files.h"
#include "../base/util.h"
#include "font-file.h"

#define CHUNK_BYTES	(1024 * 1024)
#define MAX_FONT_BYTES	(64 * CHUNK_BYTES)
/* A file, and the family, height and character set of its plain, upright font. */
#define X11_ENTRY	"%255s -%*[^-]-%63[^-]-medium-r-%*[^0-9]%3d-%*d-%*d-%*d-%*c-%*d-%63s"

/* FT_Error_String() gives nothing in Debian's build, but the header can list the errors. */
static const char *freetype_reason(FT_Error error)
{
	static const struct {
		const char *name;
		FT_Error number;
		const char *reason;
	} errors[] = {
#undef FTERRORS_H_
#define FT_ERRORDEF(name, number, reason) { #name, number, reason },
#include FT_ERRORS_H
	};

	if (error == FT_Err_Unknown_File_Format || error == FT_Err_Invalid_Stream_Operation)
		return "not a font file that FreeType knows, or one that is cut short";
	for (size_t i = 0; i < ARRAY_SIZE(errors); i++)
		if (errors[i].number == error)
			return errors[i].reason;
	return "FreeType refuses it";
}

/* Into memory, because FreeType would unpack a .gz again for nearly every glyph. */
static const char *load(struct font_file *file, FT_Library library)
{
	gzFile stream = gzopen(file->path, "rbe");
	int size = 0, count, status;
	FT_Error error;

	if (!stream)
		return strerror(errno);
	do {
		file->data = must_have(realloc(file->data, size + CHUNK_BYTES));
		count = gzread(stream, file->data + size, CHUNK_BYTES);
		size += count;
	} while (count == CHUNK_BYTES && size < MAX_FONT_BYTES);
	gzerror(stream, &status);
	gzclose(stream);

	if (status)
		return status == Z_ERRNO ? strerror(errno) : "its gzip data are broken";
	if (size >= MAX_FONT_BYTES)
		return "a font must be smaller than 64 MiB";
	error = FT_New_Memory_Face(library, file->data, size, file->index, &file->face);
	if (error)
		return freetype_reason(error);
	if (!file->face->charmap && file->face->num_charmaps)
		FT_Set_Charmap(file->face, file->face->charmaps[0]);
	return NULL;
}

bool font_file_open(struct font_file *file, FT_Library library)
{
	if (!file->tried && file->path)
		file->error = load(file, library);
	file->tried = true;
	return file->face;
}

void font_file_release(struct font_file *file)
{
	if (file->face)
		FT_Done_Face(file->face);
	if (file->characters)
		FcCharSetDestroy(file->characters);
	free(file->data);
	free(file->path);
	*file = (struct font_file){ };
}

/* Returns NULL if there is no such file. */
static char *x11_path(const char *name, const char *ending)
{
	static const char *const folders[] = { "fonts/X11/misc", "X11/fonts/misc", "fonts/misc" };

	for (size_t i = 0; i < ARRAY_SIZE(folders); i++) {
		char *path = format("/usr/share/%s/%s%s", folders[i], name, ending);

		if (!access(path, R_OK))
			return path;
		free(path);
	}
	return NULL;
}

bool font_file_find_x11(struct font_file *file, const char *name)
{
	file->path = x11_path(name, ".pcf.gz");
	return file->path;
}

static int highest_first(const void *first, const void *second)
{
	const struct font_file *a = first, *b = second;

	return b->x11_height - a->x11_height ?: strcmp(a->path, b->path);
}

/* Debian hides bitmap fonts from fontconfig, so this reads the X server's own list. */
struct font_file *font_file_list_x11(void)
{
	AUTO_FREE char *path = x11_path("fonts", ".dir");
	FILE *list = path ? fopen(path, "re") : NULL;
	struct font_file *files = zalloc(1, sizeof(*files));
	char line[512], name[256], family[64], charset[64];
	size_t count = 0;
	int height;

	while (list && fgets(line, sizeof(line), list)) {
		if (sscanf(line, X11_ENTRY, name, family, &height, charset) != 4 ||
		    (strcmp(charset, "iso10646-1") && strcmp(charset, "gb2312.1980-0")))
			continue;
		files[count].path = x11_path(name, "");
		if (!files[count].path)
			continue;
		files[count].x11_height = height;
		files[count].is_misc_fixed = !strcmp(family, "fixed");
		files[count].is_gb2312 = *charset == 'g';
		files = must_have(reallocarray(files, ++count + 1, sizeof(*files)));
		files[count] = (struct font_file){ };
	}
	if (list)
		fclose(list);
	qsort(files, count, sizeof(*files), highest_first);
	return files;
}

static bool take_match(struct font_file *file, const FcPattern *match)
{
	FcCharSet *characters;
	FcChar8 *path;

	if (FcPatternGetString(match, FC_FILE, 0, &path) ||
	    FcPatternGetInteger(match, FC_INDEX, 0, &file->index) ||
	    FcPatternGetCharSet(match, FC_CHARSET, 0, &characters))
		return false;
	file->path = must_have(strdup((const char *)path));
	file->characters = FcCharSetCopy(characters);
	return true;
}

static FcPattern *query_for(const char *name)
{
	FcPattern *query = FcNameParse((const FcChar8 *)name);

	if (query) {
		FcConfigSubstitute(NULL, query, FcMatchPattern);
		FcDefaultSubstitute(query);
	}
	return query;
}

/* fontconfig always finds something, which for a mistyped name is not what was meant. */
static bool is_family(const FcPattern *match, const FcChar8 *wanted)
{
	static const char *const generic[] = { "sans", "sans-serif", "serif", "mono", "monospace" };
	FcChar8 *family;

	for (size_t i = 0; i < ARRAY_SIZE(generic); i++)
		if (!strcasecmp((const char *)wanted, generic[i]))
			return true;
	for (int i = 0; FcPatternGetString(match, FC_FAMILY, i, &family) == FcResultMatch; i++)
		if (!FcStrCmpIgnoreCase(family, wanted))
			return true;
	return false;
}

bool font_file_find_family(struct font_file *file, const char *name)
{
	FcPattern *pattern = FcNameParse((const FcChar8 *)name), *query, *match;
	FcResult result;
	FcChar8 *family;
	bool found;

	if (!pattern)
		return false;
	query = must_have(query_for(name));
	match = FcFontMatch(NULL, query, &result);
	found = match && FcPatternGetString(pattern, FC_FAMILY, 0, &family) == FcResultMatch &&
		is_family(match, family) && take_match(file, match);
	if (match)
		FcPatternDestroy(match);
	FcPatternDestroy(query);
	FcPatternDestroy(pattern);
	return found;
}

struct font_file *font_file_list_families(void)
{
	FcPattern *query = must_have(query_for("sans"));
	FcResult result;
	FcFontSet *set = FcFontSort(NULL, query, FcFalse, NULL, &result);
	struct font_file *files = zalloc(set ? set->nfont + 1 : 1, sizeof(*files)), *next = files;

	for (int i = 0; set && i < set->nfont; i++) {
		FcBool colour = FcFalse;

		/* A colour font has no glyphs in black and white. */
		FcPatternGetBool(set->fonts[i], FC_COLOR, 0, &colour);
		next += !colour && take_match(next, set->fonts[i]);
	}
	if (set)
		FcFontSetDestroy(set);
	FcPatternDestroy(query);
	return files;
}

/* Of X11's fonts, only those in this character set have simplified Chinese. */
static unsigned int to_gb2312(wchar_t c)
{
	static iconv_t converter;
	unsigned char code[2];
	size_t left = sizeof(c), room = sizeof(code);
	char *in = (char *)&c, *out = (char *)code;

	converter = converter ?: iconv_open("GB2312", "WCHAR_T");
	if (converter == (iconv_t)-1 || iconv(converter, &in, &left, &out, &room) || room)
		return 0;
	return (code[0] << 8 | code[1]) & 0x7f7f;
}

unsigned int font_file_glyph(const struct font_file *file, wchar_t c)
{
	FT_CharMap map = file->face->charmap;

	if (file->is_gb2312)
		return FT_Get_Char_Index(file->face, to_gb2312(c));
	/* Of any other character set than Unicode, only the ASCII half can be trusted. */
	if (!map || (map->encoding != FT_ENCODING_UNICODE && c > '~'))
		return 0;
	return FT_Get_Char_Index(file->face, c);
}
