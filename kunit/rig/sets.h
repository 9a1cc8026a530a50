/* SPDX-License-Identifier: GPL-2.0-only */
/* Sets of boards, for tables whose rows hold for several. Side by side, they add up. */
#ifndef RIG_SETS_H
#define RIG_SETS_H

#include "rig.h"

#define ON(board)	#board " "
#define ALL		"* "
#define PARALLEL	"mc141539_gpio ht0610_gpio "
#define PAGED_SPI	"mc141539_spi ht0610_spi "
#define PAGED_I2C	"mc141539_i2c ht0610_i2c "
#define BRIDGED		"mc141539_spi ht0610_spi " PAGED_I2C
#define HT0610		"ht0610 "
#define PAGED		"mc141539 " HT0610
#define ST7565		"st7565 st7567 uc1701 "
#define ST7565_GPIO	"st7565_gpio st7567_gpio uc1701_gpio "
#define ST7565_SPI	"st7565_spi st7567_spi uc1701_spi "
#define MC141519	"mc141519 "
#define MC14LC5004	"mc14lc5004 "

/* The kinds, which a board claims in its own file */
#define ANY_SPI		"*_spi "
/* Chips of pages with a serial port and an LCD voltage of their own */
#define PORT		"port "
#define PORT_SPI	"port_spi "
#define PORT_I2C	"port_i2c "
/* Chips that take their LCD voltage from outside */
#define UNREGULATED	"unregulated "
/* Chips of four backplanes at most. The shifted ones have one mode, and no addresses. */
#define SEGMENT		"segment "
#define SHIFTED		"shifted "

#endif
