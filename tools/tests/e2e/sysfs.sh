# SPDX-License-Identifier: GPL-2.0-only
# /sys/class/muxlcd/NAME/

test_defaults_are_as_documented() {
	expect_file "$display/invert" 0
	expect_file "$display/threshold" 128
	expect_file "$display/dither" none
	expect_file "$display/contrast" 8
	expect_file "$display/max_contrast" 15
	expect_sim state contrast 8
}

test_contrast_reaches_the_chip() {
	local contrast

	draw a.pbm
	for contrast in 0 15 7 8; do
		echo "$contrast" >"$display/contrast"
		expect_glass a.pbm
		expect_file "$display/contrast" "$contrast"
		expect_sim state contrast "$contrast"
	done
}

test_invert_redraws_the_picture() {
	client write "$fb" a.pbm 000000 ffffff
	echo 1 >"$display/invert"
	expect_glass a.pbm
	client write "$fb" b.pbm
	echo 0 >"$display/invert"
	expect_glass b.pbm
}

test_threshold_is_the_first_bright_luma() {
	client write "$fb" a.pbm 808080 7f7f7f
	expect_glass a.pbm
	echo 129 >"$display/threshold"
	expect_glass blank.pbm
	echo 20 >"$display/threshold"
	client write "$fb" b.pbm 0000ff 000000
	expect_glass b.pbm
	echo 128 >"$display/threshold"
	expect_glass blank.pbm
}

test_dither_drives_a_quarter_for_quarter_grey() {
	local driven percent

	client write "$fb" blank.pbm 404040 404040
	echo ordered >"$display/dither"
	driven=$(client rows "$sim" | tr -cd 1)
	percent=$((100 * ${#driven} / (width * height)))
	((percent >= 22 && percent <= 28)) || fail "$percent% of the pixels are driven"
	draw a.pbm
	client write "$fb" blank.pbm 404040 404040
	echo none >"$display/dither"
	expect_glass blank.pbm
}

test_bad_values_are_refused_and_send_nothing() {
	local bad

	draw a.pbm
	reset_stats
	for bad in contrast={16,-1,x,} threshold={0,256,1x} invert={2,x} dither={random,}; do
		expect_refused "$display/${bad%=*}" "${bad#*=}"
	done
	expect_glass a.pbm
	expect_sim stats cycles 0
}
