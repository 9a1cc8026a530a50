/* SPDX-License-Identifier: GPL-2.0-only */
/* What the segment chips share: a shift register, and a latch that is the glass. */
#ifndef MUXLCD_SIM_SEGMENT_H
#define MUXLCD_SIM_SEGMENT_H

#include <linux/prandom.h>

#include "chip.h"

#define SIM_CLOCK	BIT(MUXLCD_SIM_CLOCK)
#define SIM_DATA	BIT(MUXLCD_SIM_DATA)
#define SIM_FRAME_SYNC	BIT(MUXLCD_SIM_FRAME_SYNC)
#define SIM_ENB		BIT(MUXLCD_SIM_ENB)

#define SIM_BACKPLANES		4
#define SIM_MASTER_FRONTPLANES	12
#define SIM_SLAVE_FRONTPLANES	11
#define SIM_MAX_FRONTPLANES	(SIM_MASTER_FRONTPLANES + SIM_MAX_SLAVES * SIM_SLAVE_FRONTPLANES)

struct sim_segment {
	struct sim_chip chip;
	struct sim_pins pins;
	struct rnd_state random;
	bool frontplane_major;
	/* The register is a ring, so that a shift moves no other bit. */
	unsigned int oldest;
	DECLARE_BITMAP(ring, SIM_BACKPLANES * SIM_MAX_FRONTPLANES);
};

static inline unsigned int sim_segment_length(const struct sim_segment *segment)
{
	return SIM_BACKPLANES * segment->chip.glass->width;
}

static inline bool sim_segment_powered(const struct sim_segment *segment)
{
	return segment->pins.high & SIM_VDD;
}

void sim_segment_power_on(struct sim_segment *segment, struct sim_pins pins);
/* Takes the new levels. Returns the lines that changed while there was power. */
u32 sim_segment_follow(struct sim_segment *segment, struct sim_pins pins, u64 now);

void sim_segment_shift(struct sim_segment *segment, bool bit);
/* Bit 0 is the one that came first. */
bool sim_segment_bit(const struct sim_segment *segment, unsigned int n);
void sim_segment_scramble(struct sim_segment *segment);
void sim_segment_latch(struct sim_segment *segment);

unsigned int sim_segment_state(struct sim_chip *chip, struct sim_value *values, u64 now);
void sim_segment_noise(struct sim_chip *chip, u32 seed);
void sim_segment_stray_byte(struct sim_chip *chip, u8 byte);

#endif
