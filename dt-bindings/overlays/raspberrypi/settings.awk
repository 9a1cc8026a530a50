# SPDX-License-Identifier: GPL-2.0-only
# Prints the default pins, and the overrides by which the firmware applies the
# parameters of a dtoverlay line.

function target(label, what)
{
	return sprintf("<&%s>, \"%s\"", label, what)
}

# An optional pin brings its controller and its flags along.
function pin_targets(i, label, cell, at, list)
{
	label = pin_node[i]
	cell = pin_property[i] ":"
	at = 12 * entry[i]
	list = target(label, cell (at + 4))
	if (pin[i] == "-")
		list = list ", " target(label, cell at "=") ", <&gpio>, " \
			target(label, cell (at + 8) "=" flags[i])
	return list
}

function side_effects(parameter)
{
	if (parameter == "bs2")
		return ", " target("display", "motorola,split-panel?=1")
	if (parameter == "cs1")
		return ", " target("display", "reg:0=1") \
			", " target("spidev_1", "status=disabled") \
			", " target("spidev_1", "spi-cs-high?=1")
	# The unit address keeps two nodes of one overlay apart.
	if (parameter ~ /^(cs|clock)$/ && overlay !~ /-spi$/)
		return ", " target("owner", "reg:0")
	return ""
}

function parameter_target(i)
{
	return target(node[i], property[i] \
		(values[i] == "flag" ? "?" : is_text(values[i]) ? "" : ":0"))
}

END {
	print "#include \"" overlay ".dtso\""
	set_gpios()
	# Select line 1 stays CE1, and with spidev, until cs1 takes it.
	for (i = 1; i <= pins; i++) {
		if (pin_name[i] != "cs1")
			continue
		set("bus", "cs-gpios", "<&gpio " pin[i - 1] " 0>, <&gpio 7 1>")
		print "&bus { spidev_1: SPIDEV@1 { reg = <1>; }; };"
	}

	print "/ { __overrides__ {"
	for (i = 1; i <= pins; i++)
		print pin_name[i] " = " pin_targets(i) side_effects(pin_name[i]) ";"
	for (i = 1; i <= parameters; i++)
		print name[i] " = " parameter_target(i) ";"
	print "}; };"
}
