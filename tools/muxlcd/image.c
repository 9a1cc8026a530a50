// SPDX-License-Identifier: GPL-2.0-only
/* Reads a picture file within limits and tells its format by content. */

#include <ctype.h>
#include <fnmatch.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "image.h"
#include "util.h"

#define MAX_SIDE	16384
#define MAX_MEGAPIXELS	25
#define HEAD_BYTES	4096
#define DOS_END_OF_FILE	0x1a

static const struct format {
	const char *name;
	const char *magic;
	const char *text_pattern;
	struct canvas *(*decode)(const struct image_file *file);
} formats[] = {
	{ "PNG", "\x89PNG", NULL, image_decode_png },
	{ "JPEG", "\xff\xd8\xff", NULL, image_decode_jpeg },
	{ "GIF", "GIF8", NULL, image_decode_gif },
	{ "BMP", "BM", NULL, image_decode_bmp },
	{ "XBM", "", "*#define*width*", image_decode_xbm },
};

bool image_size_allowed(const struct image_file *file, long long width, long long height)
{
	if (width < 1 || height < 1) {
		image_broken(file, "it has no valid width and height");
		return false;
	}
	if (width > MAX_SIDE || height > MAX_SIDE || width * height > MAX_MEGAPIXELS * 1000000) {
		fail("%s: too large: %lld x %lld pixels; the limit is %d a side, %d million in all",
		     file->name, width, height, MAX_SIDE, MAX_MEGAPIXELS);
		return false;
	}
	return true;
}

struct canvas *image_broken(const struct image_file *file, const char *why)
{
	fail("%s: broken %s file: %s", file->name, file->format, why);
	return NULL;
}

struct canvas *image_too_long(const char *name)
{
	fail("%s: too large: the limit is %d MiB", name, IMAGE_MAX_MIB);
	return NULL;
}

static const struct format *identify(const struct image_file *file)
{
	const char *head = (const char *)file->data;

	for (const struct format *format = formats; format < formats + ARRAY_SIZE(formats);
	     format++)
		if (!strncmp(head, format->magic, strlen(format->magic)) &&
		    (!format->text_pattern || !fnmatch(format->text_pattern, head, 0)))
			return format;

	if (!file->size)
		fail("%s: the file is empty", file->name);
	else if (!strncmp(head, "\xff\xfe", 2) || !strncmp(head, "\xfe\xff", 2))
		fail("%s: this is UTF-16 text; save the picture as ASCII", file->name);
	else
		fail("%s: not a PNG, JPEG, GIF, BMP, XBM, PBM, PGM or PPM picture", file->name);
	return NULL;
}

/* Reads on until the file holds @limit bytes or the stream ends. */
static int read_up_to(struct image_file *file, FILE *stream, size_t limit)
{
	file->data = must_have(realloc(file->data, limit + 1));
	file->size += fread(file->data + file->size, 1, limit - file->size, stream);
	file->data[file->size] = '\0';
	return ferror(stream) ? fail("%s: %m", file->name) : 0;
}

static struct canvas *decode_stream(struct image_file *file, FILE *stream)
{
	const struct format *format;

	if (read_up_to(file, stream, HEAD_BYTES))
		return NULL;
	format = identify(file);
	if (!format)
		return NULL;
	file->format = format->name;

	while (!feof(stream) && file->size <= IMAGE_MAX_BYTES)
		if (read_up_to(file, stream, file->size + (1 << 20)))
			return NULL;
	/* With no room to spare, ASan sees a decoder that reads past the end. */
	file->data = must_have(realloc(file->data, file->size + 1));
	return file->size > IMAGE_MAX_BYTES ? image_too_long(file->name) : format->decode(file);
}

bool image_follows(FILE *stream)
{
	bool in_comment = false;
	int c = EOF;

	for (int count = 0; count < HEAD_BYTES; count++) {
		c = getc(stream);
		in_comment = c == '#' || (in_comment && c != '\n' && c != '\r');
		if (c == EOF || (c && !in_comment && !isspace(c) && c != DOS_END_OF_FILE))
			break;
	}
	return ungetc(c, stream) != EOF || ferror(stream);
}

/* Editors put a byte order mark or blank lines before a picture that is text. */
static int first_byte(FILE *stream)
{
	int c = getc(stream);

	if (c == 0xef && getc(stream) == 0xbb && getc(stream) == 0xbf)
		c = getc(stream);
	for (int count = 0; isspace(c) && count < HEAD_BYTES; count++)
		c = getc(stream);
	return c;
}

struct canvas *image_read(FILE *stream, const char *name)
{
	struct image_file file = { .name = name };
	struct canvas *canvas;
	int c = first_byte(stream);

	if (c == 'P') {
		int kind = getc(stream);

		if (kind >= '1' && kind <= '6')
			return image_read_pnm(stream, name, kind);
	}
	ungetc(c, stream);
	canvas = decode_stream(&file, stream);
	free(file.data);
	return canvas;
}
