/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_IMAGE_H
#define MUXLCD_IMAGE_H

#include <stdbool.h>
#include <stdio.h>

#include "canvas.h"

#define IMAGE_MAX_MIB	64
#define IMAGE_MAX_BYTES	(IMAGE_MAX_MIB << 20)

/*
 * Reads one picture. A PBM, PGM or PPM ends at its last pixel, and the others take the whole
 * stream. Returns NULL after saying why, under @name.
 */
struct canvas *image_read(FILE *stream, const char *name);

/* Skips what may stand between pictures. Returns false at the end of the stream. */
bool image_follows(FILE *stream);

/* The rest is for the decoders. */

struct image_file {
	const char *name;
	const char *format;
	uint8_t *data;		/* followed by a NUL, for the text formats */
	size_t size;
};

/* Returns false, after saying why, unless a picture of this size may be decoded. */
bool image_size_allowed(const struct image_file *file, long long width, long long height);

/* Says why the file is refused and returns NULL. */
struct canvas *image_broken(const struct image_file *file, const char *why);

/* Says that the file is past IMAGE_MAX_BYTES and returns NULL. */
struct canvas *image_too_long(const char *name);

/* The orientation in the EXIF data at @start, or 0. */
int image_exif_orientation(const struct image_file *file, size_t start, size_t size);

/* Takes over @stored, which may be NULL. */
struct canvas *image_turn_upright(struct canvas *stored, int orientation);

/* Returns why the first picture is not whole, or NULL. */
const char *image_gif_fault(const struct image_file *file);

#define IMAGE_CUT_SHORT "it is cut short"

struct canvas *image_decode_bmp(const struct image_file *file);
struct canvas *image_decode_bmp_bitfields(const struct image_file *file);
struct canvas *image_decode_gif(const struct image_file *file);
struct canvas *image_decode_jpeg(const struct image_file *file);
struct canvas *image_decode_png(const struct image_file *file);
struct canvas *image_decode_xbm(const struct image_file *file);

/* Goes on after the 'P' and the digit @kind. */
struct canvas *image_read_pnm(FILE *stream, const char *name, int kind);

#endif
