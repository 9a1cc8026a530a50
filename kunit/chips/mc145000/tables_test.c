// SPDX-License-Identifier: GPL-2.0-only

#include "../../core/tables.h"

#define MC145000	"mc145000 "

static const struct refusal refusals[] = {
	{ "LED at the width", MC145000, RIG_LEDS(LED(2d, 0)), "led@2d,0" },
	{ "a chain that takes half a minute", MC145000,
	  "motorola,slaves = <255>; bus-delay-ns = <1000000>;", "bus-delay-ns" },
	{ "256 slaves", MC145000, "motorola,slaves = <256>;", "motorola,slaves" },
	{ "frame-sync that cannot interrupt", MC145000, "frame-sync-gpios = <&sim 14 0>;",
	  "frame-sync" },
	{ "SPI mode 3", ON(MC145000_SPI), "spi-cpol; spi-cpha;", "spi-cpha" },
};

static const struct property_case properties[] = {
	{ "motorola,slaves", MC145000, "<3>", FROM_ZERO },
	GPIO("frame-sync", MC145000, 2, OPTIONAL),
};

static const struct rating ratings[] = {
	{ "MC145000 at both limits", MC145000, VLCD_RANGE(3000, 6500), { 2900, 3000, 6500, 6600 },
	  { 3000, 6500, 6500 } },
	{ "MC145000 beyond both", MC145000, VLCD_RANGE(2000, 7000), { 2900, 3000, 6500, 6600 },
	  { 3000, 6500, 6500 }, "3000000 to 6500000" },
	{ "all of the range below", MC145000, VLCD_RANGE(2000, 2800), { 2000, 2800, 3300, 5000 },
	  { 3300, 3300, 3300 }, "3000000" },
	{ "no range, below", MC145000, VLCD_ALONE, { 2000, 2800, 3300, 5000 }, { 3300 },
	  "vlcd-supply" },
};

static const struct logic logics[] = {
	{ "also the LCD supply", "mc145000_gpio", VLCD_ALONE, SWITCHED, 6500 },
};

static const struct wiring faults[] = {
	WIRING(MC145000_SPI, SPI, ", frame-sync", RIG_WITH_FRAME_SYNC),
};

TABLE_SUITE(refusals_mc145000, refusals, is_refused);
TABLE_SUITE(malformed_mc145000, properties, is_taken_or_refused_by_name);
TABLE_SUITE(ratings_mc145000, ratings, supply_keeps_to_the_chips_rating);
TABLE_SUITE(logics_mc145000, logics, logic_supply_keeps_its_voltage);
RIG_TABLE(faults);
FAULT_SUITE(faults_mc145000);
