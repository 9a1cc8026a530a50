// SPDX-License-Identifier: GPL-2.0-only
/* Text on digits: the rules of message, scrolling and the character maps. */

#include <linux/delay.h>
#include <linux/fb.h>

#include "../rig/rig.h"

#define DIGITS		4
#define MAX_MESSAGE	3072

#define PLAIN		RIG_SEG7
#define DOTTED		(RIG_SEG7 | RIG_DOT)

static const u16 watch[DIGITS] = { DOTTED, DOTTED | RIG_COLON, DOTTED, DOTTED };
static const u16 six[] = { [0 ... 5] = DOTTED };
static const u16 plain[DIGITS] = { PLAIN, PLAIN, PLAIN, PLAIN };
static const u16 mixed[DIGITS] = { RIG_SEG14, PLAIN, RIG_SEG14 | RIG_DOT, PLAIN };

static struct rig *create(struct kunit *test, const u16 *parts)
{
	const struct rig_board *board = rig_board("mc14lc5003_gpio");
	unsigned int count = parts == six ? ARRAY_SIZE(six) : DIGITS;
	struct rig_map *map = rig_map_on(test, rig_shuffled_spots(test, board), parts, count, 0);

	return rig_create_mapped(test, board, map, "");
}

static void expect_text(struct rig *rig, const char *characters)
{
	rig_look_for_text(rig, characters);
	KUNIT_EXPECT_TRUE_MSG(rig->test, rig_expect_glass(rig, rig_picture(rig)), "'%s'",
			      characters);
}

static void expect_idle(struct rig *rig)
{
	u64 flushes;

	rig_restart_stats(rig);
	flushes = rig_sysfs_number(rig, "statistics/flushes");
	msleep(3000);
	KUNIT_EXPECT_EQ(rig->test, rig_stats(rig).pin_writes, 0);
	KUNIT_EXPECT_EQ(rig->test, rig_sysfs_number(rig, "statistics/flushes"), flushes);
}

/* Each digit shows a character of @shown, and the bits of @extra. */
static const struct layout {
	const char *name;
	const u16 *parts;
	const char *message, *shown;
	u16 extra[DIGITS];
} layouts[] = {
	{ "left-aligned", watch, "7", "7" },
	{ "time", watch, "12:34", "1234", { 0, RIG_COLON } },
	{ "negative", watch, "-1.5", "-15", { 0, RIG_DOT } },
	{ "every dot", watch, "1.2.3.4.", "1234", { RIG_DOT, RIG_DOT, RIG_DOT, RIG_DOT } },
	{ "dot and colon", watch, "12.:34", "1234", { 0, RIG_DOT | RIG_COLON } },
	{ "leading dot", watch, ".5", " 5", { RIG_DOT } },
	{ "second dot", watch, "1..2", "1 2", { RIG_DOT, RIG_DOT } },
	{ "dot after a space", watch, " .5", " 5", { RIG_DOT } },
	{ "colon of the next digit", watch, "1:23", "1 23", { 0, RIG_COLON } },
	{ "no colon there", watch, "123:", "123:" },
	{ "no dot there", plain, "1.:2", "1_:2" },
	{ "comma for thousands", six, "1,234.56", "123456", { [3] = RIG_DOT } },
	{ "point for thousands", six, "1.234,56", "123456", { [3] = RIG_DOT } },
	{ "date", six, "25.12.26", "251226", { [1] = RIG_DOT, [3] = RIG_DOT } },
	{ "comma in words", watch, "A, b", "A, b" },
	{ "newline", watch, "1234\n", "1234" },
	{ "CR LF", watch, "1234\r\n", "1234" },
	{ "inner newline", watch, "1\n2", "1 2" },
	{ "control character", watch, "1\t2", "1 2" },
	{ "two bytes", watch, "1\303\2512", "1 2" },
	{ "three bytes", watch, "1\342\202\2542", "1 2" },
	{ "four bytes", watch, "1\360\237\230\2002", "1 2" },
	{ "invalid bytes", watch, "1\377\2002", "1  2" },
	{ "cut sequence", watch, "1\342\2022", "1  2" },
	{ "overlong in two bytes", watch, "1\300\2602", "1  2" },
	{ "overlong degree", watch, "\340\202\2602", "   2" },
	{ "surrogate", watch, "\355\240\2002", "   2" },
	{ "last character", watch, "\364\217\277\2772", " 2" },
	{ "beyond Unicode", watch, "\364\220\200\200.", "    ", { 0, 0, 0, RIG_DOT } },
	{ "degree", watch, "21\302\260C", "21 C", { 0, 0, 0x63 } },
	{ "degree on 14 segments", mixed, "21\302\260C", "21 C", { 0, 0, 0xe3 } },
	{ "both kinds of digit", mixed, "KAW.4", "KAW4", { 0, 0, RIG_DOT } },
};

RIG_TABLE(layouts);

static void is_laid_out(struct kunit *test)
{
	const struct layout *layout = test->param_value;
	struct rig *rig = create(test, layout->parts);
	unsigned int i;

	rig_sysfs_set(rig, "message", layout->message);
	rig_look_for_text(rig, layout->shown);
	for (i = 0; i < DIGITS; i++)
		rig->look.glyphs[i] |= layout->extra[i];
	rig_expect_glass(rig, rig_picture(rig));
	expect_idle(rig);
}

static void reads_back(struct kunit *test)
{
	struct rig *rig = create(test, watch);
	char text[16] = "";

	KUNIT_EXPECT_STREQ(test, rig_sysfs_get(rig, "message"), "");
	KUNIT_EXPECT_EQ(test, rig_sysfs_number(rig, "num_chars"), DIGITS);
	rig_sysfs_set(rig, "message", "12:34\r\n");
	KUNIT_EXPECT_EQ(test, rig_attribute_read(rig_sysfs_path(rig, "message"), text, 15), 6);
	KUNIT_EXPECT_STREQ(test, text, "12:34\n");
	rig_sysfs_set(rig, "message", "1\n\n");
	KUNIT_EXPECT_STREQ(test, rig_sysfs_get(rig, "message"), "1\n");
}

static void empty_message_returns_the_pixels(struct kunit *test)
{
	struct rig *rig = create(test, watch);
	struct rig_picture *picture = rig_fb_draw_random(rig);

	rig_expect_glass(rig, picture);
	rig_sysfs_set(rig, "message", " ");
	rig_look_for_text(rig, " ");
	rig_expect_glass(rig, picture);
	rig_sysfs_set(rig, "message", "\n");
	rig_look_for_text(rig, "");
	rig_expect_glass(rig, picture);
}

static void refusal_keeps_the_old_message(struct kunit *test)
{
	struct rig *rig = create(test, watch);
	const char *longest = rig_format(test, "%-*s", MAX_MESSAGE, "5678");

	rig_sysfs_set(rig, "scroll_step_ms", "0");
	rig_sysfs_set(rig, "message", rig_format(test, "%s\r\n", longest));
	KUNIT_EXPECT_EQ(test, rig_sysfs_try(rig, "message", rig_format(test, "1%s", longest)),
			-EMSGSIZE);
	KUNIT_EXPECT_EQ(test, rig_attribute_write(rig_sysfs_path(rig, "message"), "1\0002", 3),
			-EINVAL);
	KUNIT_EXPECT_STREQ(test, rig_sysfs_get(rig, "message"), longest);
	expect_text(rig, "5678");
}

/* Sleeps until the middle of a step, and looks without waiting. */
static bool shows_at_step(struct rig *rig, u64 start_ns, unsigned int step, unsigned int step_ms)
{
	u64 elapsed_ms = div_u64(muxlcd_sim_now_ns(rig->sim) - start_ns, NSEC_PER_MSEC);

	KUNIT_ASSERT_LT(rig->test, elapsed_ms, step * step_ms + step_ms / 2);
	msleep(step * step_ms + step_ms / 2 - elapsed_ms);
	return rig_glass_shows(rig, rig_picture(rig));
}

static void expect_scrolling(struct rig *rig, unsigned int step_ms)
{
	static const char *const windows[] = {
		"1234", "2345", "3456", "456 ", "56  ", "6   ", "   1", "  12", " 123", "1234",
	};
	u64 start_ns = muxlcd_sim_now_ns(rig->sim);
	unsigned int i;

	rig_sysfs_set(rig, "message", "other");
	for (i = 0; i < ARRAY_SIZE(windows); i++) {
		/* The same message again changes nothing. */
		rig_sysfs_set(rig, "message", "123456\n");
		rig_look_for_text(rig, windows[i]);
		KUNIT_EXPECT_TRUE_MSG(rig->test, shows_at_step(rig, start_ns, i, step_ms),
				      "step %u of %u ms", i, step_ms);
	}
}

static void long_text_scrolls(struct kunit *test)
{
	struct rig *rig = create(test, watch);

	KUNIT_EXPECT_EQ(test, rig_sysfs_number(rig, "scroll_step_ms"), 500);
	expect_scrolling(rig, 500);
	/* A new message starts from its beginning, with a whole interval. */
	expect_scrolling(rig, 500);
	rig_sysfs_set(rig, "scroll_step_ms", "2000\n");
	expect_scrolling(rig, 2000);
}

static void dot_scrolls_with_its_digit(struct kunit *test)
{
	static const char *const windows[] = { "123 ", "23 5", "3 5 ", " 5 1", "5 12", " 123" };
	struct rig *rig = create(test, watch);
	u64 start_ns = muxlcd_sim_now_ns(rig->sim);
	unsigned int i;

	rig_sysfs_set(rig, "message", "12.3 5 ");
	for (i = 0; i < ARRAY_SIZE(windows); i++) {
		const char *two = strchr(windows[i], '2');

		rig_look_for_text(rig, windows[i]);
		if (two)
			rig->look.glyphs[two - windows[i]] |= RIG_DOT;
		KUNIT_EXPECT_TRUE_MSG(test, shows_at_step(rig, start_ns, i, 500), "step %u", i);
	}
}

/* The steps that blank has missed are not made up for. */
static void scrolling_goes_on_at_its_pace_after_blank(struct kunit *test)
{
	struct rig *rig = create(test, watch);

	rig_sysfs_set(rig, "message", "123456");
	rig_fb_blank(rig, FB_BLANK_POWERDOWN);
	msleep(10000);
	rig_fb_blank(rig, FB_BLANK_UNBLANK);
	expect_text(rig, "2345");
	msleep(400);
	expect_text(rig, "3456");
}

static void scrolling_stops(struct kunit *test)
{
	struct rig *rig = create(test, watch);

	rig_sysfs_set(rig, "message", "AbCdEF");
	rig_sysfs_set(rig, "scroll_step_ms", "0");
	expect_idle(rig);
	expect_text(rig, "AbCd");

	rig_sysfs_set(rig, "scroll_step_ms", "1000");
	msleep(1200);
	expect_text(rig, "bCdE");

	rig_fb_blank(rig, FB_BLANK_POWERDOWN);
	expect_idle(rig);
	rig_fb_blank(rig, FB_BLANK_UNBLANK);
	rig_restart_stats(rig);
	msleep(2500);
	KUNIT_EXPECT_GE(test, rig_stats(rig).glass_changes, 2);

	rig_unbind(rig);
	rig_restart_stats(rig);
	msleep(2500);
	KUNIT_EXPECT_EQ(test, rig_stats(rig).pin_writes, 0);
}

static void scroll_step_has_limits(struct kunit *test)
{
	static const char *const bad[] = { "86400001", "-1", "fast", "\n" };
	struct rig *rig = create(test, watch);
	unsigned int i;

	rig_sysfs_set(rig, "scroll_step_ms", "86400000");
	for (i = 0; i < ARRAY_SIZE(bad); i++)
		KUNIT_EXPECT_LT_MSG(test, rig_sysfs_try(rig, "scroll_step_ms", bad[i]), 0, "'%s'",
				    bad[i]);
	KUNIT_EXPECT_EQ(test, rig_sysfs_number(rig, "scroll_step_ms"), 86400000);
}

/* Replaces the glyph of '1', which is @width bytes, the high one first. */
static void replace_glyph(struct rig *rig, const char *file, size_t width, u16 glyph)
{
	const char *path = rig_sysfs_path(rig, file);
	struct kunit *test = rig->test;
	ssize_t size = 128 * width;
	u8 table[257], seen[257];

	KUNIT_ASSERT_EQ(test, rig_attribute_read(path, table, sizeof(table)), size);
	table['1' * width] = glyph >> 8;
	table['1' * width + width - 1] = glyph;
	KUNIT_EXPECT_EQ(test, rig_attribute_write(path, table, size), 0);

	memset(seen, 0xff, sizeof(seen));
	KUNIT_EXPECT_EQ(test, rig_attribute_write(path, seen, size - 1), -EINVAL);
	KUNIT_EXPECT_EQ(test, rig_attribute_write(path, seen, size + 1), -EINVAL);
	KUNIT_EXPECT_EQ(test, rig_attribute_read(path, seen, sizeof(seen)), size);
	KUNIT_EXPECT_EQ(test, memcmp(seen, table, size), 0);
}

static void maps_can_be_replaced(struct kunit *test)
{
	struct rig *rig = create(test, mixed);
	struct rig *other = create(test, mixed);

	rig_sysfs_set(rig, "message", "1122");
	rig_look_for_text(rig, "1122");
	replace_glyph(rig, "map_seg7", 1, 0x49);
	rig->look.glyphs[1] = 0x49;
	rig_expect_glass(rig, rig_picture(rig));
	replace_glyph(rig, "map_seg14", 2, 0x2d01);
	rig->look.glyphs[0] = 0x2d01;
	rig_expect_glass(rig, rig_picture(rig));

	rig_sysfs_set(other, "message", "1122");
	expect_text(other, "1122");
}

static bool has_file(struct rig *rig, const char *file)
{
	char byte;

	return rig_attribute_read(rig_sysfs_path(rig, file), &byte, 1) != -ENOENT;
}

static void files_follow_the_digits(struct kunit *test)
{
	static const char *const files[] = {
		"message", "align", "num_chars", "scroll_step_ms", "map_seg7", "map_seg14",
	};
	static const u16 starburst[DIGITS] = { RIG_SEG14, RIG_SEG14, RIG_SEG14, RIG_SEG14 };
	struct rig *none = rig_create(test, rig_board("mc14lc5003_gpio"), "");
	struct rig *seven = create(test, plain), *fourteen = create(test, starburst);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(files); i++) {
		KUNIT_EXPECT_FALSE_MSG(test, has_file(none, files[i]), "%s", files[i]);
		KUNIT_EXPECT_EQ(test, has_file(seven, files[i]), !!strcmp(files[i], "map_seg14"));
		KUNIT_EXPECT_EQ(test, has_file(fourteen, files[i]), !!strcmp(files[i], "map_seg7"));
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(is_laid_out, layouts_row_gen_params),
	KUNIT_CASE(reads_back),
	KUNIT_CASE(empty_message_returns_the_pixels),
	KUNIT_CASE(refusal_keeps_the_old_message),
	KUNIT_CASE(long_text_scrolls),
	KUNIT_CASE(dot_scrolls_with_its_digit),
	KUNIT_CASE(scrolling_goes_on_at_its_pace_after_blank),
	KUNIT_CASE(scrolling_stops),
	KUNIT_CASE(scroll_step_has_limits),
	KUNIT_CASE(maps_can_be_replaced),
	KUNIT_CASE(files_follow_the_digits),
	{}
};

RIG_SUITE(message, cases);
