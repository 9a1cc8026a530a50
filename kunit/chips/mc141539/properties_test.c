// SPDX-License-Identifier: GPL-2.0-only
/* What each device tree property does to a paged chip. */

#include "../../rig/kms.h"

#define MC141539	"mc141539_gpio"
#define HT0610		"ht0610_gpio"
#define BOTH		MC141539 " " HT0610

#define MUX_16		"multiplex-ratio = <16>;"
#define MUX_33		"multiplex-ratio = <33>;"
#define ICON_ROW	MUX_33 "holtek,icon-line-in-picture;"
#define NARROW		"columns = <7 90>;"
#define NO_REGULATOR	"motorola,no-regulator;"

struct setting {
	const char *name;
	int value;
};

static const struct setting defaults[] = {
	{ "powered", 1 }, { "display_on", 1 }, { "oscillator_on", 1 },
	{ "external_oscillator", 0 }, { "fast_clock", 0 }, { "mux", 32 }, { "bias", 7 },
	{ "pump_on", 1 }, { "pump_factor", 3 }, { "regulator_on", 1 }, { "divider_on", 1 },
	{ "contrast_control_on", 1 }, { "contrast", 8 }, { "temperature_grade", 0 },
	{ "reverse_columns", 0 }, { "reverse_rows", 0 }, { "annunciators", 0 },
	{ "icon_mode", 0 }, { "idd_reduction", 0 },
};

#define ANY (-1)

/* The name is the properties. Settings and look hold what differs from the default. */
static const struct effect {
	const char *name;
	struct setting settings[4];
	struct rig_look look;
	const char *only;
	const char *nodes;
} effects[] = {
	{ "status = \"okay\";" },
	{ MUX_16, { { "mux", 16 }, { "bias", 5 }, { "pump_factor", 2 } }, { .rows = 16 } },
	{ MUX_16 "bias-ratio = <7>; motorola,charge-pump = \"tripler\";",
	  { { "mux", 16 } }, { .rows = 16 } },
	{ "multiplex-ratio = <32>; bias-ratio = <5>;", { { "bias", 5 } } },
	{ "contrast = <0>;", { { "contrast", 0 } } },
	{ "contrast = <15>;", { { "contrast", 15 } } },
	{ "motorola,charge-pump = \"doubler\";", { { "pump_factor", 2 } } },
	{ "motorola,charge-pump = \"off\";", { { "pump_on", 0 }, { "pump_factor", ANY } } },
	{ NO_REGULATOR,
	  { { "regulator_on", 0 }, { "contrast_control_on", 0 }, { "contrast", ANY } } },
	{ "motorola,external-divider;", { { "divider_on", 0 } } },
	{ "motorola,external-contrast;", { { "contrast_control_on", 0 }, { "contrast", ANY } } },
	{ "motorola,external-clock;", { { "external_oscillator", 1 } } },
	{ "motorola,temperature-grade = <1>;", { { "temperature_grade", 1 } } },
	{ "motorola,temperature-grade = <3>;", { { "temperature_grade", 3 } } },
	{ "motorola,external-clock; clock-frequency = <32768>;", { { "external_oscillator", 1 } } },
	{ "clock-frequency = <15000>;" },
	{ "clock-frequency = <38400>;" },
	{ "clock-frequency = <46079>;" },
	{ "clock-frequency = <46080>;", { { "fast_clock", 1 } } },
	{ "clock-frequency = <50000>;", { { "fast_clock", 1 } } },
	{ "reverse-columns;", { { "reverse_columns", 1 } }, { .reverse_columns = true } },
	{ "reverse-rows;", { { "reverse_rows", 1 } }, { .reverse_rows = true } },
	{ MUX_16 "reverse-rows;",
	  { { "mux", 16 }, { "bias", 5 }, { "pump_factor", 2 }, { "reverse_rows", 1 } },
	  { .rows = 16, .reverse_rows = true }, MC141539, "&sim { muxlcd,glass-on-com16; };" },
	{ NARROW, .look = { .first_column = 7, .columns = 90 } },
	{ "columns = <119 1>;", .look = { .first_column = 119, .columns = 1 } },
	{ NARROW "reverse-columns;", { { "reverse_columns", 1 } },
	  { .first_column = 7, .columns = 90, .reverse_columns = true } },
	{ NARROW "invert;", .look = { .first_column = 7, .columns = 90, .invert = true } },
	{ NARROW "rotation = <90>;", .look = { .first_column = 7, .columns = 90, .rotation = 90 } },
	{ "rotation = <180>;", .look = { .rotation = 180 } },
	{ "rotation = <270>;", .look = { .rotation = 270 } },
	{ MUX_16 "rotation = <180>;", { { "mux", 16 }, { "bias", 5 }, { "pump_factor", 2 } },
	  { .rows = 16, .rotation = 180 } },
	{ "invert;", .look = { .invert = true } },
	{ MUX_33, { { "mux", 33 }, { "icon_contrast", 2 } }, .only = HT0610 },
	{ MUX_33 "invert;", { { "mux", 33 } }, { .invert = true }, HT0610 },
	{ MUX_33 "holtek,icon-contrast = <0>;", { { "mux", 33 }, { "icon_contrast", 0 } },
	  .only = HT0610 },
	{ "holtek,icon-contrast = <3>;", { { "icon_contrast", 3 } }, .only = HT0610 },
	{ ICON_ROW, { { "mux", 33 } }, { .rows = 33 }, HT0610 },
	{ ICON_ROW "rotation = <270>;", { { "mux", 33 } }, { .rows = 33, .rotation = 270 },
	  HT0610 },
	{ ICON_ROW "reverse-rows;", { { "mux", 33 }, { "reverse_rows", 1 } },
	  { .rows = 33, .reverse_rows = true }, HT0610 },
};

RIG_TABLE(effects);

static bool changes(const struct effect *effect, const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(effect->settings) && effect->settings[i].name; i++)
		if (!strcmp(effect->settings[i].name, name))
			return true;
	return false;
}

static void expect_setting(struct rig *rig, const struct setting *setting)
{
	if (setting->name && setting->value != ANY)
		rig_expect_state(rig, setting->name, setting->value);
}

static void expect_settings(struct rig *rig, const struct effect *effect)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(effect->settings); i++)
		expect_setting(rig, &effect->settings[i]);
	for (i = 0; i < ARRAY_SIZE(defaults); i++)
		if (!changes(effect, defaults[i].name))
			expect_setting(rig, &defaults[i]);
}

static void check_effect(struct kunit *test, const struct rig_board *board)
{
	const struct effect *effect = test->param_value;
	struct rig *rig = rig_build(test, board, effect->name, effect->nodes ?: "");
	struct rig_look look = effect->look;
	struct rig_picture *picture;

	KUNIT_ASSERT_TRUE_MSG(test, rig_bound(rig), "%s did not probe", board->name);
	look.columns = look.columns ?: rig->look.columns;
	look.rows = look.rows ?: rig->look.rows;
	look.threshold = rig->look.threshold;
	rig->look = look;

	expect_settings(rig, effect);
	KUNIT_EXPECT_TRUE(test, rig_glass_shows(rig, rig_picture(rig)));
	picture = rig_fb_draw_random(rig);
	rig_expect_glass(rig, picture);

	/* Nothing may rest on a value that only the reset gave. */
	muxlcd_sim_register_noise(rig->sim, rig_random(rig, U32_MAX));
	muxlcd_sim_ram_noise(rig->sim, rig_random(rig, U32_MAX));
	rig_sysfs_set(rig, "refresh", "1");
	expect_settings(rig, effect);
	rig_expect_glass(rig, picture);
}

static void takes_effect(struct kunit *test)
{
	const struct effect *effect = test->param_value;

	rig_for_each_board(effect->only ?: BOTH)
		check_effect(test, board);
}

/* 32768 / 576 */
static void watch_crystal_sets_the_frame_rate(struct kunit *test)
{
	struct rig *rig = rig_create(test, rig_board(MC141539),
				     "motorola,external-clock; clock-frequency = <32768>;");

	KUNIT_EXPECT_EQ(test, rig_kms_open(rig)->mode.vrefresh, 57);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(takes_effect, effects_row_gen_params),
	KUNIT_CASE(watch_crystal_sets_the_frame_rate),
	{}
};

RIG_SUITE(properties, cases);
