// SPDX-License-Identifier: GPL-2.0-only
/* From bytes, as terminals and editors write them, to lines of printable characters. */

#include <err.h>
#include <stdlib.h>
#include <unictype.h>
#include <unistr.h>

#include "../base/util.h"
#include "text.h"

#define INVALID		'?'
#define BELL		0x07
#define ESCAPE		0x1b
#define CSI		0x9b
#define SOFT_HYPHEN	0xad
#define BYTE_ORDER_MARK	0xfeff
#define MAX_UTF8_BYTES	4
#define INCOMPLETE	(-2)

enum escape {
	ESCAPE_NONE,
	ESCAPE_START,
	ESCAPE_INTERMEDIATE,
	ESCAPE_PARAMETERS,
	ESCAPE_STRING,		/* such as a window title or a link */
};

/* It takes a byte at a time, so that it never waits for more than one character. */
static wint_t read_character(struct text_reader *reader)
{
	int length = 0, result = INCOMPLETE, byte = 0;
	uint8_t bytes[MAX_UTF8_BYTES];
	ucs4_t c = 0;

	while (result == INCOMPLETE && length < MAX_UTF8_BYTES) {
		byte = getc(reader->stream);
		/* A character that is cut short must not swallow the next. */
		if (byte == EOF || (length && (byte & 0xc0) != 0x80)) {
			ungetc(byte, reader->stream);
			break;
		}
		bytes[length++] = byte;
		result = u8_mbtoucr(&c, bytes, length);
	}
	if (!length)
		return WEOF;
	/* No text has a NUL, but UTF-16 is full of them. */
	if ((result < 0 || !c) && !reader->warned) {
		warnx("the text is not UTF-8; convert it, as with 'iconv -f %s -t UTF-8'",
		      !byte || byte >= 0xfe ? "UTF-16" : "WINDOWS-1252");
		reader->warned = true;
	}
	if (result < 0)
		return INVALID;
	return c == L'\u2028' || c == L'\u2029' ? '\n' : c;
}

/* Returns true if @c belongs to a terminal's escape sequence. */
static bool follow_escape(enum escape *state, wint_t c)
{
	enum escape before = *state;

	if (c == ESCAPE)
		*state = ESCAPE_START;
	else if (before == ESCAPE_STRING)
		*state = c == BELL ? ESCAPE_NONE : ESCAPE_STRING;
	else if (c == CSI || (before == ESCAPE_START && c == '['))
		*state = ESCAPE_PARAMETERS;
	else if (before == ESCAPE_NONE)
		return false;
	else if (before == ESCAPE_START && c && wcschr(L"]PX^_", c))
		*state = ESCAPE_STRING;
	else if (before == ESCAPE_PARAMETERS)
		*state = c <= '?' ? ESCAPE_PARAMETERS : ESCAPE_NONE;
	else
		*state = c <= '/' ? ESCAPE_INTERMEDIATE : ESCAPE_NONE;
	return true;
}

static bool is_dropped(wint_t c)
{
	return uc_is_cntrl(c) || c == SOFT_HYPHEN || c == BYTE_ORDER_MARK;
}

static void skip_long_line(struct text_reader *reader)
{
	while (reader->in_long_line) {
		wint_t c = read_character(reader);

		reader->after_return = c == '\r';
		reader->after_form_feed = c == '\f' && reader->has_screens;
		reader->in_long_line = c != WEOF && c != '\n' && c != '\r' &&
				       !reader->after_form_feed;
	}
}

bool text_read_line(struct text_reader *reader, wchar_t *line, size_t size)
{
	enum escape escape = ESCAPE_NONE;
	size_t length = 0;
	wint_t c = 0;

	skip_long_line(reader);
	reader->starts_screen = reader->after_form_feed;
	reader->after_form_feed = false;
	while (length < size - 1 && (c = read_character(reader)) != WEOF) {
		/* A form feed ends a line as a CR does: an LF after it adds no empty line. */
		if (c == '\f' && reader->has_screens) {
			reader->after_return = true;
			reader->after_form_feed = length;
			if (length)
				break;
			reader->starts_screen = true;
			continue;
		}
		/* A CR ends a line too, and then the LF that follows it does not. */
		if (c == '\n' ? !reader->after_return : c == '\r' && length) {
			reader->after_return = c == '\r';
			break;
		}
		if (c == '\n' || c == '\r') {
			reader->after_return &= c == '\r';
			escape = ESCAPE_NONE;
		} else if (follow_escape(&escape, c)) {
			continue;
		} else if (c == '\b' && length) {
			length--;
		} else if (c == '\t' || !is_dropped(c)) {
			line[length++] = c == '\t' ? ' ' : c;
			reader->after_return = false;
		}
	}
	line[length] = '\0';
	reader->in_long_line = length == size - 1;
	return c != WEOF || length;
}

wchar_t *text_from_bytes(const char *bytes, size_t size)
{
	size_t room = size + 2, length = 0;
	wchar_t *text = zalloc(room, sizeof(*text));
	struct text_reader reader = { };

	if (!size)
		return text;
	reader.stream = must_have(fmemopen((void *)bytes, size, "r"));
	while (length < size && text_read_line(&reader, text + length, room - length)) {
		length += wcslen(text + length);
		text[length++] = '\n';
	}
	fclose(reader.stream);
	text[length ? length - 1 : 0] = '\0';
	return text;
}

char *text_to_bytes(const wchar_t *text)
{
	uint8_t *bytes = zalloc(wcslen(text) + 1, MAX_UTF8_BYTES), *end = bytes;

	for (; *text; text++)
		if (!uc_is_property_default_ignorable_code_point(*text))
			end += u8_uctomb(end, *text, MAX_UTF8_BYTES);
	return (char *)bytes;
}
