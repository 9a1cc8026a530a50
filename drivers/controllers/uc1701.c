// SPDX-License-Identifier: GPL-2.0-only
/*
 * UltraChip UC1701X: 132 x 64 dots and a line of icons
 */

#include "st7565/family.h"

#define UC1701_SET_ADVANCED	0xfa	/* in the next byte */
/* As after a reset: -0.11 % a kelvin, and no address wraps around */
#define UC1701_ADVANCED_DEFAULT	0x90
#define UC1701_RESET_MS		6

static const struct st7565_step uc1701x_attention[] = {
	{ 10, ST7565_PAUSE, ST7565_WITHOUT_RESET },	/* its own reset at power-on */
	{ ST7565_FILLER },
	{ .argument = ST7565_END }
};

static const struct st7565_step uc1701x_init[] = {
	{ ST7565_DISPLAY_OFF, .when = ST7565_WITHOUT_RESET },
	{ ST7565_RESET, .when = ST7565_WITHOUT_RESET },
	{ UC1701_RESET_MS, ST7565_PAUSE, ST7565_WITHOUT_RESET },
	{ UC1701_SET_ADVANCED }, { UC1701_ADVANCED_DEFAULT },
	{ ST7565_SET_COLUMN_ORDER, ST7565_COLUMN_ORDER },
	{ ST7565_SET_ROW_ORDER, ST7565_ROW_ORDER },
	{ ST7565_SET_BIAS, ST7565_BIAS },
	{ ST7565_SET_REGULATOR_RATIO, ST7565_REGULATOR_RATIO },
	{ ST7565_SET_CONTRAST }, { 0, ST7565_CONTRAST },
	{ ST7565_SET_POWER, ST7565_POWER },
	{ .argument = ST7565_END }
};

/* Asleep it keeps its charge, which in time harms the glass. A reset drains that. */
static const struct st7565_step uc1701x_drain[] = {
	{ ST7565_RESET },
	{ UC1701_RESET_MS, ST7565_PAUSE },
	{ .argument = ST7565_END }
};

static const struct st7565_variant uc1701x_variant = {
	.attention = uc1701x_attention,
	.init = uc1701x_init,
	.drain = uc1701x_drain,
	.timing = {
		.cycle = 160, .pulse = 80, .read_pulse = 120, .data_setup = 60,
		.address_setup = 5, .hold = 5, .spi_period = 30, .spi_setup = 10,
		.reset = 1000000, .reset_recovery = UC1701_RESET_MS * 1000000,
	},
	.ratings.vdd.max_uv = 4000000,
	.vlcd_mv = 6332,
	.max_vlcd_mv = 10840,			/* 11.5 V at -30 C */
	.discharge_ms = 3,
	/* Mini 12864 */
	.defaults = { .bias = 9, .regulator_ratio = 3, .contrast = 39 },
};

static const struct of_device_id uc1701_of_match[] = {
	{ .compatible = "ultrachip,uc1701x", .data = &uc1701x_variant },
	{ }
};
MODULE_DEVICE_TABLE(of, uc1701_of_match);

static const struct spi_device_id uc1701_spi_ids[] = {
	{ .name = "uc1701x" },
	{ }
};
MODULE_DEVICE_TABLE(spi, uc1701_spi_ids);

static struct muxlcd_driver uc1701_driver = {
	.name = "uc1701",
	.of_match = uc1701_of_match,
	.spi_ids = uc1701_spi_ids,
	.probe = muxlcd_st7565_probe,
};
module_muxlcd_driver(uc1701_driver);

MODULE_DESCRIPTION("DRM driver for the UltraChip UC1701X LCD controller");
MODULE_LICENSE("GPL");
