// SPDX-License-Identifier: GPL-2.0-only
/* Glass as it is sold: half digits, tied segments, a sign, bar graphs, and upside down. */

#include "../rig/rig.h"

/* A whole digit in columns x and y, as in the MC145000's datasheet */
#define WHOLE(n, x, y, more)								\
	"digit@" #n " { reg = <" #n ">; segments = <" #y " 0 " #y " 1 " #y " 2 " #x " 3 "	\
	#x " 2 " #x " 0 " #x " 1>;" more "};"

#define METER(more)									\
	RIG_DIGITS("align = \"right\"; minus = <0 1>;" more				\
		   "digit@0 { reg = <0>; segment-b = <0 2>; segment-c = <0 2>; dot = <0 3>; };"	\
		   WHOLE(1, 1, 2, "dot = <2 3>;") WHOLE(2, 3, 4, "dot = <4 3>;") WHOLE(3, 5, 6, ""))

/* The tens of the hours have one electrode for a, d, e and g, and no f. */
#define TENS(n, ties, upper, lower)							\
	"digit@" #n " { reg = <" #n ">; segment-" upper " = <0 1>; segment-" lower " = <0 2>;"	\
	"segment-a = <0 0>; segment-d = <0 0>; segment-g = <0 0>; segment-" ties " = <0 0>; };"
#define TWO_DOTS	"colon = <7 0>, <7 1>;"
#define CLOCK									\
	RIG_DIGITS(TENS(0, "e", "b", "c") WHOLE(1, 1, 2, TWO_DOTS) WHOLE(2, 3, 4, "")	\
		   WHOLE(3, 5, 6, ""))
/* The same electrodes, as a datasheet that holds the glass the other way up names them */
#define FROM_ABOVE(n, x, y, more)							\
	"digit@" #n " { reg = <" #n ">; segments = <" #x " 3 " #x " 2 " #x " 0 " #y " 0 "	\
	#y " 1 " #y " 2 " #x " 1>;" more "};"
#define TURNED_CLOCK	"upside-down;" FROM_ABOVE(0, 5, 6, "") FROM_ABOVE(1, 3, 4, TWO_DOTS)	\
			FROM_ABOVE(2, 1, 2, "") TENS(3, "b", "e", "f")

static struct rig *create(struct kunit *test, const char *nodes)
{
	struct rig *rig = rig_create(test, rig_board("ht1621_gpio"), nodes);

	rig->quiet_ms = 1;
	return rig;
}

/* Reads columns 1 to 6 as a person would. What is no character comes out as a question mark. */
static char *read_digits(struct rig_picture *glass, char *text)
{
	static const char characters[] = " -0123456789ACFu";
	unsigned int x, i;

	for (x = 1; x < 7; x += 2) {
		u16 lit = RIG_PIXEL(glass, x + 1, 0) | RIG_PIXEL(glass, x + 1, 1) << 1 |
			  RIG_PIXEL(glass, x + 1, 2) << 2 | RIG_PIXEL(glass, x, 3) << 3 |
			  RIG_PIXEL(glass, x, 2) << 4 | RIG_PIXEL(glass, x, 0) << 5 |
			  RIG_PIXEL(glass, x, 1) << 6;

		*text = lit == 0x63 ? '*' : lit == 0x37 ? '^' : '?';
		for (i = 0; characters[i] && *text == '?'; i++)
			if (rig_glyph(RIG_SEG7, characters[i]) == lit)
				*text = characters[i];
		text++;
		if (RIG_PIXEL(glass, x + 1, 3))
			*text++ = '.';
	}
	return text;
}

static void expect_meter(struct rig *rig, const char *reading)
{
	char text[16] = "", *end = text;
	struct rig_picture *glass;

	rig_settle(rig);
	glass = rig_glass(rig);
	if (RIG_PIXEL(glass, 0, 1))
		*end++ = '-';
	*end++ = RIG_PIXEL(glass, 0, 2) ? '1' : ' ';
	if (RIG_PIXEL(glass, 0, 3))
		*end++ = '.';
	read_digits(glass, end);
	KUNIT_EXPECT_STREQ(rig->test, text, reading);
}

/* Without @shown the message is refused. * is a degree sign, and ^ an ohm sign. */
static const struct reading {
	const char *name, *message, *shown;
} readings[] = {
	{ "full scale", "-199.9", "-199.9" },
	{ "negative", "-1.23", "- 1.23" },
	{ "short", "5.0", "  5.0" },
	{ "padded", "   5.0", "  5.0" },
	{ "padded sign", "  -5.0", "-  5.0" },
	{ "plus", "+1999", "1999" },
	{ "leading zero", "0.123", " .123" },
	{ "letter on the half digit", "A123", " 123" },
	{ "two on the half digit", "234.5" },
	{ "second sign on the half digit", "--123" },
	{ "padded second sign", "--  5" },
	{ "leading comma", "-,5", "-   .5" },
	{ "decimal comma", "-1,23", "- 1.23" },
	{ "minus sign", "−1.5", "-  1.5" },
	{ "Arabic", "\342\200\217-١٫٩", "-  1.9" },
	{ "Devanagari", "१०८", " 108" },
	{ "full width", "－１．０", "-  1.0" },
	{ "Celsius", "15℃", "15*C" },
	{ "ordinal for a degree", "5ºF", " 5*F" },
	{ "micro", "1\342\200\257µA", "1 uA" },
	{ "ohm", "47Ω", " 47^" },
};

RIG_TABLE(readings);

static void meter_shows_or_refuses(struct kunit *test)
{
	const struct reading *reading = test->param_value;
	struct rig *rig = create(test, METER("boot-message = \"1888\";"));
	u64 flushes;

	expect_meter(rig, "1888");
	flushes = rig_sysfs_number(rig, "statistics/flushes");
	KUNIT_EXPECT_EQ(test, rig_sysfs_try(rig, "message", reading->message),
			reading->shown ? 0 : -ERANGE);
	expect_meter(rig, reading->shown ?: "- ---");
	KUNIT_EXPECT_STREQ(test, rig_sysfs_get(rig, "message"),
			   reading->shown ? reading->message : "-----");
	KUNIT_EXPECT_EQ(test, rig_sysfs_number(rig, "statistics/flushes") - flushes, 1);
}

static void alignment_moves_the_message_as_far_as_it_can(struct kunit *test)
{
	struct rig *rig = create(test, METER(""));

	rig_sysfs_set(rig, "message", "5.0");
	KUNIT_EXPECT_EQ(test, rig_sysfs_try(rig, "align", "centre"), -EINVAL);
	KUNIT_EXPECT_STREQ(test, rig_sysfs_get(rig, "align"), "right");
	rig_sysfs_set(rig, "align", "left\n");
	KUNIT_EXPECT_STREQ(test, rig_sysfs_get(rig, "align"), "left");
	expect_meter(rig, " 5.0 ");
	rig_sysfs_set(rig, "message", "1.5");
	expect_meter(rig, "1.5  ");
	rig_sysfs_set(rig, "message", "0");
	expect_meter(rig, " 0  ");
}

/* A release took this node, and scrolled its message. */
static void boot_message_that_cannot_show_gives_dashes(struct kunit *test)
{
	struct rig *rig = rig_build(test, rig_board("ht1621_gpio"),
				    METER("boot-message = \"23456\";"), "");

	rig_expect_complaint(rig, "boot-message");
	expect_meter(rig, "- ---");
}

static void right_alignment_looks_for_a_real_point(struct kunit *test)
{
	struct rig *rig = create(test, RIG_DIGITS("align = \"right\";"
						  WHOLE(0, 7, 8, "dot = <0 3>;") WHOLE(1, 1, 2, "")
						  WHOLE(2, 3, 4, "") WHOLE(3, 5, 6, "")));

	rig_sysfs_set(rig, "message", "1.5");
	expect_meter(rig, " .5  ");
}

static void only_scrolling_words_may_drop_a_numeral(struct kunit *test)
{
	struct rig *rig = create(test, METER(""));

	rig_sysfs_set(rig, "message", "2345 6");
	expect_meter(rig, " 345");
	rig_sysfs_set(rig, "scroll_step_ms", "0");
	expect_meter(rig, "    ");
	KUNIT_EXPECT_EQ(test, rig_sysfs_try(rig, "message", "3456 7"), -ERANGE);
}

static void only_a_leading_zero_may_go(struct kunit *test)
{
	struct rig *rig = create(test, RIG_DIGITS(WHOLE(0, 1, 2, "dot = <2 3>;")
						  TENS(1, "e", "b", "c") WHOLE(2, 3, 4, "")));

	KUNIT_EXPECT_EQ(test, rig_sysfs_try(rig, "message", "105"), -ERANGE);
	KUNIT_EXPECT_EQ(test, rig_sysfs_try(rig, "message", "0.05"), -ERANGE);
	KUNIT_EXPECT_EQ(test, rig_sysfs_try(rig, "message", " -5"), -ERANGE);
	KUNIT_EXPECT_EQ(test, rig_sysfs_try(rig, "message", "005"), 0);
}

static void expect_every_minute(struct kunit *test, const char *nodes)
{
	struct rig *rig = create(test, nodes);
	unsigned int minute;

	for (minute = 0; minute < 24 * 60; minute++) {
		char time[8], text[16] = "";
		struct rig_picture *glass;

		snprintf(time, sizeof(time), "%02u:%02u", minute / 60, minute % 60);
		rig_sysfs_set(rig, "message", time);
		rig_settle(rig);
		glass = rig_glass(rig);

		/* Of the three electrodes, b and c make a 1, and b and the tied one a 2. */
		*text = " ??2??1?"[RIG_PIXEL(glass, 0, 0) | RIG_PIXEL(glass, 0, 1) << 1 |
				   RIG_PIXEL(glass, 0, 2) << 2];
		read_digits(glass, text + 1);
		snprintf(time, sizeof(time), "%2u%02u", minute / 60, minute % 60);
		KUNIT_ASSERT_STREQ(test, text, time);
		KUNIT_ASSERT_TRUE(test, RIG_PIXEL(glass, 7, 0) && RIG_PIXEL(glass, 7, 1));
		kunit_kfree(test, glass);
	}
	KUNIT_EXPECT_EQ(test, rig_sysfs_try(rig, "message", "30:00"), -ERANGE);
}

static void clock_shows_every_minute(struct kunit *test)
{
	expect_every_minute(test, CLOCK);
}

static void clock_shows_every_minute_upside_down(struct kunit *test)
{
	expect_every_minute(test, RIG_DIGITS(TURNED_CLOCK));
}

static void fourteen_segments_turn(struct kunit *test)
{
	/* Each letter, and what it is from the other side */
	static const char pairs[][2] = { "MW", "WM", "ZZ", "NN" };
	static const u16 parts[] = { RIG_SEG14 };
	const struct rig_board *board = rig_board("ht1621_gpio");
	struct rig_map *map = rig_map_on(test, rig_shuffled_spots(test, board), parts, 1, 0);
	struct rig *rig = rig_create_mapped(test, board, map, "digits { upside-down; };");
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(pairs); i++) {
		rig_sysfs_set(rig, "message", rig_format(test, "%c", pairs[i][0]));
		rig_look_for_text(rig, rig_format(test, "%c", pairs[i][1]));
		rig_expect_glass(rig, rig_picture(rig));
	}
}

static void bar_lights_its_first_pixels_in_one_update(struct kunit *test)
{
	struct rig *rig = create(test, RIG_LEDS("led@9,3 { reg = <9 3>, <2 0>, <30 1>, <4 2>;"
						"label = \"bar\"; default-state = \"on\"; };"));
	const char *brightness = rig_led_file(rig, "bar", "brightness");
	unsigned int level;

	KUNIT_EXPECT_EQ(test, rig_sysfs_number(rig, rig_led_file(rig, "bar", "max_brightness")), 4);
	KUNIT_EXPECT_EQ(test, rig_sysfs_number(rig, brightness), 4);
	for (level = 0; level <= 4; level++) {
		struct rig_picture *expected = rig_picture(rig);
		u64 flushes;

		rig_settle(rig);
		flushes = rig_sysfs_number(rig, "statistics/flushes");
		rig_sysfs_set(rig, brightness, rig_format(test, "%u", level));
		RIG_PIXEL(expected, 9, 3) = level > 0 ? 255 : 0;
		RIG_PIXEL(expected, 2, 0) = level > 1 ? 255 : 0;
		RIG_PIXEL(expected, 30, 1) = level > 2 ? 255 : 0;
		RIG_PIXEL(expected, 4, 2) = level > 3 ? 255 : 0;
		rig_expect_glass(rig, expected);
		KUNIT_EXPECT_EQ(test, rig_sysfs_number(rig, "statistics/flushes"), flushes + 1);
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(meter_shows_or_refuses, readings_row_gen_params),
	KUNIT_CASE(alignment_moves_the_message_as_far_as_it_can),
	KUNIT_CASE(boot_message_that_cannot_show_gives_dashes),
	KUNIT_CASE(right_alignment_looks_for_a_real_point),
	KUNIT_CASE(only_scrolling_words_may_drop_a_numeral),
	KUNIT_CASE(only_a_leading_zero_may_go),
	KUNIT_CASE(clock_shows_every_minute),
	KUNIT_CASE(clock_shows_every_minute_upside_down),
	KUNIT_CASE(fourteen_segments_turn),
	KUNIT_CASE(bar_lights_its_first_pixels_in_one_update),
	{}
};

RIG_SUITE(partial, cases);
