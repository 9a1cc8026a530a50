// SPDX-License-Identifier: GPL-2.0-only
/*
 * Motorola MC141539: 120 x 32 dots and four annunciators
 */

#include "mc141539-family.h"

static const struct mc141539_variant mc141539_variant = {
	.timing = {
		.cycle = 1000,
		.pulse = 290,
		.read_pulse = 375,
		.address_setup = 0,
		.data_setup = 290,
		.hold = 7,
		.reset = 10000,
	},
};

static const struct of_device_id mc141539_of_match[] = {
	{ .compatible = "motorola,mc141539", .data = &mc141539_variant },
	{ }
};
MODULE_DEVICE_TABLE(of, mc141539_of_match);

static const struct spi_device_id mc141539_spi_ids[] = {
	{ .name = "mc141539" },
	{ }
};
MODULE_DEVICE_TABLE(spi, mc141539_spi_ids);

static const struct i2c_device_id mc141539_i2c_ids[] = {
	{ .name = "mc141539" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, mc141539_i2c_ids);

static struct muxlcd_driver mc141539_driver = {
	.name = "mc141539",
	.of_match = mc141539_of_match,
	.spi_ids = mc141539_spi_ids,
	.i2c_ids = mc141539_i2c_ids,
	.probe = muxlcd_mc141539_probe,
};
module_muxlcd_driver(mc141539_driver);

MODULE_DESCRIPTION("DRM driver for the Motorola MC141539 LCD controller");
MODULE_LICENSE("GPL");
