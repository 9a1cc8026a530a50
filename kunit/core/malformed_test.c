// SPDX-License-Identifier: GPL-2.0-only
/* Every property missing, empty, too short, too long, zero and huge. */

#include "../rig/sets.h"

enum form { GOOD, MISSING, EMPTY, SHORT, LONG, ZERO, HUGE, FORMS };

#define OPTIONAL	BIT(MISSING)
#define FROM_ZERO	(BIT(MISSING) | BIT(ZERO))
#define ANY_FORM	GENMASK(FORMS - 1, 0)

#define FLAG(name, boards, ...)	{ name, boards, NULL, OPTIONAL | BIT(EMPTY), __VA_ARGS__ }
#define GPIO(name, boards, line, ...) \
	{ name "-gpios", boards, "<&sim " #line " 0>", __VA_ARGS__ }
#define SEVEN_LINES \
	"<&sim 0 0 &sim 1 0 &sim 2 0 &sim 3 0 &sim 4 0 &sim 5 0 &sim 6 0"

#define TWO_GPIOS	"mc145000_gpio mc14lc5003_gpio "
#define ON_SPI		PAGED_SPI "mc141519_spi mc145000_spi " PORT_SPI

/* One board of each chip, for what does not depend on the bus */
#define EACH_ST7565	"st7565_spi st7567_spi st7567_i2c uc1701_spi "
#define EACH_PORT	"pcd8544 " EACH_ST7565

#define REGULATOR	"&sim { supply: regulator { regulator-name = \"supply\"; }; }; %s"
#define FIVE_VOLTS								\
	"five_volts: rig$-five-volts { compatible = \"regulator-fixed\";"	\
	"regulator-name = \"5V\"; regulator-min-microvolt = <5000000>;"		\
	"regulator-max-microvolt = <5000000>; };"
#define SEGMENTS	"<0 0 1 0 2 0 3 0 4 0 5 0 6 0>"
#define IN_A_DIGIT	RIG_DIGITS("digit@0 { reg = <0>; segments = " SEGMENTS "; %s };")
#define IN_A_LED	RIG_LEDS("led@1,1 { reg = <1 1>; %s };")

/* @context is where the property goes. The probe must refuse every form but those in @takes. */
static const struct property_case {
	const char *name;
	const char *boards;
	const char *good;
	u32 takes;
	const char *context;
	/* The refusal of a missing property, if it names another */
	const char *missed_by;
} properties[] = {
	{ "label", ALL, "\"a\"", OPTIONAL },
	{ "multiplex-ratio", PAGED, "<32>", OPTIONAL },
	{ "multiplex-ratio", MC141519, "<80>", OPTIONAL },
	{ "multiplex-ratio", SEGMENT, "<4>", OPTIONAL },
	{ "bias-ratio", PAGED, "<7>", OPTIONAL },
	{ "bias-ratio", MC141519, "<9>", OPTIONAL },
	{ "bias-ratio", SEGMENT, "<3>", OPTIONAL },
	{ "contrast", PAGED, "<15>", FROM_ZERO },
	{ "rotation", ALL, "<180>", FROM_ZERO },
	{ "width-mm", ALL, "<10000>", OPTIONAL },
	{ "height-mm", ALL, "<10000>", OPTIONAL },
	{ "backlight", ALL, "<&sim>", OPTIONAL, "&sim { muxlcd,backlight; }; %s" },
	FLAG("invert", ALL),
	FLAG("linux,console", PAGED MC141519 EACH_PORT),
	{ "vdd-supply", ALL, "<&supply>", OPTIONAL, REGULATOR },
	{ "vlcd-supply", SEGMENT MC141519, "<&supply>", OPTIONAL, REGULATOR },
	{ "vlcd-range-microvolt", SEGMENT MC141519, "<4000000 5000000>", OPTIONAL,
	  "vlcd-supply = <&five_volts>; %s" },
	{ "bus-delay-ns", ALL, "<100>", FROM_ZERO },
	{ "refresh-interval-ms", ALL, "<86400000>", FROM_ZERO },
	/* The SPI core reads it, and the driver caps it. */
	{ "spi-max-frequency", ON_SPI, "<1000000>", ANY_FORM },

	{ "data-gpios", PARALLEL, SEVEN_LINES " &sim 7 0>" },
	GPIO("dc", PARALLEL PAGED_SPI, 8),
	GPIO("strobe", PARALLEL, 9),
	GPIO("rw", PARALLEL, 10, OPTIONAL),
	GPIO("enable", PARALLEL PAGED_SPI, 11, OPTIONAL),
	{ "reset-gpios", PARALLEL PAGED_SPI, "<&sim 12 1>", OPTIONAL },
	{ "motorola,charge-pump", PAGED, "\"off\"", OPTIONAL },
	FLAG("motorola,no-regulator", PAGED),
	FLAG("motorola,external-divider", PAGED),
	FLAG("motorola,external-contrast", PAGED),
	FLAG("motorola,external-clock", PAGED),
	{ "motorola,temperature-grade", PAGED, "<3>", FROM_ZERO },
	{ "clock-frequency", PAGED, "<50000>", OPTIONAL },
	FLAG("reverse-columns", PAGED MC141519),
	FLAG("reverse-rows", PAGED),
	{ "columns", PAGED, "<1 119>", OPTIONAL },
	{ "holtek,icon-contrast", HT0610, "<3>", FROM_ZERO },
	FLAG("holtek,icon-line-in-picture", HT0610, "multiplex-ratio = <33>; %s"),

	{ "data-gpios", ST7565_GPIO, SEVEN_LINES " &sim 7 0>" },
	GPIO("dc", ST7565_GPIO PORT_SPI, 8),
	{ "reset-gpios", ST7565, "<&sim 12 1>", OPTIONAL },
	{ "reset-gpios", PCD8544, "<&sim 12 1>" },
	{ "multiplex-ratio", EACH_ST7565, "<65>", OPTIONAL },
	{ "multiplex-ratio", PCD8544, "<48>", OPTIONAL },
	{ "bias-ratio", EACH_PORT, "<9>", OPTIONAL },
	{ "contrast", EACH_PORT, "<20>", FROM_ZERO },
	{ "columns", EACH_PORT, "<0 84>", OPTIONAL, "&sim { muxlcd,columns = <0 84>; }; %s" },
	{ "start-line", EACH_ST7565 PARALLEL, "<16>", FROM_ZERO },
	FLAG("reverse-columns", EACH_PORT),
	FLAG("reverse-rows", EACH_PORT),
	{ "frame-rate-hz", EACH_PORT PCF8576, "<70>", OPTIONAL },
	{ "sitronix,regulator-ratio", EACH_ST7565, "<2>", FROM_ZERO },
	{ "sitronix,booster-ratio", "st7565_spi st7567_i2c", "<4>", OPTIONAL },
	{ "nxp,temperature-coefficient", PCD8544, "<3>", FROM_ZERO },

	{ "data-gpios", MC141519, SEVEN_LINES ">" },
	{ "control-gpios", MC141519, "<&sim 7 0 &sim 8 0>" },
	GPIO("raa", MC141519, 9),
	GPIO("p02", MC141519, 10),
	GPIO("doff", MC141519, 11),
	{ "select-gpios", MC141519, "<&sim 12 1>", OPTIONAL },
	GPIO("clock", ON(MC141519_GPIO), 17),
	GPIO("din", ON(MC141519_GPIO), 18),
	{ "pwms", MC141519, "<&sim 0 0 0 &sim 1 0 0>" },
	{ "pwm-names", MC141519, "\"bpclk\", \"frm\"" },
	GPIO("bpclk", MC141519, 19, 0, RIG_GPIO_TIMING "%s"),
	GPIO("frm", MC141519, 20, 0, RIG_GPIO_TIMING "%s"),
	{ "motorola,external-timing", MC141519, NULL, BIT(EMPTY), RIG_EXTERNAL_TIMING "%s" },
	{ "frame-rate-hz", MC141519 SHIFTED, "<64>", OPTIONAL },
	{ "motorola,pwm-tick-ns", MC141519, "<1>", OPTIONAL },
	{ "motorola,chips", MC141519, "<1>", OPTIONAL },
	{ "motorola,split-panel", MC141519, NULL, BIT(EMPTY),
	  "select-gpios = <&sim 12 1 &sim 16 1>; &sim { muxlcd,split-panel; }; %s",
	  "select-gpios" },

	GPIO("clock", TWO_GPIOS, 0),
	GPIO("din", TWO_GPIOS, 1),
	{ "motorola,slaves", MC145000, "<3>", FROM_ZERO },
	GPIO("frame-sync", MC145000, 2, OPTIONAL),
	GPIO("latch", MC14LC500X, 2, OPTIONAL),
	FLAG("motorola,frontplane-major", MC14LC500X),
	GPIO("clock", HT1621, 0),
	GPIO("din", HT1621, 1),
	{ "enable-gpios", HT1621, "<&sim 2 1>" },
	{ "holtek,clock-source", HT1621, "\"rc\"", OPTIONAL },
	{ "nxp,chips", PCF8576, "<1>", OPTIONAL },
	FLAG("nxp,power-saving", PCF8576),
	FLAG("nxp,positive-vlcd", PCF8576),
	{ "dot-map", HT1621 PCF8576, "<0 0 1 1>", 0, "dot-matrix = <2 1>; %s" },
	{ "dot-matrix", SHIFTED, "<2 1>", 0, "dot-map = <0 0 1 1>; %s" },
	{ "dot-map", SHIFTED, "<0 0 1 1>", 0, "dot-matrix = <2 1>; %s" },

	{ "reg", ALL, "<0>", BIT(ZERO), IN_A_DIGIT },
	{ "segments", ALL, SEGMENTS, BIT(ZERO), IN_A_DIGIT },
	{ "dot", ALL, "<1 1>", OPTIONAL, IN_A_DIGIT },
	{ "colon", ALL, "<1 1>", OPTIONAL, IN_A_DIGIT },
	{ "segment-b", ALL, "<1 1>", BIT(ZERO), RIG_DIGITS("digit@0 { reg = <0>; %s };"),
	  "segments" },
	{ "reg", ALL, "<1 1>", BIT(ZERO), IN_A_LED },
	{ "default-state", ALL, "\"on\"", OPTIONAL, IN_A_LED },
	{ "reg", PAGED, "<1>", BIT(ZERO), RIG_ANNUNCIATORS("led@1 { %s };") },
};

RIG_TABLE(properties);

/* As many cells as the good value has, each of them @cell. */
static const char *filled(struct kunit *test, const char *good, const char *cell)
{
	const char *cells = cell;

	while (good && (good = strchr(good + 1, ' ')))
		cells = rig_format(test, "%s %s", cells, cell);
	return rig_format(test, "<%s>", cells);
}

/* A list lacks its last entry, a text is cut to nothing, and a number has only two bytes. */
static const char *shortened(struct kunit *test, const char *good)
{
	const char *last = good ? strrchr(good, ' ') : NULL;

	if (good && *good == '"')
		return "\"\"";
	return last ? rig_format(test, "%.*s>", (int)(last - good), good) : "[00 01]";
}

static const char *definition(struct kunit *test, enum form form)
{
	const struct property_case *property = test->param_value;
	const char *name = property->name, *good = property->good;

	switch (form) {
	case GOOD:
		return rig_format(test, good ? "%s = %s;" : "%s;", name, good);
	case MISSING:
		return rig_format(test, "%s; /delete-property/ %s;", name, name);
	case EMPTY:
		return rig_format(test, "%s;", name);
	case SHORT:
		return rig_format(test, "%s = %s;", name, shortened(test, good));
	case LONG:
		return rig_format(test, "%s = %s, <1>;", name, good ?: "<1>");
	default:
		return rig_format(test, "%s = %s;", name,
				  filled(test, good, form == ZERO ? "0" : "0xffffffff"));
	}
}

static void try_form(struct kunit *test, const struct rig_board *board, enum form form)
{
	const struct property_case *property = test->param_value;
	const char *text = definition(test, form), *words = property->name;
	struct rig *rig;

	rig = rig_build(test, board, rig_format(test, property->context ?: "%s", text),
			strstr(property->name, "microvolt") ? FIVE_VOLTS : "");
	if (form == GOOD || property->takes & BIT(form)) {
		KUNIT_EXPECT_TRUE(test, rig_bound(rig));
		rig_expect_no_complaint(rig);
	} else {
		rig_expect_refusal(rig, form == MISSING ? property->missed_by ?: words : words);
		KUNIT_EXPECT_EQ(test, rig_stats(rig).cycles, 0);
	}
	KUNIT_ASSERT_TRUE_MSG(test, rig_is_faultless(rig), "%s on %s", text, board->name);
	rig_remove(rig);
}

static void is_taken_or_refused_by_name(struct kunit *test)
{
	const struct property_case *property = test->param_value;

	rig_for_each_board(property->boards)
		for (enum form form = 0; form < FORMS; form++)
			try_form(test, board, form);
}

static const struct label {
	const char *name;
	bool good;
} labels[] = {
	{ "a/b" }, { "/" }, { "." }, { ".." }, { "../a" }, { "a.b" }, { "a b" }, { " " }, { "a:b" },
	{ "-a" }, { "_a" }, { "a%s" }, { "\xc3\xa4" }, { "a2345678901234567890123456789012" },
	{ "a234567890123456789012345678901", true }, { "0", true }, { "A_b-1", true },
};

RIG_TABLE(labels);

static void label_must_make_a_plain_file_name(struct kunit *test)
{
	const struct label *label = test->param_value;
	struct rig *rig = rig_build(test, rig_board("mc14lc5003_gpio"),
				    rig_format(test, "label = \"%s\";", label->name), "");

	if (label->good)
		KUNIT_EXPECT_STREQ(test, rig_child_name(rig, "muxlcd"), label->name);
	else
		rig_expect_refusal(rig, "label must be 1 to 31");
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(is_taken_or_refused_by_name, properties_row_gen_params),
	KUNIT_CASE_PARAM(label_must_make_a_plain_file_name, labels_row_gen_params),
	{}
};

RIG_SUITE(malformed, cases);
