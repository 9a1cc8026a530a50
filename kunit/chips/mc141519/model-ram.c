// SPDX-License-Identifier: GPL-2.0-only
/* The MC141519's commands, and what they do to its register, RAM and glass. */

#include <linux/bitrev.h>
#include <linux/string.h>

#include "model.h"

static unsigned int width(const struct sim_panel *panel)
{
	return panel->chip.glass->width;
}

/* Returns whether the glass changed. The modulus of the scroll is a guess. */
static bool paint_row(struct sim_panel *panel, const struct sim_half *half, unsigned int row)
{
	const struct sim_wiring *wiring = &panel->chip.wiring;
	unsigned int y = (row + SIM_RAM_ROWS - half->scroll) % SIM_RAM_ROWS;
	unsigned int bytes = width(panel) / 8;
	const u8 *ram = half->ram[row];
	bool changed = false;
	u8 *glass;

	if (y >= wiring->mux)
		return false;

	glass = panel->chip.glass->bits + (half->top + y) * bytes;
	for (unsigned int i = 0; i < bytes; i++) {
		u8 byte = 0;

		if (sim_panel_is_on(panel))
			byte = wiring->reverse_columns ? bitrev8(ram[bytes - 1 - i]) : ram[i];
		changed |= glass[i] != byte;
		glass[i] = byte;
	}
	return changed;
}

void sim_panel_paint(struct sim_panel *panel)
{
	bool changed = false;

	sim_for_each_half(panel)
		for (unsigned int row = 0; row < SIM_RAM_ROWS; row++)
			changed |= paint_row(panel, half, row);
	panel->chip.monitor->stats.glass_changes += changed;
}

static void push(struct sim_panel *panel, struct sim_half *half, bool bit)
{
	half->ring[half->oldest] = bit;
	if (++half->oldest == width(panel))
		half->oldest = 0;
}

void sim_half_shift(struct sim_panel *panel, struct sim_half *half, bool bit)
{
	/* With the wrong UL the chip listens at its other end, where nothing drives. */
	push(panel, half, half->ul == half->is_upper ? bit : prandom_u32_state(&panel->random) & 1);
	if (half->unknown_bits)
		half->unknown_bits--;
}

static void write_in(struct sim_panel *panel, struct sim_half *half, unsigned int row)
{
	if (half->unknown_bits)
		sim_violation(panel->chip.monitor, MUXLCD_SIM_UNSPECIFIED,
			      "row %u written with %u unknown bits", row, half->unknown_bits);

	/* One whole turn leaves the ring as it was. */
	for (unsigned int n = 0; n < width(panel); n++) {
		bool bit = half->ring[half->oldest];

		half->ram[row][n / 8] = half->ram[row][n / 8] << 1 | bit;
		push(panel, half, bit);
	}
	__set_bit(row, half->written);
	panel->chip.monitor->stats.glass_changes += paint_row(panel, half, row);
}

static void read_from(struct sim_panel *panel, struct sim_half *half, unsigned int row)
{
	for (unsigned int n = 0; n < width(panel); n++)
		push(panel, half, half->ram[row][n / 8] & (0x80 >> n % 8));
	half->unknown_bits = test_bit(row, half->written) ? 0 : width(panel);
}

static void set_scroll(struct sim_panel *panel, struct sim_half *half, unsigned int scroll)
{
	if (half->scroll == scroll)
		return;

	half->scroll = scroll;
	sim_panel_paint(panel);
}

static void control(struct sim_panel *panel, struct sim_half *half, u8 bits)
{
	half->ul = bits & MUXLCD_SIM_UL;
	half->ul_known = true;
	half->ul_scrambled = false;
	if (bits & MUXLCD_SIM_CLRSH) {
		memset(half->ring, 0, sizeof(half->ring));
		half->unknown_bits = 0;
	}
	if (bits & MUXLCD_SIM_RESET) {
		half->scroll_known = true;
		set_scroll(panel, half, 0);
	}
}

void sim_half_execute(struct sim_panel *panel, struct sim_half *half, u16 command)
{
	struct sim_monitor *monitor = panel->chip.monitor;
	u16 kind = command & MUXLCD_SIM_COMMAND_MASK;
	u8 operand = command & SIM_OPERAND_LINES;

	if (kind == MUXLCD_SIM_CONTROL) {
		control(panel, half, operand);
	} else if (kind == MUXLCD_SIM_SCROLL_UP) {
		sim_violation(monitor, MUXLCD_SIM_UNSPECIFIED, "a scroll by %u", operand);
		set_scroll(panel, half, (half->scroll + operand) % SIM_RAM_ROWS);
	} else if (operand >= SIM_RAM_ROWS) {
		sim_violation(monitor, MUXLCD_SIM_RESERVED, "row address %u", operand);
	} else if (kind == MUXLCD_SIM_WRITE_IN) {
		write_in(panel, half, operand);
	} else {
		read_from(panel, half, operand);
	}
}
