// SPDX-License-Identifier: GPL-2.0-only
/* The MC145000 chain, against the tables of its datasheet. */

#include "../../models/segment.h"
#include "../../models/tests/rig.h"

#define FRAME_NS	15625000
#define SYNC_NS		15000
#define HALF_BIT_NS	100

/* Lets time pass until just after the next pulse. */
static void await_sync(struct sim_rig *rig)
{
	rig->now = (div_u64(rig->now, FRAME_NS) + 1) * FRAME_NS + SYNC_NS;
}

static struct sim_rig *chain_rig(struct kunit *test, struct sim_wiring wiring)
{
	struct sim_config config = { .model = &muxlcd_sim_mc145000, .wiring = wiring };
	struct sim_rig *rig;

	config.wiring.frame_ns = FRAME_NS;
	config.wiring.sync_pulse_ns = SYNC_NS;
	rig = sim_rig_bare(test, config);
	await_sync(rig);
	return rig;
}

static void shift(struct sim_rig *rig, bool bit, unsigned int count)
{
	while (count--) {
		sim_rig_step(rig, SIM_CLOCK | SIM_DATA, SIM_CLOCK | (bit ? SIM_DATA : 0),
			     HALF_BIT_NS);
		sim_rig_step(rig, SIM_CLOCK, 0, HALF_BIT_NS);
	}
}

static void shift_byte(struct sim_rig *rig, u8 byte)
{
	for (int bit = 7; bit >= 0; bit--)
		shift(rig, byte & BIT(bit), 1);
}

static void expect_only(struct sim_rig *rig, unsigned int x, unsigned int y)
{
	await_sync(rig);
	KUNIT_EXPECT_TRUE(rig->test, muxlcd_sim_pixel(sim_rig_glass(rig), x, y));
	KUNIT_EXPECT_EQ(rig->test, sim_rig_count_lit(rig), 1);
	sim_rig_expect_clean(rig);
}

static void bits_land_as_in_table_1(struct kunit *test)
{
	static const u8 location[4][12] = {
		{ 4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 44, 48 },
		{ 3, 7, 11, 15, 19, 23, 27, 31, 35, 39, 43, 47 },
		{ 2, 6, 10, 14, 18, 22, 26, 30, 34, 38, 42, 46 },
		{ 1, 5, 9, 13, 17, 21, 25, 29, 33, 37, 41, 45 },
	};
	struct sim_rig *rig = chain_rig(test, (struct sim_wiring) {});

	for (unsigned int y = 0; y < 4; y++) {
		for (unsigned int x = 0; x < 12; x++) {
			for (unsigned int n = 1; n <= 48; n++)
				shift(rig, n == location[y][x], 1);
			expect_only(rig, x, y);
		}
	}
}

static void digits_move_left_as_in_example_2(struct kunit *test)
{
	struct sim_rig *rig = chain_rig(test, (struct sim_wiring) { .slaves = 3 });

	/* Segment a alone: BP1 at the master's FP12, and at last at slave 3's FP7. */
	shift(rig, 0, 180);
	shift_byte(rig, 0x01);
	for (unsigned int digit = 0; digit < 20; digit++) {
		expect_only(rig, 44 - 2 * digit, 0);
		shift_byte(rig, 0);
	}
	expect_only(rig, 4, 0);
}

static void longest_chain_shows_only_after_the_pulse(struct kunit *test)
{
	struct sim_rig *rig = chain_rig(test, (struct sim_wiring) { .slaves = 255 });
	unsigned int at_power_on = sim_rig_count_lit(rig);

	KUNIT_EXPECT_EQ(test, sim_rig_glass(rig)->width, 2817);
	KUNIT_EXPECT_GT(test, at_power_on, 1000);
	shift(rig, 1, 1);
	shift(rig, 0, 11267);
	KUNIT_EXPECT_EQ(test, sim_rig_count_lit(rig), at_power_on);
	expect_only(rig, 0, 3);

	sim_rig_step(rig, SIM_VDD, 0, AMPLE_NS);
	KUNIT_EXPECT_EQ(test, sim_rig_count_lit(rig), 0);
}

static const struct tear {
	const char *name;
	bool claimed, unwired;
	unsigned int bits_before, torn, violations;
} tears[] = {
	{ "unclaimed", false, false, 20, 1, 0 },
	{ "claimed", true, false, 20, 1, 1 },
	{ "claimed but not wired", true, true, 20, 1, 0 },
	{ "between two pictures", true, false, 48, 0, 0 },
};

RIG_TABLE(tears);

static void pulse_in_a_burst_tears(struct kunit *test)
{
	const struct tear *tear = test->param_value;
	struct sim_rig *rig = chain_rig(test, (struct sim_wiring) {
		.no_frame_sync = tear->unwired,
	});

	muxlcd_sim_claim(rig->sim, MUXLCD_SIM_FRAME_SYNC, tear->claimed);
	shift(rig, 0, 48);
	rig->now = 2 * FRAME_NS - 2 * HALF_BIT_NS * tear->bits_before;
	shift(rig, 1, tear->bits_before);
	KUNIT_EXPECT_EQ(test, !muxlcd_sim_sample(rig->sim, SIM_FRAME_SYNC), tear->unwired);
	rig->now += SYNC_NS;
	shift(rig, 0, 28);
	KUNIT_EXPECT_EQ(test, sim_rig_count_lit(rig), tear->bits_before);
	KUNIT_EXPECT_EQ(test, muxlcd_sim_counts(rig->sim).torn_latches, tear->torn);
	KUNIT_EXPECT_EQ(test, muxlcd_sim_violations(rig->sim, MUXLCD_SIM_TORN_LATCH),
			tear->violations);
}

static const struct cycle {
	const char *name;
	u32 low, high, setup;
	int violation;
} cycles[] = {
	{ "shortest high", 69, 65, 48, -1 },
	{ "shortest low", 65, 69, 48, -1 },
	{ "high", 70, 64, 48, MUXLCD_SIM_PULSE_WIDTH },
	{ "low", 64, 70, 48, MUXLCD_SIM_PULSE_WIDTH },
	{ "cycle", 66, 67, 48, MUXLCD_SIM_CYCLE_TIME },
	{ "setup", 67, 67, 47, MUXLCD_SIM_DATA_SETUP },
};

RIG_TABLE(cycles);

static void one_ns_too_short_is_caught(struct kunit *test)
{
	const struct cycle *cycle = test->param_value;
	struct sim_rig *rig = chain_rig(test, (struct sim_wiring) {});

	sim_rig_step(rig, SIM_CLOCK | SIM_DATA, SIM_CLOCK, AMPLE_NS);
	sim_rig_step(rig, SIM_CLOCK, 0, cycle->low);
	sim_rig_step(rig, SIM_CLOCK, SIM_CLOCK, cycle->high - cycle->setup);
	sim_rig_step(rig, SIM_DATA, SIM_DATA, cycle->setup);
	sim_rig_step(rig, SIM_CLOCK, 0, 0);
	if (cycle->violation >= 0)
		sim_rig_expect_violation(rig, cycle->violation);
	sim_rig_expect_clean(rig);
}

static void floating_data_is_caught(struct kunit *test)
{
	struct sim_rig *rig = chain_rig(test, (struct sim_wiring) {});

	sim_rig_step(rig, SIM_CLOCK, SIM_CLOCK, AMPLE_NS);
	sim_rig_step(rig, SIM_CLOCK, 0, AMPLE_NS);
	sim_rig_expect_violation(rig, MUXLCD_SIM_FLOATING);
}

static struct kunit_case chain_cases[] = {
	KUNIT_CASE(bits_land_as_in_table_1),
	KUNIT_CASE(digits_move_left_as_in_example_2),
	KUNIT_CASE(longest_chain_shows_only_after_the_pulse),
	KUNIT_CASE_PARAM(pulse_in_a_burst_tears, tears_row_gen_params),
	KUNIT_CASE_PARAM(one_ns_too_short_is_caught, cycles_row_gen_params),
	KUNIT_CASE(floating_data_is_caught),
	{ }
};

SIM_SUITE("mc145000", chain_cases, sim_rig_exit);
