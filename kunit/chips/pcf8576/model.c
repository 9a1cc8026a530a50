// SPDX-License-Identifier: GPL-2.0-only
/*
 * A cascade of PCF8576s, after the Philips specification of 2 October 2001. All
 * take the same commands, so one set of registers stands for them.
 *
 * Assumed: the display is disabled at power-on; the chip in which a byte ends
 * acknowledges it, which is the worse case; subaddress 0 follows 7; at 1:3 and 1:4,
 * a request to alternate the banks blinks plainly; the clock is nominal, and SCL is
 * never held low.
 */

#include <linux/prandom.h>
#include <linux/string.h>

#include "../../models/port.h"

#define ADDRESS		0x38
#define SEGMENTS	40
#define BACKPLANES	4
#define MAX_CHIPS	8
#define CONTINUATION	BIT(7)
#define POWER_ON_NS	NSEC_PER_MSEC
/* Half a period at 2 Hz */
#define FAST_BLINK_NS	(250 * NSEC_PER_MSEC)

#define CYCLE_NS	10000
#define LOW_NS		4700
#define HIGH_NS		4000
#define DATA_SETUP_NS	250
#define START_SETUP_NS	4700
#define START_HOLD_NS	4000
#define STOP_SETUP_NS	4000
#define BUS_FREE_NS	4700

/* The commands that decide which bits of the RAM show */
enum { MODE_SET = 1, BANK_SELECT = 2, BLINK = 4, WHOLE_VIEW = 7 };

struct registers {
	u8 mux;
	bool half_bias;
	bool enabled;
	bool power_saving;
	bool input_bank;
	bool output_bank;
	bool alternate;
	u8 blink;
	u8 pointer;
	u8 subaddress;
};

struct pcf8576 {
	struct sim_chip chip;
	struct sim_pins pins;
	struct rnd_state random;
	struct registers regs;
	u8 ram[MAX_CHIPS * SEGMENTS];
	u8 written[MAX_CHIPS * SEGMENTS];
	bool display_on;
	bool blinked;
	bool shows_random_ram;
	/* The commands whose settings are not the host's doing */
	u8 upset;

	struct sim_i2c_target i2c;
	bool awaits_command;
	bool withholds_acknowledge;
	bool cut;
	u64 now;
	u64 powered;
	u64 clock_rose;
	u64 clock_fell;
	u64 data_changed;
	u64 start_or_stop;
};

static struct pcf8576 *to_pcf8576(struct sim_chip *chip)
{
	return container_of(chip, struct pcf8576, chip);
}

static bool is_high(const struct pcf8576 *pcf, u32 line)
{
	return pcf->pins.high & line;
}

static bool has_banks(const struct registers *regs)
{
	return regs->mux <= 2;
}

static unsigned int first_bit(const struct registers *regs, bool bank)
{
	return has_banks(regs) && bank ? 2 : 0;
}

static bool alternates(const struct registers *regs)
{
	return regs->blink && regs->alternate && has_banks(regs);
}

static u8 shown_bits(const struct registers *regs, bool bank)
{
	return regs->enabled ? (BIT(regs->mux) - 1) << first_bit(regs, bank) : 0;
}

static void paint(struct pcf8576 *pcf)
{
	const struct registers *regs = &pcf->regs;
	struct muxlcd_sim_glass *glass = pcf->chip.glass;
	bool bank = regs->output_bank ^ pcf->blinked, changed = false;
	u8 shown = pcf->blinked && !alternates(regs) ? 0 : shown_bits(regs, bank);

	glass->height = BACKPLANES;
	for (unsigned int x = 0; x < glass->width; x++) {
		u8 column = (pcf->ram[x] & shown) >> first_bit(regs, bank);

		for (unsigned int y = 0; y < BACKPLANES; y++)
			changed |= muxlcd_sim_set_pixel(glass, x, y, column & BIT(y));
	}
	glass->height = regs->mux;
	pcf->chip.monitor->stats.glass_changes += changed;
}

static void check_glass(struct pcf8576 *pcf)
{
	const struct registers *regs = &pcf->regs;
	u8 shown = shown_bits(regs, regs->output_bank);
	unsigned int x = 0, width = pcf->chip.glass->width;
	bool random;

	if (alternates(regs))
		shown |= shown_bits(regs, !regs->output_bank);
	while (x < width && !(shown & ~pcf->written[x]))
		x++;

	random = x < width && !pcf->upset;
	if (random && !pcf->shows_random_ram)
		sim_violation(pcf->chip.monitor, MUXLCD_SIM_RANDOM_RAM,
			      "segment %u shows bits that were never written", x);
	pcf->shows_random_ram = random;
}

static bool is_blinked(const struct registers *regs, u64 now)
{
	return regs->blink && div_u64(now, FAST_BLINK_NS) & BIT(regs->blink - 1);
}

static void update(struct pcf8576 *pcf)
{
	if (pcf->display_on && !pcf->regs.enabled)
		pcf->chip.monitor->stats.display_offs++;
	pcf->display_on = pcf->regs.enabled;
	pcf->blinked = is_blinked(&pcf->regs, pcf->now);
	paint(pcf);
	check_glass(pcf);
}

static void run(struct pcf8576 *pcf, u8 command)
{
	struct registers *regs = &pcf->regs;

	switch (command) {
	case 0x00 ... SEGMENTS - 1:
		regs->pointer = command;
		return;
	case 0x60 ... 0x67:
		regs->subaddress = command & 7;
		return;
	case 0x40 ... 0x5f:
		regs->power_saving = command & 0x10;
		regs->enabled = command & 8;
		regs->half_bias = command & 4;
		regs->mux = (command & 3) ?: 4;
		pcf->upset &= ~MODE_SET;
		break;
	case 0x70 ... 0x77:
		regs->alternate = command & 4;
		regs->blink = command & 3;
		pcf->upset &= ~BLINK;
		break;
	case 0x78 ... 0x7b:
		regs->input_bank = command & 2;
		regs->output_bank = command & 1;
		pcf->upset &= ~BANK_SELECT;
		break;
	default:
		if (!pcf->cut)
			sim_violation(pcf->chip.monitor, MUXLCD_SIM_RESERVED, "%s %#04x",
				      command < 0x40 ? "data pointer" : "command", command);
		return;
	}
	update(pcf);
}

/* The RAM of the chips that are not fitted is filled too, but never shows. */
static void store(struct pcf8576 *pcf, u8 byte)
{
	struct registers *regs = &pcf->regs;
	unsigned int x = regs->subaddress * SEGMENTS + regs->pointer;

	for (unsigned int n = 0; n < 8; n++) {
		u8 bit = BIT(first_bit(regs, regs->input_bank) + n % regs->mux);

		pcf->ram[x] = byte & (0x80 >> n) ? pcf->ram[x] | bit : pcf->ram[x] & ~bit;
		pcf->written[x] |= bit;
		if (n == 7 || (n + 1) % regs->mux == 0)
			x = (x + 1) % ARRAY_SIZE(pcf->ram);
	}
	regs->subaddress = x / SEGMENTS;
	regs->pointer = x % SEGMENTS;
	if (regs->enabled)
		update(pcf);
}

static void take_byte(struct pcf8576 *pcf, u8 byte)
{
	if (pcf->awaits_command) {
		sim_monitor_cycle(pcf->chip.monitor, byte, pcf->now);
		pcf->awaits_command = byte & CONTINUATION;
		run(pcf, byte & ~CONTINUATION);
	} else {
		sim_monitor_cycle(pcf->chip.monitor, byte | MUXLCD_SIM_LOG_DATA, pcf->now);
		store(pcf, byte);
	}
}

static void check_since(struct pcf8576 *pcf, enum muxlcd_sim_violation kind, u64 then, u32 minimum)
{
	if (pcf->now - then < minimum && !pcf->cut)
		sim_check_time(pcf->chip.monitor, kind, pcf->now - then, minimum);
}

static void take_address(struct pcf8576 *pcf)
{
	sim_monitor_count(pcf->chip.monitor, pcf->now);
	check_since(pcf, MUXLCD_SIM_NOT_READY, pcf->powered, POWER_ON_NS);
	pcf->awaits_command = true;
	if (pcf->i2c.phase == SIM_I2C_READING && !pcf->cut)
		sim_violation(pcf->chip.monitor, MUXLCD_SIM_UNSPECIFIED, "a read");
}

static void check_clock(struct pcf8576 *pcf)
{
	if (is_high(pcf, SIM_SCL)) {
		check_since(pcf, MUXLCD_SIM_CYCLE_TIME, pcf->clock_rose, CYCLE_NS);
		check_since(pcf, MUXLCD_SIM_PULSE_WIDTH, pcf->clock_fell, LOW_NS);
		check_since(pcf, MUXLCD_SIM_DATA_SETUP, pcf->data_changed, DATA_SETUP_NS);
	} else {
		check_since(pcf, MUXLCD_SIM_PULSE_WIDTH, pcf->clock_rose, HIGH_NS);
		check_since(pcf, MUXLCD_SIM_SELECT_TIME, pcf->start_or_stop, START_HOLD_NS);
	}
}

static unsigned int chip_of_last_bit(const struct registers *regs)
{
	return (regs->subaddress + (regs->pointer + 7 / regs->mux) / SEGMENTS) % MAX_CHIPS;
}

static void clock_changed(struct pcf8576 *pcf)
{
	bool clock = is_high(pcf, SIM_SCL);
	enum sim_i2c_event event;

	if (pcf->i2c.phase != SIM_I2C_IDLE)
		check_clock(pcf);
	if (clock) {
		pcf->clock_rose = pcf->now;
	} else {
		pcf->clock_fell = pcf->now;
		/* The chips follow data for one that is missing, but none answers it. */
		pcf->withholds_acknowledge = pcf->i2c.phase == SIM_I2C_WRITING &&
					     !pcf->awaits_command &&
					     chip_of_last_bit(&pcf->regs) > pcf->chip.wiring.slaves;
	}

	event = sim_i2c_clock_changed(&pcf->i2c, clock, is_high(pcf, SIM_SDA));
	if (event == SIM_I2C_ADDRESSED)
		take_address(pcf);
	else if (event == SIM_I2C_WRITTEN)
		take_byte(pcf, pcf->i2c.byte);
}

static void data_changed(struct pcf8576 *pcf)
{
	bool data = is_high(pcf, SIM_SDA);

	pcf->data_changed = pcf->now;
	if (!sim_i2c_data_changed(&pcf->i2c, is_high(pcf, SIM_SCL), data))
		return;

	check_since(pcf, MUXLCD_SIM_SELECT_TIME, pcf->clock_rose,
		    data ? STOP_SETUP_NS : START_SETUP_NS);
	if (data)
		pcf->cut = false;
	else
		check_since(pcf, MUXLCD_SIM_SELECT_TIME, pcf->start_or_stop, BUS_FREE_NS);
	pcf->start_or_stop = pcf->now;
}

static void pcf8576_ram_noise(struct sim_chip *chip, u32 seed)
{
	struct pcf8576 *pcf = to_pcf8576(chip);

	prandom_seed_state(&pcf->random, seed);
	prandom_bytes_state(&pcf->random, pcf->ram, sizeof(pcf->ram));
	update(pcf);
}

static void pcf8576_register_noise(struct sim_chip *chip, u32 seed)
{
	struct pcf8576 *pcf = to_pcf8576(chip);
	u32 bits;

	if (!is_high(pcf, SIM_VDD))
		return;

	prandom_seed_state(&pcf->random, seed);
	bits = prandom_u32_state(&pcf->random);
	pcf->regs = (struct registers) {
		.mux = 1 + (bits & 3),
		.half_bias = bits & BIT(2),
		.enabled = bits & BIT(3),
		.power_saving = bits & BIT(4),
		.input_bank = bits & BIT(5),
		.output_bank = bits & BIT(6),
		.alternate = bits & BIT(7),
		.blink = bits >> 8 & 3,
		.subaddress = bits >> 10 & 7,
		.pointer = (bits >> 13) % SEGMENTS,
	};
	pcf->upset = WHOLE_VIEW;
	update(pcf);
}

static void pcf8576_transfer_cut(struct sim_chip *chip)
{
	struct pcf8576 *pcf = to_pcf8576(chip);

	pcf->cut = true;
	pcf->upset = WHOLE_VIEW;
}

static void pcf8576_stray_byte(struct sim_chip *chip, u8 byte)
{
	struct pcf8576 *pcf = to_pcf8576(chip);

	pcf8576_transfer_cut(chip);
	run(pcf, byte & ~CONTINUATION);
	pcf->cut = false;
	pcf->upset = WHOLE_VIEW;
}

static void pcf8576_power_on(struct sim_chip *chip, struct sim_pins pins, u64 now)
{
	struct pcf8576 *pcf = to_pcf8576(chip);

	pcf->pins = pins;
	pcf->now = now;
	/* The host knows nothing of a dip, so it cannot wait for its end. */
	pcf->powered = SIM_LONG_AGO(now);
	pcf->clock_rose = SIM_LONG_AGO(now);
	pcf->clock_fell = SIM_LONG_AGO(now);
	pcf->data_changed = SIM_LONG_AGO(now);
	pcf->start_or_stop = SIM_LONG_AGO(now);
	pcf->i2c = (struct sim_i2c_target) { ADDRESS, .readout = 0xff };
	pcf->regs = (struct registers) { .mux = 4 };
	pcf->upset = 0;
	pcf->cut = false;
	/*
	 * The mode must go before the data, and it holds the enable bit. So a host that
	 * refreshes a lit glass cannot help showing what a dip has left.
	 */
	if (!pcf->display_on || !is_high(pcf, SIM_VDD))
		memset(pcf->written, 0, sizeof(pcf->written));
	pcf8576_ram_noise(chip, prandom_u32_state(&pcf->random) + 1);
}

static void pcf8576_pins_changed(struct sim_chip *chip, struct sim_pins pins, u64 now)
{
	struct pcf8576 *pcf = to_pcf8576(chip);
	u32 changed = pins.high ^ pcf->pins.high;

	pcf->pins = pins;
	pcf->now = now;
	if (changed & SIM_VDD) {
		pcf8576_power_on(chip, pins, now);
		pcf->powered = now;
	} else if (is_high(pcf, SIM_VDD)) {
		if (changed & SIM_SCL)
			clock_changed(pcf);
		else if (changed & SIM_SDA)
			data_changed(pcf);
	}
}

static void pcf8576_catch_up(struct sim_chip *chip, u64 now)
{
	struct pcf8576 *pcf = to_pcf8576(chip);

	pcf->now = now;
	if (pcf->blinked != is_blinked(&pcf->regs, now))
		update(pcf);
}

static u32 pcf8576_sample(struct sim_chip *chip, u32 lines, u32 levels, u64 now)
{
	const struct pcf8576 *pcf = to_pcf8576(chip);

	return pcf->i2c.pulling_data && !pcf->withholds_acknowledge ? levels & ~SIM_SDA : levels;
}

static void pcf8576_add_outputs(struct sim_chip *chip, struct sim_pins *wires, u64 now)
{
	wires->high = pcf8576_sample(chip, SIM_SDA, wires->high, now);
}

static unsigned int pcf8576_state(struct sim_chip *chip, struct sim_value *values, u64 now)
{
	const struct pcf8576 *pcf = to_pcf8576(chip);
	const struct registers *regs = &pcf->regs;
	const struct sim_value state[] = {
		{ "powered", is_high(pcf, SIM_VDD) },
		{ "display_on", regs->enabled },
		{ "mux", regs->mux },
		{ "bias", regs->half_bias ? 2 : 3 },
		{ "power_saving", regs->power_saving },
		{ "blink", regs->blink },
		{ "alternate", regs->alternate },
		{ "input_bank", regs->input_bank },
		{ "output_bank", regs->output_bank },
		/* The subaddress counter and the data pointer, as the other models name them */
		{ "page", regs->subaddress },
		{ "column", regs->pointer },
	};

	memcpy(values, state, sizeof(state));
	return ARRAY_SIZE(state);
}

static int pcf8576_read_wiring(struct sim_chip *chip, struct device *dev)
{
	u32 chips = 1;

	device_property_read_u32(dev, "muxlcd,chips", &chips);
	if (!chips || chips > MAX_CHIPS)
		return dev_err_probe(dev, -EINVAL, "muxlcd,chips must be 1 to %d\n", MAX_CHIPS);

	chip->wiring.slaves = chips - 1;
	return 0;
}

static const struct sim_chip_ops pcf8576_ops = {
	.size = sizeof(struct pcf8576),
	.lines = MUXLCD_SIM_LINES,
	.pin_names = { "SCL", "SDA" },
	.idle = { .high = SIM_SCL | SIM_SDA | SIM_VDD },
	.bus_clock_line = MUXLCD_SIM_CLOCK,
	.bus_data_line = MUXLCD_SIM_DATA,
	.width = SEGMENTS,
	.width_per_slave = SEGMENTS,
	.height = BACKPLANES,
	.read_wiring = pcf8576_read_wiring,
	.power_on = pcf8576_power_on,
	.pins_changed = pcf8576_pins_changed,
	.sample = pcf8576_sample,
	.add_outputs = pcf8576_add_outputs,
	.catch_up = pcf8576_catch_up,
	.transfer_cut = pcf8576_transfer_cut,
	.state = pcf8576_state,
	.ram_noise = pcf8576_ram_noise,
	.register_noise = pcf8576_register_noise,
	.stray_byte = pcf8576_stray_byte,
};

SIM_MODEL(pcf8576, &pcf8576_ops);
