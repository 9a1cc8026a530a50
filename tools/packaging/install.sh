#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# "make install". Builds everything into a staging folder and checks the
# destination before it writes there.
set -euo pipefail
# shellcheck source=tools/packaging/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tools/packaging/board.sh
. "$TOP/tools/packaging/board.sh"

root=${DESTDIR:+$(realpath -m "$DESTDIR")}
prefix=${PREFIX:-/usr/local}
board=${BOARD:-$(find_board "$root")}

# A 32-bit Raspberry Pi OS may boot a 64-bit kernel, which its compiler cannot build for.
check_word_size() {
	[[ -z ${CROSS_COMPILE:-} && $(uname -m) == aarch64 ]] || return 0
	[[ $(gcc -dumpmachine 2>/dev/null) != arm-* ]] ||
		die "this 32-bit system runs a 64-bit kernel: use a 64-bit system, or a 32-bit kernel"
}

warn_of_newer_kernel() {
	local newest

	newest=$(find "$root/lib/modules" -mindepth 1 -maxdepth 1 -name "*-${release##*-}" \
		-printf '%f\n' | sort -V | tail -n 1)
	[ "${newest:-$release}" = "$release" ] ||
		say "kernel $newest is newer: if the next boot starts it, install again"
}

check_arguments() {
	check_word_size
	[ ! -e "$root/usr/share/muxlcd/kernel-hook.sh" ] ||
		die "the package muxlcd-dkms is installed: remove it first, or keep to it"
	[[ $board =~ ^(raspberrypi|beaglebone|)$ ]] ||
		die "BOARD=$board: choose raspberrypi or beaglebone"
	[[ $prefix == /* ]] || die "PREFIX=$prefix: give an absolute path"
	[ -e "$KDIR/include/config/auto.conf" ] || {
		[ "$KDIR" = "/lib/modules/$(uname -r)/build" ] || die "no kernel headers in $KDIR"
		missing+=("linux-headers-$(uname -r)")
	}
	need_compilers
	need kmod command -v depmod
	stop_if_missing
}

# Usage: check_writable PATH
check_writable() {
	local path=$1

	until [ -e "$path" ]; do
		path=$(dirname "$path")
	done
	[ "$path" = "$1" ] || [ -d "$path" ] || die "$path is not a folder; nothing was installed"
	[ -w "$path" ] || die "cannot write to $path (use sudo?); nothing was installed"
}

stage_modules() {
	local folder module

	copy_driver_sources "$work/src"
	MAKEFLAGS='' make -s -C "$KDIR" M="$work/src" -j"$(nproc)" modules ||
		die "the drivers do not build for $KDIR; nothing was installed"
	# Debian's headers name another release in their files than their modules carry.
	release=$(modinfo -F vermagic "$work/src/drivers/muxlcd.ko" | cut -d ' ' -f 1)
	folder=$stage/lib/modules/$release/updates/muxlcd
	mkdir -p "$folder"
	for module in "$work"/src/drivers/{,*/}*.ko; do
		"${CROSS_COMPILE:-}strip" -g -o "$folder/${module##*/}" "$module"
	done
}

stage_overlays() {
	local each

	make -s -C "$TOP/dt-bindings/overlays" O="$work/overlays"
	for each in ${BOARD:-raspberrypi beaglebone}; do
		install -D -m 644 -t "$stage$prefix/share/muxlcd/overlays/$each" \
			"$work/overlays/$each"/*.dtbo
	done
	[ -z "$board" ] || install -D -m 644 -t "$stage$(overlay_folder "$root" "$board")" \
		"$work/overlays/$board"/*.dtbo
}

stage_user_space() {
	MAKEFLAGS='' make -s -C "$TOP/tools/muxlcd" -j"$(nproc)" install O="$work/tool" \
		DESTDIR="$stage" PREFIX="$prefix" \
		CC="${CROSS_COMPILE:-}gcc" PKG_CONFIG="${CROSS_COMPILE:-}pkg-config"
	install -D -m 644 -t "$stage/etc/udev/rules.d" "$TOP/tools/packaging/72-muxlcd.rules"
	install -D -m 644 -t "$stage/etc/modprobe.d" "$TOP/tools/packaging/muxlcd.conf"
}

# Usage: staged FIND-TEST...
staged() {
	find "$stage" -mindepth 1 "$@" -printf '/%P\n'
}

# Lists the files, and only those folders that this run will make.
stage_manifest() {
	local folder

	install -D -m 644 /dev/null "$stage$MANIFEST"
	staged -type d | while read -r folder; do
		[ -d "$root$folder" ] || echo "$folder"
	done >"$work/new-folders"
	{
		[ ! -e "$root$MANIFEST" ] || cat "$root$MANIFEST"
		cat "$work/new-folders"
		staged -type f
	} | sort -u >"$stage$MANIFEST"
}

# Every file is first written beside its place, so that a full disk costs no
# earlier installation. cp sets no mode or owner, which FAT would refuse.
copy_beside() {
	local file

	for file in "${files[@]}"; do
		mkdir -p "$root${file%/*}" && cp "$stage$file" "$root$file.new" || return
	done
}

commit() {
	local file files

	mapfile -t files < <(staged -type f)
	for file in "${files[@]}"; do
		check_writable "$root$file.new"
	done
	copy_beside || {
		printf '%s.new\n' "${files[@]}" | cat - "$work/new-folders" | remove_paths "$root"
		die "could not copy the files; nothing was installed"
	}
	for file in "${files[@]}"; do
		mv -f "$root$file.new" "$root$file"
	done
	index_modules "$root" "$release"
}

check_arguments
check_writable "$root$MANIFEST"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
stage=$work/stage

say "building the overlays, the tool and the modules"
stage_overlays
stage_user_space
stage_modules
stage_manifest
commit

say "installed for kernel $release"
warn_of_newer_kernel
if [ -n "$board" ]; then
	say "next, name an overlay in the boot configuration: see Documentation/boards/$board.md"
else
	say "found no board's boot files: the overlays are only in $prefix/share/muxlcd/overlays"
fi
