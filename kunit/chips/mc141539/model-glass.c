// SPDX-License-Identifier: GPL-2.0-only
/* From the paged chips' RAM to the glass. D0 is the top row of a page. */

#include <linux/string.h>

#include "model.h"

static bool is_scanning(const struct sim_paged_view *view)
{
	return view->display_on && view->oscillator_on &&
	       !view->test_modes[0] && !view->test_modes[1];
}

static int glass_row(const struct sim_paged *paged, unsigned int row)
{
	const struct sim_paged_view *view = &paged->regs.view;
	int line = (row - view->scroll) % 32;
	int com = view->reverse_rows ? 31 - line : line;

	if (!is_scanning(view))
		return -1;
	if (row == SIM_ICON_ROW)
		return view->icon_mode || sim_paged_mux(view) == 33 ? SIM_ICON_ROW : -1;
	if (view->icon_mode)
		return -1;
	if (!view->duty_16)
		return (com - paged->chip.wiring.first_common) % 32;
	if (line >= 16 || view->reverse_rows != paged->chip.wiring.on_com16)
		return -1;
	return com % 16;
}

static int glass_column(const struct sim_paged *paged, unsigned int column)
{
	const struct sim_wiring *wiring = &paged->chip.wiring;
	unsigned int seg = paged->regs.view.reverse_columns ? SIM_COLUMNS - 1 - column : column;

	return seg - wiring->first_column < wiring->columns ? (int)seg : -1;
}

static unsigned int rows_in_page(unsigned int page)
{
	return page == SIM_ICON_PAGE ? 1 : 8;
}

/* Returns whether a pixel changed. */
static bool draw_byte(struct sim_paged *paged, unsigned int page, unsigned int column)
{
	int x = glass_column(paged, column);
	bool changed = false;

	if (x < 0)
		return false;

	for (unsigned int bit = 0; bit < rows_in_page(page); bit++) {
		bool driven = paged->ram[page][column] & BIT(bit);
		int y = paged->glass_row[8 * page + bit];

		if (y >= 0)
			changed |= muxlcd_sim_set_pixel(paged->chip.glass, x, y, driven);
	}
	return changed;
}

void sim_paged_paint_byte(struct sim_paged *paged, unsigned int page, unsigned int column)
{
	if (draw_byte(paged, page, column))
		paged->chip.monitor->stats.glass_changes++;
}

void sim_paged_paint(struct sim_paged *paged)
{
	const struct sim_paged_view *view = &paged->regs.view;
	struct muxlcd_sim_glass *glass = paged->chip.glass;
	u8 before[(SIM_ICON_ROW + 1) * SIM_COLUMNS / 8];

	memcpy(before, glass->bits, sizeof(before));
	memset(glass->bits, 0, sizeof(before));
	glass->height = view->icon_mode ? SIM_ICON_ROW + 1 : sim_paged_mux(view);

	for (unsigned int row = 0; row <= SIM_ICON_ROW; row++)
		paged->glass_row[row] = glass_row(paged, row);

	for (unsigned int page = 0; page < SIM_PAGES && is_scanning(view); page++)
		for (unsigned int column = 0; column < SIM_COLUMNS; column++)
			draw_byte(paged, page, column);

	if (memcmp(before, glass->bits, sizeof(before)))
		paged->chip.monitor->stats.glass_changes++;
}

static bool is_visible(const struct sim_paged *paged, unsigned int page, unsigned int column)
{
	for (unsigned int bit = 0; bit < rows_in_page(page); bit++)
		if (paged->glass_row[8 * page + bit] >= 0)
			return glass_column(paged, column) >= 0;
	return false;
}

/* Returns false after a violation. */
bool sim_paged_check_byte(struct sim_paged *paged, unsigned int page, unsigned int column)
{
	static const char *const causes[] = {
		[SIM_NEVER_WRITTEN] = "was never written",
		[SIM_MAYBE_OVERWRITTEN] = "may hold data sent to an unknown address",
		[SIM_MIXED_ICON_BITS] = "is neither 00 nor ff",
	};
	u8 origin = paged->origin[page][column];

	if (origin == SIM_WRITTEN || paged->scrambled || !is_visible(paged, page, column))
		return true;

	sim_violation(paged->chip.monitor,
		      origin == SIM_NEVER_WRITTEN ? MUXLCD_SIM_RANDOM_RAM : MUXLCD_SIM_UNSPECIFIED,
		      "visible page %u column %u %s", page, column, causes[origin]);
	return false;
}

static void check_view(struct sim_monitor *monitor, const struct sim_paged_view *view)
{
	if (view->scroll && (view->duty_16 || view->reverse_rows))
		sim_violation(monitor, MUXLCD_SIM_UNSPECIFIED,
			      "scrolled at mux 16 or with the rows remapped");
	if (view->icon_line && view->duty_16)
		sim_violation(monitor, MUXLCD_SIM_UNSPECIFIED, "the icon line at mux 16");
	if (view->idd_reduction)
		sim_violation(monitor, MUXLCD_SIM_ORDER, "IDD reduction outside icon mode");
}

void sim_paged_check_glass(struct sim_paged *paged)
{
	const struct sim_paged_view *view = &paged->regs.view;

	if (!is_scanning(view) || paged->scrambled)
		return;
	if (!view->icon_mode)
		check_view(paged->chip.monitor, view);

	for (unsigned int page = 0; page < SIM_PAGES; page++)
		for (unsigned int column = 0; column < SIM_COLUMNS; column++)
			if (!sim_paged_check_byte(paged, page, column))
				return;
}
