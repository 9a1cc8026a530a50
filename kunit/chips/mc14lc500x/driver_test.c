// SPDX-License-Identifier: GPL-2.0-only
/* The MC14LC5003 and MC14LC5004: bit orders, ENB, and I2C adapters of all kinds. */

#include "../../rig/rig.h"

static void expect_pixel_is_bit(struct rig *rig, unsigned int x, unsigned int y, unsigned int n)
{
	struct rig_picture *picture = rig_dot_picture(rig, x, y);
	u16 log[17];

	rig_restart_stats(rig);
	rig_fb_draw(rig, picture);
	rig_expect_glass(rig, picture);
	KUNIT_ASSERT_EQ(rig->test, muxlcd_sim_log(rig->sim, log, ARRAY_SIZE(log)), 17);
	KUNIT_EXPECT_EQ(rig->test, log[1 + n / 8], MUXLCD_SIM_LOG_DATA | 0x80 >> n % 8);
}

static void has_both_bit_orders(struct kunit *test)
{
	struct rig *blocks = rig_create(test, test->param_value, "");
	struct rig *nibbles = rig_create(test, test->param_value, RIG_FRONTPLANE_MAJOR);
	unsigned int n;

	for (n = 0; n < 128; n += 7) {
		expect_pixel_is_bit(blocks, n % 32, n / 32, n);
		expect_pixel_is_bit(nibbles, n / 4, 3 - n % 4, n);
	}
	rig_expect_working(blocks);
	rig_expect_working(nibbles);
}

static void bus_idles_high(struct kunit *test)
{
	struct rig *rig = rig_create(test, test->param_value, "");

	rig_expect_working(rig);
	KUNIT_EXPECT_TRUE(test, muxlcd_sim_level(rig->sim, MUXLCD_SIM_CLOCK));
	KUNIT_EXPECT_TRUE(test, muxlcd_sim_level(rig->sim, MUXLCD_SIM_DATA));
}

static void enb_latches_each_picture_once(struct kunit *test)
{
	struct rig *rig = rig_create(test, test->param_value, RIG_WITH_ENB);
	unsigned int i;

	rig_expect_glass(rig, rig_picture(rig));
	rig_restart_stats(rig);
	for (i = 0; i < 4; i++) {
		rig_expect_working(rig);
		KUNIT_EXPECT_FALSE(test, muxlcd_sim_level(rig->sim, MUXLCD_SIM_ENB));
	}
	KUNIT_EXPECT_EQ(test, rig_stats(rig).glass_changes, 4);
}

/* Whatever the probe sends to check the chip, a blank glass stays blank. */
static void probe_is_invisible(struct kunit *test)
{
	static const char *const wirings[] = { "", RIG_WITH_ENB };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(wirings); i++) {
		struct rig *rig = rig_create(test, test->param_value, wirings[i]);

		rig_unbind(rig);
		rig_restart_stats(rig);
		rig_bind(rig);
		rig_expect_glass(rig, rig_picture(rig));
		KUNIT_EXPECT_EQ_MSG(test, rig_stats(rig).glass_changes, 0, "'%s'", wirings[i]);
	}
}

static const struct adapter {
	const char *name;
	const char *board;
	const char *properties;
	bool reads;
} adapters[] = {
	{ "plain", "mc14lc5004_i2c", "", true },
	{ "with ENB", "mc14lc5004_i2c", RIG_WITH_ENB, true },
	{ "i2c-gpio", "mc14lc5004_bitbang", "", true },
	{ "writes of 16 bytes", "mc14lc5004_i2c", "&bus { muxlcd,max-write-length = <16>; };",
	  true },
	{ "short reads", "mc14lc5004_i2c", "&bus { muxlcd,max-read-length = <8>; };" },
	{ "no reads", "mc14lc5004_i2c", "&bus { muxlcd,no-read; };" },
	{ "SMBus only", "mc14lc5004_i2c", "&bus { muxlcd,smbus-only; };" },
};

RIG_TABLE(adapters);

static void suits_the_adapter(struct kunit *test)
{
	const struct adapter *adapter = test->param_value;
	struct rig *rig = rig_create(test, rig_board(adapter->board), adapter->properties);

	if (adapter->reads)
		KUNIT_EXPECT_GE(test, rig_stats(rig).reads, 16);
	rig_expect_glass(rig, rig_picture(rig));
	rig_expect_working(rig);
}

static void notices_an_absent_chip(struct kunit *test)
{
	const struct adapter *adapter = test->param_value;

	rig_expect_refusal(rig_build(test, rig_board(adapter->board), adapter->properties,
				     "&sim { muxlcd,absent; };"),
			   "no chip answers");
}

static void probe_outlasts_one_lost_byte(struct kunit *test)
{
	struct rig *rig = rig_create(test, rig_board("mc14lc5004_i2c"), "");

	rig_unbind(rig);
	rig_fail(rig, MUXLCD_SIM_I2C, 0, -ENXIO, false);
	rig_bind(rig);
	rig_expect_working(rig);
}

/* As another kind of chip at its address would */
static void notices_a_chip_that_reads_back_wrong(struct kunit *test)
{
	struct rig *rig = rig_build(test, rig_board("mc14lc5004_i2c"), RIG_WITH_ENB,
				    "&sim { muxlcd,reads-inverted; };");

	rig_expect_refusal(rig, "no chip answers");
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(has_both_bit_orders, rig_mc14lc500x_boards),
	KUNIT_CASE_PARAM(bus_idles_high, rig_mc14lc500x_boards),
	KUNIT_CASE_PARAM(enb_latches_each_picture_once, rig_mc14lc500x_boards),
	KUNIT_CASE_PARAM(probe_is_invisible, rig_mc14lc500x_boards),
	KUNIT_CASE_PARAM(suits_the_adapter, adapters_row_gen_params),
	KUNIT_CASE_PARAM(notices_an_absent_chip, adapters_row_gen_params),
	KUNIT_CASE(probe_outlasts_one_lost_byte),
	KUNIT_CASE(notices_a_chip_that_reads_back_wrong),
	{}
};

RIG_SUITE(mc14lc500x, cases);
