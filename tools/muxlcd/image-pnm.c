// SPDX-License-Identifier: GPL-2.0-only
/* PBM, PGM and PPM, plain and raw, which libgd does not read. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "image.h"

#define MAX_MAXVAL 65535

struct pnm {
	const char *at;
	const char *end;
	const char *error;
	bool raw;
	bool bitmap;
	bool colour;
	long long maxval;
};

static int pnm_fail(struct pnm *pnm, const char *why)
{
	if (!pnm->error)
		pnm->error = pnm->at < pnm->end ? why : IMAGE_CUT_SHORT;
	return 0;
}

static void skip_comment(struct pnm *pnm)
{
	if (*pnm->at == '#')
		pnm->at += strcspn(pnm->at, "\r\n");
}

static void skip_blanks(struct pnm *pnm)
{
	for (skip_comment(pnm); isspace((unsigned char)*pnm->at); skip_comment(pnm))
		pnm->at++;
}

static long long read_number(struct pnm *pnm)
{
	long long number;
	char *end;

	skip_blanks(pnm);
	if (!isdigit((unsigned char)*pnm->at))
		return pnm_fail(pnm, "it has something else where a number belongs");
	number = strtoll(pnm->at, &end, 10);
	pnm->at = end;
	return number;
}

static int read_byte(struct pnm *pnm)
{
	return pnm->at < pnm->end ? (uint8_t)*pnm->at++ : pnm_fail(pnm, IMAGE_CUT_SHORT);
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
		return pnm->at[-1] & (0x80 >> x % 8);
	}
	skip_blanks(pnm);
	if (*pnm->at != '0' && *pnm->at != '1')
		return pnm_fail(pnm, "a pixel is neither 0 nor 1");
	return *pnm->at++ == '1';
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

struct canvas *image_decode_pnm(const struct image_file *file)
{
	const char *text = (const char *)file->data;
	struct pnm pnm = {
		.at = text + 2,
		.end = text + file->size,
		.raw = text[1] >= '4',
		.bitmap = text[1] == '1' || text[1] == '4',
		.colour = text[1] == '3' || text[1] == '6',
	};
	long long width = read_number(&pnm);
	long long height = read_number(&pnm);
	struct canvas *canvas;

	pnm.maxval = pnm.bitmap ? 1 : read_number(&pnm);
	if (pnm.error)
		return image_broken(file, pnm.error);
	if (pnm.maxval < 1 || pnm.maxval > MAX_MAXVAL)
		return image_broken(file, "its maximum value is not from 1 to 65535");
	if (!image_size_allowed(file, width, height))
		return NULL;
	skip_comment(&pnm);
	if (!isspace(read_byte(&pnm)))
		pnm_fail(&pnm, "no white space follows its header");

	canvas = canvas_new(width, height);
	for (int i = 0; i < width * height && !pnm.error; i++)
		canvas->ink[i] = read_ink(&pnm, i % canvas->width);
	if (!pnm.error)
		return canvas;
	free(canvas);
	return image_broken(file, pnm.error);
}
