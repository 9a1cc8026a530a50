// SPDX-License-Identifier: GPL-2.0-only
/* The PCF8576, against its datasheet. */

#include "../../models/tests/port-rig.h"

#define WRITE_ADDRESS	0x70
#define HALF_CLOCK_NS	5000

#define MORE		0x80
#define ENABLED		0x08
#define MODE(mux)	(0x40 | (mux) % 4)
#define DEVICE(n)	(0x60 | (n))
#define BLINK(bits)	(0x70 | (bits))
#define BANKS(in, out)	(0x78 | (in) << 1 | (out))

static bool clock_bit(struct sim_rig *rig, bool bit)
{
	sim_rig_step(rig, SIM_SCL, 0, 0);
	if (bit)
		muxlcd_sim_release(rig->sim, SIM_SDA);
	sim_rig_step(rig, bit ? 0 : SIM_SDA, 0, HALF_CLOCK_NS);
	sim_rig_step(rig, SIM_SCL, SIM_SCL, HALF_CLOCK_NS);
	return muxlcd_sim_sample(rig->sim, SIM_SDA);
}

/* Returns how many bytes were acknowledged. */
static unsigned int transfer(struct sim_rig *rig, const u16 *script)
{
	unsigned int count = 0;

	sim_rig_step(rig, SIM_SDA, 0, HALF_CLOCK_NS);
	for (; *script != SCRIPT_END; script++) {
		for (int bit = 7; bit >= 0; bit--)
			clock_bit(rig, *script & BIT(bit));
		count += !clock_bit(rig, 1);
	}
	clock_bit(rig, 0);
	sim_rig_step(rig, SIM_SDA, SIM_SDA, HALF_CLOCK_NS);
	return count;
}

#define TELL(rig, bytes...)	transfer(rig, SCRIPT(WRITE_ADDRESS, bytes))

static struct sim_rig *cascade(struct kunit *test, unsigned int chips)
{
	return sim_rig_bare(test, (struct sim_config) {
		.model = &muxlcd_sim_pcf8576,
		.wiring.slaves = chips - 1,
	});
}

static struct sim_rig *filled(struct kunit *test, unsigned int chips, u8 byte, unsigned int mux)
{
	struct sim_rig *rig = cascade(test, chips);

	for (unsigned int i = 0; i < 5 * chips; i++)
		TELL(rig, MODE(4), byte, byte, byte, byte);
	TELL(rig, MORE | DEVICE(0), MODE(mux) | ENABLED);
	return rig;
}

/* Fig. 11, with P for the decimal point and x for a bit that stays */
static const struct filling {
	const char *name;
	unsigned int mux;
	const char *byte;
	const char *ram[4];
} fillings[] = {
	{ "static", 1, "cbafgedP", { "cbafgedP", "xxxxxxxx", "xxxxxxxx", "xxxxxxxx" } },
	{ "1:2", 2, "abfgecdP", { "afed", "bgcP", "xxxx", "xxxx" } },
	{ "1:3", 3, "bPcadgfe", { "baf", "Pde", "cgx", "xxx" } },
	{ "1:4", 4, "acbPfegd", { "af", "ce", "bg", "Pd" } },
};

RIG_TABLE(fillings);

static void expect_filling(struct kunit *test, const struct filling *figure, unsigned int place,
			   bool background)
{
	unsigned int first = 5, width = strlen(figure->ram[0]);
	struct sim_rig *rig = filled(test, 1, background ? 0xff : 0, figure->mux);
	const struct muxlcd_sim_glass *glass;

	TELL(rig, first, 0x80 >> place);
	EXPECT_STATE(rig, "column", first + width);
	KUNIT_EXPECT_EQ(test, sim_rig_glass(rig)->height, figure->mux);

	/* At 1:4 the whole RAM shows. */
	TELL(rig, MODE(4) | ENABLED);
	glass = sim_rig_glass(rig);
	for (unsigned int n = 0; n < 40 * 4; n++) {
		unsigned int x = n / 4, y = n % 4;
		char part = x - first < width ? figure->ram[y][x - first] : 'x';
		bool lit = part == 'x' ? background : part == figure->byte[place];

		KUNIT_ASSERT_EQ_MSG(test, muxlcd_sim_pixel(glass, x, y), lit, "%c at (%u, %u)",
				    figure->byte[place], x, y);
	}
	sim_rig_expect_clean(rig);
}

static void fills_the_ram_as_in_the_figure(struct kunit *test)
{
	for (unsigned int place = 0; place < 8; place++)
		expect_filling(test, test->param_value, place, place % 2);
}

/* Section 6.13: at 1:3, the 14th byte begins in one chip and ends in the next. */
static void byte_crosses_to_the_next_chip(struct kunit *test)
{
	struct sim_rig *rig = filled(test, 2, 0, 3);

	KUNIT_EXPECT_EQ(test, TELL(rig, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0xff), 16);
	KUNIT_EXPECT_EQ(test, port_rig_column(rig, 39, 0), 7);
	KUNIT_EXPECT_EQ(test, port_rig_column(rig, 40, 0), 7);
	KUNIT_EXPECT_EQ(test, port_rig_column(rig, 41, 0), 3);
	EXPECT_STATE(rig, "page", 1);
	EXPECT_STATE(rig, "column", 2);
	sim_rig_expect_clean(rig);
}

static void only_the_selected_chip_acknowledges_data(struct kunit *test)
{
	struct sim_rig *rig = filled(test, 2, 0, 4);

	KUNIT_EXPECT_EQ(test, transfer(rig, SCRIPT(WRITE_ADDRESS + 2, 0, 0xff)), 0);
	KUNIT_EXPECT_EQ(test, TELL(rig, MORE | DEVICE(1), 38, 0x81, 0xff), 4);
	KUNIT_EXPECT_EQ(test, TELL(rig, MORE | DEVICE(7), 38, 0xff, 0x40), 4);
	KUNIT_EXPECT_EQ(test, port_rig_column(rig, 78, 0), 1);
	KUNIT_EXPECT_EQ(test, port_rig_column(rig, 79, 0), 8);
	KUNIT_EXPECT_EQ(test, port_rig_column(rig, 0, 0), 2);
	KUNIT_EXPECT_EQ(test, sim_rig_count_lit(rig), 3);
	sim_rig_expect_clean(rig);
}

static void has_two_banks_up_to_two_backplanes(struct kunit *test)
{
	for (unsigned int mux = 1; mux <= 4; mux++) {
		struct sim_rig *rig = filled(test, 1, 0, mux);

		TELL(rig, BANKS(1, 0), 0xff);
		KUNIT_EXPECT_EQ(test, sim_rig_count_lit(rig), mux <= 2 ? 0 : 8);
		TELL(rig, BANKS(0, 1));
		KUNIT_EXPECT_EQ(test, sim_rig_count_lit(rig), 8);
		TELL(rig, MODE(4) | ENABLED);
		KUNIT_EXPECT_EQ(test, __ffs(port_rig_column(rig, 0, 0)), mux <= 2 ? 2 : 0);
		sim_rig_expect_clean(rig);
	}
}

static void blinks_or_alternates(struct kunit *test)
{
	for (unsigned int bits = 0; bits < 8; bits++) {
		static const unsigned int periods_ms[] = { 0, 500, 1000, 2000 };
		unsigned int period = periods_ms[bits % 4], other = bits & 4 ? 1 : 0;
		struct sim_rig *rig = filled(test, 1, 0, 2);

		TELL(rig, MORE | BLINK(bits), BANKS(0, 0), 0xff);
		TELL(rig, BANKS(1, 0), 0x01);
		for (unsigned int ms = 0; ms < 2000; ms += 250) {
			KUNIT_EXPECT_EQ(test, sim_rig_count_lit(rig),
					period && ms % period >= period / 2 ? other : 8);
			rig->now += 250 * NSEC_PER_MSEC;
		}
	}
}

static void counts_the_legal_commands(struct kunit *test)
{
	struct sim_rig *rig = filled(test, 1, 0, 4);

	for (unsigned int command = 0; command < MORE; command++)
		TELL(rig, command);
	/* 40 pointers, 32 modes, 8 devices, 8 ways to blink and 4 pairs of banks */
	KUNIT_EXPECT_EQ(test, muxlcd_sim_violations(rig->sim, MUXLCD_SIM_RESERVED), 128 - 92);

	muxlcd_sim_reset_stats(rig->sim);
	transfer(rig, SCRIPT(WRITE_ADDRESS + 1));
	sim_rig_expect_violation(rig, MUXLCD_SIM_UNSPECIFIED);
}

static void objects_to_random_ram(struct kunit *test)
{
	struct sim_rig *rig = cascade(test, 1);

	EXPECT_STATE(rig, "mux", 4);
	EXPECT_STATE(rig, "bias", 3);
	KUNIT_EXPECT_EQ(test, sim_rig_count_lit(rig), 0);
	TELL(rig, MODE(1), 0, 0, 0, 0, 0);
	TELL(rig, MODE(1) | ENABLED);
	sim_rig_expect_clean(rig);
	TELL(rig, BANKS(0, 1));
	sim_rig_expect_violation(rig, MUXLCD_SIM_RANDOM_RAM);
	KUNIT_EXPECT_GT(test, sim_rig_count_lit(rig), 0);

	for (unsigned int seed = 1; seed < 20; seed++)
		muxlcd_sim_register_noise(rig->sim, seed);
	TELL(rig, MORE | MODE(1) | ENABLED, MORE | BLINK(0), BANKS(0, 0));
	sim_rig_expect_clean(rig);
	TELL(rig, MODE(2) | ENABLED);
	sim_rig_expect_violation(rig, MUXLCD_SIM_RANDOM_RAM);
}

static void excuses_a_dip_only_under_a_lit_glass(struct kunit *test)
{
	struct sim_rig *rig = filled(test, 1, 0, 4);

	muxlcd_sim_power_loss(rig->sim);
	EXPECT_STATE(rig, "display_on", 0);
	TELL(rig, MODE(4) | ENABLED);
	KUNIT_EXPECT_GT(test, sim_rig_count_lit(rig), 0);
	sim_rig_expect_clean(rig);

	TELL(rig, MODE(4));
	muxlcd_sim_power_loss(rig->sim);
	TELL(rig, MODE(4) | ENABLED);
	sim_rig_expect_violation(rig, MUXLCD_SIM_RANDOM_RAM);
}

static void needs_a_millisecond_after_power_on(struct kunit *test)
{
	struct sim_rig *rig = filled(test, 1, 0xff, 4);

	for (unsigned int early = 0; early < 2; early++) {
		sim_rig_step(rig, SIM_VDD, 0, AMPLE_NS);
		KUNIT_EXPECT_EQ(test, TELL(rig, 0), 0);
		KUNIT_EXPECT_EQ(test, sim_rig_count_lit(rig), 0);
		sim_rig_expect_clean(rig);
		sim_rig_step(rig, SIM_VDD, SIM_VDD, early ? 900000 : 1000000);
		TELL(rig, 0);
	}
	sim_rig_expect_violation(rig, MUXLCD_SIM_NOT_READY);
}

/* A start, two clocks, a repeated start, a clock, a stop and a start, at the least times */
static const struct edge {
	u32 line;
	u32 after_ns;
	int too_soon;
} edges[] = {
	{ SIM_SDA, 0, -1 },
	{ SIM_SCL, 4000, MUXLCD_SIM_SELECT_TIME },
	{ SIM_SCL, 4700, MUXLCD_SIM_PULSE_WIDTH },
	{ SIM_SCL, 4000, MUXLCD_SIM_PULSE_WIDTH },
	{ SIM_SCL, 6000, MUXLCD_SIM_CYCLE_TIME },
	{ SIM_SCL, 6000, -1 },
	{ SIM_SDA, 6000, -1 },
	{ SIM_SCL, 250, MUXLCD_SIM_DATA_SETUP },
	{ SIM_SDA, 4700, MUXLCD_SIM_SELECT_TIME },
	{ SIM_SCL, 6000, -1 },
	{ SIM_SCL, 6000, -1 },
	{ SIM_SDA, 4000, MUXLCD_SIM_SELECT_TIME },
	{ SIM_SDA, 4700, MUXLCD_SIM_SELECT_TIME },
};

static void holds_to_the_bus_times(struct kunit *test)
{
	for (unsigned int early = 0; early < ARRAY_SIZE(edges); early++) {
		struct sim_rig *rig = cascade(test, 1);
		u32 levels = SIM_SCL | SIM_SDA;

		for (unsigned int i = 0; i <= early; i++) {
			rig->now += edges[i].after_ns - (i == early && edges[i].too_soon >= 0);
			levels ^= edges[i].line;
			muxlcd_sim_drive(rig->sim, edges[i].line, levels & edges[i].line);
		}
		if (edges[early].too_soon >= 0)
			sim_rig_expect_violation(rig, edges[early].too_soon);
		else
			sim_rig_expect_clean(rig);
	}
}

static struct kunit_case pcf8576_cases[] = {
	KUNIT_CASE_PARAM(fills_the_ram_as_in_the_figure, fillings_row_gen_params),
	KUNIT_CASE(byte_crosses_to_the_next_chip),
	KUNIT_CASE(only_the_selected_chip_acknowledges_data),
	KUNIT_CASE(has_two_banks_up_to_two_backplanes),
	KUNIT_CASE(blinks_or_alternates),
	KUNIT_CASE(counts_the_legal_commands),
	KUNIT_CASE(objects_to_random_ram),
	KUNIT_CASE(excuses_a_dip_only_under_a_lit_glass),
	KUNIT_CASE(needs_a_millisecond_after_power_on),
	KUNIT_CASE(holds_to_the_bus_times),
	{}
};

SIM_SUITE("pcf8576", pcf8576_cases, sim_rig_exit);
