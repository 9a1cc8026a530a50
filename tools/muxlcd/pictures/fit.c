// SPDX-License-Identifier: GPL-2.0-only
/* Fits a picture to the glass. Greys are dithered, but not those that shrinking gives line art. */

#include <math.h>

#include "image.h"

/* How far noise may take a pixel from its tone */
#define NOISE		24
#define NEARLY_BLACK	192
/* The smallest Data Matrix has this many cells a side. */
#define MIN_CELLS	10
/* A line that leaves less ink than this in a pixel is lost. */
#define FAINTEST_LINE	8

struct tones {
	int paper;
	int ink;
};

/* Where a picture changes between black and white, along one of its axes. */
struct axis {
	int *edges;	/* for each border between pixels, the count of changes across it */
	int first;
	int span;
	int cells;
};

static bool is_grey(int ink)
{
	return ink != INK_NONE && ink != INK_FULL;
}

/* Line art has a light and a dark tone, and others only along its edges. */
static bool is_line_art(const struct canvas *picture, struct tones *tones)
{
	int width = picture->width, size = width * picture->height;
	int counts[INK_FULL + 1] = { }, others = 0, edges = 0;
	const uint8_t *ink = picture->ink;

	for (int i = 0; i < size; i++)
		counts[ink[i]]++;
	*tones = (struct tones) { INK_NONE, INK_FULL };
	for (int i = 0; is_dark(INK_FULL - i); i++) {
		if (i <= NOISE && counts[i] > counts[tones->paper])
			tones->paper = i;
		if (counts[INK_FULL - i] > counts[tones->ink])
			tones->ink = INK_FULL - i;
	}
	for (int i = 0; i <= INK_FULL; i++)
		if (abs(i - tones->paper) > NOISE && abs(i - tones->ink) > NOISE)
			others += counts[i];
	if (others > size / 2)
		return false;
	for (int i = width; i < size && others > 2 * edges; i++)
		edges += (abs(ink[i] - ink[i - 1]) > 2 * NOISE) +
			 (abs(ink[i] - ink[i - width]) > 2 * NOISE);
	/* A dark grey with nothing on it is only a grey. */
	return others <= 2 * edges && counts[tones->paper];
}

static int ink_at(const struct canvas *canvas, int x, int y)
{
	bool inside = x >= 0 && x < canvas->width && y >= 0 && y < canvas->height;

	return inside ? canvas->ink[y * canvas->width + x] : INK_NONE;
}

/* Counts the edges within the picture, and those of a drawing that has no margin. */
static void count_edges(const struct canvas *picture, int *columns, int *rows)
{
	int width = picture->width, height = picture->height;
	bool dark_margin = true;

	for (int x = 0; x < width; x++)
		dark_margin &= is_dark(picture->ink[x]);
	for (int y = 0; y <= height; y++) {
		bool before = dark_margin;

		for (int x = 0; x <= width; x++) {
			const uint8_t *ink = &picture->ink[MIN(y * width + x, height * width)];
			bool dark = x < width && y < height ? is_dark(*ink) : dark_margin;

			columns[x] += dark != before;
			rows[y] += dark != (x < width && y ? is_dark(ink[-width]) : dark_margin);
			before = dark;
		}
	}
}

static void find_span(struct axis *axis, int length)
{
	while (axis->first < length && !axis->edges[axis->first])
		axis->first++;
	while (length > axis->first && !axis->edges[length])
		length--;
	axis->span = length - axis->first;
}

/* Whether nearly all edges lie between the cells, and most of those places have some. */
static bool has_cells(const struct axis *axis)
{
	double pitch = (double)axis->span / axis->cells;
	double slack = MIN(pitch * 0.3, MAX(1, pitch / 8));
	int on = 0, off = 0, used = 0, last = -1;

	for (int i = 0; i <= axis->span; i++) {
		int edges = axis->edges[axis->first + i], line = lround(i / pitch);

		if (fabs(i - line * pitch) > slack) {
			off += edges;
		} else if (edges) {
			on += edges;
			used += line != last;
			last = line;
		}
	}
	return off <= on / 20 && used > axis->cells / 2;
}

/* Finds the square cells that a QR code, or enlarged pixel art, is made of. */
static bool find_grid(const struct canvas *picture, struct axis *across, struct axis *down,
		      int most_cells)
{
	count_edges(picture, across->edges, down->edges);
	find_span(across, picture->width);
	find_span(down, picture->height);
	for (int cells = MIN_CELLS; cells <= MIN(most_cells, across->span); cells++) {
		across->cells = cells;
		down->cells = lround((double)down->span * cells / across->span);
		if (down->cells >= MIN_CELLS && has_cells(across) && has_cells(down))
			return true;
	}
	return false;
}

/*
 * The picture's pixel in the middle of the cell that the glass's pixel @at shows. The grid
 * stays where plain scaling would put it, as far as the glass has room.
 */
static int source_of(const struct axis *axis, int length, int glass, double scale, int dots, int at)
{
	int size = axis->cells * dots;
	double middle = glass / 2.0 + (axis->first + (axis->span - length) / 2.0) * scale;
	int start = MIN(MAX(floor(middle - size / 2.0 + 0.25), 0), glass - size);
	double cell = floor((double)(at - start) / dots);

	return floor(axis->first + (cell + 0.5) * axis->span / axis->cells);
}

/* Gives every cell the same whole number of pixels, at the cost of the margin if need be. */
static bool draw_grid(const struct canvas *picture, struct canvas *glass)
{
	AUTO_FREE int *columns = zalloc(picture->width + 1, sizeof(int));
	AUTO_FREE int *rows = zalloc(picture->height + 1, sizeof(int));
	struct axis across = { columns }, down = { rows };
	int width = glass->width, height = glass->height, dots;
	double scale = MIN((double)width / picture->width, (double)height / picture->height);
	double exact;

	if (!find_grid(picture, &across, &down, width) || down.cells > height)
		return false;
	scale = floor(scale) ?: scale;
	exact = scale * across.span / across.cells;
	/* Any picture is a grid of its own pixels, which helps only if it nearly fits. */
	if (exact < 0.5 || (across.span < 2 * across.cells && (exact < 0.75 || scale >= 1)))
		return false;
	/* Rounding up must leave a margin of one cell. */
	dots = MIN(ceil(exact - 0.1), MIN(width / (across.cells + 2), height / (down.cells + 2)));
	dots = MAX(dots, MAX((int)exact, 1));

	for (int y = 0; y < height; y++) {
		int row = source_of(&down, picture->height, height, scale, dots, y);

		for (int x = 0; x < width; x++) {
			int column = source_of(&across, picture->width, width, scale, dots, x);

			glass->ink[y * width + x] = ink_at(picture, column, row);
		}
	}
	canvas_threshold(glass);
	return true;
}

/* A picture that is dithered already has lone pixels, which are no lines. */
static bool is_stippled(const struct canvas *picture)
{
	int width = picture->width, edges = 0, lone = 0;

	for (int i = width + 1; i < width * (picture->height - 1) - 1; i++) {
		const uint8_t *ink = &picture->ink[i];
		int alike = 0;

		if (is_dark(ink[0]) == is_dark(ink[-1]))
			continue;
		for (int near = 0; near < 9; near++)
			alike += is_dark(ink[(near / 3 - 1) * width + near % 3 - 1]) ==
				 is_dark(ink[0]);
		edges++;
		lone += alike == 1;
	}
	return lone > edges / 10;
}

/* The ringing of a JPEG leaves fainter greys than this. */
static bool is_shade(int ink)
{
	return ink >= FAINTEST_LINE && ink <= INK_FULL - FAINTEST_LINE;
}

/* Hatching and halftones shrink to whole areas of grey, which stand for that grey. */
static bool is_halftone(const struct canvas *glass)
{
	int greys = 0, amid_greys = 0;

	for (int i = 0; i < glass->width * glass->height; i++) {
		int x = i % glass->width - 2, y = i / glass->width - 2, near = 0;

		while (near < 25 && is_shade(ink_at(glass, x + near % 5, y + near / 5)))
			near++;
		greys += is_shade(glass->ink[i]);
		amid_greys += near == 25;
	}
	return amid_greys > greys / 4;
}

/* The most that three pixels in a row, about (@x, @y), differ from @ground. */
static int strongest(const struct canvas *glass, int ground, int x, int y, int dx, int dy)
{
	int most = 0;

	for (int i = -1; i <= 1; i++)
		most = MAX(most, abs(ink_at(glass, x + i * dx, y + i * dy) - ground));
	return most;
}

/* Whether the pixel is the core of a line that a threshold would lose. (@dx, @dy) crosses it. */
static bool is_thin_line(const struct canvas *glass, int x, int y, int dx, int dy)
{
	int ground = is_dark(ink_at(glass, x, y)) ? INK_FULL : INK_NONE, line[5], length = 1;
	const int *at = &line[2];

	for (int i = -2; i <= 2; i++)
		line[i + 2] = abs(ink_at(glass, x + i * dx, y + i * dy) - ground);
	if (at[0] < FAINTEST_LINE || at[-1] > at[0] || at[1] >= at[0])
		return false;
	/* A line goes on for three pixels or more, and a speck does not. */
	for (int way = -1; way <= 1; way += 2)
		for (int i = way; abs(i) <= 2; i += way, length++)
			if (strongest(glass, ground, x + i * dy, y + i * dx, dx, dy) < at[0] / 2)
				break;
	if (length < 3)
		return false;
	/* The line's ink may be spread over two pixels, but no more. */
	return at[-1] > at[1] ? MAX(at[-2], at[1]) <= at[0] / 2 : MAX(at[-1], at[2]) <= at[0] / 2;
}

static void draw_lines(struct canvas *glass, const struct tones *tones)
{
	AUTO_FREE struct canvas *grey = canvas_copy(glass);
	int spread = tones->ink - tones->paper;

	for (int i = 0; i < grey->width * grey->height; i++)
		grey->ink[i] = MIN(MAX(grey->ink[i] - tones->paper, 0), spread) * INK_FULL / spread;
	if (is_halftone(grey))
		return;
	for (int i = 0; i < grey->width * grey->height; i++) {
		int x = i % grey->width, y = i / grey->width;
		bool thin = is_thin_line(grey, x, y, 1, 0) || is_thin_line(grey, x, y, 0, 1);

		glass->ink[i] = is_dark(grey->ink[i]) != thin ? INK_FULL : INK_NONE;
	}
}

static bool has_grey(const struct canvas *canvas)
{
	for (int i = 0; i < canvas->width * canvas->height; i++)
		if (is_grey(canvas->ink[i]))
			return true;
	return false;
}

struct canvas *image_fit(const struct canvas *picture, int width, int height, bool dither)
{
	struct canvas *glass = canvas_fit(picture, width, height);
	bool shrinks = picture->width > width || picture->height > height;
	struct tones tones;

	if (has_grey(glass) && is_line_art(picture, &tones) && !draw_grid(picture, glass) &&
	    shrinks && tones.ink >= NEARLY_BLACK && !is_stippled(picture))
		draw_lines(glass, &tones);
	if (dither)
		canvas_dither(glass);
	else
		canvas_threshold(glass);
	return glass;
}
