// SPDX-License-Identifier: GPL-2.0-only
/* The HT1621's modes, what its updates cost, and its outputs that are no part of the glass. */

#include "../../rig/sets.h"

/* In clocks: the mode and an address, then four bits for each address */
#define ONE_ADDRESS	13
#define WHOLE_PICTURE	137
#define LUMA_STEP	57

#define COUNTER_DIGITS	6
#define COUNTER_STEPS	200

static struct rig *create(struct kunit *test, const char *properties)
{
	return rig_create(test, rig_board("ht1621"), properties);
}

static void play_mode(struct kunit *test, unsigned int commons, unsigned int bias)
{
	const char *mode = rig_format(test, "multiplex-ratio = <%u>; bias-ratio = <%u>;", commons,
				      bias);
	struct rig *rig = create(test, mode);
	struct rig_picture *picture;
	unsigned int i;

	rig->look.rows = commons;
	rig_expect_working(rig);
	rig_expect_state(rig, "mux", commons);
	rig_expect_state(rig, "bias", bias);
	for (i = 0; i < 40; i++) {
		if (i % 8)
			rig_change_at_random(rig, picture);
		else
			picture = rig_random_picture(rig);
		KUNIT_EXPECT_LE(test, rig_cycles_to_draw(rig, picture), WHOLE_PICTURE);
	}
	rig_remove(rig);
}

static void shows_random_pictures_in_every_mode(struct kunit *test)
{
	unsigned int commons;

	for (commons = 2; commons <= 4; commons++) {
		play_mode(test, commons, 2);
		play_mode(test, commons, 3);
	}
}

static void any_one_segment_takes_one_address(struct kunit *test)
{
	struct rig *rig = create(test, "");
	struct rig_picture *picture = rig_random_picture(rig);
	unsigned int i;

	rig_cycles_to_draw(rig, picture);
	for (i = 0; i < picture->width * picture->height; i++) {
		picture->luma[i] = picture->luma[i] < 128 ? 255 : 0;
		KUNIT_EXPECT_EQ(test, rig_cycles_to_draw(rig, picture), ONE_ADDRESS);
	}
	KUNIT_EXPECT_EQ(test, rig_cycles_to_draw(rig, picture), 0);
}

/* As on the six-digit module, each digit has two addresses. */
static void counter_takes_under_half_of_lumas_clocks(struct kunit *test)
{
	struct rig_spot spots[COUNTER_DIGITS * 8];
	const struct rig_map *map;
	u16 parts[COUNTER_DIGITS];
	struct rig *rig;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(spots); i++) {
		spots[i] = (struct rig_spot){ i / 4, i % 4 };
		parts[i / 8] = RIG_SEG7 | RIG_DOT;
	}
	map = rig_map_on(test, spots, parts, COUNTER_DIGITS, 0);
	rig = rig_create_mapped(test, rig_board("ht1621"), map, "");
	for (i = 0; i <= COUNTER_STEPS; i++) {
		const char *text = rig_format(test, "%06u", 99900 + i);

		rig_sysfs_set(rig, "message", text);
		rig_look_for_text(rig, text);
		rig_expect_glass(rig, rig_picture(rig));
		if (!i)
			rig_restart_stats(rig);
	}

	kunit_info(test, "%llu clocks in %d steps\n", rig_stats(rig).cycles, COUNTER_STEPS);
	KUNIT_EXPECT_LT(test, 2 * rig_stats(rig).cycles, LUMA_STEP * COUNTER_STEPS);
}

static void selects_each_clock_source(struct kunit *test)
{
	static const char * const names[] = { "rc", "crystal", "external" };
	struct rig *rig;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(names); i++) {
		rig = create(test, rig_format(test, "holtek,clock-source = \"%s\";", names[i]));
		rig_expect_working(rig);
		rig_expect_state(rig, "clock_source", i);
		rig_remove(rig);
	}
}

static void blank_stops_the_bias_and_the_oscillator(struct kunit *test)
{
	struct rig *rig = create(test, "");

	rig_expect_working(rig);
	rig_expect_state(rig, "oscillator_on", 1);
	rig_blank(rig);
	rig_settle(rig);
	rig_expect_state(rig, "display_on", 0);
	rig_expect_state(rig, "oscillator_on", 0);
	rig_unblank(rig);
	rig_expect_working(rig);
}

static void refresh_ends_the_test_mode_and_silences_the_outputs(struct kunit *test)
{
	static const char * const states[] = {
		"test_mode", "tone_on", "timer_on", "watchdog_on", "irq_on",
	};
	struct rig *rig = create(test, "");
	struct rig_picture *picture = rig_fb_draw_random(rig);
	unsigned int round, i, seen = 0;

	for (round = 0; round < 24; round++) {
		rig_settle(rig);
		muxlcd_sim_register_noise(rig->sim, round);
		for (i = 0; i < ARRAY_SIZE(states); i++)
			seen |= !!muxlcd_sim_state(rig->sim, states[i]) << i;

		rig_sysfs_set(rig, "refresh", "1");
		rig_expect_glass(rig, picture);
		for (i = 0; i < ARRAY_SIZE(states); i++)
			rig_expect_state(rig, states[i], 0);
	}
	KUNIT_EXPECT_EQ(test, seen, BIT(ARRAY_SIZE(states)) - 1);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(shows_random_pictures_in_every_mode),
	KUNIT_CASE(any_one_segment_takes_one_address),
	KUNIT_CASE(counter_takes_under_half_of_lumas_clocks),
	KUNIT_CASE(selects_each_clock_source),
	KUNIT_CASE(blank_stops_the_bias_and_the_oscillator),
	KUNIT_CASE(refresh_ends_the_test_mode_and_silences_the_outputs),
	{}
};

RIG_SUITE(ht1621, cases);
