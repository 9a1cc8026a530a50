// SPDX-License-Identifier: GPL-2.0-only
/*
 * The MC14LC5003, and the MC14LC5004, which adds acknowledges and a read mode.
 * Assumed: a start condition restarts the count of 128 bits, and a read ends
 * when the host does not acknowledge.
 *
 * All three lines are pulled up, so i2c-gpio works on them.
 *
 *	muxlcd,frontplane-major	bit n goes to (n / 4, 3 - n % 4) instead of
 *				(n % 32, n / 32)
 *	muxlcd,reads-inverted	a read returns the opposite bits, as from a wrong chip
 */

#include "../../models/segment.h"

#define FRONTPLANES	32
#define REGISTER_BITS	(FRONTPLANES * SIM_BACKPLANES)
#define WRITE_ADDRESS	0x7e
#define READ_ADDRESS	0x7f

/* At 3 V. The data's setup time is 0. */
#define PULSE_NS	100
#define HOLD_NS		60
#define ENB_PULSE_NS	100
#define ENB_SETUP_NS	20

enum phase { IDLE, ADDRESSING, WRITING, READING };

struct port {
	struct sim_segment segment;
	u64 clock_changed;
	u64 enb_changed;

	enum phase phase;
	u8 byte;
	unsigned int byte_bits;		/* 8 while an acknowledge clock is due */
	unsigned int block_bits;
	bool acknowledging;
	bool pulling_data;

	/* How many of the register's bits the host cannot know, and why. */
	unsigned int unknown_bits;
	bool was_read;
	DECLARE_BITMAP(readout, REGISTER_BITS);
};

static struct port *to_port(struct sim_chip *chip)
{
	return container_of(chip, struct port, segment.chip);
}

static struct sim_monitor *monitor(struct port *port)
{
	return port->segment.chip.monitor;
}

static bool is_i2c(const struct port *port)
{
	return port->segment.chip.model == &muxlcd_sim_mc14lc5004;
}

static bool is_high(const struct port *port, u32 line)
{
	return port->segment.pins.high & line;
}

static void begin_read(struct port *port)
{
	bool inverted = port->segment.chip.wiring.reads_inverted;

	if (port->was_read && port->unknown_bits)
		sim_violation(monitor(port), MUXLCD_SIM_UNSPECIFIED, "read what a read left");

	for (unsigned int n = 0; n < REGISTER_BITS; n++)
		__assign_bit(n, port->readout, sim_segment_bit(&port->segment, n) != inverted);
	sim_segment_scramble(&port->segment);
	port->unknown_bits = REGISTER_BITS;
	port->was_read = true;
	port->phase = READING;
}

static void take_address(struct port *port)
{
	if (port->byte == WRITE_ADDRESS)
		port->phase = WRITING;
	else if (port->byte == READ_ADDRESS && is_i2c(port))
		begin_read(port);
	else
		port->phase = IDLE;
}

static void end_byte(struct port *port, u64 now)
{
	u16 entry = port->byte;

	port->acknowledging = port->phase != READING;
	if (port->phase == READING)
		entry |= MUXLCD_SIM_LOG_READ;
	if (port->phase == ADDRESSING)
		take_address(port);
	else
		entry |= MUXLCD_SIM_LOG_DATA;

	sim_monitor_cycle(monitor(port), entry, now);
	if (!is_i2c(port))
		port->byte_bits = 0;
}

static void write_bit(struct port *port, bool bit)
{
	sim_segment_shift(&port->segment, bit);
	if (port->unknown_bits)
		port->unknown_bits--;
	if (++port->block_bits == REGISTER_BITS && is_high(port, SIM_ENB))
		sim_segment_latch(&port->segment);
}

static void read_bit(struct port *port)
{
	if (port->block_bits++ == REGISTER_BITS)
		sim_violation(monitor(port), MUXLCD_SIM_UNSPECIFIED, "read past the register");
}

static void clock_rose(struct port *port, u64 now)
{
	bool bit = is_high(port, SIM_DATA) && !port->pulling_data;

	if (port->pulling_data && is_high(port, SIM_DATA) && port->segment.chip.driven & SIM_DATA)
		sim_violation(monitor(port), MUXLCD_SIM_CONTENTION, "the host drives data high");

	if (port->byte_bits == 8) {
		port->byte_bits = 0;
		if (!port->acknowledging && bit)
			port->phase = IDLE;
		return;
	}

	/* The edge after a block belongs to the stop, whether or not one follows. */
	if (port->phase == WRITING && port->block_bits == REGISTER_BITS) {
		port->block_bits = 0;
		return;
	}

	if (port->phase == WRITING)
		write_bit(port, bit);
	else if (port->phase == READING)
		read_bit(port);

	port->byte = port->byte << 1 | bit;
	if (++port->byte_bits == 8)
		end_byte(port, now);
}

/* What the chip does to the data line from one falling edge to the next. */
static bool wants_data_low(const struct port *port)
{
	if (port->phase == IDLE)
		return false;
	if (port->byte_bits == 8)
		return port->acknowledging;
	return port->phase == READING && port->block_bits < REGISTER_BITS &&
	       !test_bit(port->block_bits, port->readout);
}

static void clock_changed(struct port *port, u64 now)
{
	sim_check_time(monitor(port), MUXLCD_SIM_PULSE_WIDTH, now - port->clock_changed, PULSE_NS);
	port->clock_changed = now;
	if (!is_high(port, SIM_CLOCK)) {
		port->pulling_data = wants_data_low(port);
		return;
	}

	sim_check_time(monitor(port), MUXLCD_SIM_ENABLE_SETUP, now - port->enb_changed,
		       ENB_SETUP_NS);
	if (port->phase != IDLE)
		clock_rose(port, now);
}

static void start_or_stop(struct port *port, u64 now)
{
	sim_check_time(monitor(port), MUXLCD_SIM_DATA_HOLD, now - port->clock_changed, HOLD_NS);
	port->phase = is_high(port, SIM_DATA) ? IDLE : ADDRESSING;
	port->byte_bits = 0;
	port->block_bits = 0;
}

static void check_enb_rise(struct port *port)
{
	if (!is_high(port, SIM_CLOCK))
		sim_violation(monitor(port), MUXLCD_SIM_ORDER, "ENB rose with the clock low");
	else if (port->unknown_bits)
		sim_violation(monitor(port),
			      port->was_read ? MUXLCD_SIM_UNSPECIFIED : MUXLCD_SIM_RANDOM_RAM,
			      "latched %u unknown bits", port->unknown_bits);
}

static void enb_changed(struct port *port, u64 now)
{
	if (is_high(port, SIM_ENB)) {
		/* A host that lets go of the line is not to blame for the pull-up. */
		if (port->segment.chip.driven & SIM_ENB)
			check_enb_rise(port);
		sim_segment_latch(&port->segment);
	} else {
		sim_check_time(monitor(port), MUXLCD_SIM_PULSE_WIDTH, now - port->enb_changed,
			       ENB_PULSE_NS);
	}
	port->enb_changed = now;
}

static void port_pins_changed(struct sim_chip *chip, struct sim_pins pins, u64 now)
{
	struct port *port = to_port(chip);
	u32 changed = sim_segment_follow(&port->segment, pins, now);

	if (changed & SIM_ENB)
		enb_changed(port, now);
	if (changed & SIM_CLOCK)
		clock_changed(port, now);
	else if (changed & SIM_DATA && is_high(port, SIM_CLOCK) && !port->pulling_data)
		start_or_stop(port, now);
}

static void port_power_on(struct sim_chip *chip, struct sim_pins pins, u64 now)
{
	struct port *port = to_port(chip);

	port->segment.frontplane_major = chip->wiring.frontplane_major;
	sim_segment_power_on(&port->segment, pins);
	port->clock_changed = SIM_LONG_AGO(now);
	port->enb_changed = SIM_LONG_AGO(now);
	port->phase = IDLE;
	port->pulling_data = false;
	port->unknown_bits = REGISTER_BITS;
	port->was_read = false;
}

static u32 port_sample(struct sim_chip *chip, u32 lines, u32 levels, u64 now)
{
	return to_port(chip)->pulling_data ? levels & ~(lines & SIM_DATA) : levels;
}

static void port_add_outputs(struct sim_chip *chip, struct sim_pins *wires, u64 now)
{
	wires->high = port_sample(chip, SIM_DATA, wires->high, now);
}

static unsigned int port_state(struct sim_chip *chip, struct sim_value *values, u64 now)
{
	unsigned int count = sim_segment_state(chip, values, now);
	enum phase phase = to_port(chip)->phase;

	values[count] = (struct sim_value) { "addressed", phase == WRITING || phase == READING };
	return count + 1;
}

static int port_read_wiring(struct sim_chip *chip, struct device *dev)
{
	chip->wiring.frontplane_major = device_property_read_bool(dev, "muxlcd,frontplane-major");
	chip->wiring.reads_inverted = device_property_read_bool(dev, "muxlcd,reads-inverted");
	return 0;
}

static const struct sim_chip_ops port_ops = {
	.size = sizeof(struct port),
	.lines = MUXLCD_SIM_LINES,
	.pin_names = { "DCLK", "Din", "ENB" },
	.idle = { .high = SIM_CLOCK | SIM_DATA | SIM_ENB | SIM_VDD },
	.bus_clock_line = MUXLCD_SIM_CLOCK,
	.bus_data_line = MUXLCD_SIM_DATA,
	.width = FRONTPLANES,
	.height = SIM_BACKPLANES,
	.read_wiring = port_read_wiring,
	.power_on = port_power_on,
	.pins_changed = port_pins_changed,
	.sample = port_sample,
	.add_outputs = port_add_outputs,
	.state = port_state,
	.ram_noise = sim_segment_noise,
	.register_noise = sim_segment_noise,
	.stray_byte = sim_segment_stray_byte,
};

SIM_MODEL(mc14lc5003, &port_ops);
SIM_MODEL(mc14lc5004, &port_ops);
