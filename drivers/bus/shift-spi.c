// SPDX-License-Identifier: GPL-2.0-only
/*
 * A shift register on an SPI controller, in whole bytes.
 */

#include <linux/minmax.h>
#include <linux/time64.h>

#include "../property.h"
#include "bus.h"
#include "shift.h"

struct muxlcd_shift_spi {
	struct muxlcd_shift_bus bus;
	struct spi_device *spi;
	u8 *buffer;	/* safe for DMA */
};

static int muxlcd_shift_spi_send(struct muxlcd_shift_bus *bus, const u8 *bytes, unsigned int count)
{
	struct muxlcd_shift_spi *shift = container_of(bus, struct muxlcd_shift_spi, bus);
	size_t length = DIV_ROUND_UP(count, BITS_PER_BYTE), sent, part;
	int ret = 0;

	memcpy(shift->buffer, bytes, length);

	for (sent = 0; sent < length && !ret; sent += part) {
		part = min(length - sent, spi_max_transfer_size(shift->spi));
		ret = spi_write(shift->spi, shift->buffer + sent, part);
		if (!bus->in_one_go)
			cond_resched();
	}

	return ret ?: length * BITS_PER_BYTE;
}

struct muxlcd_shift_bus *muxlcd_shift_spi_get(struct device *dev,
					      const struct muxlcd_shift_timing *timing,
					      unsigned int max_bits)
{
	static const char * const gpios[] = { "clock-gpios", "din-gpios", NULL };
	struct spi_device *spi = to_spi_device(dev);
	struct muxlcd_shift_spi *shift;
	int ret;

	if ((spi->mode & SPI_MODE_X_MASK) == SPI_MODE_3) {
		ret = muxlcd_refuse(dev, "spi-cpol is not allowed with spi-cpha: use mode 1 or 2");
		return ERR_PTR(ret);
	}

	ret = muxlcd_refuse_gpios(dev, gpios, "SPI") ?:
	      muxlcd_spi_setup(spi, spi->mode & SPI_CPOL ? SPI_MODE_2 : SPI_MODE_1,
			       NSEC_PER_SEC / (2 * max(timing->high, timing->low)));
	if (ret)
		return ERR_PTR(ret);

	shift = devm_kzalloc(dev, sizeof(*shift), GFP_KERNEL);
	if (!shift)
		return ERR_PTR(-ENOMEM);

	shift->buffer = devm_kmalloc(dev, DIV_ROUND_UP(max_bits, BITS_PER_BYTE), GFP_KERNEL);
	if (!shift->buffer)
		return ERR_PTR(-ENOMEM);

	shift->spi = spi;
	shift->bus = (struct muxlcd_shift_bus) {
		.shift = muxlcd_shift_spi_send,
		.grain = BITS_PER_BYTE,
		.bit_ns = DIV_ROUND_UP(NSEC_PER_SEC, spi->max_speed_hz),
		.burst_ns = MUXLCD_SPI_MESSAGE_NS,
	};

	return &shift->bus;
}
