/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Strict readers of device tree properties. Each leaves its result alone if the
 * property is absent, and logs one line with what is allowed if it is wrong.
 */
#ifndef MUXLCD_PROPERTY_H
#define MUXLCD_PROPERTY_H

#include <linux/device.h>
#include <linux/errno.h>
#include <linux/types.h>

/* Fails the probe over the device tree. @fmt starts with the property's name. */
#define muxlcd_refuse(dev, fmt, ...)	dev_err_probe(dev, -EINVAL, fmt "\n", ##__VA_ARGS__)

bool muxlcd_has(struct device *dev, const char *name);
int muxlcd_read_flag(struct device *dev, const char *name, bool *flag);
int muxlcd_read_range(struct device *dev, const char *name, u32 min, u32 max, u32 *value);
int muxlcd_read_choice(struct device *dev, const char *name, const u32 *choices,
		       unsigned int count, u32 *value);
int muxlcd_read_frame_rate(struct device *dev, unsigned int *millihertz);
int muxlcd_read_group(struct device *dev, const char *name,
		      int (*read)(struct device_node *node, void *context), void *context);
bool muxlcd_read_cells(const struct device_node *node, const char *name, u32 *cells,
		       unsigned int count);
bool muxlcd_read_string(const struct device_node *node, const char *name, const char **string);

#endif
