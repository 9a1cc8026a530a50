// SPDX-License-Identifier: GPL-2.0-only
/* What a viewer sees of the paged chips' RAM. */

#include "../../models/tests/rig.h"

/* In the RAM: column 3 of row 1, column 100 of row 23, and icon 7. */
#define DRAW		STEPS(0x00, 0x83, DATA(0x02), 0x02, 0xe4, DATA(0x80))
#define DRAW_ICON	STEPS(0x04, 0x87, DATA(0xff))
#define ALL_SETTINGS	STEPS(0x32, 0x7a, 0x7f, 0x60, 0x62, 0x64, 0x66, 0x68, 0x3c, 0x6a, 0x38, \
			      0x20, 0x2b, 0x2d, 0x6c, 0x31, 0x18, 0x0e, 0x2f, 0x22, 0x24, 0x40, \
			      0x3a, 0x76, 0x29)

struct sight {
	unsigned int height;
	unsigned int count;
	struct {
		u8 x, y;
	} lit[3];
};

static const struct sight as_drawn = { 32, 2, { { 3, 1 }, { 100, 23 } } };

static const struct view {
	const char *name;
	const u16 *script;
	struct sight sight;
	struct sim_wiring wiring;
} views[] = {
	{ "plain", SCRIPT(0x40), { 32, 2, { { 3, 1 }, { 100, 23 } } } },
	{ "scroll", SCRIPT(0x42), { 32, 2, { { 3, 31 }, { 100, 21 } } } },
	{ "column remap", SCRIPT(0x23), { 32, 2, { { 116, 1 }, { 19, 23 } } } },
	{ "row remap", SCRIPT(0x25), { 32, 2, { { 3, 30 }, { 100, 8 } } } },
	{ "write while scrolled and remapped", SCRIPT(0x42, 0x23, 0x00, 0x83, DATA(0x08)),
	  { 32, 2, { { 116, 1 }, { 19, 21 } } } },
	{ "mux 16", SCRIPT(0x69), { 16, 1, { { 3, 1 } } } },
	{ "mux 16 remapped off the glass", SCRIPT(0x69, 0x25), { 16 } },
	{ "mux 16 remapped", SCRIPT(0x69, 0x25), { 16, 1, { { 3, 14 } } }, { .on_com16 = true } },
	{ "narrow glass", SCRIPT(0x40), { 32, 1, { { 100, 23 } } }, { 4, 97 } },
	{ "standby", SCRIPT(0x28, 0x7e), { 32 } },
	{ "after standby", SCRIPT(0x28, 0x7e, TURN_ON), { 32, 2, { { 3, 1 }, { 100, 23 } } } },
	{ "mux 33", SCRIPT(0x3d), { 33, 3, { { 3, 1 }, { 100, 23 }, { 7, 32 } } } },
	{ "icons do not scroll", SCRIPT(0x3d, 0x41),
	  { 33, 3, { { 3, 0 }, { 100, 22 }, { 7, 32 } } } },
	{ "icons keep their row", SCRIPT(0x3d, 0x25),
	  { 33, 3, { { 3, 30 }, { 100, 8 }, { 7, 32 } } } },
	{ "icon mode", SCRIPT(0x3e, 0x6b), { 33, 1, { { 7, 32 } } } },
	{ "after icon mode", SCRIPT(0x3e, 0x6b, 0x6a, 0x3d),
	  { 33, 3, { { 3, 1 }, { 100, 23 }, { 7, 32 } } } },
	{ "master clear", SCRIPT(0x3d, 0x36, DATA(0xff)), { 33, 1, { { 7, 32 } } } },
	{ "clear icons", SCRIPT(0x3d, CLEAR_ICONS), { 33, 2, { { 3, 1 }, { 100, 23 } } } },
};

RIG_TABLE(views);

static bool shows(struct sim_rig *rig, const struct sight *sight)
{
	const struct muxlcd_sim_glass *glass = sim_rig_glass(rig);

	for (unsigned int i = 0; i < sight->count; i++)
		if (!muxlcd_sim_pixel(glass, sight->lit[i].x, sight->lit[i].y))
			return false;

	return glass->width == 120 && glass->height == sight->height &&
	       sim_rig_count_lit(rig) == sight->count;
}

static struct sim_rig *lit_rig(struct kunit *test, struct sim_wiring wiring)
{
	struct sim_config config = { .model = HT0610, .wiring = wiring };
	struct sim_rig *rig = sim_rig_with(test, config);

	sim_rig_run(rig, SCRIPT(CLEAR, CLEAR_ICONS, DRAW, DRAW_ICON, TURN_ON));
	sim_rig_expect_clean(rig);
	muxlcd_sim_reset_stats(rig->sim);
	return rig;
}

static void glass_follows_the_view(struct kunit *test)
{
	const struct view *view = test->param_value;
	struct sim_rig *rig = lit_rig(test, view->wiring);

	sim_rig_run(rig, view->script);
	KUNIT_EXPECT_TRUE(test, shows(rig, &view->sight));
	sim_rig_expect_clean(rig);
}

static void only_visible_ram_must_be_written(struct kunit *test)
{
	struct sim_config config = { .model = MC141539, .wiring = { 10, 1 } };
	struct sim_rig *rig = sim_rig_with(test, config);

	sim_rig_run(rig, SCRIPT(DATA(0xff), 0x69, 0x00, 0x8a, DATA(0), 0x01, 0x8a, DATA(0x01)));
	sim_rig_run(rig, SCRIPT(TURN_ON));
	KUNIT_EXPECT_TRUE(test, shows(rig, &(struct sight) { 16, 1, { { 10, 8 } } }));
	sim_rig_expect_clean(rig);
	sim_rig_run(rig, SCRIPT(0x68));
	sim_rig_expect_violation(rig, MUXLCD_SIM_RANDOM_RAM);
}

static void only_real_changes_are_counted(struct kunit *test)
{
	struct sim_rig *rig = lit_rig(test, (struct sim_wiring) {});

	sim_rig_run(rig, SCRIPT(ALL_SETTINGS, DRAW, 0x04, 0x80, DATA(0xff)));
	KUNIT_EXPECT_EQ(test, muxlcd_sim_counts(rig->sim).glass_changes, 0);
	KUNIT_EXPECT_EQ(test, muxlcd_sim_counts(rig->sim).display_offs, 0);
	sim_rig_run(rig, SCRIPT(0x00, 0x80, DATA(0xff), 0x28, 0x28, 0x29));
	KUNIT_EXPECT_EQ(test, muxlcd_sim_counts(rig->sim).glass_changes, 3);
	KUNIT_EXPECT_EQ(test, muxlcd_sim_counts(rig->sim).display_offs, 1);
	sim_rig_expect_clean(rig);
}

static void power_loss_leaves_random_ram(struct kunit *test)
{
	struct sim_rig *rig = lit_rig(test, (struct sim_wiring) {});
	const struct sight blank = { 32 };

	muxlcd_sim_power_loss(rig->sim);
	KUNIT_EXPECT_TRUE(test, shows(rig, &blank));
	sim_rig_run(rig, SCRIPT(TURN_ON));
	KUNIT_EXPECT_FALSE(test, shows(rig, &blank));
	KUNIT_EXPECT_FALSE(test, shows(rig, &as_drawn));
	sim_rig_expect_violation(rig, MUXLCD_SIM_RANDOM_RAM);
}

static void ram_noise_is_undone_by_drawing(struct kunit *test)
{
	struct sim_rig *rig = lit_rig(test, (struct sim_wiring) {});

	muxlcd_sim_ram_noise(rig->sim, 1);
	KUNIT_EXPECT_FALSE(test, shows(rig, &as_drawn));
	sim_rig_run(rig, SCRIPT(CLEAR, DRAW));
	KUNIT_EXPECT_TRUE(test, shows(rig, &as_drawn));
	sim_rig_expect_clean(rig);
}

static void register_noise_is_undone_by_settings(struct kunit *test)
{
	struct sim_rig *rig = lit_rig(test, (struct sim_wiring) {});
	unsigned int spoiled = 0;

	for (u32 seed = 0; seed < 64; seed++) {
		muxlcd_sim_register_noise(rig->sim, seed);
		spoiled += !shows(rig, &as_drawn);
		sim_rig_run(rig, SCRIPT(ALL_SETTINGS));
		KUNIT_EXPECT_TRUE(test, shows(rig, &as_drawn));
	}
	KUNIT_EXPECT_GT(test, spoiled, 32);
	sim_rig_expect_clean(rig);

	sim_rig_run(rig, SCRIPT(0x7e));
	sim_rig_expect_violation(rig, MUXLCD_SIM_ORDER);
}

static void each_test_mode_has_its_own_end(struct kunit *test)
{
	static const u8 starts[] = { 0x3b, 0x77 }, ends[] = { 0x3a, 0x76 };
	struct sim_rig *rig = lit_rig(test, (struct sim_wiring) {});

	for (unsigned int i = 0; i < ARRAY_SIZE(starts); i++) {
		sim_rig_run(rig, SCRIPT(starts[i], ends[!i], TURN_ON));
		sim_rig_expect_violation(rig, MUXLCD_SIM_RESERVED);
		KUNIT_EXPECT_FALSE(test, shows(rig, &as_drawn));
		sim_rig_run(rig, SCRIPT(ends[i]));
		KUNIT_EXPECT_TRUE(test, shows(rig, &as_drawn));
		sim_rig_expect_clean(rig);
	}
}

static struct kunit_case glass_cases[] = {
	KUNIT_CASE_PARAM(glass_follows_the_view, views_row_gen_params),
	KUNIT_CASE(only_visible_ram_must_be_written),
	KUNIT_CASE(only_real_changes_are_counted),
	KUNIT_CASE(power_loss_leaves_random_ram),
	KUNIT_CASE(ram_noise_is_undone_by_drawing),
	KUNIT_CASE(register_noise_is_undone_by_settings),
	KUNIT_CASE(each_test_mode_has_its_own_end),
	{ }
};

SIM_SUITE("glass", glass_cases, sim_rig_exit);
