# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# libdrm's modetest, unchanged.

# shellcheck source=kunit/e2e/lib/lib.sh
. "$TOP/kunit/e2e/lib/lib.sh"

# Usage: glass_under_modetest ARGUMENT...
# Sets "rows". modetest shows its pattern until its input ends.
glass_under_modetest() {
	local status=0

	# It takes the first card with the driver's name, so hide the others.
	cp -a "$card" "$TMPDIR/card"
	mount -t tmpfs tmpfs /dev/dri
	mv "$TMPDIR/card" "$card"
	{ sleep 1; client rows "$sim" >glass; } | modetest -M muxlcd "$@" >log 2>&1 || status=$?
	umount /dev/dri
	((status == 0)) || fail "$(<log)"
	mapfile -t rows <glass
}

# Usage: repeat CHARACTER COUNT
repeat() {
	local blanks

	printf -v blanks '%*s' "$2" ''
	echo "${blanks// /$1}"
}

# The upper two thirds of the SMPTE pattern are seven bars, of which grey,
# yellow and cyan are bright.
expect_bars() {
	local bright=$(((3 * width + 6) / 7)) bars y

	bars=$(repeat 1 "$bright")$(repeat 0 $((width - bright)))
	for ((y = 0; y < height * 2 / 3; y++)); do
		expect_equal "row $y" "${rows[y]}" "$bars"
	done
}

# The plain pattern is a translucent grey, 0x77777777. By itself it is too dark
# to drive a pixel, but blended with the green, magenta or red bar it does.
pattern_shows_with_an_overlay_on_top() {
	local x=$((width / 2 - 1)) y=3 w=$((width / 4)) h=$((height / 3))
	local connector crtc overlay primary patch row want

	draw a.pbm
	read -r connector crtc overlay _ < <(client drm-info "$card")
	glass_under_modetest -s "$connector:${width}x$height" -F smpte
	expect_bars
	primary=("${rows[@]}")

	glass_under_modetest -s "$connector:${width}x$height" -F smpte,plain \
		-P "$overlay@$crtc:${w}x$h+$x+$y@AR24"
	patch=$(repeat 1 "$w")
	for ((row = 0; row < height; row++)); do
		want=${primary[row]}
		((row < y || row >= y + h)) || want=${want:0:x}$patch${want:x+w}
		expect_equal "row $row" "${rows[row]}" "$want"
	done
	expect_glass a.pbm
}

on_each_display pattern_shows_with_an_overlay_on_top
