# SPDX-License-Identifier: GPL-2.0-only
# "muxlcd show", run by tools/tests/quick/tool.sh. ImageMagick writes the pictures.

picture=$'11111100\n10000000\n11110001\n10000011'
negative=$(tr 01 10 <<<"$picture")

set_up() {
	add_display lcd 8 4
	printf 'P1 8 4\n%s\n' "$picture" >a.pbm
	printf 'P1 8 4\n%s\n' "$negative" >b.pbm
}

# Usage: expect_picture ARGUMENT...
expect_picture() {
	truncate -s 0 "$FAKE_ROOT/dev/fb0"
	muxlcd show "$@"
	shows "$picture" "$*"
}

test_every_format_is_told_by_content() {
	local format

	for format in png png8 png24 png48 png64 jpeg gif bmp bmp2 bmp3 webp tiff xbm pbm pgm ppm; do
		convert a.pbm -quality 100 -define webp:lossless=true "$format:$format.txt"
		expect_picture --no-dither "$format.txt"
	done
	convert a.pbm -depth 16 deep.pgm
	expect_picture - <deep.pgm
}

# What is clear is black underneath, or a dark grey whose two bytes differ.
test_transparency_is_white() {
	local format

	convert a.pbm -negate -background black -alpha shape clear.miff
	for format in png8 png32 png64 gif bmp; do
		convert clear.miff "$format:$format"
		expect_picture "$format"
	done
	for format in 0 2; do
		convert a.pbm -depth 16 -fill '#123412341234' -opaque white \
			-transparent '#123412341234' -define png:bit-depth=16 \
			-define png:color-type=$format key$format.png
		expect_picture key$format.png
	done
}

# ImageMagick's -auto-orient vouches for each file.
test_all_eight_exif_orientations() {
	local stored=('' -flop '-rotate 180' -flip -transpose '-rotate 270' -transverse '-rotate 90')
	local n tiff

	for n in {1..8}; do
		tiff="MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x0$n\0\0\0\0\0\0"
		((n % 2)) || tiff="II*\0\x08\0\0\0\x01\0\x12\x01\x03\0\x01\0\0\0\x0$n\0\0\0\0\0\0\0"
		# shellcheck disable=SC2086 # an option and its value
		convert a.pbm ${stored[n - 1]} -quality 100 plain.jpg
		# shellcheck disable=SC2059 # the escapes are the data
		{ printf "\xff\xd8\xff\xe1\0\x22Exif\0\0$tiff" && tail -c +3 plain.jpg; } >"$n.jpg"
		expect_picture --no-dither "$n.jpg"
		convert "$n.jpg" -auto-orient -threshold 50% upright.pbm
		expect_picture upright.pbm
	done
	convert 8.jpg 8.png
	expect_picture --no-dither 8.png
	/usr/bin/python3 -c 'from PIL import Image
i = Image.open("8.jpg"); i.save("8.webp", lossless=True, exif=i.getexif())'
	expect_picture --no-dither 8.webp
}

test_text_pictures_survive_editors() {
	{ printf '\xef\xbb\xbf\r\n' && sed 's/$/\r/' a.pbm && printf '# end\r\n\x1a'; } >edited.pbm
	expect_picture edited.pbm
	iconv -t UTF-16 a.pbm >wide.pbm
	refuses 1 UTF-16 show wide.pbm
}

test_fits_centres_dithers_and_inverts() {
	local format

	expect_picture --invert b.pbm
	convert a.pbm -scale 1000% large.png
	expect_picture large.png
	for format in tiff webp; do
		convert a.pbm -sample 2560x1280 -define webp:lossless=true -define webp:method=0 \
			-compress lzw "large.$format"
		expect_picture "large.$format"
	done
	echo 'P1 1 1 1' | muxlcd show -
	expect_equal "a dot" "$(rows | uniq)" 00111100
	echo 'P2 2 1 255 120 120' >grey.pgm
	muxlcd show grey.pgm
	expect_equal "the dark pixels" "$(($(rows | tr -cd 1 | wc -c) / 4))" 4
	convert grey.pgm -define png:exclude-chunk=all png48:grey.png
	muxlcd show --no-dither grey.png
	expect_equal "plain grey" "$(rows | uniq)" 11111111
}

test_a_film_plays_as_it_arrives() {
	convert b.pbm raw.pbm
	{
		cat a.pbm && eventually shows "$picture" >&2 &&
			cat raw.pbm && eventually shows "$negative" >&2
	} | muxlcd show -
	cat raw.pbm b.pbm a.pbm >film
	expect_picture --fps 1000 film
}

test_broken_files_leave_the_picture() {
	local format

	muxlcd show b.pbm
	for format in png jpg gif webp bmp xbm pbm ppm; do
		convert a.pbm -scale 800% "whole.$format"
		head -c $(($(wc -c <"whole.$format") * 3 / 4)) "whole.$format" >"cut.$format"
		refuses 1 "cut.$format: broken" show "cut.$format"
	done
	cat a.pbm cut.pbm >film
	refuses 1 'after picture 1' show film
	refuses 1 empty show - </dev/null
	refuses 1 'convert FILE png:-' show - </dev/zero
	refuses 1 'Is a directory' show .
	refuses 1 'No such file' show none
	refuses 2 '--fps takes' show --fps nan a.pbm
}

test_oversized_files_are_refused() {
	refuses 1 'too large' show - <<<'P4 16385 1 '
	refuses 1 'too large' show - <<<'P5 99999999999999999999 99999999999999999999 255 '
	convert a.pbm -strip huge.gif
	overwrite huge.gif 6 '\0\x20\0\x20'
	refuses 1 'too large' show huge.gif
	convert a.pbm bmp3:huge.bmp
	overwrite huge.bmp 18 '\0\x50'
	truncate -s 1M huge.bmp
	refuses 1 'too large' show huge.bmp
	/usr/bin/python3 -c 'from PIL import Image
Image.new("1", (5001, 5000)).save("huge.png"); Image.new("1", (16385, 8)).save("huge.jpg")'
	refuses 1 'too large' show huge.png
	refuses 1 'too large' show huge.jpg
	convert a.pbm -type truecolor -sampling-factor 1x1 -interlace plane huge.jpg
	overwrite huge.jpg $(($(LC_ALL=C grep -m 1 -obaP '\xff\xc2' huge.jpg | cut -d : -f 1) + 5)) \
		'\x20\0\x20\0'
	refuses 1 'a progressive JPEG may need' show huge.jpg
	truncate -s 65M a.pbm
	refuses 1 '64 MiB' show a.pbm
	rm a.pbm
}

test_xbm_is_read_as_c() {
	local array='0x3f, 0x01, /* 0xff, */ 0x8f, // 0xff,'$'\n''0b11000001'

	printf '%s\n' '/* { #define old_width 16 */' '// <svg #define old_height 1' '#define a_height 4' \
		'#define a_width 8' "static const uint8_t a[] PROGMEM = { $array };" >a.xbm
	expect_picture a.xbm
	sed 's/0x01/0x101/' a.xbm >wide.xbm
	refuses 1 'too large for its array' show wide.xbm
	sed 's/0x01/one/' a.xbm >word.xbm
	refuses 1 'something else where a number belongs' show word.xbm
}

test_a_raw_header_may_end_in_cr_lf() {
	printf 'P4\r\n8 4\r\n\xfc\x80\xf1\x83' >windows.pbm
	expect_picture windows.pbm
	printf 'P4\r8 1\r\n' | muxlcd show -
	expect_equal "a row whose byte is LF" "$(rows | grep 1)" 00001010
}

# Usage: overwrite FILE OFFSET BYTES
overwrite() {
	printf %b "$3" | dd of="$1" bs=1 seek="$2" conv=notrunc status=none
}

# These end properly, and a careless reader makes up what they lack.
test_a_gif_or_bmp_with_too_few_pixels_is_refused() {
	local frame

	convert -seed 1 -size 200x100 xc: +noise random -colors 200 noise.gif
	muxlcd show noise.gif
	convert a.pbm -strip tall.gif
	frame=$(LC_ALL=C grep -obaP ',\0\0\0\0' tall.gif | cut -d : -f 1)
	overwrite tall.gif 8 '\x05'
	overwrite tall.gif $((frame + 7)) '\x05'
	refuses 1 broken show tall.gif
	convert rose: -type palette -compress rle bmp3:whole.bmp
	muxlcd show whole.bmp
	{ head -c 2000 whole.bmp && printf '\0\1'; } >holed.bmp
	refuses 1 broken show holed.bmp
}

# Each scan costs a pass over the whole picture, and takes only a few bytes.
test_a_jpeg_of_endless_scans_is_refused() {
	local last

	convert a.pbm -quality 100 -interlace plane whole.jpg
	expect_picture --no-dither whole.jpg
	last=$(LC_ALL=C grep -obaP '\xff\xda' whole.jpg | tail -n 1 | cut -d : -f 1)
	tail -c +$((last + 1)) whole.jpg | head -c -2 >scan
	# shellcheck disable=SC2046 # the same name many times
	{ head -c -2 whole.jpg && cat $(printf 'scan %.0s' {1..100}) && printf '\xff\xd9'; } >many.jpg
	refuses 1 "JPEG" show many.jpg
}

# ImageMagick is the other reader, and hands its pixels over as a plain picture.
test_odd_files_show_as_another_reader_shows_them() {
	local file expected

	add_display odd 120 32
	convert rose: -posterize 2 -type palette palette.bmp
	convert rose: -posterize 2 -define bmp:subtype=RGB555 555.bmp
	convert rose: -posterize 2 -alpha transparent -define bmp3:alpha=true bmp3:unused-byte.bmp
	convert a.pbm -colorspace CMYK cmyk.tiff
	for file in "$tests"/pictures/{mono-v4.bmp,white-555.bmp,interlaced-16.png} ./*.bmp cmyk.tiff; do
		convert "$file" -colorspace sRGB -alpha off -depth 8 ppm:- | muxlcd -d odd show --no-dither -
		expected=$(rows)
		muxlcd -d odd show --no-dither "$file"
		shows "$expected" "$file"
	done
	muxlcd -d odd show "$tests/pictures/offset-frame.gif"
	expect_equal "the frame" "$(rows | grep -n 1 | sed -n '1p;$p' | tr -s 0 | xargs)" \
		"5:011111111110 12:011111111110"
	expect_equal "its column" "$(rows | sed -n 5p | cut -c 100-101)" 01
}

test_a_light_shape_on_a_clear_ground_shows() {
	local colour

	for colour in white yellow; do
		convert a.pbm -negate -background $colour -alpha shape light.png
		expect_picture light.png
	done
	convert b.pbm -negate -background white -alpha shape light.gif
	expect_picture --invert light.gif
	convert -page 8x4+2+1 -size 3x2 xc:white cropped.gif
	muxlcd show cropped.gif
	shows $'00000000\n00111000\n00111000\n00000000'
	convert -size 80x40 xc:white -fill black -draw 'rectangle 0,0 7,7' \
		-alpha set -fill none -draw 'matte 79,39 point' card.png
	muxlcd show --no-dither card.png
	expect_equal "a card's ink" "$(rows | tr -cd 1)" 1
}

test_an_svg_shows() {
	printf '%s' '<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg" width="80" height="40">' \
		'<rect x="20" y="10" width="30" height="20" fill="#fff"/></svg>' >a.svg
	muxlcd show --no-dither a.svg
	shows $'00000000\n00111000\n00111000\n00000000'
	sed 's/#fff/currentColor/' a.svg | muxlcd show --no-dither --invert -
	shows $'11111111\n11000111\n11000111\n11111111'
	head -c 100 a.svg >cut.svg
	refuses 1 broken show cut.svg
}

# Usage: expect_dots X,Y=DOT...
expect_dots() {
	local dot glass

	mapfile -t glass < <(rows)
	for dot; do
		[[ $dot =~ (.*),(.*)=(.) ]]
		expect_equal "the dot $dot" "${glass[BASH_REMATCH[2]]:BASH_REMATCH[1]:1}" "${dot#*=}"
	done
}

# Usage: svg CONTENTS
svg() {
	printf '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="4">%s</svg>' "$1"
}

test_svgs_show_as_in_a_browser() {
	add_display big 128 64
	export MUXLCD_DISPLAY=big
	muxlcd show "$tests/pictures/hidden-layer.svg"
	expect_dots 64,32=1 45,32=1 64,50=1 48,16=0 0,0=0
	muxlcd show "$tests/pictures/rotated.svg"
	expect_dots 64,32=1 52,20=1 75,43=1 52,43=0 75,20=0
	muxlcd show "$tests/pictures/symbol.svg"
	expect_equal "the square" "$(rows | grep -cE '^0{40}1{40}0{48}$') $(rows | grep -c 1)" "40 40"
	muxlcd show "$tests/pictures/minified-arcs.svg"
	expect_dots 33,32=1 94,32=1 64,1=1 64,62=1 64,32=0 33,1=0
	muxlcd show "$tests/pictures/ref-self.svg"
	expect_equal "a drawing of itself" "$(rows | tr -cd 1)" ""
}

test_an_svg_reads_only_its_own_folder() {
	local name

	mkdir -p own/below
	convert a.pbm -scale 400% outside.png
	cp outside.png own/below/inside.png
	ln -s ../outside.png own/link.png
	for name in ../outside.png "$PWD/outside.png" "file://$PWD/outside.png" link.png \
		'.?../../outside.png'; do
		svg "<image href='$name' width='8' height='4'/>" | tee own/a.svg | (cd own && muxlcd show -)
		expect_equal "$name from a pipe" "$(rows | uniq)" 00000000
		muxlcd show own/a.svg
		expect_equal "$name" "$(rows | uniq)" 00000000
	done
	svg '<image href="below/inside.png" width="8" height="4"/>' >own/a.svg
	expect_picture own/a.svg
}

test_an_svg_cannot_hang_the_command() {
	mkfifo fifo.png
	svg '<image href="fifo.png" width="8" height="4"/>' >a.svg
	FAKE_HURRY=1 refuses 1 'may take only' show a.svg
	PATH=$bin muxlcd show a.svg 2>log && fail "it drew without the renderer"
	grep -q librsvg2-bin log
}

test_a_qr_code_can_be_read_from_the_glass() {
	local text=https://example.org/a/page/with/a/name/of/50/chars options size

	for size in 128x64 84x48; do
		add_display "$size" "${size%x*}" "${size#*x}"
		for options in '' '-s 2 -m 1' '-s 7 -l H' '-t SVG' '--foreground=c02020'; do
			# shellcheck disable=SC2086 # several words
			qrencode $options -o - $text | muxlcd -d "$size" show -
			{ echo "P1 ${size/x/ }" && rows; } | convert - -scale 300% glass.png
			expect_equal "'$options' on $size" "$(zbarimg -q --raw glass.png 2>/dev/null)" $text
		done
	done
}

test_thin_lines_stay_whole_and_halftones_stay_grey() {
	convert -size 80x40 xc:white -draw 'line 0,14 79,14' line.png
	muxlcd show line.png
	shows $'00000000\n11111111\n00000000\n00000000'
	muxlcd show --invert line.png
	shows $'11111111\n00000000\n11111111\n11111111'
	add_display big 32 32
	convert -size 256x256 xc:gray75 -ordered-dither o4x4 halftone.png
	muxlcd -d big show halftone.png
	expect_equal "eighths of ink" "$((($(rows | tr -cd 1 | wc -c) + 64) / 128))" 2
	convert -seed 1 -size 64x64 xc: +noise random -channel R -separate +channel -threshold 6% stipple.png
	muxlcd -d big show stipple.png
	(($(rows | tr -cd 1 | wc -c) < 1024 * 6 / 100)) || fail "specks have grown"
}

# The ringing of a JPEG leaves faint greys all round each edge.
test_line_art_in_a_jpeg_stays_crisp() {
	local clean changed

	add_display big 64 32
	convert -size 200x100 xc:white -fill none -stroke black -strokewidth 9 \
		-draw 'circle 50,50 50,15 circle 50,50 50,35 circle 140,50 140,15 line 90,10 190,90' art.png
	muxlcd -d big show art.png
	clean=$(rows)
	convert art.png -quality 40 art.jpg
	muxlcd -d big show art.jpg
	changed=$(paste <(fold -w 1 <<<"$clean") <(rows | fold -w 1) | awk '$1 != $2' | wc -l)
	((changed < 20)) || fail "$changed pixels differ from the clean picture"
}

test_a_logo_on_a_card_is_no_slab() {
	add_display big 128 64
	export MUXLCD_DISPLAY=big
	muxlcd show "$tests/pictures/logo-on-card.png"
	expect_dots 64,32=1 65,32=1 66,32=1 64,12=1 20,32=0 45,12=0
	convert -size 128x64 xc:none -fill white -draw 'polygon 0,0 127,0 64,63' \
		-fill yellow -draw 'circle 64,20 64,10' shield.png
	muxlcd show shield.png
	expect_dots 64,20=1 65,20=1 30,5=0
	convert -size 128x64 xc:none -fill white -draw 'rectangle 70,20 120,30' \
		-fill navy -draw 'circle 30,32 30,12' lettering.png
	muxlcd show lettering.png
	expect_dots 30,32=1 90,25=1 90,40=0
}

test_a_phones_jpeg_shows() {
	/usr/bin/python3 -c 'from PIL import Image
Image.open("a.pbm").convert("L").resize((10000, 5000), 0).save("phone.jpg")'
	ASAN_OPTIONS+=:max_allocation_size_mb=16 expect_picture phone.jpg
}

test_a_long_gif_needs_no_more_memory_than_a_short_one() {
	local count

	for count in 2 100; do
		/usr/bin/python3 -c 'import sys; from PIL import Image
frames = [Image.new("L", (480, 270), 255 * (n % 2)) for n in range(int(sys.argv[1]))]
frames[0].save("a.gif", save_all=True, append_images=frames[1:])' $count
		ASAN_OPTIONS+=:quarantine_size_mb=0 command time -o "kb-$count" -f %M \
			muxlcd show --play --fps 1000 a.gif
	done
	(($(<kb-100) < $(<kb-2) + 8000)) || fail "it grew from $(<kb-2) kB to $(<kb-100) kB"
}

test_a_gif_keeps_or_clears_its_earlier_frames() {
	local way left

	for way in none:11110000 background:00000000 previous:00000000; do
		convert -dispose "${way%:*}" -page 8x4+0+0 -size 4x4 xc:black \
			-page +6+0 -size 2x4 xc:black "a.gif"
		muxlcd show a.gif
		expect_equal "the first frame" "$(rows | uniq)" 11110000
		muxlcd show --play --fps 1000 a.gif
		left=${way#*:}
		expect_equal "the last frame" "$(rows | uniq)" "${left%00}11"
	done
	convert a.pbm b.pbm -scale 800% whole.gif
	head -c -20 whole.gif >cut.gif
	refuses 1 broken show --play cut.gif
	head -c -1 whole.gif >cut.gif
	refuses 1 broken show --play cut.gif
	convert whole.gif film.webp
	refuses 1 'convert FILE' show film.webp
}

test_a_film_loops() {
	local file

	cat a.pbm b.pbm | tee film | muxlcd show --loop --fps 3 - &
	eventually shows "$negative"
	eventually shows "$picture"
	kill $!
	convert a.pbm b.pbm -scale 800% -interlace line film.gif
	for file in film film.gif; do
		muxlcd show --loop --fps 3 $file &
		eventually shows "$negative"
		eventually shows "$picture"
		kill $!
	done
	expect_picture --loop a.pbm
}

test_an_area_is_the_pictures_glass() {
	echo 'P1 1 1 1' >dot.pbm
	muxlcd show a.pbm
	muxlcd show --area 4,1,4,2 dot.pbm
	shows $'11111100\n10000110\n11110110\n10000011'
	refuses 1 "beyond the display's 8 x 4" show --area 4,1,5,2 dot.pbm
	refuses 2 "--area takes X,Y,W,H" show --area 4,1,0,2 dot.pbm
	refuses 2 "--area takes X,Y,W,H" clear --area 1,1,2,2x
}
