/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The segment chips have four backplanes and no commands. An update is all
 * their bits, and off is all zeros.
 */
#ifndef MUXLCD_SEGMENT_H
#define MUXLCD_SEGMENT_H

#include "../core/muxlcd.h"

#define SEGMENT_BACKPLANES	4

/**
 * struct segment - a segment chip, or a chain of them
 * @chip: as the core sees it
 * @send: sends @stream, and returns the bus cycles or an error
 * @idle: brings the GPIOs to rest from wherever they are
 * @frontplane_major: the stream goes frontplane by frontplane, from BP4 to BP1.
 *		      Otherwise it goes backplane by backplane.
 * @stream: the bits, MSB first, after padding to whole bytes. Safe for DMA.
 * @shadow: the frame that the chip holds
 */
struct segment {
	struct muxlcd_chip chip;
	int (*send)(struct segment *segment);
	int (*idle)(struct segment *segment);
	bool frontplane_major;
	u8 *stream;
	u32 *shadow;
};

static inline struct segment *to_segment(struct muxlcd_chip *chip)
{
	return container_of(chip, struct segment, chip);
}

static inline unsigned int segment_bits(const struct segment *segment)
{
	return segment->chip.width * SEGMENT_BACKPLANES;
}

int muxlcd_segment_init(struct segment *segment, struct device *dev, unsigned int frontplanes);
int muxlcd_segment_update(struct muxlcd_chip *chip, const struct muxlcd_state *state, bool resend);

#endif
