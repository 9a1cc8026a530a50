// SPDX-License-Identifier: GPL-2.0-only

#include <linux/export.h>

#include "bus.h"
#include "shift.h"

/**
 * devm_muxlcd_shift_bus_get - get the transport that a device's node describes
 * @dev: the device
 * @timing: the chip's minimum times
 * @max_bits: the longest shift
 *
 * Return: the transport, or an error pointer whose cause has been logged.
 */
struct muxlcd_shift_bus *devm_muxlcd_shift_bus_get(struct device *dev,
						   const struct muxlcd_shift_timing *timing,
						   unsigned int max_bits)
{
	struct muxlcd_shift_timing delayed;
	u32 delay;
	int ret;

	ret = muxlcd_read_bus_delay(dev, &delay);
	if (ret)
		return ERR_PTR(ret);

	delayed.high = timing->high + delay;
	delayed.low = timing->low + delay;

	if (muxlcd_is_spi(dev))
		return muxlcd_shift_spi_get(dev, &delayed, max_bits);

	return muxlcd_shift_gpio_get(dev, &delayed);
}
EXPORT_SYMBOL_GPL(devm_muxlcd_shift_bus_get);
