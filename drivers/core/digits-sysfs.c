// SPDX-License-Identifier: GPL-2.0-only
/*
 * The sysfs files of the digits, named as in the kernel's line-display.
 */

#include <linux/kernel.h>
#include <linux/slab.h>
#include <linux/sysfs.h>

#include "digits.h"
#include "display.h"

/* Fills the longest chain with dotted digits. Below a page, where sysfs would cut the text. */
#define MUXLCD_MAX_MESSAGE	3072
#define MUXLCD_MAX_STEP_MS	(24 * 60 * 60 * 1000)

static ssize_t message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct muxlcd *lcd = dev_get_drvdata(dev);

	guard(mutex)(&lcd->lock);

	return sysfs_emit(buf, "%s\n", lcd->digits->message ?: "");
}

static size_t muxlcd_line_length(const char *text, size_t length)
{
	if (!length || text[length - 1] != '\n')
		return length;

	return length > 1 && text[length - 2] == '\r' ? length - 2 : length - 1;
}

static ssize_t message_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	size_t length = muxlcd_line_length(buf, count);
	struct muxlcd *lcd = dev_get_drvdata(dev);
	char *message = NULL;

	if (length > MUXLCD_MAX_MESSAGE)
		return -EMSGSIZE;
	if (strlen(buf) != count)
		return -EINVAL;

	if (length) {
		message = kmemdup_nul(buf, length, GFP_KERNEL);
		if (!message)
			return -ENOMEM;
	}

	guard(mutex)(&lcd->lock);
	muxlcd_digits_set_message(lcd->digits, message);
	muxlcd_flush_soon(lcd);

	return count;
}
static DEVICE_ATTR_RW(message);

static ssize_t num_chars_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct muxlcd *lcd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", lcd->digits->count);
}
static DEVICE_ATTR_RO(num_chars);

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct muxlcd *lcd = dev_get_drvdata(dev);

	guard(mutex)(&lcd->lock);

	return sysfs_emit(buf, "%u\n", lcd->digits->step_ms);
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	int step_ms = muxlcd_sysfs_parse(buf, count, 0, MUXLCD_MAX_STEP_MS);
	struct muxlcd *lcd = dev_get_drvdata(dev);

	if (step_ms < 0)
		return step_ms;

	guard(mutex)(&lcd->lock);
	muxlcd_digits_set_step(lcd->digits, step_ms);
	muxlcd_flush_soon(lcd);

	return count;
}
static DEVICE_ATTR_RW(scroll_step_ms);

static ssize_t muxlcd_map_show(struct muxlcd *lcd, const void *map, size_t size, char *buf)
{
	guard(mutex)(&lcd->lock);
	memcpy(buf, map, size);

	return size;
}

static ssize_t muxlcd_map_store(struct muxlcd *lcd, void *map, size_t size, const char *buf,
				size_t count)
{
	if (count != size)
		return -EINVAL;

	guard(mutex)(&lcd->lock);
	memcpy(map, buf, size);
	muxlcd_flush_soon(lcd);

	return count;
}

static ssize_t map_seg7_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct muxlcd *lcd = dev_get_drvdata(dev);
	struct muxlcd_font *font = &lcd->digits->font;

	return muxlcd_map_show(lcd, &font->seg7, sizeof(font->seg7), buf);
}

static ssize_t map_seg7_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	struct muxlcd *lcd = dev_get_drvdata(dev);
	struct muxlcd_font *font = &lcd->digits->font;

	return muxlcd_map_store(lcd, &font->seg7, sizeof(font->seg7), buf, count);
}
static DEVICE_ATTR_RW(map_seg7);

static ssize_t map_seg14_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct muxlcd *lcd = dev_get_drvdata(dev);
	struct muxlcd_font *font = &lcd->digits->font;

	return muxlcd_map_show(lcd, &font->seg14, sizeof(font->seg14), buf);
}

static ssize_t map_seg14_store(struct device *dev, struct device_attribute *attr, const char *buf,
			       size_t count)
{
	struct muxlcd *lcd = dev_get_drvdata(dev);
	struct muxlcd_font *font = &lcd->digits->font;

	return muxlcd_map_store(lcd, &font->seg14, sizeof(font->seg14), buf, count);
}
static DEVICE_ATTR_RW(map_seg14);

static struct attribute *muxlcd_digits_attrs[] = {
	&dev_attr_message.attr,
	&dev_attr_num_chars.attr,
	&dev_attr_scroll_step_ms.attr,
	&dev_attr_map_seg7.attr,
	&dev_attr_map_seg14.attr,
	NULL
};

static umode_t muxlcd_digits_attr_is_visible(struct kobject *kobj, struct attribute *attr,
					     int index)
{
	struct muxlcd *lcd = dev_get_drvdata(kobj_to_dev(kobj));
	const struct muxlcd_digits *digits = lcd->digits;

	if (!digits || (attr == &dev_attr_map_seg7.attr && !digits->has_seg7) ||
	    (attr == &dev_attr_map_seg14.attr && !digits->has_seg14))
		return 0;

	return attr->mode;
}

const struct attribute_group muxlcd_digits_group = {
	.attrs = muxlcd_digits_attrs,
	.is_visible = muxlcd_digits_attr_is_visible,
};
