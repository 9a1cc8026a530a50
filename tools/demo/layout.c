// SPDX-License-Identifier: GPL-2.0-only
#include <endian.h>
#include <err.h>
#include <glob.h>
#include <limits.h>
#include <stdint.h>

#include "layout.h"

/* Returns false if the property is missing. */
static bool read_cells(const char *node, const char *name, uint32_t *cells, size_t count)
{
	char path[PATH_MAX];
	FILE *file;

	snprintf(path, sizeof(path), "%s/%s", node, name);
	file = fopen(path, "rb");
	if (!file)
		return false;
	if (fread(cells, sizeof(*cells), count, file) != count || getc(file) != EOF)
		errx(1, "%s: the viewer needs %zu cells", path, count);
	fclose(file);

	for (size_t i = 0; i < count; i++)
		cells[i] = be32toh(cells[i]);
	return true;
}

static enum state state_at(const struct pbm *glass, const uint32_t *xy)
{
	if (xy[0] >= (uint32_t)glass->width || xy[1] >= (uint32_t)glass->height)
		errx(1, "pixel (%u, %u) is not on the glass", xy[0], xy[1]);
	return pbm_pixel(glass, xy[0], xy[1]) ? DRIVEN : IDLE;
}

static enum state read_pixel(const char *node, const char *name, const struct pbm *glass)
{
	uint32_t xy[2];

	return read_cells(node, name, xy, 2) ? state_at(glass, xy) : ABSENT;
}

static void read_digit(struct layout *layout, const char *node, const struct pbm *glass)
{
	uint32_t position, cells[2 * (SEG_G + 1)];
	enum state *parts;

	if (!read_cells(node, "reg", &position, 1) || position >= MAX_DIGITS ||
	    !read_cells(node, "segments", cells, 2 * (SEG_G + 1)))
		errx(1, "%s needs segments, and a reg below %d", node, MAX_DIGITS);

	parts = layout->digits[position];
	for (int part = SEG_A; part <= SEG_G; part++)
		parts[part] = state_at(glass, &cells[2 * part]);
	parts[DOT] = read_pixel(node, "dot", glass);
	parts[COLON] = read_pixel(node, "colon", glass);
	if ((int)position >= layout->digit_count)
		layout->digit_count = position + 1;
}

static void read_icon(struct layout *layout, const char *node, const struct pbm *glass)
{
	char path[PATH_MAX];
	struct icon *icon;
	FILE *file;

	if (layout->icon_count == MAX_ICONS)
		errx(1, "more than %d icons", MAX_ICONS);
	icon = &layout->icons[layout->icon_count++];
	icon->state = read_pixel(node, "reg", glass);

	snprintf(path, sizeof(path), "%s/function", node);
	file = fopen(path, "r");
	if (!file || !fgets(icon->name, sizeof(icon->name), file))
		err(1, "%s", path);
	fclose(file);
}

static void read_children(struct layout *layout, const char *node, const char *group,
			  const struct pbm *glass, typeof(read_digit) read_child)
{
	char pattern[PATH_MAX];
	glob_t children;

	snprintf(pattern, sizeof(pattern), "%s/%s/*@*", node, group);
	if (glob(pattern, 0, NULL, &children))
		return;
	for (size_t i = 0; i < children.gl_pathc; i++)
		read_child(layout, children.gl_pathv[i], glass);
	globfree(&children);
}

void layout_read(struct layout *layout, const char *node, const struct pbm *glass)
{
	*layout = (struct layout){ };
	read_children(layout, node, "digits", glass, read_digit);
	read_children(layout, node, "leds", glass, read_icon);
}
