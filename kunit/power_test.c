// SPDX-License-Identifier: GPL-2.0-only
/* Blank, suspend, unbind and shutdown, with regulators and a backlight. */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/fb.h>

#include "rig/kms.h"

RIG_TABLE(rig_paged_boards);

#define VLCD		MUXLCD_SIM_SPARE0
#define BACKLIGHT	MUXLCD_SIM_SPARE1

static struct rig *create_with_supplies(struct kunit *test)
{
	struct rig *rig;

	rig = rig_build(test, test->param_value,
			"vdd-supply = <&vdd>; vlcd-supply = <&vlcd>; backlight = <&light>;"
			"motorola,charge-pump = \"off\";",
			RIG_REGULATOR(vdd, 13) RIG_REGULATOR(vlcd, 14)
			"light: rig$-light { compatible = \"gpio-backlight\"; gpios = <&sim 15 0>; };");
	KUNIT_ASSERT_TRUE(test, rig_bound(rig));
	return rig;
}

static void expect_standby(struct rig *rig)
{
	rig_expect_state(rig, "display_on", 0);
	rig_expect_state(rig, "oscillator_on", 0);
	KUNIT_EXPECT_FALSE(rig->test, muxlcd_sim_level(rig->sim, MUXLCD_SIM_CS));
	KUNIT_EXPECT_FALSE(rig->test, muxlcd_sim_level(rig->sim, BACKLIGHT));
}

static void expect_supplies(struct rig *rig, bool on)
{
	KUNIT_EXPECT_EQ(rig->test, muxlcd_sim_level(rig->sim, MUXLCD_SIM_VDD), on);
	KUNIT_EXPECT_EQ(rig->test, muxlcd_sim_level(rig->sim, VLCD), on);
	KUNIT_EXPECT_EQ(rig->test, muxlcd_sim_level(rig->sim, BACKLIGHT), on);
}

/* The chip must be in standby by the time the callback returns. */
static void suspend(struct rig *rig)
{
	rig_suspend(rig);
	expect_standby(rig);
}

static void expect_silence(struct rig *rig)
{
	msleep(2000);
	KUNIT_EXPECT_EQ(rig->test, rig_stats(rig).pin_writes, 0);
}

static void changes_while_blanked_wait_for_unblank(struct kunit *test)
{
	struct rig *rig = rig_create(test, test->param_value, "");
	struct rig_picture *picture;

	rig_fb_draw_random(rig);
	rig_fb_blank(rig, FB_BLANK_POWERDOWN);
	expect_standby(rig);

	rig_restart_stats(rig);
	picture = rig_fb_draw_random(rig);
	rig_sysfs_set(rig, "contrast", "2");
	expect_silence(rig);
	expect_standby(rig);

	rig_fb_blank(rig, FB_BLANK_UNBLANK);
	rig_expect_glass(rig, picture);
	rig_expect_state(rig, "contrast", 2);
}

static void refresh_keeps_standby(struct kunit *test)
{
	struct rig *rig = rig_create(test, test->param_value, "refresh-interval-ms = <500>;");

	rig_fb_draw_random(rig);
	rig_fb_blank(rig, FB_BLANK_POWERDOWN);
	rig_restart_stats(rig);
	rig_sysfs_set(rig, "refresh", "1");
	msleep(1200);
	expect_standby(rig);
	KUNIT_EXPECT_EQ(test, rig_stats(rig).glass_changes, 0);
}

/* The range goes beyond the regulator's highest step, which contrast 15 must then get. */
static void contrast_sets_an_adjustable_supply(struct kunit *test)
{
	struct rig *rig;

	rig = rig_build(test, test->param_value,
			"motorola,charge-pump = \"off\"; motorola,no-regulator; contrast = <0>;"
			"vlcd-supply = <&vlcd>; vlcd-range-microvolt = <5000000 8500000>;",
			"vlcd: rig$-vlcd { compatible = \"regulator-gpio\";"
			"  regulator-name = \"vlcd\"; gpios = <&sim 14 0>;"
			"  regulator-min-microvolt = <5000000>;"
			"  regulator-max-microvolt = <8000000>;"
			"  states = <5000000 0>, <8000000 1>; };");
	KUNIT_ASSERT_TRUE(test, rig_bound(rig));
	KUNIT_EXPECT_FALSE(test, muxlcd_sim_level(rig->sim, VLCD));
	rig_sysfs_set(rig, "contrast", "15");
	rig_settle(rig);
	KUNIT_EXPECT_TRUE(test, muxlcd_sim_level(rig->sim, VLCD));
}

static void backlight_follows_blank(struct kunit *test)
{
	struct rig *rig = create_with_supplies(test);
	struct rig_picture *picture = rig_fb_draw_random(rig);

	expect_supplies(rig, true);
	rig_fb_blank(rig, FB_BLANK_NORMAL);
	expect_standby(rig);
	rig_fb_blank(rig, FB_BLANK_UNBLANK);
	expect_supplies(rig, true);
	rig_expect_glass(rig, picture);
}

static void resume_restores_a_chip_that_lost_power(struct kunit *test)
{
	struct rig *rig = rig_create(test, test->param_value, "refresh-interval-ms = <500>;");
	struct rig_picture *picture;

	rig_sysfs_set(rig, "contrast", "13");
	rig_fb_draw_random(rig);
	suspend(rig);

	rig_restart_stats(rig);
	muxlcd_sim_power_loss(rig->sim);
	picture = rig_fb_draw_random(rig);
	expect_silence(rig);

	rig_resume(rig);
	rig_expect_glass(rig, picture);
	rig_expect_state(rig, "contrast", 13);
}

static void resume_restores_a_drm_client(struct kunit *test)
{
	struct rig *rig = create_with_supplies(test);
	struct rig_picture *picture = rig_random_picture(rig);
	struct rig_kms *kms = rig_kms_open(rig);
	struct rig_buffer *buffer = rig_kms_show(kms, picture);

	suspend(rig);
	rig_resume(rig);
	rig_expect_glass(rig, picture);
	expect_supplies(rig, true);

	picture = rig_random_picture(rig);
	rig_buffer_draw(kms, buffer, picture);
	rig_kms_dirty(kms, buffer, NULL);
	rig_expect_glass(rig, picture);
}

static void blank_outlasts_suspend(struct kunit *test)
{
	struct rig *rig = create_with_supplies(test);
	struct rig_picture *picture = rig_fb_draw_random(rig);

	rig_fb_blank(rig, FB_BLANK_POWERDOWN);
	suspend(rig);
	rig_resume(rig);
	rig_settle(rig);
	expect_standby(rig);
	rig_fb_blank(rig, FB_BLANK_UNBLANK);
	rig_expect_glass(rig, picture);
}

static void unbind_releases_the_supplies(struct kunit *test)
{
	struct rig *rig = create_with_supplies(test);

	rig_fb_draw_random(rig);
	rig_unbind(rig);
	expect_supplies(rig, false);
	rig_bind(rig);
	expect_supplies(rig, true);
	rig_expect_glass(rig, rig_fb_draw_random(rig));
}

static void unbind_needs_no_reset_pin(struct kunit *test)
{
	struct rig *rig = rig_create(test, test->param_value, RIG_WITHOUT_OPTIONAL_PINS);

	rig_fb_draw_random(rig);
	rig_unbind(rig);
	expect_standby(rig);
}

static void shutdown_turns_the_glass_off(struct kunit *test)
{
	struct rig *rig = rig_create(test, test->param_value, "refresh-interval-ms = <500>;");

	rig_fb_draw_random(rig);
	rig_shutdown(rig);
	expect_standby(rig);
	rig_restart_stats(rig);
	expect_silence(rig);
}

/* The write that lights it arrives, and the driver is told that it failed. */
static void standby_clears_an_annunciator_that_may_be_on(struct kunit *test)
{
	struct rig *rig = rig_create(test, &rig_boards[RIG_MC141539_SPI],
				     "/delete-property/ reset-gpios;"
				     RIG_ANNUNCIATORS("led@1 { reg = <1>; };"));

	rig_settle(rig);
	rig_fail(rig, MUXLCD_SIM_SPI, 0, -ETIMEDOUT, true);
	rig_sysfs_set(rig, rig_led_file(rig, ":annunciator-1", "brightness"), "1");
	usleep_range(15000, 15001);
	rig_expect_state(rig, "annunciators", BIT(1));

	muxlcd_sim_revive(rig->sim, MUXLCD_SIM_SPI);
	rig_suspend(rig);
	rig_expect_state(rig, "annunciators", 0);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(changes_while_blanked_wait_for_unblank, rig_paged_boards_row_gen_params),
	KUNIT_CASE_PARAM(refresh_keeps_standby, rig_paged_boards_row_gen_params),
	KUNIT_CASE_PARAM(contrast_sets_an_adjustable_supply, rig_paged_boards_row_gen_params),
	KUNIT_CASE_PARAM(backlight_follows_blank, rig_paged_boards_row_gen_params),
	KUNIT_CASE_PARAM(resume_restores_a_chip_that_lost_power, rig_paged_boards_row_gen_params),
	KUNIT_CASE_PARAM(resume_restores_a_drm_client, rig_paged_boards_row_gen_params),
	KUNIT_CASE_PARAM(blank_outlasts_suspend, rig_paged_boards_row_gen_params),
	KUNIT_CASE_PARAM(unbind_releases_the_supplies, rig_paged_boards_row_gen_params),
	KUNIT_CASE_PARAM(unbind_needs_no_reset_pin, rig_paged_boards_row_gen_params),
	KUNIT_CASE_PARAM(shutdown_turns_the_glass_off, rig_paged_boards_row_gen_params),
	KUNIT_CASE(standby_clears_an_annunciator_that_may_be_on),
	{}
};

RIG_SUITE(power, cases);
