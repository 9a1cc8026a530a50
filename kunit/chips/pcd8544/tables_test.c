// SPDX-License-Identifier: GPL-2.0-only

#include "../../core/tables.h"

static const struct refusal refusals[] = {
	{ "no reset", "pcd8544", "/delete-property/ reset-gpios;",
	  "reset-gpios is required&damaged" },
	{ "LED below the glass", "pcd8544", RIG_LEDS(LED(0, 30)), "led@0,30" },
	SELF_NAMED("pcd8544", "bias-ratio = <12>;", "from 4 to 11"),
	SELF_NAMED("pcd8544", "multiplex-ratio = <32>;", "multiplex-ratio must be 48"),
	SELF_NAMED("pcd8544", "columns = <1 84>;", "84"),
	SELF_NAMED("pcd8544", "start-line = <67>;", "from 0 to 66"),
	SELF_NAMED("pcd8544", "spi-cpha;", "mode 0 or 3"),
};

static const struct property_case properties[] = {
	{ "reset-gpios", "pcd8544", "<&sim 12 1>" },
	{ "multiplex-ratio", "pcd8544", "<48>", OPTIONAL },
	{ "nxp,temperature-coefficient", "pcd8544", "<3>", FROM_ZERO },
};

static const struct wiring faults[] = {
	WIRING(pcd8544_spi, GPIO, "", ""),
};

TABLE_SUITE(refusals_pcd8544, refusals, is_refused);
TABLE_SUITE(malformed_pcd8544, properties, is_taken_or_refused_by_name);
RIG_TABLE(faults);
FAULT_SUITE(faults_pcd8544);
