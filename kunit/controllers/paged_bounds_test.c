// SPDX-License-Identifier: GPL-2.0-only
/* What the paged engine makes of a chip's driver that asks for more than it has room for. */

#include <linux/device.h>

#include "../../drivers/engines/paged/paged.h"
#include "../rig/rig.h"

struct toy {
	struct paged paged;
	struct muxlcd_dc_bus bus;
	struct device *dev;
	unsigned int words;
};

static int count_words(struct muxlcd_dc_bus *bus, const u16 *words, unsigned int count)
{
	container_of(bus, struct toy, bus)->words += count;
	return 0;
}

static void unregister(struct kunit_resource *resource)
{
	root_device_unregister(resource->data);
}

static struct toy *create(struct kunit *test)
{
	struct toy *toy = kunit_kzalloc(test, sizeof(*toy), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, toy);
	toy->dev = root_device_register("muxlcd-toy");
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, toy->dev);
	rig_defer(test, unregister, toy->dev);
	toy->bus.write = count_words;
	toy->paged.chip.frame_millihertz = 1000;
	return toy;
}

static const struct size {
	const char *name;
	struct paged_ram ram;
	struct paged_glass glass;
	int result;
} sizes[] = {
	{ "the largest", { PAGED_MAX_COLUMNS }, { 0, PAGED_MAX_COLUMNS, PAGED_MAX_ROWS } },
	{ "too wide", { PAGED_MAX_COLUMNS + 1 }, { 0, 8, 8 }, -EINVAL },
	{ "too high", { 8 }, { 0, 8, PAGED_MAX_ROWS + 1 }, -EINVAL },
	{ "higher than its scroll", { 8, 16 }, { 0, 8, 24 }, -EINVAL },
	{ "beside the RAM", { 8 }, { 1, 8, 8 }, -EINVAL },
	{ "no rows", { 8 }, { 0, 8, 0 }, -EINVAL },
};

RIG_TABLE(sizes);

static void size_is_checked(struct kunit *test)
{
	const struct size *row = test->param_value;
	struct toy *toy = create(test);

	KUNIT_EXPECT_EQ(test, muxlcd_paged_init(&toy->paged, toy->dev, &toy->bus, &row->ram,
						&row->glass), row->result);
}

/* Returns the result of an update with so many commands and pauses before its picture. */
static int send(struct toy *toy, unsigned int commands, unsigned int pauses)
{
	u32 rows[8] = {};
	const struct muxlcd_state state = { { 8, 8, 1, rows }, .power = MUXLCD_POWER_ON };
	const struct muxlcd_scope scope = { .end = 8 };

	muxlcd_paged_begin(&toy->paged, &state);
	while (commands--)
		paged_command(&toy->paged, 0xe3, 0);
	while (pauses--)
		paged_wait(&toy->paged, 1);
	muxlcd_paged_picture(&toy->paged, &state, &scope);
	return muxlcd_paged_send(&toy->paged, &state, &scope);
}

static void update_that_does_not_fit_sends_nothing(struct kunit *test)
{
	static const struct paged_glass glass = { 0, 8, 8 };
	static const struct paged_ram ram = { 8 };
	struct toy *toy = create(test);

	KUNIT_ASSERT_EQ(test, muxlcd_paged_init(&toy->paged, toy->dev, &toy->bus, &ram, &glass), 0);
	KUNIT_EXPECT_EQ(test, send(toy, PAGED_MAX_COMMANDS + 4, 0), -E2BIG);
	KUNIT_EXPECT_EQ(test, send(toy, 10000, 0), -E2BIG);
	KUNIT_EXPECT_EQ(test, send(toy, 1, PAGED_MAX_PAUSES + 1), -E2BIG);
	KUNIT_EXPECT_EQ(test, toy->words, 0);
	KUNIT_EXPECT_EQ(test, send(toy, PAGED_MAX_COMMANDS, PAGED_MAX_PAUSES),
			PAGED_MAX_COMMANDS + 2 + 8);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(size_is_checked, sizes_row_gen_params),
	KUNIT_CASE(update_that_does_not_fit_sends_nothing),
	{}
};

RIG_SUITE(paged_bounds, cases);
