// SPDX-License-Identifier: GPL-2.0-only

#include "segment.h"

#define SEGMENT_BIAS	3

static size_t segment_stream_size(const struct segment *segment)
{
	return DIV_ROUND_UP(segment_bits(segment), BITS_PER_BYTE);
}

static void segment_pack(struct segment *segment, const struct muxlcd_bitmap *frame)
{
	unsigned int padding = -segment_bits(segment) % BITS_PER_BYTE;
	unsigned int x, y, n;

	memset(segment->stream, 0, segment_stream_size(segment));

	for (y = 0; y < SEGMENT_BACKPLANES; y++) {
		for (x = 0; x < frame->width; x++) {
			if (segment->frontplane_major)
				n = padding + (x + 1) * SEGMENT_BACKPLANES - 1 - y;
			else
				n = padding + y * frame->width + x;

			segment->stream[n / 8] |= muxlcd_bitmap_get(frame, x, y) << (7 - n % 8);
		}
	}
}

int muxlcd_segment_update(struct muxlcd_chip *chip, const struct muxlcd_state *state, bool resend)
{
	const struct muxlcd_bitmap *frame = &state->frame;
	struct segment *segment = to_segment(chip);
	int ret;

	if (!resend && !memcmp(segment->shadow, frame->words, muxlcd_bitmap_size(frame)))
		return 0;

	segment_pack(segment, frame);
	ret = resend ? segment->idle(segment) : 0;
	ret = ret ?: segment->send(segment);
	if (ret >= 0)
		memcpy(segment->shadow, frame->words, muxlcd_bitmap_size(frame));

	if (state->power == MUXLCD_POWER_OFF)
		return segment->idle(segment) ?: ret;

	return ret;
}
EXPORT_SYMBOL_GPL(muxlcd_segment_update);

/* Reads the family's properties, and fills in all but the hooks and the bit order. */
int muxlcd_segment_init(struct segment *segment, struct device *dev, unsigned int frontplanes)
{
	struct muxlcd_chip *chip = &segment->chip;
	struct muxlcd_bitmap frame;
	u32 fixed;
	int ret;

	ret = muxlcd_read_range(dev, "multiplex-ratio", SEGMENT_BACKPLANES, SEGMENT_BACKPLANES,
				&fixed) ?:
	      muxlcd_read_range(dev, "bias-ratio", SEGMENT_BIAS, SEGMENT_BIAS, &fixed) ?:
	      muxlcd_read_frame_rate(dev, &chip->frame_millihertz);
	if (ret)
		return ret;

	chip->width = frontplanes;
	chip->height = SEGMENT_BACKPLANES;
	chip->takes_dot_map = true;

	segment->stream = devm_kzalloc(dev, segment_stream_size(segment), GFP_KERNEL);
	segment->shadow = devm_kzalloc(dev, muxlcd_bitmap_init(&frame, chip->width, chip->height),
				       GFP_KERNEL);

	return segment->stream && segment->shadow ? 0 : -ENOMEM;
}
EXPORT_SYMBOL_GPL(muxlcd_segment_init);

MODULE_DESCRIPTION("Code shared by the MC145000 and MC14LC500x LCD controllers");
MODULE_LICENSE("GPL");
