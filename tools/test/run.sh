#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: run.sh [PART[/TOPIC]...]
# Runs the tests, or those named, one job on each core. A job PART/TOPIC is the
# script PART.sh of this folder, with TOPIC as its argument.
set -euo pipefail
# shellcheck source=tools/test/lib.sh
. "$(dirname "$0")/lib.sh"

unset MAKEFLAGS MFLAGS MAKELEVEL
wanted=("$@")
results=$BUILD/test

# The slow parts come first, so that the cores finish together.
all_jobs() {
	echo in-tree
	[ -z "${MODULES:-}" ] || echo e2e/workloads
	[ -z "${MODULES:-}" ] || find "$MODULES" -name '*-test.ko' -printf 'kunit/%f\n' |
		sed 's/\.ko$//' | sort
	printf '%s\n' bindings lint/checkpatch lint/shellcheck
	[ -n "${MODULES:-}" ] || return 0
	echo targets
	find "$TOP/kunit/e2e" -maxdepth 1 -name '*.sh' ! -name workloads.sh -printf 'e2e/%f\n' |
		sed 's/\.sh$//' | sort
}

# Usage: is_wanted JOB
is_wanted() {
	local name

	for name in "${wanted[@]}"; do
		[[ $1/ == "$name"/* || $name == "$1"/* ]] && return
	done
	((${#wanted[@]} == 0))
}

build() {
	build_program tools/muxlcd && build_program tools/demo &&
		build_program kunit/e2e/client &&
		MODULES=$("$TOP/tools/kernel/build-modules.sh" "$KERNEL") && export MODULES
}

# Usage: record_failure NAME
# Counts a failure that belongs to no job.
record_failure() {
	echo "not ok - $1" | tee -a "$results/results"
}

# Usage: run_job JOB
run_job() {
	local work=$results/$1 start=$SECONDS status=0 passed

	mkdir -p "$work"
	WORK=$work "$TOP/tools/test/${1%%/*}.sh" "${1#*/}" </dev/null &>"$work/results" || status=$?
	if ((status)); then
		echo "not ok - $1 runs to its end (status $status)" >>"$work/results"
	elif [ -z "${MUXLCD_FILTER:-}" ] && ! grep -Eq '^(ok|not ok|skipped:) ' "$work/results"; then
		echo "not ok - $1 runs a test" >>"$work/results"
	fi

	passed=$(grep -c '^ok ' "$work/results" || true)
	{
		flock 8
		if grep -q '^not ok ' "$work/results"; then
			printf 'FAIL %-28s %4d passed %4d s, see %s\n' \
				"$1" "$passed" $((SECONDS - start)) "$work"
		else
			printf 'pass %-28s %4d passed %4d s\n' "$1" "$passed" $((SECONDS - start))
		fi
		sed '/^ok /d; s/^/     /' "$work/results"
	} 8>"$results/print.lock"
}

count() {
	find "$results" -name results -exec cat {} + | grep -c "^$1 " || true
}

KERNEL=$("$TOP/tools/kernel/build-uml.sh")
export KERNEL
unset MODULES
lock_file "$results.lock" "and testing this checkout"
rm -rf "$results"
mkdir -p "$results"

if is_wanted kunit || is_wanted e2e || is_wanted targets; then
	build || record_failure "the modules and programs build"
fi

mapfile -t jobs < <(all_jobs)
for name in "${wanted[@]:-kunit}"; do
	[[ " ${jobs[*]} " == *" $name"[/\ ]* ]] ||
		record_failure "$name names a job (there are: ${jobs[*]})"
done

# A script's background jobs ignore Ctrl-C, so pass it on to the whole group.
trap 'trap - INT; kill -TERM 0' INT
running=0
for job in "${jobs[@]}"; do
	is_wanted "$job" || continue
	((running++ < $(nproc))) || wait -n
	run_job "$job" &
done
wait

passed=$(count ok)
((passed + $(count 'not ok'))) || record_failure "FILTER matches a test"
failed=$(count 'not ok')
echo "$passed passed, $failed failed"
((failed == 0))
