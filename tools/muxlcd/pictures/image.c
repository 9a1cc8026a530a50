// SPDX-License-Identifier: GPL-2.0-only
/* Reads a picture file within limits, and picks its decoder. */

#include <ctype.h>
#include <fnmatch.h>
#include <sys/stat.h>

#include "image.h"

#define HEAD_BYTES	4096
#define DOS_END_OF_FILE	0x1a

static const struct format {
	const char *name;
	const char *pattern;	/* for the file's first bytes, with a blank for each NUL */
	int (*decode)(struct image_reader *reader, char *data, size_t size);
} formats[] = {
	{ "PNG", "?PNG\r\n*", image_decode_png },
	{ "JPEG", "\xff\xd8\xff*", image_decode_jpeg },
	{ "GIF", "GIF8*", image_decode_gif },
	{ "WebP", "RIFF*WEBPVP8*", image_decode_webp },
	{ "TIFF", "II[*+] *", image_decode_magick },
	{ "TIFF", "MM [*+]*", image_decode_magick },
	{ "BMP", "BM*", image_decode_magick },
	{ "SVG", "<*svg*", image_decode_svg },
	{ "SVG", "<[?]xml*", image_decode_svg },
	{ "SVG", "<!--*", image_decode_svg },
	{ "XBM", "*#define*width*", image_decode_xbm },
};

static const struct format *find_format(const char *data, size_t size)
{
	char head[HEAD_BYTES + 1] = "";

	for (size_t i = 0; i < size; i++)
		head[i] = data[i] ?: ' ';
	for (size_t i = 0; i < ARRAY_SIZE(formats); i++)
		if (!fnmatch(formats[i].pattern, head, 0))
			return &formats[i];
	return NULL;
}

/* A GIF in a file is not held in memory, as that would grow with its length. */
static int decode_gif_file(struct image_reader *reader, off_t start)
{
	if (fseeko(reader->stream, 0, SEEK_END))
		return fail("%s: %m", reader->name);
	return image_decode_gif(reader, NULL, ftello(reader->stream) - start);
}

static int decode_stream(struct image_reader *reader, bool after_blanks)
{
	AUTO_FREE char *data = zalloc(HEAD_BYTES + 1, 1);
	size_t size = fread(data, 1, HEAD_BYTES, reader->stream);
	const struct format *known = find_format(data, size);
	struct stat status;

	reader->format = known ? known->name : NULL;
	/* XML allows nothing before its declaration, so the file will not do as it is. */
	if (after_blanks && !strncmp(data, "<?xml", 5))
		reader->path = NULL;
	if (known && known->decode == image_decode_gif &&
	    !fstat(fileno(reader->stream), &status) && S_ISREG(status.st_mode))
		return decode_gif_file(reader, ftello(reader->stream) - size);
	for (size_t got = size; known && got && size <= IMAGE_MAX_BYTES; size += got) {
		size_t more = MIN(size, IMAGE_MAX_BYTES + 1 - size);

		data = must_have(realloc(data, size + more + 1));
		got = fread(data + size, 1, more, reader->stream);
		data[size + got] = '\0';
	}
	if (ferror(reader->stream) || !size)
		return fail(ferror(reader->stream) ? "%s: %m" : "%s: it is empty", reader->name);
	if (!strncmp(data, "\xff\xfe", 2) || !strncmp(data, "\xfe\xff", 2))
		return fail("%s: this is UTF-16 text; save the picture as ASCII", reader->name);
	if (!known)
		return fail("%s: not a %s picture; %s", reader->name,
			    "PNG, JPEG, GIF, WebP, SVG, TIFF, BMP, XBM, PBM, PGM or PPM",
			    "try ImageMagick's 'convert FILE png:- | muxlcd show -'");
	if (size > IMAGE_MAX_BYTES)
		return image_too_large(reader);
	data = must_have(realloc(data, size + 1));
	return known->decode(reader, data, size);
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

int image_read(struct image_reader *reader)
{
	FILE *stream = reader->stream;
	int c = getc(stream), kind, blanks = 0;

	/* Editors put a byte order mark or blank lines before a picture that is text. */
	if (c == 0xef && getc(stream) == 0xbb && getc(stream) == 0xbf)
		c = getc(stream);
	for (; isspace(c) && blanks < HEAD_BYTES; blanks++)
		c = getc(stream);
	kind = c == 'P' ? getc(stream) : 0;
	if (kind >= '1' && kind <= '6')
		return image_read_pnm(reader, kind);
	ungetc(c, stream);
	return decode_stream(reader, blanks);
}
