// SPDX-License-Identifier: GPL-2.0-only
/*
 * The sysfs files of the digits, named as in the kernel's line-display.
 */

#include <linux/kernel.h>
#include <linux/sysfs.h>

#include "../compat.h"
#include "../core/sysfs.h"
#include "digits.h"
#include "symbols.h"

#define MUXLCD_MAX_STEP_MS	(24 * 60 * 60 * 1000)

static struct muxlcd_digits *to_digits(struct device *dev)
{
	struct muxlcd *lcd = dev_get_drvdata(dev);

	return container_of(lcd->wanted.painter, struct muxlcd_digits, painter);
}

static ssize_t message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct muxlcd_digits *digits = to_digits(dev);
	unsigned int count = digits->field_count, i;
	int length = 0;

	guard(mutex)(&digits->lcd->wanted.lock);
	while (count > 1 && !digits->fields[count - 1].text)
		count--;
	for (i = 0; i < count; i++)
		length += sysfs_emit_at(buf, length, "%s\n", digits->fields[i].text ?: "");

	return length;
}

static int muxlcd_store_lines(struct muxlcd_digits *digits, unsigned int first,
			      unsigned int fields, const char *buf, size_t count)
{
	size_t length = muxlcd_line_length(buf, count);
	int ret;

	if (length > MUXLCD_MAX_MESSAGE)
		return -EMSGSIZE;
	if (strlen(buf) != count)
		return -EINVAL;

	guard(mutex)(&digits->lcd->wanted.lock);
	ret = muxlcd_digits_show(digits, first, fields, buf, length);
	muxlcd_flush_soon(&digits->lcd->flush);

	return ret;
}

static ssize_t message_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	struct muxlcd_digits *digits = to_digits(dev);

	return muxlcd_store_lines(digits, 0, digits->field_count, buf, count) ?: count;
}
static DEVICE_ATTR_RW(message);

/* Takes a field's number and one space off the start of @buf. Returns the field's index. */
static int muxlcd_take_field(const struct muxlcd_digits *digits, const char **buf, size_t *count)
{
	size_t length = strspn(*buf, MUXLCD_NUMERALS);
	unsigned int number = 0, i;

	for (i = 0; i < length && number <= digits->field_count; i++)
		number = 10 * number + (*buf)[i] - '0';
	if ((*buf)[length] == ' ')
		length++;
	else if (muxlcd_line_length(*buf, *count) != length)
		return -EINVAL;

	*buf += length;
	*count -= length;

	return number && number <= digits->field_count ? number - 1 : -EINVAL;
}

static ssize_t field_message_store(struct device *dev, struct device_attribute *attr,
				   const char *buf, size_t count)
{
	struct muxlcd_digits *digits = to_digits(dev);
	size_t rest = count;
	int field = muxlcd_take_field(digits, &buf, &rest);

	return field < 0 ? field : muxlcd_store_lines(digits, field, 1, buf, rest) ?: count;
}
static DEVICE_ATTR_WO(field_message);

static ssize_t fields_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct muxlcd_digits *digits = to_digits(dev);
	struct muxlcd_field *field;
	int length = 0;

	for (field = digits->fields; field != muxlcd_fields_end(digits); field++)
		length += sysfs_emit_at(buf, length, "%u ", field->place.count);
	buf[length - 1] = '\n';

	return length;
}
static DEVICE_ATTR_RO(fields);

static ssize_t align_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct muxlcd_digits *digits = to_digits(dev);
	struct muxlcd_field *field;
	bool differ = false;
	int length = 0;

	guard(mutex)(&digits->lcd->wanted.lock);
	for (field = digits->fields; field != muxlcd_fields_end(digits); field++)
		differ |= field->place.align_right != digits->fields->place.align_right;
	for (field = digits->fields; field != muxlcd_fields_end(digits); field++)
		if (differ || !length)
			length += sysfs_emit_at(buf, length, "%s ",
						muxlcd_align_names[field->place.align_right]);
	buf[length - 1] = '\n';

	return length;
}

static ssize_t align_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	struct muxlcd_digits *digits = to_digits(dev);
	int first = 0, last = digits->field_count - 1, side, ret = 0;
	size_t rest = count;

	if (muxlcd_is_numeral(*buf)) {
		first = muxlcd_take_field(digits, &buf, &rest);
		last = first;
	}
	side = first < 0 ? first : muxlcd_sysfs_match(buf, rest, muxlcd_align_names, 2);
	if (side < 0)
		return side;

	guard(mutex)(&digits->lcd->wanted.lock);
	for (; first <= last; first++)
		ret = muxlcd_field_align(digits, &digits->fields[first], side) ?: ret;
	muxlcd_flush_soon(&digits->lcd->flush);

	return ret ?: count;
}
static DEVICE_ATTR_RW(align);

static ssize_t num_chars_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_digits(dev)->line->count);
}
static DEVICE_ATTR_RO(num_chars);

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct muxlcd_digits *digits = to_digits(dev);

	guard(mutex)(&digits->lcd->wanted.lock);

	return sysfs_emit(buf, "%u\n", digits->step_ms);
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	int step_ms = muxlcd_sysfs_parse(buf, count, 0, MUXLCD_MAX_STEP_MS);
	struct muxlcd_digits *digits = to_digits(dev);

	if (step_ms < 0)
		return step_ms;

	guard(mutex)(&digits->lcd->wanted.lock);
	muxlcd_digits_set_step(digits, step_ms);
	muxlcd_flush_soon(&digits->lcd->flush);

	return count;
}
static DEVICE_ATTR_RW(scroll_step_ms);

static struct device_attribute dev_attr_map_seg7;

/* Returns the size of the font's map that @attr stands for. */
static size_t muxlcd_font_map(struct muxlcd_font *font, struct device_attribute *attr, void **map)
{
	bool seg7 = attr == &dev_attr_map_seg7;

	*map = seg7 ? (void *)&font->seg7 : &font->seg14;

	return seg7 ? sizeof(font->seg7) : sizeof(font->seg14);
}

static ssize_t muxlcd_map_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct muxlcd_digits *digits = to_digits(dev);
	void *map;
	size_t size = muxlcd_font_map(&digits->line->font, attr, &map);

	guard(mutex)(&digits->lcd->wanted.lock);
	memcpy(buf, map, size);

	return size;
}

static ssize_t muxlcd_map_store(struct device *dev, struct device_attribute *attr, const char *buf,
				size_t count)
{
	struct muxlcd_digits *digits = to_digits(dev);
	void *map;

	if (count != muxlcd_font_map(&digits->line->font, attr, &map))
		return -EINVAL;

	guard(mutex)(&digits->lcd->wanted.lock);
	memcpy(map, buf, count);
	muxlcd_flush_soon(&digits->lcd->flush);

	return count;
}

static struct device_attribute dev_attr_map_seg7 =
	__ATTR(map_seg7, 0644, muxlcd_map_show, muxlcd_map_store);
static struct device_attribute dev_attr_map_seg14 =
	__ATTR(map_seg14, 0644, muxlcd_map_show, muxlcd_map_store);

static struct attribute *muxlcd_digits_attrs[] = {
	&dev_attr_message.attr,
	&dev_attr_field_message.attr,
	&dev_attr_fields.attr,
	&dev_attr_align.attr,
	&dev_attr_num_chars.attr,
	&dev_attr_scroll_step_ms.attr,
	&dev_attr_map_seg7.attr,
	&dev_attr_map_seg14.attr,
	NULL
};

static umode_t muxlcd_digits_attr_is_visible(struct kobject *kobj, struct attribute *attr,
					     int index)
{
	const struct muxlcd_digits *digits = to_digits(kobj_to_dev(kobj));
	const struct muxlcd_line *line = digits->line;
	bool seg14 = attr == &dev_attr_map_seg14.attr;
	unsigned int i;

	if (attr == &dev_attr_field_message.attr || attr == &dev_attr_fields.attr)
		return digits->field_count > 1 ? attr->mode : 0;
	if (!seg14 && attr != &dev_attr_map_seg7.attr)
		return attr->mode;

	for (i = 0; i < line->count; i++)
		if (line->digits[i].seg14 == seg14)
			return attr->mode;

	return 0;
}

const struct attribute_group muxlcd_digits_group = {
	.attrs = muxlcd_digits_attrs,
	.is_visible = muxlcd_digits_attr_is_visible,
};
