// SPDX-License-Identifier: GPL-2.0-only
/*
 * Motorola MC14LC5004: 128 segments, on I2C
 */

#include "mc14lc500x-family.h"

/* Unlike what an open or a shorted data line reads as */
#define MC14LC5004_TEST_PATTERN	0xa6

struct mc14lc5004 {
	struct mc14lc500x common;
	struct i2c_client *client;
};

static struct mc14lc5004 *to_mc14lc5004(struct segment *segment)
{
	return container_of(segment, struct mc14lc5004, common.segment);
}

/* Keeps other clients off the clock, unless ENB is on an expander, which may need the bus. */
static int mc14lc5004_latch(struct mc14lc5004 *mc)
{
	struct gpio_desc *enb = mc->common.latch.descs[0];
	int ret;

	if (!enb || gpiod_cansleep(enb))
		return muxlcd_mc14lc500x_latch(&mc->common);

	i2c_lock_bus(mc->client->adapter, I2C_LOCK_ROOT_ADAPTER);
	ret = muxlcd_mc14lc500x_latch(&mc->common);
	i2c_unlock_bus(mc->client->adapter, I2C_LOCK_ROOT_ADAPTER);

	return ret;
}

static int mc14lc5004_write(struct mc14lc500x *common)
{
	struct mc14lc5004 *mc = to_mc14lc5004(&common->segment);

	return muxlcd_i2c_write(mc->client, common->segment.stream, MC14LC500X_BYTES) ?:
	       mc14lc5004_latch(mc);
}

static int mc14lc5004_detect(struct muxlcd_chip *chip)
{
	struct mc14lc5004 *mc = to_mc14lc5004(to_segment(chip));
	/* With ENB tied high, whatever is written shows. */
	u8 pattern = mc->common.latch.wired ? MC14LC5004_TEST_PATTERN : 0;
	u8 *bytes = mc->common.segment.stream;
	int ret;

	memset(bytes, pattern, MC14LC500X_BYTES);
	ret = mc14lc500x_lower_latch(&mc->common) ?:
	      muxlcd_i2c_write(mc->client, bytes, MC14LC500X_BYTES);
	if (ret)
		return ret;

	ret = muxlcd_i2c_read(mc->client, bytes, MC14LC500X_BYTES);
	if (ret < 0)
		return ret;

	return memchr_inv(bytes, pattern, ret) ? -ENXIO : 0;
}

static const struct muxlcd_chip_ops mc14lc5004_ops = {
	.detect = mc14lc5004_detect,
	.update = muxlcd_segment_update,
};

static int mc14lc5004_check_bus(struct device *dev, struct i2c_client *client)
{
	static const char * const gpios[] = { "clock-gpios", "din-gpios", NULL };

	if (!client)
		return muxlcd_refuse(dev,
				     "the node must sit under an I2C adapter; for two GPIOs use i2c-gpio");

	if (client->addr != MC14LC500X_ADDRESS)
		return muxlcd_refuse(dev, "reg must be 0x%x", MC14LC500X_ADDRESS);

	if (muxlcd_i2c_max_write(client) < MC14LC500X_BYTES)
		return dev_err_probe(dev, -EOPNOTSUPP,
				     "the I2C adapter must be able to write %u bytes at once\n",
				     MC14LC500X_BYTES);

	return muxlcd_refuse_gpios(dev, gpios, "I2C");
}

static int mc14lc5004_probe(struct device *dev)
{
	struct mc14lc5004 *mc = devm_kzalloc(dev, sizeof(*mc), GFP_KERNEL);
	int ret;

	if (!mc)
		return -ENOMEM;

	mc->client = i2c_verify_client(dev);
	mc->common.write = mc14lc5004_write;
	mc->common.segment.chip.ops = &mc14lc5004_ops;

	ret = mc14lc5004_check_bus(dev, mc->client) ?: muxlcd_mc14lc500x_init(&mc->common, dev);

	return ret ?: devm_muxlcd_register(dev, &mc->common.segment.chip);
}

static const struct of_device_id mc14lc5004_of_match[] = {
	{ .compatible = "motorola,mc14lc5004" },
	{ }
};
MODULE_DEVICE_TABLE(of, mc14lc5004_of_match);

static const struct i2c_device_id mc14lc5004_i2c_ids[] = {
	{ .name = "mc14lc5004" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, mc14lc5004_i2c_ids);

static struct muxlcd_driver mc14lc5004_driver = {
	.name = "mc14lc5004",
	.of_match = mc14lc5004_of_match,
	.i2c_ids = mc14lc5004_i2c_ids,
	.probe = mc14lc5004_probe,
};
module_muxlcd_driver(mc14lc5004_driver);

MODULE_DESCRIPTION("DRM driver for the Motorola MC14LC5004 LCD controller");
MODULE_LICENSE("GPL");
