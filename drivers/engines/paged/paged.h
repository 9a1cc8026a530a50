/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The engine for RAM in pages. An update is one list of words: the chip's driver
 * begins it, adds its commands and the picture, and sends it.
 */
#ifndef MUXLCD_PAGED_H
#define MUXLCD_PAGED_H

#include "../../muxlcd.h"
#include "plan.h"

/* What a driver may add to one update. With more, the update fails and sends nothing. */
#define PAGED_MAX_COMMANDS	64
#define PAGED_MAX_PAUSES	6

/**
 * struct paged - a chip with RAM in pages
 * @chip: as the core sees it
 * @bus: its transport
 * @rules: for the planner
 * @mirrored: the frame as the glass is wired, if the engine has to mirror it
 * @mirror_x: from left to right
 * @mirror_y: from top to bottom
 * @may_scroll: the scroll register works as the glass is wired
 * @started: it has been reset since it was last in doubt
 * @asleep: the last update left it in standby
 * @showing: the last update had the picture
 * @pictured: this one has
 * @guard_words: this one begins with so many words that are pointless alone
 * @shadow: what it holds
 * @next: the shadow, once the plan has been sent
 * @plan: this update
 * @pauses: where it rests, and for how long
 * @pause_count: how often
 */
struct paged {
	struct muxlcd_chip chip;
	struct muxlcd_dc_bus *bus;
	struct paged_rules rules;
	struct muxlcd_bitmap mirrored;
	bool mirror_x;
	bool mirror_y;
	bool may_scroll;
	bool started;
	bool asleep;
	bool showing;
	bool pictured;
	unsigned int guard_words;
	struct paged_shadow shadow;
	struct paged_shadow next;
	struct paged_plan plan;
	struct {
		u16 before;
		u16 ms;
	} pauses[PAGED_MAX_PAUSES];
	unsigned int pause_count;
};

/**
 * struct paged_glass - how the glass is wired to the chip
 * @first_segment: the pin of its first column
 * @columns: its width
 * @rows: its rows of dots
 * @start_line: the argument of the scroll command at which it shows the RAM from its top
 * @icon_line: it has one row more, for icons
 * @reverse_columns: the chip mirrors its RAM from left to right
 * @reverse_rows: and from top to bottom
 */
struct paged_glass {
	u32 first_segment;
	u32 columns;
	u32 rows;
	u32 start_line;
	bool icon_line;
	bool reverse_columns;
	bool reverse_rows;
};

static inline void paged_command(struct paged *paged, u8 command, u8 argument)
{
	paged_plan_add(&paged->plan, command | argument);
}

/* Lets @ms pass after the words so far. */
static inline void paged_wait(struct paged *paged, unsigned int ms)
{
	if (paged->pause_count < PAGED_MAX_PAUSES) {
		paged->pauses[paged->pause_count].before = paged->plan.count;
		paged->pauses[paged->pause_count].ms = ms;
	}
	paged->pause_count++;
}

/* The words so far only make the next ones safe after noise. They go out only if more follow. */
static inline void paged_guard(struct paged *paged)
{
	paged->guard_words = paged->plan.count;
}

/* The argument of the scroll command among the settings */
static inline u8 paged_scroll_setting(const struct paged *paged)
{
	return paged_start_line(&paged->rules, paged->next.scroll);
}

int muxlcd_paged_read_glass(struct paged_glass *glass, struct device *dev,
			    const struct paged_ram *ram, const char * const *aliases);
int muxlcd_paged_init(struct paged *paged, struct device *dev, struct muxlcd_dc_bus *bus,
		      const struct paged_ram *ram, const struct paged_glass *glass);
int muxlcd_paged_start(struct paged *paged);
void muxlcd_paged_begin(struct paged *paged, const struct muxlcd_state *state);
void muxlcd_paged_picture(struct paged *paged, const struct muxlcd_state *state,
			  const struct muxlcd_scope *scope);
int muxlcd_paged_send(struct paged *paged, const struct muxlcd_state *state,
		      const struct muxlcd_scope *scope);

#endif
