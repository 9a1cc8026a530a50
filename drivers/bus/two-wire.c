// SPDX-License-Identifier: GPL-2.0-only
/*
 *           start  bit   bit        stop
 *          ______    __    __      ______
 *   clock        |__|  |__|  |____|
 *          ___    _____ _____         ___
 *   data      |__X_____X_____X_______|
 */

#include <linux/export.h>
#include <linux/kernel.h>

#include "two-wire.h"

enum { PIN_DATA, PIN_CLOCK };

static const struct muxlcd_pin_spec muxlcd_two_wire_pins[] = {
	{ "din", PIN_DATA, 1, .asserted = true },
	{ "clock", PIN_CLOCK, 1, .asserted = true },
};

static int muxlcd_two_wire_set(struct muxlcd_two_wire *bus, unsigned int pin, bool level)
{
	return muxlcd_pins_hold(&bus->pins, BIT(pin), level << pin, bus->step_ns);
}

/* The data changes only once the clock is low, or it would be a start or a stop. */
static int muxlcd_two_wire_bit(struct muxlcd_two_wire *bus, bool bit)
{
	return muxlcd_two_wire_set(bus, PIN_CLOCK, false) ?:
	       muxlcd_two_wire_set(bus, PIN_DATA, bit) ?:
	       muxlcd_two_wire_set(bus, PIN_CLOCK, true);
}

static int muxlcd_two_wire_bytes(struct muxlcd_two_wire *bus, const u8 *bytes, unsigned int count)
{
	unsigned int i;
	int ret = 0;

	for (i = 0; i < count * BITS_PER_BYTE && !ret; i++)
		ret = muxlcd_two_wire_bit(bus, muxlcd_stream_bit(bytes, i));

	return ret;
}

/* Sends a start condition, @address, @count bytes and a stop condition. */
int muxlcd_two_wire_write(struct muxlcd_two_wire *bus, u8 address, const u8 *bytes,
			  unsigned int count)
{
	return muxlcd_two_wire_set(bus, PIN_DATA, false) ?:
	       muxlcd_two_wire_bytes(bus, &address, 1) ?:
	       muxlcd_two_wire_bytes(bus, bytes, count) ?:
	       muxlcd_two_wire_bit(bus, false) ?:
	       muxlcd_two_wire_set(bus, PIN_DATA, true);
}
EXPORT_SYMBOL_GPL(muxlcd_two_wire_write);

/* Raises the lines from wherever they are. The chip takes high inputs without a supply. */
int muxlcd_two_wire_idle(struct muxlcd_two_wire *bus)
{
	return muxlcd_pins_force(&bus->pins, BIT(PIN_DATA), ~0UL, bus->step_ns) ?:
	       muxlcd_pins_force(&bus->pins, BIT(PIN_CLOCK), ~0UL, bus->step_ns);
}
EXPORT_SYMBOL_GPL(muxlcd_two_wire_idle);

int muxlcd_two_wire_get(struct muxlcd_two_wire *bus, struct device *dev, u32 step_ns)
{
	bus->step_ns = step_ns;

	return muxlcd_pins_get(&bus->pins, dev, muxlcd_two_wire_pins,
			       ARRAY_SIZE(muxlcd_two_wire_pins));
}
EXPORT_SYMBOL_GPL(muxlcd_two_wire_get);
