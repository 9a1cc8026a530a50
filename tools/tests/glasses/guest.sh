# SPDX-License-Identifier: GPL-2.0-only
# Each reading of readings.txt, through the driver and through --try.

glasses=$TOP/tools/tests/glasses

# Usage: expect_lit PIXELS
expect_lit() {
	sleep 1
	expect_equal "what is lit" "$(client rows "$sim" | awk '{
		for (x = 1; x <= length($0); x++)
			if (substr($0, x, 1) == 1)
				print x - 1 "," NR - 1
	}' | sort -V | xargs)" "$1"
}

reads_as_its_own_driver() {
	local led=$display/device/leds/$label:$icon/brightness

	echo "$1" >"$display/message"
	[ -z "$icon" ] || echo 1 >"$led"
	expect_lit "$pixels"
	[ -z "$icon" ] || echo 0 >"$led"
}

tries_the_same() {
	tool overlay "$glasses/$glass.csv" --try "$1" >/dev/null
	expect_lit "$pixels"
}

# The second digit has b tied to c, and the seventh a to d.
pattern_spares_partial_digits() {
	tool pattern
	expect_file "$display/message" 1134561890
}

# 7.5 on digits 2 and 3, and 40.1 on digits 4 to 6
two_readings='3,0 3,1 3,2 3,3 4,0 4,1 4,3 5,0 5,2'
two_readings+=' 6,0 6,1 7,1 7,2 8,0 8,2 8,3 9,0 9,1 9,2 9,3 11,1 11,2'

each_row_has_its_reading() {
	tool text $'7.5\n40.1'
	expect_lit "$two_readings"
}

tries_both_rows() {
	tool overlay "$glasses/two_rows.csv" --fields 3,3 --try $'7.5\n40.1' >/dev/null
	expect_lit "$two_readings"
}

while IFS='|' read -r -u 3 glass text icon pixels; do
	[[ $glass != '#'* ]] || continue
	run_test "$glass" reads_as_its_own_driver "$text"
	[ -n "$icon" ] || run_test bare tries_the_same "$text"
done 3<"$glasses/readings.txt"
run_test two_rows each_row_has_its_reading
run_test bare tries_both_rows
run_test f91w pattern_spares_partial_digits
