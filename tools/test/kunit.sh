#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: kunit.sh MODULE
# Runs the KUnit suites of one module, in a kernel of their own.
set -euo pipefail
# shellcheck source=tools/test/lib.sh
. "$(dirname "$0")/lib.sh"

mapfile -t others < <(find "$MODULES" -path '*/muxlcd/*.ko' ! -name '*-test.ko' -printf '%f\n')
[ -z "${MUXLCD_FILTER:-}" ] || export UML_ARGS="kunit.filter_glob=$MUXLCD_FILTER"

status=0
boot "$TOP/tools/test/empty.dts" modprobe -a "${others[@]%.ko}" "$1" || status=$?
awk -f "$TOP/tools/test/ktap.awk" "$WORK/kernel.log"
exit "$status"
