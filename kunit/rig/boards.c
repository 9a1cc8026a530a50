// SPDX-License-Identifier: GPL-2.0-only

#include "rig.h"

#define PAGED_ON_GPIO(vendor, chip) {							\
	.name = #chip,									\
	.width = 120,									\
	.height = 32,									\
	.tree = "sim: rig$-sim {"							\
		"  compatible = \"muxlcd,sim-" #chip "\"; label = \"rig$\";"		\
		"  gpio-controller; #gpio-cells = <2>;"					\
		"};"									\
		"lcd: rig$-lcd {"							\
		"  compatible = \"" #vendor "," #chip "\";"				\
		"  data-gpios = <&sim 0 0>, <&sim 1 0>, <&sim 2 0>, <&sim 3 0>,"	\
		"               <&sim 4 0>, <&sim 5 0>, <&sim 6 0>, <&sim 7 0>;"	\
		"  dc-gpios = <&sim 8 0>; strobe-gpios = <&sim 9 0>;"			\
		"  rw-gpios = <&sim 10 0>; enable-gpios = <&sim 11 0>;"			\
		"  reset-gpios = <&sim 12 1>;"						\
		"};",									\
}

const struct rig_board rig_boards[] = {
	PAGED_ON_GPIO(motorola, mc141539),
	PAGED_ON_GPIO(holtek, ht0610),
};
