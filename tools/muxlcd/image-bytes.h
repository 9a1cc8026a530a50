/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_IMAGE_BYTES_H
#define MUXLCD_IMAGE_BYTES_H

#include "image.h"

/* Bytes past the end of the file read as 0. */
static inline uint8_t byte_at(const struct image_file *file, size_t at)
{
	return at < file->size ? file->data[at] : 0;
}

static inline uint32_t be16_at(const struct image_file *file, size_t at)
{
	return byte_at(file, at) << 8 | byte_at(file, at + 1);
}

static inline uint32_t be32_at(const struct image_file *file, size_t at)
{
	return be16_at(file, at) << 16 | be16_at(file, at + 2);
}

static inline uint32_t le16_at(const struct image_file *file, size_t at)
{
	return byte_at(file, at + 1) << 8 | byte_at(file, at);
}

static inline int32_t le32_at(const struct image_file *file, size_t at)
{
	return le16_at(file, at + 2) << 16 | le16_at(file, at);
}

#endif
