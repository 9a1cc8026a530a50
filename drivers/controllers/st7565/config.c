// SPDX-License-Identifier: GPL-2.0-only
/*
 * The RAM, the device tree properties and the voltages of the ST7565 family.
 */

#include "../../bus/bus.h"
#include "config.h"

#define ST7565_DEFAULT_COLUMNS	128
#define ST7565_DEFAULT_BOOSTER	4
#define ST7565_MAX_RATIO	7
/* What a step of the regulator ratio adds to the LCD voltage, at the highest contrast */
#define ST7565_RATIO_STEP_MV	1050
/* A step of the contrast takes this part of it away. */
#define ST7565_CONTRAST_PARTS	162

const struct paged_ram st7565_ram = {
	.columns = 132,
	.rows = 64,
	.icon_page = 8,
	.set_page = ST7565_SET_PAGE,
	.set_column = ST7565_SET_COLUMN_LOW,
	.set_column_high = ST7565_SET_COLUMN_HIGH,
	.set_scroll = ST7565_SET_START_LINE,
};

/*
 * Fewer lines need less voltage. At the higher bias, these defaults give a lit dot
 * 1.6 to 1.7 V RMS, as proven drivers do. Those for all 65 lines are the variant's.
 */
static const struct st7565_duty {
	u32 mux;
	u32 biases[2];
	u32 frame_hz;
	struct st7565_defaults defaults;
} st7565_duties[] = {
	{ 33, { 5, 6 }, 76, { .bias = 6, .regulator_ratio = 3, .contrast = 21 } },
	{ 49, { 6, 8 }, 153, { .bias = 8, .regulator_ratio = 4, .contrast = 32 } },
	{ 53, { 6, 8 }, 142, { .bias = 8, .regulator_ratio = 4, .contrast = 35 } },
	{ 55, { 6, 8 }, 136, { .bias = 8, .regulator_ratio = 4, .contrast = 36 } },
	{ 65, { 7, 9 }, 77 },
};

static const struct st7565_duty *st7565_read_duty(struct device *dev,
						  const struct st7565_variant *variant)
{
	const struct st7565_duty *duty = st7565_duties;
	u32 muxes[ARRAY_SIZE(st7565_duties)], mux = st7565_ram.rows + 1;
	unsigned int count = 0, i;

	for (i = 0; i < ARRAY_SIZE(st7565_duties); i++)
		if (st7565_duties[i].mux != 53 || variant->has_mux_53)
			muxes[count++] = st7565_duties[i].mux;

	if (muxlcd_read_choice(dev, "multiplex-ratio", muxes, count, &mux))
		return NULL;

	while (duty->mux != mux)
		duty++;

	return duty;
}

static int st7565_read_regulator(struct st7565_config *config, struct device *dev,
				 const struct st7565_variant *variant,
				 const struct st7565_duty *duty)
{
	const struct st7565_defaults *defaults = duty->defaults.bias ? &duty->defaults :
								       &variant->defaults;
	u32 bias = defaults->bias, ratio = defaults->regulator_ratio;
	const struct muxlcd_property properties[] = {
		MUXLCD_CHOICE("bias-ratio", duty->biases, ARRAY_SIZE(duty->biases), &bias),
		MUXLCD_RANGE("sitronix,regulator-ratio", 0, ST7565_MAX_RATIO, &ratio),
		{ }
	};
	int ret = muxlcd_read_properties(dev, properties);
	int parts, contrast;

	if (ret)
		return ret;

	config->arguments[ST7565_BIAS] = bias == duty->biases[0];
	config->arguments[ST7565_REGULATOR_RATIO] = ratio;

	config->max_vlcd_mv = min_not_zero((u32)variant->max_vlcd_mv,
					   variant->max_segment_mv * bias / 2);
	parts = config->max_vlcd_mv * ST7565_CONTRAST_PARTS /
		(variant->vlcd_mv + ratio * ST7565_RATIO_STEP_MV);
	contrast = ST7565_MAX_CONTRAST - ST7565_CONTRAST_PARTS + parts;
	if (contrast < 0)
		return muxlcd_refuse(dev,
				     "sitronix,regulator-ratio must be lower: at bias-ratio %u, every contrast passes the chip's limit of %u mV",
				     bias, config->max_vlcd_mv);

	config->safe_contrast = min(contrast, ST7565_MAX_CONTRAST);
	config->default_contrast = defaults->contrast;

	return 0;
}

static int st7565_read_booster(struct st7565_config *config, struct device *dev,
			       const struct st7565_variant *variant)
{
	static const char name[] = "sitronix,booster-ratio";
	bool external = muxlcd_has(dev, "vlcd-supply");
	u32 multiple = ST7565_DEFAULT_BOOSTER;
	int ret, max_uv;

	if (external && !variant->ratings.vlcd.max_uv)
		return muxlcd_refuse(dev, "vlcd-supply is allowed only on the ST7565R");
	if (muxlcd_has(dev, name) && external)
		return muxlcd_refuse(dev, "%s is not allowed with vlcd-supply", name);
	if (muxlcd_has(dev, name) && !variant->min_booster)
		return muxlcd_refuse(dev, "%s is not allowed, as this chip's booster is fixed",
				     name);

	ret = muxlcd_read_range(dev, name, variant->min_booster, variant->max_booster, &multiple);
	if (ret)
		return ret;

	config->arguments[ST7565_BOOSTER_RATIO] = multiple == 6 ? 3 : multiple == 5;
	config->arguments[ST7565_POWER] = ST7565_REGULATOR | ST7565_FOLLOWER |
					  (external ? 0 : ST7565_BOOSTER);
	config->ratings = variant->ratings;
	if (external || !variant->max_boost_uv)
		return 0;

	/* Nothing regulates the booster, so its limit is one on the supply. */
	max_uv = variant->max_boost_uv / multiple;
	config->ratings.vdd.max_uv = min(config->ratings.vdd.max_uv, max_uv);
	config->ratings.multiplies_vdd = true;
	if (multiple > ST7565_DEFAULT_BOOSTER && !muxlcd_has(dev, "vdd-supply"))
		dev_warn(dev, "%s %u goes beyond the chip's limit unless its supply is at most %d uV\n",
			 name, multiple, max_uv);

	return 0;
}

int st7565_config_read(struct st7565_config *config, struct device *dev,
		       const struct st7565_variant *variant)
{
	struct paged_glass *glass = &config->glass;
	const struct st7565_duty *duty;
	int ret;

	if (muxlcd_is_i2c(dev) && !variant->has_i2c)
		return muxlcd_refuse(dev,
				     "compatible must be sitronix,st7567s on I2C: the ST7567A has no I2C port");

	duty = st7565_read_duty(dev, variant);
	if (!duty)
		return -EINVAL;

	glass->columns = ST7565_DEFAULT_COLUMNS;
	glass->rows = duty->mux - 1;
	glass->icon_line = true;
	ret = muxlcd_paged_read_glass(glass, dev, &st7565_ram, NULL) ?:
	      muxlcd_read_frame_rate(dev, NULL, &config->frame_millihertz);
	if (ret)
		return ret;

	if (!muxlcd_has(dev, "frame-rate-hz"))
		config->frame_millihertz = 1000 * (variant->frame_hz ?: duty->frame_hz);
	config->arguments[ST7565_COLUMN_ORDER] = glass->reverse_columns;
	config->arguments[ST7565_ROW_ORDER] = glass->reverse_rows ? ST7565_ROWS_REVERSED : 0;

	return st7565_read_regulator(config, dev, variant, duty) ?:
	       st7565_read_booster(config, dev, variant);
}
