// SPDX-License-Identifier: GPL-2.0-only

#include "../../core/tables.h"

/* One board of each chip, for what does not depend on the bus */
#define EACH_ST7565	"st7565_spi st7567_spi st7567_i2c uc1701_spi "

static const struct refusal refusals[] = {
	{ "LED below the icon line", ST7565, RIG_LEDS(LED(0, 41)), "led@0,41" },
	SELF_NAMED("st7565_spi", "multiplex-ratio = <64>;",
		   "multiplex-ratio must be 33, 49, 53, 55 or 65"),
	SELF_NAMED("st7567_spi st7567_i2c uc1701_spi", "multiplex-ratio = <53>;",
		   "multiplex-ratio must be 33, 49, 55 or 65"),
	SELF_NAMED(EACH_ST7565, "bias-ratio = <4>;", "bias-ratio must be 7 or 9"),
	SELF_NAMED(EACH_ST7565, "bias-ratio = <8>;", "bias-ratio must be 7 or 9"),
	SELF_NAMED("st7565_spi", "multiplex-ratio = <49>; bias-ratio = <9>;",
		   "bias-ratio must be 6 or 8"),
	SELF_NAMED("uc1701_spi", "multiplex-ratio = <33>; bias-ratio = <7>;",
		   "bias-ratio must be 5 or 6"),
	SELF_NAMED("st7567_spi st7567_i2c",
		   "multiplex-ratio = <33>; bias-ratio = <5>; sitronix,regulator-ratio = <7>;",
		   "sitronix,regulator-ratio&7750 mV"),
	SELF_NAMED(EACH_ST7565, "sitronix,regulator-ratio = <8>;",
		   "sitronix,regulator-ratio&0 to 7"),
	SELF_NAMED("st7565_spi", "sitronix,booster-ratio = <7>;", "sitronix,booster-ratio&2 to 6"),
	SELF_NAMED("st7567_spi st7567_i2c", "sitronix,booster-ratio = <6>;",
		   "sitronix,booster-ratio&4 to 5"),
	SELF_NAMED("uc1701_spi", "sitronix,booster-ratio = <4>;",
		   "sitronix,booster-ratio is not a property"),
	SELF_NAMED("st7565_spi", "sitronix,booster-ratio = <4>; vlcd-supply = <&sim>;",
		   "sitronix,booster-ratio&vlcd-supply"),
	SELF_NAMED("st7567_spi st7567_i2c uc1701_spi", "vlcd-supply = <&sim>;",
		   "vlcd-supply&ST7565R"),
	SELF_NAMED(EACH_ST7565, "contrast = <64>;", "contrast&0 to 63"),
	SELF_NAMED("st7565_spi", "columns = <5 128>;", "columns&132"),
	SELF_NAMED("st7565_spi", "frame-rate-hz = <9>;", "frame-rate-hz"),
	SELF_NAMED("st7567_i2c", "compatible = \"sitronix,st7567a\";", "sitronix,st7567s&I2C"),
	SELF_NAMED(ST7565_SPI, "start-line = <64>;", "start-line&0 to 63"),
};

static const struct property_case properties[] = {
	{ "data-gpios", ST7565_GPIO, SEVEN_LINES " &sim 7 0>" },
	{ "reset-gpios", ST7565, "<&sim 12 1>", OPTIONAL },
	{ "multiplex-ratio", EACH_ST7565, "<65>", OPTIONAL },
	{ "start-line", EACH_ST7565, "<16>", FROM_ZERO },
	{ "sitronix,regulator-ratio", EACH_ST7565, "<2>", FROM_ZERO },
	{ "sitronix,booster-ratio", "st7565_spi st7567_i2c", "<4>", OPTIONAL },
};

static const struct logic logics[] = {
	{ "booster", "st7565_spi", "sitronix,booster-ratio = <5>;", SWITCHED, 2700 },
	{ "booster on a shared supply", "st7565_spi", "sitronix,booster-ratio = <5>;", SHARED,
	  2700 },
	{ "silence would not help", "uc1701_spi", "", SHARED, 4000, true },
};

static const struct wiring faults[] = {
	WIRING(st7565_gpio, GPIO, ", few pins", RIG_WITHOUT_OPTIONAL_PINS),
	WIRING(uc1701_spi, SPI, ", no reset", "/delete-property/ reset-gpios;"),
	WIRING(st7567_spi, GPIO, "", ""),
};

TABLE_SUITE(refusals_st7565, refusals, is_refused);
TABLE_SUITE(malformed_st7565, properties, is_taken_or_refused_by_name);
TABLE_SUITE(logics_st7565, logics, logic_supply_keeps_its_voltage);
RIG_TABLE(faults);
FAULT_SUITE(faults_st7565);
