// SPDX-License-Identifier: GPL-2.0-only
/* Wiring, suppliers and names. */

#include "../rig/rig.h"

static void resets_and_reads_back(struct kunit *test)
{
	struct rig *rig = rig_create(test, test->param_value, "");

	KUNIT_EXPECT_GE(test, rig_stats(rig).resets, 1);
	KUNIT_EXPECT_GE(test, rig_stats(rig).reads, 1);
	rig_expect_working(rig);
}

static void works_without_optional_pins(struct kunit *test)
{
	struct rig *rig = rig_create(test, test->param_value, RIG_WITHOUT_OPTIONAL_PINS);

	KUNIT_EXPECT_EQ(test, rig_stats(rig).reads, 0);
	rig_expect_working(rig);
}

static void takes_over_an_unreset_chip(struct kunit *test)
{
	struct rig *rig = rig_create(test, test->param_value, RIG_WITHOUT_OPTIONAL_PINS);

	rig_unbind(rig);
	muxlcd_sim_register_noise(rig->sim, rig_random(rig, U32_MAX));
	muxlcd_sim_ram_noise(rig->sim, rig_random(rig, U32_MAX));
	rig_bind(rig);
	rig_expect_working(rig);
}

static void works_on_sleeping_gpios(struct kunit *test)
{
	rig_expect_working(rig_build(test, test->param_value, "",
				     "&sim { muxlcd,sleeping-gpios; };"));
}

static void expect_no_answer(struct kunit *test, const char *properties, const char *nodes)
{
	struct rig *rig = rig_build(test, test->param_value, properties, nodes);

	rig_expect_refusal(rig, "answer");
}

/* Each contrast is what the floating bus reads as. */
static void notices_an_absent_chip(struct kunit *test)
{
	expect_no_answer(test, "contrast = <0>;", "&sim { muxlcd,absent; };");
	expect_no_answer(test, "contrast = <15>;", "&sim { muxlcd,absent; muxlcd,pull-up; };");
}

static void expect_deferred_until(struct rig *rig, const char *amendment)
{
	KUNIT_EXPECT_FALSE(rig->test, rig_bound(rig));
	rig_amend(rig, amendment);
	rig_expect_working(rig);
}

static void waits_for_late_gpios(struct kunit *test)
{
	struct rig *rig = rig_build(test, test->param_value, "",
				    "&sim { status = \"disabled\"; };");

	expect_deferred_until(rig, "rig$-sim { status = \"okay\"; };");
}

static void waits_for_a_late_regulator(struct kunit *test)
{
	struct rig *rig = rig_build(test, test->param_value, "vdd-supply = <&vdd>;",
				    RIG_REGULATOR(vdd, 13) "&vdd { status = \"disabled\"; };");

	expect_deferred_until(rig, "rig$-vdd { status = \"okay\"; };");
}

static void displays_are_named_and_independent(struct kunit *test)
{
	struct rig *first = rig_create(test, rig_board("mc141539_gpio"), "");
	struct rig *second = rig_create(test, rig_board("ht0610_gpio"), "");
	struct rig *front = rig_create(test, rig_board("mc141539_gpio"), "label = \"front\";");
	struct rig_picture *picture = rig_fb_draw_random(first);

	KUNIT_EXPECT_STREQ(test, rig_child_name(first, "muxlcd"), "lcd0");
	KUNIT_EXPECT_STREQ(test, rig_child_name(second, "muxlcd"), "lcd1");
	KUNIT_EXPECT_STREQ(test, rig_child_name(front, "muxlcd"), "front");
	rig_expect_working(second);
	rig_expect_working(front);
	rig_expect_glass(first, picture);
}

static void default_name_avoids_a_label(struct kunit *test)
{
	struct rig *labelled = rig_create(test, rig_board("mc141539_gpio"), "label = \"lcd0\";");
	struct rig *unnamed = rig_create(test, rig_board("ht0610_gpio"), "");

	KUNIT_EXPECT_STREQ(test, rig_child_name(labelled, "muxlcd"), "lcd0");
	KUNIT_EXPECT_STREQ(test, rig_child_name(unnamed, "muxlcd"), "lcd1");
}

static void refuses_a_label_in_use(struct kunit *test)
{
	struct rig *first = rig_create(test, rig_board("mc141539_gpio"), "label = \"front\";");
	struct rig *second = rig_build(test, rig_board("ht0610_gpio"), "label = \"front\";", "");

	rig_expect_refusal(second, "label");
	rig_expect_working(first);
}

/* A cycle has a setup, a pulse and a hold time. */
static void bus_delay_stretches_each_time(struct kunit *test)
{
	struct rig *rig = rig_create(test, test->param_value, "bus-delay-ns = <20000>;");

	rig_expect_cycles_last(rig, 3 * 20000);
}

static void default_name_avoids_the_label_of_a_later_display(struct kunit *test)
{
	struct rig *late = rig_build(test, rig_board("mc141539_gpio"), "label = \"lcd0\";",
				     "&sim { status = \"disabled\"; };");
	struct rig *unnamed = rig_create(test, rig_board("ht0610_gpio"), "");

	KUNIT_EXPECT_STREQ(test, rig_child_name(unnamed, "muxlcd"), "lcd1");
	expect_deferred_until(late, "rig$-sim { status = \"okay\"; };");
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(resets_and_reads_back, rig_paged_boards),
	KUNIT_CASE_PARAM(works_without_optional_pins, rig_paged_boards),
	KUNIT_CASE_PARAM(takes_over_an_unreset_chip, rig_paged_boards),
	KUNIT_CASE_PARAM(works_on_sleeping_gpios, rig_boards),
	KUNIT_CASE_PARAM(notices_an_absent_chip, rig_paged_boards),
	KUNIT_CASE_PARAM(waits_for_late_gpios, rig_paged_boards),
	KUNIT_CASE_PARAM(waits_for_a_late_regulator, rig_paged_boards),
	KUNIT_CASE(displays_are_named_and_independent),
	KUNIT_CASE(default_name_avoids_a_label),
	KUNIT_CASE(refuses_a_label_in_use),
	KUNIT_CASE_PARAM(bus_delay_stretches_each_time, rig_paged_boards),
	KUNIT_CASE(default_name_avoids_the_label_of_a_later_display),
	{}
};

RIG_SUITE(probe, cases);
