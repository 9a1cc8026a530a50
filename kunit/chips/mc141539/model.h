/* SPDX-License-Identifier: GPL-2.0-only */
/* The MC141539, and the HT0610, which adds an icon line to it. */
#ifndef MUXLCD_SIM_PAGED_H
#define MUXLCD_SIM_PAGED_H

#include <linux/prandom.h>

#include "../../models/parallel.h"

#define SIM_COLUMNS	120
#define SIM_ICON_PAGE	4
#define SIM_PAGES	(SIM_ICON_PAGE + 1)
#define SIM_ICON_ROW	32

struct sim_paged_variant {
	struct sim_parallel_timing timing;
	bool has_icon_line;
};

/* The registers that decide which bits of the RAM are seen, and where. */
struct sim_paged_view {
	bool display_on;
	bool oscillator_on;
	bool duty_16;
	bool icon_line;
	bool icon_mode;
	bool idd_reduction;
	bool reverse_columns;
	bool reverse_rows;
	u8 scroll;
	/* What they do is not documented, so the glass shows nothing in either. */
	bool test_modes[2];
};

enum sim_paged_clear {
	SIM_CLEAR_NOTHING,
	SIM_CLEAR_PICTURE,
	SIM_CLEAR_ICONS,
};

struct sim_paged_registers {
	struct sim_paged_view view;
	bool oscillator_selected;
	bool external_oscillator;
	bool fast_clock;
	bool bias_5;
	bool pump_on;
	bool doubler;
	bool regulator_on;
	bool divider_on;
	bool contrast_control_on;
	u8 contrast;
	u8 icon_contrast;
	u8 temperature_grade;
	u8 annunciators;
	/* These three may be MUXLCD_SIM_UNKNOWN. */
	u8 page;
	u8 column;
	u8 saved_column;
	enum sim_paged_clear awaited_clear;
};

/* How far the host can know what a byte of the RAM shows. */
enum sim_paged_origin {
	SIM_NEVER_WRITTEN,
	SIM_WRITTEN,
	SIM_MAYBE_OVERWRITTEN,
	SIM_MIXED_ICON_BITS,
};

struct sim_paged {
	struct sim_chip chip;
	struct sim_parallel bus;
	struct sim_paged_registers regs;
	/* Noise set the registers, and no Display On has come since. */
	bool scrambled;
	/* The next cycle may be the rest of a cut transfer, with any byte. */
	bool stray;
	struct rnd_state random;
	u8 ram[SIM_PAGES][SIM_COLUMNS];
	u8 origin[SIM_PAGES][SIM_COLUMNS];
	/* The row of the glass that shows each row of the RAM, or -1. */
	s8 glass_row[SIM_ICON_ROW + 1];
};

static inline bool sim_paged_has_icon_line(const struct sim_paged *paged)
{
	const struct sim_paged_variant *variant = paged->chip.model->variant;

	return variant->has_icon_line;
}

static inline unsigned int sim_paged_mux(const struct sim_paged_view *view)
{
	return view->duty_16 ? 16 : 32 + view->icon_line;
}

void sim_paged_command(struct sim_paged *paged, u8 command);

/* These bring the glass up to date with the view and the RAM. */
void sim_paged_paint(struct sim_paged *paged);
void sim_paged_paint_byte(struct sim_paged *paged, unsigned int page, unsigned int column);

/* These count a violation if the datasheet does not tell what is seen. */
void sim_paged_check_glass(struct sim_paged *paged);
bool sim_paged_check_byte(struct sim_paged *paged, unsigned int page, unsigned int column);

#endif
