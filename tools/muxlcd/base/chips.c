// SPDX-License-Identifier: GPL-2.0-only
/* The chips that have a driver, as the build has found them. */

#include <stdio.h>
#include <string.h>

#include "chips.h"
#include "files.h"
#include "util.h"

static const struct {
	const char *compatible, *module;
} chips[] = { MUXLCD_CHIPS };

const char *chip_module_of(const char *node)
{
	AUTO_FREE char *list = NULL;
	size_t size = 0;

	list = read_file(node, "compatible", &size);
	for (size_t at = 0; at < size; at += strlen(list + at) + 1)
		for (size_t i = 0; i < ARRAY_SIZE(chips); i++)
			if (!strcmp(list + at, chips[i].compatible))
				return chips[i].module;
	return NULL;
}

static int check_module(const char *module)
{
	for (size_t i = 0; i < ARRAY_SIZE(chips); i++)
		if (!strcasecmp(module, chips[i].module))
			return 0;

	fail("no chip is named '%s'", module);
	fputs("Chips:", stderr);
	for (size_t i = 0; i < ARRAY_SIZE(chips); i++)
		if (!i || strcmp(chips[i].module, chips[i - 1].module))
			fprintf(stderr, " %s", chips[i].module);
	fputc('\n', stderr);
	return -1;
}

int chip_largest_glass(const char *module, int *width, int *height)
{
	/* With the longest chain. The last row holds any dot matrix, whose probe checks more. */
	static const struct {
		const char *module;
		int width, height;
	} glasses[] = {
		{ "ht1621", 32, 4 }, { "mc145000", 2817, 4 }, { "mc14lc5003", 32, 4 },
		{ "mc14lc5004", 32, 4 }, { "pcf8576", 320, 4 }, { NULL, 160, 80 },
	};
	size_t i = 0;

	while (glasses[i].module && strcasecmp(glasses[i].module, module))
		i++;
	*width = glasses[i].width;
	*height = glasses[i].height;
	return check_module(module);
}
