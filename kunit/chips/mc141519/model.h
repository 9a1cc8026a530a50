/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel of MC141519s: one row of cascaded chips, or an upper and a lower one. */
#ifndef MUXLCD_SIM_MC141519_H
#define MUXLCD_SIM_MC141519_H

#include <linux/prandom.h>

#include "model-scan.h"

#define SIM_OPERAND_LINES	0x7f
#define SIM_CR_LINES		(BIT(MUXLCD_SIM_CR1) | BIT(MUXLCD_SIM_CR2))
#define SIM_RAA			BIT(MUXLCD_SIM_RAA)
#define SIM_P02			BIT(MUXLCD_SIM_P02)
#define SIM_DOFF		BIT(MUXLCD_SIM_DOFF)
#define SIM_BS			BIT(MUXLCD_SIM_BS)
#define SIM_BS_LOWER		BIT(MUXLCD_SIM_BS_LOWER)
#define SIM_SHCLK		BIT(MUXLCD_SIM_SHCLK)
#define SIM_SD			BIT(MUXLCD_SIM_SD)

#define SIM_CHIP_COLUMNS	160
#define SIM_MAX_CHIPS		8
#define SIM_MIN_MUX		16
#define SIM_RAM_ROWS		80
#define SIM_MAX_PANEL_COLUMNS	(SIM_MAX_CHIPS * SIM_CHIP_COLUMNS)

/* The chips on one BS line take the same commands, and so act as one wide chip. */
struct sim_half {
	u32 select_line;
	bool is_upper;
	unsigned int top;	/* its first row on the glass */

	u64 selected_at;
	bool used_since_selected;
	bool has_fetched;
	u16 fetched;

	bool ul;
	bool ul_known;
	bool ul_scrambled;	/* by noise, for which the host is not to blame */
	u8 scroll;
	bool scroll_known;

	/* The register is a ring, so that a shift moves no other bit. */
	bool ring[SIM_MAX_PANEL_COLUMNS];
	unsigned int oldest;
	unsigned int unknown_bits;

	/* The bit that was shifted first is the MSB of a row's first byte. */
	u8 ram[SIM_RAM_ROWS][SIM_MAX_PANEL_COLUMNS / 8];
	DECLARE_BITMAP(written, SIM_RAM_ROWS);
};

/* When each thing last happened on the two buses. */
struct sim_panel_times {
	u64 access_changed;	/* RAA or BS */
	u64 control_changed;
	u64 operand_changed;
	u64 p02_rose;
	u64 p02_fell;
	u64 fetched;
	u64 serial_changed;
	u64 shclk_rose;
	u64 shifted;
};

struct sim_panel {
	struct sim_chip chip;
	struct sim_pins pins;
	struct sim_panel_times times;
	struct sim_scan scan;
	struct rnd_state random;
	struct sim_half halves[2];
};

/* Declares "half" for the body. */
#define sim_for_each_half(panel) \
	for (struct sim_half *half = sim_first_half(panel); half; half = sim_next_half(half))

static inline struct sim_half *sim_first_half(struct sim_panel *panel)
{
	return panel->halves;
}

static inline struct sim_half *sim_next_half(struct sim_half *half)
{
	return half->is_upper ? half + 1 : NULL;
}

static inline bool sim_panel_is_on(const struct sim_panel *panel)
{
	return (panel->pins.high & (SIM_VDD | SIM_DOFF)) == SIM_VDD;
}

/* The buses. @panel->pins still has the levels from before the change. */
void sim_panel_bus_reset(struct sim_panel *panel, u64 now);
void sim_panel_bus_changed(struct sim_panel *panel, struct sim_pins pins, u64 now);

/* The register, the RAM and the glass. */
void sim_half_execute(struct sim_panel *panel, struct sim_half *half, u16 command);
void sim_half_shift(struct sim_panel *panel, struct sim_half *half, bool bit);
void sim_panel_paint(struct sim_panel *panel);

#endif
