// SPDX-License-Identifier: GPL-2.0-only
/*
 * A shift register on two GPIOs. The clock idles low, and the data changes as it rises.
 */

#include <linux/kernel.h>

#include "pins.h"
#include "shift.h"

enum { PIN_DATA, PIN_CLOCK };

static const struct muxlcd_pin_spec muxlcd_shift_gpio_pins[] = {
	{ "clock", PIN_CLOCK, 1 },
	{ "din", PIN_DATA, 1 },
};

struct muxlcd_shift_gpio {
	struct muxlcd_shift_bus bus;
	struct muxlcd_shift_timing timing;
	struct muxlcd_pins pins;
};

static int muxlcd_shift_gpio_send(struct muxlcd_shift_bus *bus, const u8 *bytes, unsigned int count)
{
	struct muxlcd_shift_gpio *gpio = container_of(bus, struct muxlcd_shift_gpio, bus);
	unsigned int end = round_up(count, BITS_PER_BYTE), i;
	int ret = 0;

	for (i = end - count; i < end && !ret; i++) {
		unsigned long levels = BIT(PIN_CLOCK) | muxlcd_stream_bit(bytes, i) << PIN_DATA;

		ret = muxlcd_pins_hold(&gpio->pins, ~0UL, levels, gpio->timing.high) ?:
		      muxlcd_pins_hold(&gpio->pins, BIT(PIN_CLOCK), 0, gpio->timing.low);
		if (i % 32 == 31 && !bus->in_one_go)
			cond_resched();
	}

	return ret ?: count;
}

static int muxlcd_shift_gpio_idle(struct muxlcd_shift_bus *bus)
{
	struct muxlcd_shift_gpio *gpio = container_of(bus, struct muxlcd_shift_gpio, bus);

	return muxlcd_pins_force(&gpio->pins, BIT(PIN_CLOCK), 0, gpio->timing.low) ?:
	       muxlcd_pins_force(&gpio->pins, BIT(PIN_DATA), 0, 0);
}

struct muxlcd_shift_bus *muxlcd_shift_gpio_get(struct device *dev,
					       const struct muxlcd_shift_timing *timing)
{
	struct muxlcd_shift_gpio *gpio;
	int ret;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return ERR_PTR(-ENOMEM);

	ret = muxlcd_pins_get(&gpio->pins, dev, muxlcd_shift_gpio_pins,
			      ARRAY_SIZE(muxlcd_shift_gpio_pins));
	if (ret)
		return ERR_PTR(ret);

	gpio->timing = *timing;
	gpio->bus = (struct muxlcd_shift_bus) {
		.shift = muxlcd_shift_gpio_send,
		.idle = muxlcd_shift_gpio_idle,
		.grain = 1,
		.bit_ns = timing->high + timing->low,
	};

	return &gpio->bus;
}
