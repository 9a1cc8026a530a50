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
	printf '%-10s %-10s %7d cycles, limit %7d\n' "$label" "$1" "$cycles" "$2"
	expect_equal "the number of updates" "$updates" 120
	((cycles <= $2)) || fail "too many cycles"
}

for label in "${labels[@]}"; do
	select_display "$label"
	while read -r -u 3 scene size changed _; do
		[ "$size" != "${width}x$height" ] || run_test "$label" plays_exactly "$scene" "$changed"
	done 3<"$workloads/cycles.txt"
done
