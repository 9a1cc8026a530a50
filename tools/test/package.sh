#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Builds the Debian packages, and tests what "make install" refuses.
set -euo pipefail
# shellcheck source=tools/packaging/test/lib.sh
. "$(dirname "$0")/../packaging/test/lib.sh"

# Usage: install_refuses MESSAGE MAKE-ARGUMENT...
install_refuses() {
	refuses "$1" make -s -C "$TOP" install KDIR="$KERNEL" DESTDIR="$WORK/root" "${@:2}" &&
		[ ! -e "$WORK/root" ]
}

dpkg_owns_nothing_in_boot() {
	quietly dpkg-deb -c "$WORK"/muxlcd-dkms_*.deb && log_has raspberrypi/muxlcd-ht0610.dtbo &&
		! grep ' \./boot' "$log"
}

check "make install asks for headers" install_refuses "no kernel headers in $WORK" KDIR="$WORK"
check "make install names a missing package" install_refuses "apt install libgd-dev" \
	PKG_CONFIG_LIBDIR="$WORK" PKG_CONFIG_PATH=
check "make install refuses an unknown board" install_refuses "BOARD=pi: choose" BOARD=pi
check "make install refuses a DESTDIR that is a file" install_refuses "is not a folder" \
	DESTDIR="$log"

if ! type dh_dkms lintian &>/dev/null; then
	echo "skipped: the packages need Debian's dh-dkms and lintian"
	exit
fi
check "make deb asks for a maintainer" refuses "set user.name and user.email" \
	env GIT_CONFIG=/dev/null "$TOP/tools/packaging/deb.sh" "$WORK"
check "the packages build" quietly "$TOP/tools/packaging/deb.sh" "$WORK"
check "dpkg owns no file in /boot" dpkg_owns_nothing_in_boot
check "lintian has no complaint" quietly lintian --display-info --fail-on error,warning,info \
	"$WORK"/muxlcd{,-dkms}_*.deb
