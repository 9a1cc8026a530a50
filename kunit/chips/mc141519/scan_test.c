// SPDX-License-Identifier: GPL-2.0-only
/*
 * The MC141519's scan clocks and DOFF. The model counts a violation whenever
 * the glass is on without a scan, so each case also checks the order of the two.
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/panic_notifier.h>

#include "../../rig/kms.h"

#define BOARD	(rig_board("mc141519_gpio"))

#define WATCH_US	40000
#define SAMPLE_US	20

static const struct source {
	const char *name;
	const char *properties;
	bool external;
} sources[] = {
	{ "PWMs", "" },
	{ "GPIOs", RIG_GPIO_TIMING },
	{ "external", RIG_EXTERNAL_TIMING, true },
};

RIG_TABLE(sources);

static const struct rate {
	const char *name;
	unsigned int mux, hertz, tick_ns, bpclk_ns;
} rates[] = {
	{ "rounds down", 80, 64, 1000, 195000 },
	{ "rounds up", 80, 70, 1000, 179000 },
	{ "exact", 16, 100, 1000, 625000 },
	{ "fine tick", 33, 60, 40, 505040 },
	{ "coarse tick", 64, 50, 100000, 300000 },
	{ "slowest", 16, 10, 1000, 6250000 },
	{ "fastest", 80, 1000, 50, 12500 },
};

RIG_TABLE(rates);

static void pwm_periods_are_exact(struct kunit *test)
{
	const struct rate *rate = test->param_value;
	unsigned int frame_ns = rate->mux * rate->bpclk_ns;
	struct drm_mode_modeinfo *mode;
	struct rig *rig;
	u64 mode_ns;

	rig = rig_create(test, rig_panel(test, BOARD, 1, rate->mux, false),
			 rig_format(test,
				    "frame-rate-hz = <%u>; motorola,pwm-tick-ns = <%u>;",
				    rate->hertz, rate->tick_ns));
	rig_expect_working(rig);
	rig_expect_state(rig, "bpclk_period_ns", rate->bpclk_ns);
	rig_expect_state(rig, "bpclk_duty_ns", rate->bpclk_ns / 2);
	rig_expect_state(rig, "frm_period_ns", frame_ns);
	rig_expect_state(rig, "frm_duty_ns", rate->bpclk_ns);

	mode = &rig_kms_open(rig)->mode;
	mode_ns = div_u64((u64)mode->htotal * mode->vtotal * NSEC_PER_MSEC, mode->clock);
	KUNIT_EXPECT_LT(test, abs((s64)mode_ns - frame_ns), frame_ns / 1000);
}

static void pwms_default_to_64_hz_in_microseconds(struct kunit *test)
{
	rig_expect_state(rig_create(test, BOARD, ""), "bpclk_period_ns", 195000);
}

static void refuses_pwms_that_share_a_period(struct kunit *test)
{
	struct rig *rig = rig_build(test, BOARD, "", "&sim { muxlcd,shared-pwm-period; };");

	rig_expect_refusal(rig, "cannot run at 195000 and 15600000 ns at once; use bpclk-gpios");
	KUNIT_EXPECT_TRUE(test, muxlcd_sim_level(rig->sim, MUXLCD_SIM_DOFF));
	rig_expect_state(rig, "bpclk_period_ns", 0);
}

/* Polls the line, and returns how often it rose in WATCH_US. */
static unsigned int count_pulses(struct rig *rig, unsigned int line)
{
	u64 end_ns = muxlcd_sim_now_ns(rig->sim) + WATCH_US * NSEC_PER_USEC;
	bool was = muxlcd_sim_level(rig->sim, line);
	unsigned int pulses = 0;

	while (muxlcd_sim_now_ns(rig->sim) < end_ns) {
		bool level = muxlcd_sim_level(rig->sim, line);

		pulses += level && !was;
		was = level;
		usleep_range(SAMPLE_US, SAMPLE_US + 1);
	}
	return pulses;
}

static void gpios_give_a_clock_per_row_and_a_pulse_per_frame(struct kunit *test)
{
	struct rig *rig = rig_create(test, rig_panel(test, BOARD, 1, 20, false),
				     RIG_GPIO_TIMING "frame-rate-hz = <100>;");

	rig_expect_working(rig);
	KUNIT_EXPECT_LE(test, abs((int)count_pulses(rig, MUXLCD_SIM_BPCLK) - 4 * 20), 1);
	KUNIT_EXPECT_LE(test, abs((int)count_pulses(rig, MUXLCD_SIM_FRM) - 4), 1);
}

static void expect_doff(struct rig *rig)
{
	KUNIT_EXPECT_TRUE(rig->test, muxlcd_sim_level(rig->sim, MUXLCD_SIM_DOFF));
	rig_expect_dark(rig);
}

static void expect_stopped(struct rig *rig)
{
	const struct source *source = rig->test->param_value;

	expect_doff(rig);
	rig_expect_state(rig, "scanning", source->external);
	rig_restart_stats(rig);
	msleep(500);
	KUNIT_EXPECT_EQ(rig->test, rig_stats(rig).pin_writes, 0);
}

static struct rig *build(struct kunit *test, const struct rig_board *board, const char *more)
{
	const struct source *source = test->param_value;

	return rig_build(test, board, rig_format(test, "%s %s", source->properties, more), "");
}

/* With digits and an LED alight. */
static struct rig *create_lit(struct kunit *test)
{
	const struct source *source = test->param_value;
	struct rig *rig = rig_create_showing_42(test, BOARD, source->properties);

	rig_set_led(rig, 0, true);
	rig_expect_working(rig);
	rig_expect_state(rig, "scanning", 1);
	KUNIT_EXPECT_FALSE(test, muxlcd_sim_level(rig->sim, MUXLCD_SIM_DOFF));
	return rig;
}

static void probe_writes_every_row_first(struct kunit *test)
{
	struct rig *rig = build(test, rig_panel(test, BOARD, 2, 16, true), "");

	rig_expect_glass(rig, rig_picture(rig));
	KUNIT_EXPECT_GE(test, rig_stats(rig).cycles, 2 * 80);
	KUNIT_EXPECT_EQ(test, rig_stats(rig).display_offs, 0);
}

/* A label in use is found only once the pins are claimed. */
static void failed_probe_asserts_doff(struct kunit *test)
{
	struct rig *rig;

	rig_create(test, rig_board("ht0610_gpio"), "label = \"front\";");
	rig = build(test, BOARD, "label = \"front\";");
	rig_expect_refusal(rig, "label");
	expect_stopped(rig);
}

/* An inverted picture starts bright, so that no shortcut can spare the shift. */
static void dead_bus_at_probe_keeps_doff(struct kunit *test)
{
	struct rig *rig = build(test, rig_board("mc141519_spi"), "invert;");

	rig_unbind(rig);
	muxlcd_sim_power_loss(rig->sim);
	rig_fail(rig, MUXLCD_SIM_SPI, 0, -EIO, true);
	rig_bind(rig);
	expect_doff(rig);
	KUNIT_EXPECT_GE(test, rig_sysfs_number(rig, "statistics/errors"), 1);

	muxlcd_sim_revive(rig->sim, MUXLCD_SIM_SPI);
	rig_sysfs_set(rig, "refresh", "1");
	rig->look.invert = true;
	rig_expect_glass(rig, rig_picture(rig));
}

static void blank_asserts_doff_despite_a_lit_led(struct kunit *test)
{
	struct rig *rig = create_lit(test);

	rig_set_blank(rig, true);
	expect_stopped(rig);
	rig_set_led(rig, 1, true);
	expect_stopped(rig);
	rig_set_blank(rig, false);
	rig_expect_working(rig);
}

static void suspend_asserts_doff(struct kunit *test)
{
	struct rig *rig = create_lit(test);

	rig_suspend(rig);
	expect_stopped(rig);
	muxlcd_sim_power_loss(rig->sim);
	rig_resume(rig);
	rig_expect_working(rig);
}

static void unbind_asserts_doff(struct kunit *test)
{
	struct rig *rig = create_lit(test);

	rig_unbind(rig);
	expect_stopped(rig);
}

static void shutdown_asserts_doff(struct kunit *test)
{
	struct rig *rig = create_lit(test);

	rig_shutdown(rig);
	expect_stopped(rig);
}

#define MAX_NOTIFIERS 32

struct notifiers {
	struct notifier_block *blocks[MAX_NOTIFIERS];
	unsigned int count;
};

/* Returns the entries of the panic chain, but for those in @known. */
static struct notifiers panic_notifiers(const struct notifiers *known)
{
	struct notifiers found = {};
	struct notifier_block *block;

	rcu_read_lock();
	for (block = rcu_dereference(panic_notifier_list.head);
	     block && found.count < MAX_NOTIFIERS; block = rcu_dereference(block->next)) {
		bool is_new = true;
		unsigned int i;

		for (i = 0; known && i < known->count; i++)
			is_new &= known->blocks[i] != block;
		if (is_new)
			found.blocks[found.count++] = block;
	}
	rcu_read_unlock();
	return found;
}

static void panic_asserts_doff(struct kunit *test)
{
	struct notifiers others = panic_notifiers(NULL);
	struct rig *rig = create_lit(test);
	struct notifiers own = panic_notifiers(&others);
	unsigned long flags;

	KUNIT_ASSERT_EQ(test, own.count, 1);
	local_irq_save(flags);
	own.blocks[0]->notifier_call(own.blocks[0], 0, NULL);
	local_irq_restore(flags);
	expect_doff(rig);

	rig_unbind(rig);
	KUNIT_EXPECT_EQ(test, panic_notifiers(&others).count, 0);
}

static void panic_leaves_a_sleeping_doff_alone(struct kunit *test)
{
	struct notifiers others = panic_notifiers(NULL);

	rig_expect_working(rig_create(test, BOARD, "&sim { muxlcd,sleeping-gpios; };"));
	KUNIT_EXPECT_EQ(test, panic_notifiers(&others).count, 0);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(pwm_periods_are_exact, rates_row_gen_params),
	KUNIT_CASE(pwms_default_to_64_hz_in_microseconds),
	KUNIT_CASE(refuses_pwms_that_share_a_period),
	KUNIT_CASE(gpios_give_a_clock_per_row_and_a_pulse_per_frame),
	KUNIT_CASE_PARAM(probe_writes_every_row_first, sources_row_gen_params),
	KUNIT_CASE_PARAM(failed_probe_asserts_doff, sources_row_gen_params),
	KUNIT_CASE_PARAM(dead_bus_at_probe_keeps_doff, sources_row_gen_params),
	KUNIT_CASE_PARAM(blank_asserts_doff_despite_a_lit_led, sources_row_gen_params),
	KUNIT_CASE_PARAM(suspend_asserts_doff, sources_row_gen_params),
	KUNIT_CASE_PARAM(unbind_asserts_doff, sources_row_gen_params),
	KUNIT_CASE_PARAM(shutdown_asserts_doff, sources_row_gen_params),
	KUNIT_CASE_PARAM(panic_asserts_doff, sources_row_gen_params),
	KUNIT_CASE(panic_leaves_a_sleeping_doff_alone),
	{}
};

RIG_SUITE(mc141519_scan, cases);
