// SPDX-License-Identifier: GPL-2.0-only
/*
 * A panel of MC141519s: its supply, DOFF, and what a test sees of it.
 *
 * "muxlcd,sim-mc141519" has the lines of enum muxlcd_sim_panel_line, with VDD
 * and the spares as above. While nobody drives them, DOFF is high (asserted),
 * D0-D6, CR1, CR2 and the serial data float, and the clocks and RAA are low. BS
 * is then low on a single panel and high on a split one. The board is also a
 * PWM controller (#pwm-cells = <3>) with the channels of enum muxlcd_sim_pwm.
 *
 *	muxlcd,chips		in a row, 1 (default) to 8
 *	muxlcd,split-panel	an upper and a lower row of chips
 *	muxlcd,multiplex-ratio	16 to 80 (default)
 *	muxlcd,reverse-columns	the first bit shifted is the rightmost pixel
 *	muxlcd,shared-pwm-period the PWMs have one period, as an eHRPWM's do
 *	muxlcd,external-timing	the board makes BPCLK and FRM
 *
 * The glass is blank while DOFF is asserted. A command is fetched as P02 falls
 * with RAA high, and executed as it next falls. Besides the times, which
 * model-bus.c draws, these are violations:
 *
 *	STALLED_SCAN	the glass is on while a PWM is off, FRM stays away for two
 *			frames, or the BPCLK line is let go or rests for 20 ms
 *			(2 s without clock_address). That is noticed at the next
 *			change of a pin or look at the board.
 *	FRAME_PERIOD	the glass is on while FRM's period is not mux times
 *			BPCLK's, or a PWM holds FRM high for other than one BPCLK
 *	RANDOM_RAM	the glass comes on before all 80 rows of each half are written
 *	ORDER		a shift before every half's UL is set, or before a command
 *			is executed; a cycle without power
 *	CONTENTION	a shift with a wrong UL. Only an upper half takes 1.
 *	RESERVED	a row address above 79
 *	UNSPECIFIED	a scroll; the glass comes on before RESET; BS is released
 *			before the command is executed; WRITE IN of unknown bits,
 *			as after power-on, or when SHCLK ran while BS was released
 */

#include <linux/bitmap.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "model.h"

static struct sim_panel *to_panel(struct sim_chip *chip)
{
	return container_of(chip, struct sim_panel, chip);
}

static void panel_ram_noise(struct sim_chip *chip, u32 seed)
{
	struct sim_panel *panel = to_panel(chip);

	prandom_seed_state(&panel->random, seed);
	sim_for_each_half(panel)
		prandom_bytes_state(&panel->random, half->ram, sizeof(half->ram));
	sim_panel_paint(panel);
}

static void panel_register_noise(struct sim_chip *chip, u32 seed)
{
	struct sim_panel *panel = to_panel(chip);

	prandom_seed_state(&panel->random, seed);
	sim_for_each_half(panel) {
		for (unsigned int n = 0; n < chip->glass->width; n++)
			half->ring[n] = prandom_u32_state(&panel->random) & 1;
		half->scroll = 1 + prandom_u32_state(&panel->random) % (SIM_RAM_ROWS - 1);
		half->ul = prandom_u32_state(&panel->random) & 1;
		half->ul_scrambled = true;
		half->has_fetched = false;
	}
	sim_panel_paint(panel);
}

/* The two high bits are CR2 and CR1. A scroll is left to the noise in the registers. */
static void panel_stray_byte(struct sim_chip *chip, u8 byte)
{
	static const u16 commands[] = {
		MUXLCD_SIM_WRITE_IN, MUXLCD_SIM_READ_FROM, MUXLCD_SIM_WRITE_IN, MUXLCD_SIM_CONTROL,
	};
	struct sim_panel *panel = to_panel(chip);

	sim_for_each_half(panel)
		sim_half_execute(panel, half, commands[byte >> 6] | (byte & 0x3f));
}

static unsigned int unwritten_rows(struct sim_panel *panel)
{
	unsigned int rows = 0;

	sim_for_each_half(panel)
		rows += SIM_RAM_ROWS - bitmap_weight(half->written, SIM_RAM_ROWS);
	return rows;
}

static void check_turning_on(struct sim_panel *panel)
{
	bool scroll_known = true;

	sim_for_each_half(panel)
		scroll_known &= half->scroll_known;

	if (unwritten_rows(panel))
		sim_violation(panel->chip.monitor, MUXLCD_SIM_RANDOM_RAM, "%u rows are unwritten",
			      unwritten_rows(panel));
	else if (!scroll_known)
		sim_violation(panel->chip.monitor, MUXLCD_SIM_UNSPECIFIED,
			      "the scroll was never reset");
}

static void take_pins(struct sim_panel *panel, struct sim_pins pins)
{
	bool was_on = sim_panel_is_on(panel);

	panel->pins = pins;
	if (sim_panel_is_on(panel) == was_on)
		return;

	sim_panel_paint(panel);
	if (was_on)
		panel->chip.monitor->stats.display_offs++;
	else
		check_turning_on(panel);
}

static void wire_up(struct sim_panel *panel)
{
	const struct sim_wiring *wiring = &panel->chip.wiring;

	panel->chip.glass->height = wiring->split ? 2 * wiring->mux : wiring->mux;
	panel->scan.chip = &panel->chip;
	panel->halves[0].select_line = SIM_BS;
	panel->halves[0].is_upper = wiring->split;
	panel->halves[1].select_line = SIM_BS_LOWER;
	panel->halves[1].top = wiring->mux;
}

static void forget(struct sim_panel *panel, struct sim_half *half)
{
	bitmap_zero(half->written, SIM_RAM_ROWS);
	half->unknown_bits = panel->chip.glass->width;
	half->ul_known = false;
	half->scroll_known = false;
}

static void panel_power_on(struct sim_chip *chip, struct sim_pins pins, u64 now)
{
	struct sim_panel *panel = to_panel(chip);
	/* The host cannot know of a dip, and no reset blanks the glass: it is noise. */
	bool dip = panel->pins.high & pins.high & SIM_VDD;

	wire_up(panel);
	if (dip) {
		chip->monitor->stats.display_offs += sim_panel_is_on(panel);
	} else {
		sim_panel_bus_reset(panel, now);
		sim_for_each_half(panel)
			forget(panel, half);
	}
	take_pins(panel, pins);
	panel_ram_noise(chip, prandom_u32_state(&panel->random) + 1);
	panel_register_noise(chip, prandom_u32_state(&panel->random));
}

static void panel_catch_up(struct sim_chip *chip, u64 now)
{
	struct sim_panel *panel = to_panel(chip);

	sim_scan_check(&panel->scan, sim_panel_is_on(panel), now);
}

static void panel_pins_changed(struct sim_chip *chip, struct sim_pins pins, u64 now)
{
	struct sim_panel *panel = to_panel(chip);

	panel_catch_up(chip, now);
	sim_scan_lines_changed(&panel->scan, panel->pins.high, pins.high, now);
	if ((panel->pins.high ^ pins.high) & SIM_VDD) {
		panel_power_on(chip, pins, now);
	} else {
		sim_panel_bus_changed(panel, pins, now);
		take_pins(panel, pins);
	}
	panel_catch_up(chip, now);
}

static void panel_pwm_changed(struct sim_chip *chip, enum muxlcd_sim_pwm channel,
			      struct sim_wave wave, u64 now)
{
	to_panel(chip)->scan.clocks[channel].pwm = wave;
	panel_catch_up(chip, now);
}

static u32 panel_sample(struct sim_chip *chip, u32 lines, u32 levels, u64 now)
{
	return levels;
}

static int ul_value(const struct sim_half *half)
{
	return half->ul_known ? half->ul : MUXLCD_SIM_UNKNOWN;
}

static int scroll_value(const struct sim_half *half)
{
	return half->scroll_known ? half->scroll : MUXLCD_SIM_UNKNOWN;
}

static int ns_value(u64 ns)
{
	return min_t(u64, ns, INT_MAX);
}

static unsigned int panel_state(struct sim_chip *chip, struct sim_value *values, u64 now)
{
	struct sim_panel *panel = to_panel(chip);
	struct sim_wave bpclk = sim_scan_wave(&panel->scan, MUXLCD_SIM_PWM_BPCLK, now);
	struct sim_wave frm = sim_scan_wave(&panel->scan, MUXLCD_SIM_PWM_FRM, now);
	const struct sim_value state[] = {
		{ "powered", !!(panel->pins.high & SIM_VDD) },
		{ "display_on", sim_panel_is_on(panel) },
		{ "doff", !!(panel->pins.high & SIM_DOFF) },
		{ "mux", chip->wiring.mux },
		{ "scanning", sim_scan_runs(&panel->scan, now) },
		{ "bpclk_period_ns", ns_value(bpclk.period_ns) },
		{ "bpclk_duty_ns", ns_value(bpclk.duty_ns) },
		{ "frm_period_ns", ns_value(frm.period_ns) },
		{ "frm_duty_ns", ns_value(frm.duty_ns) },
		{ "unwritten_rows", unwritten_rows(panel) },
		{ "ul", ul_value(&panel->halves[0]) },
		{ "scroll", scroll_value(&panel->halves[0]) },
		{ "lower_ul", ul_value(&panel->halves[1]) },
		{ "lower_scroll", scroll_value(&panel->halves[1]) },
	};

	memcpy(values, state, sizeof(state));
	return ARRAY_SIZE(state);
}

static int panel_read_wiring(struct sim_chip *chip, struct device *dev)
{
	struct sim_wiring *wiring = &chip->wiring;
	u32 chips = 1;

	device_property_read_u32(dev, "muxlcd,chips", &chips);
	if (!chips || chips > SIM_MAX_CHIPS)
		return dev_err_probe(dev, -EINVAL, "muxlcd,chips must be 1 to %d\n", SIM_MAX_CHIPS);

	wiring->mux = SIM_RAM_ROWS;
	device_property_read_u32(dev, "muxlcd,multiplex-ratio", &wiring->mux);
	if (wiring->mux < SIM_MIN_MUX || wiring->mux > SIM_RAM_ROWS)
		return dev_err_probe(dev, -EINVAL, "muxlcd,multiplex-ratio must be %d to %d\n",
				     SIM_MIN_MUX, SIM_RAM_ROWS);

	wiring->slaves = chips - 1;
	wiring->split = device_property_read_bool(dev, "muxlcd,split-panel");
	wiring->reverse_columns = device_property_read_bool(dev, "muxlcd,reverse-columns");
	wiring->external_timing = device_property_read_bool(dev, "muxlcd,external-timing");
	return 0;
}

static const struct sim_chip_ops panel_ops = {
	.size = sizeof(struct sim_panel),
	.lines = MUXLCD_SIM_PANEL_LINES,
	.pin_names = {
		"D0", "D1", "D2", "D3", "D4", "D5", "D6", "CR1", "CR2", "RAA", "P02", "DOFF", "BS",
		[MUXLCD_SIM_BS_LOWER] = "BS_LOWER", "SHCLK", "SD", "BPCLK", "FRM",
	},
	.idle = {
		.high = SIM_DOFF | SIM_VDD,
		.floating = SIM_OPERAND_LINES | SIM_CR_LINES | SIM_SD,
	},
	.high_when_split = SIM_BS | SIM_BS_LOWER,
	.bus_clock_line = MUXLCD_SIM_SHCLK,
	.bus_data_line = MUXLCD_SIM_SD,
	.width = SIM_CHIP_COLUMNS,
	.width_per_slave = SIM_CHIP_COLUMNS,
	.height = 2 * SIM_RAM_ROWS,
	.read_wiring = panel_read_wiring,
	.power_on = panel_power_on,
	.pins_changed = panel_pins_changed,
	.sample = panel_sample,
	.catch_up = panel_catch_up,
	.pwm_changed = panel_pwm_changed,
	.state = panel_state,
	.ram_noise = panel_ram_noise,
	.register_noise = panel_register_noise,
	.stray_byte = panel_stray_byte,
};

SIM_MODEL(mc141519, &panel_ops);
