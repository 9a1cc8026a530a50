// SPDX-License-Identifier: GPL-2.0-only

#include "../../core/tables.h"

static const struct refusal refusals[] = {
	{ "static with a bias", "pcf8576", "multiplex-ratio = <1>; bias-ratio = <2>;",
	  "bias-ratio" },
	{ "cascade of 9", "pcf8576", "nxp,chips = <9>;", "nxp,chips" },
	{ "address beside SA0", "pcf8576", "reg = <0x3a>;", "0x38 or 0x39" },
	{ "no room for data", ON(PCF8576_I2C), "&bus { muxlcd,max-write-length = <2>; };",
	  "3 bytes" },
};

static const struct property_case properties[] = {
	{ "frame-rate-hz", "pcf8576", "<70>", OPTIONAL },
	{ "nxp,chips", "pcf8576", "<1>", OPTIONAL },
	FLAG("nxp,power-saving", "pcf8576"),
	FLAG("nxp,positive-vlcd", "pcf8576"),
};

static const struct rating ratings[] = {
	{ "PCF8576, whose glass gets VDD less VLCD", "pcf8576", VLCD_RANGE(100, 1600),
	  { 100, 800, 900, 1600 }, { 1600, 800, 100 } },
	{ "PCF8576D, whose glass gets VLCD", "pcf8576", VLCD_RANGE(3000, 4500) "nxp,positive-vlcd;",
	  { 3000, 3700, 3800, 4500 }, { 3000, 3800, 4500 } },
};

static const struct logic logics[] = {
	{ "PCF8576", "pcf8576_i2c", "", SWITCHED, 11000 },
};

static const struct wiring faults[] = {
	WIRING(pcf8576_i2c, I2C, ", two at 1:3", "", .cascade_backplanes = 3),
};

TABLE_SUITE(refusals_pcf8576, refusals, is_refused);
TABLE_SUITE(malformed_pcf8576, properties, is_taken_or_refused_by_name);
TABLE_SUITE(ratings_pcf8576, ratings, supply_keeps_to_the_chips_rating);
TABLE_SUITE(logics_pcf8576, logics, logic_supply_keeps_its_voltage);
RIG_TABLE(faults);
FAULT_SUITE(faults_pcf8576);
