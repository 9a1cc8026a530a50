// SPDX-License-Identifier: GPL-2.0-only

#include "../../core/tables.h"

#define MC14LC500X	"mc14lc5003 mc14lc5004 "

static const struct refusal refusals[] = {
	{ "segment at the width", MC14LC500X,
	  RIG_DIGITS("digit@0 { reg = <0>; segment-a = <32 1>; };"), "digit@0&32" },
	{ "dot at the width", MC14LC500X, "dot-matrix = <2 1>; dot-map = <0 0 32 0>;", "dot-map" },
	{ "other address", MC14LC5004, "reg = <0x3e>;", "0x3f" },
	{ "short writes", ON(MC14LC5004_I2C), "&bus { muxlcd,max-write-length = <15>; };", "16" },
	{ "no adapter", ON(MC14LC5003_GPIO), "compatible = \"motorola,mc14lc5004\";", "I2C" },
};

static const struct property_case properties[] = {
	GPIO("latch", MC14LC500X, 2, OPTIONAL),
	FLAG("motorola,frontplane-major", MC14LC500X),
};

static const struct rating ratings[] = {
	{ "MC14LC500x above", MC14LC500X, VLCD_RANGE(2000, 7000), { 2000, 5000, 6500, 6600 },
	  { 2000, 5000, 6500 }, "6500000" },
};

static const struct wiring faults[] = {
	WIRING(MC14LC5003_GPIO, GPIO, ", ENB", RIG_WITH_ENB),
	WIRING(MC14LC5004_I2C, I2C, ", ENB", RIG_WITH_ENB),
	WIRING(MC14LC5004_I2C, GPIO, ", ENB", RIG_WITH_ENB),
};

TABLE_SUITE(refusals_mc14lc500x, refusals, is_refused);
TABLE_SUITE(malformed_mc14lc500x, properties, is_taken_or_refused_by_name);
TABLE_SUITE(ratings_mc14lc500x, ratings, supply_keeps_to_the_chips_rating);
RIG_TABLE(faults);
FAULT_SUITE(faults_mc14lc500x);
