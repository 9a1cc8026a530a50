// SPDX-License-Identifier: GPL-2.0-only
/* The three ways of putting text on dots: still, as a log, and moving sideways. */

#include <stdlib.h>
#include <sys/param.h>

#include "pace.h"
#include "text-screen.h"
#include "util.h"

/* Smaller rows are hard to read, and are chosen only for a glass that is lower still. */
#define LEAST_BITMAP_HEIGHT	8
#define LEAST_OUTLINE_HEIGHT	10

static bool fits(const struct text_screen *screen, const wchar_t *text)
{
	const struct display *display = screen->display;
	struct text_extent extent = text_measure(&screen->style, text, display->width);

	return !extent.splits_word && extent.width <= display->width &&
	       extent.height <= display->height;
}

static int select_given_size(const struct text_screen *screen)
{
	const struct display *display = screen->display;

	if (screen->size > display->height)
		return fail("--size %d is too high: the display has %d x %d pixels",
			    screen->size, display->width, display->height);
	for (int height = screen->size; height; height--)
		if (font_select(screen->style.font, height, true))
			return 0;
	return fail("the font has no size of %d pixels or less", screen->size);
}

/* The largest size that holds @text with its words whole, or else the smallest. */
static int select_size(const struct text_screen *screen, const wchar_t *text)
{
	const struct display *display = screen->display;
	struct font *font = screen->style.font;
	int least = font_is_scalable(font) ? LEAST_OUTLINE_HEIGHT : LEAST_BITMAP_HEIGHT;
	bool selected = false;

	if (screen->size)
		return select_given_size(screen);
	for (int height = display->height; height >= (selected ? least : 1); height--) {
		if (!font_select(font, height, false))
			continue;
		selected = true;
		if (fits(screen, text))
			break;
	}
	if (!selected)
		return fail("the font is too high: the display has %d x %d pixels, and no digits",
			    display->width, display->height);
	return 0;
}

static struct canvas *blank_frame(const struct text_screen *screen)
{
	return canvas_new(screen->display->width, screen->display->height);
}

static int show_and_free(const struct text_screen *screen, struct canvas *frame)
{
	int ret = display_show(screen->display, frame);

	free(frame);
	return ret;
}

int text_screen_show(struct text_screen *screen, const wchar_t *text)
{
	struct canvas *frame;

	if (select_size(screen, text))
		return -1;
	frame = blank_frame(screen);
	screen->cut |= !text_draw(&screen->style, text, frame);
	return show_and_free(screen, frame);
}

/* Returns where the new line starts. */
static const wchar_t *add_line(struct text_screen *screen, const wchar_t *line)
{
	size_t kept = screen->lines ? wcslen(screen->lines) : 0;
	size_t length = kept + wcslen(line) + 2;

	screen->lines = must_have(reallocarray(screen->lines, length, sizeof(*line)));
	wcpcpy(wcpcpy(screen->lines + kept, line), L"\n");
	return screen->lines + kept;
}

static int show_latest(struct text_screen *screen, const wchar_t *line)
{
	const wchar_t *latest = add_line(screen, line), *visible;
	struct canvas *frame;

	/* A full glass keeps its size and margin, so that a log does not jump about. */
	if (!screen->full && select_size(screen, screen->lines))
		return -1;
	frame = blank_frame(screen);
	visible = text_last_rows(&screen->style, screen->lines, latest, frame);
	screen->full |= visible != screen->lines;
	if (screen->full && screen->style.align == TEXT_BLOCK)
		screen->style.align = TEXT_LEFT;
	wmemmove(screen->lines, visible, wcslen(visible) + 1);
	screen->cut |= !text_draw(&screen->style, screen->lines, frame);
	return show_and_free(screen, frame);
}

int text_screen_append(struct text_screen *screen, const wchar_t *line)
{
	/* Blank lines at the end of a file would shrink its text, or push it off the glass. */
	if (!line[wcsspn(line, L" ")]) {
		screen->blank_lines = MIN(screen->blank_lines + 1, screen->display->height);
		return screen->lines ? 0 : text_screen_show(screen, L"");
	}
	for (; screen->blank_lines; screen->blank_lines--)
		add_line(screen, L"");
	return show_latest(screen, line);
}

/* Shows @line as a loop of @period pixels, from pixel @offset on. */
static int show_loop(const struct text_screen *screen, const wchar_t *line, int period, int offset)
{
	struct font *font = screen->style.font;
	struct canvas *frame = blank_frame(screen);
	int top = (frame->height - font_height(font)) / 2;

	for (int start = -offset; start < frame->width; start += period) {
		int x = start;

		for (const wchar_t *at = line; *at && x <= frame->width; at++)
			x += font_draw(font, *at, frame, x, top);
	}
	return show_and_free(screen, frame);
}

int text_screen_scroll(struct text_screen *screen, const wchar_t *line, int rounds)
{
	struct pace pace = { .per_second = screen->speed };
	struct canvas *frame;
	int period;

	screen->style.wrap = false;
	if (select_size(screen, L""))
		return -1;
	if (fits(screen, line)) {
		frame = blank_frame(screen);
		text_draw(&screen->style, line, frame);
		return show_and_free(screen, frame);
	}

	period = text_measure(&screen->style, line, 0).width + screen->display->width / 3;
	for (long long step = 0; !rounds || step <= (long long)rounds * period; step++) {
		pace_wait(&pace);
		if (show_loop(screen, line, period, step % period))
			return -1;
	}
	return 0;
}
