#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Installs what is missing of packages.list and, unless KSRC is set, the newest
# linux-source. Without apt, lists what is missing and fails.
set -euo pipefail
# shellcheck source=tools/kernel/lib.sh
. "$(dirname "$0")/lib.sh"

# Remembers the answer of newest_source, so that a warm run never calls apt.
source_note=$CACHE/linux-source.package

list() {
	grep '^[a-z]' "$TOP/tools/kernel/packages.list"
}

is_present() {
	case $1 in
	*.pc) pkg-config --exists "${1%.pc}" ;;
	*.h) gcc -E -include "$1" - </dev/null ;;
	*) command -v "$1" ;;
	esac &>/dev/null
}

check_without_apt() {
	local package sign missing=()

	while read -r package sign; do
		is_present "$sign" || missing+=("$sign (Debian's $package)")
	done < <(list)
	[ -n "${KSRC:-}" ] || compgen -G '/usr/src/linux-source-*.tar.*' >/dev/null ||
		missing+=("a kernel source, named by KSRC=")
	((${#missing[@]})) || return 0
	say "this system has no apt; please install:"
	printf '  %s\n' "${missing[@]}" >&2
	exit 1
}

not_installed() {
	# dpkg-query fails on a name that it has never seen.
	{ dpkg-query -W -f '${db:Status-Status} ${Package}\n' "$@" 2>/dev/null || true; } |
		sed -n 's/^installed //p' | sort -u | comm -13 - <(printf '%s\n' "$@" | sort)
}

apt_get() {
	local sudo=()

	if ((EUID)); then
		command -v sudo >/dev/null ||
			die "there is no sudo; as root, run: apt-get install ${missing[*]}"
		sudo=(sudo)
	fi
	"${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
		apt-get -q -o DPkg::Lock::Timeout=300 "$@" </dev/null >&2
}

newest_source() {
	apt-cache pkgnames linux-source- | grep -E '^linux-source-[0-9.]+$' | sort -V | tail -n 1
}

# Sets "missing". "linux-source" stands for a source whose name is not known yet.
find_missing() {
	local packages

	mapfile -t packages < <(list | cut -f 1)
	[ -n "${KSRC:-}" ] || packages+=("${source:-linux-source}")
	mapfile -t missing < <(not_installed "${packages[@]}")
}

if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
	check_without_apt
	exit
fi

source=
[ -n "${KSRC:-}" ] || source=$(cat "$source_note" 2>/dev/null || newest_source || true)
find_missing
if ((${#missing[@]})); then
	apt_get update || say "apt-get update failed; trying with the package lists at hand"
	[ -n "${KSRC:-}" ] || source=$(newest_source) ||
		die "apt knows of no linux-source package: set KSRC to a kernel source"
	find_missing
	say "installing ${missing[*]}"
	apt_get install -y --no-install-recommends "${missing[@]}" ||
		die "could not install ${missing[*]}"
fi
if [ -n "$source" ]; then
	mkdir -p "$CACHE"
	echo "$source" >"$source_note"
fi
