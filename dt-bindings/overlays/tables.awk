# SPDX-License-Identifier: GPL-2.0-only
# Reads a board's header.txt, pins.txt and parameters.txt, for one overlay. The
# board's settings.awk then prints the source that follows the overlay's own.

function applies(pattern)
{
	return overlay ~ "^muxlcd-(" pattern ")$"
}

# Sets a property of a labelled node; an empty value makes it a flag.
function set(label, key, value)
{
	printf "&%s { %s%s; };\n", label, key, value == "" ? "" : " = " value
}

# Sets each *-gpios property from the entries of pin[].
function set_gpios(i, list)
{
	for (i = 1; i <= pins; i++) {
		if (pin[i] == "-")
			continue
		list = (entry[i] ? list ", " : "") \
			sprintf("<&%s %d %d>", controller[pin[i]], line[pin[i]], flags[i])
		set(pin_node[i], pin_property[i], list)
	}
}

function is_text(allowed)
{
	return allowed ~ /^[a-z]/ && allowed != "flag"
}

/^#/ {
	next
}

FILENAME ~ /header.txt$/ {
	controller[$1] = $3
	line[$1] = $4
	at_boot[$1] = $5
	spi_signal[$1] = $6
	pad[$1] = $7
	usable = usable " " $1
}

FILENAME ~ /pins.txt$/ && applies($1) {
	pin_name[++pins] = $2
	pin_node[pins] = $4
	pin_property[pins] = $5
	entry[pins] = entries[$5]++
	flags[pins] = $6
	pin[pins] = board == "raspberrypi" ? $7 : $8
}

FILENAME ~ /parameters.txt$/ && applies($1) {
	name[++parameters] = $2
	node[parameters] = $3
	property[parameters] = $4
	values[parameters] = $5
}
