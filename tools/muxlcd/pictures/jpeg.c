// SPDX-License-Identifier: GPL-2.0-only
/* JPEG, through libjpeg, which decodes a large one at a fraction of its size. */

#include <setjmp.h>

#include "sheet.h"

#include <jpeglib.h>
#include <jerror.h>

/* Each scan costs a pass over the whole picture, and takes only a few bytes. */
#define MAX_SCANS	100
/* A progressive file is held whole, at two bytes a sample. */
#define MAX_MIB		300

struct decoder {
	struct jpeg_decompress_struct jpeg;	/* first, so that the handlers find the rest */
	struct image_reader *reader;
	struct sheet *sheet;
	jmp_buf escape;
};

static void on_error(j_common_ptr jpeg)
{
	struct decoder *decoder = (struct decoder *)jpeg;
	char why[JMSG_LENGTH_MAX];

	jpeg->err->format_message(jpeg, why);
	if (jpeg->err->msg_code == JERR_NO_BACKING_STORE)
		fail("%s: too large: a progressive JPEG may need %d MiB; save it as a baseline one",
		     decoder->reader->name, MAX_MIB);
	else if (jpeg->err->msg_code == JERR_OUT_OF_MEMORY)
		fail("%s: too large for the memory", decoder->reader->name);
	else
		image_broken(decoder->reader, why);
	longjmp(decoder->escape, 1);
}

/* libjpeg only warns of data that is cut short or corrupt. This makes it an error. */
static void on_message(j_common_ptr jpeg, int)
{
	int code = jpeg->err->msg_code;

	if (code == JWRN_JPEG_EOF || code == JWRN_HIT_MARKER || code == JWRN_HUFF_BAD_CODE ||
	    code == JWRN_MUST_RESYNC)
		on_error(jpeg);
}

static void on_progress(j_common_ptr jpeg)
{
	struct decoder *decoder = (struct decoder *)jpeg;

	if (decoder->jpeg.input_scan_number <= MAX_SCANS)
		return;
	fail("%s: a JPEG may have only %d scans", decoder->reader->name, MAX_SCANS);
	longjmp(decoder->escape, 1);
}

static void read_rows(struct jpeg_decompress_struct *jpeg, struct spot *spot)
{
	JSAMPLE row[4 * IMAGE_MAX_SIDE];

	while (jpeg->output_scanline < jpeg->output_height) {
		JSAMPLE *at = row;

		jpeg_read_scanlines(jpeg, &at, 1);
		for (size_t x = 0; x < jpeg->output_width; x++, at += jpeg->output_components) {
			/* CMYK is stored as the light that each ink leaves. */
			if (jpeg->out_color_space == JCS_CMYK)
				*spot++ = spot_of(at[0] * at[3] / 255, at[1] * at[3] / 255,
						  at[2] * at[3] / 255, UINT8_MAX);
			else
				*spot++ = (struct spot) { INK_FULL - *at, UINT8_MAX };
		}
	}
}

static int decode(struct decoder *decoder)
{
	struct jpeg_decompress_struct *jpeg = &decoder->jpeg;
	int orientation = 0;
	size_t side;

	jpeg_save_markers(jpeg, JPEG_APP0 + 1, UINT16_MAX);
	jpeg_read_header(jpeg, TRUE);
	for (jpeg_saved_marker_ptr at = jpeg->marker_list; at && !orientation; at = at->next)
		orientation = exif_orientation(at->data, at->data_length);
	side = MAX(jpeg->image_width, jpeg->image_height);
	if (side > IMAGE_MAX_SIDE)
		return image_too_large(decoder->reader);
	while (jpeg->scale_denom < 8 && side / jpeg->scale_denom / 2 >= IMAGE_ENOUGH_SIDE)
		jpeg->scale_denom *= 2;
	jpeg->out_color_space = jpeg->num_components == 4 ? JCS_CMYK : JCS_GRAYSCALE;
	jpeg->mem->max_memory_to_use = MAX_MIB << 20;
	jpeg_start_decompress(jpeg);
	decoder->sheet = sheet_new(jpeg->output_width, jpeg->output_height);
	read_rows(jpeg, decoder->sheet->spots);
	jpeg_abort_decompress(jpeg);
	return sheet_hand_over(decoder->sheet, decoder->reader, orientation);
}

static int try_decode(struct decoder *decoder, char *data, size_t size)
{
	static struct jpeg_progress_mgr progress = { on_progress };

	if (setjmp(decoder->escape))
		return -1;
	jpeg_create_decompress(&decoder->jpeg);
	decoder->jpeg.progress = &progress;
	jpeg_mem_src(&decoder->jpeg, (uint8_t *)data, size);
	return decode(decoder);
}

int image_decode_jpeg(struct image_reader *reader, char *data, size_t size)
{
	struct jpeg_error_mgr errors;
	struct decoder decoder = { .jpeg.err = jpeg_std_error(&errors), .reader = reader };
	int ret;

	errors.error_exit = on_error;
	errors.emit_message = on_message;
	ret = try_decode(&decoder, data, size);
	jpeg_destroy_decompress(&decoder.jpeg);
	free(decoder.sheet);
	return ret;
}
