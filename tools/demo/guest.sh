#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: guest.sh PROGRAMS text|show ARGUMENT
# Inside the test kernel: draws on each display, and saves its model's glass.
set -euo pipefail
# shellcheck source=tools/demo/boards.sh
. "$TOP/tools/demo/boards.sh"

PATH=$1:$PATH
cd "$OUT/input"
start_boards
for label in "${labels[@]}"; do
	muxlcd -d "$label" "$2" -- "$3"
	sleep 1
	cat "$SIMS/$label/glass" >"$OUT/$label.pbm"
	cat "$SIMS/$label/stats" >"$OUT/$label.stats"
	echo "muxlcd -d $label $2 -- ${3@Q}" >"$OUT/$label.command"
done
