# SPDX-License-Identifier: GPL-2.0-only
# Every frame of each workload, on each display of its size.

workloads=$TOP/kunit/workloads

# Usage: plays_exactly SCENE LIMIT [LIMIT-FOR-ONE-UPDATE [us]]
plays_exactly() {
	local result updates cycles worst

	gzip -dc "$workloads/$1-${width}x$height.pbm.gz" >scene.pbm
	# The figures start from the first frame, with the scroll at 0.
	echo 0 >"$display/shortcuts"
	draw scene.pbm
	echo 1 >"$display/shortcuts"
	result=$(client play "$fb" "$sim" "${@:4}" <scene.pbm) || fail "$result"
	read -r updates cycles worst <<<"$result"
	echo "$cycles" >"/run/$label.$1.cycles"
	expect_equal "the number of updates" "$updates" 120
	((cycles <= $2)) || fail "it costs $cycles, over the limit of $2"
	((worst <= ${3:-worst})) || fail "one update costs $worst, over the limit of $3"
}

# Usage: print_row NAME CELL...
print_row() {
	printf '%-13s' "$1"
	printf '%10s' "${@:2}"
	echo
}

# Usage: set_limit SCENE-INDEX
# On SPI and I2C a plan saves time rather than cycles, and a paged chip's may
# resend bytes: at worst four pages, each with its address, in every update.
set_limit() {
	local bus=$display/device/subsystem bytes=$((1 + height * (width + 3) / 8))
	local total=${references[$1]}

	if [ "$unit" = us ] && [ "$bus" -ef /sys/bus/spi ]; then
		# On noise the reference scrolls for a byte or two that happen to match.
		[ "${scenes[$1]}-$height" != noise-64 ] || total=${changes[$1]}
		limit=("$total" $((changes[$1] / 120)) us)
	elif [ "$unit" = us ]; then
		# The model counts the address and the control byte of a page's two transfers too.
		[ ! "$bus" -ef /sys/bus/i2c ] || bytes=$((bytes + height / 2))
		limit=($((references[$1] ? 120 * bytes : 0)) "$bytes")
	elif [ "$bus" -ef /sys/bus/platform ]; then
		limit=("${references[$1]}")
	elif ((height == 32 && changes[$1])); then
		limit=($((120 * 4 * (width + 2))))
	else
		limit=("${changes[$1]}")
	fi
}

# Plays all scenes on one display. Sets "row" to their cycles.
play_scenes() {
	local i cycles limit=()

	row=()
	for i in "${!scenes[@]}"; do
		set_limit "$i"
		run_test "$label" plays_exactly "${scenes[i]}" "${limit[@]}"
		read -r cycles 2>/dev/null <"/run/$label.${scenes[i]}.cycles" || cycles=-
		row+=("$cycles")
	done
}

# Usage: play_size SIZE cycles|us
# With us, the figures are those of SPI, and other buses count cycles.
play_size() {
	local scene size changed reference scenes=() changes=() references=() row played=0 unit=$2

	while read -r scene size changed reference _; do
		[ "$size" = "$1" ] || continue
		scenes+=("$scene") changes+=("$changed") references+=("$reference")
	done <"$workloads/cycles.txt"

	print_row "$1" "${scenes[@]}"
	print_row plain "${changes[@]}"
	print_row reference "${references[@]}"
	for label in "${labels[@]}"; do
		select_display "$label"
		[ "${width}x$height" = "$1" ] || continue
		play_scenes
		print_row "$label" "${row[@]}"
		played=1
	done
	((played)) || echo "not ok - a display has the size $1"
}

# A routine refresh would count as part of an update.
for label in "${labels[@]}"; do
	echo 0 >"$DISPLAYS/$label/refresh_interval_ms"
done

play_size 120x32 cycles
play_size 160x80 cycles
play_size 128x64 us
play_size 84x48 us

# The marquee with other words, and its reference by the rules of cycles.txt
label=mc141539_gpio
select_display "$label"
run_test "$label" plays_exactly marquee-tall 14749
