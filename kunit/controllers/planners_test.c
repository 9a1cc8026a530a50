// SPDX-License-Identifier: GPL-2.0-only
/* The planners alone, on made-up chips that are small enough to read. */

#include "../../drivers/controllers/mc141519/plan.c"
#include "../../drivers/engines/paged/cost.c"
#include "../../drivers/engines/paged/image.c"
#include "../../drivers/engines/paged/plan.c"
#include "../../drivers/engines/paged/scroll.c"
#include "../../drivers/engines/runs.c"
#include "../rig/rig.h"

#define D(byte)		(MUXLCD_DC_DATA | (byte))

/* Two pages of eight columns */
static const struct paged_ram plain = { 8, .set_page = 0x40, .set_column = 0x80 };
static const struct paged_ram clearing = { 8, .set_page = 0x40, .set_column = 0x80, .clear = 0x36 };
static const struct paged_ram scrolling = {
	8, 16, .set_page = 0xb0, .set_column_high = 0x10, .set_scroll = 0x60
};

/* A page is a word, with column 0 in its low byte. */
static const struct paged_case {
	const char *name;
	const struct paged_ram *ram;
	unsigned int address_cost;
	u64 now[2], next[2];
	u16 words[12];	/* none of which is 0 */
} paged_cases[] = {
	{ "no change", &plain, 1, { 5, 6 }, { 5, 6 } },
	{ "one byte", &plain, 1, {}, { 0, 0xaa0000 }, { 0x41, 0x82, D(0xaa) } },
	{ "a gap is addressed", &plain, 1, {}, { 0x020001 }, { 0x40, 0x80, D(1), 0x82, D(2) } },
	{ "or sent, if that is cheaper", &plain, 2, {}, { 0x020001 },
	  { 0x40, 0x80, D(1), D(0), D(2) } },
	{ "after the last column", &plain, 2, {}, { 1ULL << 56, 2 },
	  { 0x40, 0x87, D(1), 0x41, 0x80, D(2) } },
	{ "clear", &clearing, 1, { ~0ULL, ~0ULL }, { 7 }, { 0x36, D(0), 0x40, 0x80, D(7) } },
	{ "one row up", &scrolling, 2, { 0x0202020202020202 }, { 0x0101010101010101, 0x8000 },
	  { 0x61, 0xb0, 0x10, 0x01, D(0x01 | 0x02) } },
};

RIG_TABLE(paged_cases);

static void plans_pages(struct kunit *test)
{
	const struct paged_case *row = test->param_value;
	struct paged_rules rules = {
		row->ram, { 1, 2 }, 0, row->address_cost, 100, true, .scroll = row->ram->rows
	};
	u64 held[] = { row->now[0], row->now[1] }, glass[] = { row->next[0], row->next[1] }, ram[2];
	struct paged_shadow now = { held, held };
	struct paged_shadow next = { glass, ram };
	u16 words[32] = {};
	struct paged_plan plan = { .capacity = 32, .page = PAGED_UNKNOWN, .words = words };

	paged_plan_changes(&plan, &now, &next, &rules);
	KUNIT_EXPECT_TRUE(test, !plan.count || words[plan.count - 1]);
	KUNIT_EXPECT_EQ(test, memcmp(words, row->words, sizeof(row->words)), 0);
}

static void rows_become_pages(struct kunit *test)
{
	/* A diagonal of three dots, and an icon over the second, from column 62 on */
	u32 rows[] = { 0b001, 0b010, 0b100, 0b010 };
	struct muxlcd_bitmap frame = { 3, 4, 1, rows };
	struct paged_shape shape = { 9, 1, .first_column = 62, .icon_line = true };
	u64 image[18] = {}, expected[18] = { [7] = 0x0201ULL << 48, 0x04, [16] = 0xffULL << 56 };

	paged_from_frame(image, &shape, &frame);
	KUNIT_EXPECT_EQ(test, memcmp(image, expected, sizeof(image)), 0);
}

static const struct segment_case {
	const char *name;
	struct segment_addressing rules;
	u8 next[12];
	struct segment_run runs[3];
} segment_cases[] = {
	{ "no change", { 9, 1, 4 } },
	{ "a gap of 8 clocks is sent", { 9, 1, 4 }, { 0, 1, 0, 0, 1 }, { { 1, 5 } } },
	{ "one of 12 is addressed", { 9, 1, 4 }, { 1, 0, 0, 0, 1, 1 }, { { 0, 1 }, { 4, 6 } } },
	{ "the rest of a group is free", { 1, 4, 2 }, { 1, [7] = 1 }, { { 0, 8 } } },
	{ "the last frontplane", { 1, 4, 2 }, { 1, [11] = 1 }, { { 0, 1 }, { 11, 12 } } },
};

RIG_TABLE(segment_cases);

static void plans_runs(struct kunit *test)
{
	const struct segment_case *row = test->param_value;
	struct segment_run runs[6];
	static const u8 now[12];
	unsigned int count = segment_plan(runs, now, row->next, 12, &row->rules);

	KUNIT_ASSERT_LT(test, count, ARRAY_SIZE(row->runs));
	KUNIT_EXPECT_EQ(test, row->runs[count].end, 0);
	KUNIT_EXPECT_EQ(test, memcmp(runs, row->runs, count * sizeof(*runs)), 0);
}

/* Two rows of 32 bits, of which the second changes. Bit 0 is shifted in first. */
static const struct row_case {
	const char *name;
	u32 next;
	struct mc141519_step step;
} row_cases[] = {
	{ "a copy", 0x12345679, { 1, 0, 0 } },
	{ "a blank row", 0, { 1, MC141519_CLEAR, 0 } },
	{ "itself, moved by four", 0x5fedcba9, { 1, 1, 4 } },
};

RIG_TABLE(row_cases);

static void plans_rows(struct kunit *test)
{
	struct mc141519_search *search = kunit_kzalloc(test, sizeof(*search), GFP_KERNEL);
	const struct row_case *row = test->param_value;
	u32 held[] = { 0x12345679, 0xfedcba99 }, wanted[] = { held[0], row->next };
	struct muxlcd_bitmap now = { 32, 2, 1, held }, next = { 32, 2, 1, wanted };
	struct mc141519_job job = { &now, &next, MC141519_KEEP, true, .cost = { 1, 0, 1, 1 } };
	struct mc141519_step steps[2];

	KUNIT_ASSERT_NOT_NULL(test, search);
	KUNIT_ASSERT_EQ(test, mc141519_plan(steps, &job, search), 1);
	KUNIT_EXPECT_EQ(test, memcmp(steps, &row->step, sizeof(row->step)), 0);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(plans_pages, paged_cases_row_gen_params),
	KUNIT_CASE(rows_become_pages),
	KUNIT_CASE_PARAM(plans_runs, segment_cases_row_gen_params),
	KUNIT_CASE_PARAM(plans_rows, row_cases_row_gen_params),
	{}
};

RIG_SUITE(planners, cases);
