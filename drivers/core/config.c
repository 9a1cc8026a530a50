// SPDX-License-Identifier: GPL-2.0-only
/*
 * The device tree properties that every controller has.
 */

#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/of.h>

#include "display.h"

#define MUXLCD_DEFAULT_CONTRAST		8
#define MUXLCD_DEFAULT_THRESHOLD	128
#define MUXLCD_MAX_SIZE_MM		10000
#define MUXLCD_MIN_REFRESH_MS		10
#define MUXLCD_MAX_REFRESH_MS		(24 * 60 * 60 * 1000)
/* Suspend, unbind and power-off wait for an update. */
#define MUXLCD_MAX_PICTURE_S		10
/* fbcon divides by the number of its text rows and columns. */
#define MUXLCD_MIN_CONSOLE_SIZE		8

/* It becomes a file name, in sysfs and by way of udev in /dev. */
static bool muxlcd_label_is_valid(const char *label)
{
	const char *c;

	for (c = label; *c; c++)
		if (!isascii(*c) || !(isalnum(*c) || *c == '_' || *c == '-'))
			return false;

	return isalnum(*label) && c - label <= MUXLCD_MAX_LABEL;
}

static int muxlcd_config_read_label(struct device *dev, struct muxlcd_config *config)
{
	if (muxlcd_read_string(dev->of_node, "label", &config->label) &&
	    (!config->label || muxlcd_label_is_valid(config->label)))
		return 0;

	return muxlcd_refuse(dev,
			     "label must be 1 to %u letters, digits, _ or -, and start with a letter or digit",
			     MUXLCD_MAX_LABEL);
}

static int muxlcd_config_read_vlcd_range(struct device *dev, struct muxlcd_config *config)
{
	u32 *range = config->vlcd_range_uv;

	if (config->has_contrast)
		return muxlcd_refuse(dev,
				     "vlcd-range-microvolt is allowed only where no register sets the contrast");

	if (!muxlcd_has(dev, "vlcd-supply"))
		return muxlcd_refuse(dev, "vlcd-range-microvolt needs vlcd-supply");

	if (!muxlcd_read_cells(dev->of_node, "vlcd-range-microvolt", range, 2) ||
	    !range[0] || range[0] >= range[1] || range[1] > INT_MAX)
		return muxlcd_refuse(dev,
				     "vlcd-range-microvolt must be <min max> with 0 < min < max <= %d",
				     INT_MAX);

	config->has_contrast = true;

	return 0;
}

static int muxlcd_config_read_contrast(struct muxlcd *lcd, const struct muxlcd_chip *chip)
{
	u32 contrast = MUXLCD_DEFAULT_CONTRAST;
	struct device *dev = lcd->drm.dev;
	int ret;

	lcd->config.has_contrast = chip->has_contrast;

	if (muxlcd_has(dev, "vlcd-range-microvolt")) {
		ret = muxlcd_config_read_vlcd_range(dev, &lcd->config);
		if (ret)
			return ret;
	}

	if (muxlcd_has(dev, "contrast") && !lcd->config.has_contrast)
		return muxlcd_refuse(dev,
				     "contrast needs vlcd-supply and vlcd-range-microvolt, as no register sets it");

	ret = muxlcd_read_range(dev, "contrast", 0, MUXLCD_MAX_CONTRAST, &contrast);
	lcd->wanted.contrast = contrast;

	return ret;
}

static int muxlcd_config_read_screen(struct muxlcd *lcd)
{
	static const u32 rotations[] = { 0, 90, 180, 270 };
	unsigned int width = lcd->wanted.picture.width, height = lcd->wanted.picture.height;
	struct muxlcd_config *config = &lcd->config;
	u32 *rotation = &lcd->wanted.style.rotation;
	struct device *dev = lcd->drm.dev;
	int ret;

	ret = muxlcd_read_choice(dev, "rotation", rotations, ARRAY_SIZE(rotations), rotation) ?:
	      muxlcd_read_range(dev, "width-mm", 1, MUXLCD_MAX_SIZE_MM, &config->width_mm) ?:
	      muxlcd_read_range(dev, "height-mm", 1, MUXLCD_MAX_SIZE_MM, &config->height_mm) ?:
	      muxlcd_read_flag(dev, "linux,console", &config->console);
	if (ret)
		return ret;

	if (*rotation % 180) {
		swap(width, height);
		swap(config->width_mm, config->height_mm);
	}
	drm_rect_init(&lcd->screen, 0, 0, width, height);

	if (config->console && min(width, height) < MUXLCD_MIN_CONSOLE_SIZE)
		return muxlcd_refuse(dev,
				     "linux,console needs at least %u rows and columns, and the picture is %u x %u",
				     MUXLCD_MIN_CONSOLE_SIZE, width, height);

	return 0;
}

int muxlcd_config_read(struct muxlcd *lcd, const struct muxlcd_chip *chip)
{
	struct device *dev = lcd->drm.dev;

	if (chip->picture_ns > (u64)MUXLCD_MAX_PICTURE_S * NSEC_PER_SEC)
		return muxlcd_refuse(dev,
				     "bus-delay-ns and spi-max-frequency must allow a whole picture in %u s",
				     MUXLCD_MAX_PICTURE_S);

	lcd->wanted.style.threshold = MUXLCD_DEFAULT_THRESHOLD;
	lcd->wanted.shortcuts = true;
	lcd->config.vlcd_feeds_logic = chip->vlcd_feeds_logic;

	return muxlcd_config_read_label(dev, &lcd->config) ?:
	       muxlcd_config_read_contrast(lcd, chip) ?:
	       muxlcd_config_read_screen(lcd) ?:
	       muxlcd_read_flag(dev, "invert", &lcd->wanted.invert) ?:
	       muxlcd_read_range(dev, "refresh-interval-ms", MUXLCD_MIN_REFRESH_MS,
				 MUXLCD_MAX_REFRESH_MS, &lcd->config.refresh_interval_ms);
}
