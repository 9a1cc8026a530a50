#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Inside the test kernel: measures updates. The scenes are in $OUT.
set -euo pipefail
. "$TOP/tools/bench/guest-lib.sh"

many=(many{a..d}{0..3})

# Usage: rebind NAME LABEL
rebind() {
	local device driver

	unbind "$2"
	measure "bind $1 -" bind "$driver/bind" "$device"
}

# A routine refresh would count as part of an update.
stop_refreshes() {
	local display

	for display in "$DISPLAYS"/*; do
		[ "$display" = "$DISPLAYS/refreshed" ] || echo 0 >"$display/refresh_interval_ms"
	done
}

modprobe -a muxlcd-sim mc141539 ht0610 mc141519 mc145000 muxlcd-bench
sleep 5
stop_refreshes

# These go first, since one never rests and the kernel has only 32 framebuffers.
draw share refreshed - noise 0 refreshed
unbind refreshed
draw share slow - noise 1 slow{a..c}
for label in slow{a..c}; do
	unbind "$label"
done

modprobe -a uc1701 pcd8544 st7565 st7567 ssd130x-spi fb_uc1701 fb_pcd8544 spidev
sleep 5
stop_refreshes

for label in mc141539 mc141519 wall chain255 pcf8575 {,fb_}uc1701; do
	draw share "$label" - noise 1 "$label"
done
draw share many - noise 1 "${many[@]}"

mapfile -t scenes < <(awk '$1 != "#" && $2 == "120x32" { print $1 }' \
	"$TOP/kunit/workloads/cycles.txt")

for scene in "${scenes[@]}"; do
	draw play ht0610 "$scene" "$OUT/$scene-120x32.pbm" 0 ht0610
	draw play mc141519 "$scene" "$OUT/$scene-160x80.pbm" 2 mc141519
done

# What is compared takes turns, over many rounds, so that the host's load hits both alike.
for _ in {1..8}; do
	for scene in "${scenes[@]}"; do
		for label in mc141539 ssd130x; do
			draw play "$label" "$scene" "$OUT/$scene-120x32.pbm" 2 "$label"
		done
	done
	for label in wall mc141519 chain255 chain25 mc141539; do
		draw play "$label" scale noise 1 "$label"
	done
	draw play many scale noise 1 "${many[@]}"
done

for _ in {1..3}; do
	for scene in "${scenes[@]}"; do
		for label in uc1701 fb_uc1701; do
			draw play-spi "$label" "$scene" "$OUT/$scene-128x64.pbm" 1 "$label"
		done
		for label in pcd8544 fb_pcd8544; do
			draw play-spi "$label" "$scene" "$OUT/$scene-84x48.pbm" 1 "$label"
		done
	done
done
PYTHONPATH=$TOP/tools/tests/witnesses /usr/bin/python3 -B "$TOP/tools/bench/play_luma.py" "${scenes[@]}"

draw mmap mc141539 - noise 0 mc141539
draw mmap ssd130x - noise 0 ssd130x
for label in {,fb_}uc1701 {,fb_}pcd8544; do
	draw mmap-spi "$label" - noise 0 "$label"
done

# The first frame and 40 updates. All frames of a file are equally long.
for scene in "${scenes[@]}"; do
	file=$OUT/$scene-120x32.pbm
	head -c $(($(stat -c %s "$file") * 41 / 121)) "$file" >"$OUT/short.pbm"
	draw versus pcf8575 "$scene" "$OUT/short.pbm" 1 pcf8575
done

declare -A paged=([120x32]="mc141539 ht0610" [128x64]="st7565 st7567 uc1701gpio")
declare -A slow=([120x32]=pcf8575 [128x64]=st7567i2c)
while read -r topic size scene _; do
	read -ra labels <<<"${paged[$size]}"
	file=$OUT/$scene-$size.pbm
	if [ "$topic" = change ]; then
		for label in "${labels[0]}" "${slow[$size]}"; do
			draw versus "$label" "$scene" "$file" 60 "$label"
		done
		continue
	fi
	for label in "${labels[@]}"; do
		draw play "$label" "$scene" "$file" 0 "$label"
	done
	[[ $scene != *1 ]] || draw versus "${slow[$size]}" "$scene" "$file" 1 "${slow[$size]}"
done <"$OUT/generated"

draw idle all - noise 0 mc141539

for label in mc141539 mc141519 wall chain25 chain255 {,fb_}uc1701 {,fb_}pcd8544; do
	rebind "$label" "$label"
done
for label in "${many[@]}"; do
	rebind many "$label"
done
