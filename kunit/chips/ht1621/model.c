// SPDX-License-Identifier: GPL-2.0-only
/*
 * The HT1621 with RD tied high, after Holtek's datasheet, revision 1.30.
 * Assumed: a command acts at its ninth bit and a RAM word at its fourth, what CS
 * cuts short is dropped, and the test mode blanks the glass.
 *
 * "muxlcd,sim-ht1621" has WR, DATA and CS on the serial lines, all pulled up, and
 * takes muxlcd,columns. The glass is as high as the chip has commons in use. Each
 * bit is a cycle, and is logged, with DATA if it is for the RAM. Besides the times
 * at 3 V, these are violations:
 *
 *	UNSPECIFIED	data past address 31; the display comes on with no bias set
 *	OVERVOLTAGE	a line is driven high while VDD is off
 */

#include <linux/prandom.h>
#include <linux/string.h>

#include "../../models/chip.h"

#define WR		BIT(MUXLCD_SIM_CLOCK)
#define DATA		BIT(MUXLCD_SIM_DATA)
#define CS		BIT(MUXLCD_SIM_SELECT)

#define SEGMENTS	32
#define COMMONS		4

/* At 3 V. All but the first are given only as typical, and are taken as minimums. */
#define PULSE_NS	3340
#define DATA_SETUP_NS	120
#define DATA_HOLD_NS	120
#define CS_SETUP_NS	100
#define CS_HOLD_NS	100
#define CS_PULSE_NS	250

enum field { IGNORED, MODE_ID, COMMAND, WRITE_ADDRESS, WORD, READ_ADDRESS, READING };

enum clock_source { RC, CRYSTAL, EXTERNAL, CLOCK_SOURCES };

struct registers {
	bool oscillator_on;
	bool lcd_on;
	bool tone_on;
	bool timer_on;
	bool watchdog_on;
	bool irq_on;
	bool test_mode;
	enum clock_source clock_source;
	/* These two have no default. */
	u8 mux;
	u8 bias;
};

struct ht1621 {
	struct sim_chip chip;
	struct sim_pins pins;
	struct rnd_state random;
	struct registers regs;
	u8 ram[SEGMENTS];
	u32 unwritten;		/* a bit for each address */
	bool display_on;

	enum field field;
	unsigned int bits;
	unsigned int value;
	unsigned int address;
	/* The host cannot know what the chip takes, until CS next rises. */
	bool cut;

	u64 wr_fell;
	u64 bit_taken;
	u64 data_changed;
	u64 cs_fell;
	u64 cs_rose;
	u64 cs_high_ns;
};

static struct ht1621 *to_ht1621(struct sim_chip *chip)
{
	return container_of(chip, struct ht1621, chip);
}

#define object(model, kind, ...) ({							\
	struct ht1621 *objector = model;						\
											\
	objector->cut ? (void)0 : sim_violation(objector->chip.monitor, kind, __VA_ARGS__);	\
})

static void check_time(struct ht1621 *ht, enum muxlcd_sim_violation kind, u64 elapsed, u32 minimum)
{
	if (!ht->cut)
		sim_check_time(ht->chip.monitor, kind, elapsed, minimum);
}

static u32 wired_segments(const struct ht1621 *ht)
{
	const struct sim_wiring *wiring = &ht->chip.wiring;

	return (BIT_ULL(wiring->columns) - 1) << wiring->first_column;
}

static void check_what_shows(struct ht1621 *ht)
{
	u32 random = ht->unwritten & wired_segments(ht);

	if (ht->regs.mux == MUXLCD_SIM_UNKNOWN)
		object(ht, MUXLCD_SIM_UNSPECIFIED, "the display is on before the bias is set");
	if (random)
		object(ht, MUXLCD_SIM_RANDOM_RAM, "visible address %u was never written",
		       (unsigned int)__ffs(random));
}

static void draw(struct ht1621 *ht)
{
	const struct registers *regs = &ht->regs;
	struct muxlcd_sim_stats *stats = &ht->chip.monitor->stats;
	struct muxlcd_sim_glass *glass = ht->chip.glass;
	bool on = regs->oscillator_on && regs->lcd_on;
	u32 driven = on && !regs->test_mode ? wired_segments(ht) : 0;
	bool changed = false;

	if (ht->display_on && !on)
		stats->display_offs++;
	ht->display_on = on;

	glass->height = COMMONS;
	for (unsigned int y = 0; y < COMMONS; y++) {
		for (unsigned int x = 0; x < SEGMENTS; x++) {
			bool bit = driven & BIT(x) && y < regs->mux && ht->ram[x] & BIT(y);

			changed |= muxlcd_sim_set_pixel(glass, x, y, bit);
		}
	}
	glass->height = min_t(u8, regs->mux, COMMONS);
	if (changed)
		stats->glass_changes++;
}

/* Returns whether a host may send the command. */
static bool run(struct registers *regs, u8 code)
{
	switch (code) {
	case 0x00:	/* SYS DIS, which is void on an external clock */
		if (regs->clock_source != EXTERNAL) {
			regs->oscillator_on = false;
			regs->lcd_on = false;
		}
		return true;
	case 0x01:
		regs->oscillator_on = true;
		return true;
	case 0x02 ... 0x03:
		regs->lcd_on = code & 1;
		return true;
	case 0x04:
	case 0x06:
		regs->timer_on = code & 2;
		return true;
	case 0x05:
	case 0x07:
		regs->watchdog_on = code & 2;
		return true;
	case 0x08 ... 0x09:
		regs->tone_on = code & 1;
		return true;
	case 0x14 ... 0x17:
		regs->clock_source = CRYSTAL;
		return true;
	case 0x18 ... 0x1b:
		regs->clock_source = RC;
		return true;
	case 0x1c ... 0x1f:
		regs->clock_source = EXTERNAL;
		return true;
	case 0x20 ... 0x2b:
		regs->mux = 2 + (code >> 2 & 3);
		regs->bias = 2 + (code & 1);
		return true;
	case 0x80 ... 0x9f:
		regs->irq_on = code & 8;
		return true;
	case 0x0c ... 0x0f:	/* clears the timer or the watchdog */
	case 0x40 ... 0x7f:	/* the tone's pitch */
	case 0xa0 ... 0xbf:	/* the time base's rate */
		return true;
	case 0xe0:
		regs->test_mode = true;
		return false;
	case 0xe3:
		regs->test_mode = false;
		return true;
	default:
		return false;
	}
}

static void take_command(struct ht1621 *ht, u8 code)
{
	bool was_on = ht->display_on;

	if (!run(&ht->regs, code))
		object(ht, MUXLCD_SIM_RESERVED, "command %#04x", code);
	draw(ht);
	if (ht->display_on && !was_on)
		check_what_shows(ht);
}

/* D0 came first, so it is the highest bit of @sent. */
static void take_word(struct ht1621 *ht, u8 sent)
{
	if (ht->address >= SEGMENTS) {
		object(ht, MUXLCD_SIM_UNSPECIFIED, "data for address %u", ht->address);
		ht->field = IGNORED;
		return;
	}

	ht->ram[ht->address] = 0;
	for (unsigned int common = 0; common < COMMONS; common++)
		ht->ram[ht->address] |= (sent >> (COMMONS - 1 - common) & 1) << common;
	ht->unwritten &= ~BIT(ht->address);
	ht->address++;
	draw(ht);
}

static void take_field(struct ht1621 *ht, unsigned int value)
{
	static const enum field modes[8] = { [4] = COMMAND, WRITE_ADDRESS, READ_ADDRESS };

	switch (ht->field) {
	case MODE_ID:
		ht->field = modes[value];
		if (ht->field == IGNORED)
			object(ht, MUXLCD_SIM_RESERVED, "mode ID %u", value);
		break;
	case COMMAND:
		take_command(ht, value >> 1);
		break;
	case WRITE_ADDRESS:
		ht->address = value;
		ht->field = WORD;
		break;
	case WORD:
		take_word(ht, value);
		break;
	case READ_ADDRESS:
		ht->field = READING;
		break;
	case READING:
		object(ht, MUXLCD_SIM_UNSPECIFIED, "WR clocks in a read");
		ht->field = IGNORED;
		break;
	case IGNORED:
		break;
	}
}

/* The select's times count only once a bit follows, so a host may park the lines low. */
static void check_first_bit(struct ht1621 *ht, u64 now)
{
	u64 first_edge = (s64)(ht->wr_fell - ht->cs_fell) >= 0 ? ht->wr_fell : now;

	check_time(ht, MUXLCD_SIM_SELECT_TIME, ht->cs_high_ns, CS_PULSE_NS);
	check_time(ht, MUXLCD_SIM_SELECT_TIME, first_edge - ht->cs_fell, CS_SETUP_NS);
}

static void take_bit(struct ht1621 *ht, u64 now)
{
	static const u8 lengths[] = {
		[MODE_ID] = 3, [COMMAND] = 9, [WRITE_ADDRESS] = 6, [WORD] = COMMONS,
		[READ_ADDRESS] = 6, [READING] = 1,
	};
	bool bit = ht->pins.high & DATA;

	if (ht->field == MODE_ID && !ht->bits)
		check_first_bit(ht, now);
	check_time(ht, MUXLCD_SIM_PULSE_WIDTH, now - ht->wr_fell, PULSE_NS);
	check_time(ht, MUXLCD_SIM_DATA_SETUP, now - ht->data_changed, DATA_SETUP_NS);
	ht->bit_taken = now;
	sim_monitor_cycle(ht->chip.monitor, bit | (ht->field == WORD ? MUXLCD_SIM_LOG_DATA : 0),
			  now);

	ht->value = ht->value << 1 | bit;
	if (++ht->bits == lengths[ht->field]) {
		take_field(ht, ht->value);
		ht->bits = 0;
		ht->value = 0;
	}
}

static void cs_changed(struct ht1621 *ht, u64 now)
{
	if (ht->pins.high & CS) {
		check_time(ht, MUXLCD_SIM_SELECT_TIME, now - ht->bit_taken, CS_HOLD_NS);
		ht->cs_rose = now;
		ht->field = IGNORED;
		ht->cut = false;
		return;
	}

	ht->cs_fell = now;
	ht->cs_high_ns = now - ht->cs_rose;
	ht->field = MODE_ID;
	ht->bits = 0;
	ht->value = 0;
}

static void scramble_ram(struct ht1621 *ht)
{
	prandom_bytes_state(&ht->random, ht->ram, sizeof(ht->ram));
}

/* If CS is low now, the chip takes nothing until it has been high. */
static void ht1621_power_on(struct sim_chip *chip, struct sim_pins pins, u64 now)
{
	struct ht1621 *ht = to_ht1621(chip);

	ht->pins = pins;
	ht->regs = (struct registers) { .mux = MUXLCD_SIM_UNKNOWN, .bias = MUXLCD_SIM_UNKNOWN };
	prandom_seed_state(&ht->random, prandom_u32_state(&ht->random) + 1);
	scramble_ram(ht);
	ht->unwritten = U32_MAX;
	ht->field = IGNORED;
	ht->wr_fell = SIM_LONG_AGO(now);
	ht->bit_taken = SIM_LONG_AGO(now);
	ht->data_changed = SIM_LONG_AGO(now);
	ht->cs_rose = SIM_LONG_AGO(now);
	draw(ht);
}

static void ht1621_pins_changed(struct sim_chip *chip, struct sim_pins pins, u64 now)
{
	struct ht1621 *ht = to_ht1621(chip);
	u32 changed = pins.high ^ ht->pins.high;
	u32 driven_high = pins.high & chip->driven & (WR | DATA | CS);

	ht->pins = pins;
	if (changed & SIM_VDD)
		ht1621_power_on(chip, pins, now);
	if (!(pins.high & SIM_VDD) && driven_high & (changed & SIM_VDD ? U32_MAX : changed))
		object(ht, MUXLCD_SIM_OVERVOLTAGE, "an input is driven high without VDD");
	if (changed & SIM_VDD || !(pins.high & SIM_VDD))
		return;

	if (changed & DATA) {
		check_time(ht, MUXLCD_SIM_DATA_HOLD, now - ht->bit_taken, DATA_HOLD_NS);
		ht->data_changed = now;
	}
	if (changed & CS && !(pins.high & CS))
		cs_changed(ht, now);
	if (changed & WR && !(pins.high & WR)) {
		check_time(ht, MUXLCD_SIM_PULSE_WIDTH, now - ht->bit_taken, PULSE_NS);
		ht->wr_fell = now;
	} else if (changed & WR && ht->field != IGNORED) {
		take_bit(ht, now);
	}
	if (changed & pins.high & CS)
		cs_changed(ht, now);
}

static u32 ht1621_sample(struct sim_chip *chip, u32 lines, u32 levels, u64 now)
{
	return levels;
}

static void ht1621_transfer_cut(struct sim_chip *chip)
{
	to_ht1621(chip)->cut = true;
}

static void ht1621_ram_noise(struct sim_chip *chip, u32 seed)
{
	struct ht1621 *ht = to_ht1621(chip);

	prandom_seed_state(&ht->random, seed);
	scramble_ram(ht);
	draw(ht);
}

static void ht1621_register_noise(struct sim_chip *chip, u32 seed)
{
	struct ht1621 *ht = to_ht1621(chip);
	u32 flags;

	if (!(ht->pins.high & SIM_VDD))
		return;

	prandom_seed_state(&ht->random, seed);
	flags = prandom_u32_state(&ht->random);
	ht->regs = (struct registers) {
		flags & 1, flags & 2, flags & 4, flags & 8, flags & 16, flags & 32, flags & 64,
	};
	ht->regs.clock_source = prandom_u32_state(&ht->random) % CLOCK_SOURCES;
	ht->regs.mux = 2 + prandom_u32_state(&ht->random) % 3;
	ht->regs.bias = 2 + prandom_u32_state(&ht->random) % 2;
	draw(ht);
}

static void ht1621_stray_byte(struct sim_chip *chip, u8 byte)
{
	run(&to_ht1621(chip)->regs, byte);
	draw(to_ht1621(chip));
}

static unsigned int ht1621_state(struct sim_chip *chip, struct sim_value *values, u64 now)
{
	const struct ht1621 *ht = to_ht1621(chip);
	const struct registers *regs = &ht->regs;
	const struct sim_value state[] = {
		{ "powered", !!(ht->pins.high & SIM_VDD) },
		{ "display_on", ht->display_on },
		{ "mux", regs->mux },
		{ "bias", regs->bias },
		{ "oscillator_on", regs->oscillator_on },
		{ "clock_source", regs->clock_source },
		{ "tone_on", regs->tone_on },
		{ "timer_on", regs->timer_on },
		{ "watchdog_on", regs->watchdog_on },
		{ "irq_on", regs->irq_on },
		{ "test_mode", regs->test_mode },
	};

	memcpy(values, state, sizeof(state));
	return ARRAY_SIZE(state);
}

static int ht1621_read_wiring(struct sim_chip *chip, struct device *dev)
{
	return sim_read_columns(chip, dev, SEGMENTS);
}

static const struct sim_chip_ops ht1621_ops = {
	.size = sizeof(struct ht1621),
	.lines = MUXLCD_SIM_LINES,
	.pin_names = { "WR", "DATA", "CS" },
	.idle = { .high = WR | DATA | CS | SIM_VDD },
	.bus_clock_line = MUXLCD_SIM_CLOCK,
	.bus_data_line = MUXLCD_SIM_DATA,
	.width = SEGMENTS,
	.height = COMMONS,
	.read_wiring = ht1621_read_wiring,
	.power_on = ht1621_power_on,
	.pins_changed = ht1621_pins_changed,
	.sample = ht1621_sample,
	.transfer_cut = ht1621_transfer_cut,
	.state = ht1621_state,
	.ram_noise = ht1621_ram_noise,
	.register_noise = ht1621_register_noise,
	.stray_byte = ht1621_stray_byte,
};

SIM_MODEL(ht1621, &ht1621_ops);
