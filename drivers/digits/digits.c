// SPDX-License-Identifier: GPL-2.0-only
/*
 * The message on a glass's digits, field by field, and its scrolling.
 */

#include <linux/jiffies.h>
#include <linux/slab.h>

#include "../core/sysfs.h"
#include "digits.h"

const char * const muxlcd_align_names[] = { "left", "right" };

void muxlcd_digits_set_step(struct muxlcd_digits *digits, unsigned int step_ms)
{
	struct muxlcd_field *field;

	digits->step_ms = step_ms;
	for (field = digits->fields; field != muxlcd_fields_end(digits); field++)
		field->next_step = jiffies + msecs_to_jiffies(step_ms);
}

/* Lays the field's text out afresh. A text that cannot show becomes dashes, and is an error. */
static int muxlcd_field_place(struct muxlcd_digits *digits, struct muxlcd_field *field)
{
	struct muxlcd_place *place = &field->place;
	int ret;

	field->position = 0;
	field->next_step = jiffies + msecs_to_jiffies(digits->step_ms);
	if (!field->text)
		return 0;

	ret = muxlcd_line_place(digits->line, place, field->text, field->room);
	if (!ret && !digits->step_ms && !muxlcd_line_light(digits->line, place, 0))
		ret = -ERANGE;
	if (ret == -EINVAL)
		dev_warn_ratelimited(digits->lcd->dev,
				     "message: a comma as in 1,234 can be read two ways: write 1234 or 1.234\n");
	if (ret) {
		muxlcd_place_dashes(place, field->text);
		muxlcd_line_place(digits->line, place, field->text, field->room);
	}

	return ret;
}

int muxlcd_field_align(struct muxlcd_digits *digits, struct muxlcd_field *field, bool right)
{
	if (field->place.align_right == right)
		return 0;

	field->place.align_right = right;

	return muxlcd_field_place(digits, field);
}

/* A text and the room for its layout share one allocation, which can also hold the dashes. */
static size_t muxlcd_text_size(const struct muxlcd_field *field, size_t length)
{
	return max_t(size_t, length, field->place.count + 1) + 1;
}

static char *muxlcd_copy_text(const struct muxlcd_field *field, const char *text, size_t length)
{
	size_t size = muxlcd_text_size(field, length);
	char *copy = kzalloc(size + MUXLCD_PLACE_ROOM(size), GFP_KERNEL);

	return copy ? memcpy(copy, text, length) : NULL;
}

/* Takes over @text, which is from muxlcd_copy_text(), or NULL. */
static int muxlcd_field_take(struct muxlcd_digits *digits, struct muxlcd_field *field, char *text)
{
	if (!strcmp(field->text ?: "", text ?: "")) {
		kfree(text);
		return 0;
	}

	kfree(field->text);
	field->text = text;
	if (text)
		field->room = (u8 *)text + muxlcd_text_size(field, strlen(text));

	return muxlcd_field_place(digits, field);
}

/*
 * Gives each of @count fields from @first on a line of @text. After -EINVAL and -ERANGE, dashes
 * show in the place of the lines at fault. Any other error changes nothing.
 */
int muxlcd_digits_show(struct muxlcd_digits *digits, unsigned int first, unsigned int count,
		       const char *text, size_t length)
{
	struct muxlcd_field *field, *fields = digits->fields + first;
	char *copies[MUXLCD_MAX_FIELDS] = { };
	const char *end = text + length;
	size_t others = 0;
	unsigned int i;
	int ret = 0;

	for (field = digits->fields; field != muxlcd_fields_end(digits); field++)
		if (field->text && (field < fields || field >= fields + count))
			others += strlen(field->text);
	if (length && others + length > MUXLCD_MAX_MESSAGE)
		return -EMSGSIZE;

	for (i = 0; i < count && text < end && !ret; i++) {
		const char *feed = digits->field_count > 1 ? memchr(text, '\n', end - text) : NULL;

		length = feed ? muxlcd_line_length(text, feed + 1 - text) : end - text;
		if (length) {
			copies[i] = muxlcd_copy_text(&fields[i], text, length);
			ret = copies[i] ? 0 : -ENOMEM;
		}
		text = feed ? feed + 1 : end;
	}

	if (ret || text < end) {
		while (i--)
			kfree(copies[i]);
		return ret ?: -EMSGSIZE;
	}

	for (i = 0; i < count; i++)
		ret = muxlcd_field_take(digits, &fields[i], copies[i]) ?: ret;

	return ret;
}

/* Returns the jiffies until the next step. */
static unsigned long muxlcd_field_scroll(struct muxlcd_field *field, unsigned long step)
{
	unsigned long now = jiffies;

	if (!time_in_range_open(now, field->next_step - step, field->next_step)) {
		field->position = muxlcd_line_step(&field->place, field->position);
		/* Keep the beat, unless a whole step was missed. */
		if (now - field->next_step >= step)
			field->next_step = now;
		field->next_step += step;
	}

	return field->next_step - now;
}

static void muxlcd_field_draw(struct muxlcd_field *field, struct muxlcd_line *line, bool scrolls,
			      struct muxlcd_bitmap *frame)
{
	/* A stopped scroll or a new font may leave a wrong number, which is blanked. */
	bool shows = muxlcd_line_light(line, &field->place, field->position) || scrolls;
	unsigned int first = field->place.digits - line->digits;
	const struct muxlcd_wire *wire;

	for (wire = line->wires; wire < line->wires + line->wire_count; wire++)
		if (wire->digit >= first && wire->digit < first + field->place.count)
			muxlcd_bitmap_set(frame, wire->x, wire->y,
					  shows && muxlcd_wire_is_lit(line, wire));
}

/* Each flush asks for the next, so the scrolling stops by itself while nothing shows. */
void muxlcd_digits_draw(struct muxlcd_digits *digits, struct muxlcd_bitmap *frame)
{
	unsigned long step = msecs_to_jiffies(digits->step_ms), soonest = ULONG_MAX;
	struct muxlcd_field *field;

	for (field = digits->fields; field != muxlcd_fields_end(digits); field++) {
		bool scrolls = field->place.overflows && step;

		if (!field->text)
			continue;
		if (scrolls)
			soonest = min(soonest, muxlcd_field_scroll(field, step));
		muxlcd_field_draw(field, digits->line, scrolls, frame);
	}

	if (soonest != ULONG_MAX)
		muxlcd_flush_later(&digits->lcd->flush, soonest);
}
