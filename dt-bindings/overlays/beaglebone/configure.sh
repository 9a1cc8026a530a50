#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: configure.sh OVERLAY NAME
# U-Boot applies no parameters. This prints the overlay's source with the make variables
# applied, which arrive as MUXLCD_VARIABLE, and with the pads of its pins.
set -euf -o pipefail
# shellcheck source=dt-bindings/overlays/lib.sh
. "$(dirname "$0")/../lib.sh"

export LC_ALL=C
overlay=$1 file=$2 on_offer='' settings='' gpios=()
# The header's pins are known by name, and the overlay's GPIOs by "PROPERTY ENTRY".
declare -A at_boot spi_signal pad pin flags node_of user

given() {
	local variable=MUXLCD_${1^^}

	printf %s "${!variable-}"
}

# Usage: refuse PARAMETER WHY
refuse() {
	echo "$overlay: ${1^^}=$(given "$1"): $2" >&2
	exit 1
}

read_header() {
	local name controller line level signal offset

	while read -r name _ controller line level signal offset; do
		at_boot[$name]=$level spi_signal[$name]=$signal pad[$name]=$offset on_offer+=" $name"
		echo "#define $name &$controller $line"
	done < <(grep -v '^#' "$here/beaglebone/header.txt")
}

# A GPIO that names its controller is left alone: a user's overlay may be for a Raspberry Pi.
read_default_pins() {
	local property cells i

	while read -r property _ cells; do
		read -ra cells <<<"${cells//[<>,]/ }"
		for ((i = 0; i < ${#cells[@]} / 2; i++)); do
			[ -n "${pin[$property $i]-}" ] || gpios+=("$property $i")
			pin[$property $i]=${cells[2 * i]} flags[$property $i]=${cells[2 * i + 1]}
		done
	done < <(tr '\n' ' ' <<<"$source" | grep -oE '[a-z0-9,-]*gpios = [^;&]*;' | tr -d ';')
}

# Usage: check_value PARAMETER VALUE
check_value() {
	local allowed=${comment[$1]}

	case ${targets[$1]%% *} in
	*gpios:8 | *\?) allowed=0,1 ;;
	*gpios:*) [[ $2 != *' '* && "$on_offer " == *" $2 "* ]] || refuse "$1" "must be one of$on_offer"
		return ;;
	esac
	case $allowed in
	'a name') [[ $2 =~ ^[A-Za-z0-9][A-Za-z0-9_-]{0,30}$ ]] ||
		refuse "$1" "must be up to 31 letters, digits, - and _, not - or _ first" ;;
	*' to '*) [[ $2 =~ ^(0|[1-9][0-9]{0,9})$ && $2 -ge ${allowed%% *} && $2 -le ${allowed##* } ]] ||
		refuse "$1" "must be $allowed" ;;
	*) [[ $2 != *,* && ,$allowed, == *",$2,"* ]] || refuse "$1" "must be one of $allowed" ;;
	esac
}

# Usage: apply LABEL/TARGET VALUE
apply() {
	local label=${1%%/*} target=${1#*/} value=$2 gpio

	[[ $target != *=* ]] || value=${target#*=} target=${target%%=*}
	case $target in
	*gpios:*)
		gpio="${target%:*} $((${target#*:} / 12))" node_of[${target%:*}]=$label
		case $((${target#*:} % 12)) in
		4) [ -n "${pin[$gpio]-}" ] || gpios+=("$gpio")
			pin[$gpio]=$value ;;
		8) flags[$gpio]=$value ;;
		esac ;;
	# ID, not a pin's number, keeps two overlays' nodes apart on this board.
	reg:0) [ "$label" != display ] || echo "#define CHOSEN_ADDRESS ${value#0x}" ;;
	+*) echo "#define FRAGMENT_${target#+}" ;;
	columns:*) columns[${target#*:} / 4]=$value
		settings+="&$label { columns = <${columns[*]}>; };" ;;
	*:0) settings+="&$label { ${target%:0} = <$value>; };" ;;
	*\?) [ "$value" = 1 ] || target="/delete-property/ $target"
		settings+="&$label { ${target%\?}; };" ;;
	*) settings+="&$label { $target = \"$value\"; };" ;;
	esac
}

# Usage: check_pin PROPERTY ENTRY
check_pin() {
	local header=${pin[$1 $2]} name=${parameter_of[$1 $2]-${1%-gpios}} before="$1 $(($2 - 1))"
	local note=${comment[$name]-} other=${user[$header]-}

	[ -n "${pad[$header]-}" ] || refuse "$name" "$header must be one of$on_offer"
	[[ $source != *'<&spi0>'* || ${spi_signal[$header]} == - ]] ||
		refuse "$name" "that pin is SPI's ${spi_signal[$header]}"
	[[ -z $other || -n $(given "$name") ]] || refuse "$other" "that pin is also ${name^^}"
	[ -z "$other" ] || refuse "$name" "that pin is also ${other^^}"
	[[ $note != *', boots '* || $note == *" ${at_boot[$header]}" ]] ||
		refuse "$name" "${note/, / needs a pin that }"
	[[ $2 == 0 || -n ${pin[$before]-} ]] || refuse "$name" "needs ${parameter_of[$before]^^} too"
	user[$header]=$name
}

check_mc141519_bias() {
	local bias=$MUXLCD_BIAS mux=${MUXLCD_MUX:-80}

	(((bias - 2) ** 2 < mux && mux < bias ** 2)) ||
		refuse bias "must be less than 1 from 1 + the square root of MUX, which is $mux"
}

check_columns() {
	local name=first

	[ -z "${MUXLCD_WIDTH-}" ] || name=width
	((columns[0] + columns[1] <= 132)) ||
		refuse "$name" "${columns[1]} columns from SEG${columns[0]} end beyond SEG131"
}

# Each pad keeps the pull that it boots with, so that no line moves before probe.
print_pins() {
	local -A entries
	local gpio property header pull pads=''

	for gpio in "${gpios[@]}"; do
		property=${gpio% *} header=${pin[$gpio]} pull=DOWN
		entries[$property]+=" $header ${flags[$gpio]-0}"
		[ -z "${node_of[$property]-}" ] ||
			echo "&${node_of[$property]} { $property = <${entries[$property]}>; };"
		# With a second select line, the first belongs to another display.
		[[ $gpio != 'cs-gpios 0' || -z ${pin[cs-gpios 1]-} ]] || continue
		[ "${at_boot[$header]}" != high ] || pull=UP
		pads+=" AM33XX_PADCONF(${pad[$header]}, PIN_INPUT_PULL$pull, MUX_MODE7)"
		echo "&helpers { ${header}_pinmux { status = \"disabled\"; }; };"
	done
	[ -z "$pads" ] || cat <<-EOF
		/* It requests every header GPIO, and cannot be told to leave one out. */
		&helpers { cape-universal { status = "disabled"; }; };
		&pinmux { pads: $file-pins { pinctrl-single,pins = <$pads>; }; };
		&owner { pinctrl-names = "default"; pinctrl-0 = <&pads>; };
	EOF
}

source=$(preprocess beaglebone "$overlay")
read_header
read_default_pins
read -ra columns <<<"$(sed -n 's/^\s*columns = <\(.*\)>;/\1/p' <<<"$source" | tail -n 1)"
read_parameters beaglebone "$overlay"
# Under OVERLAY=, a variable that does nothing is a mistake.
for name in ${MUXLCD_REQUIRED-}; do
	[ -n "${targets[${name,,}]-}" ] || refuse "$name" "this overlay has no such setting"
done
for name in "${names[@]}"; do
	variable=MUXLCD_${name^^}
	[ -n "${!variable-}" ] || continue
	check_value "$name" "${!variable}"
	for target in ${targets[$name]}; do
		apply "$target" "${!variable}"
	done
done
for gpio in "${gpios[@]}"; do
	check_pin "${gpio% *}" "${gpio#* }"
done
[[ $source != *motorola,mc141519* || -z ${MUXLCD_BIAS-} ]] || check_mc141519_bias
[[ $source != *nxp,pcf8576* || ${MUXLCD_MUX-} != 1 || -z ${MUXLCD_BIAS-} ]] ||
	refuse bias "a static glass has no bias"
[[ $source != *motorola,mc141539* || ${MUXLCD_LINE:-0} == 0 ||
	(${MUXLCD_MUX-} != 16 && ${MUXLCD_FLIPY-} != 1) ]] || refuse line "must be 0 with MUX=16 or FLIPY=1"
[[ -z ${MUXLCD_BACKLIGHT_LOW-} || -n ${MUXLCD_BACKLIGHT-} ]] ||
	refuse backlight_low "needs BACKLIGHT too"
[[ -z ${MUXLCD_FIRST-}${MUXLCD_WIDTH-} || -z ${targets[first]-} ]] || check_columns

printf '%s\n' "#include \"$overlay.dtso\"" '/ { /delete-node/ __overrides__; };' "$settings"
print_pins
