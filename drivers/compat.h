/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The only place that knows how kernels differ.
 */
#ifndef MUXLCD_COMPAT_H
#define MUXLCD_COMPAT_H

#include <linux/cleanup.h>
#include <linux/fs.h>
#include <linux/gpio/consumer.h>
#include <linux/hrtimer.h>
#include <linux/kernel.h>
#include <linux/unaligned.h>

#define MUXLCD_DRM_DRIVER_DATE	.date = "0",

static inline void hrtimer_setup(struct hrtimer *timer,
				 enum hrtimer_restart (*function)(struct hrtimer *),
				 clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}

/* Older kernels do not report a failed GPIO write. */
static inline int muxlcd_gpiod_set(struct gpio_desc *desc, int value)
{
	return __builtin_choose_expr(__same_type(gpiod_set_value_cansleep(desc, value), int),
				     gpiod_set_value_cansleep(desc, value),
				     (gpiod_set_value_cansleep(desc, value), 0));
}

/*
 * The framebuffer's height in percent of the screen's, as users set it for every
 * DRM driver. No kernel exports the variable, so ask sysfs.
 */
static inline unsigned int muxlcd_fbdev_overalloc(void)
{
	unsigned int percent = CONFIG_DRM_FBDEV_OVERALLOC;
	char text[12] = {};
	struct file *file;
	loff_t pos = 0;

	file = filp_open("/sys/module/drm_kms_helper/parameters/drm_fbdev_overalloc", O_RDONLY, 0);
	if (IS_ERR(file))
		return percent;

	if (kernel_read(file, text, sizeof(text) - 1, &pos) <= 0 || kstrtouint(text, 10, &percent))
		percent = CONFIG_DRM_FBDEV_OVERALLOC;
	filp_close(file, NULL);

	return clamp(percent, 100U, 1000U);
}

#endif
