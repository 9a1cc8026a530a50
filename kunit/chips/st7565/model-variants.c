// SPDX-License-Identifier: GPL-2.0-only
/*
 * Where the chips of the ST7565 family differ, with their times at 3.3 V. The
 * datasheets are ST7565R 1.5, ST7567A 1.2b, ST7567S 1.4 and UC1701x 1.0.
 */

#include "model.h"

#define STATUS_DISPLAY	BIT(5)
#define WRAP_PAGE	BIT(0)
#define WRAP_COLUMN	BIT(1)

static bool st7565r_command(struct sim_st7565 *st, u8 command)
{
	struct sim_st7565_registers *regs = &st->regs;

	switch (command) {
	case 0xac:
		return true;
	case 0xad:
		regs->awaited = command;
		return true;
	case 0xe2:
		sim_st7565_software_reset(regs);
		regs->ratio_unknown = true;
		return true;
	case 0xe3:
		regs->test_mode = false;
		return true;
	case 0xf0 ... 0xf7:
	case 0xf9 ... 0xff:
		regs->test_mode = true;
		return false;
	default:
		return sim_st7565_common_command(st, command);
	}
}

static bool st7567a_extension_command(struct sim_st7565 *st, u8 command)
{
	static const u8 duties[16] = { [4] = 65, 49, 33, 55, [10] = 9, [14] = 17 };
	static const u8 biases[8] = { 9, 7, 0, 5, 8, 6, 4 };
	struct sim_st7565_registers *regs = &st->regs;

	switch (command) {
	case 0x64:
	case 0x6b:
		regs->high_power = command & 1;
		return true;
	case 0x70 ... 0x7f:
		regs->display_setting = command & 2;
		return !(command & 1);
	case 0x90 ... 0x97:
		regs->bias = biases[command & 7];
		return regs->bias;
	case 0x98 ... 0x9e:
		return true;
	case 0xd0 ... 0xdf:
		regs->duty = duties[command & 15];
		return regs->duty;
	default:
		sim_matrix_object(&st->matrix, MUXLCD_SIM_UNSPECIFIED,
				  "command %#04x within the extension set", command);
		return sim_st7565_common_command(st, command);
	}
}

static bool st7567a_command(struct sim_st7565 *st, u8 command)
{
	struct sim_st7565_registers *regs = &st->regs;

	if (command >= 0xfe) {
		regs->extension = command & 1;
		return true;
	}
	if (regs->extension)
		return st7567a_extension_command(st, command);

	/* Line inversion, which does not change the picture. */
	if (command == 0x85)
		regs->awaited = command;
	return command == 0x84 || command == 0x85 || sim_st7565_common_command(st, command);
}

static bool uc1701x_command(struct sim_st7565 *st, u8 command)
{
	struct sim_st7565_registers *regs = &st->regs;

	switch (command) {
	case 0xad:
	case 0xfa:
		regs->awaited = command;
		return true;
	case 0xb0 ... 0xbf:
		return sim_st7565_common_command(st, command);
	case 0xe2:
		sim_st7565_software_reset(regs);
		regs->draining = true;
		return true;
	case 0xfb ... 0xff:
		regs->test_mode |= command != 0xfb;
		regs->awaited = command;
		return false;
	default:
		/* What is not listed does nothing. */
		sim_st7565_common_command(st, command);
		return true;
	}
}

static void st7565r_wrap(struct sim_st7565_registers *regs)
{
}

static void st7567_wrap(struct sim_st7565_registers *regs)
{
	regs->column = 0;
}

/* Nothing says where the column stays if it does not wrap, or where the page goes if that does. */
static void uc1701x_wrap(struct sim_st7565_registers *regs)
{
	u8 wrap = regs->modifying ? 0 : regs->program_control;

	regs->column = wrap & WRAP_COLUMN ? 0 : MUXLCD_SIM_UNKNOWN;
	if (wrap & WRAP_PAGE)
		regs->page = MUXLCD_SIM_UNKNOWN;
}

/* 2.1 V times 3.0 to 6.5 */
static const u16 sitronix_top_mv[] = { 6300, 7350, 8400, 9450, 10500, 11550, 12600, 13650 };
/* 1.68 V times 3.769 to 8.143 */
static const u16 uc1701x_top_mv[] = { 6332, 7385, 8434, 9480, 10527, 11577, 12629, 13680 };

static const struct sim_spi_timing sitronix_spi = {
	.bit = { .cycle = 50, .high = 25, .low = 25, .data_setup = 20, .data_hold = 10 },
	.select = { .setup = 20, .hold = 40 },
	.dc_setup = 20,
	.dc_hold = 10,
};

static const struct sim_spi_timing uc1701x_spi = {
	.bit = { .cycle = 30, .high = 15, .low = 15, .data_setup = 12 },
	.select = { .setup = 5, .hold = 5 },
};

static const struct sim_i2c_timing st7567_i2c = {
	.bit = { .cycle = 2500, .high = 60, .low = 160, .data_setup = 80, .data_hold = 40 },
	.start_setup = 90,
	.start_hold = 220,
	.stop_setup = 110,
	.bus_free = 150,
};

#define SITRONIX_PARALLEL							\
	.cycle = 240, .rest = 80, .write_pulse = 80, .write_setup = 40,		\
	.read_pulse = 140, .read_access = 70, .read_hold = 5

#define UC1701X_PARALLEL							\
	.cycle = 80, .rest = 40, .write_pulse = 40, .write_setup = 30,		\
	.read_pulse = 60, .read_access = 60

static const struct sim_parallel_timing st7565r_parallel = { SITRONIX_PARALLEL };
static const struct sim_parallel_timing st7567_6800 = {
	SITRONIX_PARALLEL, .address_hold = 10, .write_hold = 10,
};

static const struct sim_parallel_timing st7567_8080 = {
	SITRONIX_PARALLEL, .address_hold = 10, .write_hold = 20,
};

static const struct sim_parallel_timing uc1701x_6800 = { UC1701X_PARALLEL, .read_hold = 50 };
static const struct sim_parallel_timing uc1701x_8080 = {
	UC1701X_PARALLEL, .address_hold = 5, .read_hold = 20,
};

#define SITRONIX_PORT								\
	.spi = &sitronix_spi, .reset_pulse = 1000, .reset_recovery = 1000,	\
	.power_on = SIM_NEEDS_RESET

static const struct sim_st7565_variant st7565r = {
	.port = { SITRONIX_PORT, .m6800 = &st7565r_parallel, .i8080 = &st7565r_parallel },
	.top_mv = sitronix_top_mv,
	.max_mv = 13500,
	.boosters = { 4, 5, 0, 6 },
	.has_duty_53 = true,
	/* As its chart has it for capacitors of 1 uF at 3 V. */
	.discharge_ns = 45 * NSEC_PER_MSEC,
	.command = st7565r_command,
	.wrap = st7565r_wrap,
};

/* The segments must stay 0.2 V below the supply. */
#define ST7567										\
	.port = {									\
		SITRONIX_PORT, .m6800 = &st7567_6800, .i8080 = &st7567_8080,		\
		.i2c = &st7567_i2c,							\
	},										\
	.top_mv = sitronix_top_mv, .max_segment_mv = 3100, .boosters = { 4, 5 },	\
	.mirrors_at_write = true, .discharge_ns = 250 * NSEC_PER_MSEC, .wrap = st7567_wrap

static const struct sim_st7565_variant st7567a = {
	ST7567, .max_mv = 13650, .command = st7567a_command,
};

static const struct sim_st7565_variant st7567s = {
	ST7567, .max_mv = 13000, .command = sim_st7565_common_command,
};

static const struct sim_st7565_variant uc1701x = {
	.port = {
		.spi = &uc1701x_spi,
		.m6800 = &uc1701x_6800,
		.i8080 = &uc1701x_8080,
		.parallel_select = { .setup = 5, .hold = 5 },
		.reset_pulse = 3000,
		.reset_recovery = 6 * NSEC_PER_MSEC,
		.power_on_recovery = 5 * NSEC_PER_MSEC,
		.power_on = SIM_RESETS_ITSELF,
	},
	.top_mv = uc1701x_top_mv,
	/* The limit is 11.5 V, but the table of voltages ends at 11.51. */
	.max_mv = 11510,
	/* The command is taken, and does nothing. */
	.boosters = { 7, 7, 7, 7 },
	.mirrors_at_write = true,
	.sleeps_when_off = true,
	.discharge_ns = 3 * NSEC_PER_MSEC,
	.status_when_on = STATUS_DISPLAY,
	.command = uc1701x_command,
	.wrap = uc1701x_wrap,
};

SIM_MODEL(st7565r, &sim_st7565_ops, &st7565r);
SIM_MODEL(st7567a, &sim_st7565_ops, &st7567a);
SIM_MODEL(st7567s, &sim_st7565_ops, &st7567s);
SIM_MODEL(uc1701x, &sim_st7565_ops, &uc1701x);
