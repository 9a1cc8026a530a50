# SPDX-License-Identifier: GPL-2.0-only
# Holds the models against drivers that are proven on real chips: luma.lcd, fbtft and LCDproc.

needs_modules
# Unpacked, since installing it would start a server. A shell of its own keeps "set -e" alive.
lcdproc=$(bash -euo pipefail -c '. "$TOP/tools/simulator/debian.sh"; is_debian
	cached "$(host_suite)-lcdproc" unpack "$(host_suite)" amd64 lcdproc' 2>"$log") || {
	echo "skipped: LCDproc could not be downloaded from a Debian mirror; see $log"
	lcdproc=
}

# The test kernel has fbtft's core, but not this driver.
fbtft=$BUILD/$(basename "$KERNEL")/fbtft
mkdir -p "$fbtft"
ln -sf "$KERNEL"/source/drivers/staging/fbtft/{fb_tls8204.c,fbtft.h} "$fbtft"
[ -e "$fbtft/Kbuild" ] || echo 'obj-m := fb_tls8204.o' >"$fbtft/Kbuild"
quietly env -u MAKEFLAGS -u CROSS_COMPILE make -C "$KERNEL" M="$fbtft" ARCH=um modules

boot "$TOP/tools/tests/witnesses/boards.dts" env PATH="$BUILD/bin:/usr/sbin:/usr/bin:/sbin:/bin" \
	bash "$TOP/tools/tests/witnesses/guest.sh" "$fbtft/fb_tls8204.ko" "$lcdproc"
