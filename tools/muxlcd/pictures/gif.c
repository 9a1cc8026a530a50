// SPDX-License-Identifier: GPL-2.0-only
/* GIF, through giflib, a frame at a time. */

#include <gif_lib.h>
#include <unistd.h>

#include "sheet.h"

static const GraphicsControlBlock no_control = { .TransparentColor = NO_TRANSPARENT_COLOR };

struct decoder {
	struct image_reader *reader;
	const char *data;
	off_t start, at, end;
	GifFileType *gif;
	GraphicsControlBlock control;
	struct sheet *page;
	struct survey survey;
	long long surveyed_pixels;
	int frames;
	bool showing;	/* or else only checking */
	char piece[BUFSIZ];
	off_t piece_at, piece_end;
};

static int on_read(GifFileType *gif, GifByteType *to, int count)
{
	struct decoder *from = gif->UserData;

	if (count > from->end - from->at)
		return 0;
	if (!from->data && (from->at < from->piece_at || from->at + count > from->piece_end)) {
		from->piece_at = from->at;
		from->piece_end = from->at + pread(fileno(from->reader->stream), from->piece,
						   sizeof(from->piece), from->at);
		if (from->at + count > from->piece_end)
			return 0;
	}
	memcpy(to, from->data ? &from->data[from->at] : &from->piece[from->at - from->piece_at],
	       count);
	from->at += count;
	return count;
}

static int refuse(const struct decoder *decoder, int error)
{
	return image_broken(decoder->reader, error == D_GIF_ERR_READ_FAILED ? "it is cut short" :
			    GifErrorString(error) ?: "its data is damaged");
}

static int read_extension(struct decoder *decoder)
{
	GifByteType *block;
	int code, ok = DGifGetExtension(decoder->gif, &code, &block);

	if (ok && block && code == GRAPHICS_EXT_FUNC_CODE)
		DGifExtensionToGCB(block[0], block + 1, &decoder->control);
	while (ok && block)
		ok = DGifGetExtensionNext(decoder->gif, &block);
	return ok ? 0 : refuse(decoder, decoder->gif->Error);
}

/* Points @spots at the frame's row @y on the page. Returns how many of them are on it. */
static int page_row(const struct decoder *decoder, int y, struct spot **spots)
{
	const GifImageDesc *frame = &decoder->gif->Image;
	struct sheet *page = decoder->page;
	bool on_page = frame->Top + y < page->height && frame->Left < page->width;

	*spots = &page->spots[on_page ? (frame->Top + y) * page->width + frame->Left : 0];
	return on_page ? MIN(frame->Width, page->width - frame->Left) : 0;
}

/* Draws every @step'th row. What they cover goes to @covered, if that is not NULL. */
static int draw_rows(struct decoder *decoder, int first, int step, struct sheet *covered)
{
	GifFileType *gif = decoder->gif;
	const ColorMapObject *map = gif->Image.ColorMap ?: gif->SColorMap;
	GifPixelType row[IMAGE_MAX_SIDE];
	struct spot *spots;

	if (!map)
		return refuse(decoder, D_GIF_ERR_NO_COLOR_MAP);
	for (int y = first; y < gif->Image.Height; y += step) {
		int count = page_row(decoder, y, &spots);

		if (!DGifGetLine(gif, row, gif->Image.Width))
			return refuse(decoder, gif->Error);
		if (covered)
			memcpy(&covered->spots[y * covered->width], spots, count * sizeof(*spots));
		for (int x = 0; x < count; x++) {
			const GifColorType *rgb = &map->Colors[MIN(row[x], map->ColorCount - 1)];

			if (row[x] != decoder->control.TransparentColor)
				spots[x] = spot_of(rgb->Red, rgb->Green, rgb->Blue, UINT8_MAX);
		}
	}
	return 0;
}

static int use_page(struct decoder *decoder)
{
	AUTO_FREE struct canvas *picture = NULL;
	int delay = decoder->control.DelayTime;

	if (!decoder->showing) {
		/* A frame of a few bytes can stand for a large page. */
		if (decoder->surveyed_pixels < IMAGE_MAX_PIXELS)
			sheet_survey(decoder->page, &decoder->survey);
		decoder->surveyed_pixels += decoder->page->width * decoder->page->height;
		return 0;
	}
	picture = sheet_flatten(decoder->page, &decoder->survey);
	/* As in browsers, the shortest delays mean a tenth of a second. */
	return decoder->reader->take(decoder->reader, picture, delay < 2 ? 100 : 10 * delay);
}

static int read_frame(struct decoder *decoder)
{
	GifFileType *gif = decoder->gif;
	const GifImageDesc *frame = &gif->Image;
	int disposal = decoder->control.DisposalMode, ret;
	AUTO_FREE struct sheet *after = NULL;
	struct sheet *covered;
	struct spot *spots;

	/* DGifGetImageDesc() would keep a record of every frame. */
	if (!DGifGetImageHeader(gif))
		return refuse(decoder, gif->Error);
	if (image_check_size(decoder->reader, frame->Width, frame->Height))
		return -1;
	if (!decoder->frames++) {
		int width = MAX(gif->SWidth, frame->Width);
		int height = MAX(gif->SHeight, frame->Height);

		if (image_check_size(decoder->reader, width, height))
			return -1;
		decoder->page = sheet_new(width, height);
	}
	if (disposal == DISPOSE_BACKGROUND || disposal == DISPOSE_PREVIOUS)
		after = sheet_new(frame->Width, frame->Height);
	covered = disposal == DISPOSE_PREVIOUS ? after : NULL;
	if (frame->Interlace)
		ret = draw_rows(decoder, 0, 8, covered) ?: draw_rows(decoder, 4, 8, covered) ?:
		      draw_rows(decoder, 2, 4, covered) ?: draw_rows(decoder, 1, 2, covered);
	else
		ret = draw_rows(decoder, 0, 1, covered);
	ret = ret ?: use_page(decoder);
	for (int y = 0; after && y < after->height; y++) {
		int count = page_row(decoder, y, &spots);

		memcpy(spots, &after->spots[y * after->width], count * sizeof(*spots));
	}
	decoder->control = no_control;
	return ret;
}

static int read_from_start(struct decoder *decoder)
{
	GifRecordType type = UNDEFINED_RECORD_TYPE;
	int ret = 0, error;

	decoder->at = decoder->start;
	decoder->frames = 0;
	decoder->control = no_control;
	decoder->gif = DGifOpen(decoder, on_read, &error);
	if (!decoder->gif)
		return refuse(decoder, error);
	while (!ret && type != TERMINATE_RECORD_TYPE &&
	       (decoder->reader->animate || !decoder->frames)) {
		/* Some programs leave stray bytes between the records. */
		if (!DGifGetRecordType(decoder->gif, &type) &&
		    decoder->gif->Error != D_GIF_ERR_WRONG_RECORD)
			ret = refuse(decoder, decoder->gif->Error);
		else if (type == EXTENSION_RECORD_TYPE)
			ret = read_extension(decoder);
		else if (type == IMAGE_DESC_RECORD_TYPE)
			ret = read_frame(decoder);
	}
	DGifCloseFile(decoder->gif, &error);
	free(decoder->page);
	decoder->page = NULL;
	return ret || decoder->frames ? ret : image_broken(decoder->reader, "it has no picture");
}

int image_decode_gif(struct image_reader *reader, char *data, size_t size)
{
	off_t end = data ? (off_t)size : ftello(reader->stream);
	struct decoder decoder = { reader, data, .start = end - size, .end = end };
	/* A fault in a late frame is found before the glass changes. */
	int ret = read_from_start(&decoder);

	decoder.showing = true;
	do
		ret = ret ?: read_from_start(&decoder);
	while (!ret && reader->repeat && decoder.frames > 1);
	return ret;
}
