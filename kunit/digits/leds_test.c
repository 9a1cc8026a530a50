// SPDX-License-Identifier: GPL-2.0-only
/* Icons and annunciators as LEDs, and what blank and suspend do to them. */

#include <linux/delay.h>

#include "../rig/rig.h"

#define ANNUNCIATORS								\
	RIG_ANNUNCIATORS("led@0 { reg = <0>; }; led@1 { reg = <1>; };"		\
			 "led@2 { reg = <2>; }; led@3 { reg = <3>; };")

static void set_annunciator(struct rig *rig, unsigned int number, bool lit)
{
	const char *name = rig_format(rig->test, ":annunciator-%u", number);

	rig_sysfs_set(rig, rig_led_file(rig, name, "brightness"), lit ? "1" : "0");
	rig_settle(rig);
}

static void led_owns_its_pixel(struct kunit *test)
{
	struct rig *rig = rig_create_showing_42(test, test->param_value, "invert;");

	rig->look.invert = true;
	KUNIT_EXPECT_EQ(test, rig_sysfs_number(rig, rig_icon_file(rig, 0, "max_brightness")), 1);
	rig_expect_glass(rig, rig_picture(rig));
	rig_set_led(rig, 1, true);
	rig_expect_glass(rig, rig_picture(rig));
	KUNIT_EXPECT_EQ(test, rig_sysfs_number(rig, rig_icon_file(rig, 0, "brightness")), 0);
	KUNIT_EXPECT_EQ(test, rig_sysfs_number(rig, rig_icon_file(rig, 1, "brightness")), 1);
}

static void names_and_default_state(struct kunit *test)
{
	static const struct rig_map map = {
		.led_count = 3, .leds = { { 1, 0 }, { 2, 1 }, { 3, 2 } },
	};
	struct rig *rig;

	rig = rig_create(test, test->param_value,
			 RIG_LEDS("led@1,0 { reg = <1 0>; function = \"alarm\"; color = <1>; };"
				  "led@2,1 { reg = <2 1>; label = \"bell\"; };"
				  "led@3,2 { reg = <3 2>; function = \"power\";"
				  "          default-state = \"on\"; };"));
	rig->look.map = &map;
	rig->look.lit[2] = true;
	rig_expect_glass(rig, rig_picture(rig));
	KUNIT_EXPECT_EQ(test, rig_sysfs_number(rig, rig_led_file(rig, ":power", "brightness")), 1);

	rig_sysfs_set(rig, rig_led_file(rig, "red:alarm", "brightness"), "1");
	rig->look.lit[0] = true;
	rig_expect_glass(rig, rig_picture(rig));
	rig_sysfs_set(rig, rig_led_file(rig, "bell", "brightness"), "1");
	rig->look.lit[1] = true;
	rig_expect_glass(rig, rig_picture(rig));
}

/* The timer trigger starts at 1 Hz. */
static void trigger_blinks(struct kunit *test)
{
	struct rig *rig;
	unsigned int i, edges = 0;
	bool was = false;

	rig = rig_create(test, test->param_value,
			 RIG_LEDS("led@5,3 { reg = <5 3>; linux,default-trigger = \"timer\"; };"));
	for (i = 0; i < 40; i++) {
		bool lit = RIG_PIXEL(rig_glass(rig), 5, 3);

		edges += lit != was;
		was = lit;
		msleep(100);
	}
	KUNIT_EXPECT_GE(test, edges, 7);
	KUNIT_EXPECT_LE(test, edges, 10);
	rig_unbind(rig);
	rig_expect_dark(rig);
}

static void annunciators_follow_their_leds(struct kunit *test)
{
	struct rig *rig = rig_create_showing_42(test, test->param_value, ANNUNCIATORS);
	unsigned int i, lit = 0;

	rig_expect_state(rig, "annunciators_lit", 0);
	for (i = 0; i < 16; i++) {
		unsigned int number = i < 4 ? i : rig_random(rig, 4);

		lit ^= BIT(number);
		set_annunciator(rig, number, lit & BIT(number));
		rig_expect_state(rig, "annunciators_lit", lit);
	}
	rig_expect_glass(rig, rig_picture(rig));
}

static void annunciators_need_only_the_oscillator(struct kunit *test)
{
	struct rig *rig = rig_create_showing_42(test, test->param_value, ANNUNCIATORS);

	set_annunciator(rig, 2, true);
	rig_set_blank(rig, true);
	rig_expect_state(rig, "display_on", 0);
	rig_expect_state(rig, "annunciators_lit", BIT(2));
	set_annunciator(rig, 2, false);
	rig_expect_dark(rig);
	set_annunciator(rig, 1, true);
	rig_expect_state(rig, "display_on", 0);
	rig_expect_state(rig, "annunciators_lit", BIT(1));

	rig_suspend(rig);
	rig_expect_dark(rig);
	muxlcd_sim_power_loss(rig->sim);
	rig_resume(rig);
	rig_settle(rig);
	rig_expect_state(rig, "display_on", 0);
	rig_expect_state(rig, "annunciators_lit", BIT(1));
}

static void expect_icon_mode(struct rig *rig, struct rig_picture *picture, bool on)
{
	rig_expect_glass(rig, picture);
	rig_expect_state(rig, "icon_mode", on);
	rig_expect_state(rig, "idd_reduction", on);
}

static void icon_line_blanks_into_icon_mode(struct kunit *test)
{
	static const struct rig_map map = {
		.led_count = 3, .leds = { { 0, 32 }, { 119, 32 }, { 7, 31 } },
	};
	struct rig *rig = rig_create_mapped(test, rig_board("ht0610_gpio"), &map,
					    "multiplex-ratio = <33>;" ANNUNCIATORS);
	struct rig_picture *picture = rig_fb_draw_random(rig);

	rig_set_led(rig, 0, true);
	expect_icon_mode(rig, picture, false);
	rig_set_blank(rig, true);
	expect_icon_mode(rig, picture, true);

	rig_set_led(rig, 1, true);
	set_annunciator(rig, 3, true);
	expect_icon_mode(rig, picture, true);
	rig_expect_state(rig, "annunciators_lit", BIT(3));
	set_annunciator(rig, 3, false);

	rig_set_led(rig, 2, true);
	expect_icon_mode(rig, picture, false);
	rig_set_led(rig, 2, false);
	expect_icon_mode(rig, picture, true);

	rig_suspend(rig);
	rig_expect_dark(rig);
	rig_resume(rig);
	expect_icon_mode(rig, picture, true);

	rig_set_led(rig, 0, false);
	rig_set_led(rig, 1, false);
	rig_expect_dark(rig);
	rig_set_led(rig, 1, true);
	expect_icon_mode(rig, picture, true);
	rig_set_blank(rig, false);
	expect_icon_mode(rig, picture, false);
}

static void icon_line_stays_while_the_picture_scrolls(struct kunit *test)
{
	static const struct rig_map map = { .led_count = 2, .leds = { { 0, 64 }, { 127, 64 } } };
	struct rig *rig = rig_create_mapped(test, test->param_value, &map, "");
	struct rig_picture *picture = rig_fb_draw_random(rig);

	rig_set_led(rig, 0, true);
	rig_expect_glass(rig, picture);
	rig_scroll(rig, picture, 0, picture->height, 0, -8);
	rig_cycles_to_draw(rig, picture);
	rig_expect_state(rig, "scroll", 8);

	rig_set_blank(rig, true);
	rig_set_led(rig, 1, true);
	rig_expect_glass(rig, picture);
	rig_set_led(rig, 0, false);
	rig_set_blank(rig, false);
	rig_expect_glass(rig, picture);
}

static void narrow_glass_counts_from_its_first_column(struct kunit *test)
{
	static const struct rig_map map = { .led_count = 2, .leds = { { 0, 0 }, { 49, 31 } } };
	struct rig *rig = rig_create_mapped(test, test->param_value, &map,
					    "columns = <10 50>;"
					    "&sim { muxlcd,columns = <10 50>; };");

	rig->look.first_column = 10;
	rig->look.columns = 50;
	rig_set_led(rig, 0, true);
	rig_set_led(rig, 1, true);
	rig_expect_glass(rig, rig_picture(rig));
}

RIG_BOARDS(st7565, "st7565 st7567 uc1701")

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(led_owns_its_pixel, rig_boards),
	KUNIT_CASE_PARAM(names_and_default_state, rig_boards),
	KUNIT_CASE_PARAM(trigger_blinks, rig_boards),
	KUNIT_CASE_PARAM(annunciators_follow_their_leds, rig_paged_boards),
	KUNIT_CASE_PARAM(annunciators_need_only_the_oscillator, rig_paged_boards),
	KUNIT_CASE(icon_line_blanks_into_icon_mode),
	KUNIT_CASE_PARAM(icon_line_stays_while_the_picture_scrolls, st7565_boards),
	KUNIT_CASE_PARAM(narrow_glass_counts_from_its_first_column, rig_paged_boards),
	{}
};

RIG_SUITE(leds, cases);
