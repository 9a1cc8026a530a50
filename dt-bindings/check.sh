#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Checks the schemas, their examples, the nodes of check-cases.txt and the
# muxlcd nodes of any DTBs. Prints "ok - NAME" or "not ok - NAME" for each.
# shellcheck disable=SC2317 # silent() calls the functions that it is given.
set -uo pipefail

if [ $# -lt 2 ] || [ ! -d "$1/Documentation/devicetree/bindings" ]; then
	echo "usage: $0 KERNEL_SOURCE OUTDIR [DTB...]" >&2
	exit 2
fi
here=$(dirname "$(realpath "$0")")
kernel=$1
out=$2
shift 2
schemas=$out/schemas/display/muxlcd
status=0

# report NAME COMPLAINTS
report() {
	if [ -z "$2" ]; then
		echo "ok - $1"
		return
	fi
	echo "not ok - $1"
	echo "# ${2//$'\n'/$'\n'# }"
	status=1
}

# silent NAME COMMAND...: dt-schema's tools may complain and still exit 0.
silent() {
	local output

	output=$("${@:2}" 2>&1) || output+=" (exit status $?)"
	report "$1" "$output"
}

# A schema's path must match its $id, so lay them out as the kernel would.
stage_schemas() {
	local bindings=$kernel/Documentation/devicetree/bindings

	rm -rf "$out/schemas"
	mkdir -p "$schemas" "$out"/schemas/{display/panel,leds,spi} &&
		cp "$here"/*.yaml "$schemas" &&
		cp "$bindings"/display/panel/{panel-common,panel-timing,display-timings}.yaml \
			"$out/schemas/display/panel" &&
		cp "$bindings"/leds/common.yaml "$out/schemas/leds" &&
		cp "$bindings"/spi/*peripheral-props.yaml "$out/schemas/spi" &&
		dt-mk-schema -j -o "$out/schema.json" "$out/schemas"
}

# compile DTB, from standard input
compile() {
	cpp -nostdinc -undef -x assembler-with-cpp -I "$kernel/include" | dtc -q -O dtb -o "$1"
}

# pairs DTB PROPERTY: prints "NODE A B" for each node whose PROPERTY is <A B>.
pairs() {
	local node cells

	dtc -q -I dtb -O dts "$1" | awk -v property="$2" '
		/\{$/ { depth++; path[depth] = depth > 1 ? path[depth - 1] "/" $1 : "" }
		/^\t*};$/ { depth-- }
		$1 == property { print path[depth] }' |
		while read -r node; do
			read -ra cells < <(fdtget -t u "$1" "$node" "$2")
			[ ${#cells[@]} -ne 2 ] || echo "${node##*/} ${cells[*]}"
		done
}

# A schema cannot compare one cell with another.
check_arithmetic() {
	pairs "$1" motorola,columns |
		awk '$2 + $3 > 120 { print $1 ": motorola,columns: first + count is above 120" }' &&
		pairs "$1" vlcd-range-microvolt |
		awk '$2 >= $3 { print $1 ": vlcd-range-microvolt: min is not below max" }'
}

validate() {
	dt-validate -s "$out/schema.json" -l muxlcd "$1" && check_arithmetic "$1"
}

check_examples() {
	local dtb=$out/${1##*/}.dtb

	dt-extract-example "$1" | compile "$dtb" && validate "$dtb"
}

cases() {
	sed -E '/^(#|$)/d; s/ *\| */|/g' "$here/check-cases.txt"
}

compatible_of() {
	basename "$here"/*,"${1%/*}".yaml .yaml
}

# wiring_of CHIP[/BUS]
wiring_of() {
	local commands

	commands="data-gpios = <$(printf '&gpio %d 0 ' {0..6})>;
		control-gpios = <&gpio 7 0>, <&gpio 8 0>; raa-gpios = <&gpio 9 0>;
		p02-gpios = <&gpio 10 0>; doff-gpios = <&gpio 11 0>;"

	case $1 in
	mc141519) echo "$commands clock-gpios = <&gpio 17 0>; din-gpios = <&gpio 18 0>;" ;;
	mc141519/spi) echo "$commands reg = <0>;" ;;
	*/spi) echo 'reg = <0>; spi-cs-high; dc-gpios = <&gpio 8 0>;' ;;
	*/i2c) echo 'reg = <0x20>;' ;;
	mc145000 | mc14lc5003) echo 'clock-gpios = <&gpio 0 0>; din-gpios = <&gpio 1 0>;' ;;
	mc14lc5004) echo 'reg = <0x3f>;' ;;
	*) echo "data-gpios = <$(printf '&gpio %d 0 ' {0..7})>;
		dc-gpios = <&gpio 8 0>; strobe-gpios = <&gpio 9 0>;" ;;
	esac
}

cases_source() {
	local name chip properties

	echo '#define EXTERNAL motorola,external-timing'
	echo '#define PWMS pwms = <&pwm 0 0 0>, <&pwm 1 0 0>; pwm-names = "bpclk", "frm"'
	echo '/dts-v1/; / {
		#address-cells = <1>;
		#size-cells = <0>;
		gpio: gpio { gpio-controller; #gpio-cells = <2>; };
		supply: regulator { };
		pwm: pwm { #pwm-cells = <3>; };
	};'
	while IFS='|' read -r name chip _ properties; do
		echo "/ { case-$name {
			compatible = \"$(compatible_of "$chip")\";
			$(wiring_of "$chip")
		}; };
		/ { case-$name { $properties }; };"
	done < <(cases)
}

# One tree holds every case, because dt-validate is slow to start.
check_cases() {
	local name expected complaints

	if ! cases_source | compile "$out/cases.dtb" ||
		! validate "$out/cases.dtb" >"$out/cases.log" 2>&1; then
		report "the cases compile and validate" "see $out/cases.log"
		return
	fi
	while IFS='|' read -r name _ expected _; do
		complaints=$(sed -En "s/^(.*[ /])?case-$name( \([^)]*\))?: ?//p" "$out/cases.log")
		if [ "$expected" = - ]; then
			report "accepts $name" "$complaints"
		elif [[ $complaints == *"$expected"* ]]; then
			report "rejects $name" ""
		else
			report "rejects $name" "wanted '$expected', got '$complaints'"
		fi
	done < <(cases)
}

silent "schemas load" stage_schemas
[ $status -eq 0 ] || exit 1
silent "schemas follow the meta-schema" dt-doc-validate -u "$out/schemas" "$schemas"/*.yaml
for schema in "$schemas"/*,*.yaml; do
	silent "examples of ${schema##*/}" check_examples "$schema"
done
check_cases
for dtb; do
	silent "nodes of ${dtb##*/}" validate "$dtb"
done
exit $status
