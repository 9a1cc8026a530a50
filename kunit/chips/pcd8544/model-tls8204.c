// SPDX-License-Identifier: GPL-2.0-only
/*
 * The TLS8204, after Teralane's datasheet 1.2, as it stands in for the PCD8544 on
 * Nokia 5110 modules: on four-wire SPI, and with /PRH tied to the high voltage range.
 *
 * "muxlcd,sim-tls8204" is a clone of the PCD8544, with its lines and the same glass
 * on 102 x 67 of RAM. It takes muxlcd,columns and muxlcd,first-common. The commands
 * that no driver of a Nokia 5110 module sends count as RESERVED.
 */

#include <linux/build_bug.h>
#include <linux/string.h>

#include "../../models/matrix.h"

#define COLUMNS		102
#define LINES		67
#define ICON_PAGE	9
#define GLASS_COLUMNS	84
#define GLASS_ROWS	48
#define MAX_VLCD_MV	9500

struct registers {
	bool mirror_x;
	bool mirror_y;
	bool power_down;
	bool d;
	bool e;
	bool s6;	/* waits for the start line's other bits */
	u8 group;
	u8 x;
	u8 y;
	u8 start_line;
	u8 bias_system;
	u8 volume;
};

struct tls8204 {
	struct sim_matrix matrix;
	struct registers regs;
};

static struct tls8204 *to_tls8204(struct sim_chip *chip)
{
	return container_of(chip, struct tls8204, matrix.chip);
}

static u32 vlcd_mv(const struct registers *regs)
{
	return regs->power_down || !regs->volume ? 0 : 6750 + 30 * regs->volume;
}

static void update(struct tls8204 *tls)
{
	const struct registers *regs = &tls->regs;
	bool on = !regs->power_down && (regs->d || regs->e);

	sim_matrix_show(&tls->matrix, (struct sim_matrix_view) {
		.display_on = on,
		.driven = on && vlcd_mv(regs),
		.inverse = regs->d && regs->e,
		.all_on = !regs->d && regs->e,
		.reverse_columns = regs->mirror_x,
		.reverse_rows = regs->mirror_y,
		.lines = LINES,
		.scroll = regs->start_line,
	});
	sim_matrix_check_voltage(&tls->matrix, vlcd_mv(regs), MAX_VLCD_MV);
}

/* Each of these three returns whether the model knows the command. */
static bool run_group_0(struct registers *regs, u8 command)
{
	switch (command) {
	case 0x04 ... 0x05:	/* the voltage's range, which the pin overrules */
		return true;
	case 0x08 ... 0x09:
	case 0x0c ... 0x0d:
		regs->d = command & 4;
		regs->e = command & 1;
		return true;
	case 0x40 ... 0x40 + ICON_PAGE:
		regs->y = command & 15;
		return true;
	case 0x80 ... 0x80 + COLUMNS - 1:
		regs->x = command & 0x7f;
		return true;
	default:
		return false;
	}
}

static bool run_group_1(struct registers *regs, u8 command)
{
	switch (command) {
	case 0x04 ... 0x05:
		regs->s6 = command & 1;
		return true;
	case 0x06 ... 0x07:	/* not in the table, but u8g2 sends the first to every module */
	case 0x08 ... 0x0b:	/* D0 at the top of a page, as after a reset */
		return true;
	case 0x10 ... 0x17:
		regs->bias_system = command & 7;
		return true;
	case 0x40 ... 0x7f:
		regs->start_line = regs->s6 << 6 | (command & 0x3f);
		return regs->start_line < LINES;
	case 0x80 ... 0xff:
		regs->volume = command & 0x7f;
		return true;
	default:
		return false;
	}
}

static bool run(struct registers *regs, u8 command)
{
	switch (command) {
	case 0x00:
		return true;
	case 0x20 ... 0x3f:
		regs->mirror_x = command & 16;
		regs->mirror_y = command & 8;
		regs->power_down = command & 4;
		regs->group = command & 3;
		return true;
	default:
		return regs->group == 0 ? run_group_0(regs, command) :
		       regs->group == 1 && run_group_1(regs, command);
	}
}

static void tls8204_write(struct sim_port *port, bool is_data, u8 byte, u64 now)
{
	struct tls8204 *tls = to_tls8204(port->chip);
	struct registers *regs = &tls->regs;

	if (is_data) {
		if (regs->y != ICON_PAGE)
			sim_matrix_store(&tls->matrix, regs->y, regs->x, byte);
		regs->x = (regs->x + 1) % COLUMNS;
		return;
	}

	if (!run(regs, byte))
		sim_matrix_object(&tls->matrix, MUXLCD_SIM_RESERVED, "command %#04x with H = %u",
				  byte, regs->group);
	update(tls);
	if (byte == 0x0c && !regs->group) {
		sim_matrix_vouch(&tls->matrix);
		update(tls);
	}
}

static void tls8204_reset(struct sim_port *port, u64 now)
{
	struct tls8204 *tls = to_tls8204(port->chip);

	tls->regs = (struct registers) { .power_down = true, .bias_system = 2 };
	tls->matrix.scrambled = false;
	update(tls);
}

static void tls8204_power(struct sim_port *port, bool host_cut_it, u64 now)
{
	sim_matrix_lose_ram(&to_tls8204(port->chip)->matrix, now);
	tls8204_reset(port, now);
	sim_to_matrix(port->chip)->scrambled = true;
}

/* It spares the start line, which a host that takes the chip for a PCD8544 cannot set. */
static void tls8204_register_noise(struct sim_chip *chip, u32 seed)
{
	struct tls8204 *tls = to_tls8204(chip);
	struct sim_matrix *matrix = &tls->matrix;

	prandom_seed_state(&matrix->random, seed);
	run(&tls->regs, 0x20 + sim_matrix_random(matrix, 32));
	tls->regs.d = sim_matrix_random(matrix, 2);
	tls->regs.e = sim_matrix_random(matrix, 2);
	tls->regs.x = sim_matrix_random(matrix, COLUMNS);
	tls->regs.y = sim_matrix_random(matrix, ICON_PAGE + 1);
	tls->regs.bias_system = sim_matrix_random(matrix, 8);
	tls->regs.volume = sim_matrix_random(matrix, 128);
	matrix->scrambled = true;
	update(tls);
}

static const struct sim_spi_timing spi_timing = {
	.bit = { .cycle = 150, .high = 75, .low = 75, .data_setup = 20, .data_hold = 10 },
	.select = { .setup = 20, .hold = 140 },
	.dc_setup = 20,
	.dc_hold = 100,
};

static const struct sim_port_spec port_spec = {
	.spi = &spi_timing,
	.reset_pulse = 3000,
	.reset_recovery = 3000,
	.power_on = SIM_NEEDS_HOST_RESET,
};

static const struct sim_port_ops port_ops = {
	.power = tls8204_power,
	.reset = tls8204_reset,
	.write = tls8204_write,
};

static void tls8204_power_on(struct sim_chip *chip, struct sim_pins pins, u64 now)
{
	sim_port_power_on(&sim_to_matrix(chip)->port, chip, &port_ops, &port_spec, pins, now);
}

static unsigned int tls8204_state(struct sim_chip *chip, struct sim_value *values, u64 now)
{
	const struct tls8204 *tls = to_tls8204(chip);
	const struct sim_matrix_view *view = &tls->matrix.view;
	const struct registers *regs = &tls->regs;
	const struct sim_value state[] = {
		{ "powered", !!(tls->matrix.port.pins.high & SIM_VDD) },
		{ "display_on", view->display_on },
		{ "contrast", regs->volume },
		{ "bias", 11 - regs->bias_system },
		{ "mux", LINES + 1 },
		{ "reverse_columns", regs->mirror_x },
		{ "reverse_rows", regs->mirror_y },
		{ "scroll", regs->start_line },
		{ "inverse", view->inverse },
		{ "all_on", view->all_on },
		{ "vlcd_mv", vlcd_mv(regs) },
		{ "page", regs->y },
		{ "column", regs->x },
		{ "power_down", regs->power_down },
		{ "extended", regs->group },
	};

	BUILD_BUG_ON(ARRAY_SIZE(state) > SIM_MAX_VALUES);
	memcpy(values, state, sizeof(state));
	return ARRAY_SIZE(state);
}

static int tls8204_read_wiring(struct sim_chip *chip, struct device *dev)
{
	chip->wiring.rows = GLASS_ROWS;
	return sim_read_columns(chip, dev, GLASS_COLUMNS) ?:
	       sim_read_first_common(chip, dev, LINES) ?:
	       sim_port_read_wiring(chip, dev, &port_spec);
}

static const struct sim_chip_ops tls8204_ops = {
	SIM_MATRIX_OPS,
	.size = sizeof(struct tls8204),
	.pin_names = { "SCK", "SDA", [MUXLCD_SIM_DC] = "A0", [MUXLCD_SIM_CE] = "CS", "RES" },
	.width = COLUMNS,
	.height = GLASS_ROWS,
	.read_wiring = tls8204_read_wiring,
	.power_on = tls8204_power_on,
	.state = tls8204_state,
	.register_noise = tls8204_register_noise,
};

SIM_MODEL(tls8204, &tls8204_ops);
