// SPDX-License-Identifier: GPL-2.0-only

#include "../../bus/bus.h"
#include "paged.h"

#define CREATE_TRACE_POINTS
#include "trace.h"

EXPORT_TRACEPOINT_SYMBOL_GPL(muxlcd_paged_plan);

/* Reads columns, the mirrors, and start-line if the chip scrolls. @glass comes with a width. */
int muxlcd_paged_read_glass(struct paged_glass *glass, struct device *dev,
			    const struct paged_ram *ram, const char * const *aliases)
{
	const struct muxlcd_property properties[] = {
		MUXLCD_FLAG(muxlcd_spelling(dev, aliases, "reverse-columns"),
			    &glass->reverse_columns),
		MUXLCD_FLAG(muxlcd_spelling(dev, aliases, "reverse-rows"), &glass->reverse_rows),
		{ }
	};
	const char *name = muxlcd_spelling(dev, aliases, "columns");
	u32 cells[] = { 0, glass->columns };

	if (!muxlcd_read_cells(dev->of_node, name, cells, ARRAY_SIZE(cells)) || !cells[1] ||
	    (u64)cells[0] + cells[1] > ram->columns)
		return muxlcd_refuse(dev,
				     "%s must be <first count> with count >= 1 and first + count <= %u",
				     name, ram->columns);

	glass->first_segment = cells[0];
	glass->columns = cells[1];
	if (ram->rows && muxlcd_read_range(dev, "start-line", 0, ram->rows - 1, &glass->start_line))
		return -EINVAL;

	return muxlcd_read_properties(dev, properties);
}
EXPORT_SYMBOL_GPL(muxlcd_paged_read_glass);

static int paged_init_mirrors(struct paged *paged, struct device *dev,
			      const struct paged_glass *glass)
{
	size_t size = muxlcd_bitmap_init(&paged->mirrored, glass->columns, glass->rows);

	paged->mirror_x = glass->reverse_columns;
	paged->mirror_y = glass->reverse_rows;
	if (!paged->mirror_x && !paged->mirror_y)
		return 0;

	paged->mirrored.words = devm_kzalloc(dev, size, GFP_KERNEL);

	return paged->mirrored.words ? 0 : -ENOMEM;
}

static const struct muxlcd_bitmap *paged_mirror(struct paged *paged,
						const struct muxlcd_bitmap *frame)
{
	unsigned int right = frame->width - 1, bottom = frame->height - 1, x, y;

	if (!paged->mirrored.words)
		return frame;

	for (y = 0; y <= bottom; y++)
		for (x = 0; x <= right; x++)
			muxlcd_bitmap_set(&paged->mirrored, paged->mirror_x ? right - x : x,
					  paged->mirror_y ? bottom - y : y,
					  muxlcd_bitmap_get(frame, x, y));

	return &paged->mirrored;
}

/* The planner's arrays have room for no more. */
static bool paged_fits(const struct paged_ram *ram, const struct paged_glass *glass)
{
	return ram->columns <= PAGED_MAX_COLUMNS && ram->rows <= PAGED_MAX_ROWS &&
	       glass->rows && glass->rows <= (ram->rows ?: PAGED_MAX_ROWS) &&
	       glass->columns && (u64)glass->first_segment + glass->columns <= ram->columns;
}

/* Fills in the chip's size and the time for a picture. */
int muxlcd_paged_init(struct paged *paged, struct device *dev, struct muxlcd_dc_bus *bus,
		      const struct paged_ram *ram, const struct paged_glass *glass)
{
	struct paged_rules *rules = &paged->rules;
	struct paged_shape *shape = &rules->shape;
	unsigned int image, words;
	u64 *images;

	if (!paged_fits(ram, glass))
		return dev_err_probe(dev, -EINVAL,
				     "the glass must lie within a RAM of at most %u x %u dots\n",
				     PAGED_MAX_COLUMNS, PAGED_MAX_ROWS);

	shape->words = DIV_ROUND_UP(ram->columns, sizeof(u64));
	shape->pages = DIV_ROUND_UP(glass->rows, PAGED_PAGE_ROWS);
	shape->icon_line = glass->icon_line;
	/* A narrow glass stays on its segment pins, so the mirror moves its part of the RAM. */
	shape->first_column = glass->reverse_columns && !ram->lacks_mirrors ?
			      ram->columns - glass->first_segment - glass->columns :
			      glass->first_segment;

	rules->ram = ram;
	rules->start_line = glass->start_line;
	rules->slow = true;
	rules->address_cost = min_t(u32, bus->address_cost + !!ram->set_column_high, ram->columns);
	rules->whole_cost = shape->pages * (1 + rules->address_cost + glass->columns);

	/* At worst every other byte is a run, with a column address of its own. */
	words = (shape->pages + shape->icon_line) * (3 + ram->columns) + PAGED_MAX_COMMANDS;
	paged->chip.picture_ns = words * bus->word_ns;
	words += ram->set_column_high ? words / 2 : 0;
	image = (shape->pages + shape->icon_line) * shape->words;

	paged->bus = bus;
	paged->may_scroll = glass->rows == ram->rows;
	paged->chip.width = glass->columns;
	paged->chip.height = glass->rows + glass->icon_line;
	paged->chip.icon_rows = glass->icon_line;
	paged->chip.parts = (shape->pages + shape->icon_line) * ram->columns;
	paged->plan.capacity = words;
	images = devm_kcalloc(dev, 4 * image, sizeof(u64), GFP_KERNEL);
	paged->plan.words = devm_kcalloc(dev, words, sizeof(u16), GFP_KERNEL);
	if (!images || !paged->plan.words)
		return -ENOMEM;

	paged->shadow = (struct paged_shadow) { images, images + image };
	paged->next = (struct paged_shadow) { images + 2 * image, images + 3 * image };

	return ram->lacks_mirrors ? paged_init_mirrors(paged, dev, glass) : 0;
}
EXPORT_SYMBOL_GPL(muxlcd_paged_init);

/* Brings the bus to rest, and resets the chip if it is in doubt. */
int muxlcd_paged_start(struct paged *paged)
{
	struct muxlcd_dc_bus *bus = paged->bus;
	int ret = paged->started ? 0 : bus->idle(bus, true);

	ret = ret ?: bus->idle(bus, false);
	if (!paged->started && bus->has_reset)
		muxlcd_wait(bus->timing.reset_recovery);
	/* A chip that is known to be running stays so through an error that is forgiven. */
	paged->started = !ret || (paged->started && bus->chances);

	return ret;
}
EXPORT_SYMBOL_GPL(muxlcd_paged_start);

void muxlcd_paged_begin(struct paged *paged, const struct muxlcd_state *state)
{
	paged->plan.count = 0;
	paged->plan.clears = false;
	/* Noise may have moved the address since the last update. */
	paged->plan.page = PAGED_UNKNOWN;
	paged->pause_count = 0;
	paged->guard_words = 0;
	paged->pictured = false;
	paged->rules.shortcuts = state->shortcuts;
	paged->rules.scroll = state->shortcuts && paged->may_scroll;
	/* A resend keeps the scroll, so that nothing moves on the glass. */
	paged->next.scroll = paged->rules.scroll && paged->showing ? paged->shadow.scroll : 0;
	/* Only a reset is sure to undo all that noise can do, and here it does not show. */
	if (paged->asleep && state->power > MUXLCD_POWER_STANDBY)
		paged->started = false;
}
EXPORT_SYMBOL_GPL(muxlcd_paged_begin);

/* Adds the picture's share of @scope. */
void muxlcd_paged_picture(struct paged *paged, const struct muxlcd_state *state,
			  const struct muxlcd_scope *scope)
{
	struct paged_shadow *next = &paged->next;

	paged->pictured = true;
	paged_from_frame(next->glass, &paged->rules.shape, paged_mirror(paged, &state->frame));
	if (scope->changes) {
		paged_plan_changes(&paged->plan, &paged->shadow, next, &paged->rules);
		return;
	}

	next->history = (struct paged_history) { };
	paged_fill_ram(next, &paged->rules.shape);
	paged_plan_bytes(&paged->plan, next->ram, scope->first, scope->end, &paged->rules);
}
EXPORT_SYMBOL_GPL(muxlcd_paged_picture);

/*
 * Only a measurement tells how slow a bus is. A slow write may have been preempted, so
 * the bus counts as slow until a long write has shown that a picture fits into a frame.
 */
static int paged_write_words(struct paged *paged, const u16 *words, unsigned int count)
{
	struct paged_rules *rules = &paged->rules;
	bool timed = rules->slow && count >= rules->whole_cost / 4;
	u64 start_ns = timed ? ktime_get_ns() : 0;
	int ret = paged->bus->write(paged->bus, words, count);

	if (timed && !ret)
		rules->slow = div_u64((ktime_get_ns() - start_ns) * rules->whole_cost, count) >
			      div_u64(1000ULL * NSEC_PER_SEC, paged->chip.frame_millihertz);

	return ret;
}

static int paged_write(struct paged *paged)
{
	unsigned int sent = 0, end, i;

	for (i = 0; i <= paged->pause_count; i++, sent = end) {
		int ret = 0;

		end = i < paged->pause_count ? paged->pauses[i].before : paged->plan.count;
		if (end > sent)
			ret = paged_write_words(paged, paged->plan.words + sent, end - sent);
		if (ret)
			return ret;

		if (i < paged->pause_count)
			muxlcd_wait(paged->pauses[i].ms * NSEC_PER_MSEC);
	}

	return 0;
}

/* Returns the bus cycles, or an error. */
int muxlcd_paged_send(struct paged *paged, const struct muxlcd_state *state,
		      const struct muxlcd_scope *scope)
{
	struct paged_plan *plan = &paged->plan;
	int ret;

	if (plan->count == paged->guard_words)
		plan->count = 0;
	trace_muxlcd_paged_plan(paged->chip.name, plan->count, paged->next.scroll, plan->clears);
	if (!plan->count)
		return 0;
	if (plan->count > plan->capacity || paged->pause_count > PAGED_MAX_PAUSES)
		return -E2BIG;

	ret = scope->settings ? muxlcd_paged_start(paged) : 0;
	ret = ret ?: paged_write(paged);
	if (!ret) {
		paged->showing = paged->pictured;
		swap(paged->shadow, paged->next);
	}

	/* A cut transfer can leave any byte as a command, a reserved one too, so reset the chip. */
	if ((ret && !paged->bus->chances) || state->power == MUXLCD_POWER_OFF)
		paged->started = false;
	/* The first misses may be retried at once, and the others must have time between them. */
	paged->chip.is_intact = paged->bus->chances > MUXLCD_I2C_CHANCES / 2;
	paged->asleep = state->power <= MUXLCD_POWER_STANDBY;
	if (state->power == MUXLCD_POWER_OFF)
		ret = paged->bus->idle(paged->bus, true) ?: ret;

	return ret ?: plan->count;
}
EXPORT_SYMBOL_GPL(muxlcd_paged_send);

MODULE_DESCRIPTION("Engine for LCD controllers with RAM in pages");
MODULE_LICENSE("GPL");
