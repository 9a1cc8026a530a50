// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: fuzz-blind SEED COUNT FILE...
 * Tries each file, and then COUNT damaged copies. It stands in for libFuzzer, which needs clang.
 * The file "input" holds the one being tried.
 */

#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "base/files.h"
#include "base/util.h"
#include "targets.h"

#define MAX_CHANGES	4
#define MAX_INSERT	32
#define HEAD_BYTES	64
#define HANG_SECONDS	60

static size_t below(size_t limit)
{
	return limit ? random() % limit : 0;
}

static size_t insert(char *data, size_t size, size_t at, const char *bytes, size_t count)
{
	memmove(data + at + count, data + at, size - at);
	memcpy(data + at, bytes, count);
	return size + count;
}

/* Returns the new size, which is at most MAX_INSERT more. */
static size_t damage(char *data, size_t size)
{
	static const char *const words[] = {
		"0", "-1", "65536", "2147483648", "99999999999999999999", " ", "\r", "\n", "#",
	};
	static const char edges[] = { 0, 1, 0x7f, 0x80, 0xff };
	const char *word = words[below(ARRAY_SIZE(words))];
	size_t at = below(below(4) ? size : MIN(size, HEAD_BYTES));
	size_t count = below(MIN(size - at, MAX_INSERT) + 1);
	char piece[MAX_INSERT];

	switch (below(7)) {
	case 0:
		data[at] ^= 1 << below(8);
		return size;
	case 1:
		data[at] = below(256);
		return size;
	case 2:
		memset(data + at, edges[below(ARRAY_SIZE(edges))], MIN(count, 4));
		return size;
	case 3:
		memmove(data + at, data + at + count, size - at - count);
		return size - count;
	case 4:
		memcpy(piece, data + at, count);
		return insert(data, size, below(size), piece, count);
	case 5:
		return insert(data, size, at, word, strlen(word));
	default:
		return below(4) ? size : at;
	}
}

static void try_file(const char *path, int changes, int record)
{
	AUTO_FREE char *data = NULL, *exact = NULL;
	size_t size = 0;

	data = read_file(*path == '/' ? "" : ".", path, &size);
	if (!data)
		err(EXIT_FAILURE, "%s", path);
	data = must_have(realloc(data, size + MAX_CHANGES * MAX_INSERT));
	while (changes--)
		size = damage(data, size);
	if (pwrite(record, data, size, 0) < 0 || ftruncate(record, size))
		err(EXIT_FAILURE, "input");

	/* With no room to spare, so that ASan sees a read past the end. */
	exact = memcpy(zalloc(size, 1), data, size);
	alarm(HANG_SECONDS);
	LLVMFuzzerTestOneInput((const uint8_t *)exact, size);
}

int main(int argc, char **argv)
{
	int files = argc - 3, record;

	if (files < 1)
		errx(2, "usage: fuzz-blind SEED COUNT FILE...");
	record = open("input", O_WRONLY | O_CREAT, 0644);
	srandom(atoi(argv[1]));
	for (int i = 0; i < files + atoi(argv[2]); i++)
		try_file(argv[3 + i % files], i < files ? 0 : 1 + below(MAX_CHANGES), record);
	return 0;
}
