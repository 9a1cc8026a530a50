// SPDX-License-Identifier: GPL-2.0-only

#include "rig.h"

#define CHAIN_WIDTH(slaves) (12 + 11 * (slaves))
#define MC141519_COLUMNS 160

#define BUS "#address-cells = <1>; #size-cells = <0>;"

#define SIM(chip, more)									\
	"sim: rig$-sim {"								\
	"  compatible = \"muxlcd,sim-" chip "\"; label = \"rig$\";"			\
	"  gpio-controller; #gpio-cells = <2>;" more					\
	"};"

#define LCD(address, compatible, more)							\
	"lcd: rig$-lcd" address " { compatible = \"" compatible "\";" more "};"

#define PAGED(chip, via, nodes) {							\
	.name = chip " on " #via,							\
	.bus = MUXLCD_SIM_##via,							\
	.width = 120,									\
	.height = 32,									\
	.has_standby = true,								\
	.has_contrast_register = true,							\
	.annunciators = 4,								\
	.tree = nodes,									\
}

#define D0_TO_D6									\
	"<&sim 0 0>, <&sim 1 0>, <&sim 2 0>, <&sim 3 0>, <&sim 4 0>, <&sim 5 0>, <&sim 6 0>"

#define DC_CE_RES "dc-gpios = <&sim 8 0>; enable-gpios = <&sim 11 0>; reset-gpios = <&sim 12 1>;"

#define PAGED_ON_GPIO(vendor, chip)							\
	PAGED(#chip, GPIO, SIM(#chip, "")						\
	      LCD("", #vendor "," #chip,						\
		  "data-gpios = " D0_TO_D6 ", <&sim 7 0>;" DC_CE_RES			\
		  "strobe-gpios = <&sim 9 0>; rw-gpios = <&sim 10 0>;"))

#define PAGED_ON_SPI(vendor, chip)							\
	PAGED(#chip, SPI,								\
	      SIM(#chip, "bus: spi { cs-gpios = <&sim 9 0>;" BUS			\
		  LCD("@0", #vendor "," #chip,						\
		      "reg = <0>; spi-cs-high; spi-max-frequency = <8000000>;"		\
		      DC_CE_RES) "};"))

#define PAGED_ON_I2C(vendor, chip)							\
	PAGED(#chip, I2C,								\
	      SIM(#chip, "bus: i2c { clock-frequency = <400000>;" BUS			\
		  LCD("@20", #vendor "," #chip, "reg = <0x20>;") "};"))

#define MC141519(via, nodes) {								\
	.name = "mc141519 on " #via,							\
	.bus = MUXLCD_SIM_##via,							\
	.width = MC141519_COLUMNS,							\
	.height = 80,									\
	.has_standby = true,								\
	.host_scans = true,								\
	.tree = nodes "&sim { #pwm-cells = <3>; };",					\
}

#define MC141519_PINS									\
	"data-gpios = " D0_TO_D6 "; control-gpios = <&sim 7 0>, <&sim 8 0>;"		\
	"raa-gpios = <&sim 9 0>; p02-gpios = <&sim 10 0>; doff-gpios = <&sim 11 0>;"	\
	"select-gpios = <&sim 12 1>;"							\
	"pwms = <&sim 0 0 0>, <&sim 1 0 0>; pwm-names = \"bpclk\", \"frm\";"

#define MC141519_GPIO									\
	MC141519(GPIO, SIM("mc141519", "")						\
		 LCD("", "motorola,mc141519",						\
		     "clock-gpios = <&sim 17 0>; din-gpios = <&sim 18 0>;"		\
		     MC141519_PINS))

#define MC141519_SPI									\
	MC141519(SPI,									\
		 SIM("mc141519", "bus: spi {" BUS					\
		     LCD("@0", "motorola,mc141519",					\
			 "reg = <0>; spi-max-frequency = <4000000>;" MC141519_PINS) "};"))

#define SPLIT_PANEL									\
	"motorola,split-panel; select-gpios = <&sim 12 1>, <&sim 16 1>;"		\
	"&sim { muxlcd,split-panel; };"

#define SEGMENT(title, via, columns, nodes) \
	{ .name = title, .bus = MUXLCD_SIM_##via, .width = columns, .height = 4, .tree = nodes }

#define TWO_WIRES "clock-gpios = <&sim 0 0>; din-gpios = <&sim 1 0>;"

#define MC145000_GPIO									\
	SEGMENT("mc145000 on GPIO", GPIO, CHAIN_WIDTH(3),				\
		SIM("mc145000", "muxlcd,slaves = <3>;")					\
		LCD("", "motorola,mc145000", "motorola,slaves = <3>;" TWO_WIRES))

#define MC145000_SPI									\
	SEGMENT("mc145000 on SPI", SPI, CHAIN_WIDTH(3),					\
		SIM("mc145000", "muxlcd,slaves = <3>; bus: spi {" BUS			\
		    LCD("@0", "motorola,mc145000",					\
			"reg = <0>; motorola,slaves = <3>;"				\
			"spi-max-frequency = <4000000>;") "};"))

#define MC14LC5003_GPIO									\
	SEGMENT("mc14lc5003 on GPIO", GPIO, 32,						\
		SIM("mc14lc5003", "") LCD("", "motorola,mc14lc5003", TWO_WIRES))

#define MC14LC5004 LCD("@3f", "motorola,mc14lc5004", "reg = <0x3f>;")

#define MC14LC5004_I2C									\
	SEGMENT("mc14lc5004 on I2C", I2C, 32, SIM("mc14lc5004", "bus: i2c {" BUS MC14LC5004 "};"))

/* 6 is GPIO_OPEN_DRAIN. */
#define MC14LC5004_I2C_GPIO								\
	SEGMENT("mc14lc5004 on i2c-gpio", GPIO, 32,					\
		SIM("mc14lc5004", "")							\
		"bus: rig$-i2c { compatible = \"i2c-gpio\";"				\
		"  scl-gpios = <&sim 0 6>; sda-gpios = <&sim 1 6>;" BUS MC14LC5004 "};")

const struct rig_board rig_boards[] = {
	[RIG_MC141539_GPIO] = PAGED_ON_GPIO(motorola, mc141539),
	[RIG_HT0610_GPIO] = PAGED_ON_GPIO(holtek, ht0610),
	[RIG_MC141539_SPI] = PAGED_ON_SPI(motorola, mc141539),
	[RIG_HT0610_SPI] = PAGED_ON_SPI(holtek, ht0610),
	[RIG_MC141539_I2C] = PAGED_ON_I2C(motorola, mc141539),
	[RIG_HT0610_I2C] = PAGED_ON_I2C(holtek, ht0610),
	[RIG_MC141519_GPIO] = MC141519_GPIO,
	[RIG_MC141519_SPI] = MC141519_SPI,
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

const struct rig_board rig_bridged_boards[] = {
	PAGED_ON_SPI(motorola, mc141539),
	PAGED_ON_SPI(holtek, ht0610),
	PAGED_ON_I2C(motorola, mc141539),
	PAGED_ON_I2C(holtek, ht0610),
};

const struct rig_board rig_mc141519_boards[] = { MC141519_GPIO, MC141519_SPI };

const struct rig_board rig_segment_boards[] = {
	MC145000_GPIO, MC145000_SPI, MC14LC5003_GPIO, MC14LC5004_I2C, MC14LC5004_I2C_GPIO,
};

const struct rig_board rig_mc145000_boards[] = { MC145000_GPIO, MC145000_SPI };

const struct rig_board rig_mc14lc500x_boards[] = {
	MC14LC5003_GPIO, MC14LC5004_I2C, MC14LC5004_I2C_GPIO,
};

static struct rig_board *copy_board(struct kunit *test, const struct rig_board *board)
{
	struct rig_board *copy = kunit_kmalloc(test, sizeof(*copy), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, copy);
	*copy = *board;
	return copy;
}

const struct rig_board *rig_chain(struct kunit *test, const struct rig_board *board,
				  unsigned int slaves)
{
	struct rig_board *chain = copy_board(test, board);

	chain->width = CHAIN_WIDTH(slaves);
	chain->name = rig_format(test, "%s with %u slaves", board->name, slaves);
	chain->tree = rig_format(test,
				 "%s &sim { muxlcd,slaves = <%u>; }; &lcd { motorola,slaves = <%u>; };",
				 board->tree, slaves, slaves);
	return chain;
}

const struct rig_board *rig_panel(struct kunit *test, const struct rig_board *board,
				  unsigned int chips, unsigned int mux, bool split)
{
	struct rig_board *panel = copy_board(test, board);

	panel->width = MC141519_COLUMNS * chips;
	panel->height = split ? 2 * mux : mux;
	panel->name = rig_format(test, "%s at %u x %u", board->name, panel->width, panel->height);
	panel->tree = rig_format(test,
				 "%s &sim { muxlcd,chips = <%u>; muxlcd,multiplex-ratio = <%u>; };"
				 "&lcd { motorola,chips = <%u>; multiplex-ratio = <%u>; %s };",
				 board->tree, chips, mux, chips, mux, split ? SPLIT_PANEL : "");
	return panel;
}
