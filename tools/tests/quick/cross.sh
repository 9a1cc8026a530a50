# SPDX-License-Identifier: GPL-2.0-only
# Usage: cross.sh SERIES-ARCH[-nobus]
# Builds the drivers against Debian's stock headers. "nobus" switches SPI, I2C and PWM off.

# A board's kernel from this system's suite, and the oldest kernel, which has no device tree.
offer_topics host-arm64 "${SERIES%% *}-amd64"
. "$TOP/tools/simulator/debian.sh"

IFS=- read -r series arch variant <<<"$1"

# Headers cannot be configured anew, so the options and their symbols are cut out.
# Usage: without_buses HEADERS
without_buses() {
	local copy=$1-nobus

	if [ ! -d "$copy" ]; then
		rm -rf "$copy.part"
		cp -a "$1" "$copy.part"
		sed -i -E '/CONFIG_(SPI|I2C|PWM)[ _=]/d' \
			"$copy.part"/{.config,include/config/auto.conf,include/generated/autoconf.h}
		sed -i -E '/\t(\w*_)?(spi|i2c|pwm)_\w*\t/d' "$copy.part/Module.symvers"
		sed -i "s|=$1\$|=$copy|" "$copy.part/Makefile"
		mv "$copy.part" "$copy"
	fi
	echo "$copy"
}

chips_that_need_a_bus() {
	find "$TOP"/{Kconfig,drivers} -name Kconfig -exec cat {} + | awk '
		/^(menu)?config / { chip = tolower(substr($2, length("DRM_MUXLCD_") + 1)) }
		/^\tdepends on .*(SPI|I2C|PWM)/ && !/!/ { print chip }'
}

builds() {
	local built module

	built=$("$TOP/tools/simulator/build-stock.sh" "$headers") || return
	for module in $modules; do
		grep -Eq "/$module\.k?o\$" "$built/modules.order" ||
			{ echo "$module is not built"; return 1; }
	done
}

if ! is_debian; then
	echo "skipped: stock headers come from a Debian system's mirror"
	exit
fi

headers=$("$TOP/tools/simulator/stock.sh" headers "$series" "$arch")
modules=$(driver_modules)
if [ "$variant" = nobus ]; then
	headers=$(without_buses "$headers")
	modules=$(grep -vxF "$(chips_that_need_a_bus)" <<<"$modules")
fi
echo "against ${headers##*/}"
check "the drivers build with W=1 and no warning" builds
