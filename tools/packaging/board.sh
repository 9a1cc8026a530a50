# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Where a board's boot loader looks for overlays. ROOT is empty for this system.

# Usage: find_board ROOT
# Prints nothing if the boot files are those of neither board.
find_board() {
	if [ -e "$1/boot/uEnv.txt" ]; then
		echo beaglebone
	elif [ -e "$1/boot/firmware/config.txt" ] || [ -e "$1/boot/config.txt" ]; then
		echo raspberrypi
	fi
}

# Usage: overlay_folder ROOT BOARD
overlay_folder() {
	if [ "$2" = beaglebone ]; then
		echo /lib/firmware
	elif [ -e "$1/boot/config.txt" ] && [ ! -e "$1/boot/firmware/config.txt" ]; then
		echo /boot/overlays
	else
		echo /boot/firmware/overlays
	fi
}
