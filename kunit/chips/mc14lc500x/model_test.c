// SPDX-License-Identifier: GPL-2.0-only
/* The MC14LC5003 and MC14LC5004, against their datasheet. */

#include "../../models/segment.h"
#include "../../models/tests/rig.h"

#define MC14LC5003	(&muxlcd_sim_mc14lc5003)
#define MC14LC5004	(&muxlcd_sim_mc14lc5004)

static struct sim_rig *port_rig(struct kunit *test, const struct sim_model *model)
{
	return sim_rig_bare(test, (struct sim_config) { .model = model });
}

static void set(struct sim_rig *rig, u32 line, bool level)
{
	if (level && line == SIM_DATA)
		muxlcd_sim_release(rig->sim, line);
	else
		muxlcd_sim_drive(rig->sim, line, level ? line : 0);
	rig->now += AMPLE_NS;
}

/* Leaves the clock high, and returns the level of the data line. */
static bool clock_bit(struct sim_rig *rig, bool bit)
{
	set(rig, SIM_CLOCK, 0);
	set(rig, SIM_DATA, bit);
	set(rig, SIM_CLOCK, 1);
	return muxlcd_sim_sample(rig->sim, SIM_DATA);
}

static u8 clock_byte(struct sim_rig *rig, u8 byte)
{
	for (int i = 0; i < 8; i++)
		byte = byte << 1 | clock_bit(rig, byte & 0x80);
	return byte;
}

static void send(struct sim_rig *rig, u8 byte, unsigned int count)
{
	while (count--) {
		clock_byte(rig, byte);
		if (rig->sim->config.model == MC14LC5004)
			KUNIT_EXPECT_FALSE(rig->test, clock_bit(rig, 1));
	}
}

static void start(struct sim_rig *rig, u8 address)
{
	set(rig, SIM_DATA, 0);
	send(rig, address, 1);
}

static void stop(struct sim_rig *rig)
{
	clock_bit(rig, 0);
	set(rig, SIM_DATA, 1);
}

static void fill(struct sim_rig *rig, u8 byte)
{
	start(rig, 0x7e);
	send(rig, byte, 16);
	stop(rig);
}

static void expect_glass(struct sim_rig *rig, u8 byte)
{
	KUNIT_EXPECT_NULL(rig->test, memchr_inv(sim_rig_glass(rig)->bits, byte, 16));
	sim_rig_expect_clean(rig);
}

static const struct example {
	const char *name;
	const struct sim_model *model;
	bool frontplane_major;
	u8 sent, shown;
} examples[] = {
	{ "example 1", MC14LC5003, false, 0xf0, 0xf0 },
	{ "example 1 by frontplanes", MC14LC5003, true, 0xf0, 0xaa },
	{ "example 2", MC14LC5003, false, 0xff, 0xff },
	{ "example 1 over I2C", MC14LC5004, false, 0xf0, 0xf0 },
};

RIG_TABLE(examples);

static void examples_reach_the_glass(struct kunit *test)
{
	const struct example *example = test->param_value;
	struct sim_rig *rig = sim_rig_bare(test, (struct sim_config) {
		.model = example->model,
		.wiring.frontplane_major = example->frontplane_major,
	});
	u16 log[18];

	fill(rig, example->sent);
	expect_glass(rig, example->shown);
	KUNIT_ASSERT_EQ(test, muxlcd_sim_log(rig->sim, log, ARRAY_SIZE(log)), 17);
	KUNIT_EXPECT_EQ(test, log[0], 0x7e);
	KUNIT_EXPECT_EQ(test, log[16], DATA(example->sent));
}

static void open_channel_skips_an_edge(struct kunit *test)
{
	for (int i = 0; i < 2; i++) {
		struct sim_rig *rig = port_rig(test, i ? MC14LC5004 : MC14LC5003);

		start(rig, 0x7e);
		send(rig, 0xff, 16);
		clock_bit(rig, 1);
		send(rig, 0x12, 16);
		expect_glass(rig, 0x12);
	}
}

static void only_a_whole_addressed_block_latches(struct kunit *test)
{
	struct sim_rig *rig = port_rig(test, MC14LC5003);

	fill(rig, 0x12);
	start(rig, 0x7c);
	send(rig, 0xff, 16);
	stop(rig);
	start(rig, 0x7e);
	send(rig, 0xff, 15);
	stop(rig);
	expect_glass(rig, 0x12);
	fill(rig, 0x34);
	expect_glass(rig, 0x34);
}

static void enb_latches_known_bits_while_the_clock_is_high(struct kunit *test)
{
	struct sim_rig *rig = port_rig(test, MC14LC5003);

	set(rig, SIM_ENB, 0);
	set(rig, SIM_ENB, 1);
	sim_rig_expect_violation(rig, MUXLCD_SIM_RANDOM_RAM);

	fill(rig, 0x12);
	set(rig, SIM_ENB, 0);
	fill(rig, 0x34);
	expect_glass(rig, 0x12);
	set(rig, SIM_ENB, 1);
	expect_glass(rig, 0x34);

	set(rig, SIM_ENB, 0);
	set(rig, SIM_CLOCK, 0);
	set(rig, SIM_ENB, 1);
	sim_rig_expect_violation(rig, MUXLCD_SIM_ORDER);
}

static void read_returns_the_register_and_spoils_it(struct kunit *test)
{
	struct sim_rig *rig = port_rig(test, MC14LC5004);

	start(rig, 0x7e);
	for (int i = 0; i < 16; i++)
		send(rig, 7 * i, 1);
	stop(rig);
	start(rig, 0x7f);
	for (int i = 0; i < 16; i++) {
		KUNIT_EXPECT_EQ(test, clock_byte(rig, 0xff), 7 * i);
		clock_bit(rig, i == 15);
	}
	stop(rig);
	sim_rig_expect_clean(rig);

	set(rig, SIM_ENB, 0);
	set(rig, SIM_ENB, 1);
	sim_rig_expect_violation(rig, MUXLCD_SIM_UNSPECIFIED);
}

static void driving_against_an_acknowledge_is_caught(struct kunit *test)
{
	struct sim_rig *rig = port_rig(test, MC14LC5004);

	set(rig, SIM_DATA, 0);
	clock_byte(rig, 0x7e);
	sim_rig_step(rig, SIM_CLOCK | SIM_DATA, SIM_DATA, AMPLE_NS);
	set(rig, SIM_CLOCK, 1);
	sim_rig_expect_violation(rig, MUXLCD_SIM_CONTENTION);
}

/* After @low are lowered, @first and then @second change, @minimum apart. */
static const struct interval {
	const char *name;
	u32 low, first, second, minimum;
	enum muxlcd_sim_violation violation;
} intervals[] = {
	{ "clock low", 0, SIM_CLOCK, SIM_CLOCK, 100, MUXLCD_SIM_PULSE_WIDTH },
	{ "clock high", SIM_CLOCK, SIM_CLOCK, SIM_CLOCK, 100, MUXLCD_SIM_PULSE_WIDTH },
	{ "hold", SIM_CLOCK, SIM_CLOCK, SIM_DATA, 60, MUXLCD_SIM_DATA_HOLD },
	{ "ENB high", SIM_ENB, SIM_ENB, SIM_ENB, 100, MUXLCD_SIM_PULSE_WIDTH },
	{ "ENB to clock", SIM_CLOCK, SIM_ENB, SIM_CLOCK, 20, MUXLCD_SIM_ENABLE_SETUP },
};

RIG_TABLE(intervals);

static void one_ns_too_short_is_caught(struct kunit *test)
{
	const struct interval *interval = test->param_value;

	for (int lack = 0; lack < 2; lack++) {
		struct sim_rig *rig = port_rig(test, MC14LC5003);

		fill(rig, 0);
		set(rig, interval->low, 0);
		sim_rig_step(rig, interval->first, ~rig->sim->pins.high, interval->minimum - lack);
		sim_rig_step(rig, interval->second, ~rig->sim->pins.high, 0);
		if (lack)
			sim_rig_expect_violation(rig, interval->violation);
		sim_rig_expect_clean(rig);
	}
}

static struct kunit_case port_cases[] = {
	KUNIT_CASE_PARAM(examples_reach_the_glass, examples_row_gen_params),
	KUNIT_CASE(open_channel_skips_an_edge),
	KUNIT_CASE(only_a_whole_addressed_block_latches),
	KUNIT_CASE(enb_latches_known_bits_while_the_clock_is_high),
	KUNIT_CASE(read_returns_the_register_and_spoils_it),
	KUNIT_CASE(driving_against_an_acknowledge_is_caught),
	KUNIT_CASE_PARAM(one_ns_too_short_is_caught, intervals_row_gen_params),
	{ }
};

SIM_SUITE("mc14lc500x", port_cases, sim_rig_exit);
