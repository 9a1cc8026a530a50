// SPDX-License-Identifier: GPL-2.0-only
/* Every property missing, empty, too short, too long, zero and huge. */

#include "tables.h"

#define REGULATOR	"&sim { supply: regulator { regulator-name = \"supply\"; }; }; %s"
#define FIVE_VOLTS								\
	"five_volts: rig$-five-volts { compatible = \"regulator-fixed\";"	\
	"regulator-name = \"5V\"; regulator-min-microvolt = <5000000>;"		\
	"regulator-max-microvolt = <5000000>; };"
#define SEGMENTS	"<0 0 1 0 2 0 3 0 4 0 5 0 6 0>"
#define IN_A_DIGIT	RIG_DIGITS("digit@0 { reg = <0>; segments = " SEGMENTS "; %s };")
#define IN_A_LED	RIG_LEDS("led@1,1 { reg = <1 1>; %s };")

static const struct property_case properties[] = {
	{ "label", ALL, "\"a\"", OPTIONAL },
	{ "multiplex-ratio", SEGMENT, "<4>", OPTIONAL },
	{ "bias-ratio", SEGMENT, "<3>", OPTIONAL },
	{ "rotation", ALL, "<180>", FROM_ZERO },
	{ "width-mm", ALL, "<10000>", OPTIONAL },
	{ "height-mm", ALL, "<10000>", OPTIONAL },
	{ "backlight", ALL, "<&sim>", OPTIONAL, "&sim { muxlcd,backlight; }; %s" },
	FLAG("invert", ALL),
	FLAG("linux,console", PORT_SPI PORT_I2C),
	{ "vdd-supply", ALL, "<&supply>", OPTIONAL, REGULATOR },
	{ "vlcd-supply", UNREGULATED, "<&supply>", OPTIONAL, REGULATOR },
	{ "vlcd-range-microvolt", UNREGULATED, "<4000000 5000000>", OPTIONAL,
	  "vlcd-supply = <&five_volts>; %s" },
	{ "bus-delay-ns", ALL, "<100>", FROM_ZERO },
	{ "refresh-interval-ms", ALL, "<86400000>", FROM_ZERO },
	/* The SPI core reads it, and the driver caps it. */
	{ "spi-max-frequency", ANY_SPI, "<1000000>", ANY_FORM },

	GPIO("dc", ON(port_gpio) PORT_SPI, 8),
	{ "bias-ratio", PORT_SPI PORT_I2C, "<9>", OPTIONAL },
	{ "contrast", PORT_SPI PORT_I2C, "<20>", FROM_ZERO },
	{ "columns", PORT_SPI PORT_I2C, "<0 84>", OPTIONAL,
	  "&sim { muxlcd,columns = <0 84>; }; %s" },
	FLAG("reverse-columns", PORT_SPI PORT_I2C),
	FLAG("reverse-rows", PORT_SPI PORT_I2C),
	{ "frame-rate-hz", PORT_SPI PORT_I2C, "<70>", OPTIONAL },

	{ "frame-rate-hz", SHIFTED, "<64>", OPTIONAL },

	GPIO("clock", ON(segment_gpio), 0),
	GPIO("din", ON(segment_gpio), 1),
	{ "dot-matrix", SHIFTED, "<2 1>", 0, "dot-map = <0 0 1 1>; %s" },
	{ "dot-map", SEGMENT, "<0 0 1 1>", 0, "dot-matrix = <2 1>; %s" },

	{ "reg", ALL, "<0>", BIT(ZERO), IN_A_DIGIT },
	{ "segments", ALL, SEGMENTS, BIT(ZERO), IN_A_DIGIT },
	{ "dot", ALL, "<1 1>", OPTIONAL, IN_A_DIGIT },
	{ "colon", ALL, "<1 1>", OPTIONAL, IN_A_DIGIT },
	{ "segment-b", ALL, "<1 1>", BIT(ZERO), RIG_DIGITS("digit@0 { reg = <0>; %s };"),
	  "segments" },
	{ "reg", ALL, "<1 1>", BIT(ZERO), IN_A_LED },
	{ "default-state", ALL, "\"on\"", OPTIONAL, IN_A_LED },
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

void is_taken_or_refused_by_name(struct kunit *test)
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
