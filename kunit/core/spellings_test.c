// SPDX-License-Identifier: GPL-2.0-only
/* A property with the chip's prefix that the driver does not read would give a wrong picture. */

#include <linux/of.h>

#include "../rig/rig.h"

static void unknown_property_of_the_vendor_is_refused(struct kunit *test)
{
	struct rig *rig = rig_create(test, test->param_value, "other,columns = <1>;");
	const char *compatible = of_get_property(rig->dev->of_node, "compatible", NULL);
	const char *name = rig_format(test, "%.*s,columns", (int)strcspn(compatible, ","),
				      compatible);

	rig_remove(rig);
	rig_expect_refusal(rig_build(test, test->param_value,
				     rig_format(test, "%s = <0 8>;", name), ""), name);
}

static void prefix_of_a_relative_counts_too(struct kunit *test)
{
	rig_expect_refusal(rig_build(test, rig_board("ht0610_gpio"), "motorola,reverse-rows;", ""),
			   "motorola,reverse-rows");
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(unknown_property_of_the_vendor_is_refused, rig_boards),
	KUNIT_CASE(prefix_of_a_relative_counts_too),
	{}
};

RIG_SUITE(spellings, cases);
