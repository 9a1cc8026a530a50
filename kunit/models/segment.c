// SPDX-License-Identifier: GPL-2.0-only
/* The shift register, latch and supply of a segment chip. */

#include <linux/bitmap.h>
#include <linux/string.h>

#include "segment.h"

void sim_segment_shift(struct sim_segment *segment, bool bit)
{
	__assign_bit(segment->oldest, segment->ring, bit);
	segment->oldest = (segment->oldest + 1) % sim_segment_length(segment);
}

bool sim_segment_bit(const struct sim_segment *segment, unsigned int n)
{
	return test_bit((segment->oldest + n) % sim_segment_length(segment), segment->ring);
}

void sim_segment_scramble(struct sim_segment *segment)
{
	prandom_bytes_state(&segment->random, segment->ring, sizeof(segment->ring));
}

void sim_segment_latch(struct sim_segment *segment)
{
	struct muxlcd_sim_glass *glass = segment->chip.glass;
	bool changed = false;

	for (unsigned int n = 0; n < sim_segment_length(segment); n++) {
		bool bit = sim_segment_powered(segment) && sim_segment_bit(segment, n);
		unsigned int x = n % glass->width, y = n / glass->width;

		if (segment->frontplane_major) {
			x = n / SIM_BACKPLANES;
			y = SIM_BACKPLANES - 1 - n % SIM_BACKPLANES;
		}
		changed |= muxlcd_sim_set_pixel(glass, x, y, bit);
	}
	if (changed)
		segment->chip.monitor->stats.glass_changes++;
}

void sim_segment_noise(struct sim_chip *chip, u32 seed)
{
	struct sim_segment *segment = container_of(chip, struct sim_segment, chip);

	prandom_seed_state(&segment->random, seed);
	sim_segment_scramble(segment);
	sim_segment_latch(segment);
}

void sim_segment_stray_byte(struct sim_chip *chip, u8 byte)
{
	struct sim_segment *segment = container_of(chip, struct sim_segment, chip);

	for (unsigned int bit = 0x80; bit; bit >>= 1)
		sim_segment_shift(segment, byte & bit);
	sim_segment_latch(segment);
}

void sim_segment_power_on(struct sim_segment *segment, struct sim_pins pins)
{
	if (sim_segment_powered(segment))
		segment->chip.monitor->stats.display_offs++;
	segment->pins = pins;
	sim_segment_noise(&segment->chip, prandom_u32_state(&segment->random) + 1);
}

u32 sim_segment_follow(struct sim_segment *segment, struct sim_pins pins, u64 now)
{
	u32 changed = pins.high ^ segment->pins.high;

	if (changed & SIM_VDD) {
		/* Without the supply, the reset leaves a blank glass. */
		segment->chip.model->ops->power_on(&segment->chip, pins, now);
		return 0;
	}

	segment->pins = pins;
	return sim_segment_powered(segment) ? changed : 0;
}

unsigned int sim_segment_state(struct sim_chip *chip, struct sim_value *values, u64 now)
{
	bool powered = sim_segment_powered(container_of(chip, struct sim_segment, chip));

	values[0] = (struct sim_value) { "powered", powered };
	values[1] = (struct sim_value) { "display_on", powered };
	return 2;
}
