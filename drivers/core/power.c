// SPDX-License-Identifier: GPL-2.0-only
/*
 * Starts, suspends and halts a display.
 */

#include "../compat.h"
#include "flush.h"

/* Errors are not returned: a dead bus must not keep the system awake, and a resume is retried. */
void muxlcd_power_set_suspended(struct muxlcd_flush *flush, bool suspended)
{
	guard(mutex)(&flush->lock);
	flush->suspended = suspended;
	muxlcd_flush_locked(flush);
}

/* Turns the glass off. Nothing touches the chip or its bus afterwards. */
void muxlcd_power_halt(void *data)
{
	struct muxlcd_flush *flush = data;

	guard(mutex)(&flush->lock);
	flush->suspended = true;
	muxlcd_flush_locked(flush);
	flush->chip = NULL;
}

static int muxlcd_detect(struct muxlcd_flush *flush, struct device *dev, struct muxlcd_chip *chip)
{
	unsigned int tries = MUXLCD_TRIES;
	int ret;

	muxlcd_frame_empty(&flush->state, flush->wanted, MUXLCD_POWER_STANDBY);
	ret = muxlcd_supplies_raise(&flush->supplies, &flush->state);
	if (ret)
		return dev_err_probe(dev, ret, "cannot turn the supply on\n");

	do {
		ret = chip->ops->detect ? chip->ops->detect(chip) : 0;
	} while (ret && --tries);

	if (ret)
		return dev_err_probe(dev, ret, "no chip answers: check its wires and its supply\n");

	return 0;
}

/* Powers the chip, looks for it and shows the first picture. */
int muxlcd_power_start(struct muxlcd_flush *flush, struct device *dev, struct muxlcd_chip *chip)
{
	struct muxlcd_bitmap *frame = &flush->state.frame;
	int ret;

	frame->words = devm_kzalloc(dev, muxlcd_bitmap_init(frame, chip->width, chip->height),
				    GFP_KERNEL);
	if (!frame->words)
		return -ENOMEM;

	mutex_lock(&flush->lock);
	ret = flush->supplies.unpowered ? 0 : muxlcd_detect(flush, dev, chip);
	muxlcd_frame_empty(&flush->state, flush->wanted, MUXLCD_POWER_OFF);
	if (ret)	/* Lower the pins and cut the supply. A further error would tell nothing. */
		muxlcd_send_state(flush, chip, true);
	else
		flush->chip = chip;
	muxlcd_flush_locked(flush);
	mutex_unlock(&flush->lock);

	return ret ?: devm_add_action_or_reset(dev, muxlcd_power_halt, flush);
}
