# SPDX-License-Identifier: GPL-2.0-only
# Documentation/status-screen.md as it stands there, and the commands that share a glass.

# A block's first line is a comment with its file's name.
set_up() {
	awk '/^```./ { getline; file = $2; printf "" >file } /^```$/ { file = "" }
		file { print >file }' "$TOP/Documentation/status-screen.md"
	cp "$TOP/tools/tests/tool/pictures/white-on-clear.png" logo.png
	row=$((height / 4)) left=$((height / 2 + 10))
}

# The glass as it is, though the bus is busy.
snapshot() {
	cp "$sim/glass" "$OUT/$label.pbm"
	convert "$OUT/$label.pbm" -compress none pbm:- | tail -n +3 | tr -d ' \n' | fold -w "$width"
}

# Usage: part X Y W H <ROWS
part() {
	sed -n "$(($2 + 1)),$(($2 + $4))p" | cut -c $(($1 + 1))-$(($1 + $3))
}

# Usage: outside_the_clock <ROWS
outside_the_clock() {
	sed -E "$((row + 1)),$((3 * row))s/(.{$left}).*/\1/"
}

# Usage: has_a_screen ROWS
has_a_screen() {
	local area

	for area in "0 0 $((left - 2)) $((3 * row))" "$left 0 80 $row" "$left $row 80 $((2 * row))" \
		"0 $((3 * row)) $((left - 2)) $row" "$left $((3 * row)) 80 $row"; do
		# shellcheck disable=SC2086 # four numbers
		[[ $(part $area <<<"$1") == *1* ]] || fail "the area $area is blank" || return
	done
}

the_script_runs_and_a_tick_stays_in_its_area() {
	local script first second

	(($(wc -l <status.sh) <= 15))
	echo muxlcd >/proc/sys/kernel/hostname
	setsid sh status.sh "$label" logo.png &>log &
	script=$!
	sleep 3.5
	first=$(snapshot)
	glass-view none "$OUT/$label.png" <"$OUT/$label.pbm" >/dev/null
	sleep 0.3
	has_a_screen "$first"
	[ "$(snapshot | tail -n "$row")" != "$(tail -n "$row" <<<"$first")" ] ||
		fail "the last line stands still"

	# With noise in the chip's RAM, any byte that is sent shows.
	pkill -f -- --scroll
	sleep 1
	echo "chip ram 1" >"$sim/fault"
	first=$(client rows "$sim")
	sleep 12
	second=$(client rows "$sim")
	kill -- -$script
	[ "$first" != "$second" ] || fail "the clock stands still"
	expect_equal "the rest" "$(outside_the_clock <<<"$second")" "$(outside_the_clock <<<"$first")"
	expect_equal "the warnings" "$(<log)" ""
	echo 1 >"$display/refresh"
}

# Usage: unit_command UNIT KEY
unit_command() {
	sed -n "s|/etc/lcd/||g; s/lcd0/$label/; s/^$2=-\?//p" "$1"
}

the_units_show_a_splash_and_then_the_screen() {
	local splash service

	# It needs to write in /tmp, and to find the command where it would be installed.
	# shellcheck disable=SC2016 # for that shell
	expect_output 0 "" unshare -m sh -c 'mount -t tmpfs tmpfs /tmp &&
		mount --bind "$0" /usr/local/bin && systemd-analyze verify --man=no ./*.service 2>&1 |
		{ ! grep .; }' "$(dirname "$(command -v muxlcd)")"

	splash=$(glass_after show logo.png)
	draw a.pbm
	sh -c "$(unit_command lcd-splash.service ExecStart)"
	expect_equal "the splash" "$(client rows "$sim")" "$splash"
	setsid sh -c "$(unit_command lcd-status.service ExecStart)" &
	service=$!
	sleep 3
	has_a_screen "$(snapshot)"
	kill -- -$service
	sh -c "$(unit_command lcd-status.service ExecStopPost)"
	expect_glass blank.pbm
}

an_area_is_one_update_and_touches_nothing_else() {
	local flushes

	draw a.pbm
	read -r flushes <"$display/statistics/flushes"
	tool clear --area 13,3,50,27
	client patch a.pbm blank.pbm 13 3 50 27 >expected.pbm
	expect_glass expected.pbm
	expect_file "$display/statistics/flushes" $((flushes + 1))
}

# The lock's holder stands for a neighbour that was stopped in the midst of drawing.
a_stopped_neighbour_holds_nobody_up() {
	local lock

	draw a.pbm
	exec {lock}<"$fb"
	flock "$lock"
	timeout 1 muxlcd -d "$label" clear --area 13,3,50,27 {lock}<&-
	client patch a.pbm blank.pbm 13 3 50 27 >expected.pbm
	expect_glass expected.pbm
}

off_and_on_keep_the_picture() {
	draw a.pbm
	MUXLCD_DISPLAY=$label muxlcd off
	expect_standby
	expect_tool 0 "blanked: 'muxlcd on'" show b.pbm
	expect_tool 1 "is blanked*muxlcd on" doctor
	MUXLCD_DISPLAY=none tool on
	expect_glass b.pbm
	expect_tool 0 "No problem" doctor
}

# Usage: expect_icons ROWS
expect_icons() {
	expect_equal "the icons" "$(client rows "$sim" | cut -c 1,2 | xargs)" "$1"
}

icons_are_listed_read_and_set() {
	modprobe -q ledtrig-timer || true
	tool led 'low bat' on
	tool bar 50
	expect_icons "11 01 00 00"
	expect_equal "the list" "$(tool led)" $'LOW BAT\t1\nbar\t2'
	tool led bar blink
	expect_equal "the value" "$(tool led bar)" blink
	tool led bar 3
	tool led 'LOW BAT' off
	sleep 0.7
	expect_icons "01 01 01 00"
	expect_tool 2 "from 0 to 4, not '5'" led bar 5
	expect_tool 1 "no icon is named 'bell'" led bell on
}

# Each frame of the GIF lasts four seconds.
a_gif_plays_at_its_own_pace() {
	local first

	first=$(glass_after show a.pbm)
	convert -delay 400 a.pbm b.pbm film.gif
	tool show --play film.gif
	expect_glass b.pbm
	muxlcd -d "$label" show --loop film.gif &
	sleep 6
	expect_glass b.pbm
	sleep 3
	expect_equal "the second round" "$(client rows "$sim")" "$first"
	kill $!
}

for label in small large; do
	run_test $label the_script_runs_and_a_tick_stays_in_its_area
	run_test $label an_area_is_one_update_and_touches_nothing_else
done
run_test small the_units_show_a_splash_and_then_the_screen
run_test small a_stopped_neighbour_holds_nobody_up
run_test small off_and_on_keep_the_picture
run_test small a_gif_plays_at_its_own_pace
run_test icons icons_are_listed_read_and_set
