/* SPDX-License-Identifier: GPL-2.0-only */
/* What the driver's layout code takes from the kernel. The command shares that code. */
#ifndef MUXLCD_DRIVER_TYPES_H
#define MUXLCD_DRIVER_TYPES_H

#include <linux/types.h>
#include <stdbool.h>
#include <unistr.h>

#include "util.h"

#define u8 __u8
#define u16 __u16
#define u32 __u32
#define BIT(bit) (1U << (bit))
#define unicode_t ucs4_t
#define utf8_to_utf32(bytes, size, character) u8_mbtoucr(character, bytes, size)

#endif
