// SPDX-License-Identifier: GPL-2.0-only
/* Seeded junk for what the drivers parse themselves: messages and maps. */

#include <linux/delay.h>
#include <linux/minmax.h>
#include <linux/module.h>

#include "../rig/rig.h"

#define DIGITS		6
#define LEDS		3
#define MAX_MESSAGE	3072
#define FUZZ_STREAM	253

static unsigned int fuzz_rounds = 1000;
module_param(fuzz_rounds, uint, 0444);
MODULE_PARM_DESC(fuzz_rounds, "Inputs for each fuzz test");

/* Mostly the bytes at which UTF-8 and the rules of message change their mind. */
static size_t random_bytes(struct rig *rig, u8 *text)
{
	static const u8 edges[] = {
		'.', ':', '\n', '\r', 'S', 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xb0, 0xbf, 0xc1,
		0xc2, 0xc2, 0xdf, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xf5, 0xff,
	};
	size_t i, length = 1 + rig_random(rig, 3 * DIGITS);

	if (!rig_random(rig, 20))
		length = rig_random(rig, 2) ? PAGE_SIZE : MAX_MESSAGE - 2 + rig_random(rig, 6);
	for (i = 0; i < length; i++)
		text[i] = rig_random(rig, 4) ? edges[rig_random(rig, ARRAY_SIZE(edges))] :
					       1 + rig_random(rig, 255);
	if (!rig_random(rig, 20))
		text[rig_random(rig, length)] = 0;
	return length;
}

/* Returns the bytes of the character, and 0xfffd as that of a byte which starts none. */
static size_t decode(const u8 *text, size_t left, u32 *character)
{
	static const u32 least[] = { [2] = 0x80, [3] = 0x800, [4] = 0x10000 };
	size_t i, length = 8 - fls((u8)~*text);
	u32 value = *text & 0xff >> length;

	*character = length ? 0xfffd : value;
	if (length < 2 || length > 4 || length > left)
		return 1;

	for (i = 1; i < length; i++) {
		if (text[i] >> 6 != 2)
			return 1;
		value = value << 6 | (text[i] & 0x3f);
	}
	if (value < least[length] || value > 0x10ffff || value >> 11 == 0xd800 >> 11)
		return 1;

	*character = value;
	return length;
}

/*
 * For digits of seven segments with neither dot nor colon. Returns false if a character
 * may be a numeral or a look-alike, which have tests of their own.
 */
static bool look_for(struct rig *rig, const u8 *text, size_t length)
{
	bool plain = true;
	unsigned int digit;
	size_t at = 0;

	rig->look.has_message = length;
	for (digit = 0; digit < DIGITS || at < length; digit++) {
		u32 character = ' ';

		if (at < length)
			at += decode(text + at, length - at, &character);
		if (digit < DIGITS)
			rig->look.glyphs[digit] = character == 0xb0 ? 0x63 : character < 0x80 ?
						  rig_glyph(RIG_SEG7, character) : 0;
		plain &= (character < '0' || character > '9') &&
			 (character <= 0xb0 || character == 0xfffd || character > 0xffff);
	}
	return plain;
}

/* Writes junk, expects the verdict that the manual gives, and returns what shows of it or -1. */
static ssize_t write_junk(struct rig *rig, const char *path, u8 *text)
{
	size_t size = random_bytes(rig, text), length = size;
	int verdict = 0, ret;

	if (text[length - 1] == '\n')
		length -= length > 1 && text[length - 2] == '\r' ? 2 : 1;
	if (length > MAX_MESSAGE)
		verdict = -EMSGSIZE;
	else if (memchr(text, 0, size))
		verdict = -EINVAL;

	ret = rig_attribute_write(path, text, size);
	/* The glass's end may cut a number. */
	if (ret == -ERANGE && !verdict && !look_for(rig, text, length))
		return length;
	KUNIT_ASSERT_EQ_MSG(rig->test, ret, verdict, "%*ph", (int)size, text);
	return verdict ? -1 : length;
}

static struct rig *create(struct kunit *test, const u16 *parts)
{
	const struct rig_board *board = rig_board("mc14lc5003_gpio");
	struct rig_map *map = rig_map_on(test, rig_shuffled_spots(test, board), parts, DIGITS, 0);
	struct rig *rig = rig_create_mapped(test, board, map, "");

	rig->quiet_ms = 1;
	return rig;
}

static void any_bytes_show_as_the_manual_says(struct kunit *test)
{
	static const u16 parts[DIGITS] = { [0 ... DIGITS - 1] = RIG_SEG7 };
	struct rig *rig = create(test, parts);
	struct rig_picture *picture = rig_fb_draw_random(rig);
	const char *path = rig_sysfs_path(rig, "message");
	u8 *text = kunit_kmalloc(test, PAGE_SIZE, GFP_KERNEL);
	unsigned int round, judged = 0;
	bool known = true;

	KUNIT_ASSERT_NOT_NULL(test, text);
	rig_sysfs_set(rig, "scroll_step_ms", "0");
	for (round = 0; round < fuzz_rounds; round++) {
		ssize_t length = write_junk(rig, path, text);

		if (length >= 0)
			known = look_for(rig, text, length);
		if (!known)
			continue;
		judged++;
		KUNIT_ASSERT_TRUE_MSG(test, rig_expect_glass(rig, picture), "round %u: %*ph", round,
				      4 * DIGITS, text);
	}
	KUNIT_EXPECT_GT(test, judged, fuzz_rounds / 2);
}

static void any_bytes_scroll_within_the_digits(struct kunit *test)
{
	static const u16 parts[DIGITS] = {
		RIG_SEG7 | RIG_DOT, RIG_SEG14 | RIG_COLON, RIG_SEG7,
		RIG_SEG14 | RIG_DOT | RIG_COLON, RIG_SEG7 | RIG_DOT | RIG_COLON, RIG_SEG7 | RIG_DOT,
	};
	struct rig *rig = create(test, parts);
	struct rig_picture *picture = rig_fb_draw_random(rig);
	const char *path = rig_sysfs_path(rig, "message");
	u8 *text = kunit_kmalloc(test, PAGE_SIZE, GFP_KERNEL);
	const struct rig_digit *digits = rig->look.map->digits;
	unsigned int round, i, bit;

	KUNIT_ASSERT_NOT_NULL(test, text);
	prandom_bytes_state(&rig->random, text, 256);
	KUNIT_ASSERT_EQ(test, rig_attribute_write(rig_sysfs_path(rig, "map_seg7"), text, 128), 0);
	KUNIT_ASSERT_EQ(test, rig_attribute_write(rig_sysfs_path(rig, "map_seg14"), text, 256), 0);
	rig_sysfs_set(rig, "scroll_step_ms", "1");
	rig->look.has_message = true;

	for (round = 0; round < fuzz_rounds / 10; round++) {
		struct rig_picture *glass;

		write_junk(rig, path, text);
		msleep(rig_random(rig, 200));

		/* Whatever the digits show, every other pixel is the picture's. */
		glass = rig_glass(rig);
		for (i = 0; i < DIGITS; i++) {
			rig->look.glyphs[i] = 0;
			for (bit = 0; bit < RIG_DIGIT_BITS; bit++)
				rig->look.glyphs[i] |= RIG_PIXEL(glass, digits[i].spots[bit].x,
								 digits[i].spots[bit].y) << bit;
		}
		KUNIT_ASSERT_TRUE_MSG(test, rig_predicts(rig, picture, glass), "round %u", round);
		kunit_kfree(test, glass);
	}
}

/* Moves a few spots: onto each other, just off the glass, far off, or anywhere. */
static void move_spots(struct rnd_state *random, const struct rig_board *board,
		       struct rig_spot *spots, unsigned int count)
{
	unsigned int moves = prandom_u32_state(random) % 3;

	while (moves--) {
		struct rig_spot *spot = &spots[prandom_u32_state(random) % count];
		u32 dice = prandom_u32_state(random), number = dice >> 8;

		if (dice % 8 == 0)
			*spot = spots[number % count];
		else if (dice % 8 == 1)
			*spot = (struct rig_spot){ number, number >> 8 };
		else
			*spot = (struct rig_spot){ number % (board->width + 1),
						   (number >> 12) % (board->height + 1) };
	}
}

/* Whether two of the map's spots are segments of one digit, which may share a pixel. */
static bool may_be_tied(const u16 *parts, unsigned int first, unsigned int second)
{
	unsigned int start = 0, i;

	for (i = 0; i < DIGITS; start += hweight16(parts[i++]))
		if (first >= start && second < start + hweight16(parts[i] & RIG_SEG14))
			return true;
	return false;
}

/* Sets @tied if the spots are valid only because segments may share a pixel. */
static bool are_valid(const struct rig_board *board, const u16 *parts,
		      const struct rig_spot *spots, unsigned int count, bool *tied)
{
	unsigned int i, j;

	for (i = 0; i < count; i++) {
		if (spots[i].x >= board->width || spots[i].y >= board->height)
			return false;
		for (j = 0; j < i; j++) {
			if (spots[i].x != spots[j].x || spots[i].y != spots[j].y)
				continue;
			if (!may_be_tied(parts, j, i))
				return false;
			*tied = true;
		}
	}
	return true;
}

/* Returns the spots that the map takes. */
static unsigned int random_parts(struct rnd_state *random, u16 *parts)
{
	unsigned int i, count = LEDS;

	for (i = 0; i < DIGITS; i++) {
		u32 dice = prandom_u32_state(random);

		parts[i] = (dice & 1 ? RIG_SEG14 : RIG_SEG7) | (dice & (RIG_DOT | RIG_COLON));
		count += hweight16(parts[i]);
	}
	return count;
}

static void try_map(struct kunit *test, const struct rig_board *board, struct rig_map *map,
		    bool valid, bool tied)
{
	struct rig *rig = rig_build(test, board, rig_map_source(test, map), "");

	if (valid && tied) {
		KUNIT_EXPECT_TRUE(test, rig_bound(rig));
	} else if (valid) {
		rig->look.map = map;
		rig_sysfs_set(rig, "message", "M8W0K2");
		rig_look_for_text(rig, "M8W0K2");
		rig_set_led(rig, LEDS - 1, true);
		rig_expect_glass(rig, rig_picture(rig));
	} else {
		rig_expect_refusal(rig, "@");
	}
	KUNIT_ASSERT_TRUE_MSG(test, rig_is_faultless(rig), "%s", rig_map_source(test, map));
	rig_remove(rig);
}

static void any_map_works_or_is_refused(struct kunit *test)
{
	const struct rig_board *board = rig_board("mc145000_gpio");
	struct rig_spot *shuffled = rig_shuffled_spots(test, board);
	unsigned int round, valid = 0, rounds = fuzz_rounds / 5;
	struct rnd_state random;

	rig_seed(test, &random, FUZZ_STREAM);
	for (round = 0; round < rounds; round++) {
		struct rig_spot spots[DIGITS * RIG_DIGIT_BITS + LEDS];
		u16 parts[DIGITS];
		unsigned int count = random_parts(&random, parts);
		bool works, tied = false;

		memcpy(spots, shuffled + round % 64, count * sizeof(*spots));
		move_spots(&random, board, spots, count);
		works = are_valid(board, parts, spots, count, &tied);
		valid += works;
		try_map(test, board, rig_map_on(test, spots, parts, DIGITS, LEDS), works, tied);
	}
	KUNIT_EXPECT_GT(test, min(valid, rounds - valid), rounds / 5);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(any_bytes_show_as_the_manual_says),
	KUNIT_CASE(any_bytes_scroll_within_the_digits),
	KUNIT_CASE(any_map_works_or_is_refused),
	{}
};

RIG_SUITE(parsers, cases);
