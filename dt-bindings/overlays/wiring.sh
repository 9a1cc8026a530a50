#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: wiring.sh tables BOARD DTBO...
#        wiring.sh pins BOARD DTBO
# Reads the pins of compiled overlays. "tables" prints the wiring tables of
# Documentation/boards/, and "pins" prints "PROPERTY ENTRY CONTROLLER LINE FLAGS".
set -euo pipefail

here=$(dirname "$(realpath "$0")")

# Usage: pins DTBO
pins() {
	local label use path property offset cells

	for label in $(fdtget -p "$1" /__fixups__ | grep '^gpio'); do
		for use in $(fdtget -t s "$1" /__fixups__ "$label"); do
			IFS=: read -r path property offset <<<"$use"
			[ "$path" != /__overrides__ ] || continue
			read -ra cells < <(fdtget -t u "$1" "$path" "$property")
			echo "$property $((offset / 12)) $label ${cells[*]:offset/4+1:2}"
		done
	done
}

# Usage: bus_rows DTBO
bus_rows() {
	local sclk=SHCLK mosi=SD1 scl=DCLK sda=Din

	case ${1##*/} in
	*mc145000*) sclk="Data Clock" mosi="Data In" ;;
	*mc141539* | *ht0610*)
		sclk="the 74HC164's clock" mosi="the 74HC164's A and B"
		scl="the PCF8575's SCL" sda="the PCF8575's SDA"
		;;
	esac
	case $board:$(fdtget -p "$1" /__fixups__) in
	raspberrypi:*spi0*) printf '| %s | %s | %s | |\n' 19 MOSI "$mosi" 23 SCLK "$sclk" ;;
	raspberrypi:*i2c1*) printf '| %s | %s | %s | |\n' 3 SDA "$sda" 5 SCL "$scl" ;;
	beaglebone:*spi0*) printf '| %s | %s | %s | |\n' P9_18 MOSI "$mosi" P9_22 SCLK "$sclk" ;;
	beaglebone:*i2c2*) printf '| %s | %s | %s | |\n' P9_20 SDA "$sda" P9_19 SCL "$scl" ;;
	esac
}

# Usage: gpio_rows DTBO
gpio_rows() {
	pins "$1" | awk -v board="$board" -v overlay="$(basename "$1" .dtbo)" '
		/^#/ { next }
		FILENAME ~ /header.txt$/ { header[$3, $4] = $2; next }
		FILENAME ~ /pins.txt$/ {
			if (overlay !~ "^muxlcd-(" $1 ")$")
				next
			key = $5 SUBSEP (entries[$5]++)
			parameter[key] = board == "beaglebone" ? toupper($2) : $2
			signal[key] = $3
			gsub(/_/, " ", signal[key])
			next
		}
		# Select line 1 is not the display'\''s.
		$1 != "cs-gpios" || !$2 {
			printf "| %s | %s%s | %s | `%s` |\n", header[$3, $4],
			       toupper($3), board == "beaglebone" ? "_" $4 : $4,
			       signal[$1, $2], parameter[$1, $2]
		}' "$here/$board/header.txt" "$here/pins.txt" -
}

# Overlays that are wired alike share a table.
tables() {
	local -A names=()
	local order=() dtbo rows

	for dtbo; do
		rows=$({ bus_rows "$dtbo"; gpio_rows "$dtbo"; } | sort -V)
		[ -n "${names[$rows]-}" ] || order+=("$rows")
		names[$rows]+=", $(basename "$dtbo" .dtbo)"
	done
	for rows in "${order[@]}"; do
		printf '\n### %s\n\n' "${names[$rows]#, }"
		printf '%s\n' '| header pin | line | goes to | moved by |' '|---|---|---|---|' "$rows"
	done
}

board=${2-}
case $#:${1-} in
3:pins) pins "$3" ;;
[!12]:tables | ??:tables) tables "${@:3}" ;;
*)
	echo "usage: $0 tables BOARD DTBO..., or $0 pins BOARD DTBO" >&2
	exit 2
	;;
esac
