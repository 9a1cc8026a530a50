// SPDX-License-Identifier: GPL-2.0-only
/* The PCD8544, after the Philips specification of 12 April 1999. */

#include <linux/build_bug.h>
#include <linux/string.h>

#include "../../models/matrix.h"

#define COLUMNS		84
#define BANKS		6
#define MAX_VLCD_MV	8500
/* From room temperature down to -25 C, where the limit must still hold. */
#define COOLING_K	50

struct registers {
	bool power_down;
	bool vertical;
	bool extended;
	bool d;
	bool e;
	u8 x;
	u8 y;
	u8 temperature_coefficient;
	u8 bias_system;
	u8 vop;
};

struct pcd8544 {
	struct sim_matrix matrix;
	struct registers regs;
};

static struct pcd8544 *to_pcd8544(struct sim_chip *chip)
{
	return container_of(chip, struct pcd8544, matrix.chip);
}

static u32 vlcd_mv(const struct registers *regs)
{
	return regs->power_down || !regs->vop ? 0 : 3060 + 60 * regs->vop;
}

static void update(struct pcd8544 *pcd)
{
	static const u8 mv_per_k[] = { 1, 9, 17, 24 };
	const struct registers *regs = &pcd->regs;
	bool on = !regs->power_down && (regs->d || regs->e);
	u32 mv = vlcd_mv(regs);

	sim_matrix_show(&pcd->matrix, (struct sim_matrix_view) {
		.display_on = on,
		.driven = on && mv,
		.inverse = regs->d && regs->e,
		.all_on = !regs->d && regs->e,
		.lines = 8 * BANKS,
	});
	if (mv)
		mv += COOLING_K * mv_per_k[regs->temperature_coefficient];
	sim_matrix_check_voltage(&pcd->matrix, mv, MAX_VLCD_MV);
}

/* Each of these three returns whether a host may send the command. */
static bool run_basic(struct registers *regs, u8 command)
{
	switch (command) {
	case 0x08 ... 0x09:
	case 0x0c ... 0x0d:
		regs->d = command & 4;
		regs->e = command & 1;
		return true;
	case 0x40 ... 0x40 + BANKS - 1:
		regs->y = command & 7;
		return true;
	case 0x80 ... 0x80 + COLUMNS - 1:
		regs->x = command & 0x7f;
		return true;
	default:
		return false;
	}
}

static bool run_extended(struct registers *regs, u8 command)
{
	switch (command) {
	case 0x04 ... 0x07:
		regs->temperature_coefficient = command & 3;
		return true;
	case 0x10 ... 0x17:
		regs->bias_system = command & 7;
		return true;
	case 0x80 ... 0xff:
		regs->vop = command & 0x7f;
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
	case 0x20 ... 0x27:
		regs->power_down = command & 4;
		regs->vertical = command & 2;
		regs->extended = command & 1;
		return true;
	default:
		return regs->extended ? run_extended(regs, command) : run_basic(regs, command);
	}
}

/* Returns whether the counter wrapped. */
static bool step(u8 *counter, unsigned int count)
{
	*counter = (*counter + 1) % count;
	return !*counter;
}

static void advance(struct registers *regs)
{
	if (regs->vertical) {
		if (step(&regs->y, BANKS))
			step(&regs->x, COLUMNS);
	} else if (step(&regs->x, COLUMNS)) {
		step(&regs->y, BANKS);
	}
}

static void pcd8544_write(struct sim_port *port, bool is_data, u8 byte, u64 now)
{
	struct pcd8544 *pcd = to_pcd8544(port->chip);
	struct registers *regs = &pcd->regs;

	if (is_data) {
		sim_matrix_store(&pcd->matrix, regs->y, regs->x, byte);
		advance(regs);
		return;
	}

	if (!run(regs, byte))
		sim_matrix_object(&pcd->matrix, MUXLCD_SIM_RESERVED, "command %#04x with H = %u",
				  byte, regs->extended);
	update(pcd);
	if (byte == 0x0c && !regs->extended) {
		sim_matrix_vouch(&pcd->matrix);
		update(pcd);
	}
}

static void pcd8544_reset(struct sim_port *port, u64 now)
{
	struct pcd8544 *pcd = to_pcd8544(port->chip);

	pcd->regs = (struct registers) { .power_down = true };
	pcd->matrix.scrambled = false;
	update(pcd);
}

static void randomize(struct pcd8544 *pcd)
{
	struct sim_matrix *matrix = &pcd->matrix;
	u32 flags = sim_matrix_random(matrix, 32);

	pcd->regs = (struct registers) { flags & 1, flags & 2, flags & 4, flags & 8, flags & 16 };
	pcd->regs.x = sim_matrix_random(matrix, COLUMNS);
	pcd->regs.y = sim_matrix_random(matrix, BANKS);
	pcd->regs.temperature_coefficient = sim_matrix_random(matrix, 4);
	pcd->regs.bias_system = sim_matrix_random(matrix, 8);
	pcd->regs.vop = sim_matrix_random(matrix, 128);
	matrix->scrambled = true;
}

/* Until a reset the registers are undefined. Only the glass is taken to be blank. */
static void pcd8544_power(struct sim_port *port, bool host_cut_it, u64 now)
{
	struct pcd8544 *pcd = to_pcd8544(port->chip);

	sim_matrix_lose_ram(&pcd->matrix, now);
	randomize(pcd);
	pcd->regs.power_down = true;
	update(pcd);
}

static void pcd8544_register_noise(struct sim_chip *chip, u32 seed)
{
	struct pcd8544 *pcd = to_pcd8544(chip);

	prandom_seed_state(&pcd->matrix.random, seed);
	randomize(pcd);
	update(pcd);
}

static const struct sim_spi_timing spi_timing = {
	.bit = { .cycle = 250, .high = 100, .low = 100, .data_setup = 100, .data_hold = 100 },
	.select = { .setup = 60, .hold = 100, .rest = 100 },
	.dc_setup = 100,
	.dc_hold = 100,
	.clock_to_select = 100,
};

static const struct sim_port_spec port_spec = {
	.spi = &spi_timing,
	.reset_pulse = 100,
	.reset_deadline = 30 * NSEC_PER_MSEC,
	.power_on = SIM_NEEDS_HOST_RESET,
};

static const struct sim_port_ops port_ops = {
	.power = pcd8544_power,
	.reset = pcd8544_reset,
	.write = pcd8544_write,
};

static void pcd8544_power_on(struct sim_chip *chip, struct sim_pins pins, u64 now)
{
	sim_port_power_on(&sim_to_matrix(chip)->port, chip, &port_ops, &port_spec, pins, now);
}

static unsigned int pcd8544_state(struct sim_chip *chip, struct sim_value *values, u64 now)
{
	const struct pcd8544 *pcd = to_pcd8544(chip);
	const struct sim_matrix_view *view = &pcd->matrix.view;
	const struct registers *regs = &pcd->regs;
	const struct sim_value state[] = {
		{ "powered", !!(pcd->matrix.port.pins.high & SIM_VDD) },
		{ "display_on", view->display_on },
		{ "contrast", regs->vop },
		{ "bias", 11 - regs->bias_system },
		{ "mux", view->lines },
		{ "reverse_columns", 0 },
		{ "reverse_rows", 0 },
		{ "scroll", 0 },
		{ "inverse", view->inverse },
		{ "all_on", view->all_on },
		{ "vlcd_mv", vlcd_mv(regs) },
		{ "page", regs->y },
		{ "column", regs->x },
		{ "power_down", regs->power_down },
		{ "temperature_coefficient", regs->temperature_coefficient },
		{ "vertical", regs->vertical },
		{ "extended", regs->extended },
	};

	BUILD_BUG_ON(ARRAY_SIZE(state) > SIM_MAX_VALUES);
	memcpy(values, state, sizeof(state));
	return ARRAY_SIZE(state);
}

static int pcd8544_read_wiring(struct sim_chip *chip, struct device *dev)
{
	chip->wiring.rows = 8 * BANKS;
	return sim_read_columns(chip, dev, COLUMNS) ?: sim_port_read_wiring(chip, dev, &port_spec);
}

static const struct sim_chip_ops pcd8544_ops = {
	SIM_MATRIX_OPS,
	.size = sizeof(struct pcd8544),
	.pin_names = { "SCLK", "SDIN", [MUXLCD_SIM_DC] = "D/C", [MUXLCD_SIM_CE] = "SCE", "RES" },
	.width = COLUMNS,
	.height = 8 * BANKS,
	.read_wiring = pcd8544_read_wiring,
	.power_on = pcd8544_power_on,
	.state = pcd8544_state,
	.register_noise = pcd8544_register_noise,
};

SIM_MODEL(pcd8544, &pcd8544_ops);
