# SPDX-License-Identifier: GPL-2.0-only
# The models' traces, read by sigrok's decoders, which owe nothing to the models.
# The expected bytes are worked out from the datasheets.

# Usage: draw_dots X,Y...
draw_dots() {
	local pitch=$(((width + 7) / 8)) bytes=() dot x y i escapes=

	for dot; do
		x=${dot%,*} y=${dot#*,}
		((bytes[y * pitch + x / 8] |= 0x80 >> x % 8))
	done
	for ((i = 0; i < pitch * height; i++)); do
		printf -v dot '\\x%02x' "${bytes[i]:-0}"
		escapes+=$dot
	done
	printf 'P4\n%d %d\n%b' "$width" "$height" "$escapes" >dots.pbm
	draw dots.pbm
}

# Usage: trace COMMAND [ARGUMENT...]
trace() {
	echo start >"$sim/trace"
	"$@"
	echo stop >"$sim/trace"
	cat "$sim/trace.vcd" >trace.vcd
}

# Usage: expect_decoded DECODER:OPTIONS ANNOTATIONS EXPECTED
expect_decoded() {
	local text decoded=()

	# sigrok-cli 0.7.2 aborts at exit after the parallel decoder, so only the output counts.
	(sigrok-cli -I vcd:compress=10 -i trace.vcd -P "$1" -A "${1%%:*}=$2" || true) \
		>decoded 2>sigrok.log
	while read -r _ text; do
		decoded+=("${text,,}")
	done <decoded
	expect_equal "what $1 reads" "${decoded[*]}" "$3" || fail "$(<sigrok.log)"
}

# Leaves the chip's address on page 3, away from the dots that follow.
start_paged() {
	echo 0 >"$display/shortcuts"
	draw blank.pbm
	draw_dots 100,24
}

# D0 is a page's top row, so columns 5 and 6 of page 1 are 0x13 and 0x80. Set Page
# Address is 000000pp, and Set Column Address 1ccccccc.
PAGED_DOTS=("100,24" "5,8" "5,9" "5,12" "6,15")
PAGED_BYTES="01 85 13 80"

# The parallel decoder prints a byte at the next one's clock, so a last one follows.
parallel_decoder_reads_the_chips_pins() {
	local bus=parallel:clk=CS:clock_edge=falling idle=

	start_paged
	trace draw_dots "${PAGED_DOTS[@]}" 7,15
	# The PCF8575 first lowers CS with CE low, in case its supply has dipped.
	[ "$label" != expanded ] || idle=0
	expect_decoded "$bus:d0=D0:d1=D1:d2=D2:d3=D3:d4=D4:d5=D5:d6=D6:d7=D7" items \
		"${idle:+00 }$PAGED_BYTES"
	expect_decoded "$bus:d0=D/C:d1=R/W" items "${idle:+0 }0 0 1 1"
}

spi_decoder_reads_the_74hc164s_input() {
	start_paged
	trace draw_dots "${PAGED_DOTS[@]}"
	expect_decoded spi:clk=SCLK:mosi=MOSI:cs=CS:cs_polarity=active-high mosi-data "$PAGED_BYTES"
}

# Bits are taken as the clock falls: BP4 to BP1 of the last slave's FP1 first,
# and the master's FP12 last. Four bits go before the 180 to fill 23 bytes.
spi_decoder_reads_the_mc145000s_chain() {
	draw blank.pbm
	trace draw_dots 0,3 1,2 2,0 44,0
	expect_decoded spi:clk=DataClock:mosi=DataIn:cpha=1 mosi-data \
		"08 41$(printf ' 00%.0s' {1..20}) 01"
}

frame_sync_pulses_once_a_frame() {
	trace sleep 1
	expect_equal "the pulses in a second" "$(grep -c '^1C$' trace.vcd)" 64
}

# The address byte is 0x7e. Then come FP1 to FP32 of each backplane, and the chip
# acknowledges every byte.
i2c_decoder_reads_the_mc14lc5004s_bus() {
	local byte expected="start write address write: 3f ack"

	for byte in 80 00 00 00 00 40 00 00 00 00 18 00 00 00 00 01; do
		expected+=" data write: $byte ack"
	done
	echo 0 | tee /sys/class/leds/*alarm/brightness >/dev/null
	draw blank.pbm
	trace draw_dots 0,0 9,1 19,2 20,2 31,3
	expect_decoded i2c:scl=DCLK:sda=Din start:address-write:data-write:ack:nack:stop \
		"$expected stop"
}

trace_is_read_only_once_stopped() {
	expect_refused "$sim/trace" go
	echo start >"$sim/trace"
	expect_file "$sim/trace" running
	if cat "$sim/trace.vcd" >/dev/null 2>log; then
		fail "a running trace was read"
	fi
	[[ $(<log) == *busy* ]] || fail "$(<log)"
	echo stop >"$sim/trace"
	expect_file "$sim/trace" stopped
}

# Frame-sync alone makes 128 changes a second.
overflow_is_flagged_until_the_next_start() {
	echo start >"$sim/trace"
	sleep 2100
	expect_file "$sim/trace" overflowed
	[[ $(head -n 1 "$sim/trace.vcd") == *OVERFLOW* ]] || fail "the dump does not say so"
	trace true
	expect_file "$sim/trace" stopped
}

run_test mc141539 parallel_decoder_reads_the_chips_pins
run_test expanded parallel_decoder_reads_the_chips_pins
run_test shifted spi_decoder_reads_the_74hc164s_input
run_test mc145000 spi_decoder_reads_the_mc145000s_chain
run_test mc145000 frame_sync_pulses_once_a_frame
run_test mc14lc5004 i2c_decoder_reads_the_mc14lc5004s_bus
run_test ht0610 trace_is_read_only_once_stopped
run_test mc145000 overflow_is_flagged_until_the_next_start
