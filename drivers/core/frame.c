// SPDX-License-Identifier: GPL-2.0-only
/*
 * From what users have asked for to the state that the chip shall take.
 */

#include <drm/drm_managed.h>

#include "display.h"

static int muxlcd_frame_alloc(struct muxlcd *lcd, struct muxlcd_bitmap *map, unsigned int width,
			      unsigned int height)
{
	map->words = drmm_kzalloc(&lcd->drm, muxlcd_bitmap_init(map, width, height), GFP_KERNEL);

	return map->words ? 0 : -ENOMEM;
}

int muxlcd_frame_init(struct muxlcd *lcd, const struct muxlcd_chip *chip)
{
	return muxlcd_frame_alloc(lcd, &lcd->flush.state.frame, chip->width, chip->height) ?:
	       muxlcd_frame_alloc(lcd, &lcd->wanted.picture, chip->width,
				  chip->height - chip->icon_rows);
}

static void muxlcd_frame_invert(struct muxlcd_bitmap *frame, unsigned int rows)
{
	u32 last = muxlcd_low_bits((frame->width - 1) % MUXLCD_WORD_BITS + 1);
	unsigned int y, i;

	for (y = 0; y < rows; y++) {
		u32 *row = muxlcd_bitmap_row(frame, y);

		for (i = 0; i < frame->stride; i++)
			row[i] = ~row[i];
		row[frame->stride - 1] &= last;
	}
}

static void muxlcd_frame_add_picture(struct muxlcd *lcd, struct muxlcd_bitmap *frame)
{
	const struct muxlcd_bitmap *picture = &lcd->wanted.picture;

	memcpy(frame->words, picture->words, muxlcd_bitmap_size(picture));
	if (lcd->wanted.invert)
		muxlcd_frame_invert(frame, picture->height);
}

static bool muxlcd_frame_is_blanked(const struct muxlcd *lcd)
{
	return lcd->wanted.drm_blank || (lcd->wanted.fbdev_blank && !muxlcd_picture_is_drm(lcd));
}

void muxlcd_frame_compose(struct muxlcd *lcd, struct muxlcd_state *state)
{
	guard(mutex)(&lcd->lock);

	state->contrast = lcd->wanted.contrast;
	state->shortcuts = lcd->wanted.shortcuts;
	muxlcd_bitmap_clear(&state->frame);

	if (lcd->flush.suspended) {
		state->power = MUXLCD_POWER_OFF;
	} else if (muxlcd_frame_is_blanked(lcd)) {
		state->power = MUXLCD_POWER_STANDBY;
	} else {
		state->power = MUXLCD_POWER_ON;
		muxlcd_frame_add_picture(lcd, &state->frame);
	}
}
