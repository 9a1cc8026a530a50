// SPDX-License-Identifier: GPL-2.0-only
/* The paged chips' command tables. */

#include <linux/string.h>

#include "model.h"

static void wrong_order(struct sim_paged *paged, const char *what)
{
	if (!paged->scrambled)
		sim_violation(paged->chip.monitor, MUXLCD_SIM_ORDER, "%s", what);
}

static void set_display(struct sim_paged *paged, bool on)
{
	struct sim_paged_view *view = &paged->regs.view;

	/* Display On ends the power-up sequence: the host now vouches for all. */
	if (on && paged->scrambled && !paged->stray) {
		paged->scrambled = false;
		if (view->display_on)
			sim_paged_check_glass(paged);
	}

	if (on && !view->oscillator_on)
		wrong_order(paged, "Display On with the oscillator off");
	if (!on && view->display_on)
		paged->chip.monitor->stats.display_offs++;
	view->display_on = on;
}

static void select_oscillator(struct sim_paged *paged, bool external)
{
	struct sim_paged_registers *regs = &paged->regs;

	if (regs->view.oscillator_on && external != regs->external_oscillator)
		wrong_order(paged, "the oscillator was switched while enabled");
	regs->external_oscillator = external;
	regs->oscillator_selected = true;
}

static void enable_oscillator(struct sim_paged *paged, bool on)
{
	struct sim_paged_registers *regs = &paged->regs;

	if (on && !regs->oscillator_selected)
		wrong_order(paged, "the oscillator was enabled before it was selected");
	if (!on && regs->view.display_on)
		wrong_order(paged, "the oscillator was disabled with the display on");
	regs->view.oscillator_on = on;
}

/* Each of these three returns whether the command was one of its own that a host may send. */
static bool run_switch(struct sim_paged *paged, u8 command)
{
	struct sim_paged_registers *regs = &paged->regs;
	bool x0 = command & 1;

	switch (command & ~1) {
	case 0x20:
		regs->doubler = x0;
		return true;
	case 0x22:
		regs->view.reverse_columns = x0;
		return true;
	case 0x24:
		regs->view.reverse_rows = x0;
		return true;
	case 0x28:
		set_display(paged, x0);
		return true;
	case 0x2a:
		regs->pump_on = x0;
		return true;
	case 0x2c:
		regs->regulator_on = x0;
		return true;
	case 0x2e:
		regs->divider_on = x0;
		return true;
	case 0x30:
		regs->contrast_control_on = x0;
		return true;
	case 0x32:
		regs->fast_clock = x0;
		return true;
	case 0x38:
		regs->bias_5 = x0;
		return true;
	case 0x3a:
	case 0x76:
		regs->view.test_modes[command >= 0x76] = x0;
		return !x0;
	case 0x68:
		regs->view.duty_16 = x0;
		regs->doubler = x0;
		return true;
	case 0x7a:
		select_oscillator(paged, x0);
		return true;
	case 0x7e:
		enable_oscillator(paged, x0);
		return true;
	default:
		return false;
	}
}

static bool run_setting(struct sim_paged_registers *regs, u8 command)
{
	unsigned int annunciator = BIT(command >> 1 & 3);

	switch (command) {
	case 0x00 ... 0x03:
		regs->page = command;
		return true;
	case 0x10 ... 0x1f:
		regs->contrast = command & 0x0f;
		return true;
	case 0x34:
		regs->column = regs->saved_column;
		return true;
	case 0x35:
		regs->saved_column = regs->column;
		return true;
	case 0x36 ... 0x37:
		regs->awaited_clear = SIM_CLEAR_PICTURE;
		return true;
	case 0x40 ... 0x5f:
		regs->view.scroll = command & 0x1f;
		return true;
	case 0x60 ... 0x67:
		regs->annunciators &= ~annunciator;
		regs->annunciators |= command & 1 ? annunciator : 0;
		return true;
	case 0x6c ... 0x6f:
		regs->temperature_grade = command & 3;
		return true;
	case 0x70 ... 0x71:
		if (regs->contrast_control_on)
			regs->contrast = (regs->contrast + (command & 1 ? 1 : 15)) % 16;
		return true;
	case 0x80 ... 0x80 + SIM_COLUMNS - 1:
		regs->column = command & 0x7f;
		return true;
	default:
		return false;
	}
}

static bool run_icon_command(struct sim_paged *paged, u8 command)
{
	struct sim_paged_registers *regs = &paged->regs;

	switch (command) {
	case 0x04:
		regs->page = SIM_ICON_PAGE;
		return true;
	case 0x0c ... 0x0f:
		regs->icon_contrast = command & 3;
		return true;
	case 0x37:
		if (regs->page != SIM_ICON_PAGE)
			wrong_order(paged, "Master Clear Icons without the icon page");
		regs->awaited_clear = SIM_CLEAR_ICONS;
		return true;
	case 0x3c ... 0x3d:
		regs->view.icon_line = command & 1;
		regs->view.icon_mode = false;
		return true;
	case 0x3e:
		regs->view.icon_mode = true;
		return true;
	case 0x6a ... 0x6b:
		regs->view.idd_reduction = command & 1;
		return true;
	default:
		return false;
	}
}

static bool run(struct sim_paged *paged, u8 command)
{
	if (sim_paged_has_icon_line(paged) && run_icon_command(paged, command))
		return true;
	return run_setting(&paged->regs, command) || run_switch(paged, command);
}

void sim_paged_command(struct sim_paged *paged, u8 command)
{
	struct sim_paged_view before = paged->regs.view;

	if (!run(paged, command) && !paged->stray)
		sim_violation(paged->chip.monitor, MUXLCD_SIM_RESERVED, "command %#04x", command);

	if (memcmp(&before, &paged->regs.view, sizeof(before))) {
		sim_paged_paint(paged);
		sim_paged_check_glass(paged);
	}
}
