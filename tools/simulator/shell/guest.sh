#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: guest.sh PROGRAMS FOLDER [ROWS COLUMNS]
# Inside the test kernel: starts the boards, and a shell in FOLDER. With a size
# it is interactive, on the second console. Without, it runs $OUT/live/commands.
set -uo pipefail
. "$TOP/tools/simulator/demo/boards.sh"

# A drawing call returns before its transfer ends. This waits until each bus has rested
# for a few naps or, if it never does, until an update has both begun and ended.
# Usage: await_pictures LABEL...
await_pictures() {
	local label key value flushes errors busy=yes
	local -A first cycles naps

	while [ -n "$busy" ]; do
		busy=
		for label; do
			((${naps[$label]:-0} < 4)) || continue
			{
				read -r flushes <"$DISPLAYS/$label/statistics/flushes" &&
					read -r errors <"$DISPLAYS/$label/statistics/errors" &&
					while read -r key value && [ "$key" != cycles ]; do
						:
					done <"$SIMS/$label/stats"
			} 2>/dev/null || continue
			: "${first[$label]:=$((flushes + errors))}"
			[[ $value == "${cycles[$label]:-}" ]] ||
				((flushes + errors >= ${first[$label]} + 2)) || naps[$label]=-1
			cycles[$label]=$value naps[$label]=$((${naps[$label]:-0} + 1)) busy=yes
		done
		sleep 0.1
	done
}

# Usage: glass [LABEL...]
glass() {
	local label status=0 all=("$SIMS"/*)

	(($#)) || set -- "${all[@]##*/}"
	await_pictures "$@"
	for label; do
		if [ -e "$SIMS/$label/glass" ]; then
			echo "$label"
			glass-view "$DISPLAYS/$label/device/of_node" <"$SIMS/$label/glass" || status=1
		else
			echo "glass: no model '$label' among: ${all[*]##*/}" >&2
			status=1
		fi
	done
	return "$status"
}

start_mirror() (
	cd "$OUT/live" || exit
	for display in "$DISPLAYS"/*; do
		cp -rH "$display/device/of_node" "${display##*/}.node"
	done
	glass-mirror "$SIMS"/* </dev/null &
)

export PATH=$1:$PATH SIMS DISPLAYS
export -f await_pictures glass
cd "$2" 2>/dev/null || cd "$OUT" || exit

if (($# == 2)); then
	# A node that fails to probe is something to look into from the shell.
	start_boards
	exec bash "$OUT/live/commands"
fi

exec <>/dev/tty1 >&0 2>&0
stty rows "$3" cols "$4"
start_boards
start_mirror
echo "Simulated chips. Try: muxlcd -d st7567 text Hello"
echo "Files in \$OUT stay on the host. 'exit' powers off."
TERM=screen PS1='muxlcd# ' exec setsid --ctty --wait bash --norc -i
