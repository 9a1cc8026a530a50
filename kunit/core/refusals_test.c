// SPDX-License-Identifier: GPL-2.0-only
/* Wrong maps, and wrong properties of a chip or its bus. Each gets one line that names it. */

#include "../rig/sets.h"

/* Six segments, which a seventh completes */
#define SIX(y)		"segments = <0 " #y " 1 " #y " 2 " #y " 3 " #y " 4 " #y " 5 " #y
#define GOOD(n)		"digit@" #n " { reg = <" #n ">;" SIX(n) " 6 " #n ">; };"
#define SECOND(more)	RIG_DIGITS(GOOD(0) "digit@1 { reg = <1>;" more "};")
#define LED(x, y)	"led@" #x "," #y " { reg = <0x" #x " 0x" #y ">; };"
#define MATRIX(map)	"dot-matrix = <2 1>; dot-map = <" map ">;"
#define SELF_NAMED(boards, properties, words)	{ properties, boards, NULL, words }

/* Of two siblings that clash, either may be named. */
static const struct refusal {
	const char *name;
	const char *boards;
	const char *properties, *words;
} refusals[] = {
	{ "segment past the right", ALL, SECOND(SIX(1) " 4000 1>;"), "digit@1" },
	{ "segment at the width", MC14LC500X, SECOND(SIX(1) " 32 1>;"), "digit@1" },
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
	{ "LED at the width", MC145000, RIG_LEDS(LED(2d, 0)), "led@2d,0" },
	{ "LED at the height", SEGMENT, RIG_LEDS(LED(0, 4)), "led@0,4" },
	{ "LED on a segment", ALL, RIG_DIGITS(GOOD(0)) RIG_LEDS(LED(3, 0)), "led@3,0" },
	{ "LED twice", ALL, RIG_LEDS(LED(3, 0) "led@4,0 { reg = <3 0>; };"), "led@" },
	{ "LED without reg", ALL, RIG_LEDS("led@4,0 { };"), "led@4,0" },
	{ "LED with levels", ALL, RIG_LEDS("led@4,0 { reg = <4 0>; max-brightness = <255>; };"),
	  "max-brightness" },
	{ "LED beside a narrow glass", PAGED, "columns = <10 16>;" RIG_LEDS(LED(10, 0)),
	  "led@10,0" },
	{ "LED below mux 16", PAGED, "multiplex-ratio = <16>;" RIG_LEDS(LED(0, 10)), "led@0,10" },
	{ "icon line at mux 32", PAGED, RIG_LEDS(LED(0, 20)), "led@0,20" },
	{ "fifth annunciator", PAGED, RIG_ANNUNCIATORS("led@4 { reg = <4>; };"), "led@4" },
	{ "annunciator twice", PAGED,
	  RIG_ANNUNCIATORS("led@0 { reg = <0>; }; led@1 { reg = <0>; };"), "led@" },
	{ "no annunciators", SEGMENT MC141519 ST7565 PCD8544,
	  RIG_ANNUNCIATORS("led@0 { reg = <0>; };"), "annunciator" },

	{ "matrix without map", SHIFTED, "dot-matrix = <2 1>;", "dot-map" },
	{ "map without matrix", SHIFTED, "dot-map = <0 0>;", "dot-matrix" },
	{ "short map", SHIFTED, MATRIX("0 0"), "dot-map" },
	{ "long map", SHIFTED, MATRIX("0 0 1 0 2 0"), "dot-map" },
	{ "dot twice", SHIFTED, MATRIX("1 1 1 1"), "dot-map" },
	{ "dot at the height", SHIFTED, MATRIX("0 0 0 4"), "dot-map" },
	{ "dot at the width", MC14LC500X, MATRIX("0 0 32 0"), "dot-map" },
	{ "empty matrix", SHIFTED, "dot-matrix = <0 0>; dot-map;",
	  "dot-matrix" },

	{ "mux 3", SHIFTED, "multiplex-ratio = <3>;", "multiplex-ratio" },
	{ "bias 4", SEGMENT, "bias-ratio = <4>;", "bias-ratio" },
	{ "9 Hz", SHIFTED MC141519, "frame-rate-hz = <9>;", "frame-rate-hz" },
	{ "1001 Hz", SHIFTED MC141519, "frame-rate-hz = <1001>;",
	  "frame-rate-hz" },
	{ "contrast without a supply", SEGMENT MC141519, "contrast = <3>;", "vlcd" },
	{ "range without a supply", SEGMENT MC141519,
	  "vlcd-range-microvolt = <3000000 5000000>;", "vlcd-supply" },
	{ "console on four rows", SEGMENT, "linux,console;", "linux,console" },
	{ "a chain that takes half a minute", MC145000,
	  "motorola,slaves = <255>; bus-delay-ns = <1000000>;", "bus-delay-ns" },
	{ "rows that take half a minute", MC141519, "bus-delay-ns = <1000000>;", "bus-delay-ns" },
	{ "SPI at 1 Hz", PAGED_SPI ON(MC141519_SPI) ON(MC145000_SPI),
	  "spi-max-frequency = <1>;", "spi-max-frequency" },
	{ "256 slaves", MC145000, "motorola,slaves = <256>;", "motorola,slaves" },
	{ "frame-sync that cannot interrupt", MC145000, "frame-sync-gpios = <&sim 14 0>;",
	  "frame-sync" },
	{ "SPI mode 3", ON(MC145000_SPI), "spi-cpol; spi-cpha;", "spi-cpha" },
	{ "no clock", ON(MC145000_GPIO) ON(MC14LC5003_GPIO), "/delete-property/ clock-gpios;",
	  "clock" },
	{ "no data", ON(MC145000_GPIO) ON(MC14LC5003_GPIO), "/delete-property/ din-gpios;",
	  "din" },
	{ "clock beside a bus", ON(MC145000_SPI) MC14LC5004, "clock-gpios = <&sim 14 0>;",
	  "clock-gpios" },
	{ "data beside a bus", ON(MC145000_SPI) MC14LC5004, "din-gpios = <&sim 14 0>;",
	  "din-gpios" },
	{ "other address", MC14LC5004, "reg = <0x3e>;", "0x3f" },
	{ "short writes", ON(MC14LC5004_I2C), "&bus { muxlcd,max-write-length = <15>; };", "16" },
	{ "no adapter", ON(MC14LC5003_GPIO), "compatible = \"motorola,mc14lc5004\";", "I2C" },
	{ "five backplanes", SEGMENT, "multiplex-ratio = <5>;", "multiplex-ratio" },
	{ "dot beside the glass", SEGMENT, "dot-matrix = <1 1>; dot-map = <0 4>;", "dot-map" },
	{ "one common", HT1621, "multiplex-ratio = <1>;", "multiplex-ratio" },
	{ "unknown clock", HT1621, "holtek,clock-source = \"pll\";", "holtek,clock-source" },
	{ "static with a bias", PCF8576, "multiplex-ratio = <1>; bias-ratio = <2>;", "bias-ratio" },
	{ "empty cascade", PCF8576, "nxp,chips = <0>;", "nxp,chips" },
	{ "cascade of 9", PCF8576, "nxp,chips = <9>;", "nxp,chips" },
	{ "address beside SA0", PCF8576, "reg = <0x3a>;", "0x38 or 0x39" },
	{ "no room for data", ON(PCF8576_I2C), "&bus { muxlcd,max-write-length = <2>; };",
	  "3 bytes" },

	{ "mux 15", MC141519, "multiplex-ratio = <15>;", "multiplex-ratio" },
	{ "mux 81", MC141519, "multiplex-ratio = <81>;", "multiplex-ratio" },
	{ "no chips", MC141519, "motorola,chips = <0>;", "motorola,chips" },
	{ "9 chips", MC141519, "motorola,chips = <9>;", "motorola,chips" },
	{ "bias 8 at mux 80", MC141519, "bias-ratio = <8>;", "bias-ratio" },
	{ "bias 11 at mux 80", MC141519, "bias-ratio = <11>;", "bias-ratio" },
	{ "bias 4 at mux 16", MC141519, "multiplex-ratio = <16>; bias-ratio = <4>;", "bias-ratio" },
	{ "bias 6 at mux 16", MC141519, "multiplex-ratio = <16>; bias-ratio = <6>;", "bias-ratio" },
	{ "split with one select", MC141519, "motorola,split-panel;", "select-gpios" },
	{ "split with no select", MC141519, "motorola,split-panel; /delete-property/ select-gpios;",
	  "select-gpios" },
	{ "two selects for one half", MC141519, "select-gpios = <&sim 12 1>, <&sim 16 1>;",
	  "select-gpios" },
	{ "one data line", MC141519, "data-gpios = <&sim 14 0>;", "data-gpios" },
	{ "one control line", MC141519, "control-gpios = <&sim 14 0>;", "control-gpios" },
	{ "no RAA", MC141519, "/delete-property/ raa-gpios;", "raa-gpios" },
	{ "no P02", MC141519, "/delete-property/ p02-gpios;", "p02-gpios" },
	{ "no DOFF", MC141519, "/delete-property/ doff-gpios;", "doff-gpios" },
	{ "no SHCLK", ON(MC141519_GPIO), "/delete-property/ clock-gpios;", "clock-gpios" },
	{ "no serial data", ON(MC141519_GPIO), "/delete-property/ din-gpios;", "din-gpios" },
	{ "SHCLK beside SPI", ON(MC141519_SPI), "clock-gpios = <&sim 14 0>;", "clock-gpios" },
	{ "serial data beside SPI", ON(MC141519_SPI), "din-gpios = <&sim 14 0>;", "din-gpios" },
	{ "rows in SPI mode 3", ON(MC141519_SPI), "spi-cpol; spi-cpha;", "spi-cpha" },
	{ "no timing", MC141519, RIG_NO_PWMS, "pwms" },
	{ "PWMs and external timing", MC141519, "motorola,external-timing;", "external-timing" },
	{ "PWMs and GPIOs", MC141519, "frm-gpios = <&sim 20 0>; bpclk-gpios = <&sim 14 0>;",
	  "bpclk-gpios" },
	{ "BPCLK alone", MC141519, RIG_GPIO_TIMING "/delete-property/ frm-gpios;", "frm-gpios" },
	{ "scan GPIOs that sleep", MC141519, RIG_GPIO_TIMING "&sim { muxlcd,sleeping-gpios; };",
	  "sleep" },
	{ "one PWM", MC141519, "pwms = <&sim 0 0 0>; pwm-names = \"bpclk\";", "frm" },
	{ "PWMs of two controllers", ON(MC141519_GPIO),
	  "pwms = <&sim 0 0 0>, <&other 1 0 0>; &root { other: rig$-other { label = \"other\";"
	  "compatible = \"muxlcd,sim-mc141519\"; gpio-controller; #gpio-cells = <2>;"
	  "#pwm-cells = <3>; }; };", "drift apart; use bpclk-gpios" },
	{ "tick of 0", MC141519, "motorola,pwm-tick-ns = <0>;", "motorola,pwm-tick-ns" },
	{ "tick past half a period", MC141519, "motorola,pwm-tick-ns = <120000>;",
	  "motorola,pwm-tick-ns" },
	{ "tick without PWMs", MC141519, RIG_GPIO_TIMING "motorola,pwm-tick-ns = <1000>;",
	  "motorola,pwm-tick-ns" },

	SELF_NAMED(PARALLEL, "/delete-property/ data-gpios;", "data-gpios"),
	SELF_NAMED(PARALLEL, "/delete-property/ dc-gpios;", "dc-gpios"),
	SELF_NAMED(PARALLEL, "/delete-property/ strobe-gpios;", "strobe-gpios"),
	SELF_NAMED(PARALLEL, "data-gpios = <&sim 0 0>, <&sim 1 0>;", "data-gpios&8"),
	SELF_NAMED(PARALLEL, "multiplex-ratio = <17>;", "multiplex-ratio&16&32"),
	SELF_NAMED(PARALLEL, "multiplex-ratio = <0>;", "multiplex-ratio&16&32"),
	SELF_NAMED(ON(MC141539_GPIO), "multiplex-ratio = <33>;", "multiplex-ratio&16&32"),
	SELF_NAMED(ON(HT0610_GPIO), "multiplex-ratio = <34>;", "multiplex-ratio&33"),
	SELF_NAMED(PARALLEL, "bias-ratio = <6>;", "bias-ratio&5&7"),
	SELF_NAMED(PARALLEL, "contrast = <16>;", "contrast&15"),
	SELF_NAMED(PARALLEL, "contrast = <0x108>;", "contrast&15"),
	SELF_NAMED(PARALLEL, "contrast;", "contrast"),
	SELF_NAMED(PARALLEL, "contrast = /bits/ 8 <3>;", "contrast"),
	SELF_NAMED(PARALLEL, "rotation = <45>;", "rotation&90&270"),
	SELF_NAMED(PARALLEL, "rotation = <360>;", "rotation&90&270"),
	SELF_NAMED(PARALLEL, "motorola,charge-pump = \"on\";",
		   "motorola,charge-pump&tripler&doubler"),
	SELF_NAMED(PARALLEL, "motorola,charge-pump;", "motorola,charge-pump"),
	SELF_NAMED(PARALLEL, "motorola,temperature-grade = <4>;", "motorola,temperature-grade&3"),
	SELF_NAMED(PARALLEL, "clock-frequency = <14999>;", "clock-frequency&15000&50000"),
	SELF_NAMED(PARALLEL, "clock-frequency = <50001>;", "clock-frequency&15000&50000"),
	SELF_NAMED(PARALLEL, "columns = <0 0>;", "columns&120"),
	SELF_NAMED(PARALLEL, "columns = <1 120>;", "columns&120"),
	SELF_NAMED(PARALLEL, "columns = <0xffffffff 2>;", "columns&120"),
	SELF_NAMED(PARALLEL, "columns = <8>;", "columns"),
	SELF_NAMED(PARALLEL, "motorola,no-regulator; contrast = <3>;",
		   "motorola,no-regulator&contrast"),
	SELF_NAMED(PARALLEL, "motorola,no-regulator; motorola,external-contrast;",
		   "motorola,no-regulator&motorola,external-contrast"),
	SELF_NAMED(PARALLEL, "motorola,no-regulator; motorola,temperature-grade = <1>;",
		   "motorola,no-regulator&motorola,temperature-grade"),
	SELF_NAMED(PARALLEL, "motorola,external-contrast; contrast = <3>;",
		   "motorola,external-contrast"),
	SELF_NAMED(PARALLEL, "vlcd-supply = <&sim>;", "vlcd-supply&motorola,charge-pump"),
	SELF_NAMED(ON(HT0610_GPIO), "holtek,icon-contrast = <4>;", "holtek,icon-contrast&3"),
	SELF_NAMED(ON(HT0610_GPIO), "holtek,icon-line-in-picture;",
		   "holtek,icon-line-in-picture&33"),
	SELF_NAMED(PARALLEL, "columns = <0 7>; rotation = <90>; linux,console;",
		   "linux,console&8"),

	{ "data lines beside a bridge", BRIDGED, "data-gpios = <&sim 14 0>;", "data-gpios" },
	{ "strobe beside a bridge", BRIDGED, "strobe-gpios = <&sim 14 0>;", "strobe-gpios" },
	{ "R/W beside a bridge", BRIDGED, "rw-gpios = <&sim 14 0>;", "rw-gpios" },
	{ "74HC164 without D/C", PAGED_SPI, "/delete-property/ dc-gpios;", "dc-gpios" },
	{ "74HC164 with a low select", PAGED_SPI,
	  "&bus { cs-gpios = <&sim 14 1>; }; /delete-property/ spi-cs-high;", "spi-cs-high" },
	{ "74HC164 in mode 1", PAGED_SPI, "spi-cpha;", "spi-cpha" },
	{ "74HC164 in mode 2", PAGED_SPI, "spi-cpol;", "spi-cpol" },
	{ "D/C beside a PCF8575", PAGED_I2C, "dc-gpios = <&sim 14 0>;", "dc-gpios" },
	{ "RES beside a PCF8575", PAGED_I2C, "reset-gpios = <&sim 14 0>;", "reset-gpios" },
	{ "CE beside a PCF8575", PAGED_I2C, "enable-gpios = <&sim 14 0>;", "enable-gpios" },
	{ "writes of one byte", PAGED_I2C, "&bus { muxlcd,max-write-length = <1>; };", "2" },
	{ "PCF8575 at another address", PAGED_I2C, "reg = <0x21>;", "no chip answers" },
	{ "no PCF8575", PAGED_I2C, "&sim { muxlcd,absent; };", "no chip answers" },

	SELF_NAMED(PORT_SPI PORT_I2C, "data-gpios = <&sim 14 0>;", "data-gpios"),
	SELF_NAMED(PORT_SPI PORT_I2C, "strobe-gpios = <&sim 14 0>;", "strobe-gpios"),
	SELF_NAMED(PORT_SPI PORT_I2C, "enable-gpios = <&sim 14 0>;", "enable-gpios"),
	SELF_NAMED(PORT_I2C, "dc-gpios = <&sim 14 0>;", "dc-gpios"),
	{ "a port in mode 1", PORT_SPI, "spi-cpha;", "spi-cpha" },
	{ "a port in mode 2", PORT_SPI, "spi-cpol;", "spi-cpol" },
	{ "a port at 1 Hz", PORT_SPI, "spi-max-frequency = <1>;", "spi-max-frequency" },
	{ "no room beside the control byte", PORT_I2C, "&bus { muxlcd,max-write-length = <1>; };",
	  "2 bytes" },
	{ "ST7567S at another address", PORT_I2C, "reg = <0x3c>;", "no chip answers" },
	{ "no ST7567S", PORT_I2C, "&sim { muxlcd,absent; };", "no chip answers" },
	{ "PCD8544 without a reset", PCD8544, "/delete-property/ reset-gpios;",
	  "reset-gpios&damaged" },
	{ "LED below the icon line", ST7565, RIG_LEDS(LED(0, 41)), "led@0,41" },
	{ "LED below the PCD8544's glass", PCD8544, RIG_LEDS(LED(0, 30)), "led@0,30" },
};

RIG_TABLE(refusals);

static void is_refused(struct kunit *test)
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
