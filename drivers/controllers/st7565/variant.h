/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_ST7565_VARIANT_H
#define MUXLCD_ST7565_VARIANT_H

#include "../../engines/paged/paged.h"
#include "commands.h"

#define ST7565_MAX_CONTRAST	63

/* What a step adds to its byte */
enum st7565_argument {
	ST7565_NONE,
	ST7565_BIAS,
	ST7565_COLUMN_ORDER,
	ST7565_ROW_ORDER,
	ST7565_REGULATOR_RATIO,
	ST7565_BOOSTER_RATIO,
	ST7565_CONTRAST,
	ST7565_POWER,
	ST7565_START_LINE,
	ST7565_PAUSE,		/* nothing is sent, and the byte is milliseconds */
	ST7565_END,
};

enum st7565_when {
	ST7565_ALWAYS,
	ST7565_AT_START,	/* not in a refresh, where it would show */
	ST7565_WITHOUT_RESET,	/* at a start, in place of the reset line */
};

struct st7565_step {
	u8 byte;
	u8 argument;
	u8 when;
};

struct st7565_defaults {
	u8 bias;
	u8 regulator_ratio;
	u8 contrast;
};

/**
 * struct st7565_variant - a chip of the family
 * @attention: makes it take commands, whatever state it is in
 * @init: follows that, and sets the glass and its voltages up
 * @drain: follows the commands for standby, if they leave the LCD voltage up; or NULL
 * @timing: of its buses
 * @ratings: of its supplies. Without one for vlcd-supply, it has no pin for that.
 * @vlcd_mv: the LCD voltage at regulator ratio 0, the highest contrast and 25 C
 * @max_vlcd_mv: the most that this may be
 * @max_segment_mv: the most for the segments' share, which is twice the bias, or 0
 * @max_boost_uv: the most that the booster may make of the supply, or 0
 * @min_booster: the least multiple of the booster, or 0 if no command sets it
 * @max_booster: the greatest
 * @discharge_ms: from standby until the supply may be cut
 * @frame_hz: its rate at every duty, or 0 if that follows the duty
 * @defaults: at a duty of 1/65
 * @has_mux_53: it has a duty of 1/53
 * @has_i2c: it has an I2C port
 */
struct st7565_variant {
	const struct st7565_step *attention;
	const struct st7565_step *init;
	const struct st7565_step *drain;
	struct muxlcd_dc_timing timing;
	struct muxlcd_ratings ratings;
	u16 vlcd_mv;
	u16 max_vlcd_mv;
	u16 max_segment_mv;
	u32 max_boost_uv;
	u8 min_booster;
	u8 max_booster;
	u8 discharge_ms;
	u8 frame_hz;
	struct st7565_defaults defaults;
	bool has_mux_53;
	bool has_i2c;
};

#endif
