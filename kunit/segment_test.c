// SPDX-License-Identifier: GPL-2.0-only
/* What the segment chips share: size, contrast and dot-matrix glass. */

#include "rig/kms.h"

RIG_TABLE(rig_segment_boards);

static void starts_blank(struct kunit *test)
{
	struct rig *rig = rig_create(test, test->param_value,
				     "multiplex-ratio = <4>; bias-ratio = <3>;");

	rig_expect_glass(rig, rig_picture(rig));
	rig_expect_working(rig);
}

static void mode_describes_the_glass(struct kunit *test)
{
	struct rig *rig = rig_create(test, test->param_value, "motorola,frame-rate-hz = <100>;");
	struct rig_kms *kms = rig_kms_open(rig);

	KUNIT_EXPECT_EQ(test, kms->mode.hdisplay, rig->board->width);
	KUNIT_EXPECT_EQ(test, kms->mode.vdisplay, 4);
	KUNIT_EXPECT_EQ(test, kms->mode.vrefresh, 100);
}

static void works_on_sleeping_gpios(struct kunit *test)
{
	rig_expect_working(rig_build(test, test->param_value, "",
				     "&sim { muxlcd,sleeping-gpios; };"));
}

static void has_no_contrast_without_a_supply(struct kunit *test)
{
	struct rig *rig = rig_create(test, test->param_value, "");

	KUNIT_EXPECT_EQ(test, rig_sysfs_try(rig, "contrast", "3"), -ENOENT);
	KUNIT_EXPECT_EQ(test, rig_sysfs_try(rig, "max_contrast", "3"), -ENOENT);
}

static unsigned int volts(struct rig *rig)
{
	rig_settle(rig);
	return 3 + muxlcd_sim_level(rig->sim, MUXLCD_SIM_SPARE0) +
	       2 * muxlcd_sim_level(rig->sim, MUXLCD_SIM_SPARE1);
}

/* A step of contrast is 0.2 V, and the regulator rounds up to whole volts. */
static void contrast_sets_the_supply(struct kunit *test)
{
	struct rig *rig;
	unsigned int level;

	rig = rig_build(test, test->param_value,
			"vlcd-supply = <&vlcd>; vlcd-range-microvolt = <3000000 6000000>;",
			"vlcd: rig$-vlcd { compatible = \"regulator-gpio\";"
			"  regulator-name = \"vlcd\"; gpios = <&sim 14 0>, <&sim 15 0>;"
			"  regulator-min-microvolt = <3000000>;"
			"  regulator-max-microvolt = <6000000>;"
			"  states = <3000000 0>, <4000000 1>, <5000000 2>, <6000000 3>; };");
	rig_expect_working(rig);
	KUNIT_EXPECT_EQ(test, rig_sysfs_number(rig, "contrast"), 8);
	KUNIT_EXPECT_EQ(test, rig_sysfs_number(rig, "max_contrast"), 15);
	KUNIT_EXPECT_EQ(test, volts(rig), 5);

	rig_restart_stats(rig);
	for (level = 0; level <= 15; level++) {
		rig_sysfs_set(rig, "contrast", rig_format(test, "%u", level));
		KUNIT_EXPECT_EQ_MSG(test, volts(rig), 3 + DIV_ROUND_UP(level, 5), "at %u", level);
	}
	KUNIT_EXPECT_EQ(test, rig_stats(rig).cycles, 0);
}

/* The digit and the first LED are on dots of the matrix, and the second LED is beyond them. */
static void play_on_matrix(struct kunit *test, unsigned int rotation)
{
	static const u16 parts[] = { RIG_SEG7 };
	const struct rig_spot *dots = rig_shuffled_spots(test, test->param_value);
	const struct rig_map *map = rig_map_on(test, dots + 15 * 7 - 8, parts, 1, 2);
	struct rig *rig;

	rig = rig_create_matrix(test, test->param_value, dots, 15, 7,
				rig_format(test, "rotation = <%u>; %s", rotation,
					   rig_map_source(test, map)));
	rig->look.rotation = rotation;
	rig->look.map = map;
	rig_expect_working(rig);

	rig_sysfs_set(rig, "invert", "1");
	rig->look.invert = true;
	rig_expect_working(rig);

	rig_sysfs_set(rig, "message", "5");
	rig_look_for_text(rig, "5");
	rig_set_led(rig, 0, true);
	rig_set_led(rig, 1, true);
	rig_expect_working(rig);
}

static void drives_a_dot_matrix(struct kunit *test)
{
	unsigned int rotation;

	for (rotation = 0; rotation < 360; rotation += 90)
		play_on_matrix(test, rotation);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(starts_blank, rig_segment_boards_row_gen_params),
	KUNIT_CASE_PARAM(mode_describes_the_glass, rig_segment_boards_row_gen_params),
	KUNIT_CASE_PARAM(works_on_sleeping_gpios, rig_segment_boards_row_gen_params),
	KUNIT_CASE_PARAM(has_no_contrast_without_a_supply, rig_segment_boards_row_gen_params),
	KUNIT_CASE_PARAM(contrast_sets_the_supply, rig_segment_boards_row_gen_params),
	KUNIT_CASE_PARAM(drives_a_dot_matrix, rig_segment_boards_row_gen_params),
	{}
};

RIG_SUITE(segment, cases);
