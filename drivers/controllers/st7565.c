// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sitronix ST7565R: 132 x 64 dots and a line of icons
 */

#include "st7565-family.h"

static const struct muxlcd_property st7565r_settings[] = {
	ST7565_MUXES(33, 49, 53, 55, 65), ST7565_MULTIPLES(2, 6), ST7565_SETTINGS, { }
};

static const struct st7565_variant st7565r_variant = {
	.settings = st7565r_settings,
	.type = {
		ST7565_TYPE,
		.attention = SEQUENCE({ STEP_WAIT(1), ST7565_WITHOUT_RESET },
				      { ST7565_FILLER },
				      { ST7565_NOP },	/* ends the test mode */
				      { ST7565_DISPLAY_OFF, ST7565_WITHOUT_RESET },
				      { ST7565_RESET, ST7565_WITHOUT_RESET },
				      { STEP_WAIT(1), ST7565_WITHOUT_RESET },
				      /* The datasheet has it with one byte, and also with two. */
				      { ST7565_INDICATOR_OFF }, { ST7565_FILLER }),
		.settings = SEQUENCE({ ST7565_SET_BIAS, ST7565_LOW_BIAS },
				     ST7565_MIRROR_STEPS,
				     { ST7565_SET_BOOSTER }, { 0, ST7565_BOOSTER_CODE },
				     ST7565_VOLTAGE_STEPS,
				     { ST7565_SET_POWER, ST7565_POWER },
				     ST7565_SHOW_RAM_STEPS),
		.off = SEQUENCE(ST7565_STANDBY_STEPS),
		.discharge_ms = 100,
	},
	.timing = {
		.cycle = 640, .pulse = 360, .read_pulse = 360, .data_setup = 80,
		.spi_period = 50, .spi_setup = 100,
		.reset = 1000000,		/* for the supply to settle */
	},
	.ratings = { .vdd.max_uv = 3600000, .vlcd.max_uv = 13500000 },
	.vlcd_mv = 6300,
	.max_vlcd_mv = 13130,			/* 13.5 V at -30 C */
	.max_boost_uv = 13500000,
	/* GMG12864 */
	.defaults = { .bias = 9, .regulator_ratio = 7, .contrast = 18 },
};

static const struct of_device_id st7565_of_match[] = {
	{ .compatible = "sitronix,st7565r", .data = &st7565r_variant },
	{ }
};
MODULE_DEVICE_TABLE(of, st7565_of_match);

static const struct spi_device_id st7565_spi_ids[] = {
	{ .name = "st7565r" },
	{ }
};
MODULE_DEVICE_TABLE(spi, st7565_spi_ids);

static struct muxlcd_driver st7565_driver = {
	.name = "st7565",
	.of_match = st7565_of_match,
	.spi_ids = st7565_spi_ids,
	.probe = muxlcd_st7565_probe,
};
module_muxlcd_driver(st7565_driver);

MODULE_DESCRIPTION("DRM driver for the Sitronix ST7565R LCD controller");
MODULE_LICENSE("GPL");
