#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: allowed.sh COMPATIBLE
# Prints "PROPERTY:BYTE VALUES" for each cell or string that the chip's binding limits, as in
# "columns:4 1 to 132" and "bias-ratio:0 5,7". Conditions are left to dt-schema, which a
# board need not have.
set -euo pipefail

# A chip's own limits come before the wider ones of the bindings that it includes.
"$(dirname "$0")/flatten.sh" "$1" | awk '
	$2 ~ "^/properties/[^/]+/((items|oneOf)/[0-9]+/)?(const|enum|enum/[0-9]+|m(in|ax)imum)$" {
		split($2, part, "/")
		cell = part[3] ":" (part[4] == "items" ? 4 * part[5] : 0)
		if (!(cell in binding))
			binding[cell] = $1
		if (binding[cell] != $1)
			next
		if ($2 ~ /minimum$/)
			least[cell] = $3
		else if ($2 ~ /maximum$/)
			most[cell] = $3
		else
			list[cell] = list[cell] "," $3
	}
	END {
		for (cell in most)
			list[cell] = list[cell] "," (cell in least ? least[cell] : 0) " to " most[cell]
		for (cell in list)
			print cell, substr(list[cell], 2)
	}'
