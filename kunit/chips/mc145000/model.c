// SPDX-License-Identifier: GPL-2.0-only
/*
 * An MC145000 and its MC145001s, as one long register. Frames begin at the
 * multiples of the frame period, so the chip needs no timer: whenever it is
 * clocked or looked at, it works out whether a pulse has come since.
 *
 * Pixel x = 0 is FP1 of the last slave. The latch loads during each
 * frame-sync pulse, so the glass lags the bus by up to a frame. The clock idles
 * low and the data floats. gpiod_to_irq() works on the frame-sync line, for
 * either edge or both; an edge that came while it was masked fires on unmask.
 *
 *	muxlcd,slaves		0 (default) to 255
 *	muxlcd,frame-rate-hz	default 64
 *	muxlcd,sync-pulse-ns	default 1/1024 of a frame; the datasheet has none
 *	muxlcd,no-frame-sync	the pulse does not reach the host
 */

#include <linux/math64.h>

#include "../../models/segment.h"

#define DEFAULT_FRAME_RATE_HZ	64
#define MAX_FRAME_RATE_HZ	10000
#define OSCILLATIONS_PER_FRAME	1024

/* At 3 V. The hold time is negative. */
#define CYCLE_NS	134
#define PULSE_NS	65
#define SETUP_NS	48

/* A pause of a frame divided by this ends a burst, finished or not. */
#define PAUSES_PER_FRAME	4

struct chain {
	struct sim_segment segment;
	u64 clock_changed;
	u64 data_changed;
	u64 shifted;
	u64 next_pulse_to_tear;
	unsigned int burst_bits;
	bool latch_is_stale;
};

static struct chain *to_chain(struct sim_chip *chip)
{
	return container_of(chip, struct chain, segment.chip);
}

static u32 time_in_frame(const struct sim_wiring *wiring, u64 time)
{
	return do_div(time, wiring->frame_ns);
}

static bool in_pulse(const struct sim_wiring *wiring, u64 time)
{
	return time_in_frame(wiring, time) < wiring->sync_pulse_ns;
}

static u64 next_sync_edge(const struct sim_wiring *wiring, u64 after, bool rising)
{
	u64 edge = after - time_in_frame(wiring, after) + (rising ? 0 : wiring->sync_pulse_ns);

	return edge > after ? edge : edge + wiring->frame_ns;
}

static bool pulse_ended_since_shift(const struct chain *chain, u64 now)
{
	return next_sync_edge(&chain->segment.chip.wiring, chain->shifted, false) <= now;
}

static void load_latch(struct chain *chain)
{
	if (chain->latch_is_stale)
		sim_segment_latch(&chain->segment);
	chain->latch_is_stale = false;
}

static void chain_catch_up(struct sim_chip *chip, u64 now)
{
	struct chain *chain = to_chain(chip);

	if (in_pulse(&chip->wiring, now) || pulse_ended_since_shift(chain, now))
		load_latch(chain);
}

/* A picture is the chain's length, which a byte-wide bus rounds up. */
static bool amid_picture(const struct chain *chain)
{
	unsigned int length = sim_segment_length(&chain->segment);

	return chain->burst_bits % length && chain->burst_bits % round_up(length, 8);
}

static void tear(struct chain *chain, u64 now)
{
	struct sim_chip *chip = &chain->segment.chip;

	if (now < chain->next_pulse_to_tear)
		return;

	chain->next_pulse_to_tear = next_sync_edge(&chip->wiring, now, true);
	chip->monitor->stats.torn_latches++;
	if (chip->claimed & SIM_FRAME_SYNC && !chip->wiring.no_frame_sync)
		sim_violation(chip->monitor, MUXLCD_SIM_TORN_LATCH, "frame-sync after %u bits",
			      chain->burst_bits);
}

static void follow_burst(struct chain *chain, u64 now)
{
	const struct sim_wiring *wiring = &chain->segment.chip.wiring;
	bool pulse_passed = pulse_ended_since_shift(chain, now);

	if (now - chain->shifted > wiring->frame_ns / PAUSES_PER_FRAME ||
	    (pulse_passed && !amid_picture(chain)))
		chain->burst_bits = 0;

	if (pulse_passed)
		load_latch(chain);
	if (in_pulse(wiring, now) || (pulse_passed && chain->burst_bits))
		tear(chain, now);
	chain->burst_bits++;
}

static void take_bit(struct chain *chain, struct sim_pins pins, u64 now)
{
	struct sim_chip *chip = &chain->segment.chip;
	bool bit = pins.high & SIM_DATA;

	if (chain->burst_bits)
		sim_check_time(chip->monitor, MUXLCD_SIM_CYCLE_TIME, now - chain->shifted,
			       CYCLE_NS);
	sim_check_time(chip->monitor, MUXLCD_SIM_DATA_SETUP, now - chain->data_changed, SETUP_NS);
	if (pins.floating & SIM_DATA && chip->driven & SIM_CLOCK)
		sim_violation(chip->monitor, MUXLCD_SIM_FLOATING, "nothing drives the data");

	follow_burst(chain, now);
	sim_segment_shift(&chain->segment, bit);
	sim_monitor_cycle(chip->monitor, bit, now);
	chain->shifted = now;
	chain->latch_is_stale = true;
}

static void chain_pins_changed(struct sim_chip *chip, struct sim_pins pins, u64 now)
{
	struct chain *chain = to_chain(chip);
	struct sim_pins before = chain->segment.pins;
	u32 changed = sim_segment_follow(&chain->segment, pins, now);

	if (changed & SIM_CLOCK) {
		sim_check_time(chip->monitor, MUXLCD_SIM_PULSE_WIDTH, now - chain->clock_changed,
			       PULSE_NS);
		chain->clock_changed = now;
		if (before.high & SIM_CLOCK)
			take_bit(chain, before, now);
	}
	if ((changed | (before.floating ^ pins.floating)) & SIM_DATA)
		chain->data_changed = now;
}

static void chain_power_on(struct sim_chip *chip, struct sim_pins pins, u64 now)
{
	struct chain *chain = to_chain(chip);

	chain->segment.frontplane_major = true;
	sim_segment_power_on(&chain->segment, pins);
	chain->clock_changed = SIM_LONG_AGO(now);
	chain->data_changed = SIM_LONG_AGO(now);
	chain->shifted = now;
	chain->burst_bits = 0;
	chain->latch_is_stale = false;
}

static u32 chain_sample(struct sim_chip *chip, u32 lines, u32 levels, u64 now)
{
	if (sim_segment_powered(&to_chain(chip)->segment) && !chip->wiring.no_frame_sync &&
	    in_pulse(&chip->wiring, now))
		levels |= lines & SIM_FRAME_SYNC;
	return levels;
}

static void chain_add_outputs(struct sim_chip *chip, struct sim_pins *wires, u64 now)
{
	wires->high = chain_sample(chip, SIM_FRAME_SYNC, wires->high, now);
}

static unsigned int chain_state(struct sim_chip *chip, struct sim_value *values, u64 now)
{
	unsigned int count = sim_segment_state(chip, values, now);

	values[count] = (struct sim_value) { "frame_ns", chip->wiring.frame_ns };
	return count + 1;
}

static int chain_read_wiring(struct sim_chip *chip, struct device *dev)
{
	struct sim_wiring *wiring = &chip->wiring;
	u32 rate = DEFAULT_FRAME_RATE_HZ;

	device_property_read_u32(dev, "muxlcd,slaves", &wiring->slaves);
	if (wiring->slaves > SIM_MAX_SLAVES)
		return dev_err_probe(dev, -EINVAL, "muxlcd,slaves must be 0 to %d\n",
				     SIM_MAX_SLAVES);

	device_property_read_u32(dev, "muxlcd,frame-rate-hz", &rate);
	if (!rate || rate > MAX_FRAME_RATE_HZ)
		return dev_err_probe(dev, -EINVAL, "muxlcd,frame-rate-hz must be 1 to %d\n",
				     MAX_FRAME_RATE_HZ);

	wiring->frame_ns = NSEC_PER_SEC / rate;
	wiring->sync_pulse_ns = wiring->frame_ns / OSCILLATIONS_PER_FRAME;
	device_property_read_u32(dev, "muxlcd,sync-pulse-ns", &wiring->sync_pulse_ns);
	if (!wiring->sync_pulse_ns || wiring->sync_pulse_ns >= wiring->frame_ns)
		return dev_err_probe(dev, -EINVAL, "muxlcd,sync-pulse-ns must be 1 to %u\n",
				     wiring->frame_ns - 1);

	wiring->no_frame_sync = device_property_read_bool(dev, "muxlcd,no-frame-sync");
	return 0;
}

static const struct sim_chip_ops chain_ops = {
	.size = sizeof(struct chain),
	.lines = MUXLCD_SIM_LINES,
	.pin_names = { "DataClock", "DataIn", "FrameSyncOut" },
	.idle = { .high = SIM_VDD, .floating = SIM_DATA },
	.bus_clock_line = MUXLCD_SIM_CLOCK,
	.bus_data_line = MUXLCD_SIM_DATA,
	.width = SIM_MASTER_FRONTPLANES,
	.width_per_slave = SIM_SLAVE_FRONTPLANES,
	.height = SIM_BACKPLANES,
	.read_wiring = chain_read_wiring,
	.power_on = chain_power_on,
	.pins_changed = chain_pins_changed,
	.sample = chain_sample,
	.add_outputs = chain_add_outputs,
	.catch_up = chain_catch_up,
	.next_sync_edge = next_sync_edge,
	.state = chain_state,
	.ram_noise = sim_segment_noise,
	.register_noise = sim_segment_noise,
	.stray_byte = sim_segment_stray_byte,
};

SIM_MODEL(mc145000, &chain_ops);
