// SPDX-License-Identifier: GPL-2.0-only
/* Wrong maps, and wrong properties of a chip or its bus. Each gets one line that names it. */

#include "tables.h"

/* Six segments, which a seventh completes */
#define SIX(y)		"segments = <0 " #y " 1 " #y " 2 " #y " 3 " #y " 4 " #y " 5 " #y
#define GOOD(n)		"digit@" #n " { reg = <" #n ">;" SIX(n) " 6 " #n ">; };"
#define SECOND(more)	RIG_DIGITS(GOOD(0) "digit@1 { reg = <1>;" more "};")
#define MATRIX(map)	"dot-matrix = <2 1>; dot-map = <" map ">;"

/* Of two siblings that clash, either may be named. */
static const struct refusal refusals[] = {
	{ "segment past the right", ALL, SECOND(SIX(1) " 4000 1>;"), "digit@1" },
	{ "segment at the height", SEGMENT, SECOND(SIX(1) " 6 4>;"), "digit@1" },
	{ "segment that wraps 16 bits", ALL, SECOND(SIX(1) " 0x10006 1>;"), "digit@1" },
	{ "dot on its own segment", ALL, SECOND(SIX(1) " 6 1>; dot = <6 1>;"), "used twice" },
	{ "tie to another digit", ALL, SECOND("segment-b = <0 0>;"), "used twice" },
	{ "sign on a segment", ALL, RIG_DIGITS("minus = <0 0>;" GOOD(0)), "used twice" },
	{ "both spellings", ALL, SECOND(SIX(1) " 6 1>; segment-b = <7 1>;"), "segment-b" },
	{ "segment n", ALL, SECOND("segment-n = <7 1>;"), "segment-n" },
	{ "g among 14", ALL, SECOND("segment-g = <7 1>; segment-h = <8 1>;"), "segment-h" },
	{ "flag with a value", ALL, RIG_DIGITS("upside-down = <0>;" GOOD(0)), "upside-down" },
	{ "fields too short", ALL, RIG_DIGITS("fields = <1>;" GOOD(0) GOOD(1)), "fields" },
	{ "empty field", ALL, RIG_DIGITS("fields = <1 0>;" GOOD(0)), "fields" },
	{ "fields that wrap", ALL, RIG_DIGITS("fields = <0xffffffff 2>;" GOOD(0)), "fields" },
	{ "boot message with a line too many", ALL,
	  RIG_DIGITS("fields = <1 1>; boot-message = \"1\n2\n3\";" GOOD(0) GOOD(1)),
	  "boot-message" },
	{ "segment of another digit", ALL, SECOND(SIX(1) " 0 0>;"), "digit@" },
	{ "six segments", ALL, SECOND(SIX(1) ">;"), "digit@1" },
	{ "centred", ALL, RIG_DIGITS("align = \"centre\";" GOOD(0)), "align" },
	{ "half a pair", ALL, SECOND(SIX(1) " 6 1 7>;"), "digit@1" },
	{ "no segments", ALL, SECOND(""), "digit@1" },
	{ "dot on a segment", ALL, SECOND(SIX(1) " 6 1>; dot = <6 0>;"), "digit@" },
	{ "dot twice", ALL, SECOND(SIX(1) " 6 1>; dot = <7 0 7 0>;"), "digit@1" },
	{ "colon out of range", ALL, SECOND(SIX(1) " 6 1>; colon = <0 200>;"), "digit@1" },
	{ "gap in the digits", ALL, RIG_DIGITS(GOOD(0) GOOD(2)), "digit@2" },
	{ "digit twice", ALL, RIG_DIGITS(GOOD(0) "digit@1 { reg = <0>;" SIX(1) " 6 1>; };"),
	  "digit@" },
	{ "digit without reg", ALL, RIG_DIGITS("digit@0 {" SIX(0) " 6 0>; };"), "digit@0" },
	{ "LED at the height", SEGMENT, RIG_LEDS(LED(0, 4)), "led@0,4" },
	{ "LED on a segment", ALL, RIG_DIGITS(GOOD(0)) RIG_LEDS(LED(3, 0)), "led@3,0" },
	{ "LED twice", ALL, RIG_LEDS(LED(3, 0) "led@4,0 { reg = <3 0>; };"), "led@" },
	{ "LED without reg", ALL, RIG_LEDS("led@4,0 { };"), "led@4,0" },
	{ "LED with levels", ALL, RIG_LEDS("led@4,0 { reg = <4 0>; max-brightness = <255>; };"),
	  "max-brightness" },
	{ "no annunciators", UNREGULATED PORT,
	  RIG_ANNUNCIATORS("led@0 { reg = <0>; };"), "annunciator" },

	{ "short map", SHIFTED, MATRIX("0 0"), "dot-map" },
	{ "long map", SHIFTED, MATRIX("0 0 1 0 2 0"), "dot-map" },
	{ "dot twice", SHIFTED, MATRIX("1 1 1 1"), "dot-map" },
	{ "empty matrix", SHIFTED, "dot-matrix = <0 0>; dot-map;", "dot-matrix" },

	{ "mux 3", SHIFTED, "multiplex-ratio = <3>;", "multiplex-ratio" },
	{ "bias 4", SEGMENT, "bias-ratio = <4>;", "bias-ratio" },
	{ "9 Hz", SHIFTED, "frame-rate-hz = <9>;", "frame-rate-hz" },
	{ "1001 Hz", SHIFTED, "frame-rate-hz = <1001>;", "frame-rate-hz" },
	{ "contrast without a supply", UNREGULATED, "contrast = <3>;", "vlcd" },
	{ "range without a supply", UNREGULATED,
	  "vlcd-range-microvolt = <3000000 5000000>;", "vlcd-supply" },
	{ "console on four rows", SEGMENT, "linux,console;", "linux,console" },
	{ "SPI at 1 Hz", ANY_SPI, "spi-max-frequency = <1>;", "spi-max-frequency" },
	{ "clock beside a bus", ON(shifted_spi) ON(shifted_i2c) ON(shifted_bitbang),
	  "clock-gpios = <&sim 14 0>;", "clock-gpios" },
	{ "data beside a bus", ON(shifted_spi) ON(shifted_i2c) ON(shifted_bitbang),
	  "din-gpios = <&sim 14 0>;", "din-gpios" },
	{ "five backplanes", SEGMENT, "multiplex-ratio = <5>;", "multiplex-ratio" },
	{ "dot beside the glass", SEGMENT, "dot-matrix = <1 1>; dot-map = <0 4>;", "dot-map" },

	SELF_NAMED(PORT_SPI PORT_I2C, "data-gpios = <&sim 14 0>;", "data-gpios"),
	SELF_NAMED(PORT_SPI PORT_I2C, "strobe-gpios = <&sim 14 0>;", "strobe-gpios"),
	SELF_NAMED(PORT_SPI PORT_I2C, "enable-gpios = <&sim 14 0>;", "enable-gpios"),
	SELF_NAMED(PORT_I2C, "dc-gpios = <&sim 14 0>;", "dc-gpios"),
	{ "a port in mode 1", PORT_SPI, "spi-cpha;", "spi-cpha" },
	{ "a port in mode 2", PORT_SPI, "spi-cpol;", "spi-cpol" },
	{ "no room beside the control byte", PORT_I2C, "&bus { muxlcd,max-write-length = <1>; };",
	  "2 bytes" },
	{ "a port at another address", PORT_I2C, "reg = <0x3c>;", "no chip answers" },
	{ "no port", PORT_I2C, "&sim { muxlcd,absent; };", "no chip answers" },
};

RIG_TABLE(refusals);

void is_refused(struct kunit *test)
{
	const struct refusal *refusal = test->param_value;

	rig_for_each_board(refusal->boards) {
		struct rig *rig = rig_build(test, board, refusal->properties ?: refusal->name, "");

		rig_expect_refusal(rig, refusal->words);
		KUNIT_EXPECT_EQ_MSG(test, rig_stats(rig).cycles, 0, "on %s", rig->board->name);
		rig_remove(rig);
	}
}

#define DISABLED "status = \"disabled\";"

static void disabled_nodes_are_skipped(struct kunit *test)
{
	struct rig *rig;

	rig = rig_create(test, rig_board("mc14lc5003_gpio"),
			 SECOND(SIX(0) ">;" DISABLED)
			 RIG_LEDS("led@9,0 { reg = <9 0>; default-state = \"on\";" DISABLED "};"));
	KUNIT_EXPECT_EQ(test, rig_sysfs_number(rig, "num_chars"), 1);
	rig_expect_glass(rig, rig_picture(rig));
	rig_expect_working(rig);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(is_refused, refusals_row_gen_params),
	KUNIT_CASE(disabled_nodes_are_skipped),
	{}
};

RIG_SUITE(refusals, cases);
