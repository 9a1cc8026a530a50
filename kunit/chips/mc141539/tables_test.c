// SPDX-License-Identifier: GPL-2.0-only

#include "../../core/tables.h"

#define FEW_PINS_SPI	"/delete-property/ enable-gpios; /delete-property/ reset-gpios;"
/* The SPI core reports no failed write to its cs-gpios. */
#define OWN_SELECT	"&bus { /delete-property/ cs-gpios; muxlcd,cs-line = <9>; };"
#define NO_PUMP		"motorola,charge-pump = \"off\"; motorola,no-regulator;"

static const struct refusal refusals[] = {
	{ "LED beside a narrow glass", PAGED, "columns = <10 16>;" RIG_LEDS(LED(10, 0)),
	  "led@10,0" },
	{ "LED below mux 16", PAGED, "multiplex-ratio = <16>;" RIG_LEDS(LED(0, 10)), "led@0,10" },
	{ "icon line at mux 32", PAGED, RIG_LEDS(LED(0, 20)), "led@0,20" },
	{ "fifth annunciator", PAGED, RIG_ANNUNCIATORS("led@4 { reg = <4>; };"), "led@4" },
	{ "annunciator twice", PAGED,
	  RIG_ANNUNCIATORS("led@0 { reg = <0>; }; led@1 { reg = <0>; };"), "led@" },
	SELF_NAMED(PARALLEL, "data-gpios = <&sim 0 0>, <&sim 1 0>;", "data-gpios&8"),
	SELF_NAMED(PARALLEL, "multiplex-ratio = <17>;", "multiplex-ratio&16&32"),
	SELF_NAMED(PARALLEL, "multiplex-ratio = <0>;", "multiplex-ratio&16&32"),
	SELF_NAMED(ON(MC141539_GPIO), "multiplex-ratio = <33>;", "multiplex-ratio&16&32"),
	SELF_NAMED(ON(HT0610_GPIO), "multiplex-ratio = <34>;", "multiplex-ratio&33"),
	SELF_NAMED(PARALLEL, "bias-ratio = <6>;", "bias-ratio&5&7"),
	SELF_NAMED(PARALLEL, "contrast = <16>;", "contrast&15"),
	SELF_NAMED(PARALLEL, "contrast = <0x108>;", "contrast&15"),
	SELF_NAMED(PARALLEL, "contrast = /bits/ 8 <3>;", "contrast"),
	SELF_NAMED(PARALLEL, "rotation = <45>;", "rotation&90&270"),
	SELF_NAMED(PARALLEL, "rotation = <360>;", "rotation&90&270"),
	SELF_NAMED(PARALLEL, "motorola,charge-pump = \"on\";",
		   "motorola,charge-pump&tripler&doubler"),
	SELF_NAMED(PARALLEL, "motorola,temperature-grade = <4>;", "motorola,temperature-grade&3"),
	SELF_NAMED(PARALLEL, "clock-frequency = <14999>;", "clock-frequency&15000&50000"),
	SELF_NAMED(PARALLEL, "clock-frequency = <50001>;", "clock-frequency&15000&50000"),
	SELF_NAMED(PARALLEL, "columns = <0 0>;", "columns&120"),
	SELF_NAMED(PARALLEL, "columns = <1 120>;", "columns&120"),
	SELF_NAMED(PARALLEL, "columns = <0xffffffff 2>;", "columns&120"),
	SELF_NAMED(PARALLEL, "columns = <8>;", "columns"),
	SELF_NAMED(PARALLEL, "motorola,no-regulator; contrast = <3>;",
		   "motorola,no-regulator&contrast"),
	SELF_NAMED(PARALLEL, "motorola,no-regulator; motorola,external-contrast;",
		   "motorola,no-regulator&motorola,external-contrast"),
	SELF_NAMED(PARALLEL, "motorola,no-regulator; motorola,temperature-grade = <1>;",
		   "motorola,no-regulator&motorola,temperature-grade"),
	SELF_NAMED(PARALLEL, "motorola,external-contrast; contrast = <3>;",
		   "motorola,external-contrast"),
	SELF_NAMED(PARALLEL, "vlcd-supply = <&sim>;", "vlcd-supply&motorola,charge-pump"),
	SELF_NAMED(ON(HT0610_GPIO), "holtek,icon-contrast = <4>;", "holtek,icon-contrast&3"),
	SELF_NAMED(ON(HT0610_GPIO), "holtek,icon-line-in-picture;",
		   "holtek,icon-line-in-picture&33"),
	SELF_NAMED(PARALLEL, "columns = <0 7>; rotation = <90>; linux,console;", "linux,console&8"),
	{ "data lines beside a bridge", BRIDGED, "data-gpios = <&sim 14 0>;", "data-gpios" },
	{ "strobe beside a bridge", BRIDGED, "strobe-gpios = <&sim 14 0>;", "strobe-gpios" },
	{ "R/W beside a bridge", BRIDGED, "rw-gpios = <&sim 14 0>;", "rw-gpios" },
	{ "74HC164 with a low select", PAGED_SPI,
	  "&bus { cs-gpios = <&sim 14 1>; }; /delete-property/ spi-cs-high;", "spi-cs-high" },
	{ "74HC164 in mode 1", PAGED_SPI, "spi-cpha;", "spi-cpha" },
	{ "74HC164 in mode 2", PAGED_SPI, "spi-cpol;", "spi-cpol" },
	{ "D/C beside a PCF8575", PAGED_I2C, "dc-gpios = <&sim 14 0>;", "dc-gpios" },
	{ "RES beside a PCF8575", PAGED_I2C, "reset-gpios = <&sim 14 0>;", "reset-gpios" },
	{ "CE beside a PCF8575", PAGED_I2C, "enable-gpios = <&sim 14 0>;", "enable-gpios" },
	{ "writes of one byte", PAGED_I2C, "&bus { muxlcd,max-write-length = <1>; };", "2" },
	{ "PCF8575 at another address", PAGED_I2C, "reg = <0x21>;", "no chip answers" },
	{ "no PCF8575", PAGED_I2C, "&sim { muxlcd,absent; };", "no chip answers" },
	SELF_NAMED(PARALLEL, "start-line = <32>;", "start-line&0 to 31"),
	SELF_NAMED(PARALLEL, "start-line = <8>; multiplex-ratio = <16>;",
		   "start-line&multiplex-ratio"),
	SELF_NAMED(PARALLEL, "start-line = <8>; reverse-rows;", "start-line&reverse-rows"),
};

static const struct property_case properties[] = {
	{ "multiplex-ratio", PAGED, "<32>", OPTIONAL },
	{ "bias-ratio", PAGED, "<7>", OPTIONAL },
	{ "contrast", PAGED, "<15>", FROM_ZERO },
	FLAG("linux,console", PAGED),
	{ "data-gpios", PARALLEL, SEVEN_LINES " &sim 7 0>" },
	GPIO("dc", PARALLEL PAGED_SPI, 8),
	GPIO("strobe", PARALLEL, 9),
	GPIO("rw", PARALLEL, 10, OPTIONAL),
	GPIO("enable", PARALLEL PAGED_SPI, 11, OPTIONAL),
	{ "reset-gpios", PARALLEL PAGED_SPI, "<&sim 12 1>", OPTIONAL },
	{ "motorola,charge-pump", PAGED, "\"off\"", OPTIONAL },
	FLAG("motorola,no-regulator", PAGED),
	FLAG("motorola,external-divider", PAGED),
	FLAG("motorola,external-contrast", PAGED),
	FLAG("motorola,external-clock", PAGED),
	{ "motorola,temperature-grade", PAGED, "<3>", FROM_ZERO },
	{ "clock-frequency", PAGED, "<50000>", OPTIONAL },
	FLAG("reverse-columns", PAGED),
	FLAG("reverse-rows", PAGED),
	{ "columns", PAGED, "<1 119>", OPTIONAL },
	{ "holtek,icon-contrast", HT0610, "<3>", FROM_ZERO },
	FLAG("holtek,icon-line-in-picture", HT0610, "multiplex-ratio = <33>; %s"),
	{ "start-line", PARALLEL, "<16>", FROM_ZERO },
	{ "reg", PAGED, "<1>", BIT(ZERO), RIG_ANNUNCIATORS("led@1 { %s };") },
};

static const struct rating ratings[] = {
	{ "paged at the limit", PAGED, NO_PUMP VLCD_RANGE(6000, 10500),
	  { 6000, 9000, 10500, 10600 }, { 6000, 9000, 10500 } },
	{ "paged above", PAGED, NO_PUMP VLCD_RANGE(6000, 12000),
	  { 12000, 6000, 9500, 10500 }, { 6000, 9500, 10500 }, "10500000" },
	{ "the other levels stay", PAGED, NO_PUMP VLCD_RANGE(6000, 12000),
	  { 6000, 8500, 9500, 10600 }, { 6000, 9500, 9500 }, "10500000" },
	{ "all of the range above", PAGED, NO_PUMP VLCD_RANGE(11000, 12000),
	  { 12000, 11000, 9000, 10000 }, { 10000, 10000, 10000 }, "10500000" },
	{ "no range", PAGED, NO_PUMP VLCD_ALONE, { 9000, 6000, 10000, 12000 }, { 9000 } },
	{ "no range, above", PAGED, NO_PUMP VLCD_ALONE,
	  { 12000, 6000, 9000, 10000 }, { 10000 }, "vlcd-supply" },
};

static const struct logic logics[] = {
	{ "paged", PAGED, "", SWITCHED, 4000 },
	{ "tripler on a shared supply", "mc141539_gpio", "", SHARED, 4000 },
};

static const struct wiring faults[] = {
	WIRING(MC141539_GPIO, GPIO, ", few pins", RIG_WITHOUT_OPTIONAL_PINS),
	WIRING(HT0610_GPIO, GPIO, ", few pins", RIG_WITHOUT_OPTIONAL_PINS),
	WIRING(HT0610_GPIO, GPIO, ", cached", CACHED),
	WIRING(MC141539_SPI, SPI, ", few pins", FEW_PINS_SPI),
	WIRING(HT0610_SPI, SPI, ", few pins", FEW_PINS_SPI),
	WIRING(MC141539_SPI, GPIO, "", OWN_SELECT),
	WIRING(HT0610_SPI, GPIO, ", few pins", OWN_SELECT FEW_PINS_SPI),
	WIRING(HT0610_SPI, GPIO, ", cached", OWN_SELECT FEW_PINS_SPI CACHED),
};

TABLE_SUITE(refusals_mc141539, refusals, is_refused);
TABLE_SUITE(malformed_mc141539, properties, is_taken_or_refused_by_name);
TABLE_SUITE(ratings_mc141539, ratings, supply_keeps_to_the_chips_rating);
TABLE_SUITE(logics_mc141539, logics, logic_supply_keeps_its_voltage);
RIG_TABLE(faults);
FAULT_SUITE(faults_mc141539);
