// SPDX-License-Identifier: GPL-2.0-only
/* Reads a picture file within limits and tells its format by content. */

#include <fnmatch.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "image.h"
#include "util.h"

#define MAX_FILE_MIB	64
#define MAX_FILE_BYTES	(MAX_FILE_MIB << 20)
#define MAX_SIDE	16384
#define MAX_MEGAPIXELS	25
#define HEAD_BYTES	4096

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
	{ "PBM", "P1", NULL, image_decode_pnm },
	{ "PGM", "P2", NULL, image_decode_pnm },
	{ "PPM", "P3", NULL, image_decode_pnm },
	{ "PBM", "P4", NULL, image_decode_pnm },
	{ "PGM", "P5", NULL, image_decode_pnm },
	{ "PPM", "P6", NULL, image_decode_pnm },
	{ "XBM", "", "*#define*width*#define*height*", image_decode_xbm },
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

static const struct format *identify(const struct image_file *file)
{
	const char *head = (const char *)file->data;

	for (const struct format *format = formats; format < formats + ARRAY_SIZE(formats);
	     format++)
		if (!strncmp(head, format->magic, strlen(format->magic)) &&
		    (!format->text_pattern || !fnmatch(format->text_pattern, head, 0)))
			return format;

	fail("%s: %s", file->name,
	     file->size ? "not a PNG, JPEG, GIF, BMP, XBM, PBM, PGM or PPM picture" :
			  "the file is empty");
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

	while (!feof(stream) && file->size <= MAX_FILE_BYTES)
		if (read_up_to(file, stream, file->size + (1 << 20)))
			return NULL;
	if (file->size > MAX_FILE_BYTES) {
		fail("%s: too large: the limit is %d MiB", file->name, MAX_FILE_MIB);
		return NULL;
	}
	return format->decode(file);
}

struct canvas *image_load(const char *path)
{
	bool from_stdin = !strcmp(path, "-");
	struct image_file file = { .name = from_stdin ? "standard input" : path };
	FILE *stream = from_stdin ? stdin : fopen(path, "rb");
	struct canvas *canvas;

	if (!stream) {
		fail("%s: %m", path);
		return NULL;
	}
	canvas = decode_stream(&file, stream);
	free(file.data);
	if (!from_stdin)
		fclose(stream);
	return canvas;
}
