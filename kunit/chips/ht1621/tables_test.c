// SPDX-License-Identifier: GPL-2.0-only

#include "../../core/tables.h"

static const struct refusal refusals[] = {
	{ "one common", "ht1621", "multiplex-ratio = <1>;", "multiplex-ratio" },
	{ "unknown clock", "ht1621", "holtek,clock-source = \"pll\";", "holtek,clock-source" },
};

static const struct property_case properties[] = {
	{ "enable-gpios", "ht1621", "<&sim 2 1>" },
	{ "holtek,clock-source", "ht1621", "\"rc\"", OPTIONAL },
};

static const struct rating ratings[] = {
	{ "HT1621 above", "ht1621", VLCD_RANGE(2000, 7000), { 2000, 5000, 5500, 5600 },
	  { 2000, 5000, 5500 }, "5500000" },
};

static const struct logic logics[] = {
	{ "HT1621", "ht1621", "", SWITCHED, 5500 },
};

TABLE_SUITE(refusals_ht1621, refusals, is_refused);
TABLE_SUITE(malformed_ht1621, properties, is_taken_or_refused_by_name);
TABLE_SUITE(ratings_ht1621, ratings, supply_keeps_to_the_chips_rating);
TABLE_SUITE(logics_ht1621, logics, logic_supply_keeps_its_voltage);
