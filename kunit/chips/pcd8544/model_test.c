// SPDX-License-Identifier: GPL-2.0-only
/* The PCD8544 and its clone, against their datasheets. */

#include "../../models/tests/port-rig.h"

#define PCD8544		(&muxlcd_sim_pcd8544)
#define TLS8204		(&muxlcd_sim_tls8204)

static struct sim_rig *showing_nothing(struct kunit *test)
{
	struct sim_rig *rig = port_rig(test, PCD8544, SIM_SPI);

	port_rig_fill(rig, 0, 504);
	SEND(rig, 0x21, 0x90, 0x20, 0x0c);
	return rig;
}

/* Table 6 writes a P and an H, inverts the picture, and then rubs out the first column. */
static void follows_the_programming_example(struct kunit *test)
{
	static const u8 letters[] = { 0x1f, 0x05, 0x07, 0x00, 0x1f, 0x04, 0x1f };
	struct sim_rig *rig = showing_nothing(test);

	EXPECT_STATE(rig, "vlcd_mv", 4020);
	for (unsigned int x = 0; x < sizeof(letters); x++) {
		SEND(rig, DATA(letters[x]));
		KUNIT_EXPECT_EQ(test, port_rig_column(rig, x, 0), letters[x]);
	}
	KUNIT_EXPECT_EQ(test, sim_rig_count_lit(rig), 21);

	SEND(rig, 0x0d, 0x80, DATA(0));
	KUNIT_EXPECT_EQ(test, port_rig_column(rig, 0, 0), 0xff);
	KUNIT_EXPECT_EQ(test, sim_rig_count_lit(rig), 84 * 48 - 16);
	sim_rig_expect_clean(rig);
}

static void addresses_in_both_directions(struct kunit *test)
{
	struct sim_rig *rig = showing_nothing(test);

	SEND(rig, 0x80 + 83, DATA(1), DATA(2), 0x45, 0x80 + 83, DATA(3), DATA(4));
	KUNIT_EXPECT_EQ(test, port_rig_column(rig, 83, 0), 1);
	KUNIT_EXPECT_EQ(test, port_rig_column(rig, 0, 8), 2);
	KUNIT_EXPECT_EQ(test, port_rig_column(rig, 83, 40), 3);
	KUNIT_EXPECT_EQ(test, port_rig_column(rig, 0, 0), 4);

	SEND(rig, 0x22, 0x44, 0x87, DATA(5), DATA(6), DATA(7), 0x45, 0x80 + 83, DATA(8), DATA(9));
	KUNIT_EXPECT_EQ(test, port_rig_column(rig, 7, 32), 5);
	KUNIT_EXPECT_EQ(test, port_rig_column(rig, 7, 40), 6);
	KUNIT_EXPECT_EQ(test, port_rig_column(rig, 8, 0), 7);
	KUNIT_EXPECT_EQ(test, port_rig_column(rig, 0, 0), 9);
	sim_rig_expect_clean(rig);
}

static void glass_needs_the_pump(struct kunit *test)
{
	struct sim_rig *rig = showing_nothing(test);

	SEND(rig, 0x09);
	KUNIT_EXPECT_EQ(test, sim_rig_count_lit(rig), 84 * 48);
	SEND(rig, 0x24);
	KUNIT_EXPECT_EQ(test, sim_rig_count_lit(rig), 0);
	SEND(rig, 0x21, 0x13);
	KUNIT_EXPECT_EQ(test, sim_rig_count_lit(rig), 84 * 48);
	EXPECT_STATE(rig, "bias", 8);
	SEND(rig, 0x80);
	KUNIT_EXPECT_EQ(test, sim_rig_count_lit(rig), 0);
	sim_rig_expect_clean(rig);
}

static void counts_the_legal_commands(struct kunit *test)
{
	struct sim_rig *rig = port_rig(test, PCD8544, SIM_SPI);
	/* NOP and Function Set, and then the rows of table 1 */
	const unsigned int legal[] = { 9 + 4 + 6 + 84, 9 + 4 + 8 + 128 };

	for (unsigned int h = 0; h < 2; h++) {
		muxlcd_sim_reset_stats(rig->sim);
		for (unsigned int command = 0; command < 256; command++)
			SEND(rig, 0x24 + h, command);
		KUNIT_EXPECT_EQ(test, muxlcd_sim_violations(rig->sim, MUXLCD_SIM_RESERVED),
				256 - legal[h]);
	}
}

static void voltage_limit_holds_in_the_cold(struct kunit *test)
{
	struct sim_rig *rig = showing_nothing(test);

	SEND(rig, 0x21, 0x80 + 89);
	sim_rig_expect_clean(rig);
	SEND(rig, 0x80 + 90);
	sim_rig_expect_violation(rig, MUXLCD_SIM_OVERVOLTAGE);
	SEND(rig, 0x80 + 70, 0x07);
	sim_rig_expect_clean(rig);
	SEND(rig, 0x80 + 71);
	sim_rig_expect_violation(rig, MUXLCD_SIM_OVERVOLTAGE);
}

static void needs_a_reset_soon_after_power_on(struct kunit *test)
{
	struct sim_rig *rig = port_rig_bare(test, PCD8544, SIM_SPI);

	SEND(rig, 0x00, 0x00);
	sim_rig_expect_violation(rig, MUXLCD_SIM_ORDER);

	sim_rig_step(rig, SIM_VDD, 0, AMPLE_NS);
	sim_rig_step(rig, SIM_VDD, SIM_VDD, 30 * NSEC_PER_MSEC + 1);
	port_rig_reset(rig);
	sim_rig_expect_violation(rig, MUXLCD_SIM_ORDER);

	sim_rig_step(rig, SIM_VDD | SIM_RES, 0, AMPLE_NS);
	sim_rig_step(rig, SIM_VDD, SIM_VDD, NSEC_PER_SEC);
	sim_rig_step(rig, SIM_RES, SIM_RES, AMPLE_NS);
	EXPECT_STATE(rig, "power_down", 1);
	SEND(rig, 0x21, 0xc0, 0x20);
	sim_rig_expect_clean(rig);
	SEND(rig, 0x0c);
	sim_rig_expect_violation(rig, MUXLCD_SIM_RANDOM_RAM);
	KUNIT_EXPECT_GT(test, sim_rig_count_lit(rig), 0);
}

static void clone_stays_in_its_page_and_starts_at_any_of_67_lines(struct kunit *test)
{
	struct sim_rig *rig = port_rig(test, TLS8204, SIM_SPI);

	for (unsigned int page = 0; page < 9; page++) {
		SEND(rig, 0x40 + page);
		port_rig_fill(rig, 0, 102);
	}
	SEND(rig, 0x21, 0xc0, 0x20, 0x0c);
	SEND(rig, 0x40, 0x80 + 83, DATA(1), DATA(2), 0x80 + 101, DATA(3), DATA(4));
	KUNIT_EXPECT_EQ(test, port_rig_column(rig, 84, 0), 2);
	KUNIT_EXPECT_EQ(test, port_rig_column(rig, 0, 0), 4);
	KUNIT_EXPECT_EQ(test, port_rig_column(rig, 0, 8), 0);

	SEND(rig, 0x21, 0x05, 0x40);
	KUNIT_EXPECT_EQ(test, port_rig_column(rig, 0, 3), 4);
	sim_rig_expect_clean(rig);
	SEND(rig, 0x43);
	sim_rig_expect_violation(rig, MUXLCD_SIM_RESERVED);
}

static const struct limit limits[] = {
	{ "SPI period", PCD8544, SIM_SPI, TIME(CYCLE_TIME, 150),
	  { HIGH(SCL, 100), LOW(SCL, THIS), HIGH(SCL, 0) } },
	{ "D/C hold", PCD8544, SIM_SPI, TIME(ADDRESS_HOLD, 100), { HIGH(SCL, THIS), HIGH(DC, 0) } },
	{ "select rest", PCD8544, SIM_SPI, TIME(SELECT_TIME, 100),
	  { HIGH(SELECT, THIS), LOW(SELECT, 0) } },
	{ "select setup", PCD8544, SIM_SPI, TIME(SELECT_TIME, 60),
	  { HIGH(SELECT, AMPLE), LOW(SELECT, THIS), HIGH(SCL, 0) } },
	{ "another chip's clock", PCD8544, SIM_SPI, TIME(SELECT_TIME, 100),
	  { HIGH(SELECT, AMPLE), HIGH(SCL, THIS), LOW(SELECT, 0) } },
};

RIG_TABLE(limits);

static void select_and_reset_restart_a_byte(struct kunit *test)
{
	struct sim_rig *rig = port_rig(test, PCD8544, SIM_SPI);

	port_rig_bits(rig, 0xff, 5);
	sim_rig_step(rig, SIM_SELECT, SIM_SELECT, AMPLE_NS);
	port_rig_bits(rig, 0x45, 8);
	sim_rig_step(rig, SIM_SELECT, 0, AMPLE_NS);
	SEND(rig, 0x87);
	EXPECT_STATE(rig, "page", 0);
	EXPECT_STATE(rig, "column", 7);

	port_rig_bits(rig, 0xff, 5);
	port_rig_reset(rig);
	SEND(rig, 0x89);
	EXPECT_STATE(rig, "column", 9);
	sim_rig_expect_clean(rig);
}

static struct kunit_case pcd8544_cases[] = {
	KUNIT_CASE_PARAM(holds_to_the_nanosecond, limits_row_gen_params),
	KUNIT_CASE(select_and_reset_restart_a_byte),
	KUNIT_CASE(follows_the_programming_example),
	KUNIT_CASE(addresses_in_both_directions),
	KUNIT_CASE(glass_needs_the_pump),
	KUNIT_CASE(counts_the_legal_commands),
	KUNIT_CASE(voltage_limit_holds_in_the_cold),
	KUNIT_CASE(needs_a_reset_soon_after_power_on),
	KUNIT_CASE(clone_stays_in_its_page_and_starts_at_any_of_67_lines),
	{}
};

SIM_SUITE("pcd8544", pcd8544_cases, sim_rig_exit);
