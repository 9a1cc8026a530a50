// SPDX-License-Identifier: GPL-2.0-only

#include "rig.h"

#define CHAIN_WIDTH(slaves) (12 + 11 * (slaves))

#define BUS "#address-cells = <1>; #size-cells = <0>;"

#define SIM(chip, more)									\
	"sim: rig$-sim {"								\
	"  compatible = \"muxlcd,sim-" #chip "\"; label = \"rig$\";"			\
	"  gpio-controller; #gpio-cells = <2>;" more					\
	"};"

#define LCD(address, compatible, more)							\
	"lcd: rig$-lcd" address " { compatible = \"" compatible "\";" more "};"

#define PAGED_ON_GPIO(vendor, chip) {							\
	.name = #chip " on GPIO",							\
	.bus = MUXLCD_SIM_GPIO,								\
	.width = 120,									\
	.height = 32,									\
	.has_standby = true,								\
	.has_contrast_register = true,							\
	.annunciators = 4,								\
	.tree = SIM(chip, "")								\
		LCD("", #vendor "," #chip,						\
		    "data-gpios = <&sim 0 0>, <&sim 1 0>, <&sim 2 0>, <&sim 3 0>,"	\
		    "             <&sim 4 0>, <&sim 5 0>, <&sim 6 0>, <&sim 7 0>;"	\
		    "dc-gpios = <&sim 8 0>; strobe-gpios = <&sim 9 0>;"			\
		    "rw-gpios = <&sim 10 0>; enable-gpios = <&sim 11 0>;"		\
		    "reset-gpios = <&sim 12 1>;"),					\
}

#define SEGMENT(title, via, columns, nodes) \
	{ .name = title, .bus = MUXLCD_SIM_##via, .width = columns, .height = 4, .tree = nodes }

#define TWO_WIRES "clock-gpios = <&sim 0 0>; din-gpios = <&sim 1 0>;"

#define MC145000_GPIO									\
	SEGMENT("mc145000 on GPIO", GPIO, CHAIN_WIDTH(3),				\
		SIM(mc145000, "muxlcd,slaves = <3>;")					\
		LCD("", "motorola,mc145000", "motorola,slaves = <3>;" TWO_WIRES))

#define MC145000_SPI									\
	SEGMENT("mc145000 on SPI", SPI, CHAIN_WIDTH(3),					\
		SIM(mc145000, "muxlcd,slaves = <3>; bus: spi {" BUS			\
		    LCD("@0", "motorola,mc145000",					\
			"reg = <0>; motorola,slaves = <3>;"				\
			"spi-max-frequency = <4000000>;") "};"))

#define MC14LC5003_GPIO									\
	SEGMENT("mc14lc5003 on GPIO", GPIO, 32,						\
		SIM(mc14lc5003, "") LCD("", "motorola,mc14lc5003", TWO_WIRES))

#define MC14LC5004 LCD("@3f", "motorola,mc14lc5004", "reg = <0x3f>;")

#define MC14LC5004_I2C									\
	SEGMENT("mc14lc5004 on I2C", I2C, 32, SIM(mc14lc5004, "bus: i2c {" BUS MC14LC5004 "};"))

/* 6 is GPIO_OPEN_DRAIN. */
#define MC14LC5004_I2C_GPIO								\
	SEGMENT("mc14lc5004 on i2c-gpio", GPIO, 32,					\
		SIM(mc14lc5004, "")							\
		"bus: rig$-i2c { compatible = \"i2c-gpio\";"				\
		"  scl-gpios = <&sim 0 6>; sda-gpios = <&sim 1 6>;" BUS MC14LC5004 "};")

const struct rig_board rig_boards[] = {
	[RIG_MC141539_GPIO] = PAGED_ON_GPIO(motorola, mc141539),
	[RIG_HT0610_GPIO] = PAGED_ON_GPIO(holtek, ht0610),
	[RIG_MC145000_GPIO] = MC145000_GPIO,
	[RIG_MC145000_SPI] = MC145000_SPI,
	[RIG_MC14LC5003_GPIO] = MC14LC5003_GPIO,
	[RIG_MC14LC5004_I2C] = MC14LC5004_I2C,
	[RIG_MC14LC5004_I2C_GPIO] = MC14LC5004_I2C_GPIO,
};

const struct rig_board rig_paged_boards[] = {
	PAGED_ON_GPIO(motorola, mc141539),
	PAGED_ON_GPIO(holtek, ht0610),
};

const struct rig_board rig_segment_boards[] = {
	MC145000_GPIO, MC145000_SPI, MC14LC5003_GPIO, MC14LC5004_I2C, MC14LC5004_I2C_GPIO,
};

const struct rig_board rig_mc145000_boards[] = { MC145000_GPIO, MC145000_SPI };

const struct rig_board rig_mc14lc500x_boards[] = {
	MC14LC5003_GPIO, MC14LC5004_I2C, MC14LC5004_I2C_GPIO,
};

const struct rig_board *rig_chain(struct kunit *test, const struct rig_board *board,
				  unsigned int slaves)
{
	struct rig_board *chain = kunit_kmalloc(test, sizeof(*chain), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, chain);
	*chain = *board;
	chain->width = CHAIN_WIDTH(slaves);
	chain->name = rig_format(test, "%s with %u slaves", board->name, slaves);
	chain->tree = rig_format(test,
				 "%s &sim { muxlcd,slaves = <%u>; }; &lcd { motorola,slaves = <%u>; };",
				 board->tree, slaves, slaves);
	return chain;
}
