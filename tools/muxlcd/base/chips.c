// SPDX-License-Identifier: GPL-2.0-only
/* The chips that have a driver. The table comes from chips.sh. */

#include <stdio.h>
#include <string.h>

#include "chips.h"
#include "files.h"
#include "util.h"

const struct chip chips[] = { MUXLCD_CHIPS { } };

const struct chip *chip_of_node(const char *node)
{
	AUTO_FREE char *list = NULL;
	size_t size = 0;

	list = read_file(node, "compatible", &size);
	for (size_t at = 0; at < size; at += strlen(list + at) + 1)
		for (const struct chip *chip = chips; chip->module; chip++)
			if (!strcmp(list + at, chip->compatible))
				return chip;
	return NULL;
}

const struct chip *chip_of_module(const char *module)
{
	const struct chip *chip;

	for (chip = chips; chip->module; chip++)
		if (!strcasecmp(module, chip->module))
			return chip;

	fail("no chip is named '%s'", module);
	fputs("Chips:", stderr);
	for (chip = chips; chip->module; chip++)
		if (chip == chips || strcmp(chip->module, chip[-1].module))
			fprintf(stderr, " %s", chip->module);
	fputc('\n', stderr);
	return NULL;
}
