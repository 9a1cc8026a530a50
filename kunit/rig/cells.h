/* SPDX-License-Identifier: GPL-2.0-only */
/* Sets of enum rig_cell, for tables whose rows hold for several. */
#ifndef RIG_CELLS_H
#define RIG_CELLS_H

#include "rig.h"

#define ON(cell)	BIT(RIG_##cell)
#define ALL		GENMASK(RIG_CELLS - 1, 0)
#define PAGED_SPI	(ON(MC141539_SPI) | ON(HT0610_SPI))
#define PAGED_I2C	(ON(MC141539_I2C) | ON(HT0610_I2C))
#define BRIDGED		(PAGED_SPI | PAGED_I2C)
#define PAGED		(ON(MC141539_GPIO) | ON(HT0610_GPIO) | BRIDGED)
#define MC141519	(ON(MC141519_GPIO) | ON(MC141519_SPI))
#define MC145000	(ON(MC145000_GPIO) | ON(MC145000_SPI))
#define MC14LC5004	(ON(MC14LC5004_I2C) | ON(MC14LC5004_I2C_GPIO))
#define MC14LC500X	(ON(MC14LC5003_GPIO) | MC14LC5004)
#define SEGMENT		(MC145000 | MC14LC500X)

#endif
