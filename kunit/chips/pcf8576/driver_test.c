// SPDX-License-Identifier: GPL-2.0-only
/* The PCF8576's modes and cascades, and what its updates cost. */

#include "../../rig/sets.h"

#define SEGMENTS	40
#define MAX_CHIPS	8
/* In bytes: the address, a device select and a pointer */
#define HEAD		3

RIG_BOARDS(pcf8576, "pcf8576")

static struct rig *create(struct kunit *test, unsigned int chips, unsigned int backplanes,
			  const char *more)
{
	return rig_create(test, rig_cascade(test, test->param_value, chips, backplanes), more);
}

static u64 cycles_to_light_all(struct rig *rig)
{
	struct rig_picture *picture = rig_picture(rig);

	rig_cycles_to_draw(rig, picture);
	memset(picture->luma, 255, picture->width * picture->height);
	return rig_cycles_to_draw(rig, picture);
}

static void play_mode(struct kunit *test, unsigned int chips, unsigned int backplanes,
		      unsigned int bias)
{
	struct rig *rig = create(test, chips, backplanes,
				 bias ? rig_format(test, "bias-ratio = <%u>;", bias) : "");
	struct rig_picture *picture;
	u64 whole = cycles_to_light_all(rig);
	unsigned int i;

	if (backplanes != 3)
		KUNIT_EXPECT_EQ(test, whole, HEAD + chips * SEGMENTS * backplanes / 8);
	rig_expect_state(rig, "mux", backplanes);
	if (bias)
		rig_expect_state(rig, "bias", bias);
	for (i = 0; i < 12; i++) {
		if (i % 6)
			rig_change_at_random(rig, picture);
		else
			picture = rig_random_picture(rig);
		KUNIT_EXPECT_LE(test, rig_cycles_to_draw(rig, picture), whole);
	}
	rig_remove(rig);
}

/* In the 1:3 mode, where a run starts decides how its two passes meet the cascade's end. */
static void late_start_costs_no_more_than_all(struct kunit *test)
{
	for (unsigned int chips = 1; chips <= 3; chips++) {
		struct rig *rig = create(test, chips, 3, "");

		for (unsigned int kept = 1; kept < 3; kept++) {
			struct rig_picture *picture = rig_picture(rig);
			u64 whole = cycles_to_light_all(rig);

			for (unsigned int y = 0; y < 3; y++)
				memset(rig_pixel(picture, 0, y), 255, kept);
			KUNIT_EXPECT_LE(test, rig_cycles_to_draw(rig, picture), whole);
		}
		rig_remove(rig);
	}
}

static void shows_random_pictures_in_every_mode_and_cascade(struct kunit *test)
{
	unsigned int chips, backplanes;

	for (chips = 1; chips <= MAX_CHIPS; chips++) {
		play_mode(test, chips, 1, 0);
		for (backplanes = 2; backplanes <= 4; backplanes++) {
			play_mode(test, chips, backplanes, 2);
			play_mode(test, chips, backplanes, 3);
		}
	}
}

/* A byte that runs past the last chip is not acknowledged, and so goes twice. */
static void any_one_segment_takes_one_byte(struct kunit *test)
{
	struct rig_picture *picture;
	unsigned int backplanes, i;
	struct rig *rig;

	for (backplanes = 1; backplanes <= 4; backplanes++) {
		rig = create(test, 2, backplanes, "");
		picture = rig_random_picture(rig);
		rig_cycles_to_draw(rig, picture);
		for (i = 0; i < picture->width; i++) {
			u8 *pixel = rig_pixel(picture, i, (i + i / 3) % backplanes);
			bool unanswered = backplanes == 3 && i + 3 > picture->width;

			*pixel = *pixel < 128 ? 255 : 0;
			KUNIT_EXPECT_EQ(test, rig_cycles_to_draw(rig, picture),
					(HEAD + 1) << unanswered);
		}
		rig_remove(rig);
	}
}

static void works_on_an_adapter_with_short_writes(struct kunit *test)
{
	unsigned int backplanes;
	struct rig *rig;

	for (backplanes = 1; backplanes <= 4; backplanes++) {
		rig = create(test, 2, backplanes, "&bus { muxlcd,max-write-length = <3>; };");
		rig_expect_working(rig);
		rig_remove(rig);
	}
}

static void saves_power_if_asked(struct kunit *test)
{
	struct rig *rig = create(test, 1, 4, "nxp,power-saving;");

	rig_expect_working(rig);
	rig_expect_state(rig, "power_saving", 1);
}

static void names_the_chip_that_a_cascade_lacks(struct kunit *test)
{
	struct rig *rig = rig_build(test, test->param_value,
				    "nxp,chips = <4>; &sim { muxlcd,chips = <2>; };", "");

	KUNIT_EXPECT_FALSE(test, rig_bound(rig));
	KUNIT_EXPECT_EQ(test, rig_log_count(rig, "subaddress 2 is silent"), 1);
}

static void refuses_an_address_that_no_chip_has(struct kunit *test)
{
	rig_expect_refusal(rig_build(test, test->param_value, "reg = <0x39>;", ""),
			   "no chip answers");
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(shows_random_pictures_in_every_mode_and_cascade, pcf8576_boards),
	KUNIT_CASE_PARAM(late_start_costs_no_more_than_all, pcf8576_boards),
	KUNIT_CASE_PARAM(any_one_segment_takes_one_byte, pcf8576_boards),
	KUNIT_CASE_PARAM(works_on_an_adapter_with_short_writes, pcf8576_boards),
	KUNIT_CASE_PARAM(saves_power_if_asked, pcf8576_boards),
	KUNIT_CASE_PARAM(names_the_chip_that_a_cascade_lacks, pcf8576_boards),
	KUNIT_CASE_PARAM(refuses_an_address_that_no_chip_has, pcf8576_boards),
	{}
};

RIG_SUITE(pcf8576, cases);
