// SPDX-License-Identifier: GPL-2.0-only
/* The PCF8576's driver against Fig. 11 of the datasheet, judged by the bytes on the bus. */

#include "../../rig/rig.h"

#define PARTS		"abcdefgP"
#define LOG_SIZE	128

/* P is the decimal point. A backplane's row names its parts from segment 0 on. */
static const struct filling {
	const char *name;
	unsigned int mux;
	const char *byte;
	const char *backplanes[4];
} fillings[] = {
	{ "static", 1, "cbafgedP", { "cbafgedP" } },
	{ "1:2", 2, "abfgecdP", { "afed", "bgcP" } },
	{ "1:3", 3, "bPcadgfe", { "baf", "Pde", "cg" } },
	{ "1:4", 4, "acbPfegd", { "af", "ce", "bg", "Pd" } },
};

RIG_TABLE(fillings);

static unsigned int place(const char *parts, char part)
{
	return strchr(parts, part) - parts;
}

/* Each part of the digit is an LED, so that it can be lit alone. */
static struct rig *wire_digit(struct kunit *test, const struct filling *figure)
{
	struct rig_board *board = rig_copy_board(test, rig_board("pcf8576_i2c"));
	struct rig_spot spots[8];

	for (unsigned int y = 0; y < figure->mux; y++)
		for (unsigned int x = 0; figure->backplanes[y][x]; x++)
			spots[place(PARTS, figure->backplanes[y][x])] = (struct rig_spot) { x, y };

	board->height = figure->mux;
	return rig_create_mapped(test, board, rig_map_on(test, spots, NULL, 0, ARRAY_SIZE(spots)),
				 rig_format(test, "multiplex-ratio = <%u>;", figure->mux));
}

/* Returns the last byte that was sent for segment 0 on, or a negative number for none. */
static int first_byte(struct rig *rig)
{
	u16 log[LOG_SIZE];
	size_t count = muxlcd_sim_log(rig->sim, log, LOG_SIZE);
	bool at_start = false;
	int byte = -1;

	for (size_t i = 0; i < count; i++) {
		if (!(log[i] & MUXLCD_SIM_LOG_DATA)) {
			if (!(log[i] & 0x40))
				at_start = !(log[i] & 0x3f);
		} else if (at_start) {
			byte = (u8)log[i];
			at_start = false;
		}
	}
	return byte;
}

static void sends_the_figures_byte(struct kunit *test)
{
	const struct filling *figure = test->param_value;
	struct rig *rig = wire_digit(test, figure);

	for (unsigned int led = 0; led < 8; led++) {
		rig_set_led(rig, led, true);
		rig_expect_glass(rig, rig_picture(rig));

		/* A change may start within the digit, but a resume sends all of it. */
		rig_suspend(rig);
		rig_restart_stats(rig);
		rig_resume(rig);
		rig_expect_glass(rig, rig_picture(rig));
		KUNIT_EXPECT_EQ_MSG(test, first_byte(rig), 0x80 >> place(figure->byte, PARTS[led]),
				    "part %c", PARTS[led]);
		rig_set_led(rig, led, false);
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(sends_the_figures_byte, fillings_row_gen_params),
	{}
};

RIG_SUITE(pcf8576_filling, cases);
