#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: igt.sh LABEL [PROGRAM@SUBTESTS...]
# Runs IGT on a display of kunit/e2e/clients.dts: by default, its quick tests.
set -euo pipefail
# shellcheck source=tools/test/lib.sh
. "$(dirname "$0")/lib.sh"

runs=("${@:2}")
((${#runs[@]})) || runs=('fbdev@*' 'kms_addfb_basic@*' 'kms_atomic@*' 'kms_flip@basic-*'
	core_hotunplug@unbind-rebind)

if ! source=$("$TOP/kunit/e2e/igt/build.sh" --source 2>"$WORK/source.log"); then
	echo "skipped: IGT's source is not at hand; set IGT_SOURCE, or see $WORK/source.log"
	exit
fi
igt=$(IGT_SOURCE=$source "$TOP/kunit/e2e/igt/build.sh" "${runs[@]%@*}")
boot "$TOP/kunit/e2e/clients.dts" env PATH="$BUILD/bin:/usr/sbin:/usr/bin:/sbin:/bin" \
	FILTER="${MUXLCD_FILTER:-*}" bash "$TOP/kunit/e2e/igt/guest.sh" "$igt" "$1" "${runs[@]}"
