// SPDX-License-Identifier: GPL-2.0-only
/* An ST7567S whose acknowledge the host never sees. */

#include "../rig/rig.h"

#define WEAK	"&sim { muxlcd,weak-acknowledge; };"

static const struct rig_board *on_i2c_gpio(struct kunit *test)
{
	struct rig_board *board = rig_copy_board(test, rig_board("st7567_i2c"));

	board->tree = rig_board("pcf8576_bitbang")->tree;
	board->bus = MUXLCD_SIM_GPIO;
	return board;
}

#define ST7567S(properties)						\
	"compatible = \"sitronix,st7567s\"; reg = <0x3f>;" properties	\
	"&sim { compatible = \"muxlcd,sim-st7567s\"; muxlcd,interface = \"i2c\"; };" WEAK

static void probe_fails_and_names_the_cure(struct kunit *test)
{
	struct rig *rig = rig_build(test, rig_board("st7567_i2c"), WEAK, "");

	KUNIT_EXPECT_EQ(test, rig_log_count(rig, "ignore-nak"), 1);
	rig_expect_refusal(rig, "no chip answers");
	rig_expect_refusal(rig_build(test, on_i2c_gpio(test), ST7567S(""), ""), "no chip answers");
}

static void works_on_i2c_gpio(struct kunit *test)
{
	struct rig *rig = rig_create(test, on_i2c_gpio(test), ST7567S("ignore-nak;"));

	rig_expect_working(rig);
	KUNIT_EXPECT_EQ(test, rig_sysfs_number(rig, "statistics/errors"), 0);
	rig_expect_no_complaint(rig);
}

static void adapter_that_cannot_go_on_is_refused(struct kunit *test)
{
	static const char * const adapters[] = {
		"ignore-nak;",
		"ignore-nak; &bus { muxlcd,claims-mangling; };",
		"ignore-nak; &bus { muxlcd,smbus-only; };",
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(adapters); i++)
		rig_expect_refusal(rig_build(test, rig_board("st7567_i2c"), adapters[i], ""),
				   "ignore-nak&i2c-gpio");
}

static struct kunit_case cases[] = {
	KUNIT_CASE(probe_fails_and_names_the_cure),
	KUNIT_CASE(works_on_i2c_gpio),
	KUNIT_CASE(adapter_that_cannot_go_on_is_refused),
	{}
};

RIG_SUITE(acknowledge, cases);
