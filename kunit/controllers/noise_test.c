// SPDX-License-Identifier: GPL-2.0-only
/* Until a refresh has undone the noise in a chip, an update must not make it worse. */

#include <linux/delay.h>

#include "../rig/sets.h"

#define ROUNDS	96

RIG_BOARDS(regulated, PORT_SPI PORT_I2C)

static void change_a_dot(struct rig *rig, struct rig_picture *picture)
{
	RIG_PIXEL(picture, picture->width - 1, picture->height - 1) ^= 255;
	rig_fb_draw(rig, picture);
	rig_settle(rig);
}

static void update_never_raises_the_voltage(struct kunit *test)
{
	struct rig *rig = rig_create(test, test->param_value, "");
	struct rig_picture *picture = rig_picture(rig);
	int usual, noisy;

	rig_settle(rig);
	usual = muxlcd_sim_state(rig->sim, "vlcd_mv");
	for (unsigned int round = 0; round < ROUNDS; round++) {
		muxlcd_sim_register_noise(rig->sim, rig_random(rig, U32_MAX));
		noisy = muxlcd_sim_state(rig->sim, "vlcd_mv");
		change_a_dot(rig, picture);
		KUNIT_ASSERT_LE_MSG(test, muxlcd_sim_state(rig->sim, "vlcd_mv"), max(usual, noisy),
				    "round %u", round);
	}
	rig_sysfs_set(rig, "refresh", "1");
}

static void new_contrast_comes_with_its_ratio(struct kunit *test)
{
	struct rig *rig = rig_create(test, rig_board("st7567_spi"), "contrast = <62>;");
	int usual;

	rig_settle(rig);
	usual = muxlcd_sim_state(rig->sim, "vlcd_mv");
	rig_sysfs_set(rig, "contrast", "0");
	rig_settle(rig);
	muxlcd_sim_stray_byte(rig->sim, 0x27);
	rig_sysfs_set(rig, "contrast", "62");
	rig_settle(rig);
	rig_expect_state(rig, "vlcd_mv", usual);
}

static void update_trusts_no_address(struct kunit *test)
{
	struct rig *rig = rig_create(test, rig_board("mc141539_gpio"), "");
	struct rig_picture *picture = rig_picture(rig);

	rig_settle(rig);
	for (unsigned int x = 0; x < 3; x++) {
		muxlcd_sim_stray_byte(rig->sim, 0x02);
		RIG_PIXEL(picture, x, 0) = 255;
		rig_fb_draw(rig, picture);
		rig_expect_glass(rig, picture);
	}
}

/* The model counts a shift with the wrong UL as contention. */
static void no_row_is_shifted_with_the_wrong_ul(struct kunit *test)
{
	struct rig *rig = rig_create(test, rig_panel(test, test->param_value, 1, 16, true), "");

	for (u8 control = 0xc0; control <= 0xc2; control += 2) {
		rig_settle(rig);
		muxlcd_sim_stray_byte(rig->sim, control);
		rig_expect_glass(rig, rig_fb_draw_random(rig));
	}
}

/* A scroll copies rows, and must not bring noise into those that the refresh has passed. */
static void scroll_does_not_outrun_the_refresh(struct kunit *test)
{
	struct rig *rig = rig_create(test, rig_board("mc141519_gpio"),
				     "bus-delay-ns = <4000>;");
	struct rig_picture *picture = rig_fb_draw_random(rig);

	rig_restart_stats(rig);
	rig_sysfs_set(rig, "refresh_interval_ms", "2000");
	muxlcd_sim_ram_noise(rig->sim, 1);
	while (rig_stats(rig).cycles < picture->width * picture->height / 3)
		usleep_range(1000, 1001);
	rig_scroll(rig, picture, 0, picture->height, 0, -8);
	rig_fb_draw(rig, picture);
	rig_expect_glass(rig, picture);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(update_never_raises_the_voltage, regulated_boards),
	KUNIT_CASE(new_contrast_comes_with_its_ratio),
	KUNIT_CASE(update_trusts_no_address),
	KUNIT_CASE_PARAM(no_row_is_shifted_with_the_wrong_ul, rig_mc141519_boards),
	KUNIT_CASE(scroll_does_not_outrun_the_refresh),
	{}
};

RIG_SUITE(noise, cases);
