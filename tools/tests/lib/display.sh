# SPDX-License-Identifier: GPL-2.0-only
# Usage: display.sh SCRIPT [ARGUMENT...]
# Inside the test kernel: starts the boards and reads SCRIPT, which may call run_test.
# Then runs the script's functions named test_* on each display. A function set_up
# runs before each test.
#
# A test is a function that fails when any of its commands does. It sees:
#   label          the name of the display and its model
#   display, sim   their folders in sysfs and debugfs
#   fb, card       the display's device files
#   width, height  its size
# and in its working directory blank.pbm, and the random pictures a.pbm and b.pbm.
set -uo pipefail
. "$TOP/tools/simulator/demo/boards.sh"
. "$TOP/tools/tests/lib/cases.sh"

# Usage: expect_file FILE FIRST-LINE
expect_file() {
	local line

	read -r line <"$1"
	expect_equal "$1" "$line" "$2"
}

# Usage: expect_refused FILE VALUE
expect_refused() {
	local before

	read -r before <"$1"
	if echo "$2" 2>/dev/null >"$1"; then
		fail "$1 took '$2'"
	fi
	expect_file "$1" "$before"
}

# Usage: read_sim stats|state KEY
# Sets "value". A process costs tens of milliseconds here, so this starts none.
read_sim() {
	local key

	while read -r key value; do
		[ "$key" != "$2" ] || return 0
	done <"$sim/$1"
	fail "the model's $1 have no $2"
}

# Usage: expect_sim stats|state KEY VALUE
expect_sim() {
	read_sim "$1" "$2"
	expect_equal "the model's $2" "$value" "$3"
}

reset_stats() {
	expect_no_violation
	echo >"$sim/stats"
}

expect_no_violation() {
	expect_sim stats violations 0 || fail "$(<"$sim/violations")"
}

# Usage: expect_glass PBM
expect_glass() {
	client expect "$sim" "$1"
}

# Usage: draw PBM
draw() {
	client write "$fb" "$1"
	expect_glass "$1"
}

expect_standby() {
	expect_glass blank.pbm
	expect_sim state display_on 0
}

# Usage: select_display LABEL
# Call it again after the driver was bound anew, since the numbers may change.
select_display() {
	local fbs cards

	label=$1 display=$DISPLAYS/$1 sim=$SIMS/$1
	fbs=("$display"/device/graphics/fb*)
	cards=("$display"/device/drm/card*)
	# shellcheck disable=SC2034 # for the topics
	fb=/dev/${fbs[0]##*/} card=/dev/dri/${cards[0]##*/}
	IFS=:xp read -r _ width height _ <"${fbs[0]}/modes"
	# A refresh would add to the counts, and would heal what an update got wrong.
	echo 0 >"$display/refresh_interval_ms"
}

# Prints the name of the display's device, which is also DRM's bus ID.
device_name() {
	local device

	device=$(realpath "$display/device")
	echo "${device##*/}"
}

# Sets "device" and "driver", for bind_display.
unbind_display() {
	device=$(device_name) driver=$(realpath "$display/device/driver")
	echo "$device" >"$driver/unbind"
}

bind_display() {
	# In virtual time, a line that the unbind let go would be driven again after 0 ns.
	sleep 0.01
	echo "$device" >"$driver/bind"
	link_framebuffers
	select_display "$label"
}

tool() {
	muxlcd -d "$label" "$@"
}

# Usage: glass_after ARGUMENT...
glass_after() {
	tool "$@" && sleep 1 && client rows "$sim"
}

# Usage: expect_output STATUS PATTERN COMMAND...
expect_output() {
	local output status=0

	output=$(trap - ERR && "${@:3}" 2>&1) || status=$?
	# shellcheck disable=SC2053 # it is a pattern
	[[ $status == "$1" && $output == *$2* ]] ||
		fail "expected status $1 and '$2', got $status and: $output"
}

# Usage: expect_tool STATUS PATTERN ARGUMENT...
expect_tool() {
	expect_output "$1" "$2" tool "${@:3}"
}

# Usage: expect_error STATUS MESSAGE ARGUMENT...
# The tool must print the message on standard error.
expect_error() {
	local status=0

	tool "${@:3}" 2>log || status=$?
	[[ $status == "$1" && $(<log) == *"$2"* ]] || fail "status $status, not $1 and '$2': $(<log)"
}

# Usage: expect_rate HZ MICROSECONDS COUNT
expect_rate() {
	(($2 > 0)) || fail "there was no wait"
	local hz=$(($3 * 1000000 / $2))

	((hz - $1 <= 1 && $1 - hz <= 1)) || fail "$hz Hz, but the mode has $1 Hz"
}

enter_pictures() {
	local folder=/run/${width}x$height

	[ -d "$folder" ] || {
		mkdir "$folder"
		client noise "$width" "$height" 0 >"$folder/blank.pbm"
		client noise "$width" "$height" 1 >"$folder/a.pbm"
		client noise "$width" "$height" 2 >"$folder/b.pbm"
	}
	cd "$folder" || return
}

# Usage: on_display LABEL FUNCTION [ARGUMENT...]
# A violation that the model counts meanwhile fails the test.
on_display() {
	local function=$2

	! declare -F "test_$2" >/dev/null || function=test_$2
	trap 'echo >"$sim/stats"' EXIT
	select_display "$1"
	enter_pictures
	! declare -F set_up >/dev/null || set_up
	"$function" "${@:3}"
	expect_no_violation
}

# Usage: run_test LABEL FUNCTION [ARGUMENT...]
run_test() {
	run_case "${*:2} on $1" on_display "$@"
}

choose_displays() {
	labels=("$@")
}

# Usage: on_each_display FUNCTION...
on_each_display() {
	local test label

	for test in "$@"; do
		for label in "${labels[@]}"; do
			run_test "$label" "$test"
		done
	done
}

start_boards || exit
# shellcheck source=/dev/null
. "$1" "${@:2}"
ended=$?
# shellcheck disable=SC2046 # several names
on_each_display $(tests_in "$1")
((ended == 0))
