// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sitronix ST7565R: 132 x 64 dots and a line of icons
 */

#include "st7565/family.h"

static const struct st7565_step st7565r_attention[] = {
	{ 1, ST7565_PAUSE, ST7565_WITHOUT_RESET },
	{ ST7565_FILLER },
	{ ST7565_NOP },				/* ends the test mode */
	{ ST7565_DISPLAY_OFF, .when = ST7565_WITHOUT_RESET },
	{ ST7565_RESET, .when = ST7565_WITHOUT_RESET },
	{ 1, ST7565_PAUSE, ST7565_WITHOUT_RESET },
	/* The datasheet gives it one byte in one place, and two in another. */
	{ ST7565_INDICATOR_OFF }, { ST7565_FILLER },
	{ .argument = ST7565_END }
};

static const struct st7565_step st7565r_init[] = {
	{ ST7565_SET_BIAS, ST7565_BIAS },
	{ ST7565_SET_COLUMN_ORDER, ST7565_COLUMN_ORDER },
	{ ST7565_SET_ROW_ORDER, ST7565_ROW_ORDER },
	{ ST7565_SET_BOOSTER }, { 0, ST7565_BOOSTER_RATIO },
	{ ST7565_SET_REGULATOR_RATIO, ST7565_REGULATOR_RATIO },
	{ ST7565_SET_CONTRAST }, { 0, ST7565_CONTRAST },
	{ ST7565_SET_POWER, ST7565_POWER },
	{ .argument = ST7565_END }
};

static const struct st7565_variant st7565r_variant = {
	.attention = st7565r_attention,
	.init = st7565r_init,
	.timing = {
		.cycle = 640, .pulse = 360, .read_pulse = 360, .data_setup = 80,
		.spi_period = 50, .spi_setup = 100,
		.reset = 1000000,		/* for the supply to settle */
	},
	.ratings = { .vdd.max_uv = 3600000, .vlcd.max_uv = 13500000 },
	.vlcd_mv = 6300,
	.max_vlcd_mv = 13130,			/* 13.5 V at -30 C */
	.max_boost_uv = 13500000,
	.min_booster = 2, .max_booster = 6,
	.discharge_ms = 100,
	.has_mux_53 = true,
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
