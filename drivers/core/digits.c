// SPDX-License-Identifier: GPL-2.0-only
/*
 * The digits of a glass, and the message that scrolls over them.
 */

#include <linux/jiffies.h>
#include <linux/of.h>
#include <linux/slab.h>

#include <drm/drm_managed.h>

#include "digits.h"
#include "display.h"

#define MUXLCD_DEFAULT_STEP_MS	500

void muxlcd_digits_set_step(struct muxlcd_digits *digits, unsigned int step_ms)
{
	digits->step_ms = step_ms;
	digits->next_step = jiffies + msecs_to_jiffies(step_ms);
}

/* Takes over @message, which is NULL or from kmalloc(). */
void muxlcd_digits_set_message(struct muxlcd_digits *digits, char *message)
{
	const char *rest = message ?: "";
	unsigned int i;
	u16 lit;

	for (i = 0; i < digits->count; i++)
		rest += muxlcd_glyph_take(&digits->font, digits->digit[i].parts, rest, &lit);

	kfree(digits->message);
	digits->message = message;
	digits->overflows = *rest;
	digits->position = 0;
	muxlcd_digits_set_step(digits, digits->step_ms);
}

/* Fills digit @index from @position in the message, and returns the position after it. */
static size_t muxlcd_digits_take(struct muxlcd_digits *digits, unsigned int index,
				 size_t position, u16 *lit)
{
	position += muxlcd_glyph_take(&digits->font, digits->digit[index].parts,
				      digits->message + position, lit);

	return digits->overflows && !digits->message[position] ? 0 : position;
}

/* Each flush asks for the next, so the scrolling stops by itself while nothing shows. */
static void muxlcd_digits_scroll(struct muxlcd *lcd, struct muxlcd_digits *digits)
{
	unsigned long now = jiffies, step = msecs_to_jiffies(digits->step_ms);
	u16 lit;

	if (!time_in_range_open(now, digits->next_step - step, digits->next_step)) {
		digits->position = muxlcd_digits_take(digits, 0, digits->position, &lit);
		/* Keep the beat, unless a whole step was missed. */
		if (now - digits->next_step >= step)
			digits->next_step = now;
		digits->next_step += step;
	}

	muxlcd_flush_later(lcd, digits->next_step - now);
}

void muxlcd_digits_draw(struct muxlcd *lcd, struct muxlcd_bitmap *frame)
{
	struct muxlcd_digits *digits = lcd->digits;
	unsigned int i, part;
	size_t position;

	if (!digits || !digits->message)
		return;

	if (digits->overflows && digits->step_ms)
		muxlcd_digits_scroll(lcd, digits);

	for (i = 0, position = digits->position; i < digits->count; i++) {
		const struct muxlcd_digit *digit = &digits->digit[i];
		unsigned long parts = digit->parts;
		u16 lit;

		position = muxlcd_digits_take(digits, i, position, &lit);
		for_each_set_bit(part, &parts, MUXLCD_PARTS)
			muxlcd_bitmap_set(frame, digit->pixels[part].x, digit->pixels[part].y,
					  lit & BIT(part));
	}
}

static int muxlcd_digit_read_mark(struct device *dev, const struct device_node *node,
				  const char *name, struct muxlcd_bitmap *claimed,
				  struct muxlcd_digit *digit, unsigned int part)
{
	if (!of_find_property(node, name, NULL))
		return 0;

	digit->parts |= BIT(part);

	return muxlcd_map_read(dev, node, name, claimed, &digit->pixels[part], 1);
}

static int muxlcd_digit_read(struct device_node *node, void *context)
{
	struct muxlcd *lcd = context;
	struct muxlcd_bitmap *claimed = muxlcd_claimed_pixels(lcd);
	struct muxlcd_digits *digits = lcd->digits;
	struct device *dev = lcd->drm.dev;
	struct muxlcd_digit *digit;
	unsigned int segments;
	u32 index = U32_MAX;
	int length = 0;

	if (!muxlcd_read_cells(node, "reg", &index, 1) || index >= digits->count ||
	    digits->digit[index].parts)
		return muxlcd_refuse(dev, "%pOF: reg must be 0 to %u, and each used once", node,
				     digits->count - 1);

	of_find_property(node, "segments", &length);
	segments = length / (2 * sizeof(u32));
	if (length % (2 * sizeof(u32)) || (segments != 7 && segments != 14))
		return muxlcd_refuse(dev, "%pOF: segments must be 7 or 14 <x y> pairs", node);

	digit = &digits->digit[index];
	digit->parts = muxlcd_low_bits(segments);
	digits->has_seg7 |= segments == 7;
	digits->has_seg14 |= segments == 14;

	return muxlcd_map_read(dev, node, "segments", claimed, digit->pixels, segments) ?:
	       muxlcd_digit_read_mark(dev, node, "dot", claimed, digit, MUXLCD_PART_DOT) ?:
	       muxlcd_digit_read_mark(dev, node, "colon", claimed, digit, MUXLCD_PART_COLON);
}

static void muxlcd_digits_release(struct drm_device *drm, void *data)
{
	struct muxlcd_digits *digits = data;

	kfree(digits->message);
	kvfree(digits);
}

static int muxlcd_digits_alloc(struct muxlcd *lcd, unsigned int count)
{
	struct muxlcd_digits *digits = kvzalloc(struct_size(digits, digit, count), GFP_KERNEL);

	if (!digits)
		return -ENOMEM;

	digits->count = count;
	digits->step_ms = MUXLCD_DEFAULT_STEP_MS;
	muxlcd_font_init(&digits->font);
	lcd->digits = digits;

	return drmm_add_action_or_reset(&lcd->drm, muxlcd_digits_release, digits);
}

int muxlcd_digits_init(struct muxlcd *lcd)
{
	int ret = muxlcd_read_group(lcd->drm.dev, "digits", NULL, NULL);

	if (ret)
		ret = muxlcd_digits_alloc(lcd, ret) ?:
		      muxlcd_read_group(lcd->drm.dev, "digits", muxlcd_digit_read, lcd);

	return min(ret, 0);
}
