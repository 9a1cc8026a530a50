// SPDX-License-Identifier: GPL-2.0-only
/* The paged chips' bytes on the bus. */

#include <linux/fb.h>

#include "../rig/sets.h"

/* Lists of cycles end with 0, so each one in them has this bit. */
#define USED		BIT(15)
#define CMD(byte)	(USED | (byte))
#define DATA(byte)	(USED | MUXLCD_SIM_LOG_DATA | (byte))
#define PAGE(n)		CMD(n)
#define COLUMN(n)	CMD(0x80 | (n))
#define SCROLL(n)	CMD(0x40 | (n))
#define MASTER_CLEAR	CMD(0x36)

#define MAX_CYCLES	16
#define MAX_BYTES	4

/* Returns the cycles since the statistics were restarted. */
static u16 *seen_cycles(struct rig *rig)
{
	u16 *cycles = kunit_kcalloc(rig->test, MUXLCD_SIM_LOG_SIZE + 1, sizeof(u16), GFP_KERNEL);
	size_t count;

	KUNIT_ASSERT_NOT_NULL(rig->test, cycles);
	rig_settle(rig);
	count = muxlcd_sim_log(rig->sim, cycles, MUXLCD_SIM_LOG_SIZE);
	while (count--)
		cycles[count] |= USED;
	return cycles;
}

/* Three hex digits a cycle; data starts with 1. */
static const char *as_text(struct kunit *test, const u16 *cycles)
{
	const size_t size = 4 * 2 * MAX_CYCLES;
	char *text = kunit_kzalloc(test, size, GFP_KERNEL);
	size_t used = 0;

	KUNIT_ASSERT_NOT_NULL(test, text);
	for (; *cycles; cycles++)
		used += scnprintf(text + used, size - used, "%03lx ", *cycles & ~USED);
	return text;
}

static void expect_cycles(struct rig *rig, const u16 *expected)
{
	KUNIT_EXPECT_STREQ_MSG(rig->test, as_text(rig->test, seen_cycles(rig)),
			       as_text(rig->test, expected), "on %s", rig->board->name);
}

/* Other cycles may come between. */
static void expect_in_order(struct rig *rig, const u16 *expected)
{
	const u16 *seen;

	for (seen = seen_cycles(rig); *seen && *expected; seen++)
		if (*seen == *expected)
			expected++;
	KUNIT_EXPECT_STREQ_MSG(rig->test, as_text(rig->test, expected), "", "are out of order");
}

#define CYCLES(...) ((const u16[]){ __VA_ARGS__, 0 })

struct ram_byte {
	u8 page, column, value;
};

/* Each frame is black but for its bytes. The cycles lead from one to the other. */
static const struct update {
	const char *name;
	struct ram_byte before[MAX_BYTES], after[MAX_BYTES];
	u16 cycles[MAX_CYCLES];
} updates[] = {
	{ "same picture", { { 1, 5, 0x81 } }, { { 1, 5, 0x81 } }, {} },
	{ "same byte", { { 1, 5, 0x01 } }, { { 1, 5, 0x80 } }, { PAGE(1), COLUMN(5), DATA(0x80) } },
	{ "cleared byte", { { 1, 5, 0xff } }, {}, { PAGE(1), COLUMN(5), DATA(0x00) } },
	{ "the last update's address does not count", { { 1, 5, 1 } },
	  { { 1, 5, 1 }, { 1, 6, 0x3c } }, { PAGE(1), COLUMN(6), DATA(0x3c) } },
	{ "other page and column", { { 1, 5, 1 } }, { { 1, 5, 1 }, { 0, 0, 0x01 } },
	  { PAGE(0), COLUMN(0), DATA(0x01) } },
	{ "run", { { 2, 0, 1 } },
	  { { 2, 0, 1 }, { 2, 63, 0xa1 }, { 2, 64, 0xb2 }, { 2, 65, 0xc3 } },
	  { PAGE(2), COLUMN(63), DATA(0xa1), DATA(0xb2), DATA(0xc3) } },
	{ "gap", { { 2, 0, 1 } }, { { 2, 0, 1 }, { 2, 10, 0x11 }, { 2, 13, 0x22 } },
	  { PAGE(2), COLUMN(10), DATA(0x11), COLUMN(13), DATA(0x22) } },
	{ "one column of two pages", { { 0, 0, 1 } },
	  { { 0, 0, 1 }, { 1, 40, 0x80 }, { 2, 40, 0x01 } },
	  { PAGE(1), COLUMN(40), DATA(0x80), PAGE(2), COLUMN(40), DATA(0x01) } },
	{ "no wrap into the next page", { { 0, 0, 1 } },
	  { { 0, 0, 1 }, { 0, 119, 0x0f }, { 1, 0, 0xf0 } },
	  { PAGE(0), COLUMN(119), DATA(0x0f), PAGE(1), COLUMN(0), DATA(0xf0) } },
};

RIG_TABLE(updates);

static const struct update shortcuts[] = {
	{ "same picture", { { 1, 5, 0x81 } }, { { 1, 5, 0x81 } }, {} },
	{ "up a row", { { 1, 5, 0x81 }, { 2, 40, 4 } },
	  { { 0, 5, 0x80 }, { 1, 5, 0x40 }, { 2, 40, 2 } }, { SCROLL(1) } },
	{ "down a row", { { 0, 5, 0x80 }, { 1, 5, 0x40 }, { 2, 40, 2 } },
	  { { 1, 5, 0x81 }, { 2, 40, 4 } }, { SCROLL(31) } },
	{ "up a row, with a new last row", { { 1, 20, 2 }, { 1, 60, 8 }, { 2, 40, 4 } },
	  { { 1, 20, 1 }, { 1, 60, 4 }, { 2, 40, 2 }, { 3, 9, 0x80 } },
	  { SCROLL(1), PAGE(0), COLUMN(9), DATA(0x01) } },
	{ "clear", { { 0, 9, 1 }, { 3, 50, 7 } }, {}, { MASTER_CLEAR, DATA(0) } },
	{ "address is unknown after a clear", { { 0, 9, 1 }, { 1, 70, 3 }, { 3, 6, 7 } },
	  { { 3, 7, 0x55 } }, { MASTER_CLEAR, DATA(0), PAGE(3), COLUMN(7), DATA(0x55) } },
	{ "no clear for one byte", { { 0, 9, 1 }, { 3, 50, 7 } }, { { 0, 9, 1 } },
	  { PAGE(3), COLUMN(50), DATA(0x00) } },
};

RIG_TABLE(shortcuts);

static void draw_bytes(struct rig *rig, const struct ram_byte *bytes)
{
	struct rig_picture *picture = rig_picture(rig);
	unsigned int i, bit;

	for (i = 0; i < MAX_BYTES; i++)
		for (bit = 0; bit < 8; bit++)
			if (bytes[i].value & BIT(bit))
				RIG_PIXEL(picture, bytes[i].column, 8 * bytes[i].page + bit) = 255;
	rig_fb_draw(rig, picture);
	rig_expect_glass(rig, picture);
}

static struct rig *create_without_shortcuts(struct kunit *test, const struct rig_board *board,
					    const char *properties)
{
	struct rig *rig = rig_create(test, board, properties);

	rig_sysfs_set(rig, "shortcuts", "0");
	rig_restart_stats(rig);
	return rig;
}

static void update_sends_changed_bytes(struct kunit *test)
{
	const struct update *update = test->param_value;

	rig_for_each_board(PARALLEL) {
		struct rig *rig = create_without_shortcuts(test, board, "");

		draw_bytes(rig, update->before);
		rig_restart_stats(rig);
		draw_bytes(rig, update->after);
		expect_cycles(rig, update->cycles);
	}
}

static void expect_shortcut(struct kunit *test, const struct rig_board *board,
			    const struct update *update)
{
	struct rig *rig = create_without_shortcuts(test, board, "");

	draw_bytes(rig, update->before);
	rig_sysfs_set(rig, "shortcuts", "1");
	rig_restart_stats(rig);
	draw_bytes(rig, update->after);
	expect_cycles(rig, update->cycles);
}

static void update_takes_shortcuts(struct kunit *test)
{
	rig_for_each_board(PARALLEL)
		expect_shortcut(test, board, test->param_value);
}

static void bridge_resends_only_a_short_gap(struct kunit *test)
{
	static const struct update gaps = {
		.before = { { 2, 0, 1 } },
		.after = { { 2, 0, 1 }, { 2, 10, 0x11 }, { 2, 12, 0x22 }, { 2, 112, 0x33 } },
		.cycles = { PAGE(2), COLUMN(10), DATA(0x11), DATA(0), DATA(0x22), COLUMN(112),
			    DATA(0x33) },
	};
	struct rig *rig = create_without_shortcuts(test, test->param_value, "");

	draw_bytes(rig, gaps.before);
	rig_restart_stats(rig);
	draw_bytes(rig, gaps.after);
	expect_cycles(rig, CYCLES(PAGE(2), COLUMN(10), DATA(0x11), COLUMN(12), DATA(0x22),
				  COLUMN(112), DATA(0x33)));
	rig_remove(rig);

	expect_shortcut(test, test->param_value, &gaps);
}

static void icon_line_takes_whole_bytes(struct kunit *test)
{
	static const struct ram_byte before[MAX_BYTES] = { { 0, 0, 1 } };
	static const struct ram_byte after[MAX_BYTES] = { { 0, 0, 1 }, { 4, 9, 1 } };
	const char *properties = "multiplex-ratio = <33>; holtek,icon-line-in-picture;";
	struct rig *rig = create_without_shortcuts(test, rig_board("ht0610_gpio"), properties);

	rig->look.rows = 33;
	draw_bytes(rig, before);
	rig_restart_stats(rig);
	draw_bytes(rig, after);
	expect_cycles(rig, CYCLES(PAGE(4), COLUMN(9), DATA(0xff)));
}

static void contrast_is_one_command(struct kunit *test)
{
	struct rig *rig = create_without_shortcuts(test, test->param_value, "");

	rig_sysfs_set(rig, "contrast", "11");
	expect_cycles(rig, CYCLES(CMD(0x1b)));
}

static void starts_in_the_datasheets_order(struct kunit *test)
{
	struct rig *rig = rig_create(test, test->param_value,
				     "clock-frequency = <50000>; multiplex-ratio = <16>;"
				     "motorola,charge-pump = \"tripler\"; contrast = <9>;"
				     "motorola,temperature-grade = <2>; reverse-columns;");

	expect_in_order(rig, CYCLES(CMD(0x33),	/* clock frequency */
				    CMD(0x7f),	/* oscillator on */
				    CMD(0x69),	/* duty */
				    CMD(0x39),	/* bias */
				    CMD(0x2b),	/* DC/DC converter */
				    CMD(0x2d),	/* regulator */
				    CMD(0x6e),	/* temperature coefficient */
				    CMD(0x31),	/* contrast control */
				    CMD(0x19),	/* contrast */
				    CMD(0x2f),	/* divider */
				    CMD(0x23),	/* column mapping */
				    CMD(0x24),	/* row mapping */
				    CMD(0x40),	/* scroll */
				    CMD(0x29)));	/* display on */
	/* The oscillator is selected before it runs. */
	expect_in_order(rig, CYCLES(CMD(0x7a), CMD(0x7f)));
	/* The duty command selects the doubler, so the tripler comes after it. */
	expect_in_order(rig, CYCLES(CMD(0x69), CMD(0x20), CMD(0x2b)));
}

static void standby_stops_the_display_first(struct kunit *test)
{
	struct rig *rig = create_without_shortcuts(test, test->param_value, "");

	rig_fb_blank(rig, FB_BLANK_POWERDOWN);
	expect_in_order(rig, CYCLES(CMD(0x28), CMD(0x7e)));
	rig_restart_stats(rig);
	rig_fb_blank(rig, FB_BLANK_UNBLANK);
	expect_in_order(rig, CYCLES(CMD(0x7a), CMD(0x7f), CMD(0x29)));
}

/* Display Off stops the voltage generator, for which such a board may lack the parts. */
static void probe_reads_with_the_contrast_control_on(struct kunit *test)
{
	const u16 read = CMD(MUXLCD_SIM_LOG_READ | 0x15);
	struct rig *rig = rig_create(test, test->param_value, "motorola,no-regulator;");

	expect_in_order(rig, CYCLES(CMD(0x3a), CMD(0x76), CMD(0x28), CMD(0x2d), CMD(0x31),
				    CMD(0x15), read, CMD(0x2c), CMD(0x30), CMD(0x29)));
}

static void every_resend_ends_the_test_modes(struct kunit *test)
{
	struct rig *rig = rig_create(test, test->param_value, RIG_WITHOUT_OPTIONAL_PINS);
	struct rig_picture *picture = rig_fb_draw_random(rig);
	u32 seed;

	for (seed = 0; seed < 16; seed++) {
		muxlcd_sim_register_noise(rig->sim, seed);
		rig_sysfs_set(rig, "refresh", "1");
		rig_expect_glass(rig, picture);
	}

	rig_fb_blank(rig, FB_BLANK_POWERDOWN);
	rig_restart_stats(rig);
	rig_sysfs_set(rig, "refresh", "1");
	expect_in_order(rig, CYCLES(CMD(0x3a), CMD(0x76), CMD(0x28)));
}

/* The command for 1/32 duty selects the tripler. No other circuit needs the converter stopped. */
static void refresh_never_runs_the_tripler_on_a_doubler(struct kunit *test)
{
	static const char * const others[] = { "", "multiplex-ratio = <16>;" };
	struct rig *rig = create_without_shortcuts(test, test->param_value,
						   "motorola,charge-pump = \"doubler\";");
	bool running = true, tripler = false;
	const u16 *seen;
	unsigned int i;

	rig_sysfs_set(rig, "refresh", "1");
	expect_in_order(rig, CYCLES(CMD(0x68)));
	for (seen = seen_cycles(rig); *seen; seen++) {
		if ((*seen | 1) == CMD(0x2b))
			running = *seen & 1;
		if ((*seen | 1) == CMD(0x21) || (*seen | 1) == CMD(0x69))
			tripler = !(*seen & 1);
		KUNIT_ASSERT_FALSE(test, running && tripler);
	}
	KUNIT_EXPECT_TRUE(test, running);

	for (i = 0; i < ARRAY_SIZE(others); i++) {
		rig = create_without_shortcuts(test, test->param_value, others[i]);
		rig_sysfs_set(rig, "refresh", "1");
		for (seen = seen_cycles(rig); *seen; seen++)
			KUNIT_EXPECT_NE(test, *seen, CMD(0x2a));
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(update_sends_changed_bytes, updates_row_gen_params),
	KUNIT_CASE_PARAM(update_takes_shortcuts, shortcuts_row_gen_params),
	KUNIT_CASE_PARAM(bridge_resends_only_a_short_gap, rig_bridged_boards),
	KUNIT_CASE(icon_line_takes_whole_bytes),
	KUNIT_CASE_PARAM(contrast_is_one_command, rig_paged_boards),
	KUNIT_CASE_PARAM(starts_in_the_datasheets_order, rig_paged_boards),
	KUNIT_CASE_PARAM(standby_stops_the_display_first, rig_paged_boards),
	KUNIT_CASE_PARAM(probe_reads_with_the_contrast_control_on, rig_paged_boards),
	KUNIT_CASE_PARAM(every_resend_ends_the_test_modes, rig_paged_boards),
	KUNIT_CASE_PARAM(refresh_never_runs_the_tripler_on_a_doubler, rig_paged_boards),
	{}
};

RIG_SUITE(paged_bytes, cases);
