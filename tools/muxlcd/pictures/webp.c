// SPDX-License-Identifier: GPL-2.0-only
/* A still WebP, through libwebp, which shrinks a large one as it decodes. */

#include <webp/decode.h>
#include <webp/demux.h>

#include "sheet.h"

static int orientation_of(const WebPData *file)
{
	WebPDemuxer *chunks = WebPDemux(file);
	WebPChunkIterator exif;
	int orientation = 0;

	if (chunks && WebPDemuxGetChunk(chunks, "EXIF", 1, &exif)) {
		orientation = exif_orientation(exif.chunk.bytes, exif.chunk.size);
		WebPDemuxReleaseChunkIterator(&exif);
	}
	WebPDemuxDelete(chunks);
	return orientation;
}

static int refuse(const struct image_reader *reader, VP8StatusCode status)
{
	if (status == VP8_STATUS_OUT_OF_MEMORY)
		return fail("%s: too large for the memory", reader->name);
	return image_broken(reader, status == VP8_STATUS_NOT_ENOUGH_DATA ? "it is cut short" :
			    "its data is damaged");
}

int image_decode_webp(struct image_reader *reader, char *data, size_t size)
{
	AUTO_FREE struct sheet *sheet = NULL;
	const WebPData file = { (uint8_t *)data, size };
	WebPDecoderConfig webp;
	VP8StatusCode status;
	const uint8_t *at;
	int divisor;

	WebPInitDecoderConfig(&webp);
	status = WebPGetFeatures(file.bytes, size, &webp.input);
	if (status)
		return refuse(reader, status);
	if (webp.input.has_animation)
		return fail("%s: an animated WebP cannot play; try ImageMagick's '%s'",
			    reader->name, "convert FILE gif:- | muxlcd show --play -");
	if (image_check_size(reader, webp.input.width, webp.input.height))
		return -1;
	divisor = MAX(webp.input.width, webp.input.height) / IMAGE_ENOUGH_SIDE ?: 1;
	webp.options.use_scaling = divisor > 1;
	webp.options.scaled_width = howmany(webp.input.width, divisor);
	webp.options.scaled_height = howmany(webp.input.height, divisor);
	webp.output.colorspace = MODE_RGBA;
	status = WebPDecode(file.bytes, size, &webp);
	if (status)
		return refuse(reader, status);

	sheet = sheet_new(webp.output.width, webp.output.height);
	at = webp.output.u.RGBA.rgba;
	for (int i = 0; i < sheet->width * sheet->height; i++, at += 4)
		sheet->spots[i] = spot_of(at[0], at[1], at[2], at[3]);
	WebPFreeDecBuffer(&webp.output);
	return sheet_hand_over(sheet, reader, orientation_of(&file));
}
