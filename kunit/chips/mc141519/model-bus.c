// SPDX-License-Identifier: GPL-2.0-only
/*
 * The MC141519's two buses. The timing figures are lost. The access set-up and
 * the select pulse add up to the cycle, so they are read as P02's two phases.
 *
 *		 |<--------- cycle --------->|
 *		 |<-- pulse -->|             |
 *	P02 _____/^^^^^^^^^^^^^\_____________/^^^
 *	    setup|             |		RAA, BS
 *	    setup|             |hold		CR1, CR2
 *	         |        setup|hold		D0 to D6
 */

#include "model.h"

#define CYCLE_NS		235
#define ACCESS_SETUP_NS		100
#define PULSE_NS		135
#define DATA_SETUP_NS		100
#define HOLD_NS			10
#define SHIFT_CYCLE_NS		200
#define SHIFT_PULSE_NS		100
#define SERIAL_SETUP_NS		50
#define SERIAL_HOLD_NS		10

static bool is_selected(const struct sim_panel *panel, const struct sim_half *half)
{
	return !(panel->pins.high & half->select_line);
}

static bool any_selected(struct sim_panel *panel)
{
	sim_for_each_half(panel)
		if (is_selected(panel, half))
			return true;
	return false;
}

static void check_inputs(struct sim_panel *panel, u32 inputs)
{
	if (!(panel->pins.high & SIM_VDD))
		sim_violation(panel->chip.monitor, MUXLCD_SIM_ORDER, "a cycle without power");
	else if (panel->pins.floating & inputs)
		sim_violation(panel->chip.monitor, MUXLCD_SIM_FLOATING, "nothing drives lines %#x",
			      panel->pins.floating & inputs);
}

static void check_setup(struct sim_panel *panel, u64 changed, u64 now)
{
	u64 pulse = now - panel->times.p02_rose;

	if (now - changed < pulse)
		sim_violation(panel->chip.monitor, MUXLCD_SIM_ADDRESS_SETUP,
			      "RAA, BS or CR changed while P02 was high");
	else
		sim_check_time(panel->chip.monitor, MUXLCD_SIM_ADDRESS_SETUP,
			       now - changed - pulse, ACCESS_SETUP_NS);
}

static void execute_fetched(struct sim_panel *panel, struct sim_half *half)
{
	if (!is_selected(panel, half))
		sim_violation(panel->chip.monitor, MUXLCD_SIM_UNSPECIFIED,
			      "deselected before its command was executed");
	half->has_fetched = false;
	sim_half_execute(panel, half, half->fetched);
}

static void fetch(struct sim_panel *panel, u64 now)
{
	u32 high = panel->pins.high;
	u16 command = (high & SIM_OPERAND_LINES) |
		      (high & BIT(MUXLCD_SIM_CR1) ? MUXLCD_SIM_READ_FROM : 0) |
		      (high & BIT(MUXLCD_SIM_CR2) ? MUXLCD_SIM_SCROLL_UP : 0);

	sim_monitor_cycle(panel->chip.monitor, command, now);
	check_setup(panel, panel->times.control_changed, now);
	sim_check_time(panel->chip.monitor, MUXLCD_SIM_DATA_SETUP,
		       now - panel->times.operand_changed, DATA_SETUP_NS);
	check_inputs(panel, SIM_OPERAND_LINES | SIM_CR_LINES);
	panel->times.fetched = now;

	sim_for_each_half(panel) {
		half->has_fetched = is_selected(panel, half);
		half->fetched = command;
	}
}

static void p02_fell(struct sim_panel *panel, u64 now)
{
	struct sim_monitor *monitor = panel->chip.monitor;
	struct sim_panel_times *times = &panel->times;

	sim_check_time(monitor, MUXLCD_SIM_CYCLE_TIME, now - times->p02_fell, CYCLE_NS);
	sim_check_time(monitor, MUXLCD_SIM_PULSE_WIDTH, now - times->p02_rose, PULSE_NS);
	check_setup(panel, times->access_changed, now);
	times->p02_fell = now;

	sim_for_each_half(panel)
		if (half->has_fetched)
			execute_fetched(panel, half);
	if (panel->pins.high & SIM_RAA && any_selected(panel))
		fetch(panel, now);
}

/* Either half may drive the shared data line until its UL is right. */
static void check_ready_to_shift(struct sim_panel *panel, const struct sim_half *half)
{
	struct sim_monitor *monitor = panel->chip.monitor;

	if (half->has_fetched)
		sim_violation(monitor, MUXLCD_SIM_ORDER, "a shift before the command was executed");
	else if (!half->ul_known)
		sim_violation(monitor, MUXLCD_SIM_ORDER, "a shift before UL was set");
	else if (half->ul != half->is_upper && !half->ul_scrambled)
		sim_violation(monitor, MUXLCD_SIM_CONTENTION, "a shift with UL %d", half->ul);
}

static void check_shift(struct sim_panel *panel, u64 now)
{
	struct sim_monitor *monitor = panel->chip.monitor;
	struct sim_panel_times *times = &panel->times;

	sim_check_time(monitor, MUXLCD_SIM_CYCLE_TIME, now - times->shifted, SHIFT_CYCLE_NS);
	sim_check_time(monitor, MUXLCD_SIM_PULSE_WIDTH, now - times->shclk_rose, SHIFT_PULSE_NS);
	sim_check_time(monitor, MUXLCD_SIM_DATA_SETUP, now - times->serial_changed,
		       SERIAL_SETUP_NS);
	check_inputs(panel, SIM_SD);
	sim_for_each_half(panel)
		check_ready_to_shift(panel, half);
}

static void shclk_fell(struct sim_panel *panel, u64 now)
{
	if (any_selected(panel)) {
		sim_monitor_count(panel->chip.monitor, now);
		check_shift(panel, now);
		panel->times.shifted = now;
	}

	sim_for_each_half(panel) {
		if (is_selected(panel, half)) {
			sim_half_shift(panel, half, panel->pins.high & SIM_SD);
			half->used_since_selected = true;
		} else {
			half->unknown_bits = panel->chip.glass->width;
		}
	}
}

/* Around a command, the times of P02 already make the pulse long enough. */
static void select_changed(struct sim_panel *panel, struct sim_half *half, u64 now)
{
	if (half->used_since_selected)
		sim_check_time(panel->chip.monitor, MUXLCD_SIM_PULSE_WIDTH,
			       now - half->selected_at, PULSE_NS);
	half->used_since_selected = false;
	half->selected_at = now;
	panel->times.access_changed = now;
}

static void inputs_changed(struct sim_panel *panel, u32 changed, u64 now)
{
	struct sim_monitor *monitor = panel->chip.monitor;
	struct sim_panel_times *times = &panel->times;

	sim_for_each_half(panel)
		if (changed & half->select_line)
			select_changed(panel, half, now);
	if (changed & SIM_RAA)
		times->access_changed = now;
	if (changed & SIM_CR_LINES) {
		sim_check_time(monitor, MUXLCD_SIM_ADDRESS_HOLD, now - times->fetched, HOLD_NS);
		times->control_changed = now;
	}
	if (changed & SIM_OPERAND_LINES) {
		sim_check_time(monitor, MUXLCD_SIM_DATA_HOLD, now - times->fetched, HOLD_NS);
		times->operand_changed = now;
	}
	if (changed & SIM_SD) {
		sim_check_time(monitor, MUXLCD_SIM_DATA_HOLD, now - times->shifted, SERIAL_HOLD_NS);
		times->serial_changed = now;
	}
}

void sim_panel_bus_changed(struct sim_panel *panel, struct sim_pins pins, u64 now)
{
	u32 rose = pins.high & ~panel->pins.high, fell = panel->pins.high & ~pins.high;

	/* Of edges at one instant, a falling clock is the first. */
	if (fell & SIM_P02)
		p02_fell(panel, now);
	if (fell & SIM_SHCLK)
		shclk_fell(panel, now);

	inputs_changed(panel, rose | fell | (pins.floating ^ panel->pins.floating), now);
	if (rose & SIM_P02)
		panel->times.p02_rose = now;
	if (rose & SIM_SHCLK)
		panel->times.shclk_rose = now;
}

void sim_panel_bus_reset(struct sim_panel *panel, u64 now)
{
	u64 past = SIM_LONG_AGO(now);

	panel->times = (struct sim_panel_times) {
		.access_changed = SIM_LONG_AGO(past),
		.control_changed = SIM_LONG_AGO(past),
		.operand_changed = past,
		.p02_rose = past,
		.p02_fell = past,
		.fetched = past,
		.serial_changed = past,
		.shclk_rose = past,
		.shifted = past,
	};
}
