// SPDX-License-Identifier: GPL-2.0-only
/* Whether a GIF's first picture is all there. libgd makes up the rest of one that is not. */

#include "image-bytes.h"

#define EXTENSION	0x21
#define PICTURE		0x2c
#define MAX_CODE_BITS	12
#define MAX_CODES	4096

/* Codes are packed from the lowest bit on, into blocks that each start with their length. */
struct codes {
	const struct image_file *file;
	size_t at;
	int left_in_block;
	uint32_t bits;
	int bit_count;
};

/* Returns -1 after the last block. */
static int next_code(struct codes *codes, int width)
{
	int code;

	for (; codes->bit_count < width; codes->bit_count += 8, codes->left_in_block--) {
		if (!codes->left_in_block)
			codes->left_in_block = byte_at(codes->file, codes->at++);
		if (!codes->left_in_block)
			return -1;
		codes->bits |= byte_at(codes->file, codes->at++) << codes->bit_count;
	}
	code = codes->bits % (1U << width);
	codes->bits >>= width;
	codes->bit_count -= width;
	return code;
}

/* Follows the LZW codes, keeping only how many pixels each stands for. */
static bool holds_pixels(const struct image_file *file, size_t at, long long pixels)
{
	struct codes codes = { .file = file, .at = at + 1 };
	int depth = byte_at(file, at), width = depth + 1;
	int clear, unused, previous = 0;
	uint16_t lengths[MAX_CODES];

	if (depth < 1 || depth >= MAX_CODE_BITS)
		return false;
	clear = 1 << depth;
	unused = clear + 2;
	while (pixels > 0) {
		int code = next_code(&codes, width);

		if (code == clear) {
			width = depth + 1;
			unused = clear + 2;
			previous = 0;
			continue;
		}
		if (previous && unused < MAX_CODES)
			lengths[unused++] = previous + 1;
		if (code < 0 || code == clear + 1 || code >= unused)
			return false;
		if (unused >= 1 << width && width < MAX_CODE_BITS && previous)
			width++;
		previous = code < clear ? 1 : lengths[code];
		pixels -= previous;
	}
	return true;
}

static size_t palette_bytes(uint8_t flags)
{
	return flags & 0x80 ? 3 * (2 << (flags & 7)) : 0;
}

static size_t skip_blocks(const struct image_file *file, size_t at)
{
	while (byte_at(file, at))
		at += byte_at(file, at) + 1;
	return at + 1;
}

const char *image_gif_fault(const struct image_file *file)
{
	size_t at = 13 + palette_bytes(byte_at(file, 10));
	long long pixels;

	while (byte_at(file, at) == EXTENSION)
		at = skip_blocks(file, at + 2);
	if (byte_at(file, at) != PICTURE)
		return IMAGE_CUT_SHORT;
	pixels = (long long)le16_at(file, at + 5) * le16_at(file, at + 7);
	at += 10 + palette_bytes(byte_at(file, at + 9));
	if (skip_blocks(file, at + 1) > file->size)
		return IMAGE_CUT_SHORT;
	return holds_pixels(file, at, pixels) ? NULL : "its data holds too few pixels";
}
