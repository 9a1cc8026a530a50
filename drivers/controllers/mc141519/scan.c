// SPDX-License-Identifier: GPL-2.0-only
/*
 * A stalled scan puts DC on the glass and damages it. So there is one rule: DOFF
 * is released only while the clocks run.
 */

#include <linux/math64.h>
#include <linux/panic_notifier.h>

#include "../../bus/pins.h"
#include "scan.h"

struct muxlcd_scan {
	struct muxlcd_pins doff;
	struct muxlcd_scan_clocks clocks;
	struct notifier_block panic;
	bool running;
};

static u32 muxlcd_scan_frame_ns(const struct muxlcd_scan *scan)
{
	return scan->clocks.row_ns * scan->clocks.rows;
}

static int muxlcd_scan_run(struct muxlcd_scan *scan, bool on)
{
	return scan->clocks.run ? scan->clocks.run(&scan->clocks, on) : 0;
}

/* Starts the clocks, then turns the glass on. The RAM must have been written. */
int muxlcd_scan_show(struct muxlcd_scan *scan)
{
	if (!scan->running) {
		int ret = muxlcd_scan_run(scan, true);

		if (ret)
			return ret;

		/* The chip finds its row only at a frame pulse. */
		muxlcd_wait(muxlcd_scan_frame_ns(scan) + scan->clocks.row_ns);
		scan->running = true;
	}

	return muxlcd_pins_force(&scan->doff, BIT(0), 0, 0);
}

/* Turns the glass off, then stops the clocks. If the first fails, it leaves them alone. */
int muxlcd_scan_hide(struct muxlcd_scan *scan)
{
	int ret = muxlcd_pins_force(&scan->doff, BIT(0), BIT(0), 0);

	if (ret)
		return ret;

	scan->running = false;

	return muxlcd_scan_run(scan, false);
}

/* A panic ends the timer, and the reboot after it ends the PWMs. */
static int muxlcd_scan_panic(struct notifier_block *block, unsigned long event, void *unused)
{
	gpiod_set_value(container_of(block, struct muxlcd_scan, panic)->doff.descs[0], 1);

	return NOTIFY_DONE;
}

static void muxlcd_scan_panic_unregister(void *block)
{
	atomic_notifier_chain_unregister(&panic_notifier_list, block);
}

static int muxlcd_scan_panic_register(struct muxlcd_scan *scan, struct device *dev)
{
	if (gpiod_cansleep(scan->doff.descs[0]))
		return 0;

	/* First, as another notifier may never return. */
	scan->panic.priority = INT_MAX;
	scan->panic.notifier_call = muxlcd_scan_panic;
	atomic_notifier_chain_register(&panic_notifier_list, &scan->panic);

	return devm_add_action_or_reset(dev, muxlcd_scan_panic_unregister, &scan->panic);
}

/* Gets DOFF, asserted. Returns an error pointer whose cause has been logged. */
struct muxlcd_scan *devm_muxlcd_scan_get(struct device *dev)
{
	static const struct muxlcd_pin_spec doff = { "doff", .count = 1, .asserted = true };
	struct muxlcd_scan *scan;
	int ret;

	scan = devm_kzalloc(dev, sizeof(*scan), GFP_KERNEL);
	if (!scan)
		return ERR_PTR(-ENOMEM);

	ret = muxlcd_pins_get(&scan->doff, dev, &doff, 1) ?: muxlcd_scan_panic_register(scan, dev);

	return ret ? ERR_PTR(ret) : scan;
}

/* Gets the clocks for the chip's @values, and tells the rate that they will really have. */
int muxlcd_scan_get_clocks(struct muxlcd_scan *scan, struct device *dev, const u32 *values,
			   unsigned int *frame_millihertz)
{
	int ret = muxlcd_scan_clocks_get(&scan->clocks, dev, values);

	if (!ret)
		*frame_millihertz = DIV_ROUND_CLOSEST_ULL(1000ULL * NSEC_PER_SEC,
							  muxlcd_scan_frame_ns(scan));

	return ret;
}
