#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# "make uninstall": removes what "make install" has listed, for every kernel.
set -euo pipefail
# shellcheck source=tools/packaging/lib.sh
. "$(dirname "$0")/lib.sh"

root=${DESTDIR:+$(realpath -m "$DESTDIR")}

# Usage: forget_modules RELEASE
# Where ours were the only modules, the index is ours as well.
forget_modules() {
	local folder=$root/lib/modules/$1

	[ -d "$folder" ] || return 0
	if [ -e "$folder/modules.order" ] || [ -n "$(find "$folder/" -name '*.ko*')" ]; then
		index_modules "$root" "$1"
	else
		rm -f "$folder"/modules.{alias,builtin.alias,dep,devname,softdep,symbols,weakdep}{,.bin} \
			"$folder/modules.builtin.bin"
	fi
}

[ -e "$root$MANIFEST" ] || {
	say "nothing to remove: there is no $root$MANIFEST"
	exit
}
[ -w "$root$MANIFEST" ] || die "cannot write to $root$MANIFEST (use sudo?); nothing was removed"

# The list goes last, so that a run that fails can be repeated.
paths=$(<"$root$MANIFEST")
grep -vxF "$MANIFEST" <<<"$paths" | remove_paths "$root"
sed -n 's|^/lib/modules/\([^/]*\)/.*/muxlcd\.ko$|\1|p' <<<"$paths" | while read -r release; do
	forget_modules "$release"
done
remove_paths "$root" <<<"$paths"
say "removed; the boot configuration is as you left it"
