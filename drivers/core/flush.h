/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_FLUSH_H
#define MUXLCD_FLUSH_H

#include <linux/workqueue.h>

#include "health.h"
#include "refresh.h"
#include "supplies.h"
#include "wanted.h"

struct muxlcd_statistics {
	atomic64_t flushes;
	atomic64_t bus_cycles;
	atomic64_t errors;
	atomic64_t supply_errors;	/* those of them that were not the bus's */
};

/* The way to the chip. */
struct muxlcd_flush {
	struct muxlcd_wanted *wanted;
	struct muxlcd_statistics statistics;
	atomic_t asked;			/* the wanted state has changed */
	struct mutex lock;		/* held across bus access; protects the rest */
	struct muxlcd_chip *chip;	/* NULL before the start and after the halt */
	struct muxlcd_supplies supplies;
	struct muxlcd_refresh refresh;
	struct muxlcd_state state;
	struct delayed_work work;
	struct delayed_work later_work;
	struct delayed_work settle_work;
	u64 shown_until_ns;		/* when the glass has had a frame for each update so far */
	unsigned int retry_ms;		/* 0 while the bus works */
	struct muxlcd_health bus_health;
	struct muxlcd_health supply_health;
	bool stale;			/* nothing is known of the chip */
	bool emptied;			/* since its logic got power */
	bool suspended;
};

int muxlcd_flush_module_init(void);
void muxlcd_flush_module_exit(void);
void muxlcd_flush_init(struct muxlcd_flush *flush, struct device *dev, struct muxlcd_wanted *wanted);
void muxlcd_flush_release(struct muxlcd_flush *flush);
int muxlcd_flush_start(struct muxlcd_flush *flush, struct device *dev, struct muxlcd_chip *chip);
void muxlcd_flush_halt(struct muxlcd_flush *flush);

void muxlcd_flush_soon(struct muxlcd_flush *flush);
void muxlcd_flush_later(struct muxlcd_flush *flush, unsigned long delay);
int muxlcd_flush_resend(struct muxlcd_flush *flush);
void muxlcd_flush_set_refresh(struct muxlcd_flush *flush, u32 interval_ms);
void muxlcd_flush_set_suspended(struct muxlcd_flush *flush, bool suspended);

#endif
