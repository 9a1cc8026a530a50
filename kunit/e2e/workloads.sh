# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Every frame of each workload, on each display of its size.

# shellcheck source=kunit/e2e/lib/lib.sh
. "$TOP/kunit/e2e/lib/lib.sh"

workloads=$TOP/kunit/workloads

# Usage: plays_exactly SCENE MAX-CYCLES
plays_exactly() {
	local result updates cycles

	result=$(gzip -dc "$workloads/$1-${width}x$height.pbm.gz" | client play "$fb" "$sim") ||
		fail "$result"
	read -r updates cycles <<<"$result"
	echo "$cycles" >"/run/$label.$1.cycles"
	expect_equal "the number of updates" "$updates" 120
	((cycles <= $2)) || fail "$cycles cycles, over the limit of $2"
}

# Usage: print_row NAME CELL...
print_row() {
	printf '%-13s' "$1"
	printf '%10s' "${@:2}"
	echo
}

# Plays all scenes on one display. Sets "row" to their cycles.
play_scenes() {
	local i cycles

	row=()
	for i in "${!scenes[@]}"; do
		run_test "$label" plays_exactly "${scenes[i]}" "${limits[i]}"
		read -r cycles 2>/dev/null <"/run/$label.${scenes[i]}.cycles" || cycles=-
		row+=("$cycles")
	done
}

# Usage: play_size SIZE
play_size() {
	local scene size changed scenes=() limits=() row played=0

	while read -r scene size changed _; do
		[ "$size" != "$1" ] || scenes+=("$scene") limits+=("$changed")
	done <"$workloads/cycles.txt"

	print_row "$1" "${scenes[@]}"
	print_row limit "${limits[@]}"
	for label in "${labels[@]}"; do
		select_display "$label"
		[ "${width}x$height" = "$1" ] || continue
		play_scenes
		print_row "$label" "${row[@]}"
		played=1
	done
	((played)) || echo "not ok - a display has the size $1"
}

play_size 120x32
play_size 160x80
