// SPDX-License-Identifier: GPL-2.0-only

#include <linux/err.h>
#include <linux/export.h>

#include "bus.h"
#include "parallel.h"

/**
 * devm_muxlcd_parallel_get - get the transport that a device's node describes
 * @dev: the device
 * @timing: the chip's minimum times
 *
 * Return: the transport, or an error pointer whose cause has been logged.
 */
struct muxlcd_parallel *devm_muxlcd_parallel_get(struct device *dev,
						 const struct muxlcd_parallel_timing *timing)
{
	struct muxlcd_parallel *bus;
	u32 delay;
	int ret;

	ret = muxlcd_read_bus_delay(dev, &delay);
	if (ret)
		return ERR_PTR(ret);

	bus = muxlcd_parallel_gpio_get(dev);
	if (IS_ERR(bus))
		return bus;

	bus->timing = (struct muxlcd_parallel_timing) {
		/* A cycle is a setup, a pulse and a hold. */
		.cycle = timing->cycle + 3 * delay,
		.pulse = timing->pulse + delay,
		.read_pulse = timing->read_pulse + delay,
		.address_setup = timing->address_setup + delay,
		.data_setup = timing->data_setup + delay,
		.hold = timing->hold + delay,
		.reset = timing->reset + delay,
	};

	return bus;
}
EXPORT_SYMBOL_GPL(devm_muxlcd_parallel_get);
