// SPDX-License-Identifier: GPL-2.0-only
/*
 * UltraChip UC1701X: 132 x 64 dots and a line of icons
 */

#include "st7565-family.h"

#define UC1701_SET_ADVANCED	0xfa	/* in the next byte */
/* As after a reset: -0.11 % a kelvin, and no address wraps around */
#define UC1701_ADVANCED_DEFAULT	0x90
#define UC1701_RESET_MS		6

static const struct muxlcd_property uc1701x_settings[] = {
	ST7565_MUXES(33, 49, 55, 65), ST7565_SETTINGS, { }
};

static const struct st7565_variant uc1701x_variant = {
	.settings = uc1701x_settings,
	.type = {
		ST7565_TYPE,
		/* It waits for the chip's own reset at power-on. */
		.attention = SEQUENCE({ STEP_WAIT(10), ST7565_WITHOUT_RESET }, { ST7565_FILLER }),
		.settings = SEQUENCE({ ST7565_DISPLAY_OFF, ST7565_WITHOUT_RESET },
				     { ST7565_RESET, ST7565_WITHOUT_RESET },
				     { STEP_WAIT(UC1701_RESET_MS), ST7565_WITHOUT_RESET },
				     { UC1701_SET_ADVANCED }, { UC1701_ADVANCED_DEFAULT },
				     ST7565_MIRROR_STEPS,
				     { ST7565_SET_BIAS, ST7565_LOW_BIAS },
				     ST7565_VOLTAGE_STEPS,
				     { ST7565_SET_POWER, ST7565_POWER },
				     ST7565_SHOW_RAM_STEPS),
		/* Asleep it keeps its charge, which in time harms the glass. A reset drains it. */
		.off = SEQUENCE(ST7565_STANDBY_STEPS, { ST7565_RESET },
				{ STEP_WAIT(UC1701_RESET_MS) }),
		.discharge_ms = 3,
	},
	.timing = {
		.cycle = 160, .pulse = 80, .read_pulse = 120, .data_setup = 60,
		.address_setup = 5, .hold = 5, .spi_period = 30, .spi_setup = 10,
		.reset = 1000000, .reset_recovery = UC1701_RESET_MS * 1000000,
	},
	.ratings.vdd.max_uv = 4000000,
	.vlcd_mv = 6332,
	.max_vlcd_mv = 10840,			/* 11.5 V at -30 C */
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
