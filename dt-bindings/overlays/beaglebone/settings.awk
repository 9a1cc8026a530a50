# SPDX-License-Identifier: GPL-2.0-only
# Checks the make variables, which arrive in the environment as MUXLCD_NAME, and
# prints the properties and pads that follow from them.

function given(parameter)
{
	known[toupper(parameter)]
	return ENVIRON["MUXLCD_" toupper(parameter)]
}

function refuse(parameter, why)
{
	printf "%s: %s=%s: %s\n", overlay, toupper(parameter), given(parameter), why >"/dev/stderr"
	exit 1
}

function check_value(parameter, value, allowed, limit)
{
	if (allowed == "name") {
		if (value !~ /^[A-Za-z0-9][A-Za-z0-9_-]*$/ || length(value) > 31)
			refuse(parameter, "must be up to 31 letters, digits, - and _, not - or _ first")
	} else if (split(allowed, limit, /\.\./) == 2) {
		if (value !~ /^(0|[1-9][0-9]*)$/ || value + 0 < limit[1] || value + 0 > limit[2])
			refuse(parameter, "must be " limit[1] " to " limit[2])
	} else if (value ~ /,/ || !index("," allowed ",", "," value ",")) {
		refuse(parameter, "must be one of " allowed)
	}
}

function set_parameter(i, value)
{
	value = given(name[i])
	if (value == "")
		return
	check_value(name[i], value, values[i] == "flag" ? "0,1" : values[i])
	if (name[i] == "addr")
		print "#define CHOSEN_ADDRESS " substr(value, 3)
	else if (values[i] != "flag")
		setting[i] = is_text(values[i]) ? "\"" value "\"" : "<" value ">"
	else if (value == "1")
		setting[i] = ""
}

function choose_pin(i, parameter, other)
{
	parameter = pin_name[i]
	if (given(parameter) != "")
		pin[i] = given(parameter)
	else if (pin[i] == "-")
		return
	if (!(pin[i] in pad))
		refuse(parameter, "must be one of" usable)
	if (overlay ~ /-spi$/ && spi_signal[pin[i]] != "-")
		refuse(parameter, "that pin is SPI's " spi_signal[pin[i]])
	if (pin[i] in user) {
		other = user[pin[i]]
		if (given(parameter) == "")
			refuse(other, "that pin is also " toupper(parameter))
		refuse(parameter, "that pin is also " toupper(other))
	}
	user[pin[i]] = parameter
	if (parameter == "doff" && at_boot[pin[i]] != "high")
		refuse(parameter, "DOFF needs a pin that boots high")
	if (pin_property[i] == "cs-gpios" && at_boot[pin[i]] != "low")
		refuse(parameter, "the select line needs a pin that boots low")
	if (entry[i] && pin[i - 1] == "-")
		refuse(parameter, "needs " toupper(pin_name[i - 1]) " too")
}

function check_combinations(mux, off)
{
	if (overlay !~ /mc141519/ || given("bias") == "")
		return
	mux = given("mux") == "" ? 80 : given("mux")
	off = given("bias") - sqrt(mux) - 1
	if (off <= -1 || off >= 1)
		refuse("bias", "must be less than 1 from " (sqrt(mux) + 1) " at mux " mux)
}

# Under OVERLAY=, a variable that does nothing is a mistake.
function check_unused(count, variable, i)
{
	count = split(ENVIRON["MUXLCD_REQUIRED"], variable)
	for (i = 1; i <= count; i++)
		if (!(variable[i] in known))
			refuse(variable[i], "this overlay has no such setting")
}

# Each pad keeps the pull that it boots with, so that no line moves before probe.
function set_pads(i, list)
{
	for (i = 1; i <= pins; i++) {
		# With CS1, the first display owns CS.
		if (pin[i] == "-" || (pin_name[i] == "cs" && on_select_1))
			continue
		print "&helpers { " pin[i] "_pinmux { status = \"disabled\"; }; };"
		list = list sprintf(" AM33XX_PADCONF(%s, PIN_INPUT_PULL%s, MUX_MODE7)",
				    pad[pin[i]], at_boot[pin[i]] == "high" ? "UP" : "DOWN")
	}
	if (list == "")
		return
	# It requests every header GPIO, and cannot be told to leave one out.
	print "&helpers { cape-universal { status = \"disabled\"; }; };"
	print "&pinmux { pads: " file "-pins { pinctrl-single,pins = <" list ">; }; };"
	set("owner", "pinctrl-names", "\"default\"")
	set("owner", "pinctrl-0", "<&pads>")
}

END {
	for (i = 1; i <= parameters; i++)
		set_parameter(i)
	for (i = 1; i <= pins; i++)
		choose_pin(i)
	check_combinations()
	check_unused()
	on_select_1 = ("CS1" in known) && given("cs1") != ""
	if (on_select_1)
		print "#define SELECT 1"

	print "#include \"" overlay ".dtso\""
	for (i = 1; i <= parameters; i++)
		if (i in setting)
			set(node[i], property[i], setting[i])
	if (("BS2" in known) && given("bs2") != "")
		set("display", "motorola,split-panel", "")
	set_gpios()
	set_pads()
}
