#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Drops the prefix "motorola," from six properties of device tree sources and blobs.
# Each file is replaced whole, or left as it was.
set -euf -o pipefail
shopt -s inherit_errexit

export LC_ALL=C
prefix=motorola,
names='columns|dot-map|dot-matrix|frame-rate-hz|reverse-columns|reverse-rows'
old="$prefix($names)([^-[:alnum:]]|\$)"
: "${1:?name the files to convert}"
trap 'rm -f "${new-}"' EXIT
trap '((BASH_SUBSHELL)) || echo "$file is not converted, and is as it was" >&2' ERR
set -E

# A node that had both spellings would have one line twice.
convert_source() {
	sed -E "s/\b$old/\1\2/g" | awk -v whole="^($names)(=[^;]*)?;\$" '
		/[{}#\/]/ { delete seen }
		{ line = $0; gsub(/[ \t\r]+/, " ", line); sub(/^ /, "", line); sub(/ $/, "", line) }
		{ sub(/ ?= ?/, "=", line) }
		line !~ whole || !seen[line]++'
}

# Usage: convert_node PATH
convert_node() {
	local properties name value child

	properties=$(fdtget -p "$new" "$1/")
	for name in ${names//|/ }; do
		grep -qx "$prefix$name" <<<"$properties" || continue
		value=$(fdtget -t bu "$new" "$1/" "$prefix$name")
		if grep -qx "$name" <<<"$properties" &&
			[ "$(fdtget -t bu "$new" "$1/" "$name")" != "$value" ]; then
			echo "$1: $name and $prefix$name differ" >&2
			false
		fi
		# shellcheck disable=SC2086 # an argument for each byte
		fdtput -t bu "$new" "$1/" "$name" $value
		fdtput -d "$new" "$1/" "$prefix$name"
	done
	for child in $(fdtget -l "$new" "$1/"); do
		convert_node "$1/$child"
	done
}

# Usage: move_references PARAMETER OFFSET
# The phandles behind a dropped prefix move up, and the loader finds them by their offsets.
# shellcheck disable=SC2046 # an argument for each offset
move_references() {
	local move="\$NF > $2 { \$NF -= ${#prefix} } 1" list label

	if list=$(fdtget "$new" /__local_fixups__/__overrides__ "$1" 2>/dev/null); then
		fdtput "$new" /__local_fixups__/__overrides__ "$1" $(awk "$move" <<<"${list// /$'\n'}")
	fi
	for label in $(fdtget -p "$new" /__fixups__ 2>/dev/null); do
		fdtput -t s "$new" /__fixups__ "$label" $(fdtget -t s "$new" /__fixups__ "$label" |
			tr ' ' '\n' | awk -F : -v OFS=: "/^\/__overrides__:$1:/ && $move")
	done
}

# A Raspberry Pi's parameter is a list of phandles, each followed by a property's name.
convert_parameters() {
	local parameter at bytes

	for parameter in $(fdtget -p "$new" /__overrides__ 2>/dev/null); do
		read -ra bytes < <(fdtget -t bu "$new" /__overrides__ "$parameter")
		for at in $(printf %b "$(printf '\\%04o' "${bytes[@]}")" |
			grep -aobzE "$old" | tr '\0' '\n' | cut -d : -f 1 | tac); do
			bytes=("${bytes[@]:0:at}" "${bytes[@]:at+${#prefix}}")
			fdtput -t bu "$new" /__overrides__ "$parameter" "${bytes[@]}"
			move_references "$parameter" "$at"
		done
	done
}

for file; do
	file=$(realpath -m -- "$file")
	new=$(mktemp "$file.XXXXXX")
	cp --preserve=mode,ownership "$file" "$new"
	if cmp -s -n 4 "$file" <(printf '\320\015\376\355'); then
		convert_node ''
		convert_parameters
	else
		grep -Iq . "$file" || { echo "$file is neither a blob nor text in UTF-8" >&2; false; }
		convert_source <"$file" >"$new"
	fi
	if cmp -s "$new" "$file" || ! grep -aqE "$old" "$file"; then
		rm "$new"
		echo "$file has no old spelling. For a source, convert what it includes, or its blob."
	else
		sync "$new"
		mv "$new" "$file"
		echo "$file is converted"
	fi
done
