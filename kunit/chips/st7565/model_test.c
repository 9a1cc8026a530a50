// SPDX-License-Identifier: GPL-2.0-only
/* The ST7565R, ST7567A, ST7567S and UC1701x, against their datasheets. */

#include "../../models/tests/port-rig.h"

/* The ST7567's sample code */
#define SET_UP	STEPS(0xa2, 0xa0, 0xc0, 0x24, 0x81, 0x20, 0x2c, 0x2e, 0x2f)

static const struct variant {
	const char *name;
	const struct sim_model *model;
	int set_up_mv;
	/* The highest volume within the limit, at the highest ratio */
	u8 safe_volume;
	int column_after_the_last;
	unsigned int reserved;
	u32 discharge_ms;
} variants[] = {
	{ "ST7565R", ST7565R, 8490, 61, 131, 101, 45 },
	{ "ST7567A", ST7567A, 8490, 63, 0, 99, 250 },
	{ "ST7567S", ST7567S, 8490, 55, 0, 103, 250 },
	{ "UC1701x", UC1701X, 8512, 37, MUXLCD_SIM_UNKNOWN, 12, 3 },
};

RIG_TABLE(variants);

static void clear(struct sim_rig *rig)
{
	for (unsigned int page = 0; page < 9; page++) {
		SEND(rig, 0xb0 + page, 0x10, 0x00);
		port_rig_fill(rig, 0, 132);
	}
	SEND(rig, 0xb0, 0x10, 0x00);
}

static struct sim_rig *running(struct kunit *test, const struct sim_model *model)
{
	struct sim_rig *rig = port_rig(test, model, SIM_SPI);

	SEND(rig, SET_UP);
	clear(rig);
	SEND(rig, 0xaf);
	return rig;
}

static void expect_dot(struct sim_rig *rig, unsigned int x, unsigned int y)
{
	KUNIT_EXPECT_EQ_MSG(rig->test, port_rig_column(rig, x, y), 1, "at %u, %u", x, y);
	KUNIT_EXPECT_EQ(rig->test, sim_rig_count_lit(rig), 1);
}

static void maps_the_ram_to_the_glass(struct kunit *test)
{
	const struct variant *variant = test->param_value;
	struct sim_rig *rig = running(test, variant->model);

	EXPECT_STATE(rig, "vlcd_mv", variant->set_up_mv);
	SEND(rig, 0xb3, 0x12, 0x05, DATA(0x10));
	expect_dot(rig, 0x25, 28);
	SEND(rig, 0x40 + 30);
	expect_dot(rig, 0x25, 62);
	SEND(rig, 0xc8);
	expect_dot(rig, 0x25, 1);

	/* The icon line has only D0, and neither scrolls nor turns. */
	SEND(rig, 0x05, DATA(0), 0xb8, DATA(0xff));
	expect_dot(rig, 0x26, 64);
	SEND(rig, 0xa7);
	KUNIT_EXPECT_EQ(test, sim_rig_count_lit(rig), 132 * 65 - 1);
	SEND(rig, 0xa5);
	KUNIT_EXPECT_EQ(test, sim_rig_count_lit(rig), 132 * 65);
	SEND(rig, 0x2e);
	KUNIT_EXPECT_EQ(test, sim_rig_count_lit(rig), 0);
	sim_rig_expect_clean(rig);
}

/* The UC1701x's table of lines, for mux 49 with MY = 1 and SL = 25 */
static void shorter_duty_scans_part_of_the_ram(struct kunit *test)
{
	struct sim_rig *rig = running(test, UC1701X);

	rig->sim->chip->wiring.rows = 48;
	SEND(rig, 0xc8, 0x40 + 25, DATA(0x01));
	expect_dot(rig, 0, 8);
	SEND(rig, 0xb2, DATA(0xff));
	expect_dot(rig, 0, 8);
	EXPECT_STATE(rig, "bias", 8);
	KUNIT_EXPECT_EQ(test, sim_rig_glass(rig)->height, 49);
}

static void mirrors_the_columns(struct kunit *test)
{
	const struct variant *variant = test->param_value;
	struct sim_rig *rig = running(test, variant->model);

	SEND(rig, 0xa1);
	if (variant->model != ST7565R)
		sim_rig_expect_violation(rig, MUXLCD_SIM_UNSPECIFIED);
	clear(rig);
	SEND(rig, 0x04, DATA(1));
	expect_dot(rig, 127, 0);
	sim_rig_expect_clean(rig);
}

static void column_ends_at_131(struct kunit *test)
{
	const struct variant *variant = test->param_value;
	struct sim_rig *rig = running(test, variant->model);

	SEND(rig, 0xb2, 0x18, 0x03, DATA(1));
	expect_dot(rig, 131, 16);
	EXPECT_STATE(rig, "column", variant->column_after_the_last);
	EXPECT_STATE(rig, "page", 2);
	SEND(rig, 0x18, 0x04);
	sim_rig_expect_clean(rig);
	SEND(rig, DATA(1));
	sim_rig_expect_violation(rig, MUXLCD_SIM_UNSPECIFIED);
}

static void counts_the_reserved_commands(struct kunit *test)
{
	const struct variant *variant = test->param_value;
	struct sim_rig *rig = port_rig(test, variant->model, SIM_SPI);

	for (unsigned int command = 0; command < 256; command++) {
		port_rig_reset(rig);
		SEND(rig, command);
	}
	KUNIT_EXPECT_EQ(test, muxlcd_sim_counts(rig->sim).violations, variant->reserved);
}

static void second_byte_is_no_command(struct kunit *test)
{
	struct sim_rig *rig = running(test, ST7565R);

	SEND(rig, 0x81, 0x28, 0xf8, 0x03, 0xad, 0x01);
	EXPECT_STATE(rig, "contrast", 0x28);
	EXPECT_STATE(rig, "booster_ratio", 6);
	EXPECT_STATE(rig, "booster_on", 1);
	EXPECT_STATE(rig, "column", 0);
	sim_rig_expect_clean(rig);
	SEND(rig, 0xf8, 0x02);
	sim_rig_expect_violation(rig, MUXLCD_SIM_RESERVED);
	SEND(rig, 0x81, DATA(0));
	sim_rig_expect_violation(rig, MUXLCD_SIM_ORDER);
}

static void software_reset_keeps_some_settings(struct kunit *test)
{
	const struct variant *variant = test->param_value;
	struct sim_rig *rig = running(test, variant->model);

	SEND(rig, DATA(1), 0xa3, 0xc8, 0x45, 0x81, 0x07, 0xe2, 0x24, 0xaf);
	expect_dot(rig, 0, 0);
	EXPECT_STATE(rig, "contrast", 32);
	EXPECT_STATE(rig, "bias", 7);
	port_rig_reset(rig);
	EXPECT_STATE(rig, "bias", 9);
	EXPECT_STATE(rig, "booster_on", 0);
	sim_rig_expect_clean(rig);
}

static void objects_to_random_ram(struct kunit *test)
{
	struct sim_rig *rig = port_rig(test, ST7567S, SIM_SPI);

	SEND(rig, SET_UP, 0xaf);
	sim_rig_expect_violation(rig, MUXLCD_SIM_RANDOM_RAM);
	KUNIT_EXPECT_GT(test, sim_rig_count_lit(rig), 0);
}

static void objects_to_too_high_a_voltage(struct kunit *test)
{
	const struct variant *variant = test->param_value;
	struct sim_rig *rig = running(test, variant->model);

	SEND(rig, 0x27, 0x81, variant->safe_volume);
	sim_rig_expect_clean(rig);
	if (variant->safe_volume < 63)
		SEND(rig, 0x81, variant->safe_volume + 1);
	else
		SEND(rig, 0xa3);
	sim_rig_expect_violation(rig, MUXLCD_SIM_OVERVOLTAGE);
}

static void st7567a_has_an_extension_set(struct kunit *test)
{
	struct sim_rig *rig = running(test, ST7567A);

	/* In high power mode, 12 V suits a bias of 1/7. */
	SEND(rig, 0xff, 0x6b, 0xfe, 0xa3, 0x27, 0x81, 44);
	SEND(rig, 0x21, 0xff, 0x72, 0xde, 0x93, 0xfe, 0xa5);
	EXPECT_STATE(rig, "scroll", 0);
	EXPECT_STATE(rig, "bias", 5);
	KUNIT_EXPECT_EQ(test, sim_rig_count_lit(rig), 132 * 17);
	sim_rig_expect_clean(rig);
}

static void must_drain_before_power_off(struct kunit *test)
{
	const struct variant *variant = test->param_value;

	for (unsigned int early = 0; early < 2; early++) {
		struct sim_rig *rig = running(test, variant->model);

		sim_rig_step(rig, SIM_RES, 0, variant->discharge_ms * NSEC_PER_MSEC - early);
		muxlcd_sim_drive(rig->sim, SIM_VDD, 0);
		KUNIT_EXPECT_EQ(test, muxlcd_sim_counts(rig->sim).violations, early);
	}
}

#define EACH(test) KUNIT_CASE_PARAM(test, variants_row_gen_params)

static struct kunit_case st7565_cases[] = {
	EACH(maps_the_ram_to_the_glass),
	KUNIT_CASE(shorter_duty_scans_part_of_the_ram),
	EACH(mirrors_the_columns),
	EACH(column_ends_at_131),
	EACH(counts_the_reserved_commands),
	KUNIT_CASE(second_byte_is_no_command),
	EACH(software_reset_keeps_some_settings),
	KUNIT_CASE(objects_to_random_ram),
	EACH(objects_to_too_high_a_voltage),
	KUNIT_CASE(st7567a_has_an_extension_set),
	EACH(must_drain_before_power_off),
	{}
};

SIM_SUITE("st7565", st7565_cases, sim_rig_exit);
