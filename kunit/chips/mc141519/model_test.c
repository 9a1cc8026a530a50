// SPDX-License-Identifier: GPL-2.0-only
/* The MC141519 model, at its pins. */

#include "model.h"
#include "../../models/tests/rig.h"

#define SELECTS		(SIM_BS | SIM_BS_LOWER)
#define COMMAND_LINES	(SIM_OPERAND_LINES | SIM_CR_LINES)
#define MUX		16
#define ROW_NS		1000000

static void pulse(struct sim_rig *rig, u32 line)
{
	sim_rig_step(rig, line, line, AMPLE_NS);
	sim_rig_step(rig, line, 0, AMPLE_NS);
}

static void fetch(struct sim_rig *rig, u16 word)
{
	u32 cr = word / MUXLCD_SIM_READ_FROM << MUXLCD_SIM_CR1;

	sim_rig_step(rig, COMMAND_LINES | SIM_RAA, (word & 0x7f) | cr | SIM_RAA, AMPLE_NS);
	pulse(rig, SIM_P02);
	sim_rig_step(rig, SIM_RAA, 0, AMPLE_NS);
}

static void command(struct sim_rig *rig, u16 word)
{
	fetch(rig, word);
	pulse(rig, SIM_P02);
}

/* Shifts a 1, and then zeros. */
static void shift(struct sim_rig *rig, unsigned int bits)
{
	for (unsigned int n = 0; n < bits; n++) {
		sim_rig_step(rig, SIM_SD, n ? 0 : SIM_SD, 0);
		pulse(rig, SIM_SHCLK);
	}
}

static void select_half(struct sim_rig *rig, u32 line)
{
	sim_rig_step(rig, SELECTS, ~line, AMPLE_NS);
}

static void fill(struct sim_rig *rig, u16 control, unsigned int rows)
{
	command(rig, MUXLCD_SIM_CONTROL | MUXLCD_SIM_CLRSH | control);
	for (unsigned int row = 0; row < rows; row++)
		command(rig, MUXLCD_SIM_WRITE_IN | row);
}

static void set_doff(struct sim_rig *rig, bool asserted)
{
	sim_rig_step(rig, SIM_DOFF, asserted ? SIM_DOFF : 0, AMPLE_NS);
}

static struct sim_rig *fresh(struct kunit *test, struct sim_wiring wiring)
{
	wiring.mux = wiring.mux ?: MUX;
	return sim_rig_bare(test, (struct sim_config) {
		.model = &muxlcd_sim_mc141519,
		.wiring = wiring,
	});
}

/* Blank, and on if the board makes the scan clocks. */
static struct sim_rig *ready(struct kunit *test, bool external_timing)
{
	struct sim_rig *rig;

	rig = fresh(test, (struct sim_wiring) { .external_timing = external_timing });
	fill(rig, MUXLCD_SIM_RESET, SIM_RAM_ROWS);
	sim_rig_step(rig, SIM_SD, 0, AMPLE_NS);
	set_doff(rig, !external_timing);
	sim_rig_expect_clean(rig);
	muxlcd_sim_reset_stats(rig->sim);
	return rig;
}

static void expect_lit(struct sim_rig *rig, unsigned int count, unsigned int x, unsigned int y)
{
	KUNIT_EXPECT_EQ(rig->test, sim_rig_count_lit(rig), count);
	KUNIT_EXPECT_TRUE(rig->test, muxlcd_sim_pixel(rig->glass, x, y));
}

static void rows_are_written_copied_and_cleared(struct kunit *test)
{
	struct sim_rig *rig = ready(test, true);
	u16 log[2];

	shift(rig, 10);
	fetch(rig, MUXLCD_SIM_WRITE_IN | 3);
	KUNIT_EXPECT_EQ(test, sim_rig_count_lit(rig), 0);
	pulse(rig, SIM_P02);
	expect_lit(rig, 1, 150, 3);
	KUNIT_EXPECT_EQ(test, muxlcd_sim_counts(rig->sim).cycles, 11);
	KUNIT_EXPECT_EQ(test, muxlcd_sim_log(rig->sim, log, 2), 1);
	KUNIT_EXPECT_EQ(test, log[0], MUXLCD_SIM_WRITE_IN | 3);

	command(rig, MUXLCD_SIM_WRITE_IN | 4);
	expect_lit(rig, 2, 150, 4);
	fill(rig, 0, 4);
	expect_lit(rig, 1, 150, 4);
	command(rig, MUXLCD_SIM_READ_FROM | 4);
	shift(rig, 5);
	command(rig, MUXLCD_SIM_WRITE_IN | 15);
	expect_lit(rig, 3, 145, 15);
	set_doff(rig, true);
	KUNIT_EXPECT_EQ(test, sim_rig_count_lit(rig), 0);
	sim_rig_expect_clean(rig);
}

static void halves_of_a_split_cascade_are_separate(struct kunit *test)
{
	struct sim_rig *rig = fresh(test, (struct sim_wiring) {
		.slaves = 7, .mux = 80, .split = true,
		.reverse_columns = true, .external_timing = true,
	});

	select_half(rig, SIM_BS);
	fill(rig, MUXLCD_SIM_RESET | MUXLCD_SIM_UL, SIM_RAM_ROWS);
	select_half(rig, SIM_BS_LOWER);
	fill(rig, MUXLCD_SIM_RESET, SIM_RAM_ROWS);
	set_doff(rig, false);
	shift(rig, 1280);
	command(rig, MUXLCD_SIM_WRITE_IN | 79);
	expect_lit(rig, 1, 1279, 159);
	sim_rig_expect_clean(rig);

	select_half(rig, SIM_BS);
	shift(rig, 1279);
	command(rig, MUXLCD_SIM_WRITE_IN);
	sim_rig_expect_violation(rig, MUXLCD_SIM_UNSPECIFIED);
}

static void power_on_state_is_not_to_be_trusted(struct kunit *test)
{
	struct sim_rig *rig = fresh(test, (struct sim_wiring) { .external_timing = true });

	shift(rig, 1);
	sim_rig_expect_violation(rig, MUXLCD_SIM_ORDER);
	fill(rig, 0, SIM_RAM_ROWS - 1);
	set_doff(rig, false);
	sim_rig_expect_violation(rig, MUXLCD_SIM_RANDOM_RAM);
	set_doff(rig, true);
	fill(rig, 0, SIM_RAM_ROWS);
	set_doff(rig, false);
	sim_rig_expect_violation(rig, MUXLCD_SIM_UNSPECIFIED);

	set_doff(rig, true);
	sim_rig_step(rig, SIM_VDD, 0, AMPLE_NS);
	sim_rig_step(rig, SIM_VDD, SIM_VDD, AMPLE_NS);
	KUNIT_EXPECT_EQ(test, muxlcd_sim_state(rig->sim, "unwritten_rows"), SIM_RAM_ROWS);
}

static void misuse_is_a_violation(struct kunit *test)
{
	struct sim_rig *rig = ready(test, true);

	command(rig, MUXLCD_SIM_READ_FROM | SIM_RAM_ROWS);
	sim_rig_expect_violation(rig, MUXLCD_SIM_RESERVED);
	command(rig, MUXLCD_SIM_SCROLL_UP | 2);
	sim_rig_expect_violation(rig, MUXLCD_SIM_UNSPECIFIED);
	command(rig, MUXLCD_SIM_CONTROL | MUXLCD_SIM_UL);
	shift(rig, 1);
	sim_rig_expect_violation(rig, MUXLCD_SIM_CONTENTION);
	fetch(rig, MUXLCD_SIM_CONTROL);
	shift(rig, 1);
	sim_rig_expect_violation(rig, MUXLCD_SIM_ORDER);
	select_half(rig, 0);
	pulse(rig, SIM_P02);
	sim_rig_expect_violation(rig, MUXLCD_SIM_UNSPECIFIED);
	select_half(rig, SIM_BS);
	muxlcd_sim_release(rig->sim, SIM_SD);
	pulse(rig, SIM_SHCLK);
	sim_rig_expect_violation(rig, MUXLCD_SIM_FLOATING);
}

static void a_dip_scrambles_the_glass_without_blame(struct kunit *test)
{
	struct sim_rig *rig = ready(test, true);

	muxlcd_sim_power_loss(rig->sim);
	KUNIT_EXPECT_GT(test, sim_rig_count_lit(rig), 0);
	shift(rig, 1);
	fill(rig, MUXLCD_SIM_RESET, SIM_RAM_ROWS);
	KUNIT_EXPECT_EQ(test, sim_rig_count_lit(rig), 0);
	sim_rig_expect_clean(rig);
}

/* Each step toggles lines and waits. The wait of step @tight is the minimum. */
static const struct panel_time {
	const char *name;
	enum muxlcd_sim_violation kind;
	unsigned int tight;
	struct { u32 lines, ns; } steps[4];
} panel_times[] = {
	{ "access setup", MUXLCD_SIM_ADDRESS_SETUP, 0,
	  { { SIM_RAA, 100 }, { SIM_P02, 135 }, { SIM_P02 } } },
	{ "P02 pulse", MUXLCD_SIM_PULSE_WIDTH, 0, { { SIM_P02, 135 }, { SIM_P02 } } },
	{ "P02 cycle", MUXLCD_SIM_CYCLE_TIME, 1,
	  { { SIM_P02, 135 }, { SIM_P02, 100 }, { SIM_P02, 135 }, { SIM_P02 } } },
	{ "data setup", MUXLCD_SIM_DATA_SETUP, 2,
	  { { SIM_RAA, 100 }, { SIM_P02, 135 }, { BIT(0), 100 }, { SIM_P02 } } },
	{ "data hold", MUXLCD_SIM_DATA_HOLD, 2,
	  { { SIM_RAA, 100 }, { SIM_P02, 135 }, { SIM_P02, 10 }, { BIT(0) } } },
	{ "CR hold", MUXLCD_SIM_ADDRESS_HOLD, 2,
	  { { SIM_RAA, 100 }, { SIM_P02, 135 }, { SIM_P02, 10 }, { SIM_CR_LINES } } },
	{ "shift pulse", MUXLCD_SIM_PULSE_WIDTH, 0, { { SIM_SHCLK, 100 }, { SIM_SHCLK } } },
	{ "shift cycle", MUXLCD_SIM_CYCLE_TIME, 1,
	  { { SIM_SHCLK, 100 }, { SIM_SHCLK, 100 }, { SIM_SHCLK, 100 }, { SIM_SHCLK } } },
	{ "serial setup", MUXLCD_SIM_DATA_SETUP, 1,
	  { { SIM_SHCLK, 100 }, { SIM_SD, 50 }, { SIM_SHCLK } } },
	{ "serial hold", MUXLCD_SIM_DATA_HOLD, 1,
	  { { SIM_SHCLK, 100 }, { SIM_SHCLK, 10 }, { SIM_SD } } },
};

RIG_TABLE(panel_times);

static struct sim_rig *run_steps(struct kunit *test, const struct panel_time *row, u32 haste_ns)
{
	struct sim_rig *rig = ready(test, true);

	for (unsigned int i = 0; i < ARRAY_SIZE(row->steps); i++)
		sim_rig_step(rig, row->steps[i].lines, ~rig->sim->pins.high,
			     row->steps[i].ns - (i == row->tight ? haste_ns : 0));
	return rig;
}

static void times_hold_to_the_nanosecond(struct kunit *test)
{
	const struct panel_time *row = test->param_value;

	sim_rig_expect_clean(run_steps(test, row, 0));
	sim_rig_expect_violation(run_steps(test, row, 1), row->kind);
}

static void set_frm(struct sim_rig *rig, u64 period_ns)
{
	muxlcd_sim_set_pwm(rig->sim, MUXLCD_SIM_PWM_FRM, (struct sim_wave) { period_ns, ROW_NS });
}

static void pwms_must_run_in_step(struct kunit *test)
{
	struct sim_rig *rig = ready(test, false);

	muxlcd_sim_set_pwm(rig->sim, MUXLCD_SIM_PWM_BPCLK, (struct sim_wave) { ROW_NS, 500000 });
	set_frm(rig, MUX * ROW_NS);
	set_doff(rig, false);
	sim_rig_expect_clean(rig);
	set_frm(rig, MUX * ROW_NS + 1);
	sim_rig_expect_violation(rig, MUXLCD_SIM_FRAME_PERIOD);
	set_frm(rig, 0);
	sim_rig_expect_violation(rig, MUXLCD_SIM_STALLED_SCAN);
}

static void scan_frame(struct sim_rig *rig, unsigned int rows)
{
	for (unsigned int row = 0; row < rows; row++) {
		sim_rig_step(rig, SIM_BPCLK | SIM_FRM, SIM_BPCLK | (row ? 0 : SIM_FRM), ROW_NS / 2);
		sim_rig_step(rig, SIM_BPCLK, 0, ROW_NS / 2);
	}
}

static void lines_must_run_in_step(struct kunit *test)
{
	struct sim_rig *rig = ready(test, false);

	scan_frame(rig, MUX);
	set_doff(rig, false);
	scan_frame(rig, MUX - 1);
	sim_rig_expect_clean(rig);
	KUNIT_EXPECT_EQ(test, muxlcd_sim_state(rig->sim, "bpclk_period_ns"), ROW_NS);
	scan_frame(rig, MUX);
	sim_rig_expect_violation(rig, MUXLCD_SIM_FRAME_PERIOD);
	rig->now += 20 * NSEC_PER_MSEC;
	sim_rig_expect_violation(rig, MUXLCD_SIM_STALLED_SCAN);
	KUNIT_EXPECT_EQ(test, muxlcd_sim_state(rig->sim, "scanning"), 0);
}

static struct kunit_case panel_cases[] = {
	KUNIT_CASE(rows_are_written_copied_and_cleared),
	KUNIT_CASE(halves_of_a_split_cascade_are_separate),
	KUNIT_CASE(power_on_state_is_not_to_be_trusted),
	KUNIT_CASE(misuse_is_a_violation),
	KUNIT_CASE(a_dip_scrambles_the_glass_without_blame),
	KUNIT_CASE_PARAM(times_hold_to_the_nanosecond, panel_times_row_gen_params),
	KUNIT_CASE(pwms_must_run_in_step),
	KUNIT_CASE(lines_must_run_in_step),
	{ }
};

SIM_SUITE("mc141519", panel_cases, sim_rig_exit);
