#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Usage: chips.sh MODULE:COMPATIBLE[:WIDTHxHEIGHT]...
# Prints a struct chip for each, with the properties that the compatible's binding declares.
set -eu
cd "$(dirname "$0")/../../dt-bindings"

# Usage: properties_of BINDING
# Goes by the keys' indentation, so that a board needs no YAML parser to build the command.
properties_of() {
	for found in $(awk '{ depth = (match($0, /[^ ]/) + 1) / 2; key[depth] = $1 }
		key[1] == "properties:" && key[depth - 1] == "properties:" && $2 != "false" &&
			sub(/:$/, "", $1) && $1 ~ /^[a-z]/ { print $1 }
		key[1] == "allOf:" && depth == 2 && $3 ~ /^muxlcd-/ { print $3 }' "$1"); do
		case $found in
		*.yaml#) properties_of "${found%#}" ;;
		*) echo "$found" ;;
		esac
	done
}

printf '%s\n' "$@" | while IFS=: read -r module compatible glass; do
	# Any dot matrix fits the default. Its probe checks the real size.
	printf '{ "%s", "%s", " %s ", %s },' "$module" "$compatible" \
		"$(properties_of "$compatible.yaml" | sort -u | xargs)" "$(echo "${glass:-160x80}" | tr x ,)"
done
