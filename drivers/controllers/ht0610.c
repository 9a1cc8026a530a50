// SPDX-License-Identifier: GPL-2.0-only
/*
 * Holtek HT0610: 120 x 32 dots, an icon line and four annunciators
 */

#include "mc141539-family.h"

static const struct mc141539_variant ht0610_variant = {
	.timing = {
		.cycle = 620,
		.pulse = 300,
		.read_pulse = 300,
		.address_setup = 10,
		.data_setup = 300,
		.hold = 30,
		.reset = 10000,
	},
	.has_icon_line = true,
};

static const struct of_device_id ht0610_of_match[] = {
	{ .compatible = "holtek,ht0610", .data = &ht0610_variant },
	{ }
};
MODULE_DEVICE_TABLE(of, ht0610_of_match);

static const struct spi_device_id ht0610_spi_ids[] = {
	{ .name = "ht0610" },
	{ }
};
MODULE_DEVICE_TABLE(spi, ht0610_spi_ids);

static const struct i2c_device_id ht0610_i2c_ids[] = {
	{ .name = "ht0610" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, ht0610_i2c_ids);

static struct muxlcd_driver ht0610_driver = {
	.name = "ht0610",
	.of_match = ht0610_of_match,
	.spi_ids = ht0610_spi_ids,
	.i2c_ids = ht0610_i2c_ids,
	.probe = muxlcd_mc141539_probe,
};
module_muxlcd_driver(ht0610_driver);

MODULE_DESCRIPTION("DRM driver for the Holtek HT0610 LCD controller");
MODULE_LICENSE("GPL");
