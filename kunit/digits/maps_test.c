// SPDX-License-Identifier: GPL-2.0-only
/* Seeded random pictures, messages and icons, on glasses wired at random. */

#include <linux/minmax.h>

#include "../rig/kms.h"

#define MAX_CHARACTERS	(2 * RIG_MAX_DIGITS)
#define WIRING_STREAM	254

/* a b f g, and g2 where there is one */
#define DEGREE		0xe3

struct typist {
	struct rig *rig;
	char text[4 * MAX_CHARACTERS + 1];
	/* Digits taken, also beyond the end of the glass */
	unsigned int used;
};

static u16 parts_of(struct typist *typist, unsigned int digit)
{
	const struct rig_map *map = typist->rig->look.map;

	return digit < map->digit_count ? map->digits[digit].parts : 0;
}

static void take_digit(struct typist *typist, u16 glyph)
{
	if (parts_of(typist, typist->used))
		typist->rig->look.glyphs[typist->used] = glyph;
	typist->used++;
}

static void type_mark(struct typist *typist, const char *text, u16 mark)
{
	u16 *glyphs = typist->rig->look.glyphs;
	u16 parts = parts_of(typist, typist->used);
	unsigned int last = typist->used - 1;

	strlcat(typist->text, text, sizeof(typist->text));
	if (typist->used && parts_of(typist, last) & mark && !(glyphs[last] & mark))
		glyphs[last] |= mark;
	else
		take_digit(typist, parts & mark ?: rig_glyph(parts, *text));
}

static void type(struct typist *typist, const char *text, u16 glyph)
{
	strlcat(typist->text, text, sizeof(typist->text));
	take_digit(typist, glyph);
}

static void type_at_random(struct typist *typist)
{
	static const char *const foreign[] = {
		"\xc3\xa9", "\xe2\x82\xac", "\xf0\x9f\x98\x80", "\xff", "\xb0",
	};
	struct rig *rig = typist->rig;
	char ascii[2] = { ' ' + rig_random(rig, '~' - ' ' + 1) };
	unsigned int choice = rig_random(rig, 12);

	/* A numeral would bring in the rules for numbers, which have tests of their own. */
	if (*ascii >= '0' && *ascii <= '9')
		*ascii += 'A' - '0';

	if (choice < 2 || *ascii == '.')
		type_mark(typist, ".", RIG_DOT);
	else if (choice < 4 || *ascii == ':')
		type_mark(typist, ":", RIG_COLON);
	else if (choice == 4)
		type(typist, "\xc2\xb0", DEGREE);
	else if (choice == 5)
		type(typist, foreign[rig_random(rig, ARRAY_SIZE(foreign))], 0);
	else
		type(typist, ascii, rig_glyph(parts_of(typist, typist->used), *ascii));
}

static void write_random_message(struct rig *rig)
{
	unsigned int count = rig_random(rig, 2 * rig->look.map->digit_count + 1);
	struct typist typist = { .rig = rig };

	rig_look_for_text(rig, "");
	rig->look.has_message = count;
	while (count--)
		type_at_random(&typist);
	rig_sysfs_set(rig, "message", rig_format(rig->test, "%s\n", typist.text));
}

/* Leaves at least a quarter of the glass to the picture. */
static struct rig_map *random_map(struct kunit *test, const struct rig_board *board)
{
	unsigned int pixels = board->width * board->height;
	unsigned int count = min_t(unsigned int, pixels / 24, RIG_MAX_DIGITS);
	u16 parts[RIG_MAX_DIGITS];
	struct rnd_state random;
	unsigned int i;

	rig_seed(test, &random, WIRING_STREAM);
	for (i = 0; i < count; i++) {
		u32 bits = prandom_u32_state(&random);

		parts[i] = (bits & 1 ? RIG_SEG14 : RIG_SEG7) | (bits & (RIG_DOT | RIG_COLON));
	}
	return rig_map_on(test, rig_shuffled_spots(test, board), parts, count,
			  min_t(unsigned int, count, RIG_MAX_LEDS));
}

/* Changes one thing. Returns the picture, which may be a new one. */
static struct rig_picture *change_at_random(struct rig *rig, struct rig_picture *picture,
					    unsigned int step)
{
	struct rig_look *look = &rig->look;
	unsigned int led = rig_random(rig, look->map->led_count);

	/* The first steps leave nothing to chance. */
	switch (step < 3 ? step : rig_random(rig, 8)) {
	case 0:
	case 3:
		return rig_fb_draw_random(rig);
	case 1:
	case 4:
	case 5:
		write_random_message(rig);
		break;
	case 2:
	case 6:
		rig_set_led(rig, led, !look->lit[led]);
		break;
	default:
		look->invert = !look->invert;
		rig_sysfs_set(rig, "invert", look->invert ? "1" : "0");
	}
	return picture;
}

static void play(struct kunit *test, const struct rig_board *board, unsigned int rotation,
		 unsigned int steps)
{
	struct rig *rig = rig_create_mapped(test, board, random_map(test, board),
					    rig_format(test, "rotation = <%u>;", rotation));
	struct rig_picture *picture = NULL;
	unsigned int step;

	rig->look.rotation = rotation;
	rig_sysfs_set(rig, "scroll_step_ms", "0");
	for (step = 0; step < steps; step++) {
		picture = change_at_random(rig, picture, step);
		KUNIT_ASSERT_TRUE_MSG(test, rig_expect_glass(rig, picture),
				      "rotation %u, step %u, message '%s'", rotation, step,
				      rig_sysfs_get(rig, "message"));
	}
	KUNIT_EXPECT_EQ(test, rig_sysfs_number(rig, "statistics/errors"), 0);
	rig_expect_no_complaint(rig);
}

static void every_board(struct kunit *test)
{
	unsigned int rotation;

	for (rotation = 0; rotation < 360; rotation += 90)
		play(test, test->param_value, rotation, 30);
}

/* An odd number of slaves does not fill the last byte. */
static const struct chain {
	const char *name;
	unsigned int slaves;
} chains[] = {
	{ "no slave", 0 }, { "1 slave", 1 }, { "2 slaves", 2 }, { "7 slaves", 7 },
	{ "64 slaves", 64 }, { "254 slaves", 254 }, { "255 slaves", 255 },
};

RIG_TABLE(chains);

static void every_chain(struct kunit *test)
{
	const struct chain *chain = test->param_value;

	rig_for_each_board("mc145000")
		play(test, rig_chain(test, board, chain->slaves), 0, 12);
}

static void drm_client_draws_under_the_digits(struct kunit *test)
{
	const struct rig_board *board = test->param_value;
	struct rig *rig = rig_create_mapped(test, board, random_map(test, board), "");
	struct rig_picture *picture = rig_random_picture(rig);
	struct rig_kms *kms = rig_kms_open(rig);
	struct rig_buffer *buffer = rig_kms_show(kms, picture);
	unsigned int i;

	rig_sysfs_set(rig, "scroll_step_ms", "0");
	rig_set_led(rig, 0, true);
	for (i = 0; i < 4; i++) {
		write_random_message(rig);
		picture = rig_random_picture(rig);
		rig_buffer_draw(kms, buffer, picture);
		rig_kms_dirty(kms, buffer, NULL);
		rig_expect_glass(rig, picture);
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(every_board, rig_boards),
	KUNIT_CASE_PARAM(every_chain, chains_row_gen_params),
	KUNIT_CASE_PARAM(drm_client_draws_under_the_digits, rig_boards),
	{}
};

RIG_SUITE(maps, cases);
