// SPDX-License-Identifier: GPL-2.0-only

#include "rig/rig.h"

RIG_TABLE(rig_paged_boards);

static const struct attribute_case {
	const char *name;
	const char *initial, *good;
	const char *bad[4];
} attributes[] = {
	{ "contrast", "8", "15", { "16", "-1", "264", "dark" } },
	{ "invert", "0", "1", { "2", "-1", "\n" } },
	{ "threshold", "128", "255", { "0", "256", "-1", "1.5" } },
	{ "dither", "none", "ordered", { "order", "1", "\n" } },
	{ "shortcuts", "1", "0", { "2", "\n" } },
};

RIG_TABLE(attributes);

static void keeps_good_values_only(struct kunit *test)
{
	const struct attribute_case *attribute = test->param_value;
	struct rig *rig = rig_create(test, &rig_mc141539_gpio, "");
	unsigned int i;

	KUNIT_EXPECT_STREQ(test, rig_sysfs_get(rig, attribute->name), attribute->initial);
	rig_sysfs_set(rig, attribute->name, attribute->good);
	for (i = 0; i < ARRAY_SIZE(attribute->bad) && attribute->bad[i]; i++)
		KUNIT_EXPECT_LT_MSG(test, rig_sysfs_try(rig, attribute->name, attribute->bad[i]), 0,
				    "'%s'", attribute->bad[i]);
	KUNIT_EXPECT_STREQ(test, rig_sysfs_get(rig, attribute->name), attribute->good);
}

static void external_contrast_cannot_be_set(struct kunit *test)
{
	struct rig *rig = rig_create(test, test->param_value, "motorola,external-contrast;");

	KUNIT_EXPECT_LT(test, rig_sysfs_try(rig, "contrast", "3"), 0);
}

static void look_applies_to_the_picture_shown(struct kunit *test)
{
	static const char *const thresholds[] = { "1", "77", "255" };
	struct rig *rig = rig_create(test, test->param_value, "invert;");
	struct rig_picture *picture = rig_fb_draw_random(rig);
	unsigned int i;

	KUNIT_EXPECT_EQ(test, rig_sysfs_number(rig, "invert"), 1);
	rig_sysfs_set(rig, "invert", "0\n");
	rig_expect_glass(rig, picture);

	for (i = 0; i < ARRAY_SIZE(thresholds); i++) {
		KUNIT_ASSERT_EQ(test, kstrtouint(thresholds[i], 10, &rig->look.threshold), 0);
		rig_sysfs_set(rig, "threshold", thresholds[i]);
		rig_expect_glass(rig, picture);

		rig->look.dither = true;
		rig_sysfs_set(rig, "dither", "ordered\n");
		rig_expect_glass(rig, picture);

		rig->look.dither = false;
		rig_sysfs_set(rig, "dither", "none\n");
		rig_expect_glass(rig, picture);
	}
}

static void refresh_returns_with_the_chip_restored(struct kunit *test)
{
	struct rig *rig = rig_create(test, test->param_value, "");
	struct rig_picture *picture = rig_fb_draw_random(rig);

	rig_sysfs_set(rig, "contrast", "12");
	rig_settle(rig);
	muxlcd_sim_power_loss(rig->sim);
	KUNIT_EXPECT_LT(test, rig_sysfs_try(rig, "refresh", "now"), 0);
	rig_sysfs_set(rig, "refresh", "1\n");
	KUNIT_EXPECT_TRUE(test, rig_glass_shows(rig, picture));
	rig_expect_state(rig, "contrast", 12);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(keeps_good_values_only, attributes_row_gen_params),
	KUNIT_CASE_PARAM(external_contrast_cannot_be_set, rig_paged_boards_row_gen_params),
	KUNIT_CASE_PARAM(look_applies_to_the_picture_shown, rig_paged_boards_row_gen_params),
	KUNIT_CASE_PARAM(refresh_returns_with_the_chip_restored, rig_paged_boards_row_gen_params),
	{}
};

RIG_SUITE(sysfs, cases);
