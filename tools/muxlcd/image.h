/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_IMAGE_H
#define MUXLCD_IMAGE_H

#include <stdbool.h>
#include <stddef.h>

#include "canvas.h"

/* Reads a picture file, or standard input for "-". Returns NULL after saying why. */
struct canvas *image_load(const char *path);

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

#define IMAGE_CUT_SHORT "it is cut short"

struct canvas *image_decode_bmp(const struct image_file *file);
struct canvas *image_decode_bmp_bitfields(const struct image_file *file);
struct canvas *image_decode_gif(const struct image_file *file);
struct canvas *image_decode_jpeg(const struct image_file *file);
struct canvas *image_decode_png(const struct image_file *file);
struct canvas *image_decode_pnm(const struct image_file *file);
struct canvas *image_decode_xbm(const struct image_file *file);

#endif
