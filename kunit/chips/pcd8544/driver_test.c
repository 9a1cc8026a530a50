// SPDX-License-Identifier: GPL-2.0-only
/* The PCD8544's registers, its voltage limit, and what its node must have. */

#include "../../rig/rig.h"

static struct rig *create(struct kunit *test, const char *properties)
{
	return rig_create(test, rig_board("pcd8544_spi"), properties);
}

static void properties_reach_the_registers(struct kunit *test)
{
	struct rig *rig = create(test, "");

	rig_expect_working(rig);
	rig_expect_state(rig, "contrast", 64);
	rig_expect_state(rig, "bias", 8);

	rig = create(test, "contrast = <50>; bias-ratio = <7>; nxp,temperature-coefficient = <2>;");
	rig_expect_working(rig);
	rig_expect_state(rig, "contrast", 50);
	rig_expect_state(rig, "bias", 7);
	rig_expect_state(rig, "temperature_coefficient", 2);
	rig_expect_no_complaint(rig);
}

static void contrast_stops_at_the_limit_in_the_cold(struct kunit *test)
{
	static const int highest[] = { 89, 82, 75, 69 };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(highest); i++) {
		const char *property = rig_format(test, "nxp,temperature-coefficient = <%u>;", i);
		struct rig *rig = create(test, property);

		rig_sysfs_set(rig, "contrast", rig_format(test, "%d", highest[i]));
		rig_expect_working(rig);
		rig_expect_no_complaint(rig);
		rig_sysfs_set(rig, "contrast", "127");
		rig_settle(rig);
		rig_expect_state(rig, "contrast", highest[i]);
		rig_expect_complaint(rig, "8500 mV");
		rig_remove(rig);
	}
}

static void driver_mirrors_a_narrow_glass(struct kunit *test)
{
	unsigned int i;

	for (i = 1; i < 4; i++) {
		struct rig *rig = create(test, rig_format(test, "columns = <5 70>; %s %s",
							  i & 1 ? "reverse-columns;" : "",
							  i & 2 ? "reverse-rows;" : ""));

		rig->look.first_column = 5;
		rig->look.columns = 70;
		rig->look.reverse_columns = i & 1;
		rig->look.reverse_rows = i & 2;
		rig_expect_working(rig);
		rig_remove(rig);
	}
}

static void blank_is_a_power_down(struct kunit *test)
{
	struct rig *rig = create(test, "");

	rig_expect_working(rig);
	rig_blank(rig);
	rig_settle(rig);
	rig_expect_state(rig, "power_down", 1);
}

#define CLONE(properties)	"&sim { compatible = \"muxlcd,sim-tls8204\";" properties "};"

static void clone_with_a_wider_ram_shows_the_picture(struct kunit *test)
{
	struct rig *rig = create(test, CLONE(""));
	struct rig_picture *picture = rig_fb_draw_random(rig);
	unsigned int i;

	for (i = 0; i < 20 && rig_expect_glass(rig, picture); i++) {
		rig_change_at_random(rig, picture);
		rig_fb_draw(rig, picture);
	}
	for (i = 0; i < 4; i++) {
		muxlcd_sim_register_noise(rig->sim, rig_random(rig, U32_MAX));
		rig_sysfs_set(rig, "refresh", "1");
		rig_expect_glass(rig, picture);
	}
	rig_sysfs_set(rig, "contrast", "89");
	rig_blank(rig);
	rig_settle(rig);
	rig_unblank(rig);
	rig_expect_working(rig);
}

/* The preset sets a temperature coefficient, whose command is the line's top bit on a clone. */
static void start_line_reaches_a_clone(struct kunit *test)
{
	static const unsigned int lines[] = { 0, 5, 63, 64, 66 };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(lines); i++) {
		struct rig *rig = create(test, rig_format(test,
				"start-line = <%u>; nxp,temperature-coefficient = <%u>;"
				CLONE("muxlcd,first-common = <%u>;"),
				lines[i], 1 + i % 2, (67 - lines[i]) % 67));

		rig_expect_working(rig);
		rig_expect_state(rig, "scroll", lines[i]);
		rig_remove(rig);
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE(properties_reach_the_registers),
	KUNIT_CASE(contrast_stops_at_the_limit_in_the_cold),
	KUNIT_CASE(driver_mirrors_a_narrow_glass),
	KUNIT_CASE(blank_is_a_power_down),
	KUNIT_CASE(clone_with_a_wider_ram_shows_the_picture),
	KUNIT_CASE(start_line_reaches_a_clone),
	{}
};

RIG_SUITE(pcd8544, cases);
