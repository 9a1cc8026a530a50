// SPDX-License-Identifier: GPL-2.0-only
/*
 * Motorola MC14LC5003: 128 segments. Its bus is like I2C, but push-pull and with no
 * acknowledge clock:
 *
 *           start  bit   bit        stop
 *          ______    __    __      ______
 *   clock        |__|  |__|  |____|
 *          ___    _____ _____         ___
 *   data      |__X_____X_____X_______|
 */

#include "mc14lc500x-family.h"

enum { PIN_DATA, PIN_CLOCK };

static const struct muxlcd_pin_spec mc14lc5003_pins[] = {
	{ "din", PIN_DATA, 1, .asserted = true },
	{ "clock", PIN_CLOCK, 1, .asserted = true },
};

struct mc14lc5003 {
	struct mc14lc500x common;
	struct muxlcd_pins pins;
};

static struct muxlcd_pins *to_pins(struct mc14lc500x *mc)
{
	return &container_of(mc, struct mc14lc5003, common)->pins;
}

static int mc14lc5003_data(struct mc14lc500x *mc, bool level)
{
	return muxlcd_pins_hold(to_pins(mc), BIT(PIN_DATA), level << PIN_DATA, mc->pulse_ns);
}

/* The data changes only once the clock is low, or it would be a start or a stop. */
static int mc14lc5003_bits(struct mc14lc500x *mc, const u8 *bytes, unsigned int count)
{
	struct muxlcd_pin_step steps[] = {
		{ BIT(PIN_CLOCK), 0, mc->pulse_ns },
		{ BIT(PIN_DATA), 0, mc->pulse_ns },
		{ BIT(PIN_CLOCK), ~0UL, mc->pulse_ns },
	};
	unsigned int i;
	int ret = 0;

	for (i = 0; i < count && !ret; i++) {
		steps[1].levels = muxlcd_stream_bit(bytes, i) << PIN_DATA;
		ret = muxlcd_pins_play(to_pins(mc), steps, ARRAY_SIZE(steps));
	}

	return ret;
}

static int mc14lc5003_write(struct mc14lc500x *mc)
{
	static const u8 address = MC14LC500X_ADDRESS << 1, low;
	int ret = mc14lc5003_data(mc, false) ?: mc14lc5003_bits(mc, &address, BITS_PER_BYTE) ?:
		  mc14lc5003_bits(mc, mc->segment.stream, MC14LC500X_BYTES * BITS_PER_BYTE);

	if (ret)
		return ret;

	return mc14lc5003_bits(mc, &low, 1) ?: mc14lc5003_data(mc, true) ?:
	       muxlcd_mc14lc500x_latch(mc);
}

/* Raises the lines from wherever they are. The chip takes high inputs without a supply. */
static int mc14lc5003_idle(struct mc14lc500x *mc)
{
	return muxlcd_pins_force(to_pins(mc), BIT(PIN_DATA), ~0UL, mc->pulse_ns) ?:
	       muxlcd_pins_force(to_pins(mc), BIT(PIN_CLOCK), ~0UL, mc->pulse_ns);
}

static const struct muxlcd_chip_ops mc14lc5003_ops = {
	.update = muxlcd_segment_update,
};

static int mc14lc5003_probe(struct device *dev)
{
	struct mc14lc5003 *mc = devm_kzalloc(dev, sizeof(*mc), GFP_KERNEL);
	int ret;

	if (!mc)
		return -ENOMEM;

	mc->common.write = mc14lc5003_write;
	mc->common.idle = mc14lc5003_idle;
	mc->common.segment.chip.ops = &mc14lc5003_ops;

	ret = muxlcd_mc14lc500x_init(&mc->common, dev) ?:
	      muxlcd_pins_get(&mc->pins, dev, mc14lc5003_pins, ARRAY_SIZE(mc14lc5003_pins));

	return ret ?: devm_muxlcd_register(dev, &mc->common.segment.chip);
}

static const struct of_device_id mc14lc5003_of_match[] = {
	{ .compatible = "motorola,mc14lc5003" },
	{ }
};
MODULE_DEVICE_TABLE(of, mc14lc5003_of_match);

static struct muxlcd_driver mc14lc5003_driver = {
	.name = "mc14lc5003",
	.of_match = mc14lc5003_of_match,
	.probe = mc14lc5003_probe,
};
module_muxlcd_driver(mc14lc5003_driver);

MODULE_DESCRIPTION("DRM driver for the Motorola MC14LC5003 LCD controller");
MODULE_LICENSE("GPL");
