// SPDX-License-Identifier: GPL-2.0-only

#include "../rig/rig.h"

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
	struct rig *rig = rig_create(test, rig_board("mc141539_gpio"), "");
	unsigned int i;

	KUNIT_EXPECT_STREQ(test, rig_sysfs_get(rig, attribute->name), attribute->initial);
	rig_sysfs_set(rig, attribute->name, attribute->good);
	for (i = 0; i < ARRAY_SIZE(attribute->bad) && attribute->bad[i]; i++)
		KUNIT_EXPECT_LT_MSG(test, rig_sysfs_try(rig, attribute->name, attribute->bad[i]), 0,
				    "'%s'", attribute->bad[i]);
	KUNIT_EXPECT_STREQ(test, rig_sysfs_get(rig, attribute->name), attribute->good);
}

#define TEXT(text)	{ #text, text, sizeof(text) - 1 }

/* Without a size, the text is repeated to fill a page. */
static const struct junk {
	const char *name, *text;
	size_t size;
} junk[] = {
	TEXT("junk"), TEXT("1x"), TEXT("0x"), TEXT("1e0"), TEXT("\n"), TEXT(" "), TEXT(" 1"),
	TEXT("1 "), TEXT("1 1"), TEXT("1\n\n"), TEXT("1\n1"), TEXT("-1"), TEXT("-0"), TEXT("+"),
	TEXT("++1"), TEXT("2147483649"), TEXT("4294967297"), TEXT("18446744073709551617"),
	TEXT("\0"), TEXT("1\0"), TEXT("1\0junk"), TEXT("\0001"), TEXT("none\0"), TEXT("\xff"),
	{ "a page of ones", "1" }, { "a page of blanks", " " }, { "a page of NULs", "" },
};

RIG_TABLE(junk);

static const char *const settings[] = {
	"contrast", "invert", "threshold", "dither", "shortcuts", "scroll_step_ms", "message",
	"map_seg7", "map_seg14",
};

static const char *all_settings(struct rig *rig)
{
	const char *text = "";
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(settings); i++)
		text = rig_format(rig->test, "%s %s", text, rig_sysfs_get(rig, settings[i]));
	return text;
}

static void junk_changes_nothing(struct kunit *test)
{
	struct rig *rig = rig_create_showing_42(test, rig_board("mc141539_gpio"), "");
	struct rig_picture *picture = rig_fb_draw_random(rig);
	char *text = kunit_kmalloc(test, PAGE_SIZE, GFP_KERNEL);
	const struct junk *row = test->param_value;
	const char *before = all_settings(rig);
	size_t i, size = row->size ?: PAGE_SIZE;

	KUNIT_ASSERT_NOT_NULL(test, text);
	memset(text, *row->text, PAGE_SIZE);
	memcpy(text, row->text, row->size);
	rig_restart_stats(rig);

	for (i = 0; i <= ARRAY_SIZE(settings); i++) {
		const char *file = i < ARRAY_SIZE(settings) ? settings[i] : "refresh";
		int error = -EINVAL;

		/* Any other text is a message. */
		if (!strcmp(file, "message") && row->size && !memchr(text, 0, size))
			continue;
		if (!strcmp(file, "message") && !row->size)
			error = -EMSGSIZE;
		file = rig_sysfs_path(rig, file);
		KUNIT_EXPECT_EQ_MSG(test, rig_attribute_write(file, text, size), error, "%s", file);
	}

	KUNIT_EXPECT_STREQ(test, all_settings(rig), before);
	rig_expect_glass(rig, picture);
	KUNIT_EXPECT_EQ(test, rig_stats(rig).cycles, 0);
}

static void figures_cannot_be_written(struct kunit *test)
{
	static const char *const files[] = {
		"max_contrast", "num_chars", "statistics/flushes", "statistics/bus_cycles",
		"statistics/errors",
	};
	struct rig *rig = rig_create_showing_42(test, rig_board("mc141539_gpio"), "");
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(files); i++)
		KUNIT_EXPECT_EQ_MSG(test, rig_sysfs_try(rig, files[i], "1"), -EACCES, "%s",
				    files[i]);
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

static void contrast_reads_as_the_chip_has_it(struct kunit *test)
{
	unsigned int held = 0;

	rig_for_each_board("port_spi") {
		const char *highest = rig_format(test, "contrast = <%u>;", board->max_contrast);
		struct rig *rig = rig_create(test, board, highest);
		u64 level = rig_sysfs_number(rig, "contrast");

		held += level < board->max_contrast;
		rig_expect_state(rig, "contrast", level);
		rig_sysfs_set(rig, "contrast", "1");
		rig_sysfs_set(rig, "contrast", rig_sysfs_get(rig, "max_contrast"));
		KUNIT_EXPECT_EQ(test, rig_sysfs_number(rig, "contrast"), level);
	}
	/* Some chips' highest level passes their limit. */
	KUNIT_EXPECT_GE(test, held, 2);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(contrast_reads_as_the_chip_has_it),
	KUNIT_CASE_PARAM(keeps_good_values_only, attributes_row_gen_params),
	KUNIT_CASE_PARAM(junk_changes_nothing, junk_row_gen_params),
	KUNIT_CASE(figures_cannot_be_written),
	KUNIT_CASE_PARAM(external_contrast_cannot_be_set, rig_paged_boards),
	KUNIT_CASE_PARAM(look_applies_to_the_picture_shown, rig_paged_boards),
	KUNIT_CASE_PARAM(refresh_returns_with_the_chip_restored, rig_paged_boards),
	{}
};

RIG_SUITE(sysfs, cases);
