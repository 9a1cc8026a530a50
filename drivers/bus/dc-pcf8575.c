// SPDX-License-Identifier: GPL-2.0-only
/*
 * Commands and data through a PCF8575 on I2C. Each pair of bytes sets its sixteen
 * pins at once, and a word takes two pairs: strobe high, then strobe low.
 */

#include <linux/kernel.h>
#include <linux/minmax.h>

#include "../compat.h"
#include "bus.h"
#include "dc.h"

/* P00 to P07 and P10 are the bits of a word. */
#define PORT_DC		MUXLCD_DC_DATA
#define PORT_STROBE	BIT(9)
#define PORT_NOT_RESET	BIT(10)
#define PORT_ENABLE	BIT(11)
/* High is the weak level, which harms nothing that is wired there. */
#define PORT_UNUSED	GENMASK(15, 12)

#define MUXLCD_PCF8575_BATCH	256U
/* The 18 clocks of a pair at I2C's fastest, 3.4 MHz */
#define MUXLCD_PCF8575_PAIR_NS	5000

struct muxlcd_pcf8575 {
	struct muxlcd_dc_bus bus;
	struct i2c_client *client;
	u16 port;		/* the pins' levels once the queue has been sent */
	unsigned int queued;
	unsigned int capacity;
	u8 *queue;		/* safe for DMA */
};

static struct muxlcd_pcf8575 *to_bridge(struct muxlcd_dc_bus *bus)
{
	return container_of(bus, struct muxlcd_pcf8575, bus);
}

static int muxlcd_pcf8575_send(struct muxlcd_pcf8575 *bridge)
{
	unsigned int count = bridge->queued;

	bridge->queued = 0;
	cond_resched();
	if (!count)
		return 0;

	return muxlcd_i2c_note(&bridge->bus.chances,
			       muxlcd_i2c_write(bridge->client, bridge->queue, count));
}

/* Queues a state of the pins that lasts at least @ns. */
static int muxlcd_pcf8575_set(struct muxlcd_pcf8575 *bridge, u16 port, u32 ns)
{
	int ret;

	bridge->port = port | PORT_UNUSED;
	put_unaligned_le16(bridge->port, bridge->queue + bridge->queued);
	bridge->queued += sizeof(port);

	if (ns <= MUXLCD_PCF8575_PAIR_NS)
		return bridge->queued < bridge->capacity ? 0 : muxlcd_pcf8575_send(bridge);

	ret = muxlcd_pcf8575_send(bridge);
	muxlcd_wait(ns);

	return ret;
}

static int muxlcd_pcf8575_word(struct muxlcd_pcf8575 *bridge, u16 word)
{
	const struct muxlcd_dc_timing *timing = &bridge->bus.timing;
	u16 port = word | PORT_ENABLE | PORT_NOT_RESET;
	u32 pulse = max(timing->pulse, timing->data_setup);
	u32 rest = max_t(int, timing->hold, timing->cycle - pulse);

	if ((port ^ bridge->port) & (PORT_DC | PORT_ENABLE)) {
		int ret = muxlcd_pcf8575_set(bridge, port, timing->address_setup);

		if (ret)
			return ret;
	}

	return muxlcd_pcf8575_set(bridge, port | PORT_STROBE, pulse) ?:
	       muxlcd_pcf8575_set(bridge, port, rest);
}

/*
 * The strobe is high after the PCF8575's power-on, and may be after an error. So
 * lower CE first, and the chip takes no byte when the strobe falls.
 */
static int muxlcd_pcf8575_rest(struct muxlcd_pcf8575 *bridge, u16 port, u32 ns)
{
	return muxlcd_pcf8575_set(bridge, port | PORT_STROBE, bridge->bus.timing.cycle) ?:
	       muxlcd_pcf8575_set(bridge, port, ns);
}

static int muxlcd_pcf8575_write(struct muxlcd_dc_bus *bus, const u16 *words, unsigned int count)
{
	struct muxlcd_pcf8575 *bridge = to_bridge(bus);
	/* Its supply may have dipped since the last write. */
	int ret = muxlcd_pcf8575_rest(bridge, PORT_NOT_RESET, bus->timing.hold);

	while (count-- && !ret)
		ret = muxlcd_pcf8575_word(bridge, *words++);
	if (ret)
		return ret;

	return muxlcd_pcf8575_set(bridge, bridge->port & ~PORT_ENABLE, 0) ?:
	       muxlcd_pcf8575_send(bridge);
}

static int muxlcd_pcf8575_idle(struct muxlcd_dc_bus *bus, bool reset)
{
	return muxlcd_pcf8575_rest(to_bridge(bus), reset ? 0 : PORT_NOT_RESET, bus->timing.reset);
}

struct muxlcd_dc_bus *muxlcd_pcf8575_get(struct i2c_client *client,
					 const struct muxlcd_dc_timing *timing)
{
	static const char * const gpios[] = {
		"data-gpios", "dc-gpios", "strobe-gpios", "rw-gpios", "enable-gpios", "reset-gpios",
		NULL
	};
	unsigned int capacity = min(muxlcd_i2c_max_write(client), MUXLCD_PCF8575_BATCH) & ~1U;
	struct muxlcd_pcf8575 *bridge;
	struct device *dev = &client->dev;
	int ret;

	if (!capacity)
		ret = dev_err_probe(dev, -EOPNOTSUPP,
				    "the I2C adapter must be able to write 2 bytes at once\n");
	else
		ret = muxlcd_refuse_gpios(dev, gpios, "I2C");
	if (ret)
		return ERR_PTR(ret);

	bridge = devm_kzalloc(dev, sizeof(*bridge), GFP_KERNEL);
	if (!bridge)
		return ERR_PTR(-ENOMEM);

	bridge->queue = devm_kmalloc(dev, capacity, GFP_KERNEL);
	if (!bridge->queue)
		return ERR_PTR(-ENOMEM);

	bridge->client = client;
	bridge->capacity = capacity;
	bridge->bus = (struct muxlcd_dc_bus) {
		.idle = muxlcd_pcf8575_idle,
		.write = muxlcd_pcf8575_write,
		.timing = *timing,
		.word_ns = max_t(u32, timing->cycle, 4 * MUXLCD_I2C_BYTE_NS),
		/* A command takes its own two pairs, and one for each change of D/C. */
		.address_cost = 2,
		.has_reset = true,
	};

	return &bridge->bus;
}
