/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_UTIL_H
#define MUXLCD_UTIL_H

#include <stddef.h>

#define ARRAY_SIZE(array) (sizeof(array) / sizeof((array)[0]))

/* Prints one line on standard error and returns -1. */
int fail(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* These exit when memory runs out. */
void *must_have(void *allocation);
void *zalloc(size_t count, size_t size);

#endif
