// SPDX-License-Identifier: GPL-2.0-only
/* When the paged chips' scroll moves, and what their updates take in cycles and time. */

#include "../rig/rig.h"

#define PAGE_CYCLES(columns)	((columns) + 2)
#define BAND_COLUMNS		100
#define BAND_STEPS		12

static struct rig_picture *start_scribbled(struct rig *rig, unsigned int rows, unsigned int columns)
{
	struct rig_picture *picture = rig_picture(rig);

	rig_scribble(rig, picture, 0, rows, columns);
	rig_start_from(rig, picture);
	return picture;
}

static u64 cycles_for_band(struct rig *rig, struct rig_picture *picture, unsigned int top)
{
	rig_scribble(rig, picture, top, 8, BAND_COLUMNS);
	return rig_cycles_to_draw(rig, picture);
}

/* Another scroll would bring the band into one page, but the picture does not scroll. */
static void busy_band_leaves_the_scroll_alone(struct kunit *test)
{
	struct rig *rig = rig_create(test, test->param_value, "");
	struct rig_picture *picture = start_scribbled(rig, 32, BAND_COLUMNS);

	for (unsigned int step = 0; step < BAND_STEPS; step++) {
		cycles_for_band(rig, picture, 3);
		rig_expect_state(rig, "scroll", 0);
	}
	for (unsigned int step = 0; step < BAND_STEPS; step++) {
		rig_cycles_to_draw(rig, rig_random_picture(rig));
		rig_expect_state(rig, "scroll", 0);
	}
}

/* With its gaps resent this is one run, however many it seems to be. */
static void dotted_line_costs_at_most_its_page(struct kunit *test)
{
	struct rig *rig = rig_create(test, test->param_value, "");
	struct rig_picture *picture = start_scribbled(rig, 16, 120);
	unsigned int x;

	for (x = 0; x < picture->width; x += 2)
		RIG_PIXEL(picture, x, 4) ^= 255;
	KUNIT_EXPECT_LE(test, rig_cycles_to_draw(rig, picture), PAGE_CYCLES(120));
}

static u64 cycles_to_scroll_up(struct rig *rig, struct rig_picture *picture, int rows)
{
	rig_scroll(rig, picture, 0, picture->height, 0, -rows);
	return rig_cycles_to_draw(rig, picture);
}

/* The old scene's scroll would leave the new one's band across two pages. */
static void new_scene_returns_to_its_own_pages(struct kunit *test)
{
	struct rig *rig = rig_create(test, test->param_value, "");
	struct rig_picture *picture = start_scribbled(rig, 32, BAND_COLUMNS);

	cycles_to_scroll_up(rig, picture, 3);
	cycles_for_band(rig, picture, 16);
	rig_expect_state(rig, "scroll", 3);

	rig_scribble(rig, picture, 0, 32, BAND_COLUMNS);
	rig_cycles_to_draw(rig, picture);
	KUNIT_EXPECT_LE(test, cycles_for_band(rig, picture, 16), PAGE_CYCLES(BAND_COLUMNS));
}

/* A scroll by three pages leaves three to write, and one by a single page leaves one. */
static void slow_bus_scrolls_only_to_halve_an_update(struct kunit *test)
{
	rig_for_each_board("mc141539") {
		struct rig *rig = rig_create(test, board, "");
		struct rig_picture *picture = start_scribbled(rig, 32, 120);
		bool slow = board->bus == MUXLCD_SIM_I2C;

		rig_scroll(rig, picture, 0, 32, 0, -24);
		rig_scribble(rig, picture, 8, 24, 120);
		rig_cycles_to_draw(rig, picture);
		rig_expect_state(rig, "scroll", slow ? 0 : 24);
		KUNIT_EXPECT_LE(test, cycles_to_scroll_up(rig, picture, 8), 1 + PAGE_CYCLES(120));
	}
}

static void switching_off_undoes_the_scroll(struct kunit *test)
{
	struct rig *rig = rig_create(test, test->param_value, "");
	struct rig_picture *picture = start_scribbled(rig, 32, 120);

	cycles_to_scroll_up(rig, picture, 3);
	rig_expect_state(rig, "scroll", 3);

	rig_sysfs_set(rig, "shortcuts", "0");
	rig_expect_glass(rig, picture);
	rig_expect_state(rig, "scroll", 0);

	KUNIT_EXPECT_GT(test, cycles_to_scroll_up(rig, picture, 1), 3 * 120);
	rig_expect_state(rig, "scroll", 0);
	KUNIT_EXPECT_GT(test, rig_cycles_to_draw(rig, rig_picture(rig)), 3 * 120);
}

static void refresh_leaves_a_scrolled_glass_alone(struct kunit *test)
{
	struct rig *rig = rig_create(test, test->param_value, "");
	struct rig_picture *picture = start_scribbled(rig, 32, 120);

	cycles_to_scroll_up(rig, picture, 5);
	rig_restart_stats(rig);
	rig_sysfs_set(rig, "refresh", "1");
	rig_expect_glass(rig, picture);
	rig_expect_state(rig, "scroll", 5);
	KUNIT_EXPECT_GE(test, rig_stats(rig).cycles, 4 * PAGE_CYCLES(120));
	KUNIT_EXPECT_EQ(test, rig_stats(rig).glass_changes, 0);
}

static void scrolled_glass_survives_blank_and_suspend(struct kunit *test)
{
	struct rig *rig = rig_create(test, test->param_value, "");
	struct rig_picture *picture = start_scribbled(rig, 32, 120);

	cycles_to_scroll_up(rig, picture, 5);
	rig_set_blank(rig, true);
	rig_set_blank(rig, false);
	rig_expect_glass(rig, picture);

	cycles_to_scroll_up(rig, picture, 2);
	rig_suspend(rig);
	muxlcd_sim_power_loss(rig->sim);
	rig_resume(rig);
	rig_expect_glass(rig, picture);
	KUNIT_EXPECT_LE(test, cycles_to_scroll_up(rig, picture, 1), 1 + PAGE_CYCLES(120));
}

static const struct pace {
	const char *name;
	const char *board;
	unsigned int cycle_ns;
} paces[] = {
	{ "mc141539", "mc141539_gpio", 1000 },
	{ "ht0610", "ht0610_gpio", 620 },
};

RIG_TABLE(paces);

static void whole_frame_is_prompt(struct kunit *test)
{
	const struct pace *pace = test->param_value;
	struct rig *rig = rig_create(test, rig_board(pace->board), "");
	struct rig_picture *picture = rig_random_picture(rig);
	ssize_t size = rig_fb_size(picture);
	u32 *pixels = rig_fb_pixels(rig, picture);
	struct rig_file *fb = rig_fb_open(rig);
	struct muxlcd_sim_stats stats;
	u64 start;

	rig_needs_virtual_time(test);
	rig_restart_stats(rig);
	start = muxlcd_sim_now_ns(rig->sim);
	KUNIT_ASSERT_EQ(test, rig_write(fb, pixels, size, 0), size);
	rig_expect_glass(rig, picture);

	stats = rig_stats(rig);
	KUNIT_EXPECT_GE(test, stats.cycles, 4 * 120);
	KUNIT_EXPECT_LE(test, 10 * (stats.last_cycle_ns - stats.first_cycle_ns),
			11 * (stats.cycles - 1) * pace->cycle_ns);
	KUNIT_EXPECT_LE(test, stats.last_cycle_ns - start, 600 * NSEC_PER_USEC);
	KUNIT_EXPECT_EQ(test, stats.redundant_writes, 0);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(busy_band_leaves_the_scroll_alone, rig_paged_boards),
	KUNIT_CASE_PARAM(new_scene_returns_to_its_own_pages, rig_bridged_boards),
	KUNIT_CASE(slow_bus_scrolls_only_to_halve_an_update),
	KUNIT_CASE_PARAM(dotted_line_costs_at_most_its_page, rig_bridged_boards),
	KUNIT_CASE_PARAM(switching_off_undoes_the_scroll, rig_paged_boards),
	KUNIT_CASE_PARAM(refresh_leaves_a_scrolled_glass_alone, rig_paged_boards),
	KUNIT_CASE_PARAM(scrolled_glass_survives_blank_and_suspend, rig_paged_boards),
	KUNIT_CASE_PARAM(whole_frame_is_prompt, paces_row_gen_params),
	{}
};

RIG_SUITE(paged_scroll, cases);
