# SPDX-License-Identifier: GPL-2.0-only
# "muxlcd text" and "muxlcd show" on a glass of each family.

a_log_keeps_its_latest_lines() {
	local log

	log=$(printf '\e[31mΩЖ%d\e[0m\r\n' {1..30} | glass_after text)
	[[ $log == *1* ]] || fail "the glass is blank"
	expect_equal "the log" "$log" \
		"$(glass_after text --align left "$(seq -f ΩЖ%g $((31 - height / 8)) 30)")"
}

text_scrolls_at_its_speed() {
	local text=abcdefghijklmnopqrstuvwxyz0123456789 start early late

	start=$(glass_after text --size 8 --no-wrap --align left $text 2>/dev/null)
	muxlcd -d "$label" text --size 8 --speed 1 --scroll $text &
	sleep 2.5
	early=$(client rows "$sim")
	sleep 3
	late=$(client rows "$sim")
	kill $!
	[[ $early != "$start" && $late != "$early" ]] || fail "the text stands still"
}

# Virtual time passes only in waits, so a sleep can tell which picture is due.
a_film_keeps_its_rate() {
	local first

	first=$(glass_after show a.pbm)
	draw blank.pbm
	cat a.pbm b.pbm | muxlcd -d "$label" show --fps 0.1 - &
	sleep 8
	expect_equal "the first picture" "$(client rows "$sim")" "$first"
	wait $!
	expect_glass b.pbm
}

errors_leave_the_glass() {
	draw b.pbm
	head -c 20 a.pbm >cut.pbm
	expect_error 1 'cut short' show cut.pbm
	expect_error 1 'too large' show - <<<'P4 20000 20000 '
	expect_error 2 '--align takes' text --align up x
	[ -e "$display/message" ] || expect_error 1 'not a font file' text --font ./cut.pbm x
	expect_glass b.pbm
}

digits_get_clean_lines() {
	local plain

	plain=$(glass_after text '1 2°')
	[[ $plain == *1* ]] || fail "the glass is blank"
	echo >"$display/message"
	expect_equal "the glass" \
		"$(printf '\xef\xbb\xbf88\r\n\e[1m1\t\a2°\e[0m\r\n' | glass_after text)" "$plain"
	expect_file "$display/message" '1 2°'
	echo >"$display/message"
}

for label in mc141539 mc141519; do
	run_test "$label" a_log_keeps_its_latest_lines
	run_test "$label" text_scrolls_at_its_speed
done
for label in mc141539 mc141519 mc145000; do
	run_test "$label" a_film_keeps_its_rate
	run_test "$label" errors_leave_the_glass
done
run_test mc145000 digits_get_clean_lines
