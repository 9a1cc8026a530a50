// SPDX-License-Identifier: GPL-2.0-only
/* The ST7565R, the ST7567 and the UC1701X: properties, voltages and sequences. */

#include "../../rig/kms.h"
#include "../../rig/rig.h"

#define R		"st7565_spi "
#define A		"st7567_spi "
#define S		"st7567_i2c "
#define U		"uc1701_spi "
#define EACH		"st7565_spi st7567_spi st7567_i2c uc1701_spi"
#define MUX(n)		"multiplex-ratio = <" #n ">; &sim { muxlcd,multiplex-ratio = <" #n ">; };"
#define BIAS(n)		"bias-ratio = <" #n ">;"
#define RATIO(n)	"sitronix,regulator-ratio = <" #n ">;"
#define BOOSTER(n)	"sitronix,booster-ratio = <" #n ">;"
#define NO_RESET	"/delete-property/ reset-gpios;"

RIG_BOARDS(family, "st7565 st7567 uc1701")
RIG_BOARDS(each, EACH)

static const struct effect {
	const char *name, *boards, *properties;
	struct sim_value states[4];
	unsigned int hz;
} effects[] = {
	{ "ST7565R", R, "", { { "bias", 9 }, { "regulator_ratio", 7 }, { "contrast", 18 } }, 77 },
	{ "ST7567A", A, "", { { "bias", 7 }, { "regulator_ratio", 3 }, { "contrast", 58 } }, 75 },
	{ "ST7567S", S, "", { { "bias", 9 }, { "regulator_ratio", 4 }, { "contrast", 40 } }, 75 },
	{ "UC1701X", U, "", { { "bias", 9 }, { "regulator_ratio", 3 }, { "contrast", 39 } }, 77 },
	{ "power", EACH, "", { { "booster_on", 1 }, { "regulator_on", 1 }, { "follower_on", 1 } } },
	{ "lowest", EACH, RATIO(0) "contrast = <0>;",
	  { { "regulator_ratio", 0 }, { "contrast", 0 } } },
	{ "highest contrast", EACH, RATIO(4) "contrast = <63>;", { { "contrast", 63 } } },
	{ "1/7", EACH, BIAS(7), { { "bias", 7 } } },
	{ "1/9", EACH, BIAS(9), { { "bias", 9 } } },
	{ "mux 55", R U, MUX(55), { { "bias", 8 } }, 136 },
	{ "mux 53", R, MUX(53) BIAS(6), { { "bias", 6 } }, 142 },
	{ "mux 49", R U, MUX(49) BIAS(6), { { "bias", 6 } }, 153 },
	{ "mux 49 at 75 Hz", A S, MUX(49), { { "bias", 8 } }, 75 },
	{ "mux 33", EACH, MUX(33), { { "bias", 6 } } },
	{ "mux 33 at 1/5", R U, MUX(33) BIAS(5), { { "bias", 5 } }, 76 },
	{ "mux 33 with its own voltage", EACH, MUX(33) RATIO(2) "contrast = <50>;",
	  { { "regulator_ratio", 2 }, { "contrast", 50 } } },
	{ "booster 4", R A S, BOOSTER(4), { { "booster_ratio", 4 } } },
	{ "booster 2, which is the same command", R, BOOSTER(2), { { "booster_ratio", 4 } } },
	{ "booster 5", A S, BOOSTER(5), { { "booster_ratio", 5 } } },
	{ "VOUT from outside", R, RIG_WITH_SUPPLIES,
	  { { "booster_on", 0 }, { "regulator_on", 1 }, { "follower_on", 1 } } },
	{ "frame rate", EACH, "frame-rate-hz = <100>;", .hz = 100 },
};

RIG_TABLE(effects);

static void expect_states(struct rig *rig, const struct sim_value *state)
{
	for (; state->name; state++)
		rig_expect_state(rig, state->name, state->value);
}

static void property_takes_effect(struct kunit *test)
{
	const struct effect *effect = test->param_value;

	rig_for_each_board(effect->boards) {
		struct rig *rig = rig_create(test, board, effect->properties);

		expect_states(rig, effect->states);
		muxlcd_sim_register_noise(rig->sim, rig_random(rig, U32_MAX));
		rig_sysfs_set(rig, "refresh", "1");
		expect_states(rig, effect->states);
		rig_expect_no_complaint(rig);
		if (effect->hz)
			KUNIT_EXPECT_EQ(test, rig_kms_open(rig)->mode.vrefresh, effect->hz);
	}
}

/* At 25 C. The cold adds 2.75 % on the ST7565R, and 6.05 % on the UC1701X. */
static const struct limit {
	const char *name, *board, *properties;
	int mv;
} limits[] = {
	{ "ST7565R: 13.5 V in the cold", R, RATIO(7), 13138 },
	{ "ST7567S: 13 V", S, RATIO(7), 13000 },
	{ "ST7567S: segments at 3.1 V", S, RATIO(7) BIAS(7), 10850 },
	{ "ST7567A: segments at 3.1 V", A, RATIO(4) MUX(33) BIAS(5), 7750 },
	{ "UC1701X: 11.5 V in the cold", U, RATIO(7), 10843 },
	{ "UC1701X: at a lower ratio", U, RATIO(5), 10843 },
};

RIG_TABLE(limits);

static void contrast_stops_at_the_voltage_limit(struct kunit *test)
{
	const struct limit *limit = test->param_value;
	struct rig *rig = rig_create(test, rig_board(limit->board),
				     rig_format(test, "contrast = <0>; %s", limit->properties));
	int highest, step_mv = 85;

	rig_expect_no_complaint(rig);
	rig_sysfs_set(rig, "contrast", "63");
	rig_settle(rig);
	highest = muxlcd_sim_state(rig->sim, "contrast");
	KUNIT_EXPECT_LE(test, muxlcd_sim_state(rig->sim, "vlcd_mv"), limit->mv);
	KUNIT_EXPECT_GT(test, muxlcd_sim_state(rig->sim, "vlcd_mv"), limit->mv - step_mv);
	rig_expect_complaint(rig, rig_format(test, "contrast 63&keeps to %d", highest));

	rig_sysfs_set(rig, "refresh", "1");
	rig_expect_state(rig, "contrast", highest);
	rig_sysfs_set(rig, "contrast", "5");
	rig_settle(rig);
	rig_expect_state(rig, "contrast", 5);
	rig_expect_no_complaint(rig);
}

/* The regulator is on a spare line, so the chip would show what it is sent. */
static struct rig *create_boosted(struct kunit *test, unsigned int uv)
{
	return rig_build(test, rig_board(R), BOOSTER(5) "vdd-supply = <&vdd>;",
			 rig_format(test, RIG_REGULATOR(vdd, 14)
				    "&vdd { regulator-min-microvolt = <%u>;"
				    "regulator-max-microvolt = <%u>; };", uv, uv));
}

static void booster_limits_the_supply(struct kunit *test)
{
	struct rig *unknown = rig_create(test, rig_board(R), BOOSTER(6));
	struct rig *low = create_boosted(test, 2700000);
	struct rig *high = create_boosted(test, 3300000);

	rig_expect_complaint(unknown, "sitronix,booster-ratio&2250000");
	rig_expect_state(unknown, "booster_ratio", 6);
	rig_expect_no_complaint(low);
	rig_expect_state(low, "booster_ratio", 5);
	rig_expect_complaint(high, "vdd-supply&2700000");
	rig_expect_state(high, "booster_on", 0);
}

/* Expects these @commands in this order since the statistics were reset, and none after them. */
static void expect_order(struct rig *rig, const char *commands)
{
	u16 *log = kunit_kcalloc(rig->test, MUXLCD_SIM_LOG_SIZE, sizeof(*log), GFP_KERNEL);
	size_t count, i;

	KUNIT_ASSERT_NOT_NULL(rig->test, log);
	rig_settle(rig);
	count = muxlcd_sim_log(rig->sim, log, MUXLCD_SIM_LOG_SIZE);
	for (i = 0; i < count && *commands; i++)
		commands += log[i] == (u8)*commands;
	KUNIT_EXPECT_EQ_MSG(rig->test, (u8)*commands, 0, "missing or out of order");
	KUNIT_EXPECT_EQ(rig->test, i, count);
	rig_restart_stats(rig);
}

static const struct sequence {
	const char *name, *up, *down;
	unsigned int discharge_ms;
} sequences[] = {
	{ "st7565", "\xa2\xa0\xc0\x27\x81\x2f\xb0\xb8\xaf", "\xae\xa5", 100 },
	{ "st7567", "\xa0\xc0\x81\x2c\x2e\x2f\xb0\xb8\xaf", "\xae\xa5", 250 },
	{ "uc1701", "\xa0\xc0\xa2\x81\x2f\xb0\xb8\xaf", "\xae\xa5\xe2", 3 },
};

static void check_power_order(struct rig *rig, const struct sequence *sequence)
{
	struct rig_picture *picture = rig_fb_draw_random(rig);

	rig_settle(rig);
	rig_restart_stats(rig);
	rig_blank(rig);
	expect_order(rig, sequence->down);
	rig_expect_state(rig, "power_save", 1);
	rig_unblank(rig);
	expect_order(rig, sequence->up);

	rig_suspend(rig);
	KUNIT_EXPECT_GE(rig->test, muxlcd_sim_now_ns(rig->sim) - rig_stats(rig).last_cycle_ns,
			(u64)sequence->discharge_ms * NSEC_PER_MSEC);
	expect_order(rig, sequence->down);
	muxlcd_sim_power_loss(rig->sim);
	rig_resume(rig);
	expect_order(rig, sequence->up);
	rig_expect_glass(rig, picture);
}

static void power_follows_the_datasheet(struct kunit *test)
{
	const struct sequence *sequence = sequences;

	while (!rig_board_is(test->param_value, sequence->name))
		sequence++;
	check_power_order(rig_create(test, test->param_value, ""), sequence);
	/* The I2C module has no reset line to begin with. */
	if (!rig_board_is(test->param_value, S))
		check_power_order(rig_create(test, test->param_value, NO_RESET), sequence);
}

static void software_reset_keeps_the_limit(struct kunit *test)
{
	struct rig *rig = rig_create(test, rig_board(S), RATIO(0) BIAS(5) MUX(33));

	rig_blank(rig);
	rig_restart_stats(rig);
	rig_unblank(rig);
	expect_order(rig, "\xae\x28\xe2\x20\x2f\xaf");
}

static const struct duty {
	const char *name, *boards;
	unsigned int rows;
} duties[] = {
	{ MUX(65), EACH, 64 }, { MUX(55), EACH, 54 }, { MUX(53), R, 52 },
	{ MUX(49), EACH, 48 }, { MUX(33), EACH, 32 },
};

RIG_TABLE(duties);

static void check_icon_line(struct kunit *test, const struct rig_board *board, bool reversed)
{
	const struct duty *duty = test->param_value;
	const struct rig_spot spots[] = { { 0, duty->rows }, { 127, duty->rows } };
	struct rig_board *glass = rig_copy_board(test, board);
	struct rig_picture *picture;
	struct rig *rig;

	glass->height = duty->rows;
	rig = rig_create_mapped(test, glass, rig_map_on(test, spots, NULL, 0, 2),
				rig_format(test, "%s %s", reversed ? "reverse-rows;" : "",
					   duty->name));
	rig->look.reverse_rows = reversed;
	picture = rig_fb_draw_random(rig);
	rig_set_led(rig, 1, true);
	rig_expect_glass(rig, picture);

	rig_scroll(rig, picture, 0, duty->rows, 0, -3);
	rig_fb_draw(rig, picture);
	rig_expect_glass(rig, picture);

	rig_set_blank(rig, true);
	rig_set_led(rig, 0, true);
	rig_expect_glass(rig, picture);
}

static void icon_line_follows_the_last_row(struct kunit *test)
{
	const struct duty *duty = test->param_value;

	rig_for_each_board(duty->boards) {
		check_icon_line(test, board, false);
		check_icon_line(test, board, true);
	}
}

/*
 * What proven drivers give real glass: 8.1 to 9.9 V for 64 rows, and 6.4 to 7.6 V for 32.
 * The duties between lie between.
 */
static void defaults_suit_the_duty(struct kunit *test)
{
	const struct duty *duty = test->param_value;
	int low_mv = 6400 + (duty->rows - 32) * (8050 - 6400) / 32;
	int high_mv = 7600 + (duty->rows - 32) * (9900 - 7600) / 32;

	rig_for_each_board(duty->boards) {
		struct rig *rig = rig_create(test, board, duty->name);

		rig_settle(rig);
		KUNIT_EXPECT_GE(test, muxlcd_sim_state(rig->sim, "vlcd_mv"), low_mv);
		KUNIT_EXPECT_LE(test, muxlcd_sim_state(rig->sim, "vlcd_mv"), high_mv);
		rig_expect_no_complaint(rig);

		rig_sysfs_set(rig, "contrast", "0");
		rig_settle(rig);
		KUNIT_EXPECT_LE(test, muxlcd_sim_state(rig->sim, "vlcd_mv"),
				duty->rows < 64 ? low_mv : 8400);
		rig_remove(rig);
	}
}

static void mirrored_glass_stays_on_its_pins(struct kunit *test)
{
	struct rig *whole = rig_create(test, test->param_value, "reverse-columns;");
	struct rig *narrow = rig_create(test, test->param_value,
					"columns = <7 102>; reverse-columns; reverse-rows;");

	whole->look.reverse_columns = true;
	rig_expect_working(whole);

	narrow->look.reverse_columns = true;
	narrow->look.reverse_rows = true;
	narrow->look.first_column = 7;
	narrow->look.columns = 102;
	rig_expect_working(narrow);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(property_takes_effect, effects_row_gen_params),
	KUNIT_CASE_PARAM(contrast_stops_at_the_voltage_limit, limits_row_gen_params),
	KUNIT_CASE(booster_limits_the_supply),
	KUNIT_CASE_PARAM(power_follows_the_datasheet, family_boards),
	KUNIT_CASE(software_reset_keeps_the_limit),
	KUNIT_CASE_PARAM(icon_line_follows_the_last_row, duties_row_gen_params),
	KUNIT_CASE_PARAM(defaults_suit_the_duty, duties_row_gen_params),
	KUNIT_CASE_PARAM(mirrored_glass_stays_on_its_pins, each_boards),
	{}
};

RIG_SUITE(st7565, cases);
