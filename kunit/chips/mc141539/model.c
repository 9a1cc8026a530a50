// SPDX-License-Identifier: GPL-2.0-only
/* The paged chips' RAM, address counter and reset. */

#include <linux/build_bug.h>
#include <linux/container_of.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "model.h"

#define READ_CONTRAST	0x10

static struct sim_paged *chip_to_paged(struct sim_chip *chip)
{
	return container_of(chip, struct sim_paged, chip);
}

static struct sim_paged *bus_to_paged(struct sim_parallel *bus)
{
	return container_of(bus, struct sim_paged, bus);
}

static bool address_is_known(const struct sim_paged_registers *regs)
{
	return regs->page != MUXLCD_SIM_UNKNOWN && regs->column != MUXLCD_SIM_UNKNOWN;
}

static void forget_address(struct sim_paged_registers *regs)
{
	regs->page = MUXLCD_SIM_UNKNOWN;
	regs->column = MUXLCD_SIM_UNKNOWN;
}

/* The column wraps, but the datasheets do not say where to, or what of the page. */
static void advance(struct sim_paged_registers *regs)
{
	if (regs->column != MUXLCD_SIM_UNKNOWN && ++regs->column == SIM_COLUMNS)
		forget_address(regs);
}

static void master_clear(struct sim_paged *paged)
{
	bool icons = paged->regs.awaited_clear == SIM_CLEAR_ICONS;
	unsigned int end = icons ? SIM_PAGES : SIM_ICON_PAGE;

	for (unsigned int page = icons ? SIM_ICON_PAGE : 0; page < end; page++) {
		memset(paged->ram[page], 0, SIM_COLUMNS);
		memset(paged->origin[page], SIM_WRITTEN, SIM_COLUMNS);
	}
	paged->regs.awaited_clear = SIM_CLEAR_NOTHING;
	forget_address(&paged->regs);
	sim_paged_paint(paged);
}

static void abandon_clear(struct sim_paged *paged)
{
	/* Nothing says that a command ends the wait, so a fault gets the worst case. */
	if (paged->scrambled)
		return;

	if (paged->regs.awaited_clear)
		sim_violation(paged->chip.monitor, MUXLCD_SIM_ORDER,
			      "Master Clear without its dummy write");
	paged->regs.awaited_clear = SIM_CLEAR_NOTHING;
}

static bool may_be(u8 address, unsigned int value)
{
	return address == value || address == MUXLCD_SIM_UNKNOWN;
}

/* Harmless until a byte that it may have hit is seen. */
static void store_somewhere(struct sim_paged *paged)
{
	bool harmless = true;

	for (unsigned int page = 0; page < SIM_PAGES; page++) {
		for (unsigned int column = 0; column < SIM_COLUMNS; column++) {
			if (!may_be(paged->regs.page, page) ||
			    !may_be(paged->regs.column, column) ||
			    paged->origin[page][column] != SIM_WRITTEN)
				continue;
			paged->origin[page][column] = SIM_MAYBE_OVERWRITTEN;
			harmless = harmless && sim_paged_check_byte(paged, page, column);
		}
	}
}

static void store(struct sim_paged *paged, u8 byte)
{
	unsigned int page = paged->regs.page, column = paged->regs.column;
	bool mixed = page == SIM_ICON_PAGE && byte != 0x00 && byte != 0xff;

	paged->ram[page][column] = byte;
	paged->origin[page][column] = mixed ? SIM_MIXED_ICON_BITS : SIM_WRITTEN;
	sim_paged_paint_byte(paged, page, column);
	sim_paged_check_byte(paged, page, column);
}

static void paged_write(struct sim_parallel *bus, bool is_data, u8 byte)
{
	struct sim_paged *paged = bus_to_paged(bus);

	if (!is_data) {
		abandon_clear(paged);
		sim_paged_command(paged, byte);
	} else if (paged->regs.awaited_clear) {
		master_clear(paged);
	} else {
		if (address_is_known(&paged->regs))
			store(paged, byte);
		else
			store_somewhere(paged);
		advance(&paged->regs);
	}
	paged->stray = false;
}

/* Nothing is promised of the register while its circuits are off. */
static u8 read_contrast(struct sim_paged *paged)
{
	const struct sim_paged_registers *regs = &paged->regs;

	if (regs->regulator_on && regs->contrast_control_on)
		return regs->contrast;

	sim_violation(paged->chip.monitor, MUXLCD_SIM_UNSPECIFIED,
		      "a contrast read with the regulator or the contrast control off");
	return regs->contrast ^ 0x0f;
}

static u8 paged_read(struct sim_parallel *bus, bool is_data, u8 request)
{
	struct sim_paged *paged = bus_to_paged(bus);
	struct sim_paged_registers *regs = &paged->regs;
	u8 byte = 0;

	abandon_clear(paged);
	if (!is_data) {
		if (request == READ_CONTRAST)
			return read_contrast(paged);
		sim_violation(bus->monitor, MUXLCD_SIM_UNSPECIFIED,
			      "a status read, with %#04x on the bus", request);
		return 0;
	}

	if (address_is_known(regs))
		byte = paged->ram[regs->page][regs->column];
	else
		sim_violation(bus->monitor, MUXLCD_SIM_UNSPECIFIED,
			      "a read from an unknown address");
	advance(regs);
	return byte;
}

/* RES is said to equal a power-on reset, so the RAM is not trusted to survive. */
static void paged_reset(struct sim_parallel *bus)
{
	struct sim_paged *paged = bus_to_paged(bus);

	if (paged->regs.view.display_on)
		bus->monitor->stats.display_offs++;

	paged->regs = (struct sim_paged_registers) {
		.icon_contrast = 2,
		.column = MUXLCD_SIM_UNKNOWN,
		.saved_column = MUXLCD_SIM_UNKNOWN,
	};
	paged->scrambled = false;
	paged->stray = false;
	prandom_bytes_state(&paged->random, paged->ram, sizeof(paged->ram));
	memset(paged->origin, SIM_NEVER_WRITTEN, sizeof(paged->origin));
	sim_paged_paint(paged);
}

static const struct sim_parallel_ops paged_bus_ops = {
	.reset = paged_reset,
	.write = paged_write,
	.read = paged_read,
};

static void paged_power_on(struct sim_chip *chip, struct sim_pins pins, u64 now)
{
	const struct sim_paged_variant *variant = chip->model->variant;
	struct sim_paged *paged = chip_to_paged(chip);

	/* Virtual time repeats from run to run, and so then does the RAM. */
	prandom_seed_state(&paged->random, now);
	paged->bus.ops = &paged_bus_ops;
	paged->bus.timing = &variant->timing;
	paged->bus.monitor = chip->monitor;
	sim_parallel_power_on(&paged->bus, pins, now);
}

static void paged_pins_changed(struct sim_chip *chip, struct sim_pins pins, u64 now)
{
	sim_parallel_pins_changed(&chip_to_paged(chip)->bus, pins, now);
}

static u32 paged_sample(struct sim_chip *chip, u32 lines, u32 levels, u64 now)
{
	return sim_parallel_sample(&chip_to_paged(chip)->bus, lines, levels, now);
}

static void paged_add_outputs(struct sim_chip *chip, struct sim_pins *wires, u64 now)
{
	sim_parallel_add_outputs(&chip_to_paged(chip)->bus, wires);
}

static unsigned int paged_state(struct sim_chip *chip, struct sim_value *values, u64 now)
{
	const struct sim_paged *paged = chip_to_paged(chip);
	const struct sim_paged_registers *regs = &paged->regs;
	const struct sim_paged_view *view = &regs->view;
	const struct sim_value state[] = {
		{ "powered", !!(paged->bus.pins.high & SIM_VDD) },
		{ "display_on", view->display_on },
		{ "oscillator_on", view->oscillator_on },
		{ "external_oscillator", regs->external_oscillator },
		{ "fast_clock", regs->fast_clock },
		{ "mux", sim_paged_mux(view) },
		{ "bias", regs->bias_5 ? 5 : 7 },
		{ "pump_on", regs->pump_on },
		{ "pump_factor", regs->doubler ? 2 : 3 },
		{ "regulator_on", regs->regulator_on },
		{ "divider_on", regs->divider_on },
		{ "contrast_control_on", regs->contrast_control_on },
		{ "contrast", regs->contrast },
		{ "temperature_grade", regs->temperature_grade },
		{ "reverse_columns", view->reverse_columns },
		{ "reverse_rows", view->reverse_rows },
		{ "scroll", view->scroll },
		{ "annunciators", regs->annunciators },
		{ "annunciators_lit", view->oscillator_on ? regs->annunciators : 0 },
		{ "page", regs->page },
		{ "column", regs->column },
		{ "icon_mode", view->icon_mode },
		{ "icon_contrast", regs->icon_contrast },
		{ "idd_reduction", view->idd_reduction },
	};

	/* The board adds one for its bridge. */
	BUILD_BUG_ON(ARRAY_SIZE(state) >= SIM_MAX_VALUES);
	memcpy(values, state, sizeof(state));
	return ARRAY_SIZE(state);
}

static void paged_ram_noise(struct sim_chip *chip, u32 seed)
{
	struct sim_paged *paged = chip_to_paged(chip);

	prandom_seed_state(&paged->random, seed);
	prandom_bytes_state(&paged->random, paged->ram, sizeof(paged->ram));
	sim_paged_paint(paged);
}

static void paged_transfer_cut(struct sim_chip *chip)
{
	struct sim_paged *paged = chip_to_paged(chip);

	paged->scrambled = true;
	paged->stray = true;
}

static void paged_stray_byte(struct sim_chip *chip, u8 byte)
{
	paged_transfer_cut(chip);
	paged_write(&chip_to_paged(chip)->bus, false, byte);
}

/* Noise is a burst of stray commands, each setting one register at random. */
static void paged_register_noise(struct sim_chip *chip, u32 seed)
{
	static const struct {
		u8 first, count;
		bool needs_icon_line;
	} commands[] = {
		{ 0x00, 4 }, { 0x10, 16 }, { 0x68, 2 }, { 0x20, 2 }, { 0x22, 2 }, { 0x24, 2 },
		{ 0x2a, 2 }, { 0x2c, 2 }, { 0x2e, 2 }, { 0x30, 2 }, { 0x32, 2 }, { 0x38, 2 },
		{ 0x40, 32 }, { 0x60, 2 }, { 0x62, 2 }, { 0x64, 2 }, { 0x66, 2 }, { 0x6c, 4 },
		{ 0x7a, 2 }, { 0x7e, 2 }, { 0x80, SIM_COLUMNS },
		{ 0x0c, 4, true }, { 0x3c, 3, true }, { 0x6a, 2, true },
	};
	struct sim_paged *paged = chip_to_paged(chip);

	prandom_seed_state(&paged->random, seed);
	paged->scrambled = true;
	paged->regs.view.display_on = prandom_u32_state(&paged->random) & 1;
	for (unsigned int i = 0; i < ARRAY_SIZE(paged->regs.view.test_modes); i++)
		paged->regs.view.test_modes[i] = prandom_u32_state(&paged->random) % 4 == 0;
	for (unsigned int i = 0; i < ARRAY_SIZE(commands); i++) {
		u8 operand = prandom_u32_state(&paged->random) % commands[i].count;

		if (!commands[i].needs_icon_line || sim_paged_has_icon_line(paged))
			sim_paged_command(paged, commands[i].first + operand);
	}
	sim_paged_paint(paged);
}

static int paged_read_wiring(struct sim_chip *chip, struct device *dev)
{
	chip->wiring.on_com16 = device_property_read_bool(dev, "muxlcd,glass-on-com16");
	return sim_read_columns(chip, dev, SIM_COLUMNS) ?: sim_read_first_common(chip, dev, 32);
}

static const struct sim_chip_ops paged_ops = {
	.size = sizeof(struct sim_paged),
	.lines = MUXLCD_SIM_LINES,
	.pin_names = {
		"D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7", "D/C", "CS", "R/W", "CE", "RES",
	},
	.idle = {
		.high = SIM_CE | SIM_RES | SIM_VDD,
		.floating = SIM_DATA_LINES | SIM_DC,
	},
	.needs_bridge = true,
	.bus_clock_line = MUXLCD_SIM_BRIDGE_CLOCK,
	.bus_data_line = MUXLCD_SIM_BRIDGE_DATA,
	.width = SIM_COLUMNS,
	.height = SIM_ICON_ROW + 1,
	.read_wiring = paged_read_wiring,
	.power_on = paged_power_on,
	.pins_changed = paged_pins_changed,
	.sample = paged_sample,
	.add_outputs = paged_add_outputs,
	.transfer_cut = paged_transfer_cut,
	.state = paged_state,
	.ram_noise = paged_ram_noise,
	.register_noise = paged_register_noise,
	.stray_byte = paged_stray_byte,
};

static const struct sim_paged_variant mc141539 = {
	.timing = {
		.cycle = 1000,
		.address_setup = 0,
		.address_hold = 5,
		.write_pulse = 290,
		.write_setup = 290,
		.write_hold = 0,
		.read_pulse = 375,
		.read_access = 350,
		.read_hold = 7,
		.reset_pulse = 10000,
	},
};

static const struct sim_paged_variant ht0610 = {
	.timing = {
		.cycle = 620,
		.address_setup = 10,
		.address_hold = 30,
		.write_pulse = 300,
		.write_setup = 300,
		.write_hold = 30,
		.read_pulse = 300,
		.read_access = 300,
		.read_hold = 10,
		.reset_pulse = 10000,	/* not stated: the MC141539's */
	},
	.has_icon_line = true,
};

SIM_MODEL(mc141539, &paged_ops, &mc141539);
SIM_MODEL(ht0610, &paged_ops, &ht0610);
