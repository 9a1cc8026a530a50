#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: run.sh quick|slow [PART[/TOPIC]...]
# Runs the parts in that folder, or those named: the quick ones on all cores and with
# KERNEL set, the slow ones in turn.
set -euo pipefail
. "$(dirname "$0")/lib.sh"

folder=$1 wanted=("${@:2}")
if [ "$folder" = quick ]; then
	results=${MUXLCD_RESULTS:-$BUILD/test} width=$(nproc)
	KERNEL=$("$TOP/tools/simulator/build-uml.sh")
	export KERNEL
else
	results=$BUILD/test-all width=1
fi
unset MAKEFLAGS MFLAGS MAKELEVEL MODULES MUXLCD_RESULTS ONLY

all_jobs() {
	local script part

	for script in "$TOP/tools/tests/$folder"/*.sh; do
		part=$(basename "$script" .sh)
		if grep -q '^offer_topics ' "$script"; then
			LIST_TOPICS=1 run_part "$folder/$part" | sed "s|^|$part/|"
		else
			echo "$part"
		fi
	done
}

# The long jobs come first, so that the cores finish together.
longest_first() {
	awk '{ print !/^(in-tree|package|tool|e2e\/workloads|(cross|kunit)\/.*)$/, $0 }' |
		sort -s -k 1,1 | cut -d ' ' -f 2
}

is_wanted() {
	local name

	for name in "${wanted[@]}"; do
		[[ $1/ == "$name"/* ]] && return
	done
	((${#wanted[@]} == 0))
}

# Usage: record_failure NAME
# Counts a failure that belongs to no job.
record_failure() {
	echo "not ok - $1" | tee -a "$results/results"
}

build() {
	built=yes
	build_simulator "drivers models kunit" muxlcd simulator tests && return
	built=no
	record_failure "the modules and programs build"
}

run_job() {
	local work=$results/$1 start=$SECONDS status=0 verdict=pass where=

	mkdir -p "$work"
	WORK=$work run_part "$folder/${1%%/*}" "${1#*/}" </dev/null &>"$work/results" || status=$?
	if ((status)); then
		echo "not ok - $1 runs to its end (status $status)" >>"$work/results"
	elif [ -z "${MUXLCD_FILTER:-}" ] && ! grep -Eq '^(ok|not ok|skipped:) ' "$work/results"; then
		echo "not ok - $1 runs a test" >>"$work/results"
	fi

	! grep -q '^not ok ' "$work/results" || verdict=FAIL where=", see $work"
	{
		flock 8
		printf '%s %-28s %4d passed %4d s%s\n' "$verdict" "$1" \
			"$(grep -c '^ok ' "$work/results")" $((SECONDS - start)) "$where"
		sed '/^ok /d; s/^/     /' "$work/results"
	} 8>"$results/print.lock"
}

count() {
	find "$results" -name results -exec cat {} + | grep -c "^$1 " || true
}

lock_file "$results.lock" "and testing this checkout"
rm -rf "$results"
mkdir -p "$results"

mapfile -t jobs < <(all_jobs | longest_first)
for name in "${wanted[@]}"; do
	[[ " ${jobs[*]} " == *" $name"[/\ ]* ]] ||
		record_failure "$name names a job (there are: ${jobs[*]})"
done

chosen=() built=
for job in "${jobs[@]}"; do
	is_wanted "$job" || continue
	if grep -qx needs_modules "$TOP/tools/tests/$folder/${job%%/*}.sh"; then
		[ -n "$built" ] || build
		[ "$built" = yes ] || continue
	fi
	chosen+=("$job")
done

# A script's background jobs ignore Ctrl-C, so pass it on to the whole group.
trap 'trap - INT; kill -TERM 0' INT
running=0
for job in "${chosen[@]}"; do
	((running++ < width)) || wait -n
	[ "$folder" = quick ] || say "running $job"
	run_job "$job" &
done
wait

(($(count ok) + $(count 'not ok'))) || record_failure "FILTER matches a test"
echo "$(count ok) passed, $(count 'not ok') failed"
(($(count 'not ok') == 0))
