// SPDX-License-Identifier: GPL-2.0-only
/* The HT1621, against its datasheet. Frames are written as its command table has them. */

#include "../../models/tests/port-rig.h"

#define WR		BIT(MUXLCD_SIM_CLOCK)
#define DIN		BIT(MUXLCD_SIM_DATA)
#define CS		BIT(MUXLCD_SIM_SELECT)
#define PULSE_NS	3340

#define SYS_EN		" 0000 0001 0"
#define LCD_ON		" 0000 0011 0"
#define THIRD_BIAS_4	" 0010 1001 0"
#define HALF_BIAS_3	" 0010 0100 0"

static void timed_frame(struct sim_rig *rig, const char *bits, u32 pulse_ns)
{
	sim_rig_step(rig, CS, 0, AMPLE_NS);
	for (; *bits; bits++) {
		if (*bits == ' ')
			continue;
		sim_rig_step(rig, WR | DIN, *bits == '1' ? DIN : 0, pulse_ns);
		sim_rig_step(rig, WR, WR, PULSE_NS);
	}
	sim_rig_step(rig, CS, CS, AMPLE_NS);
}

#define frame(rig, bits) timed_frame(rig, bits, PULSE_NS)

static struct sim_rig *bare(struct kunit *test)
{
	struct sim_rig *rig = sim_rig_bare(test, (struct sim_config) {
		.model = &muxlcd_sim_ht1621,
	});

	sim_rig_step(rig, WR | DIN | CS, WR | DIN | CS, AMPLE_NS);
	return rig;
}

static struct sim_rig *cleared(struct kunit *test)
{
	struct sim_rig *rig = bare(test);
	char bits[3 + 6 + 32 * 4 + 1] = "101";

	memset(bits + 3, '0', sizeof(bits) - 4);
	frame(rig, bits);
	frame(rig, "100" THIRD_BIAS_4 SYS_EN LCD_ON);
	return rig;
}

static void takes_com0_first_and_moves_on(struct kunit *test)
{
	struct sim_rig *rig = cleared(test);

	frame(rig, "101 000101 1000 0011");
	KUNIT_EXPECT_EQ(test, sim_rig_count_lit(rig), 3);
	KUNIT_EXPECT_TRUE(test, muxlcd_sim_pixel(rig->glass, 5, 0));
	KUNIT_EXPECT_TRUE(test, muxlcd_sim_pixel(rig->glass, 6, 2));
	KUNIT_EXPECT_TRUE(test, muxlcd_sim_pixel(rig->glass, 6, 3));
}

static void sets_bias_and_commons(struct kunit *test)
{
	struct sim_rig *rig = cleared(test);

	EXPECT_STATE(rig, "mux", 4);
	EXPECT_STATE(rig, "bias", 3);
	frame(rig, "100" HALF_BIAS_3);
	EXPECT_STATE(rig, "mux", 3);
	EXPECT_STATE(rig, "bias", 2);
}

static void drops_a_word_that_cs_cuts_short(struct kunit *test)
{
	struct sim_rig *rig = cleared(test);

	frame(rig, "101 000000 1111 111");
	KUNIT_EXPECT_EQ(test, sim_rig_count_lit(rig), 4);
}

static void objects_to_a_short_pulse(struct kunit *test)
{
	struct sim_rig *rig = bare(test);

	timed_frame(rig, "1", PULSE_NS - 1);
	sim_rig_expect_violation(rig, MUXLCD_SIM_PULSE_WIDTH);
}

static void objects_to_data_past_the_ram(struct kunit *test)
{
	struct sim_rig *rig = bare(test);

	frame(rig, "101 011111 0000 0000");
	sim_rig_expect_violation(rig, MUXLCD_SIM_UNSPECIFIED);
}

static struct kunit_case ht1621_cases[] = {
	KUNIT_CASE(takes_com0_first_and_moves_on),
	KUNIT_CASE(sets_bias_and_commons),
	KUNIT_CASE(drops_a_word_that_cs_cuts_short),
	KUNIT_CASE(objects_to_a_short_pulse),
	KUNIT_CASE(objects_to_data_past_the_ram),
	{}
};

SIM_SUITE("ht1621", ht1621_cases, sim_rig_exit);
