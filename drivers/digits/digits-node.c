// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads the device tree's digits node.
 */

#include <linux/of.h>
#include <linux/slab.h>

#include "../property.h"
#include "digits.h"

#define MUXLCD_DEFAULT_STEP_MS	500
#define MUXLCD_SEGMENT_PREFIX	"segment-"

struct muxlcd_digits_reader {
	struct muxlcd_line *line;
	struct muxlcd_map *map;
	struct device_node *node;	/* the one that is being read */
	u32 digit;
};

/* Adds a wire for a pixel of the property @name. */
static int muxlcd_read_wire(struct muxlcd_digits_reader *reader, const char *name,
			    unsigned int index, unsigned int part)
{
	struct muxlcd_line *line = reader->line;
	struct muxlcd_wire *wires = line->wires;
	struct muxlcd_pixel pixel;
	int ret;

	ret = muxlcd_map_take(reader->map, reader->node, name, index, &pixel);
	if (ret)
		return ret;

	/* The digit's other segments may share the pixel, so it is claimed after them all. */
	if (part < MUXLCD_SEGMENTS)
		muxlcd_bitmap_set(&reader->map->claimed, pixel.x, pixel.y, false);

	if (!line->wire_count || is_power_of_2(line->wire_count))
		wires = krealloc_array(wires, 2 * line->wire_count + 1, sizeof(*wires), GFP_KERNEL);
	if (!wires)
		return -ENOMEM;

	line->wires = wires;
	wires[line->wire_count++] = (struct muxlcd_wire) { pixel.x, pixel.y, reader->digit, part };

	return 0;
}

static int muxlcd_read_part(struct muxlcd_digits_reader *reader, const char *name,
			    unsigned int part)
{
	unsigned int count = muxlcd_map_count(reader->node, name), i;
	int ret = 0;

	if (of_find_property(reader->node, name, NULL) &&
	    (!count || count > MUXLCD_MAX_PART_PIXELS))
		return muxlcd_refuse(reader->map->dev, "%pOF: %s must be 1 to %u <x y> pairs",
				     reader->node, name, MUXLCD_MAX_PART_PIXELS);

	for (i = 0; i < count && !ret; i++)
		ret = muxlcd_read_wire(reader, name, i, part);

	return ret;
}

static int muxlcd_read_named_segments(struct muxlcd_digits_reader *reader)
{
	static const char * const names[MUXLCD_SEGMENTS] = {
		"a", "b", "c", "d", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m",
	};
	struct device_node *node = reader->node;
	struct device *dev = reader->map->dev;
	bool has_g = of_find_property(node, "segment-g", NULL);
	struct property *property;
	int part, ret;

	/* Linux 6.1 has for_each_property_of_node() only with CONFIG_OF. */
	for (property = node->properties; property; property = property->next) {
		size_t prefix = str_has_prefix(property->name, MUXLCD_SEGMENT_PREFIX);
		const char *name = property->name + prefix;

		if (!prefix)
			continue;
		if (of_find_property(node, "segments", NULL))
			return muxlcd_refuse(dev, "%pOF: segments and %s exclude each other", node,
					     property->name);

		part = match_string(names, ARRAY_SIZE(names), name);
		if (!strcmp(name, "g"))
			part = BIT_SEG7_G;
		else if (part < 0 || (has_g && part >= BIT_SEG14_G1))
			return muxlcd_refuse(dev,
					     "%pOF: %s is wrong: segments are a to g, or a to f, g1, g2 and h to m",
					     node, property->name);

		ret = muxlcd_read_part(reader, property->name, part);
		if (ret)
			return ret;
	}

	return 0;
}

static int muxlcd_read_segments(struct muxlcd_digits_reader *reader)
{
	unsigned int count = muxlcd_map_count(reader->node, "segments"), i;
	struct muxlcd_line *line = reader->line;
	unsigned int first = line->wire_count;
	int ret = muxlcd_read_named_segments(reader);

	if (!ret && line->wire_count == first && count != 7 && count != 14)
		return muxlcd_refuse(reader->map->dev,
				     "%pOF: segments must be 7 or 14 <x y> pairs; for fewer, use segment-a and so on",
				     reader->node);

	for (i = 0; i < count && !ret; i++)
		ret = muxlcd_read_wire(reader, "segments", i, i);

	for (i = first; i < line->wire_count; i++)
		muxlcd_bitmap_set(&reader->map->claimed, line->wires[i].x, line->wires[i].y, true);

	return ret;
}

static int muxlcd_read_digit(struct device_node *node, void *context)
{
	struct muxlcd_digits_reader *reader = context;
	struct muxlcd_line *line = reader->line;
	int ret;

	reader->node = node;
	reader->digit = U32_MAX;
	/* Nothing shows yet, so "lit" can tell which digits have been read. */
	if (!muxlcd_read_cells(node, "reg", &reader->digit, 1) || reader->digit >= line->count ||
	    line->digits[reader->digit].lit++)
		return muxlcd_refuse(reader->map->dev,
				     "%pOF: reg must be 0 to %u, and each used once", node,
				     line->count - 1);

	ret = muxlcd_read_segments(reader);
	if (ret)
		return ret;

	return muxlcd_read_part(reader, "dot", MUXLCD_PART_DOT) ?:
	       muxlcd_read_part(reader, "colon", MUXLCD_PART_COLON);
}

static int muxlcd_read_line(struct muxlcd_line *line, struct muxlcd_map *map,
			    struct device_node *node)
{
	struct muxlcd_digits_reader reader = { .line = line, .map = map, .node = node };
	int ret, length = 0;
	bool upside_down = of_find_property(node, "upside-down", &length);

	if (length)
		return muxlcd_refuse(map->dev, "%pOF: upside-down takes no value", node);

	ret = muxlcd_read_part(&reader, "minus", MUXLCD_PART_MINUS) ?:
	      muxlcd_read_group(map->dev, "digits", muxlcd_read_digit, &reader);
	if (ret < 0)
		return ret;

	muxlcd_line_init(line, upside_down);

	return 0;
}

/* On a glass that is upside down, the last of the node's fields is the reader's first. */
static int muxlcd_read_fields(struct muxlcd_digits *digits, struct device_node *node)
{
	int count = of_find_property(node, "fields", NULL) ?
		    of_property_count_u32_elems(node, "fields") : 1;
	bool turned = of_find_property(node, "upside-down", NULL), valid;
	struct muxlcd_line *line = digits->line;
	u32 lengths[MUXLCD_MAX_FIELDS] = { line->count }, first = 0;
	struct device *dev = digits->lcd->dev;
	int i;

	valid = count > 0 && count <= MUXLCD_MAX_FIELDS &&
		muxlcd_read_cells(node, "fields", lengths, count);
	for (i = 0; valid && i < count; first += lengths[i++])
		valid = lengths[i] && lengths[i] <= line->count;
	if (!valid || first != line->count)
		return muxlcd_refuse(dev,
				     "%pOF: fields must be 1 to %u lengths above 0 that add up to the %u digits",
				     node, MUXLCD_MAX_FIELDS, line->count);

	digits->fields = kcalloc(count, sizeof(*digits->fields), GFP_KERNEL);
	if (!digits->fields)
		return -ENOMEM;

	digits->field_count = count;
	for (i = 0, first = 0; i < count; i++) {
		struct muxlcd_place *place = &digits->fields[i].place;

		place->digits = line->digits + first;
		place->count = lengths[turned ? count - 1 - i : i];
		first += place->count;
	}

	return 0;
}

static int muxlcd_read_message(struct muxlcd_digits *digits, struct device_node *node)
{
	const char *align = muxlcd_align_names[0], *text = "";
	struct device *dev = digits->lcd->dev;
	struct muxlcd_field *field;
	int side = -EINVAL, ret;

	if (muxlcd_read_string(node, "align", &align))
		side = match_string(muxlcd_align_names, ARRAY_SIZE(muxlcd_align_names), align);
	if (side < 0)
		return muxlcd_refuse(dev, "%pOF: align must be \"left\" or \"right\"", node);

	if (!muxlcd_read_string(node, "boot-message", &text) || strlen(text) > MUXLCD_MAX_MESSAGE)
		return muxlcd_refuse(dev, "%pOF: boot-message must be a string of up to %u bytes",
				     node, MUXLCD_MAX_MESSAGE);

	for (field = digits->fields; field != muxlcd_fields_end(digits); field++)
		field->place.align_right = side;

	ret = muxlcd_digits_show(digits, 0, digits->field_count, text, strlen(text));
	if (ret == -EMSGSIZE)
		return muxlcd_refuse(dev, "%pOF: boot-message has more lines than there are fields",
				     node);
	if (ret != -ERANGE && ret != -EINVAL)
		return ret;

	dev_warn(dev, "%pOF: boot-message has a number that the digits cannot show\n", node);

	return 0;
}

static void muxlcd_digits_release(void *data)
{
	struct muxlcd_digits *digits = data;
	struct muxlcd_field *field;

	for (field = digits->fields; field != muxlcd_fields_end(digits); field++)
		kfree(field->text);
	kfree(digits->fields);
	kfree(digits->line->wires);
}

int muxlcd_digits_init(struct muxlcd_digits *digits, struct muxlcd *lcd, struct muxlcd_map *map)
{
	struct device *dev = lcd->dev;
	unsigned int count = muxlcd_read_group(dev, "digits", NULL, NULL);
	struct muxlcd_line *line;
	struct device_node *node;
	int ret;

	if (!count)
		return 0;

	line = devm_kzalloc(dev, sizeof(*line), GFP_KERNEL);
	if (!line)
		return -ENOMEM;

	digits->painter.group = &muxlcd_digits_group;
	digits->lcd = lcd;
	digits->line = line;
	digits->step_ms = MUXLCD_DEFAULT_STEP_MS;
	line->count = count;
	line->digits = devm_kcalloc(dev, count, sizeof(*line->digits), GFP_KERNEL);
	if (!line->digits || devm_add_action(dev, muxlcd_digits_release, digits))
		return -ENOMEM;

	node = of_get_child_by_name(dev->of_node, "digits");
	ret = muxlcd_read_line(line, map, node) ?: muxlcd_read_fields(digits, node) ?:
	      muxlcd_read_message(digits, node);
	of_node_put(node);

	return ret;
}
