# SPDX-License-Identifier: GPL-2.0-only
# "muxlcd text", run by tools/tests/quick/tool.sh.

# For bash's $'\u...'.
LC_CTYPE=C.UTF-8

drawn() {
	muxlcd text "$@" && rows
}

# Pairs of input, as printf's %b takes it, and the text that it means.
dirty_lines=(
	'ab\r\n' ab
	'ab\r\r\n' ab
	'\xef\xbb\xbfab' ab
	'a\tb' 'a b'
	'\e[1;38:5:9ma\e[0m\e[Kb\e(B' ab
	'\e]0;title\aa\e]8;;link\e\\b' ab
	'a\0\a\x7f\xe2\x80\x8bb' ab
	'ax\bb' ab
	'a\xffb\xc3' 'a?b?'
	'a\xc0\x80\xed\xa0\x80b' 'a????b'
)

test_dirty_input_is_clean_on_dots() {
	local i

	add_display lcd 120 32
	for ((i = 0; i < ${#dirty_lines[@]}; i += 2)); do
		expect_equal "${dirty_lines[i]}" "$(printf %b "${dirty_lines[i]}" | drawn 2>log)" \
			"$(drawn "${dirty_lines[i + 1]}")"
	done
	expect_equal "CR LF" "$(printf 'a\r\n\r\nb\rc\n' | drawn)" "$(drawn $'a\n\nb\nc')"
}

test_dirty_input_is_clean_on_digits() {
	local i

	add_display lcd 32 4 digits
	for ((i = 0; i < ${#dirty_lines[@]}; i += 2)); do
		printf %b "${dirty_lines[i]}" | muxlcd text 2>log
		expect_equal "${dirty_lines[i]}" "$(<"$display/message")" "${dirty_lines[i + 1]}"
	done
	muxlcd text $'\e[31m−5°\né'
	expect_equal "the message" "$(<"$display/message")" '−5° e'
	muxlcd text -1,5µ
	expect_equal "the message" "$(<"$display/message")" -1,5µ
	printf 'first\n%050000d\nlast\n' 0 | muxlcd text
	expect_equal "the message" "$(<"$display/message")" last
}

test_a_glyph_is_that_of_misc_fixed() {
	add_display lcd 5 8
	expect_equal H "$(drawn H | xargs)" '00000 10010 10010 11110 10010 10010 10010 00000'
}

test_other_scripts_have_their_own_glyphs() {
	local size c

	add_display lcd 20 16
	for size in 8 10 13 15; do
		for c in '?' n ñ Ω λ Ж я € → ±; do
			drawn --size $size "$c" | cksum
		done
	done >sums
	expect_equal "the different glyphs" "$(sort -u sums | wc -l)" 40
}

test_wraps_at_spaces_and_splits_only_long_words() {
	add_display lcd 30 16
	expect_equal wrapped "$(drawn 'abc defg')" "$(drawn $'abc\ndefg')"
	expect_equal split "$(drawn abcdefgh)" "$(drawn $'abcdef\ngh')"
	expect_equal cut "$(drawn --no-wrap abcdefgh 2>log)" "$(drawn abcdef)"
	grep -q 'does not fit' log
}

test_wraps_at_a_space_whatever_stands_beside_it() {
	local pair

	add_display lcd 30 16
	for pair in 'Disk /home' 'Open .env' 'Load .75' 'Done :-)' 'Wait ...' '"abc" (de)'; do
		expect_equal "$pair" "$(drawn "$pair")" "$(drawn "${pair/ /$'\n'}")"
	done
}

test_aligns_and_magnifies() {
	add_display lcd 15 16
	expect_equal left "$(drawn --size 8 --align left H | sed -n 8p)" 111100000000000
	expect_equal centre "$(drawn --size 8 --align centre H | sed -n 8p)" 000001111000000
	expect_equal right "$(drawn --size 8 --align right H | sed -n 8p)" 000000000011110
	expect_equal doubled "$(drawn --size 16 --align left H | sed -n 8p)" 111111110000000
}

test_takes_a_font_by_name_or_file() {
	local small

	add_display lcd 120 32
	expect_equal 5x8 "$(drawn --font 5x8 Hg)" "$(drawn --size 8 Hg)"
	small=$(drawn --font sans --size 12 Hg)
	expect_equal "the file's" "$(drawn --font "$(fc-match -f '%{file}' sans)" --size 12 Hg)" "$small"
	(($(grep -c 1 <<<"$small") <= 12 && $(drawn --font sans Hg | grep -c 1) > 20))
}

test_a_log_shows_its_latest_lines_as_they_come() {
	local expected

	add_display lcd 120 32
	expected=$(drawn --align left $'97\n98\n99\n100')
	muxlcd text ''
	{ seq 100 && eventually shows "$expected" >&2; } | muxlcd text
}

test_an_endless_line_shows_its_start() {
	local expected

	add_display lcd 30 16
	expected=$(drawn 000000000000)
	muxlcd text ''
	{ printf %0900000d 0 && eventually shows "$expected" >&2; } | muxlcd text 2>log
}

test_scrolling_ends_where_it_began() {
	add_display lcd 30 8
	expect_equal scrolled "$(drawn --repeat 1 --speed 1000 abcdefgh)" "$(drawn abcdef)"
	expect_equal "a short line" "$(drawn --scroll ab)" "$(drawn ab)"
}

test_errors_name_their_cause() {
	add_display lcd 120 16
	muxlcd text old
	echo junk >bad.ttf
	refuses 1 "no font is named 'Nonesuch'" text --font Nonesuch a
	refuses 1 'not a font file' text --font bad.ttf a
	sed /^SIZE/d "$tests/tiny.bdf" >bad.bdf
	refuses 1 "bad.bdf: \`SIZE' field missing" text --font bad.bdf a
	refuses 1 'Is a directory' text --font . a
	refuses 1 'No such file' text --font ./none.ttf a
	refuses 1 'too high' text --size 17 a
	refuses 1 'too high' text --font 10x20 a
	refuses 1 'no size of 2 pixels' text --size 2 a
	refuses 2 '--size takes' text --size big a
	refuses 2 '--align takes' text --align up a
}

test_blank_lines_wait_for_text() {
	add_display lcd 120 32
	expect_equal "the end" "$(printf 'a\n\n \n\n\n\n' | drawn)" "$(drawn a)"
	expect_equal "the middle" "$(printf 'a\n \nb\n' | drawn)" "$(drawn $'a\n\nb')"
	expect_equal "a lone one" "$(echo | drawn)" "$(drawn '')"
}

# Font editors often leave the character set out, or name one of their own.
test_a_font_without_unicode_gives_its_ascii() {
	add_display lcd 4 4
	sed 's/ISO10646/FontSpecific/' "$tests/tiny.bdf" >own.bdf
	expect_equal A "$(drawn --font own.bdf A | xargs)" '0100 1010 1110 1010'
	sed 's/ENCODING 65/ENCODING 193/' own.bdf >high.bdf
	expect_equal "its byte 193" "$(drawn --font high.bdf Á 2>log | uniq)" 0000
}

test_a_character_that_cannot_be_drawn_is_named() {
	add_display lcd 40 16
	expect_equal "the stand-in" "$(drawn --size 8 夜 2>log)" "$(drawn --size 8 '?')"
	grep -q 'U+591C in rows of 8 pixels' log
	[[ $(muxlcd text --size 8 Việt 2>&1) == *'hard to read in rows of 8 pixels'* ]]
	expect_equal "a sequence" "$(drawn $'\U1F9D1\u200d\U1F9BD\ufe0f' 2>log)" "$(drawn '?')"
	grep -q 'U+1F9D1; .*fonts-unifont' log
}

# Prints the width and height of the ink and then its rows, and fails on a warning.
# Usage: shape ARGUMENT...
shape() {
	muxlcd text "$@" 2>log && [ ! -s log ] || fail "$*: $(<log)" >&2 || return
	rows | awk '{ row[NR] = $0 }
	match($0, /1(.*1)?/) {
		if (!top) top = NR
		if (!left || RSTART < left) left = RSTART
		if (RSTART + RLENGTH > right) right = RSTART + RLENGTH
		bottom = NR
	}
	END {
		print right - left, bottom - top + 1
		for (y = top; y <= bottom; y++) print substr(row[y], left, right - left)
	}'
}

# Usage: same_shape OPTIONS TEXT OTHER-OPTIONS OTHER-TEXT
same_shape() {
	local first second

	# shellcheck disable=SC2086 # options and their values
	first=$(shape $1 "$2") && second=$(shape $3 "$4") && expect_equal "$2" "$first" "$second"
}

# After this character, the rest of a line shows from left to right as it is typed.
as_typed=$'\u202d'

test_text_fills_the_glass() {
	add_display lcd 128 64
	same_shape '' 21.5 '--font 7x13 --size 52' 21.5
	same_shape '' 'Wi-Fi km/h' '--size 32' $'Wi-Fi\nkm/h'
	same_shape '--font 5x8' 21.5 '--size 8' 21.5
	expect_equal "a scroll" "$(drawn --repeat 1 --speed 1000 abcdefghijklmno)" \
		"$(drawn --size 15 --no-wrap abcdefghijklmno 2>log)"
}

test_hebrew_runs_from_the_right_and_its_numbers_do_not() {
	add_display lcd 128 64
	same_shape '' שלום '' "${as_typed}םולש"
	same_shape '--size 8' 'אב 12.5 (cd) גד' '--size 8' "${as_typed}דג (cd) 12.5 בא"
	same_shape '--font sans' 'a אב 12 b' '--font sans' "${as_typed}a 12 בא b"
}

test_arabic_is_joined() {
	local font

	add_display lcd 128 64
	for font in '--size 15' '--font sans'; do
		same_shape "$font" سلام "$font" "$as_typed"$'\ufee1\ufefc\ufeb3'
		same_shape "$font" 'لحم 23' "$font" "${as_typed}23 "$'\ufee2\ufea4\ufedf'
	done
	same_shape '--size 15' $'ب\u200cب' '--size 15' $'\ufe8f\ufe8f'
}

test_rows_from_the_right_wrap_scroll_and_are_cut_in_their_order() {
	add_display lcd 30 16
	same_shape '' 'אב ab, cd' '--align right' "${as_typed}ab, בא"$'\n'cd
	expect_equal cut "$(drawn --size 8 --no-wrap אבגדהוזח 2>log)" "$(drawn --size 8 אבגדהו)"
	expect_equal "a log" "$(printf 'אבג ab cd.\nx\n' | drawn)" "$(drawn --align left $'   .cd\nx')"

	add_display wide 10 8
	export MUXLCD_DISPLAY=wide
	expect_equal "the start" "$(drawn --repeat 1 --speed 1000 אבגד)" "$(drawn אב)"
	muxlcd text --scroll --speed 1 'א    בבבבבבבב' &
	# shellcheck disable=SC2317 # eventually calls it
	has_left_by_the_right() { [[ $(rows | cut -c 1-6) != *1* && $(rows) == *1* ]]; }
	eventually has_left_by_the_right
	kill $!
}

test_marks_share_the_cell_of_their_letter() {
	local pair marked plain

	add_display lcd 128 64
	for pair in 'ทิด สุด/ทด สด' 'אשָׁלוֹם/אשלום' 'امَرْحَبا/امرحبا' $'aq\u0323\u0307b/aqb'; do
		marked=$(shape --size 15 "${pair%/*}") plain=$(shape --size 15 "${pair#*/}")
		[ "$marked" != "$plain" ] || fail "${pair%/*} has lost its marks"
		expect_equal "${pair%/*}" "${marked%% *}" "${plain%% *}"
	done
	same_shape '' $'E\u0301e\u0308 \u1112\u1161\u11ab' '' 'Éë 한'
	same_shape '' $'\u2665\ufe0f' '' ♥
}

test_a_missing_character_comes_from_another_font() {
	add_display lcd 128 64
	same_shape '' 夜の歌 '--font 18x18ja --size 36' 夜の歌
	same_shape '--font 6x13 --size 13' 夜 '--font 12x13ja' 夜
	shape --size 18 한 >/dev/null
	shape --size 16 们这 >/dev/null
	shape --font 5x7 --size 14 😀 >/dev/null
	expect_equal "a log" "$({ seq 20 && echo 夜; } | drawn 2>&1)" \
		"$(drawn --size 13 --align left $'18\n19\n20\n夜')"
}

test_scripts_without_spaces_wrap() {
	add_display lcd 128 64
	same_shape '--font sans --size 18' 今日は天気が良いから公園へ '--font 18x18ja' $'今日は天気が良\nいから公園へ'
	(($(shape --font sans 今日は天気が良いから公園へ | awk 'NR == 1 { print $2 }') > 32))
	same_shape '--font 18x18ja' 今日は天気が良。 '--font 18x18ja' $'今日は天気が\n良。'
	(($(shape ພາສາລາວເປັນພາສາທາງການ | awk 'NR == 1 { print $2 }') > 32))
	same_shape '--size 30' ภาษาประเทศ '--size 30' $'ภาษา\nประเทศ'
}

test_a_long_text_shows_its_start() {
	local text

	add_display lcd 128 64
	text=$(printf 'word %.0s' {1..20000})
	expect_equal "100 kB" "$(drawn --font sans "$text" 2>log)" \
		"$(drawn --font sans "${text::1000}" 2>log)"
	grep -q 'is cut off' log
}

test_other_encodings_are_named_once_and_a_pipe_goes_on() {
	add_display lcd 120 32
	expect_equal "the lines" "$(printf '5\xb0\n\xe9\nok\n' | drawn 2>log)" "$(drawn $'5?\n?\nok')"
	expect_equal "the warning" "$(<log)" \
		"muxlcd: the text is not UTF-8; convert it, as with 'iconv -f WINDOWS-1252 -t UTF-8'"
	[[ $(iconv -t UTF-16 <<<a | muxlcd text 2>&1) == *'iconv -f UTF-16 '* ]]
}

test_dashes_and_spaces_get_a_hint() {
	add_display lcd 120 32
	refuses 2 "put -- before" text -x5
	refuses 2 "in quotes" text Hello world
}

test_monospace_stands_in_for_missing_fonts() {
	add_display lcd 40 16
	expect_equal "the text" "$(FAKE_NO_FONTS=1 drawn Hé)" "$(drawn --font monospace Hé)"
}

test_valign_invert_and_area() {
	add_display lcd 7 12
	expect_equal top "$(drawn --size 8 --valign top H | grep -n 1 | head -c 2)" 2:
	expect_equal bottom "$(drawn --size 8 --valign bottom H | grep -n 1 | head -c 2)" 6:
	expect_equal inverted "$(drawn --invert H)" "$(drawn H | tr 01 10)"
	muxlcd text --invert ''
	expect_equal "an area" "$(drawn --area 1,2,5,8 H | sed -n '2p;3p;6p;11p' | xargs)" \
		"1111111 1000001 1111101 1111111"
}

test_a_form_feed_starts_a_new_screen() {
	local expected input

	add_display lcd 120 32
	expected=$(drawn $'c\nd')
	for input in 'a\nb\n\fc\nd\n' 'a\fc\nd' 'a\n\f\r\nc\nd\n\f' "$(seq 20)\fc\nd\f\n"; do
		expect_equal "$input" "$(printf %b "$input" | drawn)" "$expected"
	done
	muxlcd text ''
	{ printf '\fc\nd\n\f' && eventually shows "$expected" >&2; } | muxlcd text
}

test_only_wide_lines_scroll() {
	local still

	add_display lcd 30 16
	still=$(drawn --no-wrap --size 8 --align left $'ab\nabcdefghij' 2>log)
	muxlcd text --scroll --speed 20 --align left $'ab\nabcdefghij' &
	# shellcheck disable=SC2317 # eventually calls it
	has_moved() { [ "$(rows | tail -n 8)" != "$(tail -n 8 <<<"$still")" ]; }
	eventually has_moved
	kill $!
	expect_equal "the short line" "$(rows | head -n 8)" "$(head -n 8 <<<"$still")"
}

# Usage: ink ARGUMENT...
ink() {
	head -c $((160 * 80 * 4)) /dev/zero >"$fb"
	muxlcd text --font serif:italic "$@" 2>log && rows | tr -cd 1 | wc -c
}

test_no_pixel_is_lost_without_a_warning() {
	local whole align size warned=0 kept=0

	add_display lcd 160 80
	for size in {12..17}; do
		whole=$(ink --size "$size" jẮgf)
		for align in '--align left' '--align right' --scroll; do
			# shellcheck disable=SC2086 # an option and its value
			if (($(ink --size "$size" --area "0,0,70,$((size + size % 2 * 6))" $align jẮgf) == whole)); then
				kept=$((kept + 1))
				[ ! -s log ]
			else
				warned=$((warned + 1))
				grep -q "is cut off" log
			fi
		done
	done
	((kept && warned))
	ink --area 0,0,70,20 jẮgf >/dev/null
	[ ! -s log ]
}

# The font claims an ascent of 4 units and no descent, so its glyphs are thousands of pixels high.
test_a_giant_glyph_is_not_drawn() {
	local entry table

	add_display lcd 40 16
	cp "$(fc-match -f '%{file}' 'DejaVu Sans Mono')" giant.ttf
	entry=$(LC_ALL=C grep -oba -m 1 hhea giant.ttf | cut -d : -f 1)
	table=$(od -An -tu4 --endian=big -j $((entry + 8)) -N 4 giant.ttf)
	printf '\0\4\0\0' | dd of=giant.ttf bs=1 seek=$((table + 4)) conv=notrunc status=none
	[[ $(muxlcd text --font giant.ttf --size 16 A 2>&1) == *"cannot draw U+0041"* ]]
}
