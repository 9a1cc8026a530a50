// SPDX-License-Identifier: GPL-2.0-only
/* The MC141519's glasses, and what its rows cost on the bus. */

#include "../../rig/rig.h"

/* WRITE IN, and at most one command to prepare the shift register */
#define ROW_COMMANDS	2
#define STEPS		16

static const struct panel {
	const char *name;
	unsigned int chips, mux;
	bool split;
} panels[] = {
	{ "split 320 x 160", 2, 80, true },
	{ "160 x 80", 1, 80 },
	{ "160 x 16", 1, 16 },
	{ "split 160 x 66", 1, 33, true },
	{ "480 x 64", 3, 64 },
	{ "split 1280 x 34", 8, 17, true },
};

RIG_TABLE(panels);

static u8 *row_of(struct rig_picture *picture, unsigned int y)
{
	return rig_pixel(picture, 0, y);
}

static void play(struct rig *rig)
{
	struct rig_picture *picture = rig_fb_draw_random(rig);
	unsigned int step;

	for (step = 0; step < STEPS; step++) {
		KUNIT_ASSERT_TRUE_MSG(rig->test, rig_expect_glass(rig, picture), "step %u", step);
		rig_change_at_random(rig, picture);
		rig_fb_draw(rig, picture);
	}
	rig_expect_glass(rig, picture);
	rig_expect_no_complaint(rig);
}

static void shows_random_pictures(struct kunit *test)
{
	const struct panel *panel = test->param_value;

	rig_for_each_board("mc141519")
		play(rig_create(test, rig_panel(test, board, panel->chips,
						panel->mux, panel->split), ""));
}

static void reverse_columns_mirrors_the_whole_chain(struct kunit *test)
{
	const struct rig_board *board = rig_panel(test, test->param_value, 2, 20, true);
	struct rig *mirrored = rig_create(test, board, "reverse-columns;");

	mirrored->look.reverse_columns = true;
	rig_expect_working(mirrored);
	play(rig_create(test, board,
			"reverse-columns; &sim { muxlcd,reverse-columns; };"));
}

static void sends_only_changed_rows(struct kunit *test)
{
	struct rig *rig = rig_create(test, test->param_value, "");
	struct rig_picture *picture = rig_fb_draw_random(rig);

	RIG_PIXEL(picture, 80, 0) ^= 255;
	RIG_PIXEL(picture, 0, 41) ^= 255;
	RIG_PIXEL(picture, 159, 79) ^= 255;
	KUNIT_EXPECT_LE(test, rig_cycles_to_draw(rig, picture),
			3 * (picture->width + ROW_COMMANDS));
}

static struct rig_picture *identical_rows(struct rig *rig)
{
	struct rig_picture *picture = rig_random_picture(rig);
	unsigned int y;

	for (y = 1; y < picture->height; y++)
		memcpy(row_of(picture, y), row_of(picture, 0), picture->width);
	return picture;
}

static void shifts_identical_rows_once(struct kunit *test)
{
	struct rig *rig = rig_create(test, test->param_value, "");
	struct rig_picture *picture = identical_rows(rig);

	KUNIT_EXPECT_LE(test, rig_cycles_to_draw(rig, picture),
			picture->width + picture->height * ROW_COMMANDS);
}

static void shifts_each_changed_row_without_shortcuts(struct kunit *test)
{
	struct rig *rig = rig_create(test, test->param_value, "");
	struct rig_picture *picture = identical_rows(rig);
	u64 cycles;

	rig_sysfs_set(rig, "shortcuts", "0");
	KUNIT_EXPECT_GT(test, rig_cycles_to_draw(rig, picture), picture->width * picture->height);

	memset(row_of(picture, 7), 0, picture->width);
	cycles = rig_cycles_to_draw(rig, picture);
	KUNIT_EXPECT_GT(test, cycles, picture->width);
	KUNIT_EXPECT_LE(test, cycles, picture->width + ROW_COMMANDS);
	play(rig);
}

/* Each row that stays is a load and a write, whichever way it goes. */
static void scrolls_down_as_cheaply_as_up(struct kunit *test)
{
	static const int downs[] = { -1, 1, -8, 8 };
	struct rig *rig = rig_create(test, test->param_value, "");
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(downs); i++) {
		struct rig_picture *picture = rig_fb_draw_random(rig);
		unsigned int new_rows = abs(downs[i]), kept = picture->height - new_rows;

		rig_scroll(rig, picture, 0, picture->height, 0, downs[i]);
		rig_scribble(rig, picture, downs[i] < 0 ? kept : 0, new_rows, picture->width);
		KUNIT_EXPECT_LE_MSG(test, rig_cycles_to_draw(rig, picture),
				    1 + kept * ROW_COMMANDS + new_rows * (picture->width + 1),
				    "down by %d", downs[i]);
	}
}

static const struct wiring {
	const char *name;
	const char *board;
} wirings[] = {
	{ "/delete-property/ select-gpios;", "mc141519_gpio" },
	{ "&sim { muxlcd,sleeping-gpios; };", "mc141519_gpio" },
	{ "bus-delay-ns = <3000>;", "mc141519_gpio" },
	{ "bias-ratio = <9>;", "mc141519_gpio" },
	{ "bias-ratio = <10>;", "mc141519_gpio" },
	{ "/delete-property/ select-gpios; spi-cpha;", "mc141519_spi" },
	{ "spi-cpol;", "mc141519_spi" },
	{ "spi-max-frequency = <50000000>;", "mc141519_spi" },
	{ "&bus { muxlcd,max-transfer-size = <7>; };", "mc141519_spi" },
	{ "&bus { muxlcd,max-message-size = <3>; };", "mc141519_spi" },
};

RIG_TABLE(wirings);

static void suits_the_wiring(struct kunit *test)
{
	const struct wiring *wiring = test->param_value;

	rig_expect_working(rig_create(test, rig_board(wiring->board), wiring->name));
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(shows_random_pictures, panels_row_gen_params),
	KUNIT_CASE_PARAM(reverse_columns_mirrors_the_whole_chain, rig_mc141519_boards),
	KUNIT_CASE_PARAM(sends_only_changed_rows, rig_mc141519_boards),
	KUNIT_CASE_PARAM(shifts_identical_rows_once, rig_mc141519_boards),
	KUNIT_CASE_PARAM(shifts_each_changed_row_without_shortcuts, rig_mc141519_boards),
	KUNIT_CASE_PARAM(scrolls_down_as_cheaply_as_up, rig_mc141519_boards),
	KUNIT_CASE_PARAM(suits_the_wiring, wirings_row_gen_params),
	{}
};

RIG_SUITE(mc141519, cases);
