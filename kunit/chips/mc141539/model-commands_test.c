// SPDX-License-Identifier: GPL-2.0-only
/* The paged chips' commands, and the sequences that they object to. */

#include "../../models/tests/rig.h"

static const struct sim_model *const models[] = { MC141539, HT0610 };

/* The value after reset, after the script, and after one more command. */
static const struct setting {
	const char *name;
	int initial;
	const u16 *script;
	int value;
	u8 then;
	int final;
	const struct sim_model *only;
} settings[] = {
	{ "page", 0, SCRIPT(0x03), 3, 0x01, 1 },
	{ "column", MUXLCD_SIM_UNKNOWN, SCRIPT(0xf7), 119, 0x80, 0 },
	{ "column", MUXLCD_SIM_UNKNOWN, SCRIPT(0x85, 0x35, DATA(0)), 6, 0x34, 5 },
	{ "contrast", 0, SCRIPT(0x1f), 15, 0x16, 6 },
	{ "contrast", 0, SCRIPT(0x31, 0x70), 15, 0x71, 0 },
	{ "contrast", 0, SCRIPT(0x14, 0x71), 4, 0x70, 4 },
	{ "pump_factor", 3, SCRIPT(0x21), 2, 0x20, 3 },
	{ "pump_factor", 3, SCRIPT(0x69), 2, 0x68, 3 },
	{ "reverse_columns", 0, SCRIPT(0x23), 1, 0x22, 0 },
	{ "reverse_rows", 0, SCRIPT(0x25), 1, 0x24, 0 },
	{ "display_on", 0, SCRIPT(CLEAR, TURN_ON), 1, 0x28, 0 },
	{ "pump_on", 0, SCRIPT(0x2b), 1, 0x2a, 0 },
	{ "regulator_on", 0, SCRIPT(0x2d), 1, 0x2c, 0 },
	{ "divider_on", 0, SCRIPT(0x2f), 1, 0x2e, 0 },
	{ "contrast_control_on", 0, SCRIPT(0x31), 1, 0x30, 0 },
	{ "fast_clock", 0, SCRIPT(0x33), 1, 0x32, 0 },
	{ "bias", 7, SCRIPT(0x39), 5, 0x38, 7 },
	{ "scroll", 0, SCRIPT(0x5f), 31, 0x41, 1 },
	{ "annunciators", 0, SCRIPT(0x61, 0x63, 0x67), 0xb, 0x62, 0x9 },
	{ "annunciators_lit", 0, SCRIPT(0x7a, 0x7f, 0x65), 0x4, 0x7e, 0 },
	{ "mux", 32, SCRIPT(0x69), 16, 0x68, 32 },
	{ "temperature_grade", 0, SCRIPT(0x6f), 3, 0x6d, 1 },
	{ "external_oscillator", 0, SCRIPT(0x7b), 1, 0x7a, 0 },
	{ "oscillator_on", 0, SCRIPT(0x7a, 0x7f), 1, 0x7e, 0 },
	{ "page", 0, SCRIPT(0x04), 4, 0x00, 0, HT0610 },
	{ "icon_contrast", 2, SCRIPT(0x0f), 3, 0x0c, 0, HT0610 },
	{ "mux", 32, SCRIPT(0x3d), 33, 0x3c, 32, HT0610 },
	{ "icon_mode", 0, SCRIPT(0x3e), 1, 0x3d, 0, HT0610 },
	{ "idd_reduction", 0, SCRIPT(0x6b), 1, 0x6a, 0, HT0610 },
};

RIG_TABLE(settings);

static void command_sets_its_register(struct kunit *test)
{
	const struct setting *setting = test->param_value;

	for (unsigned int i = 0; i < ARRAY_SIZE(models); i++) {
		struct sim_rig *rig = sim_rig(test, setting->only ?: models[i]);

		KUNIT_EXPECT_EQ(test, muxlcd_sim_state(rig->sim, setting->name), setting->initial);
		sim_rig_run(rig, setting->script);
		KUNIT_EXPECT_EQ(test, muxlcd_sim_state(rig->sim, setting->name), setting->value);
		sim_rig_run(rig, SCRIPT(setting->then));
		KUNIT_EXPECT_EQ(test, muxlcd_sim_state(rig->sim, setting->name), setting->final);
		sim_rig_expect_clean(rig);
	}
}

static bool is_reserved(const struct sim_model *model, u8 command)
{
	switch (command) {
	case 0x05 ... 0x0b:
	case 0x26 ... 0x27:
	case 0x3b:
	case 0x3f:
	case 0x72 ... 0x75:
	case 0x77 ... 0x79:
	case 0x7c ... 0x7d:
	case 0xf8 ... 0xff:
		return true;
	case 0x04:
	case 0x0c ... 0x0f:
	case 0x3c ... 0x3e:
	case 0x6a ... 0x6b:
		return model == MC141539;
	default:
		return false;
	}
}

static void reserved_commands_are_caught(struct kunit *test)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(models); i++) {
		struct sim_rig *rig = sim_rig(test, models[i]);

		for (unsigned int command = 0; command <= 0xff; command++) {
			muxlcd_sim_reset_stats(rig->sim);
			sim_rig_run(rig, SCRIPT(command));
			KUNIT_EXPECT_EQ_MSG(test,
					    muxlcd_sim_violations(rig->sim, MUXLCD_SIM_RESERVED),
					    is_reserved(models[i], command), "%#04x", command);
		}
	}
}

/* The script is faultless, and the last byte is not. */
static const struct mistake {
	const char *name;
	const u16 *script;
	u16 last;
	enum muxlcd_sim_violation kind;
	const struct sim_model *only;
} mistakes[] = {
	{ "display before oscillator", SCRIPT(CLEAR, 0x7a), 0x29, MUXLCD_SIM_ORDER },
	{ "oscillator not selected", SCRIPT(0x32), 0x7f, MUXLCD_SIM_ORDER },
	{ "oscillator switched", SCRIPT(0x7a, 0x7f, 0x7a), 0x7b, MUXLCD_SIM_ORDER },
	{ "oscillator stopped first", SCRIPT(CLEAR, TURN_ON), 0x7e, MUXLCD_SIM_ORDER },
	{ "no dummy write", SCRIPT(0x36), 0x00, MUXLCD_SIM_ORDER },
	{ "random RAM", SCRIPT(0x7a, 0x7f), 0x29, MUXLCD_SIM_RANDOM_RAM },
	{ "no column after a clear", SCRIPT(CLEAR, TURN_ON, 0x00), DATA(1),
	  MUXLCD_SIM_UNSPECIFIED },
	{ "no page after a clear", SCRIPT(CLEAR, TURN_ON, 0x80), DATA(1), MUXLCD_SIM_UNSPECIFIED },
	{ "no column after 119", SCRIPT(CLEAR, TURN_ON, 0x00, 0xf7, DATA(1), 0x01), DATA(1),
	  MUXLCD_SIM_UNSPECIFIED },
	{ "no page after 119", SCRIPT(CLEAR, TURN_ON, 0x00, 0xf7, DATA(1), 0x80), DATA(1),
	  MUXLCD_SIM_UNSPECIFIED },
	{ "restore without save", SCRIPT(CLEAR, TURN_ON, 0x00, 0x80, 0x34), DATA(1),
	  MUXLCD_SIM_UNSPECIFIED },
	{ "stray byte shown later", SCRIPT(CLEAR, DATA(1), 0x7a, 0x7f), 0x29,
	  MUXLCD_SIM_UNSPECIFIED },
	{ "scroll at mux 16", SCRIPT(CLEAR, 0x69, TURN_ON), 0x41, MUXLCD_SIM_UNSPECIFIED },
	{ "scroll with row remap", SCRIPT(CLEAR, 0x41, 0x25, 0x7a, 0x7f), 0x29,
	  MUXLCD_SIM_UNSPECIFIED },
	{ "clear leaves the icons", SCRIPT(CLEAR, TURN_ON), 0x3d, MUXLCD_SIM_RANDOM_RAM, HT0610 },
	{ "icon clear on page 0", SCRIPT(0x00), 0x37, MUXLCD_SIM_ORDER, HT0610 },
	{ "mixed icon bits", SCRIPT(CLEAR, CLEAR_ICONS, 0x3d, TURN_ON, 0x04, 0x80, DATA(0xff)),
	  DATA(0x01), MUXLCD_SIM_UNSPECIFIED, HT0610 },
	{ "icon line at mux 16", SCRIPT(CLEAR, 0x69, TURN_ON), 0x3d, MUXLCD_SIM_UNSPECIFIED,
	  HT0610 },
	{ "IDD reduction left on", SCRIPT(CLEAR, CLEAR_ICONS, TURN_ON, 0x3e, 0x6b), 0x3d,
	  MUXLCD_SIM_ORDER, HT0610 },
};

RIG_TABLE(mistakes);

static void mistake_is_caught(struct kunit *test)
{
	const struct mistake *mistake = test->param_value;

	for (unsigned int i = 0; i < ARRAY_SIZE(models); i++) {
		struct sim_rig *rig = sim_rig(test, mistake->only ?: models[i]);

		sim_rig_run(rig, mistake->script);
		sim_rig_expect_clean(rig);
		sim_rig_run(rig, SCRIPT(mistake->last));
		sim_rig_expect_violation(rig, mistake->kind);
	}
}

static void contrast_is_read_only_with_its_circuits_on(struct kunit *test)
{
	struct sim_rig *rig = sim_rig(test, MC141539);

	for (unsigned int on = 0; on < 4; on++) {
		u8 level;

		sim_rig_run(rig, SCRIPT(0x2c | (on & 1), 0x30 | on >> 1, 0x15));
		level = sim_rig_read(rig, false, 0x10) & 0x0f;
		KUNIT_EXPECT_EQ(test, level == 5, on == 3);
		if (on < 3)
			sim_rig_expect_violation(rig, MUXLCD_SIM_UNSPECIFIED);
	}
	sim_rig_expect_clean(rig);
}

static void violation_is_described(struct kunit *test)
{
	struct sim_rig *rig = sim_rig(test, MC141539);
	char text[80];

	sim_rig_run(rig, SCRIPT(0x10, 0x3b));
	KUNIT_EXPECT_STREQ(test, muxlcd_sim_violation_text(rig->sim, text, sizeof(text)),
			   "reserved: command 0x3b, at cycle 2\n");
}

static struct kunit_case command_cases[] = {
	KUNIT_CASE_PARAM(command_sets_its_register, settings_row_gen_params),
	KUNIT_CASE(reserved_commands_are_caught),
	KUNIT_CASE_PARAM(mistake_is_caught, mistakes_row_gen_params),
	KUNIT_CASE(contrast_is_read_only_with_its_circuits_on),
	KUNIT_CASE(violation_is_described),
	{ }
};

SIM_SUITE("commands", command_cases, sim_rig_exit);
