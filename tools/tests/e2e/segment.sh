# SPDX-License-Identifier: GPL-2.0-only
# The segment chips from the shell: message, LEDs, /dev/fbN and loading.

# Usage: read_columns FIRST COUNT
# Sets "columns" to a hex digit for each frontplane, with BP4 as its top bit.
# Two make a digit's byte in the MC145000 datasheet's order, where 0 to 9 are
# d7 06 e3 a7 36 b5 f5 07 f7 b7, and a dot or colon adds 08.
read_columns() {
	local rows x

	mapfile -t rows < <(client rows "$sim")
	columns=
	for ((x = $1; x < $1 + $2; x++)); do
		printf -v columns %s%x "$columns" \
			$((2#${rows[3]:x:1}${rows[2]:x:1}${rows[1]:x:1}${rows[0]:x:1}))
	done
}

# Usage: expect_columns FIRST HEX
expect_columns() {
	read_columns "$1" ${#2}
	expect_equal "the glass from column $1" "$columns" "$2"
}

# Usage: loads_by_modalias BUS MODULE
loads_by_modalias() {
	local device

	device=$(realpath "$display/device")
	expect_equal "the bus" "$(realpath "$device/subsystem")" "/sys/bus/$1"
	rmmod "$2"
	[ ! -e "$display" ] || fail "the display outlived its module"
	modprobe "$(<"$device/modalias")"
	await_probes
	expect_equal "the module" "$(realpath "$display/device/driver/module")" "/sys/module/$2"
}

echo_shows_a_number() {
	draw blank.pbm
	echo 12.5 >"$display/message"
	expect_columns 0 0000006ebb50000
	expect_file "$display/message" 12.5
	expect_file "$display/num_chars" 20
}

twenty_digits_read_left_to_right() {
	local ten=d706e3a736b5f507f7b7

	echo 01234567890123456789 >"$display/message"
	expect_columns 5 $ten$ten
}

too_long_a_message_leaves_the_old_one() {
	echo 42 >"$display/message"
	expect_refused "$display/message" "$(printf %03073d 0)"
	expect_error 1 "too long" text "$(printf %05000d 0)"
	expect_columns 5 36e300
}

a_time_takes_four_digits() {
	echo 12:34 >"$display/message"
	expect_columns 0 06eba736
}

# The clock's second digit has a colon and no dot.
a_number_moves_to_a_digit_with_a_dot() {
	echo 12.5 >"$display/message"
	expect_columns 0 0006ebb5
}

the_command_writes_the_message() {
	muxlcd -d "$label" text -- -21.5
	expect_columns 0 20e30eb5
	printf '11:11\r\n20:48' | muxlcd -d "$label" text
	expect_columns 0 e3df36f7
	muxlcd -d "$label" text ''
	expect_columns 0 00000000
}

two_programs_write_a_field_each() {
	seq 40 | tool text --field 1 &
	seq 59 -1 17 | tool text --field 2
	wait $!
	sleep 1
	expect_columns 0 36d70607
	expect_error 1 "two ways" text --field 1 1,234
	expect_equal "the message" "$(<"$display/message")" $'--\n17'
	printf '1.25\n7\n' | tool text
	sleep 1
	expect_columns 0 0ea70700
	tool pattern
	expect_equal "the message" "$(<"$display/message")" $'12\n34'
}

the_timer_trigger_blinks_an_icon() {
	local led=$display/device/leds/$label::charging seen=

	echo timer >"$led/trigger"
	for _ in {1..8}; do
		read_columns 8 1
		seen+=$columns
		sleep 0.2
	done
	echo none >"$led/trigger"
	# The alarm icon, which is the column's low bit, stays on.
	[[ $seen == *31*3* && $seen != *[^13]* ]] || fail "the icons' column went $seen"
	expect_columns 8 1
}

blank_keeps_only_the_icons() {
	echo 12:34 >"$display/message"
	client blank "$fb" 4
	expect_columns 0 0000000010
	client blank "$fb" 0
	expect_columns 0 06eba73610
}

fbdev_draws_every_segment() {
	expect_equal "the height" "$height" 4
	draw a.pbm
	client mmap "$fb" b.pbm
	expect_glass b.pbm
	client write-rows "$fb" a.pbm
	expect_glass a.pbm
}

fbdev_ioctls_work_on_four_rows() {
	local us

	draw a.pbm
	client pan "$fb"
	client put-var "$fb"
	expect_glass a.pbm
	client blank "$fb" 4
	expect_glass blank.pbm
	client blank "$fb" 0
	expect_glass a.pbm
	us=$(client vsync "$fb" 64)
	((us > 990000 && us < 1010000)) || fail "64 frames took $us us"
}

run_test mc145000 loads_by_modalias spi mc145000
run_test mc14lc5004 loads_by_modalias i2c mc14lc5004
run_test serial loads_by_modalias platform mc14lc5003

# The clock is left out, as its icons own two pixels.
for label in mc145000 chain serial banged; do
	run_test "$label" fbdev_draws_every_segment
	run_test "$label" fbdev_ioctls_work_on_four_rows
done

run_test mc145000 echo_shows_a_number
run_test mc145000 twenty_digits_read_left_to_right
run_test mc145000 too_long_a_message_leaves_the_old_one
run_test mc14lc5004 a_time_takes_four_digits
run_test mc14lc5004 a_number_moves_to_a_digit_with_a_dot
run_test mc14lc5004 the_command_writes_the_message
run_test rows two_programs_write_a_field_each
run_test mc14lc5004 the_timer_trigger_blinks_an_icon
run_test mc14lc5004 blank_keeps_only_the_icons
