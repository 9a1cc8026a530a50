// SPDX-License-Identifier: GPL-2.0-only
/* PBM, PGM and PPM, plain and raw, which libgd does not read. They may come as a film. */

#include <ctype.h>
#include <stdlib.h>
#include <sys/param.h>

#include "image.h"

#define MAX_MAXVAL	65535
#define HUGE_NUMBER	999999999999LL

struct pnm {
	FILE *stream;
	int bytes_left;
	int last_byte;
	bool saw_cr_lf;
	const char *error;
	bool raw;
	bool bitmap;
	bool colour;
	long long maxval;
};

static int pnm_fail(struct pnm *pnm, const char *why)
{
	if (!pnm->error)
		pnm->error = pnm->last_byte == EOF ? IMAGE_CUT_SHORT : why;
	return 0;
}

static int next_byte(struct pnm *pnm)
{
	bool after_cr = pnm->last_byte == '\r';

	pnm->last_byte = pnm->bytes_left-- > 0 ? getc_unlocked(pnm->stream) : EOF;
	pnm->saw_cr_lf |= after_cr && pnm->last_byte == '\n';
	return pnm->last_byte;
}

/* A comment reads as the line end that closes it. */
static int next_character(struct pnm *pnm)
{
	int c = next_byte(pnm);

	if (c == '#')
		while (c != '\n' && c != '\r' && c != EOF)
			c = next_byte(pnm);
	return c;
}

static int skip_blanks(struct pnm *pnm)
{
	int c = next_character(pnm);

	while (isspace(c))
		c = next_character(pnm);
	return c;
}

/* Takes the one blank after the number too. */
static long long read_number(struct pnm *pnm)
{
	long long number = 0;
	int c = pnm->error ? EOF : skip_blanks(pnm);
	bool valid = isdigit(c);

	for (; isdigit(c); c = next_character(pnm))
		number = MIN(number * 10 + c - '0', HUGE_NUMBER);
	if (!valid || (c != EOF && !isspace(c)))
		return pnm_fail(pnm, "it has something else where a number belongs");
	return number;
}

static int read_byte(struct pnm *pnm)
{
	return next_byte(pnm) == EOF ? pnm_fail(pnm, IMAGE_CUT_SHORT) : pnm->last_byte;
}

/* Returns a sample scaled to 0..255. */
static int read_sample(struct pnm *pnm)
{
	long long sample = pnm->raw ? read_byte(pnm) : read_number(pnm);

	if (pnm->raw && pnm->maxval > 255)
		sample = sample << 8 | read_byte(pnm);
	if (sample > pnm->maxval) {
		pnm->error = "a sample is above the header's maximum";
		return 0;
	}
	return (sample * 255 + pnm->maxval / 2) / pnm->maxval;
}

static bool read_bit(struct pnm *pnm, int x)
{
	if (pnm->raw) {
		if (x % 8 == 0)
			read_byte(pnm);
		return pnm->last_byte & (0x80 >> x % 8);
	}
	if (skip_blanks(pnm) != '0' && pnm->last_byte != '1')
		return pnm_fail(pnm, "a pixel is neither 0 nor 1");
	return pnm->last_byte == '1';
}

static uint8_t read_ink(struct pnm *pnm, int x)
{
	int red, green, blue;

	if (pnm->bitmap)
		return read_bit(pnm, x) ? INK_FULL : INK_NONE;
	red = read_sample(pnm);
	green = pnm->colour ? read_sample(pnm) : red;
	blue = pnm->colour ? read_sample(pnm) : red;
	return ink_of_colour(red, green, blue, 255);
}

/* One blank ends a raw header. An LF after it is a pixel, unless the lines above end in CR LF. */
static void finish_header(struct pnm *pnm)
{
	if (pnm->raw && pnm->saw_cr_lf && pnm->last_byte == '\r' && next_byte(pnm) != '\n')
		ungetc(pnm->last_byte, pnm->stream);
}

static struct canvas *refuse(const struct pnm *pnm, const struct image_file *file)
{
	return pnm->bytes_left < 0 ? image_too_long(file->name) : image_broken(file, pnm->error);
}

struct canvas *image_read_pnm(FILE *stream, const char *name, int kind)
{
	struct pnm pnm = {
		.stream = stream,
		.bytes_left = IMAGE_MAX_BYTES,
		.raw = kind >= '4',
		.bitmap = kind == '1' || kind == '4',
		.colour = kind == '3' || kind == '6',
	};
	struct image_file file = {
		.name = name,
		.format = pnm.bitmap ? "PBM" : pnm.colour ? "PPM" : "PGM",
	};
	long long width = read_number(&pnm);
	long long height = read_number(&pnm);
	struct canvas *canvas;

	pnm.maxval = pnm.bitmap ? 1 : read_number(&pnm);
	if (pnm.error)
		return refuse(&pnm, &file);
	if (pnm.maxval < 1 || pnm.maxval > MAX_MAXVAL)
		return image_broken(&file, "its maximum value is not from 1 to 65535");
	if (!image_size_allowed(&file, width, height))
		return NULL;

	finish_header(&pnm);
	canvas = canvas_new(width, height);
	for (int i = 0; i < width * height && !pnm.error; i++)
		canvas->ink[i] = read_ink(&pnm, i % canvas->width);
	if (!pnm.error)
		return canvas;
	free(canvas);
	return refuse(&pnm, &file);
}
