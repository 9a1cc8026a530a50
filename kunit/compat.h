/* SPDX-License-Identifier: GPL-2.0-only */
/* The only place in the tests and models that knows of kernel versions. */
#ifndef MUXLCD_KUNIT_COMPAT_H
#define MUXLCD_KUNIT_COMPAT_H

#include <linux/gpio/driver.h>
#include <linux/version.h>

/* What gpio_chip.set and .set_multiple return: void, or int from 6.17. */
#define gpio_set_result	typeof(((struct gpio_chip *)NULL)->set(NULL, 0, 0))
#define GPIO_SET_DONE	((gpio_set_result)0)

/* of_overlay_fdt_apply() takes a base node from 6.6. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 6, 0)
#define rig_overlay_apply(fdt, size, id) of_overlay_fdt_apply(fdt, size, id)
#else
#define rig_overlay_apply(fdt, size, id) of_overlay_fdt_apply(fdt, size, id, NULL)
#endif

#endif
