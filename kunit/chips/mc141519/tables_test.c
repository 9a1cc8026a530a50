// SPDX-License-Identifier: GPL-2.0-only

#include "../../core/tables.h"

static const struct refusal refusals[] = {
	{ "9 Hz", MC141519, "frame-rate-hz = <9>;", "frame-rate-hz" },
	{ "1001 Hz", MC141519, "frame-rate-hz = <1001>;", "frame-rate-hz" },
	{ "rows that take half a minute", MC141519, "bus-delay-ns = <1000000>;", "bus-delay-ns" },
	{ "mux 15", MC141519, "multiplex-ratio = <15>;", "multiplex-ratio" },
	{ "mux 81", MC141519, "multiplex-ratio = <81>;", "multiplex-ratio" },
	{ "9 chips", MC141519, "motorola,chips = <9>;", "motorola,chips" },
	{ "bias 8 at mux 80", MC141519, "bias-ratio = <8>;", "bias-ratio" },
	{ "bias 11 at mux 80", MC141519, "bias-ratio = <11>;", "bias-ratio" },
	{ "bias 4 at mux 16", MC141519, "multiplex-ratio = <16>; bias-ratio = <4>;", "bias-ratio" },
	{ "bias 6 at mux 16", MC141519, "multiplex-ratio = <16>; bias-ratio = <6>;", "bias-ratio" },
	{ "split with one select", MC141519, "motorola,split-panel;", "select-gpios" },
	{ "split with no select", MC141519, "motorola,split-panel; /delete-property/ select-gpios;",
	  "select-gpios" },
	{ "two selects for one half", MC141519, "select-gpios = <&sim 12 1>, <&sim 16 1>;",
	  "select-gpios" },
	{ "one data line", MC141519, "data-gpios = <&sim 14 0>;", "data-gpios" },
	{ "one control line", MC141519, "control-gpios = <&sim 14 0>;", "control-gpios" },
	{ "SHCLK beside SPI", ON(MC141519_SPI), "clock-gpios = <&sim 14 0>;", "clock-gpios" },
	{ "serial data beside SPI", ON(MC141519_SPI), "din-gpios = <&sim 14 0>;", "din-gpios" },
	{ "rows in SPI mode 3", ON(MC141519_SPI), "spi-cpol; spi-cpha;", "spi-cpha" },
	{ "no timing", MC141519, RIG_NO_PWMS, "pwms" },
	{ "PWMs and external timing", MC141519, "motorola,external-timing;", "external-timing" },
	{ "PWMs and GPIOs", MC141519, "frm-gpios = <&sim 20 0>; bpclk-gpios = <&sim 14 0>;",
	  "bpclk-gpios" },
	{ "scan GPIOs that sleep", MC141519, RIG_GPIO_TIMING "&sim { muxlcd,sleeping-gpios; };",
	  "sleep" },
	{ "one PWM", MC141519, "pwms = <&sim 0 0 0>; pwm-names = \"bpclk\";", "frm" },
	{ "PWMs of two controllers", ON(MC141519_GPIO),
	  "pwms = <&sim 0 0 0>, <&other 1 0 0>; &root { other: rig$-other { label = \"other\";"
	  "compatible = \"muxlcd,sim-mc141519\"; gpio-controller; #gpio-cells = <2>;"
	  "#pwm-cells = <3>; }; };", "drift apart; use bpclk-gpios" },
	{ "tick past half a period", MC141519, "motorola,pwm-tick-ns = <120000>;",
	  "motorola,pwm-tick-ns" },
	{ "tick without PWMs", MC141519, RIG_GPIO_TIMING "motorola,pwm-tick-ns = <1000>;",
	  "motorola,pwm-tick-ns" },
};

static const struct property_case properties[] = {
	{ "multiplex-ratio", MC141519, "<80>", OPTIONAL },
	{ "bias-ratio", MC141519, "<9>", OPTIONAL },
	FLAG("linux,console", MC141519),
	FLAG("reverse-columns", MC141519),
	{ "data-gpios", MC141519, SEVEN_LINES ">" },
	{ "control-gpios", MC141519, "<&sim 7 0 &sim 8 0>" },
	GPIO("raa", MC141519, 9),
	GPIO("p02", MC141519, 10),
	GPIO("doff", MC141519, 11),
	{ "select-gpios", MC141519, "<&sim 12 1>", OPTIONAL },
	GPIO("clock", ON(MC141519_GPIO), 17),
	GPIO("din", ON(MC141519_GPIO), 18),
	{ "pwms", MC141519, "<&sim 0 0 0 &sim 1 0 0>" },
	{ "pwm-names", MC141519, "\"bpclk\", \"frm\"" },
	GPIO("bpclk", MC141519, 19, 0, RIG_GPIO_TIMING "%s"),
	GPIO("frm", MC141519, 20, 0, RIG_GPIO_TIMING "%s"),
	{ "motorola,external-timing", MC141519, NULL, BIT(EMPTY), RIG_EXTERNAL_TIMING "%s" },
	{ "frame-rate-hz", MC141519, "<64>", OPTIONAL },
	{ "motorola,pwm-tick-ns", MC141519, "<1>", OPTIONAL },
	{ "motorola,chips", MC141519, "<1>", OPTIONAL },
	{ "motorola,split-panel", MC141519, NULL, BIT(EMPTY),
	  "select-gpios = <&sim 12 1 &sim 16 1>; &sim { muxlcd,split-panel; }; %s",
	  "select-gpios" },
};

static const struct rating ratings[] = {
	{ "MC141519 above", MC141519, VLCD_RANGE(8000, 24000), { 8000, 17000, 22000, 22100 },
	  { 8000, 17000, 22000 }, "22000000" },
};

static const struct logic logics[] = {
	{ "MC141519", "mc141519_gpio", "", SWITCHED, 7000 },
};

static const struct wiring faults[] = {
	WIRING(MC141519_GPIO, GPIO, ", split", "", true),
	WIRING(MC141519_SPI, SPI, ", split", "", true),
	WIRING(MC141519_SPI, GPIO, "", ""),
	WIRING(MC141519_SPI, GPIO, ", cached", CACHED),
};

TABLE_SUITE(refusals_mc141519, refusals, is_refused);
TABLE_SUITE(malformed_mc141519, properties, is_taken_or_refused_by_name);
TABLE_SUITE(ratings_mc141519, ratings, supply_keeps_to_the_chips_rating);
TABLE_SUITE(logics_mc141519, logics, logic_supply_keeps_its_voltage);
RIG_TABLE(faults);
FAULT_SUITE(faults_mc141519);
