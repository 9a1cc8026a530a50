// SPDX-License-Identifier: GPL-2.0-only
/*
 * The commands and modes that the MC141539 and the HT0610 share.
 */

#include <linux/property.h>

#include "../motorola.h"
#include "commands.h"
#include "family.h"

/* Oscillator periods in a frame of 16 or 32 rows */
#define MC141539_SLOW_FRAME_CLOCKS	576
#define MC141539_FAST_FRAME_CLOCKS	768
/* The rate that the datasheets aim at */
#define MC141539_FRAME_HZ		60
#define MC141539_ANNUNCIATORS		4
#define MC141539_DEFAULT_CONTRAST	8

static const struct muxlcd_ratings mc141539_ratings = {
	.vdd = { .max_uv = 4000000 },
	.vlcd = { .max_uv = 10500000 },
};

/* From the least current to the most. */
enum mc141539_mode {
	MC141539_MODE_STANDBY,
	MC141539_MODE_ANNUNCIATORS,
	MC141539_MODE_ICON_LINE,
	MC141539_MODE_GRAPHICS,
};

struct mc141539_registers {
	enum mc141539_mode mode;
	u8 contrast;
	u8 annunciators;
};

struct mc141539 {
	struct paged paged;
	const struct mc141539_variant *variant;
	struct mc141539_config config;
	struct mc141539_registers now;
	struct mc141539_registers next;
};

static struct mc141539 *to_mc141539(struct muxlcd_chip *chip)
{
	return container_of(chip, struct mc141539, paged.chip);
}

static void mc141539_add(struct mc141539 *mc, u8 command, u8 argument)
{
	paged_command(&mc->paged, command, argument);
}

static void mc141539_plan_annunciators(struct mc141539 *mc, unsigned long changed)
{
	unsigned int i;

	for_each_set_bit(i, &changed, MC141539_ANNUNCIATORS)
		mc141539_add(mc, MC141539_SET_ANNUNCIATOR,
			     i << 1 | (mc->next.annunciators >> i & 1));
}

static bool mc141539_clock_is_fast(const struct mc141539_config *config)
{
	return config->clock_hz >= MC141539_FRAME_HZ * MC141539_FAST_FRAME_CLOCKS;
}

/* In the order of the datasheets' power-up sequence. A running chip stays on throughout. */
static void mc141539_plan_settings(struct mc141539 *mc)
{
	const struct mc141539_config *config = &mc->config;

	mc141539_add(mc, MC141539_SET_CLOCK_FREQUENCY, mc141539_clock_is_fast(config));
	mc141539_add(mc, MC141539_SET_OSCILLATOR_SOURCE, config->external_clock);
	mc141539_add(mc, MC141539_SET_OSCILLATOR, true);
	mc141539_plan_annunciators(mc, ~0UL);

	/* The command for 1/32 duty also picks the tripler, which must not run on a doubler. */
	if (config->mux != 16 && config->pump == MC141539_PUMP_DOUBLER)
		mc141539_add(mc, MC141539_SET_DC_DC_CONVERTER, false);
	mc141539_add(mc, MC141539_SET_DUTY_CYCLE, config->mux == 16);
	mc141539_add(mc, MC141539_SET_DOUBLER_TRIPLER, config->pump == MC141539_PUMP_DOUBLER);
	mc141539_add(mc, MC141539_SET_BIAS_RATIO, config->bias == 5);
	mc141539_add(mc, MC141539_SET_DC_DC_CONVERTER, config->pump != MC141539_PUMP_OFF);

	if (mc->variant->has_icon_line) {
		if (mc->next.mode == MC141539_MODE_ICON_LINE) {
			mc141539_add(mc, HT0610_SET_ICON_DISPLAY_MODE, 0);
			mc141539_add(mc, HT0610_SET_IDD_REDUCTION, true);
		} else {
			mc141539_add(mc, HT0610_SET_IDD_REDUCTION, false);
			mc141539_add(mc, HT0610_SET_ICON_LINE, config->mux == 33);
		}
		mc141539_add(mc, HT0610_SET_ICON_CONTRAST, config->icon_contrast);
	}

	mc141539_add(mc, MC141539_SET_REGULATOR, !config->no_regulator);
	mc141539_add(mc, MC141539_SET_TEMPERATURE_COEFF, config->temperature_grade);
	mc141539_add(mc, MC141539_SET_CONTRAST_CONTROL, mc->paged.chip.max_contrast > 0);
	if (mc->paged.chip.max_contrast)
		mc141539_add(mc, MC141539_SET_CONTRAST_LEVEL, mc->next.contrast);
	mc141539_add(mc, MC141539_SET_VOLTAGE_DIVIDER, !config->external_divider);

	mc141539_add(mc, MC141539_SET_COLUMN_MAPPING, config->glass.reverse_columns);
	mc141539_add(mc, MC141539_SET_ROW_MAPPING, config->glass.reverse_rows);
	mc141539_add(mc, MC141539_SET_VERTICAL_SCROLL, paged_scroll_setting(&mc->paged));
}

/* The mode with the least current that shows all of @state. */
static enum mc141539_mode mc141539_mode_for(const struct muxlcd_state *state)
{
	const struct muxlcd_bitmap *frame = &state->frame;
	size_t dots = sizeof(u32) * frame->stride * min_t(u32, frame->height, MC141539_ROWS);

	if (state->power == MUXLCD_POWER_ON || memchr_inv(frame->words, 0, dots))
		return MC141539_MODE_GRAPHICS;
	if (memchr_inv(frame->words, 0, muxlcd_bitmap_size(frame)))
		return MC141539_MODE_ICON_LINE;

	return state->annunciators ? MC141539_MODE_ANNUNCIATORS : MC141539_MODE_STANDBY;
}

/* Begins the way into the next mode, from whatever the chip is in. */
static void mc141539_plan_mode(struct mc141539 *mc)
{
	mc141539_add(mc, MC141539_END_FIRST_TEST_MODE, 0);
	mc141539_add(mc, MC141539_END_SECOND_TEST_MODE, 0);
	if (mc->next.mode < MC141539_MODE_ICON_LINE)
		mc141539_add(mc, MC141539_SET_DISPLAY, false);

	if (mc->next.mode == MC141539_MODE_STANDBY) {
		mc141539_plan_annunciators(mc, mc->now.annunciators);
		mc141539_add(mc, MC141539_SET_OSCILLATOR, false);
	} else {
		mc141539_plan_settings(mc);
	}
}

static int mc141539_update(struct muxlcd_chip *chip, const struct muxlcd_state *state,
			   const struct muxlcd_scope *asked)
{
	struct mc141539 *mc = to_mc141539(chip);
	struct mc141539_registers *now = &mc->now, *next = &mc->next;
	struct muxlcd_scope scope = *asked;
	int ret;

	next->mode = mc141539_mode_for(state);
	next->contrast = state->contrast;
	next->annunciators = state->annunciators;

	if (next->mode != now->mode)
		scope = muxlcd_resend(chip);

	muxlcd_paged_begin(&mc->paged, state);
	if (scope.settings) {
		mc141539_plan_mode(mc);
	} else {
		if (chip->max_contrast && next->contrast != now->contrast)
			mc141539_add(mc, MC141539_SET_CONTRAST_LEVEL, next->contrast);
		mc141539_plan_annunciators(mc, next->annunciators ^ now->annunciators);
	}
	if (next->mode >= MC141539_MODE_ICON_LINE) {
		muxlcd_paged_picture(&mc->paged, state, &scope);
		/* Last, as the RAM is random until it has been written. */
		if (scope.last)
			mc141539_add(mc, MC141539_SET_DISPLAY, true);
	}

	ret = muxlcd_paged_send(&mc->paged, state, &scope);
	if (ret < 0)	/* Standby must clear whichever may have come on. */
		now->annunciators |= next->annunciators;
	else
		*now = *next;

	return ret;
}

static int mc141539_check_contrast(struct muxlcd_dc_bus *bus, u8 level)
{
	u16 set = MC141539_SET_CONTRAST_LEVEL | level;
	int ret;

	/* Open lines keep their last level for a while, so leave the opposite on them. */
	ret = bus->write(bus, &set, 1) ?:
	      bus->read(bus, MC141539_READ_CONTRAST_VALUE | (~level & MC141539_CONTRAST_MASK),
			MC141539_CONTRAST_MASK);
	if (ret < 0)
		return ret;

	return ret == level ? 0 : -ENXIO;
}

/*
 * The register is part of the regulator. With the display off the voltage
 * generator is too, so this is safe on a board that has no parts for it.
 */
static int mc141539_read_back(struct muxlcd_dc_bus *bus)
{
	static const u16 prepare[] = {
		MC141539_END_FIRST_TEST_MODE,
		MC141539_END_SECOND_TEST_MODE,
		MC141539_SET_DISPLAY | false,
		MC141539_SET_REGULATOR | true,
		MC141539_SET_CONTRAST_CONTROL | true,
	};
	int ret = bus->write(bus, prepare, ARRAY_SIZE(prepare));

	if (ret)
		return ret;

	return mc141539_check_contrast(bus, 0x5) ?: mc141539_check_contrast(bus, 0xa);
}

static int mc141539_detect(struct muxlcd_chip *chip)
{
	struct mc141539 *mc = to_mc141539(chip);
	int ret = muxlcd_paged_start(&mc->paged);

	if (!ret && mc->paged.bus->read)
		ret = mc141539_read_back(mc->paged.bus);
	mc->paged.started = !ret;

	return ret;
}

static const struct muxlcd_chip_ops mc141539_ops = {
	.detect = mc141539_detect,
	.update = mc141539_update,
};

static unsigned int mc141539_frame_millihertz(const struct mc141539_config *config)
{
	unsigned int clocks = mc141539_clock_is_fast(config) ? MC141539_FAST_FRAME_CLOCKS :
							       MC141539_SLOW_FRAME_CLOCKS;

	if (config->mux > MC141539_ROWS)
		clocks += clocks / MC141539_ROWS;

	return DIV_ROUND_CLOSEST(config->clock_hz * 1000, clocks);
}

int muxlcd_mc141539_probe(struct device *dev)
{
	struct mc141539 *mc = devm_kzalloc(dev, sizeof(*mc), GFP_KERNEL);
	struct mc141539_config *config;
	struct muxlcd_dc_bus *bus;
	struct muxlcd_chip *chip;
	int ret;

	if (!mc)
		return -ENOMEM;

	config = &mc->config;
	mc->variant = device_get_match_data(dev);
	ret = mc141539_config_read(config, dev, mc->variant);
	if (ret)
		return ret;

	bus = devm_muxlcd_dc_bus_get(dev, &mc->variant->timing);
	if (IS_ERR(bus))
		return PTR_ERR(bus);

	ret = muxlcd_paged_init(&mc->paged, dev, bus, &mc141539_ram, &config->glass);
	if (ret)
		return ret;

	/* The datasheets describe the scroll only for all rows, in their own order. */
	mc->paged.may_scroll &= !config->glass.reverse_rows;
	if (config->glass.start_line && !mc->paged.may_scroll)
		return muxlcd_refuse(dev,
				     "start-line must be 0 at multiplex-ratio 16 or with reverse-rows");

	chip = &mc->paged.chip;
	chip->ops = &mc141539_ops;
	chip->ratings = mc141539_ratings;
	chip->ratings.multiplies_vdd = mc->config.pump != MC141539_PUMP_OFF;
	chip->aliases = motorola_aliases;
	chip->icon_rows &= !config->icon_line_in_picture;
	chip->frame_millihertz = mc141539_frame_millihertz(config);
	chip->annunciators = MC141539_ANNUNCIATORS;
	if (!config->no_regulator && !config->external_contrast) {
		chip->max_contrast = MC141539_CONTRAST_MASK;
		chip->default_contrast = MC141539_DEFAULT_CONTRAST;
	}

	return devm_muxlcd_register(dev, chip);
}
EXPORT_SYMBOL_GPL(muxlcd_mc141539_probe);
