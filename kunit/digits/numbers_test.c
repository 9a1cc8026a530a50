// SPDX-License-Identifier: GPL-2.0-only
/* Numbers and fields, as a reader who knows only the numerals' shapes finds them on the glass. */

#include <linux/ctype.h>
#include <linux/delay.h>
#include <linux/math64.h>

#include "../rig/rig.h"

#define MAX_DIGITS	8
#define MAX_READING	64
#define STEP_MS		100
#define ROUNDS		400

/* Part n of digit d is the pixel at x = 4 * d + n / 4 and y = n % 4. */
#define POINT		BIT(14)
#define SIGN		BIT(15)
#define HALF		0x06
#define SEVEN		0x7f
#define FOURTEEN	0x3fff

struct glass {
	const char *properties;
	u16 digits[MAX_DIGITS + 1];
};

#define RIGHT		"align = \"right\";"
#define DOTTED		(SEVEN | POINT)

static const struct glass preset = {
	RIGHT, { SEVEN, SEVEN, DOTTED, DOTTED, DOTTED, SEVEN }
}, meter = {
	RIGHT, { SIGN | HALF | POINT, DOTTED, DOTTED, SEVEN }
}, starburst = {
	"", { [0 ... 5] = FOURTEEN | POINT }
}, pointless = {
	"", { SEVEN, SEVEN, SEVEN }
}, rows = {
	RIGHT "fields = <3 4>;", { SEVEN, DOTTED, SEVEN, SEVEN, SEVEN, DOTTED, SEVEN }
}, turned = {
	"upside-down; fields = <1 2>;", { SEVEN, SEVEN, SEVEN }
};

static const char *pixel(struct kunit *test, const char *name, unsigned int digit, int part)
{
	return rig_format(test, "%s = <%u %u>;", name, 4 * digit + part / 4, part % 4);
}

static struct rig *create(struct kunit *test, const struct glass *glass)
{
	static const char *const names[] = {
		"a", "b", "c", "d", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m",
	};
	const char *nodes = glass->digits[0] & SIGN ? pixel(test, "minus", 0, 15) : "";
	unsigned int digit, part;
	struct rig *rig;

	for (digit = 0; glass->digits[digit]; digit++) {
		u16 parts = glass->digits[digit];
		const char *wires = parts & POINT ? pixel(test, "dot", digit, 14) : "";

		for (part = 0; part < ARRAY_SIZE(names); part++) {
			const char *name = part == 6 && !(parts & BIT(7)) ? "g" : names[part];

			if (parts & BIT(part))
				wires = rig_format(test, "%s segment-%s", wires,
						   pixel(test, name, digit, part));
		}
		nodes = rig_format(test, "%s digit@%u { reg = <%u>; %s };", nodes, digit, digit,
				   wires);
	}
	rig = rig_create(test, rig_board("ht1621_gpio"),
			 rig_format(test, RIG_DIGITS("%s %s"), glass->properties, nodes));
	rig->quiet_ms = 1;
	rig_sysfs_set(rig, "scroll_step_ms", __stringify(STEP_MS));
	return rig;
}

/* Takes all that could pass for a numeral as one. Any other shape is a question mark. */
static char read_shape(u16 lit, bool fourteen)
{
	static const struct {
		char character;
		u16 seven[5], fourteen[5];
	} shapes[] = {
		{ '0', { 0x3f }, { 0x0c3f, 0x3f } },
		{ '1', { 0x06, 0x30, 0x10, 0x04, 0x46 }, { 0x0406, 0x06, 0x30, 0x1200, 0x1000 } },
		{ '2', { 0x5b }, { 0xdb } },
		{ '3', { 0x4f }, { 0x8f, 0xcf } },
		{ '4', { 0x66 }, { 0xe6 } },
		{ '5', { 0x6d }, { 0x2069, 0xed } },
		{ '6', { 0x7d }, { 0xfd } },
		{ '7', { 0x07, 0x27 }, { 0x1401, 0x07 } },
		{ '8', { 0x7f }, { 0xff } },
		{ '9', { 0x6f, 0x67 }, { 0xef, 0xe7 } },
		{ '-', { 0x40 }, { 0xc0 } },
		{ '_', { 0x08 }, { 0x08 } },
	};
	unsigned int i, form;

	for (i = 0; lit && i < ARRAY_SIZE(shapes); i++)
		for (form = 0; form < ARRAY_SIZE(shapes->seven); form++)
			if (lit == (fourteen ? shapes[i].fourteen : shapes[i].seven)[form])
				return shapes[i].character;
	return lit ? '?' : ' ';
}

/* Reads the first @count digits, and returns the end of @text. */
static char *read_digits(struct rig *rig, const struct glass *glass, unsigned int count, char *text)
{
	struct rig_picture *picture = rig_glass(rig);
	unsigned int digit, part;

	for (digit = 0; digit < count && glass->digits[digit]; digit++) {
		u16 lit = 0;

		for (part = 0; part < 16; part++)
			lit |= !!RIG_PIXEL(picture, 4 * digit + part / 4, part % 4) << part;
		if (lit & SIGN)
			*text++ = '-';
		*text++ = read_shape(lit & FOURTEEN, glass->digits[digit] & BIT(7));
		if (lit & POINT)
			*text++ = '.';
	}
	kunit_kfree(rig->test, picture);
	*text = '\0';
	return text;
}

static void expect_reading(struct rig *rig, const struct glass *glass, const char *expected)
{
	char text[MAX_READING];

	read_digits(rig, glass, MAX_DIGITS, text);
	KUNIT_EXPECT_STREQ(rig->test, text, expected);
}

/* Sleeps to the middle of a step of the scroll that was written at @start. */
static void await_step(struct rig *rig, u64 start_ns, unsigned int step)
{
	msleep(step * STEP_MS + STEP_MS / 2 -
	       div_u64(muxlcd_sim_now_ns(rig->sim) - start_ns, NSEC_PER_MSEC));
}

/*
 * Writes @message. @text takes the glass if that stands still. Else it takes what passes the
 * first digit, up to the first character after a gap of three, and then this returns 1.
 */
static int write_and_read(struct rig *rig, const struct glass *glass, const char *message,
			  char text[MAX_READING])
{
	char later[MAX_READING], *end = text;
	unsigned int step;
	u64 start_ns;
	int ret;

	rig_sysfs_set(rig, "message", "\n");
	start_ns = muxlcd_sim_now_ns(rig->sim);
	ret = rig_sysfs_try(rig, "message", message);
	await_step(rig, start_ns, 0);
	read_digits(rig, glass, MAX_DIGITS, text);
	await_step(rig, start_ns, 2);
	read_digits(rig, glass, MAX_DIGITS, later);
	if (ret || !strcmp(text, later))
		return ret;

	rig_sysfs_set(rig, "message", "\n");
	start_ns = muxlcd_sim_now_ns(rig->sim);
	rig_sysfs_set(rig, "message", message);
	for (step = 0; step < MAX_READING / 2 - 1; step++) {
		bool after_gap = step > 3 && !memcmp(end - 3, "   ", 3);

		await_step(rig, start_ns, step);
		end = read_digits(rig, glass, 1, end);
		if (after_gap && end[-1] != ' ')
			break;
	}
	return 1;
}

#define SCROLLS 1

static const struct example {
	const char *name;
	const struct glass *glass;
	const char *message, *reading;
	int result;
} examples[] = {
	{ "rounded", &preset, "19.8125", " 19.813" },
	{ "rounded to a point", &preset, "1.2345", "  1.235" },
	{ "rounded to zero", &preset, "0.0001", "  0.000" },
	{ "zero has no sign", &preset, "-0.0001", "  0.000" },
	{ "carry", &preset, "9.9996", " 10.000" },
	{ "carry takes a decimal", &preset, "-999.996", "-1000.0" },
	{ "carry is too long", &preset, "999999.5", "1000000   1", SCROLLS },
	{ "no whole part", &preset, ".99999", "  1.000" },
	{ "padding gives way", &preset, "  +19.8125   ", " 19.813" },
	{ "unit", &preset, "21.5678°C", " 21.6??" },
	{ "exponent", &starburst, "1.23456e-3", "1.23?-3" },
	{ "power in a unit", &starburst, "1.23456m^2", "1.23??2" },
	{ "numerals in a unit", &meter, "23.4 l/100km", "- ---", -ERANGE },
	{ "a fraction is no unit", &starburst, "1.23456/2", "1.23456?2   1.", SCROLLS },
	{ "label", &preset, "t 1.23456", "? 1.235" },
	{ "two numbers", &starburst, "1.234 5.678", "1.234 5.678   1.", SCROLLS },
	{ "no points at all", &pointless, "12.5", "13 " },
	{ "too long", &preset, "-1234567", "-1234567   -", SCROLLS },
	{ "too long for a point", &preset, "1234567.5", "1234568   1", SCROLLS },
	{ "too long with a point", &starburst, "1234567.5", "1234567.5   1", SCROLLS },
	{ "point in a scroll", &preset, "0.5 litres", "0_5 ??????   0", SCROLLS },
	{ "ambiguous comma", &preset, "1,234", "------", -EINVAL },
	{ "ambiguous comma in words", &preset, "t -999,999 u", "------", -EINVAL },
	{ "comma after a zero", &preset, "0,234", "  0.234" },
	{ "comma after four", &preset, "1234,567", "1234.57" },
	{ "commas", &starburst, "1,234,567", "1234567   1", SCROLLS },
	{ "lakhs", &preset, "1,23,456", "123456" },
	{ "comma and point", &preset, "1,234.5", " 1234.5" },
	{ "point and comma", &preset, "1.234,567", "1234.57" },
	{ "apostrophe", &preset, "1'234.5", " 1234.5" },
	{ "narrow space", &preset, "1\342\200\257234,567", "1234.57" },
	{ "address", &starburst, "192.168.100.200", "192.168.100.200   1", SCROLLS },
	{ "coordinates", &starburst, "51.507,0.127", "51.507.0.127   5", SCROLLS },
	{ "dollar", &preset, "$4.99", "   4.99" },
	{ "gram", &preset, "250 g", " 250 ?" },
	{ "kilogram", &preset, "2.5kg", "  2.5??" },
	{ "square", &preset, "10²", "   10 " },
	{ "plus", &preset, "+5", "     5" },
	{ "letters that lead to a numeral", &preset, "SOS 7", " ??? 7" },
	{ "letters by themselves", &preset, "SOS", "   505" },
	{ "letters apart from a numeral", &preset, "SEt 7", " 5?? 7" },
	{ "no colon", &starburst, "12:34", "12?34 " },
	{ "letters on 14 segments", &starburst, "5S 0Ol", "5? 0??" },
	{ "half digit", &meter, "3.14159", " 3.14" },
	{ "room, but not in the half digit", &meter, "2.718", " 2.72" },
	{ "half digit in use", &meter, "-1.23456", "-1.235" },
	{ "carry past the half digit", &meter, "19.996", " 20.0" },
	{ "beyond the range", &meter, "23.45", "- ---", -ERANGE },
	{ "no scroll past a half digit", &meter, "12345", "- ---", -ERANGE },
	{ "a line for each field", &rows, "7.5\r\n40.1\r\n", " 7.5 40.1" },
	{ "each field rounds", &rows, "7.55\n-40.14", " 7.6-40.1" },
	{ "an empty field", &rows, "\n1", "      1" },
	{ "one field fails", &rows, "1,234\n5", "---   5", -EINVAL },
	{ "too many lines", &rows, "1\n2\n3", "       ", -EMSGSIZE },
	{ "fields upside down", &turned, "69\n8", "869" },
};

RIG_TABLE(examples);

static void example_reads_rightly(struct kunit *test)
{
	const struct example *example = test->param_value;
	struct rig *rig = create(test, example->glass);
	char text[MAX_READING];

	KUNIT_EXPECT_EQ(test, write_and_read(rig, example->glass, example->message, text),
			example->result);
	KUNIT_EXPECT_STREQ(test, text, example->reading);
	if (example->result == -EINVAL)
		rig_expect_complaint(rig, "comma&two ways");
}

static void a_stopped_scroll_cuts_no_number(struct kunit *test)
{
	struct rig *rig = create(test, &preset);

	rig_sysfs_set(rig, "scroll_step_ms", "0");
	KUNIT_EXPECT_EQ(test, rig_sysfs_try(rig, "message", "1234567"), -ERANGE);
	KUNIT_EXPECT_STREQ(test, rig_sysfs_get(rig, "message"), "------");
	rig_sysfs_set(rig, "message", "123456 rpm");
	rig_settle(rig);
	expect_reading(rig, &preset, "123456");
}

static void fields_keep_to_themselves(struct kunit *test)
{
	static const char *const bad[] = { "0 1", "3 1", "4294967297 1", "1.5", " 1", "\n" };
	struct rig *rig = create(test, &rows);
	u64 start_ns = muxlcd_sim_now_ns(rig->sim);
	unsigned int i;

	KUNIT_EXPECT_STREQ(test, rig_sysfs_get(rig, "fields"), "3 4");
	rig_sysfs_set(rig, "field_message", "2 12345\n");
	await_step(rig, start_ns, 1);
	expect_reading(rig, &rows, "   2345");
	rig_sysfs_set(rig, "field_message", "1 7");
	await_step(rig, start_ns, 2);
	expect_reading(rig, &rows, "  7345 ");
	rig_sysfs_set(rig, "message", "8\n12345");
	rig_sysfs_set(rig, "align", "1 left");
	await_step(rig, start_ns, 3);
	expect_reading(rig, &rows, "8  45  ");
	KUNIT_EXPECT_STREQ(test, rig_sysfs_get(rig, "align"), "left right");

	for (i = 0; i < ARRAY_SIZE(bad); i++)
		KUNIT_EXPECT_EQ_MSG(test, rig_sysfs_try(rig, "field_message", bad[i]), -EINVAL,
				    "'%s'", bad[i]);
	KUNIT_EXPECT_EQ(test, rig_sysfs_try(rig, "field_message", rig_format(test, "1 %3070d", 1)),
			-EMSGSIZE);
	KUNIT_EXPECT_STREQ(test, rig_sysfs_get(rig, "message"), "8\n12345");
	rig_sysfs_set(rig, "field_message", "2\n");
	KUNIT_EXPECT_STREQ(test, rig_sysfs_get(rig, "message"), "8");
}

/* Its size is @scaled / 10 ^ @decimals. */
struct number {
	u64 scaled;
	unsigned int decimals;
	bool negative;
};

static u64 rounded(const struct number *number, unsigned int decimals)
{
	u64 unit = int_pow(10, number->decimals - decimals);

	return div64_u64(number->scaled + unit / 2, unit);
}

/* Nines, fives and zeros are frequent, as rounding turns on them. Returns the end of @text. */
static char *make_number(struct rig *rig, struct number *number, char *text)
{
	static const char numerals[] = "0123456789999950001";
	unsigned int whole = 1 + rig_random(rig, 1 + rig_random(rig, 9)), i;
	bool comma = !rig_random(rig, 4), grouped;

	*number = (struct number){ 0, rig_random(rig, 8), !rig_random(rig, 3) };
	comma &= number->decimals && number->decimals != 3;
	grouped = number->decimals && !rig_random(rig, 3);
	if (number->negative)
		*text++ = '-';
	for (i = 0; i < whole + number->decimals; i++) {
		if (i == whole)
			*text++ = comma ? ',' : '.';
		else if (grouped && i && i < whole && (whole - i) % 3 == 0)
			*text++ = comma ? '.' : ',';
		do {
			*text = numerals[rig_random(rig, sizeof(numerals) - 1)];
		} while (*text == '0' && !i && whole > 1);
		number->scaled = 10 * number->scaled + *text++ - '0';
	}
	return text;
}

/* Takes the number that @text starts with, and returns what follows it. */
static const char *parse_reading(const char *text, struct number *number)
{
	bool after_point = false;

	text = skip_spaces(text);
	*number = (struct number){ .negative = *text == '-' };
	for (text = skip_spaces(text + number->negative); *text; text++) {
		if (isdigit(*text)) {
			number->scaled = 10 * number->scaled + *text - '0';
			number->decimals += after_point;
		} else if (!after_point && (*text == '.' || *text == '_')) {
			after_point = true;
		} else {
			break;
		}
	}
	return text;
}

/* By what each glass is sold as: whether it can show the number so, with no unit. */
static bool has_room(const struct glass *glass, const struct number *number, unsigned int decimals)
{
	u64 value = rounded(number, decimals);
	unsigned int digits = 6 - (number->negative && value);

	if (glass == &meter)
		return value <= 1999 && decimals <= 3;
	return value < int_pow(10, digits) && decimals < (glass == &preset ? 4 : digits);
}

static bool is_true_reading(const struct glass *glass, const struct number *number, bool has_unit,
			    int result, const char *text)
{
	struct number seen;
	const char *rest = parse_reading(text, &seen), *gap = strstr(rest, "   ");
	unsigned int decimals;

	/* Dashes are for the meter's half digit: either no room, or four numerals from 2000 on. */
	if (result == -ERANGE)
		return glass == &meter && !strcmp(text, "- ---") &&
		       (has_unit || !has_room(glass, number, 0) ||
			(number->scaled >= 2000 && number->scaled <= 9999 && number->decimals < 4));

	if (result < 0 || !strpbrk(text, "0123456789") || seen.decimals > number->decimals ||
	    seen.scaled != rounded(number, seen.decimals) ||
	    (seen.scaled && seen.negative != number->negative))
		return false;

	if (result == SCROLLS)
		return gap && rest + strcspn(rest, "0123456789") > gap &&
		       (has_unit || !has_room(glass, number, 0));

	for (decimals = seen.decimals + 1; !has_unit && decimals <= number->decimals; decimals++)
		if (has_room(glass, number, decimals))
			return false;
	return !strpbrk(rest, "0123456789");
}

static const struct subject {
	const char *name;
	const struct glass *glass;
} subjects[] = { { "preset", &preset }, { "meter", &meter }, { "14 segments", &starburst } };

RIG_TABLE(subjects);

static void random_numbers_read_as_written(struct kunit *test)
{
	static const char *const units[] = { "V", " g", "kg", "S", " s", "°C", "%", "l", " dB" };
	const struct glass *glass = ((const struct subject *)test->param_value)->glass;
	struct rig *rig = create(test, glass);
	unsigned int round, steady = 0;

	for (round = 0; round < ROUNDS; round++) {
		char message[MAX_READING], text[MAX_READING], *end;
		bool has_unit = !rig_random(rig, 3);
		struct number number;
		int result;

		end = make_number(rig, &number, message);
		strscpy(end, has_unit ? units[rig_random(rig, ARRAY_SIZE(units))] : "", 8);
		result = write_and_read(rig, glass, message, text);
		KUNIT_ASSERT_TRUE_MSG(test, is_true_reading(glass, &number, has_unit, result, text),
				      "'%s' gives %d and reads '%s'", message, result, text);
		steady += !result;
	}
	KUNIT_EXPECT_GT(test, steady, ROUNDS / 3);
	KUNIT_EXPECT_LT(test, steady, ROUNDS);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(example_reads_rightly, examples_row_gen_params),
	KUNIT_CASE(a_stopped_scroll_cuts_no_number),
	KUNIT_CASE(fields_keep_to_themselves),
	KUNIT_CASE_PARAM(random_numbers_read_as_written, subjects_row_gen_params),
	{}
};

RIG_SUITE(numbers, cases);
