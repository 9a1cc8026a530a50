// SPDX-License-Identifier: GPL-2.0-only
/* PBM, PGM and PPM. A library would wait for the end of a film that comes down a pipe. */

#include <ctype.h>

#include "image.h"

struct pnm {
	FILE *in;
	int bytes_left;
	int last;
	bool saw_cr_lf;
};

static int next_byte(struct pnm *pnm)
{
	bool after_cr = pnm->last == '\r';

	pnm->last = pnm->bytes_left-- > 0 ? getc_unlocked(pnm->in) : EOF;
	pnm->saw_cr_lf |= after_cr && pnm->last == '\n';
	return pnm->last;
}

/* A comment reads as the line end that closes it. */
static int next_character(struct pnm *pnm)
{
	if (next_byte(pnm) == '#')
		while (pnm->last != '\n' && pnm->last != '\r' && pnm->last != EOF)
			next_byte(pnm);
	return pnm->last;
}

/* Returns -1 if there is none up to @max. Takes the blank after it, unless it is a @bit. */
static long long next_number(struct pnm *pnm, long long max, bool bit)
{
	long long number = -1;

	while (isspace(next_character(pnm)))
		;
	for (; isdigit(pnm->last); next_character(pnm)) {
		number = MIN(MAX(number, 0) * 10 + pnm->last - '0', INT32_MAX);
		if (bit)
			break;
	}
	return number <= max && (bit || pnm->last == EOF || isspace(pnm->last)) ? number : -1;
}

/* Returns a sample from 0 to 255, or -1. */
static int read_sample(struct pnm *pnm, bool raw, long long max)
{
	long long sample = raw ? next_byte(pnm) : next_number(pnm, max, false);

	if (raw && max > UINT8_MAX && sample >= 0)
		sample = next_byte(pnm) == EOF ? -1 : sample << 8 | pnm->last;
	return sample < 0 || sample > max ? -1 : (sample * 255 + max / 2) / max;
}

int image_read_pnm(struct image_reader *reader, int kind)
{
	AUTO_FREE struct canvas *canvas = NULL;
	struct pnm pnm = { reader->stream, .bytes_left = IMAGE_MAX_BYTES };
	bool raw = kind >= '4', bits = kind % 3 == '1' % 3, colour = kind % 3 == '3' % 3;
	long long width = next_number(&pnm, INT32_MAX, false);
	long long height = width < 0 ? -1 : next_number(&pnm, INT32_MAX, false);
	long long max = height < 0 ? -1 : bits ? 1 : next_number(&pnm, UINT16_MAX, false);
	int red = max > 0 ? 0 : -1, green = 0, blue = 0;

	reader->format = bits ? "PBM" : colour ? "PPM" : "PGM";
	if (max > 0 && image_check_size(reader, width, height))
		return -1;
	/* One blank ends a raw header. An LF after it is a pixel, unless lines end in CR LF. */
	if (raw && pnm.saw_cr_lf && pnm.last == '\r' && next_byte(&pnm) != '\n')
		ungetc(pnm.last, pnm.in);

	canvas = max > 0 ? canvas_new(width, height) : NULL;
	for (int i = 0; (red | green | blue) >= 0 && i < width * height; i++) {
		if (bits && raw)
			red = i % width % 8 ? red * 2 % 256 : next_byte(&pnm);
		else
			red = bits ? 128 * next_number(&pnm, 1, true) :
				     read_sample(&pnm, raw, max);
		green = colour ? read_sample(&pnm, raw, max) : red;
		blue = colour ? read_sample(&pnm, raw, max) : red;
		canvas->ink[i] = bits ? red / 128 * INK_FULL :
				 INK_FULL - (299 * red + 587 * green + 114 * blue + 500) / 1000;
	}
	if ((red | green | blue) >= 0)
		return reader->take(reader, canvas, 0);
	if (pnm.bytes_left < 0)
		return image_too_large(reader);
	return image_broken(reader, pnm.last == EOF ? "it is cut short" : "a number is wrong");
}
