// SPDX-License-Identifier: GPL-2.0-only
/* What the segment chips share: size, the LCD voltage and dot-matrix glass. */

#include <linux/device.h>
#include <linux/regulator/consumer.h>

#include "../rig/kms.h"
#include "../rig/sets.h"

RIG_BOARDS(any_segment, SEGMENT)
RIG_BOARDS(shifted, SHIFTED)

static void mode_describes_the_glass(struct kunit *test)
{
	struct rig *rig = rig_create(test, test->param_value, "frame-rate-hz = <100>;");
	struct rig_kms *kms = rig_kms_open(rig);

	KUNIT_EXPECT_EQ(test, kms->mode.hdisplay, rig->board->width);
	KUNIT_EXPECT_EQ(test, kms->mode.vdisplay, 4);
	KUNIT_EXPECT_EQ(test, kms->mode.vrefresh, 100);
}

struct supply_watch {
	struct notifier_block notifier;
	struct muxlcd_sim *sim;
	unsigned int rises, rises_on_blank_glass;
};

static int note_rise(struct notifier_block *notifier, unsigned long event, void *data)
{
	struct supply_watch *watch = container_of(notifier, struct supply_watch, notifier);
	struct muxlcd_sim_glass *glass;

	if (!(event & REGULATOR_EVENT_ENABLE))
		return NOTIFY_DONE;

	glass = muxlcd_sim_glass(watch->sim);
	watch->rises++;
	if (glass && !memchr_inv(glass->bits, 0, muxlcd_sim_glass_bytes(glass)))
		watch->rises_on_blank_glass++;
	kfree(glass);
	return NOTIFY_OK;
}

/* The latch is random at power-on. */
static void expect_emptied_first(struct kunit *test, void (*stop)(struct rig *rig),
				 void (*start)(struct rig *rig))
{
	struct rig *rig = rig_build(test, test->param_value, "vlcd-supply = <&vlcd>;",
				    RIG_REGULATOR(vlcd, 14));
	struct supply_watch watch = { .notifier.notifier_call = note_rise, .sim = rig->sim };
	struct regulator *vlcd;

	rig_expect_working(rig);
	stop(rig);
	muxlcd_sim_power_loss(rig->sim);
	KUNIT_ASSERT_FALSE(test, rig_glass_shows(rig, rig_picture(rig)));

	vlcd = regulator_get(rig->dev, "vlcd");
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, vlcd);
	KUNIT_EXPECT_EQ(test, regulator_register_notifier(vlcd, &watch.notifier), 0);
	start(rig);
	rig_settle(rig);
	regulator_unregister_notifier(vlcd, &watch.notifier);
	regulator_put(vlcd);
	KUNIT_EXPECT_EQ(test, watch.rises, 1);
	KUNIT_EXPECT_EQ(test, watch.rises_on_blank_glass, 1);
}

static void is_emptied_before_the_lcd_voltage_rises(struct kunit *test)
{
	expect_emptied_first(test, rig_unbind, rig_bind);
	expect_emptied_first(test, rig_suspend, rig_resume);
}

/* The digit and the first LED are on dots of the matrix, and the second LED is beyond them. */
static void play_on_matrix(struct kunit *test, unsigned int rotation)
{
	static const u16 parts[] = { RIG_SEG7 };
	const struct rig_spot *dots = rig_shuffled_spots(test, test->param_value);
	const struct rig_map *map = rig_map_on(test, dots + 15 * 7 - 8, parts, 1, 2);
	struct rig *rig;

	rig = rig_create_matrix(test, test->param_value, dots, 15, 7,
				rig_format(test, "rotation = <%u>; %s", rotation,
					   rig_map_source(test, map)));
	rig->look.rotation = rotation;
	rig->look.map = map;
	rig_expect_working(rig);

	rig_sysfs_set(rig, "invert", "1");
	rig->look.invert = true;
	rig_expect_working(rig);

	rig_sysfs_set(rig, "message", "5");
	rig_look_for_text(rig, "5");
	rig_set_led(rig, 0, true);
	rig_set_led(rig, 1, true);
	rig_expect_working(rig);
}

static void drives_a_dot_matrix(struct kunit *test)
{
	unsigned int rotation;

	for (rotation = 0; rotation < 360; rotation += 90)
		play_on_matrix(test, rotation);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(mode_describes_the_glass, shifted_boards),
	KUNIT_CASE_PARAM(is_emptied_before_the_lcd_voltage_rises, rig_mc14lc500x_boards),
	KUNIT_CASE_PARAM(drives_a_dot_matrix, any_segment_boards),
	{}
};

RIG_SUITE(segment, cases);
