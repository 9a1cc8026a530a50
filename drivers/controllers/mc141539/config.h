/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_MC141539_CONFIG_H
#define MUXLCD_MC141539_CONFIG_H

#include "../../engines/paged/paged.h"

/**
 * struct mc141539_variant - what tells one chip from the other
 * @timing: its bus times
 * @has_icon_line: it has a 33rd row and the commands for it
 */
struct mc141539_variant {
	struct muxlcd_dc_timing timing;
	bool has_icon_line;
};

#define MC141539_ROWS	32

extern const struct paged_ram mc141539_ram;

enum mc141539_pump { MC141539_PUMP_TRIPLER, MC141539_PUMP_DOUBLER, MC141539_PUMP_OFF };

/* The device tree's properties, with their defaults filled in. */
struct mc141539_config {
	u32 mux;
	u32 bias;
	u32 clock_hz;
	u32 temperature_grade;
	u32 icon_contrast;
	struct paged_glass glass;
	enum mc141539_pump pump;
	bool no_regulator;
	bool external_divider;
	bool external_contrast;
	bool external_clock;
	bool icon_line_in_picture;
};

int mc141539_config_read(struct mc141539_config *config, struct device *dev,
			 const struct mc141539_variant *variant);

#endif
