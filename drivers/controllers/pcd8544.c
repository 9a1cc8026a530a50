// SPDX-License-Identifier: GPL-2.0-only
/*
 * NXP PCD8544: 84 x 48 dots on SPI, as on the Nokia 5110's display
 */

#include "../bus/bus.h"
#include "../engines/paged/paged.h"

#define PCD8544_ROWS		48

#define PCD8544_FUNCTION_SET	0x20
#define   PCD8544_EXTENDED	BIT(0)
#define   PCD8544_POWER_DOWN	BIT(2)
#define PCD8544_DISPLAY_CONTROL	0x08
#define   PCD8544_NORMAL	BIT(2)
/* In the extended set */
#define PCD8544_TEMPERATURE	0x04
#define PCD8544_BIAS_SYSTEM	0x10
#define PCD8544_START_LINE	0x40	/* only on clones */
#define PCD8544_SET_VOP		0x80

#define PCD8544_CLONE_LINES	67
#define PCD8544_MAX_VOP		127
#define PCD8544_DEFAULT_VOP	64
#define PCD8544_MAX_BIAS	11
#define PCD8544_MAX_VLCD_MV	8500

static const struct paged_ram pcd8544_ram = {
	.columns = 84,
	.set_page = 0x40,
	.set_column = 0x80,
	.lacks_mirrors = true,
};

/* The TLS8204, a clone, needs the longer select and reset. */
static const struct muxlcd_dc_timing pcd8544_timing = {
	.spi_period = 250, .spi_setup = 140, .reset = 3000,
};

struct pcd8544 {
	struct paged paged;
	u32 bias;
	u32 temperature;
	u32 start_line;
	u8 contrast;
	bool has_start_line;
};

/* VLCD is 3.06 V and 60 mV a step at 27 C. It rises in the cold, as far as -25 C. */
static u8 pcd8544_safe_vop(const struct pcd8544 *lcd)
{
	static const u8 mv_per_kelvin[] = { 1, 9, 17, 24 };

	return (PCD8544_MAX_VLCD_MV - 3060 - mv_per_kelvin[lcd->temperature] * 52) / 60;
}

/*
 * Noise may have left the chip in the extended set, where a column is a voltage. The
 * way out also ends a power-down, so every update sets the voltage too. Without a
 * contrast the VOP is 0, which stops the pump, as an outside supply needs.
 */
static void pcd8544_plan_settings(struct pcd8544 *lcd, const struct muxlcd_scope *scope)
{
	struct paged *paged = &lcd->paged;

	paged_command(paged, PCD8544_FUNCTION_SET, PCD8544_EXTENDED);
	paged_command(paged, PCD8544_SET_VOP, paged->chip.max_contrast ? lcd->contrast : 0);
	paged_command(paged, PCD8544_TEMPERATURE, lcd->temperature);
	if (scope->settings)
		paged_command(paged, PCD8544_BIAS_SYSTEM, PCD8544_MAX_BIAS - lcd->bias);
	if (scope->settings && lcd->has_start_line)
		paged_command(paged, PCD8544_START_LINE, lcd->start_line & 0x3f);
}

static int pcd8544_update(struct muxlcd_chip *chip, const struct muxlcd_state *state,
			  const struct muxlcd_scope *scope)
{
	struct pcd8544 *lcd = container_of(chip, struct pcd8544, paged.chip);
	bool shows = state->power > MUXLCD_POWER_STANDBY;
	bool new_vop = chip->max_contrast && state->contrast != lcd->contrast;
	struct paged *paged = &lcd->paged;

	muxlcd_paged_begin(paged, state);
	lcd->contrast = state->contrast;
	if (shows)
		pcd8544_plan_settings(lcd, scope);
	paged_command(paged, PCD8544_FUNCTION_SET, 0);
	if (!shows)
		paged_command(paged, PCD8544_DISPLAY_CONTROL, 0);
	else if (scope->changes && !new_vop)
		paged_guard(paged);

	/* Also for a power-down, which draws its least only with an empty RAM. */
	muxlcd_paged_picture(paged, state, scope);
	if (!shows)
		paged_command(paged, PCD8544_FUNCTION_SET, PCD8544_POWER_DOWN);
	else if (scope->last)
		paged_command(paged, PCD8544_DISPLAY_CONTROL, PCD8544_NORMAL);

	return muxlcd_paged_send(paged, state, scope);
}

static const struct muxlcd_chip_ops pcd8544_ops = {
	.update = pcd8544_update,
};

static int pcd8544_read(struct pcd8544 *lcd, struct device *dev, struct paged_glass *glass)
{
	u32 mux;
	const struct muxlcd_property properties[] = {
		MUXLCD_RANGE("multiplex-ratio", PCD8544_ROWS, PCD8544_ROWS, &mux),
		MUXLCD_RANGE("bias-ratio", 4, PCD8544_MAX_BIAS, &lcd->bias),
		MUXLCD_RANGE("nxp,temperature-coefficient", 0, 3, &lcd->temperature),
		MUXLCD_RANGE("start-line", 0, PCD8544_CLONE_LINES - 1, &lcd->start_line),
		{ }
	};
	int ret;

	if (!muxlcd_is_spi(dev))
		return muxlcd_refuse(dev,
				     "the node must sit under an SPI controller; for GPIOs use spi-gpio");

	if (!muxlcd_has(dev, "reset-gpios"))
		return muxlcd_refuse(dev,
				     "reset-gpios is required: the chip may be damaged without a reset");

	lcd->bias = 8;
	ret = muxlcd_read_properties(dev, properties);
	if (ret)
		return ret;

	/* A clone takes the temperature command as the top bit of its start line. */
	lcd->has_start_line = muxlcd_has(dev, "start-line");
	if (lcd->has_start_line)
		lcd->temperature = lcd->start_line >> 6;

	return muxlcd_paged_read_glass(glass, dev, &pcd8544_ram, NULL);
}

static int pcd8544_probe(struct device *dev)
{
	struct paged_glass glass = { .columns = pcd8544_ram.columns, .rows = PCD8544_ROWS };
	struct pcd8544 *lcd = devm_kzalloc(dev, sizeof(*lcd), GFP_KERNEL);
	struct muxlcd_dc_bus *bus;
	struct muxlcd_chip *chip;
	int ret;

	if (!lcd)
		return -ENOMEM;

	chip = &lcd->paged.chip;
	ret = pcd8544_read(lcd, dev, &glass) ?:
	      muxlcd_read_frame_rate(dev, NULL, &chip->frame_millihertz);
	if (ret)
		return ret;

	bus = devm_muxlcd_dc_bus_get(dev, &pcd8544_timing);
	if (IS_ERR(bus))
		return PTR_ERR(bus);

	chip->ops = &pcd8544_ops;
	chip->ratings.vlcd.max_uv = 10000000;
	chip->ratings.vdd.max_uv = 7000000;
	if (!muxlcd_has(dev, "vlcd-supply")) {
		chip->ratings.vdd.max_uv = 5000000;
		chip->max_contrast = PCD8544_MAX_VOP;
		chip->safe_contrast = pcd8544_safe_vop(lcd);
		chip->max_vlcd_mv = PCD8544_MAX_VLCD_MV;
		chip->default_contrast = PCD8544_DEFAULT_VOP;
	}

	return muxlcd_paged_init(&lcd->paged, dev, bus, &pcd8544_ram, &glass) ?:
	       devm_muxlcd_register(dev, chip);
}

static const struct of_device_id pcd8544_of_match[] = {
	{ .compatible = "nxp,pcd8544" },
	{ }
};
MODULE_DEVICE_TABLE(of, pcd8544_of_match);

static const struct spi_device_id pcd8544_spi_ids[] = {
	{ .name = "pcd8544" },
	{ }
};
MODULE_DEVICE_TABLE(spi, pcd8544_spi_ids);

static struct muxlcd_driver pcd8544_driver = {
	.name = "pcd8544",
	.of_match = pcd8544_of_match,
	.spi_ids = pcd8544_spi_ids,
	.probe = pcd8544_probe,
};
module_muxlcd_driver(pcd8544_driver);

MODULE_DESCRIPTION("DRM driver for the NXP PCD8544 LCD controller");
MODULE_LICENSE("GPL");
